package check

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// literal is the rule <:-Fun: it checks a function literal for all arguments. It must be pure and O(1),
// as the function that gets it assumes; its value is then the literal itself.
func (w *walker) literal(e *term.Expr, s scope, p path, k then) *Failure {
	if failure := w.pureAndConstant(e.Args[0], nil); failure != nil {
		return failure
	}
	// A contract may apply it to a sum that no int holds, and take the result for a proper value.
	inside, result := p, e.Type.Result()
	inside.exact = p.exact || result.Kind != term.KindBool && !isWide(result)
	args := make([]*term.Expr, len(e.Vars))
	for i, v := range e.Vars {
		args[i] = fresh(v.Name, v.Type)
		inside = inside.holding(args[i])
	}
	failure := w.eval(e.Args[0], s.bind(e.Vars, args), inside, func(_ path, value, at *term.Expr) *Failure {
		return keepsLiterals(at, value)
	})
	if failure != nil {
		return failure
	}
	return k(p, term.Subst{Vars: s.values}.Apply(e), e)
}

// pureAndConstant checks a part of a literal, or of a function without a bound that it calls by way of outer.
func (w *walker) pureAndConstant(e *term.Expr, outer []*term.Func) *Failure {
	switch e.Op {
	case term.OpLoop, term.OpAppendAll, term.OpMakeSlice:
		return failf(Cost, e.Pos, e, "a function literal must be O(1), so it cannot loop, copy or make a slice")
	case term.OpStore, term.OpExtern:
		if !isScalarCall(e) {
			return failf(Unsupported, e.Pos, e, "the checker has no rule for %s in a function literal, which must be O(1)", e)
		}
	case term.OpCall:
		f := e.Func
		if f == w.fn || slices.Contains(outer, f) || f.Bound != nil && *f.Bound != (term.Bound{}) {
			return failf(Cost, e.Pos, e, "a function literal must be O(1), and %s is not", e)
		}
		if f.Bound != nil && !isFunctional(f, map[*term.Func]bool{}) {
			return failf(Unsupported, e.Pos, e, "a function value must be pure, and %s may give different results for equal arguments: "+
				"say what it returns with ensures result == ...", f.FullName())
		}
		if slices.Contains(w.inLiterals, f) {
			break
		}
		w.inLiterals = append(w.inLiterals, f)
		if f.Bound == nil && f.Body != nil {
			if failure := w.pureAndConstant(f.Body, extend(outer, f)); failure != nil {
				return failure
			}
		}
	}
	for _, arg := range e.Args {
		if failure := w.pureAndConstant(arg, outer); failure != nil {
			return failure
		}
	}
	return nil
}

// isFunctional reports whether the results of f depend only on the values of its arguments, as
// the logic sees them: it reads nothing else, and does not tell a nil slice from an empty one.
func isFunctional(f *term.Func, seen map[*term.Func]bool) bool {
	if seen[f] || f.Invalid != nil || settlesResults(f) {
		return true
	}
	seen[f] = true
	varies := func(g *term.Func) bool { return !isFunctional(g, seen) }
	if f.Body == nil {
		return f.Uses == nil || !f.Uses.Unseen && !slices.ContainsFunc(f.Uses.Funcs, varies)
	}
	return !f.Body.Has(func(e *term.Expr) bool {
		return e.Op == term.OpUnknown || e.Op == term.OpExtern && e.Text == "op nil" || e.Op == term.OpCall && varies(e.Func)
	})
}

// settlesResults reports whether f's ensures equate each result with a formula over the parameters.
func settlesResults(f *term.Func) bool {
	return !slices.ContainsFunc(f.Results, func(result *term.Var) bool {
		return !slices.ContainsFunc(term.Conjuncts(f.Ensures), func(e *term.Expr) bool { return equated(e, result, f.Results) != nil })
	})
}

// equated returns x if e is v == x or x == v, where x mentions none of unknowns.
func equated(e *term.Expr, v *term.Var, unknowns []*term.Var) *term.Expr {
	for i, side := range e.Args {
		if e.Op == term.OpEq && side.Op == term.OpVar && side.Var == v && !e.Args[1-i].Mentions(unknowns...) {
			return e.Args[1-i]
		}
	}
	return nil
}

// keepsLiterals refuses to let a function literal be stored, returned or recursed on.
// A chain of literals that call each other would not be O(1).
func keepsLiterals(at *term.Expr, values ...*term.Expr) *Failure {
	if slices.ContainsFunc(values, isLiteral) {
		return failf(Unsupported, at.Pos, at, "a function literal may only be called, or passed to a helper that returns no function")
	}
	return nil
}

func holdsFunc(t *term.Type, seen map[*term.Type]bool) bool {
	if t.Kind == term.KindFunc || seen[t] {
		return t.Kind == term.KindFunc
	}
	seen[t] = true
	parts := slices.Concat(t.Args, term.TypesOf(t.Fields()), t.Cases())
	if t.Kind == term.KindSlice {
		parts = append(parts, t.Elem())
	}
	return slices.ContainsFunc(parts, func(part *term.Type) bool { return holdsFunc(part, seen) })
}
