package check_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/core/internal/solver"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

var kindNames = map[check.Kind]string{
	check.Result: "Result", check.Safety: "Safety", check.Overflow: "Overflow", check.Cost: "Cost",
	check.Ownership: "Ownership", check.Unsupported: "Unsupported", check.Contract: "Contract",
}

func newChecker(t testing.TB, options check.Options) *check.Checker {
	t.Helper()
	pool := solver.Start(t.Context())
	t.Cleanup(pool.Close)
	session, err := pool.Session(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(session.Release)
	return check.New(session, options)
}

// load translates one file of testdata together with common.go.
func load(t testing.TB, name string) *termtest.Package {
	t.Helper()
	var texts []string
	for _, file := range slices.Compact([]string{"common.go", name}) {
		text, err := os.ReadFile(filepath.Join("testdata", file))
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(text))
	}
	return termtest.Source(t, texts...)
}

// describe spells the outcome of a check as "proved: RECURRENCE; may overflow: ..." or "KIND: MESSAGE".
func describe(t testing.TB, proof *outcome.Proof, err error) string {
	t.Helper()
	if failure, ok := errors.AsType[*check.Failure](err); ok {
		return kindNames[failure.Kind] + ": " + failure.Message
	}
	if err != nil {
		t.Fatal(err)
	}
	if len(proof.Overflows) == 0 {
		return "proved: " + proof.Recurrence + "; all fits"
	}
	return fmt.Sprintf("proved: %s; may overflow: %v", proof.Recurrence, proof.Overflows)
}

// TestRules checks each function in testdata against its comment "want OUTCOME" or
// "want OUTCOME: TEXT", where TEXT is a part of what describe gives.
func TestRules(t *testing.T) {
	files, err := filepath.Glob("testdata/*.go")
	if err != nil {
		t.Fatal(err)
	}
	checker := newChecker(t, check.Options{})
	for _, file := range files {
		name := filepath.Base(file)
		t.Run(strings.TrimSuffix(name, ".go"), func(t *testing.T) {
			p, common := load(t, name), load(t, "common.go")
			own := p.Helpers
			if name != "common.go" {
				own = own[len(common.Helpers):]
			}
			for _, fn := range own {
				t.Run(fn.Name, func(t *testing.T) {
					at := slices.IndexFunc(fn.Doc, func(line string) bool { return strings.HasPrefix(line, "// want ") })
					if at < 0 {
						t.Fatal("no want comment")
					}
					want := strings.TrimPrefix(fn.Doc[at], "// want ")
					kind, text, _ := strings.Cut(want, ": ")
					proof, err := checker.Check(t.Context(), p.Func(fn.Name))
					if got := describe(t, proof, err); !strings.HasPrefix(got, kind+":") || !strings.Contains(got, text) {
						t.Errorf("\ngot  %s\nwant %s", got, want)
					}
				})
			}
		})
	}
}

func TestFailureBlamesTheReturnedLeaf(t *testing.T) {
	fn := load(t, "paths.go").Func("WrongLeaf")
	_, err := newChecker(t, check.Options{}).Check(t.Context(), fn)
	failure, ok := errors.AsType[*check.Failure](err)
	if !ok || failure.At.String() != "x-1" || failure.Pos != fn.Ensures[0].Pos {
		t.Errorf("got %#v, want x-1 blamed at the ensures", err)
	}
}

