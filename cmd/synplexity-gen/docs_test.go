package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var root = filepath.Join("..", "..")

func read(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func TestReadmeQuotesTheExample(t *testing.T) {
	excerpts := regexp.MustCompile("(?s)<!-- from (\\S+) -->\n```go\n(.*?)```").FindAllStringSubmatch(read(t, root, "README.md"), -1)
	if len(excerpts) < 2 {
		t.Fatal("want a stub and its output")
	}
	for _, excerpt := range excerpts {
		file := read(t, root, excerpt[1])
		for declaration := range strings.SplitSeq(excerpt[2], "\n\n// ") {
			if !strings.Contains(file, declaration) {
				t.Errorf("the README has this, and %s does not:\n%s", excerpt[1], declaration)
			}
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	pages, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	if err != nil {
		t.Fatal(err)
	}
	code, link := regexp.MustCompile("(?s)```.*?```|`[^`]*`"), regexp.MustCompile(`\]\(([^):#]+)(?:#([^)]+))?\)`)
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		for _, m := range link.FindAllStringSubmatch(code.ReplaceAllString(read(t, page), ""), -1) {
			target := filepath.Join(filepath.Dir(page), m[1])
			heading := regexp.MustCompile(`(?im)^#+ ` + strings.ReplaceAll(m[2], "-", "[ -]") + `$`)
			if _, err := os.Stat(target); err != nil || m[2] != "" && !heading.MatchString(strings.ReplaceAll(read(t, target), "`", "")) {
				t.Errorf("%s: broken link %s", page, m[0][1:])
			}
		}
	}
}

// quotes demands that each line of the text blocks of a page is in one of some files. "…" stands for any text.
func quotes(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, !negated && len(args) >= 2, "quotes PAGE FILE...")
	var said string
	for _, file := range args[1:] {
		said += ts.ReadFile(file)
	}
	blocks := regexp.MustCompile("(?s)```text(.*?)```").FindAllStringSubmatch(ts.ReadFile(args[0]), -1)
	need(ts, len(blocks) > 0, "a page with text blocks")
	for _, block := range blocks {
		for line := range strings.Lines(block[1]) {
			if !regexp.MustCompile(strings.ReplaceAll(regexp.QuoteMeta(strings.TrimSpace(line)), "…", ".*")).MatchString(said) {
				ts.Fatalf("the tool does not say: %s", line)
			}
		}
	}
}
