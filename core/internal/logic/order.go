package logic

// order is what opSorted claims of each element of a sequence and each later one.
type order struct {
	relation  *node // a lambda of the two, or nil for <=
	backwards bool  // the later element is the relation's first argument
}

func (o order) flipped() order { return order{o.relation, !o.backwards} }

// orderOf returns the order that the opSorted node n claims.
func orderOf(n *node) order {
	o := order{backwards: n.index == 1}
	if len(n.args) > 1 {
		o.relation = n.args[1]
	}
	return o
}

// sorted states that each element of s precedes each later one.
func (b *builder) sorted(s *node, o order) *node {
	switch {
	case s.op == opEmpty, s.op == opUnit, s.op == opIndices && o == order{}:
		return b.yes
	case s.op == opReversed:
		return b.sorted(s.args[0], o.flipped())
	}
	l, args := label{}, []*node{s}
	if o.backwards {
		l.index = 1
	}
	if o.relation != nil {
		l.typ, args = o.relation.sort.typ, append(args, o.relation)
	}
	return b.labelled(opSorted, l, b.boolean, args...)
}

func (b *builder) precedes(o order, x, y *node) *node {
	if o.backwards {
		x, y = y, x
	}
	if o.relation == nil {
		return b.le(x, y)
	}
	return b.apply(o.relation, x, y)
}

func (b *builder) isTransitive(o order) bool { return o.relation == nil || b.transitive[o.relation] }

// useSorted adds what follows if s is in order: by position, that the earlier
// element precedes; by join, that each part is in order and precedes the later parts.
func (q *question) useSorted(n *node) {
	s, o := n.args[0], orderOf(n)
	q.forAllPairs(s, n, func(i, j *node) *node { return q.precedes(o, q.at(s, i), q.at(s, j)) })
	if s.sort.elem == q.integer && o == (order{}) {
		q.doubts.add(func() { q.spread(n) })
	}
	q.watch(s, func(j join) {
		if j.kind == shuffled {
			return
		}
		guard := q.and(n, j.guard)
		parts := j.rest.parts()
		for _, part := range parts {
			q.given(guard, q.sorted(part, o))
		}
		switch {
		case len(parts) < 2:
		case o.relation != nil:
			q.relateParts(guard, o, parts)
		case o.backwards:
			q.separate(guard, reversed(parts))
		default:
			q.separate(guard, parts)
		}
	})
}

// spread adds that increasing integers are at least as far apart as their positions.
func (q *question) spread(sorted *node) {
	if s := sorted.args[0]; q.assumed[q.distinct(s)] {
		q.forAllPairs(s, sorted, func(i, j *node) *node { return q.le(q.sub(j, i), q.sub(q.at(s, j), q.at(s, i))) })
	}
}

// separate names, between each two parts of a sorted sequence, a value that is
// no less than all before it and no greater than all after. The element next to the gap is one.
func (q *question) separate(guard *node, parts []*node) {
	elem := parts[0].sort.elem
	fences := make([]*node, len(parts)-1)
	for i := range fences {
		switch {
		case parts[i].op == opUnit:
			fences[i] = parts[i].args[0]
		case parts[i+1].op == opUnit:
			fences[i] = parts[i+1].args[0]
		default:
			fences[i] = q.unknown(elem)
		}
	}
	q.given(guard, q.ascending(fences...))
	for i, part := range parts {
		q.forAllIn(part, guard, func(e *node) *node {
			return q.and(q.le(pick(fences, i-1, e), e), q.le(e, pick(fences, i, e)))
		})
	}
}

func pick(nodes []*node, i int, otherwise *node) *node {
	if i < 0 || i >= len(nodes) {
		return otherwise
	}
	return nodes[i]
}

