package search

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// round is one attempt at a problem: one plan, with one bank of terms.
type round struct {
	*bank
	leaves       []*leaf
	spelled      map[uint64]bool
	bannedGuards map[identity]bool
	weighed      int        // the learner's work so far, which the tier limits
	lessons      []*example // that bodies failed on
	unserved     []*example // of the pool, by every leaf
}

func newRound(ctx context.Context, p *problem, pl plan) *round {
	return &round{bank: newBank(ctx, p, newGrammar(p, pl)), spelled: map[uint64]bool{}, bannedGuards: map[identity]bool{}}
}

// budget is how many terms a production may try in a round.
func budget(tier int) int { return 160 << (2 * tier) }

// prepare enumerates the terms, and reports whether there are leaves enough for a body.
func (r *round) prepare() bool {
	r.fill(budget(r.tier), 6+2*r.tier)
	r.addLinearForms()
	return r.findLeaves(2 * budget(r.tier))
}

// propose returns a body that passes on the pool and on that many spare examples, or nil.
// A spare example that a body fails on joins the pool.
func (r *round) propose(spares int) *tree {
	for range r.patience() {
		t := r.learn()
		if t == nil || r.ctx.Err() != nil {
			return nil
		}
		failures := r.failures(t, spares)
		if len(failures) == 0 {
			return t
		}
		if len(r.pool)+len(failures) > maxPool {
			return nil
		}
		r.pool, r.lessons = append(r.pool, failures...), append(r.lessons, failures[0])
	}
	return nil
}

// guessable reports whether terms often serve an example by luck, so that a large tree is most likely nonsense.
func (r *round) guessable() bool {
	return *r.stub.Bound != constant && (r.recurrence.calls == 0 ||
		!slices.ContainsFunc(r.stub.Results, func(v *term.Var) bool { return !isScalar(v.Type) }))
}

// longest is the greatest cost of a tree that is worth looking for.
func (r *round) longest() int {
	switch {
	case *r.stub.Bound == constant:
		return 94 + 46*r.tier
	case !r.guessable():
		return 63 + 24*r.tier
	case r.recurrence.calls == 0:
		return 28 + 10*r.tier
	}
	return 42 + 21*r.tier
}

// patience is how many bodies may fail on spare examples before the round ends.
func (r *round) patience() int {
	if r.guessable() {
		return 3 + 2*r.tier
	}
	return 8 + 4*r.tier
}

const (
	leastVisits = 24
	mostSpares  = 1200
)

// failures finds a few spare examples that a body fails on. It tries more than asked while a leaf is seldom reached.
func (r *round) failures(t *tree, spares int) (found []*example) {
	t.each(func(part *tree) { part.visits = 0 })
	seldom := func() (some bool) {
		t.each(func(part *tree) { some = some || part.leaf != nil && part.visits < leastVisits })
		return some
	}
	for i := 0; len(found) < 4 && (i < spares || i < mostSpares && len(found) == 0 && seldom()) && r.canSpare(i, spares) && r.ctx.Err() == nil; i++ {
		if ex := r.spare(i); !slices.Contains(r.pool, ex) && r.fails(t, ex) {
			found = append(found, ex)
		}
	}
	return found
}

// learn finds a tree for the pool. A body either appends to what its recursive
// calls return, and then must own all that it returns, or it does neither.
func (r *round) learn() *tree {
	r.unserved = nil
	var best *tree
	mustOwn, longest := consumed(r.stub) != 0, r.longest()
	if !mustOwn {
		if best = r.learnFrom(longest, func(l *leaf) bool { return !l.relies }); best != nil {
			longest = best.cost
		}
	}
	if mustOwn || slices.ContainsFunc(r.leaves, func(l *leaf) bool { return l.relies }) {
		// An accumulator is there so that nothing is left to do after a call.
		return cmp.Or(r.learnFrom(longest, func(l *leaf) bool { return l.owned && (!mustOwn || r.tier > 1 || endsInCall(l.node)) }), best)
	}
	return best
}

// learnFrom finds a tree that costs less than longest, of the leaves that keep allows.
func (r *round) learnFrom(longest int, keep func(*leaf) bool) *tree {
	leaves := r.shortlist(keep)
	var wanted mask
	var unserved []*example
	for i, ex := range r.pool {
		switch {
		case slices.ContainsFunc(leaves, func(l *leaf) bool { return l.covers.has(i) }):
			wanted.set(i)
		case ex.unsure:
		case i < r.base:
			return nil
		default:
			unserved = append(unserved, ex)
		}
	}
	if r.unserved = unserved; len(unserved) > 0 || wanted.count() < len(r.pool)/2 {
		return nil
	}
	l := &learner{round: r, leaves: leaves, states: map[place]*state{}}
	root := place{examples: wanted}
	if l.state(root).best == nil {
		l.guards = r.findGuards(leaves)
	}
	// A low limit first: a small tree is found fast, and is likelier to be right.
	for limit := 28; ; limit += limit / 2 {
		l.effort = 12 + 12*r.tier
		if t := l.solve(root, min(limit, longest)); t != nil {
			return t
		} else if limit >= longest {
			return l.caseByCase(root, longest)
		}
	}
}

// blame rules out the part of a tree that the checker could not prove. A leaf without
// calls is seldom at fault itself: more likely the guard before it says too little.
func (r *round) blame(parts []*tree, at *term.Expr) {
	number := 0
	if at != nil {
		number = at.Pos.Offset
	}
	if number < 1 || number > len(parts) {
		number = 1 + max(0, slices.IndexFunc(parts, func(t *tree) bool { return t.leaf != nil && t.leaf.calls != nil }))
	}
	t := parts[number-1]
	if t.leaf != nil && (t.leaf.calls == nil) == (r.tier%2 == 0) {
		for _, parent := range parts {
			if (parent.then == t || parent.otherwise == t) && !parent.guard.structural {
				t = parent
				break
			}
		}
	}
	if t.leaf != nil {
		t.leaf.banned = true
	} else {
		r.bannedGuards[identify(t.guard.node)] = true
	}
}

// learnsFrom looks for an example that a refused body fails on, among the spares
// and among those that take the solver's values, and reports whether it added one to the pool.
func (r *round) learnsFrom(t *tree, hint map[*term.Var]*big.Int, spares int) bool {
	for i := -min(len(hint), 1) * r.base; i < spares && r.canSpare(i, spares) && len(r.pool) < maxPool; i++ {
		var ex *example
		if i >= 0 {
			ex = r.spare(i)
		} else if args := r.fn.Following(hint, r.pool[-i-1].args); r.fn.Admits(args) {
			ex = r.newExample(args)
		}
		if ex != nil && !slices.Contains(r.pool, ex) && r.fails(t, ex) {
			r.pool = append(r.pool, ex)
			return true
		}
	}
	return false
}
