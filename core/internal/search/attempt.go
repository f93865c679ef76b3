package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	usualSpares  = 120
	amplerSpares = 1000 // after a body has been refused
)

// draft is a body that has passed on examples, with the round that can offer others.
type draft struct {
	*round
	tree *tree
}

// price is the draft's length, and a little more if it would come out as a loop that walks a slice backwards.
func (d draft) price() int {
	if d.view == fromBack && d.tree.endsInCalls() || d.view != fromBack && !d.tree.sums() {
		return d.tree.cost + 4
	}
	return d.tree.cost
}

// attempt tries plans in order until the checker accepts a body. Of two that differ only
// in the end of a slice that they work from, the one with the shorter body goes first.
func (t *task) attempt(ctx context.Context, plans []plan) (*outcome.Definition, error) {
	for len(plans) > 0 && len(t.problem.pool) > 0 && ctx.Err() == nil {
		rivals := plans[:1]
		if len(plans) > 1 && plans[0].tier < 2 && measured(t.stub) == anyhow && plans[1].recurrence == plans[0].recurrence && plans[1].depth == plans[0].depth {
			rivals = plans[:2]
		}
		plans = plans[len(rivals):]
		var drafts []draft
		for _, pl := range rivals {
			if d := t.draft(ctx, pl); d.tree != nil {
				drafts = append(drafts, d)
			}
		}
		slices.SortStableFunc(drafts, func(a, b draft) int { return a.price() - b.price() })
		for _, d := range drafts {
			if found, err := t.prove(ctx, d); found != nil || err != nil {
				return found, err
			}
		}
	}
	return nil, ctx.Err()
}

// draft looks for a body by one plan. An example that the terms did not foresee joins the base, and they are enumerated again;
// likewise once more recursive calls have values.
func (t *task) draft(ctx context.Context, pl plan) (d draft) {
	for range 4 + pl.tier {
		t.problem = t.problem.refreshed()
		d.round = newRound(ctx, t.problem, pl)
		if d.prepare() {
			d.tree = d.propose(usualSpares)
		}
		t.Terms += d.built
		unforeseen := t.problem.suggest(d.unserved[:min(4, len(d.unserved))], maxBase)
		if d.tree == nil && pl.tier > 0 && d.cases() != nil {
			// The base is spread thinly over the cases, so a term that one of them needs may have had no value there.
			unforeseen = t.problem.suggest(d.lessons, maxBase) || unforeseen
		}
		t.problem.suggest(d.lessons, firstBase+4+4*pl.tier)
		if d.tree != nil || ctx.Err() != nil || !d.keepRecipes() && !unforeseen {
			break
		}
	}
	return d
}

// prove hands the draft to the checker, and then others of its round, until one is accepted.
// The checker's full effort is slow to fail, so it goes only to bodies that no example faults, and to few of those.
func (t *task) prove(ctx context.Context, d draft) (*outcome.Definition, error) {
	defer func() { t.problem.suggest(slices.Concat(d.unserved[:min(4, len(d.unserved))], d.lessons), maxBase) }()
	thorough := 1 + d.tier/2
	for try := 0; d.tree != nil; try++ {
		if plain := d.polish(d.tree); plain != d.tree {
			fn := t.stub.WithBody((&writer{p: d.problem}).body(plain))
			if proof, _, err := t.check(ctx, fn, false); proof != nil || err != nil {
				return &outcome.Definition{Func: fn, Proof: proof}, err
			}
		}
		w := &writer{p: d.problem}
		fn := t.stub.WithBody(w.body(d.tree))
		proof, failure, err := t.check(ctx, fn, false)
		if failure != nil && !d.learnsFrom(d.tree, failure.Hint, amplerSpares) {
			if failure.Tentative && thorough > 0 {
				thorough--
				proof, failure, err = t.check(ctx, fn, true)
			}
			if failure != nil {
				t.unproved = cmp.Or(t.unproved, failure)
				d.blame(w.parts, failure.At)
			}
		}
		if err != nil {
			return nil, err
		}
		if proof != nil {
			return &outcome.Definition{Func: fn, Proof: proof}, nil
		}
		if d.tree = nil; try < 2+2*d.tier {
			d.tree = d.propose(amplerSpares)
		}
	}
	return nil, nil
}

// check gives a proof of fn, or why this body fails, or an error that no other body would escape.
func (t *task) check(ctx context.Context, fn *term.Func, thorough bool) (*outcome.Proof, *check.Failure, error) {
	text, run := spell(fn.Body), t.checker.Screen
	if thorough {
		run = t.checker.Check
	} else if known := t.refused[text]; known != nil {
		return nil, known, nil
	}
	proof, err := run(ctx, fn)
	if failure, ok := errors.AsType[*check.Failure](err); ok && failure.Kind != check.Contract {
		failure.Tentative = failure.Tentative && !thorough
		t.refused[text] = failure
		return nil, failure, nil
	}
	return proof, nil, err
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
