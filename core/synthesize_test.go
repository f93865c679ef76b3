package core_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/core"
	"github.com/synplexity-gen/synplexity/internal/ablation"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

const world = `
type Link struct {
	Load int
	Next *Link
}

type Bead[T any] struct {
	Load T
	Next *Bead[T]
}

type Branch struct {
	Twig   *Branch
	Load   int
	Bough  *Branch
}

//synplexity:invariant sorted(Marks)
type Ruler struct {
	Owner string
	Marks []int
}

//synplexity:invariant Behind == len(Next)
//synplexity:element Load
type Wagon struct {
	Load, Behind int
	Next         *Wagon
}

type Date struct{ Month, Day int }

//synplexity:measure
func earlier(a, b Date) bool {
	if a.Month != b.Month {
		return a.Month < b.Month
	}
	return a.Day < b.Day
}

//synplexity:measure
func weight(t *Branch) int {
	if t == nil {
		return 0
	}
	return weight(t.Twig) + t.Load + weight(t.Bough)
}

//synplexity:measure
func poised(t *Branch) bool {
	if t == nil {
		return true
	}
	return weight(t.Twig) == weight(t.Bough) && poised(t.Twig) && poised(t.Bough)
}

//synplexity:measure
func total(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + total(xs[1:])
}

//synplexity:measure
func folded(f func(int, int) int, seed int, l *Link) int {
	if l == nil {
		return seed
	}
	return f(l.Load, folded(f, seed, l.Next))
}

//synplexity:ensures result == folded(f, seed, l)
//synplexity:bound O(n)
func Fold(f func(int, int) int, seed int, l *Link) int {
	if l == nil {
		return seed
	}
	return f(l.Load, Fold(f, seed, l.Next))
}

//synplexity:ensures result == contains(l, x)
//synplexity:bound O(n)
func Carries[T comparable](l *Bead[T], x T) bool { return l != nil && (l.Load == x || Carries(l.Next, x)) }
`

// stub is like declare, but offers nothing unless the directives do.
func stub(t testing.TB, signature, directives string) *term.Func {
	t.Helper()
	if !strings.Contains(directives, "uses ") {
		directives += "; uses none"
	}
	return declare(t, signature, directives)
}

// declare makes the stub F, given its signature and its directives with semicolons between them.
func declare(t testing.TB, signature, directives string) *term.Func {
	t.Helper()
	text := "//go:build synplexity\n\n//synplexity:" + strings.ReplaceAll(directives, "; ", "\n//synplexity:") + "\nfunc F" + signature + ` { panic("stub") }`
	return termtest.Source(t, world, text).Func("F")
}

func solve(ctx context.Context, t testing.TB, engine *core.Engine, fn *term.Func) (*outcome.Solution, outcome.Stats) {
	t.Helper()
	solution, stats, err := engine.Synthesize(ctx, fn)
	if err != nil {
		t.Fatal(err)
	}
	return solution, stats
}

