package examples

import (
	"math"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// large bounds the operands that cannot overflow a Value when added.
const large = 1 << 61

// limits is the range of an integer type, as far as a Value reaches.
func limits(t *term.Type) (lo, hi Value) {
	switch {
	case t.Unsigned && t.Bits == 64:
		return 0, math.MaxInt64
	case t.Unsigned:
		return 0, 1<<t.Bits - 1
	}
	return -1 << (t.Bits - 1), 1<<(t.Bits-1) - 1
}

func abs(v Value) Value { return max(v, -v) }

// wrap gives the value of e, whose exact value v does not fit its type. Only a refutation goes on from there.
func (m *Machine) wrap(e *term.Expr, v Value) Value {
	switch spare := 64 - e.Type.Bits; {
	case !m.refuting:
		return m.fail(e, "wraps around")
	case spare == 0:
		return m.giveUp()
	case e.Type.Unsigned:
		return Value(uint64(v) << spare >> spare)
	default:
		return v << spare >> spare
	}
}

func (s *scope) arithmetic(e *term.Expr) code {
	if e.Type.Kind != term.KindInt {
		return s.compile(e.Args[0]) // a conversion that only renames
	}
	m := s.m
	lo, hi := limits(e.Type)
	fit := func(v Value) Value {
		if !s.exact && (v < lo || v > hi) {
			return m.wrap(e, v)
		}
		return v
	}
	switch e.Op {
	case term.OpConvert:
		return s.unary(e, fit)
	case term.OpNeg:
		return s.unary(e, func(a Value) Value { return fit(-a) })
	case term.OpAbs:
		return s.unary(e, abs)
	}
	op := e.Op
	return s.binary(e, func(a, b Value) Value {
		switch {
		case abs(a) > large || abs(b) > large || op == term.OpMul && a != 0 && abs(b) > large/abs(a):
			return m.giveUp()
		case op == term.OpAdd:
			return fit(a + b)
		case op == term.OpSub:
			return fit(a - b)
		case op == term.OpMul:
			return fit(a * b)
		case b == 0:
			return m.fail(e, "divides by zero")
		case op == term.OpQuo:
			return fit(a / b)
		}
		return a % b
	})
}
