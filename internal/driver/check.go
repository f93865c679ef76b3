package driver

import (
	"fmt"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/report"
)

const regenerate = "run go generate"

// check reports what generating would change in p. It needs no solver.
func (r *run) check(p *plan) {
	for _, f := range p.files {
		for _, s := range f.stubs {
			if err := r.staleness(f, s); err != nil {
				s.fail(outcome.Stale, err)
			} else if !s.failed() {
				s.next, s.result.Status = s.old, outcome.Unchanged
			}
		}
		if slices.ContainsFunc(f.stubs, (*stub).failed) {
			continue
		}
		if err := r.fileStaleness(p, f); err != nil {
			r.fail(f, outcome.Stale, err)
		}
	}
	r.report(p)
	for _, f := range p.files {
		r.reportLeftovers(p, f.leftovers())
	}
	for _, o := range p.orphans {
		if len(o.sections) == 0 {
			r.printer.Error(o.errorf("its stub file is gone; %s to remove it", regenerate))
		}
		r.reportLeftovers(p, o.sections)
	}
}

// unusable says why nothing in o can be up to date, or is nil.
func (o *output) unusable() error {
	switch {
	case o.foreign != nil:
		return o.foreign
	case !o.exists:
		return fmt.Errorf("%s is missing; %s", o.name(), regenerate)
	case o.syntax == nil:
		return fmt.Errorf("%s is damaged; %s", o.name(), regenerate)
	}
	return nil
}

func (r *run) staleness(f *stubFile, s *stub) error {
	if s.failed() {
		return nil
	}
	if err := f.output.unusable(); err != nil {
		return err
	}
	why := s.outdated(r.Strict)
	if why == "" && s.underOldRules() {
		why = "the proof rules have been mended since it was written to"
	}
	if why == "" {
		return nil
	}
	return fmt.Errorf("%s %s; %s", why, f.output.name(), regenerate)
}

// fileStaleness looks at what surrounds the functions of f, which are all up to date.
func (r *run) fileStaleness(p *plan, f *stubFile) error {
	text, err := p.assemble(f, append(f.sections(), f.leftovers()...))
	switch {
	case err != nil:
		return err
	case f.output.unusable() != nil:
		return f.output.unusable()
	case !f.matches(text):
		return fmt.Errorf("the build constraint, package, imports or declarations of %s are out of date; %s", f.output.name(), regenerate)
	case !r.testsOutdated(f):
		return nil
	case f.tests.foreign != nil:
		return f.tests.foreign
	}
	return fmt.Errorf("%s is missing or out of date; run synplexity-gen -tests", f.tests.name())
}

// leftovers lists the sections of the old output whose stubs are gone.
func (f *stubFile) leftovers() []*section {
	return slices.DeleteFunc(slices.Clone(f.output.sections), func(s *section) bool { return slices.Contains(names(f.Stubs), s.name) })
}

func (r *run) reportLeftovers(p *plan, leftovers []*section) {
	for _, s := range leftovers {
		r.printer.Result(report.Result{
			Func: s.name, Package: p.pkg.Path, Pos: s.pos,
			Status: outcome.Stale, Fault: fmt.Errorf("its stub is gone; %s to remove it", regenerate),
		})
	}
}
