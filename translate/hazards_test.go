package translate_test

import (
	"bytes"
	"go/build/constraint"
	"go/format"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/synplexity-gen/synplexity/annotate"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
	"github.com/synplexity-gen/synplexity/translate"
)

// borrowed gives stub the body of the function named like it with the suffix Body, and
// makes invented helpers of the functions whose names go on from there.
func borrowed(t *testing.T, pkg *translate.Package, stub *translate.Func) *outcome.Solution {
	t.Helper()
	check(t, stub.Term.Invalid)
	var donors, defs []*term.Func
	for _, f := range handWritten(t, pkg) {
		if role, ok := strings.CutPrefix(f.Name, stub.Name+"Body"); ok {
			def := *f.Term
			def.Name, def.Purpose = role, "stands in for an invented helper"
			if role == "" {
				def = *stub.Term
				def.Body = f.Term.At(def.TypeParams, term.Refs(def.Params), nil).Apply(f.Term.Body)
			}
			for _, p := range def.Params {
				p.Owned = role != "" && p.Name == "dst"
			}
			donors, defs = append(donors, f.Term), append(defs, &def)
		}
	}
	for _, def := range defs {
		def.Body = def.Body.Rewrite(func(e *term.Expr) *term.Expr {
			if i := slices.Index(donors, e.Func); i >= 0 {
				return term.Call(defs[i], e.TypeArgs, e.Args...)
			}
			return e
		})
	}
	return solution(stub.Term, defs...)
}

func TestAwkwardNamesAndTypesCompile(t *testing.T) {
	t.Parallel()
	archive, err := txtar.ParseFile("testdata/hazards.txtar")
	check(t, err)
	m := module{t, t.TempDir()}
	for _, file := range archive.Files {
		m.write(file.Name, file.Data)
	}
	loaded, err := annotate.Load(t.Context(), annotate.Config{Dir: m.dir}, "./p")
	check(t, err)
	pkg := translate.Read(loaded[0])
	var all []byte
	for _, file := range pkg.Files {
		var sections []translate.Section
		var funcs []*term.Func
		for _, stub := range file.Stubs {
			section, err := translate.Render(pkg, stub, borrowed(t, pkg, stub), []string{"flipOnto2"})
			check(t, err)
			sections, funcs = append(sections, section), append(funcs, stub.Term)
		}
		code, err := translate.Assemble(pkg, file, sections)
		check(t, err)
		tests, err := translate.Tests(pkg, file, funcs)
		check(t, err)
		for suffix, text := range map[string][]byte{"_gen.go": code, "_gen_test.go": tests} {
			if formatted, _ := format.Source(text); !bytes.Equal(text, formatted) {
				t.Errorf("not as gofmt has it:\n%s", text)
			}
			m.write("p/"+strings.TrimSuffix(filepath.Base(file.Path), ".go")+suffix, text)
		}
		all = append(all, code...)
	}
	if out, err := m.goTest(); err != nil || strings.Count(out, "    --- PASS") != len(pkg.Stubs) {
		t.Errorf("%v:\n%s", err, out)
	}
	const golden = "testdata/hazards.golden"
	if *update {
		check(t, os.WriteFile(golden, all, 0o644))
	}
	want, err := os.ReadFile(golden)
	check(t, err)
	if string(all) != strings.ReplaceAll(string(want), "\r", "") {
		t.Errorf("differs from %s (if it reads better, run with -update):\n%s", golden, all)
	}
}

func TestOutputCarriesTheStubFilesConstraints(t *testing.T) {
	pkg := termtest.Source(t, "//synplexity:bound O(1)\nfunc F() int { return 0 }").Package
	for _, c := range []struct{ name, line, want string }{
		{"x.go", "synplexity", "!synplexity"},
		{"linux.go", "synplexity", "!synplexity"},
		{"x_other.go", "synplexity", "!synplexity"},
		{"x_linux.go", "synplexity", "!synplexity && linux"},
		{"x_arm64.go", "synplexity", "!synplexity && arm64"},
		{"x_other_arm64.go", "synplexity", "!synplexity && arm64"},
		{"x_windows_amd64.go", "cgo && synplexity", "!synplexity && cgo && windows && amd64"},
		{"x_linux.go", "synplexity && linux", "!synplexity && linux"},
		{"x.go", "(a || !b) && synplexity && c", "!synplexity && (a || !b) && c"},
		{"x.go", "synplexity && a || synplexity && b", "!synplexity && (a || b)"},
		{"x.go", "!(!synplexity || a)", "!synplexity && !a"},
	} {
		line, err := constraint.Parse("//go:build " + c.line)
		check(t, err)
		text, err := translate.Assemble(pkg, &translate.File{Path: c.name, Constraint: line}, nil)
		check(t, err)
		if want := translate.Header + "\n\n//go:build " + c.want + "\n\npackage p\n"; string(text) != want {
			t.Errorf("%s under %s gives\n%s", c.name, c.line, text)
		}
	}
}

