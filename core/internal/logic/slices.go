package logic

import "slices"

// maxCuts bounds the points at which one sequence is cut, its two ends included.
const maxCuts = 7

// cutting treats all the slices of one base by absolute position, and splits
// them at each other's ends, so that elements pass between them with no witness.
type cutting struct {
	bases       []*node
	windows     map[*node][]*node // the slices of each base that the formulas lead to
	isPiece     map[*node]bool    // slices that only cutting made
	distributed map[[2]*node]bool
}

func newCutting() cutting {
	return cutting{windows: map[*node][]*node{}, isPiece: map[*node]bool{}, distributed: map[[2]*node]bool{}}
}

// defined states that s, if a slice, is within bounds.
func (b *builder) defined(s *node) *node {
	if s.op != opSlice {
		return b.yes
	}
	return b.ascending(b.number(0), s.args[1], s.args[2], b.length(s.args[0]))
}

// nominal rewrites the lengths of slices in i as they are when within bounds, so
// that one position has one spelling. It only picks terms: axioms state the exact condition.
func (b *builder) nominal(i *node) *node {
	l := linearOf(i)
	for k, t := range l.terms {
		if t.op == opLen && t.args[0].op == opSlice {
			s := t.args[0]
			return b.nominal(b.total(l.plus(l.weights[k], linearOf(b.sub(b.sub(s.args[2], s.args[1]), t)))))
		}
	}
	return i
}

// absolute returns the sequence that s is a slice of, where s starts in it, and the condition for that.
func (b *builder) absolute(s *node) (base, start, guard *node) {
	if s.op != opSlice {
		return s, b.number(0), b.yes
	}
	base, start, guard = b.absolute(s.args[0])
	return base, b.add(start, s.args[1]), b.and(guard, b.defined(s))
}

func (q *question) defineSlice(s *node) {
	q.given(q.defined(s), q.eq(q.length(s), q.sub(s.args[2], s.args[1])))
	base, start, guard := q.absolute(s)
	end := q.add(start, q.sub(s.args[2], s.args[1]))
	lo, hi := q.nominal(start), q.nominal(end)
	if normal := q.slice(base, lo, hi); normal != s {
		q.equate(q.and(guard, q.eq(lo, start), q.eq(hi, end)), s, normal)
		return
	}
	q.identify(q.and(guard, q.eq(q.length(s), q.length(base))), s, base)
	if !q.isPiece[s] {
		q.addWindow(s)
	}
}

func (q *question) addWindow(s *node) {
	base := s.args[0]
	if q.windows[base] == nil {
		q.bases = append(q.bases, base)
	}
	q.windows[base] = append(q.windows[base], s)
	q.link(&edge{guard: q.defined(s), whole: base, part: s, offset: s.args[1]})
}

// cutSlices splits each sequence at the ends of its slices and around the elements that are read from it.
func (q *question) cutSlices() {
	bases, points := slices.Clone(q.bases), map[*node][]*node{}
	add := func(base *node, more ...*node) {
		if points[base] == nil {
			points[base] = []*node{q.number(0), q.nominal(q.length(base))}
		}
		for _, p := range more {
			if len(points[base]) < maxCuts && !slices.Contains(points[base], p) && q.ascending(points[base][0], p, points[base][1]) != q.no {
				points[base] = append(points[base], p)
			}
		}
	}
	for _, base := range bases {
		for _, w := range q.windows[base] {
			add(base, w.args[1], w.args[2])
		}
	}
	for _, at := range q.origins {
		base, start, _ := q.absolute(at.args[0])
		if i := q.nominal(q.add(start, at.args[1])); !q.derived[at] && !slices.ContainsFunc(linearOf(i).terms, isFresh) {
			if points[base] == nil {
				bases = append(bases, base)
			}
			add(base, i, q.offset(i, 1))
		}
	}
	for _, base := range bases {
		if q.queried[base.sort.elem] || q.folding[base.sort] || len(q.seen[opWhere])+len(q.seen[opSorted])+len(q.seen[opDedup]) > 0 {
			q.cutAt(base, points[base])
		}
	}
}

