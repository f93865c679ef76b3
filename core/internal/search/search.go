// Package search finds bodies for stubs. It enumerates E-terms that fit a recurrence
// of the bound, runs them on examples, joins those that serve under guards, and hands
// the result to the checker. Nothing here is trusted: only what the checker proves is returned.
package search

import (
	"cmp"
	"context"
	"errors"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	lastTier  = 5
	heapLimit = 32 << 20 // bytes of example values, past which they are drawn anew
)

// Search looks for the body of one stub.
type Search struct {
	checker *check.Checker
	// Terms counts the E-terms that were run on examples.
	Terms int
}

// New returns a search whose bodies must pass checker.
func New(checker *check.Checker) *Search { return &Search{checker: checker} }

// Run returns the stub with a proved body, and after it the helpers invented for it.
// If it finds none, or ctx's deadline passes, the error is a *Defeat.
func (s *Search) Run(ctx context.Context, stub *term.Func) ([]outcome.Definition, error) {
	if err := s.checker.Contract(ctx, stub); err != nil {
		return nil, err
	}
	searching, cancel := keepTimeToExplain(ctx)
	defer cancel()
	t, err := s.newTask(searching, stub, 0)
	if err != nil {
		return nil, err
	}
	t.standalone = true
	var slower *term.Func
	var alone unaided
	last := lastTier
	if t.lacksSize() {
		last = 2
	}
	for tier := 0; tier <= last && err == nil && slower == nil; tier++ {
		var found []outcome.Definition
		before := s.Terms
		if found, err = t.advance(searching, tier); found == nil && err == nil && tier > 0 {
			found, err = alone.catchUp(searching, t, s.Terms-before)
		}
		if found != nil {
			return found, nil
		}
		if tier == 1 && err == nil {
			err = t.impossible(searching)
		}
		// The last tiers are long and seldom succeed. Where a slower body exists, the bound is more likely at fault.
		if tier == lastTier-2 && err == nil {
			slower = t.slower(searching)
		}
	}
	if err = cmp.Or(err, searching.Err()); err != nil && !errors.Is(err, context.DeadlineExceeded) {
		return nil, err
	}
	return nil, t.explain(ctx, slower, err != nil)
}

// task is the state of the search for one function: the stub, or a helper invented for it.
type task struct {
	*Search
	stub        *term.Func
	problem     *problem
	nesting     int          // how many invented helpers lie between it and the stub
	standalone  bool         // it is a problem like any that a user might pose
	depths      []*term.Expr // the measures of balanced trees among its parameters
	ranked      []*term.Func
	refused     map[string]*check.Failure // by the text of the body
	unproved    *check.Failure            // about the first body that passed every example
	ideas       []*idea
	helperTasks map[*term.Func]*task
	nextTier    int
	solution    []outcome.Definition
}

func (s *Search) newTask(ctx context.Context, stub *term.Func, nesting int) (*task, error) {
	t := &task{
		Search: s, stub: stub, nesting: nesting, problem: newProblem(ctx, stub),
		refused: map[string]*check.Failure{}, helperTasks: map[*term.Func]*task{},
	}
	t.ranked = stub.Uses.Funcs
	if !stub.Uses.Listed {
		t.ranked = rank(stub, t.ranked)
	}
	var err error
	if b := stub.Bound; b.Power == 0 && b.Log > 0 && t.forks() > 1 {
		t.depths, err = s.checker.Depths(ctx, stub)
	}
	return t, err
}

// advance runs the tiers up to the given one that have not been run.
func (t *task) advance(ctx context.Context, tier int) (_ []outcome.Definition, err error) {
	for ; t.solution == nil && t.nextTier <= tier && err == nil; t.nextTier++ {
		t.solution, err = t.run(ctx, t.nextTier)
	}
	return t.solution, err
}

// run makes the attempts of one tier: what the contract spells out, then the search, then new helpers.
func (t *task) run(ctx context.Context, tier int) ([]outcome.Definition, error) {
	var spelled *outcome.Definition
	if tier == 0 {
		var err error
		if spelled, err = t.transcribe(ctx, t.ranked); err != nil {
			return nil, err
		}
		// A table of cases may hide a shorter body, so there the search gets its chance.
		if spelled != nil && (*t.stub.Bound != constant || !hasBranch(spelled.Func.Body)) {
			return []outcome.Definition{*spelled}, nil
		}
		if spelled == nil {
			if found, err := t.follow(ctx, t.tabulation(), (*task).spellOut); found != nil || err != nil {
				return found, err
			}
		}
		if i := judgements(t.stub); i != nil && t.mayInvent() && *t.stub.Bound != constant {
			if found, err := t.pursue(ctx, i, 1); found != nil || err != nil {
				return found, err
			}
		}
	}
	t.sketch(ctx, tier)
	for _, o := range t.offered(tier) {
		found, err := t.attempt(ctx, t.plans(ctx, o.helpers, o.tier))
		if err != nil {
			return nil, err
		}
		if found != nil && (spelled == nil || length(found.Func.Body, nil) < length(spelled.Func.Body, nil)) {
			return t.streamlined(ctx, *found), nil
		}
	}
	if spelled != nil {
		return []outcome.Definition{*spelled}, nil
	}
	return t.invent(ctx, tier)
}

func hasBranch(e *term.Expr) bool {
	return e.Has(func(e *term.Expr) bool { return e.Op == term.OpIf })
}
