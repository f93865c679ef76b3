package core_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/synplexity-gen/synplexity/core"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

func startEngine(t testing.TB, options core.Options) *core.Engine {
	t.Helper()
	engine := core.Start(t.Context(), options)
	t.Cleanup(engine.Close)
	return engine
}

func verdictOf(t testing.TB, engine *core.Engine, fn *term.Func) outcome.Verdict {
	t.Helper()
	verdict, err := engine.Verify(t.Context(), fn)
	if err != nil {
		t.Fatal(err)
	}
	return verdict
}

func TestVerifyProvesTheCorpus(t *testing.T) {
	engine := startEngine(t, core.Options{})
	for _, name := range []string{"classic", "everyday"} {
		for _, fn := range termtest.Dir(t, filepath.Join("..", "testdata", "corpus", name)).Helpers {
			t.Run(name+"/"+fn.Term.FullName(), func(t *testing.T) {
				verdict := verdictOf(t, engine, fn.Term)
				if verdict.Status != outcome.Proved {
					t.Fatalf("%s: %s: %s", verdict.Pos, verdict.Status, verdict.Message)
				}
				t.Log(verdict.Proof.Recurrence, verdict.Proof.Overflows)
			})
		}
	}
}

func TestVerifyRefusesTheTraps(t *testing.T) {
	engine := startEngine(t, core.Options{})
	archives, err := filepath.Glob("../testdata/traps/*.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range append(archives, "../testdata/corpus/traps.txtar") {
		archive, err := txtar.ParseFile(file)
		if err != nil {
			t.Fatal(err)
		}
		common := string(archive.Files[0].Data)
		// Refusing everything must not pass: the functions that the traps share are sound.
		for _, fn := range termtest.Source(t, common).Helpers {
			if verdict := verdictOf(t, engine, fn.Term); verdict.Status != outcome.Proved {
				t.Errorf("%s: %s is %s: %s", file, fn.Term.Name, verdict.Status, verdict.Message)
			}
		}
		for _, trap := range archive.Files[1:] {
			if strings.HasPrefix(string(trap.Data), "//go:build") {
				continue
			}
			t.Run(strings.TrimSuffix(trap.Name, ".go"), func(t *testing.T) {
				verdict := verdictOf(t, engine, termtest.Source(t, common, string(trap.Data)).Lookup("Bad").Term)
				if verdict.Status != outcome.Refuted && verdict.Status != outcome.Unproved {
					t.Errorf("Bad is %s %s", verdict.Status, verdict.Message)
				}
				t.Log(verdict.Status, verdict.Message)
			})
		}
	}
}

func TestVerifyNamesTheCallsThatMayOverflow(t *testing.T) {
	pkg := termtest.Source(t, `package p

//synplexity:bound O(1)
func Mean(a, b int) int { return (a + b) / 2 }

//synplexity:bound O(1)
func Halves(a, b int) int { return a/2 + b/2 }

func plain(a int) int { return Mean(a, a) }

//synplexity:bound O(1)
func Direct(a int) int { return max(Mean(a, 1), Halves(a, 1)) }

//synplexity:bound O(1)
func Indirect(a int) int { return max(plain(a), Direct(a)) }

//synplexity:bound O(1)
func Safe(a int) int { return Halves(a, a) }
`)
	engine := startEngine(t, core.Options{})
	for name, want := range map[string]string{"Direct": "[Mean(a, 1)]", "Indirect": "[plain(a) Direct(a)]", "Safe": "[]"} {
		if got := fmt.Sprint(verdictOf(t, engine, pkg.Func(name)).Proof.Overflows); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestVerifyDoesNotRefuteWhatIsRight(t *testing.T) {
	pkg := termtest.Source(t, `package p

//synplexity:ensures result
//synplexity:bound O(1)
func NeverNegative[T ~uint8 | ~string](a T) bool {
	var zero T
	return a >= zero
}

//synplexity:ensures result
//synplexity:bound O(1)
func MayBeNegative[T ~int | ~string](a T) bool {
	var zero T
	return a >= zero
}

type Box struct{ Items []int }

//synplexity:bound O(1)
func RangeReplacesAField(b Box) int {
	for _, b.Items = range [][]int{{1}} {
		b.Items[0] = 2
	}
	return 1
}
`)
	engine := startEngine(t, core.Options{})
	for name, want := range map[string]bool{"NeverNegative": false, "MayBeNegative": true, "RangeReplacesAField": false} {
		if verdict := verdictOf(t, engine, pkg.Func(name)); (verdict.Status == outcome.Refuted) != want {
			t.Errorf("%s is %s: %s", name, verdict.Status, verdict.Message)
		}
	}
}
