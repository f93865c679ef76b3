package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// findings holds what induction has shown of the well-formed values of linked types.
type findings struct {
	arbitrary    map[*term.Type]*node
	consequences map[*term.Type]*term.Expr // of the invariants, over the fields
	searchOrders map[*term.Type]order
	established  map[*node]bool // claims about anyValue
}

func newFindings() findings {
	return findings{map[*term.Type]*node{}, map[*term.Type]*term.Expr{}, map[*term.Type]order{}, map[*node]bool{}}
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
	for _, child := range b.smaller(x) {
		facts = append(facts, b.or(b.isNil(child), claim(child)))
	}
	return lemma{facts, claim(x), accept}
}

// rootClaims conjectures that what some formulas say of the element of a node of t and that of its child,
// as in a heap, holds of it and every element below. fields stands for the fields of the node.
func rootClaims(t *term.Type, fields []*term.Expr, formulas ...*term.Expr) []*term.Expr {
	below := &term.Var{Type: t.Elem()}
	generalize := func(e *term.Expr) *term.Expr {
		if e.Op == term.OpField && e.Index == t.Decl.Element && e.Args[0].Type == t &&
			slices.ContainsFunc(fields, func(field *term.Expr) bool { return term.Equal(field, e.Args[0]) }) {
			return term.Ref(below)
		}
		return e
	}
	var claims []*term.Expr
	term.And(formulas...).Walk(func(e *term.Expr) bool {
		if e.Op != term.OpLe && e.Op != term.OpLt || claims != nil {
			return len(e.Vars) == 0
		}
		if relation := e.Rewrite(generalize); relation.Mentions(below) {
			for _, r := range []*term.Expr{relation, term.Not(relation)} {
				claims = append(claims, term.And(mapped(t.Links(), func(i int) *term.Expr { return term.All(below, fields[i], r) })...))
			}
		}
		return false
	})
	return claims
}

// rootLemmas conjectures the rootClaims of t's invariants.
func (b *builder) rootLemmas(t *term.Type) []lemma {
	return mapped(rootClaims(t, term.Refs(t.Fields()), term.Conjuncts(b.invariantsOf(t))...), func(claim *term.Expr) lemma {
		of := func(x *node) *node { return b.translate(claim, &scope{vars: t.Fields(), values: b.fields(x, 0)}) }
		return b.structural(t, of, func() { b.consequences[t] = claim })
	})
}

// smaller lists the parts of a slice or linked value that is not empty.
func (b *builder) smaller(c *node) []*node {
	if c.sort.elem != nil {
		return []*node{b.slice(c, b.number(1), b.length(c)), b.slice(c, b.number(0), b.offset(b.length(c), -1))}
	}
	return mapped(c.sort.typ.Links(), func(link int) *node { return b.field(c, 0, link) })
}

// searchTreeLemmas conjectures that t's elements are in the order that an invariant gives to a node and all on its left.
func (b *builder) searchTreeLemmas(t *term.Type) []lemma {
	fields, element := t.Fields(), t.Fields()[t.Decl.Element]
	others := slices.DeleteFunc(slices.Clone(fields), func(f *term.Var) bool { return f == element })
	for _, e := range term.Conjuncts(b.invariantsOf(t)) {
		if e.Op == term.OpAll && e.Args[0].Var == fields[t.Parts(false)[0]] && e.Args[0].Type == t &&
			!e.Args[1].Mentions(others...) && !e.Args[1].Has(isUnspecified) {
			o := b.orderBy(pairing{relation: e.Args[1], elements: []*term.Var{e.Vars[0], element}}, nil)
			of := func(x *node) *node { return b.sorted(b.sequence(x), o) }
			return []lemma{b.structural(t, of, func() { b.searchOrders[t] = o })}
		}
	}
	return nil
}

// equatedTrees lists the linked values whose sequence a fact equates with another.
func (q *question) equatedTrees() []*node {
	var found []*node
	for _, n := range q.seen[opEq] {
		for _, s := range n.args {
			if s.op == opInorder && q.assumed[n] {
				found = append(found, s.args[0])
			}
		}
	}
	return found
}

// recallSearchTrees adds the order of each search tree whose sequence is known in another form.
func (q *question) recallSearchTrees() {
	for _, x := range q.equatedTrees() {
		if o, ok := q.searchOrders[x.sort.typ]; ok {
			q.given(q.wellFormed(x, x.sort.typ), q.sorted(q.sequence(x), o))
		}
	}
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
