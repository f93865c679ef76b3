package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// measure is what the caller has proved of a function.
type measure struct {
	admitted  bool
	recursive bool
	descent   int // a parameter of which every recursive call gets a field, or -1
	lemmas    []*term.Expr
	fold      *fold
}

// theory holds the functions of which something is known.
type theory map[*term.Func]*measure

func (t theory) of(f *term.Func) *measure {
	if t[f] == nil {
		t[f] = &measure{descent: -1}
	}
	return t[f]
}

func (t theory) admit(f *term.Func) {
	if f.Body == nil {
		return
	}
	m := t.of(f)
	m.admitted, m.recursive = true, reaches(f, f, map[*term.Func]bool{})
	for i, p := range f.Params {
		nilable := p.Type.Kind == term.KindPointer || p.Type.Kind == term.KindSealed
		if m.recursive && m.descent < 0 && nilable && descends(f, i, f.Body, map[*term.Var]int{p: 0}) {
			m.descent = i
		}
	}
}

// reaches reports whether the body of from may lead to a call of to.
func reaches(from, to *term.Func, tried map[*term.Func]bool) bool {
	if from.Body == nil || tried[from] {
		return false
	}
	tried[from] = true
	return from.Body.Has(func(e *term.Expr) bool { return e.Op == term.OpCall && (e.Func == to || reaches(e.Func, to, tried)) })
}

// descends reports whether, within e, f recurses only directly and only on parts
// of its parameter i. depths holds the variables that are parts of it, and how deep.
func descends(f *term.Func, i int, e *term.Expr, depths map[*term.Var]int) bool {
	switch {
	case e.Op == term.OpLet && len(e.Vars) == 1:
		delete(depths, e.Vars[0])
		if d := depthOf(e.Args[0], depths); d >= 0 {
			depths[e.Vars[0]] = d
		}
	case e.Op != term.OpCall:
	case e.Func == f && depthOf(e.Args[i], depths) <= 0, e.Func != f && reaches(e.Func, f, map[*term.Func]bool{}):
		return false
	}
	return !slices.ContainsFunc(e.Args, func(a *term.Expr) bool { return !descends(f, i, a, depths) })
}

// depthOf counts the selections that lead from a parameter to e, or is -1 if none do.
func depthOf(e *term.Expr, depths map[*term.Var]int) int {
	switch e.Op {
	case term.OpVar:
		if d, ok := depths[e.Var]; ok {
			return d
		}
	case term.OpField, term.OpAs:
		if d := depthOf(e.Args[0], depths); d >= 0 {
			return d + 1
		}
	}
	return -1
}

// callee is a function at some type arguments.
type callee struct {
	fn       *term.Func
	typeArgs []*term.Type
	exprs    map[*term.Expr]*term.Expr
}

func (b *builder) calleeOf(f *term.Func, typeArgs []*term.Type) *callee {
	for _, c := range b.callees[f] {
		if slices.Equal(c.typeArgs, typeArgs) {
			return c
		}
	}
	c := &callee{f, typeArgs, map[*term.Expr]*term.Expr{}}
	b.callees[f] = append(b.callees[f], c)
	return c
}

func (c *callee) types() term.TypeMap { return term.Bind(c.fn.TypeParams, c.typeArgs) }

// about states e, an expression over the parameters and results of a function, of one call.
func (b *builder) about(call *node, e *term.Expr) *node {
	c, key := call.callee, statement{call, e}
	if c.exprs[e] == nil {
		c.exprs[e] = c.specialize(e)
	}
	if b.statements[key] == nil {
		params := &scope{vars: c.fn.Params, values: call.args}
		b.statements[key] = b.translate(c.exprs[e], b.withResults(params, c.fn.Results, call))
	}
	return b.statements[key]
}

// required states that call meets its function's requires.
func (b *builder) required(call *node) *node {
	return b.and(mapped(call.callee.fn.Requires, func(c term.Clause) *node { return b.about(call, c.Expr) })...)
}

// statement is an expression as it reads at one call or value.
type statement struct {
	subject *node
	expr    *term.Expr
}

func (c *callee) specialize(e *term.Expr) *term.Expr { return term.Subst{Types: c.types()}.Apply(e) }

// unfolding decides how far recursive definitions are followed: over the nodes
// that are open, and otherwise one level at each step.
type unfolding struct {
	open          map[*node]bool
	waiting       map[*node]agenda
	touched       []*node // pointers and sealed values whose fields or case the formulas read
	subjects      []*node // those that some definition waits for
	calls         agenda
	doubts        agenda         // conditions to set out to prove, if all else fails
	afterthoughts agenda         // equations to set out to prove, later still
	links         agenda         // rules that relate one claim to another, at the price of new elements
	folds         []folded       // of the formulas themselves
	folding       map[*sort]bool // the sorts of the sequences that folds are given
	inLemma       bool
	nesting       int // of the calls on short arguments that are being unfolded
}

