package termtest

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"slices"
	"testing"
)

// Stub translates the package in dir with the hand-written function or method
// called name moved to a stub file, and its body dropped.
func Stub(t testing.TB, dir, name string) *Package {
	t.Helper()
	files := readDir(t, dir)
	for path, text := range files {
		if !bytes.Contains(text, []byte(name)) {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, text, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for _, decl := range file.Decls {
			fn, ok := decl.(*ast.FuncDecl)
			if !ok || fn.Name.Name != name || fn.Doc == nil || fn.Body == nil {
				continue
			}
			start, body, end := fn.Doc.Pos()-file.FileStart, fn.Body.Pos()-file.FileStart, fn.End()-file.FileStart
			stub := fmt.Appendf(nil, "//go:build synplexity\n\npackage %s\n\n", file.Name)
			for _, spec := range file.Imports {
				stub = fmt.Appendf(stub, "import %s\n\n", text[spec.Pos()-file.FileStart:spec.End()-file.FileStart])
			}
			files[filepath.Join(dir, "stub.go")] = fmt.Appendf(stub, "%s{ panic(\"stub\") }\n", text[start:body])
			files[path] = slices.Concat(text[:start], text[end:])
			return translated(t, files)
		}
	}
	t.Fatalf("no function %s in %s", name, dir)
	return nil
}
