package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// stages divides the goal in two: first the contents, then their shape.
func (g *goal) stages() *idea {
	contents := term.Eq(term.Gather(g.content.Type.Kind, g.result.Type.Elem(), term.Ref(g.result)), g.content)
	return g.collectThenArrange([]*term.Expr{contents}, g.source != nil)
}

// stagesByMembers is stages for an ordered result of which the contract says only which elements it has, and not by an equation.
func (g *goal) stagesByMembers() *idea {
	asSet := *g
	asSet.content, asSet.shape = term.Gather(term.KindSet, g.result.Type.Elem()), nil
	var members []*term.Expr
	for _, c := range term.Conjuncts(g.stub.Ensures) {
		switch {
		case !g.seesMoreThanMembers(c):
			members = append(members, c)
		case slices.Contains(g.shape, c):
			asSet.shape = append(asSet.shape, c)
		default:
			return nil
		}
	}
	if members == nil || !slices.ContainsFunc(asSet.shape, func(c *term.Expr) bool { return c.Op != term.OpDistinct }) {
		return nil
	}
	i := asSet.collectThenArrange(members, true)
	if arrange := i.helpers[1]; arrange.Bound.Power > 1 && !branches(g.result.Type) {
		arrange.Bound = &term.Bound{Power: 1, Log: 1} // a sort is the better code, whatever the bound allows
	}
	return i
}

// seesMoreThanMembers reports whether e may depend on the order of the result's elements, or on how often they occur.
func (g *goal) seesMoreThanMembers(e *term.Expr) bool {
	args := e.Args
	if (e.Op == term.OpContains || e.Op == term.OpAll || e.Op == term.OpExists) && args[0].Var == g.result {
		args = args[1:]
	}
	return e.Var == g.result || slices.ContainsFunc(args, g.seesMoreThanMembers)
}

// collectThenArrange has one helper meet contents, and another give its result the goal's shape.
// If the first merely gathers elements it must be linear, and the two are problems of their own.
func (g *goal) collectThenArrange(contents []*term.Expr, gathers bool) *idea {
	items := fresh(g.stub, "items", g.result.Type)
	collect := variant(g.stub, "Items", "collects the elements of the result of "+g.stub.Name+", in any order", nil, nil,
		append(contents, term.Le(term.Len(term.Ref(g.result)), totalLength(g.stub.Params))))
	arrange := helper(g.stub, "arrange", "puts elements in the order that "+g.stub.Name+" promises", *g.stub.Bound,
		append([]*term.Var{items}, g.keys()...), g.stub.Results, nil, append(g.shapeOf(g.result), g.holds(term.Ref(items))))
	if gathers {
		collect.Bound = &linear
	}
	body := callOf(arrange, slices.Insert(term.Refs(g.keys()), 0, callOf(collect, term.Refs(g.stub.Params)...))...)
	return &idea{helpers: []*term.Func{collect, arrange}, body: body, standalone: gathers}
}
