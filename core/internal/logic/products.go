package logic

import (
	"math/big"
	"slices"
)

// Z3's own nonlinear arithmetic may run for minutes whatever its step limit, so a
// product is an uninterpreted function here, with one axiom: the rule of signs.
// Applied to a difference and multiplied out, it scales an equation or an
// inequality: from x-2q >= 0 and y >= 0 it gives xy >= 2qy.

// maxScalings bounds the uses of the rule of signs in one step.
const maxScalings = 300

// signs adds that x·y has the sign that x and y give it.
func (q *question) signs(x, y *node) {
	key := [2]*node{x, y}
	if q.scaled[key] || q.scalings >= maxScalings {
		return
	}
	q.scaled[key] = true
	q.scalings++
	zero, product := q.number(0), q.mul(x, y)
	up := func(n *node) *node { return q.le(zero, n) }
	down := func(n *node) *node { return q.le(n, zero) }
	q.mention(product)
	q.record(q.implies(q.or(q.and(up(x), up(y)), q.and(down(x), down(y))), up(product)))
	q.record(q.implies(q.or(q.and(up(x), down(y)), q.and(down(x), up(y))), down(product)))
}

// signsAround applies the rule to x+k and y, for each k from lo to hi.
func (q *question) signsAround(x, y *node, lo, hi int64) {
	for k := lo; k <= hi && q.scalings < maxScalings; k++ {
		q.signs(q.offset(x, k), y)
	}
}

// scaleProducts applies the rule of signs around the products so far.
func (q *question) scaleProducts() {
	q.scalings = 0
	var factors []*node
	cofactors := map[*node][]*node{}
	pair := func(v, c *node) {
		if cofactors[v] == nil {
			factors = append(factors, v)
		}
		if !slices.Contains(cofactors[v], c) {
			cofactors[v] = append(cofactors[v], c)
			q.signsAround(c, v, -1, 1)
			if c.op == opQuo { // as in a ring, where a position wraps once at most
				q.signs(q.offset(c, -2), v)
			}
		}
	}
	for _, product := range q.seen[opProduct] {
		q.commute(product)
		for _, written := range q.written[product] {
			q.signs(written[0], written[1])
		}
		for i, v := range product.args {
			c := q.without(product, i)
			pair(v, c)
			if degree(c) == 2 {
				pair(c, v)
			}
		}
	}
	q.scaleMultiples()
	var comparisons []comparison
	for _, atom := range slices.Concat(q.seen[opEq], q.seen[opLe]) {
		if atom.first == q.integer && len(factors) > 0 {
			for _, difference := range q.branches(q.sub(atom.args[0], atom.args[1])) {
				comparisons = append(comparisons, comparison{atom.op, difference})
			}
		}
	}
	for _, v := range factors {
		square := q.mul(v, v)
		for _, c := range comparisons {
			q.boundRoot(c, v, square)
			q.scaleComparison(c, v, cofactors[v])
		}
	}
	for _, v := range factors {
		for i, c := range cofactors[v] {
			if c.op == opIte {
				q.signs(q.sub(c, c.args[1]), v)
				q.signs(q.sub(c, c.args[2]), v)
			}
			for _, other := range cofactors[v][:i] {
				q.signsAround(q.sub(c, other), v, -2, 2)
			}
		}
	}
}

// commute lets congruence match the factors of a short product in any order.
func (q *question) commute(product *node) {
	n := len(product.args)
	for turn := range n {
		if n > 3 {
			break
		}
		turned := slices.Concat(product.args[turn:], product.args[:turn])
		q.record(q.and(q.eq(product, q.plain(opProduct, q.integer, turned...)), q.eq(product, q.plain(opProduct, q.integer, reversed(turned)...))))
	}
}

// branches lists the sum x, and what it is on each branch of its first conditional term, such as an abs or a type switch.
func (b *builder) branches(x *node) []*node {
	l := linearOf(x)
	i := slices.IndexFunc(l.terms, func(t *node) bool { return t.op == opIte })
	if i < 0 {
		return []*node{x}
	}
	on := func(branch *node) *node { return b.total(l.plus(l.weights[i], linearOf(b.sub(branch, l.terms[i])))) }
	sums, rest := []*node{x}, l.terms[i]
	for ; rest.op == opIte; rest = rest.args[2] {
		sums = append(sums, on(rest.args[1]))
	}
	return append(sums, on(rest))
}

