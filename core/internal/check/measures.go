package check

import (
	"slices"
	"sync"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Measures remembers what was proved of each measure. Its zero value is ready,
// and it is safe for concurrent use.
type Measures struct {
	vetted sync.Map // *term.Func to *vetted
	depth  sync.Map // *term.Func to *depthProof
}

// vetted is the outcome of vetting one measure. It does not depend on who asked first.
type vetted struct {
	failure  *Failure
	needs    []*term.Func // the other measures that it mentions
	lemmas   []*term.Expr
	limited  bool // its conversions fit only for the machine's integers, though a refinement may give it any
	evidence []outcome.Obligation
}

// admit vets the measure m, and only then lets the prover look into it.
func (r *run) admit(m *term.Func) *Failure {
	if r.admitted[m] {
		return nil
	}
	v := r.vet(m)
	if v.failure != nil {
		failure := *v.failure
		return &failure
	}
	r.admitted[m] = true
	for _, need := range v.needs {
		if failure := r.admit(need); failure != nil {
			return failure
		}
	}
	r.prover.Admit(m)
	for _, lemma := range v.lemmas {
		r.prover.AddLemma(m, lemma)
	}
	if r.vetting == nil {
		r.evidence = append(r.evidence, v.evidence...)
	}
	return nil
}

func (r *run) vet(m *term.Func) *vetted {
	if known, ok := r.options.Measures.vetted.Load(m); ok {
		return known.(*vetted)
	}
	switch {
	case m.Invalid != nil:
		return &vetted{failure: failf(Contract, m.Pos, nil, "the measure %s cannot be used: %v", m.FullName(), m.Invalid)}
	case m.Body == nil:
		return &vetted{failure: failf(Contract, m.Pos, nil, "the measure %s has no body", m.FullName())}
	case slices.Contains(r.vetting, m):
		return &vetted{failure: failf(Contract, m.Pos, nil, "the measure %s depends on itself by way of another: "+
			"join them into one that recurses by itself, such as one over a slice that calls itself on xs[0].Children and on xs[1:]", m.FullName())}
	}
	own := r.start(r.ctx, m)
	own.vetting = extend(r.vetting, m)
	v := &vetted{}
	v.failure = own.measure(v)
	if own.err != nil {
		r.err = own.err
		return &vetted{failure: failf(Contract, m.Pos, nil, "%v", own.err)}
	}
	if v.failure != nil {
		if v.failure.Kind != Contract {
			v.failure = failf(Contract, v.failure.Pos, nil, "in the measure %s: %s", m.FullName(), v.failure.Message)
		}
		// Which member of a cycle is blamed depends on where the vetting began.
		if len(r.vetting) > 0 {
			return v
		}
	}
	v.needs, v.evidence = mentioned(m), own.evidence
	r.options.Measures.vetted.Store(m, v)
	return v
}

// measure proves that r.fn ends without a panic and meets its ensures, and notes in v what holds of it.
// Throughout, the prover knows nothing of r.fn but the hypothesis for each recursive call.
func (r *run) measure(v *vetted) *Failure {
	m := r.fn
	for _, need := range mentioned(m) {
		if failure := r.admit(need); failure != nil {
			return failure
		}
		v.limited = v.limited || r.vet(need).limited
	}
	w, failure := r.walk(true)
	if failure != nil {
		return failure
	}
	// The failing side of "x, ok := v.(T); ok && …" holds calls that are never made.
	calls := slices.DeleteFunc(slices.Clone(w.recursions), func(c recursion) bool {
		return slices.ContainsFunc(c.path.known(), func(fact *term.Expr) bool { return fact.IsBool(false) })
	})
	if !r.ends(calls) {
		return failf(Cost, calls[0].at.Pos, nil, "cannot prove that the recursion ends: no argument gets smaller in every call")
	}
	if failure := r.discharge(w); failure != nil {
		return failure
	}
	v.limited = v.limited || slices.ContainsFunc(w.obligations, func(o obligation) bool {
		return o.kind == Overflow && !r.prove(append(o.path.known(), o.path.passed()...), o.goal, o.subject).Valid
	})
	switch {
	case v.limited && len(calls) > 0:
		return failf(Overflow, m.Pos, nil, "it recurses, so its conversions must fit for integers of any size: limit what they convert")
	case v.limited: // the logic has its body, which is right for any integers
		return nil
	}
	v.lemmas = term.Conjuncts(m.Ensures)
	if len(calls) > 0 {
		for _, lemma := range likelyLemmas(m) {
			if r.inductive(w, lemma) {
				v.lemmas = append(v.lemmas, lemma)
			}
		}
	}
	return nil
}

// ends looks for one thing that gets smaller in each of a measure's recursive calls.
func (r *run) ends(calls []recursion) bool {
	all := func(test func(recursion) bool) bool {
		return !slices.ContainsFunc(calls, func(c recursion) bool { return !test(c) })
	}
	var ranks, lengths, ints []*term.Expr
	for i, param := range r.fn.Params {
		isPart := func(c recursion) bool { return isPartOf(c.value.Args[i], param) }
		if all(isPart) || slices.ContainsFunc(calls, isPart) && all(func(c recursion) bool { return isPart(c) || r.shortens(c, i) }) {
			return true
		}
		if param.Type.IsCollection() {
			lengths = append(lengths, term.Len(term.Ref(param)))
		} else if param.Type.Kind == term.KindInt {
			ints = append(ints, term.Ref(param))
		}
	}
	if r.fn.Size != nil {
		ranks = append(ranks, r.fn.Size)
	}
	ranks = slices.Concat(ranks, lengths, ints)
	for _, limit := range slices.Concat(lengths, ints) {
		for _, counter := range ints {
			if limit != counter {
				ranks = append(ranks, term.New(term.OpSub, term.Int, limit, counter))
			}
		}
	}
	for _, group := range [][]*term.Expr{lengths, ints} {
		if len(group) > 1 {
			ranks = append(ranks, term.New(term.OpAdd, term.Int, group[0], group[1]))
		}
	}
	for _, counter := range ints {
		ranks = append(ranks, term.New(term.OpAbs, term.Int, counter))
	}
	return len(calls) == 0 || slices.ContainsFunc(ranks, func(rank *term.Expr) bool {
		return all(func(c recursion) bool {
			return r.try(c.path.known(), term.And(nonNegative(rank), term.Lt(c.of(rank), rank)), says(c.at, "%s is smaller in %s", rank, c.at))
		})
	})
}

// shortens reports whether the call's argument i is that parameter with some elements sliced off.
func (r *run) shortens(c recursion, i int) bool {
	arg, whole := c.value.Args[i], term.Ref(r.fn.Params[i])
	return arg.Op == term.OpSlice && term.Equal(arg.Args[0], whole) &&
		r.try(c.path.known(), term.Lt(term.Len(arg), term.Len(whole)), says(c.at, "%s is shorter than %s", arg, whole))
}

// isPartOf reports whether e is a field or an element of whole, at some depth. Values are finite.
func isPartOf(e *term.Expr, whole *term.Var) bool {
	proper := false
	for e.Op == term.OpField || e.Op == term.OpIndex || e.Op == term.OpAs {
		proper = proper || e.Op != term.OpAs
		e = e.Args[0]
	}
	return proper && e.Op == term.OpVar && e.Var == whole
}

// likelyLemmas guesses that an integer measure is never negative, nor more than the length of an
// argument; or, as it may count the parts of a slice's elements too, no less.
func likelyLemmas(m *term.Func) []*term.Expr {
	if len(m.Results) != 1 || m.Results[0].Type.Kind != term.KindInt {
		return nil
	}
	result := term.Ref(m.Results[0])
	lemmas := []*term.Expr{nonNegative(result)}
	for _, param := range m.Params {
		if param.Type.IsCollection() {
			lemmas = append(lemmas, term.Le(result, term.Len(term.Ref(param))))
		}
		if param.Type.Kind == term.KindSlice && holdsSlice(param.Type.Elem()) && param.Type.Elem().Kind != term.KindParam {
			lemmas = append(lemmas, term.Le(term.Len(term.Ref(param)), result))
		}
	}
	return lemmas
}

// inductive reports whether lemma holds of a measure's result if it holds of its recursive calls.
func (r *run) inductive(w *walker, lemma *term.Expr) bool {
	m := r.fn
	return !slices.ContainsFunc(w.exits, func(exit exit) bool {
		facts := exit.path.known()
		for _, c := range exit.path.calls {
			facts = append(facts, m.At(c.value.TypeArgs, c.value.Args, []*term.Expr{c.value}).Apply(lemma))
		}
		return !r.try(facts, replace(lemma, m.Results[0], exit.value), says(m.Body, "%s, in the measure %s", lemma, m.FullName()))
	})
}
