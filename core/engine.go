// Package core synthesizes and verifies functions in the term language. It knows nothing of Go syntax.
package core

import (
	"context"
	"sync"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/core/internal/solver"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// ErrNoSolver says that no working Z3 could be started.
var ErrNoSolver = solver.ErrNotFound

// Options adjusts an Engine.
type Options struct {
	Strict          bool // refuse int and int64 arithmetic that is not proved to fit
	KeepObligations bool // keep each proof's queries, as SMT-LIB scripts
}

// Engine holds the solvers of a run, and what it has proved of measures and helpers.
// It is safe for concurrent use.
type Engine struct {
	pool    *solver.Pool
	options check.Options

	mu       sync.Mutex
	verdicts map[*term.Func]outcome.Verdict // of each body by itself
}

// Start returns at once, and starts a solver in the background.
func Start(ctx context.Context, options Options) *Engine {
	return &Engine{
		pool:     solver.Start(ctx),
		options:  check.Options{Strict: options.Strict, KeepObligations: options.KeepObligations, Measures: &check.Measures{}},
		verdicts: map[*term.Func]outcome.Verdict{},
	}
}

// Close ends the solvers, and waits until they are gone. It may be called more than once.
func (e *Engine) Close() { e.pool.Close() }

// checker returns a checker for one goroutine, which must call release.
func (e *Engine) checker(ctx context.Context) (c *check.Checker, release func(), err error) {
	session, err := e.pool.Session(ctx)
	if err != nil {
		return nil, nil, err
	}
	return check.New(session, e.options), session.Release, nil
}
