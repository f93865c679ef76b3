// Package facts settles easy conditions from what is known on a path, without a
// solver. Like a proof, it takes arithmetic as exact and floats as never NaN.
package facts

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// chainLength is how many known inequalities may be added up to prove another.
const chainLength = 3

// Known is a set of conditions that hold. The zero value knows nothing.
type Known struct {
	conditions []*term.Expr // each in canonical form
	limits     []Linear     // each at most zero
}

// Negate returns the opposite of cond, with ! pushed through && and ||.
func Negate(cond *term.Expr) *term.Expr {
	switch cond.Op {
	case term.OpAnd:
		return term.Or(Negate(cond.Args[0]), Negate(cond.Args[1]))
	case term.OpOr:
		return term.And(Negate(cond.Args[0]), Negate(cond.Args[1]))
	}
	return term.Not(cond)
}

// Canonical spells a negated < or <= as the opposite comparison.
func Canonical(cond *term.Expr) *term.Expr {
	if cond.Op != term.OpNot {
		return cond
	}
	switch inner := cond.Args[0]; inner.Op {
	case term.OpLt:
		return term.Le(inner.Args[1], inner.Args[0])
	case term.OpLe:
		return term.Lt(inner.Args[1], inner.Args[0])
	case term.OpAnd, term.OpOr:
		return Negate(inner)
	}
	return cond
}

// With returns what is known once conds hold too.
func (k Known) With(conds ...*term.Expr) Known {
	for _, cond := range conds {
		cond = Canonical(cond)
		if cond.Op == term.OpAnd {
			k = k.With(cond.Args...)
			continue
		}
		k.limits = append(slices.Clip(k.limits), k.limitsOf(cond)...)
		k.conditions = append(slices.Clip(k.conditions), cond)
	}
	return k
}

func (k Known) limitsOf(cond *term.Expr) []Linear {
	if limit, ok := Limit(cond); ok {
		return []Linear{limit}
	}
	if compares(cond, term.OpEq) {
		return []Linear{Difference(cond.Args[0], cond.Args[1]), Difference(cond.Args[1], cond.Args[0])}
	}
	if limit, ok := Limit(k.Sharpen(cond)); ok {
		return []Linear{limit}
	}
	return nil
}

func compares(cond *term.Expr, ops ...term.Op) bool {
	return slices.Contains(ops, cond.Op) && cond.Args[0].Type.Kind == term.KindInt
}

// Limit returns the sum that is at most zero just when the integer inequality cond holds.
func Limit(cond *term.Expr) (Linear, bool) {
	cond = Canonical(cond)
	if !compares(cond, term.OpLt, term.OpLe) {
		return Linear{}, false
	}
	limit := Difference(cond.Args[0], cond.Args[1])
	if cond.Op == term.OpLt {
		limit.Const++
	}
	return limit, true
}

// Sharpen turns a != b into a < b or a > b, if the other is known to be impossible.
func (k Known) Sharpen(cond *term.Expr) *term.Expr {
	if cond.Op != term.OpNot || !compares(cond.Args[0], term.OpEq) {
		return cond
	}
	a, b := cond.Args[0].Args[0], cond.Args[0].Args[1]
	switch {
	case k.Proves(term.Le(a, b)):
		return term.Lt(a, b)
	case k.Proves(term.Le(b, a)):
		return term.Not(term.Le(a, b))
	}
	return cond
}

// Refutes reports whether cond is known to be false.
func (k Known) Refutes(cond *term.Expr) bool { return k.Proves(Negate(cond)) }

// Proves reports whether cond is known to be true.
func (k Known) Proves(cond *term.Expr) bool {
	cond = Canonical(cond)
	if cond.IsBool(true) || k.lists(cond) {
		return true
	}
	if limit, ok := Limit(cond); ok {
		return k.atMostZero(limit, chainLength)
	}
	switch cond.Op {
	case term.OpAnd:
		return k.Proves(cond.Args[0]) && k.Proves(cond.Args[1])
	case term.OpOr:
		return k.Proves(cond.Args[0]) || k.Proves(cond.Args[1])
	case term.OpLe:
		return k.lists(term.Lt(cond.Args[0], cond.Args[1])) || k.equal(cond.Args[0], cond.Args[1])
	case term.OpEq:
		return k.equal(cond.Args[0], cond.Args[1])
	case term.OpIs:
		return !slices.ContainsFunc(cond.Args[0].Type.Cases(), func(other *term.Type) bool {
			return other != cond.Case && !k.lists(term.Not(term.Is(cond.Args[0], other)))
		})
	case term.OpNot:
		return k.excludes(cond.Args[0])
	}
	return false
}

func (k Known) lists(cond *term.Expr) bool {
	return slices.ContainsFunc(k.conditions, func(c *term.Expr) bool { return term.Equal(c, cond) })
}