func TestEachRuleInventsItsHelpers(t *testing.T) {
	engine := startEngine(t, core.Options{})
	for _, c := range []struct{ rule, signature, directives, helpers string }{
		{"accumulator", "(t *Branch) *Link", "ensures seq(result) == preorder(t); bound O(n)", "fOnto"},
		{"accumulator by position", "(k int) *Link",
			"requires k >= 0; ensures len(result) == k && all(i, indices(result), result[i] == 3*i); size k; bound O(n)", "fOnto"},
		{"owned accumulator", "(t *Branch) []int", "ensures seq(result) == seq(t); bound O(n)", "fInto"},
		{"step", "(l *Link) *Link", "ensures sorted(result) && bag(result) == bag(l); bound O(n^2)", "insert"},
		{"split and join", "(l *Link) *Link", "ensures sorted(result) && bag(result) == bag(l); bound O(n log n)", "split merge"},
		{"stages", "(l *Link) *Link", "ensures sorted(result) && bag(result) == where(e, bag(l), e > 0); bound O(n^2)", "fItems arrange insert"},
		{"stages by members", "(ds []Date) []int",
			"ensures increasing(result) && all(d, ds, contains(result, d.Month)) && all(m, result, exists(d, ds, d.Month == m)); bound O(n log n)",
			"fItems arrange arrangeSorted sort merge"},
		{"quantity", "(xs, ys []int) bool", "ensures result == (total(xs) < total(ys)); bound O(n)", "totalOf"},
		{"stretches", "(l *Link, k int) *Link",
			"requires 0 <= k && k < len(l); ensures seq(result) == seq(l[k+1:], l[:k]); bound O(n)", "concat suffix prefix"},
		{"derived field", "(w *Wagon, x int) *Wagon", "ensures seq(result) == seq(seq(w)[:0], x, w); bound O(1)", "countOf"},
		{"judgement", "(ds []Date) Date",
			"requires len(ds) > 0; ensures contains(ds, result) && all(d, ds, !earlier(d, result)); bound O(n)", "earlierOf"},
		{"tupling", "(t *Branch) bool", "ensures result == poised(t); bound O(n)", "fWith"},
		{"freezing", "(xs []int) []int",
			"ensures len(result) == len(xs) && all(i, indices(xs), result[i] == total(xs)-xs[i]); bound O(n)", "totalOf fGiven"},
		{"bisection", "(k int, late func(int) bool) int",
			"requires k >= 0 && late(k); ensures 0 <= result && late(result) && (result == 0 || !late(result-1)); size k; bound O(log n)", "fBetween"},
		{"tabulation", "(xs []int, k int) []int",
			"requires k >= 0; ensures len(result) == k && all(i, indices(result), result[i] == k-i+len(xs)); size k; bound O(n)", "fUpTo"},
		{"element", "(k int) [][]int",
			"requires k >= 0; ensures len(result) == k && all(i, indices(result), len(result[i]) == k && all(e, result[i], e == i)); size k; bound O(n^2)",
			"fUpTo element elementUpTo"},
		{"sweep", "(xs []int) []int", "ensures seq(result) == where(e, xs, !contains(xs, e+1)); bound O(n^2)", "fOver has"},
		{"boundary", "(xs []int, x int) int", "requires sorted(xs); ensures result == count(xs, x); bound O(log n)", "lowerBound upperBound"},
		{"extremes", "(ds []Date) []Date", "ensures seq(result) == where(d, ds, all(e, ds, d.Day <= e.Day)); bound O(n)", "leastDay fGiven"},
		{"exhibition", "(ds []Date) int",
			"requires len(ds) > 0; ensures exists(d, ds, d.Month == result && all(e, ds, e.Day <= d.Day)); bound O(n)", "fElement"},
		{"presorting", "(xs []int) bool", "ensures result == distinct(xs); bound O(n log n)", "fSorted sort merge mergeInto"},
		{"membership", "(xs, ys []int) bool", "ensures result == (elems(xs) == elems(ys)); bound O(n^2)", "allMatch has"},
		{"unwrapping", "(r Ruler, x int) bool", "ensures result == contains(r.Marks, x); size len(r.Marks); bound O(log n)", "fIn"},
	} {
		t.Run(c.rule, func(t *testing.T) {
			solution, _ := solve(t.Context(), t, engine, stub(t, c.signature, c.directives))
			var names []string
			for _, d := range solution.Definitions[1:] {
				names = append(names, d.Func.Name)
			}
			if got := strings.Join(names, " "); got != c.helpers {
				t.Errorf("invented %q, want %q", got, c.helpers)
			}
		})
	}
}

func TestBodiesArePlain(t *testing.T) {
	engine := startEngine(t, core.Options{})
	for _, c := range []struct {
		name, signature, directives, want string
		searched                          bool
	}{
		{"equation", "(d Date) Date", "ensures result.Month == d.Month && result.Day == d.Day+7; bound O(1)", "Date{d.Month, d.Day+7}", false},
		{"digits", "(x int) (a, b, c int)",
			"requires x >= 0; ensures x == c+100*a+10*b && 0 <= b && b < 10 && 0 <= c && c < 10; bound O(1)", "(x/100, x%100/10, x%10)", false},
		{"residue", "(x int) int", "requires x >= 0; ensures 0 <= result && result < 7 && (x+result)%7 == 3; bound O(1)", "((3-x)%7+7)%7", false},
		{"midpoint", "(lo, hi int) int", "requires 0 <= lo && lo <= hi; ensures result == (lo+hi)/2; bound O(1)", "lo+(hi-lo)/2", false},
		{"measure", "(t *Branch) int", "ensures result == weight(t); bound O(n)", "F(t.Twig)+t.Load+F(t.Bough)", false},
		{"quantifier", "(l *Link) bool", "ensures result == all(e, l, e != 4); bound O(n)", "if l.Load == 4 { false } else { F(l.Next) }", false},
		{"filter", "(xs []int) []int", "ensures seq(result) == where(e, xs, e%3 == 1); bound O(n)", "if xs[len(xs)-1]%3 == 1 { append(", false},
		{"zero for what does not matter", "(l *Link) (x int, ok bool)",
			"ensures ok == (l != nil) && implies(ok, contains(l, x)); bound O(1)", "(0, false)", true},
		{"key passed on", "(t *Branch, x int) int", "ensures result == count(t, x); bound O(n)", "F(t.Twig, x)", true},
		{"counting from the front", "(xs, ys []int) int", "ensures 0 <= result && result <= min(len(xs), len(ys)) && xs[:result] == ys[:result]; " +
			"ensures result == min(len(xs), len(ys)) || xs[result] != ys[result]; bound O(n)", "F(xs[1:], ys[1:])+1", true},
		{"one call before two", "(ds []Date, month int) *Date", "ensures (result == nil) == all(d, ds, d.Month != month); " +
			"ensures implies(result != nil, result.Month == month && all(d, ds, d.Month != month || d.Day <= result.Day)); bound O(n)", "F(ds[:len(ds)-1], month)", true},
		{"literal with a branch", "(l *Link, x int) int",
			"ensures result == count(l, x); bound O(n); uses Fold; nonrecursive", "{ acc+1 } else { acc }", true},
	} {
		t.Run(c.name, func(t *testing.T) {
			solution, stats := solve(t.Context(), t, engine, stub(t, c.signature, c.directives))
			if body := solution.Definitions[0].Func.Body.String(); !strings.Contains(body, c.want) {
				t.Errorf("the body %s lacks %s", body, c.want)
			}
			if searched := stats.Terms > 0; searched != c.searched {
				t.Errorf("%d terms were enumerated", stats.Terms)
			}
		})
	}
}

