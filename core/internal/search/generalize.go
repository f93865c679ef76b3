package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const maxExtras = 3

// tupling strengthens the goal by more results: where the contract applies a measure to a part of
// a parameter, the helper also returns that measure of the whole, so that no step has to recompute it.
func tupling(stub *term.Func) *idea {
	promised := term.And(term.Conjuncts(stub.Ensures)...)
	var extras []*term.Expr
	for _, source := range sources(stub) {
		source.Walk(func(e *term.Expr) bool {
			if e.Op != term.OpCall || !isScalar(e.Type) || len(extras) == maxExtras {
				return true
			}
			args := make([]*term.Expr, len(e.Args))
			for i, a := range e.Args {
				args[i] = enlarged(stub, a)
			}
			whole := e.With(args...)
			same := func(old *term.Expr) bool { return term.Equal(old, whole) }
			if !slices.Contains(args, nil) && !same(e) && !promised.Has(same) && !slices.ContainsFunc(extras, same) {
				extras = append(extras, whole)
			}
			return true
		})
	}
	if extras == nil || stub.Bound.Power == 0 {
		return nil
	}
	var results []*term.Var
	var ensures []*term.Expr
	for _, e := range extras {
		extra := &term.Var{Name: unusedName(lowerFirst(e.Func.Name)+"Value", slices.Concat(stub.Params, stub.Results, results)), Type: e.Type}
		results, ensures = append(results, extra), append(ensures, term.Eq(term.Ref(extra), e))
	}
	return withResults(stub, results, ensures)
}

// withResults is the idea of a helper that does the stub's work and returns some more.
func withResults(stub *term.Func, extras []*term.Var, promised []*term.Expr) *idea {
	results, ensures := slices.Concat(stub.Results, extras), append(term.Conjuncts(stub.Ensures), promised...)
	h := variant(stub, "With", "is "+stub.Name+", with what else its next step needs to know", nil, nil, ensures)
	h.Results = results
	returned := holesFor(term.TypesOf(results)...)
	for i, v := range stub.Results {
		returned[i].Name = v.Name
	}
	body := term.Let(returned, callOf(h, term.Refs(stub.Params)...), term.Tuple(term.Refs(returned[:len(stub.Results)])...))
	return &idea{helpers: []*term.Func{h}, body: body}
}

// enlarged undoes one step of a recursion: it gives the parameter that e is a part of, or a number one higher.
func enlarged(stub *term.Func, e *term.Expr) *term.Expr {
	if e.Op == term.OpSub && e.Args[1].Op == term.OpInt && e.Args[1].Int.IsInt64() && slices.Contains(stub.Params, e.Args[0].Var) {
		if e.Args[1].IsInt(1) {
			return e.Args[0]
		}
		return term.Plus(e.Args[0], 1-e.Args[1].Int.Int64())
	}
	whole := e
	for whole.Op != term.OpVar && isPath(whole) {
		whole = whole.Args[0]
	}
	if isConstant(e) || whole.Type == e.Type && slices.Contains(stub.Params, whole.Var) {
		return whole
	}
	return nil
}

// bisection generalizes the search for a number by the two ends of a range that holds it. Each
// conjunct of the goal must hold at the lower end or at the upper one, and the helper requires so.
func bisection(p *problem) *idea {
	stub := p.stub
	if stub.Bound.Power > 0 || stub.Size.Op == term.OpSub || len(stub.Results) != 1 || stub.Results[0].Type.Kind != term.KindInt {
		return nil
	}
	result, ensures := stub.Results[0], term.Conjuncts(stub.Ensures)
	always := func(c *term.Expr) bool {
		test := p.m.Refinement(stub.Params, c)
		return !slices.ContainsFunc(p.pool, func(ex *example) bool { return test.Eval(ex.args...) != examples.True })
	}
	at := func(c, end *term.Expr) *term.Expr { return term.Replace(c, stub.Results, []*term.Expr{end}) }
	lo, hi := fresh(stub, "lo", result.Type), fresh(stub, "hi", result.Type)
	candidates := ends(stub)
	for _, low := range candidates {
		for _, high := range candidates {
			if low == high || isConstant(high) || !always(term.Le(low, high)) {
				continue
			}
			requires := []*term.Expr{term.Le(term.Ref(lo), term.Ref(hi))}
			covered := !slices.ContainsFunc(ensures, func(c *term.Expr) bool {
				before := len(requires)
				if always(at(c, low)) {
					requires = append(requires, at(c, term.Ref(lo)))
				}
				if always(at(c, high)) {
					requires = append(requires, at(c, term.Ref(hi)))
				}
				return len(requires) == before
			})
			if covered {
				h := variant(stub, "Between", "is "+stub.Name+", given two numbers between which an answer lies", []*term.Var{lo, hi}, requires, ensures)
				h.Size = term.Binary(term.OpSub, term.Ref(hi), term.Ref(lo))
				return &idea{helpers: []*term.Func{h}, body: callOf(h, append(term.Refs(stub.Params), low, high)...)}
			}
		}
	}
	return nil
}

