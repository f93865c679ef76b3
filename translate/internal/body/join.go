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
			x.fill(term.Tuple(t.carry(x.scope, changed)...))
		}
		retype(e, term.TupleType(term.TypesOf(vars)...))
		return term.Let(vars, e, rest(after))
	}
	// Some paths return or jump, so the others go round a loop once, to reach its second half.
	label, passed := &term.Var{Name: "join"}, &term.Var{Name: "passed", Type: term.Bool}
	for _, x := range exits {
		x.fill(jump(label, s.result, append(t.carry(x.scope, changed), term.Truth(true))))
	}
	return loop(label, append(vars, passed), append(t.carry(s, changed), term.Truth(false)), term.If(term.Ref(passed), rest(after), e))
}

// variables lists those of s that pass test, in the order of their declarations.
func (s scope) variables(test func(*types.Var) bool) []*types.Var {
	vars := slices.SortedFunc(maps.Keys(s.values), func(a, b *types.Var) int { return cmp.Compare(a.Pos(), b.Pos()) })
	return slices.DeleteFunc(vars, func(v *types.Var) bool { return !test(v) })
}

// renew gives each of vars new term variables: one, or one for each field if it is kept in parts.
func (t *translator) renew(s scope, vars []*types.Var) ([]*term.Var, scope) {
	var renewed []*term.Var
	for _, v := range vars {
		whole := t.newVar(v)
		if !t.inParts(v) {
			renewed, s = append(renewed, whole), s.with(v, term.Ref(whole))
			continue
		}
		first := len(renewed)
		for _, f := range whole.Type.Fields() {
			renewed = append(renewed, &term.Var{Name: v.Name() + "." + f.Name, Type: f.Type})
		}
		s = s.with(v, term.New(term.OpMake, whole.Type, term.Refs(renewed[first:])...))
	}
	return renewed, s
}

// carry gives values to the term variables that renew makes for vars.
func (t *translator) carry(s scope, vars []*types.Var) []*term.Expr {
	var values []*term.Expr
	for _, v := range vars {
		if !t.inParts(v) {
			values = append(values, materialize(s.values[v]))
			continue
		}
		for i := range s.values[v].Type.Fields() {
			values = append(values, materialize(field(s.values[v], i)))
		}
	}
	return values
}

// inParts reports whether v is a struct whose fields change one by one, so that each can keep the
// rights to a slice. One with an invariant stays whole, for that then holds in every round.
func (t *translator) inParts(v *types.Var) bool {
	typ := t.Types.Of(v.Type())
	if typ.Kind != term.KindStruct || !t.usage.writtenInParts(v) {
		return false
	}
	_, directives := t.Types.Annotated(typ.Decl)
	return directives == nil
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
