package corpus_test

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/corpus"
)

var publishing = flag.Bool("publish", false, "write the counts of a run that passes into docs/performance.md")

func publish(t *testing.T, name, text string) {
	t.Log("\n" + text)
	if *publishing && !t.Failed() {
		must(t, corpus.Publish(filepath.Join("..", "..", "docs", "performance.md"), name, text))
	}
}

func TestPublishReplacesOnlyItsSection(t *testing.T) {
	const other = "<!-- bench:a -->\nkept\n<!-- /bench -->\n"
	page := filepath.Join(t.TempDir(), "page.md")
	writeFile(t, page, other+"<!-- bench:b -->\nold\n<!-- /bench -->\n"+other)
	must(t, corpus.Publish(page, "b", "new\n"))
	if got, _ := os.ReadFile(page); string(got) != other+"<!-- bench:b -->\nnew\n<!-- /bench -->\n"+other {
		t.Errorf("got\n%s", got)
	}
	if corpus.Publish(page, "c", "new\n") == nil {
		t.Error("a missing section is accepted")
	}
}
