package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// monoid is an associative operation.
type monoid struct {
	combine              func(b *builder, x, y *node) *node
	commutes, idempotent bool
}

var (
	addition       = &monoid{combine: func(b *builder, x, y *node) *node { return b.add(x, y) }, commutes: true}
	multiplication = &monoid{combine: (*builder).mul, commutes: true}
	maximum        = &monoid{combine: (*builder).max, commutes: true, idempotent: true}
	minimum        = &monoid{combine: (*builder).min, commutes: true, idempotent: true}
	conjunction    = &monoid{combine: func(b *builder, x, y *node) *node { return b.and(x, y) }, commutes: true, idempotent: true}
	disjunction    = &monoid{combine: func(b *builder, x, y *node) *node { return b.or(x, y) }, commutes: true, idempotent: true}
	appending      = &monoid{combine: func(b *builder, x, y *node) *node { return b.concat(x.sort, x, y) }}
	prepending     = &monoid{combine: func(b *builder, x, y *node) *node { return b.concat(x.sort, y, x) }}
)

// monoids lists those that the body of f may combine its results with.
func monoids(f *term.Func) []*monoid {
	uses := func(o term.Op) bool { return f.Body.Has(func(e *term.Expr) bool { return e.Op == o }) }
	switch t := f.ResultType(); {
	case t.Kind == term.KindBool:
		return []*monoid{conjunction, disjunction}
	case t.Kind == term.KindSlice:
		return []*monoid{appending, prepending}
	case t.Kind != term.KindInt:
		return nil
	case uses(term.OpMax):
		return []*monoid{maximum, addition}
	case uses(term.OpMin):
		return []*monoid{minimum, addition}
	case uses(term.OpMul):
		return []*monoid{addition, multiplication}
	}
	return []*monoid{addition}
}

// fold says that a measure's value at a concatenation combines its values at the parts,
// whichever end it recurses from. A natural number counts as a sequence of that many ones.
type fold struct {
	*monoid
	param int
}

// with returns call with x in the place of its argument i.
func (b *builder) with(call *node, i int, x *node) *node {
	args := slices.Clone(call.args)
	args[i] = x
	return b.intern(node{symbol: call.symbol, args: args})
}

// foldLemmas conjectures that f is a fold. That follows by induction if its value at nothing
// is neutral, and its value otherwise combines those at one end and at the rest.
func (b *builder) foldLemmas(f *term.Func, m *measure) []lemma {
	param, step := foldedParam(f)
	if param < 0 {
		return nil
	}
	call := b.translate(term.Call(f, f.TypeParams, term.Refs(f.Params)...), nil)
	whole, one := call.args[param], b.number(1)
	nothing, size, parts := b.number(0), whole, [2]*node{one, b.offset(whole, -1)}
	facts := mapped(f.Requires, func(c term.Clause) *node { return b.about(call, c.Expr) })
	if whole.sort.elem != nil {
		nothing, size = b.empty(whole.sort), b.length(whole)
		last := b.offset(size, -1)
		end := b.at(whole, last)
		parts = [2]*node{b.slice(whole, b.number(0), last), b.unit(end)}
		if step.Args[1].IsInt(1) {
			end = b.at(whole, b.number(0))
			parts = [2]*node{b.unit(end), b.slice(whole, one, size)}
		}
		facts = append(facts, b.implies(b.le(one, size), b.wellFormed(end, f.Params[param].Type.Elem())))
	}
	at := func(x *node) *node { return b.with(call, param, x) }
	// The induction passes through the smaller arguments, so they must be allowed.
	allowed := func(x *node) *node {
		return b.and(mapped(f.Requires, func(c term.Clause) *node { return b.about(at(x), c.Expr) })...)
	}
	return mapped(monoids(f), func(op *monoid) lemma {
		neutral := b.and(allowed(nothing), b.eq(op.combine(b, at(nothing), call), call), b.eq(op.combine(b, call, at(nothing)), call))
		splits := b.and(allowed(parts[0]), allowed(parts[1]), b.eq(call, op.combine(b, at(parts[0]), at(parts[1]))))
		return lemma{
			facts:  append(slices.Clip(facts), b.le(b.number(0), size)),
			goal:   b.and(neutral, b.implies(b.le(one, size), splits)),
			accept: func() { m.fold = &fold{op, param} },
		}
	})
}

