package logic

// useEquality passes an equation on to the sequences that its sides are or hold.
func (q *question) useEquality(n *node) {
	x, y := n.args[0], n.args[1]
	switch {
	case x.sort.elem != nil:
		q.equate(n, x, y)
	case x.sort.linked():
		for _, order := range []op{opInorder, opPreorder} {
			if order == opInorder || len(q.seen[order]) > 0 {
				q.equate(n, q.flatten(x, order), q.flatten(y, order))
			}
		}
	}
	for c := range x.sort.constructors {
		if same, ok := q.fieldwise(x, y, c); ok {
			q.given(n, same)
		}
	}
}

// challengeEquality adds that values which differ do so somewhere.
func (q *question) challengeEquality(n *node) {
	x, y := n.args[0], n.args[1]
	switch {
	case x.sort.elem != nil:
		q.placements.add(func() {
			i := q.unknown(q.integer)
			differ := q.and(q.inRange(x, i), q.not(q.eq(q.at(x, i), q.at(y, i))))
			q.given(q.not(n), q.or(q.not(q.eq(q.length(x), q.length(y))), differ))
		})
		q.doubts.add(func() { // a bag has one sorted sequence
			if first, second := q.sorted(x, order{}), q.sorted(y, order{}); q.visited[first] != 0 && q.visited[second] != 0 {
				q.given(q.and(q.not(n), first, second), q.not(q.alike(opSameBag, x, y)))
			}
		})
	case x.sort.linked() && len(x.sort.constructors[0]) == 2:
		// A list with no other field is settled by its elements.
		q.doubts.add(func() { q.given(q.not(n), q.not(q.eq(q.sequence(x), q.sequence(y)))) })
	}
	for c := range x.sort.constructors {
		if same, ok := q.fieldwise(x, y, c); ok {
			q.given(q.not(n), q.not(same))
		}
	}
}

// fieldwise restates x == y by fields, where the constructor is known and the
// fields need axioms of their own. The solver knows the rest of datatypes.
func (q *question) fieldwise(x, y *node, constructor int) (*node, bool) {
	known := q.is(x, constructor) == q.yes || q.is(y, constructor) == q.yes
	plain := true
	for _, f := range x.sort.constructors[constructor] {
		plain = plain && f.builtin
	}
	if !known || plain {
		return nil, false
	}
	same := []*node{q.is(x, constructor), q.is(y, constructor)}
	for i, f := range q.fields(x, constructor) {
		same = append(same, q.eq(f, q.field(y, constructor, i)))
	}
	return q.and(same...), true
}

// maxRivals bounds the terms with one symbol that are compared in pairs.
const maxRivals = 6

// compareArguments asks whether two uses of one measure or filter are given the
// same sequence, and lets positions pass between sequences that congruence may make equal.
func (q *question) compareArguments() {
	q.afterthoughts.run()
	rivals := map[*symbol][]*node{}
	for _, o := range []op{opCall, opWhere, opApply, opField, opAt, opInorder} {
		for _, n := range q.seen[o] {
			if len(rivals[n.symbol]) == maxRivals || q.derived[n] {
				continue
			}
			for _, other := range rivals[n.symbol] {
				q.compare(n, other)
			}
			rivals[n.symbol] = append(rivals[n.symbol], n)
		}
	}
}

func (q *question) compare(n, other *node) {
	switch n.op {
	case opCall, opWhere:
		for i, a := range n.args {
			if a.sort.elem != nil {
				q.visit(q.eq(a, other.args[i]), mentioned|negative)
			}
		}
	case opInorder:
		if x, y := n.args[0], other.args[0]; x.symbol != y.symbol || x.op == opField {
			return
		}
	}
	if n.sort.elem != nil {
		q.visit(q.eq(n, other), mentioned|positive)
	}
}
