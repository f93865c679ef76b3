package annotate

// This file attaches directives to declarations, and checks that each is in its place.

import (
	"go/ast"
	"go/token"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
)

// finder searches one file.
type finder struct {
	pkg  *Package
	file *source.File
	fset *token.FileSet
	next int // the first comment group that is not dealt with
}

// find adds the functions of file, and its types with directives, to pkg.
func find(pkg *Package, file *source.File) {
	f := &finder{pkg: pkg, file: file, fset: pkg.Program.Fset}
	pkg.Errors = append(pkg.Errors, f.detached(file.Syntax.Name.End(), nil, misplaced)...)
	for _, decl := range file.Syntax.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			f.function(decl)
		case *ast.GenDecl:
			f.general(decl)
		}
	}
	pkg.Errors = append(pkg.Errors, f.detached(file.Syntax.FileEnd, nil, misplaced)...)
}

const misplaced = "this directive belongs to nothing: put it in the comment right above a function or a type"

func (f *finder) errorf(pos token.Pos, format string, args ...any) *diag.Error {
	return diag.Errorf(f.fset.Position(pos), format, args...)
}

// detached passes over the comments before end, and reports those besides doc that hold directives.
func (f *finder) detached(end token.Pos, doc *ast.CommentGroup, message string) []*diag.Error {
	var errs []*diag.Error
	for groups := f.file.Syntax.Comments; f.next < len(groups) && groups[f.next].Pos() < end; f.next++ {
		if group := groups[f.next]; group != doc {
			if i := slices.IndexFunc(group.List, isMeantAsDirective); i >= 0 {
				errs = append(errs, f.errorf(group.List[i].Pos(), "%s", message))
			}
		}
	}
	return errs
}

// annotation reads the directives of the declaration of name, and reports those that went astray above or inside it.
func (f *finder) annotation(name string, doc *ast.CommentGroup, decl ast.Node) source.Annotation {
	above := f.detached(decl.Pos(), doc, "a blank line parts this directive from "+name+": remove it, or start it with //")
	a := parseComments(f.fset, doc)
	a.Errors = slices.Concat(above, a.Errors, f.detached(decl.End(), nil, "this directive is inside "+name+": put it in the comment right above"))
	return a
}

func (f *finder) function(decl *ast.FuncDecl) {
	fn := &source.Func{File: f.file, Decl: decl, Name: decl.Name.Name}
	if receiver := source.Receiver(decl); receiver != "" {
		fn.Name = receiver + "." + fn.Name
	}
	fn.Annotation = f.annotation(fn.Name, decl.Doc, decl)
	f.pkg.Funcs = append(f.pkg.Funcs, fn)

	measure, trusted := fn.Find(source.Measure) != nil, fn.Find(source.Trusted) != nil
	fn.Stub = fn.Annotated() && isPlaceholder(decl.Body) && !measure && (f.file.Stubs || !trusted)
	switch at := decl.Name.Pos(); {
	case f.file.Stubs && !fn.Annotated() && isPlaceholder(decl.Body):
		f.spoil(at, "stub %s has no directives: give it at least //synplexity:bound, in the comment right above it", fn.Name)
	case f.file.Stubs && !fn.Stub && !measure && len(fn.Errors) > 0:
		f.file.Errors = append(f.file.Errors, fn.Errors...)
	case f.file.Stubs && !fn.Stub && !measure:
		f.spoil(at, "%s is in a stub file but is no stub: make its body panic(\"stub\"), or to keep the body, move it to a file without %q",
			fn.Name, tagLine)
	case fn.Stub && !f.file.Stubs:
		fn.Errors = append(fn.Errors, f.untagged(fn))
	}
	if fn.Annotated() {
		f.checkFunction(fn)
	}
}

func (f *finder) untagged(stub *source.Func) *diag.Error {
	if c := idleTagLine(f.file.Syntax); c != nil {
		return f.errorf(c.Pos(), "this line does not make a stub file: write exactly %q and a blank line, above the package clause", tagLine)
	}
	return f.errorf(stub.Decl.Name.Pos(), "stub %s is in an ordinary file: move it to a file that starts with %q and a blank line", stub.Name, tagLine)
}

