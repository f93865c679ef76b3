package logic

import "slices"

const (
	// maxArrivals bounds the spellings under which one position may reach one sequence.
	maxArrivals = 2
	// maxOrigins is the number of positions past which no witness is named.
	maxOrigins = 24
	// maxPositions bounds the positions of one sequence that universals are stated of.
	maxPositions = 24
)

// edge says that, if guard holds, position i of part is position offset+i of
// whole, or offset-i if backwards. With no offset the two are equal sequences.
type edge struct {
	guard       *node
	whole, part *node
	offset      *node
	backwards   bool
	siblings    *join // the join whose other parts do not overlap this one
}

// positioning is the view of sequences by position.
type positioning struct {
	edges      map[*node][]*edge
	origins    []*node           // the at nodes that stand for a position of their own
	positions  map[*node][]*node // of each sequence
	derived    map[*node]bool    // at nodes that are another name for an element or an origin
	witnessed  map[*node]bool
	placements agenda   // axioms that only matter once positions do
	rules      []func() // each states a universal of the positions in snapshot
	snapshot   map[*node][]*node
	ranges     []*node // the sequences over whose positions the formulas quantify
	sequences  []*node
}

func newPositioning() positioning {
	return positioning{edges: map[*node][]*edge{}, positions: map[*node][]*node{}, derived: map[*node]bool{}, witnessed: map[*node]bool{}}
}

func (q *question) definePosition(at *node) {
	s, i := at.args[0], at.args[1]
	q.positions[s] = append(q.positions[s], i)
	if s.op == opIndices {
		q.given(q.inRange(s, i), q.eq(at, i))
	}
	if s.op == opUnit {
		q.given(q.eq(i, q.number(0)), q.eq(at, s.args[0]))
	}
	if !q.derived[at] {
		q.origins = append(q.origins, at)
		q.addElement(at)
	}
}

func (q *question) link(e *edge) {
	q.edges[e.whole] = append(q.edges[e.whole], e)
	if e.part.op != opUnit || e.offset == nil {
		q.edges[e.part] = append(q.edges[e.part], e)
	}
}

// joinPositions places each part of j after those before it.
func (q *question) joinPositions(j join) {
	offset := q.number(0)
	for _, part := range j.rest.parts() {
		if start := offset; part.op == opUnit {
			q.placements.add(func() { q.given(j.guard, q.locate(j.whole, part.args[0], start)) })
		} else {
			q.link(&edge{guard: j.guard, whole: j.whole, part: part, offset: offset, siblings: &j})
		}
		offset = q.add(offset, q.length(part))
	}
}

// locate states that e is at position i of s, and makes i a position to follow.
func (q *question) locate(s, e, i *node) *node {
	at := q.at(s, i)
	if q.visited[at] == 0 && !q.derived[at] {
		q.derived[at] = true
		q.origins = append(q.origins, at)
	}
	return q.and(q.inRange(s, i), q.eq(at, e))
}

// instantiatePositions follows each position through the sequences that share
// it, and then states each universal over positions of those known.
func (q *question) instantiatePositions() {
	for len(q.placements) > 0 && !q.full() {
		q.placements.run()
	}
	for _, origin := range q.origins {
		if q.spent() {
			break
		}
		q.follow(origin)
	}
	q.snapshot = make(map[*node][]*node, len(q.positions))
	for s, positions := range q.positions {
		q.snapshot[s] = positions[:min(len(positions), maxPositions)]
	}
	for _, call := range q.seen[opApply] { // a function of an integer is read like a sequence
		if f := call.args[0]; len(call.args) == 2 && call.args[1].sort == q.integer && len(q.snapshot[f]) < maxPositions {
			q.snapshot[f] = append(q.snapshot[f], call.args[1])
		}
	}
	for i := 0; i < len(q.rules) && !q.spent(); i++ { // nested ones join the list
		q.rules[i]()
	}
}

// trail is a position that was reached by a path of edges.
type trail struct {
	s, i *node
	by   *edge
	from *trail
}

func (t *trail) passes(s *node) bool { return t != nil && (t.s == s || t.from.passes(s)) }

