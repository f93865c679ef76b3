package body

// This file finds the functions that return a slice of their own making, which a caller may then write to.

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// Makers remembers which functions return a slice that nothing else refers to.
type Makers struct {
	source func(*types.Func) (*source.Package, *source.Func)
	known  map[*types.Func]bool
}

// NewMakers returns an empty Makers. find returns the declaration of a function, or nil if it was not loaded.
func NewMakers(find func(*types.Func) (*source.Package, *source.Func)) *Makers {
	return &Makers{find, map[*types.Func]bool{}}
}

func (m *Makers) makes(fn *types.Func) bool {
	if known, ok := m.known[fn]; ok {
		return known
	}
	m.known[fn] = false // for those that it calls, and that call it
	results := fn.Signature().Results()
	if results.Len() != 1 || !isSlice(results.At(0).Type()) {
		return false
	}
	pkg, decl := m.source(fn)
	if decl == nil || decl.Stub || decl.Decl.Body == nil || len(pkg.ErrorsIn(decl.Decl)) > 0 {
		return false
	}
	u := analyze(pkg, decl, func(callee *types.Func) bool { return callee == fn || m.makes(callee) })
	m.known[fn] = u.returnsOwn(decl.Decl.Body, results.At(0))
	return m.known[fn]
}

// returnsOwn reports whether each return of body gives away the only name for an array.
// The body may have no translation, so this rules out for itself what private leaves to that.
func (u *usage) returnsOwn(body *ast.BlockStmt, result *types.Var) bool {
	own := true
	ast.Inspect(body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit: // its returns are its own, but it may run after a variable that it captures is reset
			for inner := range ast.Preorder(n.Body) {
				if id, ok := inner.(*ast.Ident); ok {
					v, ok := u.info.Uses[id].(*types.Var)
					own = own && (!ok || !slices.ContainsFunc(u.resets[v], func(r reset) bool { return r.stmt.End() > n.Pos() }))
				}
			}
			return false
		case *ast.DeferStmt, *ast.GoStmt:
			own = false
		case *ast.BranchStmt:
			own = own && n.Tok != token.GOTO
		case *ast.UnaryExpr:
			own = own && (n.Op != token.AND || u.isFresh(n, nil))
		case *ast.SliceExpr:
			own = own && (isSlice(u.info.TypeOf(n.X)) || isFlat(u.info.TypeOf(n.X))) // a part of an array points into it
		case *ast.SelectorExpr:
			if sel := u.info.Selections[n]; sel != nil && sel.Kind() == types.MethodVal {
				own = own && (!takesPointer(sel.Obj().(*types.Func)) || isPointer(sel.Recv()) && len(sel.Index()) == 1)
			}
		case *ast.ReturnStmt:
			if len(n.Results) == 0 {
				own = own && u.private(result, n)
			} else if x := n.Results[0]; !u.isFresh(x, nil) {
				v := u.extended(x)
				own = own && v != nil && v.Kind() != types.PackageVar && u.isFresh(x, v) && u.private(v, n)
			}
		}
		return own
	})
	return own
}

// extended returns the variable that x cuts, appends to or reshapes, or nil.
func (u *usage) extended(x ast.Expr) *types.Var {
	switch x := ast.Unparen(x).(type) {
	case *ast.SliceExpr:
		return u.extended(x.X)
	case *ast.CallExpr:
		if len(x.Args) > 0 {
			return u.extended(x.Args[0])
		}
	}
	return u.variable(x)
}

func isPointer(t types.Type) bool {
	_, ok := t.Underlying().(*types.Pointer)
	return ok
}
