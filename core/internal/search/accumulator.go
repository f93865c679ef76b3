package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// accumulator generalizes the goal by what is already built, so that no part need be copied:
// a list grows at its front, so that comes after the goal's own elements; a slice grows at its end.
func (g *goal) accumulator() *term.Func {
	t := g.result.Type
	if len(t.Links()) > 1 || constrainsElements(t) {
		return nil
	}
	acc, suffix, purpose := fresh(g.stub, "rest", t), "Onto", "does the work of "+g.stub.Name+" in front of a list that is already built"
	if t.Kind == term.KindSlice {
		acc, suffix, purpose = fresh(g.stub, "dst", t), "Into", "appends the result of "+g.stub.Name+" to a slice that it may overwrite"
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
	return variant(g.stub, suffix, purpose, []*term.Var{acc}, requires, ensures)
}

// constrainsElements reports whether an invariant of t keeps some element from standing in front of some list.
func constrainsElements(t *term.Type) bool {
	return t.IsLinked() && term.And(term.Conjuncts(t.Invariants(term.Refs(t.Fields())))...).Mentions(t.Fields()[t.Decl.Element])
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
		if related := g.pairwise(c); related != nil && g.content != nil {
			return []*term.Expr{ofAcc, g.apart(related, acc)}, c
		}
		// What is said by position holds in front of the list that was already built.
		if over := c.Args[0]; over.Op == term.OpIndices && over.Args[0].Var == g.result && !acc.Owned {
			result := term.Ref(g.result)
			own := term.Binary(term.OpSub, term.Len(result), term.Len(built))
			return nil, term.And(c.With(over, term.Implies(term.Lt(term.Ref(c.Vars[0]), own), c.Args[1])),
				term.Eq(term.Slice(result, own, term.Len(result)), term.Gather(term.KindSeq, elem, built)))
		}
	case term.OpSorted, term.OpIncreasing, term.OpDistinct:
		if g.content != nil && c.Args[0].Var == g.result {
			return []*term.Expr{ofAcc, g.apart(orders[c.Op], acc)}, c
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

// relation says of two elements that the first may stand before the second.
type relation func(first, second *term.Expr) *term.Expr

var orders = map[term.Op]relation{
	term.OpSorted: term.Le, term.OpIncreasing: term.Lt,
	term.OpDistinct: func(a, b *term.Expr) *term.Expr { return term.Not(term.Eq(a, b)) },
}

// pairwise gives the relation that c asks of every two positions of the result, or of every two neighbours; or nil.
func (g *goal) pairwise(c *term.Expr) relation {
	inner, i := c.Args[1], term.Ref(c.Vars[0])
	if said := withoutEdges(c).Args[1]; !term.Equal(said, inner) {
		return g.relating(said, c.Vars, term.Plus(i, -1), i)
	}
	if inner.Op == term.OpImplies && term.Equal(inner.Args[0], term.Lt(term.Zero(term.Int), i)) {
		return g.relating(inner.Args[1], c.Vars, term.Plus(i, -1), i)
	}
	if inner.Op != term.OpAll || inner.Args[1].Op != term.OpImplies || !term.Equal(c.Args[0], inner.Args[0]) {
		return nil
	}
	before, said := inner.Args[1].Args[0], inner.Args[1].Args[1]
	if before.Op != term.OpLt && before.Op != term.OpLe || before.Args[0].Op != term.OpVar || before.Args[1].Op != term.OpVar {
		return nil
	}
	return g.relating(said, slices.Concat(c.Vars, inner.Vars), before.Args...)
}

// relating reads said as a relation of the result's elements at two positions, or gives nil if it also depends on the bound variables.
func (g *goal) relating(said *term.Expr, bound []*term.Var, positions ...*term.Expr) relation {
	pair := holesFor(g.result.Type.Elem(), g.result.Type.Elem())
	for i, position := range positions {
		said = replaceAll(said, term.At(term.Ref(g.result), position), term.Ref(pair[i]))
	}
	if said.Mentions(g.result) || said.Mentions(bound...) {
		return nil
	}
	return func(first, second *term.Expr) *term.Expr {
		return term.Replace(said, pair, []*term.Expr{first, second})
	}
}

// apart says that the goal's elements and those of acc can stand together.
func (g *goal) apart(related relation, acc *term.Var) *term.Expr {
	own, old := fresh(g.stub, "e", acc.Type.Elem()), fresh(g.stub, "r", acc.Type.Elem())
	first, second := term.Ref(own), term.Ref(old)
	if acc.Owned {
		first, second = second, first
	}
	content := g.content
	if g.source != nil {
		content = term.Ref(g.source)
	}
	return term.All(own, content, term.All(old, term.Ref(acc), related(first, second)))
}
