package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// ticks are the unit of a production's budget: running a term takes many, turning one down by its masks takes one.
const ticksPerTerm = 24

// fill enumerates E-terms by cost until each production has spent its budget of terms.
func (b *bank) fill(budget, highest int) {
	var opened []*node
	for _, p := range b.atoms {
		switch n, _ := b.add(p, nil, p.cost, p.cost == 1); {
		case n == nil:
		case p.template.Op == term.OpVar:
			b.params = append(b.params, n)
		case slices.Contains(b.opened, p) && !isScalar(p.result):
			opened = append(opened, n)
		}
	}
	for _, n := range slices.Concat(b.params, opened) {
		b.open(n, b.depth, 0)
	}
	b.extendAccumulators()
	b.callInvented()
	ticks := make([]int, len(b.productions))
	for i, p := range b.productions {
		ticks[i] = budget * ticksPerTerm / p.thrift
	}
	for cost := 1; cost <= min(highest, maxCost); cost++ {
		for i, p := range b.productions {
			if ticks[i] > 0 && cost <= p.reach && !b.exhausted() {
				b.grow(p, cost, &ticks[i])
			}
		}
	}
}

// extendAccumulators makes an atom of each owned parameter with one more element, as a recursive call nearly always takes that.
func (b *bank) extendAccumulators() {
	for i, n := range b.params {
		if t := n.typ(); b.stub.Params[i].Owned && b.recurrence.calls > 0 {
			appends := slices.IndexFunc(b.productions, func(p *production) bool { return p.template.Op == term.OpAppend && p.result == t })
			for _, element := range b.shelf(t.Elem()).atoms {
				if appends >= 0 && (len(element.args) == 0 || origin(element) != b.stub.Params[i]) {
					b.add(b.productions[appends], []*node{n, element}, 1, true)
				}
			}
		}
	}
}

// callInvented makes cheap terms of the calls of invented helpers on the parameters, as they were made for those.
func (b *bank) callInvented() {
	var call func(p *production, args []*node)
	operands := slices.Clone(b.params)
	for _, n := range b.cheapest(term.Int, 32, 2) {
		if len(n.args) == 0 && len(n.prod.template.Args) > 0 {
			operands = append(operands, n) // a formula of the contract
		}
	}
	call = func(p *production, args []*node) {
		if len(args) == len(p.holes) {
			b.add(p, args, 1, false)
			return
		}
		for _, n := range operands {
			if n.typ() == p.holes[len(args)].Type && !slices.Contains(args, n) {
				call(p, append(args, n))
			}
		}
	}
	for _, p := range b.productions {
		if e := p.template; b.recurrence.calls == 0 && e.Op == term.OpCall && e.Func.Purpose != "" && isScalar(p.result) && len(p.holes) <= 3 {
			call(p, nil)
		}
	}
}

// open adds the parts of n: its fields and elements, and the views of it that a recursive call may take.
func (b *bank) open(n *node, depth, length int) {
	if length > 5 {
		return
	}
	atom := n.calls == nil && n.cost == 1
	for _, d := range b.destructors(n.typ()) {
		cost, left := n.cost+d.cost, depth-d.descends
		switch {
		case d.step && (!atom || length > 0 && (n.prod.descends > 0 || n.typ().Kind == term.KindInt && n.args[0].typ().Kind == term.KindSlice)):
			continue
		case d.step && b.view == inHalves && !b.stub.Size.Mentions(origin(n)), d.step && isScalar(n.typ()) && withinElement(n):
			continue
		case left < 0 && d.peeks && left == -1 && atom:
			cost++
		case left < 0:
			continue
		case !atom && (n.typ().Kind != term.KindSealed || !isScalar(d.result)):
			cost += d.descends
		}
		if part, _ := b.add(d, []*node{n}, cost, atom && cost == 1); part != nil && !d.step {
			b.open(part, max(left, 0)-max(0, -left), length+1)
		}
	}
}

// withinElement reports whether the atom n is an element of a collection, or a part of one.
func withinElement(n *node) bool {
	return len(n.args) > 0 && (n.prod.descends > 0 || withinElement(n.args[0])) || len(n.args) == 0 && n.prod.template.Op == term.OpIndex
}

// origin is the parameter that the atom n is a part of.
func origin(n *node) *term.Var {
	for len(n.args) > 0 {
		n = n.args[0]
	}
	return n.prod.template.Var
}

// grow adds the terms of one production and one cost.
func (b *bank) grow(p *production, cost int, ticks *int) {
	e := &combination{bank: b, p: p, cost: cost, ticks: ticks, args: make([]*node, len(p.holes))}
	if e.recursion = p.callee != nil && p.callee.recursive; e.recursion {
		// A recursive call on parts of the parameters costs only what it changes.
		e.atomsOnly = true
		e.choose(0, cost, false)
		e.atomsOnly = false
	}
	if cost > p.cost {
		e.choose(0, cost-p.cost, false)
	}
}

// combination enumerates the arguments of a production.
type combination struct {
	*bank
	p         *production
	cost      int
	ticks     *int
	args      []*node
	recursion bool
	atomsOnly bool
}

// choose fills the holes from i on with terms whose costs sum to left.
func (e *combination) choose(i, left int, recursive bool) {
	if i == len(e.args) {
		if left == 0 {
			e.emit()
		}
		return
	}
	hole := e.p.holes[i]
	if e.recursion {
		e.args[i] = e.params[i]
		if e.choose(i+1, left, recursive); hole.Type.Kind == term.KindFunc {
			return
		}
	}
	s, last := e.shelf(hole.Type), i == len(e.args)-1
	for cost := 1; cost <= left && *e.ticks > 0; cost++ {
		if last && cost < left || e.atomsOnly && cost > 1 {
			continue
		}
		for _, side := range [2]int{1, 0} {
			if side == 0 && last && !recursive && e.cost > e.p.plainReach || side == 1 && e.atomsOnly {
				continue
			}
			for _, n := range s.byCost[cost][side] {
				if *e.ticks--; *e.ticks <= 0 {
					return
				}
				if e.fits(i, n) {
					e.args[i] = n
					e.choose(i+1, left-cost, recursive || n.recursive)
				}
			}
		}
	}
}

func (e *combination) fits(i int, n *node) bool {
	switch {
	case e.recursion && n == e.params[i], e.atomsOnly && n.calls != nil:
		return false
	case e.p.symmetric && i == 1 && n.id <= e.args[0].id:
		return false
	}
	defined := n.defined
	for _, a := range e.args[:i] {
		defined &= a.defined
	}
	return defined != 0 && (e.p.accepts == nil || e.p.accepts(i, n))
}

func (e *combination) emit() {
	if e.recursion && !e.atomsOnly && !slices.ContainsFunc(e.args, func(a *node) bool { return a.cost > 1 || a.calls != nil }) {
		return
	}
	if e.nodes >= maxNodes || e.p.spent() || e.built%64 == 0 && e.exhausted() {
		*e.ticks = 0
		return
	}
	n, ticks := e.add(e.p, e.args, e.cost, false)
	*e.ticks -= ticks
	if n != nil && e.p.opens {
		depth := 0
		if e.atomsOnly || !e.recursion && e.cost <= len(e.args)+1 {
			depth = 1
		}
		e.open(n, depth, 1)
	}
}
