package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// end is a list or slice parameter, seen from one end.
type end struct {
	whole                *term.Var
	empty, element, rest *term.Expr
}

// endOf gives nil unless c is such a parameter. Only a slice has a back.
func (s *scribe) endOf(c *term.Expr, back bool) *end {
	for c.Op == term.OpConvert || c.Op == term.OpGather && c.Type.Kind == term.KindSeq && len(c.Args) == 1 {
		c = c.Args[0]
	}
	if c.Op != term.OpVar || !slices.Contains(s.p.stub.Params, c.Var) || !c.Type.IsCollection() || branches(c.Type) {
		return nil
	}
	if c.Type.IsLinked() {
		if back {
			return nil
		}
		return &end{c.Var, term.IsNil(c), term.Field(c, c.Type.Decl.Element), term.Field(c, c.Type.Links()[0])}
	}
	zero, n := term.Number(term.Int, 0), term.Len(c)
	if back {
		return &end{c.Var, term.Eq(n, zero), term.At(c, term.Plus(n, -1)), term.Slice(c, zero, term.Plus(n, -1))}
	}
	return &end{c.Var, term.Eq(n, zero), term.At(c, zero), term.Slice(c, term.Number(term.Int, 1), n)}
}

// again calls the stub on what is left of some parameters.
func (s *scribe) again(ends ...*end) *term.Expr {
	stub := s.p.stub
	args := term.Refs(stub.Params)
	for _, e := range ends {
		args[slices.Index(stub.Params, e.whole)] = e.rest
	}
	return term.Call(stub, stub.TypeParams, args...)
}

// test gives the end of the collection that e looks through, and what e asks of the element there; or nil.
func (s *scribe) test(e *term.Expr, back bool) (*end, *term.Expr) {
	if from, said := startOf(s.p.stub, e); from != nil {
		i, n := term.Ref(from), term.Len(e.Args[0].Args[0])
		return &end{from, term.Eq(i, n), i, term.Plus(i, 1)}, term.Replace(said, e.Vars, []*term.Expr{i})
	}
	at := s.endOf(e.Args[0], back)
	if isIndices(e.Args[0]) {
		if at = s.endOf(e.Args[0].Args[0], true); at != nil {
			at.element = term.Plus(term.Len(term.Ref(at.whole)), -1)
		}
	}
	switch {
	case at == nil || e.Args[1].Mentions(at.whole):
		return nil, nil
	case len(e.Vars) == 0:
		return at, term.Eq(at.element, e.Args[1])
	}
	return at, term.Replace(e.Args[1], e.Vars, []*term.Expr{at.element})
}

// traversal gives the body that decides or counts e one element at a time, or nil.
func (s *scribe) traversal(e *term.Expr) *term.Expr {
	negated := e.Op == term.OpNot
	if negated || e.Op == term.OpLen && e.Args[0].Op == term.OpWhere {
		e = e.Args[0]
	}
	if !slices.Contains([]term.Op{term.OpAll, term.OpExists, term.OpContains, term.OpCount, term.OpWhere}, e.Op) {
		return nil
	}
	at, holds := s.test(e, false)
	switch {
	case at == nil:
		return nil
	case e.Op == term.OpCount || e.Op == term.OpWhere:
		return term.If(at.empty, term.Number(term.Int, 0), term.If(holds, term.Plus(s.again(at), 1), s.again(at)))
	case e.Op == term.OpAll:
		holds, negated = term.Not(holds), !negated
	}
	return term.If(at.empty, term.Truth(negated), term.If(holds, term.Truth(!negated), s.again(at)))
}

// filter gives the body for a result that holds the elements of a parameter that meet a condition, or nil.
func (s *scribe) filter(g *goal) *term.Expr {
	t := g.result.Type
	if g.content == nil || t.Kind != term.KindSlice {
		return nil
	}
	var at *end
	var holds *term.Expr
	switch c := g.content; {
	case c.Op == term.OpWhere:
		at, holds = s.test(c, true)
	case c.Op == term.OpMinus && c.Args[1].Op == term.OpGather && len(c.Args[1].Args) == 1 && c.Args[1].Args[0].Type == t.Elem():
		if at = s.endOf(collectionIn(c.Args[0]), true); at != nil {
			holds = term.Not(term.Eq(at.element, c.Args[1].Args[0]))
		}
	}
	if at == nil {
		return nil
	}
	return term.If(at.empty, term.Zero(t), term.If(holds, term.New(term.OpAppend, t, s.again(at), at.element), s.again(at)))
}

