package logic

// fewBystanders is the number of elements that cost less to include than a further query would.
const fewBystanders = 2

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
	traits     map[*node][]func(e *node) *node
	elements   map[*sort][]*node
	bystanders []*node // elements that wait for widen
	wide       bool
	tallied    map[*node]bool // elements whose count the goal speaks of
	isElement  map[*node]bool
	counting   map[*sort]bool
	queried    map[*sort]bool // whether membership in sequences of the sort matters
	claims     []*node        // memberships that the formulas themselves may assert
	deriving   bool           // whether universals are being instantiated
}

func newMembership() membership {
	return membership{
		traits: map[*node][]func(*node) *node{}, tallied: map[*node]bool{}, elements: map[*sort][]*node{},
		isElement: map[*node]bool{}, counting: map[*sort]bool{}, queried: map[*sort]bool{},
	}
}

func (q *question) forAll(s *sort, guard *node, body func(e *node) *node) {
	q.queried[s] = true
	q.universals = append(q.universals, &universal{sort: s, guard: guard, body: body})
}

// forAllIn states body of each element of s, if guard holds.
func (q *question) forAllIn(s, guard *node, body func(e *node) *node) {
	if s.op == opUnit {
		q.given(guard, body(s.args[0]))
		return
	}
	q.forAll(s.sort.elem, guard, func(e *node) *node { return q.implies(q.has(s, e), body(e)) })
	q.traits[s] = append(q.traits[s], func(e *node) *node { return q.implies(guard, body(e)) })
}

// addElement makes e one of the terms that universals are stated of.
func (q *question) addElement(e *node) {
	if q.isElement[e] || q.derived[e] {
		return
	}
	q.isElement[e] = true
	if q.wide || q.inGoal[e] || isFresh(e) || e.op == opAt && isFresh(e.args[1]) {
		q.elements[e.sort] = append(q.elements[e.sort], e)
	} else {
		q.bystanders = append(q.bystanders, e)
	}
}

// widen admits the elements that neither occur in the goal nor were named to refute it.
func (q *question) widen() {
	for _, e := range q.bystanders {
		q.elements[e.sort] = append(q.elements[e.sort], e)
	}
	q.bystanders, q.wide = nil, true
}

// instantiateElements states each universal of each element known so far.
func (q *question) instantiateElements() {
	if len(q.bystanders) <= fewBystanders {
		q.widen()
	}
	q.deriving = true
	for _, at := range q.seen[opAt] {
		if q.queried[at.sort] {
			q.given(q.inRange(at.args[0], at.args[1]), q.has(at.args[0], at))
		}
	}
	known, most := map[*sort]int{}, 0
	for s, elements := range q.elements {
		known[s], most = len(elements), max(most, len(elements))
	}
	// Element by element, as the first are the likeliest to matter.
	for n := 1; n <= most && !q.spent(); n++ {
		for i := 0; i < len(q.universals); i++ { // nested ones join the list
			for u := q.universals[i]; q.queried[u.sort] && u.done < min(n, known[u.sort]); u.done++ {
				q.given(u.guard, u.body(q.elements[u.sort][u.done]))
			}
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
		q.tallied[e] = q.tallied[e] || q.inGoal[n]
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
	if c := indexed(s); c != nil {
		q.forAllPositions(c, n, func(i *node) *node { return q.implies(q.has(s, i), q.apply(predicate, i)) })
		q.chain(n)
		q.useUpdate(n)
	} else {
		q.forAllIn(s, n, func(e *node) *node { return q.apply(predicate, e) })
	}
}

// resembles states that e has all that forAllIn has said of the elements of s. That costs less than to make it one.
func (q *question) resembles(s, e *node) *node {
	return q.and(mapped(q.traits[s], func(trait func(*node) *node) *node { return trait(e) })...)
}

func (q *question) useSameSet(n *node) {
	s, t := n.args[0], n.args[1]
	q.given(n, q.eq(q.isEmpty(s), q.isEmpty(t)))
	q.afterthoughts.add(func() {
		if len(q.seen[opDedup]) > 0 {
			q.given(n, q.eq(q.length(q.dedup(s)), q.length(q.dedup(t))))
		}
	})
	q.forAll(s.sort.elem, n, func(e *node) *node { return q.eq(q.has(s, e), q.has(t, e)) })
}

// useDistinct adds that no element occurs twice, or at two positions.
func (q *question) useDistinct(n *node) {
	s := n.args[0]
	q.forAll(s.sort.elem, n, func(e *node) *node { return q.le(q.count(s, e), q.number(1)) })
	q.forAllPairs(s, n, func(i, j *node) *node { return q.not(q.eq(q.at(s, i), q.at(s, j))) })
}

// failsAt states that e is a counterexample to n, a claim about all elements.
func (q *question) failsAt(n, e *node) *node {
	s := n.args[0]
	if c := indexed(s); n.op == opAll && c != nil {
		q.mention(q.at(c, e))
	} else {
		q.addElement(e)
	}
	switch n.op {
	case opAll:
		return q.and(q.has(s, e), q.not(q.apply(n.args[1], e)))
	case opSameSet:
		return q.not(q.eq(q.has(s, e), q.has(n.args[1], e)))
	case opSameBag:
		q.afterthoughts.add(func() { q.visit(q.eq(s, n.args[1]), mentioned|positive|negative) })
		return q.not(q.eq(q.count(s, e), q.count(n.args[1], e)))
	}
	twice := q.lt(q.number(1), q.count(s, e))
	q.placements.add(func() { // it has two positions, which in a sorted sequence may be neighbours
		i, j := q.unknown(q.integer), q.unknown(q.integer)
		q.given(twice, q.and(q.lt(i, j), q.locate(s, e, i), q.locate(s, e, j)))
		if sorted := q.sorted(s, order{}); q.visited[sorted] != 0 {
			q.given(sorted, q.eq(j, q.offset(i, 1)))
		}
	})
	return twice
}

// explainCounts adds that a sequence holds another element, unless one element is all of it.
func (q *question) explainCounts() {
	explain := func(s, e *node) {
		other := q.unknown(e.sort)
		q.assume(q.or(q.eq(q.count(s, e), q.length(s)), q.and(q.has(s, other), q.not(q.eq(other, e)))))
	}
	for _, n := range q.seen[opCount] {
		s, e := n.args[0], n.args[1]
		if q.tallied[e] {
			explain(s, e)
		}
		for _, w := range q.filters {
			if w.args[0] == s && e.op == opVar {
				explain(w, e)
				other := q.unknown(e.sort) // or the filter drops just that element
				opposite := q.implies(q.has(s, other), q.eq(q.has(w, other), q.not(q.eq(other, e))))
				q.given(opposite, q.eq(q.add(q.length(w), n), q.length(s)))
			}
		}
	}
}
