package search

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// leaf is a term that meets the contract on some examples.
type leaf struct {
	*node
	covers mask
	tested int
	flawed bool // it has a wrong value on some example
	banned bool
}

const maxFoci = 10

// findLeaves collects the terms that meet the contract somewhere. It takes one example
// at a time, the largest that is not yet served, and tries only on it the many terms that
// the bank has no room for. It reports whether every example of the base is served.
func (r *round) findLeaves(budget int) bool {
	result := r.stub.ResultType()
	stored := r.shelf(result).all
	order := make([]int, r.base)
	for i := range order {
		order[i] = i
	}
	weights := make([]int, r.base)
	for i, ex := range r.pool[:r.base] {
		for j, v := range r.stub.Params {
			r.m.Visit(v.Type, ex.args[j], func(*term.Type, value) { weights[i]++ })
		}
		weights[i] += int(min(ex.size, 12))
	}
	slices.SortStableFunc(order, func(a, b int) int { return weights[b] - weights[a] })
	var served, reached uint64
	known := map[*node]bool{}
	foci, unvisited := 0, r.cases()
	for _, focus := range order {
		// Each case needs leaves of its own, even if another's serve it by luck.
		before := len(unvisited)
		unvisited = slices.DeleteFunc(unvisited, func(c mask) bool { return c.has(focus) })
		if len(unvisited) < before && r.tier > 0 {
			foci--
		} else if served>>focus&1 == 1 && (!isScalar(result) || r.ctx.Err() != nil) {
			continue
		}
		for _, n := range stored {
			if !known[n] && r.units.suits(n, r.stub.Results[0]) && r.meets(r.pool[focus], n.vals[focus]) {
				known[n] = true
				r.leaves = append(r.leaves, r.newLeaf(n))
			}
		}
		if foci++; foci <= maxFoci {
			r.combine(focus, budget)
		}
		var best uint64
		for _, l := range r.leaves {
			if c := l.covers[0]; c>>focus&1 == 1 && bits.OnesCount64(c&^served) > bits.OnesCount64(best&^served) {
				best = c
			}
			reached |= l.covers[0]
		}
		if served |= best; served>>focus&1 == 0 && !r.pool[focus].unsure {
			return false
		}
	}
	return reached != 0
}

func (r *round) newLeaf(n *node) *leaf {
	l := &leaf{node: n}
	r.test(l, r.base)
	return l
}

// test runs a leaf on the first n examples.
func (r *round) test(l *leaf, n int) {
	for ; l.tested < n; l.tested++ {
		if r.meets(r.pool[l.tested], r.valueOf(l.node, l.tested)) && r.allowed(l.calls, l.tested+1).has(l.tested) {
			l.covers.set(l.tested)
		}
	}
}

const maxLeaves = 96

// shortlist picks the leaves for a body from those that keep allows. On the base, none is
// outdone by two others: one rival may yet turn out worse on the rest of the pool.
func (r *round) shortlist(keep func(*leaf) bool) []*leaf {
	all := slices.DeleteFunc(slices.Clone(r.leaves), func(l *leaf) bool { return l.banned || !keep(l) })
	slices.SortStableFunc(all, func(a, b *leaf) int {
		return cmp.Or(bits.OnesCount64(b.covers[0]&r.baseMask())-bits.OnesCount64(a.covers[0]&r.baseMask()), a.size-b.size)
	})
	out := r.flawless(all)
	for _, c := range r.cases() {
		out = r.serving(c, all, out)
	}
	limit := len(out) + maxLeaves
	var reached uint64
	for _, l := range all {
		rivals, covers := 0, l.covers[0]&r.baseMask()
		for _, o := range out {
			if covers&^o.covers[0] == 0 && o.size <= l.size && (l.calls.includes(o.calls) || o.size < l.size && l.calls != nil) {
				rivals++
			}
		}
		if rivals < 2 && !slices.Contains(out, l) && (len(out) < limit || covers&^reached != 0 || l.size <= 2) {
			out, reached = append(out, l), reached|covers
		}
	}
	slices.SortStableFunc(out, func(a, b *leaf) int { return a.size - b.size })
	for _, l := range out {
		r.test(l, len(r.pool))
	}
	return out
}

// cases divides the pool by the cases of the sealed parameters and by the flags beside them. It is empty if there is no sealed one.
func (r *round) cases() (out []mask) {
	if !slices.ContainsFunc(r.stub.Params, func(v *term.Var) bool { return v.Type.Kind == term.KindSealed }) {
		return nil
	}
	index := map[uint64]int{}
	for i, ex := range r.pool {
		key := uint64(examples.Seed)
		for j, v := range r.stub.Params {
			switch v.Type.Kind {
			case term.KindSealed:
				key = examples.Hash(key, r.m.Items(ex.args[j])[0])
			case term.KindBool:
				key = examples.Hash(key, ex.args[j])
			}
		}
		if _, ok := index[key]; !ok {
			index[key], out = len(out), append(out, mask{})
		}
		out[index[key]].set(i)
	}
	return out
}

// serving adds to chosen the shortest few of the leaves that serve all of some examples.
func (r *round) serving(wanted mask, leaves, chosen []*leaf) []*leaf {
	leaves = slices.DeleteFunc(slices.Clone(leaves), func(l *leaf) bool { return wanted[0]&r.baseMask()&^l.covers[0] != 0 })
	slices.SortStableFunc(leaves, func(a, b *leaf) int { return a.size - b.size })
	found := 0
	serves := func(l *leaf) bool {
		for i := range r.pool {
			if !wanted.has(i) {
				continue
			}
			if r.test(l, i+1); !l.covers.has(i) {
				return false
			}
		}
		return true
	}
	for _, l := range leaves[:min(len(leaves), 4*maxLeaves<<r.tier)] {
		if !serves(l) {
			continue
		}
		if !slices.Contains(chosen, l) {
			chosen = append(chosen, l)
		}
		if found++; found == 3 {
			break
		}
	}
	return chosen
}

// flawless picks the shortest of the leaves that serve wherever in the pool they have a value.
// A loose contract lets many terms serve by luck; these do not, however few examples they reach.
func (r *round) flawless(leaves []*leaf) (out []*leaf) {
	leaves = slices.DeleteFunc(slices.Clone(leaves), func(l *leaf) bool { return l.flawed || l.defined&^l.covers[0] != 0 })
	slices.SortStableFunc(leaves, func(a, b *leaf) int { return a.size - b.size })
	for _, l := range leaves {
		if len(out) == maxLeaves/4 || slices.ContainsFunc(out, func(o *leaf) bool { return l.defined&^o.defined == 0 }) {
			continue
		}
		for i := r.base; i < len(r.pool) && !l.flawed; i++ {
			r.test(l, i+1)
			l.flawed = !l.covers.has(i) && l.vals[i] != undefined && r.allowed(l.calls, i+1).has(i)
		}
		if !l.flawed {
			out = append(out, l)
		}
	}
	return out
}

func (b *bank) baseMask() uint64 { return ^uint64(0) >> (64 - b.base) }
