package translate_test

import (
	"regexp"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
	"github.com/synplexity-gen/synplexity/translate"
)

const faulty = `package p

//synplexity:invariant Lo <= Hi
type Span struct{ Lo, Hi int }

//synplexity:ensures result == (price >= 5000)
//synplexity:bound O(1)
func OffByOne(price int) bool { return price > 5000 }

//synplexity:ensures result == x+1
//synplexity:bound O(1)
func Wraps(x uint8) uint8 { return x + 1 }

//synplexity:ensures bag(result) == bag(xs)
//synplexity:bound O(n)
func Loses(xs []string) []string {
	if len(xs) > 1 && xs[0] == xs[1] {
		return xs[1:]
	}
	return xs
}

//synplexity:bound O(1)
func Panics(xs []int) int { return xs[0] }

//synplexity:bound O(1)
func Scribbles(xs []int) []int { return append(xs, 7) }

//synplexity:bound O(1)
func Flips(s Span) []Span { return []Span{{s.Hi, s.Lo}} }

//synplexity:requires x*x == 1522756
//synplexity:bound O(1)
func Rare(x int) int { return x }

//synplexity:requires increasing(xs) && len(xs) > 3
//synplexity:ensures all(e, xs, result <= e) && elems(xs) - elems(result) == where(e, elems(xs), e > xs[0])
//synplexity:bound O(1)
func Right(xs []int) int { return xs[0] }

//synplexity:measure
func fib(k int) int {
	if k < 2 {
		return k
	}
	return fib(k-1) + fib(k-2)
}

//synplexity:requires k >= 0
//synplexity:ensures result == fib(k)
//synplexity:size k
//synplexity:bound O(n)
func SlowToCheck(k int) int {
	a, b := 0, 1
	for i := 0; i < k; i++ {
		a, b = b, a+b
	}
	return a
}

type Fork struct {
	Left, Right *Fork
	Depth       int
}

//synplexity:requires 0 <= k && k <= 60
//synplexity:ensures all(d, result, d < k)
//synplexity:size k
//synplexity:bound O(n)
func Shares(k int) *Fork {
	var t *Fork
	for i := 0; i < k; i++ {
		t = &Fork{t, t, i}
	}
	return t
}
`

func TestGeneratedTestsCatchEachKindOfFault(t *testing.T) {
	t.Parallel()
	m := newModule(t, "1.17")
	m.write("p.go", []byte(faulty))
	pkg := termtest.Source(t, faulty).Package
	pkg.GoVersion = "go1.17"
	var funcs []*term.Func
	for _, f := range handWritten(t, pkg) {
		funcs = append(funcs, f.Term)
	}
	for name, part := range map[string][]*term.Func{"a_test.go": funcs[:3], "b_test.go": funcs[3:]} {
		text, err := translate.Tests(pkg, nil, part)
		check(t, err)
		m.write(name, text)
	}
	out, _ := m.goTest()
	for _, want := range []string{
		`on \(5000\), it gives false, which breaks ensures result == \(price >= 5000\)`,
		`on \(255\), it gives 0, which breaks ensures result == x\+1`,
		`FAIL: \w+/Loses`,
		`on \(\[\]\), it panics`,
		`it modifies an argument`,
		`which breaks the invariant Lo <= Hi`,
		`NOT TESTED: only 0 of`,
		`SKIP: \w+/Rare`,
		`PASS: \w+/Right`,
		`PASS: \w+/SlowToCheck`,
		`PASS: \w+/Shares`,
	} {
		if !regexp.MustCompile(want).MatchString(out) {
			t.Errorf("no %s in\n%s", want, out)
		}
	}
}
