package driver

import (
	"context"
	"fmt"
	"go/token"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/annotate"
	"github.com/synplexity-gen/synplexity/internal/fingerprint"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate"
)

// reprove checks again those bodies of p that are up to date but need a fresh
// proof. One that does not pass is left to be searched for.
func (r *run) reprove(ctx context.Context, p *plan) error {
	var jobs []job
	for _, f := range p.files {
		due := slices.DeleteFunc(slices.Clone(f.stubs), func(s *stub) bool {
			return r.Force || s.failed() || s.old == nil || !r.needsProof(s) || s.outdated(r.Strict) != ""
		})
		if len(due) == 0 {
			continue
		}
		written, err := r.loadAsWritten(ctx, p, f, due)
		if err != nil {
			return err
		}
		for _, s := range due {
			if definitions := find(written, append([]string{s.fn.Name}, s.notes.Adds...)); definitions != nil {
				jobs = append(jobs, r.reproof(s, definitions))
			}
		}
	}
	return r.perform(ctx, jobs)
}

// loadAsWritten loads the package again, with the old code of the due stubs in
// their place as hand-written functions under the stubs' directives.
func (r *run) loadAsWritten(ctx context.Context, p *plan, f *stubFile, due []*stub) ([]*translate.Func, error) {
	var stubs string
	for _, file := range p.pkg.source.Files {
		if file.Path == f.Path {
			stubs = withoutStubs(file.Text, file.Syntax.FileStart, due)
		}
	}
	var code strings.Builder
	fmt.Fprintf(&code, "package %s\n", p.pkg.Name)
	for _, imported := range f.imports() {
		fmt.Fprintf(&code, "import %s %q\n", imported.Name, imported.Path)
	}
	for _, s := range due {
		text := strings.Replace(s.old.Text, s.old.stamp.String()+"\n", "", 1)
		code.WriteString("\n" + fingerprint.AddDirectives(text, s.fn.Directives...) + "\n")
	}
	overlay := map[string][]byte{f.Path: []byte(stubs), f.output.path: []byte(code.String())}
	pkgs, err := r.load(ctx, annotate.Config{Overlay: overlay}, p.pkg.Dir)
	if err != nil || len(pkgs) != 1 {
		return nil, ctx.Err()
	}
	return pkgs[0].Helpers, nil
}

// imports lists those of the old output, and those that only the directives of f need.
func (f *stubFile) imports() []translate.Import {
	imports := f.output.imports()
	for _, imported := range f.Imports {
		if !slices.ContainsFunc(imports, func(old translate.Import) bool { return old.Path == imported.Path }) {
			imports = append(imports, translate.Import{Name: imported.Renamed, Path: imported.Path})
		}
	}
	return imports
}

// withoutStubs blanks the stubs in the text of their file, so that no position moves.
func withoutStubs(text []byte, start token.Pos, stubs []*stub) string {
	text = slices.Clone(text)
	for _, s := range stubs {
		for i := s.fn.Syntax.Doc.Pos() - start; i < s.fn.Syntax.End()-start; i++ {
			if text[i] != '\n' {
				text[i] = ' '
			}
		}
	}
	return string(text)
}

// find returns the functions with these names, or nil if one is missing or invalid.
func find(funcs []*translate.Func, wanted []string) []*term.Func {
	var found []*term.Func
	for _, name := range wanted {
		i := slices.Index(names(funcs), name)
		if i < 0 || funcs[i].Term.Invalid != nil {
			return nil
		}
		found = append(found, funcs[i].Term)
	}
	return found
}

func (r *run) reproof(s *stub, definitions []*term.Func) job {
	return job{name: s.fn.Name, elapsed: &s.result.Elapsed, crashed: func(error) {}, work: func(ctx context.Context) error {
		solution, err := r.engine.Reprove(ctx, definitions)
		if endsRun(err) {
			return err
		}
		// The old comment stays, so the proof must need no more than it admits.
		if err == nil && s.admits(solution) {
			s.solution, s.reproved = solution, true
		}
		return nil
	}}
}

func (s *stub) admits(solution *outcome.Solution) bool {
	newlyAssumed := func(f *term.Func) bool { return !slices.Contains(s.notes.Assumes, s.nameOf(f)) }
	return !slices.ContainsFunc(solution.Assumed, newlyAssumed) && (s.notes.Overflow || overflows(solution.Definitions...) == nil)
}
