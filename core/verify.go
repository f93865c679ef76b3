package core

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Verify proves or refutes the hand-written function fn. It is proved only if all
// that it calls is proved or trusted. A deadline of ctx makes it unproved; the only
// errors are ErrNoSolver and a cancellation.
func (e *Engine) Verify(ctx context.Context, fn *term.Func) (outcome.Verdict, error) {
	verdict, err := e.verify(ctx, fn)
	switch {
	case err == nil || errors.Is(err, ErrNoSolver) || errors.Is(err, context.Canceled):
		return verdict, err
	case errors.Is(err, context.DeadlineExceeded):
		return outcome.Verdict{Status: outcome.Unproved, Pos: fn.Pos, Message: "the time ran out: allow more with -timeout"}, nil
	}
	return outcome.Verdict{Status: outcome.Unproved, Pos: fn.Pos, Message: err.Error()}, nil
}

func (e *Engine) verify(ctx context.Context, fn *term.Func) (outcome.Verdict, error) {
	c, release, err := e.checker(ctx)
	if err != nil {
		return outcome.Verdict{}, err
	}
	defer release()
	verdict, err := e.judge(ctx, c, fn)
	if err != nil || verdict.Status != outcome.Proved {
		return verdict, err
	}
	for _, callee := range callees(fn) {
		why := "which is a stub: its body is proved when it is generated"
		if !isStub(callee) {
			own, err := e.judge(ctx, c, callee)
			if err != nil {
				return outcome.Verdict{}, err
			}
			if own.Status == outcome.Proved || own.Status == outcome.Trusted {
				continue
			}
			why = "which is " + string(own.Status)
		}
		verdict.Status, verdict.Message = outcome.Unproved, fmt.Sprintf("it rests on %s, %s", callee.FullName(), why)
		break
	}
	verdict.Proof = e.withOverflowingCalls(outcome.Definition{Func: fn, Proof: verdict.Proof})
	return verdict, nil
}

// withOverflowingCalls returns the proof of def, which also names the calls that may come to a
// helper's operation that was not cleared. Those helpers must have been judged.
func (e *Engine) withOverflowingCalls(def outcome.Definition) *outcome.Proof {
	if def.Func.Bound == nil {
		return def.Proof
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	overflows := func(f *term.Func) bool {
		proof := e.verdicts[f].Proof
		return f != def.Func && proof != nil && len(proof.Overflows) > 0
	}
	proof := *def.Proof
	def.Func.Body.Walk(func(call *term.Expr) bool {
		if call.Op == term.OpCall && call.Func != def.Func && slices.ContainsFunc(append(callees(call.Func), call.Func), overflows) &&
			!slices.ContainsFunc(proof.Overflows, func(named *term.Expr) bool { return term.Equal(named, call) }) {
			proof.Overflows = append(slices.Clip(proof.Overflows), call)
		}
		return true
	})
	return &proof
}

// judge gives the verdict on fn's own body, taking the contracts of what it calls as true.
func (e *Engine) judge(ctx context.Context, c *check.Checker, fn *term.Func) (outcome.Verdict, error) {
	switch {
	case fn.Invalid != nil:
		return outcome.Verdict{Status: outcome.Invalid, Pos: fn.Pos, Message: fn.Invalid.Error()}, nil
	case isTrusted(fn):
		return outcome.Verdict{Status: outcome.Trusted, Pos: fn.Pos}, nil
	}
	e.mu.Lock()
	verdict, known := e.verdicts[fn]
	e.mu.Unlock()
	if known {
		return verdict, nil
	}
	proof, err := c.Check(ctx, fn)
	verdict = outcome.Verdict{Status: outcome.Proved, Pos: fn.Pos, Proof: proof}
	if failure, ok := errors.AsType[*check.Failure](err); ok {
		verdict, err = refute(ctx, fn, failure), ctx.Err()
	}
	if err != nil {
		return outcome.Verdict{}, err
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	e.verdicts[fn] = verdict
	return verdict, nil
}

// refute looks for a counterexample to a function that failed its check.
func refute(ctx context.Context, fn *term.Func, failure *check.Failure) outcome.Verdict {
	var hints []map[*term.Var]*big.Int
	if failure.Hint != nil {
		hints = append(hints, failure.Hint)
	}
	if fn.Body != nil {
		if found := examples.Refute(ctx, fn, hints...); found != nil {
			return outcome.Verdict{Status: outcome.Refuted, Pos: cmp.Or(found.Pos, fn.Pos), Message: found.Call + " " + found.Message}
		}
	}
	return outcome.Verdict{Status: outcome.Unproved, Pos: failure.Pos, Message: failure.Message}
}

// Liberties spells what a stub may do that its contract does not say, such as use the zero value of
// a type parameter. The proof of a caller holds only as long as they stay the same. It needs no solver.
func Liberties(stub *term.Func) []string { return check.Liberties(stub) }

// isTrusted leaves out measures: the logic reads their bodies, so they are always checked.
func isTrusted(f *term.Func) bool { return f.Trusted && !f.Measure }

func isStub(f *term.Func) bool { return f.Body == nil && f.Uses != nil }

// callees lists the functions with a contract that the roots may come to call,
// short of those behind a trusted one.
func callees(roots ...*term.Func) []*term.Func {
	all := slices.Clone(roots)
	for i := 0; i < len(all); i++ {
		if isTrusted(all[i]) {
			continue
		}
		for _, f := range all[i].Calls {
			if !slices.Contains(all, f) {
				all = append(all, f)
			}
		}
	}
	// A measure without a bound is inlined, so it was checked as a part of its caller.
	return slices.DeleteFunc(all[len(roots):], func(f *term.Func) bool { return f.Bound == nil && f.Invalid == nil })
}

// Reprove checks the bodies of a stub and of its invented helpers again, and vets the helpers that they call.
func (e *Engine) Reprove(ctx context.Context, defs []*term.Func) (*outcome.Solution, error) {
	c, release, err := e.checker(ctx)
	if err != nil {
		return nil, err
	}
	defer release()
	checked := make([]outcome.Definition, len(defs))
	for i, fn := range defs {
		proof, err := c.Check(ctx, fn)
		if failure, ok := errors.AsType[*check.Failure](err); ok {
			return nil, &diag.Error{Pos: failure.Pos, Message: failure.Message}
		} else if err != nil {
			return nil, err
		}
		checked[i] = outcome.Definition{Func: fn, Proof: proof}
	}
	return e.solution(ctx, c, defs[0], checked)
}

// solution vets the helpers that the checked definitions rest on. One that is refuted is a *diag.Error.
func (e *Engine) solution(ctx context.Context, c *check.Checker, stub *term.Func, defs []outcome.Definition) (*outcome.Solution, error) {
	solution := &outcome.Solution{Stub: stub, Definitions: defs}
	roots := make([]*term.Func, len(defs))
	for i, def := range defs {
		roots[i] = def.Func
	}
	for _, helper := range callees(roots...) {
		if isStub(helper) {
			continue
		}
		verdict, err := e.judge(ctx, c, helper)
		if err != nil {
			return nil, err
		}
		switch verdict.Status {
		case outcome.Refuted:
			return nil, diag.Errorf(verdict.Pos, "the helper %s is wrong: %s", helper.FullName(), verdict.Message)
		case outcome.Trusted:
			solution.Trusted = append(solution.Trusted, helper)
		case outcome.Unproved, outcome.Invalid:
			solution.Assumed = append(solution.Assumed, helper)
		}
	}
	for i, def := range defs {
		defs[i].Proof = e.withOverflowingCalls(def)
	}
	return solution, nil
}
