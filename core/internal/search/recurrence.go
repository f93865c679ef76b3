package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// shrinkage is how the sizes of the recursive calls on a path relate to the size u of the problem.
type shrinkage int

const (
	bySum   shrinkage = iota // together less than u
	byHalf                   // each at most half of u, rounded up
	byChild                  // on a child in a balanced tree
	byOne                    // each less than u
)

// recurrence is the annotation that rule T-Abs gives a body. The search tests it
// on examples to prune terms; the checker finds and proves its own.
type recurrence struct {
	calls  int // recursive calls on a path, at most
	shrink shrinkage
	work   term.Bound // what a helper may cost on a path with a recursive call
	total  term.Bound // and on a path without one
	free   bool       // the ablation: calls need only get smaller
}

var (
	constant    = term.Bound{}
	logarithmic = term.Bound{Log: 1}
	linear      = term.Bound{Power: 1}
)

// recurrences lists the annotations that solve to b, cheapest first. forks is how many parts a value may have.
func recurrences(b term.Bound, forks int, balanced bool) []recurrence {
	var out []recurrence
	add := func(calls int, shrink shrinkage, work term.Bound) {
		out = append(out, recurrence{calls: calls, shrink: shrink, work: work, total: b})
	}
	switch {
	case b.Exponential:
		add(1, bySum, linear)
		add(2, byOne, constant)
	case b.Power == 0 && b.Log > 0:
		if balanced {
			add(1, byChild, term.Bound{Log: b.Log - 1})
		}
		add(1, byHalf, term.Bound{Log: b.Log - 1})
	case b.Power > 0:
		step, split := term.Bound{Power: b.Power - 1, Log: b.Log}, b
		if b.Power == 1 && b.Log > 0 {
			split.Log--
		} else if b.Power == 1 {
			split = constant
		}
		add(1, bySum, step)
		add(max(2, forks), bySum, step)
		add(2, byHalf, split)
	}
	return out
}

// charge is a call on one example.
type charge struct {
	callee *callee
	size   value
}

// callee says what calls of a production cost.
type callee struct {
	recursive bool
	bound     term.Bound
	size      func(args []value) value
}

// allows reports whether a path may make these calls on a problem of size u.
func (r *recurrence) allows(u value, charges ...charge) bool {
	var calls int
	var sum value
	for _, c := range charges {
		switch {
		case c.size < 0:
			return false
		case !c.callee.recursive:
		case c.size >= u, r.shrink == byHalf && c.size > (u+1)/2 && !r.free:
			return false
		default:
			calls, sum = calls+1, sum+c.size
		}
	}
	if r.free {
		return true
	}
	if calls > r.calls || r.shrink == bySum && calls > 0 && sum >= u {
		return false
	}
	limit := r.total
	if calls > 0 {
		limit = r.work
	}
	for _, c := range charges {
		telescopes := calls > 0 && r.shrink == bySum && c.callee.bound.Compare(linear) <= 0 && c.size <= u-sum
		if !c.callee.recursive && !telescopes && !affordable(c, u, limit) {
			return false
		}
	}
	return true
}

// affordable guesses whether a helper's cost stays within limit, from its size on one example.
func affordable(c charge, u value, limit term.Bound) bool {
	b := c.callee.bound
	switch {
	case b.Compare(limit) > 0:
		return false
	case b.Exponential:
		return c.size <= u+2
	case limit.Exponential || b.Power == 0 || 2*b.Power <= limit.Power:
		return c.size <= 2*(u+2)*(u+2)
	}
	return c.size <= 3*u+3
}

const maxCharges = 5

// callSet is the costly calls that a term or a path makes. Sets are interned, and nil is the empty one.
type callSet struct {
	id      int
	calls   []*node // by id
	allowed mask    // the examples, of the first tested, on which the recurrence allows them together
	tested  int
}

// forbidden stands for every set that the recurrence allows on no example.
var forbidden = &callSet{id: -1, tested: maxPool}

// includes reports whether every call of other is in s.
func (s *callSet) includes(other *callSet) bool {
	if other == nil || s == other {
		return true
	}
	return s != nil && !slices.ContainsFunc(other.calls, func(n *node) bool { return !slices.Contains(s.calls, n) })
}

func (b *bank) union(s, t *callSet) *callSet {
	switch {
	case s == nil || s == t || t == forbidden:
		return t
	case t == nil || s == forbidden:
		return s
	case s.includes(t):
		return s
	case t.includes(s):
		return t
	}
	var buf [2 * maxCharges]*node
	calls := append(append(buf[:0], s.calls...), t.calls...)
	slices.SortFunc(calls, func(x, y *node) int { return x.id - y.id })
	return b.callSet(slices.Compact(calls))
}

func (b *bank) callSet(calls []*node) *callSet {
	recursive := 0
	var key [maxCharges]int32
	for i, n := range calls {
		if n.prod.callee.recursive {
			recursive++
		}
		if i == maxCharges || recursive > b.recurrence.calls && !b.recurrence.free {
			return forbidden
		}
		key[i] = int32(n.id)
	}
	s := b.callSets[key]
	if s == nil {
		s = &callSet{id: len(b.callSets) + 1, calls: slices.Clone(calls)}
		if b.allowed(s, b.base).empty() {
			s = forbidden
		}
		b.callSets[key] = s
	}
	return s
}

// allowed gives the examples, of at least the first n, on which a path may make the calls of s.
func (b *bank) allowed(s *callSet, n int) *mask {
	if s == nil {
		return &b.everywhere
	}
	for ; s.tested < n; s.tested++ {
		var buf [maxCharges]charge
		charges := buf[:0]
		for _, call := range s.calls {
			charges = append(charges, charge{call.prod.callee, b.sizeOf(call, s.tested)})
		}
		if b.recurrence.allows(b.pool[s.tested].size, charges...) {
			s.allowed.set(s.tested)
		}
	}
	return &s.allowed
}

// sizeOf is the size of the problem that a call poses on example i.
func (b *bank) sizeOf(call *node, i int) value {
	for len(call.sizes) <= i {
		size := undefined
		if args, ok := b.operands(call, len(call.sizes)); ok {
			size = call.prod.callee.size(args)
		}
		call.sizes = append(call.sizes, size)
	}
	return call.sizes[i]
}
