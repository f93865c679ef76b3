package corpus_test

import (
	"flag"
	"fmt"
	"io/fs"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/outcome"
)

var cvc5Stride = flag.Int("cvc5", 0, "have cvc5 check every `n`th proof obligation of every corpus")

const cvc5Timeout = 5 * time.Second

// TestSecondSolver puts to cvc5 the obligations that Z3 found unsatisfiable.
func TestSecondSolver(t *testing.T) {
	if *cvc5Stride == 0 {
		t.Skip("run by make proofs")
	}
	version, err := exec.Command("cvc5", "--version").Output()
	must(t, err)
	table := "| Problems | Obligations | Confirmed | Undecided in " + cvc5Timeout.String() + " | Contradicted |\n|---|---|---|---|---|\n"
	eachCorpus(t, func(t *testing.T, c *corpus.Corpus) {
		proofs := t.TempDir()
		scripts := obligations(t, c, proofs)
		confirmed, undecided := 0, 0
		for i, answer := range askCVC5(t, scripts) {
			switch {
			case answer == "unsat":
				confirmed++
			case answer == "unknown" || strings.Contains(answer, "interrupted by timeout"):
				undecided++
				t.Logf("undecided: %s", strings.TrimPrefix(scripts[i], proofs))
			default:
				t.Errorf("%s: cvc5 says: %s", strings.TrimPrefix(scripts[i], proofs), answer)
			}
		}
		if confirmed == 0 {
			t.Error("nothing was confirmed")
		}
		table += fmt.Sprintf("| `testdata/%s` | %d | %d | %d | %d |\n", filepath.Base(c.Dir), len(scripts), confirmed, undecided, len(scripts)-confirmed-undecided)
	})
	name, _, _ := strings.Cut(strings.TrimPrefix(string(version), "This is "), "\n")
	publish(t, "proofs", table+"\nChecked with "+name+".\n")
}

// obligations writes below proofs those of the generated and of the reference bodies, and lists the ones to check.
func obligations(t *testing.T, c *corpus.Corpus, proofs string) (scripts []string) {
	dir := layOut(t, c, corpus.Layout{Stubs: c.Problems})
	wantAll(t, run(t, driver.Options{Command: driver.Generate, Dir: dir, Proofs: filepath.Join(proofs, "generated")}), outcome.Generated)
	run(t, driver.Options{Command: driver.Verify, Dir: layOut(t, c, corpus.Layout{}), Proofs: filepath.Join(proofs, "references")})
	seen := 0
	must(t, filepath.WalkDir(proofs, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			if seen++; seen%*cvc5Stride == 0 {
				scripts = append(scripts, path)
			}
		}
		return err
	}))
	return scripts
}

func askCVC5(t *testing.T, scripts []string) []string {
	answers := make([]string, len(scripts))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, script := range scripts {
		group.Go(func() error {
			// A failure shows in the answer.
			out, _ := exec.CommandContext(t.Context(), "cvc5", fmt.Sprint("--tlimit=", cvc5Timeout.Milliseconds()), script).CombinedOutput()
			answers[i] = strings.TrimSpace(string(out))
			return nil
		})
	}
	must(t, group.Wait())
	return answers
}
