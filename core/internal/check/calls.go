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
	// Nothing else proves this of a trusted helper, and a negative size would pass for a constant.
	if !w.measure && f.Trusted && *f.Bound != constant && !countsElements(f.Size) {
		p = w.require(p, Cost, e, nonNegative(contract.Apply(f.Size)), says(e, "the size %s of the trusted %s is not negative in %s", f.Size, f.FullName(), e))
	}
	for _, t := range contract.Types.All(settled((*zeroing).zeroed, f)) {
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
	if !w.measure && f != w.fn && lacksSize(f) {
		return failf(Cost, e.Pos, e, "the cost of %s cannot be bounded: it is %s, but no size directive says what its n is", f.FullName(), f.Bound)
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

// lacksSize reports whether the helper f claims a cost that grows with a size that is a constant, such as
// the default for a map or a string. Were f assumed or trusted, its calls would wrongly pass for O(1).
func lacksSize(f *term.Func) bool {
	return f.Bound != nil && *f.Bound != constant && f.Body != nil && f.Uses == nil && !f.Size.Mentions(f.Params...) && forks(f.Body)
}

// isGenerated reports whether f is a stub or an invented helper, with or without a body.
func isGenerated(f *term.Func) bool { return f.Uses != nil || f.Purpose != "" }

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
