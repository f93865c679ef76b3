package term

import "math/big"

// OverflowsAsConstant reports whether e is a constant that its type cannot hold.
// A contract may have one, but Go compiles none, even on a path that is never taken.
func (e *Expr) OverflowsAsConstant() bool {
	n := e.ConstantValue()
	return n != nil && !e.Type.Holds(n)
}

// ConstantValue is nil unless Go would work out the integer e as it compiles.
func (e *Expr) ConstantValue() *big.Int {
	var fold func(z, x, y *big.Int) *big.Int
	switch e.Op {
	case OpInt:
		return e.Int
	case OpNeg:
		return Binary(OpSub, Number(e.Type, 0), e.Args[0]).ConstantValue()
	case OpAdd:
		fold = (*big.Int).Add
	case OpSub:
		fold = (*big.Int).Sub
	case OpMul:
		fold = (*big.Int).Mul
	default:
		return nil
	}
	if x := e.Args[0].ConstantValue(); x != nil {
		if y := e.Args[1].ConstantValue(); y != nil {
			return fold(new(big.Int), x, y)
		}
	}
	return nil
}
