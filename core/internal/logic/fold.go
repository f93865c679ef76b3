package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// fold says that a measure's value at a concatenation combines its values at the parts,
// whichever end it recurses from. A natural number counts as a sequence of that many ones,
// and a linked value as the sequence of its elements.
type fold struct {
	*monoid
	param int
}

// with returns call with x in the place of its argument i.
func (b *builder) with(call *node, i int, x *node) *node {
	args := slices.Clone(call.args)
	args[i] = x
	return b.labelled(call.op, call.label, call.sort, args...)
}

// foldLemmas conjectures that f is a fold. That follows by induction if its value at nothing
// is neutral, and its value otherwise combines those at one end and at the rest.
func (b *builder) foldLemmas(f *term.Func, m *measure) []lemma {
	call := b.translate(term.Call(f, f.TypeParams, term.Refs(f.Params)...), nil)
	if m.descent >= 0 {
		return b.linkedFoldLemmas(call, m)
	}
	param, step := foldedParam(f)
	if param < 0 {
		return nil
	}
	whole, one := call.args[param], b.number(1)
	nothing, size, parts := b.number(0), whole, [2]*node{one, b.offset(whole, -1)}
	facts := mapped(f.Requires, func(c term.Clause) *node { return b.about(call, c.Expr) })
	if whole.sort.elem != nil {
		nothing, size = b.empty(whole.sort), b.length(whole)
		last := b.offset(size, -1)
		end := b.at(whole, last)
		parts = [2]*node{b.slice(whole, b.number(0), last), b.unit(end)}
		if step.Args[1].IsInt(1) {
			end = b.at(whole, b.number(0))
			parts = [2]*node{b.unit(end), b.slice(whole, one, size)}
		}
		facts = append(facts, b.implies(b.le(one, size), b.wellFormed(end, f.Params[param].Type.Elem())))
	}
	rest := parts[1]
	if rest.op == opUnit {
		rest = parts[0]
	}
	at := func(x *node) *node { return b.with(call, param, x) }
	// The induction passes through the smaller arguments, so they must be allowed.
	allowed := func(x *node) *node {
		return b.and(mapped(f.Requires, func(c term.Clause) *node { return b.about(at(x), c.Expr) })...)
	}
	return mapped(monoids(f), func(op *monoid) lemma {
		neutral := func(x *node) *node {
			return b.and(b.eq(op.combine(b, at(nothing), at(x)), at(x)), b.eq(op.combine(b, at(x), at(nothing)), at(x)))
		}
		hypothesis := b.implies(b.and(b.le(one, size), allowed(rest)), neutral(rest))
		splits := b.and(allowed(parts[0]), allowed(parts[1]), b.eq(call, op.combine(b, at(parts[0]), at(parts[1]))))
		return lemma{
			facts:  append(slices.Clip(facts), b.le(b.number(0), size), hypothesis),
			goal:   b.and(allowed(nothing), neutral(whole), b.implies(b.le(one, size), splits)),
			accept: func() { m.fold = &fold{op, param} },
		}
	})
}

// foldedParam finds the parameter that f recurses on as xs[1:], xs[:k] or n-1, and that argument.
// The requires may not speak of a slice, as they might not hold of its parts.
func foldedParam(f *term.Func) (param int, step *term.Expr) {
	param = -1
	f.Body.Walk(func(e *term.Expr) bool {
		if e.Op != term.OpCall || e.Func != f {
			return true
		}
		for i, arg := range e.Args {
			p := f.Params[i]
			sliced := arg.Op == term.OpSlice && p.Type.Kind == term.KindSlice && !term.And(term.Conjuncts(f.Requires)...).Mentions(p)
			counted := arg.Op == term.OpSub && arg.Args[1].IsInt(1) && !isSized(p.Type)
			if (sliced || counted) && arg.Args[0].Var == p && (param < 0 || sliced) {
				param, step = i, arg
			}
		}
		return true
	})
	return param, step
}

