package logic

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/solver"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// lemma is the step of an induction: if facts imply goal, accept may let later questions use its conclusion.
type lemma struct {
	facts  []*node
	goal   *node
	accept func()
}

// topic is what a list of rival lemmas is about: a measure, a type, or a claim about all the values of a type.
type topic struct {
	fn    *term.Func
	sort  *sort
	claim *node
}

// study tries, once each, the lemmas that q lacks, and reports whether it asked the solver.
func (p *Prover) study(ctx context.Context, q *question) (asked bool, err error) {
	b := p.builder
	try := func(t topic, rivals func() []lemma) {
		if p.studied[t] || err != nil {
			return
		}
		p.studied[t] = true
		for _, l := range rivals() {
			asked = true
			var step *refutation
			if step, err = p.attempt(ctx, l.facts, l.goal, quick); err != nil {
				return
			}
			if step.result == solver.Unsat {
				p.inductions = append(p.inductions, b.and(step.formulas...))
				l.accept()
				return
			}
		}
	}
	for _, call := range q.seen[opCall] {
		if f, m := call.callee.fn, p.theory[call.callee.fn]; m != nil && m.admitted && m.recursive && (m.descent < 0 || len(q.seen[opInorder]) > 0) {
			try(topic{fn: f}, func() []lemma { return append(b.foldLemmas(f, m), b.elementLemmas(f, m)...) })
		}
	}
	for _, n := range q.seen[opWellFormed] {
		if n.first.linked() {
			try(topic{sort: n.first}, func() []lemma { return b.rootLemmas(n.first.typ) })
		}
	}
	for _, n := range slices.Concat(q.seen[opSorted], q.seen[opDistinct]) {
		for _, x := range q.trees(n) {
			claim := b.with(n, 0, b.sequence(b.anyValue(x.sort.typ)))
			try(topic{claim: claim}, func() []lemma { return b.orderLemmas(claim) })
		}
	}
	if q.effort.deep {
		for _, x := range q.equatedTrees() {
			try(topic{claim: b.anyValue(x.sort.typ)}, func() []lemma { return b.searchTreeLemmas(x.sort.typ) })
		}
	}
	return asked, err
}
