package annotate

// This file recognizes comments that were meant as directives, so that no contract is dropped silently.

import (
	"fmt"
	"go/ast"
	"go/parser"
	"slices"
	"strings"
	"unicode"

	"github.com/synplexity-gen/synplexity/internal/source"
)

var kindNames = []string{
	string(source.Requires), string(source.Ensures), string(source.Size), string(source.Bound), string(source.Uses),
	string(source.Nonrecursive), string(source.Trusted), string(source.Measure), string(source.Invariant), string(source.Element),
}

// resemblesDirective reports whether a comment, less its opening, starts like a
// directive, and gives the name of the nearest one, if any is near.
func resemblesDirective(text string) (kind string, ok bool) {
	trimmed := strings.TrimLeftFunc(strings.TrimPrefix(text, "/"), isGap)
	tight := trimmed == text
	tool, rest := cutLetters(strings.TrimLeft(trimmed, "@+"))
	if !resemblesTag(tool) {
		return "", false
	}
	rest = strings.TrimLeftFunc(strings.TrimPrefix(rest, "-gen"), isGap)
	afterColon := strings.TrimLeft(rest, ":：")
	name, _ := cutLetters(strings.TrimLeftFunc(afterColon, isGap))
	kind = source.Nearest(name, kindNames)
	if afterColon == rest {
		// Without a colon, only a tight comment differs from prose about the tool.
		return kind, tight && slices.Contains(kindNames, name)
	}
	return kind, tight || kind != ""
}

func isGap(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

func cutLetters(text string) (letters, rest string) {
	rest = strings.TrimLeftFunc(text, unicode.IsLetter)
	return text[:len(text)-len(rest)], rest
}

// meantKind is resemblesDirective for a whole comment of either form.
func meantKind(c *ast.Comment) (kind string, ok bool) {
	for line := range strings.Lines(c.Text[len("//"):]) {
		if strings.HasPrefix(c.Text, "/*") {
			line = strings.TrimPrefix(strings.TrimSpace(line), "*")
		}
		if kind, ok := resemblesDirective(line); ok {
			return kind, true
		}
	}
	return "", false
}

func isMeantAsDirective(c *ast.Comment) bool {
	_, ok := meantKind(c)
	return ok
}

func misspelled(kind string) string {
	if kind == "" {
		return "unknown directive; the directives are " + strings.Join(kindNames, ", ")
	}
	return fmt.Sprintf("this directive is misspelled and would be ignored: start it with //%s:%s, in lower case and with no spaces", source.Tag, kind)
}

const oneLine = "a directive must fit on one line: join the lines, or split it at && into several directives"

// continuesDirective reports whether a comment line reads as the rest of a directive.
// gofmt moves such a line above the directives, so it need not follow one.
func continuesDirective(text string, followsDirective bool) bool {
	body := strings.TrimPrefix(text, "//")
	code := strings.TrimSpace(body)
	for _, operator := range []string{"&&", "||", "== ", "!= ", "<= ", ">= "} {
		if strings.HasPrefix(code, operator) {
			return true
		}
	}
	if !followsDirective || len(code) > maxDirectiveBytes {
		return false
	}
	expr, err := parser.ParseExpr(code)
	if err != nil {
		return false
	}
	switch expr.(type) {
	case *ast.BinaryExpr, *ast.UnaryExpr:
		return true
	case *ast.CallExpr:
		return !strings.HasPrefix(code, "TODO")
	}
	return false
}

// plainForms spells in Go what documents and word processors spell otherwise.
var plainForms = map[rune]string{
	'≤': "<=", '⩽': "<=", '≥': ">=", '⩾': ">=", '≠': "!=", '≡': "==", '＝': "==",
	'∧': "&&", '∨': "||", '¬': "!", '−': "-", '–': "-", '—': "-", '×': "*", '·': "*", '⋅': "*", '÷': "/",
	'“': `"`, '”': `"`, '‘': "'", '’': "'", '（': "(", '）': ")", '，': ",", '∪': "|", '∩': "&", '∖': "-",
	'→': "implies(a, b)", '⇒': "implies(a, b)", '⟹': "implies(a, b)", '⇔': "==", '↔': "==",
	'∀': "all(e, c, p)", '∃': "exists(e, c, p)", '∈': "contains(c, x)", '∉': "!contains(c, x)", '²': "x*x",
}

// strangeRune explains a character that Go's scanner refuses, or returns "".
func strangeRune(r rune) string {
	if plain, ok := plainForms[r]; ok {
		return fmt.Sprintf("%c is not Go: write %s", r, plain)
	}
	if r > unicode.MaxASCII && isGap(r) {
		return fmt.Sprintf("here is a non-breaking or invisible character (%U): replace it with a plain space", r)
	}
	return ""
}
