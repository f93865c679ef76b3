package check

import (
	"math/big"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// overflowsAsConstant reports whether e is a constant that its type cannot hold.
// A contract may have one, but Go compiles none, even on a path that is never taken.
func overflowsAsConstant(e *term.Expr) bool {
	n := constantValue(e)
	if n == nil {
		return false
	}
	least, greatest := e.Type.Limits()
	return n.Cmp(least) < 0 || n.Cmp(greatest) > 0
}

// constantValue is nil unless Go would work out the integer e as it compiles.
func constantValue(e *term.Expr) *big.Int {
	var fold func(z, x, y *big.Int) *big.Int
	switch e.Op {
	case term.OpInt:
		return e.Int
	case term.OpNeg:
		return constantValue(term.Binary(term.OpSub, term.Number(e.Type, 0), e.Args[0]))
	case term.OpAdd:
		fold = (*big.Int).Add
	case term.OpSub:
		fold = (*big.Int).Sub
	case term.OpMul:
		fold = (*big.Int).Mul
	default:
		return nil
	}
	if x := constantValue(e.Args[0]); x != nil {
		if y := constantValue(e.Args[1]); y != nil {
			return fold(new(big.Int), x, y)
		}
	}
	return nil
}
