package read

// This file finds the package variables that stand for one error throughout.

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// isSentinel reports whether v is an error such as io.EOF, or one that starts as
// errors.New(...) and that its package never changes.
func (r *reader) isSentinel(v *types.Var) bool {
	pkg := r.program.Packages[v.Pkg()]
	if pkg == nil || v.Kind() != types.PackageVar || v.Type() != types.Universe.Lookup("error").Type() {
		return false
	}
	if pkg.Standard {
		return v.Name() == "EOF" || strings.HasPrefix(v.Name(), "Err")
	}
	r.index(pkg)
	spec, _ := r.values[v].(*ast.ValueSpec)
	if spec == nil || len(spec.Values) != 1 {
		return false
	}
	call, ok := spec.Values[0].(*ast.CallExpr)
	if !ok {
		return false
	}
	maker := typeutil.StaticCallee(pkg.Info, call)
	return maker != nil && (maker.FullName() == "errors.New" || maker.FullName() == "fmt.Errorf") && !changes(pkg, v.Name()) && !changes(r.home, v.Name())
}

// changes reports whether pkg assigns to something called name, or takes its address.
func changes(pkg *source.Package, name string) bool {
	isNamed := func(x ast.Expr) bool {
		if qualified, ok := ast.Unparen(x).(*ast.SelectorExpr); ok {
			x = qualified.Sel
		}
		id, ok := ast.Unparen(x).(*ast.Ident)
		return ok && id.Name == name
	}
	for _, file := range pkg.Files {
		for n := range ast.Preorder(file.Syntax) {
			var targets []ast.Expr
			switch n := n.(type) {
			case *ast.AssignStmt:
				targets = n.Lhs
			case *ast.RangeStmt:
				targets = []ast.Expr{n.Key, n.Value}
			case *ast.UnaryExpr:
				if n.Op == token.AND {
					targets = []ast.Expr{n.X}
				}
			}
			if slices.ContainsFunc(targets, isNamed) {
				return true
			}
		}
	}
	return false
}
