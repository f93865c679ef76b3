package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"github.com/synplexity-gen/synplexity/internal/ablation"
	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/report"
)

const ablationTimeout = 10 * time.Second

// ablation compares the search with and without pruning by recurrence. The
// switch is not on the command line, so this section runs in process.
func (b *bench) ablation() (string, error) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1)) // one search at a time
	pruned, prunedErr := b.searchAll(context.Background())
	unpruned, unprunedErr := b.searchAll(ablation.WithoutPruning(context.Background()))
	if err := errors.Join(prunedErr, unprunedErr); err != nil {
		return "", err
	}
	var with, without effort
	both, fewer, saved := 0, 0, 0.0
	for i, p := range pruned {
		u := unpruned[i]
		with.count(p, u)
		without.count(u, p)
		if !p.Status.IsFault() && !u.Status.IsFault() {
			both++
			saved += float64(u.Terms-p.Terms) / float64(max(u.Terms, 1))
			if p.Terms < u.Terms {
				fewer++
			}
		}
	}
	t := newTable("Search", fmt.Sprintf("Solved within %v", ablationTimeout), "Terms", "Queries", "Time")
	t.row("With pruning | %d of %d | %d | %d | %.2f s", with.solved, len(pruned), with.terms, with.queries, with.seconds)
	t.row("Without | %d of %d | %d | %d | %.2f s", without.solved, len(pruned), without.terms, without.queries, without.seconds)
	return fmt.Sprintf("%s\nThe sums are over the %d problems that both solve. Pruning gives fewer terms on %d of them, and saves %.1f%% of a problem's terms on average over all.\n",
		t, both, fewer, 100*saved/float64(both)), nil
}

type effort struct {
	solved, terms, queries int
	seconds                float64
}

// count adds the work of own, if the other search solved the problem too.
func (e *effort) count(own, other report.Record) {
	if own.Status.IsFault() {
		return
	}
	e.solved++
	if !other.Status.IsFault() {
		e.terms, e.queries, e.seconds = e.terms+own.Terms, e.queries+own.Queries, e.seconds+own.SearchSeconds+own.SolverSeconds
	}
}

func (b *bench) searchAll(ctx context.Context) ([]report.Record, error) {
	var all []report.Record
	for _, p := range b.sample {
		dir, err := b.layOut(p.Package, corpus.Layout{Stubs: []corpus.Problem{p}})
		if err != nil {
			return nil, err
		}
		records, err := corpus.Run(ctx, driver.Options{Command: driver.Generate, Dir: dir, Timeout: ablationTimeout})
		if err != nil {
			return nil, err
		}
		all = append(all, records...)
	}
	return all, nil
}
