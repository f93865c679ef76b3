package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// goal is a set of constraints on some unknown values, read for what it says
// about how to find them. Records are taken apart: each field is a slot.
type goal struct {
	scope    *scope
	slots    []*slot
	contents []content
	members  []member
	whole    code // puts the slots together again
	// quantities are the known sides of the equations that give no slot.
	quantities []quantity
}

type quantity struct {
	t     *term.Type
	value code
}

// slot is one unknown that is not a record.
type slot struct {
	v      *term.Var
	place  int
	checks []code // the conjuncts that can be tested once this slot is filled

	values    []hint // v == E, or seq(v) == E
	balances  []code // the differences that must be zero once it is filled, if it is a number
	near      []code // the other sides of its comparisons
	lengths   []hint // len(v) == E
	element   *goal  // what is asked of each element
	position  int    // the place of the element's index
	length    int    // and of the number of elements
	filters   []code // all(e, v, p): the conditions p
	candidate int    // the place of their e
	order     arrangement
	orders    []code // the conjuncts that may order its elements in another way
	distinct  bool
	outcomes  [2][arrangements]record // by whether elements were repeated, and by their order
}

// hint is an expression that says what a slot is, when a condition holds.
type hint struct {
	when, value code
	sure        bool // it always applies, and depends on no slot
}

// content is an equation between the sequence, bag or set of some slots and a known one.
type content struct {
	hint
	slots []*slot
	known code // the other parts on the slots' side
	elem  *term.Type
	set   bool
	// stretches are the parts of a sequence, in order.
	stretches []stretch
}

// member says that the record of some slots is likely to be an element of a collection.
type member struct {
	record *term.Expr
	of     code
}

// stretch is a slot, or else known elements.
type stretch struct {
	slot     *slot
	reversed bool // the slot holds the elements backwards
	known    code
}

func newGoal(s *scope, unknowns []*term.Var, conjuncts []*term.Expr) *goal {
	g := &goal{scope: s}
	parts := TakeApart(unknowns, conjuncts)
	for _, v := range parts.Slots {
		g.slots = append(g.slots, &slot{v: v, place: s.declare(v)[0]})
	}
	var flat []*term.Expr
	for _, c := range parts.Conjuncts {
		flat = append(flat, SplitUniversal(c)...)
	}
	g.whole = s.compile(term.Tuple(parts.Wholes...))
	g.orderSlots(flat)
	for _, c := range flat {
		for _, sl := range slices.Backward(g.slots) {
			if c.Mentions(sl.v) || sl == g.slots[0] {
				sl.checks = append(sl.checks, s.compile(c))
				if c.Op == term.OpEq && c.Args[0].Type.Kind == term.KindInt && sl.v.Type.Kind == term.KindInt {
					sl.balances = append(sl.balances, s.compile(term.Binary(term.OpSub, c.Args[0], c.Args[1])))
				}
				break
			}
		}
		g.read(c, term.Truth(true))
	}
	for _, sl := range g.slots {
		if sl.v.Type.IsCollection() {
			g.readElements(sl, flat)
			for _, c := range flat {
				if ordersElements(c, sl.v) && !slices.ContainsFunc(g.slots, func(o *slot) bool { return o != sl && c.Mentions(o.v) }) {
					sl.orders = append(sl.orders, s.compile(c))
				}
			}
		}
	}
	return g
}

// SplitUniversal states each conjunct under a quantifier on its own, so that it can be tested sooner.
func SplitUniversal(e *term.Expr) (out []*term.Expr) {
	if e.Op != term.OpAll {
		return []*term.Expr{e}
	}
	for _, c := range e.Args[1].Conjuncts() {
		out = append(out, term.Subst{}.Apply(e.With(e.Args[0], c)))
	}
	return out
}

// orderSlots puts flags first, as they choose among the other conditions, and
// last the slots that an equation gives in terms of others.
func (g *goal) orderSlots(conjuncts []*term.Expr) {
	rank := func(sl *slot) int {
		for _, c := range conjuncts {
			for side, other := range equations(c) {
				if g.sequenceSlot(side) == sl && slices.ContainsFunc(g.slots, func(o *slot) bool { return o != sl && other.Mentions(o.v) }) {
					return 2
				}
			}
		}
		if sl.v.Type.Kind == term.KindBool {
			return 0
		}
		return 1
	}
	ranks := map[*slot]int{}
	for _, sl := range g.slots {
		ranks[sl] = rank(sl)
	}
	slices.SortStableFunc(g.slots, func(a, b *slot) int { return ranks[a] - ranks[b] })
}

