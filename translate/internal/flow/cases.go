package flow

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// lowerCases lowers a conditional whose guard tests the case of a sealed value.
// It gives nil if the test is only an operand of the guard.
func (s Style) lowerCases(tree *term.Expr) []Stmt {
	cond, then, otherwise := tree.Args[0], tree.Args[1], tree.Args[2]
	conjuncts := cond.Conjuncts()
	test, rest := conjuncts[0], term.And(conjuncts[1:]...)
	switch {
	case cond.Op == term.OpIs && then.Op == term.OpBool && otherwise.Op == term.OpBool:
		if then.IsBool(true) {
			return s.Lower(cond)
		}
		return s.Lower(term.Not(cond))
	case cond.Op == term.OpIs && (testsCase(otherwise, cond.Args[0]) || opened(otherwise, cond.Args[0]) != nil):
		return s.typeSwitch(tree)
	case test.Op == term.OpIs && !Uses(rest, term.OpIs):
		ok := &term.Var{Name: "ok is" + Export(test.Case.Decl.Name), Type: term.Bool}
		v, arm := open(test, term.If(rest, then, Effect(OpBreak)))
		if v == nil {
			v = Blank(test.Case)
		}
		init := try(v, ok, test)
		return branch(&init, term.And(term.Ref(ok), arm.Args[0]), s.Lower(arm.Args[1]), s.Lower(otherwise))
	case cond.Op == term.OpNot:
		return s.Lower(term.If(cond.Args[0], otherwise, then))
	case cond.Op == term.OpAnd:
		return s.Lower(term.If(test, term.If(rest, then, otherwise), otherwise))
	case cond.Op == term.OpOr:
		return s.Lower(term.If(cond.Args[0], then, term.If(cond.Args[1], then, otherwise)))
	}
	return nil
}

// testsCase reports whether tree starts by asking which case subject holds.
func testsCase(tree, subject *term.Expr) bool {
	if tree.Op != term.OpIf {
		return false
	}
	cond := tree.Args[0]
	if cond.Op == term.OpNot {
		cond = cond.Args[0]
	}
	return cond.Op == term.OpIs && term.Equal(cond.Args[0], subject)
}

// opened gives the case that tree takes subject for without a test, or nil.
func opened(tree, subject *term.Expr) *term.Type {
	var found *term.Type
	tested := false
	tree.Walk(func(e *term.Expr) bool {
		if (e.Op == term.OpAs || e.Op == term.OpIs) && term.Equal(e.Args[0], subject) {
			found, tested = e.Type, tested || e.Op == term.OpIs
		}
		return true
	})
	if tested {
		return nil
	}
	return found
}

func (s Style) typeSwitch(tree *term.Expr) []Stmt {
	subject := tree.Args[0].Args[0]
	out := TypeSwitch{Subject: subject}
	has := func(c *term.Type) bool {
		return slices.ContainsFunc(out.Cases, func(old Case) bool { return old.Type == c })
	}
	add := func(c *term.Type, arm *term.Expr) {
		if !has(c) {
			v, arm := open(term.Is(subject, c), arm)
			out.Cases = append(out.Cases, Case{Type: c, Var: v, Body: s.Lower(arm)})
		}
	}
	for testsCase(tree, subject) {
		if cond := tree.Args[0]; cond.Op == term.OpNot {
			tree = term.If(cond.Args[0], tree.Args[2], tree.Args[1])
		}
		add(tree.Args[0].Case, tree.Args[1])
		tree = tree.Args[2]
	}
	cases := subject.Type.Cases()
	if last := opened(tree, subject); last != nil && len(out.Cases) == len(cases)-1 && !has(last) {
		add(last, tree)
		tree = term.New(term.OpFail, tree.Type)
	}
	out.Default = s.Lower(tree)
	slices.SortFunc(out.Cases, func(a, b Case) int { return slices.Index(cases, a.Type) - slices.Index(cases, b.Type) })
	return []Stmt{out}
}

// open names the value that passed test, if tree needs it.
func open(test, tree *term.Expr) (*term.Var, *term.Expr) {
	value := term.New(term.OpAs, test.Case, test.Args[0])
	if Count(tree, value) == 0 {
		return nil, tree
	}
	v := &term.Var{Name: TypeNames(test.Case), Type: test.Case}
	return v, Swap(tree, value, term.Ref(v))
}

// try is v, ok := x.(C) for the test is(x, C).
func try(v, ok *term.Var, test *term.Expr) Define {
	value := &term.Expr{Op: OpTry, Type: term.TupleType(test.Case, term.Bool), Case: test.Case, Args: test.Args}
	return Define{Vars: []*term.Var{v, ok}, Values: []*term.Expr{value}}
}
