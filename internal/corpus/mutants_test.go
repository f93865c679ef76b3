package corpus_test

import (
	"errors"
	"flag"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/synplexity-gen/synplexity/annotate"
	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate"
)

var (
	mutantCount   = flag.Int("mutants", 60, "how many mutants to try")
	mutantTimeout = flag.Duration("patience", 2*time.Second, "the time limit for each mutant")
	seed          = flag.Uint64("seed", 1, "which mutants and problems to try")
)

// TestMutants looks for a false proof. A mutant that verify proves must meet its
// contract when it is compiled and run. The bounds of the main corpus are all
// tight, so none with a tighter bound may be proved at all.
func TestMutants(t *testing.T) {
	c, err := corpus.Read(filepath.Join(testdata, "corpus"))
	must(t, err)
	dir := layOut(t, c, corpus.Layout{})
	var mutants []*mutant
	for _, pkg := range c.Packages() {
		mutants = append(mutants, mutantsOf(t, c, pkg)...)
	}
	random := rand.New(rand.NewPCG(*seed, 0))
	random.Shuffle(len(mutants), func(i, j int) { mutants[i], mutants[j] = mutants[j], mutants[i] })
	t.Logf("%d mutants compile", len(mutants))
	mutants = mutants[:min(len(mutants), *mutantCount)]

	byName := map[string]*mutant{}
	for _, m := range mutants {
		byName[m.name] = m
	}
	for _, pkg := range c.Packages() {
		writeFile(t, filepath.Join(dir, pkg, "mutants.go"), mutantFile(pkg, mutants))
	}
	counts := map[outcome.Status]int{}
	var proved []string
	for _, r := range run(t, driver.Options{Command: driver.Verify, Dir: dir, Timeout: *mutantTimeout}) {
		m := byName[r.Func[strings.Index(r.Func, ".")+1:]]
		if m == nil {
			continue
		}
		counts[r.Status]++
		if r.Seconds >= mutantTimeout.Seconds() {
			t.Logf("out of time: %s with %s %q", m.fn.Name, m.kind, m.text)
		}
		if r.Status == outcome.Proved {
			proved = append(proved, m.name)
		}
		if r.Status == outcome.Proved && m.kind == tighterBound || strings.Contains(r.Message, "internal error") {
			t.Errorf("%s: %s\n%s", r.Status, r.Message, m.source())
		}
	}
	if reported := counts[outcome.Proved] + counts[outcome.Refuted] + counts[outcome.Unproved] + counts[outcome.Invalid]; reported != len(mutants) {
		t.Errorf("%d of %d mutants are reported", reported, len(mutants))
	}
	if len(proved) == 0 || counts[outcome.Refuted] == 0 {
		t.Fatal("want some mutants proved and some refuted")
	}
	passed := runAgainstContracts(t, dir, proved)
	if passed != len(proved) {
		t.Errorf("%d proved mutants passed their tests, want %d", passed, len(proved))
	}
	publish(t, "mutants", fmt.Sprintf("| Mutants | Refuted | Unproved | Invalid | Proved | Proved, but break their contract |\n|---|---|---|---|---|---|\n| %d | %d | %d | %d | %d | %d |\n",
		len(mutants), counts[outcome.Refuted], counts[outcome.Unproved], counts[outcome.Invalid], len(proved), len(proved)-passed))
}

// mutantsOf lists the mutants of the problems in pkg that compile.
func mutantsOf(t *testing.T, c *corpus.Corpus, pkg string) []*mutant {
	files, err := corpus.ParseDir(filepath.Join(c.Dir, pkg))
	must(t, err)
	fset := token.NewFileSet()
	var syntax []*ast.File
	var mutants []*mutant
	for _, f := range files {
		parsed, err := parser.ParseFile(fset, f.Path, f.Text, 0)
		must(t, err)
		syntax = append(syntax, parsed)
		for _, fn := range f.Funcs() {
			if slices.ContainsFunc(c.Problems, func(p corpus.Problem) bool { return p.Package == pkg && p.Is(fn.Name.Name) }) {
				mutants = append(mutants, mutations(pkg, f, fn)...)
			}
		}
	}
	broken := map[string]bool{}
	for i, m := range mutants {
		m.name = fmt.Sprintf("%s_%s%d", m.fn.Name.Name, pkg, i)
		parsed, err := parser.ParseFile(fset, m.name, mutantFile(pkg, []*mutant{m}), parser.SkipObjectResolution)
		if broken[m.name] = err != nil; err == nil {
			syntax = append(syntax, parsed)
		}
	}
	config := types.Config{Importer: importer.ForCompiler(fset, "source", nil), Error: func(err error) {
		if e, ok := errors.AsType[types.Error](err); ok {
			broken[fset.Position(e.Pos).Filename] = true
		}
	}}
	_, _ = config.Check(pkg, fset, syntax, nil) // each error has gone to config.Error
	return slices.DeleteFunc(mutants, func(m *mutant) bool { return broken[m.name] })
}

func mutantFile(pkg string, mutants []*mutant) string {
	var text strings.Builder
	fmt.Fprintf(&text, "package %s\n\nimport \"cmp\"\n\nvar _ = cmp.Less[int]\n\n", pkg)
	for _, m := range mutants {
		if m.pkg == pkg {
			text.WriteString(m.source())
		}
	}
	return text.String()
}

// runAgainstContracts counts the named functions that pass their property tests.
func runAgainstContracts(t *testing.T, dir string, names []string) int {
	pkgs, err := annotate.Load(t.Context(), annotate.Config{Dir: dir}, "./...")
	must(t, err)
	for _, loaded := range pkgs {
		pkg := translate.Read(loaded)
		var funcs []*term.Func
		for _, fn := range pkg.Helpers {
			if slices.Contains(names, fn.Term.Name) {
				funcs = append(funcs, fn.Term)
			}
		}
		if len(funcs) > 0 {
			tests, err := translate.Tests(pkg, nil, funcs)
			must(t, err)
			writeFile(t, filepath.Join(pkg.Dir, "mutants_test.go"), string(tests))
		}
	}
	return strings.Count(goCommand(t, dir, "test", "-vet=off", "-v", "./..."), "\n    --- PASS")
}
