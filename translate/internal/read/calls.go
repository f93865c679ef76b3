package read

// This file finds what a body may call, from its syntax, so that parts with no translation count too.

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// reach is a search for the functions with directives that a body may call.
type reach struct {
	r     *reader
	seen  map[ast.Node]bool
	found []*term.Func
}

// reached lists the functions with directives that f may call, directly or through
// plain functions, interfaces and the initial values of package variables.
func (r *reader) reached(f *function) []*term.Func {
	s := &reach{r: r, seen: map[ast.Node]bool{}}
	if f.Decl.Body != nil {
		s.code(f.pkg, f.Decl.Body)
	}
	r.checkVisible(f, s.found)
	return s.found
}

func (s *reach) code(pkg *source.Package, code ast.Node) {
	if s.seen[code] {
		return
	}
	s.seen[code] = true
	for n := range ast.Preorder(code) {
		id, ok := n.(*ast.Ident)
		if !ok {
			continue
		}
		switch obj := pkg.Info.Uses[id].(type) {
		case *types.Func:
			if recv := obj.Signature().Recv(); recv != nil && types.IsInterface(recv.Type()) {
				s.methods(obj.Name(), s.r.home, pkg, s.r.program.Packages[obj.Pkg()])
			} else {
				s.function(s.r.source(obj.Origin()))
			}
		case *types.Var:
			if home := s.r.program.Packages[obj.Pkg()]; obj.Kind() == types.PackageVar && home != nil && !home.Standard {
				if s.r.index(home); s.r.values[obj] != nil {
					s.code(home, s.r.values[obj])
				}
			}
		}
	}
}

// methods reaches every method called name in pkgs, since any may be behind an interface.
func (s *reach) methods(name string, pkgs ...*source.Package) {
	for _, pkg := range pkgs {
		if pkg == nil {
			continue
		}
		for _, fn := range pkg.Funcs {
			if fn.Checked && fn.Decl.Recv != nil && fn.Decl.Name.Name == name {
				s.function(pkg, fn)
			}
		}
	}
}

func (s *reach) function(pkg *source.Package, fn *source.Func) {
	switch {
	case fn == nil || s.seen[fn.Decl]:
	case fn.Annotated():
		s.seen[fn.Decl] = true
		s.found = append(s.found, s.r.declare(pkg, fn).term)
	case fn.Decl.Body != nil:
		s.code(pkg, fn.Decl.Body)
	}
}

// addTranslatedCalls adds to each function's Calls what its term calls. The syntax can miss a
// case's method that a sealed interface gets from an interface of another package.
func (r *reader) addTranslatedCalls() {
	for _, f := range r.order {
		seen := map[*term.Func]bool{}
		var visit func(e *term.Expr) bool
		visit = func(e *term.Expr) bool {
			if e.Op != term.OpCall || seen[e.Func] {
				return true
			}
			seen[e.Func] = true
			switch callee := e.Func; {
			case !r.byTerm[callee].Annotated() && callee.Body != nil:
				callee.Body.Walk(visit)
			case r.byTerm[callee].Annotated() && !slices.Contains(f.term.Calls, callee):
				f.term.Calls = append(f.term.Calls, callee)
			}
			return true
		}
		if f.term.Body != nil {
			f.term.Body.Walk(visit)
		}
	}
}

// checkVisible refuses ordinary code that calls a measure which ordinary builds lack.
func (r *reader) checkVisible(f *function, callees []*term.Func) {
	if f.File.Stubs || !f.Annotated() {
		return
	}
	for _, callee := range callees {
		if m := r.byTerm[callee]; callee.Measure && callee.Bound == nil && m.File.Stubs {
			r.errorf(f, f.Decl.Name, "%s calls the measure %s, which is in a stub file and so vanishes from ordinary builds: move %s to an ordinary file",
				f.Name, m.Name, m.Name)
		}
	}
}
