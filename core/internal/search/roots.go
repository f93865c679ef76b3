package search

import (
	"cmp"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// content is which elements of the wanted result a value holds, and how many in all.
type content struct {
	set   uint64
	count int
}

const stranger = 1 << 63 // an element that the wanted result lacks

// group is the terms of one type that have one value on the focus, cheapest first.
type group struct {
	value value
	content
	nodes []*node
}

// focus is the work of filling the outermost operation of a leaf from the goal downwards, on one example.
type focus struct {
	*round
	at      int
	element *term.Type
	bits    map[value]uint64
	// What all sampled results have in common. A set of zero or a count below zero says that they differ.
	wanted content
	groups map[*term.Type][]*group
}

// combine adds the leaves that serve example at and whose operands are in the bank.
func (r *round) combine(at, budget int) {
	if len(r.roots) == 0 {
		return
	}
	f := &focus{round: r, at: at, groups: map[*term.Type][]*group{}, wanted: content{count: -1}}
	f.survey()
	for _, p := range r.roots {
		if len(p.holes) > 0 && r.ctx.Err() == nil {
			f.fillRoot(p, budget/min(p.thrift, 2))
		}
	}
}

// survey finds out whether the contract fixes the elements of the result.
func (f *focus) survey() {
	result := f.stub.ResultType()
	for _, t := range components(nil, result) {
		if f.element == nil {
			f.element = t.Elem()
		}
	}
	samples := f.results(f.pool[f.at])
	if f.element == nil || len(samples) == 0 {
		return
	}
	f.bits = map[value]uint64{}
	f.m.Visit(result, samples[0], func(t *term.Type, v value) {
		if t == f.element && f.bits[v] == 0 {
			f.bits[v] = 1 << (len(f.bits) % 63)
		}
	})
	f.wanted = f.contentOf(result, samples[0])
	for _, v := range samples[1:] {
		other := f.contentOf(result, v)
		if other.count != f.wanted.count {
			f.wanted.count = -1
		}
		if other.set != f.wanted.set {
			f.wanted.set = 0
		}
	}
}

func (f *focus) contentOf(t *term.Type, v value) (c content) {
	if f.bits != nil && t.Kind != term.KindFunc {
		f.m.Visit(t, v, func(t *term.Type, v value) {
			if t == f.element {
				c.set, c.count = c.set|cmp.Or(f.bits[v], stranger), c.count+1
			}
		})
	}
	return c
}

func (f *focus) groupsOf(t *term.Type) []*group {
	if known, ok := f.groups[t]; ok {
		return known
	}
	var out []*group
	byValue := map[value]*group{}
	for _, sides := range f.shelf(t).byCost {
		for _, n := range slices.Concat(sides[1], sides[0]) {
			v := n.vals[f.at]
			if v == undefined {
				continue
			}
			if byValue[v] == nil {
				byValue[v] = &group{value: v, content: f.contentOf(t, v)}
				out = append(out, byValue[v])
			}
			byValue[v].nodes = append(byValue[v].nodes, n)
		}
	}
	f.groups[t] = out
	return out
}

// part is the value that all sampled results have in one field or item, or undefined.
func (r *round) part(ex *example, field int) value {
	common := undefined
	for i, v := range r.results(ex) {
		if v == 0 || i > 0 && r.m.Items(v)[field] != common {
			return undefined
		}
		common = r.m.Items(v)[field]
	}
	return common
}

// choices lists the groups that can fill a hole of p.
func (f *focus) choices(p *production, hole int) (out []*group) {
	t, fixed := p.holes[hole].Type, undefined
	literal := p.fields != nil
	if literal && (len(p.result.Links()) < 2 || p.fields[hole] != p.result.Decl.Element) && isPlain(t) {
		fixed = f.part(f.pool[f.at], p.fields[hole])
	}
	counts := !literal || !p.result.IsCollection() || slices.Contains(p.result.Parts(false), p.fields[hole])
	for _, g := range f.groupsOf(t) {
		if !counts {
			g = &group{value: g.value, nodes: g.nodes}
		}
		strays := f.wanted.set != 0 && g.set&stranger != 0 && (literal || g.nodes[0].cost > 2 && !isScalar(t))
		if fixed != undefined && g.value != fixed || strays {
			continue
		}
		g = &group{g.value, g.content, slices.DeleteFunc(slices.Clone(g.nodes), func(n *node) bool { return !f.suits(p, hole, n) })}
		if len(g.nodes) > 0 {
			if fixed != undefined {
				f.rankByAgreement(g.nodes, p.fields[hole])
			}
			out = append(out, g)
		}
	}
	return out
}

// isPlain reports whether equal samples of type t are likely to mean that there is no choice; trees have many shapes.
func isPlain(t *term.Type) bool { return len(t.Links()) < 2 && t.Kind != term.KindSealed }

func (f *focus) suits(p *production, hole int, n *node) bool {
	if p.callee != nil && p.callee.recursive {
		if n == f.params[hole] {
			return true
		}
		if n.typ().Kind == term.KindFunc {
			return false
		}
	}
	return (p.accepts == nil || p.accepts(hole, n)) && (p.consumes>>hole&1 == 0 || n.owned)
}

// rankByAgreement alternates between the cheapest terms and those that give the right field on most examples.
func (f *focus) rankByAgreement(nodes []*node, field int) {
	if len(nodes) <= 3 {
		return
	}
	agreement := map[*node]int{}
	for i, ex := range f.pool[:f.base] {
		want := f.part(ex, field)
		for _, n := range nodes {
			if want != undefined && n.vals[i] == want {
				agreement[n]++
			}
		}
	}
	rest := slices.Clone(nodes)
	slices.SortStableFunc(rest, func(a, b *node) int { return agreement[b] - agreement[a] })
	var out []*node
	for i := 0; len(out) < min(len(nodes), 24); i++ {
		for _, n := range []*node{rest[i], nodes[i]} {
			if !slices.Contains(out, n) {
				out = append(out, n)
			}
		}
	}
	copy(nodes, out)
}

// fillRoot tries values for the holes of p, cheapest first, and then the terms that have the values that worked.
func (f *focus) fillRoot(p *production, budget int) {
	choices := make([][]*group, len(p.holes))
	floor := make([]int, len(p.holes)+1) // the least cost of the holes from each on
	for i := range slices.Backward(choices) {
		if choices[i] = f.choices(p, i); len(choices[i]) == 0 {
			return
		}
		slices.SortStableFunc(choices[i], func(a, b *group) int { return a.nodes[0].cost - b.nodes[0].cost })
		floor[i] = floor[i+1] + choices[i][0].nodes[0].cost
	}
	var hits [][]*group
	ticks, picked, values := 4*budget*ticksPerTerm, make([]*group, len(choices)), make([]value, len(choices))
	ex, exact := f.pool[f.at], p.fields != nil && f.wanted.count >= 0
	var pick func(i, left int, held content)
	pick = func(i, left int, held content) {
		if i == len(choices) {
			if f.wanted.set&^held.set == 0 && (!exact || held.count == f.wanted.count) {
				if ticks -= ticksPerTerm; f.meets(ex, f.apply(p, ex, values)) {
					hits = append(hits, slices.Clone(picked))
				}
			}
			return
		}
		from := 0
		if i == len(choices)-1 {
			from, _ = slices.BinarySearchFunc(choices[i], left, func(g *group, cost int) int { return g.nodes[0].cost - cost })
		}
		for _, g := range choices[i][from:] {
			cost := g.nodes[0].cost
			if ticks--; cost+floor[i+1] > left || ticks <= 0 {
				return
			}
			if !exact || held.count+g.count <= f.wanted.count {
				picked[i], values[i] = g, g.value
				pick(i+1, left-cost, content{held.set | g.set, held.count + g.count})
			}
		}
	}
	for total := floor[0]; total <= floor[0]+2*maxCost && ticks > 0 && len(hits) < budget/8 && f.ctx.Err() == nil; total++ {
		pick(0, total, content{})
	}
	f.truncated = f.truncated || ticks <= 0
	hits = hits[:min(len(hits), budget/8)]
	for _, hit := range hits {
		f.spell(p, hit, max(2, budget/4/len(hits)))
	}
}

// spell adds as leaves the first few terms p(args) whose arguments come from the given groups.
func (f *focus) spell(p *production, groups []*group, limit int) {
	args, widest := make([]*node, len(groups)), 0
	for _, g := range groups {
		widest = max(widest, len(g.nodes))
	}
	ticks := limit * ticksPerTerm
	var choose func(i, shell int, onShell bool)
	choose = func(i, shell int, onShell bool) {
		if i < len(groups) {
			for j, n := range groups[i].nodes[:min(shell+1, len(groups[i].nodes))] {
				if ticks--; ticks > 0 {
					args[i] = n
					choose(i+1, shell, onShell || j == shell)
				}
			}
			return
		}
		if onShell && f.addLeaf(p, args) {
			ticks -= ticksPerTerm
		}
	}
	for shell := 0; shell < widest && ticks > 0; shell++ {
		choose(0, shell, false)
	}
}

// addLeaf reports whether p(args) was run.
func (f *focus) addLeaf(p *production, args []*node) bool {
	calls, where := f.compatible(p, args)
	key := examples.Hash(1, value(slices.Index(f.roots, p)))
	for _, a := range args {
		key = examples.Hash(key, value(a.id))
	}
	if where>>f.at&1 == 0 || f.spelled[key] {
		return false
	}
	f.spelled[key] = true
	var ran node
	if f.run(&ran, p, args, calls, where) {
		if n := f.keep(&ran); n != nil {
			f.leaves = append(f.leaves, f.newLeaf(n))
		}
	}
	return true
}
