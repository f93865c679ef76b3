package search

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// longBody is the length past which a body that was found is harder to read than its contract.
const longBody = 48

// streamlined is the solution to write for a body that was found: that body, unless one with invented helpers reads better.
func (t *task) streamlined(ctx context.Context, found outcome.Definition) []outcome.Definition {
	var better []outcome.Definition // after an error, the body at hand will do
	switch g := readGoal(t.stub); {
	case !t.mayInvent():
	case g != nil && consumed(t.stub) == 0 && *t.stub.Bound == linear && appendsAfterCalls(found.Func):
		if i := ideaOf(g.accumulator()); i != nil {
			better, _ = t.pursue(ctx, i, 1)
		}
	case len(t.stub.Results) > 1 && t.standalone && *t.stub.Bound == linear && appendsAfterCalls(found.Func):
		if i := t.separated(); i != nil {
			better, _ = t.pursue(ctx, i, 1)
		}
	case length(found.Func.Body, nil) > longBody:
		better, _ = t.partByPart(ctx)
		if i := t.separated(); better == nil && i != nil && t.standalone && len(i.helpers) > 1 && t.forks() < 2 && branchings(found.Func.Body) > 2 {
			better, _ = t.pursue(ctx, i, 1)
		}
	}
	if better != nil {
		return better
	}
	return []outcome.Definition{found}
}

// appendsAfterCalls reports whether fn builds a slice after its recursive calls, and makes them
// on changing parts or stops midway. That makes a poor loop, where an accumulator makes a plain one.
func appendsAfterCalls(fn *term.Func) bool {
	var calls []*term.Expr
	fn.Body.Walk(func(e *term.Expr) bool {
		if e.Func == fn && !slices.ContainsFunc(calls, func(old *term.Expr) bool { return term.Equal(old, e) }) {
			calls = append(calls, e)
		}
		return true
	})
	return fn.Body.Has(func(e *term.Expr) bool {
		return e.Op == term.OpAppend && (len(calls) > 1 || len(calls) == 1 && e.Args[0].Op == term.OpAppendAll)
	})
}

func branchings(body *term.Expr) (n int) {
	body.Walk(func(e *term.Expr) bool {
		if e.Op == term.OpIf {
			n++
		}
		return true
	})
	return n
}