// foldedParam finds the parameter that f recurses on as xs[1:], xs[:k] or n-1, and that argument.
// The requires may not speak of a slice, as they might not hold of its parts.
func foldedParam(f *term.Func) (param int, step *term.Expr) {
	param = -1
	f.Body.Walk(func(e *term.Expr) bool {
		if e.Op != term.OpCall || e.Func != f {
			return true
		}
		for i, arg := range e.Args {
			p := f.Params[i]
			sliced := arg.Op == term.OpSlice && p.Type.Kind == term.KindSlice && !term.And(term.Conjuncts(f.Requires)...).Mentions(p)
			counted := arg.Op == term.OpSub && arg.Args[1].IsInt(1) && !isSized(p.Type)
			if (sliced || counted) && arg.Args[0].Var == p && (param < 0 || sliced) {
				param, step = i, arg
			}
		}
		return true
	})
	return param, step
}

// defineFold adds what a fold's value is, by the parts of its argument.
func (q *question) defineFold(call *node, f *fold) {
	whole, guard := call.args[f.param], q.permitted(call, func(int) bool { return true })
	at := func(x *node) *node { return q.with(call, f.param, x) }
	if whole.sort.elem == nil {
		q.defineCountedFold(call, f, guard)
		return
	}
	q.folded[whole.sort] = true
	q.mention(at(q.empty(whole.sort)))
	if whole.op == opSlice {
		q.mention(at(whole.args[0]))
	}
	if whole.op == opReversed && f.commutes {
		q.given(guard, q.eq(call, at(whole.args[0])))
	}
	q.watch(whole, q.whileSplitting(func(j join) {
		if j.kind == shuffled && !f.commutes {
			return
		}
		value := at(q.empty(whole.sort))
		for i, part := range j.rest.parts() {
			if i == 0 {
				value = at(part)
			} else {
				value = f.combine(q.builder, value, at(part))
			}
		}
		q.given(q.and(guard, j.guard), q.eq(call, value))
	}))
	if whole.op != opUnit && whole.op != opEmpty && whole.op != opConcat && !q.splitting {
		q.doubts.add(func() { q.explainFold(call, f, guard) })
	}
}

// explainFold adds that a sum has the sign of one of its terms, and that an extreme is one of its terms and bounds them.
func (q *question) explainFold(call *node, f *fold, guard *node) {
	whole := call.args[f.param]
	term := func(e *node) *node { return q.with(call, f.param, q.unit(e)) }
	some := func(claim func(term *node) *node) *node {
		e := q.unknown(whole.sort.elem)
		return q.and(q.has(whole, e), claim(term(e)))
	}
	switch zero := q.number(0); {
	case f.monoid == addition:
		q.given(guard, q.or(q.le(zero, call), some(func(t *node) *node { return q.lt(t, zero) })))
	case f.idempotent:
		q.forAllIn(whole, guard, func(e *node) *node { return q.eq(f.combine(q.builder, call, term(e)), call) })
		q.given(guard, q.or(q.isEmpty(whole), some(func(t *node) *node { return q.eq(t, call) })))
	}
}

// defineCountedFold relates a fold over a number to those over about half of it, as a power to its square root.
func (q *question) defineCountedFold(call *node, f *fold, guard *node) {
	halve := func(whole, half, guard *node) {
		n, k := whole.args[f.param], half.args[f.param]
		if _, near := q.gap(n, k); near {
			return
		}
		guard = q.and(guard, q.le(q.number(0), k))
		twice := f.combine(q.builder, half, half)
		q.given(q.and(guard, q.eq(n, q.add(k, k))), q.eq(whole, twice))
		q.given(q.and(guard, q.eq(n, q.add(k, k, q.number(1)))), q.eq(whole, f.combine(q.builder, twice, q.with(call, f.param, q.number(1)))))
	}
	for _, other := range q.seen[opCall] {
		if q.inGoal[call] && other.symbol == call.symbol && q.with(other, f.param, call.args[f.param]) == call && !other.args[f.param].isNumber() {
			halve(call, other, guard)
		}
	}
}
