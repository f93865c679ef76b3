package logic

// maxFilters bounds how deep one where is pushed into others.
const maxFilters = 3

// defineWhere adds that a filter keeps at most all, and works part by part.
func (q *question) defineWhere(w *node) {
	s, predicate := w.args[0], w.args[1]
	q.assume(q.le(q.length(w), q.length(s)))
	q.identify(q.eq(q.length(w), q.length(s)), w, s)
	explain := func(member func(s, e *node) *node) { // it keeps none or has one to show, and keeps all or has one to drop
		kept, dropped := q.unknown(s.sort.elem), q.unknown(s.sort.elem)
		q.assume(q.or(q.isEmpty(w), q.and(member(s, kept), q.apply(predicate, kept))))
		q.assume(q.or(q.eq(q.length(w), q.length(s)), q.and(member(s, dropped), q.not(q.apply(predicate, dropped)))))
	}
	q.placements.add(func() {
		if s.op == opIndices && q.inGoal[w] {
			explain(q.has)
		} else if len(q.traits[s]) > 0 {
			explain(q.resembles)
		}
	})
	q.doubts.add(func() {
		explain(q.has)
		q.forAllIn(s, q.yes, func(e *node) *node {
			return q.ite(q.apply(predicate, e), q.not(q.isEmpty(w)), q.lt(q.length(w), q.length(s)))
		})
	})
	if !q.splitting || s.op == opWhere {
		q.compareFilters(w)
	}
	depth := 0
	for inner := s; inner.op == opWhere; inner = inner.args[0] {
		depth++
	}
	if depth >= maxFilters {
		return
	}
	q.watch(s, q.whileSplitting(func(j join) {
		rest := q.where(j.rest, predicate)
		switch {
		case j.kind == shuffled:
			q.addJoin(join{shuffled, j.guard, w, rest})
		case j.rest.op == opConcat:
			q.addJoin(join{ordered, j.guard, w, rest})
		default:
			q.equate(j.guard, w, rest)
		}
	}))
}

// whileSplitting marks the filters and calls that rule makes as mere parts of others.
func (q *question) whileSplitting(rule func(join)) func(join) {
	return func(j join) {
		outer := q.splitting
		q.splitting = true
		rule(j)
		q.splitting = outer
	}
}

// compareFilters sets w, a filter of the formulas themselves or of another filter, beside the others.
func (q *question) compareFilters(w *node) {
	for _, other := range q.filters[:min(len(q.filters), maxRivals)] {
		switch {
		case other.sort != w.sort:
		case w.args[0].op == opIndices && other.args[0].op == opIndices:
			q.placements.add(func() {
				q.extendPositions(w, other)
				q.extendPositions(other, w)
			})
		case other.args[1] == w.args[1]:
		case other.args[0].op == opWhere:
			q.links.add(func() { q.comparePredicates(other, w) })
		default:
			q.links.add(func() { q.comparePredicates(w, other) })
			if w.args[0] != other.args[0] && !q.splitting {
				q.afterthoughts.add(func() { q.comparePredicates(other, w) })
			}
		}
	}
	q.filters = append(q.filters, w)
}

// comparePredicates adds that a predicate keeps no more than one that it implies, the same
// as one that agrees with it, and the rest of what its opposite keeps. Each new element is
// an exception to one of these, if there is any.
func (q *question) comparePredicates(w, other *node) {
	q.splitting = true
	s, r := w.args[0], other.args[1]
	for s.op == opWhere {
		s = s.args[0]
	}
	always := func(claim func(first, second *node) *node) *node {
		e := q.unknown(s.sort.elem)
		return q.implies(q.has(s, e), claim(q.has(w, e), q.apply(r, e)))
	}
	rival := q.where(s, r)
	narrower, wider := always(q.implies), always(func(first, second *node) *node { return q.implies(second, first) })
	q.equate(q.and(narrower, wider), w, rival)
	q.given(narrower, q.le(q.length(w), q.length(rival)))
	q.given(wider, q.le(q.length(rival), q.length(w)))
	if rival == other {
		opposite := always(func(first, second *node) *node { return q.not(q.eq(first, second)) })
		q.given(opposite, q.eq(q.add(q.length(w), q.length(rival)), q.length(s)))
	}
	q.splitting = false
}

// extendPositions relates two filters of positions, if long has as many to choose from as short or one
// more, at either end. Each new position is one at which their predicates differ, if there is any.
func (q *question) extendPositions(long, short *node) {
	size, more := q.length(short.args[0]), q.sub(q.length(long.args[0]), q.length(short.args[0]))
	agree := func(shift int64) *node {
		i := q.unknown(q.integer)
		return q.implies(q.inRange(short.args[0], i), q.eq(q.apply(long.args[1], q.offset(i, shift)), q.apply(short.args[1], i)))
	}
	zero, one := q.number(0), q.number(1)
	kept := func(i *node) *node { return q.where(q.unit(i), long.args[1]) }
	if q.eq(q.nominal(more), zero) != q.no && long.id < short.id {
		q.equate(q.and(q.eq(more, zero), agree(0)), long, short)
	}
	if q.eq(q.nominal(more), one) != q.no {
		last := q.nominal(size)
		q.addJoin(join{ordered, q.and(q.eq(more, one), q.eq(last, size), agree(0)), long, q.concat(long.sort, short, kept(last))})
		q.given(q.and(q.eq(more, one), agree(1)), q.eq(q.length(long), q.add(q.length(short), q.length(kept(zero)))))
	}
}
