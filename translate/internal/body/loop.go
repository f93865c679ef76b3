package body

// This file translates loops.

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// carried lists the variables of s that these parts of a loop may change.
func (t *translator) carried(s scope, parts ...ast.Node) []*types.Var {
	return s.variables(func(v *types.Var) bool {
		return slices.ContainsFunc(parts, func(part ast.Node) bool { return part != nil && t.usage.writtenIn(part, v) })
	})
}

func (t *translator) forStmt(stmt *ast.ForStmt, name string, s scope, leave next) *term.Expr {
	carried := t.carried(s, stmt.Post, stmt.Body)
	vars, inner := t.renew(s, carried)
	label := &term.Var{Name: name}
	repeat := func(s scope) *term.Expr {
		return t.optional(stmt.Post, s, func(s scope) *term.Expr { return jump(label, s.result, t.carry(s, carried)) })
	}
	cond := term.Truth(true)
	if stmt.Cond != nil {
		cond = t.condition(stmt.Cond, inner)
	}
	return loop(label, vars, t.carry(s, carried), branch(cond,
		func() *term.Expr { return t.block(stmt.Body.List, inner.inside(name, leave, repeat), repeat) },
		func() *term.Expr { return leave(inner) }))
}

func (t *translator) rangeStmt(stmt *ast.RangeStmt, name string, s scope, leave next) *term.Expr {
	if xs := t.usage.argumentOf("slices.Backward", stmt.X); xs != nil && t.typeOf(xs).Kind == term.KindSlice {
		return share(t.expr(xs, s), func(over *term.Expr) *term.Expr {
			last, more := term.Plus(term.Len(over), -1), func(i *term.Expr) *term.Expr { return term.Le(term.Zero(term.Int), i) }
			return t.count(stmt, name, counting{last, -1, more}, over, s, leave)
		})
	}
	for _, iterator := range []string{"slices.All", "slices.Values"} {
		if xs := t.usage.argumentOf(iterator, stmt.X); xs != nil && t.typeOf(xs).Kind == term.KindSlice {
			plain := *stmt
			if iterator == "slices.Values" {
				plain.Key, plain.Value = nil, stmt.Key
			}
			return share(t.expr(xs, s), func(over *term.Expr) *term.Expr { return t.count(&plain, name, upTo(term.Len(over)), over, s, leave) })
		}
	}
	if e := t.recursion(stmt, name, s, leave); e != nil {
		return e
	}
	over := t.expr(stmt.X, s)
	changes := t.usage.writtenIn(stmt, t.usage.root(stmt.X))
	switch {
	case over.Type.Kind == term.KindInt:
		return share(over, func(limit *term.Expr) *term.Expr { return t.count(stmt, name, upTo(limit), nil, s, leave) })
	case over.Type.Kind != term.KindSlice:
		return t.unknown(stmt, s.result, "a range over %s", over.Type)
	case stmt.Value == nil && changes, t.usage.storesWhileRanging(stmt):
		// The old slice is not kept, for the body may store into its array.
		return share(term.Len(over), func(limit *term.Expr) *term.Expr { return t.count(stmt, name, upTo(limit), nil, s, leave) })
	}
	return share(over, func(over *term.Expr) *term.Expr { return t.count(stmt, name, upTo(term.Len(over)), over, s, leave) })
}

// counting is how the index of a range loop moves.
type counting struct {
	first *term.Expr
	step  int64
	more  func(i *term.Expr) *term.Expr
}

func upTo(limit *term.Expr) counting {
	return counting{term.Zero(limit.Type), 1, func(i *term.Expr) *term.Expr { return term.Lt(i, limit) }}
}

// count translates a range loop that goes through the slice over or, if that
// is nil, through the latest value of what the loop ranges over.
func (t *translator) count(stmt *ast.RangeStmt, name string, index counting, over *term.Expr, s scope, leave next) *term.Expr {
	carried := t.carried(s, stmt)
	vars, inner := t.renew(s, carried)
	label, counter := &term.Var{Name: name}, &term.Var{Name: "i", Type: index.first.Type}
	key := t.usage.variable(stmt.Key)
	if key != nil {
		counter.Name = key.Name()
	}
	repeat := func(s scope) *term.Expr {
		return jump(label, s.result, slices.Insert(t.carry(s, carried), 0, term.Plus(term.Ref(counter), index.step)))
	}
	var targets []ast.Expr
	var values []*term.Expr
	round := inner
	if key != nil && stmt.Tok == token.DEFINE {
		round = round.with(key, term.Ref(counter))
	} else if stmt.Key != nil {
		targets, values = append(targets, stmt.Key), append(values, term.Ref(counter))
	}
	if stmt.Value != nil {
		if over == nil {
			over = t.expr(stmt.X, inner)
		}
		targets, values = append(targets, stmt.Value), append(values, term.At(over, term.Ref(counter)))
	}
	body := t.assign(stmt, targets, values, round, func(s scope) *term.Expr { return t.block(stmt.Body.List, s.inside(name, leave, repeat), repeat) })
	return loop(label, slices.Insert(vars, 0, counter), slices.Insert(t.carry(s, carried), 0, index.first),
		term.If(index.more(term.Ref(counter)), body, leave(inner)))
}
