package annotate

import (
	"fmt"
	"go/ast"
	"go/token"
	"slices"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/source"
)

var bounds = map[string]string{
	"O(1)": "O(1)", "O( n )": "O(n)", "O(log n)": "O(log n)", "O(logn)": "O(log n)", "O(lg n)": "O(log n)", "O(log(n))": "O(log n)",
	"O(log2 n)": "O(log n)", "O(log₂ n)": "O(log n)", "O(nlogn)": "O(n log n)", "O(n*log(n))": "O(n log n)", "O(u log u)": "O(n log n)",
	"O(n·ln n)": "O(n log n)", "O(log n * n)": "O(n log n)", "O(N²)": "O(n^2)", "O(n*n)": "O(n^2)", "O(n**2)": "O(n^2)",
	"O(n^3 log^2 n)": "O(n^3 log^2 n)", "O(log² n)": "O(log^2 n)", "O((log n)^2)": "O(log^2 n)", "O(log(n)^2)": "O(log^2 n)",
	"O(n^0)": "O(1)", "O(2^n)": "O(2^n)", "O(2ⁿ)": "O(2^n)", "O(n\u00a0log\tn)": "O(n log n)",
}

var badBounds = map[string]string{
	"": "0: expected O", "n": "0: expected O", "o(n)": "0: expected O", "O(n": "3: expected )", "O()": "2: expected n",
	"O(n) x": "5: unexpected text", "O(n + m)": "4: a bound has no sums", "O(n*m)": "4: a bound has one variable",
	"O(len(xs))": "2: a bound is written in n", "O(2n)": "3: a bound has no constant factors", "O(3^n)": "2: expected n",
	"O(n 2^n)": "7: 2^n must stand alone", "O(n^17)": "6: an exponent may be at most 16", "O(n^1.5)": "5: expected n",
	"O(n^k)": "4: expected a whole number", "O(n!)": "3: expected n", "O(sqrt n)": "3: a bound has one variable",
	"O(log log n)": "7: a bound has one variable", "O(log n^2)": "7: expected n", "O(2^n^2)": "5: expected n",
	"O(n2)": "4: a bound has no constant factors", "O(log log)": "7: a bound has one variable",
	"O" + strings.Repeat("(", 200): "103: too many parentheses",
}

func TestBounds(t *testing.T) {
	for text, want := range bounds {
		if got, f := parseBound(text); f != nil || got.String() != want {
			t.Errorf("%s: got %v and %v, want %s", text, got, f, want)
		}
	}
	for text, want := range badBounds {
		if got, f := parseBound(text); f == nil || !strings.HasPrefix(fmt.Sprintf("%d: %s", f.offset, f.message), want) {
			t.Errorf("%s: got %v and %v, want %s", text, got, f, want)
		}
	}
}

func FuzzBound(f *testing.F) {
	for _, seeds := range []map[string]string{bounds, badBounds} {
		for text := range seeds {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		bound, fault := parseBound(text)
		if fault != nil {
			if fault.offset < 0 || fault.offset > len(text) {
				t.Fatalf("the error is at %d", fault.offset)
			}
			return
		}
		if again, fault := parseBound(bound.String()); fault != nil || again != bound {
			t.Fatalf("%s reads back as %s, %v", bound, again, fault)
		}
	})
}

func parsed(t *testing.T, text string) *Package {
	t.Helper()
	pkg, err := Parse(map[string][]byte{"a.go": []byte(text)})
	if err != nil {
		t.Fatal(err)
	}
	return pkg
}

func errorsOf(pkg *Package) string {
	errs := slices.Clone(pkg.Errors)
	for _, file := range pkg.Files {
		errs = append(errs, file.Errors...)
	}
	for _, fn := range pkg.Funcs {
		errs = append(errs, fn.Errors...)
	}
	for _, s := range pkg.Structs {
		errs = append(errs, s.Errors...)
	}
	var lines []string
	for _, err := range errs {
		lines = append(lines, err.Error())
	}
	return strings.Join(lines, "\n")
}

