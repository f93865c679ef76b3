package search

import (
	"maps"
	"math/bits"
	"slices"
)

const maxRecipes = 32

// recipes are leaves of earlier rounds, kept for contracts whose results are hard to guess. A recursive call that has
// no witness takes the value of any of them that meets the contract there, so each round reaches larger examples than the last.
type recipes struct {
	terms  []*node
	texts  map[string]bool
	misses int // calls that have had no value since the last terms were added
}

// cook gives a result that the stub may return for args, or undefined.
func (p *problem) cook(args []value, salt uint64) value {
	ex := &example{args: slices.Clone(args), size: p.fn.Size(args), salt: salt % 2}
	var eval func(n *node) value
	eval = func(n *node) value {
		operands := make([]value, len(n.args))
		for i, a := range n.args {
			if operands[i] = eval(a); operands[i] == undefined {
				return undefined
			}
		}
		if c := n.prod.callee; c != nil && c.recursive && (c.size(operands) < 0 || c.size(operands) >= ex.size) {
			return undefined
		}
		return n.prod.eval(ex, operands)
	}
	for _, n := range p.recipes.terms {
		if v := eval(n); v != undefined && p.fn.Meets(ex.args, v) {
			return v
		}
	}
	return undefined
}

// keepRecipes adds a few leaves that serve the base between them, if calls have lacked values, and reports whether any is new.
func (r *round) keepRecipes() (added bool) {
	kept := r.recipes
	for unserved := r.baseMask(); kept.misses > 0 && len(r.leaves) > 0 && len(kept.terms) < maxRecipes; {
		gain := func(l *leaf) int { return bits.OnesCount64(l.covers[0] & unserved) }
		best := slices.MaxFunc(r.leaves, func(a, b *leaf) int { return 64*(gain(a)-gain(b)) + b.size - a.size })
		if gain(best) == 0 {
			break
		}
		unserved &^= best.covers[0]
		if text := spell((&writer{}).body(&tree{leaf: best})); !kept.texts[text] {
			kept.terms, kept.texts[text], added = append(kept.terms, bare(best.node)), true, true
		}
	}
	if added {
		kept.misses = 0
		maps.DeleteFunc(r.problem.returns[r.fn], func(_ uint64, v value) bool { return v == undefined })
	}
	return added
}

// bare copies a term without its values, which would keep its whole bank alive.
func bare(n *node) *node {
	out := &node{prod: n.prod}
	for _, a := range n.args {
		out.args = append(out.args, bare(a))
	}
	return out
}
