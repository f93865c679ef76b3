package loops

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// maxFloor is the largest size at which a countdown is looked for to end.
const maxFloor = 2

// stride is how every call changes one parameter.
type stride struct {
	front, back bool  // a slice loses its first or its last element
	add         int64 // an int changes by this much
}

// countdown is a recursion whose calls all make the same strides, until a count that falls by one reaches a floor.
type countdown struct {
	*recursion
	strides map[*term.Var]stride
	count   *term.Expr
	floor   int64
	base    *term.Expr // the result where count is floor
	step    *term.Expr // the pending work where it is more
}

// unwind writes a countdown as the returns alone: the arguments at every depth can be
// computed, so it starts at the deepest call. If ascending is set, it gives nil unless
// that walks a slice from its start, or each step builds the same node.
func (r *recursion) unwind(ascending bool) []flow.Stmt {
	c := r.countdown()
	if c == nil {
		return nil
	}
	c.mirror()
	var leader stride
	if c.count.Op == term.OpLen {
		leader = c.strides[c.count.Args[0].Var]
	}
	if ascending && !leader.back && (c.step.Op != term.OpMake || c.step.Mentions(c.varying...)) {
		return nil
	}
	short := term.Lt(c.count, term.Number(term.Int, c.floor))
	early := flow.Tidy(r.tree, r.known.With(short))
	if !r.known.Refutes(short) && flow.Uses(early, opCall) {
		return nil
	}
	descending := leader.front || leader == stride{} && c.count.Op != term.OpVar
	block := c.walk(descending)
	if r.known.Refutes(short) || !descending && flow.IsLiteral(early) && term.Equal(early, c.base) && !needsFloor(block) {
		return block
	}
	return append([]flow.Stmt{flow.If{Cond: flow.Simplify(short, r.known), Then: r.style.Lower(early)}}, block...)
}

// needsFloor reports whether an ascending walk from a literal may panic if its count is below the floor, and does not just make no turn.
func needsFloor(walk []flow.Stmt) bool {
	return slices.ContainsFunc(walk, func(s flow.Stmt) bool {
		switch s := s.(type) {
		case flow.Define:
			return !every(s.Values, flow.IsLiteral)
		case flow.Range:
			return s.Over.Op == term.OpSlice
		}
		return false
	})
}

// walk does the pending work of each call. The loop's index is the depth of the call if
// descending is set, and otherwise one less than its count.
func (c *countdown) walk(descending bool) []flow.Stmt {
	i := &term.Var{Name: "i j k", Type: term.Int}
	index, floor := term.Ref(i), term.Number(term.Int, c.floor)
	deepest := term.Binary(term.OpSub, c.count, floor)
	depth := term.Plus(term.Binary(term.OpSub, c.count, index), -1)
	if descending {
		depth = index
	}
	known := c.known.With(term.Le(floor, c.count))
	first := flow.Simplify(c.at(c.base, deepest, i), known)
	c.keepConstants(first)
	known = known.With(c.at(term.Le(term.Zero(term.Int), depth), nil, i), c.at(term.Lt(depth, deepest), nil, i))
	body, constant := c.stopEarly(flow.Simplify(c.at(c.step, depth, i), known), first, known)
	body = flow.Simplify(body, known)

	var loop flow.Stmt
	if descending {
		loop = c.descending(i, c.at(term.Plus(deepest, -1), nil, i), body)
	} else {
		loop = c.ascending(i, c.floor, c.count, body)
	}
	if constant {
		return append([]flow.Stmt{loop}, c.style.Lower(first)...)
	}
	c.nameResult()
	return c.around(loop, c.reserve(first))
}

// around declares the results before loop, at first, and returns them after it. A literal that loop leaves alone needs no variable.
func (c *countdown) around(loop flow.Stmt, first *term.Expr) []flow.Stmt {
	var vars []*term.Var
	var values []*term.Expr
	returned, firsts := term.Refs(c.results), valuesOf(first, c.results)
	if firsts == nil {
		return append(c.style.Define(c.results, first), loop, flow.Return{Values: returned})
	}
	for i, value := range firsts {
		if flow.IsLiteral(value) && !flow.Mentions([]flow.Stmt{loop}, c.results[i]) {
			returned[i] = value
		} else {
			vars, values = append(vars, c.results[i]), append(values, value)
		}
	}
	if len(vars) == 0 {
		return []flow.Stmt{loop, flow.Return{Values: returned}}
	}
	return append(c.style.Define(vars, term.Tuple(values...)), loop, flow.Return{Values: returned})
}