func (q *question) follow(origin *node) {
	arrivals := map[*node][]*node{}
	for queue := []*trail{{s: origin.args[0], i: origin.args[1]}}; len(queue) > 0 && !q.full(); queue = queue[1:] {
		here := queue[0]
		for _, e := range q.edges[here.s] {
			if here.by != nil && e.siblings != nil && e.siblings == here.by.siblings {
				continue
			}
			next := q.cross(here, e)
			if here.passes(next.s) || q.outside(next.s, next.i) {
				continue
			}
			fresh := !slices.Contains(arrivals[next.s], next.i)
			if fresh && len(arrivals[next.s]) == maxArrivals {
				continue
			}
			q.connect(here, next)
			if fresh {
				arrivals[next.s] = append(arrivals[next.s], next.i)
				queue = append(queue, next)
			}
		}
	}
}

// cross returns the position at the other end of e.
func (q *question) cross(here *trail, e *edge) *trail {
	next := &trail{s: e.whole, i: here.i, by: e, from: here}
	if here.s == e.whole {
		next.s = e.part
	}
	switch {
	case e.offset == nil:
	case e.backwards:
		next.i = q.sub(e.offset, here.i)
	case here.s == e.whole:
		next.i = q.sub(here.i, e.offset)
	default:
		next.i = q.add(here.i, e.offset)
	}
	next.i = q.nominal(next.i)
	return next
}

// outside reports whether i is plainly no position of s.
func (q *question) outside(s, i *node) bool {
	return q.le(q.number(0), i) == q.no || q.le(q.nominal(q.length(s)), i) == q.yes
}

// connect states what next's edge says of the two positions.
func (q *question) connect(here, next *trail) {
	if at := q.at(next.s, next.i); q.visited[at] == 0 {
		q.derived[at] = true
		q.mention(at)
	}
	e, whole, part := next.by, here, next
	if here.s != e.whole {
		whole, part = next, here
	}
	var aligned *node
	switch {
	case e.offset == nil:
		aligned = q.eq(whole.i, part.i)
	case e.backwards:
		aligned = q.and(q.inRange(part.s, part.i), q.eq(whole.i, q.sub(e.offset, part.i)))
	default:
		aligned = q.and(q.inRange(part.s, part.i), q.eq(whole.i, q.add(e.offset, part.i)))
	}
	q.given(q.and(e.guard, aligned), q.eq(q.at(whole.s, whole.i), q.at(part.s, part.i)))
}

// forAllPairs states that related holds of every position of s and every later one, if guard does.
func (q *question) forAllPairs(s, guard *node, related func(i, j *node) *node) {
	done := 0
	q.rules = append(q.rules, func() {
		if q.isPiece[s] {
			return // the sequence that it was cut from says it all
		}
		for positions := q.snapshot[s]; done < len(positions); done++ {
			for _, other := range positions[:done] {
				for _, pair := range [][2]*node{{positions[done], other}, {other, positions[done]}} {
					i, j := pair[0], pair[1]
					apart := q.and(q.le(q.number(0), i), q.lt(i, j), q.lt(j, q.length(s)))
					q.given(q.and(guard, apart), related(i, j))
				}
			}
		}
	})
}

// indexed returns c if s is indices(c), or a filter or slice of that.
func indexed(s *node) *node {
	for s.op == opWhere {
		s = s.args[0]
	}
	if s.op == opIndices {
		return s.args[0]
	}
	return nil
}

// forAllPositions states body of the positions of c, and of each i that makes
// a term s[i+k] or s[k-i] of the body a known position.
func (q *question) forAllPositions(c, guard *node, body func(i *node) *node) {
	if !slices.Contains(q.ranges, c) {
		q.ranges = append(q.ranges, c)
	}
	var triggers []*node
	probe, done := q.unknown(q.integer), map[*node]bool{}
	q.rules = append(q.rules, func() {
		if triggers == nil {
			triggers = q.triggers(probe, q.at(c, probe), body(probe))
		}
		for _, trigger := range triggers {
			for _, position := range q.snapshot[trigger.args[0]] {
				if i := q.solve(trigger.args[1], probe, position); i != nil && !done[i] && !q.outside(c, i) {
					done[i] = true
					q.given(guard, body(i))
				}
			}
		}
	})
}

