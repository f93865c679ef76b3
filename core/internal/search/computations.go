package search

import (
	"cmp"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const maxComputations = 5

// quantities gathers a helper for each part of a contract that code cannot name,
// such as a measure, a count, a test of membership, or a stretch of a list.
type quantities struct {
	stub    *term.Func
	bound   term.Bound
	own     *term.Func // the helper that would be the stub over again
	helpers []*term.Func
}

// computations proposes linear helpers, and also logarithmic ones where the bound allows one for each element.
func computations(stub *term.Func) (ideas []*idea) {
	bounds := []term.Bound{linear}
	if stub.Bound.Power == 0 {
		bounds = nil
	}
	linked := slices.ContainsFunc(components(nil, term.TupleType(term.TypesOf(stub.Params)...)), (*term.Type).IsLinked)
	if stub.Bound.Log > 0 && len(stub.Requires) > 0 && (bounds != nil || !linked) {
		bounds = append(bounds, logarithmic)
	}
	for _, b := range bounds {
		q := &quantities{stub: stub, bound: b}
		general := func(whole *term.Expr) bool {
			return slices.ContainsFunc(whole.Args, func(a *term.Expr) bool {
				return whole.Op == term.OpCall && isConstant(a) || isPosition(whole, a) && !isPath(a)
			})
		}
		if whole := definition(stub); whole != nil && !general(whole) {
			q.own = q.helperFor(whole)
		}
		for _, source := range sources(stub) {
			q.scan(source)
		}
		q.scanSets()
		if len(q.helpers) > 0 {
			ideas = append(ideas, &idea{helpers: q.helpers, standalone: true})
		}
	}
	return ideas
}

// derivations proposes an O(1) helper for each quantity that a field of the result must store.
func derivations(g *grammar) []*term.Func {
	q := &quantities{stub: g.p.stub}
	for _, t := range components(nil, q.stub.ResultType()) {
		if t.Kind == term.KindPointer || t.Kind == term.KindStruct {
			for _, d := range g.p.m.DerivedFields(t) {
				q.scan(g.realize(d.Expr))
			}
		}
	}
	return q.helpers
}

// judgements proposes an O(1) helper for each measure that only tells cases apart, as a comparison of records does.
// A body that calls it reads better than one that has those cases within its own, so the idea goes first.
func judgements(stub *term.Func) *idea {
	q := &quantities{stub: stub}
	judges := func(e *term.Expr) bool {
		if e.Op != term.OpCall || walks(e) || e.Func.Body == nil || slices.Contains(stub.Uses.Funcs, e.Func) {
			return false
		}
		return hasBranch(e.Func.Body) || length(e.Func.Body, nil) > longBody/2
	}
	term.And(term.Conjuncts(stub.Ensures)...).Walk(func(e *term.Expr) bool {
		if judges(e) {
			q.add(q.helperFor(e))
		} else if e.Op == term.OpCall && e.Func.Body != nil && walks(e) {
			unfold(e).Walk(func(step *term.Expr) bool {
				if judges(step) && step.Type == e.Type { // the step of a fold
					operands := holesFor(instance{step.Func, step.TypeArgs}.params()...)
					q.add(q.helperFor(step.With(term.Refs(operands)...)))
				}
				return true
			})
		}
		return true
	})
	if len(q.helpers) == 0 {
		return nil
	}
	return &idea{helpers: q.helpers}
}

// definition gives E if the stub's only result, or its contents, must equal E.
func definition(stub *term.Func) *term.Expr {
	if g := readGoal(stub); g != nil && g.content != nil {
		return g.content
	}
	for _, c := range term.Conjuncts(stub.Ensures) {
		if v, e := equation(c, stub.Results); v != nil && len(stub.Results) == 1 && !e.Mentions(v) {
			return e
		}
	}
	return nil
}

func isConstant(e *term.Expr) bool { return len(e.Args) == 0 && e.Op != term.OpVar }

// scan adds a helper for each outermost part of e that walks a collection.
func (q *quantities) scan(e *term.Expr) {
	var visit func(e *term.Expr) bool
	visit = func(e *term.Expr) bool {
		if e.Op == term.OpExists && q.stub.Bound.Power > 1 && slices.Contains(q.stub.Results, e.Args[0].Var) && !e.Args[1].Mentions(q.stub.Results...) {
			q.add(q.helperFor(e)) // what is asked of the result can be asked of an argument, or of a part that is built
		}
		if e.Op == term.OpAll && q.required(e) || e.Mentions(q.stub.Results...) && !q.comparesStretch(e) {
			return true
		}
		if e.Op == term.OpCall && q.preserved(e.Func) {
			return false
		}
		if h := q.connective(e); h != nil {
			q.add(h)
			return true
		}
		if !q.add(q.helperFor(e)) {
			return true
		}
		for _, a := range e.Args {
			if isPosition(e, a) {
				a.Walk(visit)
			}
		}
		return false
	}
	e.Walk(visit)
}

// comparesStretch reports whether e compares sequences of which a result only gives the position.
func (q *quantities) comparesStretch(e *term.Expr) bool {
	return e.Op == term.OpEq && e.Args[0].Type.Kind == term.KindSeq && q.stub.Bound.Power > 1 &&
		!slices.ContainsFunc(q.stub.Results, func(r *term.Var) bool { return !isScalar(r.Type) && e.Mentions(r) })
}

// preserved reports whether a measure needs no helper: the stub itself computes it, or must only keep it in its result.
func (q *quantities) preserved(measure *term.Func) bool {
	if own := definition(q.stub); q.own != nil && own.Func == measure {
		return true
	}
	return q.bound != constant && term.And(term.Conjuncts(q.stub.Ensures)...).Has(func(e *term.Expr) bool {
		return e.Func == measure && slices.ContainsFunc(e.Args, func(a *term.Expr) bool { return slices.Contains(q.stub.Results, a.Var) && !isScalar(a.Type) })
	})
}

// required reports whether e is a whole conjunct of the ensures, which needs no computing.
func (q *quantities) required(e *term.Expr) bool {
	return slices.Contains(term.Conjuncts(q.stub.Ensures), e)
}

// scanSets adds tests of membership where the contract speaks of sets and the bound affords a test for each element.
func (q *quantities) scanSets() {
	speaksOfSets := term.And(term.Conjuncts(q.stub.Ensures)...).Has(func(e *term.Expr) bool {
		return e.Op == term.OpDistinct || e.Op == term.OpIntersect || e.Op == term.OpMinus
	})
	for _, p := range q.stub.Params {
		if t := p.Type; speaksOfSets && (q.stub.Bound.Power > 1 || q.bound == logarithmic) && t.IsCollection() && t.Elem().IsComparable() {
			q.add(q.helperFor(term.New(term.OpContains, term.Bool, term.Ref(p), term.Ref(&term.Var{Name: "x", Type: t.Elem()}))))
		}
	}
}

// add reports whether h, or one like it, is now among the helpers.
func (q *quantities) add(h *term.Func) bool {
	same := func(old *term.Func) bool {
		return old != nil && slices.Equal(term.TypesOf(old.Params), term.TypesOf(h.Params)) && term.Equal(promise(old), promise(h))
	}
	switch {
	case h == nil || same(q.own):
		return false
	case !slices.ContainsFunc(q.helpers, same) && len(q.helpers) < maxComputations:
		q.helpers = append(q.helpers, h)
	}
	return true
}

func promise(h *term.Func) *term.Expr { return term.Lambda(h.Params, h.Ensures[0].Expr.Args[1]) }

// listOf is the plain list or slice type of the stub in which sequences of elem can be held, or nil.
func (q *quantities) listOf(elem *term.Type) *term.Type {
	for _, t := range components(nil, term.TupleType(term.TypesOf(slices.Concat(q.stub.Results, q.stub.Params))...)) {
		if t.Elem() == elem && !branches(t) && len(t.Invariants(term.Refs(t.Fields()))) == 0 {
			return t
		}
	}
	return nil
}

// connective declares the helper that joins or compares two whole sequences, if e does so.
func (q *quantities) connective(e *term.Expr) *term.Func {
	joins := e.Op == term.OpGather && len(e.Args) > 1 && slices.ContainsFunc(e.Args[:len(e.Args)-1], func(a *term.Expr) bool { return a.Type != e.Type.Elem() })
	compares := e.Op == term.OpEq && e.Args[0].Type.Kind == term.KindSeq && e.Args[0].Type.Elem().IsComparable()
	if q.bound != linear || !joins && !compares {
		return nil
	}
	elem := e.Type.Elem()
	if compares {
		elem = e.Args[0].Type.Elem()
	}
	list := q.listOf(elem)
	if list == nil || joins && list.Kind == term.KindSlice {
		return nil
	}
	a, b := &term.Var{Name: "xs", Type: list}, &term.Var{Name: "ys", Type: list}
	seq := func(parts ...*term.Var) *term.Expr { return term.Gather(term.KindSeq, elem, term.Refs(parts)...) }
	name, computed := "concat", seq(a, b)
	if compares {
		name, computed = "equal", term.Eq(seq(a), seq(b))
	}
	h := q.declare(name, []*term.Var{a, b}, nil, computed)
	h.Size = term.Len(term.Ref(a))
	return h
}

func (q *quantities) name(e *term.Expr) string {
	switch e.Op {
	case term.OpCall:
		if slices.Contains(q.stub.Uses.Funcs, e.Func) {
			return ""
		}
		return e.Func.Name + "Of"
	case term.OpLen, term.OpIndex, term.OpSlice:
		switch {
		case e.Args[0].Type.Kind == term.KindSlice:
			return ""
		case e.Op == term.OpSlice && q.listOf(e.Type.Elem()) != nil && e.Args[1].IsInt(0):
			return "prefix"
		case e.Op == term.OpSlice && q.listOf(e.Type.Elem()) != nil && e.Args[2].Op == term.OpLen:
			return "suffix"
		}
	case term.OpGather:
		if len(e.Args) > 1 || e.Type.Kind != term.KindSeq || !e.Args[0].Type.IsCollection() || e.Args[0].Type == q.listOf(e.Type.Elem()) {
			return ""
		}
	}
	if e.Op != term.OpCall && e.Type.IsCollection() && (e.Type.Kind != term.KindSeq || q.listOf(e.Type.Elem()) == nil || q.bound != linear) {
		return ""
	}
	return map[term.Op]string{
		term.OpLen: "countOf", term.OpIndex: "elementAt", term.OpContains: "has", term.OpCount: "occurrences",
		term.OpAll: "allMatch", term.OpExists: "anyMatch", term.OpSorted: "isSorted", term.OpIncreasing: "isIncreasing",
		term.OpDistinct: "isDistinct", term.OpSlice: "stretch", term.OpReversed: "backward", term.OpWhere: "matching",
		term.OpGather: "elements", term.OpPreorder: "topDown",
	}[e.Op]
}

// role is the name of the result or field that e defines, where there are several.
func (q *quantities) role(e *term.Expr) string {
	parts := examples.TakeApart(q.stub.Results, term.Conjuncts(q.stub.Ensures))
	for _, c := range parts.Conjuncts {
		for i := 0; c.Op == term.OpEq && len(parts.Slots) > 1 && e.Op != term.OpCall && i < 2; i++ {
			if v := collectionIn(c.Args[i]).Var; slices.Contains(parts.Slots, v) && term.Equal(c.Args[1-i], e) {
				return v.Name
			}
		}
	}
	return ""
}

// helperFor declares the helper that returns e, or gives nil. Its parameters are e's
// operands where those are values of Go, and otherwise the variables within them.
func (q *quantities) helperFor(e *term.Expr) *term.Func {
	name := q.name(e)
	if name == "" || q.stub.Bound.Power == 0 && q.bound == logarithmic && e.Op != term.OpCall && e.Op != term.OpContains {
		return nil // in a logarithmic goal, the boundaries serve for the rest
	}
	var params, quantified []*term.Var
	var replaced []*term.Expr
	var lift func(part *term.Expr) *term.Expr
	lift = func(part *term.Expr) *term.Expr {
		quantified = append(quantified, part.Vars...)
		// What is said of each position of a list is computed from the element there.
		eachElement := part.Op == term.OpIndex && part.Args[1].Op == term.OpVar && !slices.Contains(q.stub.Params, part.Args[1].Var)
		operand := isPath(part) || eachElement || e.Op == term.OpCall && isConstant(part) && slices.Contains(e.Args, part) || isPosition(e, part)
		if part == e || !operand || part.Mentions(quantified...) {
			args := make([]*term.Expr, len(part.Args))
			for i, a := range part.Args {
				args[i] = lift(a)
			}
			return part.With(args...)
		}
		i := slices.IndexFunc(replaced, func(old *term.Expr) bool { return term.Equal(old, part) })
		if i < 0 {
			name := paramName(part, params)
			if slices.Contains(q.stub.Results, part.Var) && part.Type.IsCollection() {
				name = unusedName(collectionName(part.Type), params)
			}
			if at := slices.Index(e.Args, part); e.Op == term.OpCall && at >= 0 {
				name = unusedName(e.Func.Params[at].Name, params)
			}
			i, replaced, params = len(params), append(replaced, part), append(params, &term.Var{Name: name, Type: part.Type})
		}
		return term.Ref(params[i])
	}
	lifted := lift(e)
	restate := func(said *term.Expr) (_ *term.Expr, ok bool) {
		for i, operand := range replaced {
			said = replaceAll(said, operand, term.Ref(params[i]))
		}
		return said, said.Mentions(params...) && !said.Mentions(q.stub.Params...)
	}
	requires := inRange(lifted)
	if e.Op == term.OpCall && q.bound == constant {
		requires = term.Conjuncts(e.Func.At(e.TypeArgs, lifted.Args, nil).Clauses(e.Func.Requires))
	}
	// What the stub requires of the operands is what can make a helper faster than linear.
	for _, c := range term.Conjuncts(q.stub.Requires) {
		if c, ok := restate(c); ok && q.bound == logarithmic {
			requires = append(requires, c)
		}
	}
	h := q.declare(cmp.Or(q.role(e), name), params, requires, lifted)
	if size, ok := restate(q.stub.Size); ok && e.Op == term.OpCall && q.bound != constant {
		h.Size = size
		for _, c := range term.Conjuncts(q.stub.Requires) {
			if c, ok := restate(c); ok && q.bound == linear && size.Op == term.OpVar {
				h.Requires = append(h.Requires, clauses(q.stub, []*term.Expr{c})...)
			}
		}
	}
	// A walk within a walk needs all of the stub's bound.
	if len(e.Vars) > 0 && q.bound == linear && e.Args[1].Has(func(part *term.Expr) bool { return q.name(part) != "" && walks(part) || q.comparesStretch(part) }) {
		h.Bound = q.stub.Bound
	}
	if q.bound != constant && h.Size.Op == term.OpInt || q.bound == logarithmic && len(requires) == 0 {
		return nil
	}
	return h
}

// walks reports whether e, if it is a call, is of a measure that recurses.
func walks(e *term.Expr) bool { return e.Op != term.OpCall || slices.Contains(e.Func.Calls, e.Func) }

// isPath reports whether e is a variable, or a part of a value that code can name.
func isPath(e *term.Expr) bool {
	cuts := (e.Op == term.OpIndex || e.Op == term.OpSlice) && e.Args[0].Type.Kind == term.KindSlice
	return e.Op == term.OpVar || e.Op == term.OpField || e.Op == term.OpAs || cuts
}

// isPosition reports whether part is a computed position at which e indexes or slices.
func isPosition(e, part *term.Expr) bool {
	cuts := e.Op == term.OpIndex || e.Op == term.OpSlice
	return cuts && slices.Contains(e.Args[1:], part) && !isConstant(part) && !term.Equal(part, term.Len(e.Args[0]))
}

// inRange says that the positions of an indexing or a slicing exist.
func inRange(e *term.Expr) []*term.Expr {
	zero := term.Number(term.Int, 0)
	switch e.Op {
	case term.OpIndex:
		return []*term.Expr{term.Le(zero, e.Args[1]), term.Lt(e.Args[1], term.Len(e.Args[0]))}
	case term.OpSlice:
		all := []*term.Expr{term.Le(zero, e.Args[1]), term.Le(e.Args[1], e.Args[2]), term.Le(e.Args[2], term.Len(e.Args[0]))}
		return slices.DeleteFunc(all, func(c *term.Expr) bool { return term.Equal(c.Args[0], c.Args[1]) })
	}
	return nil
}

func (q *quantities) declare(name string, params []*term.Var, requires []*term.Expr, computed *term.Expr) *term.Func {
	result := &term.Var{Name: "result", Type: computed.Type}
	returned := term.Ref(result)
	if computed.Type.Kind == term.KindSeq {
		result.Type = q.listOf(computed.Type.Elem())
		returned = term.Gather(term.KindSeq, computed.Type.Elem(), term.Ref(result))
	}
	return helper(q.stub, name, "computes "+computed.String(), q.bound, params, []*term.Var{result}, requires, []*term.Expr{term.Eq(returned, computed)})
}
