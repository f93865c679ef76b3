package logic

// maxFilters bounds how deep one where is pushed into others.
const maxFilters = 3

// joinKind says how the two sides of a join agree.
type joinKind uint8

const (
	ordered  joinKind = iota // they are the same sequence
	cut                      // likewise, and both are slices of one sequence, which places them already
	shuffled                 // they are the same bag
)

// join is the one rule behind nodes, appends, slices and equations: if guard
// holds, whole is the concatenation of the parts of rest. Length, elements,
// positions, order and filters all follow from it.
type join struct {
	kind        joinKind
	guard       *node
	whole, rest *node
}

// joining lets the rules that concern a sequence meet the joins that take it apart, whichever comes first.
type joining struct {
	joined    map[join]bool
	joins     map[*node][]join
	watchers  map[*node][]func(join)
	filters   []*node // the where nodes of the formulas themselves
	splitting bool    // whether a filter is being taken apart
}

func newJoining() joining {
	return joining{joined: map[join]bool{}, joins: map[*node][]join{}, watchers: map[*node][]func(join){}}
}

// watch calls rule for each join, now or later, whose whole is s.
func (q *question) watch(s *node, rule func(join)) {
	q.watchers[s] = append(q.watchers[s], rule)
	for _, j := range q.joins[s] {
		rule(j)
	}
}

func (q *question) announce(j join) {
	q.joins[j.whole] = append(q.joins[j.whole], j)
	for _, rule := range q.watchers[j.whole] {
		rule(j)
	}
}

// addJoin adds a true join. A concatenation in rest is only read for its parts.
func (q *question) addJoin(j join) {
	if j.guard == q.no || q.joined[j] || q.full() {
		return
	}
	q.joined[j] = true
	q.mention(j.whole)
	for _, part := range j.rest.parts() {
		q.mention(part)
	}
	if j.whole != j.rest {
		q.given(j.guard, q.eq(q.length(j.whole), q.length(j.rest)))
		q.joinElements(j)
	}
	if j.kind == ordered {
		q.joinPositions(j)
	}
	q.announce(j)
	if j.kind == shuffled {
		q.announce(j.mirrored())
	}
}

func (j join) mirrored() join { return join{j.kind, j.guard, j.rest, j.whole} }

// equate adds that s and t are the same sequence if guard holds.
func (q *question) equate(guard, s, t *node) {
	j := join{ordered, guard, s, t}
	if s == t || guard == q.no || q.joined[j] || q.joined[j.mirrored()] || q.full() {
		return
	}
	q.joined[j] = true
	q.mention(s)
	q.mention(t)
	q.identify(guard, s, t)
	q.given(guard, q.eq(q.length(s), q.length(t)))
	q.joinElements(j)
	q.link(&edge{guard: guard, whole: s, part: t})
	q.announce(j)
	q.announce(j.mirrored())
}

// defineSequence adds what s is, by its form.
func (q *question) defineSequence(s *node) {
	if size := q.length(s); size.op == opLen {
		q.assume(q.le(q.number(0), size))
	}
	q.sequences = append(q.sequences, s)
	switch s.op {
	case opUnit:
		q.addElement(s.args[0])
	case opConcat:
		q.addJoin(join{ordered, q.yes, s, s})
	case opIte:
		q.equate(s.args[0], s, s.args[1])
		q.equate(q.not(s.args[0]), s, s.args[2])
	case opSlice:
		q.defineSlice(s)
	case opStore:
		old, i := s.args[0], s.args[1]
		before, after := q.slice(old, q.number(0), i), q.slice(old, q.offset(i, 1), q.length(old))
		q.addJoin(join{ordered, q.inRange(old, i), s, q.concat(s.sort, before, q.unit(s.args[2]), after)})
	case opZeros:
		valid := q.le(q.number(0), s.args[0])
		q.given(valid, q.eq(q.length(s), s.args[0]))
		q.forAll(s.sort.elem, valid, func(e *node) *node {
			return q.eq(q.count(s, e), q.ite(q.eq(e, q.zero(e.sort)), q.length(s), q.number(0)))
		})
	case opReversed:
		q.link(&edge{guard: q.yes, whole: s.args[0], part: s, offset: q.offset(q.length(s), -1), backwards: true})
	case opWhere:
		q.defineWhere(s)
	case opIndices:
		q.defineIndices(s)
	case opDedup:
		q.defineDedup(s)
	case opInorder, opPreorder:
		x := s.args[0]
		q.record(q.eq(q.isEmpty(s), q.isNil(x))) // not visited: this alone is no reason to open x
		q.whenOpen(x, func() {
			q.addJoin(join{ordered, q.not(q.isNil(x)), s, q.concat(s.sort, q.nodeParts(x, s.op)...)})
		})
	}
}