// scaleMultiples compares each quotient x/y with the multiple of y that x seems to be near.
func (q *question) scaleMultiples() {
	for _, quotient := range q.seen[opQuo] {
		x, y := quotient.args[0], quotient.args[1]
		if y.op == opSum {
			continue
		}
		multiples := []*node{q.multiple(x, y)}
		for _, other := range q.seen[opQuo] { // x = z·(x/z) + x%z, so what divides the last two divides x
			if z := other.args[1]; other.args[0] == x && z != y && q.visited[q.quo(z, y)] != 0 {
				q.signs(q.sub(z, q.mul(y, q.quo(z, y))), other)
				multiples = append(multiples, q.add(q.mul(q.quo(z, y), other), q.quo(q.rem(x, z), y)))
			}
		}
		for _, k := range multiples {
			if k != q.number(0) {
				q.signsAround(q.sub(quotient, k), y, -2, 2)
			}
		}
	}
}

// multiple guesses a k such that x is near k·y. It only picks terms.
func (b *builder) multiple(x, y *node) *node {
	l, k := linearOf(x), linear{constant: bigZero}
	for i, t := range l.terms {
		switch at := slices.Index(t.args, y); {
		case t == y:
			k = k.plus(l.weights[i], linearOf(b.number(1)))
		case t.op == opProduct && at >= 0:
			k = k.plus(l.weights[i], linearOf(b.without(t, at)))
		case t.op == opRem && at == 1:
			k = k.plus(l.weights[i], linearOf(b.sub(b.multiple(t.args[0], y), b.quo(t.args[0], y))))
		}
	}
	return b.total(k)
}

// without returns product with its factor i left out.
func (b *builder) without(product *node, i int) *node {
	rest := slices.Delete(slices.Clone(product.args), i, i+1)
	if len(rest) == 1 {
		return rest[0]
	}
	return b.plain(opProduct, b.integer, rest...)
}

func degree(n *node) int {
	if n.op == opProduct {
		return len(n.args)
	}
	return 1
}

// comparison says that difference is 0, or at most 0.
type comparison struct {
	op         op
	difference *node
}

// boundRoot lets a bound on v·v be a bound on v, near its square root.
func (q *question) boundRoot(c comparison, v, square *node) {
	l := linearOf(c.difference)
	if i := slices.Index(l.terms, square); i >= 0 && l.constant.Sign() != 0 {
		root := new(big.Int).Quo(l.constant, l.weights[i])
		root.Sqrt(root.Abs(root))
		for _, r := range []*node{q.bigNumber(root), q.offset(q.bigNumber(root), 1)} {
			q.signs(q.sub(v, r), q.sub(v, r))
			q.signs(q.sub(v, r), q.add(v, r))
		}
	}
}

// scaleComparison multiplies a comparison, and its negation, by v, if it speaks of what v multiplies.
func (q *question) scaleComparison(c comparison, v *node, cofactors []*node) {
	difference, l := c.difference, linearOf(c.difference)
	shared, highest := 0, 0
	for _, t := range l.terms {
		highest = max(highest, degree(t))
		if slices.Contains(cofactors, t) {
			shared = max(shared, degree(t))
		}
	}
	if shared == 0 || shared < highest {
		return
	}
	switch {
	case c.op == opLe:
		q.signsAround(difference, v, -1, 0)
	case len(l.terms) == 1: // it is below or above a constant
		q.signsAround(difference, v, -1, 1)
	default:
		q.signs(difference, v)
	}
}

// multiply is mul for a product that a formula spells out, whose factors are worth remembering.
func (b *builder) multiply(x, y *node) *node {
	product := b.mul(x, y)
	if terms := linearOf(product).terms; len(terms) > 1 && !x.isNumber() && !y.isNumber() {
		if newest := terms[len(terms)-1]; !slices.Contains(b.written[newest], [2]*node{x, y}) {
			b.written[newest] = append(b.written[newest], [2]*node{x, y})
		}
	}
	return product
}
