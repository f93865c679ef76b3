package examples

import (
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// The parts of the standard library that the interpreter follows. Others leave a run without a verdict.
var (
	textTests = map[string]func(a, b string) bool{
		"strings.HasPrefix": strings.HasPrefix, "strings.HasSuffix": strings.HasSuffix,
		"strings.Contains": strings.Contains, "strings.EqualFold": strings.EqualFold,
	}
	textMaps = map[string]func(string) string{
		"strings.ToLower": strings.ToLower, "strings.ToUpper": strings.ToUpper, "strings.TrimSpace": strings.TrimSpace,
	}
	bitwise = map[string]func(a, b Value) Value{
		"op &": func(a, b Value) Value { return a & b }, "op |": func(a, b Value) Value { return a | b },
		"op ^": func(a, b Value) Value { return a ^ b }, "op &^": func(a, b Value) Value { return a &^ b },
		"op >>": func(a, b Value) Value { return a >> b },
	}
)

func (s *scope) extern(e *term.Expr) code {
	if len(e.Args) == 0 {
		return s.unknown()
	}
	switch first := e.Args[0].Type; {
	case first.Kind == term.KindSlice:
		return s.sliceExtern(e)
	case e.Text == "cmp.Compare" || e.Text == "strings.Compare":
		order := s.m.Order(first)
		return s.binary(e, func(a, b Value) Value { return Value(order(a, b)) })
	case e.Text == "cmp.Less":
		return s.compile(term.Lt(e.Args[0], e.Args[1]))
	case first.Kind == term.KindString:
		return s.textExtern(e)
	case first.Kind == term.KindInt && bitwise[e.Text] != nil && len(e.Args) == 2:
		return s.binary(e, func(a, b Value) Value {
			if b < 0 && e.Text == "op >>" {
				return s.m.fail(e, "shifts by a negative amount")
			}
			return bitwise[e.Text](a, b)
		})
	}
	return s.unknown()
}

func (s *scope) textExtern(e *term.Expr) code {
	m := s.m
	if test := textTests[e.Text]; test != nil {
		return s.binary(e, func(a, b Value) Value { return truth(test(m.texts[a], m.texts[b])) })
	}
	if change := textMaps[e.Text]; change != nil {
		return s.unary(e, func(a Value) Value { return m.text(change(m.texts[a])) })
	}
	switch e.Text {
	case "op len":
		return s.unary(e, func(a Value) Value { return Value(len(m.texts[a])) })
	case "op +":
		return s.binary(e, func(a, b Value) Value {
			if len(m.texts[a])+len(m.texts[b]) > longest {
				return m.giveUp()
			}
			return m.text(m.texts[a] + m.texts[b])
		})
	}
	return s.unknown()
}

func (s *scope) sliceExtern(e *term.Expr) code {
	m, elem := s.m, e.Args[0].Type.Elem()
	switch e.Text {
	case "slices.Clone", "slices.Clip":
		return s.compile(e.Args[0])
	case "slices.IndexFunc", "slices.ContainsFunc":
		return s.binary(e, func(c, f Value) Value {
			holds := Value(0)
			i := slices.IndexFunc(m.Items(c), func(x Value) bool {
				holds = m.apply(e.Args[1].Type.Underlying(), f, []Value{x})
				return holds != 0
			})
			if holds == Undefined || e.Type.Kind == term.KindBool {
				return holds
			}
			return Value(i)
		})
	}
	if !elem.IsComparable() {
		return s.unknown()
	}
	order := m.Order(elem)
	switch e.Text {
	case "slices.Contains":
		return s.compile(term.New(term.OpContains, term.Bool, e.Args...))
	case "slices.IsSorted":
		return s.compile(term.New(term.OpSorted, term.Bool, e.Args...))
	case "slices.Index":
		return s.binary(e, func(c, x Value) Value { return Value(slices.Index(m.Items(c), x)) })
	case "slices.Equal":
		return s.binary(e, func(a, b Value) Value { return truth(a == b) })
	case "slices.BinarySearch":
		return s.binary(e, func(c, x Value) Value {
			i, found := slices.BinarySearchFunc(m.Items(c), x, order)
			return m.Row(Value(i), truth(found))
		})
	case "slices.Min", "slices.Max":
		return s.unary(e, func(c Value) Value {
			switch {
			case c == 0:
				return m.fail(e, "calls "+e.Text+" on an empty slice")
			case e.Text == "slices.Min":
				return slices.MinFunc(m.Items(c), order)
			}
			return slices.MaxFunc(m.Items(c), order)
		})
	}
	return s.unknown()
}
