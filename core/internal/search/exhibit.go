package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// exhibition strengthens a goal that says that some element or position has the results in it, and is
// the best of its kind. The helper returns that element too, which the next step needs to compare with.
func (t *task) exhibition() *idea {
	stub, ensures := t.stub, term.Conjuncts(t.stub.Ensures)
	for i, c := range ensures {
		when, claim := term.Truth(true), c
		switch c.Op {
		case term.OpImplies:
			when, claim = c.Args[0], c.Args[1]
		case term.OpOr:
			when, claim = term.Not(c.Args[0]), c.Args[1]
		}
		if claim.Op != term.OpExists || claim.Args[0].Mentions(stub.Results...) || !claim.Mentions(stub.Results...) ||
			!claim.Args[1].Has(func(e *term.Expr) bool { return len(e.Vars) > 0 }) {
			continue
		}
		over, found := claim.Args[0], fresh(stub, "found", claim.Vars[0].Type)
		among := term.New(term.OpContains, term.Bool, over, term.Ref(found))
		if isIndices(over) {
			among = term.And(inRange(term.At(over.Args[0], term.Ref(found)))...)
		}
		said := term.Replace(claim.Args[1], claim.Vars, []*term.Expr{term.Ref(found)}).Conjuncts()
		results, returned := slices.Clone(stub.Results), term.Tuple(term.Refs(stub.Results)...)
		rest := term.And(slices.Delete(slices.Clone(ensures), i, i+1)...)
		// A result that is a part of the element is no work for the helper.
		for j := 0; j < len(said); j++ {
			v, e := equation(said[j], results)
			if v == nil || e.Mentions(results...) || !t.bareGrammar(nil).executable(e) || isIndices(over) && !when.IsBool(true) {
				continue
			}
			define := func(in *term.Expr) *term.Expr { return term.Replace(in, []*term.Var{v}, []*term.Expr{e}) }
			results = slices.DeleteFunc(results, func(r *term.Var) bool { return r == v })
			said, rest, when, returned = define(term.And(slices.Delete(said, j, j+1)...)).Conjuncts(), define(rest), define(when), define(returned)
			j = -1
		}
		shown := term.And(among, term.And(said...))
		if !when.IsBool(true) {
			shown = term.Implies(when, shown)
		}
		lateness := 0
		if len(results) == len(stub.Results) {
			lateness = 2
		}
		if results = append(results, found); len(results) == 1 {
			found.Name = "result"
		}
		h := variant(stub, "Element", "finds the element that the result of "+stub.Name+" comes from", nil, nil, term.And(rest, shown).Conjuncts())
		h.Results = results
		locals := holesFor(term.TypesOf(results)...)
		body := term.Let(locals, callOf(h, term.Refs(stub.Params)...), term.Replace(returned, results, term.Refs(locals)))
		return &idea{helpers: []*term.Func{h}, body: body, standalone: true, lateness: lateness}
	}
	return nil
}
