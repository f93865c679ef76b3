package search

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

const maxLiterals = 48

// literalsOf lists the function literals of type t that are worth handing to a helper: those that
// the sketch suggests, and the smallest total O(1) terms over their own parameters and the
// stub's. Those are enumerated like any body, as a function that takes both.
func (p *problem) literalsOf(t *term.Type) []*term.Expr {
	if known, ok := p.lambdas[t]; ok {
		return known
	}
	own, host := holesFor(t.Args...), *p.stub
	for i, v := range own {
		if v.Name = "x"; len(own) > 1 && v.Type == t.Result() && (i == len(own)-1 || own[i+1].Type != v.Type) {
			v.Name = "acc"
		}
		v.Name = unusedName(v.Name, slices.Concat(own[:i], host.Params))
	}
	host.Params, host.Results = slices.Concat(own, host.Params), holesFor(t.Result())
	host.Bound, host.Ensures = &constant, withoutResults(p.stub)
	sub := newProblem(p.ctx, &host)
	out := p.borrowed(own, t.Result())
	if len(sub.pool) > 0 {
		r := newRound(p.ctx, sub, plan{depth: 1, mixed: true})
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
				if !onlyApplies(own, body) {
					out = append(out, term.Lambda(own, body))
				}
				if t.Result() == term.Bool {
					out = append(out, term.Lambda(own, term.Not(body)))
				}
			}
		}
	}
	p.lambdas[t] = out
	return out
}

// withoutResults is the ensures of stub with zeros for its results. That keeps their constants and formulas, and no variable without a value.
func withoutResults(stub *term.Func) []term.Clause {
	zeros := make([]*term.Expr, len(stub.Results))
	for i, r := range stub.Results {
		zeros[i] = term.Zero(r.Type)
	}
	out := slices.Clone(stub.Ensures)
	for i, c := range out {
		out[i].Expr = term.Replace(c.Expr, stub.Results, zeros)
	}
	return out
}

// onlyApplies reports whether body only hands params to a function value, which can then be passed itself.
func onlyApplies(params []*term.Var, body *term.Expr) bool {
	return body.Op == term.OpApply && body.Args[0].Type.Decl == nil && slices.EqualFunc(body.Args[1:], term.Refs(params), term.Equal)
}

// sketch finds, unproved, what a recursive body would look like, if the stub may not recurse and a helper
// takes a function. The step of that recursion, or a part of the step, is the literal that such a helper needs.
func (t *task) sketch(ctx context.Context, tier int) {
	if !t.stub.Nonrecursive || t.problem.sketch != nil || tier > 2 || len(t.problem.pool) == 0 || !slices.ContainsFunc(t.ranked, takesFunction) {
		return
	}
	steps := slices.DeleteFunc(slices.Clone(t.ranked), func(h *term.Func) bool { return *h.Bound != constant })
	d := t.draft(ctx, plan{recurrence: recurrence{calls: max(1, t.forks()), total: *t.stub.Bound}, depth: 1, helpers: steps[:min(len(steps), 6)], tier: tier})
	if d.tree != nil {
		t.problem.sketch = inlineLets((&writer{p: d.problem}).body(d.polish(d.tree)))
		clear(t.problem.lambdas)
	}
}

func takesFunction(h *term.Func) bool {
	return slices.ContainsFunc(h.Params, func(v *term.Var) bool { return v.Type.Kind == term.KindFunc })
}

// borrowed makes literals over own of the parts of the sketch: what changes from one step to the next becomes a parameter.
func (p *problem) borrowed(own []*term.Var, result *term.Type) (out []*term.Expr) {
	if p.sketch == nil {
		return nil
	}
	var changing []*term.Var
	p.sketch.Walk(func(e *term.Expr) bool {
		for i, a := range e.Args {
			if e.Func == p.stub && a.Var != p.stub.Params[i] {
				changing = append(changing, p.stub.Params[i])
			}
		}
		return true
	})
	var abstract func(e *term.Expr, free []*term.Var)
	abstract = func(e *term.Expr, free []*term.Var) {
		if !e.Mentions(changing...) {
			literal := term.Lambda(own, e)
			if len(out) < maxLiterals/3 && !slices.ContainsFunc(out, func(old *term.Expr) bool { return term.Equal(old, literal) }) {
				out = append(out, literal)
			}
			return
		}
		var piece *term.Expr
		e.Walk(func(part *term.Expr) bool {
			fits := slices.Contains(term.TypesOf(free), part.Type) && (part.Func == p.stub || isPath(part))
			if piece == nil && fits && part.Mentions(changing...) {
				piece = part
			}
			return piece == nil
		})
		for i, v := range free {
			if piece != nil && v.Type == piece.Type {
				abstract(replaceAll(e, piece, term.Ref(v)), slices.Delete(slices.Clone(free), i, i+1))
			}
		}
	}
	p.sketch.Walk(func(e *term.Expr) bool {
		if e.Type == result && e.Mentions(changing...) {
			abstract(e, own)
			if result == term.Bool {
				abstract(term.Not(e), own)
			}
		}
		return true
	})
	return out
}

func replaceAll(e, old, with *term.Expr) *term.Expr {
	return e.Rewrite(func(part *term.Expr) *term.Expr {
		if term.Equal(part, old) {
			return with
		}
		return part
	})
}
