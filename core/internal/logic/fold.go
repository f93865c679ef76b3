package logic

import "slices"

// fold says that a measure's value at a concatenation combines its values at the parts,
// whichever end it recurses from. A natural number counts as a sequence of that many ones,
// and a linked value as the sequence of its elements.
type fold struct {
	*monoid
	param int
	seed  int // under threading, the parameter that takes the value so far
}

// with returns call with x in the place of its argument i.
func (b *builder) with(call *node, i int, x *node) *node {
	args := slices.Clone(call.args)
	args[i] = x
	return b.labelled(call.op, call.label, call.sort, args...)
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

// foldAt returns the value of f at s. For a measure of linked values, that is an opFold.
func (b *builder) foldAt(f folded, s *node) *node {
	subject := f.call.args[f.param]
	if f.call.op == opCall && subject.sort.elem != nil {
		return b.with(f.call, f.param, s)
	}
	linked := b.sortOf(f.call.callee.types().Apply(f.call.callee.fn.Params[f.param].Type))
	args := slices.Clone(f.call.args)
	switch s.op {
	case opEmpty:
		return f.neutral(b)
	case opUnit:
		args[f.param] = b.leaf(linked, s.args[0])
		return b.labelled(opCall, f.call.label, f.call.sort, args...)
	}
	args[f.param] = s
	return b.labelled(opFold, f.call.label, f.call.sort, args...)
}

// neutral is the value of a fold over linked values at nil.
func (f folded) neutral(b *builder) *node {
	if f.monoid == threading {
		return f.call.args[f.seed]
	}
	return f.identity(b, f.call.sort)
}

// across combines the fold's values at some parts, which at gives.
func (f folded) across(b *builder, parts []*node, at func(folded, *node) *node) *node {
	value := at(f, parts[0])
	for _, part := range parts[1:] {
		if f.monoid == threading {
			value = at(folded{f.fold, b.with(f.call, f.seed, value)}, part)
		} else {
			value = f.combine(b, value, at(f, part))
		}
	}
	return value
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
		q.given(q.allowed(call), q.eq(call, q.foldAt(f, q.sequence(whole))))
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
	at := func(s *node) *node { return q.foldAt(f, s) }
	q.folding[whole.sort] = true
	q.given(q.isEmpty(whole), q.eq(call, at(q.empty(whole.sort))))
	switch {
	case f.monoid == threading && q.splitting:
		return // each split makes a new seed, without end
	case whole.op == opSlice:
		q.mention(at(whole.args[0]))
	case whole.op == opReversed && f.commutes:
		q.given(guard, q.eq(call, at(whole.args[0])))
	}
	q.watch(whole, q.whileSplitting(func(j join) {
		if parts := j.rest.parts(); len(parts) > 0 && (j.kind != shuffled || f.commutes) {
			q.given(q.and(guard, j.guard), q.eq(call, f.across(q.builder, parts, q.foldAt)))
		}
	}))
	filtered := whole.op == opWhere && whole.args[0].op != opSlice
	if whole.op == opUnit || whole.op == opEmpty || whole.op == opConcat || q.splitting && !filtered || f.monoid == threading {
		return
	}
	if f.idempotent {
		q.explainExtreme(f, guard)
	} else if f.monoid == addition && !q.splitting {
		q.doubts.add(func() {
			q.boundSum(f, guard)
			q.compareWithFilters(f, guard)
		})
	}
	for _, other := range q.folds[:min(len(q.folds), maxRivals)] {
		switch rival := other.call.args[other.param]; {
		case other.monoid != f.monoid || other.call.sort != call.sort || rival.sort != whole.sort:
		case rival.op == opWhere:
			q.doubts.add(func() { q.compareFolds(other, f) })
		case filtered || q.foldAt(other, whole) != call:
			q.doubts.add(func() { q.compareFolds(f, other) })
		}
	}
	q.folds = append(q.folds, f)
}

// explainExtreme adds that a maximum, a conjunction or the like absorbs each of its terms, and is one of them.
func (q *question) explainExtreme(f folded, guard *node) {
	whole := f.call.args[f.param]
	q.forAllIn(whole, guard, func(e *node) *node { return q.eq(f.combine(q.builder, f.call, q.foldAt(f, q.unit(e))), f.call) })
	later := &q.doubts
	if q.inGoal[f.call] || f.call.op == opFold {
		later = &q.links
	}
	later.add(func() {
		e := q.unknown(whole.sort.elem)
		q.given(guard, q.or(q.isEmpty(whole), q.and(q.has(whole, e), q.eq(q.foldAt(f, q.unit(e)), f.call))))
	})
}

// boundSum adds that a sum lies between as many times its least term and its greatest.
func (q *question) boundSum(f folded, guard *node) {
	whole := f.call.args[f.param]
	least, greatest := q.unknown(whole.sort.elem), q.unknown(whole.sort.elem)
	times := func(e *node) *node { return q.mul(q.length(whole), q.foldAt(f, q.unit(e))) }
	q.given(guard, q.or(q.isEmpty(whole), q.and(q.has(whole, least), q.has(whole, greatest), q.ascending(times(least), f.call, times(greatest)))))
}

// compareWithFilters adds that a sum is the length of a filter, unless some element counts otherwise.
func (q *question) compareWithFilters(f folded, guard *node) {
	whole := f.call.args[f.param]
	for _, w := range q.filters[:min(len(q.filters), maxRivals)] {
		if w.args[0] == whole {
			e := q.unknown(whole.sort.elem)
			alike := q.implies(q.has(whole, e), q.eq(q.foldAt(f, q.unit(e)), q.length(q.where(q.unit(e), w.args[1]))))
			q.given(q.and(guard, alike), q.eq(f.call, q.length(w)))
		}
	}
}

// compareFolds adds that f, at a sequence or a filter of it, equals another fold at that sequence if it does so at
// nothing and at each element. Sums are likewise no greater, or no less. Each new element is an exception, if there is any.
func (q *question) compareFolds(f, other folded) {
	whole := f.call.args[f.param]
	source, nothing := whole, q.empty(whole.sort)
	if whole.op == opWhere {
		source = whole.args[0]
	}
	relations := []func(x, y *node) *node{q.eq}
	if f.monoid == addition {
		relations = []func(x, y *node) *node{q.le, func(x, y *node) *node { return q.le(y, x) }}
	}
	q.splitting = true
	for _, related := range relations {
		rival, e := q.foldAt(other, source), q.unknown(whole.sort.elem)
		term := q.ite(q.has(whole, e), q.foldAt(f, q.unit(e)), q.foldAt(f, nothing))
		always := q.and(q.eq(q.foldAt(f, nothing), q.foldAt(other, nothing)), q.implies(q.has(source, e), related(term, q.foldAt(other, q.unit(e)))))
		q.given(q.and(q.allowed(f.call), q.allowed(rival), always), related(f.call, rival))
	}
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
