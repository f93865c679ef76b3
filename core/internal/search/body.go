package search

import (
	"go/token"
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// writer turns a tree into an expression, naming each call that is used twice.
type writer struct {
	p     *problem
	names map[*node][]*term.Var
	// parts are the subtrees. Each expression has, as the offset of its position,
	// the number of its part, so that a failure of the checker can be traced back.
	parts []*tree
}

func (w *writer) body(t *tree) *term.Expr {
	w.parts = append(w.parts, t)
	part, outer := len(w.parts), w.names
	w.names = map[*node][]*term.Var{}
	maps.Copy(w.names, outer)
	defer func() { w.names = outer }()

	var bindings []*term.Expr
	for _, n := range w.worthNaming(t) {
		types := []*term.Type{n.typ()}
		if n.typ().Kind == term.KindTuple {
			types = n.typ().Args
		}
		bindings = append(bindings, &term.Expr{Vars: holesFor(types...), Args: []*term.Expr{w.marked(n, part)}})
		w.names[n] = bindings[len(bindings)-1].Vars
	}
	var e *term.Expr
	if t.leaf != nil {
		e = w.marked(t.leaf.node, part)
	} else {
		e = branch(w.marked(t.guard.node, part), w.body(t.then), w.body(t.otherwise))
	}
	for _, b := range slices.Backward(bindings) {
		e = term.Let(b.Vars, b.Args[0], e)
	}
	return e
}

func (w *writer) marked(n *node, part int) *term.Expr {
	return w.expr(n).Rewrite(func(e *term.Expr) *term.Expr {
		e = e.With(e.Args...)
		e.Pos = token.Position{Offset: part}
		return e
	})
}

func (w *writer) expr(n *node) *term.Expr {
	if vars := w.names[n]; vars != nil {
		return term.Tuple(term.Refs(vars)...)
	}
	if n.prod.template == nil {
		return term.Ref(w.names[n.args[0]][n.prod.item])
	}
	args := make([]*term.Expr, len(n.args))
	for i, a := range n.args {
		args[i] = w.expr(a)
	}
	e := term.Replace(n.prod.template, n.prod.holes, args)
	if (e.Op == term.OpMake || e.Op == term.OpWrap) && w.p != nil {
		e = w.p.fold(e)
	}
	if e.Op == term.OpLt && e.Args[0].IsInt(-1) {
		e = term.Le(term.Zero(e.Args[0].Type), e.Args[1])
	}
	return e
}

// worthNaming lists, innermost first, the terms to bind before the guard or leaf at the top of t.
func (w *writer) worthNaming(t *tree) (out []*node) {
	uses := map[*node]int{}
	var order []*node
	var count func(n *node, times int)
	count = func(n *node, times int) {
		first := uses[n] == 0
		if uses[n] += times; !first && costly(n) || w.names[n] != nil {
			return
		}
		for i, a := range n.args {
			if n.prod.template == nil {
				count(a, 1)
			} else {
				count(a, occurrences(n.prod.template, n.prod.holes[i]))
			}
		}
		order = append(order, n)
	}
	t.each(func(part *tree) { count(part.top(), 1) })
	for _, n := range order {
		compound := n.typ().Kind == term.KindTuple || n.typ().Kind == term.KindStruct && n.prod.callee != nil
		returned := t.leaf != nil && t.leaf.node == n
		now := t.leaf != nil || holds(t.guard.node, n) || compound && always(t, n)
		if costly(n) && now && !returned && (uses[n] > 1 || compound) && !slices.Contains(out, n) {
			out = append(out, n)
		}
	}
	return out
}

// costly reports whether n does work that should not be done twice.
func costly(n *node) bool {
	if n.prod.template == nil || len(n.args) == 0 {
		return false
	}
	switch n.prod.template.Op {
	case term.OpCall, term.OpApply, term.OpMake, term.OpAppend, term.OpAppendAll:
		return true
	}
	return false
}

func occurrences(e *term.Expr, v *term.Var) (n int) {
	e.Walk(func(e *term.Expr) bool {
		if e.Op == term.OpVar && e.Var == v {
			n++
		}
		return true
	})
	return n
}

func holds(whole, part *node) bool {
	return whole == part || slices.ContainsFunc(whole.args, func(a *node) bool { return holds(a, part) })
}

// always reports whether every path through t takes n apart.
func always(t *tree, n *node) bool {
	if t.leaf != nil {
		return t.leaf.node != n && holds(t.leaf.node, n)
	}
	return holds(t.guard.node, n) || always(t.then, n) && always(t.otherwise, n)
}

// branch makes a conditional, joining two tests that lead to the same result.
func branch(cond, then, otherwise *term.Expr) *term.Expr {
	if cond.Op == term.OpEq && cond.Args[0].Op == term.OpLen && cond.Args[1].IsInt(1) {
		middle := term.Binary(term.OpQuo, cond.Args[0], term.Number(term.Int, 2))
		then = replaceAll(then, middle, term.Zero(term.Int))
	}
	if otherwise.Op == term.OpIf && !isCaseTest(cond) && !isCaseTest(otherwise.Args[0]) {
		inner := otherwise.Args
		switch {
		case term.Equal(then, inner[1]):
			return branch(term.Or(cond, inner[0]), then, inner[2])
		case term.Equal(then, inner[2]):
			return branch(term.Or(cond, term.Not(inner[0])), then, inner[1])
		}
	}
	if then.Op == term.OpIf && !isCaseTest(cond) && !isCaseTest(then.Args[0]) {
		inner := then.Args
		switch {
		case term.Equal(otherwise, inner[2]):
			return branch(term.And(cond, inner[0]), inner[1], otherwise)
		case term.Equal(otherwise, inner[1]):
			return branch(term.And(cond, term.Not(inner[0])), inner[2], otherwise)
		}
	}
	return term.If(cond, then, otherwise)
}

func isCaseTest(e *term.Expr) bool { return e.Op == term.OpIs }
