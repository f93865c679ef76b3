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
		case g.atOnePlace(c) != nil:
			each = append(each, g.atOnePlace(c))
		default:
			return nil
		}
	}
	if length == nil || each == nil || counts(stub, length, each) {
		return nil
	}
	said, n := replaceAll(term.And(each...), term.Len(result), length), term.Ref(count)
	h := variant(stub, "UpTo", "gives the first elements of the result of "+stub.Name, []*term.Var{count},
		[]*term.Expr{term.Le(term.Zero(term.Int), n), term.Le(n, length)}, term.And(term.Eq(term.Len(result), n), said).Conjuncts())
	h.Size = stepsAnd(n, stub)
	code := t.bareGrammar(t.ranked)
	if length = code.realize(length); length.Type != term.Int || !code.executable(length) {
		return nil
	}
	return &idea{helpers: []*term.Func{h}, body: callOf(h, append(term.Refs(stub.Params), length)...), standalone: true, lateness: 1}
}

// atOnePlace restates a claim about one element of the result as a claim about all its positions, or gives nil.
func (g *goal) atOnePlace(c *term.Expr) *term.Expr {
	var read *term.Expr
	c.Walk(func(e *term.Expr) bool {
		if e.Op == term.OpIndex && e.Args[0].Var == g.result && !e.Args[1].Mentions(g.result) {
			read = e
		}
		return len(e.Vars) == 0
	})
	if read == nil || replaceAll(c, read, term.Zero(read.Type)).Mentions(g.result) {
		return nil
	}
	i, result := fresh(g.stub, "i", term.Int), term.Ref(g.result)
	positions := term.New(term.OpIndices, term.Collection(term.KindSeq, term.Int), result)
	return term.All(i, positions, term.Implies(term.Eq(term.Ref(i), read.Args[1]), replaceAll(c, read, term.At(result, term.Ref(i)))))
}

// counts reports whether n is a parameter that says how many elements there are, and nothing about them.
func counts(stub *term.Func, n *term.Expr, each []*term.Expr) bool {
	requires := slices.DeleteFunc(term.Conjuncts(stub.Requires), func(c *term.Expr) bool {
		return (c.Op == term.OpLe || c.Op == term.OpLt) && (isConstant(c.Args[0]) || term.Equal(c.Args[0], n))
	})
	return n.Op == term.OpVar && n.Type == term.Int && !term.And(slices.Concat(each, requires)...).Mentions(n.Var)
}

