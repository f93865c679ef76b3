package logic

import (
	"math/big"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// maxExpansion bounds the terms that multiplying out two sums may give.
const maxExpansion = 64

var (
	bigZero     = big.NewInt(0)
	bigOne      = big.NewInt(1)
	bigMinusOne = big.NewInt(-1)
)

// InRange states that the integer e lies in the range of the integer type t.
func InRange(e *term.Expr, t *term.Type) *term.Expr {
	lo, hi := t.Limits()
	literal := func(n *big.Int) *term.Expr { return &term.Expr{Op: term.OpInt, Type: t, Int: n} }
	return term.And(term.Le(literal(lo), e), term.Le(e, literal(hi)))
}

// linear is a sum in normal form: its terms are no sums, are in order of id, and have weights other than 0.
type linear struct {
	terms    []*node
	weights  []*big.Int
	constant *big.Int
}

var unitWeight = []*big.Int{bigOne}

func linearOf(x *node) linear {
	if x.op == opSum {
		return linear{x.args, x.weights, x.constant}
	}
	return linear{[]*node{x}, unitWeight, bigZero}
}

// plus returns l + k·m.
func (l linear) plus(k *big.Int, m linear) linear {
	out := linear{slices.Clone(l.terms), slices.Clone(l.weights), addScaled(l.constant, k, m.constant)}
	for j, t := range m.terms {
		i, found := slices.BinarySearchFunc(out.terms, t, byID)
		if !found {
			out.terms, out.weights = slices.Insert(out.terms, i, t), slices.Insert(out.weights, i, bigZero)
		}
		if out.weights[i] = addScaled(out.weights[i], k, m.weights[j]); out.weights[i].Sign() == 0 {
			out.terms, out.weights = slices.Delete(out.terms, i, i+1), slices.Delete(out.weights, i, i+1)
		}
	}
	return out
}

// addScaled returns x + k·y, and may share memory with its arguments.
func addScaled(x, k, y *big.Int) *big.Int {
	switch {
	case y.Sign() == 0:
		return x
	case x.Sign() == 0 && k == bigOne:
		return y
	}
	out := new(big.Int).Mul(k, y)
	return out.Add(out, x)
}

func byID(x, y *node) int { return x.id - y.id }

func (b *builder) total(l linear) *node {
	if len(l.terms) == 1 && l.constant.Sign() == 0 && l.weights[0].Cmp(bigOne) == 0 {
		return l.terms[0]
	}
	sym := b.symbolOf(signature{op: opSum, sort: b.integer, arity: len(l.terms)})
	return b.intern(node{symbol: sym, args: l.terms, weights: l.weights, constant: l.constant})
}

func (b *builder) bigNumber(n *big.Int) *node { return b.total(linear{constant: n}) }

func (b *builder) number(n int64) *node { return b.bigNumber(big.NewInt(n)) }

func (x *node) isNumber() bool { return x.op == opSum && len(x.args) == 0 }

func (b *builder) add(xs ...*node) *node {
	sum := linear{constant: bigZero}
	for _, x := range xs {
		sum = sum.plus(bigOne, linearOf(x))
	}
	return b.total(sum)
}

func (b *builder) sub(x, y *node) *node { return b.total(linearOf(x).plus(bigMinusOne, linearOf(y))) }

func (b *builder) offset(x *node, n int64) *node {
	l := linearOf(x)
	l.constant = new(big.Int).Add(l.constant, big.NewInt(n))
	return b.total(l)
}

func (b *builder) neg(x *node) *node { return b.sub(b.number(0), x) }

// mul multiplies out, so that most identities between products are linear in the monomials.
func (b *builder) mul(x, y *node) *node {
	l, m := linearOf(x), linearOf(y)
	if len(l.terms)*len(m.terms) > maxExpansion {
		return b.monomial(x, y)
	}
	out := linear{constant: bigZero}.plus(l.constant, m).plus(m.constant, linear{l.terms, l.weights, bigZero})
	for i, s := range l.terms {
		for j, t := range m.terms {
			out = out.plus(new(big.Int).Mul(l.weights[i], m.weights[j]), linearOf(b.monomial(s, t)))
		}
	}
	return b.total(out)
}

func (b *builder) monomial(x, y *node) *node {
	var factors []*node
	for _, f := range []*node{x, y} {
		if f.op == opProduct && len(f.args) < maxExpansion {
			factors = append(factors, f.args...)
		} else {
			factors = append(factors, f)
		}
	}
	slices.SortFunc(factors, byID)
	return b.plain(opProduct, b.integer, factors...)
}

func (b *builder) quo(x, y *node) *node {
	if x.isNumber() && y.isNumber() && y.constant.Sign() != 0 {
		return b.bigNumber(new(big.Int).Quo(x.constant, y.constant))
	}
	return b.plain(opQuo, b.integer, x, y)
}

func (b *builder) rem(x, y *node) *node {
	if y.isNumber() && y.constant.Sign() != 0 {
		return b.sub(x, b.mul(y, b.quo(x, y)))
	}
	return b.plain(opRem, b.integer, x, y)
}

func (b *builder) abs(x *node) *node { return b.ite(b.le(b.number(0), x), x, b.neg(x)) }

func (b *builder) min(x, y *node) *node { return b.ite(b.le(x, y), x, y) }

func (b *builder) max(x, y *node) *node { return b.ite(b.le(x, y), y, x) }

// gap returns y-x if that is a constant.
func (b *builder) gap(x, y *node) (*big.Int, bool) {
	l, m := linearOf(x), linearOf(y)
	if !slices.Equal(l.terms, m.terms) || !slices.EqualFunc(l.weights, m.weights, func(v, w *big.Int) bool { return v.Cmp(w) == 0 }) {
		return nil, false
	}
	return new(big.Int).Sub(m.constant, l.constant), true
}

// le compares two values of any ordered sort.
func (b *builder) le(x, y *node) *node {
	if gap, ok := b.gap(x, y); ok {
		return b.truth(gap.Sign() >= 0)
	}
	return b.plain(opLe, b.boolean, x, y)
}

func (b *builder) lt(x, y *node) *node { return b.not(b.le(y, x)) }

// ascending states that each of xs is at most the next.
func (b *builder) ascending(xs ...*node) *node {
	steps := make([]*node, len(xs)-1)
	for i := range steps {
		steps[i] = b.le(xs[i], xs[i+1])
	}
	return b.and(steps...)
}

// defineDivision states Go's rule: unless y is 0, x = y·(x/y) + x%y, where x%y
// is nearer to 0 than y is and has the sign of x.
func (q *question) defineDivision(x, y *node) {
	zero, rest := q.number(0), q.rem(x, y)
	q.assume(q.or(q.eq(y, zero), q.and(
		q.eq(x, q.add(q.mul(y, q.quo(x, y)), rest)),
		q.implies(q.le(zero, x), q.and(q.le(zero, rest), q.lt(rest, q.abs(y)))),
		q.implies(q.le(x, zero), q.and(q.le(rest, zero), q.lt(q.neg(q.abs(y)), rest))),
	)))
}

// defineString places a literal among the others, in Go's order.
func (q *question) defineString(s *node) {
	for _, other := range q.seen[opString] {
		switch {
		case other.text < s.text:
			q.assume(q.lt(other, s))
		case other.text > s.text:
			q.assume(q.lt(s, other))
		}
	}
}

// defineComparison states that no string is less than "".
func (q *question) defineComparison(n *node) {
	if n.first == q.text {
		least := q.plain(opString, q.text)
		q.assume(q.and(q.le(least, n.args[0]), q.le(least, n.args[1])))
	}
}
