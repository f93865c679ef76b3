package flow

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// repeated finds a part that tree is sure to evaluate at once, that it spells
// again, and that deserves a name. It gives nil if there is none.
func repeated(tree *term.Expr) *term.Expr {
	parts := eagerParts(tree)[1:]
	if i := slices.IndexFunc(parts, func(part *term.Expr) bool { return deservesName(part, tree) }); i >= 0 {
		return parts[i]
	}
	for _, part := range parts {
		if part.Op == term.OpMul && isSum(part.Args[0]) && term.Equal(part.Args[0], part.Args[1]) {
			return part.Args[0]
		}
	}
	return nil
}

// common finds a call that both arms of a choice between two leaves are sure to make, once each. It gives nil if there is none.
func common(tree *term.Expr) *term.Expr {
	isNode := func(e *term.Expr) bool { return e.Op == term.OpIf || e.Op == term.OpLet }
	if tree.Op != term.OpIf || isNode(tree.Args[1]) || isNode(tree.Args[2]) || Uses(tree.Args[0], term.OpIs) {
		return nil
	}
	others := eagerParts(tree.Args[2])
	for _, part := range eagerParts(tree.Args[1]) {
		if (part.Op == term.OpCall || part.Op == term.OpApply) && part.Type.Kind != term.KindTuple && Count(tree, part) == 2 &&
			slices.ContainsFunc(others, func(other *term.Expr) bool { return term.Equal(part, other) }) {
			return part
		}
	}
	return nil
}

// eagerParts lists e and the parts that it is sure to evaluate at once, each before its own.
func eagerParts(e *term.Expr) []*term.Expr {
	parts := []*term.Expr{e}
	for _, arg := range Eager(e) {
		parts = append(parts, eagerParts(arg)...)
	}
	return parts
}

func deservesName(e, tree *term.Expr) bool {
	switch count := Count(tree, e); {
	case count < 2:
		return false
	case e.Op == term.OpCall || e.Op == term.OpApply || e.Op == term.OpAppend || e.Op == term.OpAppendAll:
		// Each of two equal slices may be appended to, so they must stay apart unless all but one are only read.
		return e.Type.Kind != term.KindTuple && (!Holds(e.Type, term.KindSlice) || count <= readings(tree, e)+1)
	case e.Op == term.OpIndex:
		return !Cheap(e) || count > 3
	case isSum(e):
		a, b := e.Args[0], e.Args[1]
		return isLast(e) || b.Op != term.OpInt && a.Op != term.OpInt && (count > 2 || len(a.Args)+len(b.Args) > 0)
	}
	return slices.Contains([]term.Op{term.OpMul, term.OpQuo, term.OpRem, term.OpMin, term.OpMax}, e.Op)
}

// readings counts the places where tree only looks into slice, or lends it to a function that returns no slice.
func readings(tree, slice *term.Expr) int {
	n := 0
	tree.Walk(func(e *term.Expr) bool {
		for i, arg := range e.Args {
			lends := e.Op == term.OpCall && !e.Func.Params[i].Owned && !Holds(e.Type, term.KindSlice)
			if (lends || e.Op == term.OpLen || e.Op == term.OpIndex) && term.Equal(arg, slice) {
				n++
			}
		}
		return true
	})
	return n
}

func isSum(e *term.Expr) bool { return e.Op == term.OpAdd || e.Op == term.OpSub }

// isLast reports whether e is len(xs)-1.
func isLast(e *term.Expr) bool {
	return e.Op == term.OpSub && e.Args[0].Op == term.OpLen && e.Args[1].IsInt(1)
}

// named binds part to a new variable in tree.
func named(tree, part *term.Expr) *term.Expr {
	v := &term.Var{Type: part.Type}
	if (part.Op == term.OpIf || part.Op == term.OpLet) && Holds(part.Type, term.KindSlice) {
		// Each of two equal slices may be appended to, so they must stay apart.
		return term.Let([]*term.Var{v}, part, swapFirst(tree, part, term.Ref(v)))
	}
	return term.Let([]*term.Var{v}, part, Swap(tree, part, term.Ref(v)))
}

// swapFirst returns e with replacement where it is first sure to evaluate old.
func swapFirst(e, old, replacement *term.Expr) *term.Expr {
	if e == old {
		return replacement
	}
	args := slices.Clone(e.Args)
	i := slices.IndexFunc(Eager(e), func(arg *term.Expr) bool { return slices.Contains(eagerParts(arg), old) })
	args[i] = swapFirst(args[i], old, replacement)
	return e.With(args...)
}

// widened moves the name of a binding to the repeated part of its body that holds all its uses:
// p := f(); q := 2*p becomes q := 2*f(). It gives nil if there is no such part.
func widened(let *term.Expr) *term.Expr {
	ref, body := term.Ref(let.Vars[0]), let.Args[1]
	part := repeated(body)
	if len(let.Vars) > 1 || ref.Var.Name != "" || part == nil || !Cheap(part) || Count(part, ref) != 1 || Count(body, ref) != Count(body, part) {
		return nil
	}
	wider := named(body, part)
	return wider.With(Swap(part, ref, let.Args[0]), wider.Args[1])
}

// needsStatement finds a part that e is sure to evaluate at once and that Go
// cannot spell as an operand. It gives nil if there is none.
func (s Style) needsStatement(e *term.Expr) *term.Expr {
	for i, arg := range Eager(e) {
		switch {
		case e.Op == OpUpdate && i%2 == 1 && s.updatesExtreme(Store{e.Args[i-1], arg}):
		case s.IsStatement(arg), arg.Op == term.OpZero && arg.Type.Kind == term.KindParam && e.Op != term.OpMake:
			return arg
		}
		if part := s.needsStatement(arg); part != nil {
			return part
		}
	}
	return nil
}

// IsStatement reports whether the outermost form of e has no Go expression.
func (s Style) IsStatement(e *term.Expr) bool {
	return e.Op == term.OpIf || e.Op == term.OpLet || e.Op == term.OpIs || e.Op == term.OpFail || s.lacks(e)
}

func (s Style) lacks(e *term.Expr) bool {
	return e.Op == term.OpMin && !s.Min || e.Op == term.OpMax && !s.Max
}

// updatesExtreme reports whether a store is v = max(v, x) or the like, where there is no such built-in.
func (s Style) updatesExtreme(store Store) bool {
	return s.lacks(store.Value) && term.Equal(store.Value.Args[0], store.Target) && Cheap(store.Value.Args[1])
}

// improve spells target = min(target, value), or max, with an if.
func improve(op term.Op, target, value *term.Expr) Stmt {
	cond := term.Lt(value, target)
	if op == term.OpMax {
		cond = term.Not(term.Le(value, target))
	}
	return If{Cond: cond, Then: []Stmt{Assign{Targets: []*term.Expr{target}, Values: []*term.Expr{value}}}}
}