func newUnfolding() unfolding {
	return unfolding{open: map[*node]bool{}, waiting: map[*node]agenda{}, folding: map[*sort]bool{}}
}

func (q *question) touch(x *node) {
	if x.sort.nilable() {
		q.touched = append(q.touched, x)
	}
}

// whenOpen runs unfold once x is open.
func (q *question) whenOpen(x *node, unfold func()) {
	if q.open[x] || x.op == opMake {
		unfold()
		return
	}
	if q.waiting[x] == nil {
		q.subjects = append(q.subjects, x)
	}
	q.waiting[x] = append(q.waiting[x], unfold)
}

func (q *question) openEach(xs []*node) {
	for _, x := range xs {
		q.open[x] = true
		tasks := q.waiting[x]
		delete(q.waiting, x)
		tasks.run()
	}
}

// openTouched unfolds definitions at the nodes that the formulas look into.
func (q *question) openTouched() { q.openEach(q.touched) }

// openElements unfolds definitions at the nodes that are read from a sequence.
func (q *question) openElements() {
	q.openEach(slices.DeleteFunc(slices.Clone(q.subjects), func(x *node) bool { return x.op != opAt }))
}

// openGoal unfolds the predicates of the goal.
func (q *question) openGoal() {
	for _, call := range q.seen[opCall] {
		if m := q.theory[call.callee.fn]; m != nil && m.descent >= 0 && q.inGoal[call] && call.sort == q.boolean {
			q.openEach(call.args[m.descent : m.descent+1])
		}
	}
}

// openAll unfolds definitions at every node so far.
func (q *question) openAll() { q.openEach(q.subjects) }

// unfoldCalls unfolds once each call so far that recurses on something other than a node.
func (q *question) unfoldCalls() { q.calls.run() }

func (q *question) pursueLinks() { q.links.run() }

func (q *question) pursueDoubts() { q.doubts.run() }

// maxNesting bounds how deep a call on a short argument is unfolded at once.
const maxNesting = 2

// isShort reports whether x is 0 or 1, or has that many elements: recursion on it soon ends.
func isShort(x *node) bool {
	return x.op == opEmpty || x.op == opUnit || x.isNumber() && x.constant.Sign() >= 0 && x.constant.Cmp(bigOne) <= 0
}

func (q *question) defineCall(call *node) {
	m := q.theory[call.callee.fn]
	if m == nil {
		return
	}
	for _, a := range call.args {
		if a.sort.elem != nil { // there is but one empty sequence
			q.identify(q.isEmpty(a), a, q.empty(a.sort))
			q.mention(q.empty(a.sort))
		}
	}
	if q.inLemma { // a lemma may mention ever more calls
		q.calls.add(func() { q.applyLemmas(call, m) })
	} else {
		q.applyLemmas(call, m)
	}
	if m.fold != nil {
		q.defineFold(call)
	}
	unfold := func() { q.unfold(call, m) }
	switch {
	case !m.admitted:
	case !m.recursive:
		unfold()
	case m.descent < 0 && slices.ContainsFunc(call.args, isShort) && q.nesting < maxNesting:
		q.nesting++
		unfold()
		q.nesting--
	case m.fold != nil && call.args[m.fold.param].sort.elem != nil: // the cuts do nearly as much
		if !q.splitting {
			q.doubts.add(unfold)
		}
	case m.descent >= 0:
		q.whenOpen(call.args[m.descent], unfold)
	default:
		q.calls.add(unfold)
	}
}

func (q *question) applyLemmas(call *node, m *measure) {
	outer := q.inLemma
	q.inLemma = true
	for _, lemma := range m.lemmas {
		q.given(q.allowed(call), q.about(call, lemma))
	}
	q.inLemma = outer
}

// unfold equates a call with its body, where the function was proved to terminate.
// Without recursion that needs no invariant, nor does recursion on fields: on a node that
// breaks one, the equation still defines the value from those at smaller nodes.
func (q *question) unfold(call *node, m *measure) {
	guard := q.permitted(call, func(i int) bool { return m.recursive && i != m.descent })
	if m.descent >= 0 && call.args[m.descent].sort.typ.Kind == term.KindSealed {
		guard = q.and(guard, q.not(q.isNil(call.args[m.descent])))
	}
	q.given(guard, q.eq(call, q.about(call, call.callee.fn.Body)))
}

// permitted states that a call meets the function's requires, and that the checked arguments are well formed.
func (q *question) permitted(call *node, checked func(param int) bool) *node {
	f, types := call.callee.fn, call.callee.types()
	var formed []*node
	for i, p := range f.Params {
		if checked(i) {
			formed = append(formed, q.wellFormed(call.args[i], types.Apply(p.Type)))
		}
	}
	guard := q.and(q.and(formed...), q.required(call))
	q.doubts.add(func() { q.visit(guard, mentioned|negative) })
	return guard
}
