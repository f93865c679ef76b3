package body

// This file translates statements other than assignments and loops.

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// target is a statement that break or continue may name.
type target struct {
	outer  *target
	label  string
	leave  next
	repeat next // nil for a switch
}

func (s scope) inside(label string, leave, repeat next) scope {
	s.targets = &target{s.targets, label, leave, repeat}
	return s
}

func (t *translator) block(list []ast.Stmt, s scope, rest next) *term.Expr {
	if len(list) == 0 {
		return rest(s)
	}
	if t.fuel--; t.fuel < 0 {
		return t.unknown(list[0], s.result, "a body that repeats so much")
	}
	return t.at(list[0], t.stmt(list[0], "", s, func(s scope) *term.Expr { return t.block(list[1:], s, rest) }))
}

// optional translates a statement that may be absent.
func (t *translator) optional(stmt ast.Stmt, s scope, rest next) *term.Expr {
	if stmt == nil {
		return rest(s)
	}
	return t.block([]ast.Stmt{stmt}, s, rest)
}

func (t *translator) stmt(stmt ast.Stmt, label string, s scope, rest next) *term.Expr {
	switch stmt := stmt.(type) {
	case *ast.EmptyStmt:
		return rest(s)
	case *ast.BlockStmt:
		return t.block(stmt.List, s, rest)
	case *ast.LabeledStmt:
		return t.stmt(stmt.Stmt, stmt.Label.Name, s, rest)
	case *ast.ReturnStmt:
		return t.returnStmt(stmt, s)
	case *ast.BranchStmt:
		return t.branchStmt(stmt, s)
	case *ast.ExprStmt:
		return t.exprStmt(stmt, s, rest)
	case *ast.DeclStmt:
		return t.declare(stmt.Decl.(*ast.GenDecl).Specs, stmt.Decl.(*ast.GenDecl).Tok, s, rest)
	case *ast.AssignStmt:
		return t.assignStmt(stmt, s, rest)
	case *ast.IncDecStmt:
		op := map[token.Token]token.Token{token.INC: token.ADD, token.DEC: token.SUB}[stmt.Tok]
		return t.update(stmt, stmt.X, op, nil, s, rest)
	case *ast.IfStmt:
		return t.headed(stmt.Init, s, rest, func(s scope, leave next) *term.Expr {
			return branch(t.condition(stmt.Cond, s),
				func() *term.Expr { return t.block(stmt.Body.List, s, leave) },
				func() *term.Expr { return t.optional(stmt.Else, s, leave) })
		})
	case *ast.SwitchStmt:
		return t.headed(stmt.Init, s, rest, func(s scope, leave next) *term.Expr { return t.switchStmt(stmt, s.inside(label, leave, nil), leave) })
	case *ast.TypeSwitchStmt:
		return t.headed(stmt.Init, s, rest, func(s scope, leave next) *term.Expr { return t.typeSwitch(stmt, s.inside(label, leave, nil), leave) })
	case *ast.ForStmt:
		return t.headed(stmt.Init, s, rest, func(s scope, leave next) *term.Expr { return t.forStmt(stmt, label, s, leave) })
	case *ast.RangeStmt:
		return t.join(s, rest, func(leave next) *term.Expr { return t.rangeStmt(stmt, label, s, leave) })
	case *ast.DeferStmt:
		return t.unknown(stmt, s.result, "a defer statement")
	case *ast.GoStmt:
		return t.unknown(stmt, s.result, "a go statement")
	}
	return t.unknown(stmt, s.result, "an operation on a channel")
}

// headed translates a compound statement that may start with a simple one.
func (t *translator) headed(init ast.Stmt, s scope, rest next, build func(s scope, leave next) *term.Expr) *term.Expr {
	return t.join(s, rest, func(leave next) *term.Expr {
		return t.optional(init, s, func(s scope) *term.Expr { return build(s, leave) })
	})
}

func (t *translator) returnStmt(stmt *ast.ReturnStmt, s scope) *term.Expr {
	results := slices.Collect(s.sig.Results().Variables())
	if len(stmt.Results) == 0 {
		values := make([]*term.Expr, len(results))
		for i, v := range results {
			values[i] = materialize(s.values[v])
		}
		return term.Tuple(values...)
	}
	if len(stmt.Results) == len(results) {
		values := make([]*term.Expr, len(results))
		for i, x := range stmt.Results {
			values[i] = t.valueOf(x, t.Types.Of(results[i].Type()), s)
		}
		return term.Tuple(values...)
	}
	call := t.expr(stmt.Results[0], s)
	switch {
	case call.Type == s.result:
		return call
	case call.Type.Kind != term.KindTuple:
		return t.unknown(stmt, s.result, "results of unknown types")
	}
	return spread(call, func(values []*term.Expr) *term.Expr {
		for i, v := range values {
			values[i] = t.coerce(stmt, v, s.result.Args[i])
		}
		return term.Tuple(values...)
	})
}

func (t *translator) branchStmt(stmt *ast.BranchStmt, s scope) *term.Expr {
	for to := s.targets; to != nil; to = to.outer {
		switch {
		case stmt.Label != nil && stmt.Label.Name != to.label:
		case stmt.Tok == token.BREAK:
			return to.leave(s)
		case stmt.Tok == token.CONTINUE && to.repeat != nil:
			return to.repeat(s)
		}
	}
	return t.unknown(stmt, s.result, "a %s statement", stmt.Tok)
}

