package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// longest bounds the collections that an evaluation may build.
const longest = 1 << 12

// collection compiles the operations on collections.
func (s *scope) collection(e *term.Expr) code {
	m := s.m
	switch e.Op {
	case term.OpLen:
		return s.unary(e, func(c Value) Value { return Value(len(m.Elements(c))) })
	case term.OpIndex:
		return s.binary(e, func(c, i Value) Value {
			if es := m.Elements(c); 0 <= i && int(i) < len(es) {
				return es[i]
			}
			return m.fail(e, "indexes out of range")
		})
	case term.OpSlice:
		return s.variadic(e.Args, func(v []Value) Value {
			if es := m.Elements(v[0]); 0 <= v[1] && v[1] <= v[2] && int(v[2]) <= len(es) {
				return m.Row(es[v[1]:v[2]]...)
			} else if v[1] >= 0 && v[1] <= v[2] && m.refuting && !s.exact && !s.isGiven(e.Args[0]) {
				return m.giveUp() // it may be within the capacity, which values do not have
			}
			return m.fail(e, "slices out of range")
		})
	case term.OpAppend, term.OpAppendAll, term.OpGather:
		return s.gather(e)
	case term.OpMakeSlice, term.OpStore:
		return s.update(e)
	case term.OpAll, term.OpExists, term.OpWhere:
		return s.quantifier(e)
	case term.OpContains:
		return s.binary(e, func(c, x Value) Value { return truth(slices.Contains(m.Elements(c), x)) })
	case term.OpCount:
		return s.binary(e, func(c, x Value) (n Value) {
			for _, element := range m.Elements(c) {
				n += truth(element == x)
			}
			return n
		})
	case term.OpUnion:
		return s.binary(e, func(a, b Value) Value { return m.collect(term.KindSet, slices.Concat(m.Items(a), m.Items(b))) })
	case term.OpIntersect, term.OpMinus:
		return s.binary(e, func(a, b Value) Value {
			return m.Row(slices.DeleteFunc(slices.Clone(m.Items(a)), func(x Value) bool {
				return slices.Contains(m.Items(b), x) == (e.Op == term.OpMinus)
			})...)
		})
	}
	return s.whole(e)
}

// isGiven reports whether e is a parameter of the function that is being refuted, in its outermost call.
func (s *scope) isGiven(e *term.Expr) bool {
	return e.Op == term.OpVar && s.slots[e.Var] < s.params && s.m.depth == 1
}

// whole compiles the forms that look at one whole collection.
func (s *scope) whole(e *term.Expr) code {
	m := s.m
	switch e.Op {
	case term.OpPreorder:
		return s.unary(e, func(c Value) Value { return m.Row(m.traverse(nil, c, true)...) })
	case term.OpReversed, term.OpIndices:
		return s.unary(e, func(c Value) Value {
			var buf [32]Value
			out, es := buf[:0], m.Elements(c)
			for i := range es {
				if e.Op == term.OpIndices {
					out = append(out, Value(i))
				} else {
					out = append(out, es[len(es)-1-i])
				}
			}
			return m.Row(out...)
		})
	case term.OpDistinct:
		return s.unary(e, func(c Value) Value {
			es := m.Elements(c)
			for i, x := range es {
				if slices.Contains(es[:i], x) {
					return 0
				}
			}
			return True
		})
	case term.OpSorted, term.OpIncreasing:
		order := m.Order(e.Args[0].Type.Elem())
		return s.unary(e, func(c Value) Value {
			es := m.Elements(c)
			for i := 1; i < len(es); i++ {
				if step := order(es[i-1], es[i]); step > 0 || step == 0 && e.Op == term.OpIncreasing {
					return 0
				}
			}
			return True
		})
	}
	return s.unknown()
}

func (s *scope) gather(e *term.Expr) code {
	m, single := s.m, make([]bool, len(e.Args))
	for i, a := range e.Args {
		single[i] = e.Op == term.OpGather && (a.Type == e.Type.Elem() || !a.Type.IsCollection()) || e.Op == term.OpAppend && i > 0
	}
	return s.variadic(e.Args, func(parts []Value) Value {
		var buf [48]Value
		out := buf[:0]
		for i, part := range parts {
			if single[i] {
				out = append(out, part)
			} else {
				out = append(out, m.Elements(part)...)
			}
		}
		if m.fuel -= len(out) / 16; len(out) > longest {
			return m.giveUp()
		}
		return m.collect(e.Type.Kind, out)
	})
}

func (s *scope) update(e *term.Expr) code {
	m := s.m
	if e.Op == term.OpMakeSlice {
		zero := m.zero(e.Type.Elem())
		return s.binary(e, func(n, capacity Value) Value {
			switch {
			case n < 0 || n > capacity:
				return m.fail(e, "makes a slice of an impossible length")
			case n > longest || n > 0 && zero == Undefined:
				return m.giveUp()
			}
			return m.Row(slices.Repeat([]Value{zero}, int(n))...)
		})
	}
	return s.variadic(e.Args, func(v []Value) Value {
		es := slices.Clone(m.Items(v[0]))
		if v[1] < 0 || int(v[1]) >= len(es) {
			return m.fail(e, "indexes out of range")
		}
		es[v[1]], m.fuel = v[2], m.fuel-len(es)/16
		return m.Row(es...)
	})
}

func (s *scope) quantifier(e *term.Expr) code {
	m, over := s.m, s.compile(e.Args[0])
	slot := s.declare(e.Vars...)[0]
	test, op := s.compile(e.Args[1]), e.Op
	return func(env []Value) Value {
		c := over(env)
		if c == Undefined {
			return Undefined
		}
		var buf [16]Value
		kept, elements := buf[:0], m.Elements(c)
		if m.fuel -= len(elements) / 16; m.fuel < 0 {
			return m.giveUp()
		}
		for _, x := range elements {
			env[slot] = x
			switch holds := test(env); {
			case holds == Undefined, op == term.OpAll && holds != True, op == term.OpExists && holds == True:
				return holds
			case op == term.OpWhere && holds == True:
				kept = append(kept, x)
			}
		}
		if op == term.OpWhere {
			return m.Row(kept...)
		}
		return truth(op == term.OpAll)
	}
}
