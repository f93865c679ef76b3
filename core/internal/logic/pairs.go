package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Users spell "sorted by a key" as a claim about the positions of neighbours, of all pairs,
// or of each element and those before it. This file reads them as opSorted, which needs no induction and no positions.

// orders holds the relations that sequences are said to be sorted by.
type orders struct {
	relations  map[*node]order // by what the relation says of the first two probes
	transitive map[*node]bool
	chains     map[*node]*node // for a claim about neighbours that stays one, the like claim about all pairs
	depth      int             // of relations within relations, each of which has its own probes
}

func newOrders() orders {
	return orders{relations: map[*node]order{}, transitive: map[*node]bool{}, chains: map[*node]*node{}}
}

// pairing is a claim about positions taken apart: the guard holds of them, or
// else the relation holds of the elements that are read there.
type pairing struct {
	guard, relation *term.Expr
	reads           []*term.Expr // all of one collection
	elements        []*term.Var  // stand for the reads in relation
}

// every translates e, which is all(v, c, body).
func (b *builder) every(e *term.Expr, s *scope) *node {
	v, c, body := e.Vars[0], e.Args[0], e.Args[1]
	plain := func() *node { return b.all(b.sequence(b.translate(c, s)), b.lambda(e, s)) }
	if c.Op != term.OpIndices || body.Has(isUnspecified) {
		return plain()
	}
	if body = byPosition(v, c, body); body.Op == term.OpAll && term.Equal(body.Args[0], c) {
		if n := b.allPairs(v, body.Vars[0], c.Args[0], body.Args[1], s); n != nil {
			return n
		}
	} else if p, ok := pairUp(body, v); ok {
		return b.allNeighbours(v, c.Args[0], p, s, plain)
	}
	return plain()
}

// byPosition restates a claim about the elements before or after position j of a collection as one
// about all of its positions. It returns any other body as it is.
func byPosition(j *term.Var, positions, body *term.Expr) *term.Expr {
	c := positions.Args[0]
	if body.Op != term.OpAll || body.Args[0].Op != term.OpSlice || !term.Equal(body.Args[0].Args[0], c) {
		return body
	}
	i, at := &term.Var{Name: "i", Type: term.Int}, term.Ref(j)
	var within *term.Expr
	switch from, to := body.Args[0].Args[1], body.Args[0].Args[2]; {
	case from.IsInt(0) && term.Equal(to, at):
		within = term.Lt(term.Ref(i), at)
	case term.Equal(from, term.Plus(at, 1)) && term.Equal(to, term.Len(c)):
		within = term.Lt(at, term.Ref(i))
	default:
		return body
	}
	claim := term.Replace(body.Args[1], body.Vars, []*term.Expr{term.At(c, term.Ref(i))})
	restated := body.With(positions, term.Or(term.Not(within), claim))
	restated.Vars = []*term.Var{i}
	return restated
}

// pairUp succeeds if body reads two elements of one collection at positions, and uses these for nothing else but a guard.
func pairUp(body *term.Expr, positions ...*term.Var) (p pairing, ok bool) {
	var abstract func(e *term.Expr, bound []*term.Var) *term.Expr
	abstract = func(e *term.Expr, bound []*term.Var) *term.Expr {
		if e.Op != term.OpIndex || !e.Args[1].Mentions(positions...) || e.Args[0].Mentions(positions...) || e.Mentions(bound...) {
			return e.With(mapped(e.Args, func(a *term.Expr) *term.Expr { return abstract(a, slices.Concat(bound, e.Vars)) })...)
		}
		i := slices.IndexFunc(p.reads, func(read *term.Expr) bool { return term.Equal(read, e) })
		if i < 0 {
			i, p.reads, p.elements = len(p.reads), append(p.reads, e), append(p.elements, &term.Var{Type: e.Type})
		}
		return term.Ref(p.elements[i])
	}
	var guards, relations []*term.Expr
	for _, part := range disjuncts(body) {
		switch part = abstract(part, nil); {
		case !part.Mentions(positions...):
			relations = append(relations, part)
		case part.Mentions(p.elements...):
			return p, false
		default:
			guards = append(guards, part)
		}
	}
	p.guard, p.relation = term.Or(guards...), term.Or(relations...)
	return p, len(p.reads) == 2 && term.Equal(p.reads[0].Args[0], p.reads[1].Args[0])
}

