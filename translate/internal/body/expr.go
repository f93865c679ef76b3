package body

// This file translates expressions other than operators and calls.

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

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
		return extern("errors.New", typ, &term.Expr{Op: term.OpString, Type: term.String, Text: v.Pkg().Path() + "." + v.Name()})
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

func (t *translator) composite(x *ast.CompositeLit, typ *term.Type, s scope) *term.Expr {
	switch {
	case typ.Kind == term.KindStruct, typ.Kind == term.KindPointer: // in []*T{{...}} the & is implied
		return t.structLit(x, typ, s)
	case typ.Kind == term.KindSlice && !slices.ContainsFunc(x.Elts, isKeyed):
		return t.appended(term.Zero(typ), x.Elts, s)
	}
	if _, isStruct := t.underlying(x).(*types.Struct); isStruct && len(x.Elts) == 0 {
		return term.Zero(typ)
	}
	return t.unknown(x, typ, "a literal of type %s", typ)
}

func isKeyed(x ast.Expr) bool {
	_, ok := x.(*ast.KeyValueExpr)
	return ok
}

func (t *translator) structLit(x *ast.CompositeLit, typ *term.Type, s scope) *term.Expr {
	fields := typ.Fields()
	args := make([]*term.Expr, len(fields))
	for i, f := range fields {
		args[i] = materialize(term.Zero(f.Type))
	}
	for i, elt := range x.Elts {
		if pair, ok := elt.(*ast.KeyValueExpr); ok {
			i, elt = slices.IndexFunc(fields, func(f *term.Var) bool { return f.Name == types.ExprString(pair.Key) }), pair.Value
		}
		if i < 0 || fields[i].Name == "_" {
			return t.unknown(x, typ, "a literal that sets a blank or promoted field")
		}
		args[i] = t.valueOf(elt, fields[i].Type, s)
	}
	return term.New(term.OpMake, typ, args...)
}

func (t *translator) funcLit(x *ast.FuncLit, typ *term.Type, s scope) *term.Expr {
	if typ.Kind != term.KindFunc {
		return t.unknown(x, typ, "a function literal that is variadic or has no result")
	}
	for n := range ast.Preorder(x.Body) {
		if id, ok := n.(*ast.Ident); ok {
			if v, ok := t.info.Uses[id].(*types.Var); ok && s.values[v] != nil && !t.usage.final(v, x) {
				return t.unknown(x, typ, "a function literal that captures %s, which is assigned to", v.Name())
			}
		}
	}
	sig := t.underlying(x).(*types.Signature)
	var params []*term.Var
	for p := range sig.Params().Variables() {
		params = append(params, t.newVar(p))
	}
	return term.Lambda(params, t.function(sig, params, x.Body, s))
}

func (t *translator) unary(x *ast.UnaryExpr, typ *term.Type, s scope) *term.Expr {
	switch {
	case x.Op == token.NOT:
		return term.Not(t.condition(x.X, s))
	case x.Op == token.AND:
		return t.address(x.X, typ, s)
	case x.Op == token.ADD:
		return t.expr(x.X, s)
	case x.Op == token.SUB && typ.Kind == term.KindInt:
		return term.New(term.OpNeg, typ, t.expr(x.X, s))
	}
	return t.unknown(x, typ, "the operator %s on %s", x.Op, t.typeOf(x.X))
}
