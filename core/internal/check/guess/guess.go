// Package guess proposes invariants and ranks for loops. Nothing in it is
// trusted: the checker keeps only what it proves.
package guess

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Loop is what the guesses are drawn from. Its formulas are over the function's parameters and Vars.
type Loop struct {
	Func    *term.Func
	Vars    []*term.Var
	Initial []*term.Expr
	Rounds  []Path // with the next values of Vars
	Exits   []Path // with the function's results
}

// Path is one way on from the start of a round, with the facts that it meets.
type Path struct{ Facts, Values []*term.Expr }

// Stages lists the makers of invariants. The first is cheap to prove, and the second needs it.
var Stages = []func(Loop) []*term.Expr{bounds, progress}

// maxGuesses limits what one stage proposes, as each guess costs queries.
const maxGuesses = 200

// list is a list of formulas without repeats.
type list []*term.Expr

func (l *list) add(es ...*term.Expr) {
	for _, e := range es {
		if len(*l) < maxGuesses && !slices.ContainsFunc(*l, func(old *term.Expr) bool { return term.Equal(old, e) }) {
			*l = append(*l, e)
		}
	}
}

// bounds proposes limits on the loop's counters, and that the requires still hold of its cursors.
func bounds(l Loop) []*term.Expr {
	var out list
	var now, moved []*term.Expr
	for i, v := range l.Vars {
		q, start := term.Ref(v), l.Initial[i]
		if !slices.ContainsFunc(l.Rounds, func(p Path) bool { return p.Values[i].Var != v }) && v.Type.Kind != term.KindFunc {
			out.add(term.Eq(q, start))
			continue
		}
		if v.Type.Kind == term.KindPointer {
			out.add(term.Not(term.IsNil(q)))
		}
		switch {
		case v.Type.IsCollection():
			q, start = term.Len(q), term.Len(start)
		case v.Type.Kind == term.KindInt:
			out.add(term.Le(number(0), q), term.Le(number(-1), q))
			for _, c := range l.collections() {
				out.add(term.Le(q, term.Len(c)), term.Lt(q, term.Len(c)))
			}
		default:
			continue
		}
		out.add(term.Le(start, q), term.Le(q, start))
		now, moved = append(now, q), append(moved, minus(q, start))
	}
	for _, gap := range l.gaps() {
		out.add(term.Le(number(-1), gap))
	}
	for i := range now {
		for j := range i {
			a, b, sum := moved[i], moved[j], plus(moved[i], moved[j])
			out.add(term.Le(a, b), term.Le(b, a), term.Le(sum, number(0)), term.Le(number(0), sum))
			out.add(term.Le(now[i], now[j]), term.Le(now[j], now[i]))
		}
	}
	for _, requires := range term.Conjuncts(l.Func.Requires) {
		if e, ok := l.cursors().restate(requires); ok {
			out.add(e)
		}
	}
	return out
}

// Ranks proposes integers that fall in each round. depths are measures of the parameters that are O(log n).
func Ranks(l Loop, depths []*term.Expr) []*term.Expr {
	var out list
	cursors := l.cursors()
	for _, depth := range depths {
		if e, ok := cursors.restate(depth); ok {
			out.add(e)
		}
	}
	gaps := l.gaps()
	for _, v := range l.Vars {
		if v.Type.IsCollection() {
			gaps.add(term.Len(term.Ref(v)))
		}
	}
	out.add(gaps...)
	if size, ok := cursors.restate(l.Func.Size); ok {
		out.add(size)
	}
	for i := range gaps {
		for j := range i {
			out.add(plus(plus(gaps[j], gaps[i]), number(1)))
		}
	}
	for _, v := range l.counters() {
		out.add(v)
	}
	return out
}

// Potentials proposes integers that fall by the work of the inner loops and copies of each round.
func Potentials(l Loop) []*term.Expr {
	var out list
	for _, s := range l.splits() {
		if size, ok := s.rest.restate(l.Func.Size); ok {
			out.add(size)
		}
	}
	for _, v := range l.counters() {
		out.add(minus(l.Func.Size, v))
	}
	out.add(Ranks(l, nil)...)
	return out
}

// gaps lists, for the comparisons that let a round go on, by how much they hold: a gap is then not negative.
func (l Loop) gaps() list {
	var out list
	var visit func(e *term.Expr, holds bool)
	visit = func(e *term.Expr, holds bool) {
		switch e.Op {
		case term.OpNot:
			visit(e.Args[0], !holds)
		case term.OpAnd, term.OpOr:
			visit(e.Args[0], holds)
			visit(e.Args[1], holds)
		case term.OpLt, term.OpLe, term.OpEq:
			a, b := e.Args[0], e.Args[1]
			if a.Type.Kind != term.KindInt || !e.Mentions(l.Vars...) || e.Has(l.readsAnew) {
				return
			}
			if !holds {
				a, b = b, a
			}
			switch {
			case e.Op == term.OpEq && !holds:
				out.add(term.Plus(minus(a, b), -1), term.Plus(minus(b, a), -1))
			case e.Op == term.OpEq:
			case (e.Op == term.OpLt) == holds:
				out.add(term.Plus(minus(b, a), -1))
			default:
				out.add(minus(b, a))
			}
		}
	}
	for _, round := range l.Rounds {
		for _, fact := range round.Facts {
			visit(fact, true)
		}
	}
	return out
}

func readsElement(e *term.Expr) bool { return e.Op == term.OpIndex }

// readsAnew reports whether e is an element that is another one in each round.
func (l Loop) readsAnew(e *term.Expr) bool { return readsElement(e) && e.Mentions(l.Vars...) }

func (l Loop) counters() []*term.Expr {
	return slices.DeleteFunc(term.Refs(l.Vars), func(v *term.Expr) bool { return v.Type.Kind != term.KindInt })
}

// collections lists the collections among the parameters and their fields, and those that the rounds index.
func (l Loop) collections() list {
	var out list
	for _, param := range term.Refs(l.Func.Params) {
		if param.Type.IsCollection() {
			out.add(param)
		}
	}
	l.eachIndex(func(c, _ *term.Expr) { out.add(c) })
	return out
}

// eachIndex visits each c[i] of the rounds in which only i changes.
func (l Loop) eachIndex(visit func(c, i *term.Expr)) {
	for _, round := range l.Rounds {
		for _, e := range slices.Concat(round.Facts, round.Values) {
			e.Walk(func(part *term.Expr) bool {
				if part.Op == term.OpIndex && !part.Args[0].Mentions(l.Vars...) && part.Args[1].Mentions(l.Vars...) {
					visit(part.Args[0], part.Args[1])
				}
				return len(part.Vars) == 0
			})
		}
	}
}

func number(n int64) *term.Expr { return term.Number(term.Int, n) }

func plus(a, b *term.Expr) *term.Expr { return term.New(term.OpAdd, term.Int, a, b) }

func minus(a, b *term.Expr) *term.Expr {
	if b.IsInt(0) {
		return a
	}
	return term.New(term.OpSub, term.Int, a, b)
}
