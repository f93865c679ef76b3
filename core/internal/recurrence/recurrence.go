// Package recurrence is the table of recurrences that instantiate the rule T-Abs.
//
// The paths of one function may follow different patterns. That is sound because
// every pattern is an inductive step for the same potential. For the bound
// O(n^p log^q n) it is
//
//	Φ(u) = u^p g(u), where g(u) = log^q(u+2), or 2 - 1/√u if q is 0,
//
// and for O(2^n) it is 2^u (2 - 1/√u). The step is that, for all large u, the slack
// Φ(u) - ΣΦ(size of a call) is at least a fixed share of the path's other work.
// Then T(u) <= CΦ(u) for some C: small sizes cost a constant, since every call is
// strictly smaller, and a path without a call has all of Φ(u) to spend. A step
// that holds for one bound holds for each larger one.
package recurrence

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Pattern is one row of the table, for a given number of recursive calls on a path.
// Each row takes it as proved that every call's size is in [0, u).
type Pattern struct {
	Theorem string
	// calls and where spell the recursive calls ("2T(n/2)") and any condition on them.
	calls, where string
	// Telescopes allows a factor of the work to be O(u-s), where s is the sum of
	// the calls' sizes. That factor is left out of the work that Solve is given.
	Telescopes bool
	// Premise is what must be proved of the calls' sizes. It only limits them from above, and takes them
	// one by one, which is the rules <:-Rec, <:-Rec-Split, <:-Rec-Combine and <:-Anno-Rec.
	Premise func(u *term.Expr, sizes []*term.Expr) *term.Expr
	// Solve gives the bound that follows if the rest of the path costs work.
	Solve func(work term.Bound) term.Bound
}

const (
	master    = "the Master Theorem"
	akraBazzi = "the Akra-Bazzi theorem"
	cFinite   = "C-finite theory"
)

// Patterns lists the rows for a path with a recursive calls, the usual ones first.
func Patterns(a int) []Pattern {
	rows := []Pattern{shrinking(a)}
	for _, f := range []fraction{{1, 2}, {1, 3}, {1, 4}, {2, 3}, {3, 4}, most} {
		rows = append(rows, divided(a, f))
	}
	if a > 1 {
		rows = append(rows, unevenSplit(a), lossySplit(a))
	}
	if a == 2 {
		rows = append(rows, doubling())
	}
	return append(rows, telescoping(a))
}

// shrinking has sizes that sum to s < u. As g never falls,
// the slack is at least (u^p - s^p) g(u) >= (u-s) u^(p-1) g(u).
func shrinking(a int) Pattern {
	if a == 1 {
		return Pattern{Theorem: cFinite, calls: "T(n-1)", Premise: always, Solve: timesN}
	}
	row := Pattern{Theorem: "induction on correlated sizes", calls: "T(l) + T(n-1-l)", Premise: sumShrinks, Solve: timesN}
	if a > 2 {
		row.calls, row.where = several(a), "sum to less than n"
	}
	return row
}

// telescoping spends the factor u-s of the slack of shrinking.
func telescoping(a int) Pattern {
	row := shrinking(a)
	row.Theorem, row.calls, row.Telescopes = "a telescoping sum", "T(m)", true
	if a > 1 {
		row.calls, row.where = several(a), "sum to m"
	}
	return row
}

// divided has a calls, each at most the fraction f of u. If a·f^p < 1 the slack
// is a share of Φ(u). If a·f^p = 1 it is about u^p (g(u) - g(fu)), which is
// u^p log^(q-1) u, or u^(p-1/2) if q is 0; rounding costs only O(u^(p-1) g(u)).
func divided(a int, f fraction) Pattern {
	weight, p := big.NewRat(int64(a), 1), 0
	one := big.NewRat(1, 1)
	for ; weight.Cmp(one) > 0; p++ {
		weight.Mul(weight, big.NewRat(f.num, f.den))
	}
	return Pattern{
		Theorem: master,
		calls:   fmt.Sprintf("%sT(%sn/%d)", coefficient(int64(a)), coefficient(f.num), f.den),
		Premise: f.each,
		Solve:   critical(p, weight.Cmp(one) == 0),
	}
}

