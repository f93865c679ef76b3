package read

import (
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

// Package is the translation of one package. It is safe to read concurrently.
type Package struct {
	Path      string
	Name      string
	Dir       string
	GoVersion string // of its module, as "go1.22"; empty if unknown
	Fset      *token.FileSet
	Types     *types.Package // nil if it has no directives
	Info      *types.Info    // likewise

	Files []*File // the stub files, by path
	// Stubs lists every stub, each after those that it may call. A stub in a
	// file that is not a stub file is among them, Invalid and with no File.
	Stubs []*Func
	// Helpers lists the hand-written functions with directives, measures too, in source order.
	Helpers []*Func
	// Errors are the faults that no function's Invalid reports, such as a directive attached to nothing.
	Errors []error

	reader *reader
}

// File is a stub file.
type File struct {
	Path       string
	Syntax     *ast.File
	Constraint constraint.Expr // of its //go:build line, the synplexity tag included
	Imports    []Import
	Stubs      []*Func // in source order
	// Measures lists its measures that have a bound. Code may call them, and ordinary
	// builds lack this file, so the output must repeat the Source of each.
	Measures []*Func
}

// Import is one import of a stub file.
type Import struct {
	Path    string
	Name    string // what the package calls itself
	Renamed string // the name in the import declaration, "_" and "." included, or empty
}

// Func is a function with directives. Of one whose Term is Invalid, only Name and Term are sure to be set.
type Func struct {
	Name       string // Name or Type.Name
	Term       *term.Func
	File       *File    // nil outside stub files
	Doc        []string // the doc comment's lines with their slashes, less our directives and blank lines at the end
	Directives []string // whole lines: "//synplexity:bound O(n)"
	Signature  string   // as written, from "func" up to the body
	Source     string   // as written, from "func" to the end
	Syntax     *ast.FuncDecl
	Object     *types.Func
	// Imports lists those of the file that Signature mentions; for a measure, that Source does.
	Imports []Import

	types   *typemap.Table
	spelled map[*term.Type]types.Type
}

// GoType returns t as Go's type checker knows it, spelled as in the signature of
// f where it occurs there. It is nil for a sequence, a bag or a set.
func (f *Func) GoType(t *term.Type) types.Type { return f.types.Go(t, f.spelled) }

// GoType is like that of a Func, but uses no alias.
func (p *Package) GoType(t *term.Type) types.Type { return p.reader.types.Go(t, nil) }

// GoFunc returns the declaration behind fn, or nil for an invented helper or a copy.
func (p *Package) GoFunc(fn *term.Func) *types.Func {
	if f := p.reader.byTerm[fn]; f != nil {
		return f.object
	}
	return nil
}

// GoConst returns the constant that an expression's Const names.
func (p *Package) GoConst(name string) *types.Const { return p.reader.types.Const(name) }

// Taken lists, sorted, the names that new package-level declarations must avoid: those declared or
// imported by any file of the package, tests and other builds included, but not by our own output.
func (p *Package) Taken() []string {
	taken := map[string]bool{}
	for _, file := range p.reader.home.Files {
		p.addNames(taken, file.Syntax)
	}
	for _, other := range p.reader.home.Others {
		// A file that cannot be read or parsed takes no part in a build that works.
		if text, err := os.ReadFile(other); err == nil && !source.IsOutput(other, text) {
			if file, err := parser.ParseFile(token.NewFileSet(), other, text, parser.SkipObjectResolution); err == nil && file.Name.Name == p.Name {
				p.addNames(taken, file)
			}
		}
	}
	return slices.Sorted(maps.Keys(taken))
}

func (p *Package) addNames(taken map[string]bool, file *ast.File) {
	ast.Inspect(file, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.File, *ast.GenDecl:
			return true
		case *ast.FuncDecl:
			if n.Recv == nil {
				taken[n.Name.Name] = true
			}
		case *ast.TypeSpec:
			taken[n.Name.Name] = true
		case *ast.ValueSpec:
			for _, name := range n.Names {
				taken[name.Name] = true
			}
		case *ast.ImportSpec:
			taken[p.importName(n)] = true
		}
		return false
	})
}

func (p *Package) importName(spec *ast.ImportSpec) string {
	if spec.Name != nil {
		return spec.Name.Name
	}
	if p.Info != nil && p.Info.PkgNameOf(spec) != nil {
		return p.Info.PkgNameOf(spec).Name()
	}
	return path.Base(strings.Trim(spec.Path.Value, "\"`"))
}
