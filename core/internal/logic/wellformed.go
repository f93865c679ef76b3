package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// A value is well formed if a Go program could hold it: its sized integers are
// in range, its sealed values are not nil, and it meets its invariants, all the
// way down. That is assumed of variables only. Of a value that a formula builds
// it is just a formula, which may be false.

// constrained reports whether some value of t's sort is not well formed.
func (b *builder) constrained(t *term.Type) bool {
	known, ok := b.constraints[t]
	if !ok {
		known = b.holdsConstraint(t, map[*term.Type]bool{})
		b.constraints[t] = known
	}
	return known
}

func (b *builder) holdsConstraint(t *term.Type, tried map[*term.Type]bool) bool {
	if tried[t] {
		return false
	}
	tried[t] = true
	within := func(t *term.Type) bool { return b.holdsConstraint(t, tried) }
	switch t.Kind {
	case term.KindInt:
		return isSized(t)
	case term.KindSealed:
		return true
	case term.KindStruct, term.KindPointer:
		return b.invariants && len(t.Decl.Invariants) > 0 || slices.ContainsFunc(term.TypesOf(t.Fields()), within)
	case term.KindTuple:
		return slices.ContainsFunc(t.Args, within)
	case term.KindFunc:
		return within(t.Result())
	case term.KindSlice, term.KindSeq, term.KindBag, term.KindSet:
		return within(t.Elem())
	}
	return false
}

// isSized reports whether the logic knows the range of the integer type t.
func isSized(t *term.Type) bool { return t.Unsigned || t.Bits < 64 }

// wellFormed states that x is a well-formed value of t.
func (b *builder) wellFormed(x *node, t *term.Type) *node {
	again := func(y *node) *node { return b.wellFormed(y, t) }
	switch {
	case !b.constrained(t):
		return b.yes
	case t.Kind == term.KindInt:
		lo, hi := t.Limits()
		return b.ascending(b.bigNumber(lo), x, b.bigNumber(hi))
	case x.op == opIte:
		return b.ite(x.args[0], again(x.args[1]), again(x.args[2]))
	case x.op == opEmpty, x.op == opConcat:
		return b.and(mapped(x.args, again)...)
	case x.op == opUnit:
		return b.wellFormed(x.args[0], t.Elem())
	case x.op == opMake:
		return b.wellMade(x)
	case x.sort.elem != nil:
		t = term.Collection(term.KindSeq, t.Elem())
	}
	return b.labelled(opWellFormed, label{typ: t.Underlying()}, b.boolean, x)
}

// wellMade says what it is for a value of a datatype to be well formed, by its fields.
func (b *builder) wellMade(x *node) *node { return b.implies(b.requirements(x)) }

// requirements returns what x must meet, and when: a nil pointer need meet nothing.
func (b *builder) requirements(x *node) (when, needed *node) {
	t := x.sort.typ
	if t.Kind == term.KindSealed {
		ways := []*node{b.not(b.isNil(x))}
		for i, c := range t.Cases() {
			if holds := b.is(x, i); holds != b.no {
				ways = append(ways, b.implies(holds, b.wellFormed(b.field(x, i, 0), c)))
			}
		}
		return b.yes, b.and(ways...)
	}
	if when = b.is(x, 0); when == b.no {
		return when, b.yes
	}
	types := t.Args
	if t.Kind != term.KindTuple {
		types = term.TypesOf(t.Fields())
	}
	var needs []*node
	fields := b.fields(x, 0)
	for i, f := range fields {
		needs = append(needs, b.wellFormed(f, types[i]))
	}
	for _, invariant := range b.invariantsOf(t) {
		needs = append(needs, b.translate(invariant.Expr, &scope{vars: t.Fields(), values: fields}))
	}
	return when, b.and(needs...)
}

// invariantsOf states the invariants of t over t.Fields().
func (b *builder) invariantsOf(t *term.Type) []term.Clause {
	clauses, ok := b.clauses[t]
	if !ok && b.invariants && t.Decl != nil {
		clauses = t.Invariants(term.Refs(t.Fields()))
		b.clauses[t] = clauses
	}
	return clauses
}

// defineWellFormed adds the cheap reasons for a value to be well formed.
func (q *question) defineWellFormed(n *node) {
	switch x := n.args[0]; {
	case x.op == opSlice:
		q.given(q.and(q.defined(x), q.wellFormed(x.args[0], n.typ)), n)
	case n.typ.Kind == term.KindPointer:
		q.record(q.implies(q.isNil(x), n))
	}
}

func (q *question) useWellFormed(n *node) {
	x, t := n.args[0], n.typ
	if t.IsCollection() && q.constrained(t.Elem()) {
		q.forAllIn(q.sequence(x), n, func(e *node) *node { return q.wellFormed(e, t.Elem()) })
	}
	switch t.Kind {
	case term.KindStruct, term.KindTuple:
		q.unpack(n)
	case term.KindSealed:
		q.record(q.implies(n, q.not(q.isNil(x))))
		fallthrough
	case term.KindPointer:
		q.whenOpen(x, func() { q.unpack(n) })
	}
}

// unpack adds what a well-formed value's fields are.
func (q *question) unpack(n *node) {
	x := n.args[0]
	present, needs := q.requirements(x)
	if more := q.consequences[x.sort.typ]; more != nil {
		needs = q.and(needs, q.translate(more, &scope{vars: x.sort.typ.Fields(), values: q.fields(x, 0)}))
	}
	for _, need := range needs.conjuncts() {
		q.shelve(q.and(n, present), need)
	}
}

func (q *question) challengeWellFormed(n *node) {
	switch x, t := n.args[0], n.typ; {
	case t.Kind == term.KindSeq:
		e := q.unknown(x.sort.elem)
		q.given(q.not(n), q.and(q.has(x, e), q.not(q.wellFormed(e, t.Elem()))))
	case x.sort.constructors != nil && !x.sort.nilable():
		q.given(q.not(n), q.not(q.wellMade(x)))
	}
}

// defineApply adds that a well-formed function returns well-formed values. A literal is checked only at well-formed arguments.
func (q *question) defineApply(n *node) {
	t := n.first.typ
	if !q.constrained(t) {
		return
	}
	guard := q.wellFormed(n.args[0], t)
	for i, param := range t.Args {
		guard = q.and(guard, q.wellFormed(n.args[i+1], param))
	}
	q.doubts.add(func() { q.visit(guard, mentioned|negative) })
	q.given(guard, q.wellFormed(n, t.Result()))
}
