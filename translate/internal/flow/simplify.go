package flow

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
)

// Simplify drops what known makes dead or plain in e. It may leave an operation
// out or put it off, but never adds one to a path.
func Simplify(e *term.Expr, known facts.Known) *term.Expr {
	switch e.Op {
	case term.OpIf:
		cond := Simplify(e.Args[0], known)
		switch {
		case cond.Op == term.OpIf && cond.Args[1].IsBool(true) && cond.Args[2].IsBool(false):
			return Simplify(term.If(cond.Args[0], e.Args[1], e.Args[2]), known)
		case cond.Op == term.OpIf && cond.Args[1].IsBool(false) && cond.Args[2].IsBool(true):
			return Simplify(term.If(cond.Args[0], e.Args[2], e.Args[1]), known)
		case cond.IsBool(true):
			return Simplify(e.Args[1], known)
		case cond.IsBool(false):
			return Simplify(e.Args[2], known)
		}
		return choose(cond, Simplify(e.Args[1], known.With(cond)), Simplify(e.Args[2], known.With(facts.Negate(cond))))
	case term.OpLet:
		return simplifyLet(e.Vars, Simplify(e.Args[0], known), e.Args[1], known)
	case term.OpAnd:
		first := Simplify(e.Args[0], known)
		return settled(both(first, Simplify(e.Args[1], known.With(first))), known)
	case term.OpOr:
		first := Simplify(e.Args[0], known)
		return settled(either(first, Simplify(e.Args[1], known.With(facts.Negate(first)))), known)
	case term.OpNot:
		return facts.Negate(Simplify(e.Args[0], known))
	case OpUpdate:
		return simplifyStores(Stores(e), known)
	}
	args := make([]*term.Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = Simplify(arg, known)
	}
	return settled(reduce(e.With(args...), known), known)
}

// simplifyStores gives the update without the stores that change nothing.
func simplifyStores(stores []Store, known facts.Known) *term.Expr {
	var kept []Store
	for _, s := range stores {
		s.Value = Simplify(s.Value, known)
		if !term.Equal(s.Target, s.Value) && (!IsLiteral(s.Value) || !known.Proves(term.Eq(s.Target, s.Value))) {
			kept = append(kept, s)
		}
	}
	return Update(kept...)
}

// settled gives true or false for a condition that known decides, and otherwise e.
func settled(e *term.Expr, known facts.Known) *term.Expr {
	if e.Type == term.Bool && e.Op != term.OpBool {
		if holds := known.Proves(e); holds || known.Refutes(e) {
			return term.Truth(holds)
		}
	}
	return e
}

// both returns a && b.
func both(a, b *term.Expr) *term.Expr {
	switch {
	case a.IsBool(false) || b.IsBool(false):
		return term.Truth(false)
	case b.Op == term.OpAnd:
		return both(both(a, b.Args[0]), b.Args[1])
	case a.Op == term.OpAnd:
		if strict := tightened(a.Args[1], b); strict != nil {
			return term.And(a.Args[0], strict)
		}
	}
	if strict := tightened(a, b); strict != nil {
		return strict
	}
	return term.And(a, b)
}

// either returns a || b.
func either(a, b *term.Expr) *term.Expr { return facts.Negate(both(facts.Negate(a), facts.Negate(b))) }

// tightened returns x < y if a and b are x <= y and x != y in any order, and otherwise nil.
func tightened(a, b *term.Expr) *term.Expr {
	for _, pair := range [][2]*term.Expr{{a, b}, {b, a}} {
		if weak := facts.Canonical(pair[0]); weak.Op == term.OpLe {
			x, y, equation := weak.Args[0], weak.Args[1], term.Not(pair[1])
			if term.Equal(equation, term.Eq(x, y)) || term.Equal(equation, term.Eq(y, x)) {
				return term.Lt(x, y)
			}
		}
	}
	return nil
}

// choose returns the conditional, with guards that lead to the same place joined.
func choose(cond, then, otherwise *term.Expr) *term.Expr {
	switch {
	case otherwise.Op == term.OpFail || term.Equal(then, otherwise):
		return then
	case then.Op == term.OpFail || covers(otherwise, then, cond):
		return otherwise
	case covers(then, otherwise, facts.Negate(cond)):
		return then
	case then.Op == OpThen && otherwise.Op == OpThen && then.Args[0].Op == OpReverse && term.Equal(then.Args[0], otherwise.Args[0]) &&
		!cond.Mentions(then.Args[0].Args[0].Var):
		return then.With(then.Args[0], choose(cond, then.Args[1], otherwise.Args[1]))
	case Uses(cond, term.OpIs):
		return term.If(cond, then, otherwise)
	case then.Op == term.OpLet && otherwise.Op == term.OpLet && term.Equal(then.Args[0], otherwise.Args[0]):
		rest := term.Replace(otherwise.Args[1], otherwise.Vars, term.Refs(then.Vars))
		return term.Let(then.Vars, then.Args[0], choose(cond, then.Args[1], rest))
	}
	if otherwise.Op == term.OpIf && !Uses(otherwise.Args[0], term.OpIs) {
		switch inner := otherwise.Args; {
		case covers(inner[1], then, cond):
			return choose(either(cond, inner[0]), inner[1], inner[2])
		case covers(inner[2], then, cond):
			return choose(either(cond, facts.Negate(inner[0])), inner[2], inner[1])
		}
	}
	if then.Op == term.OpIf && !Uses(then.Args[0], term.OpIs) {
		switch inner := then.Args; {
		case term.Equal(otherwise, inner[2]):
			return choose(both(cond, inner[0]), inner[1], otherwise)
		case term.Equal(otherwise, inner[1]):
			return choose(both(cond, facts.Negate(inner[0])), inner[2], otherwise)
		}
	}
	if value := asValue(cond, then, otherwise); value != nil {
		return value
	}
	if value := factored(cond, then, otherwise); value != nil {
		return value
	}
	return term.If(cond, then, otherwise)
}

