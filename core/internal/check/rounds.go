package check

import (
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/check/guess"
	"github.com/synplexity-gen/synplexity/core/internal/recurrence"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// allowed is how many steps a round may take beyond those that a potential pays for.
const allowed = 4

// priceLoop bounds the rounds of l by a rank, which is not negative when a round
// starts that is not the last, and is smaller after it.
func (r *run) priceLoop(l *loop) (priced, *Failure) {
	if l.price != nil {
		return *l.price, nil
	}
	best := priced{charge: charge{at: l.at}}
	prices := make([][]priced, len(l.rounds))
	for i, e := range l.rounds {
		var failure *Failure
		if prices[i], failure = r.price(e.path.charges[len(l.entry.path.charges)+1:], e.path.known()); failure != nil {
			return priced{}, failure
		}
		best.each = recurrence.Max(best.each, dearest(prices[i]).total)
	}
	everyRound := func(rank *term.Expr, claim func(rank, next *term.Expr) *term.Expr, text string) bool {
		return !slices.ContainsFunc(l.rounds, func(e edge) bool {
			return !r.try(e.path.known(), claim(rank, term.Replace(rank, l.vars, e.values)), says(l.at, "%s %s in each round", rank, text))
		})
	}
	falls := func(rank, next *term.Expr) *term.Expr { return term.And(nonNegative(rank), term.Lt(next, rank)) }
	ends, shared := len(l.rounds) == 0, false
	for _, rank := range l.inScope(guess.Ranks(l.sketch(r.fn, nil), r.depths())) {
		if ends && recurrence.Within(best.total, *r.fn.Bound) {
			break
		}
		if !everyRound(rank, falls, "falls") {
			continue
		}
		found := priced{charge: charge{at: l.at, bound: linear, size: term.Replace(rank, l.vars, l.entry.values)}, each: best.each}
		// The rounds are as few if what the rank has lost grows geometrically: read them backwards.
		lost := func(rank *term.Expr) *term.Expr { return term.New(term.OpSub, term.Int, found.size, rank) }
		gallops := func(rank, next *term.Expr) *term.Expr { return recurrence.Geometric(lost(next), lost(rank)) }
		if everyRound(rank, recurrence.Geometric, "falls by a fixed fraction") ||
			!recurrence.Within(recurrence.Times(linear, found.each), *r.fn.Bound) && everyRound(rank, gallops, "falls ever faster") {
			found.bound = logarithmic
		}
		rounds := r.atSize(found.charge, l.entry.path.known())
		found.steps, found.total = lost(rank), recurrence.Times(rounds, found.each)
		if found.each != constant && !recurrence.Within(found.total, *r.fn.Bound) && !shared && recurrence.Within(rounds, *r.fn.Bound) {
			shared = true
			if total := r.amortized(l, prices, rounds); total != recurrence.Unbounded {
				found.total = total
			}
		}
		if !ends || !recurrence.Within(best.total, found.total) {
			best, ends = found, true
		}
	}
	if !ends {
		return priced{}, failf(Cost, l.at.Pos, l.at, "cannot prove that the loop ends: nothing was found that gets smaller in each round")
	}
	l.price = &best
	return best, nil
}

// amortized bounds a loop whose rounds share out their linear work, as two indices that chase
// each other do. A potential that never goes far below 0 must fall by the steps of that work
// in each round, so that its first value bounds them all. rounds is the number of rounds.
func (r *run) amortized(l *loop, prices [][]priced, rounds term.Bound) term.Bound {
	var step, rest term.Bound
	steps := make([]*term.Expr, len(prices))
	for i := range prices {
		steps[i] = number(0)
		for _, p := range prices[i] {
			if p.steps == nil || p.total == constant {
				rest = recurrence.Max(rest, p.total)
				continue
			}
			step, steps[i] = recurrence.Max(step, p.each), term.Binary(term.OpAdd, steps[i], p.steps)
		}
	}
	unshared := recurrence.Times(rounds, recurrence.Max(rest, step))
	if !recurrence.Within(unshared, *r.fn.Bound) {
		return recurrence.Unbounded
	}
	pays := func(potential *term.Expr) bool {
		for i, e := range l.rounds {
			next := term.Replace(potential, l.vars, e.values)
			claim := term.And(term.Le(number(-allowed), next), term.Le(term.Binary(term.OpAdd, steps[i], next), term.Plus(potential, allowed)))
			if !r.try(e.path.known(), claim, says(l.at, "%s falls by the work of each round", potential)) {
				return false
			}
		}
		return true
	}
	for _, potential := range l.inScope(guess.Potentials(l.sketch(r.fn, nil))) {
		if pays(potential) {
			shared := r.atSize(charge{at: l.at, bound: linear, size: term.Replace(potential, l.vars, l.entry.values)}, l.entry.path.known())
			if total := recurrence.Max(unshared, recurrence.Times(shared, step)); recurrence.Within(total, *r.fn.Bound) {
				return total
			}
		}
	}
	return recurrence.Unbounded
}
