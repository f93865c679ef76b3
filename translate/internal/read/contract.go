package read

// This file translates signatures, contracts and invariants.

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/refine"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

const resultName = "result"

func (r *reader) signature(f *function) {
	f.errs = slices.Concat(f.Errors, f.pkg.ErrorsIn(f.Decl.Type))
	if f.Stub {
		f.errs = append(f.errs, f.File.Errors...)
	}
	if f.object == nil || f.object.Signature() == nil {
		r.errorf(f, f.Decl.Name, "%s could not be type-checked", f.Name)
		f.object = nil
		return
	}
	sig := f.object.Signature()
	f.errs = append(f.errs, r.flawsOf(sig)...)
	f.term.TypeParams, f.term.Variadic = r.types.TypeParams(sig), sig.Variadic()
	if first, second := r.types.Merged(sig); f.Stub && first != nil {
		r.errorf(f, f.Decl.Name, "stub %s cannot tell %s from %s, as both are slices of the same element: use one type parameter for the two", f.Name, first, second)
	}
	broken := false
	translate := func(v *types.Var) *term.Var {
		if typemap.Broken(v.Type()) && !broken {
			broken = true
			if len(f.pkg.ErrorsIn(f.Decl.Type)) == 0 {
				f.errs = append(f.errs, r.program.Errorf(v.Pos(), "this type is not known: it comes from C, or from a package that does not load (go build says why)"))
			}
		}
		return &term.Var{Name: v.Name(), Type: r.types.Of(v.Type())}
	}
	for _, p := range typemap.Params(sig) {
		f.term.Params = append(f.term.Params, translate(p))
	}
	for result := range sig.Results().Variables() {
		f.term.Results = append(f.term.Results, translate(result))
	}
	if results := f.term.Results; len(results) == 1 && (results[0].Name == "" || results[0].Name == "_") {
		results[0].Name = resultName
	}
	switch n := len(f.term.Results); {
	case broken:
		f.object = nil
	case f.term.Measure && n != 1:
		r.errorf(f, f.Decl.Name, "measure %s must have exactly one result", f.Name)
	case f.Stub && n == 0:
		r.errorf(f, f.Decl.Name, "stub %s has no result, and generated code changes no argument: make it return what it computes", f.Name)
	}
}

func (r *reader) contract(f *function) {
	before := refine.Scope{
		Types: r.types, Measure: r.measureOf, Package: f.pkg, File: f.File, Inside: f.Decl.Type.End() - 1,
		Vars: f.term.Params, Withheld: map[string]string{},
	}
	for _, result := range f.term.Results {
		before.Withheld[result.Name] = result.Name + " is a result, and only ensures can speak of results"
	}
	after := resultScope(before, f.term)
	for _, d := range f.Directives {
		switch d.Kind {
		case source.Requires:
			f.term.Requires = r.clause(f.term.Requires, before, d, &f.errs)
		case source.Ensures:
			f.term.Ensures = r.clause(f.term.Ensures, after, d, &f.errs)
		case source.Size:
			for _, c := range r.clause(nil, before, d, &f.errs) {
				f.term.Size = c.Expr
			}
		}
	}
	if f.term.Bound != nil && f.Find(source.Size) == nil {
		f.term.Size = r.defaultSize(f)
	}
}

// resultScope adds the results of fn to scope.
func resultScope(scope refine.Scope, fn *term.Func) refine.Scope {
	scope.Vars, scope.Withheld = slices.Concat(fn.Params, fn.Results), map[string]string{}
	isResult := func(v *term.Var) bool { return v.Name == resultName }
	switch n := len(fn.Results); {
	case slices.ContainsFunc(fn.Params, isResult) && slices.ContainsFunc(fn.Results, isResult):
		scope.Vars = slices.DeleteFunc(scope.Vars, isResult)
		scope.Withheld[resultName] = "result could be the parameter or the result: rename the one, or name the other"
	case n == 0:
		scope.Withheld[resultName] = fn.Name + " has no result"
	case fn.Results[0].Name == "":
		scope.Withheld[resultName] = "several results need names: name them in the signature, as in (value T, ok bool), and use those names"
	default:
		names := make([]string, n)
		for i, result := range fn.Results {
			names[i] = result.Name
		}
		scope.Withheld[resultName] = fmt.Sprintf("only a lone unnamed result is called result: write %s", strings.Join(names, " or "))
	}
	return scope
}

// clause appends the translation of d to clauses, or its errors to errs.
func (r *reader) clause(clauses []term.Clause, scope refine.Scope, d source.Directive, errs *[]*diag.Error) []term.Clause {
	e, faults := refine.Translate(scope, d)
	if e == nil {
		if len(faults) == 0 {
			faults = append(faults, r.program.Errorf(d.ArgsPos, "this expression cannot be read"))
		}
		*errs = append(*errs, faults...)
		return clauses
	}
	return append(clauses, term.Clause{Expr: e, Text: d.Args, Pos: r.program.Fset.Position(d.ArgsPos)})
}

