package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// foldLemmas conjectures that the recursive measure f is a fold of one kind or another.
func (b *builder) foldLemmas(f *term.Func, m *measure) []lemma {
	call := b.translate(term.Call(f, f.TypeParams, term.Refs(f.Params)...), nil)
	param, step := m.descent, b.linkedStep
	if param < 0 {
		param, step = foldedParam(f), b.endStep
	}
	if param < 0 || param == m.descent && (!call.args[param].sort.linked() || len(f.Requires) > 0) {
		return nil
	}
	var kinds []*fold
	if seed := seedParam(f); seed >= 0 && !b.constrained(f.ResultType()) && len(f.Requires) == 0 && call.args[param].sort != b.integer {
		kinds = append(kinds, &fold{threading, param, seed})
	}
	for _, op := range monoids(f) {
		if op.identity != nil || param != m.descent {
			kinds = append(kinds, &fold{monoid: op, param: param})
		}
	}
	return mapped(kinds, func(kind *fold) lemma {
		l := step(folded{kind, call})
		l.accept = func() { m.fold = kind }
		return l
	})
}

// recursiveArg reports whether what some recursive call of f passes for parameter i meets test.
func recursiveArg(f *term.Func, i int, test func(*term.Expr) bool) bool {
	return f.Body.Has(func(e *term.Expr) bool { return e.Op == term.OpCall && e.Func == f && test(e.Args[i]) })
}

// foldedParam finds the parameter that f recurses on as xs[1:], xs[:k] or else n-1, or is -1.
// The requires may not speak of a slice, as they might not hold of its parts.
func foldedParam(f *term.Func) int {
	counted := -1
	for i, p := range f.Params {
		sliced := func(arg *term.Expr) bool { return arg.Op == term.OpSlice && arg.Args[0].Var == p }
		lessOne := func(arg *term.Expr) bool { return arg.Op == term.OpSub && arg.Args[0].Var == p && arg.Args[1].IsInt(1) }
		switch {
		case recursiveArg(f, i, sliced) && !term.And(term.Conjuncts(f.Requires)...).Mentions(p):
			return i
		case recursiveArg(f, i, lessOne) && !isSized(p.Type):
			counted = i
		}
	}
	return counted
}

// seedParam finds a parameter in which f may accumulate its result, or is -1.
func seedParam(f *term.Func) int {
	return slices.IndexFunc(f.Params, func(p *term.Var) bool {
		return p.Type == f.ResultType() && recursiveArg(f, slices.Index(f.Params, p), func(arg *term.Expr) bool {
			return arg.Op != term.OpVar && arg.Op != term.OpSlice && arg.Op != term.OpField
		})
	})
}

// endStep is the step of the induction for a slice or a number: the value at nothing
// is neutral, and any other value is made of those at one end and at the rest.
func (b *builder) endStep(f folded) lemma {
	fn, whole, one := f.call.callee.fn, f.call.args[f.param], b.number(1)
	at := func(x *node) *node { return b.with(f.call, f.param, x) }
	allowed := func(x *node) *node { return b.required(at(x)) }
	var nothing, size, end, rest *node
	if whole.sort.elem == nil {
		nothing, size, end, rest = b.number(0), whole, one, b.offset(whole, -1)
	} else {
		nothing, size = b.empty(whole.sort), b.length(whole)
		end, rest = b.unit(b.at(whole, b.offset(size, -1))), b.slice(whole, b.number(0), b.offset(size, -1))
	}
	parts := []*node{rest, end}
	if recursiveArg(fn, f.param, func(arg *term.Expr) bool { return arg.Op == term.OpSlice && arg.Args[1].IsInt(1) }) {
		end, rest = b.unit(b.at(whole, b.number(0))), b.slice(whole, one, size)
		parts = []*node{end, rest}
	}
	neutral := func(x *node) *node {
		if f.monoid == threading {
			return b.eq(at(nothing), f.call.args[f.seed])
		}
		return b.and(b.eq(f.combine(b, at(nothing), at(x)), at(x)), b.eq(f.combine(b, at(x), at(nothing)), at(x)))
	}
	some := b.le(one, size)
	facts := []*node{
		allowed(whole), b.le(b.number(0), size), b.implies(some, b.wellFormed(end, fn.Params[f.param].Type)),
		b.implies(b.and(some, allowed(rest)), neutral(rest)),
	}
	splits := b.and(allowed(end), allowed(rest), b.eq(f.call, f.across(b, parts, b.withParam)))
	return lemma{facts: facts, goal: b.and(allowed(nothing), neutral(whole), b.implies(some, splits))}
}

// linkedStep is the step of the induction for a linked value: the value at nil is neutral, and any
// other is made of those at the links and at a leaf with the node's element, in the order of the elements.
func (b *builder) linkedStep(f folded) lemma {
	x := f.call.args[f.param]
	parts := mapped(x.sort.typ.Parts(false), func(i int) *node {
		if i == x.sort.typ.Decl.Element {
			return b.leaf(x.sort, b.field(x, 0, i))
		}
		return b.field(x, 0, i)
	})
	neutral := b.eq(b.withParam(f, b.zero(x.sort)), f.neutral(b))
	return lemma{goal: b.and(neutral, b.or(b.isNil(x), b.eq(f.call, f.across(b, parts, b.withParam))))}
}

func (b *builder) withParam(f folded, x *node) *node { return b.with(f.call, f.param, x) }

// elementLemmas conjectures that the measure f implies the rootClaims of its body, or picks the greatest or least element.
func (b *builder) elementLemmas(f *term.Func, m *measure) []lemma {
	param := m.descent
	if param < 0 {
		param = slices.IndexFunc(f.Params, func(p *term.Var) bool { return p.Type.Kind == term.KindSlice })
	}
	if param < 0 || !f.Params[param].Type.IsCollection() || len(f.Results) != 1 {
		return nil
	}
	c, result := term.Ref(f.Params[param]), term.Ref(f.Results[0])
	some := term.Lt(term.Number(term.Int, 0), term.Len(c))
	var claims []*term.Expr
	switch {
	case result.Type.Kind == term.KindBool && c.Type.IsLinked():
		claims = mapped(rootClaims(c.Type, term.FieldsOf(c), f.Body), func(claim *term.Expr) *term.Expr { return term.Implies(term.And(result, some), claim) })
	case result.Type == c.Type.Elem() && result.Type.IsOrdered() && len(f.Requires) > 0:
		e := &term.Var{Type: result.Type}
		claims = mapped([]*term.Expr{term.Le(term.Ref(e), result), term.Le(result, term.Ref(e))}, func(bound *term.Expr) *term.Expr {
			return term.And(term.New(term.OpContains, term.Bool, c, result), term.All(e, c, bound))
		})
	}
	call := b.translate(term.Call(f, f.TypeParams, term.Refs(f.Params)...), nil)
	return mapped(claims, func(claim *term.Expr) lemma {
		facts := []*node{b.required(call)}
		for _, part := range b.smaller(call.args[param]) {
			at := b.with(call, param, part)
			facts = append(facts, b.implies(b.and(b.about(call, some), b.required(at)), b.about(at, claim)))
		}
		return lemma{facts, b.about(call, claim), func() { m.lemmas = append(m.lemmas, claim) }}
	})
}
