package logic

import (
	"fmt"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// template is the body of a binder, with a hole for each largest part that does
// not depend on the bound variables. A lambda node is a template applied to the
// values of its holes. So nodes hold no bound variables, and two binders of one
// shape are the same function wherever their holes are equal.
type template struct {
	params, holes []*term.Var
	body          *term.Expr
	unspecified   bool // part of the body is unknown, and may depend on anything
}

// abstraction is a binder taken apart.
type abstraction struct {
	template *template
	fillers  []*term.Expr
}

// lambda returns the function that the binder e binds; for exists, its negation.
func (b *builder) lambda(e *term.Expr, s *scope) *node {
	a, ok := b.abstractions[e]
	if !ok {
		a = b.abstract(e)
		b.abstractions[e] = a
	}
	l := label{template: a.template}
	if a.template.unspecified {
		b.fresh++
		l.index = b.fresh
	}
	typ := term.FuncType(term.TypesOf(a.template.params), a.template.body.Type)
	return b.labelled(opLambda, l, b.sortOf(typ), mapped(a.fillers, func(f *term.Expr) *node { return b.translate(f, s) })...)
}

func (b *builder) abstract(e *term.Expr) abstraction {
	body := e.Args[len(e.Args)-1]
	if e.Op == term.OpExists {
		body = term.Not(body)
	}
	t := &template{params: e.Vars, unspecified: body.Has(isUnspecified)}
	var fillers []*term.Expr
	var shape strings.Builder
	for _, p := range e.Vars {
		fmt.Fprintf(&shape, "%p ", p.Type)
	}
	var punch func(e *term.Expr, bound []*term.Var) *term.Expr
	punch = func(e *term.Expr, bound []*term.Var) *term.Expr {
		if isUnspecified(e) {
			fmt.Fprintf(&shape, "(? %p)", e)
			return e
		}
		if !e.Mentions(bound...) && !e.Has(isUnspecified) {
			hole := &term.Var{Type: e.Type}
			t.holes, fillers = append(t.holes, hole), append(fillers, e)
			fmt.Fprintf(&shape, "(_ %s)", b.shapeOf(e.Type))
			return term.Ref(hole)
		}
		fmt.Fprintf(&shape, "(%d %s %d %d %d %p %p", e.Op, b.shapeOf(e.Type), e.Index, slices.Index(bound, e.Var), len(e.Vars), e.Func, e.Case)
		// A library call is another function at each type, and two cases of an interface may share a sort.
		if e.Op == term.OpExtern || e.Op == term.OpWrap || e.Op == term.OpAs {
			fmt.Fprintf(&shape, " %q %p", e.Text, e.Type)
			for _, arg := range e.Args {
				fmt.Fprintf(&shape, " %p", arg.Type)
			}
		}
		for _, arg := range e.TypeArgs {
			fmt.Fprintf(&shape, " %p", arg)
		}
		args := make([]*term.Expr, len(e.Args))
		for i, a := range e.Args {
			if i == len(args)-1 {
				bound = slices.Concat(e.Vars, bound)
			}
			args[i] = punch(a, bound)
		}
		shape.WriteString(")")
		return e.With(args...)
	}
	t.body = punch(body, e.Vars)
	fmt.Fprintf(&shape, "%p", body.Type)
	if b.templates[shape.String()] == nil {
		b.templates[shape.String()] = t
	}
	return abstraction{b.templates[shape.String()], fillers}
}

// shapeOf spells all that most forms read from a type.
func (b *builder) shapeOf(t *term.Type) string {
	return fmt.Sprintf("%p %t %t", b.sortOf(t), t.Kind == term.KindBag, t.Kind == term.KindSet)
}

// apply calls the function value f.
func (b *builder) apply(f *node, args ...*node) *node {
	switch f.op {
	case opIte:
		return b.ite(f.args[0], b.apply(f.args[1], args...), b.apply(f.args[2], args...))
	case opLambda:
		key := b.plain(opApply, b.sortOf(f.template.body.Type), append([]*node{f}, args...)...)
		if b.instances[key] == nil {
			holes := &scope{vars: f.template.holes, values: f.args}
			b.instances[key] = b.translate(f.template.body, holes.with(f.template.params, args))
		}
		return b.instances[key]
	}
	return b.plain(opApply, b.sortOf(f.sort.typ.Result()), append([]*node{f}, args...)...)
}
