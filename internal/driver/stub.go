package driver

import (
	"cmp"
	"fmt"
	"go/token"
	"go/types"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/core"
	"github.com/synplexity-gen/synplexity/internal/fingerprint"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/report"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate"
)

// stub is one stub on its way through generating or checking.
type stub struct {
	fn     *translate.Func
	plan   *plan
	result report.Result

	old      *section          // what the output holds for it, if anything
	solution *outcome.Solution // set once a body has been proved in this run
	reproved bool              // whether that body is the old one
	notes    fingerprint.Notes // of solution, or else of old
	next     *section          // what the output is to hold
}

func (s *stub) failed() bool { return s.result.Fault != nil }

func (s *stub) fail(status outcome.Status, err error) {
	if !s.failed() {
		s.result.Status, s.result.Fault = status, err
	}
}

// edited reports whether the old code differs from what its stamp was made for.
func (s *stub) edited() bool {
	return s.old != nil && s.old.stamp.Body != bodyHash(s.old.stamp.Notes, s.old.Section)
}

// outdated says why a body must be searched for, and is empty if the old one will do.
func (s *stub) outdated(strict bool) string {
	switch {
	case s.old == nil:
		return "it is missing from"
	case s.edited():
		return "it was edited in"
	case s.old.stamp.Inputs != s.inputsHash(s.old.stamp.Notes, s.old.Section):
		return "its signature, its directives or something that its proof rests on has changed since it was written to"
	case strict && s.old.stamp.Overflow:
		return "-strict refuses an operation that may overflow in"
	}
	return ""
}

// underOldRules reports whether the old body was proved by rules that have since been mended.
func (s *stub) underOldRules() bool { return s.old.stamp.Rules < fingerprint.Rules }

// stamped returns code as a section with the stamp that it has today.
func (s *stub) stamped(code translate.Section) *section {
	stamp := fingerprint.Stamp{
		Rules: fingerprint.Rules, Inputs: s.inputsHash(s.notes, code), Body: bodyHash(s.notes, code), Notes: s.notes,
	}
	code.Text = stamp.Apply(code.Text)
	return &section{Section: code, name: s.fn.Name, stamp: stamp}
}

func bodyHash(notes fingerprint.Notes, code translate.Section) string {
	var paths []string
	for _, imported := range importsUsed(code) {
		paths = append(paths, fmt.Sprintf("%q", imported.Path))
	}
	slices.Sort(paths)
	return fingerprint.Body(notes, append(paths, code.Text)...)
}

func importName(imported translate.Import) string {
	return cmp.Or(imported.Name, path.Base(imported.Path))
}

func importsUsed(code translate.Section) []translate.Import {
	mentioned := func(imported translate.Import) bool { return strings.Contains(code.Text, importName(imported)) }
	if !slices.ContainsFunc(code.Imports, mentioned) {
		return nil
	}
	tokens := " " + strings.Join(slices.Collect(fingerprint.Tokens(code.Text)), " ")
	return slices.DeleteFunc(slices.Clone(code.Imports), func(imported translate.Import) bool {
		return !strings.Contains(tokens, " "+importName(imported)+" . ")
	})
}

// inputsHash covers all that the proof of code rests on, and all that gives code its meaning.
func (s *stub) inputsHash(notes fingerprint.Notes, code translate.Section) string {
	called := s.named(notes.Calls, s.offered())
	parts := []string{fingerprint.Contract(s.fn.Term, called, sourceOf)}
	parts = slices.AppendSeq(parts, fingerprint.Tokens(s.fn.Signature))
	for _, callee := range s.plan.stubsReached(called) {
		parts = append(parts, callee.notes.Assumes...)
		for _, liberty := range core.Liberties(callee.asWritten(map[*stub]*term.Func{})) {
			parts = append(parts, callee.fn.Name+" "+liberty)
		}
	}
	return fingerprint.Hash(slices.Concat(parts, s.importedAssumptions(called), s.clashes(notes, code))...)
}

