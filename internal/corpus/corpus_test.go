package corpus_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/report"
)

var (
	freshCount = flag.Int("fresh", 50, "how many of the problems outside the main corpus to try; 0 for all")
	noUses     = flag.Bool("nouses", false, "drop the uses directives, so that each stub is offered all that is in sight")
)

// sample gives every problem of the main corpus, and of another a seeded choice.
// It leaves c whole, so that a package with none of the choice is still laid out.
func sample(c *corpus.Corpus) []corpus.Problem {
	if filepath.Base(c.Dir) == "corpus" || *freshCount == 0 {
		return c.Problems
	}
	problems := slices.Clone(c.Problems)
	random := rand.New(rand.NewPCG(*seed, 0))
	random.Shuffle(len(problems), func(i, j int) { problems[i], problems[j] = problems[j], problems[i] })
	return problems[:min(len(problems), *freshCount)]
}

// TestProblems makes a stub of each problem, and compiles and runs what is generated.
func TestProblems(t *testing.T) {
	eachCorpus(t, func(t *testing.T, c *corpus.Corpus) {
		problems := sample(c)
		dir := layOut(t, c, corpus.Layout{Stubs: problems, NoUses: *noUses})
		records := run(t, driver.Options{Command: driver.Generate, Dir: dir, Tests: true})
		for _, p := range problems {
			if !slices.ContainsFunc(records, func(r report.Record) bool { return path.Base(r.Package) == path.Base(p.Package) && p.Is(r.Func) }) {
				t.Errorf("%s.%s is not reported", p.Package, p.Func)
			}
		}
		wantAll(t, records, outcome.Generated)
		wantAll(t, run(t, driver.Options{Command: driver.Check, Dir: dir, Tests: true}), outcome.Unchanged)

		deep := filepath.Join(testdata, "deep", filepath.Base(c.Dir))
		if _, err := os.Stat(deep); err == nil {
			must(t, os.CopyFS(dir, os.DirFS(deep)))
		}
		goCommand(t, dir, "vet", "./...")
		if passed := strings.Count(goCommand(t, dir, "test", "-v", "./..."), "\n    --- PASS"); passed < len(problems) {
			t.Errorf("only %d tests ran for %d problems", passed, len(problems))
		}
	})
}

// TestReferences has verify prove the reference bodies of the main corpus.
func TestReferences(t *testing.T) {
	c, err := corpus.Read(filepath.Join(testdata, "corpus"))
	must(t, err)
	records := run(t, driver.Options{Command: driver.Verify, Dir: layOut(t, c, corpus.Layout{})})
	if len(records) < len(c.Problems) {
		t.Errorf("only %d functions are reported for %d problems", len(records), len(c.Problems))
	}
	wantAll(t, records, outcome.Proved)
}

func wantAll(t *testing.T, records []report.Record, want outcome.Status) {
	t.Helper()
	var wrong []string
	for _, r := range records {
		if r.Status != want {
			wrong = append(wrong, fmt.Sprintf("%s: %s is %s: %s", r.Pos, r.Func, r.Status, r.Message))
		}
	}
	if len(wrong) > 0 {
		t.Fatalf("%d of %d functions are not %s:\n%s", len(wrong), len(records), want, strings.Join(wrong, "\n"))
	}
}
