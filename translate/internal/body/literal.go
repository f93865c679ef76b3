package body

// This file translates composite and function literals.

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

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
