// Package search finds bodies for stubs. It enumerates E-terms that fit a recurrence
// of the bound, runs them on examples, joins those that serve under guards, and hands
// the result to the checker. Nothing here is trusted: only what the checker proves is returned.
package search

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/internal/ablation"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	lastTier  = 5
	heapLimit = 48 << 20 // bytes of example values, past which they are drawn anew
)

var debug = os.Getenv("SYNDEBUG") != ""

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
	t, err := s.newTask(ctx, stub, 0)
	if err != nil {
		return nil, err
	}
	searching, cancel := keepTimeToExplain(ctx)
	defer cancel()
	for tier := 0; tier <= lastTier && err == nil; tier++ {
		var found []outcome.Definition
		if found, err = t.advance(searching, tier); found != nil {
			return found, nil
		}
		if tier == 0 && err == nil {
			err = t.impossible(searching)
		}
	}
	if err != nil && !errors.Is(err, context.DeadlineExceeded) {
		return nil, err
	}
	return nil, t.explain(ctx, err != nil)
}

// task is the state of the search for one function: the stub, or a helper invented for it.
type task struct {
	*Search
	stub        *term.Func
	problem     *problem
	nesting     int // how many invented helpers lie between it and the stub
	balanced    bool
	ranked      []*term.Func
	refused     map[string]*check.Failure // by the text of the body
	unproved    *check.Failure            // about the first body that passed every example
	ideas       []*idea
	helperTasks map[*term.Func]*task
	nextTier    int
	solution    []outcome.Definition
	truncated   bool
}

func (s *Search) newTask(ctx context.Context, stub *term.Func, nesting int) (*task, error) {
	t := &task{Search: s, stub: stub, nesting: nesting, problem: newProblem(stub), refused: map[string]*check.Failure{}}
	t.ranked = stub.Uses.Funcs
	if !stub.Uses.Listed {
		t.ranked = rank(stub, t.ranked)
	}
	var err error
	if b := stub.Bound; b.Power == 0 && b.Log > 0 && t.forks() > 1 {
		t.balanced, err = s.checker.Balanced(ctx, stub)
	}
	return t, err
}

// advance runs the tiers up to the given one that have not been run.
func (t *task) advance(ctx context.Context, tier int) ([]outcome.Definition, error) {
	for ; t.solution == nil && t.nextTier <= tier && len(t.problem.pool) > 0; t.nextTier++ {
		for _, pl := range t.plans(ctx, t.nextTier) {
			found, err := t.attempt(ctx, pl)
			if err != nil {
				return nil, err
			}
			if found != nil {
				t.solution = []outcome.Definition{*found}
				return t.solution, nil
			}
		}
		var err error
		if t.solution, err = t.invent(ctx, t.nextTier); err != nil {
			return nil, err
		}
	}
	return t.solution, nil
}

// attempt looks for a body by one plan. An example that the terms did not foresee joins the base, and they are enumerated again.
func (t *task) attempt(ctx context.Context, pl plan) (*outcome.Definition, error) {
	for range 4 + pl.tier {
		if t.problem.m.Bytes() > heapLimit || len(t.problem.pool) > maxPool-24 {
			t.problem = t.problem.renewed()
		}
		start := time.Now()
		r := newRound(ctx, t.problem, pl)
		var found *outcome.Definition
		var err error
		ready := r.prepare()
		mid := time.Since(start)
		if ready {
			found, err = t.prove(ctx, r)
		}
		if debug {
			fmt.Fprintf(os.Stderr, "%s tier %d calls %d shrink %d view %d depth %d helpers %d: built %d nodes %d leaves %d ready %v unserved %d base %d pool %d prep %v all %v\n", t.stub.Name, pl.tier, pl.recurrence.calls, pl.recurrence.shrink, pl.view, pl.depth, len(pl.helpers), r.built, r.nodes, len(r.leaves), ready, len(r.unserved), r.base, len(r.pool), mid, time.Since(start))
		}
		t.Terms += r.built
		t.truncated = r.truncated
		if found != nil || err != nil {
			return found, err
		}
		again := t.problem.promote(r.unserved[:min(4, len(r.unserved))], maxBase)
		t.problem.promote(r.lessons, firstBase+4+4*pl.tier)
		if ctx.Err() != nil || !again {
			break
		}
	}
	return nil, ctx.Err()
}

