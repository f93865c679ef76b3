package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// propose derives, from the goal and the recurrences of its bound, sets of helpers that might serve it.
func propose(stub *term.Func, m *examples.Machine) (ideas [][]*term.Func) {
	add := func(helpers ...*term.Func) {
		if len(helpers) > 0 && !slices.Contains(helpers, nil) {
			ideas = append(ideas, helpers)
		}
	}
	add(derivations(stub, m)...)
	b := *stub.Bound
	if b == constant {
		return ideas
	}
	add(computations(stub)...)
	g := readGoal(stub)
	if g == nil || b.Power == 0 {
		return ideas
	}
	switch {
	case g.content == nil || g.content.Type.Kind == term.KindSeq || b == linear || len(g.shape) == 0 && !branches(g.result.Type):
		add(g.accumulator())
	case g.source == nil && stub.Purpose == "":
		add(g.stages()...)
	case g.source == nil:
	case g.content.Type.Kind == term.KindSet && !g.bounded:
		add(g.withLengthBound())
	case b.Power > 1:
		add(g.step())
	case len(g.source.Type.Links()) == 1:
		split, join := g.split(), g.join()
		add(split)
		add(split, join)
		add(g.step())
	default:
		add(g.join())
		add(g.step())
	}
	return ideas
}

// goal is a contract for one collection, read as what it says of the contents and what it says of their shape.
type goal struct {
	stub    *term.Func
	result  *term.Var
	content *term.Expr   // the sequence, bag or set that the result's must equal
	source  *term.Var    // the parameter whose contents those are, if it is that simple
	shape   []*term.Expr // the conjuncts about the result alone
	bounded bool         // another conjunct limits its length
}

func readGoal(stub *term.Func) *goal {
	if len(stub.Results) != 1 || !stub.Results[0].Type.IsCollection() {
		return nil
	}
	g := &goal{stub: stub, result: stub.Results[0]}
	for _, c := range term.Conjuncts(stub.Ensures) {
		switch content := g.contentOf(c); {
		case content != nil:
			g.content = content
		case !c.Mentions(stub.Params...):
			g.shape = append(g.shape, c)
		default:
			g.bounded = g.bounded || c.Has(g.isLength)
		}
	}
	if c := g.content; c != nil && c.Op == term.OpGather && len(c.Args) == 1 && c.Args[0].Op == term.OpVar && c.Args[0].Type.IsCollection() {
		g.source = c.Args[0].Var
	}
	return g
}

// contentOf gives E if c says that the result's sequence, bag or set is E.
func (g *goal) contentOf(c *term.Expr) *term.Expr {
	for i := 0; c.Op == term.OpEq && i < 2; i++ {
		side, other := c.Args[i], c.Args[1-i]
		if side.Op == term.OpGather && len(side.Args) == 1 && side.Args[0].Var == g.result && !other.Mentions(g.result) {
			return other
		}
	}
	return nil
}

func (g *goal) isLength(e *term.Expr) bool { return e.Op == term.OpLen && e.Args[0].Var == g.result }

// shapeOf states the shape of the result about v.
func (g *goal) shapeOf(v *term.Var) (out []*term.Expr) {
	for _, c := range g.shape {
		out = append(out, term.Replace(c, []*term.Var{g.result}, []*term.Expr{term.Ref(v)}))
	}
	return out
}

// holds says that the result holds what parts do, in the goal's sense.
func (g *goal) holds(parts ...*term.Expr) *term.Expr {
	kind, elem := g.content.Type.Kind, g.result.Type.Elem()
	return term.Eq(term.Gather(kind, elem, term.Ref(g.result)), term.Gather(kind, elem, parts...))
}

// helper declares an invented function. Its size is the sum of its collections' lengths.
func helper(stub *term.Func, name, purpose string, bound term.Bound, params, results []*term.Var, requires, ensures []*term.Expr) *term.Func {
	h := &term.Func{
		Name: lowerFirst(name), Pkg: stub.Pkg, Pos: stub.Pos, Purpose: purpose,
		Params: params, Results: results, Bound: &bound, Size: totalLength(params), Uses: stub.Uses,
		Requires: clauses(stub, requires), Ensures: clauses(stub, ensures),
	}
	used := term.TupleType(term.TypesOf(slices.Concat(params, results))...)
	for _, p := range stub.TypeParams {
		if (term.TypeMap{p: term.Int}).Apply(used) != used {
			h.TypeParams = append(h.TypeParams, p)
		}
	}
	return h
}

