package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// extreme is the greatest or the least key of the elements of a parameter.
type extreme struct {
	of       *term.Var
	element  *term.Var
	key      *term.Expr
	greatest bool
}

// extremesOf lists the extremes that decide the goal's comparisons of one element with another.
// A comparison holds of all elements if it holds of the one that suits it least.
func extremesOf(stub *term.Func) (out []extreme) {
	var visit func(e *term.Expr, binders []*term.Expr)
	var operand func(e *term.Expr, binders []*term.Expr, lesser bool)
	operand = func(e *term.Expr, binders []*term.Expr, lesser bool) {
		if e.Op == term.OpAdd || e.Op == term.OpSub {
			operand(e.Args[0], binders, lesser)
			operand(e.Args[1], binders, lesser == (e.Op == term.OpAdd))
			return
		}
		for _, b := range binders {
			x, ok := extremeIn(stub, b, e, lesser)
			if ok && !slices.ContainsFunc(out, x.same) {
				out = append(out, x)
			}
		}
	}
	visit = func(e *term.Expr, binders []*term.Expr) {
		related := slices.DeleteFunc(slices.Clone(binders), func(b *term.Expr) bool { return !e.Mentions(b.Vars...) })
		if (e.Op == term.OpLt || e.Op == term.OpLe) && len(related) > 1 {
			operand(e.Args[0], related, true)
			operand(e.Args[1], related, false)
		}
		if len(e.Vars) == 1 {
			binders = append(slices.Clip(binders), e)
		}
		for _, a := range e.Args {
			visit(a, binders)
		}
	}
	visit(term.And(term.Conjuncts(stub.Ensures)...), nil)
	return out[:min(len(out), maxExtras)]
}

// extremeIn gives the extreme that decides a quantifier in which key stands on the lesser or on the greater side.
func extremeIn(stub *term.Func, binder, key *term.Expr, lesser bool) (extreme, bool) {
	root, over := key, binder.Args[0]
	for root.Op == term.OpField {
		root = root.Args[0]
	}
	if isIndices(over) && root.Op == term.OpIndex && root.Args[1].Var == binder.Vars[0] {
		element := fresh(stub, "e", root.Type)
		byElement := *binder
		byElement.Vars, byElement.Args = []*term.Var{element}, []*term.Expr{root.Args[0], binder.Args[1]}
		return extremeIn(stub, &byElement, replaceAll(key, root, term.Ref(element)), lesser)
	}
	for over.Op == term.OpSlice {
		over = over.Args[0]
	}
	ok := binder.Op != term.OpWhere && root.Var == binder.Vars[0] && over.Op == term.OpVar && slices.Contains(stub.Params, over.Var)
	return extreme{over.Var, binder.Vars[0], key, lesser == (binder.Op == term.OpAll)}, ok
}

func (x extreme) same(y extreme) bool {
	return x.of == y.of && x.greatest == y.greatest &&
		term.Equal(term.Lambda([]*term.Var{x.element}, x.key), term.Lambda([]*term.Var{y.element}, y.key))
}

func (x extreme) name() string {
	name := "least"
	if x.greatest {
		name = "greatest"
	}
	if x.key.Op == term.OpField {
		name += upperFirst(paramName(x.key, nil))
	}
	return name
}

// is says that v is the extreme, if there are any elements.
func (x extreme) is(stub *term.Func, v *term.Var) []*term.Expr {
	whole, beyond := term.Ref(x.of), term.Le(term.Ref(v), x.key)
	if x.greatest {
		beyond = term.Le(x.key, term.Ref(v))
	}
	all := term.All(x.element, whole, beyond)
	attained := all.With(whole, term.Eq(x.key, term.Ref(v)))
	attained.Op = term.OpExists
	if !x.exists(stub) {
		attained = term.Implies(x.some(), attained)
	}
	return []*term.Expr{term.Subst{}.Apply(all), term.Subst{}.Apply(attained)}
}

func (x extreme) some() *term.Expr { return term.Lt(term.Zero(term.Int), term.Len(term.Ref(x.of))) }

// exists reports whether the stub requires the collection to have elements.
func (x extreme) exists(stub *term.Func) bool {
	return slices.ContainsFunc(term.Conjuncts(stub.Requires), func(c *term.Expr) bool {
		return (c.Op == term.OpLt || c.Op == term.OpLe && !c.Args[0].IsInt(0)) && c.Args[0].Op == term.OpInt && term.Equal(c.Args[1], x.some().Args[1])
	})
}

func (x extreme) helper(stub *term.Func) *term.Func {
	result := &term.Var{Name: "result", Type: x.key.Type}
	var requires []*term.Expr
	if x.exists(stub) {
		requires = append(requires, x.some())
	}
	return helper(stub, x.name(), "finds the "+x.name()+" of "+x.of.Name, linear, []*term.Var{x.of}, []*term.Var{result}, requires, x.is(stub, result))
}

// extremes proposes to find each extreme in a pass of its own, or to return it beside the result.
func extremes(stub *term.Func) []*idea {
	found := extremesOf(stub)
	if len(found) == 0 || stub.Bound.Power == 0 {
		return nil
	}
	var helpers []*term.Func
	var extras []*term.Var
	var promised []*term.Expr
	for _, x := range found {
		extra := fresh(stub, unusedName(x.name(), extras), x.key.Type)
		helpers, extras, promised = append(helpers, x.helper(stub)), append(extras, extra), append(promised, x.is(stub, extra)...)
	}
	beside := withResults(stub, extras, promised)
	beside.lateness = 1
	return []*idea{givenExtremes(stub, found), {helpers: helpers, direct: true}, beside}
}

// givenExtremes restates each quantifier that one of the extremes decides as a comparison with a parameter, or gives nil.
func givenExtremes(stub *term.Func, found []extreme) *idea {
	var helpers []*term.Func
	var extras []*term.Var
	args := term.Refs(stub.Params)
	ensures := term.And(term.Conjuncts(stub.Ensures)...).Rewrite(func(e *term.Expr) *term.Expr {
		if len(e.Vars) != 1 || e.Args[0].Op != term.OpVar || e.Args[1].Op != term.OpLt && e.Args[1].Op != term.OpLe {
			return e
		}
		for side, key := range e.Args[1].Args {
			x, ok := extremeIn(stub, e, key, side == 0)
			if ok && slices.ContainsFunc(found, x.same) && !e.Args[1].Args[1-side].Mentions(e.Vars...) {
				h, extra := x.helper(stub), fresh(stub, unusedName(x.name(), extras), key.Type)
				helpers, extras, args = append(helpers, h), append(extras, extra), append(args, callOf(h, term.Ref(x.of)))
				return replaceAll(e.Args[1], key, term.Ref(extra))
			}
		}
		return e
	})
	if !ensures.Has(func(e *term.Expr) bool { return len(e.Vars) > 0 && e.Mentions(extras...) }) {
		return nil
	}
	h := variant(stub, "Given", "is "+stub.Name+", given what it must know of the whole", extras, nil, ensures.Conjuncts())
	h.Requires = nil
	return &idea{helpers: append(helpers, h), body: callOf(h, args...), standalone: true}
}