func TestKeptSectionsStayByteForByte(t *testing.T) {
	pkg := termtest.Source(t, "//synplexity:bound O(1)\nfunc F() int { return 0 }").Package
	file := &translate.File{Path: "x.go", Constraint: &constraint.TagExpr{Tag: "synplexity"}}
	old := []translate.Import{{Path: "cmp"}, {Name: "unit", Path: "example.com/a/unit"}, {Path: "slices"}}
	kept := translate.Section{Text: "func  A(slices []int) unit.M { return unit.M(cmp.Or(slices...)) }", Imports: old}
	text, err := translate.Assemble(pkg, file, []translate.Section{kept})
	check(t, err)
	if want := "import (\n\t\"cmp\"\n\n\tunit \"example.com/a/unit\"\n)\n\n" + kept.Text + "\n"; !strings.HasSuffix(string(text), want) {
		t.Errorf("got\n%s", text)
	}
	rival := translate.Section{Text: "func B() unit.N { return 0 }", Imports: []translate.Import{{Path: "example.com/b/unit"}}}
	if _, err := translate.Assemble(pkg, file, []translate.Section{kept, rival}); err == nil || !strings.Contains(err.Error(), "-force") {
		t.Errorf("two imports under one name give %v", err)
	}
}

func TestCommentSaysWhatTheProofRestsOn(t *testing.T) {
	pkg := termtest.Source(t, `//go:build synplexity
// Total adds up xs.
//
//synplexity:requires len(xs) > 0
//synplexity:ensures result >= 0
//synplexity:bound O(n)
func Total(xs []int) int { panic("stub") }`, `
//synplexity:bound O(n)
func TotalBody(xs []int) int {
	if len(xs) == 1 {
		return 0
	}
	rest := TotalBody(xs[1:])
	return weight(xs[0]) + rest
}

//synplexity:bound O(1)
func weight(x int) int { return 1 }`)
	stub := pkg.Lookup("Total")
	sol := borrowed(t, pkg.Package, stub)
	proof := &outcome.Proof{Recurrence: "T(n) = T(n-1) + O(1)", Theorem: "a theorem"}
	sol.Definitions[0].Func.Body.Walk(func(e *term.Expr) bool {
		if e.Op == term.OpAdd {
			proof.Overflows = append(proof.Overflows, e)
		}
		return true
	})
	sol.Definitions[0].Proof, sol.Assumed = proof, []*term.Func{pkg.Func("weight")}
	section, err := translate.Render(pkg.Package, stub, sol, nil)
	check(t, err)
	const want = `// Total adds up xs.
//
// It is proved to meet this contract:
//
//	requires len(xs) > 0
//	ensures  result >= 0
//	bound    O(n), where n = len(xs)
//
// Cost: T(n) = T(n-1) + O(1), by a theorem.
// Not proved free of overflow: total += weight(xs[i]).
// An overflow would void the proof.
// Assumed, not proved: weight.
func Total(`
	if !strings.HasPrefix(section.Text, want) {
		t.Errorf("got\n%s", section.Text)
	}
}

func TestNotesNameOnlyWhatIsPrinted(t *testing.T) {
	pkg := termtest.Source(t, `//go:build synplexity
//synplexity:size len(c.Prices)
//synplexity:bound O(n)
func Due(c Cart) int { panic("stub") }`, `
type Cart struct {
	Prices []int
	Rate   int
}

//synplexity:size len(c.Prices)
//synplexity:bound O(n)
func DueBody(c Cart) int { return DueBodyIn(c.Prices, c.Rate) }

//synplexity:bound O(n)
func DueBodyIn(prices []int, rate int) int {
	if len(prices) == 0 {
		return 0
	}
	return DueBodyIn(prices[1:], rate) + DueBodyFee(prices[0]*rate)
}

//synplexity:bound O(1)
func DueBodyFee(x int) int { return x / 10 }`)
	stub := pkg.Lookup("Due")
	sol := borrowed(t, pkg.Package, stub)
	for i, def := range sol.Definitions {
		proof := &outcome.Proof{}
		def.Func.Body.Walk(func(e *term.Expr) bool {
			if e.Op == term.OpMul || e.Op == term.OpCall && e.Func.Name == "In" {
				proof.Overflows = append(proof.Overflows, e)
			}
			return true
		})
		if sol.Definitions[i].Proof = proof; def.Func.Name == "Fee" {
			def.Func.Purpose = "gives a part of In"
		}
	}
	section, err := translate.Render(pkg.Package, stub, sol, nil)
	check(t, err)
	for _, want := range []string{"overflow: total += dueFee(price * c.Rate).\n", "range c.Prices {", "dueFee gives a part of a step of Due."} {
		if !strings.Contains(section.Text, want) {
			t.Errorf("no %q in\n%s", want, section.Text)
		}
	}
}

func TestHiddenBuiltInIsAnError(t *testing.T) {
	pkg := termtest.Source(t, "func append() {}\n\n//synplexity:bound O(1)\nfunc F(xs []int) []int { return xs }")
	f := pkg.Lookup("F")
	xs := term.Ref(f.Term.Params[0])
	copied := f.Term.WithBody(term.New(term.OpAppend, xs.Type, xs, term.Zero(term.Int)))
	if _, err := translate.Render(pkg.Package, f, solution(f.Term, copied), nil); err == nil || !strings.Contains(err.Error(), "built-in append") {
		t.Errorf("got %v", err)
	}
}
