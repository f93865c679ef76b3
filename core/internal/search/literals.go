package search

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

const maxLiterals = 48

// literalsOf lists the function literals of type t that are worth handing to a helper: the
// smallest total O(1) terms over their own parameters and the stub's. They are
// enumerated like any body, as a function that takes both.
func (p *problem) literalsOf(t *term.Type) []*term.Expr {
	if known, ok := p.lambdas[t]; ok {
		return known
	}
	own, host := holesFor(t.Args...), *p.stub
	host.Params, host.Results = slices.Concat(own, host.Params), holesFor(t.Result())
	host.Bound = &constant
	sub := newProblem(&host)
	var out []*term.Expr
	if len(sub.pool) > 0 {
		r := newRound(context.Background(), sub, plan{depth: 1})
		r.fill(200, 5)
		bodies := r.shelf(t.Result()).all
		if t.Result() == term.Bool {
			bodies = nil
			for _, g := range r.findGuards(nil) {
				if g.known == firstN(len(sub.pool)) {
					bodies = append(bodies, g.node)
				}
			}
		}
		slices.SortStableFunc(bodies, func(a, b *node) int { return a.size - b.size })
		for _, n := range bodies {
			total := !slices.Contains(n.vals, undefined)
			if body := (&writer{}).expr(n); total && body.Mentions(own...) && len(out) < maxLiterals {
				if out = append(out, term.Lambda(own, body)); t.Result() == term.Bool {
					out = append(out, term.Lambda(own, term.Not(body)))
				}
			}
		}
	}
	p.lambdas[t] = out
	return out
}
