package loops

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// Searches have two outcomes, told apart by a condition on the results such as ok or
// i >= 0: a find, and a miss. Pending work that only asks which it was needs no stack.

// outcomes lists the conditions that may mark a find.
func (r *recursion) outcomes() []*term.Expr {
	var conds []*term.Expr
	for _, v := range r.results {
		switch ref := term.Ref(v); {
		case v.Type == term.Bool:
			conds = append(conds, ref, term.Not(ref))
		case v.Type.Kind == term.KindInt:
			conds = append(conds, term.Le(term.Zero(v.Type), ref), term.Lt(term.Zero(v.Type), ref))
		case v.Type.Kind == term.KindPointer:
			conds = append(conds, term.Not(term.IsNil(ref)))
		case v.Type.Kind == term.KindString:
			conds = append(conds, term.Not(term.Eq(ref, term.Zero(v.Type))))
		}
	}
	return conds
}

// given restates e, which is over the results, for the results that leaf gives.
// If leaf does not spell them out, nothing is known of them.
func (r *recursion) given(e, leaf *term.Expr, known facts.Known) *term.Expr {
	values := valuesOf(leaf, r.results)
	if values == nil {
		return term.New(term.OpUnknown, e.Type)
	}
	return flow.Simplify(term.Replace(e, r.results, values), known)
}

// assuming simplifies pending work for results that meet found, and spells
// as the callee's own each result that must be equal to it.
func (r *recursion) assuming(found, pending *term.Expr, known facts.Known) *term.Expr {
	known = known.With(found)
	return flow.MapPaths(flow.Simplify(pending, known), known, func(leaf *term.Expr, known facts.Known) *term.Expr {
		values := slices.Clone(valuesOf(leaf, r.results))
		if values == nil {
			return leaf
		}
		for i, v := range r.results {
			if known.Proves(term.Eq(values[i], term.Ref(v))) {
				values[i] = term.Ref(v)
			}
		}
		return term.Tuple(values...)
	})
}

// missOf gives the one constant that every exit returns unless it is sure to meet found, or nil.
func (r *recursion) missOf(found *term.Expr) *term.Expr {
	var misses []*term.Expr
	sorted := allPaths(r.tree, r.known, func(leaf *term.Expr, known facts.Known) bool {
		if leaf.Op == opCall || r.given(found, leaf, known).IsBool(true) {
			return true
		}
		misses = append(misses, leaf)
		return r.given(found, leaf, known).IsBool(false) && r.invariant(leaf) && r.known.Harmless(leaf)
	})
	if !sorted || len(misses) == 0 || !alike(misses) {
		return nil
	}
	return misses[0]
}

// withoutMisses gives the tree with its pending work cut down to what it does with a find.
// It gives nil unless all that work leaves a miss as it is, and a find a find,
// and may be done before it is known that there is one.
func (r *recursion) withoutMisses(found, miss *term.Expr) *term.Expr {
	stable := true
	tree := flow.MapPaths(r.tree, r.known, func(leaf *term.Expr, known facts.Known) *term.Expr {
		if leaf.Op != opCall {
			return leaf
		}
		onFind := r.assuming(found, pendingOf(leaf), known)
		stable = stable && term.Equal(r.given(pendingOf(leaf), miss, known), miss) && r.harmlessEarly(onFind, known) &&
			allPaths(onFind, known.With(found), func(result *term.Expr, known facts.Known) bool {
				return result.Mentions(r.results...) && r.given(found, result, known).IsBool(true)
			})
		return call(argsOf(leaf), onFind)
	})
	if !stable {
		return nil
	}
	return tree
}

// harmlessEarly is Harmless for pending work, whose appends of single elements or of a result go to an accumulator.
func (r *recursion) harmlessEarly(work *term.Expr, known facts.Known) bool {
	return known.Harmless(work.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op == term.OpAppend || e.Op == term.OpAppendAll && e.Args[1].Mentions(r.results...) {
			return term.Tuple(e.Args...)
		}
		return e
	}))
}

// lastCandidate writes a search whose pending work keeps a find and may offer its own for
// a miss. The deepest offer wins, so the loop remembers the latest.
func (r *recursion) lastCandidate(found, miss *term.Expr) []flow.Stmt {
	fits := true
	body := flow.MapPaths(r.tree, r.known, func(leaf *term.Expr, known facts.Known) *term.Expr {
		switch {
		case term.Equal(leaf, miss):
			return r.returned()
		case leaf.Op != opCall:
			return leaf
		}
		offer := unfoldResults(r.given(pendingOf(leaf), miss, known))
		fits = fits && term.Equal(r.assuming(found, pendingOf(leaf), known), r.returned()) && known.Harmless(offer)
		return flow.MapPaths(offer, known, func(candidate *term.Expr, known facts.Known) *term.Expr {
			if term.Equal(candidate, miss) {
				return flow.Update(r.advance(leaf)...)
			}
			fits = fits && r.given(found, candidate, known).IsBool(true)
			return r.keep(candidate, r.advance(leaf)...)
		})
	})
	if !fits {
		return nil
	}
	var inits []flow.Define
	for i, value := range valuesOf(miss, r.results) {
		inits = append(inits, flow.Let(r.results[i], value))
	}
	l := r.loop(inits, body, false)
	return l.returning()
}

// stopEarly rewrites the step of a loop that starts the results at first and works them up: it
// returns as soon as they can no longer change. If until then they never change, they need no variables.
func (r *recursion) stopEarly(step, first *term.Expr, known facts.Known) (body *term.Expr, constant bool) {
	for _, found := range r.outcomes() {
		if !term.Equal(r.assuming(found, step, known), r.returned()) {
			continue
		}
		searching := known.With(facts.Negate(found))
		sorted, constant := r.given(found, first, r.known).IsBool(false), true
		body := flow.MapPaths(unfoldResults(flow.Simplify(step, searching)), searching, func(leaf *term.Expr, known facts.Known) *term.Expr {
			verdict := r.given(found, leaf, known)
			switch {
			case verdict.IsBool(true):
				return leaf
			case term.Equal(leaf, r.returned()):
				return flow.Update()
			}
			sorted, constant = sorted && verdict.IsBool(false), constant && term.Equal(leaf, first)
			return flow.Simplify(r.keep(leaf), known)
		})
		switch {
		case !sorted:
			return term.If(found, r.returned(), body), false
		case constant && r.known.Harmless(first):
			return r.given(flow.MapLeaves(body, dropUpdate), first, known), true
		}
		return body, false
	}
	return flow.MapLeaves(step, func(leaf *term.Expr) *term.Expr { return r.keep(leaf) }), false
}

func dropUpdate(leaf *term.Expr) *term.Expr {
	if leaf.Op == flow.OpUpdate {
		return flow.Update()
	}
	return leaf
}

// unfoldResults makes the first boolean that each leaf of tree computes a choice between true and false.
func unfoldResults(tree *term.Expr) *term.Expr {
	return flow.MapLeaves(tree, func(leaf *term.Expr) *term.Expr {
		values := []*term.Expr{leaf}
		if leaf.Op == term.OpTuple {
			values = leaf.Args
		}
		i := slices.IndexFunc(values, func(e *term.Expr) bool {
			return e.Type == term.Bool && e.Op != term.OpBool && (e == leaf || e.Op != term.OpVar)
		})
		if i < 0 {
			return leaf
		}
		with := func(truth bool) *term.Expr {
			return term.Tuple(slices.Replace(slices.Clone(values), i, i+1, term.Truth(truth))...)
		}
		return term.If(values[i], with(true), with(false))
	})
}
