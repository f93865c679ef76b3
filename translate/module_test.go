package translate_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate"
)

// module is a scratch module in which generated code is compiled and run.
type module struct {
	t   *testing.T
	dir string
}

func newModule(t *testing.T, goVersion string) module {
	t.Helper()
	m := module{t, t.TempDir()}
	m.write("go.mod", []byte("module example.com/m\n\ngo "+goVersion+"\n"))
	return m
}

func (m module) write(name string, text []byte) {
	m.t.Helper()
	path := filepath.Join(m.dir, name)
	check(m.t, os.MkdirAll(filepath.Dir(path), 0o755))
	check(m.t, os.WriteFile(path, text, 0o644))
}

// goTest vets and tests the module, and gives the verbose output.
func (m module) goTest() (string, error) {
	cmd := exec.CommandContext(m.t.Context(), "go", "test", "-v", "-timeout=2m", "-gcflags=-N -l", "-ldflags=-s -w",
		"-vet=assign,bools,buildtag,directive,unreachable,stdversion", "./...")
	cmd.Dir, cmd.Env = m.dir, append(os.Environ(), "GOWORK=off", "GOFLAGS=")
	out, err := cmd.CombinedOutput()
	return string(out), err
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// solution has the bodies of defs, the first of them that of stub, with no proofs.
func solution(stub *term.Func, defs ...*term.Func) *outcome.Solution {
	sol := &outcome.Solution{Stub: stub}
	for _, def := range defs {
		sol.Definitions = append(sol.Definitions, outcome.Definition{Func: def})
	}
	return sol
}

// handWritten lists the functions of pkg that have directives and are no measures.
func handWritten(t *testing.T, pkg *translate.Package) []*translate.Func {
	t.Helper()
	return slices.DeleteFunc(slices.Clone(pkg.Helpers), func(f *translate.Func) bool {
		check(t, f.Term.Invalid)
		return f.Term.Measure
	})
}
