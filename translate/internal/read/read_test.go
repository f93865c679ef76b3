package read_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/synplexity-gen/synplexity/annotate"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
	"github.com/synplexity-gen/synplexity/translate"
)

const (
	tag   = "//go:build synplexity\n"
	cheap = "\n//synplexity:bound O(1)\n"
)

func names(funcs []*term.Func) string {
	var out []string
	for _, fn := range funcs {
		out = append(out, fn.FullName())
	}
	return strings.Join(out, " ")
}

func terms(funcs []*translate.Func) []*term.Func {
	var out []*term.Func
	for _, f := range funcs {
		out = append(out, f.Term)
	}
	return out
}

func expect(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %s\nwant %s", what, got, want)
	}
}

func expectInvalid(t *testing.T, fn *term.Func, want string) {
	t.Helper()
	if fn.Invalid == nil || !strings.Contains(fn.Invalid.Error(), want) {
		t.Errorf("%s:\n got %v\nwant %s", fn.Name, fn.Invalid, want)
	}
}

const helpers = `
type T struct{}
type I interface{ Get() int }
var hook = func() int { return B() }
func plain() int { return B() }
` + cheap + `func H() int { return 1 }
` + cheap + `func (T) Get() int { return plain() }
` + cheap + `func viaInterface(i I) int { return i.Get() }
` + cheap + `func viaVariable() int { return hook() }
` + cheap + `func viaDefer() int { defer C(); return 1 }
//synplexity:measure
func m() int { return 1 }
//synplexity:measure` + cheap + `func priced() int { return 1 }
//synplexity:ensures nonsense` + cheap + `func broken() int { return 1 }
`

func TestDefaultOffers(t *testing.T) {
	pkg := termtest.Source(t, helpers, tag+cheap+"func A() int"+cheap+"func B() int"+cheap+"func C() int")
	expect(t, "A", names(pkg.Func("A").Uses.Funcs), "H priced")
	expect(t, "B", names(pkg.Func("B").Uses.Funcs), "H priced A")
	expect(t, "C", names(pkg.Func("C").Uses.Funcs), "H T.Get viaInterface viaVariable priced A B")
	if uses := pkg.Func("A").Uses; uses.Listed || !uses.Mul || !uses.Quo || !uses.Rem {
		t.Errorf("got %+v", uses)
	}
}

func TestListedOffersSetTheOrder(t *testing.T) {
	pkg := termtest.Source(t, helpers, tag+"//synplexity:uses Get, A, %\n//synplexity:uses T.Get, H"+cheap+"func A() int"+
		cheap+"func B() int\n//synplexity:uses none"+cheap+"func C() int")
	expect(t, "A", names(pkg.Func("A").Uses.Funcs), "H T.Get")
	expect(t, "B", names(pkg.Func("B").Uses.Funcs), "H viaDefer priced")
	expect(t, "C", names(pkg.Func("C").Uses.Funcs), "")
	expect(t, "order", names(terms(pkg.Stubs)), "C B A")
	if uses := pkg.Func("A").Uses; !uses.Listed || uses.Mul || uses.Quo || !uses.Rem {
		t.Errorf("got %+v", uses)
	}
}

func TestWrongOffers(t *testing.T) {
	for uses, want := range map[string]string{
		"H, pricd": "b.go:4:22: there is no helper or stub called pricd; did you mean priced?",
		"plain":    "plain has no directives",
		"m":        "m is a measure without a bound",
		"lib.F":    "undefined: lib; if it is a package, import it",
		"broken":   "undefined: nonsense",
		"Get":      "uses makes a cycle, B -> T.Get -> B",
		"C":        "uses makes a cycle, B -> C -> B",
	} {
		pkg := termtest.Source(t, helpers, tag+"//synplexity:uses "+uses+cheap+"func B() int\n//synplexity:uses B"+cheap+"func C() int"+cheap+"func D() int")
		expectInvalid(t, pkg.Lookup("B").Term, want)
		expectInvalid(t, pkg.Lookup("C").Term, want)
		if slices.Contains(pkg.Func("D").Uses.Funcs, pkg.Lookup("B").Term) {
			t.Errorf("%s: an invalid stub is on offer", uses)
		}
	}
}