// triggers lists the at nodes in roots whose position depends on probe.
func (q *question) triggers(probe *node, roots ...*node) []*node {
	var found []*node
	depends := map[*node]bool{probe: true}
	var search func(n *node)
	search = func(n *node) {
		if _, ok := depends[n]; ok {
			return
		}
		depends[n] = false
		for _, a := range n.args {
			search(a)
			depends[n] = depends[n] || depends[a]
		}
		if (n.op == opAt || n.op == opApply && len(n.args) == 2 && n.args[1].sort == q.integer) && !depends[n.args[0]] && depends[n.args[1]] {
			found = append(found, n)
		}
	}
	for _, root := range roots {
		search(root)
	}
	return found
}

// solve returns the value of probe that makes pattern equal position, or nil if that is not plain.
func (q *question) solve(pattern, probe, position *node) *node {
	l := linearOf(pattern)
	i := slices.Index(l.terms, probe)
	if i < 0 || l.weights[i].CmpAbs(bigOne) != 0 {
		return nil
	}
	return q.nominal(q.total(linearOf(probe).plus(l.weights[i], linearOf(q.sub(position, pattern)))))
}

// witness names a position of e in s, if it has one.
func (q *question) witness(s, e *node) {
	member := q.has(s, e)
	if len(q.origins) < maxOrigins && !q.witnessed[member] && !q.derived[e] && (e.op != opAt || e.args[0] != s) {
		q.witnessed[member] = true
		q.given(member, q.locate(s, e, q.unknown(q.integer)))
	}
}

// witnessClaims gives positions to the elements that the formulas place in a
// sequence, and to any in a sequence over whose positions they quantify.
func (q *question) witnessClaims() {
	for _, member := range q.claims {
		q.witness(member.args[0], member.args[1])
	}
	for _, c := range q.ranges {
		for _, e := range q.elements[c.sort.elem] {
			if e.op != opAt || isFresh(e.args[1]) {
				q.witness(c, e)
			}
		}
	}
}

// witnessAll gives each named element a position in each sequence that is not made of others.
func (q *question) witnessAll() {
	for _, member := range q.seen[opHas] {
		if s, e := member.args[0], member.args[1]; !q.isPiece[s] && e.op != opAt && len(q.edges[s]) > 0 {
			q.witness(s, e)
		}
	}
}

// blameEarliest adds that if a claim of the goal fails, it does so at a first position: an induction on positions.
func (q *question) blameEarliest() {
	for _, n := range q.seen[opAll] {
		s, c := n.args[0], indexed(n.args[0])
		if !q.inGoal[n] || q.visited[n]&negative == 0 || q.assumed[n] || len(q.ranges) == 0 {
			continue
		}
		holds := func(i *node) *node { return q.implies(q.has(s, i), q.apply(n.args[1], i)) }
		if c == nil {
			c, holds = s, func(i *node) *node { return q.implies(q.inRange(s, i), q.apply(n.args[1], q.at(s, i))) }
		}
		first := q.unknown(q.integer)
		q.given(q.not(n), q.not(holds(first)))
		q.forAllPositions(c, q.not(n), func(i *node) *node { return q.implies(q.lt(i, first), holds(i)) })
	}
}

// mentionEdges makes a term of the first element of each slice whose start the goal speaks of, and whose elements the facts do.
func (q *question) mentionEdges() {
	for _, n := range q.seen[opAll] {
		if s := n.args[0]; s.op == opSlice && q.assumed[n] && s.args[1].op == opVar && q.inGoal[s.args[1]] {
			q.mention(q.at(s.args[0], s.args[1]))
		}
	}
}

// mentionFirsts makes the first element of each sequence a term, to show that it is there.
func (q *question) mentionFirsts() {
	for _, s := range q.sequences {
		switch s.op {
		case opEmpty, opUnit, opConcat, opIte, opIndices:
		default:
			if !q.isPiece[s] && (q.queried[s.sort.elem] || s.op == opWhere || len(q.ranges) > 0) {
				q.queried[s.sort.elem] = true
				q.mention(q.at(s, q.number(0)))
			}
		}
	}
}
