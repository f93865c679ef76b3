package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// precedence lists the positions of vars so that one whose values the claims put below
// another's comes first. A rising run of numbers, drawn in this order, then meets those
// claims, wherever the parameters or fields are declared.
func precedence(vars []*term.Var, claims []*term.Expr) []Value {
	var pairs [][2]*term.Expr // the lesser side first, with each bound variable's collection in its place
	var scan func(e *term.Expr)
	scan = func(e *term.Expr) {
		switch e.Op {
		case term.OpAnd, term.OpOr:
			scan(e.Args[0])
			scan(e.Args[1])
		case term.OpImplies:
			scan(e.Args[1])
		case term.OpAll:
			scan(e.Args[1].Rewrite(func(part *term.Expr) *term.Expr {
				if part.Op == term.OpVar && part.Var == e.Vars[0] {
					return e.Args[0]
				}
				return part
			}))
		case term.OpLt, term.OpLe:
			if !e.Has(isQuantity) {
				pairs = append(pairs, [2]*term.Expr(e.Args))
			}
		}
	}
	for _, c := range claims {
		scan(c)
	}
	var order []Value
	visited := make([]bool, len(vars))
	var place func(i int)
	place = func(i int) {
		visited[i] = true
		for j, lesser := range vars {
			below := func(p [2]*term.Expr) bool { return p[0].Mentions(lesser) && p[1].Mentions(vars[i]) }
			if !visited[j] && slices.ContainsFunc(pairs, below) {
				place(j)
			}
		}
		order = append(order, Value(i))
	}
	for i := range vars {
		if !visited[i] {
			place(i)
		}
	}
	return order
}

// isQuantity reports whether e says how large a value is, and not what it holds.
func isQuantity(e *term.Expr) bool {
	return e.Op == term.OpLen || e.Op == term.OpIndices || e.Op == term.OpCount || e.Op == term.OpCall && e.Type.Kind == term.KindInt
}