// With no uses directive a stub is offered Fold, Carries and every operator, none of which these need.
func TestUnaskedHelpersOnlyDelayABody(t *testing.T) {
	engine := startEngine(t, core.Options{})
	for _, c := range []struct{ signature, directives string }{
		{"(l *Link) *Link", "ensures len(result) == (len(l)+1)/2 && all(i, indices(result), result[i] == l[2*i]); bound O(n)"},
		{"(l *Link, key func(int) int) *Link", "ensures bag(result) == bag(l); " +
			"ensures all(j, indices(result), all(e, result[:j], key(e) <= key(result[j]))); bound O(n log n)"},
	} {
		_, alone := solve(t.Context(), t, engine, stub(t, c.signature, c.directives))
		fn := declare(t, c.signature, c.directives)
		solution, among := solve(t.Context(), t, engine, fn)
		if among.Terms > 4*alone.Terms+20_000 {
			t.Errorf("%s took %d terms, and %d with uses none", c.signature, among.Terms, alone.Terms)
		}
		if got := solution.Definitions[0].Func; got.Uses != fn.Uses {
			t.Errorf("%s: the body belongs to a copy of the stub", c.signature)
		}
	}
}

func TestDefeatsSayWhatWasLearned(t *testing.T) {
	engine := startEngine(t, core.Options{})
	for _, c := range []struct{ signature, directives, want string }{
		{"[T any](l *Bead[T]) int", "ensures result == len(l); bound O(1)", "a body exists in O(n), but none was found in O(1)"},
		{"[T comparable](l *Bead[T]) bool", "ensures result == distinct(l); bound O(n); uses Carries", "Carries would serve but costs O(n) at each step"},
		{"(xs []int) int", "ensures contains(xs, result); ensures result >= result; bound O(n)",
			"no result can meet `ensures contains(xs, result)` for xs = []int{}"},
		{"(f func(bool) bool) []bool", "ensures count(result, true) == 40; bound O(1)", "say what each element is"},
		{"(xs []int) int", "requires len(xs) > 1000; ensures contains(xs, result); bound O(1)", "no small arguments were found"},
	} {
		_, _, err := engine.Synthesize(t.Context(), stub(t, c.signature, c.directives))
		if refusal, ok := errors.AsType[*core.Refusal](err); !ok || refusal.Status != outcome.Failed || !strings.Contains(refusal.Message, c.want) {
			t.Errorf("%s: got %v, want %q", c.directives, err, c.want)
		}
	}
}

func TestAnIgnoredParameterIsAWarning(t *testing.T) {
	solution, _ := solve(t.Context(), t, startEngine(t, core.Options{}), stub(t, "(xs []int) []int", "ensures sorted(result); bound O(n)"))
	if !slices.Equal(solution.Warnings, []string{"the body ignores xs, so the contract may be too weak"}) {
		t.Errorf("warnings: %q", solution.Warnings)
	}
}

func TestAParameterThatMeasuresTheResultIsNoWarning(t *testing.T) {
	fn := stub(t, "(f func(int, int) int, l *Link) *Link", "ensures folded(f, 0, result) == folded(f, 0, l); bound O(1)")
	if solution, _ := solve(t.Context(), t, startEngine(t, core.Options{}), fn); len(solution.Warnings) > 0 {
		t.Errorf("warnings: %q", solution.Warnings)
	}
}

func TestNamesDecideNothing(t *testing.T) {
	engine := startEngine(t, core.Options{})
	const signature, directives = "(l *Link, x int) *Link", "requires sorted(l); ensures sorted(result) && bag(result) == bag(l, x); bound O(n)"
	first, before := solve(t.Context(), t, engine, stub(t, signature, directives))
	rename := strings.NewReplacer("(l", "(zz", "x int", "aa int", ", x)", ", aa)")
	second, after := solve(t.Context(), t, engine, stub(t, rename.Replace(signature), rename.Replace(directives)))
	got := strings.NewReplacer("zz", "l", "aa", "x").Replace(second.Definitions[0].Func.Body.String())
	if want := first.Definitions[0].Func.Body.String(); got != want || before.Terms != after.Terms {
		t.Errorf("%s after %d terms, but under other names %s after %d", want, before.Terms, got, after.Terms)
	}
}

func TestTheAblationChangesTheSearch(t *testing.T) {
	engine := startEngine(t, core.Options{})
	fn := stub(t, "(t *Branch, l *Link) *Link", "ensures seq(result) == seq(t, l); size len(t); bound O(n)")
	_, pruned := solve(t.Context(), t, engine, fn)
	_, unpruned := solve(ablation.WithoutPruning(t.Context()), t, engine, fn)
	if pruned.Terms == unpruned.Terms {
		t.Errorf("%d terms with pruning and without", pruned.Terms)
	}
}
