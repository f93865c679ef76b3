package flow

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// A tree is an expression read as control flow: OpIf and OpLet are its nodes, and
// each leaf is a value to return or one of the effects below. In the comments, a
// and b are Args.
const (
	OpAddress term.Op = iota + 128 // &a
	OpDeref                        // *a
	OpTry                          // a.(Case), with its two results

	OpUpdate  // stores all at once: Args are targets and values in turn. Control falls through
	OpReverse // reverses the slice variable a in place
	OpBreak   // leaves the loop
	OpThen    // the effect a, then the tree b

	// OpFree is the first value that other packages may use for leaves of their own.
	OpFree
)

// Effect returns a leaf that has no value.
func Effect(op term.Op, args ...*term.Expr) *term.Expr {
	return term.New(op, term.TupleType(), args...)
}

// Store is one part of an OpUpdate.
type Store struct{ Target, Value *term.Expr }

// Update returns the leaf that makes all stores at once.
func Update(stores ...Store) *term.Expr {
	var args []*term.Expr
	for _, s := range stores {
		if v := s.Value; (v.Op == term.OpMin || v.Op == term.OpMax) && term.Equal(v.Args[1], s.Target) {
			s.Value = v.With(v.Args[1], v.Args[0])
		}
		args = append(args, s.Target, s.Value)
	}
	return Effect(OpUpdate, args...)
}

// Stores takes an OpUpdate apart.
func Stores(update *term.Expr) []Store {
	var stores []Store
	for pair := range slices.Chunk(update.Args, 2) {
		stores = append(stores, Store{pair[0], pair[1]})
	}
	return stores
}

// MapLeaves rebuilds tree with f applied to each leaf.
func MapLeaves(tree *term.Expr, f func(*term.Expr) *term.Expr) *term.Expr {
	switch tree.Op {
	case term.OpIf:
		return term.If(tree.Args[0], MapLeaves(tree.Args[1], f), MapLeaves(tree.Args[2], f))
	case term.OpLet:
		return term.Let(tree.Vars, tree.Args[0], MapLeaves(tree.Args[1], f))
	}
	return f(tree)
}

// Leaves lists the leaves of tree.
func Leaves(tree *term.Expr) []*term.Expr {
	switch tree.Op {
	case term.OpIf:
		return append(Leaves(tree.Args[1]), Leaves(tree.Args[2])...)
	case term.OpLet:
		return Leaves(tree.Args[1])
	}
	return []*term.Expr{tree}
}

// Eager returns the arguments of e that are evaluated first, whenever e is.
func Eager(e *term.Expr) []*term.Expr {
	switch e.Op {
	case term.OpAnd, term.OpOr, term.OpIf, term.OpLet, OpThen:
		return e.Args[:1]
	case term.OpLambda:
		return nil
	}
	return e.Args
}

// Swap returns e with replacement wherever old stood.
func Swap(e, old, replacement *term.Expr) *term.Expr {
	if term.Equal(e, old) {
		return replacement
	}
	args := make([]*term.Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = Swap(arg, old, replacement)
	}
	return e.With(args...)
}

// Count says how often part occurs in e.
func Count(e, part *term.Expr) int {
	n := 0
	e.Walk(func(sub *term.Expr) bool {
		if term.Equal(sub, part) {
			n++
		}
		return true
	})
	return n
}

// Uses reports whether e holds one of ops.
func Uses(e *term.Expr, ops ...term.Op) bool {
	return e.Has(func(part *term.Expr) bool { return slices.Contains(ops, part.Op) })
}

// Cheap reports whether e neither calls nor allocates, so that repeating it does no harm.
func Cheap(e *term.Expr) bool {
	return !Uses(e, term.OpCall, term.OpApply, term.OpLambda, term.OpMake, term.OpAppend, term.OpAppendAll,
		term.OpMakeSlice, term.OpExtern, term.OpIf, term.OpLet)
}

// IsLiteral reports whether e is a constant or a zero value.
func IsLiteral(e *term.Expr) bool {
	return e.Op == term.OpInt || e.Op == term.OpBool || e.Op == term.OpString || e.Op == term.OpZero
}

// IsZero reports whether e is the zero value of its type, and not a named constant.
func IsZero(e *term.Expr) bool {
	if e.Op == term.OpMake && e.Type.Kind == term.KindStruct {
		return !slices.ContainsFunc(e.Args, func(field *term.Expr) bool { return !IsZero(field) })
	}
	return e.Const == "" && term.Equal(e, term.Zero(e.Type))
}

// Holds reports whether a value of type t has a part of the given kind.
func Holds(t *term.Type, kind term.Kind) bool {
	var seen []*term.Decl
	var holds func(*term.Type) bool
	holds = func(t *term.Type) bool {
		if t.Kind == kind || slices.ContainsFunc(t.Args, holds) || t.Kind == term.KindSlice && holds(t.Elem()) {
			return true
		}
		if t.Decl == nil || slices.Contains(seen, t.Decl) {
			return false
		}
		seen = append(seen, t.Decl)
		return slices.ContainsFunc(term.TypesOf(t.Fields()), holds) || slices.ContainsFunc(t.Cases(), holds)
	}
	return holds(t)
}
