package source

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/diag"
)

// Errorf returns an error at pos.
func (p *Program) Errorf(pos token.Pos, format string, args ...any) *diag.Error {
	return diag.Errorf(p.Fset.Position(pos), format, args...)
}

// Annotated reports whether anything in p has directives.
func (p *Package) Annotated() bool {
	return len(p.Structs) > 0 || slices.ContainsFunc(p.Funcs, func(fn *Func) bool { return fn.Annotated() })
}

// Object returns what fn declares, or nil if it was not type-checked.
func (p *Package) Object(fn *Func) *types.Func {
	obj, _ := p.Info.Defs[fn.Decl.Name].(*types.Func)
	return obj
}

// ErrorsIn lists the type errors within node that leave its meaning in doubt.
func (p *Package) ErrorsIn(node ast.Node) []*diag.Error {
	var errs []*diag.Error
	for _, e := range p.TypeErrors {
		unused := e.Soft && strings.Contains(e.Msg, "not used")
		if node.Pos() <= e.Pos && e.Pos < node.End() && !unused {
			errs = append(errs, p.Program.Errorf(e.Pos, "%s", strings.Join(strings.Fields(e.Msg), " ")))
		}
	}
	return errs
}

// Imported returns the packages that file imports under name. A blank import goes by the package's own name.
func (p *Package) Imported(file *File, name string) []*types.Package {
	var found []*types.Package
	for _, spec := range file.Syntax.Imports {
		imp := p.Info.PkgNameOf(spec)
		if imp != nil && (imp.Name() == name || imp.Name() == "_" && imp.Imported().Name() == name) {
			found = append(found, imp.Imported())
		}
	}
	return found
}

// Lookup finds the package-level object that name means in file, or nil.
func (p *Package) Lookup(file *File, name string) types.Object {
	if obj := p.Types.Scope().Lookup(name); obj != nil {
		return obj
	}
	return p.Member(file, ".", name)
}

// Member finds what the qualified name pkg.name means in file, or nil.
func (p *Package) Member(file *File, pkg, name string) types.Object {
	for _, imported := range p.Imported(file, pkg) {
		if obj := imported.Scope().Lookup(name); obj != nil && obj.Exported() {
			return obj
		}
	}
	return nil
}
