package gocode

import (
	"go/types"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
	"github.com/synplexity-gen/synplexity/translate/internal/loops"
	"github.com/synplexity-gen/synplexity/translate/internal/read"
)

// Section is the part of a generated file that belongs to one stub.
type Section struct {
	Text    string // the function and then its invented helpers, with no final line end
	Imports []Import
	Helpers []string // the names of those helpers
}

// Render spells the solution of stub. Its helpers take no name that is in taken.
func Render(pkg *read.Package, stub *read.Func, sol *outcome.Solution, taken []string) (Section, error) {
	s := NewScope(pkg, stub.File)
	s.GoType = stub.GoType
	main, helpers := sol.Definitions[0], sol.Definitions[1:]
	body, merged := inlined(sol, s.Style(main.Func))
	if body == nil {
		body = loops.Lower(main.Func, s.Style(main.Func))
	} else {
		helpers = slices.DeleteFunc(slices.Clone(helpers), func(d outcome.Definition) bool { return d == merged })
	}
	var section Section
	if len(helpers) > 0 {
		taken = slices.Concat(taken, pkg.Taken())
	}
	for _, helper := range helpers {
		name := unique([]string{helperName(stub, helper.Func)}, func(name string) bool {
			return slices.Contains(taken, name) || slices.Contains(section.Helpers, name) || types.Universe.Lookup(name) != nil
		})
		section.Helpers = append(section.Helpers, name)
		s.nameHelper(sol, helper.Func, name)
	}

	notes := slices.Concat(s.proofNotes(main), s.proofNotes(merged))
	decls := []jen.Code{Commented(s.stubComment(stub, sol, notes), s.Implement(stub, main.Func, body).Code)}
	for _, helper := range helpers {
		spelled := s.Declare(helper.Func, loops.Lower(helper.Func, s.Style(helper.Func)))
		decls = append(decls, Commented(s.helperComment(helper, spelled.Names), spelled.Code))
	}
	text, err := s.Format(decls...)
	section.Text, section.Imports = text, s.Imports()
	return section, err
}

// inlined gives the statements of a stub that only calls an invented helper, with that helper's
// loop in place of the call, and the helper. It gives nil if the helper is to stay a function.
func inlined(sol *outcome.Solution, style flow.Style) ([]flow.Stmt, outcome.Definition) {
	site := sol.Definitions[0].Func.Body
	callsIt := func(e *term.Expr) bool {
		return e.Has(func(part *term.Expr) bool {
			return part.Op == term.OpCall && part.Func.Purpose != "" && part.Func.Name == site.Func.Name
		})
	}
	if site.Op != term.OpCall || site.Func.Purpose == "" || slices.ContainsFunc(site.Args, callsIt) {
		return nil, outcome.Definition{}
	}
	var helper outcome.Definition
	for _, def := range sol.Definitions[1:] {
		if def.Func.Name == site.Func.Name {
			helper = def
		} else if callsIt(def.Func.Body) {
			return nil, outcome.Definition{}
		}
	}
	// A note on overflow must not name a function that the file lacks.
	if helper.Proof != nil && slices.ContainsFunc(helper.Proof.Overflows, callsIt) {
		return nil, outcome.Definition{}
	}
	if body := loops.Inline(sol.Definitions[0].Func, helper.Func, style); body != nil {
		return body, helper
	}
	return nil, outcome.Definition{}
}

// nameHelper names helper, and the bodiless copy of it that other definitions may call.
func (s *Scope) nameHelper(sol *outcome.Solution, helper *term.Func, name string) {
	s.Renamed[helper] = name
	for _, def := range sol.Definitions {
		def.Func.Body.Walk(func(e *term.Expr) bool {
			if e.Op == term.OpCall && e.Func.Purpose != "" && e.Func.Name == helper.Name && s.Renamed[e.Func] == "" &&
				!slices.ContainsFunc(sol.Definitions, func(d outcome.Definition) bool { return d.Func == e.Func }) {
				s.Renamed[e.Func] = name
			}
			return true
		})
	}
}

// helperName starts with the name of the stub, so that the helpers of different stubs seldom need a number.
func helperName(stub *read.Func, helper *term.Func) string {
	receiver, _, isMethod := strings.Cut(stub.Name, ".")
	owner, role := flow.Export(stub.Term.Name), flow.Export(helper.Name)
	if !strings.Contains(role, owner) || role == owner {
		role = owner + role
	}
	if isMethod {
		role = receiver + role
	}
	return flow.Unexport(role)
}
