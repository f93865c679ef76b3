package logic

// useSorted adds what follows from sorted(s): by position, that the earlier
// element is no greater; by join, that each part is sorted and that values lie between the parts.
func (q *question) useSorted(n *node) {
	s := n.args[0]
	q.forAllPairs(s, n, q.le)
	q.watch(s, func(j join) {
		if j.kind == shuffled {
			return
		}
		guard := q.and(n, j.guard)
		parts := j.rest.parts()
		for _, part := range parts {
			q.given(guard, q.property(opSorted, part))
		}
		if len(parts) > 1 {
			q.separate(guard, parts)
		}
	})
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
		between := func(e *node) *node {
			return q.and(q.le(pick(fences, i-1, e), e), q.le(e, pick(fences, i, e)))
		}
		if part.op == opUnit {
			q.given(guard, between(part.args[0]))
		} else {
			q.forAll(elem, guard, func(e *node) *node { return q.implies(q.has(part, e), between(e)) })
		}
	}
}

func pick(nodes []*node, i int, otherwise *node) *node {
	if i < 0 || i >= len(nodes) {
		return otherwise
	}
	return nodes[i]
}

// challengeSorted adds what follows if s is not sorted: by position, that two
// neighbours are out of order; by join, that a part is not sorted or two parts clash.
func (q *question) challengeSorted(n *node) {
	s := n.args[0]
	q.placements.add(func() {
		i := q.unknown(q.integer)
		next := q.offset(i, 1)
		q.given(q.not(n), q.and(q.inRange(s, i), q.inRange(s, next), q.lt(q.at(s, next), q.at(s, i))))
	})
	if s.op == opWhere || s.op == opSlice {
		// What is left of a sorted sequence is sorted.
		q.given(q.and(q.not(n), q.defined(s)), q.not(q.property(opSorted, s.args[0])))
	}
	q.watch(s, func(j join) {
		if j.kind != ordered {
			return
		}
		parts := j.rest.parts()
		faults := mapped(parts, func(part *node) *node { return q.not(q.property(opSorted, part)) })
		if len(parts) > 1 {
			faults = append(faults, q.clash(parts))
		}
		q.given(q.and(q.not(n), j.guard), q.or(faults...))
	})
}

// clash names an element of one part that is greater than an element of a later part.
func (q *question) clash(parts []*node) *node {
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
			ways = append(ways, q.and(q.has(first, x), q.has(second, y), q.lt(y, x)))
		}
	}
	return q.or(ways...)
}