// mapping gives the body for a slice whose length follows a parameter or its length, and whose elements are defined one by one; or nil.
func (s *scribe) mapping(g *goal) *term.Expr {
	t, index, element := g.result.Type, &term.Var{Type: term.Int}, &term.Var{Type: g.result.Type.Elem()}
	var length *term.Expr
	var said []*term.Expr
	for _, c := range term.Conjuncts(g.stub.Ensures) {
		if g.lengthOf(c) != nil {
			length = g.lengthOf(c)
		} else if c.Op == term.OpAll && c.Args[0].Op == term.OpIndices {
			c = term.Replace(c.Args[1], c.Vars, []*term.Expr{term.Ref(index)})
			said = append(said, replaceAll(c, term.At(term.Ref(g.result), term.Ref(index)), term.Ref(element)).Conjuncts()...)
		} else if c.Op == term.OpAll && c.Args[0].Var == g.result {
			said = append(said, term.Replace(c.Args[1], c.Vars, []*term.Expr{term.Ref(element)}).Conjuncts()...)
		}
	}
	if t.Kind != term.KindSlice || length == nil || said == nil {
		return nil
	}
	base, _ := offset(length)
	each := &scribe{grammar: s.grammar, parts: examples.TakeApart([]*term.Var{element}, said), exhaustive: s.exhaustive}
	var ends []*end
	switch {
	case base.Op == term.OpVar && base.Type == term.Int:
		ends = append(ends, &end{whole: base.Var, rest: term.Plus(base, -1)})
	case base.Op == term.OpLen && s.endOf(base.Args[0], true) != nil:
		ends = append(ends, s.endOf(base.Args[0], true))
	default:
		return nil
	}
	for _, p := range term.Refs(g.stub.Params) {
		if p.Type.Kind != term.KindSlice {
			continue
		}
		at := term.At(p, term.Ref(index))
		if base.Mentions(p.Var) || term.And(said...).Has(func(e *term.Expr) bool { return term.Equal(e, at) }) {
			each.originals = append(each.originals, at)
		}
	}
	value := each.byCases(each.parts.Conjuncts, map[*term.Var]*term.Expr{})
	if value == nil {
		return nil
	}
	value.Walk(func(e *term.Expr) bool {
		if base.Op == term.OpLen && e.Op == term.OpIndex && e.Args[1].Mentions(index) && s.endOf(e.Args[0], true) != nil {
			ends = append(ends, s.endOf(e.Args[0], true))
		}
		return true
	})
	var build func(value *term.Expr) *term.Expr
	build = func(value *term.Expr) *term.Expr {
		if value.Op == term.OpIf {
			return term.If(value.Args[0], build(value.Args[1]), build(value.Args[2]))
		}
		return term.New(term.OpAppend, t, s.again(ends...), value)
	}
	_, more := offset(length)
	last := term.Replace(value, []*term.Var{index}, []*term.Expr{term.Plus(length, -1)}).Rewrite(func(e *term.Expr) *term.Expr {
		if from, by := offset(e); term.Equal(from, base) && by != 0 {
			return term.Plus(base, by)
		} else if term.Equal(from, base) {
			return base
		}
		return e
	})
	return term.If(term.Eq(base, term.Number(term.Int, -more)), term.Zero(t), build(last))
}

// offset reads e as some expression plus a constant.
func offset(e *term.Expr) (from *term.Expr, by int64) {
	if e.Op != term.OpAdd && e.Op != term.OpSub || e.Args[1].Op != term.OpInt || e.Args[1].Int.BitLen() > 30 {
		return e, 0
	}
	from, by = offset(e.Args[0])
	if e.Op == term.OpSub {
		return from, by - e.Args[1].Int.Int64()
	}
	return from, by + e.Args[1].Int.Int64()
}