// wrongLines gives the start of the error for each line, which stands on line 2.
var wrongLines = map[string]string{
	"// synplexity:ensures x > 0":     "2:1: this directive is misspelled and would be ignored: start it with //synplexity:ensures",
	"//synplexity: ensures x > 0":     "2:1: this directive is misspelled",
	"//synplexity :ensures x > 0":     "2:1: this directive is misspelled",
	"//Synplexity:ensures x > 0":      "2:1: this directive is misspelled",
	"//synplexity:Ensures x > 0":      "2:1: this directive is misspelled",
	"//synplexty:ensures x > 0":       "2:1: this directive is misspelled",
	"//synplexity-gen:ensures x > 0":  "2:1: this directive is misspelled",
	"//synplexity ensures x > 0":      "2:1: this directive is misspelled",
	"///synplexity:ensures x > 0":     "2:1: this directive is misspelled",
	"//\u00a0synplexity:ensures x":    "2:1: this directive is misspelled",
	"//\u200bsynplexity:ensures x":    "2:1: this directive is misspelled",
	"/* synplexity:ensures x > 0 */":  "2:1: this directive is misspelled",
	"//synplexity:ensure x > 0":       `2:14: unknown directive "ensure": write //synplexity:ensures`,
	"//synplexity:ensures(x > 0)":     `2:14: unknown directive "ensures(x": write //synplexity:ensures, then a space`,
	"//synplexity:promise x > 0":      "2:1: unknown directive; the directives are requires, ensures",
	"//synplexity:ensures x > 0\n":    "2:1: a blank line parts this directive from F",
	"//synplexity:ensures":            "2:21: ensures needs an expression",
	"//synplexity:ensures x ≤ 0":      "2:24: ≤ is not Go: write <=",
	"//synplexity:ensures x == “a”":   `2:27: “ is not Go: write "`,
	"//synplexity:ensures x\u00a0> 0": "2:23: here is a non-breaking or invisible character (U+00A0)",
	"//synplexity:ensures x = 0":      "2:24: = is not a comparison: write ==",
	"//synplexity:ensures x ==> y":    "2:26: there is no arrow in a refinement",
	"//synplexity:ensures x => y":     "2:24: there is no arrow in a refinement",
	"//synplexity:ensures x and y":    "2:24: and is not a Go operator: write &&",
	"//synplexity:ensures x > 0)":     "2:27: syntax error",
	"//synplexity:uses A B":           `2:19: "A B" is not a name`,
	"//synplexity:uses A,":            "2:21: a name is missing",
	"//synplexity:uses A, none":       "2:22: none must stand alone",
	"//synplexity:trusted yes":        "2:22: trusted takes no arguments",
	"//synplexity:invariant x > 0":    "2:1: invariant belongs on a struct type",
	"//synplexity:bound O(n)":         "3:1: F has a second bound",

	"//synplexity:ensures x > 0 &&\n//   x < 9":   "2:30: the expression is not finished; a directive must fit on one line",
	"//synplexity:ensures x > 0\n//   && x < 9":   "3:1: a directive must fit on one line",
	"//synplexity:ensures x > 0\n//   x < 9":      "3:1: a directive must fit on one line",
	"// || x < 9\n//\n//synplexity:ensures x > 0": "2:1: a directive must fit on one line",

	"//synplexity:ensures " + strings.Repeat("x+", 2100) + "x": "2:22: this directive is 4201 bytes long, and the limit is 4096",
	"//synplexity:ensures " + strings.Repeat("!", 101) + "x":   "2:22: this expression nests more than 100 deep",
	strings.Repeat("//synplexity:ensures x\n", 200) + "//":     "203:1: a declaration may have at most 200 directives",
}

func TestNoContractIsDroppedSilently(t *testing.T) {
	for line, want := range wrongLines {
		got := errorsOf(parsed(t, "package p\n"+line+"\n//synplexity:bound O(1)\nfunc F(x int) int { return x }"))
		if !strings.HasPrefix(got, "a.go:"+want) || strings.Contains(got, "\n") {
			t.Errorf("%.60q:\n got %s\nwant %s", line, got, want)
		}
	}
}

func TestProseIsNoDirective(t *testing.T) {
	pkg := parsed(t, `package p

// F is here because
// synplexity uses it.
// Synplexity: a generator.
// Complexity: size of x.
//
//	//synplexity:ensures result > 0
//
//synplexity:bound O(1) // a remark
//nolint:unused
// More prose.
func F(x int) int { return x }`)
	if errs, ds := errorsOf(pkg), pkg.Funcs[0].Directives; errs != "" || len(ds) != 1 || ds[0].Args != "O(1)" {
		t.Errorf("got %v and %s", ds, errs)
	}
}

