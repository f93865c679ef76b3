package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// tabulation generalizes a slice that is defined position by position to its first so many
// elements. Only that number changes in the recursion, so an element may depend on anything.
func (t *task) tabulation() *idea {
	stub, g := t.stub, readGoal(t.stub)
	if g == nil || g.result.Type.Kind != term.KindSlice || stub.Bound.Power == 0 {
		return nil
	}
	result, count := term.Ref(g.result), fresh(stub, "n", term.Int)
	var length *term.Expr
	var each []*term.Expr
	for _, c := range term.Conjuncts(stub.Ensures) {
		switch {
		case g.lengthOf(c) != nil:
			length = g.lengthOf(c)
		case c.Op == term.OpAll && isIndices(c.Args[0]):
			each = append(each, c.With(c.Args[0].With(result), c.Args[1]))
		case c.Op == term.OpAll && c.Args[0].Var == g.result:
			each = append(each, c)
		default:
			return nil
		}
	}
	if length == nil || each == nil || length.Op == term.OpVar && !term.And(each...).Mentions(length.Var) {
		return nil
	}
	said, n := replaceAll(term.And(each...), term.Len(result), length), term.Ref(count)
	h := variant(stub, "UpTo", "gives the first elements of the result of "+stub.Name, []*term.Var{count},
		[]*term.Expr{term.Le(term.Zero(term.Int), n), term.Le(n, length)}, term.And(term.Eq(term.Len(result), n), said).Conjuncts())
	h.Size = stepsAnd(n, stub)
	if length = t.bareGrammar(t.ranked).realize(length); length.Type != term.Int || !t.bareGrammar(t.ranked).executable(length) {
		return nil
	}
	return &idea{helpers: []*term.Func{h}, body: callOf(h, append(term.Refs(stub.Params), length)...), standalone: true, lateness: 1}
}

// stepsAnd is the size of a helper that takes so many steps, each of which may look through the stub's arguments if its bound allows.
func stepsAnd(steps *term.Expr, stub *term.Func) *term.Expr {
	if *stub.Bound == linear {
		return steps
	}
	return term.Binary(term.OpAdd, steps, stub.Size)
}

// sweep parts the two roles of a collection that the goal both runs through and
// consults at each element: the helper runs through a second one, and keeps the first whole.
func sweep(stub *term.Func) *idea {
	binder := definition(stub)
	for binder != nil && (binder.Op == term.OpNot || binder.Op == term.OpLen) {
		binder = binder.Args[0]
	}
	if binder == nil || len(binder.Vars) == 0 || stub.Bound.Power == 0 {
		return nil
	}
	over := collectionIn(binder.Args[0])
	consulted := slices.ContainsFunc(stub.Params, func(p *term.Var) bool { return over.Mentions(p) && binder.Args[1].Mentions(p) })
	if !isPath(over) || !consulted || branches(over.Type) {
		return nil
	}
	part := fresh(stub, "part", over.Type)
	var requires []*term.Expr
	if binder.Args[0].Has(isIndices) {
		requires = append(requires, term.Le(term.Len(term.Ref(part)), term.Len(over)))
	}
	swept := binder.With(replaceAll(binder.Args[0], over, term.Ref(part)), binder.Args[1])
	h := variant(stub, "Over", "is "+stub.Name+" for a part of "+over.String(), []*term.Var{part}, requires,
		replaceAll(term.And(term.Conjuncts(stub.Ensures)...), binder, swept).Conjuncts())
	h.Size = stepsAnd(term.Len(term.Ref(part)), stub)
	return &idea{helpers: []*term.Func{h}, body: callOf(h, append(term.Refs(stub.Params), over)...), standalone: true, lateness: 1}
}

// collectionIn gives the collection whose elements or positions a quantifier over e takes.
func collectionIn(e *term.Expr) *term.Expr {
	for isIndices(e) || e.Op == term.OpConvert || e.Op == term.OpGather && len(e.Args) == 1 && e.Args[0].Type != e.Type.Elem() {
		e = e.Args[0]
	}
	return e
}