func (t *translator) exprStmt(stmt *ast.ExprStmt, s scope, rest next) *term.Expr {
	if call, ok := ast.Unparen(stmt.X).(*ast.CallExpr); ok {
		if t.usage.builtin(call) == "panic" {
			return t.fail(stmt, s.result, "panics")
		}
		if t.usage.writesFirstArg(call) {
			return t.inPlace(call, s, rest)
		}
	}
	return discard(t.expr(stmt.X, s), s, rest)
}

// discard evaluates value, and goes on without it.
func discard(value *term.Expr, s scope, rest next) *term.Expr {
	switch {
	case value.Op == term.OpUnknown:
		value.Type = s.result
		return value
	case value.Type.Kind == term.KindTuple && len(value.Type.Args) > 0:
		return spread(value, func([]*term.Expr) *term.Expr { return rest(s) })
	}
	return share(value, func(*term.Expr) *term.Expr { return rest(s) })
}

func clausesOf(body *ast.BlockStmt) []*ast.CaseClause {
	clauses := make([]*ast.CaseClause, len(body.List))
	for i, stmt := range body.List {
		clauses[i] = stmt.(*ast.CaseClause)
	}
	return clauses
}

// choose tries the clauses from the ith on in order, then the default, then none.
func choose(clauses []*ast.CaseClause, i int, test func(ast.Expr) *term.Expr, run func(i int) *term.Expr, none func() *term.Expr) *term.Expr {
	if i == len(clauses) {
		if fallback := slices.IndexFunc(clauses, func(c *ast.CaseClause) bool { return c.List == nil }); fallback >= 0 {
			return run(fallback)
		}
		return none()
	}
	var tests []*term.Expr
	for _, x := range clauses[i].List {
		tests = append(tests, test(x))
	}
	return branch(term.Or(tests...), func() *term.Expr { return run(i) }, func() *term.Expr { return choose(clauses, i+1, test, run, none) })
}

func (t *translator) switchStmt(stmt *ast.SwitchStmt, s scope, leave next) *term.Expr {
	clauses := clausesOf(stmt.Body)
	var runFrom func(i int, s scope) *term.Expr
	runFrom = func(i int, s scope) *term.Expr {
		list := clauses[i].Body
		if n := len(list) - 1; n >= 0 {
			if last, ok := list[n].(*ast.BranchStmt); ok && last.Tok == token.FALLTHROUGH {
				return t.block(list[:n], s, func(s scope) *term.Expr { return runFrom(i+1, s) })
			}
		}
		return t.block(list, s, leave)
	}
	run, none := func(i int) *term.Expr { return runFrom(i, s) }, func() *term.Expr { return leave(s) }
	if stmt.Tag == nil {
		return choose(clauses, 0, func(x ast.Expr) *term.Expr { return t.condition(x, s) }, run, none)
	}
	return share(t.expr(stmt.Tag, s), func(tag *term.Expr) *term.Expr {
		return choose(clauses, 0, func(x ast.Expr) *term.Expr { return t.at(x, t.equals(x, tag, x, s)) }, run, none)
	})
}

func (t *translator) typeSwitch(stmt *ast.TypeSwitchStmt, s scope, leave next) *term.Expr {
	var guard ast.Expr
	switch header := stmt.Assign.(type) {
	case *ast.AssignStmt:
		guard = header.Rhs[0]
	case *ast.ExprStmt:
		guard = header.X
	}
	subject := t.expr(ast.Unparen(guard).(*ast.TypeAssertExpr).X, s)
	if subject.Type.Kind != term.KindSealed {
		return t.unknown(stmt, s.result, "a type switch on %s, which is not a sealed interface", subject.Type)
	}
	clauses := clausesOf(stmt.Body)
	return share(subject, func(subject *term.Expr) *term.Expr {
		test := func(x ast.Expr) *term.Expr {
			if t.info.Types[x].IsNil() {
				return term.Truth(false)
			}
			return t.at(x, t.holds(subject, x))
		}
		run := func(i int) *term.Expr {
			inner := s
			if v, ok := t.info.Implicits[clauses[i]].(*types.Var); ok {
				inner = s.with(v, t.opened(clauses[i], subject, t.Types.Of(v.Type())))
			}
			return t.block(clauses[i].Body, inner, leave)
		}
		return choose(clauses, 0, test, run, func() *term.Expr { return leave(s) })
	})
}

// holds tests whether the sealed value subject holds the type that x spells.
func (t *translator) holds(subject *term.Expr, x ast.Expr) *term.Expr {
	c := t.typeOf(x)
	if !slices.Contains(subject.Type.Cases(), c) {
		return t.unknown(x, term.Bool, "a test for %s, which is not a case of a sealed interface", c)
	}
	return term.Is(subject, c)
}

// opened returns the sealed value subject as its case c, or as itself.
func (t *translator) opened(at ast.Node, subject *term.Expr, c *term.Type) *term.Expr {
	switch {
	case c == subject.Type && c.Kind == term.KindSealed:
		return subject
	case slices.Contains(subject.Type.Cases(), c):
		return term.New(term.OpAs, c, subject)
	}
	return t.unknown(at, c, "an assertion to %s, which is not a case of a sealed interface", c)
}