func TestDirectivesOutOfPlace(t *testing.T) {
	const tagged = "//go:build synplexity\n\npackage p\n"
	for text, want := range map[string]string{
		"package p\n//synplexity:bound O(1)\nfunc F() int { panic(0) }":                  `3:6: stub F is in an ordinary file: move it to a file that starts with "//go:build synplexity"`,
		"//go:build synplexity || x\n\npackage p\n//synplexity:bound O(1)\nfunc F() int": "5:6: stub F is in an ordinary file",
		"package p\n//synplexity:ensures true\nfunc F() int { return 0 }":                "3:6: F has no bound",
		"package p\n//synplexity:measure\nfunc F() int":                                  "3:6: measure F needs a real body",
		"package p\nfunc F() int {\n//synplexity:bound O(1)\nreturn 0 }":                 "3:1: this directive is inside F",
		"package p\n//synplexity:bound O(1)\nvar x int":                                  "2:1: this directive belongs to nothing",
		"package p\n//synplexity:bound O(1)":                                             "2:1: this directive belongs to nothing",
		"package p\n//Synplexty:invariant x > 0\ntype T struct{ x int }":                 "2:1: this directive is misspelled",
		"package p\ntype T struct {\n//synplexity:invariant x > 0\nx int }":              "3:1: this directive is inside T",
		"package p\n//synplexity:invariant x > 0\ntype (T struct{ x int })":              "2:1: this directive is above a group of types",
		"package p\n//synplexity:invariant true\ntype T int":                             "2:1: invariant belongs on a type declared as a struct",
		"package p\n//synplexity:requires true\ntype T struct{}":                         "2:1: requires belongs on a function",
		tagged + "type T int":                "4:1: this type declaration would vanish from ordinary builds",
		tagged + "func F() int { return 0 }": "4:6: F is in a stub file but is no stub: make its body panic",
		tagged + "func F() int { panic(0) }": "4:6: stub F has no directives",
		tagged + "//synplexity:trusted\n//synplexity:bound O(1)\nfunc F() int { panic(0) }": "4:1: a stub cannot be trusted",
	} {
		if got := errorsOf(parsed(t, text)); !strings.HasPrefix(got, "a.go:"+want) || strings.Contains(got, "\n") {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestFormsThatEditorsSave(t *testing.T) {
	const clean = "//go:build synplexity && !purego\n\npackage p\n\n//synplexity:ensures größe > 0\n//synplexity:bound O(n)\nfunc F(größe int) int\n"
	for name, text := range map[string]string{
		"clean":               clean,
		"CRLF":                strings.ReplaceAll(clean, "\n", "\r\n"),
		"byte-order mark":     "\ufeff" + clean,
		"trailing spaces":     strings.ReplaceAll(clean, "\n", " \t\n"),
		"tabs":                strings.ReplaceAll(clean, "ensures ", "ensures\t"),
		"non-breaking spaces": strings.NewReplacer("ensures ", "ensures\u00a0", "> 0", "> 0\u00a0").Replace(clean),
	} {
		pkg := parsed(t, text)
		got := fmt.Sprint(pkg.Funcs[0].Stub, pkg.Funcs[0].Directives, errorsOf(pkg))
		if want := "true [//synplexity:ensures größe > 0 //synplexity:bound O(n)]"; got != want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func FuzzDirective(f *testing.F) {
	for line := range wrongLines {
		f.Add(strings.TrimPrefix(line, "//"))
	}
	f.Add("synplexity:ensures all(e, xs[:result], e < x) // why")
	f.Add("synplexity:uses A, pkg.T.M, *")
	f.Fuzz(func(t *testing.T, text string) {
		line, _, _ := strings.Cut("//"+text, "\n")
		fset := token.NewFileSet()
		file := fset.AddFile("a.go", -1, len(line))
		a := parseComments(fset, &ast.CommentGroup{List: []*ast.Comment{{Slash: file.Pos(0), Text: line}}})
		if strings.HasPrefix(line, "//"+source.Tag+":") && len(a.Directives)+len(a.Errors) != 1 {
			t.Fatalf("got %v and %v", a.Directives, a.Errors)
		}
		for _, err := range a.Errors {
			if err.Pos.Line != 1 {
				t.Fatalf("the error is outside the comment: %v", err)
			}
		}
	})
}