// unevenSplit has sizes that sum to u at most, none above a fixed fraction f of it.
// For p = 1 the slack is about u (g(u) - g(fu)); for larger p it is a share of Φ(u).
func unevenSplit(a int) Pattern {
	return Pattern{
		Theorem: akraBazzi,
		calls:   several(a),
		where:   "are fixed fractions that sum to n",
		Premise: func(u *term.Expr, sizes []*term.Expr) *term.Expr {
			return term.And(fraction{1, 1}.bounds(u, Sum(sizes)), most.each(u, sizes))
		},
		Solve: critical(1, true),
	}
}

// lossySplit has sizes that sum to a fixed fraction of u, so the slack is a share of Φ(u).
func lossySplit(a int) Pattern {
	return Pattern{
		Theorem: akraBazzi,
		calls:   several(a),
		where:   "sum to 9n/10",
		Premise: func(u *term.Expr, sizes []*term.Expr) *term.Expr { return most.bounds(u, Sum(sizes)) },
		Solve:   critical(1, false),
	}
}

// doubling has two calls. The slack, about 2^u / u^1.5, outgrows every polynomial.
// It does not cover exponential work, which Solve reports as Unbounded.
func doubling() Pattern {
	return Pattern{Theorem: cFinite, calls: "2T(n-1)", Premise: always, Solve: func(work term.Bound) term.Bound {
		if work.Exponential {
			return Unbounded
		}
		return term.Bound{Exponential: true}
	}}
}

// critical gives the Master Theorem's three cases around the exponent p, which
// is exact if tight and otherwise rounded up.
func critical(p int, tight bool) func(term.Bound) term.Bound {
	return func(work term.Bound) term.Bound {
		switch {
		case !work.Exponential && work.Power < p:
			return term.Bound{Power: p}
		case !work.Exponential && work.Power == p && tight:
			work.Log++
		}
		return work
	}
}

// timesN leaves exponential work as it is: under O(2^n) the slack of shrinking is a share of Φ(u).
func timesN(work term.Bound) term.Bound {
	if !work.Exponential {
		work.Power++
	}
	return work
}

func always(*term.Expr, []*term.Expr) *term.Expr { return term.Truth(true) }

func sumShrinks(u *term.Expr, sizes []*term.Expr) *term.Expr { return term.Lt(Sum(sizes), u) }

type fraction struct{ num, den int64 }

// most is the largest fraction that counts as a fixed one.
var most = fraction{9, 10}

// rounding is how far a size may exceed its fraction of u.
const rounding = 2

func (f fraction) bounds(u, size *term.Expr) *term.Expr {
	return term.Le(Scale(f.den, size), term.Plus(Scale(f.num, u), rounding*f.den))
}

func (f fraction) each(u *term.Expr, sizes []*term.Expr) *term.Expr {
	all := term.Truth(true)
	for _, size := range sizes {
		all = term.And(all, f.bounds(u, size))
	}
	return all
}

// Geometric states that next is at most a fixed fraction of u. A size that
// also shrinks at each step reaches 0 in O(log u) steps.
func Geometric(u, next *term.Expr) *term.Expr { return most.bounds(u, next) }

// Sum adds sizes, of which there is at least one.
func Sum(sizes []*term.Expr) *term.Expr {
	sum := sizes[0]
	for _, size := range sizes[1:] {
		sum = term.New(term.OpAdd, term.Int, sum, size)
	}
	return sum
}

// Scale returns c*size.
func Scale(c int64, size *term.Expr) *term.Expr {
	return term.Binary(term.OpMul, term.Number(term.Int, c), size)
}

func coefficient(n int64) string {
	if n == 1 {
		return ""
	}
	return fmt.Sprint(n)
}

func several(a int) string {
	calls := make([]string, a)
	for i := range calls {
		calls[i] = fmt.Sprintf("T(n%d)", i+1)
	}
	return strings.Join(calls, " + ")
}

// Spell writes the recurrence whose other work is work.
func (p Pattern) Spell(work term.Bound) string {
	rest := work.String()
	if p.Telescopes {
		rest = "O(n-m)"
		if work != (term.Bound{}) {
			rest += " * " + work.String()
		}
	}
	if p.where != "" {
		rest += ", where the sizes " + p.where
	}
	return "T(n) = " + p.calls + " + " + rest
}
