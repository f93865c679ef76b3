package main

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var (
	root   = filepath.Join("..", "..")
	update = flag.Bool("update", false, "copy the example's code into the README")
)

func read(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// TestReadmeQuotesTheExample compares each marked block with the declarations that its marker names.
func TestReadmeQuotesTheExample(t *testing.T) {
	excerpt := regexp.MustCompile("(?s)(<!-- from (\\S+): ([\\w ]+) -->\n```go\n).*?```")
	readme := read(t, root, "README.md")
	if len(excerpt.FindAllString(readme, -1)) < 2 {
		t.Fatal("want a stub and its output")
	}
	want := excerpt.ReplaceAllStringFunc(readme, func(block string) string {
		m := excerpt.FindStringSubmatch(block)
		var declarations []string
		for name := range strings.FieldsSeq(m[3]) {
			declaration := regexp.MustCompile(`(?m)^// ` + name + ` .*\n(//.*\n)*(.*\}\n|(.*\n)*?\}\n)`).FindString(read(t, root, m[2]))
			if declaration == "" {
				t.Errorf("%s does not declare %s", m[2], name)
			}
			declarations = append(declarations, declaration)
		}
		return m[1] + strings.Join(declarations, "\n") + "```"
	})
	switch {
	case want == readme:
	case !*update:
		t.Error("the README differs from the example; run make regenerate")
	default:
		if err := os.WriteFile(filepath.Join(root, "README.md"), []byte(want), 0o666); err != nil {
			t.Fatal(err)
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
			heading := regexp.MustCompile(`(?im)^#+ ` + strings.ReplaceAll(m[2], "-", ",?[ -]") + `$`)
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

// extract saves each Go block of a page that starts with "// file: NAME", as it stands.
func extract(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, !negated && len(args) == 1, "extract PAGE")
	blocks := regexp.MustCompile("(?s)```go\\s+(// file: (\\S+).*?)```").FindAllStringSubmatch(ts.ReadFile(args[0]), -1)
	need(ts, len(blocks) > 0, "a page with files")
	for _, block := range blocks {
		ts.Check(os.WriteFile(ts.MkAbs(block[2]), []byte(block[1]), 0o666))
	}
}
