package gocode

import (
	"cmp"
	"go/types"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
	"github.com/synplexity-gen/synplexity/translate/internal/read"
)

// Section is the part of a generated file that belongs to one stub.
type Section struct {
	Text      string // the function and then its invented helpers, with no final line end
	Imports   []Import
	Helpers   []string // the names of those helpers
	Overflows []string // the operations of Text that were not proved to fit
}

// Render spells the solution of stub. Its helpers take no name that is in taken.
func Render(pkg *read.Package, stub *read.Func, sol *outcome.Solution, taken []string) (Section, error) {
	s := NewScope(pkg, stub.File)
	s.GoType = stub.GoType
	parts := s.plan(sol)
	main, helpers := parts[0], parts[1:]
	var section Section
	if len(helpers) > 0 {
		taken = slices.Concat(taken, pkg.Taken())
	}
	for _, helper := range helpers {
		name := unique([]string{helperName(stub, helper.fn)}, func(name string) bool {
			return slices.Contains(taken, name) || slices.Contains(section.Helpers, name) || types.Universe.Lookup(name) != nil
		})
		section.Helpers, s.Renamed[helper.fn] = append(section.Helpers, name), name
	}

	s.renameInPurposes(parts)

	spelled := s.Implement(stub, main.fn, main.body)
	decls := []jen.Code{Commented(s.stubComment(stub, sol, main, spelled), spelled.Code)}
	section.Overflows = spelled.printer.overflows(main.proofs)
	for _, helper := range helpers {
		spelled := s.Declare(helper.fn, helper.body)
		section.Overflows = append(section.Overflows, spelled.printer.overflows(helper.proofs)...)
		decls = append(decls, Commented(s.helperComment(helper, spelled), spelled.Code))
	}
	text, err := s.Format(decls...)
	section.Text, section.Imports = text, s.Imports()
	return section, err
}

// renameInPurposes gives the helpers that a purpose speaks of, after "of", the names that a reader can find.
func (s *Scope) renameInPurposes(parts []*part) {
	names := map[string]string{}
	for _, p := range parts {
		final := cmp.Or(s.Renamed[p.fn], p.fn.Name)
		for _, name := range p.absorbed {
			names[name] = "a step of " + final
		}
		names[p.fn.Name] = final
	}
	for _, p := range parts[1:] {
		words := strings.Fields(p.fn.Purpose)
		for i := 1; i < len(words); i++ {
			if words[i-1] == "of" {
				words[i] = cmp.Or(names[words[i]], words[i])
			}
		}
		p.fn.Purpose = strings.Join(words, " ")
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
