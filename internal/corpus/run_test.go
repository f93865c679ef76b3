package corpus_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/report"
)

var testdata = filepath.Join("..", "..", "testdata")

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eachCorpus(t *testing.T, test func(*testing.T, *corpus.Corpus)) {
	corpora, err := corpus.All(testdata)
	must(t, err)
	if len(corpora) == 0 {
		t.Fatal("no corpus in testdata")
	}
	for _, c := range corpora {
		t.Run(filepath.Base(c.Dir), func(t *testing.T) { test(t, c) })
	}
}

func layOut(t *testing.T, c *corpus.Corpus, layout corpus.Layout) string {
	t.Helper()
	dir := t.TempDir()
	must(t, c.LayOut(dir, layout))
	return dir
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(text), 0o666))
}

func run(t *testing.T, opts driver.Options) []report.Record {
	t.Helper()
	records, err := corpus.Run(t.Context(), opts)
	must(t, err)
	return records
}

func goCommand(t *testing.T, dir string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("go %v: %v\n%s", args, err, out)
	}
	return string(out)
}
