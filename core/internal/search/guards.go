package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// guard is a condition, with the examples on which it has a value and on which it holds.
type guard struct {
	*node
	known, holds mask
	// structural guards ask which case a value is: they are the paper's matches.
	structural bool
}

// guardList gathers guards, the shortest of those that the pool cannot tell apart.
type guardList struct {
	*round
	guards []*guard
	index  map[guardKey]int
}

type guardKey struct {
	known, holds mask
	calls        *callSet
}

// findGuards lists conditions, shortest first: tests of shape, the bank's booleans, and
// comparisons among cheap scalars and those that the leaves are made of.
func (r *round) findGuards(leaves []*leaf) []*guard {
	list := &guardList{round: r, index: map[guardKey]int{}}
	for _, t := range slices.Clone(r.types) {
		tests := r.shapeTests(t)
		for _, n := range r.cheapest(t, 24, 2+len(r.instances)) {
			for _, p := range tests {
				if n.prod.fields == nil && (len(n.args) > 0 || n.prod.template.Op == term.OpVar) && !n.prod.step {
					list.add(p, n.calls == nil && n.cost == 1, n)
				}
			}
		}
	}
	for i, b := range r.params {
		for _, a := range r.params[:i] {
			if a.typ().Kind == term.KindSlice && b.typ().Kind == term.KindSlice {
				sameLength := func(x []*term.Expr) *term.Expr { return term.Eq(term.Len(x[0]), term.Len(x[1])) }
				list.add(r.operator(sameLength, a.typ(), b.typ()), true, a, b)
			}
		}
	}
	for _, n := range r.cheapest(term.Bool, 48<<r.tier, maxCost) {
		if n.prod.template == nil || n.prod.template.Op != term.OpNot {
			list.keep(&guard{node: n})
		}
	}
	for _, t := range r.types {
		if t.IsComparable() && t.Kind != term.KindBool {
			list.compare(t, leaves)
		}
	}
	slices.SortStableFunc(list.guards, func(a, b *guard) int { return a.weight() - b.weight() })
	return list.guards
}

func (g *guard) weight() int {
	switch {
	case g.structural:
		return (g.size + 1) / 2
	case g.prod.callee != nil && g.prod.callee.recursive:
		return g.size + 5 // better to make the call last
	case g.calls != nil && !g.recursive:
		return g.size + 4 // better to settle a case without a costly call
	case g.calls != nil:
		return g.size + 2
	}
	return g.size
}

// cheapest lists at most n terms of type t, of at most the given cost.
func (b *bank) cheapest(t *term.Type, n, cost int) (out []*node) {
	for _, sides := range b.shelf(t).byCost[:min(cost, maxCost)+1] {
		for _, side := range sides {
			out = append(out, side[:min(len(side), n-len(out))]...)
		}
	}
	return out
}

func (r *round) shapeTests(t *term.Type) (out []*production) {
	test := func(build func(x *term.Expr) *term.Expr, size int) {
		p := r.operator(func(x []*term.Expr) *term.Expr { return build(x[0]) }, t)
		p.size, out = size, append(out, p)
	}
	switch t.Kind {
	case term.KindPointer:
		test(term.IsNil, 1)
	case term.KindSlice:
		test(func(x *term.Expr) *term.Expr { return term.Eq(term.Len(x), term.Number(term.Int, 0)) }, 1)
		single := 3
		if r.view == inHalves && r.recurrence.calls == 1 {
			single = 9 // a search that leaves the middle element behind needs no such case
		}
		test(func(x *term.Expr) *term.Expr { return term.Eq(term.Len(x), term.Number(term.Int, 1)) }, single)
		test(func(x *term.Expr) *term.Expr { return term.Le(term.Len(x), term.Number(term.Int, 1)) }, single)
	case term.KindSealed:
		for _, c := range t.Cases() {
			test(func(x *term.Expr) *term.Expr { return term.Is(x, c) }, 1)
		}
	}
	return out
}