// factored moves a choice between two values that differ in one argument into that argument: if it
// becomes a min or a max there, or saves spelling a node and its call twice. Otherwise it gives nil.
func factored(cond, then, otherwise *term.Expr) *term.Expr {
	if !slices.Contains([]term.Op{term.OpMake, term.OpAppend, term.OpMin, term.OpMax, term.OpAdd}, then.Op) || len(then.Args) != len(otherwise.Args) {
		return nil
	}
	for i, a := range then.Args {
		with := func(arg *term.Expr) *term.Expr {
			args := slices.Clone(then.Args)
			args[i] = arg
			return then.With(args...)
		}
		b := otherwise.Args[i]
		if !term.Equal(with(b), otherwise) {
			continue
		}
		if value := asValue(cond, a, b); value != nil && (value.Op == term.OpMin || value.Op == term.OpMax) {
			return with(value)
		}
		if then.Op == term.OpMake && then.Type.IsLinked() && !a.Type.IsLinked() && Cheap(a) && Cheap(b) && Uses(then, term.OpCall) {
			return with(term.If(cond, a, b))
		}
	}
	return nil
}

// covers reports whether general does just what special does wherever cond holds.
func covers(general, special, cond *term.Expr) bool {
	if cond.Op == term.OpEq && IsLiteral(cond.Args[1]) {
		general, special = Swap(general, cond.Args[0], cond.Args[1]), Swap(special, cond.Args[0], cond.Args[1])
	}
	return term.Equal(general, special)
}

// asValue spells a conditional with min, max, && or || where that reads well, and otherwise gives nil.
func asValue(cond, then, otherwise *term.Expr) *term.Expr {
	if order := facts.Canonical(cond); order.Op == term.OpLt || order.Op == term.OpLe {
		switch low, high := order.Args[0], order.Args[1]; {
		case term.Equal(then, low) && term.Equal(otherwise, high):
			return term.Binary(term.OpMin, low, high)
		case term.Equal(then, high) && term.Equal(otherwise, low):
			return term.Binary(term.OpMax, low, high)
		}
	}
	if then.Op != term.OpBool {
		cond, then, otherwise = facts.Negate(cond), otherwise, then
	}
	switch {
	case then.Op != term.OpBool || otherwise.Type != term.Bool || Uses(otherwise, term.OpIf, term.OpLet, term.OpIs):
		return nil
	case otherwise.Op == term.OpBool && then.IsBool(true):
		return cond
	case otherwise.Op == term.OpBool:
		return facts.Negate(cond)
	}
	value := either(cond, otherwise)
	if then.IsBool(false) {
		value = both(facts.Negate(cond), otherwise)
	}
	if Uses(value, term.OpAnd) && Uses(value, term.OpOr) {
		return nil
	}
	return value
}

func simplifyLet(vars []*term.Var, value, body *term.Expr, known facts.Known) *term.Expr {
	switch {
	case value.Op == term.OpTuple:
		for i := len(vars) - 1; i >= 0; i-- {
			body = term.Let(vars[i:i+1], value.Args[i], body)
		}
		return Simplify(body, known)
	case len(vars) == 1 && len(value.Args) == 0:
		return Simplify(Swap(body, term.Ref(vars[0]), value), known)
	}
	return bind(vars, value, Simplify(body, known))
}

// bind binds vars as late as it can, and not at all if a name would add nothing.
func bind(vars []*term.Var, value, body *term.Expr) *term.Expr {
	if !body.Mentions(vars...) {
		return body
	}
	if body.Op == term.OpIf && !body.Args[0].Mentions(vars...) {
		if cond, then, otherwise := body.Args[0], body.Args[1], body.Args[2]; !then.Mentions(vars...) || !otherwise.Mentions(vars...) {
			return term.If(cond, bind(vars, value, then), bind(vars, value, otherwise))
		}
	}
	if term.Equal(body, term.Tuple(term.Refs(vars)...)) {
		return value
	}
	ref := term.Ref(vars[0])
	captured := body.Has(func(e *term.Expr) bool { return e.Op == term.OpLambda && e.Mentions(vars...) })
	if len(vars) == 1 && vars[0].Name == "" && Count(body, ref) == 1 && !captured && !Uses(value, term.OpIf, term.OpLet) {
		return Swap(body, ref, value)
	}
	return term.Let(vars, value, body)
}
