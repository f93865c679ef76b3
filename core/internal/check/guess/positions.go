package guess

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// everyRoundSoFar proposes that what lets the one round go on held at each earlier value of a counter.
func (l Loop) everyRoundSoFar() []*term.Expr {
	if len(l.Rounds) != 1 {
		return nil
	}
	var out []*term.Expr
	for i, v := range l.Vars {
		if l.step(i) <= 0 {
			continue
		}
		for _, c := range l.collections() {
			k := &term.Var{Name: "k", Type: term.Int}
			earlier := term.And(term.Le(l.Initial[i], term.Ref(k)), term.Lt(term.Ref(k), term.Ref(v)))
			for _, fact := range l.Rounds[0].Facts {
				reads := fact.Has(func(e *term.Expr) bool { return readsElement(e) && term.Equal(e.Args[0], c) && e.Args[1].Mentions(v) })
				element := &term.Var{Name: "e", Type: c.Type.Elem()}
				if each, ok := (view{{term.At(c, term.Ref(v)), term.Ref(element)}}).restate(fact); ok && !each.Mentions(l.moving()...) {
					out = append(out, term.All(element, term.Slice(c, l.Initial[i], term.Ref(v)), each))
				} else if reads {
					out = append(out, term.All(k, positions(c), term.Implies(earlier, l.atRound(fact, minus(term.Ref(k), l.Initial[i])))))
				}
			}
		}
	}
	return out
}

// moving lists the counters that go steadily up or down.
func (l Loop) moving() []*term.Var {
	var vars []*term.Var
	for i, v := range l.Vars {
		if l.step(i) != 0 {
			vars = append(vars, v)
		}
	}
	return vars
}

// atRound restates e for the round that came after the given number of others, if the counters move in each.
func (l Loop) atRound(e, before *term.Expr) *term.Expr {
	for i, v := range l.Vars {
		if step := l.step(i); step > 0 {
			e = term.Replace(e, []*term.Var{v}, []*term.Expr{plus(l.Initial[i], before)})
		} else if step < 0 {
			e = term.Replace(e, []*term.Var{v}, []*term.Expr{minus(l.Initial[i], before)})
		}
	}
	return e
}

func positions(c *term.Expr) *term.Expr {
	return term.New(term.OpIndices, term.Collection(term.KindSeq, term.Int), c)
}

// storedSoFar proposes that a slice holds what the earlier rounds stored in it, and elsewhere what it began with.
func (l Loop) storedSoFar() []*term.Expr {
	if len(l.Rounds) != 1 || len(l.moving()) == 0 {
		return nil
	}
	counter := slices.Index(l.Vars, l.moving()[0])
	rounds := minus(term.Ref(l.Vars[counter]), l.Initial[counter])
	if l.step(counter) < 0 {
		rounds = minus(number(0), rounds)
	}
	var out []*term.Expr
	for i, xs := range term.Refs(l.Vars) {
		p := &term.Var{Name: "p", Type: term.Int}
		position, untouched := term.Ref(p), term.Truth(true)
		for _, store := range l.stores(xs.Type) {
			index, value := store.Args[0].Args[1], term.Replace(store.Args[1], l.Vars[i:i+1], l.Initial[i:i+1])
			// The index goes one way or the other, and the difference of two rounds tells which.
			first := l.atRound(index, number(0))
			before := term.If(term.Lt(first, l.atRound(index, number(1))), minus(position, first), minus(first, position))
			done := term.And(term.Le(number(0), before), term.Lt(before, rounds))
			out = append(out, term.All(p, positions(xs), term.Implies(done, term.Eq(term.At(xs, position), l.atRound(value, before)))))
			untouched = term.And(untouched, term.Not(done))
		}
		if !untouched.IsBool(true) {
			out = append(out, term.All(p, positions(xs), term.Implies(untouched, term.Eq(term.At(xs, position), term.At(l.Initial[i], position)))))
		}
	}
	return out
}

// stores lists the facts ys[i] == x of the one round, where ys is a slice of type t that it made.
func (l Loop) stores(t *term.Type) []*term.Expr {
	return slices.DeleteFunc(slices.Clone(l.Rounds[0].Facts), func(fact *term.Expr) bool {
		if fact.Op != term.OpEq || !readsElement(fact.Args[0]) {
			return true
		}
		ys := fact.Args[0].Args[0]
		return ys.Op != term.OpVar || ys.Type != t || slices.Contains(l.Vars, ys.Var) || slices.Contains(l.Func.Params, ys.Var)
	})
}
