package search

import (
	"cmp"
	"math"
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
		if len(p.holes) > 0 && !r.exhausted() {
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

// part is the value that all sampled results have in one field or item, or undefined. A scalar is its own only part.
func (r *round) part(ex *example, field int) value {
	common, whole := undefined, isScalar(r.stub.ResultType())
	for i, v := range r.results(ex) {
		if !whole && v == 0 {
			return undefined
		}
		if !whole {
			v = r.m.Items(v)[field]
		}
		if i > 0 && v != common {
			return undefined
		}
		common = v
	}
	return common
}

// choices lists the groups that can fill a hole of p.
func (f *focus) choices(p *production, hole int) (out []*group) {
	t, fixed := p.holes[hole].Type, undefined
	literal := p.fields != nil
	if literal && t.Kind != term.KindBool && !slices.ContainsFunc(components(nil, p.result), branches) {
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

// branches reports whether t is a tree. Trees have so many shapes that equal samples do not mean that there is no choice.
func branches(t *term.Type) bool { return len(t.Links()) > 1 || t.Kind == term.KindSealed }

func (f *focus) suits(p *production, hole int, n *node) bool {
	if p.callee != nil && p.callee.recursive {
		if n == f.params[hole] {
			return true
		}
		if n.typ().Kind == term.KindFunc {
			return false
		}
	}
	if p.template.Op == term.OpTuple && !f.units.suits(n, f.stub.Results[hole]) {
		return false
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

// class is the groups for one hole that hold the same elements, cheapest first.
type class struct {
	content
	groups []*group
}

func (g *group) cost() int { return g.nodes[0].cost }

// partitions lists the ways to pick a class for each hole so that the wanted elements are all there.
func (f *focus) partitions(p *production, ticks int) (out [][]*class) {
	classes := make([][]*class, len(p.holes))
	for i := range classes {
		choices, byContent := f.choices(p, i), map[content]*class{}
		slices.SortStableFunc(choices, func(a, b *group) int { return a.cost() - b.cost() })
		for _, g := range choices {
			key := g.content
			if f.wanted.set == 0 {
				key.set = 0
			}
			if f.wanted.count < 0 || p.fields == nil {
				key.count = 0
			}
			if byContent[key] == nil {
				byContent[key] = &class{content: key}
				classes[i] = append(classes[i], byContent[key])
			}
			byContent[key].groups = append(byContent[key].groups, g)
		}
		// A call has no count to prune by, so the later holes would use up all the ticks.
		if fair := int(math.Pow(float64(4*ticks), 1/float64(len(classes)))); p.fields == nil {
			classes[i] = classes[i][:min(len(classes[i]), max(fair, 8))]
		}
	}
	picked, exact := make([]*class, len(classes)), p.fields != nil && f.wanted.count >= 0
	var pick func(i int, held content)
	pick = func(i int, held content) {
		if i == len(classes) {
			if f.wanted.set&^held.set == 0 && (!exact || held.count == f.wanted.count) {
				out, ticks = append(out, slices.Clone(picked)), ticks-ticksPerTerm
			}
			return
		}
		for _, c := range classes[i] {
			if ticks--; ticks > 0 && (!exact || held.count+c.count <= f.wanted.count) {
				picked[i] = c
				pick(i+1, content{held.set | c.set, held.count + c.count})
			}
		}
	}
	pick(0, content{})
	return out
}

// fillRoot tries values for the holes of p, cheapest first, and then the terms that have the values that worked.
func (f *focus) fillRoot(p *production, budget int) {
	partitions := f.partitions(p, 16*budget*ticksPerTerm)
	var hits [][]*group
	tries, picked, values := 4*budget, make([]*group, len(p.holes)), make([]value, len(p.holes))
	ex, more := f.pool[f.at], true
	var pick func(classes []*class, i, left int)
	pick = func(classes []*class, i, left int) {
		if i == len(classes) {
			if tries--; f.meets(ex, f.apply(p, ex, values)) {
				hits = append(hits, slices.Clone(picked))
			}
			return
		}
		groups, rest := classes[i].groups, 0
		for _, c := range classes[i+1:] {
			rest += c.groups[0].cost()
		}
		if i == len(classes)-1 {
			from, _ := slices.BinarySearchFunc(groups, left, func(g *group, cost int) int { return g.cost() - cost })
			groups = groups[from:]
		}
		for _, g := range groups {
			if g.cost()+rest > left || tries <= 0 || p.spent() || len(hits) >= budget/8 {
				more = true
				return
			}
			picked[i], values[i] = g, g.value
			pick(classes, i+1, left-g.cost())
		}
	}
	// Terms much dearer than the first that works are not worth having.
	for total, last := len(p.holes), 3*maxCost; more && total <= last && tries > 0 && !p.spent() && len(hits) < budget/8 && !f.exhausted(); total++ {
		more = false
		for _, classes := range partitions {
			pick(classes, 0, total)
		}
		if len(hits) > 0 {
			last = min(last, total+4+2*f.tier)
		}
	}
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
	key := examples.Hash(examples.Seed, value(slices.Index(f.roots, p)))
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
