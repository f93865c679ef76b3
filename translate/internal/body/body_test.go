package body_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
	"github.com/synplexity-gen/synplexity/translate/internal/body/testdata/samples"
)

// outcome runs f, and spells its result or its panic.
func outcome(f func() int) (text string) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case goPanic, runtime.Error:
			text = "a panic"
		default:
			panic(r)
		}
	}()
	return fmt.Sprint(f())
}

func TestTermsMeanWhatTheGoMeans(t *testing.T) {
	text, err := os.ReadFile("testdata/samples/samples.go")
	if err != nil {
		t.Fatal(err)
	}
	// Branches that change nothing, but are too many to repeat what follows in each.
	padded := regexp.MustCompile(`(?m)^func [A-Z].*\{$`).ReplaceAllString(string(text), "$0"+strings.Repeat("\nif a == 99 { a++ }", 10))
	for mode, text := range map[string]string{"repeated": string(text), "joined": padded} {
		pkg := termtest.Source(t, text)
		if len(pkg.Helpers) != len(samples.All) {
			t.Fatalf("%d samples have directives, but %d are listed", len(pkg.Helpers), len(samples.All))
		}
		for _, helper := range pkg.Helpers {
			t.Run(mode+"/"+helper.Name, func(t *testing.T) {
				termtest.WellFormed(t, pkg.Func(helper.Name))
				compare(t, helper.Term, samples.All[helper.Name])
			})
		}
	}
}

func compare(t *testing.T, fn *term.Func, native func([]int, int, int) int) {
	random := rand.New(rand.NewPCG(1, 2))
	returned := false
	for range 200 {
		xs, list := make([]int, random.IntN(5)), value{}
		for i := range xs {
			xs[i] = random.IntN(6) - 1
			list.parts = append(list.parts, value{n: xs[i]})
		}
		a, b := random.IntN(8)-3, random.IntN(8)-3
		want := outcome(func() int { return native(xs, a, b) })
		got := outcome(func() int { return bindings{}.with(fn.Params, []value{list, {n: a}, {n: b}}).eval(fn.Body).n })
		if got != want {
			t.Fatalf("on %v, %d, %d Go gives %s, but the term %s:\n%s", xs, a, b, want, got, fn.Body)
		}
		returned = returned || want != "a panic"
	}
	if !returned {
		t.Error("it panics on every input")
	}
}

const prelude = `package p

import (
	"fmt"
	"math/rand"
	"slices"
	"sort"
	"strings"
	"time"
)

type node struct {
	val  int
	next *node
}

type box struct{ items []int }

type rule interface{ rule() }
type leaf struct{}

func (leaf) rule() {}
func (n *node) get() int { return n.val }
func fill(xs []int) { xs[0] = 1 }
func same[T comparable](a, b T) bool { return a == b }

var global int
`

// expectFirst makes a body of each key, and expects its first part with one of ops, if any, to be spelled as the value.
func expectFirst(t *testing.T, cases map[string]string, ops ...term.Op) {
	t.Helper()
	text, bodies := prelude, slices.Sorted(maps.Keys(cases))
	for i, statements := range bodies {
		text += fmt.Sprintf(`
//synplexity:bound O(1)
func F%d(xs []int, p, q *node, b box, m map[int]int, s string, r rule, when time.Time, f float64) int {
%s
return 0
}`, i, statements)
	}
	pkg := termtest.Source(t, text)
	for i, statements := range bodies {
		fn := pkg.Func(fmt.Sprint("F", i))
		termtest.WellFormed(t, fn)
		var found string
		var search func(*term.Expr) bool
		search = func(e *term.Expr) bool {
			if slices.Contains(ops, e.Op) {
				found = e.String()
			}
			return found != "" || e.Op == term.OpCall && e.Func.Body.Has(search)
		}
		if fn.Body.Has(search); found != cases[statements] {
			t.Errorf("%s: got %s, want %s", statements, found, cases[statements])
		}
	}
}

