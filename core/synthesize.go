package core

import (
	"context"
	"errors"
	"fmt"
	"go/token"
	"time"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/core/internal/search"
	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Refusal says why a stub got no body.
type Refusal struct {
	Status  outcome.Status // Failed or Invalid
	Pos     token.Position
	Message string
}

func (r *Refusal) Error() string { return (&diag.Error{Pos: r.Pos, Message: r.Message}).Error() }

// Synthesize finds a body for stub, and proves it. The deadline of ctx limits the
// search. The error is a *Refusal, ErrNoSolver, or that of a cancelled ctx.
func (e *Engine) Synthesize(ctx context.Context, stub *term.Func) (*outcome.Solution, outcome.Stats, error) {
	start := time.Now()
	checker, release, err := e.checker(ctx)
	if err != nil {
		return nil, outcome.Stats{}, refusal(stub, err)
	}
	defer release()
	var solution *outcome.Solution
	s := search.New(checker)
	definitions, err := s.Run(ctx, stub)
	if err == nil {
		solution, err = e.solution(ctx, checker, stub, definitions)
	}
	stats := outcome.Stats{Terms: s.Terms}
	stats.Queries, stats.Solver = checker.Stats()
	stats.Search = time.Since(start) - stats.Solver
	if err != nil {
		return nil, stats, refusal(stub, err)
	}
	for _, p := range ignored(definitions[0].Func) {
		solution.Warnings = append(solution.Warnings, fmt.Sprintf("the body ignores %s, so the contract may be too weak", p.Name))
	}
	return solution, stats, nil
}

func refusal(stub *term.Func, err error) error {
	if defeat, ok := errors.AsType[*search.Defeat](err); ok {
		return &Refusal{Status: outcome.Failed, Pos: defeat.Pos, Message: defeat.Message}
	}
	if failure, ok := errors.AsType[*check.Failure](err); ok {
		return &Refusal{Status: outcome.Invalid, Pos: failure.Pos, Message: failure.Message}
	}
	if fault, ok := errors.AsType[*diag.Error](err); ok {
		return &Refusal{Status: outcome.Invalid, Pos: fault.Pos, Message: fault.Message}
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return &Refusal{Status: outcome.Failed, Pos: stub.Pos, Message: "the time ran out before a body was proved; raise -timeout"}
	}
	return err
}

// ignored lists the named parameters that fn's body at most hands on to itself.
func ignored(fn *term.Func) (params []*term.Var) {
	used := map[*term.Var]bool{}
	var visit func(e *term.Expr)
	visit = func(e *term.Expr) {
		used[e.Var] = true
		for i, a := range e.Args {
			if e.Func != fn || a.Var != fn.Params[i] {
				visit(a)
			}
		}
	}
	visit(fn.Body)
	// A parameter at which a result is measured is there for the contract alone.
	term.And(term.Conjuncts(fn.Ensures)...).Walk(func(e *term.Expr) bool {
		if e.Op == term.OpCall && e.Mentions(fn.Results...) {
			visit(e)
		}
		return true
	})
	for _, p := range fn.Params {
		if !used[p] && p.Name != "" && p.Name != "_" {
			params = append(params, p)
		}
	}
	return params
}
