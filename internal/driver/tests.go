package driver

import (
	"errors"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/files"
	"github.com/synplexity-gen/synplexity/internal/fingerprint"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate"
)

// openTests reads a generated test file. One stamp covers all of it, so any
// change to its code makes it foreign: the change may be a test of someone's own.
func openTests(path string) *output {
	o := open(path)
	stamp, err := fingerprint.Find(o.text)
	if o.syntax != nil && !errors.Is(err, fingerprint.ErrNone) && stamp.Body != fingerprint.Body(fingerprint.Notes{}, o.text) {
		o.foreign = o.errorf("%s was changed by hand, so it is left alone; move what you want to keep to another file, and delete it", o.name())
	}
	return o
}

// testsOutdated reports whether the tests of f must be written. Once they exist
// they are kept in step, with or without -tests: stale ones might not compile.
func (r *run) testsOutdated(f *stubFile) bool {
	if (!r.Tests || len(f.stubs) == 0) && (!f.tests.exists || !hasHeader(f.tests.text)) {
		return false
	}
	stamp, _ := fingerprint.Find(f.tests.text)
	return r.Force || f.tests.syntax == nil || f.tests.foreign != nil || stamp.Inputs != f.testsHash()
}

func (f *stubFile) testsHash() string {
	parts := []string{f.Constraint.String()}
	for _, s := range f.stubs {
		parts = append(parts, s.next.stamp.Inputs, strings.Join(s.namesOf(s.unprovedHelpers()), ","))
	}
	return fingerprint.Hash(parts...)
}

// unprovedHelpers lists the assumed and the trusted helpers that s rests on.
func (s *stub) unprovedHelpers() []*term.Func {
	return slices.DeleteFunc(s.restsOn(), func(f *term.Func) bool {
		return !f.Trusted && !slices.Contains(s.notes.Assumes, s.nameOf(f))
	})
}

func (p *plan) writeTests(f *stubFile) error {
	if f.tests.foreign != nil {
		return f.tests.foreign
	}
	var funcs []*term.Func
	for _, s := range f.stubs {
		for _, fn := range slices.Concat([]*term.Func{s.fn.Term}, s.unprovedHelpers()) {
			if !slices.Contains(funcs, fn) {
				funcs = append(funcs, fn)
			}
		}
	}
	text, err := translate.Tests(p.pkg.Package, f.File, funcs)
	if err != nil {
		return err
	}
	stamp := fingerprint.Stamp{Rules: fingerprint.Rules, Inputs: f.testsHash(), Body: fingerprint.Body(fingerprint.Notes{}, string(text))}
	return files.Replace(f.tests.path, append(text, "\n"+stamp.String()+"\n"...))
}