// defineWhere adds that a filter keeps at most all, and works part by part.
func (q *question) defineWhere(w *node) {
	s, predicate := w.args[0], w.args[1]
	q.assume(q.le(q.length(w), q.length(s)))
	q.identify(q.eq(q.length(w), q.length(s)), w, s)
	q.doubts.add(func() { // it keeps none or has one to show, and keeps all or has one to drop
		kept, dropped := q.unknown(s.sort.elem), q.unknown(s.sort.elem)
		q.assume(q.or(q.isEmpty(w), q.has(w, kept)))
		q.assume(q.or(q.eq(q.length(w), q.length(s)), q.and(q.has(s, dropped), q.not(q.apply(predicate, dropped)))))
	})
	if !q.splitting {
		q.compareFilters(w)
	}
	depth := 0
	for inner := s; inner.op == opWhere; inner = inner.args[0] {
		depth++
	}
	if depth >= maxFilters {
		return
	}
	q.watch(s, func(j join) {
		defer func(outer bool) { q.splitting = outer }(q.splitting)
		q.splitting = true
		rest := q.where(j.rest, predicate)
		switch {
		case j.kind == shuffled:
			q.addJoin(join{shuffled, j.guard, w, rest})
		case j.rest.op == opConcat:
			q.addJoin(join{ordered, j.guard, w, rest})
		default:
			q.equate(j.guard, w, rest)
		}
	})
}

// compareFilters adds that predicates which agree on a sequence filter it alike.
func (q *question) compareFilters(w *node) {
	for _, other := range q.filters[:min(len(q.filters), maxRivals)] {
		if other.sort != w.sort || other.args[1] == w.args[1] {
			continue
		}
		q.afterthoughts.add(func() {
			q.splitting = true
			s, e := w.args[0], q.unknown(w.sort.elem)
			agree := q.implies(q.has(s, e), q.eq(q.apply(w.args[1], e), q.apply(other.args[1], e)))
			q.equate(agree, w, q.where(s, other.args[1]))
			q.splitting = false
		})
	}
	q.filters = append(q.filters, w)
}

// defineIndices relates the positions of sequences whose lengths differ by at most one.
func (q *question) defineIndices(s *node) {
	for _, other := range q.seen[opIndices] {
		q.afterthoughts.add(func() {
			if other == s || len(q.filters) == 0 {
				return
			}
			q.equate(q.eq(q.length(s), q.length(other)), s, other)
			for _, pair := range [][2]*node{{s, other}, {other, s}} {
				long, short := pair[0], pair[1]
				last := q.length(short)
				q.addJoin(join{ordered, q.eq(q.length(long), q.offset(last, 1)), long, q.concat(s.sort, short, q.unit(last))})
			}
		})
	}
}

// identify tells the solver that s and t are equal if guard holds, for its congruence alone.
func (q *question) identify(guard, s, t *node) {
	q.mention(guard)
	q.record(q.implies(guard, q.plain(opEq, q.boolean, s, t)))
}

// defineDedup adds what is known of the size of a set: it is at most that of
// the sequence, equal sets have equal sizes, and one more element adds one if it is new.
func (q *question) defineDedup(d *node) {
	s, size := d.args[0], q.length(d)
	q.assume(q.and(q.le(size, q.length(s)), q.eq(q.isEmpty(d), q.isEmpty(s))))
	distinct, whole := q.property(opDistinct, s), q.eq(size, q.length(s))
	q.record(q.eq(distinct, whole))
	q.doubts.add(func() { q.visit(distinct, mentioned|positive|negative) })
	for _, other := range q.seen[opDedup] {
		if other != d && other.sort == d.sort {
			q.doubts.add(func() { q.assume(q.implies(q.alike(opSameSet, s, other.args[0]), q.eq(size, q.length(other)))) })
		}
	}
	q.watch(s, func(j join) {
		parts := j.rest.parts()
		for _, i := range []int{0, len(parts) - 1} {
			if len(parts) == 0 || parts[i].op != opUnit {
				continue
			}
			others := q.concat(s.sort, append(parts[:i:i], parts[i+1:]...)...)
			gain := q.ite(q.has(others, parts[i].args[0]), q.number(0), q.number(1))
			q.given(j.guard, q.eq(size, q.add(q.length(q.dedup(others)), gain)))
		}
	})
}
