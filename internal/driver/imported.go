package driver

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// importedAssumptions names the stubs of other packages that the code of s reaches, and that rest
// on an assumed helper. That helper may be out of sight from here, so they count as assumed themselves.
func (s *stub) importedAssumptions(called []*term.Func) []string {
	return s.namesOf(slices.DeleteFunc(reach(called), func(f *term.Func) bool {
		return f.Uses == nil || f.Pkg == s.fn.Term.Pkg || !s.plan.assumesAny(f)
	}))
}

// assumesAny reports whether the body of an imported stub rests on an assumed helper, as of this run or else of its output.
func (p *plan) assumesAny(imported *term.Func) bool {
	for _, earlier := range p.earlier {
		for _, s := range earlier.stubs {
			if s.fn.Term.Pkg == imported.Pkg && s.fn.Name == imported.FullName() {
				return len(s.notes.Assumes) > 0
			}
		}
	}
	written := open(outputPath(imported.Pos.Filename)).split(nil).find(imported.FullName())
	return written != nil && len(written.stamp.Assumes) > 0
}
