package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// position restates what is said of a collection slot as conditions on its one element at index.
type position struct {
	*goal
	sl                     *slot
	element, index, length *term.Expr
}

// readElements gathers what the conjuncts ask of each element of a collection slot.
func (g *goal) readElements(sl *slot, conjuncts []*term.Expr) {
	element, index, length := &term.Var{Type: sl.v.Type.Elem()}, &term.Var{Type: term.Int}, &term.Var{Type: term.Int}
	places := g.scope.declare(element, index, length)
	sl.candidate, sl.position, sl.length = places[0], places[1], places[2]
	p := position{g, sl, term.Ref(element), term.Ref(index), term.Ref(length)}
	var asked []*term.Expr
	for _, c := range conjuncts {
		if c.Op == term.OpAll && g.sequenceSlot(c.Args[0]) == sl && !c.Args[1].Mentions(sl.v) {
			sl.filters = append(sl.filters, g.scope.compile(term.Replace(c.Args[1], c.Vars, []*term.Expr{p.element})))
		}
		asked = append(asked, p.restate(c).Rewrite(p.nameLength).Conjuncts()...)
	}
	asked = slices.DeleteFunc(asked, func(e *term.Expr) bool {
		return !e.Mentions(element) || slices.ContainsFunc(g.slots[slices.Index(g.slots, sl):], func(o *slot) bool { return e.Mentions(o.v) })
	})
	if len(asked) > 0 {
		sl.element = newGoal(g.scope, []*term.Var{element}, asked)
	}
}

func (p position) nameLength(e *term.Expr) *term.Expr {
	if e.Op == term.OpLen && p.slotOf(e.Args[0]) == p.sl {
		return p.length
	}
	return e
}

func (p position) restate(c *term.Expr) *term.Expr {
	if c.Op == term.OpAll {
		if _, within := p.stretch(c.Args[0]); within != nil {
			return given(within, term.Replace(c.Args[1], c.Vars, []*term.Expr{p.element}))
		}
		at, about := p.selected(c.Args[1])
		switch over := c.Args[0]; {
		case at == nil:
		case at.Var == c.Vars[0] && over.Op == term.OpIndices:
			return given(term.Lt(p.index, term.Len(over.Args[0])), term.Replace(about, c.Vars, []*term.Expr{p.index}))
		default:
			return c.With(over, given(term.Eq(at, p.index), about))
		}
		return c
	}
	for side, other := range equations(c) {
		if from, within := p.stretch(side); within != nil && from != nil {
			return given(within, term.Eq(p.element, term.At(other, term.Binary(term.OpSub, p.index, from))))
		}
	}
	if at, about := p.selected(c); at != nil && !c.Has(func(e *term.Expr) bool { return len(e.Vars) > 0 }) {
		return given(term.Eq(at, p.index), about)
	}
	return c
}

func given(when, then *term.Expr) *term.Expr {
	if when.IsBool(true) {
		return then
	}
	return term.Implies(when, then)
}

// stretch says when index lies in e, if e is the slot or a slice of it, and where such a slice starts.
func (p position) stretch(e *term.Expr) (from, within *term.Expr) {
	if p.sequenceSlot(e) == p.sl {
		return nil, term.Truth(true)
	}
	if e.Op == term.OpGather && e.Type.Kind == term.KindSeq && len(e.Args) == 1 {
		e = e.Args[0]
	}
	if e.Op != term.OpSlice || p.slotOf(e.Args[0]) != p.sl {
		return nil, nil
	}
	return e.Args[1], term.And(term.Le(e.Args[1], p.index), term.Lt(p.index, e.Args[2]))
}

// selected gives the first position at which e reads the slot, and e with the element in place of that reading.
func (p position) selected(e *term.Expr) (at, about *term.Expr) {
	about = e.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op != term.OpIndex || p.slotOf(e.Args[0]) != p.sl || at != nil && !term.Equal(at, e.Args[1]) {
			return e
		}
		at = e.Args[1]
		return p.element
	})
	return at, about
}
