package check

import (
	"fmt"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/recurrence"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

var (
	constant    = term.Bound{}
	logarithmic = term.Bound{Log: 1}
	linear      = term.Bound{Power: 1}
)

// factor is the c with which a size must be at most c, or c*u+c, or c*u^d+c. Any c
// would do in theory; this one keeps the range of a machine integer from counting as a constant.
const factor = 1024

// A size that is a plain number counts as a constant up to maxFixed, for the same reason:
// a loop that may break before math.MaxInt is not O(1). Under an exponential bound the limit is its log.
const (
	maxExponent = 24
	maxFixed    = 1 << maxExponent
)

// maxDegree is the highest power of u that is tried as a limit on a size.
const maxDegree = 3

// charge is a step of a path that may take more than constant time: a helper, a copy or a loop.
type charge struct {
	at    *term.Expr
	bound term.Bound // in terms of size
	size  *term.Expr
	loop  *loop // if set, it has the bound and the size
}

func (p path) spend(c charge) path {
	if c.bound != constant || c.loop != nil {
		p.charges = extend(p.charges, c)
	}
	return p
}

// priced is a charge in terms of the function's own size.
type priced struct {
	charge
	each  term.Bound // the cost of one round of a loop
	total term.Bound
	steps *term.Expr // if set, the charge costs at most O(each) times this, plus O(1)
}

// price bounds each charge, given the facts of a path that has them all.
func (r *run) price(charges []charge, facts []*term.Expr) ([]priced, *Failure) {
	prices := make([]priced, len(charges))
	for i, c := range charges {
		if c.loop == nil {
			prices[i] = priced{charge: c, total: r.atSize(c, facts)}
			if c.bound == linear {
				prices[i].steps = term.Binary(term.OpMax, number(0), c.size)
			}
			continue
		}
		var failure *Failure
		if prices[i], failure = r.priceLoop(c.loop); failure != nil {
			return nil, failure
		}
	}
	return prices, nil
}

// atSize is the premise of E-App: the callee's bound, at the callee's size, in terms of u.
func (r *run) atSize(c charge, facts []*term.Expr) term.Bound {
	u := r.fn.Size
	within := func(limit *term.Expr) bool {
		return r.try(facts, term.Le(c.size, limit), says(c.at, "the size of %s is at most %s", brief(c.at), limit))
	}
	small := int64(factor)
	if c.bound.Exponential {
		small = maxExponent
	} else if !c.size.Has(func(e *term.Expr) bool { return e.Op == term.OpVar }) {
		small = maxFixed
	}
	switch {
	case atMost(c.size, number(small)).IsBool(true) || within(number(small)):
		return constant
	case c.bound.Exponential:
		if within(term.Plus(u, 2)) {
			return c.bound
		}
		return recurrence.Unbounded
	case c.size.Has(func(e *term.Expr) bool { return e.Op == term.OpCall }) &&
		slices.ContainsFunc(r.depths(), func(depth *term.Expr) bool { return within(proportional(depth)) }):
		return recurrence.Compose(c.bound, logarithmic)
	}
	power := u
	for degree := 1; degree <= maxDegree; degree++ {
		if within(proportional(power)) {
			return recurrence.Compose(c.bound, term.Bound{Power: degree})
		}
		power = term.New(term.OpMul, term.Int, power, u)
	}
	return recurrence.Unbounded
}

func proportional(size *term.Expr) *term.Expr {
	return term.Plus(recurrence.Scale(factor, size), factor)
}

// dearest returns the charge that dominates prices; with none, it costs O(1).
func dearest(prices []priced) priced {
	var worst priced
	for _, p := range prices {
		if recurrence.Max(worst.total, p.total) != worst.total {
			worst = p
		}
	}
	return worst
}

// solved is the recurrence of one path.
type solved struct {
	pattern recurrence.Pattern
	calls   int
	work    term.Bound
	bound   term.Bound
}

// spending is a path that returns, with its charges priced.
type spending struct {
	path
	facts  []*term.Expr
	prices []priced
}

// cost proves the bound: each path that returns must follow a row of the table that
// solves to it, or else all of them must descend one balanced tree.
func (r *run) cost(w *walker, proof *outcome.Proof) *Failure {
	limit := *r.fn.Bound
	// A loop with no way out is on no path that returns.
	for _, l := range w.loops {
		if _, failure := r.priceLoop(l); failure != nil {
			return failure
		}
	}
	var recursive []spending
	for _, exit := range w.exits {
		s := spending{path: exit.path, facts: exit.path.known()}
		var failure *Failure
		if s.prices, failure = r.price(s.charges, s.facts); failure != nil {
			return failure
		}
		if worst := dearest(s.prices); !recurrence.Within(worst.total, limit) {
			return failf(Cost, worst.at.Pos, worst.at, "the bound is %s, but %s", limit, r.explain(worst))
		}
		if len(s.calls) > 0 {
			recursive = append(recursive, s)
		}
	}
	if len(recursive) == 0 || r.descends(recursive, proof) {
		return nil
	}
	var shown solved
	for _, s := range recursive {
		found, ok := r.solve(s, func(b term.Bound) bool { return recurrence.Within(b, limit) })
		if !ok {
			return r.missed(s)
		}
		if order := found.bound.Compare(shown.bound); order > 0 || order == 0 && found.calls > shown.calls {
			shown = found
		}
	}
	proof.Recurrence, proof.Theorem = shown.pattern.Spell(shown.work), shown.pattern.Theorem
	return nil
}

// solve finds the first row of the table that s follows, of those whose solution is wanted.
func (r *run) solve(s spending, wanted func(term.Bound) bool) (solved, bool) {
	u := r.fn.Size
	sizes := make([]*term.Expr, len(s.calls))
	for i, call := range s.calls {
		sizes[i] = call.of(u)
	}
	for _, pattern := range recurrence.Patterns(len(sizes)) {
		work := dearest(s.prices).total
		if pattern.Telescopes {
			work = r.telescoped(s, term.New(term.OpSub, term.Int, u, recurrence.Sum(sizes)))
		}
		found := solved{pattern, len(sizes), work, pattern.Solve(work)}
		if wanted(found.bound) && r.try(s.facts, pattern.Premise(u, sizes), says(s.calls[0].at, "the calls follow %s", pattern.Spell(work))) {
			return found, true
		}
	}
	return solved{}, false
}

// telescoped gives the work of s, less one factor of n for each charge whose size is O(gap).
func (r *run) telescoped(s spending, gap *term.Expr) term.Bound {
	work := constant
	for _, p := range s.prices {
		cost := p.total
		if !cost.Exponential && cost.Power > 0 && p.bound.Power > 0 &&
			r.try(s.facts, term.Le(p.size, proportional(gap)), says(p.at, "the size of %s is paid for by how much the problem shrinks", brief(p.at))) {
			cost = recurrence.Times(term.Bound{Power: p.bound.Power - 1, Log: p.bound.Log}, p.each)
		}
		work = recurrence.Max(work, cost)
	}
	return work
}

// missed reports the best recurrence that s does follow.
func (r *run) missed(s spending) *Failure {
	at, limit := s.calls[len(s.calls)-1].at, *r.fn.Bound
	best := solved{bound: recurrence.Unbounded}
	for {
		better, ok := r.solve(s, func(b term.Bound) bool { return !recurrence.Within(best.bound, b) && b != recurrence.Unbounded })
		if !ok {
			break
		}
		best = better
	}
	if best.calls == 0 {
		return failf(Cost, at.Pos, at, "the bound is %s, but a path makes %d recursive calls that follow no known recurrence", limit, len(s.calls))
	}
	failure := failf(Cost, at.Pos, at, "the bound is %s, but the recurrence found is %s, which solves to %s", limit, best.pattern.Spell(best.work), best.bound)
	if worst := dearest(s.prices); worst.total != constant {
		failure.Message += ": " + r.explain(worst)
	} else if limit.Power == 0 && limit.Log > 0 && len(trees(r.fn.Size)) > 0 && len(r.depths()) == 0 {
		failure.Message += ": no measure shows that the tree is balanced"
	}
	return failure
}

func (r *run) explain(p priced) string {
	if p.total == recurrence.Unbounded {
		return fmt.Sprintf("the cost of %s cannot be bounded in terms of n = %s", brief(p.at), r.fn.Size)
	}
	return fmt.Sprintf("%s costs %s", brief(p.at), p.total)
}

// brief names a charge in a message.
func brief(at *term.Expr) fmt.Stringer { return briefly{at} }

type briefly struct{ at *term.Expr }

func (b briefly) String() string {
	switch b.at.Op {
	case term.OpLoop:
		return "the loop"
	case term.OpExtern:
		return external(b.at)
	}
	return b.at.String()
}