// elementwise leaves to a helper the element at one position, where the length of the result is a parameter that nothing else depends on.
func elementwise(stub *term.Func) *idea {
	g := readGoal(stub)
	if g == nil || g.result.Type.Kind != term.KindSlice || stub.Bound.Power == 0 {
		return nil
	}
	t, at := g.result.Type, fresh(stub, "i", term.Int)
	element := &term.Var{Name: "result", Type: t.Elem()}
	var n *term.Expr
	var ensures []*term.Expr
	for _, c := range term.Conjuncts(stub.Ensures) {
		switch {
		case g.lengthOf(c) != nil:
			n = g.lengthOf(c)
		case c.Op == term.OpAll && isIndices(c.Args[0]):
			said := term.Replace(c.Args[1], c.Vars, []*term.Expr{term.Ref(at)})
			ensures = append(ensures, replaceAll(said, term.At(term.Ref(g.result), term.Ref(at)), term.Ref(element)).Conjuncts()...)
		case c.Op == term.OpAll && c.Args[0].Var == g.result:
			ensures = append(ensures, term.Replace(c.Args[1], c.Vars, []*term.Expr{term.Ref(element)}).Conjuncts()...)
		default:
			return nil
		}
	}
	if n == nil || ensures == nil || !counts(stub, n, ensures) || term.And(ensures...).Mentions(g.result) {
		return nil
	}
	bound, zero := *stub.Bound, term.Zero(term.Int)
	bound.Power--
	// The helper needs the count only as a limit on the position, and the count's own limit will do.
	requires := []*term.Expr{term.Le(zero, term.Ref(at))}
	for _, c := range term.Conjuncts(stub.Requires) {
		if !c.Mentions(n.Var) {
			requires = append(requires, c)
		} else if c.Args[0].Var == n.Var {
			requires = append(requires, term.Lt(term.Ref(at), c.Args[1]))
		}
	}
	said := term.And(slices.Concat(requires, ensures)...)
	params := slices.DeleteFunc(slices.Clone(stub.Params), func(v *term.Var) bool { return !said.Mentions(v) })
	h := helper(stub, "element", "gives one element of the result", bound, append(slices.Clip(params), at), []*term.Var{element}, requires, ensures)
	dropped := func(e *term.Expr) bool { return e.Op == term.OpVar && !said.Mentions(e.Var) }
	if size := stub.Size; size.Op == term.OpAdd && size.Args[0].Var == n.Var && !size.Args[1].Has(dropped) {
		h.Size = size.Args[1]
	}
	last, fewer := term.Plus(n, -1), term.Refs(stub.Params)
	fewer[slices.Index(stub.Params, n.Var)] = last
	more := term.New(term.OpAppend, t, term.Call(stub, stub.TypeParams, fewer...), callOf(h, append(term.Refs(params), last)...))
	return &idea{helpers: []*term.Func{h}, body: term.If(term.Eq(n, zero), term.Zero(t), more), standalone: true}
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
	if from, _ := startOf(stub, binder); from != nil {
		return nil
	}
	over := collectionIn(binder.Args[0])
	consulted := slices.ContainsFunc(stub.Params, func(p *term.Var) bool { return over.Mentions(p) && binder.Args[1].Mentions(p) })
	if !isPath(over) || !consulted || branches(over.Type) {
		return nil
	}
	if isIndices(binder.Args[0]) && binder.Op != term.OpWhere && over.Type.Kind == term.KindSlice {
		return onwards(stub, binder, term.Len(over))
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

// contest is the sweep for a goal that asks for the best of some candidates, each judged against the whole collection.
func contest(stub *term.Func) *idea {
	said := term.And(term.Conjuncts(stub.Ensures)...)
	var binders []*term.Expr
	said.Walk(func(e *term.Expr) bool {
		if len(e.Vars) > 0 {
			binders = append(binders, e)
		}
		return len(e.Vars) == 0
	})
	if len(binders) < 2 || stub.Bound.Power < 2 || !isScalar(stub.ResultType()) {
		return nil
	}
	candidates := binders[0].Args[0]
	over := collectionIn(candidates)
	if !slices.Contains(stub.Params, over.Var) || branches(over.Type) || slices.ContainsFunc(binders, func(b *term.Expr) bool {
		return b.Op == term.OpWhere || !term.Equal(b.Args[0], candidates) || !b.Args[1].Mentions(over.Var)
	}) {
		return nil
	}
	part := fresh(stub, "part", over.Type)
	n := term.Len(term.Ref(part))
	var requires []*term.Expr
	if candidates.Has(isIndices) {
		requires = append(requires, term.Le(n, term.Len(over)))
	}
	for _, b := range binders {
		if b.Op == term.OpExists && slices.Contains(term.Conjuncts(stub.Ensures), b) {
			requires = append(requires, term.Lt(term.Zero(term.Int), n))
		}
		said = replaceAll(said, b, b.With(replaceAll(candidates, over, term.Ref(part)), b.Args[1]))
	}
	h := variant(stub, "Among", "is "+stub.Name+" for the candidates in a part of "+over.String(), []*term.Var{part}, requires, said.Conjuncts())
	h.Size = stepsAnd(n, stub)
	return &idea{helpers: []*term.Func{h}, body: callOf(h, append(term.Refs(stub.Params), over)...), standalone: true}
}

// onwards restates a claim about all or some positions below end as one about those from a given position on.
func onwards(stub *term.Func, binder, end *term.Expr) *idea {
	from, zero := fresh(stub, "i", term.Int), term.Zero(term.Int)
	at := fresh(stub, "at", term.Int)
	reached, claim := term.Le(term.Ref(from), term.Ref(at)), term.Replace(binder.Args[1], binder.Vars, []*term.Expr{term.Ref(at)})
	onward := binder.With(binder.Args[0], term.And(reached, claim))
	if binder.Op == term.OpAll {
		onward = binder.With(binder.Args[0], term.Implies(reached, claim))
	}
	onward.Vars = []*term.Var{at}
	h := variant(stub, "From", "is "+stub.Name+" for the positions from "+from.Name+" on", []*term.Var{from},
		[]*term.Expr{term.Le(zero, term.Ref(from)), term.Le(term.Ref(from), end)},
		replaceAll(term.And(term.Conjuncts(stub.Ensures)...), binder, onward).Conjuncts())
	h.Size = stepsAnd(minus(end, term.Ref(from)), stub)
	return &idea{helpers: []*term.Func{h}, body: callOf(h, append(term.Refs(stub.Params), zero)...), standalone: true, lateness: 1}
}

// startOf gives the parameter from which on a claim about positions is made, and the claim; or nil.
func startOf(stub *term.Func, binder *term.Expr) (*term.Var, *term.Expr) {
	said := binder.Args[1]
	guarded := binder.Op == term.OpAll && said.Op == term.OpImplies || binder.Op == term.OpExists && said.Op == term.OpAnd
	if !guarded || !isIndices(binder.Args[0]) || said.Args[0].Op != term.OpLe || said.Args[0].Args[1].Var != binder.Vars[0] {
		return nil, nil
	}
	if from := said.Args[0].Args[0].Var; slices.Contains(stub.Params, from) && !said.Args[1].Mentions(from) {
		return from, said.Args[1]
	}
	return nil, nil
}

// collectionIn gives the collection whose elements or positions a quantifier over e takes.
func collectionIn(e *term.Expr) *term.Expr {
	for isIndices(e) || e.Op == term.OpConvert || e.Op == term.OpGather && len(e.Args) == 1 && e.Args[0].Type != e.Type.Elem() {
		e = e.Args[0]
	}
	return e
}