func clauses(stub *term.Func, conjuncts []*term.Expr) (out []term.Clause) {
	for _, c := range conjuncts {
		out = append(out, term.Clause{Expr: c, Text: c.String(), Pos: stub.Pos})
	}
	return out
}

func totalLength(vars []*term.Var) *term.Expr {
	var sum *term.Expr
	for _, v := range vars {
		switch n := term.Len(term.Ref(v)); {
		case !v.Type.IsCollection():
		case sum == nil:
			sum = n
		default:
			sum = term.Binary(term.OpAdd, sum, n)
		}
	}
	if sum == nil {
		return term.Number(term.Int, 0)
	}
	return sum
}

// fresh returns a variable whose name no parameter or result of the stub has.
func (g *goal) fresh(name string, t *term.Type) *term.Var {
	for slices.ContainsFunc(slices.Concat(g.stub.Params, g.stub.Results), func(v *term.Var) bool { return v.Name == name }) {
		name += "2"
	}
	return &term.Var{Name: name, Type: t}
}

// variant declares a helper with the stub's parameters, size and bound, and some more parameters.
func (g *goal) variant(suffix, purpose string, extra []*term.Var, requires, ensures []*term.Expr) *term.Func {
	stub := g.stub
	h := helper(stub, stub.Name+suffix, purpose, *stub.Bound, slices.Concat(stub.Params, extra), stub.Results,
		append(term.Conjuncts(stub.Requires), requires...), ensures)
	h.Size = stub.Size
	return h
}

// accumulator generalizes the goal by what is already built, so that no part need be copied:
// a list grows at its front, so that comes after the goal's own elements; a slice grows at its end.
func (g *goal) accumulator() *term.Func {
	t := g.result.Type
	if len(t.Links()) > 1 || g.stub.Purpose != "" {
		return nil
	}
	acc, suffix, purpose := g.fresh("rest", t), "Onto", "does the work of "+g.stub.Name+" in front of a list that is already built"
	if t.Kind == term.KindSlice {
		acc, suffix, purpose = g.fresh("dst", t), "Into", "appends the result of "+g.stub.Name+" to a slice that it may overwrite"
		acc.Owned = true
	}
	var requires, ensures []*term.Expr
	for _, c := range term.Conjuncts(g.stub.Ensures) {
		needs, promises := g.accumulate(c, acc)
		if promises == nil {
			return nil
		}
		requires, ensures = append(requires, needs...), append(ensures, promises)
	}
	return g.variant(suffix, purpose, []*term.Var{acc}, requires, ensures)
}

// accumulate restates one conjunct for a result that holds acc too, and says what it needs of acc.
func (g *goal) accumulate(c *term.Expr, acc *term.Var) (needs []*term.Expr, promises *term.Expr) {
	built, elem := term.Ref(acc), acc.Type.Elem()
	ofAcc := term.Replace(c, []*term.Var{g.result}, []*term.Expr{built})
	if content := g.contentOf(c); content != nil {
		parts := []*term.Expr{content}
		if content.Op == term.OpGather {
			parts = content.Args
		}
		if parts = slices.Concat(parts, []*term.Expr{built}); acc.Owned {
			parts = slices.Concat([]*term.Expr{built}, parts[:len(parts)-1])
		}
		kind := content.Type.Kind
		return nil, term.Eq(term.Gather(kind, elem, term.Ref(g.result)), term.Gather(kind, elem, parts...))
	}
	switch c.Op {
	case term.OpAll:
		if c.Args[0].Var == g.result && !c.Args[1].Mentions(g.result) {
			return []*term.Expr{ofAcc}, c
		}
	case term.OpSorted, term.OpIncreasing, term.OpDistinct:
		if g.content != nil && c.Args[0].Var == g.result {
			return []*term.Expr{ofAcc, g.apart(c.Op, acc)}, c
		}
	case term.OpEq, term.OpLe, term.OpLt:
		for i, side := range c.Args {
			if g.isLength(side) && !c.Args[1-i].Mentions(g.result) {
				args := slices.Clone(c.Args)
				args[1-i] = term.Binary(term.OpAdd, args[1-i], term.Len(built))
				return nil, c.With(args...)
			}
		}
	}
	return nil, nil
}

