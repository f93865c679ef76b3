package body

// This file translates declarations and assignments.

import (
	"go/ast"
	"go/token"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

func (t *translator) declare(specs []ast.Spec, tok token.Token, s scope, rest next) *term.Expr {
	if tok == token.TYPE && len(specs) > 0 && t.usage.generic {
		return t.unknown(specs[0], s.result, "a type declared inside a generic function")
	}
	if tok != token.VAR || len(specs) == 0 {
		return rest(s)
	}
	spec := specs[0].(*ast.ValueSpec)
	others := func(s scope) *term.Expr { return t.declare(specs[1:], tok, s, rest) }
	if len(spec.Values) > 0 {
		return t.assignExprs(spec, exprs(spec.Names), spec.Values, s, others)
	}
	for _, name := range spec.Names {
		if v := t.usage.variable(name); v != nil {
			s = s.with(v, term.Zero(t.Types.Of(v.Type())))
		}
	}
	return others(s)
}

func (t *translator) assignStmt(stmt *ast.AssignStmt, s scope, rest next) *term.Expr {
	if stmt.Tok == token.ASSIGN || stmt.Tok == token.DEFINE {
		return t.assignExprs(stmt, stmt.Lhs, stmt.Rhs, s, rest)
	}
	return t.update(stmt, stmt.Lhs[0], stmt.Tok-token.ADD_ASSIGN+token.ADD, stmt.Rhs[0], s, rest)
}

// update translates "target op= by", where a nil by is 1.
func (t *translator) update(stmt ast.Stmt, target ast.Expr, op token.Token, by ast.Expr, s scope, rest next) *term.Expr {
	return t.locate(stmt, target, s, func(to location) *term.Expr {
		old := to.load(s)
		amount := term.Number(old.Type, 1)
		if by != nil {
			amount = t.expr(by, s)
		} else if old.Type.Kind != term.KindInt {
			amount = t.unknown(stmt, old.Type, "counting in %s", old.Type)
		}
		return t.store(stmt, to, t.arithmetic(stmt, op, old, amount), s, rest)
	})
}

func (t *translator) assignExprs(stmt ast.Node, targets, sources []ast.Expr, s scope, rest next) *term.Expr {
	if len(targets) == len(sources) {
		values := make([]*term.Expr, len(sources))
		for i, x := range sources {
			if isBlank(targets[i]) {
				values[i] = t.expr(x, s)
			} else {
				values[i] = t.valueOf(x, t.typeOf(targets[i]), s)
			}
		}
		return t.assign(stmt, targets, values, s, rest)
	}
	if assertion, ok := ast.Unparen(sources[0]).(*ast.TypeAssertExpr); ok {
		return t.commaOk(stmt, targets, assertion, s, rest)
	}
	value := t.expr(sources[0], s)
	if value.Op == term.OpUnknown {
		return discard(value, s, rest)
	}
	if value.Type.Kind != term.KindTuple {
		return t.unknown(stmt, s.result, "results of unknown types")
	}
	return spread(value, func(values []*term.Expr) *term.Expr {
		for i, target := range targets {
			if v := t.usage.variable(target); v != nil {
				values[i].Var.Name = v.Name()
			}
		}
		return t.assign(stmt, targets, values, s, rest)
	})
}

func isBlank(x ast.Expr) bool {
	id, ok := ast.Unparen(x).(*ast.Ident)
	return ok && id.Name == "_"
}

// commaOk branches on the assertion, so that a zero value that terms lack does no harm where it is never read.
func (t *translator) commaOk(stmt ast.Node, targets []ast.Expr, x *ast.TypeAssertExpr, s scope, rest next) *term.Expr {
	c := t.typeOf(x.Type)
	return share(t.expr(x.X, s), func(subject *term.Expr) *term.Expr {
		test := t.holds(subject, x.Type)
		outcome := func(value *term.Expr, ok bool) *term.Expr {
			inner := s
			for i, known := range []*term.Expr{value, term.Truth(ok)} {
				if v := t.usage.variable(targets[i]); v != nil && t.isLocal(v) && t.Types.Of(v.Type()) == known.Type {
					inner = inner.with(v, known)
				} else if !isBlank(targets[i]) {
					return t.unknown(stmt, s.result, "an assertion into something other than a variable of its type")
				}
			}
			return rest(inner)
		}
		if !t.joins {
			return term.If(test, outcome(t.opened(x, subject, c), true), outcome(term.Zero(c), false))
		}
		value := term.If(test, t.opened(x, subject, c), materialize(term.Zero(c)))
		return t.assign(stmt, targets, []*term.Expr{value, test}, s, rest)
	})
}

// assign evaluates the indices in targets, then values, and then stores each in turn.
func (t *translator) assign(stmt ast.Node, targets []ast.Expr, values []*term.Expr, s scope, rest next) *term.Expr {
	var places []location
	var locate func(i int) *term.Expr
	var store func(i int, s scope) *term.Expr
	locate = func(i int) *term.Expr {
		if i == len(targets) {
			return store(0, s)
		}
		return t.locate(stmt, targets[i], s, func(to location) *term.Expr {
			// In "xs, xs[0] = ..." the store goes to the old xs.
			if slices.ContainsFunc(places, func(p location) bool { return p.root == to.root && (len(p.steps) == 0) != (len(to.steps) == 0) }) {
				return t.unknown(stmt, s.result, "an assignment both to a variable and to a part of it")
			}
			places = append(places, to)
			return locate(i + 1)
		})
	}
	store = func(i int, s scope) *term.Expr {
		if i == len(targets) {
			return rest(s)
		}
		return t.store(stmt, places[i], values[i], s, func(s scope) *term.Expr { return store(i+1, s) })
	}
	// Terms name the values from before the statement, but one that reads a slice must do so before a store into it.
	if len(targets) > 1 && slices.ContainsFunc(targets, func(x ast.Expr) bool { return operand(x) != nil }) {
		return shareAll(values, func(shared []*term.Expr) *term.Expr {
			values = shared
			return locate(0)
		})
	}
	return locate(0)
}
