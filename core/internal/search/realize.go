package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// runs reports whether code may perform the outermost operation of e.
func (g *grammar) runs(e *term.Expr) bool {
	switch e.Op {
	case term.OpVar, term.OpInt, term.OpBool, term.OpString, term.OpZero, term.OpNot, term.OpAnd, term.OpOr,
		term.OpNeg, term.OpConvert, term.OpWrap, term.OpIs, term.OpAs, term.OpApply:
		return true
	case term.OpMake:
		return g.writable(e.Type)
	case term.OpField:
		return g.visible(e.Args[0].Type, e.Args[0].Type.Fields()[e.Index])
	case term.OpEq:
		t := e.Args[0].Type
		return t == e.Args[1].Type && (t.IsComparable() || t.Kind == term.KindPointer && e.Args[1].Op == term.OpZero)
	case term.OpMul, term.OpQuo, term.OpRem:
		byConstant := e.Args[1].Op == term.OpInt || e.Op == term.OpMul && e.Args[0].Op == term.OpInt
		return e.Args[0].Type == e.Args[1].Type && e.Type == e.Args[0].Type && (byConstant || g.offers(e.Op))
	case term.OpLt, term.OpLe:
		return e.Args[0].Type == e.Args[1].Type
	case term.OpAdd, term.OpSub, term.OpMin, term.OpMax:
		return e.Args[0].Type == e.Args[1].Type && e.Type == e.Args[0].Type
	case term.OpLen, term.OpIndex, term.OpSlice:
		return e.Args[0].Type.Kind == term.KindSlice
	case term.OpCall:
		return e.Func.Bound != nil && *e.Func.Bound == constant && slices.Contains(g.helpers, e.Func)
	}
	return false
}

// executable reports whether e is code that takes constant time.
func (g *grammar) executable(e *term.Expr) bool {
	return !e.Has(func(part *term.Expr) bool { return !g.runs(part) })
}

// realize rewrites the forms of a refinement that code can say in another way:
// by an operator, or by an O(1) helper that promises to return just that.
func (g *grammar) realize(e *term.Expr) *term.Expr { return g.realizeWithin(e, constant) }

// realizeWithin is realize with helpers that cost up to limit.
func (g *grammar) realizeWithin(e *term.Expr, limit term.Bound) *term.Expr {
	switch {
	case g.runs(e):
	case e.Op == term.OpImplies:
		e = term.Or(term.Not(e.Args[0]), e.Args[1])
	case e.Op == term.OpAbs && !e.Type.Unsigned:
		e = term.Binary(term.OpMax, e.Args[0], negation(e.Args[0]))
	case e.Op == term.OpAppendAll && e.Args[1].Type.Kind == term.KindSeq:
		for _, h := range g.instances {
			if args := h.collects(e.Args[1]); args != nil && h.fn.Bound.Compare(limit) <= 0 {
				e = e.With(e.Args[0], term.Call(h.fn, h.typeArgs, args...))
				break
			}
		}
	default:
		for _, h := range g.instances {
			if h.fn.Bound.Compare(limit) > 0 {
				continue
			}
			if args := h.computes(e); args != nil {
				e = term.Call(h.fn, h.typeArgs, args...)
				break
			}
		}
	}
	args := make([]*term.Expr, len(e.Args))
	for i, a := range e.Args {
		args[i] = g.realizeWithin(a, limit)
	}
	return e.With(args...)
}

func negation(e *term.Expr) *term.Expr {
	if e.Op == term.OpSub {
		return e.With(e.Args[1], e.Args[0])
	}
	return term.New(term.OpNeg, e.Type, e)
}

// computes gives arguments on which the helper promises to return e, or nil.
func (h instance) computes(e *term.Expr) []*term.Expr {
	if len(h.fn.Results) != 1 || len(h.fn.Requires) > 0 && h.fn.Purpose == "" || h.result() != e.Type {
		return nil
	}
	params, results := holesFor(h.params()...), holesFor(e.Type)
	for _, c := range term.Conjuncts(h.fn.At(h.typeArgs, term.Refs(params), term.Refs(results)).Clauses(h.fn.Ensures)) {
		if v, pattern := equation(c, results); v != nil && pattern.Op == e.Op && pattern.Op != term.OpVar {
			if args := match(pattern, params, e); args != nil {
				return args
			}
		}
	}
	return nil
}

// collects gives arguments on which the helper promises to return a slice that holds the sequence e, or nil.
func (h instance) collects(e *term.Expr) []*term.Expr {
	if t := h.result(); t.Kind != term.KindSlice || t.Elem() != e.Type.Elem() {
		return nil
	}
	params, results := holesFor(h.params()...), holesFor(h.result())
	g := &goal{result: results[0]}
	for _, c := range term.Conjuncts(h.fn.At(h.typeArgs, term.Refs(params), term.Refs(results)).Clauses(h.fn.Ensures)) {
		if pattern := g.contentOf(c); pattern != nil {
			return match(pattern, params, e)
		}
	}
	return nil
}

// match gives the values of holes that make pattern into e, or nil.
func match(pattern *term.Expr, holes []*term.Var, e *term.Expr) []*term.Expr {
	args := make([]*term.Expr, len(holes))
	var bound []*term.Var
	var visit func(pattern, e *term.Expr)
	visit = func(pattern, e *term.Expr) {
		if i := slices.Index(holes, pattern.Var); i >= 0 && pattern.Type == e.Type && !e.Mentions(bound...) {
			args[i] = e
		}
		bound = append(bound, e.Vars...)
		for i := range min(len(pattern.Args), len(e.Args)) {
			visit(pattern.Args[i], e.Args[i])
		}
	}
	if visit(pattern, e); slices.Contains(args, nil) || !term.Equal(term.Replace(pattern, holes, args), e) {
		return nil
	}
	return args
}
