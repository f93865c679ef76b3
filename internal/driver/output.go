package driver

import (
	"bytes"
	"cmp"
	"errors"
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/fingerprint"
	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/translate"
)

const testsSuffix = "_gen_test.go"

func outputPath(stubFile string) string {
	return strings.TrimSuffix(stubFile, ".go") + source.OutputSuffix
}

func testsPath(stubFile string) string { return strings.TrimSuffix(stubFile, ".go") + testsSuffix }

// output is what lies at the path of a generated file.
type output struct {
	path   string
	exists bool
	text   string    // without a byte-order mark or carriage returns
	syntax *ast.File // nil if the file is missing, foreign or damaged
	fset   *token.FileSet
	// foreign says why the file may be neither replaced nor removed.
	foreign error

	sections []*section
	measures []string // the declarations that it repeats from the stub file
}

// section is the function of one stub, followed by the helpers invented for it.
type section struct {
	translate.Section
	name  string
	stamp fingerprint.Stamp
	pos   token.Position // in the old output
}

func (o *output) name() string { return filepath.Base(o.path) }

// errorf returns a fault of the file as a whole.
func (o *output) errorf(format string, args ...any) error {
	return diag.Errorf(token.Position{Filename: o.path, Line: 1, Column: 1}, format, args...)
}

func (o *output) find(name string) *section {
	if i := slices.IndexFunc(o.sections, func(s *section) bool { return s.name == name }); i >= 0 {
		return o.sections[i]
	}
	return nil
}

// open reads the file at path, and tells whether this tool wrote it.
func open(path string) *output {
	text, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return &output{path: path}
	case err != nil:
		return &output{path: path, exists: true, foreign: err}
	}
	return parseOutput(path, text)
}

func parseOutput(path string, raw []byte) *output {
	raw = bytes.ReplaceAll(bytes.TrimPrefix(raw, []byte("\ufeff")), []byte("\r\n"), []byte("\n"))
	o := &output{path: path, exists: true, text: string(raw), fset: token.NewFileSet()}
	if !hasHeader(o.text) {
		o.foreign = o.errorf("%s was not written by synplexity-gen, so it is left alone; rename it or the stub file", o.name())
		return o
	}
	if syntax, err := parseGo(o.fset, path, raw); err == nil {
		o.syntax = syntax
	}
	return o
}

func parseGo(fset *token.FileSet, path string, text []byte) (*ast.File, error) {
	return parser.ParseFile(fset, path, text, parser.ParseComments|parser.SkipObjectResolution)
}

// hasHeader reports whether our header stands above the package clause, or text is what is left of it.
func hasHeader(text string) bool {
	if strings.HasPrefix(translate.Header, strings.TrimSpace(text)) {
		return true
	}
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) == translate.Header {
			return true
		}
		if strings.HasPrefix(line, "package ") {
			break
		}
	}
	return false
}

// split takes a generated file apart. Functions named like stubs may be replaced even without a stamp.
func (o *output) split(stubs []string) *output {
	if o.syntax == nil {
		return o
	}
	if _, err := fingerprint.Find(o.text); errors.Is(err, fingerprint.ErrNone) {
		o.syntax = nil // nothing tells its parts apart, and its header gives it to us
		return o
	}
	_, afterNote, _ := strings.Cut(o.text, translate.MeasuresNote)
	measures, _ := fingerprint.Find(afterNote)
	for _, decl := range o.syntax.Decls {
		if general, ok := decl.(*ast.GenDecl); ok && general.Tok == token.IMPORT {
			continue
		}
		name, text := o.declaration(decl)
		stamp, err := fingerprint.Find(text)
		owner := slices.IndexFunc(o.sections, func(s *section) bool { return slices.Contains(s.stamp.Adds, name) })
		switch {
		case errors.Is(err, fingerprint.ErrNewer):
			o.refuse(decl, "%s was written by a newer synplexity-gen; upgrade, or delete the file to generate it afresh")
		case slices.Contains(measures.Adds, name):
			o.measures = append(o.measures, fingerprint.Body(fingerprint.Notes{}, text))
		case name != "" && (err == nil || slices.Contains(stubs, name)):
			code := translate.Section{Text: text, Imports: o.imports()}
			o.sections = append(o.sections, &section{code, name, stamp, o.fset.Position(decl.Pos())})
		case owner >= 0:
			o.sections[owner].Text += "\n\n" + text
		default:
			o.refuse(decl, "this declaration was added to %s by hand and would be lost; move it to an ordinary file")
		}
	}
	return o
}

func (o *output) refuse(decl ast.Decl, format string) {
	o.foreign = cmp.Or[error](o.foreign, diag.Errorf(o.fset.Position(decl.Pos()), format, o.name()))
}

// declaration returns the name and the text, with its doc comment, of a function; of anything else, nothing.
func (o *output) declaration(decl ast.Decl) (name, text string) {
	fn, ok := decl.(*ast.FuncDecl)
	if !ok {
		return "", ""
	}
	start := fn.Pos()
	if fn.Doc != nil {
		start = fn.Doc.Pos()
	}
	return source.DeclaredName(fn), o.text[start-o.syntax.FileStart : fn.End()-o.syntax.FileStart]
}

func (o *output) imports() []translate.Import {
	var imports []translate.Import
	for _, spec := range o.syntax.Imports {
		var imported translate.Import
		imported.Path, _ = strconv.Unquote(spec.Path.Value)
		if spec.Name != nil {
			imported.Name = spec.Name.Name
		}
		imports = append(imports, imported)
	}
	return imports
}

// frame sums up all that counts in a generated file besides its sections.
func (o *output) frame() []string {
	if o.syntax == nil {
		return nil
	}
	frame := slices.Concat([]string{"package " + o.syntax.Name.Name}, o.measures)
	for line := range strings.Lines(o.text[:o.syntax.Package-o.syntax.FileStart]) {
		if expr, err := constraint.Parse(strings.TrimSpace(line)); err == nil {
			frame = append(frame, expr.String())
		}
	}
	for _, imported := range o.imports() {
		frame = append(frame, "import "+imported.Name+" "+imported.Path)
	}
	slices.Sort(frame)
	return frame
}
