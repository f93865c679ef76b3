package flow

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
)

// Tidy simplifies tree, and then picks among equal spellings the one that a reader expects.
func Tidy(tree *term.Expr, known facts.Known) *term.Expr {
	return MapPaths(orient(Simplify(tree, known)), known, spellZero)
}

// MapPaths rebuilds tree with f applied to each leaf that can be reached and what is known there.
func MapPaths(tree *term.Expr, known facts.Known, f func(*term.Expr, facts.Known) *term.Expr) *term.Expr {
	switch tree.Op {
	case term.OpIf:
		cond := tree.Args[0]
		return term.If(cond, MapPaths(tree.Args[1], known.With(cond), f), MapPaths(tree.Args[2], known.With(facts.Negate(cond)), f))
	case term.OpLet:
		return term.Let(tree.Vars, tree.Args[0], MapPaths(tree.Args[1], known, f))
	case term.OpFail:
		return tree
	}
	return f(tree, known)
}

// spellZero writes nil or 0 for each result or field of a literal that is a pointer or a length known to be that.
func spellZero(e *term.Expr, known facts.Known) *term.Expr {
	switch {
	case (e.Type.Kind == term.KindPointer || e.Op == term.OpLen) && known.Proves(term.Eq(e, term.Zero(e.Type))):
		return term.Zero(e.Type)
	case e.Op != term.OpMake && e.Op != term.OpTuple:
		return e
	}
	args := make([]*term.Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = spellZero(arg, known)
	}
	return e.With(args...)
}

// orient orders the operands of comparisons by custom, and any two operands as they first stood together.
func orient(e *term.Expr) *term.Expr {
	var seen []*term.Expr
	return e.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op == term.OpNot {
			return term.Not(e.Args[0])
		}
		if !IsComparison(e) && e.Op != term.OpAdd && e.Op != term.OpMul && e.Op != term.OpMin && e.Op != term.OpMax {
			return e
		}
		a, b := e.Args[0], e.Args[1]
		reversed := func(old *term.Expr) bool {
			return (old.Op == e.Op || IsComparison(old) && IsComparison(e)) && term.Equal(old.Args[0], b) && term.Equal(old.Args[1], a)
		}
		if !IsLiteral(b) && (IsComparison(e) && leads(b, a) || !leads(a, b) && slices.ContainsFunc(seen, reversed)) {
			return Turned(e)
		}
		seen = append(seen, e)
		return e
	})
}

// leads reports whether a goes before b in a comparison: xs[i] < x and xs.Head < x, but x < t.Key in a tree.
func leads(a, b *term.Expr) bool {
	inTree := func(e *term.Expr) bool { return e.Op == term.OpField && len(e.Args[0].Type.Links()) > 1 }
	return a.Op == term.OpVar && inTree(b) || b.Op == term.OpVar && !inTree(a) && (a.Op == term.OpField || a.Op == term.OpIndex)
}

// IsComparison reports whether e is ==, < or <=.
func IsComparison(e *term.Expr) bool {
	return e.Op == term.OpEq || e.Op == term.OpLt || e.Op == term.OpLe
}

// Turned gives a comparison or a commutative operation with its operands the other way round.
func Turned(e *term.Expr) *term.Expr {
	a, b := e.Args[0], e.Args[1]
	switch e.Op {
	case term.OpLt:
		return term.Not(term.Le(b, a))
	case term.OpLe:
		return term.Not(term.Lt(b, a))
	}
	return e.With(b, a)
}
