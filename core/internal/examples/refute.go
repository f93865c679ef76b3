package examples

import (
	"context"
	"fmt"
	"go/token"
	"math/big"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	refuteInputs = 300
	refuteBytes  = 32 << 20
)

// Counterexample is a call on which a body breaks its contract.
type Counterexample struct {
	Call    string         // in Go syntax, with int for each type parameter
	Pos     token.Position // of the clause or operation that fails
	Message string         // completes a sentence that begins with Call
}

// Refute interprets fn's body on small inputs, and returns the smallest on which
// it finds fault, or nil. Each of hints suggests values for some parameters.
func Refute(ctx context.Context, fn *term.Func, hints ...map[*term.Var]*big.Int) *Counterexample {
	// The examples for a type parameter are ints, which are no counterexample where its constraint rules int out.
	if slices.ContainsFunc(fn.TypeParams, func(t *term.Type) bool { return t.Admits != nil && !t.Admits(term.Int) }) {
		return nil
	}
	f := NewMachine(ctx).Function(fn, fn.TypeParams)
	f.m.refuting, f.m.applied = true, map[Value][]Value{}
	inputs := f.Inputs(1)
	var best *Counterexample
	for i := 0; i < refuteInputs && f.m.Bytes() < refuteBytes && ctx.Err() == nil; i++ {
		args, ok := inputs.Next()
		if !ok && i > 0 {
			break
		}
		tries := [][]Value{args}
		for _, hint := range hints {
			if i < 16 {
				tries = append(tries, f.Following(hint, args))
			}
		}
		for _, args := range tries {
			if len(args) != len(fn.Params) || slices.Contains(args, Undefined) || !f.Admits(args) {
				continue
			}
			if found := f.refute(args); found != nil && (best == nil || len(found.Call) < len(best.Call)) {
				best = found
			}
		}
		if !ok {
			break
		}
	}
	return best
}

// Following returns args with the hinted integers and booleans in place of their own.
func (f *Function) Following(hint map[*term.Var]*big.Int, args []Value) []Value {
	out := slices.Repeat([]Value{Undefined}, len(f.params))
	copy(out, args)
	for i, p := range f.decl.Params {
		n := hint[p]
		if n == nil || n.BitLen() > 62 {
			continue
		}
		switch v := Value(n.Int64()); p.Type.Kind {
		case term.KindBool:
			out[i] = truth(v != 0)
		case term.KindInt:
			if lo, hi := limits(p.Type); lo <= v && v <= hi {
				out[i] = v
			}
		}
	}
	return out
}

func (f *Function) refute(args []Value) *Counterexample {
	m := f.m
	found := func(pos token.Position, format string, parts ...any) *Counterexample {
		if !pos.IsValid() {
			pos = f.decl.Pos
		}
		return &Counterexample{Call: f.Call(args), Pos: pos, Message: fmt.Sprintf(format, parts...)}
	}
	m.fault = fault{}
	result := f.Run(args)
	if result == Undefined {
		if m.fault.what == "" {
			return nil
		}
		return found(m.fault.at.Pos, "%s", m.fault.what)
	}
	t := term.TupleType(term.TypesOf(f.results)...)
	if c, holds := m.broken(t, result); holds == 0 {
		return found(c.Pos, "returns %s, which breaks the invariant %s", m.Format(t, result), c.Text)
	}
	if f.clauses == nil {
		for _, c := range f.ensures {
			f.clauses = append(f.clauses, m.Refinement(slices.Concat(f.params, f.results), c.Expr))
		}
	}
	for i, c := range f.ensures {
		holds := f.clauses[i].Eval(f.withResults(slices.Clone(args), result)...)
		if holds == 0 || holds == Undefined && m.fault.what != "" {
			return found(c.Pos, "returns %s, which breaks ensures %s", m.Format(t, result), c.Text)
		}
	}
	return nil
}

// Satisfiable reports whether an input was found that meets fn's requires.
func Satisfiable(ctx context.Context, fn *term.Func) bool {
	_, ok := NewMachine(ctx).Function(fn, fn.TypeParams).Inputs(1).Next()
	return ok
}
