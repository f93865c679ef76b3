package annotate

// This file finds the directives in files that take no part in the build, so that none is dropped silently.

import (
	"bytes"
	"cmp"
	"go/ast"
	"go/build/constraint"
	"go/token"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
)

const tagLine = "//go:build " + source.Tag

// findStrays reports the directives in the tests of root, and in its files with a wrong tag.
func (l *loader) findStrays(root *unit) {
	for _, path := range root.Others {
		if source.IsOutput(path, l.text(path)) || !concernsUs(l.text(path)) {
			continue
		}
		file, err := l.parseFile(path, true)
		if err == nil && (ast.IsGenerated(file.Syntax) || l.addStrays(root, file)) {
			continue
		}
		// The go command passes over a file whose head it cannot read, as if it were for another build.
		if _, headErr := l.buildContext().MatchFile(filepath.Split(path)); headErr != nil {
			l.errs = append(l.errs, cmp.Or(err, headFault(path, headErr)))
		}
	}
}

// addStrays notes the functions of file that are astray, and reports whether there are any.
func (l *loader) addStrays(root *unit, file *source.File) bool {
	aside, before := &Package{Program: l.program}, len(root.Strays)
	find(aside, file)
	for _, fn := range aside.Funcs {
		if fault := l.strayFault(fn); fault != nil {
			root.Strays = append(root.Strays, source.Stray{Name: fn.Name, Stub: fn.Stub, Error: fault})
		}
	}
	return len(root.Strays) > before
}

func headFault(path string, err error) error {
	return diag.Errorf(token.Position{Filename: path, Line: 1, Column: 1}, "%s; a file has one such line, as in %q",
		strings.TrimPrefix(err.Error(), filepath.Base(path)+": "), tagLine+" && linux")
}

// strayFault is nil for a function without directives, and for one that belongs to another build.
func (l *loader) strayFault(fn *source.Func) *diag.Error {
	pos := l.program.Fset.Position(fn.Decl.Name.Pos())
	inTest := strings.HasSuffix(fn.File.Path, "_test.go")
	switch tag := wrongTag(fn.File.Constraint); {
	case !fn.Annotated():
	case inTest && fn.Stub:
		return diag.Errorf(pos, "stub %s is in a test file: move it to a file whose name does not end in _test.go, and that starts with %q",
			fn.Name, tagLine)
	case inTest:
		return diag.Errorf(pos, "directives have no effect in a test file: move %s to an ordinary file", fn.Name)
	case fn.Stub && fn.File.Constraint == nil && idleTagLine(fn.File.Syntax) != nil:
		return (&finder{file: fn.File, fset: l.program.Fset}).untagged(fn)
	case fn.Stub && tag != "":
		return diag.Errorf(pos, "stub %s is in a file that is built under %s: write %q", fn.Name, tag, tagLine)
	}
	return nil
}

// wrongTag returns the part of x that is a slip for our tag, or "".
func wrongTag(x constraint.Expr) (wrong string) {
	if x == nil {
		return ""
	}
	if strings.Contains(x.String(), "!"+source.Tag) {
		return "!" + source.Tag
	}
	x.Eval(func(tag string) bool { // which visits every tag
		if tag != source.Tag && resemblesTag(tag) {
			wrong = tag
		}
		return false
	})
	return wrong
}

func resemblesTag(word string) bool {
	const slips = 2
	return len(word) >= len(source.Tag)-slips && levenshtein.ComputeDistance(strings.ToLower(word), source.Tag) <= slips
}

// idleTagLine returns the comment of file that was meant as its build constraint but is none, or nil.
func idleTagLine(file *ast.File) *ast.Comment {
	for _, group := range file.Comments {
		for _, c := range group.List {
			words := strings.Fields(strings.NewReplacer("/", " ", "+", " ", "go:", " ", "-gen", " ").Replace(c.Text))
			if len(words) < 2 || words[0] != "build" || !resemblesTag(words[1]) {
				continue
			}
			if _, err := constraint.Parse(c.Text); err != nil || !constraint.IsGoBuild(c.Text) || c.Pos() > file.Package {
				return c
			}
		}
	}
	return nil
}

// encodingFault reports a file that was saved in a form which Go cannot read, and in which no directive would be seen.
func encodingFault(path string, text []byte) error {
	start := token.Position{Filename: path, Line: 1, Column: 1}
	switch {
	case bytes.IndexByte(text[:min(len(text), 4)], 0) >= 0 && concernsUs(bytes.ReplaceAll(text, []byte{0}, nil)):
		return diag.Errorf(start, "this file is in UTF-16 or UTF-32: save it as UTF-8")
	case bytes.Contains(text, []byte("\rpackage ")) && bytes.Contains(text, []byte(source.Tag)):
		return diag.Errorf(start, "the lines of this file end in a lone carriage return: save it with LF or CRLF")
	case !utf8.Valid(text) && concernsUs(text):
		for line := range bytes.Lines(text) {
			if !utf8.Valid(line) {
				break
			}
			start.Line++
		}
		return diag.Errorf(start, "this line is not in UTF-8: save the file as UTF-8")
	}
	return nil
}
