package search

// This file keeps the helpers that a stub is offered by default, most of which it has no use for, from hindering its search.

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// unasked reports whether h is on offer only because the stub has no uses directive.
func unasked(stub, h *term.Func) bool { return !stub.Uses.Listed && h.Purpose == "" }

// unaided is a second search for a stub, with none of its unasked helpers and operators. Each of those makes every
// tier dearer, so a body that needs a high tier and no helper would otherwise be found late or never.
type unaided struct {
	*task      // nil until it is needed
	effort int // the terms that its last tier took
}

// catchUp runs the tiers of u that promise to be no dearer than effort, which t has just spent on one of its own.
func (u *unaided) catchUp(ctx context.Context, t *task, effort int) (_ []outcome.Definition, err error) {
	if t.stub.Uses.Listed {
		return nil, nil
	}
	if u.task == nil {
		stub := *t.stub
		stub.Uses = ownOperators(t.stub)
		if u.task, err = t.newTask(ctx, &stub, 0); err != nil {
			return nil, err
		}
		u.standalone = true
	}
	for u.nextTier <= lastTier && u.effort <= effort {
		before := t.Terms
		found, err := u.advance(ctx, u.nextTier)
		if u.effort = t.Terms - before; err != nil {
			return nil, err
		}
		if found != nil {
			return t.adopt(ctx, found)
		}
	}
	return nil, nil
}

// ownOperators offers no helper, and only the operators that the contract of stub has.
func ownOperators(stub *term.Func) *term.Uses {
	said := sources(stub)
	has := func(op term.Op) bool {
		return slices.ContainsFunc(said, func(source *term.Expr) bool {
			return source.Has(func(e *term.Expr) bool { return e.Op == op })
		})
	}
	return &term.Uses{Listed: true, Mul: has(term.OpMul), Quo: has(term.OpQuo), Rem: has(term.OpRem)}
}

// adopt gives a solution the stub's own uses, in which alone the two searches differ, and checks it under those.
func (t *task) adopt(ctx context.Context, found []outcome.Definition) (_ []outcome.Definition, err error) {
	found[0].Func.Uses = t.stub.Uses
	if found[0].Proof, err = t.checker.Check(ctx, found[0].Func); err != nil {
		return nil, unlessRefused(err)
	}
	return found, nil
}
