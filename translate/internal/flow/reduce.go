package flow

import (
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
)

// reduce applies the identities of the outermost operation of e.
func reduce(e *term.Expr, known facts.Known) *term.Expr {
	if len(e.Args) == 0 {
		return e
	}
	if plain := reduceConversion(e, known); plain != nil {
		return plain
	}
	a, b := e.Args[0], e.Args[len(e.Args)-1]
	switch e.Op {
	case term.OpNeg:
		if a.Op == term.OpSub && a.ConstantValue() == nil {
			return a.With(a.Args[1], a.Args[0])
		}
	case term.OpField:
		if a.Op == term.OpMake {
			return a.Args[e.Index]
		}
	case term.OpMake:
		e = withKeptFields(e, known)
		if a = e.Args[0]; a.Op == term.OpField && a.Args[0].Type == e.Type && term.Equal(e, e.With(term.FieldsOf(a.Args[0])...)) {
			return a.Args[0]
		}
	case term.OpAdd, term.OpSub, term.OpMul:
		return reduceArithmetic(e)
	case term.OpMin, term.OpMax:
		return reduceExtreme(e, known)
	case term.OpAppendAll:
		return reduceAppendAll(e, known)
	case term.OpSlice:
		if e.Args[1].IsInt(0) && term.Equal(b, term.Len(a)) {
			return a
		}
	case term.OpEq, term.OpLt, term.OpLe:
		return reduceComparison(e, known)
	}
	return e
}

// reduceConversion moves a conversion between slice types to where it may meet another, or drops it.
// It gives nil if e is no such conversion, and no operation on one.
func reduceConversion(e *term.Expr, known facts.Known) *term.Expr {
	a := e.Args[0]
	convert := func(slice *term.Expr) *term.Expr { return reduce(term.New(term.OpConvert, e.Type, slice), known) }
	over := func(op *term.Expr, slice *term.Expr) *term.Expr {
		return reduce(term.New(op.Op, slice.Type, append([]*term.Expr{slice}, op.Args[1:]...)...), known)
	}
	switch {
	case e.Op == term.OpConvert && a.Type == e.Type:
		return a
	case RenamesSlice(e) && RenamesSlice(a):
		return convert(a.Args[0])
	case RenamesSlice(e) && a.Op == term.OpZero:
		return term.Zero(e.Type)
	case RenamesSlice(e) && (a.Op == term.OpAppend || a.Op == term.OpAppendAll):
		return over(a, convert(a.Args[0]))
	case RenamesSlice(a) && (e.Op == term.OpLen || e.Op == term.OpIndex):
		return e.With(append([]*term.Expr{a.Args[0]}, e.Args[1:]...)...)
	case RenamesSlice(a) && e.Op == term.OpSlice:
		return convert(over(e, a.Args[0]))
	case e.Op == term.OpAppendAll && RenamesSlice(e.Args[1]) && e.Args[1].Args[0].Type == e.Type:
		return reduce(e.With(a, e.Args[1].Args[0]), known)
	}
	return nil
}

// RenamesSlice reports whether e converts a slice to another slice type.
func RenamesSlice(e *term.Expr) bool {
	return e.Op == term.OpConvert && e.Type.Kind == term.KindSlice && e.Args[0].Type.Kind == term.KindSlice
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
	case e.Op == term.OpAdd && a.Op == term.OpAdd && folded(e.With(a.Args[1], b)) != nil:
		return reduceArithmetic(e.With(a.Args[0], folded(e.With(a.Args[1], b))))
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
	n := e.ConstantValue()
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
	case a.Op == term.OpSub && b.IsInt(0) && b.Const == "" && a.Args[1].Op != term.OpInt:
		return reduceComparison(e.With(a.Args...), known)
	case b.Op == term.OpSub && a.IsInt(0) && a.Const == "" && b.Args[1].Op != term.OpInt:
		return reduceComparison(e.With(b.Args[1], b.Args[0]), known)
	case e.Op == term.OpLt && a.IsInt(-1) && a.Const == "":
		return term.Le(term.Zero(a.Type), b)
	case e.Op == term.OpLe && b.IsInt(-1) && b.Const == "":
		return term.Lt(a, term.Zero(b.Type))
	case halves(a) && b.IsInt(0) && (e.Op == term.OpLe || e.Op == term.OpEq && known.Proves(term.Le(b, a.Args[0]))):
		return term.Le(a.Args[0], term.Number(a.Type, 1))
	case halves(b) && a.IsInt(0) && e.Op == term.OpLt:
		return term.Not(term.Le(b.Args[0], term.Number(b.Type, 1)))
	case e.Op == term.OpEq || known.Proves(e) || known.Refutes(e):
		return e
	}
	// Of what is never negative, "at most 0" and "less than 1" read better as "is 0".
	if (e.Op == term.OpLe && b.IsInt(0) || e.Op == term.OpLt && b.IsInt(1)) && b.Const == "" {
		if zero := term.Zero(a.Type); known.Proves(term.Le(zero, a)) {
			return reduceComparison(term.Eq(a, zero), known)
		}
	}
	return e
}
