package search

import (
	"context"
	"errors"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const maxNesting = 3

// invent pursues each idea as far as the tier allows. Where that takes a search, the bodies on offer get a head start of one tier.
func (t *task) invent(ctx context.Context, tier int) ([]outcome.Definition, error) {
	if !t.mayInvent() {
		return nil, nil
	}
	if tier == 0 {
		found, err := t.partByPart(ctx)
		for _, i := range []*idea{t.tabulation(), sweep(t.stub)} {
			if found == nil && err == nil {
				found, err = t.follow(ctx, i, (*task).spellOut, (*task).partByPart, (*task).rowByRow)
			}
		}
		if found == nil && err == nil {
			return t.byMembership(ctx)
		}
		return found, err
	}
	if t.ideas == nil {
		t.ideas = t.propose()
	}
	for _, i := range t.ideas {
		if tier <= i.lateness {
			continue
		}
		if found, err := t.pursue(ctx, i, tier-i.lateness); found != nil || err != nil {
			return found, err
		}
	}
	return nil, nil
}

func (t *task) mayInvent() bool {
	return t.nesting < maxNesting && !t.stub.Nonrecursive && len(t.problem.pool) > 0
}

// partByPart looks for a body that follows the contract word for word, with a helper for each quantity in it.
func (t *task) partByPart(ctx context.Context) ([]outcome.Definition, error) {
	if !t.standalone {
		return nil, nil
	}
	for _, i := range computations(t.stub) {
		spelled, err := t.transcribe(ctx, slices.Concat(t.ranked, i.helpers))
		if err != nil {
			return nil, err
		}
		if spelled != nil {
			i.goal = spelled.Func
			return t.deliver(ctx, i, 1)
		}
	}
	return nil, nil
}

// spellOut looks for a body that follows the contract word for word, with no new helper.
func (t *task) spellOut(ctx context.Context) ([]outcome.Definition, error) {
	spelled, err := t.transcribe(ctx, t.ranked)
	if spelled == nil {
		return nil, err
	}
	return []outcome.Definition{*spelled}, nil
}

// rowByRow looks for a body that builds a slice of slices with a helper for one of them.
func (t *task) rowByRow(ctx context.Context) ([]outcome.Definition, error) {
	if i := elementwise(t.stub); i != nil && t.mayInvent() && i.helpers[0].ResultType().IsCollection() {
		return t.pursue(ctx, i, 1)
	}
	return nil, nil
}

// follow pursues an idea of one helper, if one of the ways gives that helper a body without a search.
func (t *task) follow(ctx context.Context, i *idea, ways ...func(*task, context.Context) ([]outcome.Definition, error)) ([]outcome.Definition, error) {
	if i == nil || !t.standalone || !t.mayInvent() {
		return nil, nil
	}
	sub, err := t.helperTask(ctx, i, i.helpers[0])
	for _, way := range ways {
		if err == nil && sub.solution == nil {
			sub.solution, err = way(sub, ctx)
		}
	}
	if err != nil || sub.solution == nil {
		return nil, unlessRefused(err)
	}
	return t.pursue(ctx, i, 1)
}

func (t *task) helperTask(ctx context.Context, i *idea, h *term.Func) (*task, error) {
	if t.helperTasks[h] == nil {
		sub, err := t.newTask(ctx, h, t.nesting+1)
		if err != nil {
			return nil, err
		}
		t.helperTasks[h], sub.standalone = sub, i.standalone
	}
	return t.helperTasks[h], nil
}

func (t *task) pursue(ctx context.Context, i *idea, tier int) ([]outcome.Definition, error) {
	if i.goal == nil && tier <= 4 {
		found, err := t.assume(ctx, i, tier-1)
		if found == nil || err != nil {
			return nil, err
		}
		i.goal = found.Func
	}
	if i.goal == nil {
		return nil, nil
	}
	return t.deliver(ctx, i, tier)
}

// assume looks for a body of the stub, given the idea's helpers.
func (t *task) assume(ctx context.Context, i *idea, tier int) (*outcome.Definition, error) {
	if i.body != nil {
		if tier > 0 {
			return nil, nil
		}
		fn := t.stub.WithBody(i.body)
		proof, _, err := t.check(ctx, fn, true)
		if proof == nil {
			return nil, err
		}
		return &outcome.Definition{Func: fn, Proof: proof}, nil
	}
	if tier == 0 {
		if found, err := t.transcribe(ctx, slices.Concat(t.ranked, i.helpers)); found != nil || err != nil {
			return found, err
		}
	}
	for _, o := range t.offered(tier) {
		if o.tier < tier {
			continue
		}
		plans := t.plans(ctx, slices.Concat(i.helpers, o.helpers), tier)
		if i.direct || slices.ContainsFunc(i.helpers, func(h *term.Func) bool { return generalizes(h, t.stub) }) {
			plans = plans[:1]
		}
		if found, err := t.attempt(ctx, plans); found != nil || err != nil {
			return found, err
		}
	}
	return nil, nil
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
		sub, err := t.helperTask(ctx, i, h)
		if err != nil {
			return nil, err
		}
		found, err := sub.advance(ctx, tier)
		if found == nil {
			return nil, unlessRefused(err)
		}
		if made[h] = found[0].Func; !forwards(made[h]) {
			definitions = append(definitions, found...)
		}
	}
	goal := i.goal.WithBody(i.goal.Body.Rewrite(func(e *term.Expr) *term.Expr {
		if solved := made[e.Func]; solved != nil && forwards(solved) {
			return solved.At(e.TypeArgs, e.Args, nil).Apply(solved.Body)
		} else if solved != nil {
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

// forwards reports whether fn only hands its parameters to a helper of the user's, or to an indexing.
func forwards(fn *term.Func) bool {
	e := fn.Body
	return (e.Op == term.OpIndex || e.Op == term.OpCall && e.Func.Purpose == "") && slices.EqualFunc(e.Args, term.Refs(fn.Params), term.Equal)
}

// unlessRefused drops an error that only says that an idea does not work.
func unlessRefused(err error) error {
	if _, refused := errors.AsType[*check.Failure](err); refused {
		return nil
	}
	return err
}
