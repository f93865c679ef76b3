package body

// This file translates pointers. Terms have no addresses, so a pointer is a copy of what it points to.

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

func (t *translator) deref(at ast.Node, p *term.Expr, typ *term.Type) *term.Expr {
	if typemap.Deref(p) == nil {
		return t.unknown(at, typ, "reading through %s", p.Type)
	}
	return sharePath(p, typemap.Deref)
}

// address translates &x as a copy of x, which is right if x changes no more: every write through a pointer is refused.
func (t *translator) address(x ast.Expr, typ *term.Type, s scope) *term.Expr {
	if !t.isSteady(x) || typ.Kind != term.KindPointer {
		return t.unknown(x, typ, "the address of %s", types.ExprString(x))
	}
	return pointerTo(t.exposed(x, s))
}

// exposed translates x, whose address may be kept, and with it a view of each slice that x lies in.
func (t *translator) exposed(x ast.Expr, s scope) *term.Expr {
	e := t.expr(x, s)
	for _, hop := range t.hops(x) {
		if xs := t.stored(hop, s); xs != nil && xs.Type.Kind == term.KindSlice && e.Op != term.OpUnknown {
			e = viewed(xs, e)
		}
	}
	return e
}

// isSteady reports whether x is a literal, or is reached from a variable through which it changes no more.
func (t *translator) isSteady(x ast.Expr) bool {
	_, isLiteral := ast.Unparen(x).(*ast.CompositeLit)
	root := t.usage.root(x)
	switch {
	case isLiteral || root == nil:
		return isLiteral
	case slices.ContainsFunc(t.hops(x), func(hop ast.Expr) bool { return t.usage.variable(hop) == root }):
		return !t.usage.writtenInParts(root) || t.usage.final(root, x) // replacing root leaves what it referred to
	}
	return t.usage.final(root, x)
}

// pointerTo returns a new node that is a copy of the struct e.
func pointerTo(e *term.Expr) *term.Expr {
	typ := typemap.Twin(e.Type)
	if e.Op == term.OpMake {
		return term.New(term.OpMake, typ, e.Args...)
	}
	return share(e, func(e *term.Expr) *term.Expr { return term.New(term.OpMake, typ, term.FieldsOf(e)...) })
}
