package logic

// This file builds sequences and the observations of them. Each simplification
// holds of all sequences, with no condition.

func (b *builder) empty(s *sort) *node { return b.plain(opEmpty, s) }

func (b *builder) unit(x *node) *node { return b.plain(opUnit, b.sequenceOf(x.sort), x) }

// parts lists what s is plainly the concatenation of.
func (s *node) parts() []*node {
	switch s.op {
	case opConcat, opEmpty:
		return s.args
	}
	return []*node{s}
}

func (b *builder) concat(s *sort, parts ...*node) *node {
	var flat []*node
	for _, p := range parts {
		flat = append(flat, p.parts()...)
	}
	switch len(flat) {
	case 0:
		return b.empty(s)
	case 1:
		return flat[0]
	}
	return b.plain(opConcat, s, flat...)
}

// boundary returns how many of the parts of s plainly come before position i, or -1 if it may be inside one.
func (b *builder) boundary(s, i *node) int {
	start := b.number(0)
	for k, part := range s.parts() {
		if i == start {
			return k
		}
		start = b.add(start, b.length(part))
	}
	if i == start {
		return len(s.parts())
	}
	return -1
}

// slice is unspecified unless 0 <= lo <= hi <= len(s).
func (b *builder) slice(s, lo, hi *node) *node {
	if first, last := b.boundary(s, lo), b.boundary(s, hi); 0 <= first && first <= last {
		return b.concat(s.sort, s.parts()[first:last]...)
	}
	return b.plain(opSlice, s.sort, s, lo, hi)
}

func (b *builder) reversed(s *node) *node {
	switch s.op {
	case opEmpty, opUnit:
		return s
	case opReversed:
		return s.args[0]
	case opConcat:
		return b.concat(s.sort, mapped(reversed(s.args), b.reversed)...)
	}
	return b.plain(opReversed, s.sort, s)
}

// where keeps the elements of s that meet the predicate, a lambda.
func (b *builder) where(s, predicate *node) *node {
	again := func(part *node) *node { return b.where(part, predicate) }
	switch s.op {
	case opEmpty, opConcat:
		return b.concat(s.sort, mapped(s.args, again)...)
	case opUnit:
		return b.ite(b.apply(predicate, s.args[0]), s, b.empty(s.sort))
	case opIte:
		return b.ite(s.args[0], again(s.args[1]), again(s.args[2]))
	case opReversed:
		return b.reversed(again(s.args[0]))
	case opWhere:
		if s.args[1] == predicate {
			return s
		}
	}
	return b.labelled(opWhere, label{typ: predicate.sort.typ}, s.sort, s, predicate)
}

// dedup keeps the first occurrence of each element: it turns a set into a bag.
func (b *builder) dedup(s *node) *node {
	if s.op == opEmpty || s.op == opUnit {
		return s
	}
	return b.plain(opDedup, s.sort, s)
}

// flatten returns the sequence of the linked value x. order is opInorder or opPreorder.
func (b *builder) flatten(x *node, order op) *node {
	if len(x.sort.typ.Links()) != 2 {
		order = opInorder // the two are the same
	}
	s := b.sequenceOf(b.sortOf(x.sort.typ.Elem()))
	switch {
	case x.op == opIte:
		return b.ite(x.args[0], b.flatten(x.args[1], order), b.flatten(x.args[2], order))
	case x.op != opMake:
		return b.plain(order, s, x)
	case b.isNil(x) == b.yes:
		return b.empty(s)
	}
	return b.concat(s, b.nodeParts(x, order)...)
}

// nodeParts lists what the sequence of the non-nil x is the concatenation of.
func (b *builder) nodeParts(x *node, order op) []*node {
	t := x.sort.typ
	return mapped(t.Parts(order == opPreorder), func(i int) *node {
		if i == t.Decl.Element {
			return b.unit(b.field(x, 0, i))
		}
		return b.flatten(b.field(x, 0, i), order)
	})
}

func (b *builder) length(s *node) *node {
	switch s.op {
	case opEmpty, opConcat:
		return b.add(mapped(s.args, b.length)...)
	case opUnit:
		return b.number(1)
	case opIte:
		return b.ite(s.args[0], b.length(s.args[1]), b.length(s.args[2]))
	case opReversed, opIndices:
		return b.length(s.args[0])
	case opPreorder:
		return b.length(b.flatten(s.args[0], opInorder))
	}
	return b.plain(opLen, b.integer, s)
}

func (b *builder) isEmpty(s *node) *node { return b.le(b.length(s), b.number(0)) }

func (b *builder) inRange(s, i *node) *node {
	return b.and(b.le(b.number(0), i), b.lt(i, b.length(s)))
}

// at is unspecified unless i is in range.
func (b *builder) at(s, i *node) *node {
	if s.op == opUnit && i == b.number(0) {
		return s.args[0]
	}
	return b.plain(opAt, s.sort.elem, s, i)
}

// index is at, but gives an element that s is plainly built from, and so no position to follow.
func (b *builder) index(s, i *node) *node {
	if parts, k := s.parts(), b.boundary(s, i); 0 <= k && k < len(parts) && parts[k].op == opUnit {
		return parts[k].args[0]
	}
	return b.at(s, i)
}

func (b *builder) has(s, e *node) *node {
	again := func(part *node) *node { return b.has(part, e) }
	switch s.op {
	case opEmpty, opConcat:
		return b.or(mapped(s.args, again)...)
	case opUnit:
		return b.eq(s.args[0], e)
	case opIte:
		return b.ite(s.args[0], again(s.args[1]), again(s.args[2]))
	case opReversed, opDedup:
		return again(s.args[0])
	case opPreorder:
		return again(b.flatten(s.args[0], opInorder))
	case opIndices:
		return b.inRange(s, e)
	case opWhere:
		return b.and(again(s.args[0]), b.apply(s.args[1], e))
	}
	return b.plain(opHas, b.boolean, s, e)
}

func (b *builder) count(s, e *node) *node {
	again := func(part *node) *node { return b.count(part, e) }
	switch s.op {
	case opEmpty, opConcat:
		return b.add(mapped(s.args, again)...)
	case opUnit, opIndices, opDedup:
		return b.ite(b.has(s, e), b.number(1), b.number(0))
	case opIte:
		return b.ite(s.args[0], again(s.args[1]), again(s.args[2]))
	case opReversed:
		return again(s.args[0])
	case opPreorder:
		return again(b.flatten(s.args[0], opInorder))
	case opWhere:
		return b.ite(b.apply(s.args[1], e), again(s.args[0]), b.number(0))
	}
	return b.plain(opCount, b.integer, s, e)
}

// all states that every element of s meets the predicate, a lambda.
func (b *builder) all(s, predicate *node) *node {
	again := func(part *node) *node { return b.all(part, predicate) }
	switch s.op {
	case opEmpty, opConcat:
		return b.and(mapped(s.args, again)...)
	case opUnit:
		return b.apply(predicate, s.args[0])
	case opReversed, opDedup:
		return again(s.args[0])
	}
	return b.labelled(opAll, label{typ: predicate.sort.typ}, b.boolean, s, predicate)
}

func (b *builder) distinct(s *node) *node {
	switch s.op {
	case opEmpty, opUnit, opIndices:
		return b.yes
	case opReversed:
		return b.distinct(s.args[0])
	}
	return b.plain(opDistinct, b.boolean, s)
}

// alike applies opSameBag or opSameSet.
func (b *builder) alike(o op, s, t *node) *node {
	if s == t {
		return b.yes
	}
	if s.id > t.id {
		s, t = t, s
	}
	return b.plain(o, b.boolean, s, t)
}
