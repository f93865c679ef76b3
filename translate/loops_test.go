package translate_test

import (
	"flag"
	"go/build/constraint"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
	"github.com/synplexity-gen/synplexity/translate"
)

var (
	update    = flag.Bool("update", false, "rewrite the golden files")
	shapeSeed = flag.Uint64("shapes.seed", 1, "the seed of the random functions")
	shapeRuns = flag.Int("shapes.n", 80, "how many random functions to try")
)

const (
	classic  = "../testdata/corpus/classic"
	everyday = "../testdata/corpus/everyday"
	shapes   = "testdata/shapes"
)

// rewritten renders the hand-written function f as if it had been generated.
func rewritten(t *testing.T, pkg *translate.Package, f *translate.Func) translate.Section {
	t.Helper()
	section, err := translate.Render(pkg, f, solution(f.Term, f.Term), nil)
	if err != nil {
		t.Fatalf("%s: %v", f.Name, err)
	}
	section.Text = section.Text[strings.Index(section.Text, "\nfunc ")+1:]
	section.Imports = append(section.Imports, translate.Import{Path: "cmp"}) // only stubs list those of their signatures
	return section
}

// twin is the contract of f's rewritten copy: that of f, and the same results as f.
func twin(f *term.Func) *term.Func {
	copied := *f
	copied.Name += "Rewritten"
	var originals []*term.Var
	var equations []*term.Expr
	for _, result := range f.Results {
		original := &term.Var{Name: "original", Type: result.Type}
		originals, equations = append(originals, original), append(equations, term.Eq(term.Ref(result), term.Ref(original)))
	}
	same := term.Let(originals, term.Call(f, f.TypeParams, term.Refs(f.Params)...), term.And(equations...))
	copied.Ensures = append(slices.Clip(f.Ensures), term.Clause{Expr: same, Text: "the same as the recursive form"})
	return &copied
}

// addTwins puts the package in dir into m, with its twins.
func addTwins(m module, name, dir, goVersion string) map[string]string {
	t := m.t
	check(t, os.CopyFS(filepath.Join(m.dir, name), os.DirFS(dir)))
	pkg := termtest.Dir(t, dir).Package
	pkg.GoVersion = goVersion
	return writeTwins(m, name, pkg)
}

// writeTwins writes a rewritten copy of each function of pkg, and tests that compare
// the two. It gives the texts of the copies, by name.
func writeTwins(m module, name string, pkg *translate.Package) map[string]string {
	t := m.t
	texts := map[string]string{}
	var sections []translate.Section
	var twins []*term.Func
	for _, f := range handWritten(t, pkg) {
		section := rewritten(t, pkg, f)
		texts[f.Name] = section.Text
		section.Text = regexp.MustCompile(`\b`+f.Term.Name+`([(\[][^\n]*\{\n)`).ReplaceAllString(firstLine(section.Text), f.Term.Name+"Rewritten$1") +
			section.Text[len(firstLine(section.Text)):]
		sections, twins = append(sections, section), append(twins, twin(f.Term))
	}
	code, err := translate.Assemble(pkg, &translate.File{Path: "twins.go", Constraint: &constraint.TagExpr{Tag: "synplexity"}}, sections)
	check(t, err)
	m.write(name+"/twins_gen.go", code)
	tests, err := translate.Tests(pkg, nil, twins)
	check(t, err)
	m.write(name+"/twins_gen_test.go", tests)
	return texts
}

func firstLine(text string) string { return text[:strings.Index(text, "\n")+1] }

// passTwins runs the tests of m, and shows both forms of each function that fails or is skipped.
func passTwins(m module, texts map[string]string) {
	m.t.Helper()
	out, err := m.goTest()
	for _, match := range regexp.MustCompile(`--- (FAIL|SKIP): \w+/(\S+)Rewritten`).FindAllStringSubmatch(out, -1) {
		m.t.Errorf("%s %s:\n%s", match[1], match[2], texts[match[2]])
	}
	if passed := strings.Count(out, "    --- PASS"); err != nil || passed < len(texts) {
		m.t.Errorf("%d passed, %v:\n%s", passed, err, regexp.MustCompile(`(?m)^.*(=== RUN|--- PASS|passed on).*\n`).ReplaceAllString(out, ""))
	}
}

func recurses(name, text string) bool {
	_, method, isMethod := strings.Cut(name, ".")
	if isMethod {
		name = method
	}
	return regexp.MustCompile(`\b` + name + `\(`).MatchString(text[len(firstLine(text)):])
}

func TestRewrittenFunctionsAgreeWithTheirSources(t *testing.T) {
	for name, dir := range map[string]string{"classic": classic, "everyday": everyday, "shapes": shapes} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			m := newModule(t, "1.26")
			passTwins(m, addTwins(m, name, dir, "go1.26"))
		})
	}
}

func TestRandomRecursionsBecomeEqualLoops(t *testing.T) {
	for i, release := range []string{"go1.26", "go1.18"} {
		t.Run(release, func(t *testing.T) {
			t.Parallel()
			source := module{t, t.TempDir()}
			source.write("random.go", []byte(randomRecursions(2**shapeSeed+uint64(i), *shapeRuns)))
			m := newModule(t, "1.26")
			texts := addTwins(m, "random", source.dir, release)
			for name, text := range texts {
				if recurses(name, text) {
					t.Errorf("still recursive:\n%s", text)
				}
			}
			passTwins(m, texts)
		})
	}
}

func TestOlderGoGetsNoNewerFeature(t *testing.T) {
	t.Parallel()
	m := newModule(t, "1.21") // the first whose library go vet knows to limit; the sources use min and max
	texts := addTwins(m, "shapes", shapes, "go1.18")
	for _, text := range texts {
		if found := regexp.MustCompile(`\b(min|max)\(|slices\.|for (i := )?range (k|depth)\b`).FindString(text); found != "" {
			t.Errorf("%s is too new:\n%s", found, text)
		}
	}
	passTwins(m, texts)
}

func TestOnlyForksTreesAndHalvingStayRecursive(t *testing.T) {
	var got []string
	for _, dir := range []string{classic, everyday, shapes} {
		pkg := termtest.Dir(t, dir).Package
		for _, f := range handWritten(t, pkg) {
			if recurses(f.Name, rewritten(t, pkg, f).Text) {
				got = append(got, f.Name)
			}
		}
	}
	slices.Sort(got)
	const want = "AVLDelete AVLExtractMin AVLInsert BSTDelete BSTInsert Captures DivMod Eval FlattenOnto FromSorted HeapInsert HeapMember Isqrt " +
		"MergeSort PreorderByAppend PreorderOnto Prod QuickSort RBPlace Sorted TreeCount TreeMember WithoutOr"
	if strings.Join(got, " ") != want {
		t.Errorf("recursive: %s\nwant: %s", got, want)
	}
}

func TestOutputReadsAsReviewed(t *testing.T) {
	for name, dir := range map[string]string{"everyday": everyday, "shapes": shapes} {
		pkg := termtest.Dir(t, dir).Package
		var texts []string
		for _, f := range handWritten(t, pkg) {
			texts = append(texts, rewritten(t, pkg, f).Text+"\n")
		}
		golden := filepath.Join("testdata", name+".golden")
		if *update {
			check(t, os.WriteFile(golden, []byte(strings.Join(texts, "\n")), 0o644))
		}
		want, err := os.ReadFile(golden)
		check(t, err)
		for _, text := range texts {
			if !strings.Contains(strings.ReplaceAll(string(want), "\r", ""), text) {
				t.Errorf("not in %s (if it reads better, run with -update):\n%s", golden, text)
			}
		}
	}
}