// defaultSize is the sum of len over the collection parameters.
func (r *reader) defaultSize(f *function) *term.Expr {
	bound := f.Find(source.Bound)
	var size *term.Expr
	for _, p := range f.term.Params {
		switch {
		case p.Type.IsCollection() && size == nil:
			size = term.Len(term.Ref(p))
		case p.Type.IsCollection():
			size = term.Binary(term.OpAdd, size, term.Len(term.Ref(p)))
		case p.Type.IsLinked() && bound.Bound != (term.Bound{}):
			f.errs = append(f.errs, r.program.Errorf(bound.ArgsPos,
				"the default size needs len(%s), but it is not clear which field of %s holds its elements: put //synplexity:element FIELD on the type, or give a size",
				p, p.Type.Decl.Name))
		}
	}
	if size == nil {
		size = term.Zero(term.Int)
	}
	size.Walk(func(part *term.Expr) bool {
		part.Pos = r.program.Fset.Position(bound.ArgsPos)
		return true
	})
	return size
}

func (r *reader) checkMeasure(f *function, body *term.Expr) {
	body.Has(func(e *term.Expr) bool {
		if e.Op == term.OpUnknown {
			f.errs = append(f.errs, diag.Errorf(e.Pos, "measure %s must be pure Go that the tool can read, and this is %s", f.Name, e.Text))
		}
		return e.Op == term.OpUnknown
	})
	for _, callee := range f.term.Calls {
		if r.byTerm[callee].Stub {
			r.errorf(f, f.Decl.Name, "measure %s calls the stub %s, which has no body to give it a meaning", f.Name, callee.Name)
		}
	}
}

// completeType translates the directives of d, and declares the measures that may be about it.
func (r *reader) completeType(d *term.Decl) {
	pkg, s := r.types.Annotated(d)
	if d.Kind == term.KindStruct && d.Pointer(d.TypeParams...).IsLinked() {
		for _, fn := range pkg.Funcs {
			if fn.Checked && fn.Find(source.Measure) != nil {
				r.declare(pkg, fn)
			}
		}
	}
	var errs []*diag.Error
	if spec := specOf(pkg, r.types.Name(d)); spec != nil {
		errs = pkg.ErrorsIn(spec)
	}
	errs = append(errs, r.flawsOf(r.types.Name(d).Type())...)
	if s != nil {
		scope := refine.Scope{Types: r.types, Measure: r.measureOf, Package: pkg, File: s.File, Inside: s.Spec.Type.Pos(), Vars: d.Fields}
		for _, directive := range s.Directives {
			switch {
			case d.Kind != term.KindStruct:
			case directive.Kind == source.Invariant:
				d.Invariants = r.clause(d.Invariants, scope, directive, &errs)
			case directive.Kind == source.Element && d.Element < 0:
				errs = append(errs, r.elementError(d, directive.Words[0]))
			}
		}
	}
	r.typeErrors[d] = errs
}

func specOf(pkg *source.Package, name *types.TypeName) *ast.TypeSpec {
	if len(pkg.TypeErrors) == 0 || pkg.Standard {
		return nil
	}
	for _, file := range pkg.Files {
		for _, decl := range file.Syntax.Decls {
			if decl, ok := decl.(*ast.GenDecl); ok && decl.Pos() <= name.Pos() && name.Pos() < decl.End() {
				for _, spec := range decl.Specs {
					if spec, ok := spec.(*ast.TypeSpec); ok && spec.Name.Pos() == name.Pos() {
						return spec
					}
				}
			}
		}
	}
	return nil
}

func (r *reader) elementError(d *term.Decl, word source.Word) *diag.Error {
	var names []string
	for _, f := range d.Fields {
		names = append(names, f.Name)
	}
	switch {
	case !d.Pointer(d.TypeParams...).IsLinked():
		return r.program.Errorf(word.Pos, "%s is not a linked type, since no field has the type *%s: drop this directive", d.Name, d.Name)
	case slices.Contains(names, word.Text):
		return r.program.Errorf(word.Pos, "%s is a link, so it cannot hold the elements", word.Text)
	}
	return r.program.Errorf(word.Pos, "%s has no field %s%s", d.Name, word.Text, source.Suggest(word.Text, names))
}

// attachMeasures gives each linked type the integer measures whose one parameter it is.
func (r *reader) attachMeasures() {
	for _, f := range r.order {
		if m := f.term; m.Measure && m.Invalid == nil && len(m.Params) == 1 && m.Params[0].Type.IsLinked() && m.ResultType().Kind == term.KindInt {
			d := m.Params[0].Type.Decl
			d.Measures = append(d.Measures, m)
		}
	}
}