// cutFolded is cutSlices, if that tells a measure's value.
func (q *question) cutFolded() {
	if len(q.folding) > 0 {
		q.cutSlices()
	}
}

func isFresh(n *node) bool { return n.op == opFresh }

// cutAt adds base[a:c] = base[a:b] ++ base[b:c] for the points that may be in that order.
func (q *question) cutAt(base *node, points []*node) {
	before := q.likelyOrder(base, points)
	for i, a := range points {
		for k, c := range points {
			if i == k || before[k][i] {
				continue
			}
			if c == q.offset(a, 1) {
				if s := q.slice(base, a, c); q.visited[s] != 0 {
					q.addJoin(join{cut, q.inRange(base, a), s, q.unit(q.at(base, a))})
				}
				continue
			}
			for j, b := range points {
				if j != i && j != k && !before[j][i] && !before[k][j] {
					guard := q.ascending(q.number(0), a, b, c, q.length(base))
					q.addJoin(join{cut, guard, q.piece(base, a, c), q.concat(base.sort, q.piece(base, a, b), q.piece(base, b, c))})
				}
			}
		}
	}
}

// piece is base[lo:hi], for bounds that are in order.
func (q *question) piece(base, lo, hi *node) *node {
	if hi == q.offset(lo, 1) {
		return q.unit(q.at(base, lo))
	}
	s := q.slice(base, lo, hi)
	if q.visited[s] == 0 {
		q.isPiece[s] = true
	}
	return s
}

// likelyOrder says which points, of which the first two are the ends, seem to come before which.
func (q *question) likelyOrder(base *node, points []*node) (before [maxCuts][maxCuts]bool) {
	for i, a := range points {
		for j, b := range points {
			isWindow := slices.ContainsFunc(q.windows[base], func(w *node) bool { return w.args[1] == a && w.args[2] == b })
			before[i][j] = i != j && (i == 0 || j == 1 || isWindow || q.le(a, b) == q.yes || q.assumed[q.le(a, b)] || q.assumed[q.lt(a, b)])
		}
	}
	for k := range points {
		for i := range points {
			for j := range points {
				before[i][j] = before[i][j] || before[i][k] && before[k][j]
			}
		}
	}
	return before
}

// distributeSlices adds that a slice of a concatenation is the concatenation of slices of its parts.
func (q *question) distributeSlices() {
	for _, base := range q.bases {
		for _, w := range q.windows[base] {
			for _, j := range q.joins[base] {
				if key := [2]*node{w, j.rest}; j.kind == ordered && !q.distributed[key] {
					q.distributed[key] = true
					q.distribute(w, j)
				}
			}
		}
	}
}

func (q *question) distribute(w *node, j join) {
	guard, lo, hi := q.and(j.guard, q.defined(w)), w.args[1], w.args[2]
	if len(j.rest.parts()) == 1 {
		q.equate(guard, w, q.slice(j.rest, lo, hi))
		return
	}
	zero := q.number(0)
	var shares []*node
	for _, part := range j.rest.parts() {
		size := q.length(part)
		if part.op == opUnit {
			shares = append(shares, q.ite(q.and(q.le(lo, zero), q.lt(zero, hi)), part, q.empty(w.sort)))
		} else {
			shares = append(shares, q.slice(part, q.clamp(lo, size), q.clamp(hi, size)))
		}
		lo, hi = q.sub(lo, size), q.sub(hi, size)
	}
	q.addJoin(join{ordered, guard, w, q.concat(w.sort, shares...)})
	for _, share := range shares {
		q.identify(q.and(guard, q.eq(q.length(share), q.length(w))), w, share)
	}
}

// clamp returns the nearest number to i from 0 to size, which is never negative.
func (b *builder) clamp(i, size *node) *node {
	zero := b.number(0)
	switch {
	case b.le(i, zero) == b.yes:
		return zero
	case b.le(size, i) == b.yes:
		return size
	}
	return b.max(zero, b.min(i, size))
}
