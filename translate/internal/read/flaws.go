package read

// This file finds the uses of types whose directives are wrong. It goes by Go's own types,
// as those of terms forget aliases and do not look into opaque types.

import (
	"go/ast"
	"go/types"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
)

// flawedTypes maps each type of program to the errors of its directives, if it has any.
func flawedTypes(program *source.Program) map[types.Object][]*diag.Error {
	flawed := map[types.Object][]*diag.Error{}
	for _, pkg := range program.Packages {
		for _, s := range pkg.Structs {
			if len(s.Errors) > 0 && pkg.Info != nil {
				flawed[pkg.Info.Defs[s.Spec.Name]] = s.Errors
			}
		}
	}
	return flawed
}

// flawsOf lists the errors of the directives on roots and on the types within them.
func (r *reader) flawsOf(roots ...types.Type) []*diag.Error {
	if len(r.flawed) == 0 {
		return nil
	}
	var errs []*diag.Error
	seen := map[types.Type]bool{}
	for queue := roots; len(queue) > 0; queue = queue[1:] {
		if t := queue[0]; !seen[t] {
			seen[t] = true
			if named, ok := t.(interface{ Obj() *types.TypeName }); ok {
				errs = append(errs, r.flawed[named.Obj()]...)
			}
			queue = append(queue, partsOf(t)...)
		}
	}
	return errs
}

// flawsIn is flawsOf for the types that code mentions or computes with.
func (r *reader) flawsIn(pkg *source.Package, code *ast.BlockStmt) []*diag.Error {
	if len(r.flawed) == 0 || code == nil {
		return nil
	}
	var used []types.Type
	for n := range ast.Preorder(code) {
		if x, ok := n.(ast.Expr); ok {
			used = append(used, pkg.Info.TypeOf(x))
		}
	}
	return r.flawsOf(used...)
}

// partsOf lists the types that t is made of.
func partsOf(t types.Type) []types.Type {
	var parts []types.Type
	switch t := t.(type) {
	case *types.Alias:
		parts = append(parts, t.Rhs())
	case *types.Named:
		parts = append(parts, t.Origin().Underlying())
		for arg := range t.TypeArgs().Types() {
			parts = append(parts, arg)
		}
	case *types.Map:
		parts = append(parts, t.Key(), t.Elem())
	case interface{ Elem() types.Type }:
		parts = append(parts, t.Elem())
	case *types.Signature:
		parts = append(parts, t.Params(), t.Results())
		if t.Recv() != nil {
			parts = append(parts, t.Recv().Type())
		}
	case *types.Tuple:
		for v := range t.Variables() {
			parts = append(parts, v.Type())
		}
	case *types.Struct:
		for field := range t.Fields() {
			parts = append(parts, field.Type())
		}
	}
	return parts
}