func TestWhatTermsCannotSayIsNotMisread(t *testing.T) {
	expectFirst(t, map[string]string{
		"_ = global":                    "<the package variable global>",
		"global = 1":                    "<an assignment to global, which is not local>",
		"defer fill(xs)":                "<a defer statement>",
		"go fill(xs)":                   "<a go statement>",
		"goto end; end:":                "<a goto statement>",
		"_ = p == q":                    "<comparing pointers, which Go does by address>",
		"_ = same(p, q)":                "<a call of same that compares values of type *node>",
		"_ = *p == *q":                  "<comparing node with node>",
		"_ = r == r":                    "<comparing rule with rule>",
		"_ = cap(xs)":                   "<cap of []int>",
		"_ = xs[0:1:2]":                 "<a three-index slice>",
		"var k map[*node]int; _ = k[p]": "<indexing map[*node]int>",
		"var a [2]int; _ = a[xs[0]]":    "<indexing [2]int>",
		"_ = f * 2":                     "<the operator * on float64>",
		"_ = rand.Intn(2)":              "<a call of math/rand.Intn>",
		"_ = time.Now()":                "<a call of time.Now>",
		"_ = fmt.Sprint(p)":             "<a call of fmt.Sprint>",
		"for range m {}":                "<a range over map[int]int>",
		"_ = make([]rule, 1)":           "<a slice of zero values of rule, which are or hold nil>",
		"var z rule; _ = z":             "<the zero value of rule, which is or holds nil>",
		"r = &leaf{}":                   "<a conversion from *leaf to rule>",
		"_ = r.(*leaf)":                 "<an assertion to *leaf, which is not a case of a sealed interface>",
		"fill(make([]int, 1))":          "<a write to xs[0], which other names may share>",
		"n := 0; _ = &n":                "<the address of n>",
		"_ = &p.next":                   "<the address of p.next>",

		"_ = slices.Contains([]*node{p}, q)":                     "<a call of slices.Contains>",
		"n := node{}; p = &n; n.val = 1":                         "<the address of n>",
		"n := node{}; g := n.get; n.val = 1; _ = g()":            "<the address of n>",
		"n := 0; g := func() int { return n }; n++; _ = g()":     "<a function literal that captures n, which is assigned to>",
		"n := node{}; for range 2 { n.val++; p = &n }":           "<the address of n>",
		"n := node{}; n.val++; p = &n":                           "",
		"a := []int{1}; c := a; a[0] = 2; _ = c":                 "<a write to a[0], which other names may share>",
		"a := []int{1}; c := a[:1]; c[0] = 2":                    "<a write to c[0], which other names may share>",
		"a := []int{1}; c := box{a}; a[0] = 2; _ = c":            "<a write to a[0], which other names may share>",
		"a := []int{1}; for range 2 { a[0]++; xs = a }":          "<a write to a[0], which other names may share>",
		"a := []int{1, 2}; for _, x := range a[:] { a[1] += x }": "<a write to a[1], which other names may share>",
		"a := []int{1}; a, a[0] = nil, 2":                        "<an assignment both to a variable and to a part of it>",
		"n := &node{}; c := n; n.val = 1; _ = c":                 "<a write to n.val, which other names may share>",
		"n := &node{next: p}; n.next.val = 1":                    "<a write to n.next.val, which other names may share>",
		"xs = make([]int, 1); xs[0] = 1":                         "",
		"if p == nil { xs = make([]int, 1) }; xs[0] = 1":         "<a write to xs[0], which other names may share>",
		"xs = []int{1}; for range 2 { xs[0]++; b.items = xs }":   "<a write to xs[0], which other names may share>",
		"for range 2 { p = &node{}; p.val++; q = p }":            "",
		"p = &node{}; q = p; p.val++":                            "<a write to p.val, which other names may share>",
		"xs = xs[:1]; xs[0] = 1; xs = nil":                       "<a write to xs[0], which other names may share>",
		"b.items = []int{1}; b.items[0] = 1":                     "<a write to b.items[0], which other names may share>",
	}, term.OpUnknown, term.OpFail)
}

