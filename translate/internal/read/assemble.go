package read

// This file pairs the terms with the source that they came from.

import (
	"bytes"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
)

func (r *reader) assemble(own, stubs []*function) *Package {
	pkg := r.home
	out := &Package{
		Path: pkg.Path, Name: pkg.Name, Dir: pkg.Dir, GoVersion: pkg.GoVersion,
		Fset: r.program.Fset, Types: pkg.Types, Info: pkg.Info, reader: r,
	}
	files := map[*source.File]*File{}
	for _, file := range pkg.Files {
		if file.Stubs {
			files[file] = &File{Path: file.Path, Syntax: file.Syntax, Constraint: file.Constraint, Imports: r.imports(file, nil)}
			out.Files = append(out.Files, files[file])
		}
	}
	repeated := r.repeatedMeasures(own)
	described := map[*function]*Func{}
	for _, f := range own {
		fn := r.describe(f, files[f.File])
		described[f] = fn
		switch {
		case f.Stub && fn.File != nil:
			fn.File.Stubs = append(fn.File.Stubs, fn)
		case repeated[f.term]:
			fn.File.Measures = append(fn.File.Measures, fn)
		}
		if !f.Stub {
			out.Helpers = append(out.Helpers, fn)
		}
	}
	for _, stub := range stubs {
		out.Stubs = append(out.Stubs, described[stub])
	}
	for _, stray := range pkg.Strays {
		if !stray.Stub {
			out.Errors = append(out.Errors, stray.Error)
			continue
		}
		name := stray.Name[strings.Index(stray.Name, ".")+1:]
		out.Stubs = append(out.Stubs, &Func{Name: stray.Name, Term: &term.Func{Name: name, Pkg: pkg.Path, Pos: stray.Error.Pos, Invalid: stray.Error}})
	}
	out.Errors = append(out.Errors, asErrors(r.unreported(own))...)
	return out
}

// unreported lists the errors of the package's files and types that have made none of own invalid.
func (r *reader) unreported(own []*function) []*diag.Error {
	errs := slices.Clone(r.home.Errors)
	for _, file := range r.home.Files {
		errs = append(errs, file.Errors...)
	}
	for _, s := range r.home.Structs {
		errs = append(errs, s.Errors...)
	}
	for _, d := range r.types.Decls() {
		if pkg, s := r.types.Annotated(d); pkg == r.home && s != nil {
			errs = append(errs, r.typeErrors[d]...)
		}
	}
	seen := map[diag.Error]bool{}
	for _, f := range own {
		for _, err := range f.faults {
			seen[*err] = true
		}
	}
	return slices.DeleteFunc(errs, func(err *diag.Error) bool {
		old := seen[*err]
		seen[*err] = true
		return old
	})
}

// repeatedMeasures finds the measures in stub files that ordinary builds need: those with a bound, and those that they call.
func (r *reader) repeatedMeasures(own []*function) map[*term.Func]bool {
	repeated := map[*term.Func]bool{}
	var add func(f *function)
	add = func(f *function) {
		if f.term.Measure && f.File.Stubs && !repeated[f.term] {
			repeated[f.term] = true
			for _, callee := range f.term.Calls {
				add(r.byTerm[callee])
			}
		}
	}
	for _, f := range own {
		if f.term.Bound != nil {
			add(f)
		}
	}
	return repeated
}

func (r *reader) describe(f *function, file *File) *Func {
	decl := f.Decl
	out := &Func{
		Name: f.Name, Term: f.term, File: file, Syntax: decl, Object: f.object, types: r.types,
		Signature: textOf(f.File, decl.Pos(), decl.Type.End()),
		Source:    textOf(f.File, decl.Pos(), decl.End()),
	}
	for _, d := range f.Directives {
		out.Directives = append(out.Directives, d.String())
	}
	if decl.Doc != nil {
		for _, c := range decl.Doc.List {
			if !strings.HasPrefix(c.Text, "//"+source.Tag+":") {
				out.Doc = append(out.Doc, strings.TrimRight(c.Text, " \t"))
			}
		}
	}
	for len(out.Doc) > 0 && out.Doc[len(out.Doc)-1] == "//" {
		out.Doc = out.Doc[:len(out.Doc)-1]
	}
	if f.object != nil {
		out.spelled = r.types.Spellings(f.object.Signature())
	}
	if file != nil {
		out.Imports = r.imports(f.File, decl)
	}
	return out
}

func textOf(file *source.File, from, to token.Pos) string {
	start := file.Syntax.FileStart
	return string(bytes.ReplaceAll(file.Text[from-start:to-start], []byte("\r\n"), []byte("\n")))
}

// imports lists those of file that decl mentions, or all of them if decl is nil.
func (r *reader) imports(file *source.File, decl *ast.FuncDecl) []Import {
	var out []Import
	for _, spec := range file.Syntax.Imports {
		name := r.home.Info.PkgNameOf(spec)
		if name == nil || decl != nil && !r.mentions(decl, name) {
			continue
		}
		imp := Import{Name: name.Imported().Name()}
		imp.Path, _ = strconv.Unquote(spec.Path.Value) // the parser has checked it
		if spec.Name != nil {
			imp.Renamed = spec.Name.Name
		}
		out = append(out, imp)
	}
	return out
}

func (r *reader) mentions(decl *ast.FuncDecl, name *types.PkgName) bool {
	for n := range ast.Preorder(decl) {
		if id, ok := n.(*ast.Ident); ok {
			if obj := r.home.Info.Uses[id]; obj == name || obj != nil && name.Name() == "." && obj.Parent() == name.Imported().Scope() {
				return true
			}
		}
	}
	return false
}
