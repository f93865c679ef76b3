package check

import (
	"fmt"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/recurrence"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// maxFall is the k by which a measure of depth may fall from a node to a child.
const maxFall = 8

// maxSummed is how many depths each further tree's is added to. All the sums would be exponentially many.
const maxSummed = 8

// depthProof says whether a measure is a measure of depth.
type depthProof struct {
	holds    bool
	evidence []outcome.Obligation
}

// descends is the rule for balanced trees: every recursive path makes one call, on
// which one measure of depth falls. There are then O(log n) calls in all. It is
// not a row of the table, as it does not mix: halving a tree may deepen it.
func (r *run) descends(paths []spending, proof *outcome.Proof) bool {
	work := constant
	for _, s := range paths {
		if len(s.calls) > 1 {
			return false
		}
		work = recurrence.Max(work, dearest(s.prices).total)
	}
	limit := *r.fn.Bound
	if !recurrence.Within(recurrence.Times(work, logarithmic), limit) || recurrence.Within(recurrence.Times(work, linear), limit) {
		return false
	}
	for _, depth := range r.depths() {
		if !slices.ContainsFunc(paths, func(s spending) bool {
			call := s.calls[0]
			return !r.try(s.facts, term.Lt(call.of(depth), depth), says(call.at, "%s is smaller in %s", depth, call.at))
		}) {
			proof.Recurrence = fmt.Sprintf("T(h) = T(h-1) + %s, where h is %s", work, depth)
			proof.Theorem = "the balance invariant, which makes h O(log n)"
			return true
		}
	}
	return false
}

// trees lists the trees whose length size mentions. It leaves out those that size builds
// or computes, as nothing holds a refinement to invariants, or to a measure's requires.
func trees(size *term.Expr) []*term.Expr {
	var found []*term.Expr
	builds := func(e *term.Expr) bool { return e.Op == term.OpMake || e.Op == term.OpZero || e.Op == term.OpCall }
	size.Walk(func(e *term.Expr) bool {
		if e.Op == term.OpLen && len(e.Args[0].Type.Links()) > 1 && !e.Has(builds) {
			found = append(found, e.Args[0])
		}
		return len(e.Vars) == 0
	})
	return found
}

// depths lists measures of the parameters that are never negative, and O(log n).
func (r *run) depths() []*term.Expr {
	if r.logarithms != nil || r.fn.Size == nil {
		return r.logarithms
	}
	r.logarithms = []*term.Expr{}
	for _, tree := range trees(r.fn.Size) {
		counted := term.Le(term.Len(tree), proportional(r.fn.Size))
		if !countsElements(r.fn.Size) && !r.try(term.Conjuncts(r.fn.Requires), counted, r.about("the size counts the tree")) {
			continue
		}
		others := r.logarithms[:min(len(r.logarithms), maxSummed)]
		for _, m := range tree.Type.Decl.Measures {
			types := term.TypeMap{}
			if m.Invalid != nil || !types.Unify(m.TypeParams, m.Params[0].Type, tree.Type) || len(types) < len(m.TypeParams) {
				continue
			}
			if r.measuresDepth(m) && r.admit(m) == nil {
				r.prover.AddLemma(m, deepUnlessNil(m))
				depth := term.Call(m, types.All(m.TypeParams), tree)
				r.logarithms = append(r.logarithms, depth)
				for _, other := range others { // a merge descends either of two trees
					r.logarithms = append(r.logarithms, term.New(term.OpAdd, term.Int, other, depth))
				}
			}
		}
	}
	return r.logarithms
}

// measuresDepth proves that m(nil) = 0, and that from any node m falls to some child, and by at
// most k to each of its two or more. By induction, m(t) >= 0 and len(t) >= 2^(m(t)/k) - 1.
func (r *run) measuresDepth(m *term.Func) bool {
	known, ok := r.options.Measures.depth.Load(m)
	if !ok {
		own := r.start(r.ctx, m)
		known = &depthProof{holds: own.admitContract(m) == nil && own.fallsSteadily(), evidence: own.evidence}
		if own.err != nil {
			r.err = own.err
			return false
		}
		r.options.Measures.depth.Store(m, known)
	}
	proof := known.(*depthProof)
	if proof.holds {
		r.evidence = append(r.evidence, proof.evidence...)
	}
	return proof.holds
}

// deepUnlessNil is what that induction shows of m: it falls to a child at which it is not negative.
func deepUnlessNil(m *term.Func) *term.Expr {
	result := term.Ref(m.Results[0])
	return term.And(nonNegative(result), term.Or(term.IsNil(term.Ref(m.Params[0])), term.Lt(number(0), result)))
}

func (r *run) fallsSteadily() bool {
	m := r.fn
	r.evidence = nil
	of := func(tree *term.Expr) *term.Expr { return term.Call(m, m.TypeParams, tree) }
	tree := term.Ref(m.Params[0])
	falls, gently := term.Truth(false), term.Truth(true)
	for _, child := range smaller(tree) {
		falls = term.Or(falls, term.Lt(of(child), of(tree)))
		gently = term.And(gently, term.Le(of(tree), term.Plus(of(child), maxFall)))
	}
	s := r.about(m.FullName() + " is 0 for nil, and falls steadily from a node to its children")
	return r.try([]*term.Expr{term.IsNil(tree)}, term.Eq(of(tree), number(0)), s) &&
		r.try([]*term.Expr{term.Not(term.IsNil(tree))}, term.And(falls, gently), s)
}