// ends lists the numbers of the result's type that a search might start from.
func ends(stub *term.Func) []*term.Expr {
	t := stub.Results[0].Type
	out := []*term.Expr{term.Number(t, 0), term.Number(t, 1)}
	if !t.Unsigned {
		out = append(out, term.Number(t, -1))
	}
	for _, v := range stub.Params {
		end := term.Ref(v)
		if v.Type.Kind == term.KindSlice {
			end = term.Len(end)
		}
		if end.Type == t {
			out = append(out, end, term.Plus(end, -1))
		}
	}
	return out
}

// freezing makes parameters of what the contract says about a whole collection while it speaks of
// each element, such as a total: a recursion on the collection would change that at every step.
func freezing(stub *term.Func) *idea {
	var frozen []*term.Expr
	var extra []*term.Var
	ensures := term.And(term.Conjuncts(stub.Ensures)...)
	ensures.Walk(func(binder *term.Expr) bool {
		if len(binder.Vars) == 0 {
			return true
		}
		binder.Args[1].Walk(func(e *term.Expr) bool {
			whole := (e.Op == term.OpLen || e.Op == term.OpCall) && e.Type.Kind == term.KindInt && e.Mentions(stub.Params...) &&
				!e.Has(func(part *term.Expr) bool { return part.Op == term.OpVar && !slices.Contains(stub.Params, part.Var) })
			if whole && !slices.ContainsFunc(frozen, func(old *term.Expr) bool { return term.Equal(old, e) }) {
				name := "n"
				if e.Op == term.OpCall {
					name = lowerFirst(e.Func.Name) + "Value"
				}
				frozen, extra = append(frozen, e), append(extra, &term.Var{Name: unusedName(name, slices.Concat(stub.Params, stub.Results, extra)), Type: e.Type})
			}
			return !whole
		})
		return false
	})
	if !slices.ContainsFunc(frozen, func(e *term.Expr) bool { return e.Op == term.OpCall }) || stub.Bound.Power == 0 {
		return nil
	}
	var freeze func(e *term.Expr) *term.Expr
	freeze = func(e *term.Expr) *term.Expr {
		args := slices.Clone(e.Args)
		for i, a := range args {
			if args[i] = freeze(a); len(e.Vars) > 0 && i == 1 {
				for j, quantity := range frozen {
					args[i] = replaceAll(args[i], quantity, term.Ref(extra[j]))
				}
			}
		}
		return e.With(args...)
	}
	h := variant(stub, "Given", "is "+stub.Name+", given what it must know of the whole", extra, nil, freeze(ensures).Conjuncts())
	q, args := &quantities{stub: stub, bound: linear}, term.Refs(stub.Params)
	for _, e := range frozen {
		if computes := q.helperFor(e); computes != nil && len(computes.Params) == len(e.Args) {
			q.helpers, e = append(q.helpers, computes), callOf(computes, e.Args...)
		} else if e.Op != term.OpLen || e.Args[0].Type.Kind != term.KindSlice {
			return nil
		}
		args = append(args, e)
	}
	return &idea{helpers: append(q.helpers, h), body: callOf(h, args...), standalone: true}
}
