package body_test

import (
	"fmt"
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// value is an integer or a boolean in n, a string, or the parts of anything else.
type value struct {
	n     int
	text  string
	parts []value // nil for a nil pointer
	holds *term.Type
	apply func([]value) value
	again *term.Var // the loop to go round, with parts for its variables
}

// goPanic is what evaluation panics with where the Go would.
type goPanic struct{}

func require(ok bool) {
	if !ok {
		panic(goPanic{})
	}
}

func truth(b bool) value {
	if b {
		return value{n: 1}
	}
	return value{}
}

type bindings map[*term.Var]value

func (b bindings) with(vars []*term.Var, values []value) bindings {
	out := bindings{}
	maps.Copy(out, b)
	for i, v := range vars {
		out[v] = values[i]
	}
	return out
}

func zero(t *term.Type) value {
	var v value
	if t.Kind == term.KindStruct {
		for _, f := range t.Fields() {
			v.parts = append(v.parts, zero(f.Type))
		}
	}
	return v
}

// eval gives e the meaning that package term documents.
func (b bindings) eval(e *term.Expr) value {
	switch e.Op {
	case term.OpVar:
		return b[e.Var]
	case term.OpAnd:
		return truth(b.eval(e.Args[0]).n == 1 && b.eval(e.Args[1]).n == 1)
	case term.OpOr:
		return truth(b.eval(e.Args[0]).n == 1 || b.eval(e.Args[1]).n == 1)
	case term.OpIf:
		return b.eval(e.Args[2-b.eval(e.Args[0]).n])
	case term.OpLet:
		values := []value{b.eval(e.Args[0])}
		if len(e.Vars) > 1 {
			values = values[0].parts
		}
		return b.with(e.Vars, values).eval(e.Args[1])
	case term.OpLambda:
		return value{apply: func(args []value) value { return b.with(e.Vars, args).eval(e.Args[0]) }}
	case term.OpLoop:
		v := value{again: e.Var, parts: b.each(e.Args[:len(e.Vars)])}
		for v.again == e.Var {
			v = b.with(e.Vars, v.parts).eval(e.Args[len(e.Vars)])
		}
		return v
	}
	return strict(e, b.each(e.Args))
}

func (b bindings) each(args []*term.Expr) []value {
	values := []value{}
	for _, arg := range args {
		values = append(values, b.eval(arg))
	}
	return values
}

func strict(e *term.Expr, args []value) value {
	var x, y value
	if len(args) > 0 {
		x, y = args[0], args[min(1, len(args)-1)]
	}
	switch e.Op {
	case term.OpInt:
		return value{n: int(e.Int.Int64())}
	case term.OpBool:
		return value{n: e.Index}
	case term.OpString:
		return value{text: e.Text}
	case term.OpZero:
		return zero(e.Type)
	case term.OpEq:
		return truth(x.n == y.n && x.text == y.text && len(x.parts) == len(y.parts))
	case term.OpConvert:
		return x
	case term.OpMake, term.OpTuple:
		return value{parts: args}
	case term.OpField:
		require(x.parts != nil)
		return x.parts[e.Index]
	case term.OpWrap:
		return value{parts: args, holds: e.Args[0].Type}
	case term.OpIs:
		return truth(x.holds == e.Case)
	case term.OpAs:
		require(x.holds == e.Type)
		return x.parts[0]
	case term.OpCall:
		return bindings{}.with(e.Func.Params, args).eval(e.Func.Body)
	case term.OpApply:
		return x.apply(args[1:])
	case term.OpContinue:
		return value{again: e.Var, parts: args}
	case term.OpFail:
		require(false)
	case term.OpLen, term.OpIndex, term.OpSlice, term.OpAppend, term.OpAppendAll, term.OpMakeSlice, term.OpStore:
		return onSlices(e, x, y, args)
	}
	return onIntegers(e, x.n, y.n)
}

func onSlices(e *term.Expr, x, y value, args []value) value {
	switch e.Op {
	case term.OpLen:
		return value{n: len(x.parts)}
	case term.OpSlice:
		require(0 <= y.n && y.n <= args[2].n && args[2].n <= len(x.parts))
		return value{parts: x.parts[y.n:args[2].n]}
	case term.OpAppend:
		return value{parts: slices.Concat(x.parts, args[1:])}
	case term.OpAppendAll:
		return value{parts: slices.Concat(x.parts, y.parts)}
	case term.OpMakeSlice:
		require(0 <= x.n && x.n <= y.n)
		return value{parts: slices.Repeat([]value{zero(e.Type.Elem())}, x.n)}
	}
	require(0 <= y.n && y.n < len(x.parts))
	if e.Op == term.OpStore {
		return value{parts: slices.Concat(x.parts[:y.n], args[2:], x.parts[y.n+1:])}
	}
	return x.parts[y.n]
}

func onIntegers(e *term.Expr, x, y int) value {
	require(y != 0 || e.Op != term.OpQuo && e.Op != term.OpRem)
	switch e.Op {
	case term.OpNot:
		return truth(x == 0)
	case term.OpLt:
		return truth(x < y)
	case term.OpLe:
		return truth(x <= y)
	case term.OpQuo:
		return value{n: x / y}
	case term.OpRem:
		return value{n: x % y}
	}
	n, ok := map[term.Op]int{
		term.OpNeg: -x, term.OpAdd: x + y, term.OpSub: x - y, term.OpMul: x * y, term.OpMin: min(x, y), term.OpMax: max(x, y),
	}[e.Op]
	if !ok {
		panic(fmt.Sprintf("%s: cannot evaluate %s", e.Pos, e))
	}
	return value{n: n}
}