// linkedFoldLemmas conjectures that the measure of call, at any node, combines its values
// at the links and at a leaf with the node's element, in the order of the elements.
func (b *builder) linkedFoldLemmas(call *node, m *measure) []lemma {
	f, x := call.callee.fn, call.args[m.descent]
	if !x.sort.linked() || len(f.Requires) > 0 {
		return nil
	}
	at := func(y *node) *node { return b.with(call, m.descent, y) }
	parts := mapped(x.sort.typ.Parts(false), func(i int) *node {
		if i == x.sort.typ.Decl.Element {
			return at(b.leaf(x.sort, b.field(x, 0, i)))
		}
		return at(b.field(x, 0, i))
	})
	var lemmas []lemma
	for _, op := range monoids(f) {
		if op.identity != nil {
			goal := b.and(b.eq(at(b.zero(x.sort)), op.identity(b, call.sort)), b.or(b.isNil(x), b.eq(call, op.over(b, parts))))
			lemmas = append(lemmas, lemma{goal: goal, accept: func() { m.fold = &fold{op, m.descent} }})
		}
	}
	return lemmas
}

// leaf is the node of the linked sort s that has the element e, and zero in each other field.
func (b *builder) leaf(s *sort, e *node) *node {
	fields := mapped(s.constructors[0], b.zero)
	fields[s.typ.Decl.Element] = e
	return b.construct(s, 0, fields...)
}

// folded is a fold with its other arguments, as a function of a sequence.
type folded struct {
	*fold
	call *node
}

// at returns the fold's value at s. For a measure of linked values, that is an opFold.
func (f folded) at(b *builder, s *node) *node {
	subject := f.call.args[f.param]
	if f.call.op == opCall && subject.sort.elem != nil {
		return b.with(f.call, f.param, s)
	}
	linked := b.sortOf(f.call.callee.types().Apply(f.call.callee.fn.Params[f.param].Type))
	args := slices.Clone(f.call.args)
	switch s.op {
	case opEmpty:
		return f.identity(b, f.call.sort)
	case opUnit:
		args[f.param] = b.leaf(linked, s.args[0])
		return b.labelled(opCall, f.call.label, f.call.sort, args...)
	}
	args[f.param] = s
	return b.labelled(opFold, f.call.label, f.call.sort, args...)
}

// defineFold adds what a fold's value is, by the parts of its argument.
func (q *question) defineFold(call *node) {
	f := folded{q.theory[call.callee.fn].fold, call}
	whole := call.args[f.param]
	switch {
	case whole.sort == q.integer:
		q.calls.add(func() { q.defineCountedFold(f) })
	case whole.sort.elem != nil:
		q.defineSequenceFold(f)
	case whole.op != opMake:
		q.given(q.allowed(call), q.eq(call, f.at(q.builder, q.sequence(whole))))
	}
}

// allowed states that the lemmas about a measure hold of call. An opFold is a fold by definition.
func (q *question) allowed(call *node) *node {
	if call.op == opFold {
		return q.yes
	}
	return q.permitted(call, func(int) bool { return true })
}

func (q *question) defineSequenceFold(f folded) {
	call, whole, guard := f.call, f.call.args[f.param], q.allowed(f.call)
	at := func(s *node) *node { return f.at(q.builder, s) }
	q.folding[whole.sort] = true
	q.given(q.isEmpty(whole), q.eq(call, at(q.empty(whole.sort))))
	switch {
	case whole.op == opSlice:
		q.mention(at(whole.args[0]))
	case whole.op == opReversed && f.commutes:
		q.given(guard, q.eq(call, at(whole.args[0])))
	}
	q.watch(whole, q.whileSplitting(func(j join) {
		if parts := j.rest.parts(); len(parts) > 0 && (j.kind != shuffled || f.commutes) {
			q.given(q.and(guard, j.guard), q.eq(call, f.over(q.builder, mapped(parts, at))))
		}
	}))
	if whole.op == opUnit || whole.op == opEmpty || whole.op == opConcat || q.splitting {
		return
	}
	if f.idempotent {
		q.explainExtreme(f, guard)
	} else if f.monoid == addition {
		q.doubts.add(func() { q.boundSum(f, guard) })
	}
	for _, other := range q.folds[:min(len(q.folds), maxRivals)] {
		if other.monoid == f.monoid && other.call.sort == call.sort && other.call.args[other.param].sort == whole.sort && other.at(q.builder, whole) != call {
			q.doubts.add(func() { q.compareFolds(f, other) })
		}
	}
	q.folds = append(q.folds, f)
}

