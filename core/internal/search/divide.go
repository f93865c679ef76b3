package search

import (
	"cmp"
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

// stages divides the goal in two: first the contents, then their shape.
func (g *goal) stages() *idea {
	result, items := term.Ref(g.result), fresh(g.stub, "items", g.result.Type)
	contents := term.Eq(term.Gather(g.content.Type.Kind, g.result.Type.Elem(), result), g.content)
	collect := variant(g.stub, "Items", "collects the elements of the result of "+g.stub.Name+", in any order", nil, nil,
		[]*term.Expr{contents, term.Le(term.Len(result), totalLength(g.stub.Params))})
	arrange := helper(g.stub, "arrange", "puts elements in the order that "+g.stub.Name+" promises", *g.stub.Bound,
		append([]*term.Var{items}, g.keys()...), g.stub.Results, nil, append(g.shapeOf(g.result), g.holds(term.Ref(items))))
	collect.Bound = cmp.Or(g.collecting(), collect.Bound)
	body := callOf(arrange, slices.Insert(term.Refs(g.keys()), 0, callOf(collect, term.Refs(g.stub.Params)...))...)
	return &idea{helpers: []*term.Func{collect, arrange}, body: body, standalone: g.source != nil}
}

// collecting is the bound of merely gathering the elements, if the goal's are just those of a parameter.
func (g *goal) collecting() *term.Bound {
	if g.source == nil {
		return nil
	}
	return &linear
}
