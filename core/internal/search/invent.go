package search

import (
	"context"
	"errors"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const maxNesting = 2

// idea is a set of helpers that do not exist yet. It follows the paper's
// SynAuxRef: the goal is proved from their contracts, and then they are synthesized.
type idea struct {
	helpers []*term.Func
	goal    *term.Func // the stub with a body that calls some of them
}

// invent pursues each idea as far as the tier allows. The bodies on offer get a head start of one tier.
func (t *task) invent(ctx context.Context, tier int) ([]outcome.Definition, error) {
	if tier == 0 || t.nesting == maxNesting || t.stub.Nonrecursive {
		return nil, nil
	}
	if t.helperTasks == nil {
		t.helperTasks = map[*term.Func]*task{}
		for _, helpers := range propose(t.stub, t.problem.m) {
			t.ideas = append(t.ideas, &idea{helpers: helpers})
		}
	}
	for _, i := range t.ideas {
		if err := t.assume(ctx, i, tier-1); err != nil {
			return nil, err
		}
		if i.goal == nil {
			continue
		}
		if found, err := t.deliver(ctx, i, tier); found != nil || err != nil {
			return found, err
		}
	}
	return nil, nil
}

// assume looks for a body of the stub, given the idea's helpers.
func (t *task) assume(ctx context.Context, i *idea, tier int) error {
	if i.goal != nil || tier > 3 {
		return nil
	}
	for _, offered := range t.offered(tier) {
		plans := t.plans(ctx, slices.Concat(i.helpers, offered), tier)
		if slices.ContainsFunc(i.helpers, func(h *term.Func) bool { return generalizes(h, t.stub) }) {
			plans = plans[:1]
		}
		found, err := t.attempt(ctx, plans)
		if err != nil {
			return err
		}
		if found != nil {
			i.goal = found.Func
			break
		}
	}
	return nil
}

// generalizes reports whether h takes all that the stub does, at the stub's own cost: then one call of it is the body.
func generalizes(h, stub *term.Func) bool {
	return *h.Bound == *stub.Bound && *h.Bound != constant && h.ResultType() == stub.ResultType() &&
		len(h.Params) >= len(stub.Params) && slices.Equal(h.Params[:len(stub.Params)], stub.Params)
}

// deliver synthesizes the helpers that the idea's goal calls, and checks the goal once more with the real ones.
func (t *task) deliver(ctx context.Context, i *idea, tier int) ([]outcome.Definition, error) {
	var definitions []outcome.Definition
	made := map[*term.Func]*term.Func{}
	for _, h := range i.helpers {
		if !slices.Contains(i.goal.Calls, h) {
			continue
		}
		if t.helperTasks[h] == nil {
			sub, err := t.newTask(ctx, h, t.nesting+1)
			if err != nil {
				return nil, err
			}
			t.helperTasks[h] = sub
		}
		found, err := t.helperTasks[h].advance(ctx, tier)
		if found == nil {
			return nil, unlessRefused(err)
		}
		made[h], definitions = found[0].Func, append(definitions, found...)
	}
	goal := i.goal.WithBody(i.goal.Body.Rewrite(func(e *term.Expr) *term.Expr {
		if solved := made[e.Func]; solved != nil {
			e = e.With(e.Args...)
			e.Func = solved
		}
		return e
	}))
	proof, err := t.checker.Check(ctx, goal)
	if err != nil {
		return nil, unlessRefused(err)
	}
	return slices.Insert(definitions, 0, outcome.Definition{Func: goal, Proof: proof}), nil
}

// unlessRefused drops an error that only says that an idea does not work.
func unlessRefused(err error) error {
	if _, refused := errors.AsType[*check.Failure](err); refused {
		return nil
	}
	return err
}
