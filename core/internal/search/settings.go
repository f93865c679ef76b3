package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// settings tells which parameters are likely to be the same throughout a recursion.
// Calls that change them only add terms that serve by luck.
func settings(stub *term.Func) []bool {
	size, last := stub.Size, len(stub.Params)-1
	bySweep := stub.Purpose != "" && stub.Bound.Power > 1 && isScalar(stub.ResultType()) &&
		size.Op == term.OpAdd && term.Equal(size.Args[0], term.Len(term.Ref(stub.Params[last])))
	byCases := slices.ContainsFunc(stub.Params, func(v *term.Var) bool { return v.Type.Kind == term.KindSealed && size.Mentions(v) })
	fixed := make([]bool, len(stub.Params))
	for i, v := range stub.Params {
		fixed[i] = bySweep && i < last || byCases && !size.Mentions(v) && !v.Type.IsCollection() && handedOn(stub, v)
	}
	return fixed
}

// handedOn reports whether the contract gives v to measures, which take it apart or hand it on unchanged.
func handedOn(stub *term.Func, v *term.Var) bool {
	given := false
	changed := term.And(term.Conjuncts(stub.Ensures)...).Has(func(e *term.Expr) bool {
		at := slices.IndexFunc(e.Args, func(a *term.Expr) bool { return a.Var == v })
		if at < 0 || e.Op != term.OpCall || e.Func.Body == nil || !walks(e) {
			return false
		}
		given = true
		return v.Type.Kind != term.KindSealed && e.Func.Body.Has(func(call *term.Expr) bool {
			return call.Func == e.Func && call.Args[at].Var != e.Func.Params[at]
		})
	})
	return given && !changed
}
