package facts

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// maxLiteralBits keeps the sums of literals in a Linear far from overflow.
const maxLiteralBits = 32

// Linear is a constant plus multiples of atoms: the integer terms that are not sums.
type Linear struct {
	Terms []Multiple
	Const int64
}

// Multiple is Factor times Atom. Factor is never zero.
type Multiple struct {
	Factor int64
	Atom   *term.Expr
}

// LinearOf takes the integer expression e apart.
func LinearOf(e *term.Expr) Linear {
	switch {
	case e.Op == term.OpInt && e.Int.BitLen() <= maxLiteralBits:
		return Linear{Const: e.Int.Int64()}
	case e.Op == term.OpAdd:
		return LinearOf(e.Args[0]).Add(1, LinearOf(e.Args[1]))
	case e.Op == term.OpSub:
		return Difference(e.Args[0], e.Args[1])
	case e.Op == term.OpNeg:
		return Linear{}.Add(-1, LinearOf(e.Args[0]))
	}
	return Linear{Terms: []Multiple{{1, e}}}
}

// Difference is a - b.
func Difference(a, b *term.Expr) Linear { return LinearOf(a).Add(-1, LinearOf(b)) }

// Add returns l + factor*other.
func (l Linear) Add(factor int64, other Linear) Linear {
	sum := Linear{Terms: slices.Clone(l.Terms), Const: l.Const + factor*other.Const}
	for _, m := range other.Terms {
		if i := sum.find(m.Atom); i >= 0 {
			sum.Terms[i].Factor += factor * m.Factor
		} else {
			sum.Terms = append(sum.Terms, Multiple{factor * m.Factor, m.Atom})
		}
	}
	sum.Terms = slices.DeleteFunc(sum.Terms, func(m Multiple) bool { return m.Factor == 0 })
	return sum
}

func (l Linear) find(atom *term.Expr) int {
	return slices.IndexFunc(l.Terms, func(m Multiple) bool { return term.Equal(m.Atom, atom) })
}

// Factor says how many times l holds atom.
func (l Linear) Factor(atom *term.Expr) int64 {
	if i := l.find(atom); i >= 0 {
		return l.Terms[i].Factor
	}
	return 0
}

// Is reports whether l is the constant n.
func (l Linear) Is(n int64) bool { return len(l.Terms) == 0 && l.Const == n }

// Sides returns two sums of atoms with positive factors, such that l is added - subtracted + l.Const.
func (l Linear) Sides() (added, subtracted Linear) {
	for _, m := range l.Terms {
		if m.Factor > 0 {
			added.Terms = append(added.Terms, m)
		} else {
			subtracted.Terms = append(subtracted.Terms, Multiple{-m.Factor, m.Atom})
		}
	}
	return added, subtracted
}

// Expr spells l in the type t: what is added, what is subtracted, and then the constant.
func (l Linear) Expr(t *term.Type) *term.Expr {
	added, subtracted := l.Sides()
	var sum *term.Expr
	for _, m := range added.Terms {
		if sum == nil {
			sum = m.expr()
		} else {
			sum = term.Binary(term.OpAdd, sum, m.expr())
		}
	}
	if sum == nil {
		sum, l.Const = term.Number(t, l.Const), 0
	}
	for _, m := range subtracted.Terms {
		if sum.IsInt(0) {
			sum = term.New(term.OpNeg, t, m.expr())
		} else {
			sum = term.Binary(term.OpSub, sum, m.expr())
		}
	}
	if l.Const == 0 {
		return sum
	}
	return term.Plus(sum, l.Const)
}

func (m Multiple) expr() *term.Expr {
	if m.Factor == 1 {
		return m.Atom
	}
	return term.Binary(term.OpMul, term.Number(m.Atom.Type, m.Factor), m.Atom)
}
