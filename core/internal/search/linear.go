package search

import (
	"math/bits"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// summand is a term with a coefficient.
type summand struct {
	node  *node
	times value
}

// form is a sum of terms and a constant, with the examples on which it gives a wanted number.
type form struct {
	summands []summand
	constant value
	agrees   uint64
}

const maxForms = 8

// addLinearForms adds, for each integer result that the contract fixes, the short sums that give
// it on many examples. Enumeration would meet each such sum in a dozen spellings, and too late.
func (r *round) addLinearForms() {
	if r.tier == 0 {
		return
	}
	for item, result := range r.stub.Results {
		if result.Type.Kind != term.KindInt {
			continue
		}
		wanted := make([]value, r.base)
		for i, ex := range r.pool[:r.base] {
			wanted[i] = r.part(ex, item)
		}
		for _, f := range r.bestForms(result, wanted) {
			r.addForm(result.Type, f)
		}
	}
}

// bestForms picks, one after another, the form that gives most of the numbers that no earlier one gives.
func (r *round) bestForms(result *term.Var, wanted []value) (best []form) {
	t := result.Type
	features := slices.DeleteFunc(r.cheapest(t, 64, 2), func(n *node) bool {
		if !r.units.suits(n, result) {
			return true
		}
		if e := n.prod.template; e != nil && !n.prod.step {
			return e.Op == term.OpInt || len(n.args) > 0 && e.Op >= term.OpNeg && e.Op <= term.OpMax && !slices.Contains(r.parts[t], n.prod)
		}
		return false
	})
	features = features[:min(len(features), 8+2*r.tier)]
	var forms []form
	var extend func(f form, from int, calls *callSet, where uint64, sums []value)
	extend = func(f form, from int, calls *callSet, where uint64, sums []value) {
		var agrees [3]uint64
		for i := range members(where) {
			if gap := wanted[i] - sums[i]; wanted[i] != undefined && -1 <= gap && gap <= 1 {
				agrees[gap+1] |= 1 << i
			}
		}
		for gap, a := range agrees {
			if bits.OnesCount64(a) > len(f.summands) && slices.ContainsFunc(f.summands, func(s summand) bool { return s.times > 0 }) {
				forms = append(forms, form{f.summands, value(gap - 1), a})
			}
		}
		next := make([]value, r.base)
		for j := from; j < len(features) && len(f.summands) < min(4, 2+r.tier); j++ {
			n := features[j]
			both := r.union(calls, n.calls)
			defined := where & n.defined & r.allowed(both, r.base)[0]
			for _, times := range []value{1, -1, 2} {
				for i := range members(defined) {
					next[i] = sums[i] + times*n.vals[i]
				}
				if defined != 0 {
					extend(form{summands: append(slices.Clip(f.summands), summand{n, times})}, j+1, both, defined, next)
				}
			}
		}
	}
	extend(form{}, 0, nil, r.baseMask(), make([]value, r.base))
	for given := uint64(0); len(best) < maxForms && len(forms) > 0; {
		gain := func(f form) int {
			return 8*bits.OnesCount64(f.agrees&^given) + 2*bits.OnesCount64(f.agrees) - 2*len(f.summands) - int(f.constant*f.constant)
		}
		pick := slices.MaxFunc(forms, func(a, b form) int { return gain(a) - gain(b) })
		forms = slices.DeleteFunc(forms, func(f form) bool { return f.agrees == pick.agrees })
		best, given = append(best, pick), given|pick.agrees
	}
	return best
}

// addForm shelves a form as a cheap term.
func (r *round) addForm(t *term.Type, f form) {
	var sum *node
	apply := func(build func(x []*term.Expr) *term.Expr, args ...*node) *node {
		p := r.operator(build, slices.Repeat([]*term.Type{t}, len(args))...)
		calls, where := r.compatible(p, args)
		var ran node
		r.run(&ran, p, args, calls, where)
		return r.keep(&ran)
	}
	summands := slices.Clone(f.summands)
	slices.SortStableFunc(summands, func(a, b summand) int { return int(b.times - a.times) })
	for _, s := range summands {
		n, op := s.node, term.OpAdd
		if s.times == 2 {
			n = apply(func(x []*term.Expr) *term.Expr { return term.Binary(term.OpMul, term.Number(t, 2), x[0]) }, n)
		} else if s.times < 0 {
			op = term.OpSub
		}
		if sum != nil {
			n = apply(func(x []*term.Expr) *term.Expr { return term.Binary(op, x[0], x[1]) }, sum, n)
		}
		sum = n
	}
	if f.constant != 0 {
		sum = apply(func(x []*term.Expr) *term.Expr { return term.Plus(x[0], int64(f.constant)) }, sum)
	}
	r.add(sum.prod, sum.args, 3, false)
}
