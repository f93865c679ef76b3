package core_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/core"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

// TestVerifyProvesThePageOnBounds holds each example to the recurrence in its comment.
func TestVerifyProvesThePageOnBounds(t *testing.T) {
	page, err := os.ReadFile("../docs/bounds.md")
	if err != nil {
		t.Fatal(err)
	}
	var blocks []string
	for _, match := range regexp.MustCompile("(?s)```go\r?\n(.*?)```").FindAllSubmatch(page, -1) {
		blocks = append(blocks, string(match[1]))
	}
	source := strings.Join(blocks, "\n")
	engine, helpers := startEngine(t, core.Options{}), termtest.Source(t, source).Helpers
	if want := strings.Count(source, "\nfunc "); len(helpers) != want || want == 0 {
		t.Fatalf("%d of the page's %d functions were read", len(helpers), want)
	}
	for _, fn := range helpers {
		want := strings.TrimPrefix(strings.Join(fn.Doc, ""), "// ")
		switch verdict := verdictOf(t, engine, fn.Term); {
		case verdict.Status != outcome.Proved:
			t.Errorf("%s is %s: %s", fn.Name, verdict.Status, verdict.Message)
		case verdict.Proof.Recurrence != want:
			t.Errorf("%s has the recurrence %q, but the page says %q", fn.Name, verdict.Proof.Recurrence, want)
		}
	}
}
