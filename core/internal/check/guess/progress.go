package guess

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// progress proposes the function's ensures, restated for the work that is done or that remains.
func progress(l Loop) []*term.Expr {
	var out list
	splits, partials := l.splits(), l.partialResults()
	for _, ensures := range term.Conjuncts(l.Func.Ensures) {
		for _, results := range partials {
			claim := term.Replace(ensures, l.Func.Results, results)
			if claim.Mentions(l.Vars...) {
				out.add(claim)
			}
			for _, s := range splits {
				// The results are put in last, as they speak of the whole problem.
				if done, ok := s.done.restate(ensures); ok {
					out.add(term.Replace(done, l.Func.Results, results))
				}
				out.add(l.balance(ensures, results, s.rest)...)
				out.add(exceptAhead(claim, s.rest)...)
			}
		}
	}
	for _, s := range splits {
		for _, swap := range s.rest {
			out.add(l.aboutRest(swap)...)
		}
		for _, swap := range s.done {
			out.add(l.runningMeasures(swap.part)...)
		}
	}
	out.add(l.everyRoundSoFar()...)
	out.add(l.storedSoFar()...)
	return out
}

// partialResults lists what the function might return if the loop stopped now.
func (l Loop) partialResults() [][]*term.Expr {
	var all [][]*term.Expr
	add := func(results ...*term.Expr) {
		if !slices.ContainsFunc(all, func(old []*term.Expr) bool { return slices.EqualFunc(old, results, term.Equal) }) {
			all = append(all, results)
		}
	}
	for _, exit := range l.Exits {
		add(exit.Values...)
	}
	if len(l.Func.Results) != 1 {
		return all
	}
	for i, v := range term.Refs(l.Vars) {
		if v.Type != l.Func.Results[0].Type {
			continue
		}
		add(v)
		// The two ends of a bisection finish next to each other.
		if v.Type.Kind == term.KindInt && l.computes(term.OpQuo) && len(l.collections()) == 0 {
			add(term.Plus(v, -1))
			add(term.Plus(v, 1))
		}
		// A slice that starts at its full length is filled in, up to a counter.
		if v.Type.Kind == term.KindSlice && l.Initial[i].Op == term.OpVar {
			for _, counter := range l.counters() {
				add(prefix(v, counter))
			}
		}
	}
	return all
}

// balance turns ensures got(result) == want(problem) into: what is got so far,
// joined with what is wanted of the rest, is what is wanted of the whole.
func (l Loop) balance(ensures *term.Expr, results []*term.Expr, rest view) []*term.Expr {
	if ensures.Op != term.OpEq {
		return nil
	}
	got, want := ensures.Args[0], ensures.Args[1]
	if want.Mentions(l.Func.Results...) {
		got, want = want, got
	}
	left, ok := rest.restate(want)
	if !ok || want.Mentions(l.Func.Results...) {
		return nil
	}
	got = term.Replace(got, l.Func.Results, results)
	joined := []*term.Expr{left}
	switch t := want.Type; {
	case !got.Mentions(l.Vars...):
	case t.Kind == term.KindInt:
		joined = append(joined, plus(got, left))
		if l.computes(term.OpMul) {
			joined = append(joined, term.Binary(term.OpMul, got, left))
		}
	case t.Kind == term.KindBool:
		joined = append(joined, term.And(got, left), term.Or(got, left))
	case t.Kind == term.KindSeq:
		joined = append(joined, term.Gather(t.Kind, t.Elem(), got, left), term.Gather(t.Kind, t.Elem(), left, got))
	case t.Kind == term.KindBag || t.Kind == term.KindSet:
		joined = append(joined, term.Gather(t.Kind, t.Elem(), got, left))
	}
	for i, e := range joined {
		joined[i] = term.Eq(e, want)
	}
	return joined
}

// exceptAhead weakens a claim about all the elements of a collection to those that a cursor has passed.
func exceptAhead(claim *term.Expr, rest view) []*term.Expr {
	for _, s := range rest {
		if claim.Op == term.OpAll && s.part.Op == term.OpVar && term.Equal(claim.Args[0], s.whole) {
			ahead := term.New(term.OpContains, term.Bool, s.part, term.Ref(claim.Vars[0]))
			return []*term.Expr{claim.With(s.whole, term.Or(ahead, claim.Args[1]))}
		}
	}
	return nil
}

// computes reports whether a round applies op to get the next values.
func (l Loop) computes(op term.Op) bool {
	return slices.ContainsFunc(l.Rounds, func(p Path) bool {
		return slices.ContainsFunc(p.Values, func(next *term.Expr) bool {
			return next.Has(func(e *term.Expr) bool { return e.Op == op })
		})
	})
}

// aboutRest relates the rest of a collection to the whole, and to a result that is built in order.
func (l Loop) aboutRest(s swap) []*term.Expr {
	if !s.whole.Type.IsCollection() {
		return nil
	}
	var out []*term.Expr
	elem := s.whole.Type.Elem()
	later := &term.Var{Name: "r", Type: elem}
	if s.part.Op == term.OpVar {
		out = append(out, term.All(later, s.part, term.New(term.OpContains, term.Bool, s.whole, term.Ref(later))))
		if len(s.whole.Type.Links()) < 2 {
			tail := suffix(s.whole, minus(term.Len(s.whole), term.Len(s.part)))
			out = append(out, term.Eq(term.Gather(term.KindSeq, elem, s.part), term.Gather(term.KindSeq, elem, tail)))
		}
	}
	ordered := slices.ContainsFunc(term.Conjuncts(l.Func.Ensures), func(e *term.Expr) bool {
		return e.Op == term.OpSorted || e.Op == term.OpIncreasing
	})
	for _, built := range term.Refs(l.Vars) {
		if ordered && elem.IsOrdered() && built.Type.Elem() == elem && built.Var != s.part.Var {
			earlier := &term.Var{Name: "e", Type: elem}
			for _, before := range []func(a, b *term.Expr) *term.Expr{term.Le, term.Lt} {
				out = append(out, term.All(earlier, built, term.All(later, s.part, before(term.Ref(earlier), term.Ref(later)))))
			}
		}
	}
	return out
}

// runningMeasures proposes that a variable holds some measure of the ensures, taken of the part that is done.
func (l Loop) runningMeasures(done *term.Expr) []*term.Expr {
	var out list
	for _, clause := range l.Func.Ensures {
		clause.Expr.Walk(func(e *term.Expr) bool {
			for _, v := range l.Vars {
				if e.Op == term.OpCall && len(e.Args) == 1 && e.Args[0].Type == done.Type && e.Type == v.Type && done.Type.IsCollection() {
					out.add(term.Eq(term.Ref(v), e.With(done)))
				}
			}
			return true
		})
	}
	return out
}
