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
			if step, err = p.attempt(ctx, l.facts, l.goal, inductive); err != nil {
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
			try(topic{fn: f}, func() []lemma { return b.foldLemmas(f, m) })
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
	return asked, err
}

// anyValue is a variable for an arbitrary well-formed value of t.
func (b *builder) anyValue(t *term.Type) *node {
	if b.arbitrary[t] == nil {
		b.arbitrary[t] = b.variable(&term.Var{Type: t}, nil)
	}
	return b.arbitrary[t]
}

// structural returns the step that proves claim of every node of the linked type t.
func (b *builder) structural(t *term.Type, claim func(x *node) *node, accept func()) lemma {
	x := b.anyValue(t)
	facts := []*node{b.not(b.isNil(x))}
	for _, link := range t.Links() {
		child := b.field(x, 0, link)
		facts = append(facts, b.or(b.isNil(child), claim(child)))
	}
	return lemma{facts, claim(x), accept}
}

// rootLemmas conjectures that what t's invariants say of a node's element and its child's, as
// in a heap, holds of it and every element below.
func (b *builder) rootLemmas(t *term.Type) []lemma {
	fields, below := t.Fields(), &term.Var{Type: t.Elem()}
	generalize := func(e *term.Expr) *term.Expr {
		if e.Op == term.OpField && e.Index == t.Decl.Element && e.Args[0].Op == term.OpVar && e.Args[0].Type == t {
			return term.Ref(below)
		}
		return e
	}
	var lemmas []lemma
	conjecture := func(relation *term.Expr) {
		claim := term.And(mapped(t.Links(), func(i int) *term.Expr { return term.All(below, term.Ref(fields[i]), relation) })...)
		of := func(x *node) *node { return b.translate(claim, &scope{vars: fields, values: b.fields(x, 0)}) }
		lemmas = append(lemmas, b.structural(t, of, func() { b.consequences[t] = claim }))
	}
	for _, invariant := range b.invariantsOf(t) {
		invariant.Expr.Walk(func(e *term.Expr) bool {
			if e.Op == term.OpLe || e.Op == term.OpLt {
				if relation := e.Rewrite(generalize); relation.Mentions(below) && lemmas == nil {
					conjecture(relation)
					conjecture(term.Not(relation))
				}
			}
			return len(e.Vars) == 0
		})
	}
	return lemmas
}

// trees lists the linked variables whose invariants may help to show n, that a sequence is sorted or distinct.
func (q *question) trees(n *node) []*node {
	var found []*node
	for _, s := range q.seen[opInorder] {
		if x := s.args[0]; q.visited[n]&negative != 0 && s.sort == n.first && x.op == opVar && len(q.invariantsOf(x.sort.typ)) > 0 {
			found = append(found, x)
		}
	}
	return found
}

// orderLemmas conjectures that claim, about the elements of anyValue, is true.
func (b *builder) orderLemmas(claim *node) []lemma {
	of := func(x *node) *node { return b.with(claim, 0, b.sequence(x)) }
	return []lemma{b.structural(claim.args[0].first.typ, of, func() { b.established[claim] = true })}
}

// recall adds what was proved of every well-formed value, and may help to show n.
func (q *question) recall(n *node) {
	if len(q.established) == 0 {
		return
	}
	q.links.add(func() {
		for _, x := range q.trees(n) {
			if q.established[q.with(n, 0, q.sequence(q.anyValue(x.sort.typ)))] {
				q.assume(q.with(n, 0, q.sequence(x)))
			}
		}
	})
}
