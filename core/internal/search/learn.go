package search

import (
	"cmp"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// tree is a body: a leaf, or a guard with a tree for each outcome.
type tree struct {
	leaf            *leaf
	guard           *guard
	then, otherwise *tree
	cost            int
	bases           int // how many of its leaves end the recursion
	visits          int // how many spare examples have reached this leaf
}

func (t *tree) each(visit func(*tree)) {
	if visit(t); t.leaf == nil {
		t.then.each(visit)
		t.otherwise.each(visit)
	}
}

// endsInCalls reports whether nothing is left to do after a recursive call.
func (t *tree) endsInCalls() bool {
	return endsInCall(t.top()) && (t.leaf != nil || t.then.endsInCalls() && t.otherwise.endsInCalls())
}

// sums reports whether all that is left to do after a recursive call is an addition, which a loop can do beforehand.
func (t *tree) sums() bool {
	n := t.top()
	if t.leaf == nil {
		return endsInCall(n) && t.then.sums() && t.otherwise.sums()
	}
	adds := n.prod.template != nil && n.prod.template.Op == term.OpAdd
	return endsInCall(n) || adds && !slices.ContainsFunc(n.args, func(a *node) bool { return !endsInCall(a) })
}

func endsInCall(n *node) bool {
	if e := n.prod.template; e != nil && (e.Op == term.OpAnd || e.Op == term.OpOr) {
		return !slices.ContainsFunc(n.args, func(a *node) bool { return !endsInCall(a) })
	}
	return !n.recursive || n.prod.callee != nil && n.prod.callee.recursive
}

// branchCost is what a branch adds to the cost of a tree, beside its guard and its leaves.
const branchCost = 3

// learner finds a small tree whose leaves serve the examples that reach them, by branch and bound.
type learner struct {
	*round
	leaves []*leaf
	guards []*guard
	states map[place]*state
	effort int
}

// place is where in a tree the learner stands: the examples that get there and the calls made on the way.
type place struct {
	examples mask
	calls    *callSet
}

type state struct {
	best     *tree
	searched int // no cheaper tree than best was found under this limit
	floor    int // an estimate of the least cost
	splits   []split
	expanded bool
}

// split is a guard as it divides the examples of a place.
type split struct {
	guard  *guard
	sides  [2]place
	leaves int // how many its sides seem to need
	misses int // how many examples the best leaf of each side leaves unserved
	peeled int // how many examples a single leaf serves on a side that it serves wholly
}

// offer is a leaf as it can serve at a place.
type offer struct {
	covers mask
	leaf   *leaf
}

// offers lists what the leaves can serve at a place, cheapest first, without those that a cheaper one outdoes.
func (l *learner) offers(at place) (out []offer) {
	l.weighed += 8 * len(l.leaves)
	for _, leaf := range l.leaves {
		covers := leaf.covers.and(&at.examples)
		if covers.empty() {
			continue
		}
		covers = covers.and(l.allowed(l.union(at.calls, leaf.calls), len(l.pool)))
		if !covers.empty() && !slices.ContainsFunc(out, func(o offer) bool { return covers.within(&o.covers) }) {
			out = append(out, offer{covers, leaf})
		}
	}
	return out
}

const hopeless = 1 << 20

// cover counts greedily how many of the offers it takes to serve some examples, and how many examples the first leaves unserved.
func cover(offers []offer, examples mask) (leaves, misses int) {
	for !examples.empty() {
		best, most := -1, 0
		for i := range offers {
			if n := offers[i].covers.common(&examples); n > most {
				best, most = i, n
			}
		}
		if best < 0 {
			return hopeless, 0
		}
		if examples = examples.without(&offers[best].covers); leaves == 0 {
			misses = examples.count()
		}
		leaves++
	}
	return leaves, misses
}

func (l *learner) state(at place) *state {
	if s := l.states[at]; s != nil {
		return s
	}
	s, offers := &state{}, l.offers(at)
	l.states[at] = s
	leaves, _ := cover(offers, at.examples)
	s.floor = min(hopeless, leaves+(leaves-1)*(branchCost+1))
	for _, o := range offers {
		if o.covers == at.examples {
			s.best, s.searched = &tree{leaf: o.leaf, cost: o.leaf.size}, hopeless
			if s.floor = s.best.cost; l.recurrence.calls > 0 && !o.leaf.recursive {
				s.best.bases = 1
			}
			break
		}
	}
	return s
}

// solve returns the cheapest tree that it finds for a place, if that costs less than limit.
func (l *learner) solve(at place, limit int) *tree {
	s := l.state(at)
	if s.searched < limit && s.floor < limit && (s.expanded || l.effort > 0 && l.weighed < 3_000_000<<l.tier) {
		if !s.expanded {
			l.effort--
			s.splits, s.expanded = l.splits(at), true
		}
		s.searched = limit
		for _, sp := range s.splits {
			bound := limit
			if s.best != nil {
				bound = min(bound, s.best.cost)
			}
			if t := l.divide(sp, bound); t != nil {
				s.best = t
			}
		}
	}
	if s.best != nil && s.best.cost < limit {
		return s.best
	}
	return nil
}

// caseByCase tells the cases of a sealed parameter apart first, and gives each an effort and a limit of its own.
func (l *learner) caseByCase(at place, limit int) *tree {
	for _, n := range l.params {
		if n.typ().Kind != term.KindSealed || !l.stub.Size.Mentions(origin(n)) && *l.stub.Bound != constant || l.guessable() && l.recurrence.calls == 0 {
			continue
		}
		var tests []*guard
		for _, g := range l.guards {
			if g.structural && len(g.args) == 1 && g.args[0] == n {
				tests = append(tests, g)
			}
		}
		clear(l.states) // what was given up for lack of effort deserves another try
		if t := l.among(tests, at, limit/2); t != nil {
			return t
		}
	}
	return nil
}

// among finds a tree for each side of the first of some tests that exclude each other.
func (l *learner) among(tests []*guard, at place, limit int) *tree {
	if len(tests) == 0 || l.state(at).best != nil {
		l.effort, l.weighed = 12+12*l.tier, 0
		return l.solve(at, limit)
	}
	g := tests[0]
	yes := g.holds.and(&at.examples)
	if yes.empty() || yes == at.examples {
		return l.among(tests[1:], at, limit)
	}
	t := &tree{guard: g, then: l.among(nil, place{yes, at.calls}, limit)}
	if t.then == nil {
		return nil
	}
	if t.otherwise = l.among(tests[1:], place{at.examples.without(&yes), at.calls}, limit); t.otherwise == nil {
		return nil
	}
	t.cost = branchCost + t.then.cost + t.otherwise.cost
	return t
}

func (l *learner) divide(sp split, limit int) *tree {
	t := &tree{guard: sp.guard, cost: sp.guard.weight() + branchCost}
	if t.then = l.solve(sp.sides[0], limit-t.cost-l.state(sp.sides[1]).floor); t.then == nil {
		return nil
	}
	t.cost += t.then.cost
	if t.otherwise = l.solve(sp.sides[1], limit-t.cost); t.otherwise == nil {
		return nil
	}
	// Base cases read best at the top.
	t.bases = t.then.bases + t.otherwise.bases
	if t.cost += t.otherwise.cost + min(t.bases, 1); t.cost >= limit {
		return nil
	}
	return t
}

// splits picks the few guards that are worth trying at a place.
func (l *learner) splits(at place) []split {
	var all []split
	offers, seen := map[*callSet][]offer{}, map[place]bool{}
	for _, g := range l.guards {
		yes := g.holds.and(&at.examples)
		if !at.examples.within(&g.known) || yes.empty() || yes == at.examples {
			continue
		}
		calls := l.union(at.calls, g.calls)
		sp := split{guard: g, sides: [2]place{{yes, calls}, {at.examples.without(&yes), calls}}}
		if seen[sp.sides[0]] || seen[place{yes, at.calls}] || !at.examples.within(l.allowed(calls, len(l.pool))) {
			continue
		}
		seen[sp.sides[0]], seen[sp.sides[1]] = true, true
		if _, ok := offers[calls]; !ok {
			offers[calls] = l.offers(place{at.examples, calls})
		}
		for _, side := range sp.sides {
			leaves, misses := cover(offers[calls], side.examples)
			l.weighed += len(offers[calls]) * min(leaves, 8)
			if sp.leaves, sp.misses = sp.leaves+leaves, sp.misses+misses; leaves == 1 {
				sp.peeled += side.examples.count()
			}
		}
		if sp.leaves < hopeless {
			all = append(all, sp)
		}
	}
	var out []split
	take := func(n int, wanted func(split) bool, order func(a, b split) int) {
		some := slices.DeleteFunc(slices.Clone(all), func(sp split) bool { return !wanted(sp) })
		slices.SortStableFunc(some, order)
		for _, sp := range some[:min(n, len(some))] {
			if !slices.ContainsFunc(out, func(old split) bool { return old.guard == sp.guard }) {
				out = append(out, sp)
			}
		}
	}
	width := 2 + l.tier/2
	promise := func(a, b split) int { return cmp.Or(a.leaves-b.leaves, a.misses-b.misses) }
	brevity := func(a, b split) int { return cmp.Or(a.guard.weight()-b.guard.weight(), promise(a, b)) }
	take(1, func(sp split) bool { return sp.leaves == 2 }, brevity)
	take(width, func(sp split) bool { return sp.guard.structural }, brevity)
	take(width, func(split) bool { return true }, promise)
	take(width, func(sp split) bool { return sp.peeled > 0 }, func(a, b split) int {
		return b.peeled*a.guard.weight() - a.peeled*b.guard.weight()
	})
	take(width, func(split) bool { return true }, func(a, b split) int { return cmp.Or(a.leaves-b.leaves, brevity(a, b)) })
	return out
}