// term is the fold's value at the one element e.
func (f folded) term(b *builder, e *node) *node { return f.at(b, b.unit(e)) }

// explainExtreme adds that a maximum, a conjunction or the like absorbs each of its terms, and is one of them.
func (q *question) explainExtreme(f folded, guard *node) {
	whole := f.call.args[f.param]
	q.forAllIn(whole, guard, func(e *node) *node { return q.eq(f.combine(q.builder, f.call, f.term(q.builder, e)), f.call) })
	later := &q.doubts
	if q.inGoal[f.call] || f.call.op == opFold {
		later = &q.links
	}
	later.add(func() {
		e := q.unknown(whole.sort.elem)
		q.given(guard, q.or(q.isEmpty(whole), q.and(q.has(whole, e), q.eq(f.term(q.builder, e), f.call))))
	})
}

// boundSum adds that a sum lies between as many times its least term and its greatest.
func (q *question) boundSum(f folded, guard *node) {
	whole := f.call.args[f.param]
	least, greatest := q.unknown(whole.sort.elem), q.unknown(whole.sort.elem)
	times := func(e *node) *node { return q.mul(q.length(whole), f.term(q.builder, e)) }
	q.given(guard, q.or(q.isEmpty(whole), q.and(q.has(whole, least), q.has(whole, greatest), q.ascending(times(least), f.call, times(greatest)))))
}

// compareFolds adds that two folds are equal on a sequence, unless they differ on nothing or on one of its elements.
func (q *question) compareFolds(f, other folded) {
	whole := f.call.args[f.param]
	q.splitting = true
	rival, e := other.at(q.builder, whole), q.unknown(whole.sort.elem)
	agree := func(s *node) *node { return q.eq(f.at(q.builder, s), other.at(q.builder, s)) }
	guard := q.and(q.allowed(f.call), q.allowed(rival), agree(q.empty(whole.sort)), q.implies(q.has(whole, e), agree(q.unit(e))))
	q.given(guard, q.eq(f.call, rival))
	q.splitting = false
}

// defineCountedFold relates a fold over a number to those over half of it: a power is the square
// of the power with half the exponent, and is that power of the square.
func (q *question) defineCountedFold(f folded) {
	if !q.inGoal[f.call] {
		return
	}
	at := func(call *node, n int64) *node { return q.with(call, f.param, q.number(n)) }
	twice := func(x *node) *node { return f.combine(q.builder, x, x) }
	for _, half := range q.seen[opCall] {
		if half.symbol != f.call.symbol {
			continue
		}
		n, k := f.call.args[f.param], half.args[f.param]
		if _, near := q.gap(n, k); near || k.isNumber() {
			continue
		}
		guard, even := q.and(q.allowed(f.call), q.le(q.number(0), k)), twice(half)
		if at(half, 0) != at(f.call, 0) {
			guard, even = q.and(guard, q.allowed(half), q.eq(at(half, 0), at(f.call, 0)), q.eq(at(half, 1), twice(at(f.call, 1)))), half
		}
		q.given(q.and(guard, q.eq(n, q.add(k, k))), q.eq(f.call, even))
		q.given(q.and(guard, q.eq(n, q.add(k, k, q.number(1)))), q.eq(f.call, f.combine(q.builder, even, at(f.call, 1))))
	}
}