// relateParts adds that the elements of each part precede those of the later parts.
func (q *question) relateParts(guard *node, o order, parts []*node) {
	for i, first := range parts {
		for _, second := range parts[i+1:] {
			before := func(x, guard *node) {
				q.forAllIn(second, guard, func(y *node) *node { return q.precedes(o, x, y) })
			}
			switch {
			case first.op == opUnit:
				before(first.args[0], guard)
			case second.op == opUnit:
				q.forAllIn(first, guard, func(x *node) *node { return q.precedes(o, x, second.args[0]) })
			case q.isTransitive(o): // it is enough to compare with the last of the first part
				last := q.unknown(first.sort.elem)
				q.forAllIn(first, guard, func(x *node) *node { return q.or(q.eq(x, last), q.precedes(o, x, last)) })
				before(last, q.and(guard, q.not(q.isEmpty(first))))
			default:
				q.forAll(first.sort.elem, guard, func(x *node) *node {
					before(x, q.and(guard, q.has(first, x)))
					return q.yes
				})
			}
			if second.op == opUnit && q.isTransitive(o) {
				break
			}
		}
	}
}

// challengeSorted adds what follows if s is not in order: by position, that two elements
// are not; by join, that a part is not in order or two parts clash.
func (q *question) challengeSorted(n *node) {
	s, o := n.args[0], orderOf(n)
	q.placements.add(func() {
		i := q.unknown(q.integer)
		j := q.offset(i, 1)
		if !q.isTransitive(o) {
			j = q.unknown(q.integer)
		}
		q.given(q.not(n), q.disorder(s, o, i, j))
	})
	if s.op == opWhere || s.op == opSlice {
		// What is left of a sequence in order is in order.
		q.given(q.and(q.not(n), q.defined(s)), q.not(q.sorted(s.args[0], o)))
	}
	q.watch(s, func(j join) {
		if j.kind != ordered {
			return
		}
		parts := j.rest.parts()
		faults := mapped(parts, func(part *node) *node { return q.not(q.sorted(part, o)) })
		if len(parts) > 1 {
			faults = append(faults, q.clash(o, parts))
		}
		q.given(q.and(q.not(n), j.guard), q.or(faults...))
	})
}

// disorder states that i and j are positions of s, in that order, whose elements are not.
func (b *builder) disorder(s *node, o order, i, j *node) *node {
	return b.and(b.le(b.number(0), i), b.lt(i, j), b.lt(j, b.length(s)), b.not(b.precedes(o, b.at(s, i), b.at(s, j))))
}

// clash names an element of one part that does not precede an element of a later part.
func (q *question) clash(o order, parts []*node) *node {
	earlier, later := q.unknown(parts[0].sort.elem), q.unknown(parts[0].sort.elem)
	member := func(part, otherwise *node) *node {
		if part.op == opUnit {
			return part.args[0]
		}
		return otherwise
	}
	var ways []*node
	for i, first := range parts {
		for _, second := range parts[i+1:] {
			x, y := member(first, earlier), member(second, later)
			ways = append(ways, q.and(q.has(first, x), q.has(second, y), q.not(q.precedes(o, x, y))))
		}
	}
	return q.or(ways...)
}

// chain lets n, a claim about neighbours, imply the like claim about all pairs: if a
// sequence is not in order, two neighbours are not, or the order is not transitive on its elements.
func (q *question) chain(n *node) {
	pairs := q.chains[n]
	if pairs == nil {
		return
	}
	q.links.add(func() {
		s, o, i := pairs.args[0], orderOf(pairs), q.unknown(q.integer)
		fault := q.disorder(s, o, i, q.offset(i, 1))
		if !q.isTransitive(o) {
			x, y, z := q.unknown(s.sort.elem), q.unknown(s.sort.elem), q.unknown(s.sort.elem)
			broken := q.and(q.precedes(o, x, y), q.precedes(o, y, z), q.not(q.precedes(o, x, z)))
			fault = q.or(fault, q.and(broken, q.resembles(s, x), q.resembles(s, y), q.resembles(s, z)))
		}
		q.assume(q.or(pairs, fault))
	})
}
