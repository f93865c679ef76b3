package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// goal is a contract for one collection, read as what it says of the contents and what it says of their shape.
type goal struct {
	stub    *term.Func
	result  *term.Var
	content *term.Expr   // the sequence, bag or set that the result's must equal
	source  *term.Var    // the parameter whose contents those are, if it is that simple
	shape   []*term.Expr // the conjuncts about the result alone, or that set its elements against each other
	bounded bool         // another conjunct limits its length
}

func readGoal(stub *term.Func) *goal {
	if len(stub.Results) != 1 || !stub.Results[0].Type.IsCollection() {
		return nil
	}
	g := &goal{stub: stub, result: stub.Results[0]}
	collections := slices.DeleteFunc(slices.Clone(stub.Params), func(v *term.Var) bool { return !v.Type.IsCollection() })
	for _, c := range term.Conjuncts(stub.Ensures) {
		switch content := g.contentOf(c); {
		case content != nil:
			g.content = content
		case !c.Mentions(stub.Params...), c.Op == term.OpAll && c.Args[1].Mentions(g.result) && !c.Mentions(collections...):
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

// lengthOf gives E if c says that the result's length is E.
func (g *goal) lengthOf(c *term.Expr) *term.Expr {
	for i := 0; c.Op == term.OpEq && i < 2; i++ {
		if g.isLength(c.Args[i]) && !c.Args[1-i].Mentions(g.result) {
			return c.Args[1-i]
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

// keys lists the parameters that the shape depends on, such as a function that gives each element's key.
func (g *goal) keys() []*term.Var {
	return slices.DeleteFunc(slices.Clone(g.stub.Params), func(v *term.Var) bool { return !term.And(g.shape...).Mentions(v) })
}

// holds says that the result holds what parts do, in the goal's sense.
func (g *goal) holds(parts ...*term.Expr) *term.Expr {
	kind, elem := g.content.Type.Kind, g.result.Type.Elem()
	return term.Eq(term.Gather(kind, elem, term.Ref(g.result)), term.Gather(kind, elem, parts...))
}
