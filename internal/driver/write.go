package driver

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/files"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/report"
	"github.com/synplexity-gen/synplexity/translate"
)

// write brings the generated files of p up to date, as far as its stubs succeeded.
func (r *run) write(p *plan) {
	p.render()
	held := p.heldBack()
	for _, f := range p.files {
		if !held[f] {
			r.writeFile(p, f)
			continue
		}
		for _, s := range f.stubs {
			if s.result.Status == outcome.Generated {
				s.result.Summary += fmt.Sprintf("; not written to %s yet", f.output.name())
			}
		}
	}
	r.report(p)
	for _, f := range p.files {
		if held[f] && slices.ContainsFunc(f.stubs, func(s *stub) bool { return s.result.Status == outcome.Generated }) {
			r.printer.Note("%s is not written until the faults above are mended", f.output.path)
		}
	}
	if len(p.pkg.Errors) == 0 && !slices.ContainsFunc(p.stubs, (*stub).failed) {
		r.removeOrphans(p)
	}
}

// render gives each stub that has not failed its section. It goes in source
// order, so that invented helpers get the same names on every run.
func (p *plan) render() {
	for _, s := range p.stubs {
		switch {
		case s.failed():
		case s.solution == nil:
			s.next, s.result.Status = s.old, outcome.Unchanged
		case s.reproved:
			s.next, s.result.Status = s.stamped(s.old.Section), outcome.Unchanged
		default:
			if err := guarded(s.render); err != nil {
				s.fail(outcome.Failed, err)
			}
		}
	}
	p.inherit()
}

func (s *stub) render() error {
	solution := *s.solution
	for _, inherited := range s.named(s.notes.Assumes, s.restsOn()) {
		if !slices.Contains(solution.Assumed, inherited) {
			solution.Assumed = append(slices.Clip(solution.Assumed), inherited)
		}
	}
	code, err := translate.Render(s.plan.pkg.Package, s.fn, &solution, s.plan.inventedBeside(s))
	if err != nil {
		return err
	}
	s.notes.Adds = code.Helpers
	s.next = s.stamped(code)
	s.result.Status, s.result.Summary = outcome.Generated, summary(solution.Definitions[0])
	s.result.Warnings = slices.Concat(solution.Warnings, overflowWarnings(code.Overflows))
	return nil
}

// inventedBeside lists the names that the invented helpers of the other stubs have, or may keep.
func (p *plan) inventedBeside(s *stub) []string {
	var taken []string
	for _, other := range p.stubs {
		switch {
		case other == s:
		case other.next != nil:
			taken = append(taken, other.next.stamp.Adds...)
		case other.old != nil:
			taken = append(taken, other.old.stamp.Adds...)
		}
	}
	for _, o := range p.others {
		for _, other := range o.sections {
			if other.name != s.fn.Name {
				taken = append(taken, other.stamp.Adds...)
			}
		}
	}
	return taken
}

// heldBack finds the files that must stay as they are: those with a fault, and
// those that call new code which such a file was to hold.
func (p *plan) heldBack() map[*stubFile]bool {
	held := map[*stubFile]bool{}
	unwritten := map[*stub]bool{}
	waits := func(s *stub) bool {
		return s.failed() || slices.ContainsFunc(p.stubsReached(s.called()), func(callee *stub) bool { return unwritten[callee] })
	}
	for grew := true; grew; {
		grew = false
		for _, f := range p.files {
			faulty := slices.ContainsFunc(report.Faults(errors.Join(p.pkg.Errors...)), func(e *diag.Error) bool { return e.Pos.Filename == f.Path })
			if held[f] || !faulty && !slices.ContainsFunc(f.stubs, waits) {
				continue
			}
			held[f], grew = true, true
			for _, s := range f.stubs {
				unwritten[s] = s.result.Status != outcome.Unchanged
			}
		}
	}
	return held
}

func (r *run) writeFile(p *plan, f *stubFile) {
	if err := guarded(func() error { return p.writeOutput(f) }); err != nil {
		r.fail(f, outcome.Failed, err)
		return
	}
	for _, s := range f.stubs {
		if s.edited() {
			s.result.Warnings = append(s.result.Warnings,
				fmt.Sprintf("it had been edited in %s, and is generated again; to keep a body of your own, move it to an ordinary file", f.output.name()))
		}
		if s.solution != nil {
			r.printer.Error(r.writeProofs(s.result, s.solution.Definitions))
		}
	}
	if r.testsOutdated(f) {
		r.printer.Error(guarded(func() error { return p.writeTests(f) }))
	}
}

func (p *plan) writeOutput(f *stubFile) error {
	text, err := p.assemble(f, f.sections())
	if err != nil {
		return err
	}
	changed := func(s *stub) bool { return s.old == nil || s.old.Text != s.next.Text }
	if !slices.ContainsFunc(f.stubs, changed) && f.matches(text) {
		return nil
	}
	// The search may have taken minutes, in which someone may have saved the file.
	if now := open(f.output.path).split(names(f.Stubs)); now.foreign != nil {
		return now.foreign
	}
	return files.Replace(f.output.path, text)
}

func (f *stubFile) sections() []*section {
	sections := make([]*section, len(f.stubs))
	for i, s := range f.stubs {
		sections[i] = s.next
	}
	return sections
}

func (r *run) removeOrphans(p *plan) {
	for _, o := range p.orphans {
		if o.foreign != nil {
			r.printer.Error(o.foreign)
		} else if err := os.Remove(o.path); err != nil {
			r.printer.Error(err)
		} else {
			r.printer.Note("removed %s, whose stubs are gone", o.path)
		}
	}
}