// asWritten is the stub with only the functions on offer that its code calls, so that a new helper in its package changes nothing.
func (s *stub) asWritten(made map[*stub]*term.Func) *term.Func {
	if made[s] == nil {
		narrowed := *s.fn.Term
		narrowed.Uses, made[s] = &term.Uses{}, &narrowed
		for _, f := range s.called() {
			if callee := s.plan.byTerm[f]; callee != nil {
				f = callee.asWritten(made)
			}
			narrowed.Uses.Funcs = append(narrowed.Uses.Funcs, f)
		}
	}
	return made[s]
}

// clashes lists the names that code needs for itself or from the language, but that the package declares.
func (s *stub) clashes(notes fingerprint.Notes, code translate.Section) []string {
	names := slices.Clone(notes.Adds)
	for name := range fingerprint.Tokens(code.Text) {
		if types.Universe.Lookup(name) != nil && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	names = slices.DeleteFunc(names, func(name string) bool { return !slices.Contains(s.plan.taken(), name) })
	slices.Sort(names)
	return names
}

func (s *stub) offered() []*term.Func {
	if s.fn.Term.Uses == nil {
		return nil
	}
	return s.fn.Term.Uses.Funcs
}

// called lists the helpers and stubs that the code of s calls.
func (s *stub) called() []*term.Func { return s.named(s.notes.Calls, s.offered()) }

// nameOf is what the notes of s call f.
func (s *stub) nameOf(f *term.Func) string {
	if f.Pkg == s.fn.Term.Pkg {
		return f.FullName()
	}
	return path.Base(f.Pkg) + "." + f.FullName()
}

func (s *stub) namesOf(funcs []*term.Func) []string {
	var names []string
	for _, f := range funcs {
		names = append(names, s.nameOf(f))
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (s *stub) named(names []string, among []*term.Func) []*term.Func {
	var funcs []*term.Func
	for _, f := range among {
		if len(names) > 0 && slices.Contains(names, s.nameOf(f)) {
			funcs = append(funcs, f)
		}
	}
	return funcs
}

// accept takes a freshly found solution for s.
func (s *stub) accept(solution *outcome.Solution) {
	s.solution, s.reproved = solution, false
	s.notes = fingerprint.Notes{Assumes: s.namesOf(solution.Assumed)}
	var called []*term.Func
	for _, d := range solution.Definitions {
		s.notes.Overflow = s.notes.Overflow || len(d.Proof.Overflows) > 0
		d.Func.Body.Walk(func(e *term.Expr) bool {
			if e.Op == term.OpCall && slices.Contains(s.offered(), e.Func) {
				called = append(called, e.Func)
			}
			return true
		})
	}
	s.notes.Calls = s.namesOf(called)
}

// reach lists roots and every function that their bodies or contracts may call. It does not look into stubs' bodies.
func reach(roots []*term.Func) []*term.Func {
	var found []*term.Func
	seen := map[*term.Func]bool{}
	var visit func(*term.Func)
	visit = func(f *term.Func) {
		if seen[f] {
			return
		}
		seen[f] = true
		found = append(found, f)
		for _, callee := range f.Calls {
			visit(callee)
		}
		for _, clause := range slices.Concat(f.Requires, f.Ensures) {
			clause.Expr.Walk(func(e *term.Expr) bool {
				if e.Op == term.OpCall {
					visit(e.Func)
				}
				return true
			})
		}
	}
	for _, root := range roots {
		visit(root)
	}
	return found
}

// restsOn lists every function that the code or contract of s needs, through other stubs too.
func (s *stub) restsOn() []*term.Func {
	funcs := reach(append(s.called(), s.fn.Term))
	for {
		grown := slices.Clone(funcs)
		for _, callee := range s.plan.stubsReached(funcs) {
			grown = append(grown, callee.called()...)
		}
		if grown = reach(grown); len(grown) == len(funcs) {
			return funcs
		}
		funcs = grown
	}
}

// sourceOf returns the Go text of a hand-written function.
func sourceOf(f *term.Func) string {
	text, err := os.ReadFile(f.Pos.Filename)
	if err != nil {
		return ""
	}
	file := &output{text: string(text), fset: token.NewFileSet()}
	if file.syntax, err = parseGo(file.fset, f.Pos.Filename, text); err != nil {
		return file.text
	}
	for _, decl := range file.syntax.Decls {
		if name, source := file.declaration(decl); name == f.FullName() {
			return source
		}
	}
	return ""
}
