package check

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// recursion is one recursive call on a path.
type recursion struct {
	at    *term.Expr // in the body
	value *term.Expr // the call, with its arguments' values
	path  path       // just before it
}

// of restates e, a formula over the function's parameters, about the call.
func (c recursion) of(e *term.Expr) *term.Expr {
	return c.value.Func.At(c.value.TypeArgs, c.value.Args, nil).Apply(e)
}

// call is the rules E-App and E-RecApp: the arguments have the parameters'
// refinements, and the result is known only by the callee's.
func (w *walker) call(e *term.Expr, args []*term.Expr, p path, k then) *Failure {
	f := e.Func
	if failure := w.callable(e, args); failure != nil {
		return failure
	}
	if !w.measure && f.Bound == nil {
		return w.inline(e, args, p, k)
	}
	contract := f.At(e.TypeArgs, args, nil)
	for _, clause := range contract.Clauses(f.Requires) {
		p = w.require(p, Safety, e, clause.Expr, says(e, "%s meets requires %s", e, clause.Text))
	}
	for _, t := range contract.Types.All(zeroed(f, map[*term.Func][]*term.Type{})) {
		var failure *Failure
		if p, failure = w.zero(e, t, p); failure != nil {
			return failure
		}
	}
	value := e.With(args...)
	if f == w.fn {
		p = w.recurse(recursion{e, value, p})
	} else {
		w.callees = append(w.callees, e)
		if !w.measure {
			p = p.spend(charge{at: e, bound: *f.Bound, size: contract.Apply(f.Size)})
		}
	}

	results := make([]*term.Expr, len(f.Results))
	for i, result := range f.Results {
		results[i] = fresh(result.Name, contract.Types.Apply(result.Type))
	}
	var ensures []*term.Expr
	if w.measure || f.Measure {
		if len(results) != 1 {
			value = unpack(value)
		}
		if w.measure {
			results = items(value, len(results))
		} else {
			for i, item := range items(value, len(results)) {
				ensures = append(ensures, term.Eq(results[i], item))
			}
		}
	}
	ensures = append(ensures, term.Conjuncts(f.At(e.TypeArgs, args, results).Clauses(f.Ensures))...)
	return k(w.resultsFit(e, results, ensures, p.assume(ensures...)), term.Tuple(results...), e)
}

// recurse is what E-RecApp adds to E-App. That the call is smaller is proved from
// what is known before it, and so allows its ensures to be assumed, by induction.
func (w *walker) recurse(call recursion) path {
	p, e, size := call.path, call.at, w.fn.Size
	if !w.measure {
		s := says(e, "the size %s is smaller in the call %s, so that the recursion ends", size, e)
		if !size.Mentions(w.fn.Params...) {
			s = says(e, "the recursion ends, as the size is the constant %s: add a size directive that is smaller in the call %s", size, e)
		}
		p = w.require(p, Cost, e, term.Lt(call.of(size), size), s)
	}
	w.recursions = append(w.recursions, call)
	p.calls = extend(p.calls, call)
	return p
}

// callable checks what a call needs that takes no solver.
func (w *walker) callable(e *term.Expr, args []*term.Expr) *Failure {
	f := e.Func
	if f.Invalid != nil {
		return failf(Unsupported, e.Pos, e, "it calls %s, which cannot be used: %v", f.FullName(), f.Invalid)
	}
	for i, param := range f.TypeParams {
		if !e.TypeArgs[i].Satisfies(param.Constraint) {
			return failf(Safety, e.Pos, e, "%s compares values of type %s, whose comparison may panic or go by address", e, e.TypeArgs[i])
		}
	}
	if f == w.fn {
		for i, param := range f.Params {
			if param.Type.Kind == term.KindFunc && args[i].Var != param {
				return failf(Cost, e.Pos, e, "the recursive call %s must pass %s on unchanged", e, param)
			}
		}
	} else if (w.measure || f.Bound != nil) && leadsTo(f, w.fn, map[*term.Func]bool{}) {
		return failf(Cost, e.Pos, e, "it calls %s, which leads back to %s: mutual recursion is never proved", f.FullName(), w.fn.FullName())
	}
	if f == w.fn || holdsFunc(e.Type, map[*term.Type]bool{}) {
		return keepsLiterals(e, args...)
	}
	return nil
}

// leadsTo reports whether a call of f may come to call target, or the stub that target is a copy of.
func leadsTo(f, target *term.Func, seen map[*term.Func]bool) bool {
	if f.Pkg == target.Pkg && f.Pos == target.Pos && f.FullName() == target.FullName() {
		return true
	}
	if seen[f] {
		return false
	}
	seen[f] = true
	next := f.Calls
	if f.Body == nil && f.Uses != nil {
		next = f.Uses.Funcs
	}
	return slices.ContainsFunc(next, func(g *term.Func) bool { return leadsTo(g, target, seen) })
}

// inline follows the body of a function that has no bound.
func (w *walker) inline(e *term.Expr, args []*term.Expr, p path, k then) *Failure {
	f := e.Func
	if f.Body == nil || slices.Contains(w.inlining, f) {
		return failf(Unsupported, e.Pos, e, "the cost of %s is not known: give it a bound directive", f.FullName())
	}
	if !slices.Contains(w.inlined, f) {
		w.inlined = append(w.inlined, f)
	}
	params := make([]*term.Var, len(args))
	for i, arg := range args {
		params[i] = &term.Var{Name: f.Params[i].Name, Type: arg.Type}
	}
	outer, inner := w.inlining, extend(w.inlining, f)
	w.inlining = inner
	defer func() { w.inlining = outer }()
	body := f.At(e.TypeArgs, term.Refs(params), nil).Apply(f.Body)
	return w.eval(body, scope{}.bind(params, args), p, func(p path, value, _ *term.Expr) *Failure {
		w.inlining = outer
		defer func() { w.inlining = inner }()
		return k(p, value, e)
	})
}

// literal checks a function literal for all arguments. It must be pure and O(1),
// as the function that gets it assumes; its value is then the literal itself.
func (w *walker) literal(e *term.Expr, s scope, p path, k then) *Failure {
	if failure := w.pureAndConstant(e.Args[0], nil); failure != nil {
		return failure
	}
	inside := p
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
			return failf(Unsupported, e.Pos, e, "the checker has no rule for %s in a function literal", e)
		}
	case term.OpCall:
		f := e.Func
		if f == w.fn || slices.Contains(outer, f) || f.Bound != nil && *f.Bound != (term.Bound{}) {
			return failf(Cost, e.Pos, e, "a function literal must be O(1), and %s is not", e)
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
