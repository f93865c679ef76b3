package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// boundaries proposes a binary search for each comparison that the goal makes of the elements of
// a slice, if the requires order the slice so that the comparison changes its answer only once.
func boundaries(p *problem) *idea {
	stub := p.stub
	if stub.Bound.Power > 0 || len(stub.Requires) == 0 {
		return nil
	}
	var helpers []*term.Func
	var cuts []*term.Expr
	for _, xs := range stub.Params {
		if xs.Type.Kind != term.KindSlice {
			continue
		}
		e := fresh(stub, "e", xs.Type.Elem())
		for _, c := range comparisons(stub, e) {
			for _, before := range []*term.Expr{c.is(term.OpLt), c.is(term.OpLe), term.Not(c.is(term.OpLt)), term.Not(c.is(term.OpLe))} {
				same := func(old *term.Expr) bool { return term.Equal(old, before) }
				if !c.decidedBy(before) || slices.ContainsFunc(cuts, same) || !p.holdsFirst(xs, e, before) {
					continue
				}
				cuts = append(cuts, before)
				h := boundary(stub, xs, e, before, c.limit)
				if !slices.ContainsFunc(helpers, func(old *term.Func) bool { return sameContract(old, h) }) && len(helpers) < maxComputations {
					helpers = append(helpers, h)
				}
			}
		}
	}
	if helpers == nil {
		return nil
	}
	return &idea{helpers: helpers, direct: true}
}

// comparison sets a key of an element against a limit that is the same for all elements.
type comparison struct {
	key, limit *term.Expr
	written    *term.Expr
}

func (c comparison) is(op term.Op) *term.Expr { return term.New(op, term.Bool, c.key, c.limit) }

// decidedBy reports whether the test helps to decide the comparison as it is written.
func (c comparison) decidedBy(test *term.Expr) bool {
	strict := test.Op == term.OpLt || test.Op == term.OpNot && test.Args[0].Op == term.OpLt
	return c.written.Op == term.OpEq || strict == ((c.written.Op == term.OpLt) == (c.written.Args[0] == c.key))
}

// comparisons lists what the goal asks of elements of e's type, said of e.
func comparisons(stub *term.Func, e *term.Var) (out []comparison) {
	fixed := func(limit *term.Expr) bool {
		return !limit.Has(func(v *term.Expr) bool { return v.Op == term.OpVar && !slices.Contains(stub.Params, v.Var) })
	}
	read := func(test *term.Expr) bool {
		if test.Op != term.OpEq && test.Op != term.OpLt && test.Op != term.OpLe {
			return true
		}
		for i, key := range test.Args {
			if limit := test.Args[1-i]; key.Mentions(e) && isPath(key) && key.Type.IsOrdered() && key.Type == limit.Type && fixed(limit) {
				out = append(out, comparison{key, limit, test})
			}
		}
		return true
	}
	term.And(term.Conjuncts(stub.Ensures)...).Walk(func(part *term.Expr) bool {
		switch {
		case len(part.Vars) == 1 && part.Vars[0].Type == e.Type && !isIndices(part.Args[0]):
			term.Replace(part.Args[1], part.Vars, []*term.Expr{term.Ref(e)}).Walk(read)
		case (part.Op == term.OpCount || part.Op == term.OpContains) && part.Args[1].Type == e.Type:
			read(term.Eq(term.Ref(e), part.Args[1]))
		}
		return true
	})
	return out
}

// holdsFirst reports whether, in every example, the elements of xs that pass the test stand before the others.
func (p *problem) holdsFirst(xs, e *term.Var, test *term.Expr) bool {
	passes, at := p.m.Refinement(append(slices.Clip(p.stub.Params), e), test), slices.Index(p.stub.Params, xs)
	return !slices.ContainsFunc(p.pool, func(ex *example) bool {
		last := examples.True
		return slices.ContainsFunc(p.m.Elements(ex.args[at]), func(element value) bool {
			before := last
			last = passes.Eval(append(slices.Clip(ex.args), element)...)
			return last > before
		})
	})
}

// boundary declares the search for the first element of xs that fails the test, for any limit.
func boundary(stub *term.Func, xs, e *term.Var, before, limit *term.Expr) *term.Func {
	bound, result := fresh(stub, "key", limit.Type), &term.Var{Name: "result", Type: term.Int}
	whole, at, zero := term.Ref(xs), term.Ref(result), term.Zero(term.Int)
	before = replaceAll(before, limit, term.Ref(bound))
	others := slices.DeleteFunc(slices.Clone(stub.Params), func(v *term.Var) bool { return v == xs })
	requires := slices.DeleteFunc(term.Conjuncts(stub.Requires), func(c *term.Expr) bool {
		return c.Mentions(others...) || c.Op == term.OpLt || c.Op == term.OpLe // a least length does not hold of the halves
	})
	name := "lowerBound"
	if before.Op == term.OpLe {
		name = "upperBound"
	}
	return helper(stub, name, "counts the elements "+e.Name+" for which "+before.String()+", which come first", logarithmic,
		[]*term.Var{xs, bound}, []*term.Var{result}, requires, []*term.Expr{
			term.Le(zero, at), term.Le(at, term.Len(whole)),
			term.All(e, term.Slice(whole, zero, at), before),
			term.Subst{}.Apply(term.All(e, term.Slice(whole, at, term.Len(whole)), term.Not(before))),
		})
}

func sameContract(a, b *term.Func) bool {
	contract := func(f *term.Func) *term.Expr {
		return term.Lambda(slices.Concat(f.Params, f.Results), term.And(term.Conjuncts(slices.Concat(f.Requires, f.Ensures))...))
	}
	return slices.Equal(term.TypesOf(a.Params), term.TypesOf(b.Params)) && term.Equal(contract(a), contract(b))
}
