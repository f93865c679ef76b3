package body

// This file joins the paths that leave a statement at its end.

import (
	"cmp"
	"go/token"
	"go/types"
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// hole is the form of a term that stands for its one argument, which is given later.
const hole term.Op = 0

// finished returns e without holes, and with the position of its parent wherever it has none.
func finished(e *term.Expr, parent token.Position) *term.Expr {
	if e.Pos.IsValid() {
		parent = e.Pos
	}
	if e.Op == hole {
		return finished(e.Args[0], parent)
	}
	e.Pos = parent
	for i, arg := range e.Args {
		e.Args[i] = finished(arg, parent)
	}
	return e
}

// exit is a path that leaves a statement at its end.
type exit struct {
	hole  *term.Expr
	scope scope
}

func (x exit) fill(e *term.Expr) { x.hole.Args = []*term.Expr{e} }

// join translates a statement that several paths may leave: build translates it,
// calling its argument at each such path, and rest is what follows.
func (t *translator) join(s scope, rest next, build func(leave next) *term.Expr) *term.Expr {
	var exits []exit
	e := build(func(inner scope) *term.Expr {
		inner.targets = s.targets
		exits = append(exits, exit{&term.Expr{Type: s.result}, inner})
		return exits[len(exits)-1].hole
	})
	if len(exits) < 2 || !t.joins {
		for _, x := range exits {
			x.fill(rest(x.scope))
		}
		return e
	}
	changed := s.variables(func(v *types.Var) bool {
		return slices.ContainsFunc(exits, func(x exit) bool { return x.scope.values[v] != s.values[v] })
	})
	vars, after := t.renew(s, changed)
	if len(vars) > 0 && onlyExits(e, exits) {
		for _, x := range exits {
			x.fill(term.Tuple(x.scope.current(changed)...))
		}
		retype(e, term.TupleType(term.TypesOf(vars)...))
		return term.Let(vars, e, rest(after))
	}
	// Some paths return or jump, so the others go round a loop once, to reach its second half.
	label, passed := &term.Var{Name: "join"}, &term.Var{Name: "passed", Type: term.Bool}
	for _, x := range exits {
		x.fill(jump(label, s.result, append(x.scope.current(changed), term.Truth(true))))
	}
	return loop(label, append(vars, passed), append(s.current(changed), term.Truth(false)), term.If(term.Ref(passed), rest(after), e))
}

// variables lists those of s that pass test, in the order of their declarations.
func (s scope) variables(test func(*types.Var) bool) []*types.Var {
	vars := slices.SortedFunc(maps.Keys(s.values), func(a, b *types.Var) int { return cmp.Compare(a.Pos(), b.Pos()) })
	return slices.DeleteFunc(vars, func(v *types.Var) bool { return !test(v) })
}

// renew gives each of vars a new term variable.
func (t *translator) renew(s scope, vars []*types.Var) ([]*term.Var, scope) {
	renewed := make([]*term.Var, len(vars))
	for i, v := range vars {
		renewed[i] = t.newVar(v)
		s = s.with(v, term.Ref(renewed[i]))
	}
	return renewed, s
}

func (s scope) current(vars []*types.Var) []*term.Expr {
	values := make([]*term.Expr, len(vars))
	for i, v := range vars {
		values[i] = materialize(s.values[v])
	}
	return values
}

// tails lists the arguments of e that give it its value.
func tails(e *term.Expr) []*term.Expr {
	switch e.Op {
	case term.OpIf, term.OpLet:
		return e.Args[1:]
	case hole:
		return e.Args
	}
	return nil
}

// onlyExits reports whether every path through e that has a value ends at one of exits.
func onlyExits(e *term.Expr, exits []exit) bool {
	if len(tails(e)) > 0 {
		return !slices.ContainsFunc(tails(e), func(tail *term.Expr) bool { return !onlyExits(tail, exits) })
	}
	return e.Op == term.OpFail || e.Op == term.OpUnknown || slices.ContainsFunc(exits, func(x exit) bool { return x.hole == e })
}

func retype(e *term.Expr, to *term.Type) {
	e.Type = to
	for _, tail := range tails(e) {
		retype(tail, to)
	}
}

func loop(label *term.Var, vars []*term.Var, initial []*term.Expr, body *term.Expr) *term.Expr {
	return &term.Expr{Op: term.OpLoop, Type: body.Type, Var: label, Vars: vars, Args: append(initial, body)}
}

func jump(label *term.Var, result *term.Type, values []*term.Expr) *term.Expr {
	return &term.Expr{Op: term.OpContinue, Type: result, Var: label, Args: values}
}

// branch is term.If, but leaves out an arm that a literal condition rules out.
func branch(cond *term.Expr, then, otherwise func() *term.Expr) *term.Expr {
	switch {
	case cond.IsBool(true):
		return then()
	case cond.IsBool(false):
		return otherwise()
	}
	return term.If(cond, then(), otherwise())
}
