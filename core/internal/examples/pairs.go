package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// ordersElements reports whether c may say in which order the elements of v stand, and speaks of no other collection.
func ordersElements(c *term.Expr, v *term.Var) bool {
	if c.Op != term.OpCall && (c.Op != term.OpAll || c.Args[0].Op != term.OpIndices) || !c.Mentions(v) || len(v.Type.Links()) > 1 {
		return false
	}
	reads := 0
	c.Walk(func(e *term.Expr) bool {
		if (e.Op == term.OpIndex || e.Op == term.OpSlice) && e.Args[0].Var == v {
			reads++
		}
		return true
	})
	other := func(e *term.Expr) bool { return e.Op == term.OpVar && e.Var != v && e.Type.IsCollection() }
	return (reads > 1 || c.Op == term.OpCall) && !c.Has(other)
}

// sortByPairs sorts elements in place by whichever order a claim accepts for each two of them alone.
// So it needs no reading of the claim, which may compare by several fields, by a measure or by a function.
func (b *builder) sortByPairs(t *term.Type, elements []Value, accepts func(pair Value) bool) {
	inOrder := func(x, y Value) bool {
		pair := b.assemble(t, []Value{x, y})
		return pair != Undefined && accepts(pair)
	}
	for i := range elements {
		for j := i; j > 0 && !inOrder(elements[j-1], elements[j]) && inOrder(elements[j], elements[j-1]); j-- {
			elements[j-1], elements[j] = elements[j], elements[j-1]
		}
	}
}

// reorder sorts the collection that is argument i as the requires ask, if they ask for an order.
func (in *Inputs) reorder(args []Value, i int) {
	var orders []check
	for _, c := range in.checks {
		if c.orders == i && !slices.ContainsFunc(c.needs, func(j int) bool { return args[j] == Undefined }) {
			orders = append(orders, c)
		}
	}
	if orders == nil || in.holds(args, i) {
		return
	}
	t, elements := in.f.params[i].Type, slices.Clone(in.f.m.Elements(args[i]))
	in.b.sortByPairs(t, elements, func(pair Value) bool {
		args[i] = pair
		return !slices.ContainsFunc(orders, func(c check) bool { return c.program.Eval(args...) != True })
	})
	args[i] = in.b.assemble(t, elements)
}
