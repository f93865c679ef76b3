// Package read translates a package's functions with directives, and all that they need, into terms.
package read

import (
	"go/ast"
	"go/types"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/body"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

// reader is the state of one translation.
type reader struct {
	home    *source.Package
	program *source.Program
	types   *typemap.Table
	makers  *body.Makers

	indexed map[*source.Package]bool
	decls   map[*types.Func]*source.Func
	funcs   map[*source.Func]*function
	byTerm  map[*term.Func]*function
	order   []*function

	typeErrors map[*term.Decl][]*diag.Error
	flawed     map[types.Object][]*diag.Error // the types whose directives are wrong as written
	values     map[types.Object]ast.Node      // the declarations of package variables
}

// function is a function that is being translated.
type function struct {
	*source.Func
	pkg    *source.Package
	object *types.Func // nil if its declaration has errors
	term   *term.Func
	errs   []*diag.Error // its own
	faults []*diag.Error // those that make it invalid
}

// Read translates the functions of pkg that have directives, and all that they need.
func Read(pkg *source.Package) *Package {
	r := &reader{
		home: pkg, program: pkg.Program, types: typemap.New(pkg),
		indexed: map[*source.Package]bool{}, decls: map[*types.Func]*source.Func{}, values: map[types.Object]ast.Node{},
		funcs: map[*source.Func]*function{}, byTerm: map[*term.Func]*function{}, typeErrors: map[*term.Decl][]*diag.Error{},
	}
	r.makers, r.flawed = body.NewMakers(r.source), flawedTypes(pkg.Program)
	var own []*function
	for _, fn := range pkg.Funcs {
		if fn.Annotated() && fn.Checked {
			own = append(own, r.declare(pkg, fn))
		}
	}
	for _, s := range pkg.Structs {
		if obj := pkg.Info.Defs[s.Spec.Name]; obj != nil {
			r.types.Of(obj.Type())
		}
	}
	r.listedOffers(own)
	r.complete()
	r.addTranslatedCalls()
	r.spreadFaults()
	stubs := r.settleOffers(own)
	r.dropFaultyBodies()
	r.attachMeasures()
	return r.assemble(own, stubs)
}

// source returns the declaration of obj and its package, or nil if its body was not loaded.
func (r *reader) source(obj *types.Func) (*source.Package, *source.Func) {
	pkg := r.program.Packages[obj.Pkg()]
	if pkg == nil || pkg.Standard {
		return nil, nil
	}
	r.index(pkg)
	return pkg, r.decls[obj]
}

func (r *reader) index(pkg *source.Package) {
	if r.indexed[pkg] {
		return
	}
	r.indexed[pkg] = true
	for _, fn := range pkg.Funcs {
		if fn.Checked {
			r.decls[pkg.Object(fn)] = fn
		}
	}
	for _, file := range pkg.Files {
		for _, decl := range file.Syntax.Decls {
			if decl, ok := decl.(*ast.GenDecl); ok {
				for _, spec := range decl.Specs {
					if spec, ok := spec.(*ast.ValueSpec); ok {
						for _, name := range spec.Names {
							r.values[pkg.Info.Defs[name]] = spec
						}
					}
				}
			}
		}
	}
}

func (r *reader) funcOf(obj *types.Func) *term.Func {
	if pkg, fn := r.source(obj); fn != nil {
		return r.declare(pkg, fn).term
	}
	return nil
}

func (r *reader) measureOf(obj *types.Func) *term.Func {
	if pkg, fn := r.source(obj); fn != nil && (fn.Find(source.Measure) != nil || len(fn.Errors) > 0 && len(fn.Directives) == 0) {
		return r.declare(pkg, fn).term
	}
	return nil
}

// declare translates the signature of decl, once, and leaves the rest to complete.
func (r *reader) declare(pkg *source.Package, decl *source.Func) *function {
	if known := r.funcs[decl]; known != nil {
		return known
	}
	f := &function{Func: decl, pkg: pkg, object: pkg.Object(decl), term: &term.Func{
		Name: decl.Decl.Name.Name, Pkg: pkg.Path, Pos: r.program.Fset.Position(decl.Decl.Name.Pos()),
		Method:       decl.Decl.Recv != nil,
		Measure:      decl.Find(source.Measure) != nil,
		Trusted:      decl.Find(source.Trusted) != nil,
		Nonrecursive: decl.Find(source.Nonrecursive) != nil,
	}}
	r.funcs[decl], r.byTerm[f.term] = f, f
	r.order = append(r.order, f)
	if bound := decl.Find(source.Bound); bound != nil {
		f.term.Bound = &bound.Bound
	}
	if decl.Stub {
		f.term.Uses = &term.Uses{Unseen: pkg != r.home && mayCall(decl)}
	}
	r.signature(f)
	return f
}

// complete translates contracts, bodies and invariants, until they need nothing more.
func (r *reader) complete() {
	for funcs, decls := 0, 0; funcs < len(r.order) || decls < len(r.types.Decls()); {
		if decls < len(r.types.Decls()) {
			r.completeType(r.types.Decls()[decls])
			decls++
			continue
		}
		f := r.order[funcs]
		funcs++
		if f.object == nil {
			continue
		}
		r.contract(f)
		if !f.Stub {
			f.term.Calls = r.reached(f)
			f.term.Body = r.body(f)
		}
	}
}

func (r *reader) body(f *function) *term.Expr {
	if errs := f.pkg.ErrorsIn(f.Decl); len(errs) > 0 {
		if f.Annotated() {
			f.errs = append(f.errs, errs...)
		}
		return unknownBody(f, "a body with a type error: "+errs[0].Error())
	}
	if errs := r.flawsIn(f.pkg, f.Decl.Body); len(errs) > 0 {
		if f.Annotated() {
			f.errs = append(f.errs, errs...)
		}
		return unknownBody(f, "a body that needs something with an error: "+errs[0].Error())
	}
	e := body.Translate(body.Context{Types: r.types, Func: r.funcOf, Sentinel: r.isSentinel, Makers: r.makers, Package: f.pkg}, f.Func, f.term)
	if f.term.Measure {
		r.checkMeasure(f, e)
	}
	return e
}

func unknownBody(f *function, why string) *term.Expr {
	return &term.Expr{Op: term.OpUnknown, Type: f.term.ResultType(), Text: why, Pos: f.term.Pos}
}

func (r *reader) errorf(f *function, at ast.Node, format string, args ...any) {
	f.errs = append(f.errs, r.program.Errorf(at.Pos(), format, args...))
}
