package examples_test

import (
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

const types = `
type List struct {
	Head int
	Tail *List
}

//synplexity:invariant all(e, Left, e < Key) && all(e, Right, Key < e) && abs(len(Left)-len(Right)) <= 2
type Tree struct {
	Left  *Tree
	Key   int
	Right *Tree
}

//synplexity:invariant all(e, Left, Top <= e) && all(e, Right, Top <= e) && len(Right) <= len(Left)
type Heap struct {
	Top         int
	Left, Right *Heap
}

//synplexity:invariant From < To
type Span struct{ From, To int }

type Fork struct {
	Item        int
	Left, Right *Fork
}

type Sum interface{ sum() }

type Terms []Sum

func (Terms) sum() {}

type Bin struct {
	Label string
	Items []int
}
`

// function declares F, given the rest of its declaration and its directives with semicolons between them.
func function(t *testing.T, declaration, directives string) *term.Func {
	t.Helper()
	text := "//synplexity:" + strings.ReplaceAll(directives+"; bound O(n)", "; ", "\n//synplexity:") + "\nfunc F" + declaration
	if strings.Contains(declaration, "slices.") {
		text = "import \"slices\"\n\n" + text
	}
	return termtest.Source(t, types, text).Func("F")
}

func TestInputsAreValidAndWitnessesMeetTheContract(t *testing.T) {
	for _, c := range []struct{ signature, directives string }{
		{"(xs *List) *List", "ensures sorted(result) && bag(result) == bag(xs)"},
		{"(t *Tree, x int) *Tree", "ensures elems(result) == elems(t, x)"},
		{"(a, b *Heap) *Heap", "ensures bag(result) == bag(a, b)"},
		{"(xs *List) (front, back *List)", "ensures seq(front, back) == seq(xs) && len(front) == len(xs)/2"},
		{"(xs *List) (front, back *List)", "ensures seq(xs[:0], front, reversed(back)) == seq(xs) && len(back) == len(xs)/2"},
		{"(xs, ys []int) []int", "requires len(xs) == len(ys); ensures len(result) == 2*len(xs); " +
			"ensures all(i, indices(xs), result[2*i] == xs[i] && result[2*i+1] == ys[i])"},
		{"(xs []int, k int) []int", "requires 0 <= k && k <= len(xs); ensures len(result) == len(xs); " +
			"ensures result[:k] == seq(xs[:k]) && all(e, result[k:], e == 7)"},
		{"(spans []Span) Span", "requires len(spans) > 0; ensures contains(spans, result) && all(s, spans, s.To <= result.To)"},
		{"(b Bin) *Bin", "ensures result != nil && result.Label == b.Label && seq(result.Items) == reversed(b.Items)"},
		{"(hours []int) int", "requires len(hours) == 24; ensures contains(hours, result)"},
		{"(a, b int) (q, r int)", "requires a >= 0 && b > 0; ensures a == q*b+r && 0 <= r && r < b"},
	} {
		fn, m := function(t, c.signature+` { for {} }`, c.directives), examples.NewMachine(t.Context())
		f := m.Function(fn, nil)
		inputs := f.Inputs(1)
		for i := range uint64(30) {
			args, ok := inputs.Next()
			if !ok || !f.Admits(args) || !m.Valid(term.TupleType(append(term.TypesOf(fn.Params), term.Int)...), m.Row(append(args, 0)...)) {
				t.Fatalf("%s: input %d is missing or invalid", c.directives, i)
			}
			if v := f.Witness(args, i); v == examples.Undefined || !f.Meets(args, v) || !m.Valid(fn.ResultType(), v) {
				t.Fatalf("%s: no witness for %s", c.directives, f.Arguments(args))
			}
		}
	}
}

func TestRefute(t *testing.T) {
	for _, c := range []struct{ name, declaration, directives, want string }{
		{"ensures", "(xs []int) int { return 0 }", "ensures result == len(xs)", "returns 0, which breaks ensures result == len(xs)"},
		{"invariant", "(s Span) Span { return Span{s.To, s.From} }", "ensures true", "breaks the invariant From < To"},
		{"index", "(xs []int) int { return xs[0] }", "ensures true", "F([]int{}) indexes out of range"},
		{"nil", "(xs *List) int { return xs.Head }", "ensures true", "F(nil) reads a field of nil"},
		{"division", "(x int) int { return 1 / x }", "ensures true", "F(0) divides by zero"},
		{"endless", "(x int) int { return F(x) }", "ensures true", "never returns"},
		{"harmful wrap", "(x uint8) uint8 { return x - 1 }", "ensures result < x", "F(0) returns 255"},
		{"slicing an argument", "(xs []int) []int { return xs[:1] }", "ensures true", "slices out of range"},

		{"right", "(xs []int) int { return len(xs) }", "ensures result == len(xs)", ""},
		{"harmless wrap", "(x uint8) uint8 { return x - 1 }", "ensures result != x", ""},
		{"within capacity", "(xs []int) []int { return xs[:1][:2] }", "requires len(xs) >= 2; ensures len(result) == 2", ""},
		{"shared parts", "() *Fork { var t *Fork; for range 60 { t = &Fork{1, t, t} }; return t }", "ensures all(e, result, e == 1)", ""},
		{"shared cases", "() Sum { var s Sum = Terms{}; for range 60 { s = Terms{s, s} }; return s }", "ensures true", ""},
		{"nested quantifiers", "() []int { return make([]int, 4000) }", "ensures all(a, result, all(b, result, all(c, result, a+b == c)))", ""},
		{"endless growth", "(xs []int) int { o := slices.Clone(xs); for i := 0; i < len(o); i++ { o = append(o, 1) }; return 0 }", "ensures true", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := ""
			if found := examples.Refute(t.Context(), function(t, c.declaration, c.directives)); found != nil {
				got = found.Call + " " + found.Message
			}
			if !strings.Contains(got, c.want) || (got == "") != (c.want == "") {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestSatisfiable(t *testing.T) {
	for requires, want := range map[string]bool{"len(xs) > 2 && increasing(xs)": true, "len(xs) > 1 && increasing(xs) && xs[1] < xs[0]": false} {
		if got := examples.Satisfiable(t.Context(), function(t, "(xs []int) int { return 0 }", "requires "+requires)); got != want {
			t.Errorf("%s: got %v", requires, got)
		}
	}
}
