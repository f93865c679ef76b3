package driver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/synplexity-gen/synplexity/internal/fingerprint"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate"
)

// plan is the stubs of one package beside their old output.
type plan struct {
	pkg     loaded
	files   []*stubFile
	stubs   []*stub // in source order
	byTerm  map[*term.Func]*stub
	orphans []*output // generated files whose stubs are gone
	others  []*output // generated files of other builds
	earlier []*plan   // of the same run, which include those that pkg imports
	taken   func() []string
}

// stubFile is a file of stubs with what has been generated from it.
type stubFile struct {
	*translate.File
	stubs         []*stub
	output, tests *output
}

// maintain checks the generated files of pkgs, or brings them up to date.
func (r *run) maintain(ctx context.Context, pkgs []loaded) error {
	plans := make([]*plan, len(pkgs))
	for i, pkg := range pkgs {
		plans[i] = newPlan(pkg)
		plans[i].earlier = plans[:i]
	}
	if r.Command == Generate {
		if err := r.solve(ctx, plans); err != nil {
			return err
		}
		if r.engine != nil {
			go r.engine.Close() // the solvers take as long to end as the files do to write
		}
	}
	for _, p := range plans {
		if err := ctx.Err(); err != nil {
			return err
		}
		if r.Command == Generate {
			r.write(p)
		} else {
			r.check(p)
		}
	}
	if !slices.ContainsFunc(plans, func(p *plan) bool { return len(p.stubs)+len(p.orphans)+len(p.others) > 0 }) && !r.printer.Failed() {
		r.printer.Note("no stubs in %s; a stub is a function with //synplexity: directives in a file that starts with //go:build synplexity",
			strings.Join(r.Patterns, " "))
	}
	return nil
}

func newPlan(pkg loaded) *plan {
	p := &plan{pkg: pkg, byTerm: map[*term.Func]*stub{}, taken: sync.OnceValue(pkg.Taken)}
	for _, fn := range pkg.Stubs {
		s := &stub{fn: fn, plan: p, result: newResult(pkg, fn)}
		p.stubs, p.byTerm[fn.Term] = append(p.stubs, s), s
	}
	slices.SortStableFunc(p.stubs, func(a, b *stub) int {
		return cmp.Or(cmp.Compare(a.result.Pos.Filename, b.result.Pos.Filename), cmp.Compare(a.result.Pos.Line, b.result.Pos.Line))
	})
	for _, file := range pkg.Files {
		if len(file.Stubs)+len(file.Measures) > 0 {
			p.files = append(p.files, p.newFile(file))
		}
	}
	p.findOrphans()
	return p
}

func (p *plan) newFile(file *translate.File) *stubFile {
	f := &stubFile{File: file, tests: openTests(testsPath(file.Path))}
	f.output = open(outputPath(file.Path)).split(names(file.Stubs))
	for _, fn := range file.Stubs {
		s := p.byTerm[fn.Term]
		if s.old = f.output.find(fn.Name); s.old != nil {
			s.notes = s.old.stamp.Notes
		}
		f.stubs = append(f.stubs, s)
	}
	return f
}

func names(funcs []*translate.Func) []string {
	out := make([]string, len(funcs))
	for i, fn := range funcs {
		out[i] = fn.Name
	}
	return out
}

// stubsReached lists the stubs of p that are among funcs or that their hand-written code calls.
func (p *plan) stubsReached(funcs []*term.Func) []*stub {
	var stubs []*stub
	for _, f := range reach(funcs) {
		if s := p.byTerm[f]; s != nil {
			stubs = append(stubs, s)
		}
	}
	return stubs
}

// inherit passes failures and assumptions from each stub to those that call it.
// Bodies are searched for side by side, since a caller needs only its callees'
// contracts; this is where they are put in order.
func (p *plan) inherit() {
	done := map[*stub]bool{}
	var visit func(path []*stub, s *stub)
	visit = func(path []*stub, s *stub) {
		if i := slices.Index(path, s); i >= 0 {
			s.fail(outcome.Failed, cycleError(append(path[i:], s)))
			return
		}
		if done[s] || s.failed() {
			return
		}
		for _, callee := range p.stubsReached(s.called()) {
			visit(append(path, s), callee)
			s.inherit(callee)
		}
		s.assume(s.importedAssumptions(s.called()))
		done[s] = true
	}
	for _, s := range p.stubs {
		visit(nil, s)
	}
}

func (s *stub) inherit(callee *stub) {
	if callee.failed() {
		s.fail(outcome.Failed, fmt.Errorf("its body calls the stub %s, which has none; mend that first", callee.fn.Name))
	}
	s.assume(callee.notes.Assumes)
}

// assume adds to the notes of a new body. An old one keeps its own, and is outdated if they fall short.
func (s *stub) assume(names []string) {
	if s.solution != nil {
		s.notes.Assumes = slices.Compact(slices.Sorted(slices.Values(slices.Concat(s.notes.Assumes, names))))
	}
}

func cycleError(cycle []*stub) error {
	steps := make([]string, len(cycle))
	for i, s := range cycle {
		steps[i] = s.fn.Name
	}
	return fmt.Errorf("the bodies call each other (%s); break the cycle with a uses directive", strings.Join(steps, " -> "))
}

// assemble returns the output of f with these sections.
func (p *plan) assemble(f *stubFile, sections []*section) ([]byte, error) {
	codes := make([]translate.Section, len(sections))
	for i, s := range sections {
		codes[i] = s.Section
	}
	text, err := translate.Assemble(p.pkg.Package, f.File, codes)
	if err != nil || len(f.Measures) == 0 {
		return text, err
	}
	// The repeated measures get a stamp too, or they would pass for hand-written once the stub file drops them.
	stamp := fingerprint.Stamp{Rules: fingerprint.Rules, Notes: fingerprint.Notes{Adds: names(f.Measures)}}
	before, after, _ := strings.Cut(string(text), translate.MeasuresNote)
	stamp.Inputs, stamp.Body = fingerprint.Hash(stamp.Adds...), fingerprint.Body(stamp.Notes, after)
	return []byte(before + translate.MeasuresNote + "\n" + stamp.String() + after), nil
}

// matches reports whether the old output of f differs from text at most in
// comments, layout and the order of its functions.
func (f *stubFile) matches(text []byte) bool {
	if string(text) == f.output.text {
		return true
	}
	next := parseOutput(f.output.path, text).split(nil)
	return len(next.sections) == len(f.output.sections) && slices.Equal(next.frame(), f.output.frame())
}

// fail charges a fault of the file as a whole to its stubs. A file of measures alone has none.
func (r *run) fail(f *stubFile, status outcome.Status, err error) {
	if len(f.stubs) == 0 {
		r.printer.Error(err)
	}
	for _, s := range f.stubs {
		s.fail(status, err)
		s.result.Summary, s.result.Warnings = "", nil
	}
}

// report prints what became of the stubs of p, and the faults that belong to none of them.
func (r *run) report(p *plan) {
	r.printer.Error(errors.Join(p.pkg.Errors...))
	for _, s := range p.stubs {
		if !s.failed() {
			for _, name := range s.notes.Assumes {
				s.result.Warnings = append(s.result.Warnings,
					fmt.Sprintf("the helper %s is assumed to meet its directives; `synplexity-gen verify` says why it is not proved, and //synplexity:trusted accepts it", name))
			}
		}
		r.printer.Result(s.result)
	}
	for _, helper := range p.pkg.Helpers {
		r.printer.Warn(helper.Term.Invalid)
	}
}
