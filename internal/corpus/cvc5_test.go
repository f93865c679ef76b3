package corpus_test

import (
	"flag"
	"io/fs"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/outcome"
)

var withCVC5 = flag.Bool("cvc5", false, "have cvc5 check the proof obligations of every corpus")

// TestSecondSolver puts to cvc5 the obligations that Z3 found unsatisfiable.
func TestSecondSolver(t *testing.T) {
	if !*withCVC5 {
		t.Skip("run by make proofs")
	}
	eachCorpus(t, func(t *testing.T, c *corpus.Corpus) {
		proofs := t.TempDir()
		dir := layOut(t, c, corpus.Layout{Stubs: c.Problems})
		wantAll(t, run(t, driver.Options{Command: driver.Generate, Dir: dir, Proofs: filepath.Join(proofs, "generated")}), outcome.Generated)
		run(t, driver.Options{Command: driver.Verify, Dir: layOut(t, c, corpus.Layout{}), Proofs: filepath.Join(proofs, "references")})

		var scripts []string
		must(t, filepath.WalkDir(proofs, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				scripts = append(scripts, path)
			}
			return err
		}))
		confirmed := 0
		for i, answer := range askCVC5(t, scripts) {
			switch {
			case answer == "unsat":
				confirmed++
			case answer == "unknown" || strings.Contains(answer, "interrupted by timeout"):
				t.Logf("undecided: %s", strings.TrimPrefix(scripts[i], proofs))
			default:
				t.Errorf("%s: cvc5 says: %s", strings.TrimPrefix(scripts[i], proofs), answer)
			}
		}
		t.Logf("cvc5 confirms %d of %d obligations", confirmed, len(scripts))
		if confirmed == 0 {
			t.Error("nothing was confirmed")
		}
	})
}

func askCVC5(t *testing.T, scripts []string) []string {
	_, err := exec.LookPath("cvc5")
	must(t, err)
	answers := make([]string, len(scripts))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, script := range scripts {
		group.Go(func() error {
			// A failure shows in the answer.
			out, _ := exec.CommandContext(t.Context(), "cvc5", "--tlimit=10000", script).CombinedOutput()
			answers[i] = strings.TrimSpace(string(out))
			return nil
		})
	}
	must(t, group.Wait())
	return answers
}
