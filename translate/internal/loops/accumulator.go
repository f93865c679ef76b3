package loops

import (
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// accumulator holds, for one result, the pending work of all the calls so far.
type accumulator struct {
	joining
	v        *term.Var
	tail     *term.Var  // of linking: points to where the current call's result belongs
	seed     *term.Expr // the first value of v
	complete bool       // whether v takes in the value at every exit before the exit is reached
	ahead    bool       // whether a step joins the next call's operand, as the seed is the first call's
}

type accumulators []*accumulator

// accumulators finds how the calls join each of parts, or gives nil if it is not in one associative way.
func (r *recursion) accumulators(parts []*term.Var, calls, exits []*term.Expr, refused []joining) accumulators {
	joins := make([][]join, len(parts))
	permuted := false
	for _, c := range calls {
		values := valuesOf(pendingOf(c), parts)
		if values == nil {
			return nil
		}
		used := map[int]bool{}
		for i, value := range values {
			j, ok := joinOf(value, parts)
			if !ok || used[j.from] {
				return nil
			}
			joins[i], used[j.from], permuted = append(joins[i], j), true, permuted || j.from != i
		}
	}
	var accs accumulators
	for i, part := range parts {
		acc := &accumulator{v: part}
		if permuted {
			acc.joining = linking
		}
		for _, j := range joins[i] {
			acc.joining = max(acc.joining, j.joining)
		}
		// Only tails can trade places.
		consistent := (!permuted || acc.joining == linking) &&
			every(joins[i], func(j join) bool { return j.joining == passing || j.joining == acc.joining })
		if !consistent || slices.Contains(refused, acc.joining) || !r.prepare(acc, joins[i], exitValues(exits, parts, i)) {
			return nil
		}
		accs = append(accs, acc)
	}
	return accs
}

// exitValues lists the values of part i at exits, with an unknown for each that is not spelled out.
func exitValues(exits []*term.Expr, parts []*term.Var, i int) []*term.Expr {
	var out []*term.Expr
	for _, exit := range exits {
		if values := valuesOf(exit, parts); values != nil {
			out = append(out, values[i])
		} else {
			out = append(out, term.Ref(&term.Var{Type: parts[i].Type}))
		}
	}
	return out
}

// prepare chooses the seed of acc, and reports whether there is one.
func (r *recursion) prepare(acc *accumulator, joins []join, exits []*term.Expr) bool {
	t := acc.v.Type
	acc.seed = term.Zero(t)
	_, commutes := joiningOps[acc.joining]
	sameExit := len(exits) > 0 && alike(exits) && r.known.Harmless(exits[0]) && r.overParams(exits[0])
	switch {
	case commutes && sameExit && r.invariant(exits[0]):
		acc.seed, acc.complete = exits[0], true
	case acc.joining == multiplying:
		// The last product must not be one of two non-constants, unless that was offered.
		acc.seed = term.Number(t, 1)
		if r.fn.Uses != nil && !r.fn.Uses.Mul && !every(exits, flow.IsLiteral) {
			return false
		}
	case acc.joining == minimizing || acc.joining == maximizing:
		// There is no identity, but a value that every path joins may be joined twice.
		if !sameExit || !every(joins, func(j join) bool { return j.operand != nil && term.Equal(j.operand, exits[0]) }) {
			return false
		}
		calls, _ := split(r.tree)
		acc.seed, acc.ahead = exits[0], every(calls, func(c *term.Expr) bool { return every(argsOf(c), flow.Cheap) })
		acc.complete = acc.ahead
	case acc.joining == linking:
		acc.tail = &term.Var{Name: "tail next", Type: term.NewOpaque("*"+t.String(), term.Any)}
		if len(r.results) > 1 || acc.v != r.results[0] {
			acc.tail.Name = flow.Noun(term.Ref(acc.v)) + "Tail"
		}
		if t.Kind != term.KindPointer {
			return false
		}
	case acc.joining == prepending && !every(exits, fresh) && (!every(exits, r.withinSize) || !every(joins, joinsSome)):
		return false // it would copy a slice that the recursive form may pass on as it is
	case acc.joining == prepending || acc.joining == appending:
		extra := 0
		for _, exit := range exits {
			extra = max(extra, listed(exit))
		}
		added := slices.Clone(exits)
		for _, j := range joins {
			if joinsSome(j) {
				added = append(added, j.operand)
			}
		}
		acc.seed = r.reserve(t, every(joins, joinsSome), added, extra)
	}
	if acc.v == r.results[0] {
		acc.v = r.renamed(joins)
	}
	return true
}

func joinsSome(j join) bool { return j.joining != passing }

// withinSize reports whether copying the slice exit is within the bound: it is new, or part of a slice that the size counts.
func (r *recursion) withinSize(exit *term.Expr) bool {
	for exit.Op == term.OpSlice {
		exit = exit.Args[0]
	}
	if fresh(exit) {
		return true
	}
	if r.fn.Size == nil || r.fn.Bound == nil || r.fn.Bound.Power == 0 {
		return false
	}
	size := facts.LinearOf(r.fn.Size)
	return size.Factor(term.Len(exit)) > 0 && every(size.Terms, func(m facts.Multiple) bool { return m.Factor > 0 && m.Atom.Op == term.OpLen })
}

// renamed gives the variable for the first result, under a name that tells how it is joined unless the user chose one.
func (r *recursion) renamed(joins []join) *term.Var {
	v := r.results[0]
	if v == r.fn.Results[0] {
		return v
	}
	kind := passing
	for _, j := range joins {
		kind = max(kind, j.joining)
	}
	name := map[joining]string{adding: "total sum", multiplying: "product", minimizing: "least", maximizing: "greatest", linking: "head"}[kind]
	if kind == adding && every(joins, func(j join) bool { return j.operand == nil || j.operand.IsInt(1) }) {
		name = "count"
	}
	v.Name = strings.TrimSpace(name + " result out")
	return v
}

func (r *recursion) overParams(e *term.Expr) bool {
	return !e.Has(func(part *term.Expr) bool { return part.Op == term.OpVar && !slices.Contains(r.fn.Params, part.Var) })
}

// reserve gives an empty slice, with room for extra elements and the size of the problem if that is a sum
// of lengths. Unless the slice grows at every call, only those of several slices count that what is added comes from.
func (r *recursion) reserve(t *term.Type, grows bool, added []*term.Expr, extra int) *term.Expr {
	fn := r.fn
	if fn.Size == nil || fn.Bound == nil || fn.Bound.Power == 0 {
		return term.Zero(t)
	}
	size := facts.LinearOf(fn.Size)
	lengths := every(size.Terms, func(m facts.Multiple) bool {
		return m.Factor == 1 && m.Atom.Op == term.OpLen && m.Atom.Args[0].Op == term.OpVar && m.Atom.Args[0].Type.Kind == term.KindSlice
	})
	if !lengths || size.Const != 0 {
		return term.Zero(t)
	}
	if len(size.Terms) > 1 && !grows {
		size.Terms = slices.DeleteFunc(size.Terms, func(m facts.Multiple) bool {
			return !slices.ContainsFunc(added, func(e *term.Expr) bool { return e.Mentions(m.Atom.Args[0].Var) })
		})
	}
	if len(size.Terms) == 0 {
		return term.Zero(t)
	}
	size.Const = int64(extra)
	return term.New(term.OpMakeSlice, t, term.Zero(term.Int), size.Expr(term.Int))
}

func (a *accumulator) start() []flow.Define {
	switch a.joining {
	case passing:
		return nil
	case linking:
		return []flow.Define{flow.Let(a.v, a.seed), flow.Let(a.tail, term.New(flow.OpAddress, a.tail.Type, term.Ref(a.v)))}
	}
	return []flow.Define{flow.Let(a.v, a.seed)}
}

func (a *accumulator) target() *term.Expr { return term.New(flow.OpDeref, a.v.Type, term.Ref(a.tail)) }

// step gives the tree that takes in the pending work of a call, and advances.
func (accs accumulators) step(pending *term.Expr, advance []flow.Store) *term.Expr {
	var parts, nodes []*term.Var
	for _, a := range accs {
		parts = append(parts, a.v)
	}
	var stores []flow.Store
	var literals []*term.Expr
	store := func(target, value *term.Expr) { stores = append(stores, flow.Store{Target: target, Value: value}) }
	for i, value := range valuesOf(pending, parts) {
		j, _ := joinOf(value, parts)
		a, v := accs[i], term.Ref(parts[i])
		switch j.joining {
		case passing:
			if j.from != i {
				store(term.Ref(accs[j.from].tail), term.Ref(a.tail))
			}
		case linking:
			node := &term.Var{Name: "node next", Type: value.Type}
			hole := term.Ref(node)
			for _, field := range j.path {
				hole = term.Field(hole, field)
			}
			nodes, literals = append(nodes, node), append(literals, j.operand)
			store(a.target(), term.Ref(node))
			store(term.Ref(accs[j.from].tail), term.New(flow.OpAddress, a.tail.Type, hole))
		case prepending, appending:
			store(v, onto(v, j.operand))
		default:
			if a.ahead {
				j.operand = after(advance, j.operand)
			}
			store(v, combine(j.joining, v, j.operand))
		}
	}
	tree := flow.Update(append(stores, advance...)...)
	for i := len(nodes) - 1; i >= 0; i-- {
		tree = term.Let(nodes[i:i+1], literals[i], tree)
	}
	return tree
}

// after gives the value that e will have once stores are made to variables.
func after(stores []flow.Store, e *term.Expr) *term.Expr {
	values := map[*term.Var]*term.Expr{}
	for _, s := range stores {
		values[s.Target.Var] = s.Value
	}
	return term.Subst{Vars: values}.Apply(e)
}

func combine(kind joining, acc, operand *term.Expr) *term.Expr {
	if kind == adding && operand.Op == term.OpNeg {
		return term.Binary(term.OpSub, acc, operand.Args[0])
	}
	return term.Binary(joiningOps[kind], acc, operand)
}

// finish gives the tree that joins the values of an exit and returns.
func (accs accumulators) finish(values []*term.Expr, whole func(...*term.Expr) *term.Expr) *term.Expr {
	var effects []*term.Expr
	results := make([]*term.Expr, len(accs))
	for i, a := range accs {
		results[i] = term.Ref(a.v)
		switch value := values[i]; {
		case a.complete:
		case a.joining == passing:
			results[i] = value
		case a.joining == linking && value.Op == term.OpZero: // the last node's link is nil already
		case a.joining == linking:
			effects = append(effects, flow.Update(flow.Store{Target: a.target(), Value: value}))
		case a.joining == prepending:
			results[i] = onto(results[i], value)
		case a.joining == appending:
			v := results[i]
			if elements := backwards(value, term.Zero(value.Type)); elements == nil {
				results[i] = onto(value, v)
			} else if value.Op != term.OpZero {
				effects = append(effects, flow.Update(flow.Store{Target: v, Value: onto(v, elements)}))
			}
			effects = append(effects, flow.Effect(flow.OpReverse, v))
		default:
			results[i] = combine(a.joining, results[i], value)
		}
	}
	tree := whole(results...)
	for _, effect := range slices.Backward(effects) {
		tree = flow.Effect(flow.OpThen, effect, tree)
	}
	return tree
}