// apart says that the goal's elements and those of acc can stand together in the given order.
func (g *goal) apart(order term.Op, acc *term.Var) *term.Expr {
	own, old := g.fresh("e", acc.Type.Elem()), g.fresh("r", acc.Type.Elem())
	first, second := term.Ref(own), term.Ref(old)
	if acc.Owned {
		first, second = second, first
	}
	relation := map[term.Op]*term.Expr{
		term.OpSorted: term.Le(first, second), term.OpIncreasing: term.Lt(first, second), term.OpDistinct: term.Not(term.Eq(first, second)),
	}[order]
	content := g.content
	if g.source != nil {
		content = term.Ref(g.source)
	}
	return term.All(own, content, term.All(old, term.Ref(acc), relation))
}

// split is the balanced division of a list, which the recurrence 2T(n/2) + O(n) asks for.
func (g *goal) split() *term.Func {
	t := g.source.Type
	whole, left, right := &term.Var{Name: "xs", Type: t}, &term.Var{Name: "left", Type: t}, &term.Var{Name: "right", Type: t}
	l, r := term.Len(term.Ref(left)), term.Len(term.Ref(right))
	return helper(g.stub, "split", "deals a list into two of nearly equal length", linear, []*term.Var{whole}, []*term.Var{left, right}, nil,
		[]*term.Expr{
			term.Eq(term.Gather(term.KindBag, t.Elem(), term.Ref(left), term.Ref(right)), term.Gather(term.KindBag, t.Elem(), term.Ref(whole))),
			term.And(term.Le(r, l), term.Le(l, term.Plus(r, 1))),
		})
}

// join makes the result for the whole from those for two parts.
func (g *goal) join() *term.Func {
	a, b := g.fresh("left", g.result.Type), g.fresh("right", g.result.Type)
	params := []*term.Var{a, b}
	ensures := append(g.shapeOf(g.result), g.holds(term.Ref(a), term.Ref(b)))
	if g.bounded && g.content.Type.Kind == term.KindSet {
		ensures = append(ensures, term.Le(term.Len(term.Ref(g.result)), totalLength(params)))
	}
	return helper(g.stub, "merge", "joins two results of "+g.stub.Name+" into one", linear, params, g.stub.Results,
		append(g.shapeOf(a), g.shapeOf(b)...), ensures)
}

// step makes the result for the whole from that for all but one element.
func (g *goal) step() *term.Func {
	partial, x := g.fresh("partial", g.result.Type), g.fresh("x", g.result.Type.Elem())
	ensures := append(g.shapeOf(g.result), g.holds(term.Ref(partial), term.Ref(x)))
	if g.bounded && g.content.Type.Kind == term.KindSet {
		ensures = append(ensures, term.Le(term.Len(term.Ref(g.result)), term.Plus(term.Len(term.Ref(partial)), 1)))
	}
	bound := *g.stub.Bound
	bound.Power--
	return helper(g.stub, "insert", "adds one element to a result of "+g.stub.Name, bound, []*term.Var{partial, x}, g.stub.Results,
		g.shapeOf(partial), ensures)
}

// withLengthBound strengthens the goal by the length of its result, without which no work on that result has a cost.
func (g *goal) withLengthBound() *term.Func {
	limit := term.Le(term.Len(term.Ref(g.result)), term.Len(term.Ref(g.source)))
	return g.variant("Bounded", "is "+g.stub.Name+" with a promise about the length of its result", nil, nil,
		append(term.Conjuncts(g.stub.Ensures), limit))
}

// stages divides the goal in two: first the contents, then their shape.
func (g *goal) stages() []*term.Func {
	result, items := term.Ref(g.result), g.fresh("items", g.result.Type)
	contents := term.Eq(term.Gather(g.content.Type.Kind, g.result.Type.Elem(), result), g.content)
	collect := g.variant("Items", "collects the elements of the result of "+g.stub.Name+", in any order", nil, nil,
		[]*term.Expr{contents, term.Le(term.Len(result), totalLength(g.stub.Params))})
	arrange := helper(g.stub, "arrange", "puts elements in the order that "+g.stub.Name+" promises", *g.stub.Bound,
		[]*term.Var{items}, g.stub.Results, nil, append(g.shapeOf(g.result), g.holds(term.Ref(items))))
	return []*term.Func{collect, arrange}
}