func (l *guardList) compare(t *term.Type, leaves []*leaf) {
	var operands []*node
	taken := map[unit]int{}
	for _, n := range l.cheapest(t, 256, 3+l.tier) {
		if taken[n.unit]++; taken[n.unit] <= 14+10*l.tier && (n.unit != 0 || n.cost <= 2 || l.units == nil || t.Kind != term.KindInt) {
			operands = append(operands, n)
		}
	}
	cheap := len(operands)
	var note func(n *node)
	note = func(n *node) {
		if n.typ() == t && len(operands) < cheap+8+4*l.tier && !slices.Contains(operands, n) {
			operands = append(operands, n)
		}
		if n.prod.callee == nil {
			for _, a := range n.args {
				note(a)
			}
		}
	}
	byReach := slices.Clone(leaves)
	slices.SortStableFunc(byReach, func(a, b *leaf) int { return b.covers.count() - a.covers.count() })
	for _, leaf := range byReach {
		note(leaf.node)
	}
	order := l.m.Order(t)
	relation := func(build func(a, b *term.Expr) *term.Expr, holds func(a, b value) bool) *production {
		holes := holesFor(t, t)
		p := blank(holes, build(term.Ref(holes[0]), term.Ref(holes[1])))
		p.eval = func(_ *example, args []value) value {
			if holds(args[0], args[1]) {
				return examples.True
			}
			return 0
		}
		return p
	}
	equal := relation(term.Eq, func(a, b value) bool { return a == b })
	less := relation(term.Lt, func(a, b value) bool { return order(a, b) < 0 })
	for i, b := range operands {
		for _, a := range operands[:i] {
			switch constant := len(a.args) == 0 && a.prod.template.Op != term.OpVar; {
			case constant && b.prod.step && b.args[0].typ().Kind == term.KindSlice: // a test of shape says it better
			case constant:
				l.relate(equal, less, b, a) // a constant reads better on the right
			default:
				l.relate(equal, less, a, b)
			}
		}
	}
}

func (l *guardList) relate(equal, less *production, a, b *node) {
	l.add(equal, false, a, b)
	if a.typ().IsOrdered() {
		l.add(less, false, b, a) // first, so that a tie goes to the earlier operand and a merge is stable
		l.add(less, false, a, b)
	}
}

func (l *guardList) add(p *production, structural bool, args ...*node) {
	calls, where := l.compatible(p, args)
	if where == 0 {
		return
	}
	n := &node{prod: p, args: args, calls: calls, size: p.size, traits: p.traits(args)}
	for _, a := range args {
		n.size += a.size
	}
	l.keep(&guard{node: n, structural: structural})
}

func (l *guardList) keep(g *guard) {
	l.evaluate(g)
	key := guardKey{g.known, g.holds, g.calls}
	// One that the pool cannot tell from a constant is dropped; it comes back with a counterexample.
	if g.holds.empty() || g.holds == g.known || l.bannedGuards[identify(g.node)] {
		return
	}
	if i, ok := l.index[key]; !ok {
		l.index[key], l.guards = len(l.guards), append(l.guards, g)
	} else if g.weight() < l.guards[i].weight() {
		l.guards[i] = g
	}
}

// evaluate runs a guard on the whole pool.
func (r *round) evaluate(g *guard) {
	allowed := r.allowed(g.calls, len(r.pool))
	for i, ex := range r.pool {
		v := undefined
		if !allowed.has(i) {
			continue
		}
		if g.vals != nil {
			v = r.valueOf(g.node, i)
		} else if args, ok := r.operands(g.node, i); ok {
			v = g.prod.eval(ex, args)
		}
		if v != undefined {
			g.known.set(i)
		}
		if v == examples.True {
			g.holds.set(i)
		}
	}
}

// identity tells the guards of a round apart, though they are made anew as the pool grows.
type identity struct {
	op       term.Op
	size     int
	operands [2]*node
	stored   *node
}

func identify(n *node) identity {
	if n.vals != nil {
		return identity{stored: n}
	}
	id := identity{op: n.prod.template.Op, size: n.size}
	copy(id.operands[:], n.args)
	return id
}
