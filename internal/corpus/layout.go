package corpus

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ast/astutil"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// Layout says how a corpus is to be copied.
type Layout struct {
	Stubs    []Problem // those that lose their bodies; another that has only a panic goes, unless a uses names it
	NoUses   bool      // whether stubs lose their uses directives
	Withheld []string  // the functions that lose their directives, and so are no helpers
}

// File is a parsed Go file of a corpus.
type File struct {
	Path   string
	Text   string
	Syntax *ast.File
}

// Parse parses text as the file at path.
func Parse(path, text string) (*File, error) {
	syntax, err := parser.ParseFile(token.NewFileSet(), path, text, parser.ParseComments)
	return &File{path, text, syntax}, err
}

// ParseDir parses the Go files of dir, less its tests.
func ParseDir(dir string) ([]*File, error) {
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return nil, err
	}
	var files []*File
	for _, path := range slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") }) {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		file, err := Parse(path, string(text))
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	return files, nil
}

// Between returns the text from one position of f up to another.
func (f *File) Between(from, to token.Pos) string {
	return f.Text[from-f.Syntax.FileStart : to-f.Syntax.FileStart]
}

// Funcs lists the functions of f that have a doc comment and a body.
func (f *File) Funcs() []*ast.FuncDecl {
	var funcs []*ast.FuncDecl
	for _, decl := range f.Syntax.Decls {
		if fn, ok := decl.(*ast.FuncDecl); ok && fn.Doc != nil && fn.Body != nil {
			funcs = append(funcs, fn)
		}
	}
	return funcs
}

// LayOut copies c to dir, and moves the stubs of each NAME.go to NAME_stubs.go.
func (c *Corpus) LayOut(dir string, layout Layout) error {
	if err := os.CopyFS(dir, os.DirFS(c.Dir)); err != nil {
		return err
	}
	for _, pkg := range c.Packages() {
		files, err := ParseDir(filepath.Join(dir, pkg))
		if err != nil {
			return err
		}
		var used []string
		for _, f := range files {
			for _, line := range usesDirective.FindAllString(f.Text, -1) {
				used = append(used, word.FindAllString(line, -1)...)
			}
		}
		for _, f := range files {
			if err := layout.apply(pkg, f, used); err != nil {
				return err
			}
		}
	}
	return nil
}

var (
	anyDirective  = regexp.MustCompile(`(?m)^//synplexity:.*\n`)
	usesDirective = regexp.MustCompile(`(?m)^//synplexity:uses .*\n`)
	word          = regexp.MustCompile(`\w+`)
	lonePanic     = regexp.MustCompile(`^\{\s*panic\("stub"\)\s*\}$`)
)

func (l Layout) apply(pkg string, f *File, used []string) error {
	var kept, stubs strings.Builder
	at := f.Syntax.FileStart
	for _, fn := range f.Funcs() {
		name := source.DeclaredName(fn)
		head, body := f.Between(fn.Doc.Pos(), fn.Body.Pos()), f.Between(fn.Body.Pos(), fn.End())
		kept.WriteString(f.Between(at, fn.Doc.Pos()))
		at = fn.End()
		wanted := slices.ContainsFunc(l.Stubs, func(p Problem) bool { return p.Package == pkg && p.Is(name) })
		switch bare := lonePanic.MatchString(body); {
		case bare && !wanted && !slices.Contains(used, fn.Name.Name):
		case bare || wanted:
			if l.NoUses {
				head = usesDirective.ReplaceAllString(head, "")
			}
			stubs.WriteString("\n" + head + "{ panic(\"stub\") }\n")
		case slices.Contains(l.Withheld, name):
			kept.WriteString(anyDirective.ReplaceAllString(head, "") + body)
		default:
			kept.WriteString(head + body)
		}
	}
	if err := write(f.Path, kept.String()+f.Between(at, f.Syntax.FileEnd)); err != nil || stubs.Len() == 0 {
		return err
	}
	return write(strings.TrimSuffix(f.Path, ".go")+"_stubs.go", "//go:build synplexity\n\n"+f.Preamble()+stubs.String())
}

// Preamble is the package clause and the imports of f.
func (f *File) Preamble() string {
	preamble := fmt.Sprintf("package %s\n", f.Syntax.Name)
	for _, spec := range f.Syntax.Imports {
		preamble += "\nimport " + f.Between(spec.Pos(), spec.End()) + "\n"
	}
	return preamble
}

// write saves Go text with its unused imports made blank, since directives may still need them.
func write(path, text string) error {
	f, err := Parse(path, text)
	if err != nil {
		return err
	}
	for _, spec := range slices.Backward(f.Syntax.Imports) {
		if imported, _ := strconv.Unquote(spec.Path.Value); !astutil.UsesImport(f.Syntax, imported) {
			text = text[:spec.Pos()-f.Syntax.FileStart] + "_ " + text[spec.Path.Pos()-f.Syntax.FileStart:]
		}
	}
	return os.WriteFile(path, []byte(text), 0o666)
}
