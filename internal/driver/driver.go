// Package driver runs the stages over a set of packages: it decides which
// functions need work, does it in parallel, and writes and reports the results
// in an order that does not depend on timing.
package driver

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/synplexity-gen/synplexity/annotate"
	"github.com/synplexity-gen/synplexity/core"
	"github.com/synplexity-gen/synplexity/internal/progress"
	"github.com/synplexity-gen/synplexity/internal/report"
	"github.com/synplexity-gen/synplexity/translate"
)

// Command is what a run does.
type Command string

// The commands.
const (
	Generate Command = "generate"
	Check    Command = "check"
	Verify   Command = "verify"
)

// Options describes one run.
type Options struct {
	Command  Command
	Dir      string // absolute; where Patterns are resolved
	Patterns []string
	Tags     []string
	Timeout  time.Duration // for each function
	Force    bool
	Strict   bool
	Tests    bool
	Proofs   string // the folder for proof obligations, if they are wanted
}

// maxWorkers bounds memory on large machines: each worker has a solver of its own.
const maxWorkers = 8

type run struct {
	Options
	printer  *report.Printer
	progress *progress.Line
	engine   *core.Engine // nil until it is needed
}

// Run carries out a command. What becomes of each function goes to printer. An
// error means that the run could not be made, or was cancelled.
func Run(ctx context.Context, opts Options, printer *report.Printer, line *progress.Line) error {
	r := &run{Options: opts, printer: printer, progress: line}
	defer func() {
		if r.engine != nil {
			r.engine.Close()
		}
	}()
	return guarded(func() error { return r.do(ctx) })
}

func (r *run) do(ctx context.Context) error {
	start := time.Now()
	tuneCollector(1)
	if r.expectsWork() {
		r.startEngine(ctx)
	}
	pkgs, err := r.load(ctx, annotate.Config{StubsOnly: r.Command != Verify}, r.Patterns...)
	if err != nil {
		return err
	}
	loading := time.Since(start)
	if r.Command == Verify {
		err = r.verify(ctx, pkgs)
	} else {
		err = r.maintain(ctx, pkgs)
	}
	r.printer.Detail("%.3fs in all, %.3fs of it loading", time.Since(start).Seconds(), loading.Seconds())
	return err
}

func (r *run) startEngine(ctx context.Context) {
	if r.engine == nil {
		r.engine = core.Start(ctx, core.Options{Strict: r.Strict, KeepObligations: r.Proofs != ""})
	}
}

// loaded is a package as it was found and as it was translated.
type loaded struct {
	*translate.Package
	source *annotate.Package
}

func (r *run) load(ctx context.Context, cfg annotate.Config, patterns ...string) ([]loaded, error) {
	cfg.Dir, cfg.Tags = r.Dir, r.Tags
	sources, err := annotate.Load(ctx, cfg, patterns...)
	if err != nil {
		return nil, err
	}
	pkgs := make([]loaded, len(sources))
	for i, source := range sources {
		pkgs[i] = loaded{translate.Read(source), source}
	}
	return pkgs, nil
}

// job is the solver's work on one function.
type job struct {
	name    string
	work    func(context.Context) error // an error ends the whole run
	crashed func(error)                 // receives a panic of work
	elapsed *time.Duration
}

// perform runs jobs in parallel, each under the time limit.
func (r *run) perform(ctx context.Context, jobs []job) error {
	if len(jobs) == 0 {
		return nil
	}
	r.startEngine(ctx)
	r.progress.Expect(len(jobs))
	group, ctx := errgroup.WithContext(ctx)
	workers := min(len(jobs), runtime.GOMAXPROCS(0), maxWorkers)
	group.SetLimit(workers)
	tuneCollector(workers)
	for _, j := range jobs {
		group.Go(func() error { return r.performOne(ctx, j) })
	}
	return group.Wait()
}

func (r *run) performOne(ctx context.Context, j job) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	defer r.progress.Begin(j.name)()
	limited, cancel := context.WithTimeout(ctx, r.Timeout)
	defer cancel()
	start := time.Now()
	err := guarded(func() error { return j.work(limited) })
	*j.elapsed += time.Since(start)
	if _, ok := errors.AsType[*crash](err); ok {
		j.crashed(err)
		return nil
	}
	return err
}

// crash is a panic in one of the stages.
type crash struct {
	value string
	stack []byte
}

func (c *crash) Error() string {
	return fmt.Sprintf("internal error: %s\nThis is a fault in synplexity-gen, not in your code. Please report it with the function and this trace:\n%s",
		c.value, c.stack)
}

// guarded turns a panic of f into a *crash.
func guarded(f func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = &crash{fmt.Sprint(value), debug.Stack()}
		}
	}()
	return f()
}

// endsRun reports whether err, from the engine, concerns more than one function.
func endsRun(err error) bool {
	return errors.Is(err, core.ErrNoSolver) || errors.Is(err, context.Canceled)
}
