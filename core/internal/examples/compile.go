package examples

import (
	"math"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// code evaluates an expression, given the values of the variables in its scope.
type code func(env []Value) Value

// scope gives each variable of a program its place in the environment.
type scope struct {
	m      *Machine
	slots  map[*term.Var]int
	loops  map[*term.Var][]int
	params int  // how many of the first slots hold parameters
	exact  bool // arithmetic ignores the ranges of types
}

func (m *Machine) newScope(params []*term.Var, exact bool) *scope {
	s := &scope{m: m, slots: map[*term.Var]int{}, params: len(params), exact: exact}
	s.declare(params...)
	return s
}

func (s *scope) declare(vars ...*term.Var) []int {
	slots := make([]int, len(vars))
	for i, v := range vars {
		if _, ok := s.slots[v]; !ok {
			s.slots[v] = len(s.slots)
		}
		slots[i] = s.slots[v]
	}
	return slots
}

func constant(v Value) code { return func([]Value) Value { return v } }

func (s *scope) unknown() code { return func([]Value) Value { return s.m.giveUp() } }

func (s *scope) unary(e *term.Expr, f func(a Value) Value) code {
	first := s.compile(e.Args[0])
	return func(env []Value) Value {
		if a := first(env); a != Undefined {
			return f(a)
		}
		return Undefined
	}
}

func (s *scope) binary(e *term.Expr, f func(a, b Value) Value) code {
	first, second := s.compile(e.Args[0]), s.compile(e.Args[1])
	return func(env []Value) Value {
		if a := first(env); a != Undefined {
			if b := second(env); b != Undefined {
				return f(a, b)
			}
		}
		return Undefined
	}
}

// variadic evaluates args onto the machine's stack, where f may read them until it returns.
func (s *scope) variadic(args []*term.Expr, f func([]Value) Value) code {
	m, codes := s.m, make([]code, len(args))
	for i, a := range args {
		codes[i] = s.compile(a)
	}
	return func(env []Value) Value {
		base := len(m.stack)
		if base+len(codes) > stackSize {
			return m.giveUp()
		}
		m.stack = m.stack[:base+len(codes)]
		values, v := m.stack[base:], Value(0)
		for i := 0; i < len(codes) && v != Undefined; i++ {
			v = codes[i](env)
			values[i] = v
		}
		if v != Undefined {
			v = f(values)
		}
		m.stack = m.stack[:base]
		return v
	}
}

func (s *scope) compile(e *term.Expr) code {
	m := s.m
	switch e.Op {
	case term.OpVar:
		slot := s.declare(e.Var)[0]
		return func(env []Value) Value { return env[slot] }
	case term.OpInt:
		if !e.Int.IsInt64() || e.Int.Int64() < -math.MaxInt64+2 {
			return s.unknown()
		}
		return constant(Value(e.Int.Int64()))
	case term.OpBool:
		return constant(Value(e.Index))
	case term.OpString:
		return constant(m.text(e.Text))
	case term.OpZero:
		if zero := m.zero(e.Type); zero != Undefined {
			return constant(zero)
		}
		return s.unknown()
	case term.OpNot:
		return s.unary(e, func(a Value) Value { return True - a })
	case term.OpAnd:
		return s.choice(e.Args[0], e.Args[1], term.Truth(false))
	case term.OpOr:
		return s.choice(e.Args[0], term.Truth(true), e.Args[1])
	case term.OpImplies:
		return s.choice(e.Args[0], e.Args[1], term.Truth(true))
	case term.OpIf:
		return s.choice(e.Args[0], e.Args[1], e.Args[2])
	case term.OpEq:
		return s.equality(e)
	case term.OpLt, term.OpLe, term.OpMin, term.OpMax:
		return s.comparison(e)
	case term.OpNeg, term.OpAbs, term.OpConvert, term.OpAdd, term.OpSub, term.OpMul, term.OpQuo, term.OpRem:
		return s.arithmetic(e)
	case term.OpField, term.OpMake, term.OpTuple, term.OpWrap, term.OpIs, term.OpAs:
		return s.record(e)
	case term.OpCall:
		return s.call(e)
	case term.OpApply:
		t := e.Args[0].Type.Underlying()
		return s.variadic(e.Args, func(v []Value) Value { return m.apply(t, v[0], v[1:]) })
	case term.OpLambda:
		return s.lambda(e)
	case term.OpLet:
		return s.let(e)
	case term.OpLoop:
		return s.loop(e)
	case term.OpContinue:
		return s.nextTurn(e)
	case term.OpFail:
		return func([]Value) Value { return m.fail(e, e.Text) }
	case term.OpExtern:
		return s.extern(e)
	case term.OpUnknown:
		return s.unknown()
	}
	return s.collection(e)
}

func (s *scope) choice(cond, then, otherwise *term.Expr) code {
	test, yes, no := s.compile(cond), s.compile(then), s.compile(otherwise)
	return func(env []Value) Value {
		switch test(env) {
		case True:
			return yes(env)
		case 0:
			return no(env)
		}
		return Undefined
	}
}

func (s *scope) equality(e *term.Expr) code {
	t := e.Args[0].Type
	nilTest := t.Kind == term.KindPointer && (e.Args[0].Op == term.OpZero || e.Args[1].Op == term.OpZero)
	if !s.exact && !t.IsComparable() && !nilTest {
		return s.unknown() // Go compares addresses here, which values do not have
	}
	return s.binary(e, func(a, b Value) Value { return truth(a == b) })
}

func (s *scope) comparison(e *term.Expr) code {
	order := s.m.Order(e.Args[0].Type)
	switch e.Op {
	case term.OpLt:
		return s.binary(e, func(a, b Value) Value { return truth(order(a, b) < 0) })
	case term.OpLe:
		return s.binary(e, func(a, b Value) Value { return truth(order(a, b) <= 0) })
	}
	return s.binary(e, func(a, b Value) Value {
		if (order(a, b) <= 0) == (e.Op == term.OpMin) {
			return a
		}
		return b
	})
}

func (s *scope) record(e *term.Expr) code {
	m := s.m
	switch e.Op {
	case term.OpField:
		return s.unary(e, func(a Value) Value {
			if a == 0 {
				return m.fail(e, "reads a field of nil")
			}
			return m.Items(a)[e.Index]
		})
	case term.OpMake:
		tag := m.tagOf(e.Type)
		return s.variadic(e.Args, func(v []Value) Value { return m.limited(e.Type, m.intern(tag, v)) })
	case term.OpWrap:
		index := slices.Index(e.Type.Cases(), e.Args[0].Type)
		if index < 0 {
			return s.unknown()
		}
		return s.unary(e, func(a Value) Value { return m.limited(e.Type, m.Row(Value(index), a)) })
	case term.OpIs:
		index := Value(slices.Index(e.Args[0].Type.Cases(), e.Case))
		return s.unary(e, func(a Value) Value { return truth(m.Items(a)[0] == index) })
	case term.OpAs:
		index := Value(slices.Index(e.Args[0].Type.Cases(), e.Type))
		return s.unary(e, func(a Value) Value {
			if m.Items(a)[0] != index {
				return m.fail(e, "fails a type assertion")
			}
			return m.Items(a)[1]
		})
	}
	return s.variadic(e.Args, func(v []Value) Value { return m.Row(v...) })
}

func (s *scope) call(e *term.Expr) code {
	if e.Func.Invalid != nil {
		return s.unknown()
	}
	var callee *Function // found on first use, as functions may be recursive
	return s.variadic(e.Args, func(args []Value) Value {
		if callee == nil {
			callee = s.m.Function(e.Func, e.TypeArgs)
		}
		switch callee.admission(args) {
		case True:
			return callee.Run(args)
		case 0:
			return s.m.fail(e, "calls "+e.Func.FullName()+" against its requires")
		}
		return s.m.giveUp()
	})
}

func (s *scope) let(e *term.Expr) code {
	value := s.compile(e.Args[0])
	slots := s.declare(e.Vars...)
	body := s.compile(e.Args[1])
	return func(env []Value) Value {
		v := value(env)
		switch {
		case v == Undefined:
			return Undefined
		case len(slots) == 1:
			env[slots[0]] = v
		default:
			for i, slot := range slots {
				env[slot] = s.m.Items(v)[i]
			}
		}
		return body(env)
	}
}

// again is the value of an OpContinue.
const again Value = math.MinInt64 + 1

func (s *scope) loop(e *term.Expr) code {
	m, n := s.m, len(e.Vars)
	if s.loops == nil {
		s.loops = map[*term.Var][]int{}
	}
	s.loops[e.Var] = s.declare(e.Vars...)
	enter := s.nextTurn(&term.Expr{Var: e.Var, Args: e.Args[:n]})
	body := s.compile(e.Args[n])
	return func(env []Value) Value {
		v := enter(env)
		for v == again && m.label == e.Var {
			if m.fuel--; m.fuel < 0 {
				return m.giveUp()
			}
			m.work++
			v = body(env)
		}
		return v
	}
}

func (s *scope) nextTurn(e *term.Expr) code {
	m, slots := s.m, s.loops[e.Var]
	next := s.variadic(e.Args, func(v []Value) Value { return m.Row(v...) })
	return func(env []Value) Value {
		row := next(env)
		if row == Undefined {
			return Undefined
		}
		for i, v := range m.Items(row) {
			env[slots[i]] = v
		}
		m.label = e.Var
		return again
	}
}