func (g *goal) slotOf(e *term.Expr) *slot {
	for e.Op == term.OpConvert {
		e = e.Args[0]
	}
	for _, sl := range g.slots {
		if e.Op == term.OpVar && e.Var == sl.v {
			return sl
		}
	}
	return nil
}

// sequenceSlot is the slot that e is, or that e is the sequence of.
func (g *goal) sequenceSlot(e *term.Expr) *slot {
	if e.Op == term.OpGather && e.Type.Kind == term.KindSeq && len(e.Args) == 1 && e.Args[0].Type.Elem() == e.Type.Elem() {
		e = e.Args[0]
	}
	return g.slotOf(e)
}

// perhaps stands for a condition that cannot be told beforehand.
var perhaps = term.New(term.OpUnknown, term.Bool)

// read takes hints from e, which must hold when the condition does.
func (g *goal) read(e, when *term.Expr) {
	switch e.Op {
	case term.OpAnd:
		g.read(e.Args[0], when)
		g.read(e.Args[1], when)
	case term.OpImplies:
		g.read(e.Args[1], term.And(when, e.Args[0]))
	case term.OpOr:
		g.read(e.Args[0], term.And(when, perhaps))
		g.read(e.Args[1], term.And(when, perhaps))
	case term.OpEq:
		for side, other := range equations(e) {
			g.readEquation(side, other, when)
		}
	case term.OpLt, term.OpLe:
		for i, side := range e.Args {
			if sl := g.slotOf(side); sl != nil {
				sl.near = append(sl.near, g.scope.compile(e.Args[1-i]))
			}
		}
	case term.OpContains:
		if e.Args[1].Op == term.OpMake {
			g.members = append(g.members, member{e.Args[1], g.scope.compile(e.Args[0])})
		}
	case term.OpSorted, term.OpIncreasing, term.OpDistinct:
		if sl := g.sequenceSlot(e.Args[0]); sl != nil && when.IsBool(true) {
			sl.distinct = sl.distinct || e.Op != term.OpSorted
			if e.Op != term.OpDistinct {
				sl.order = ascending
			}
		}
	}
}

func (g *goal) readEquation(side, other, when *term.Expr) {
	sure := when.IsBool(true) && !slices.ContainsFunc(g.slots, func(sl *slot) bool { return other.Mentions(sl.v) })
	newHint := func() hint { return hint{g.scope.compile(when), g.scope.compile(other), sure} }
	if sl := g.sequenceSlot(side); sl != nil {
		sl.values = append(sl.values, newHint())
		return
	}
	if side.Op == term.OpCall && sure {
		g.quantities = append(g.quantities, quantity{other.Type, g.scope.compile(other)})
	}
	if side.Op == term.OpLen {
		if sl := g.slotOf(side.Args[0]); sl != nil {
			sl.lengths = append(sl.lengths, newHint())
		}
	}
	if side.Op != term.OpGather {
		return
	}
	c := content{elem: side.Type.Elem(), set: side.Type.Kind == term.KindSet}
	var known []*term.Expr
	for _, part := range side.Args {
		if part.Op == term.OpSlice && part.Args[2].IsInt(0) {
			continue // it only names the type of the elements
		}
		next := stretch{slot: g.slotOf(part)}
		if part.Op == term.OpReversed {
			next = stretch{slot: g.sequenceSlot(part.Args[0]), reversed: true}
		}
		if next.slot != nil {
			c.slots = append(c.slots, next.slot)
		} else {
			known, next.known = append(known, part), g.scope.compile(term.Gather(term.KindSeq, c.elem, part))
		}
		if side.Type.Kind == term.KindSeq {
			c.stretches = append(c.stretches, next)
		}
	}
	if len(c.slots) > 0 {
		c.hint, c.known = newHint(), g.scope.compile(term.Gather(term.KindSeq, side.Type.Elem(), known...))
		g.contents = append(g.contents, c)
	}
}
