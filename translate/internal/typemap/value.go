package typemap

// This file builds the values that refinements and bodies both need.

import (
	"go/constant"
	"go/types"
	"math/big"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Literal returns the constant v of type t, or nil if t has no such literal.
// name, which may be nil, is the declared constant that v came from.
func (tab *Table) Literal(v constant.Value, t *term.Type, name *types.Const) *term.Expr {
	e := &term.Expr{Type: t}
	whole := constant.ToInt(v)
	switch {
	case t.Kind == term.KindInt && whole.Kind() == constant.Int:
		e.Op, e.Int = term.OpInt, new(big.Int)
		e.Int.SetString(whole.ExactString(), 10)
	case t.Kind == term.KindBool && v.Kind() == constant.Bool:
		e.Op, e.Index = term.OpBool, term.Truth(constant.BoolVal(v)).Index
	case t.Kind == term.KindString && v.Kind() == constant.String:
		e.Op, e.Text = term.OpString, constant.StringVal(v)
	case t.Kind == term.KindOpaque && t.IsOrdered() && whole.Kind() == constant.Int && constant.Sign(whole) == 0:
		return term.Zero(t)
	default:
		return nil
	}
	if name != nil && name.Pkg() != nil && name.Parent() == name.Pkg().Scope() && (name.Exported() || name.Pkg() == tab.home) {
		e.Const = name.Pkg().Path() + "." + name.Name()
		tab.consts[e.Const] = name
	}
	return e
}

// Const returns the constant that a literal's Const names.
func (tab *Table) Const(name string) *types.Const { return tab.consts[name] }

// Convert returns e as a value of type to, where that changes only its name or wraps
// it in a sealed interface, and otherwise nil.
func Convert(e *term.Expr, to *term.Type) *term.Expr {
	var op term.Op
	switch {
	case e.Type == to:
		return e
	case e.Type.Underlying() == to.Underlying():
		op = term.OpConvert
	case to.Kind == term.KindSealed && slices.Contains(to.Cases(), e.Type):
		op = term.OpWrap
	default:
		return nil
	}
	return &term.Expr{Op: op, Type: to, Args: []*term.Expr{e}, Pos: e.Pos}
}

// HasZero reports whether the zero value of t is one that terms know: a sealed
// value or a function is never nil.
func HasZero(t *term.Type) bool {
	if t.Kind == term.KindStruct {
		return !slices.ContainsFunc(t.Fields(), func(f *term.Var) bool { return !HasZero(f.Type) })
	}
	return t.Kind != term.KindSealed && t.Kind != term.KindFunc
}

// Nilable reports whether t is a pointer, or an opaque type that has nil.
func (tab *Table) Nilable(t *term.Type) bool {
	if t.Kind != term.KindOpaque {
		return t.Kind == term.KindPointer
	}
	return types.AssignableTo(types.Typ[types.UntypedNil], tab.Go(t, nil))
}

// Twin returns the pointer to the struct type t, the struct behind the pointer type t, or nil.
func Twin(t *term.Type) *term.Type {
	switch t.Kind {
	case term.KindStruct:
		return t.Decl.Pointer(t.Args...)
	case term.KindPointer:
		return t.Decl.Type(t.Args...)
	}
	return nil
}

// Deref returns the struct that the pointer p points to, or nil if p is no such pointer.
func Deref(p *term.Expr) *term.Expr {
	if p.Type.Kind != term.KindPointer || len(p.Type.Fields()) == 0 { // with no field to read, nil would pass unseen
		return nil
	}
	return term.New(term.OpMake, Twin(p.Type), term.FieldsOf(p)...)
}
