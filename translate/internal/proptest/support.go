package proptest

import (
	"embed"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

//go:embed harness/check.go harness/draw.go harness/refinement.go
var harness embed.FS

// declaration is a top-level declaration of the harness. A method goes by the name of its type.
type declaration struct {
	name    string
	text    string
	imports []string
}

func harnessDecls() ([]declaration, error) {
	var decls []declaration
	for _, name := range []string{"check.go", "draw.go", "refinement.go"} {
		text, err := harness.ReadFile("harness/" + name)
		if err != nil {
			return nil, err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return nil, fmt.Errorf("internal error: %w", err)
		}
		var imports []string
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			imports = append(imports, imported)
		}
		for _, decl := range file.Decls {
			if name, doc := describe(decl); name != "" {
				start := decl.Pos()
				if doc != nil {
					start = doc.Pos()
				}
				decls = append(decls, declaration{name, string(text[start-file.FileStart : decl.End()-file.FileStart]), imports})
			}
		}
	}
	return decls, nil
}

func describe(decl ast.Decl) (name string, doc *ast.CommentGroup) {
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		if decl.Recv != nil {
			return source.Receiver(decl), decl.Doc
		}
		return decl.Name.Name, decl.Doc
	case *ast.GenDecl:
		switch spec := decl.Specs[0].(type) {
		case *ast.TypeSpec:
			return spec.Name.Name, decl.Doc
		case *ast.ValueSpec:
			return spec.Names[0].Name, decl.Doc
		}
	}
	return "", nil
}

func (s *suite) spelling(name string) string { return flow.Unexport(name) + s.suffix }

// use gives the name that a declaration of the harness has in this file, and has the file include it.
func (s *suite) use(name string) string {
	s.used[name] = true
	return s.spelling(name)
}

// selector matches an identifier and the one that is selected from it, if any.
var selector = regexp.MustCompile(`\.?[A-Za-z]\w*(\.[A-Z]\w*)?`)

// support spells the declarations that the tests need, under this file's names.
func (s *suite) support(decls []declaration) []jen.Code {
	texts := make([]string, len(decls))
	for more := true; more; {
		more = false
		for i, decl := range decls {
			if s.used[decl.name] && texts[i] == "" {
				texts[i], more = selector.ReplaceAllStringFunc(decl.text, func(word string) string { return s.respell(word, decl, decls) }), true
			}
		}
	}
	var codes []jen.Code
	for _, text := range texts {
		if text != "" {
			codes = append(codes, jen.Id(text))
		}
	}
	return codes
}

func (s *suite) respell(word string, within declaration, decls []declaration) string {
	if slices.ContainsFunc(decls, func(d declaration) bool { return d.name == word }) {
		return s.use(word)
	}
	first, member, isSelector := strings.Cut(word, ".")
	if i := slices.IndexFunc(within.imports, func(p string) bool { return path.Base(p) == first }); isSelector && i >= 0 {
		return s.scope.Standard(within.imports[i], member).GoString()
	}
	return word
}