// at restates e for the call at depth, over the arguments of the outermost call and i. With no depth, it only tidies e.
func (c *countdown) at(e, depth *term.Expr, i *term.Var) *term.Expr {
	values := map[*term.Var]*term.Expr{}
	for v, s := range c.strides {
		switch p := term.Ref(v); {
		case depth == nil:
		case s.front:
			values[v] = term.Slice(p, depth, term.Len(p))
		case s.back && c.count != nil && c.known.Proves(term.Eq(term.Len(p), c.count)):
			values[v] = term.Slice(p, term.Zero(term.Int), term.Binary(term.OpSub, c.count, depth))
		case s.back:
			values[v] = term.Slice(p, term.Zero(term.Int), term.Binary(term.OpSub, term.Len(p), depth))
		default:
			values[v] = facts.LinearOf(p).Add(s.add, facts.LinearOf(depth)).Expr(term.Int)
		}
	}
	return reindex(term.Subst{Vars: values}.Apply(e), []*term.Var{i})
}

func (r *recursion) countdown() *countdown {
	calls, _ := split(r.tree)
	c := &countdown{recursion: r, strides: map[*term.Var]stride{}}
	var counts []*term.Expr
	for i, p := range r.fn.Params {
		if !slices.Contains(r.varying, p) {
			continue
		}
		s, ok := strideOf(term.Ref(p), calls[0].Args[i])
		if !ok || !every(calls, func(other *term.Expr) bool { return term.Equal(other.Args[i], calls[0].Args[i]) }) {
			return nil
		}
		c.strides[p] = s
		if s.front || s.back {
			counts = append(counts, term.Len(term.Ref(p)))
		} else if s.add == -1 {
			counts = append(counts, term.Ref(p))
		}
	}
	if size := r.fn.Size; size != nil && c.fallsByOne(size) {
		counts = append(counts, size)
	}
	for _, c.count = range counts {
		if !r.allTailCalls(r.tree) && c.findFloor() {
			return c
		}
	}
	return nil
}

func strideOf(p, arg *term.Expr) (stride, bool) {
	if p.Type == term.Int {
		change := facts.Difference(arg, p)
		return stride{add: change.Const}, len(change.Terms) == 0
	}
	if arg.Op != term.OpSlice || !term.Equal(arg.Args[0], p) {
		return stride{}, false
	}
	lo, cut := arg.Args[1], facts.Difference(term.Len(p), arg.Args[2])
	s := stride{front: lo.IsInt(1) && cut.Is(0), back: lo.IsInt(0) && cut.Is(1)}
	return s, s.front || s.back
}

// fallsByOne reports whether size is a sum of ints and lengths that code can compute, and one less at each call.
func (c *countdown) fallsByOne(size *term.Expr) bool {
	computable := every(facts.LinearOf(size).Terms, func(m facts.Multiple) bool {
		return m.Atom.Op == term.OpVar && m.Atom.Type == term.Int ||
			m.Atom.Op == term.OpLen && m.Atom.Args[0].Op == term.OpVar && m.Atom.Args[0].Type.Kind == term.KindSlice
	})
	return computable && facts.Difference(size, c.at(size, term.Number(term.Int, 1), nil)).Is(1)
}

// findFloor looks for the count at which no path recurses, and above which all do.
// A call from there to a count at which none does is spelled out.
func (c *countdown) findFloor() bool {
	c.base = nil
	for c.floor = range int64(maxFloor + 1) {
		floor := term.Number(term.Int, c.floor)
		c.base = c.unrolled(c.base, c.known.With(term.Eq(c.count, floor)))
		above := flow.Simplify(c.tree, c.known.With(term.Lt(floor, c.count)))
		if _, exits := split(above); len(exits) == 0 && !flow.Uses(c.base, opCall) {
			c.step = flow.MapLeaves(above, func(leaf *term.Expr) *term.Expr {
				if leaf.Op == opCall {
					return pendingOf(leaf)
				}
				return leaf
			})
			return true
		}
	}
	return false
}

