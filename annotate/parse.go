package annotate

// This file parses the files of a package, and tells stub files from others.

import (
	"bytes"
	"cmp"
	"errors"
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/scanner"
	"os"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
)

// parse reads u's files, once, and finds their directives.
func (l *loader) parse(u *unit) {
	if u.index != nil {
		return
	}
	for _, path := range u.paths() {
		text := l.text(path)
		ours := !u.Standard && concernsUs(text)
		file, err := l.parseFile(path, ours)
		switch {
		case source.IsOutput(path, text), err != nil && strings.HasSuffix(path, source.OutputSuffix):
			u.Others = append(u.Others, path)
		case err != nil:
			l.errs = append(l.errs, err)
		case len(u.Files) > 0 && file.Syntax.Name.Name != u.Name:
			l.errs = append(l.errs, diag.Errorf(l.program.Fset.Position(file.Syntax.Name.Pos()),
				"package %s, but %s is in package %s", file.Syntax.Name, u.Files[0].Path, u.Name))
		default:
			u.Name = file.Syntax.Name.Name
			u.Path = cmp.Or(u.Path, u.Name)
			u.local = u.local || ours
			u.Files = append(u.Files, file)
			find(u.Package, file)
		}
	}
	u.index = newIndex(u)
	l.parsed = append(l.parsed, u)
}

// parseAhead parses the files with directives in the folders that patterns name outright. It is
// only a head start: the go command says which files count, and errors are found again then.
func (l *loader) parseAhead(dir string, patterns []string) {
	for _, pattern := range patterns {
		if folder := strings.TrimSuffix(pattern, "/..."); isFolder(folder) {
			for _, path := range otherFiles(within(dir, folder), nil) {
				if _, known := l.texts[path]; !known && !strings.HasSuffix(path, "_test.go") && !strings.HasSuffix(path, source.OutputSuffix) {
					l.parseEarly(path)
				}
			}
		}
	}
}

func (l *loader) parseEarly(path string) {
	text, err := os.ReadFile(path)
	if err != nil {
		return
	}
	if l.texts[path] = text; concernsUs(text) {
		l.early[path], _ = l.parseFile(path, true)
	}
}

func (l *loader) parseFile(path string, comments bool) (*source.File, error) {
	if file := l.early[path]; file != nil && comments {
		return file, nil
	}
	mode := parser.SkipObjectResolution
	if comments {
		mode |= parser.ParseComments
	}
	text := l.text(path)
	syntax, err := parser.ParseFile(l.program.Fset, path, text, mode)
	if list, ok := errors.AsType[scanner.ErrorList](err); ok {
		return nil, diag.Errorf(list[0].Pos, "%s", list[0].Msg)
	}
	file := &source.File{Path: path, Text: text, Syntax: syntax, Constraint: buildConstraint(syntax)}
	file.Stubs = file.Constraint != nil && !holdsWithoutTag(file.Constraint, true)
	return file, nil
}

// concernsUs reports, without parsing, whether a file may be a stub file or hold a directive.
func concernsUs(text []byte) bool {
	for line := range bytes.Lines(text) {
		if bytes.Contains(line, []byte(source.Tag)) && !bytes.Contains(line, []byte("//go:generate")) {
			return true
		}
		if _, comment, ok := bytes.Cut(line, []byte("//")); ok && bytes.IndexByte(comment, ':') >= 0 {
			if _, ok := resemblesDirective(string(comment)); ok {
				return true
			}
		}
	}
	return false
}

func buildConstraint(file *ast.File) constraint.Expr {
	for _, group := range file.Comments {
		for _, c := range group.List {
			if c.Pos() > file.Package {
				return nil
			}
			if constraint.IsGoBuild(c.Text) {
				if expr, err := constraint.Parse(c.Text); err == nil {
					return expr
				}
			}
		}
	}
	return nil
}

// holdsWithoutTag reports whether x may have the value want in a build without our tag.
func holdsWithoutTag(x constraint.Expr, want bool) bool {
	var sides []constraint.Expr
	needsBoth := want
	switch x := x.(type) {
	case *constraint.TagExpr:
		return x.Tag != source.Tag || !want
	case *constraint.NotExpr:
		return holdsWithoutTag(x.X, !want)
	case *constraint.AndExpr:
		sides = []constraint.Expr{x.X, x.Y}
	case *constraint.OrExpr:
		sides, needsBoth = []constraint.Expr{x.X, x.Y}, !want
	}
	if needsBoth {
		return !slices.ContainsFunc(sides, func(side constraint.Expr) bool { return !holdsWithoutTag(side, want) })
	}
	return slices.ContainsFunc(sides, func(side constraint.Expr) bool { return holdsWithoutTag(side, want) })
}
