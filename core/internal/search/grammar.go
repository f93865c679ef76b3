package search

import (
	"go/token"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// grammar is the productions of a plan.
type grammar struct {
	plan
	p           *problem
	universe    []*term.Type // the types that terms may have
	instances   []instance
	units       *units
	literals    []*term.Expr
	atoms       []*production
	opened      []*production // the atoms, beside the parameters, whose parts are atoms too
	productions []*production
	roots       []*production // those that can give the result, with those that serve only for it
	parts       map[*term.Type][]*production
}

// bareGrammar has no productions: it only knows what is code, given some helpers.
func (t *task) bareGrammar(helpers []*term.Func) *grammar {
	g := &grammar{plan: plan{helpers: helpers}, p: t.problem}
	g.universe, g.instances = instantiate(t.stub, helpers)
	return g
}

func newGrammar(p *problem, pl plan) *grammar {
	g := &grammar{plan: pl, p: p, parts: map[*term.Type][]*production{}, literals: examples.Literals(p.stub)}
	g.universe, g.instances = instantiate(p.stub, pl.helpers)
	if pl.tier <= lastUnitTier && !pl.mixed {
		g.units = newUnits(p.stub, g.universe, g.instances)
	}
	g.addAtoms()
	if pl.recurrence.calls > 0 {
		g.addRecursion()
	}
	for _, h := range g.instances {
		g.addHelper(h)
	}
	for _, t := range g.universe {
		g.addOperators(t)
		g.addConstructors(t)
	}
	g.addTemplates()
	result := p.stub.ResultType()
	if result.Kind == term.KindTuple {
		g.roots = append(g.roots, g.tuple(result))
	}
	for _, prod := range g.productions {
		if prod.result == result && !isScalar(result) {
			g.roots = append(g.roots, prod)
		}
	}
	return g
}

func isScalar(t *term.Type) bool {
	switch t.Kind {
	case term.KindInt, term.KindBool, term.KindString, term.KindParam, term.KindOpaque:
		return true
	}
	return false
}

func (g *grammar) use(p *production) *production {
	g.productions = append(g.productions, p)
	return p
}

func (g *grammar) atom(e *term.Expr, cost int) *production {
	p := g.p.produce(nil, e)
	if p.cost = cost; len(e.Args) == 0 && e.Op != term.OpVar {
		p.size = 0 // where a constant serves, it says more than a variable that equals it
	}
	g.atoms = append(g.atoms, p)
	return p
}

func (g *grammar) addAtoms() {
	stub := g.p.stub
	for _, v := range stub.Params {
		if p := g.atom(term.Ref(v), 1); v.Owned {
			p.owns = ownsResult
		}
	}
	for _, t := range g.universe {
		g.addConstants(t)
	}
	if g.recurrence.calls == 0 && holdsSlice(stub.ResultType()) {
		g.addSides()
	}
	// Between the two ends of a size lies its midpoint, in the form that cannot overflow.
	if g.view == inHalves {
		stub.Size.Walk(func(e *term.Expr) bool {
			if e.Op == term.OpSub && g.executable(e) && e.Args[0].Type == e.Args[1].Type && e.Args[1].Op != term.OpInt {
				e = term.Binary(term.OpSub, e.Args[0], e.Args[1])
				mid := term.Binary(term.OpAdd, e.Args[1], term.Binary(term.OpQuo, e, term.Number(e.Type, 2)))
				for _, near := range []*term.Expr{mid, term.Plus(mid, 1), term.Plus(mid, -1), e} {
					g.atom(near, 1).size /= 2
				}
				for _, v := range stub.Params {
					if v.Type.Kind == term.KindSlice && e.Type == term.Int {
						g.opened = append(g.opened, g.atom(term.At(term.Ref(v), mid), 1))
						g.opened[len(g.opened)-1].size = 3
					}
				}
			}
			return true
		})
	}
}

// addSides adds the parts of a slice on either side of each position that the contract reads it at.
func (g *grammar) addSides() {
	stub := g.p.stub
	said := term.And(term.Conjuncts(stub.Ensures)...)
	for _, xs := range term.Refs(stub.Params) {
		for _, i := range term.Refs(stub.Params) {
			read := said.Has(func(e *term.Expr) bool { return e.Op == term.OpIndex && e.Args[1].Var == i.Var })
			if read && xs.Type.Kind == term.KindSlice && i.Type == term.Int {
				g.atom(term.Slice(xs, term.Zero(term.Int), i), 1).size = 2
				g.atom(term.Slice(xs, i, term.Len(xs)), 1).size = 2
				g.atom(term.Slice(xs, term.Plus(i, 1), term.Len(xs)), 1).size = 3
			}
		}
	}
}

func (g *grammar) addConstants(t *term.Type) {
	returned := g.returns(t)
	switch t.Kind {
	case term.KindBool:
		g.atom(term.Zero(t), 1)
		g.atom(&term.Expr{Op: term.OpBool, Type: t, Index: 1}, 1)
	case term.KindInt:
		g.atom(term.Zero(t), 1)
		g.atom(term.Number(t, 1), 1)
		if (returned || g.fillsCase(t) && g.tier > 0) && !t.Unsigned {
			g.atom(term.Number(t, -1), 2)
		}
	case term.KindPointer, term.KindSlice:
		g.atom(term.Zero(t), 1).owns = ownsResult
	case term.KindString, term.KindParam, term.KindOpaque, term.KindStruct:
		// A zero value is for the result that does not matter, as beside a false flag.
		if returned && hasZero(g.p.m, t) {
			g.atom(term.Zero(t), 2).owns = ownsResult
		}
	}
	for _, e := range g.literals {
		if e.Type == t {
			g.atom(e, 1)
		}
	}
}

// hasZero reports whether the zero value of t is a valid one.
func hasZero(m *examples.Machine, t *term.Type) bool {
	zero := m.Compile(nil, term.Zero(t)).Eval()
	return zero != undefined && m.Valid(t, zero)
}

// returns reports whether t is the type of a result, or of a field of one.
func (g *grammar) returns(t *term.Type) bool {
	var within func(whole *term.Type) bool
	within = func(whole *term.Type) bool {
		record := whole.Kind == term.KindStruct
		return whole == t || record && slices.ContainsFunc(term.TypesOf(whole.Fields()), within)
	}
	return slices.ContainsFunc(g.p.stub.Results, func(r *term.Var) bool {
		return within(r.Type) || r.Type.Kind == term.KindPointer && !r.Type.IsLinked() &&
			slices.ContainsFunc(term.TypesOf(r.Type.Fields()), within)
	})
}

func (g *grammar) addRecursion() {
	stub := g.p.stub
	holes := holesFor(term.TypesOf(stub.Params)...)
	p := g.use(blank(holes, term.Call(stub, stub.TypeParams, term.Refs(holes)...)))
	p.eval, p.callee = g.p.resultOf(stub, stub.TypeParams), &callee{recursive: true, size: g.p.fn.Size}
	p.owns, p.opens, p.consumes, p.thrift = ownsIfReturns, true, consumed(stub), 2
	if len(g.depths) > 0 && !g.recurrence.free {
		p.eval = g.descending(p.eval)
	}
	p.limitWork(g.p.m, ampleRation*budget(g.tier))
	halvesSlice := g.recurrence.calls == 1 && stub.Size.Has(func(e *term.Expr) bool { return e.Op == term.OpLen })
	fixed := settings(stub)
	p.accepts = func(i int, n *node) bool {
		if g.tier <= 2 && (fixed[i] || n.prod.buildsLeaf()) {
			return false
		}
		if g.recurrence.shrink == byChild && holes[i].Type.IsLinked() {
			return n.prod.descends > 0 && len(n.args[0].args) == 0
		}
		// What the size does not mention seldom changes in a way that is hard to write, and what is looked for in a half not at all.
		if g.view == inHalves && g.tier < 2 && isScalar(n.typ()) && halvesSlice && !stub.Size.Mentions(stub.Params[i]) {
			return false
		}
		return n.cost <= 1+g.tier+min(g.tier, 1) || !isScalar(n.typ()) || g.returns(n.typ())
	}
}

// descending leaves a recursive call undefined unless it is on the way down the balanced trees.
func (g *grammar) descending(call func(*example, []value) value) func(*example, []value) value {
	var depths []*examples.Program
	for _, depth := range g.depths {
		partial := func(sum *term.Expr) bool { return sum.Op == term.OpAdd && slices.Contains(sum.Args, depth) }
		if !slices.ContainsFunc(g.depths, partial) {
			depths = append(depths, g.p.m.Refinement(g.p.stub.Params, depth))
		}
	}
	return func(ex *example, args []value) value {
		if !slices.ContainsFunc(depths, func(depth *examples.Program) bool { return depth.Eval(args...) < depth.Eval(ex.args...) }) {
			return undefined
		}
		return call(ex, args)
	}
}

func consumed(f *term.Func) (holes uint32) {
	for i, v := range f.Params {
		if v.Owned {
			holes |= 1 << i
		}
	}
	return holes
}

func (g *grammar) addHelper(h instance) {
	holes := holesFor(h.params()...)
	if len(holes) > maxOperands || h.fn.Bound.Compare(g.recurrence.total) > 0 && !g.recurrence.free {
		return
	}
	p := blank(holes, term.Call(h.fn, h.typeArgs, term.Refs(holes)...))
	p.eval, p.opens, p.consumes = g.p.resultOf(h.fn, h.typeArgs), true, consumed(h.fn)
	if *h.fn.Bound != constant {
		p.callee = &callee{bound: *h.fn.Bound, size: g.p.m.Function(h.fn, h.typeArgs).Size}
		p.size += h.fn.Bound.Power + 1
	}
	if returnsOwned(h.fn) {
		p.owns = ownsResult
	}
	if unasked(g.p.stub, h.fn) {
		p.limitWork(g.p.m, scantRation*budget(g.tier))
	} else {
		p.limitWork(g.p.m, ampleRation*budget(g.tier))
	}
	if len(holes) == 0 {
		g.atoms = append(g.atoms, p)
		return
	}
	p.thrift = 2 + len(g.instances)/4
	if isScalar(p.result) && !g.returns(p.result) {
		p.reach = len(holes) + 1 + g.tier
	}
	g.use(p)
	for _, hole := range holes {
		if hole.Type.Kind == term.KindFunc && h.fn.Purpose == "" { // an invented helper is handed only the stub's own functions
			for _, literal := range g.p.literalsOf(hole.Type.Underlying()) {
				g.atom(literal, 1).size /= 2
			}
		}
	}
}

// destructors lists the ways to take a value of type t apart.
func (g *grammar) destructors(t *term.Type) []*production {
	if known, ok := g.parts[t]; ok {
		return known
	}
	var out []*production
	holes := holesFor(t)
	whole := term.Ref(holes[0])
	part := func(e *term.Expr, descends int) *production {
		p := g.p.produce(holes, e)
		p.cost, p.size, p.descends = 0, 1, descends
		out = append(out, p)
		return p
	}
	switch t.Kind {
	case term.KindTuple:
		for i, item := range t.Args {
			out = append(out, &production{holes: holes, item: i, result: item, owns: ownsIfArgs,
				eval: func(_ *example, args []value) value { return g.p.m.Items(args[0])[i] }})
		}
	case term.KindStruct, term.KindPointer:
		for i, f := range t.Fields() {
			if !g.visible(t, f) {
				continue
			}
			p := part(term.Field(whole, i), 0)
			if t.IsLinked() {
				p.descends, p.peeks = 1, len(t.Links()) == 1 && i == t.Decl.Element
			} else if t.Kind == term.KindStruct {
				p.owns = ownsIfArgs
			}
		}
	case term.KindSealed:
		for _, c := range t.Cases() {
			opened := term.New(term.OpAs, c, whole)
			if len(c.Fields()) == 0 && c.Kind != term.KindStruct {
				part(opened, 1)
			}
			for i := range c.Fields() {
				part(term.Field(opened, i), 1)
			}
		}
	case term.KindSlice:
		g.sliceParts(whole, part)
	case term.KindInt:
		g.numberParts(whole, part)
	case term.KindBool:
		if g.recurrence.calls > 0 && slices.Contains(term.TypesOf(g.p.stub.Params), t) {
			part(term.Not(whole), 0).step = true
		}
	}
	g.parts[t] = out
	return out
}

// visible reports whether the stub's package may name a field.
func (g *grammar) visible(t *term.Type, f *term.Var) bool {
	return f.Name != "_" && (t.Decl.Pkg == g.p.stub.Pkg || token.IsExported(f.Name))
}

func (g *grammar) sliceParts(xs *term.Expr, part func(*term.Expr, int) *production) {
	n, number := term.Len(xs), func(n int64) *term.Expr { return term.Number(term.Int, n) }
	step := func(e *term.Expr) { part(e, 1).step = true }
	part(n, 0)
	first, last, mid := number(0), term.Plus(n, -1), term.Binary(term.OpQuo, n, number(2))
	switch {
	case g.recurrence.calls == 0:
		part(term.At(xs, first), 1)
		part(term.At(xs, last), 1)
		step(last)
	case g.view == fromFront:
		part(term.At(xs, first), 1)
		part(term.At(xs, number(1)), 2).peeks = true
		step(term.Slice(xs, number(1), n))
	case g.view == fromBack:
		part(term.At(xs, last), 1)
		part(term.At(xs, term.Plus(n, -2)), 2).peeks = true
		step(term.Slice(xs, first, last))
		step(last)
	default:
		part(term.At(xs, mid), 1)
		step(term.Slice(xs, first, mid))
		step(term.Slice(xs, term.Plus(mid, 1), n))
		step(term.Slice(xs, mid, n))
		step(mid)
		step(term.Plus(mid, 1))
		if g.recurrence.calls > 1 || g.tier > 1 {
			part(term.At(xs, first), 2).peeks = true
		}
	}
}

// numberParts gives the steps that an integer parameter may take in a recursive call.
func (g *grammar) numberParts(x *term.Expr, part func(*term.Expr, int) *production) {
	step := func(op term.Op, by int64, cost int) {
		p := part(term.Binary(op, x, term.Number(x.Type, by)), 0)
		p.step, p.cost, p.size = true, cost, 2
	}
	switch {
	case g.recurrence.calls == 0:
	case g.view != inHalves:
		step(term.OpSub, 1, 0)
		step(term.OpAdd, 1, 0)
	default:
		step(term.OpQuo, 2, 0)
		step(term.OpRem, 2, 0)
		step(term.OpQuo, 4, max(0, 1-g.tier))
		if g.tier > 0 {
			step(term.OpQuo, 8, max(0, 2-g.tier))
		}
	}
}
