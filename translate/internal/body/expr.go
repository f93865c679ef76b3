package body

// This file translates expressions other than operators, calls, literals and pointers.

import (
	"go/ast"
	"go/types"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

// expr translates x at the type that Go gives it.
func (t *translator) expr(x ast.Expr, s scope) *term.Expr {
	typ := t.typeOf(x)
	if typemap.Broken(t.info.TypeOf(x)) {
		return t.unknown(x, typ, "%s, whose type is not known", types.ExprString(x))
	}
	return t.at(x, t.coerce(x, t.form(x, typ, s), typ))
}

// valueOf translates x where it is assigned to something of type to.
func (t *translator) valueOf(x ast.Expr, to *term.Type, s scope) *term.Expr {
	if t.info.Types[x].IsNil() {
		return t.at(x, materialize(term.Zero(to)))
	}
	return t.coerce(x, t.expr(x, s), to)
}

func (t *translator) condition(x ast.Expr, s scope) *term.Expr { return t.valueOf(x, term.Bool, s) }

func (t *translator) coerce(at ast.Node, e *term.Expr, to *term.Type) *term.Expr {
	if e.Op == term.OpUnknown {
		return t.unknown(at, to, "%s", e.Text)
	}
	if out := typemap.Convert(e, to); out != nil {
		return out
	}
	return t.unknown(at, to, "a conversion from %s to %s", e.Type, to)
}

func (t *translator) form(x ast.Expr, typ *term.Type, s scope) *term.Expr {
	if value := t.info.Types[x].Value; value != nil {
		name, _ := t.object(x).(*types.Const)
		if name != nil && t.Types.Of(name.Type()).Kind != typ.Kind {
			name = nil
		}
		if e := t.Types.Literal(value, typ, name); e != nil {
			return e
		}
		return t.unknown(x, typ, "a constant of type %s", typ)
	}
	if fn, ok := t.object(x).(*types.Func); ok {
		return t.funcValue(x, fn, typ, s)
	}
	switch x := x.(type) {
	case *ast.ParenExpr:
		return t.expr(x.X, s)
	case *ast.Ident, *ast.SelectorExpr:
		if e := t.stored(x, s); e != nil {
			return materialize(e)
		}
		return t.selector(x, typ, s)
	case *ast.UnaryExpr:
		return t.unary(x, typ, s)
	case *ast.BinaryExpr:
		return t.binary(x, s)
	case *ast.StarExpr:
		if call, ok := ast.Unparen(x.X).(*ast.CallExpr); ok && t.usage.builtin(call) == "new" && t.info.Types[call.Args[0]].IsType() {
			return materialize(term.Zero(typ))
		}
		return t.deref(x, t.expr(x.X, s), typ)
	case *ast.IndexExpr:
		return t.element(x, typ, s)
	case *ast.SliceExpr:
		if x.Slice3 {
			return t.fullSlice(x, typ, s)
		}
		return t.slice(x, s)
	case *ast.TypeAssertExpr:
		return t.opened(x, t.expr(x.X, s), t.typeOf(x.Type))
	case *ast.CompositeLit:
		return t.composite(x, typ, s)
	case *ast.FuncLit:
		return t.funcLit(x, typ, s)
	case *ast.CallExpr:
		return t.call(x, typ, s)
	}
	return t.unknown(x, typ, "%s", types.ExprString(x))
}

// name returns the identifier that x comes down to, past qualifiers, receivers and type arguments, or nil.
func (t *translator) name(x ast.Expr) *ast.Ident {
	switch x := ast.Unparen(x).(type) {
	case *ast.Ident:
		return x
	case *ast.SelectorExpr:
		return x.Sel
	case *ast.IndexExpr:
		if t.info.Types[x.Index].IsType() {
			return t.name(x.X)
		}
	case *ast.IndexListExpr:
		return t.name(x.X)
	}
	return nil
}

func (t *translator) object(x ast.Expr) types.Object { return t.info.Uses[t.name(x)] }

// stored returns the value of a local variable or of a path of fields from one, or nil.
func (t *translator) stored(x ast.Expr, s scope) *term.Expr {
	if v := t.usage.variable(x); v != nil {
		return s.values[v]
	}
	x, sel := t.fieldSelection(x)
	if sel == nil {
		return nil
	}
	e := t.stored(x, s)
	if e == nil || !reaches(e.Type, sel.Index()) {
		return nil
	}
	for _, i := range sel.Index() {
		e = field(e, i)
	}
	return e
}

// fieldSelection returns the operand and the selection of x if x selects a field.
func (t *translator) fieldSelection(x ast.Expr) (ast.Expr, *types.Selection) {
	if x, ok := ast.Unparen(x).(*ast.SelectorExpr); ok {
		if sel := t.info.Selections[x]; sel != nil && sel.Kind() == types.FieldVal {
			return x.X, sel
		}
	}
	return nil, nil
}

func (t *translator) selector(x ast.Expr, typ *term.Type, s scope) *term.Expr {
	of, sel := t.fieldSelection(x)
	if v, ok := t.object(x).(*types.Var); ok && sel == nil && t.Sentinel(v) {
		// With two arguments it differs from every error that a body makes.
		text := func(s string) *term.Expr { return &term.Expr{Op: term.OpString, Type: term.String, Text: s} }
		return extern("errors.New", typ, text(v.Pkg().Path()), text(v.Name()))
	}
	if sel == nil {
		return t.unknown(x, typ, "the package variable %s", types.ExprString(x))
	}
	return t.follow(x, t.expr(of, s), sel.Index(), typ)
}

// follow selects a path of fields, which ends in one of type typ.
func (t *translator) follow(at ast.Node, e *term.Expr, path []int, typ *term.Type) *term.Expr {
	if !reaches(e.Type, path) {
		return t.unknown(at, typ, "a field of the opaque type %s", e.Type)
	}
	for _, i := range path {
		e = term.Field(e, i)
	}
	return e
}

func (t *translator) index(x ast.Expr, s scope) *term.Expr {
	e := t.expr(x, s)
	if e.Type.Kind != term.KindInt {
		return t.unknown(x, term.Int, "an index of type %s", e.Type)
	}
	return e
}

func (t *translator) element(x *ast.IndexExpr, typ *term.Type, s scope) *term.Expr {
	if compared := t.elements[x]; compared != nil {
		return term.Ref(compared)
	}
	of := t.expr(x.X, s)
	m, ok := t.underlying(x.X).(*types.Map)
	switch {
	case of.Type.Kind == term.KindSlice:
		return term.At(of, t.index(x.Index, s))
	case of.Type.Kind == term.KindString:
		return extern("op [i]", typ, of, t.index(x.Index, s))
	case !ok || !t.Types.Of(m.Key()).IsComparable():
		return t.unknown(x, typ, "indexing %s", of.Type)
	}
	// No map is ever written to, so a look-up is a function of the map and the key.
	return shareAll([]*term.Expr{of, t.valueOf(x.Index, t.Types.Of(m.Key()), s)}, func(a []*term.Expr) *term.Expr {
		elem := t.Types.Of(m.Elem())
		return share(extern("op has", term.Bool, a...), func(found *term.Expr) *term.Expr {
			value := term.If(found, extern("op [key]", elem, a...), materialize(term.Zero(elem)))
			if typ.Kind == term.KindTuple {
				return term.Tuple(value, t.coerce(x, found, typ.Args[1]))
			}
			return value
		})
	})
}

func (t *translator) slice(x *ast.SliceExpr, s scope) *term.Expr {
	of := t.expr(x.X, s)
	cut, length := term.Slice, term.Len
	switch of.Type.Kind {
	case term.KindSlice:
	case term.KindString:
		cut = func(text, lo, hi *term.Expr) *term.Expr { return extern("op [i:j]", text.Type, text, lo, hi) }
		length = func(text *term.Expr) *term.Expr { return extern("op len", term.Int, text) }
	default:
		return t.unknown(x, t.typeOf(x), "slicing %s", of.Type)
	}
	lo := term.Number(term.Int, 0)
	if x.Low != nil {
		lo = t.index(x.Low, s)
	}
	if x.High == nil {
		return sharePath(of, func(of *term.Expr) *term.Expr { return cut(of, lo, length(of)) })
	}
	return cut(of, lo, t.index(x.High, s))
}