func (f *finder) spoil(pos token.Pos, format string, args ...any) {
	f.file.Errors = append(f.file.Errors, f.errorf(pos, format, args...))
}

// isPlaceholder reports whether body is missing or a lone panic.
func isPlaceholder(body *ast.BlockStmt) bool {
	if body == nil || len(body.List) != 1 {
		return body == nil
	}
	stmt, ok := body.List[0].(*ast.ExprStmt)
	if !ok {
		return false
	}
	call, ok := stmt.X.(*ast.CallExpr)
	if !ok {
		return false
	}
	name, ok := call.Fun.(*ast.Ident)
	return ok && name.Name == "panic"
}

func (f *finder) checkFunction(fn *source.Func) {
	wellFormed := len(fn.Errors) == 0
	fault := func(pos token.Pos, format string, args ...any) {
		fn.Errors = append(fn.Errors, f.errorf(pos, format, args...))
	}
	measure := fn.Find(source.Measure) != nil
	for i, d := range fn.Directives {
		switch d.Kind {
		case source.Invariant, source.Element:
			fault(d.Pos, "%s belongs on a struct type, not on a function", d.Kind)
		case source.Size, source.Bound:
			if fn.Find(d.Kind) != &fn.Directives[i] {
				fault(d.Pos, "%s has a second %s: keep one", fn.Name, d.Kind)
			}
		case source.Trusted:
			if fn.Stub {
				fault(d.Pos, "a stub cannot be trusted: its body is always proved")
			}
		}
	}
	switch at := fn.Decl.Name.Pos(); {
	case measure && isPlaceholder(fn.Decl.Body):
		fault(at, "measure %s needs a real body, which says what it means", fn.Name)
	case wellFormed && !measure && fn.Find(source.Bound) == nil:
		fault(at, "%s has no bound, and no cost is ever assumed: add a line such as //synplexity:bound O(n)", fn.Name)
	case fn.Decl.Name.Name == "_" || fn.Name == "init":
		fault(at, "%s cannot be called, so it cannot have directives", fn.Name)
	}
}

func (f *finder) general(decl *ast.GenDecl) {
	if f.file.Stubs && decl.Tok != token.IMPORT {
		f.spoil(decl.Pos(), "this %s declaration would vanish from ordinary builds: move it to a file without %q", decl.Tok, tagLine)
	}
	if decl.Tok == token.TYPE && !decl.Lparen.IsValid() {
		f.typeSpec(decl.Specs[0].(*ast.TypeSpec), decl.Doc, decl)
		return
	}
	if decl.Tok == token.TYPE {
		// Above a group, a directive is charged to every type in it, so that none is used without.
		above := f.detached(decl.Lparen, nil, "this directive is above a group of types: put it right above the one that it is about")
		for _, spec := range decl.Specs {
			spec := spec.(*ast.TypeSpec)
			f.typeSpec(spec, spec.Doc, spec, above...)
		}
	}
	f.pkg.Errors = append(f.pkg.Errors, f.detached(decl.End(), nil, misplaced)...)
}

func (f *finder) typeSpec(spec *ast.TypeSpec, doc *ast.CommentGroup, decl ast.Node, errs ...*diag.Error) {
	s := &source.Struct{File: f.file, Spec: spec, Annotation: f.annotation(spec.Name.Name, doc, decl)}
	s.Errors = append(s.Errors, errs...)
	_, isStruct := spec.Type.(*ast.StructType)
	for i, d := range s.Directives {
		switch {
		case d.Kind != source.Invariant && d.Kind != source.Element:
			s.Errors = append(s.Errors, f.errorf(d.Pos, "%s belongs on a function; a type takes invariant and element", d.Kind))
		case !isStruct || spec.Assign.IsValid():
			s.Errors = append(s.Errors, f.errorf(d.Pos, "%s belongs on a type declared as a struct: wrap %s in one", d.Kind, spec.Name))
		case d.Kind == source.Element && s.Find(d.Kind) != &s.Directives[i]:
			s.Errors = append(s.Errors, f.errorf(d.Pos, "%s has a second element: keep one", spec.Name))
		}
	}
	if s.Annotated() {
		f.pkg.Structs = append(f.pkg.Structs, s)
	}
}
