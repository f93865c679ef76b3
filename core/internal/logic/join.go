package logic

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
	filters   []*node // the where nodes that are compared with each other
	splitting bool    // whether a filter or a fold is being taken apart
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
	case opReversed:
		q.link(&edge{guard: q.yes, whole: s.args[0], part: s, offset: q.offset(q.length(s), -1), backwards: true})
	case opWhere:
		q.defineWhere(s)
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
	distinct, whole := q.distinct(s), q.eq(size, q.length(s))
	q.record(q.eq(distinct, whole))
	q.doubts.add(func() { q.visit(distinct, mentioned|positive|negative) })
	for _, other := range q.seen[opDedup] {
		if other != d && other.sort == d.sort {
			q.doubts.add(func() { q.assume(q.implies(q.alike(opSameSet, s, other.args[0]), q.eq(size, q.length(other)))) })
		}
	}
	q.watch(s, func(j join) {
		parts := j.rest.parts()
		if j.rest.op == opVar || j.rest.op == opInorder {
			q.given(j.guard, q.eq(size, q.length(q.dedup(j.rest))))
		}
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
