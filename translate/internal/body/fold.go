package body

// This file reads the loop of a measure as recursion, since the logic has no loops.

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// recursion translates a loop over the elements of a measure's parameter, or returns nil. Nothing else may mention that
// parameter, so the measure on a part of it runs the same statements before the loop, and then the loop over that part.
func (t *translator) recursion(stmt *ast.RangeStmt, name string, s scope, leave next) *term.Expr {
	xs, list := t.usage.variable(stmt.X), t.decl.Decl.Body.List
	param, position := slices.Index(t.usage.params, xs), slices.Index(list, ast.Stmt(stmt))
	if !t.fn.Measure || len(t.fn.Requires) > 0 || param < 0 || position < 0 || !isSlice(xs.Type()) ||
		stmt.Tok != token.DEFINE || !isBlank(stmt.Key) || t.usage.variable(stmt.Value) == nil || t.mentions(xs) > 1 {
		return nil
	}
	whole := func() *term.Expr { return term.Ref(t.fn.Params[param]) }
	last := func() *term.Expr { return term.Plus(term.Len(whole()), -1) }
	on := func(lo, hi *term.Expr) *term.Expr {
		args := term.Refs(t.fn.Params)
		args[param] = term.Slice(whole(), lo, hi)
		return term.Call(t.fn, t.fn.TypeParams, args...)
	}
	round := func(i *term.Expr, s scope, after next) *term.Expr {
		return t.bind(t.usage.variable(stmt.Value), term.At(whole(), i), s, func(s scope) *term.Expr {
			return t.block(stmt.Body.List, s.inside(name, leave, after), after)
		})
	}
	empty := term.Eq(term.Len(whole()), term.Zero(term.Int))
	switch carried := t.carried(s, stmt); {
	case len(carried) == 0: // a search: the first round, and then the others
		others := func(scope) *term.Expr { return on(term.Number(term.Int, 1), term.Len(whole())) }
		return term.If(empty, leave(s), round(term.Zero(term.Int), s, others))
	case len(carried) == 1 && t.returnsJust(list[position+1:], carried[0], s) && !leavesEarly(stmt.Body) &&
		!t.sharesMemory(stmt, carried[0]): // a fold: the others, and then the last
		return term.If(empty, leave(s), t.bind(carried[0], on(term.Zero(term.Int), last()), s, func(s scope) *term.Expr { return round(last(), s, leave) }))
	}
	return nil
}

// sharesMemory reports whether the rounds of loop see memory that the function may have made before it, other than by carried.
// Read as recursion, each round would have a copy of its own.
func (t *translator) sharesMemory(loop *ast.RangeStmt, carried *types.Var) bool {
	for n := range ast.Preorder(loop.Body) {
		id, _ := n.(*ast.Ident)
		v, ok := t.info.Uses[id].(*types.Var)
		if !ok || v == carried || v.IsField() || v.Kind() == types.PackageVar || within(v.Pos(), loop) || isFlat(v.Type()) {
			continue
		}
		if !slices.Contains(t.usage.params, v) || len(t.usage.writes[v]) > 0 {
			return true
		}
	}
	return false
}

func (t *translator) mentions(v *types.Var) (count int) {
	for n := range ast.Preorder(t.decl.Decl.Body) {
		if id, ok := n.(*ast.Ident); ok && t.info.Uses[id] == v {
			count++
		}
	}
	return count
}

// returnsJust reports whether list is one statement, which returns v as it is.
func (t *translator) returnsJust(list []ast.Stmt, v *types.Var, s scope) bool {
	if len(list) != 1 || t.Types.Of(v.Type()) != s.result {
		return false
	}
	stmt, ok := list[0].(*ast.ReturnStmt)
	if ok && len(stmt.Results) == 0 {
		return s.sig.Results().At(0) == v
	}
	return ok && t.usage.variable(stmt.Results[0]) == v
}

func leavesEarly(body *ast.BlockStmt) bool {
	for n := range ast.Preorder(body) {
		jump, isJump := n.(*ast.BranchStmt)
		if _, returns := n.(*ast.ReturnStmt); returns || isJump && jump.Tok == token.BREAK {
			return true
		}
	}
	return false
}
