package flow

import (
	"math/big"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
)

// reduce applies the identities of the outermost operation of e.
func reduce(e *term.Expr, known facts.Known) *term.Expr {
	if len(e.Args) == 0 {
		return e
	}
	a, b := e.Args[0], e.Args[len(e.Args)-1]
	switch e.Op {
	case term.OpField:
		if a.Op == term.OpMake {
			return a.Args[e.Index]
		}
	case term.OpMake:
		if a.Op == term.OpField && a.Args[0].Type == e.Type && term.Equal(e, e.With(term.FieldsOf(a.Args[0])...)) {
			return a.Args[0]
		}
	case term.OpAdd, term.OpSub, term.OpMul:
		return reduceArithmetic(e)
	case term.OpMin, term.OpMax:
		return reduceExtreme(e, known)
	case term.OpAppendAll:
		return reduceAppendAll(e, known)
	case term.OpConvert:
		if a.Type == e.Type {
			return a
		}
	case term.OpSlice:
		if e.Args[1].IsInt(0) && term.Equal(b, term.Len(a)) {
			return a
		}
	case term.OpEq, term.OpLt, term.OpLe:
		return reduceComparison(e, known)
	}
	return e
}

func reduceArithmetic(e *term.Expr) *term.Expr {
	a, b := e.Args[0], e.Args[1]
	var unit int64
	if e.Op == term.OpMul {
		unit = 1
	}
	switch value := folded(e); {
	case value != nil:
		return value
	case e.Op == term.OpMul && b.Op == term.OpMul && folded(e.With(a, b.Args[0])) != nil:
		return e.With(folded(e.With(a, b.Args[0])), b.Args[1])
	case b.IsInt(unit) && b.Const == "":
		return a
	case a.IsInt(unit) && a.Const == "" && e.Op != term.OpSub:
		return b
	case a.IsInt(0) && a.Const == "" && e.Op == term.OpSub && b.Op != term.OpInt:
		return term.New(term.OpNeg, e.Type, b)
	case e.Op == term.OpAdd && b.Op == term.OpInt && b.Int.Sign() < 0 && b.Const == "" && b.Int.BitLen() < e.Type.Bits:
		return term.Plus(a, b.Int.Int64())
	}
	return e
}

// folded gives the value of a sum, difference or product of two plain numbers if its type holds it, and otherwise nil.
func folded(e *term.Expr) *term.Expr {
	a, b := e.Args[0], e.Args[1]
	if a.Op != term.OpInt || b.Op != term.OpInt || a.Const+b.Const != "" {
		return nil
	}
	n := new(big.Int)
	switch e.Op {
	case term.OpAdd:
		n.Add(a.Int, b.Int)
	case term.OpSub:
		n.Sub(a.Int, b.Int)
	default:
		n.Mul(a.Int, b.Int)
	}
	if n.BitLen() >= e.Type.Bits || e.Type.Unsigned && n.Sign() < 0 {
		return nil
	}
	return term.Number(e.Type, n.Int64())
}

func reduceExtreme(e *term.Expr, known facts.Known) *term.Expr {
	low, high := e.Args[0], e.Args[1]
	if !known.Proves(term.Le(low, high)) {
		low, high = high, low
	}
	switch {
	case !known.Proves(term.Le(low, high)):
		return e
	case e.Op == term.OpMin:
		return low
	}
	return high
}

// reduceAppendAll spells out the appending of a slice that has no element, or one.
func reduceAppendAll(e *term.Expr, known facts.Known) *term.Expr {
	base, more := e.Args[0], e.Args[1]
	switch {
	case more.Op == term.OpZero || known.Proves(term.Eq(term.Len(more), term.Zero(term.Int))):
		return base
	case more.Op == term.OpSlice && facts.Difference(more.Args[2], more.Args[1]).Is(1):
		return term.New(term.OpAppend, e.Type, base, term.At(more.Args[0], more.Args[1]))
	}
	return e
}

func reduceComparison(e *term.Expr, known facts.Known) *term.Expr {
	a, b := e.Args[0], e.Args[1]
	switch {
	case e.Op == term.OpEq && IsLiteral(a) && !IsLiteral(b):
		return reduceComparison(term.Eq(b, a), known)
	case e.Op == term.OpEq && b.Type == term.Bool && b.IsBool(true):
		return a
	case e.Op == term.OpEq && b.Type == term.Bool && b.IsBool(false):
		return facts.Negate(a)
	case e.Op == term.OpEq || known.Proves(e) || known.Refutes(e):
		return e
	}
	// Of what is never negative, "at most 0" and "less than 1" read better as "is 0".
	if (e.Op == term.OpLe && b.IsInt(0) || e.Op == term.OpLt && b.IsInt(1)) && b.Const == "" {
		if zero := term.Zero(a.Type); known.Proves(term.Le(zero, a)) {
			return term.Eq(a, zero)
		}
	}
	return e
}
