package search

import (
	"go/token"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const maxComputations = 4

// computations proposes a linear helper for each quantity that the contract is built
// from and that code cannot name, such as a measure, a count or a test of membership.
func computations(stub *term.Func) (helpers []*term.Func) {
	if stub.Bound.Power == 0 {
		return nil
	}
	for _, source := range sources(stub) {
		if source.Op == term.OpEq && slices.ContainsFunc(source.Args, func(e *term.Expr) bool { return slices.Contains(stub.Results, e.Var) }) && len(stub.Results) == 1 {
			// The whole of what is asked for would be the same problem again.
			for _, side := range source.Args {
				for _, part := range side.Args {
					helpers = quantities(stub, part, linear, helpers)
				}
			}
		} else if source.Op == term.OpAll && stub.Purpose == "" {
			helpers = quantities(stub, source.Args[1], linear, helpers)
		} else if stub.Purpose == "" {
			helpers = quantities(stub, source, linear, helpers)
		}
	}
	speaksOfSets := slices.ContainsFunc(term.Conjuncts(stub.Ensures), func(c *term.Expr) bool {
		return c.Has(func(e *term.Expr) bool {
			return e.Op == term.OpDistinct || e.Op == term.OpIntersect || e.Op == term.OpMinus
		})
	})
	for _, p := range stub.Params {
		if t := p.Type; speaksOfSets && stub.Bound.Power > 1 && t.IsCollection() && t.Elem().IsComparable() {
			membership := term.New(term.OpContains, term.Bool, term.Ref(p), term.Ref(&term.Var{Name: "x", Type: t.Elem()}))
			helpers = quantities(stub, membership, linear, helpers)
		}
	}
	return helpers
}

// derivations proposes an O(1) helper for each quantity that a field of the result must store.
func derivations(stub *term.Func, m *examples.Machine) (helpers []*term.Func) {
	for _, t := range components(nil, stub.ResultType()) {
		if t.Kind == term.KindPointer || t.Kind == term.KindStruct {
			for _, d := range m.DerivedFields(t) {
				helpers = quantities(stub, d.Expr, constant, helpers)
			}
		}
	}
	return helpers
}

// quantities adds to helpers one for each outermost scalar part of e that walks a collection.
func quantities(stub *term.Func, e *term.Expr, bound term.Bound, helpers []*term.Func) []*term.Func {
	e.Walk(func(e *term.Expr) bool {
		name := quantityName(e)
		if name == "" || !isScalar(e.Type) || e.Mentions(stub.Results...) || len(helpers) == maxComputations {
			return true
		}
		h := computation(stub, e, name, bound)
		same := func(old *term.Func) bool {
			return slices.Equal(term.TypesOf(old.Params), term.TypesOf(h.Params)) && term.Equal(promise(old), promise(h))
		}
		if h != nil && !slices.ContainsFunc(helpers, same) {
			helpers = append(helpers, h)
		}
		return false
	})
	return helpers
}

func promise(h *term.Func) *term.Expr { return term.Lambda(h.Params, h.Ensures[0].Expr.Args[1]) }

func quantityName(e *term.Expr) string {
	switch e.Op {
	case term.OpCall:
		return e.Func.Name + "Of"
	case term.OpLen, term.OpIndex:
		if e.Args[0].Type.Kind == term.KindSlice {
			return ""
		}
	}
	return map[term.Op]string{
		term.OpLen: "countOf", term.OpIndex: "elementAt", term.OpContains: "has", term.OpCount: "occurrences", term.OpAll: "allMatch", term.OpExists: "anyMatch",
		term.OpSorted: "isSorted", term.OpIncreasing: "isIncreasing", term.OpDistinct: "isDistinct",
	}[e.Op]
}

// computation declares the helper that returns e. Its parameters are e's operands
// where those are values of Go, and otherwise the variables within them.
func computation(stub *term.Func, e *term.Expr, name string, bound term.Bound) *term.Func {
	var params, quantified []*term.Var
	var replaced []*term.Expr
	var lift func(e *term.Expr, top bool) *term.Expr
	lift = func(e *term.Expr, top bool) *term.Expr {
		quantified = append(quantified, e.Vars...)
		path := e.Op == term.OpVar || e.Op == term.OpField || e.Op == term.OpAs || (e.Op == term.OpIndex || e.Op == term.OpSlice) && e.Args[0].Type.Kind == term.KindSlice
		if top || !path || e.Mentions(quantified...) {
			args := make([]*term.Expr, len(e.Args))
			for i, a := range e.Args {
				args[i] = lift(a, false)
			}
			return e.With(args...)
		}
		i := slices.IndexFunc(replaced, func(old *term.Expr) bool { return term.Equal(old, e) })
		if i < 0 {
			i, replaced, params = len(params), append(replaced, e), append(params, &term.Var{Name: paramName(e, params), Type: e.Type})
		}
		return term.Ref(params[i])
	}
	result, lifted := &term.Var{Name: "result", Type: e.Type}, lift(e, true)
	var requires []*term.Expr
	if e.Op == term.OpIndex {
		requires = []*term.Expr{term.Le(term.Number(term.Int, 0), lifted.Args[1]), term.Lt(lifted.Args[1], term.Len(lifted.Args[0]))}
	}
	h := helper(stub, name, "computes "+lifted.String(), bound, params, []*term.Var{result}, requires, []*term.Expr{term.Eq(term.Ref(result), lifted)})
	if h.Size.Op == term.OpInt && bound != constant {
		return nil
	}
	return h
}

func paramName(e *term.Expr, taken []*term.Var) string {
	name := "x"
	switch {
	case e.Op == term.OpVar && e.Var.Name != "":
		name = e.Var.Name
	case e.Op == term.OpField:
		name = e.Args[0].Type.Fields()[e.Index].Name
	case e.Type.IsCollection():
		name = "xs"
	}
	name = lowerFirst(name)
	for token.IsKeyword(name) || name == "result" || slices.ContainsFunc(taken, func(v *term.Var) bool { return v.Name == name }) {
		name += "2"
	}
	return name
}

func lowerFirst(name string) string {
	if name == strings.ToUpper(name) {
		return strings.ToLower(name)
	}
	first, width := utf8.DecodeRuneInString(name)
	return string(unicode.ToLower(first)) + name[width:]
}