func TestAnErrorTroublesOnlyWhatNeedsIt(t *testing.T) {
	pkg := termtest.Source(t, `
//synplexity:invariant m(x) > 0
type Inner struct{ x int }
type Outer struct{ parts []Inner }

//synplexity:invariant y > 0
type Unused struct{ x int }

var global int

//synplexity:measure
func m(x int) int { return x + global }
`+cheap+`func Takes(o Outer) int { return 0 }
`+cheap+`func Calls() int { return Takes(Outer{}) }
`+cheap+`func Mistyped() int { return "" }
`+cheap+`func Fine() int { return Calls() }`)
	expectInvalid(t, pkg.Lookup("Takes").Term, "a.go:12:32: measure m must be pure Go that the tool can read, and this is the package variable global")
	expectInvalid(t, pkg.Lookup("Mistyped").Term, "cannot use")
	if body := pkg.Func("Calls").Body; body.Op != term.OpUnknown {
		t.Errorf("a body rests on an invalid function: %s", body)
	}
	expect(t, "Fine", pkg.Func("Fine").Body.String(), "Calls()")
	expect(t, "the rest", fmt.Sprint(pkg.Errors), "[a.go:6:24: undefined: y; here are x]")
}

func TestWrongDeclarations(t *testing.T) {
	const node = "\ntype N struct{ k, v int; next *N }\n"
	for text, want := range map[string]string{
		"//synplexity:requires result > 0" + cheap + "func F() int":             "result is a result, and only ensures",
		"//synplexity:ensures result > 0" + cheap + "func F() (int, bool)":      "several results need names",
		"//synplexity:ensures result > 0" + cheap + "func F() (n int, ok bool)": "only a lone unnamed result is called result: write n or ok",
		"//synplexity:ensures result > 0" + cheap + "func F(result int) int":    "result could be the parameter or the result",
		"//synplexity:size x > 0" + cheap + "func F(x int) int":                 "but an integer is needed",
		"//synplexity:bound O(n)\nfunc F(n *N) int":                             "the default size needs len(n)",
		cheap + "func F(x int)":                                                   "stub F has no result",
		cheap + "func F(x Missing) int":                                           "undefined: Missing",
		cheap + "func (Missing) F() int":                                          "undefined: Missing",
		"import \"x.test/gone\"" + cheap + "func F(x gone.T) int":                 "this type is not known",
		cheap + "func F() int\nconst c = 1":                                       "this const declaration would vanish",
		cheap + "func F() int\n//synplexity:measure\nfunc F() int { return 0 }":   "other declaration of F",
		cheap + "func G() int\n//synplexity:measure\nfunc F() int { return G() }": "measure F calls the stub G",
	} {
		expectInvalid(t, termtest.Source(t, node, tag+text).Lookup("F").Term, want)
	}
	for element, want := range map[string]string{"next": "next is a link", "vv": "N has no field vv; did you mean v?"} {
		expectInvalid(t, termtest.Source(t, "//synplexity:element "+element+node, tag+cheap+"func F(n *N) int").Lookup("F").Term, want)
	}
}

func TestMeasuresInStubFiles(t *testing.T) {
	pkg := termtest.Source(t, `
//synplexity:invariant ghost(next) >= 0
type N struct{ v int; next *N }
`+cheap+`func Calls(n *N) int { return ghost(n) }`, tag+`
//synplexity:measure
func ghost(n *N) int { return 0 }

//synplexity:measure
func part(n *N) bool { return true }

//synplexity:measure`+cheap+`func priced(n *N) bool { return part(n) }

//synplexity:bound O(n)
func (n *N) F(xs []int, k int) int`)
	expectInvalid(t, pkg.Lookup("Calls").Term, "Calls calls the measure ghost, which is in a stub file")
	expect(t, "repeated", names(terms(pkg.Files[0].Measures)), "part priced")
	expect(t, "of the type", names(pkg.Func("N.F").Params[0].Type.Decl.Measures), "ghost")
	expect(t, "size", pkg.Func("N.F").Size.String(), "len(n)+len(xs)")
}