func (k Known) equal(a, b *term.Expr) bool {
	switch {
	case term.Equal(a, b) || k.lists(term.Eq(a, b)) || k.lists(term.Eq(b, a)):
		return true
	case a.Type.Kind == term.KindInt:
		return k.Proves(term.Le(a, b)) && k.Proves(term.Le(b, a))
	case a.Type.Kind == term.KindBool:
		return k.Proves(a) && k.Proves(b) || k.Refutes(a) && k.Refutes(b)
	}
	return false
}

// excludes reports whether an equation or a case test is known to fail.
func (k Known) excludes(cond *term.Expr) bool {
	switch cond.Op {
	case term.OpEq:
		a, b := cond.Args[0], cond.Args[1]
		return a.Op == term.OpMake && b.Op == term.OpZero && a.Type.Kind == term.KindPointer ||
			k.lists(term.Not(term.Eq(b, a))) || k.Proves(term.Lt(a, b)) || k.Proves(term.Lt(b, a))
	case term.OpIs:
		return slices.ContainsFunc(cond.Args[0].Type.Cases(), func(other *term.Type) bool {
			return other != cond.Case && k.lists(term.Is(cond.Args[0], other))
		})
	}
	return false
}

// atMostZero cancels the first atom that could make l positive against a known limit.
func (k Known) atMostZero(l Linear, depth int) bool {
	open := slices.IndexFunc(l.Terms, func(m Multiple) bool { return m.Factor > 0 || !k.neverNegative(m.Atom, depth) })
	if open < 0 && l.Const <= 0 {
		return true
	}
	if depth == 0 {
		return false
	}
	targets := l.Terms
	if open >= 0 {
		targets = l.Terms[open : open+1]
	}
	return slices.ContainsFunc(k.limits, func(limit Linear) bool {
		cancels := slices.ContainsFunc(targets, func(m Multiple) bool { return m.Factor*limit.Factor(m.Atom) > 0 })
		return cancels && k.atMostZero(l.Add(-1, limit), depth-1)
	})
}

func (k Known) neverNegative(atom *term.Expr, depth int) bool {
	if atom.Op == term.OpQuo && atom.Args[1].Op == term.OpInt && atom.Args[1].Int.Sign() > 0 {
		return k.atMostZero(Linear{}.Add(-1, LinearOf(atom.Args[0])), depth)
	}
	// Arithmetic in a refinement is exact, so only a stored value is sure to be within its type.
	stored := atom.Op == term.OpVar || atom.Op == term.OpField || atom.Op == term.OpIndex
	return atom.Op == term.OpLen || atom.Type.Unsigned && stored
}

// Harmless reports whether e takes constant time and cannot panic, so that it
// may be evaluated where the proved body would not have.
func (k Known) Harmless(e *term.Expr) bool {
	switch e.Op {
	case term.OpAnd:
		return k.Harmless(e.Args[0]) && k.With(e.Args[0]).Harmless(e.Args[1])
	case term.OpOr:
		return k.Harmless(e.Args[0]) && k.With(Negate(e.Args[0])).Harmless(e.Args[1])
	case term.OpIf:
		return k.Harmless(e.Args[0]) && k.With(e.Args[0]).Harmless(e.Args[1]) && k.With(Negate(e.Args[0])).Harmless(e.Args[2])
	}
	return k.defined(e) && !slices.ContainsFunc(e.Args, func(arg *term.Expr) bool { return !k.Harmless(arg) })
}

// defined reports whether the outermost operation of e succeeds in one step.
func (k Known) defined(e *term.Expr) bool {
	switch e.Op {
	case term.OpVar, term.OpInt, term.OpBool, term.OpString, term.OpZero, term.OpNot, term.OpEq, term.OpLt, term.OpLe,
		term.OpNeg, term.OpAdd, term.OpSub, term.OpMul, term.OpMin, term.OpMax, term.OpConvert,
		term.OpMake, term.OpTuple, term.OpWrap, term.OpIs, term.OpLen:
		return true
	case term.OpApply:
		return e.Args[0].Op == term.OpVar // a field may be nil where the body does not call it
	case term.OpQuo, term.OpRem:
		// Arithmetic that no proof has covered here may wrap to zero.
		return len(e.Args[1].Args) == 0 && k.Refutes(term.Eq(e.Args[1], term.Zero(e.Type)))
	case term.OpAs:
		return k.Proves(term.Is(e.Args[0], e.Type))
	case term.OpField:
		return e.Args[0].Type.Kind == term.KindStruct || k.Refutes(term.IsNil(e.Args[0]))
	case term.OpIndex:
		return k.Proves(term.And(term.Le(term.Zero(term.Int), e.Args[1]), term.Lt(e.Args[1], term.Len(e.Args[0]))))
	}
	return false
}