// prove hands the round's bodies to the checker until it accepts one.
func (t *task) prove(ctx context.Context, r *round) (*outcome.Definition, error) {
	spares := 160
	for range 4 + 3*r.tier {
		proposed := r.propose(spares)
		if proposed == nil {
			break
		}
		w := &writer{p: r.problem}
		fn := t.stub.WithBody(w.body(proposed))
		text := spell(fn.Body)
		failure := t.refused[text]
		if failure == nil {
			start := time.Now()
			proof, err := t.checker.Check(ctx, fn)
			if debug {
				fmt.Fprintf(os.Stderr, "  check %s\n   => %v (%v)\n", text, err, time.Since(start))
			}
			if err == nil {
				return &outcome.Definition{Func: fn, Proof: proof}, nil
			}
			if !errors.As(err, &failure) || failure.Kind == check.Contract {
				return nil, err
			}
			t.refused[text] = failure
		}
		// A failure is more often a rare input than a gap in the proof, so look harder for one.
		spares = 1000
		if r.learnsFrom(proposed, failure.Hint, spares) {
			continue
		}
		if t.unproved == nil {
			t.unproved = failure
		}
		part := 0
		if failure.At != nil {
			part = failure.At.Pos.Offset
		}
		r.blame(w.parts, part)
	}
	return nil, nil
}

// spell gives a body's text with a name for every local.
func spell(body *term.Expr) string {
	body, locals := term.Subst{}.Apply(body), 0
	body.Walk(func(e *term.Expr) bool {
		for _, v := range e.Vars {
			locals++
			v.Name = fmt.Sprint("v", locals)
		}
		return true
	})
	return body.String()
}

// forks is the greatest number of like parts that a value of a parameter has.
func (t *task) forks() int {
	most := 0
	for _, typ := range components(nil, term.TupleType(term.TypesOf(t.stub.Params)...)) {
		most = max(most, len(typ.Links()))
		for _, c := range typ.Cases() {
			parts := slices.DeleteFunc(term.TypesOf(c.Fields()), func(f *term.Type) bool { return f != typ })
			most = max(most, len(parts))
		}
	}
	return most
}

// offered lists the sets of helpers to try at a tier. Without a uses directive they are let in a few at a time.
func (t *task) offered(tier int) [][]*term.Func {
	if t.stub.Uses.Listed || len(t.ranked) == 0 {
		return [][]*term.Func{t.ranked}
	}
	return [][]*term.Func{nil, t.ranked[:min(len(t.ranked), 3<<tier)]}
}

func (t *task) plans(ctx context.Context, tier int) (out []plan) {
	for _, helpers := range t.offered(tier) {
		out = append(out, t.plansWith(ctx, helpers, tier)...)
	}
	return out
}

// plansWith lists the shapes of body to try, cheapest first.
func (t *task) plansWith(ctx context.Context, helpers []*term.Func, tier int) (out []plan) {
	stub, forks := t.stub, t.forks()
	annotations := recurrences(*stub.Bound, forks, t.balanced)
	costly := slices.ContainsFunc(helpers, func(h *term.Func) bool { return *h.Bound != constant })
	given := components(nil, term.TupleType(term.TypesOf(stub.Params)...))
	sliced := slices.ContainsFunc(given, func(t *term.Type) bool { return t.Kind == term.KindSlice })
	numeric := !stub.Size.Has(func(e *term.Expr) bool { return e.Op == term.OpLen || e.Op == term.OpCall })
	if stub.Nonrecursive || stub.Size.Op == term.OpInt {
		annotations = nil
	}
	if len(annotations) == 0 || costly || sliced {
		annotations = slices.Insert(annotations, 0, recurrence{total: *stub.Bound})
	}
	for _, r := range annotations {
		views := []view{fromFront}
		switch {
		case r.calls == 0:
		case r.shrink == byHalf && (sliced || numeric):
			views = []view{inHalves}
		case r.shrink == byHalf && !costly && len(helpers) == 0, r.shrink == bySum && r.calls > 1 && forks < 2 && !costly:
			continue
		case sliced && holdsSlice(stub.ResultType()) && consumed(stub) == 0:
			views = []view{fromBack, fromFront}
		case sliced:
			views = []view{fromFront, fromBack}
		}
		r.free = !ablation.Prunes(ctx)
		for _, v := range views {
			out = append(out, plan{recurrence: r, view: v, depth: 1, helpers: helpers, tier: tier})
			if forks > 1 && tier > 0 || tier > 2 && !numeric {
				out = append(out, plan{recurrence: r, view: v, depth: 2, helpers: helpers, tier: tier})
			}
		}
	}
	return out
}