func TestOnlyASliceThatACalleeGivesAwayIsWrittenTo(t *testing.T) {
	for callee, want := range map[string]bool{
		"return make([]cell, 1)":                                         true,
		"out = append(out, xs...); return":                               true,
		"xs = append(xs[:0:0], xs...); return xs[1:]":                    true,
		"if len(xs) > 0 { out = f(xs[1:]) }; return append(out, cell{})": true,
		"return xs": false,
		"if len(xs) > 0 { return f(xs[1:]) }; return xs": false,
		"return kept": false,
		"out = make([]cell, 1); kept = out; return":                              false,
		"out = make([]cell, 1); return append(out, cell{all: out})":              false,
		"out = make([]cell, 1, 2); return append(out, cell{one: &out[0]})":       false,
		"out = make([]cell, 1, 2); return append(out, cell{one: out[0].self()})": false,
		"defer func() { out = xs }(); return nil":                                false,
		"set := func() { out = xs }; out = nil; set(); return":                   false,
		"out = xs; if len(xs) > 0 { goto end }; out = nil; end: return":          false,
	} {
		body := termtest.Source(t, `package p

type cell struct {
	one *cell
	all []cell
}

func (c *cell) self() *cell { return c }

var kept []cell

func f(xs []cell) (out []cell) { `+callee+` }

//synplexity:bound O(n)
func F(xs []cell) {
	ys := f(xs)
	copy(ys, xs)
}`).Func("F").Body
		if got := !body.Has(func(e *term.Expr) bool { return e.Op == term.OpUnknown }); got != want {
			t.Errorf("%s: %s", callee, body)
		}
	}
}

func TestFailures(t *testing.T) {
	expectFirst(t, map[string]string{
		`panic(fmt.Sprint(p))`: "<panics>",
		"xs[0] = 1":            "<modifies its argument xs>",
		"p.next.val++":         "<modifies its argument p>",
		"*p = node{}":          "<modifies its argument p>",
		"b.items[0] = 1":       "<modifies its argument b>",
		"m[0] = 1":             "<modifies its argument m>",
		"sort.Ints(xs)":        "<modifies its argument xs>",
		"copy(xs[1:], xs)":     "<modifies its argument xs>",
		"for n := p; n != nil; n = n.next { n.val = 0 }": "<modifies its argument p>",
		"b.items = nil": "",
	}, term.OpFail)
}

func TestExterns(t *testing.T) {
	expectFirst(t, map[string]string{
		`_ = strings.HasPrefix(s, "a")`:       `strings.HasPrefix(s, "a")`,
		"_ = when.Before(when)":               "time.Time.Before(when, when)",
		"_ = xs == nil":                       "op nil(xs)",
		"_ = s + s":                           "op +(s, s)",
		"_ = xs[0] & 5":                       "op &(xs[0], 5)",
		"a := slices.Clone(xs); sort.Ints(a)": "slices.Sort(a)",
	}, term.OpExtern)
}

func TestTermsStayLinear(t *testing.T) {
	const times = 200
	for name, c := range map[string]struct {
		statements string
		parts      int // for each time
	}{
		"branches":     {strings.Repeat("if a > b { if a == 7 { return b }; a-- }\nif a < b { b-- }\n", times), 60},
		"shared nodes": {"n := &tree{}\nn.val = 1\n" + strings.Repeat("n = &tree{n, n, 0}\n", times), 60},
		"fallthroughs": {strings.Repeat("switch a { case 0: fallthrough; default: ", times) + "a--" + strings.Repeat("}", times) + "\n", 6000},
	} {
		fn := termtest.Source(t, "type tree struct{ left, right *tree; val int }\n\n//synplexity:bound O(1)\nfunc F(a, b int) int {\n"+c.statements+"return a }").Func("F")
		size := 0
		fn.Body.Walk(func(*term.Expr) bool { size++; return true })
		if size > c.parts*times {
			t.Errorf("%s: the term has %d parts", name, size)
		}
	}
}

func TestAStructIsWholeOnlyWhenRead(t *testing.T) {
	fn := termtest.Source(t, `
//synplexity:invariant lo < hi
type span struct{ lo, hi int }

//synplexity:bound O(1)
func F(a int) (s span) {
	s.lo = a
	s.hi = s.lo + 1
	return
}`).Func("F")
	if got, want := fn.Body.String(), "{ _ := a+1; span{a, _} }"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestOldLoopVariablesAreShared(t *testing.T) {
	const source = `package p

//synplexity:bound O(1)
func F(xs []int) (fs []func() int) {
	for _, x := range xs {
		fs = append(fs, func() int { return x })
	}
	return fs
}`
	for language, want := range map[string]bool{"go1.21": true, "go1.22": false} {
		body := termtest.Source(t, "//go:build "+language+"\n\n"+source).Func("F").Body
		if got := body.Has(func(e *term.Expr) bool { return e.Op == term.OpUnknown }); got != want {
			t.Errorf("%s: %s", language, body)
		}
	}
}