func TestStrictRefusesOnlyWhatMayOverflow(t *testing.T) {
	p, checker := load(t, "overflow.go"), newChecker(t, check.Options{Strict: true})
	for name, want := range map[string]string{"Midpoint": "proved", "NaiveMidpoint": "Overflow: cannot prove that lo+hi fits in int"} {
		proof, err := checker.Check(t.Context(), p.Func(name))
		if got := describe(t, proof, err); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestContractIgnoresTheBody(t *testing.T) {
	p, checker := load(t, "paths.go"), newChecker(t, check.Options{})
	if err := checker.Contract(t.Context(), p.Func("WrongLeaf")); err != nil {
		t.Errorf("WrongLeaf: %v", err)
	}
	for _, name := range []string{"NoArguments", "NegativeSize"} {
		if failure, ok := errors.AsType[*check.Failure](checker.Contract(t.Context(), p.Func(name))); !ok || failure.Kind != check.Contract {
			t.Errorf("%s: got %v, want a fault of the contract", name, failure)
		}
	}
}

func TestBalanced(t *testing.T) {
	p, checker := load(t, "balanced.go"), newChecker(t, check.Options{})
	for name, want := range map[string]bool{"Leftmost": true, "LeftmostOfLopsided": false} {
		if got, err := checker.Depths(t.Context(), p.Func(name)); err != nil || (len(got) > 0) != want {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, want)
		}
	}
}

func TestFresh(t *testing.T) {
	p := load(t, "ownership.go")
	for name, want := range map[string][]bool{
		"Copy": {true}, "CopyUnlessShort": {false}, "Both": {true, true}, "SameTwice": {false, false}, "AndPrefix": {true, false},
	} {
		if got := check.Fresh(p.Func(name)); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}

func TestOwnedParameterIsGivenAway(t *testing.T) {
	p, checker := load(t, "ownership.go"), newChecker(t, check.Options{})
	p.Func("Push").Params[0].Owned = true
	for name, want := range map[string]string{"Push": "proved", "PushOnOwn": "proved", "PushOnArgument": "Ownership", "PushTwice": "Ownership"} {
		proof, err := checker.Check(t.Context(), p.Func(name))
		if got := describe(t, proof, err); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestObligationsAreKeptOnRequest(t *testing.T) {
	fn := load(t, "common.go").Func("Append")
	proof, err := newChecker(t, check.Options{KeepObligations: true}).Check(t.Context(), fn)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"meets ensures seq(result) == seq(xs, ys)", "so that the recursion ends"} {
		if !slices.ContainsFunc(proof.Obligations, func(o outcome.Obligation) bool {
			return strings.Contains(o.Label, want) && o.Pos.IsValid() && strings.Contains(o.Script, "(check-sat)")
		}) {
			t.Errorf("no obligation says %q", want)
		}
	}
}

func TestBodiesThatMultiplyAreRefused(t *testing.T) {
	const depth = 40
	calls, loops := "func f0(x int) int { return x }\n", ""
	for i := range depth {
		calls += fmt.Sprintf("func f%d(x int) int { return f%d(f%[2]d(x)) }\n", i+1, i)
		loops += fmt.Sprintf("var ys%d []int\nfor range xs { ys%[1]d = xs }\n_ = ys%[1]d\n", i)
	}
	p := termtest.Source(t, fmt.Sprintf(`%s
//synplexity:bound O(1)
func Calls(x int) int { return func() int { return f%d(x) }() }

//synplexity:bound O(n)
func Loops(xs []int) { %s }`, calls, depth, loops))
	checker := newChecker(t, check.Options{})
	for name, want := range map[string]string{"Calls": "too many paths", "Loops": "too many loops"} {
		proof, err := checker.Check(t.Context(), p.Func(name))
		if got := describe(t, proof, err); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func BenchmarkCorpus(b *testing.B) {
	var fns []*term.Func
	for _, name := range []string{"classic", "everyday"} {
		for _, fn := range termtest.Dir(b, filepath.Join("..", "..", "..", "testdata", "corpus", name)).Helpers {
			fns = append(fns, fn.Term)
		}
	}
	checker := newChecker(b, check.Options{})
	for b.Loop() {
		for _, fn := range fns {
			if _, err := checker.Check(b.Context(), fn); err != nil {
				b.Fatal(err)
			}
		}
	}
	queries, _ := checker.Stats()
	checks := float64(b.N * len(fns))
	b.ReportMetric(float64(b.Elapsed().Milliseconds())/checks, "ms/function")
	b.ReportMetric(float64(queries)/checks, "queries/function")
}
