package annotate

// This file parses directives.

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
)

// The limits on directives, far above real use.
const (
	maxDirectiveBytes = 4096
	maxNesting        = 100
	maxDirectives     = 200 // on one declaration
)

// fault is an error at a byte offset in the arguments of a directive.
type fault struct {
	offset  int
	message string
}

func faultf(offset int, format string, args ...any) *fault {
	return &fault{offset, fmt.Sprintf(format, args...)}
}

// parseComments reads the directives in a doc comment, which may be nil.
func parseComments(fset *token.FileSet, doc *ast.CommentGroup) source.Annotation {
	var a source.Annotation
	if doc == nil || !slices.ContainsFunc(doc.List, isMeantAsDirective) {
		return a
	}
	report := func(pos token.Pos, message string) {
		a.Errors = append(a.Errors, &diag.Error{Pos: fset.Position(pos), Message: message})
	}
	followsDirective, followsFault := false, false
	for _, c := range doc.List {
		kind, meant := meantKind(c)
		raw, ok := ast.ParseDirective(c.Slash, c.Text)
		errorsBefore := len(a.Errors)
		switch {
		case len(a.Directives) == maxDirectives && meant:
			report(c.Slash, fmt.Sprintf("a declaration may have at most %d directives", maxDirectives))
			return a
		case ok && raw.Tool == source.Tag && slices.Contains(kindNames, raw.Name):
			d := source.Directive{Kind: source.Kind(raw.Name), Args: raw.Args, Pos: c.Slash, ArgsPos: raw.ArgsPos}
			if f := parseArgs(fset, &d); f != nil {
				report(d.ArgsPos+token.Pos(f.offset), f.message)
			} else {
				a.Directives = append(a.Directives, d)
			}
		case ok && raw.Tool == source.Tag && kind != "":
			report(c.Slash+token.Pos(len("//"+source.Tag+":")), fmt.Sprintf("unknown directive %q: write //%s:%s, then a space", raw.Name, source.Tag, kind))
		case meant:
			report(c.Slash, misspelled(kind))
		case !ok && !followsFault && continuesDirective(c.Text, followsDirective):
			report(c.Slash, oneLine)
		}
		followsDirective, followsFault = meant, len(a.Errors) > errorsBefore
	}
	return a
}

func parseArgs(fset *token.FileSet, d *source.Directive) *fault {
	if len(d.Args) > maxDirectiveBytes {
		return faultf(0, "this directive is %d bytes long, and the limit is %d: split it, or move a part into a measure", len(d.Args), maxDirectiveBytes)
	}
	d.Args = withoutRemark(d.Args)
	switch d.Kind {
	case source.Bound:
		var f *fault
		d.Bound, f = parseBound(d.Args)
		return f
	case source.Uses:
		return parseUses(d)
	case source.Element:
		if !token.IsIdentifier(d.Args) {
			return faultf(0, "element takes the name of one field")
		}
		d.Words = []source.Word{{Text: d.Args, Pos: d.ArgsPos}}
		return nil
	case source.Nonrecursive, source.Trusted, source.Measure:
		if d.Args != "" {
			return faultf(0, "%s takes no arguments; a remark may follow after //", d.Kind)
		}
		return nil
	}
	return parseRefinement(fset, d)
}

// withoutRemark drops a trailing // comment.
func withoutRemark(args string) string {
	if !strings.Contains(args, "//") {
		return args
	}
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(args))
	s.Init(file, []byte(args), nil, scanner.ScanComments)
	for {
		switch pos, tok, text := s.Scan(); {
		case tok == token.EOF:
			return args
		case tok == token.COMMENT && strings.HasPrefix(text, "//"):
			return strings.TrimSpace(args[:file.Offset(pos)])
		}
	}
}

func parseRefinement(fset *token.FileSet, d *source.Directive) *fault {
	if d.Args == "" {
		return faultf(0, "%s needs an expression on the same line", d.Kind)
	}
	expr, err := parser.ParseExprFrom(fset, "", d.Args, parser.SkipObjectResolution)
	if list, ok := errors.AsType[scanner.ErrorList](err); ok {
		return syntaxFault(d.Args, list)
	}
	if depth(expr) > maxNesting {
		return faultf(0, "this expression nests more than %d deep: split it, or move a part into a measure", maxNesting)
	}
	// The expression has a file of its own in fset, which from here on stands for its place in the comment.
	at := fset.Position(d.ArgsPos)
	fset.File(expr.Pos()).AddLineColumnInfo(0, at.Filename, at.Line, at.Column)
	d.Expr = expr
	return nil
}

func syntaxFault(args string, list scanner.ErrorList) *fault {
	for _, e := range list {
		r, _ := utf8.DecodeRuneInString(args[min(e.Pos.Offset, len(args)):])
		if message := strangeRune(r); message != "" {
			return &fault{e.Pos.Offset, message}
		}
	}
	offset := min(list[0].Pos.Offset, len(args))
	rest := args[offset:]
	word, _ := cutLetters(rest)
	plain := map[string]string{"and": "&&", "or": "||", "in": "contains(c, x)", "implies": "implies(a, b)", "iff": "=="}[word]
	switch {
	case rest == "":
		return faultf(offset, "the expression is not finished; %s", oneLine)
	case strings.HasPrefix(rest, "=>"), rest[0] == '>' && offset > 0 && strings.ContainsRune("=-", rune(args[offset-1])):
		return faultf(offset, "there is no arrow in a refinement: write implies(a, b)")
	case rest[0] == '=':
		return faultf(offset, "= is not a comparison: write ==")
	case plain != "":
		return faultf(offset, "%s is not a Go operator: write %s", word, plain)
	}
	return faultf(offset, "syntax error: %s", strings.ReplaceAll(list[0].Msg, "'EOF'", "the end of the line"))
}

func depth(expr ast.Expr) int {
	deepest := 0
	ast.PreorderStack(expr, nil, func(_ ast.Node, stack []ast.Node) bool {
		deepest = max(deepest, len(stack))
		return true
	})
	return deepest
}

func parseUses(d *source.Directive) *fault {
	if d.Args == "none" {
		return nil
	}
	offset := 0
	for item := range strings.SplitSeq(d.Args, ",") {
		word := strings.TrimSpace(item)
		at := offset + len(item) - len(strings.TrimLeftFunc(item, unicode.IsSpace))
		parts := strings.Split(word, ".")
		switch {
		case word == "":
			return faultf(at, "a name is missing: uses takes names parted by commas, all on one line, or none")
		case word == "none":
			return faultf(at, "none must stand alone")
		case word == "*" || word == "/" || word == "%":
		case slices.ContainsFunc(parts, func(part string) bool { return !token.IsIdentifier(part) }):
			return faultf(at, "%q is not a name: uses takes Name, Type.Method, pkg.Name, *, / or %%, parted by commas", word)
		}
		d.Words = append(d.Words, source.Word{Text: word, Pos: d.ArgsPos + token.Pos(at)})
		offset += len(item) + len(",")
	}
	return nil
}
