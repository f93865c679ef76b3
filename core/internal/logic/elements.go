package logic

// universal states that body(e) holds for every e of a sort, if guard does.
type universal struct {
	sort  *sort
	guard *node
	body  func(e *node) *node
	done  int // how many of the sort's elements it has met
}

// membership is the view of sequences that ignores positions: which elements
// they have and, for the sorts where that is asked, how many times.
type membership struct {
	universals []*universal
	elements   map[*sort][]*node
	isElement  map[*node]bool
	counting   map[*sort]bool
	queried    map[*sort]bool // whether membership in sequences of the sort matters
	claims     []*node        // memberships that the formulas themselves may assert
	deriving   bool           // whether universals are being instantiated
}

func newMembership() membership {
	return membership{elements: map[*sort][]*node{}, isElement: map[*node]bool{}, counting: map[*sort]bool{}, queried: map[*sort]bool{}}
}

func (q *question) forAll(s *sort, guard *node, body func(e *node) *node) {
	q.queried[s] = true
	q.universals = append(q.universals, &universal{sort: s, guard: guard, body: body})
}

// addElement makes e one of the terms that universals are stated of.
func (q *question) addElement(e *node) {
	if !q.isElement[e] && !q.derived[e] {
		q.isElement[e] = true
		q.elements[e.sort] = append(q.elements[e.sort], e)
	}
}

// instantiateElements states each universal of each element known so far.
func (q *question) instantiateElements() {
	q.deriving = true
	for _, at := range q.seen[opAt] {
		if q.queried[at.sort] {
			q.given(q.inRange(at.args[0], at.args[1]), q.has(at.args[0], at))
		}
	}
	known := map[*sort]int{}
	for s, elements := range q.elements {
		known[s] = len(elements)
	}
	for i := 0; i < len(q.universals) && !q.full(); i++ { // nested ones join the list
		u := q.universals[i]
		for ; q.queried[u.sort] && u.done < known[u.sort]; u.done++ {
			q.given(u.guard, u.body(q.elements[u.sort][u.done]))
		}
	}
	q.deriving = false
}

// defineMember ties has and count to each other and to the length.
func (q *question) defineMember(n *node) {
	s, e := n.args[0], n.args[1]
	q.queried[e.sort] = true
	q.addElement(e)
	if n.op == opCount {
		q.startCounting(e.sort)
		q.assume(q.ascending(q.number(0), n, q.length(s)))
	}
	if q.counting[e.sort] {
		q.assume(q.eq(q.has(s, e), q.lt(q.number(0), q.count(s, e))))
	} else {
		q.given(n, q.not(q.isEmpty(s)))
	}
}

// startCounting turns from has to count for a sort. Booleans are much cheaper, so they serve until then.
func (q *question) startCounting(s *sort) {
	if q.counting[s] {
		return
	}
	q.counting[s] = true
	for _, n := range q.seen[opHas] {
		if n.args[1].sort == s {
			q.defineMember(n)
		}
	}
	for _, u := range q.universals {
		if u.sort == s {
			u.done = 0
		}
	}
}

func (q *question) useMember(n *node) {
	if !q.deriving {
		q.claims = append(q.claims, n)
	}
}

// joinElements adds that the two sides of j have the same elements, as often.
func (q *question) joinElements(j join) {
	s := j.whole.sort.elem
	q.universals = append(q.universals, &universal{sort: s, guard: j.guard, body: func(e *node) *node {
		if q.counting[s] {
			return q.eq(q.count(j.whole, e), q.count(j.rest, e))
		}
		return q.eq(q.has(j.whole, e), q.has(j.rest, e))
	}})
	q.queried[s] = q.queried[s] || j.kind == shuffled
}

func (q *question) useAll(n *node) {
	s, predicate := n.args[0], n.args[1]
	body := func(e *node) *node { return q.implies(q.has(s, e), q.apply(predicate, e)) }
	if c := indexed(s); c != nil {
		q.forAllPositions(c, n, body)
	} else {
		q.forAll(s.sort.elem, n, body)
	}
}

// challengeAll names an element that breaks the predicate.
func (q *question) challengeAll(n *node) {
	s, e := n.args[0], q.unknown(n.first.elem)
	if c := indexed(s); c != nil {
		q.mention(q.at(c, e))
	}
	q.given(q.not(n), q.and(q.has(s, e), q.not(q.apply(n.args[1], e))))
}

func (q *question) useSameSet(n *node) {
	s, t := n.args[0], n.args[1]
	q.given(n, q.eq(q.isEmpty(s), q.isEmpty(t)))
	q.forAll(s.sort.elem, n, func(e *node) *node { return q.eq(q.has(s, e), q.has(t, e)) })
}

// challengeAlike names an element on which two bags or sets differ.
func (q *question) challengeAlike(n *node) {
	observe := q.has
	if n.op == opSameBag {
		observe = q.count
	}
	e := q.unknown(n.first.elem)
	q.addElement(e)
	q.given(q.not(n), q.not(q.eq(observe(n.args[0], e), observe(n.args[1], e))))
}

// useDistinct adds that no element occurs twice, or at two positions.
func (q *question) useDistinct(n *node) {
	s := n.args[0]
	q.forAll(s.sort.elem, n, func(e *node) *node { return q.le(q.count(s, e), q.number(1)) })
	q.forAllPairs(s, n, func(x, y *node) *node { return q.not(q.eq(x, y)) })
}

// challengeDistinct names an element that occurs twice, and two of its positions.
func (q *question) challengeDistinct(n *node) {
	s, e := n.args[0], q.unknown(n.first.elem)
	q.addElement(e)
	q.given(q.not(n), q.lt(q.number(1), q.count(s, e)))
	q.placements.add(func() {
		i, j := q.unknown(q.integer), q.unknown(q.integer)
		q.given(q.not(n), q.and(q.lt(i, j), q.locate(s, e, i), q.locate(s, e, j)))
	})
}