func disjuncts(e *term.Expr) []*term.Expr {
	switch {
	case e.Op == term.OpOr:
		return slices.Concat(mapped(e.Args, disjuncts)...)
	case e.Op == term.OpImplies:
		return slices.Concat(disjuncts(term.Not(e.Args[0])), disjuncts(e.Args[1]))
	case e.Op == term.OpNot && e.Args[0].Op == term.OpAnd:
		return disjuncts(term.Or(mapped(e.Args[0].Args, term.Not)...))
	}
	return []*term.Expr{e}
}

func (b *builder) elementsOf(c *term.Expr, s *scope) *node {
	return b.counted(c.Type, b.translate(c, s))
}

// allPairs translates all(i, indices(c), all(j, indices(c), body)), or returns nil
// unless body reads c[i] and c[j] and otherwise only compares i with j.
func (b *builder) allPairs(i, j *term.Var, c, body *term.Expr, s *scope) *node {
	p, ok := pairUp(body, i, j)
	if !ok || !term.Equal(p.reads[0].Args[0], c) {
		return nil
	}
	positions := mapped(p.reads, func(read *term.Expr) *term.Expr { return read.Args[1] })
	isPosition := func(e *term.Expr) bool { return e.Op == term.OpVar && (e.Var == i || e.Var == j) }
	if !isPosition(positions[0]) || !isPosition(positions[1]) || p.guard.Has(func(e *term.Expr) bool {
		return !isPosition(e) && !slices.Contains([]term.Op{term.OpBool, term.OpNot, term.OpAnd, term.OpOr, term.OpEq, term.OpLt, term.OpLe}, e.Op)
	}) {
		return nil
	}
	claimed := func(first, second int64) bool {
		at := s.with([]*term.Var{positions[0].Var, positions[1].Var}, []*node{b.number(first), b.number(second)})
		return b.translate(p.guard, at) != b.yes
	}
	elements, o := b.elementsOf(c, s), b.orderBy(p, s)
	var claims []*node
	if claimed(0, 1) {
		claims = append(claims, b.sortedBy(elements, o))
	}
	if claimed(1, 0) {
		claims = append(claims, b.sortedBy(elements, o.flipped()))
	}
	if e := p.elements[0]; claimed(0, 0) {
		itself := b.lambda(term.Lambda(p.elements[:1], term.Replace(p.relation, p.elements[1:], []*term.Expr{term.Ref(e)})), s)
		if b.apply(itself, b.unknown(elements.sort.elem)) != b.yes {
			claims = append(claims, b.all(elements, itself))
		}
	}
	return b.and(claims...)
}

// allNeighbours translates a claim about each position i of c. If it says just that a
// transitive relation holds of all neighbours, it says so of all pairs.
func (b *builder) allNeighbours(i *term.Var, c *term.Expr, p pairing, s *scope, plain func() *node) *node {
	probe := b.unknown(b.integer)
	at := s.with([]*term.Var{i}, []*node{probe})
	earlier, later := b.translate(p.reads[0].Args[1], at), b.translate(p.reads[1].Args[1], at)
	backwards := earlier == b.offset(later, 1)
	if backwards {
		earlier, later = later, earlier
	}
	if later != b.offset(earlier, 1) {
		return plain()
	}
	elements, o := b.elementsOf(p.reads[0].Args[0], s), b.orderBy(p, s)
	if backwards {
		o = o.flipped()
	}
	guard := b.translate(p.guard, at)
	skipsFirst := later == probe && b.saysZero(guard, probe)
	skipsLast := earlier == probe && b.saysZero(guard, b.sub(b.length(elements), later))
	if b.isTransitive(o) && elements == b.elementsOf(c, s) && (skipsFirst || skipsLast) {
		return b.sortedBy(elements, o)
	}
	n := plain()
	if pairs := b.sorted(elements, o); pairs.op == opSorted {
		b.chains[n] = pairs
	}
	return n
}

