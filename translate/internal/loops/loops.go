// Package loops writes linear recursion, with at most one recursive call on each
// path, as loops. It runs after the proof, so it is trusted. Every rule keeps the
// result, and evaluates only what the recursive form does or what cannot fail.
//
// Terms are pure and a proved body ends, so the work of one path may be done in any order.
package loops

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// Lower gives the statements of fn: with loops if its recursion is linear, unless
// work is pending after a call that goes down a tree or is only O(log n) deep.
func Lower(fn *term.Func, style flow.Style) []flow.Stmt {
	if _, loop := asLoop(fn, style); loop != nil {
		return loop
	}
	return style.Lower(flow.Tidy(fn.Body, facts.Known{}.With(term.Conjuncts(fn.Requires)...)))
}

// asLoop gives the recursion of fn and its statements, or nils if it is to stay as it is.
func asLoop(fn *term.Func, style flow.Style) (*recursion, []flow.Stmt) {
	if r := linearRecursion(fn, style); r != nil {
		for _, strategy := range r.strategies() {
			if block := strategy(); block != nil {
				return r, append(r.guards, block...)
			}
		}
	}
	return nil, nil
}

// strategies lists the ways to write r, the most readable first. Each gives nil if it does not apply.
func (r *recursion) strategies() []func() []flow.Stmt {
	forward := func(refused ...joining) func() []flow.Stmt {
		return func() []flow.Stmt { return r.forward(refused) }
	}
	switch {
	case r.descendsTree():
		return []func() []flow.Stmt{forward(linking, appending)}
	case r.fn.Bound != nil && r.fn.Bound.Power == 0 && !r.fn.Bound.Exponential:
		return []func() []flow.Stmt{forward(appending)}
	}
	return []func() []flow.Stmt{
		func() []flow.Stmt { return r.unwind(true) },
		forward(appending),
		func() []flow.Stmt { return r.unwind(false) },
		forward(),
		r.stack,
	}
}

// descendsTree reports whether the depth of a tree bounds that of the calls: the size is that
// of a tree whose parts they pass on, and of no list or slice that changes.
func (r *recursion) descendsTree() bool {
	calls, _ := split(r.tree)
	descends := false
	for i, p := range r.fn.Params {
		ofParts := func(c *term.Expr) bool { return r.overParams(c.Args[i]) && !flow.Uses(c.Args[i], term.OpCall) }
		switch {
		case !slices.Contains(r.varying, p) || r.fn.Size == nil || !r.fn.Size.Mentions(p):
		case isTree(p.Type) && every(calls, ofParts):
			descends = true
		case p.Type.IsCollection():
			return false
		}
	}
	return descends
}

// isTree reports whether a value of type t may have several children of that type.
func isTree(t *term.Type) bool {
	return len(t.Links()) > 1 || slices.ContainsFunc(t.Cases(), func(c *term.Type) bool {
		children := slices.DeleteFunc(term.TypesOf(c.Fields()), func(field *term.Type) bool { return field != t })
		return len(children) > 1
	})
}