func TestStubsAsWritten(t *testing.T) {
	pkg := termtest.Source(t, "package p\nvar taken int", strings.ReplaceAll(`//go:build synplexity && !purego

package p

import (
	order "cmp"
	_ "math"
)

// F does a thing.
//
//synplexity:bound O(nlogn)
func F[T order.Ordered](
	xs ...T) T { panic("stub") }`, "\n", "\r\n"))
	f := pkg.Lookup("F")
	expect(t, "file", fmt.Sprint(f.File.Constraint, f.File.Imports), "synplexity && !purego [{cmp cmp order} {math math _}]")
	expect(t, "stub", fmt.Sprintf("%q %q %q %v", f.Doc, f.Directives, f.Signature, f.Imports),
		`["// F does a thing."] ["//synplexity:bound O(nlogn)"] "func F[T order.Ordered](\n\txs ...T) T" [{cmp cmp order}]`)
	expect(t, "taken", fmt.Sprint(pkg.Taken()), "[F _ order taken]")
	if pkg.GoFunc(f.Term) != f.Object || f.Object == nil {
		t.Error("the term does not lead back to its declaration")
	}
}

func readModule(t *testing.T, path string) *translate.Package {
	t.Helper()
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	files, err := txtar.FS(archive)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, files); err != nil {
		t.Fatal(err)
	}
	loaded, err := annotate.Load(t.Context(), annotate.Config{Dir: dir}, ".")
	if err != nil {
		t.Fatal(err)
	}
	return translate.Read(loaded[0])
}

func TestCallsThroughAnEmbeddedInterface(t *testing.T) {
	expect(t, "calls", names(readModule(t, "testdata/embedded.txtar").Helpers[0].Term.Calls), "Dot.Len")
}

func TestOtherPackages(t *testing.T) {
	pkg := readModule(t, "testdata/modules.txtar")
	fn := pkg.Stubs[0].Term
	if fn.Invalid != nil {
		t.Fatal(fn.Invalid)
	}
	expect(t, "offers", names(fn.Uses.Funcs), "Twice Set.Has Set.Empty")
	expect(t, "a helper's body", fn.Uses.Funcs[0].Body.Args[0].Func.Body.String(), "x")
	set := fn.Params[0].Type.Decl
	expect(t, "invariant", set.Invariants[0].Expr.String(), "all(e, next, item < e)")
	expect(t, "measures", names(set.Measures), "Depth")
	if secret := fn.Params[1].Type; secret.Kind != term.KindOpaque {
		t.Errorf("%s is not opaque", secret)
	}
	expectInvalid(t, pkg.Stubs[1].Term, "sets.hidden is not exported")
	expectInvalid(t, pkg.Stubs[1].Term, "field item of *Set is not exported")
}

func TestAStubMayUseAMethodOfItsOwnName(t *testing.T) {
	pkg := termtest.Source(t, "type T struct{}"+cheap+"func (T) Len() int { return 0 }", tag+"//synplexity:uses Len"+cheap+"func Len(t T) int")
	expect(t, "offers", names(pkg.Func("Len").Uses.Funcs), "T.Len")
}

func TestTypeParametersAreInScope(t *testing.T) {
	pkg := termtest.Source(t, `
//synplexity:invariant next != &List[T]{head, nil}
type List[T any] struct { head T; next *List[T] }`, tag+"//synplexity:ensures result == &List[E]{x, l}"+cheap+"func (l *List[E]) Push(x E) *List[E]")
	fn := pkg.Func("List.Push")
	termtest.WellFormed(t, fn)
	expect(t, "invariant", fn.Params[0].Type.Decl.Invariants[0].Expr.String(), "next != &List[T]{head, nil}")
}

func TestAMisplacedInvariantSpoilsTheUsersOfItsType(t *testing.T) {
	const invariant = "\n//synplexity:invariant X > 0\n"
	pkg := termtest.Source(t, `import "time"
type Plain struct{ X int }
type Holder struct{ items []Alias }`+
		invariant+"type Alias = Plain"+
		invariant+"type Hidden time.Time"+
		invariant+"type Table map[int]int"+
		cheap+"func OfAlias() Alias { return Plain{} }"+
		cheap+"func OfHidden(h *Hidden) int { return 0 }"+
		cheap+"func (Table) Method() int { return 0 }"+
		cheap+"func OfHolder(hs [2]Holder) int { return 0 }"+
		cheap+"func InBody() int { return Alias{}.X }"+
		cheap+"func OfPlain(p Plain, at time.Time) int { return p.X }")
	for name, wrapped := range map[string]string{"OfAlias": "Alias", "OfHidden": "Hidden", "Table.Method": "Table", "OfHolder": "Alias", "InBody": "Alias"} {
		expectInvalid(t, pkg.Lookup(name).Term, "wrap "+wrapped+" in one")
	}
	if err := pkg.Lookup("OfPlain").Term.Invalid; err != nil {
		t.Errorf("OfPlain: %v", err)
	}
}