// unrolled gives the tree as it is under known. If below, the tree of the calls that it makes, has no calls, it stands in for them.
func (c *countdown) unrolled(below *term.Expr, known facts.Known) *term.Expr {
	tree := flow.Simplify(c.tree, known)
	if below == nil || flow.Uses(below, opCall) || !flow.Uses(tree, opCall) {
		return tree
	}
	return flow.Simplify(flow.MapLeaves(tree, func(leaf *term.Expr) *term.Expr {
		if leaf.Op != opCall {
			return leaf
		}
		values := make([]*term.Var, len(c.results))
		for i, v := range c.results {
			values[i] = &term.Var{Type: v.Type}
		}
		return term.Let(values, reindex(term.Replace(below, c.fn.Params, argsOf(leaf)), nil), term.Replace(pendingOf(leaf), c.results, term.Refs(values)))
	}), known)
}

// mirror turns a recursion from the front of a slice into one from its back, if all that it
// does for each result is to join one value of each element by a commutative operator.
func (c *countdown) mirror() {
	p, bases, steps := c.varying[0], valuesOf(c.base, c.results), valuesOf(c.step, c.results)
	slice := term.Ref(p)
	endsAtLast := c.floor == 1 && term.Equal(c.count, term.Len(slice))
	if len(c.varying) > 1 || !c.strides[p].front || !endsAtLast || bases == nil || steps == nil {
		return
	}
	head := term.At(slice, term.Zero(term.Int))
	if flow.Count(c.base, head) != flow.Count(c.base, slice) {
		return
	}
	base := flow.Swap(c.base, head, term.At(slice, term.Plus(term.Len(slice), -1)))
	var mirrored []*term.Expr
	for i, last := range valuesOf(base, c.results) {
		j, ok := joinOf(steps[i], c.results)
		if _, commutes := joiningOps[j.joining]; !ok || !commutes || j.from != i || !term.Equal(j.operand, bases[i]) {
			return
		}
		mirrored = append(mirrored, combine(j.joining, term.Ref(c.results[i]), last))
	}
	c.base, c.step, c.strides[p] = base, term.Tuple(mirrored...), stride{back: true}
}

// steps lists what each path of the step makes of result i, or gives nil if one does not spell that out.
func (c *countdown) steps(i int) []*term.Expr {
	var steps []*term.Expr
	for _, leaf := range flow.Leaves(c.step) {
		values := valuesOf(leaf, c.results)
		if values == nil {
			return nil
		}
		steps = append(steps, values[i])
	}
	return steps
}

// nameResult names the first result after the way that it is joined, if it is.
func (c *countdown) nameResult() {
	var joins []join
	for _, step := range c.steps(0) {
		j, ok := joinOf(step, c.results)
		if !ok || j.from != 0 {
			return
		}
		joins = append(joins, j)
	}
	c.renamed(joins)
}

// keepConstants makes the step pass on each result that starts as a literal and can only be that again.
func (c *countdown) keepConstants(first *term.Expr) {
	for i, value := range valuesOf(first, c.results) {
		if len(c.results) == 1 || !flow.IsLiteral(value) {
			continue
		}
		result, tried := term.Ref(c.results[i]), *c
		tried.step = c.assuming(flow.Simplify(term.Eq(result, value), facts.Known{}), c.step, c.known)
		if steps := tried.steps(i); steps != nil && alike(append(steps, result)) {
			c.step = tried.step
		}
	}
}

// reserve gives first with room in each new slice for all that the steps may append to it.
func (c *countdown) reserve(first *term.Expr) *term.Expr {
	values := slices.Clone(valuesOf(first, c.results))
	if values == nil {
		return first
	}
	for i, value := range values {
		var most int64
		always := true
		for _, step := range c.steps(i) {
			added := 0
			if elements := backwards(step, term.Ref(c.results[i])); elements != nil {
				added = listed(elements)
			}
			most, always = max(most, int64(added)), always && added > 0
		}
		// A count that is no length may be far larger than anything in memory.
		if most > 0 && fresh(value) && (always || c.count.Op == term.OpLen) {
			fixed := int64(listed(value)) - most*c.floor
			room := facts.Linear{Const: fixed}.Add(most, facts.LinearOf(c.count)).Expr(term.Int)
			values[i] = onto(term.New(term.OpMakeSlice, value.Type, term.Zero(term.Int), room), value)
		}
	}
	return term.Tuple(values...)
}
