package termtest

import (
	"slices"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// WellFormed fails the test unless the contract and body of fn, as read from source,
// have a position everywhere, bind every variable, and agree on types.
func WellFormed(t testing.TB, fn *term.Func) {
	t.Helper()
	var visit func(e *term.Expr, bound []*term.Var)
	visit = func(e *term.Expr, bound []*term.Var) {
		switch {
		case e.Op == 0 || e.Type == nil:
			t.Fatalf("%s: a term is unfinished", fn.Name)
		case !e.Pos.IsValid():
			t.Errorf("%s: %s has no position", fn.Name, e)
		case (e.Op == term.OpVar || e.Op == term.OpContinue) && !slices.Contains(bound, e.Var):
			t.Errorf("%s: %s is unbound", fn.Name, e)
		case !typesAgree(e):
			t.Errorf("%s: the types in %s disagree", fn.Name, e)
		}
		for i, arg := range e.Args {
			if i == len(e.Args)-1 {
				bound = slices.Concat(bound, e.Vars)
				if e.Op == term.OpLoop {
					bound = append(bound, e.Var)
				}
			}
			visit(arg, bound)
		}
	}
	for _, c := range slices.Concat(fn.Requires, fn.Ensures) {
		visit(c.Expr, slices.Concat(fn.Params, fn.Results))
	}
	if fn.Size != nil {
		visit(fn.Size, fn.Params)
	}
	if fn.Body != nil {
		visit(fn.Body, fn.Params)
		if fn.Body.Type != fn.ResultType() {
			t.Errorf("%s: the body has type %s", fn.Name, fn.Body.Type)
		}
	}
}

func typesAgree(e *term.Expr) bool {
	args := make([]*term.Type, len(e.Args))
	for i, arg := range e.Args {
		args[i] = arg.Type
	}
	switch e.Op {
	case term.OpVar:
		return e.Type == e.Var.Type
	case term.OpIf:
		return slices.Equal(args, []*term.Type{term.Bool, e.Type, e.Type})
	case term.OpLet:
		return slices.Equal(args, []*term.Type{term.TupleType(term.TypesOf(e.Vars)...), e.Type})
	case term.OpLoop:
		return slices.Equal(args, append(term.TypesOf(e.Vars), e.Type))
	case term.OpMake:
		return slices.Equal(args, term.TypesOf(e.Type.Fields()))
	case term.OpCall:
		return slices.Equal(args, term.Bind(e.Func.TypeParams, e.TypeArgs).All(term.TypesOf(e.Func.Params)))
	case term.OpApply:
		return slices.Equal(args[1:], args[0].Underlying().Args)
	case term.OpEq, term.OpLt, term.OpLe:
		return args[0] == args[1] || args[0].Kind == term.KindInt && args[1].Kind == term.KindInt
	case term.OpStore:
		return args[0] == e.Type && args[2] == e.Type.Elem()
	}
	return true
}
