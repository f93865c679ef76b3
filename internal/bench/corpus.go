package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/types"
	"runtime"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/files"
)

const (
	plotFile = "docs/solved.svg"
	// floorEvery spreads the samples of the floor over the run, so that both meet the same noise.
	floorEvery = 6
)

// corpusTimes generates each problem in a process of its own.
func (b *bench) corpusTimes() (string, error) {
	var attempts []attempt
	var floors []float64
	for i, p := range b.sample {
		a, err := b.attempt(p, corpus.Layout{})
		if err != nil {
			return "", err
		}
		attempts = append(attempts, a)
		if i%floorEvery == 0 {
			floor, err := b.floor(a.dir)
			if err != nil {
				return "", err
			}
			floors = append(floors, floor)
		}
	}
	floor := median(floors)
	paper := where(attempts, func(a attempt) bool { return a.Published != nil })
	t := newTable("Problems", "Solved", "Geometric mean", "Slowest", "Target, in floors")
	t.times("The paper's rows", paper, floor, "mean 2")
	t.times("No helper to invent", where(attempts, func(a attempt) bool { return a.Suite != "discover" }), floor, "slowest 25")
	t.times("A helper to invent", where(attempts, func(a attempt) bool { return a.Suite == "discover" }), floor, "slowest 75")
	text := fmt.Sprintf("The floor was %.3f s.\n\n%s\n%s%s", floor, t, bySuite(attempts), unsolved(attempts))
	if err := b.publish(readme, "headline", headline(attempts, paper, floor)); err != nil || b.dry {
		return text, err
	}
	return text, files.Replace(plotFile, plot(paper))
}

func headline(all, paper []attempt, floor float64) string {
	mean := geometricMean(paper, wall)
	return fmt.Sprintf("It solves %d of the %d problems of its corpus, among them %d of the paper's %d, with no hint beyond their directives.\n"+
		"On %d cores, one of the paper's takes %.2f s (geometric mean, whole process): %.1f times what it takes to list the package\n"+
		"and start Z3. The slowest of all takes %.1f s.\n",
		len(where(all, attempt.solved)), len(all), len(where(paper, attempt.solved)), len(paper), runtime.NumCPU(), mean, mean/floor, slowestOf(all).wall)
}

func slowestOf(attempts []attempt) attempt {
	return slices.MaxFunc(attempts, func(x, y attempt) int { return cmp.Compare(x.wall, y.wall) })
}

func where(attempts []attempt, keep func(attempt) bool) []attempt {
	return slices.DeleteFunc(slices.Clone(attempts), func(a attempt) bool { return !keep(a) })
}

// times adds a row on attempts. One that failed counts with the time that it took.
func (t *table) times(label string, attempts []attempt, floor float64, target string) {
	if len(attempts) == 0 {
		return
	}
	mean, slowest := geometricMean(attempts, wall), slowestOf(attempts)
	t.row("%s | %d of %d | %.3f s, %.1f floors | %.2f s, %.1f floors (`%s`) | %s",
		label, len(where(attempts, attempt.solved)), len(attempts), mean, mean/floor, slowest.wall, slowest.wall/floor, slowest.name(), target)
}

func bySuite(attempts []attempt) *table {
	var suites []string
	for _, a := range attempts {
		if !slices.Contains(suites, a.Suite) {
			suites = append(suites, a.Suite)
		}
	}
	t := newTable("Suite, summed", "Problems", "Whole process", "Loading", "Search", "Solver", "Terms", "Queries")
	for _, suite := range suites {
		members := where(attempts, func(a attempt) bool { return a.Suite == suite })
		var sum attempt
		for _, a := range members {
			sum.wall, sum.loading = sum.wall+a.wall, sum.loading+a.loading
			sum.SearchSeconds, sum.SolverSeconds = sum.SearchSeconds+a.SearchSeconds, sum.SolverSeconds+a.SolverSeconds
			sum.Terms, sum.Queries = sum.Terms+a.Terms, sum.Queries+a.Queries
		}
		t.row("%s | %d | %.2f s | %.2f s | %.2f s | %.2f s | %d | %d",
			suite, len(members), sum.wall, sum.loading, sum.SearchSeconds, sum.SolverSeconds, sum.Terms, sum.Queries)
	}
	return t
}

func unsolved(attempts []attempt) string {
	var names []string
	for _, a := range attempts {
		if !a.solved() {
			names = append(names, "`"+a.name()+"`")
		}
	}
	if names == nil {
		return ""
	}
	return "\nNot solved: " + strings.Join(names, ", ") + ".\n"
}

// withoutUses offers each stub every helper of its package. One that gives the
// answer away is withheld, and the problem is tried again.
func (b *bench) withoutUses() (string, error) {
	var attempts []attempt
	withheld := 0
	for _, p := range b.sample {
		layout := corpus.Layout{NoUses: true}
		for {
			a, err := b.attempt(p, layout)
			if err != nil {
				return "", err
			}
			helper, err := forwardsTo(a)
			if err != nil {
				return "", err
			}
			if helper == "" || slices.Contains(layout.Withheld, helper) {
				attempts, withheld = append(attempts, a), withheld+len(layout.Withheld)
				break
			}
			layout.Withheld = append(layout.Withheld, helper)
		}
	}
	floor, err := b.floor(attempts[0].dir)
	t := newTable("Problems", "Solved", "Geometric mean", "Slowest", "Target")
	t.times("All, without `uses`", attempts, floor, "all solved")
	return fmt.Sprintf("%s\nA helper was withheld %d times.\n%s", t, withheld, unsolved(attempts)), err
}

// forwardsTo names the helper to which the generated function merely hands its parameters, if there is one.
func forwardsTo(a attempt) (string, error) {
	if !a.solved() {
		return "", nil
	}
	text, err := output(a.dir)
	if err != nil {
		return "", err
	}
	file, err := corpus.Parse(a.dir, text)
	if err != nil {
		return "", err
	}
	funcs := file.Funcs()
	only, ok := funcs[0].Body.List[0].(*ast.ReturnStmt)
	if !ok || len(funcs) > 1 || len(only.Results) != 1 {
		return "", nil
	}
	call, ok := only.Results[0].(*ast.CallExpr)
	if !ok || slices.ContainsFunc(call.Args, func(arg ast.Expr) bool { return userName(arg) == "" }) {
		return "", nil
	}
	return userName(call.Fun), nil
}

// userName returns the name that e is, unless it is a predeclared one such as nil or max.
func userName(e ast.Expr) string {
	if name, ok := e.(*ast.Ident); ok && types.Universe.Lookup(name.Name) == nil {
		return name.Name
	}
	return ""
}