// useUpdate reads all(k, indices(s), k == i || s[k] == t[k]) as a join: s is t with another element at i.
func (q *question) useUpdate(n *node) {
	if n.args[0].op != opIndices || n.args[1].op != opLambda || n.args[1].template.unspecified {
		return
	}
	k := q.unknown(q.integer)
	isK := func(x *node) bool { return x == k }
	body := q.apply(n.args[1], k)
	ways := q.not(body).conjuncts()
	if len(ways) != 2 || q.not(ways[0]).op != opEq || q.not(ways[1]).op != opEq {
		return
	}
	positions, reads := q.not(ways[0]).args, q.not(ways[1]).args
	if reads[0].op != opAt || reads[1].op != opAt {
		return
	}
	// The older of two equal terms comes first, and k is new.
	i, s, t := positions[0], reads[0].args[0], reads[1].args[0]
	if s != n.args[0].args[0] {
		s, t = t, s
	}
	if i.sort != q.integer || i.holds(isK) || s.holds(isK) || t.holds(isK) || body != q.or(q.eq(k, i), q.eq(q.at(s, k), q.at(t, k))) {
		return
	}
	q.doubts.add(func() {
		guard := q.and(n, q.eq(q.length(s), q.length(n.args[0])), q.eq(q.length(s), q.length(t)), q.inRange(t, i))
		before, after := q.slice(t, q.number(0), i), q.slice(t, q.offset(i, 1), q.length(t))
		q.addJoin(join{ordered, guard, s, q.concat(s.sort, before, q.unit(q.at(s, i)), after)})
	})
}

// saysZero reports whether f plainly means x == 0, for an x that is not negative.
func (b *builder) saysZero(f, x *node) bool {
	switch {
	case f.op == opEq && f.first == b.integer:
		return b.sub(f.args[0], f.args[1]) == x || b.sub(f.args[1], f.args[0]) == x
	case f.op == opLe && f.first == b.integer:
		return b.sub(f.args[0], f.args[1]) == x
	case f.op == opNot && f.args[0].op == opLe && f.args[0].first == b.integer:
		return b.sub(f.args[0].args[1], f.args[0].args[0]) == b.offset(x, -1)
	}
	return false
}

// sortedBy is sorted, but spells the order < as increasing does.
func (b *builder) sortedBy(s *node, o order) *node {
	if o.relation != nil {
		x, y := b.unknown(s.sort.elem), b.unknown(s.sort.elem)
		for _, weak := range []order{{}, {backwards: true}} {
			if b.precedes(o, x, y) == b.not(b.precedes(weak, y, x)) {
				return b.and(b.sorted(s, weak), b.distinct(s))
			}
		}
	}
	return b.sorted(s, o)
}

// orderBy returns p's relation, as the same order however it is spelled.
func (b *builder) orderBy(p pairing, s *scope) order {
	o := order{relation: b.lambda(term.Lambda(p.elements, p.relation), s)}
	b.depth++
	defer func() { b.depth-- }()
	probe := func(i int) *node {
		return b.labelled(opFresh, label{index: -b.depth, field: i}, b.sortOf(p.elements[0].Type))
	}
	x, y, z := probe(0), probe(1), probe(2)
	b.relations[b.le(x, y)], b.relations[b.le(y, x)] = order{}, order{backwards: true}
	said := b.precedes(o, x, y)
	if known, ok := b.relations[said]; ok && (known.relation == nil || known.relation.sort == o.relation.sort) {
		return known
	}
	b.relations[b.precedes(o, y, x)] = o.flipped()
	b.relations[said] = o
	b.transitive[o.relation] = composes(said, b.precedes(o, y, z), b.precedes(o, x, z))
	return o
}

// composes reports whether the formulas xy and yz plainly imply xz: they chain comparisons of keys.
func composes(xy, yz, xz *node) bool {
	if xy.symbol != yz.symbol || xy.symbol != xz.symbol {
		return false
	}
	if xy.op == opAnd {
		for i := range xy.args {
			if !composes(xy.args[i], yz.args[i], xz.args[i]) {
				return false
			}
		}
		return true
	}
	if xy.op == opNot {
		xy, yz, xz = xy.args[0], yz.args[0], xz.args[0]
	}
	chained := func(first, second *node) bool {
		return first.args[1] == second.args[0] && xz.args[0] == first.args[0] && xz.args[1] == second.args[1]
	}
	return xy.op == opLe && yz.op == opLe && xz.op == opLe && (chained(xy, yz) || chained(yz, xy))
}
