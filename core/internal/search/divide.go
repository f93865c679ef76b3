package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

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
	a, b := fresh(g.stub, "left", g.result.Type), fresh(g.stub, "right", g.result.Type)
	params := []*term.Var{a, b}
	ensures := append(g.shapeOf(g.result), g.holds(term.Ref(a), term.Ref(b)))
	if g.bounded && g.content.Type.Kind == term.KindSet {
		ensures = append(ensures, term.Le(term.Len(term.Ref(g.result)), totalLength(params)))
	}
	return helper(g.stub, "merge", "joins two results of "+g.stub.Name+" into one", linear, slices.Concat(params, g.keys()), g.stub.Results,
		append(g.shapeOf(a), g.shapeOf(b)...), ensures)
}

// step makes the result for the whole from that for all but one element.
func (g *goal) step() *term.Func {
	taken := append(g.keys(), g.result)
	partial := &term.Var{Name: unusedName(collectionName(g.result.Type), taken), Type: g.result.Type}
	x := &term.Var{Name: unusedName("x", taken), Type: g.result.Type.Elem()}
	ensures := append(g.shapeOf(g.result), g.holds(term.Ref(partial), term.Ref(x)))
	if g.bounded && g.content.Type.Kind == term.KindSet {
		ensures = append(ensures, term.Le(term.Len(term.Ref(g.result)), term.Plus(term.Len(term.Ref(partial)), 1)))
	}
	bound := *g.stub.Bound
	bound.Power--
	return helper(g.stub, "insert", "adds one element to a result of "+g.stub.Name, bound, append([]*term.Var{partial, x}, g.keys()...), g.stub.Results,
		g.shapeOf(partial), ensures)
}

// withLengthBound strengthens the goal by the length of its result, without which no work on that result has a cost.
func (g *goal) withLengthBound() *term.Func {
	limit := term.Le(term.Len(term.Ref(g.result)), term.Len(term.Ref(g.source)))
	return variant(g.stub, "Bounded", "is "+g.stub.Name+" with a promise about the length of its result", nil, nil,
		append(term.Conjuncts(g.stub.Ensures), limit))
}
