// Package termtest gives tests the terms of Go source, without running the go command.
package termtest

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/annotate"
	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate"
)

// Package is a translated package that imports only the standard library.
type Package struct {
	*translate.Package
	t testing.TB
}

// Source translates one package from the texts of its files. A text with no package
// clause gets "package p", and an import of cmp if it needs one, on a line above it.
// Stubs belong in a text that starts with "//go:build synplexity".
func Source(t testing.TB, texts ...string) *Package {
	t.Helper()
	files := map[string][]byte{}
	for i, text := range texts {
		files[string(rune('a'+i))+".go"] = []byte(complete(text))
	}
	return translated(t, files)
}

// Dir translates the package in dir.
func Dir(t testing.TB, dir string) *Package {
	t.Helper()
	return translated(t, readDir(t, dir))
}

// Func returns the function with directives called name ("Name" or "Type.Name"),
// and ends the test if there is none or it is invalid.
func (p *Package) Func(name string) *term.Func {
	p.t.Helper()
	fn := p.Lookup(name).Term
	if fn.Invalid != nil {
		p.t.Fatalf("%s is invalid: %v", name, fn.Invalid)
	}
	return fn
}

// Lookup is like Func, but accepts an invalid function and gives its source too.
// A method may go by its name alone.
func (p *Package) Lookup(name string) *translate.Func {
	p.t.Helper()
	all := slices.Concat(p.Stubs, p.Helpers)
	i := slices.IndexFunc(all, func(f *translate.Func) bool { return f.Name == name })
	if i < 0 {
		i = slices.IndexFunc(all, func(f *translate.Func) bool { return f.Term.Name == name })
	}
	if i < 0 {
		p.t.Fatalf("no function %s with directives; the package's errors: %v", name, p.Errors)
	}
	return all[i]
}

func translated(t testing.TB, files map[string][]byte) *Package {
	t.Helper()
	pkg, err := annotate.Parse(files)
	if err != nil {
		t.Fatal(err)
	}
	return &Package{translate.Read(pkg), t}
}

func readDir(t testing.TB, dir string) map[string][]byte {
	t.Helper()
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for _, entry := range entries {
		if path := filepath.Join(dir, entry.Name()); strings.HasSuffix(path, ".go") {
			if files[path], err = os.ReadFile(path); err != nil {
				t.Fatal(err)
			}
		}
	}
	return files
}

func complete(text string) string {
	if strings.Contains("\n"+text, "\npackage ") {
		return text
	}
	header := "package p;"
	if strings.Contains(text, "cmp.") && !strings.Contains(text, `"cmp"`) {
		header += ` import "cmp";`
	}
	if rest, ok := strings.CutPrefix(strings.TrimSpace(text), "//go:build synplexity"); ok {
		header, text = "//go:build synplexity\n\n"+header, rest
	}
	return header + "\n" + strings.TrimPrefix(text, "\n")
}

// Errors lists the errors that are joined in a function's Invalid.
func Errors(invalid error) []*diag.Error {
	var joined interface{ Unwrap() []error }
	if errors.As(invalid, &joined) {
		var all []*diag.Error
		for _, err := range joined.Unwrap() {
			all = append(all, Errors(err)...)
		}
		return all
	}
	if err, ok := errors.AsType[*diag.Error](invalid); ok {
		return []*diag.Error{err}
	}
	return nil
}
