package body

// This file translates operators.

import (
	"go/ast"
	"go/token"
	"math/big"

	"github.com/synplexity-gen/synplexity/internal/term"
)

func (t *translator) binary(x *ast.BinaryExpr, s scope) *term.Expr {
	switch x.Op {
	case token.LAND:
		return term.New(term.OpAnd, term.Bool, t.condition(x.X, s), t.condition(x.Y, s))
	case token.LOR:
		return term.New(term.OpOr, term.Bool, t.condition(x.X, s), t.condition(x.Y, s))
	case token.EQL, token.NEQ:
		left, right := x.X, x.Y
		if t.info.Types[left].IsNil() {
			left, right = right, left
		}
		e := t.equals(x, t.expr(left, s), right, s)
		if x.Op == token.NEQ {
			return term.Not(e)
		}
		return e
	case token.LSS, token.LEQ:
		return t.ordering(x, x.Op == token.LSS, t.expr(x.X, s), t.expr(x.Y, s))
	case token.GTR, token.GEQ:
		return t.ordering(x, x.Op == token.GTR, t.expr(x.Y, s), t.expr(x.X, s))
	}
	return t.arithmetic(x, x.Op, t.expr(x.X, s), t.expr(x.Y, s))
}

func (t *translator) equals(at ast.Node, a *term.Expr, other ast.Expr, s scope) *term.Expr {
	if t.info.Types[other].IsNil() {
		switch {
		case t.Types.Nilable(a.Type):
			return term.IsNil(a)
		case a.Type.Kind == term.KindSlice:
			return extern("op nil", term.Bool, a)
		case a.Type.Kind == term.KindSealed:
			return share(a, func(*term.Expr) *term.Expr { return term.Truth(false) })
		}
		return t.unknown(at, term.Bool, "comparing %s with nil", a.Type)
	}
	b := t.expr(other, s)
	switch {
	case a.Type.Kind == term.KindPointer:
		return t.unknown(at, term.Bool, "comparing pointers, which Go does by address")
	case a.Type != b.Type || !a.Type.IsComparable():
		return t.unknown(at, term.Bool, "comparing %s with %s", a.Type, b.Type)
	}
	return term.Eq(a, b)
}

func (t *translator) ordering(at ast.Node, strict bool, a, b *term.Expr) *term.Expr {
	switch {
	case a.Type != b.Type || !a.Type.IsOrdered():
		return t.unknown(at, term.Bool, "comparing %s with %s", a.Type, b.Type)
	case strict:
		return term.Lt(a, b)
	}
	return term.Le(a, b)
}

var arithmeticOps = map[token.Token]term.Op{
	token.ADD: term.OpAdd, token.SUB: term.OpSub, token.MUL: term.OpMul, token.QUO: term.OpQuo, token.REM: term.OpRem,
}

func (t *translator) arithmetic(at ast.Node, op token.Token, a, b *term.Expr) *term.Expr {
	switch {
	case a.Type.Kind == term.KindString && a.Type == b.Type:
		return extern("op +", a.Type, a, b)
	case a.Type.Kind != term.KindInt || b.Type.Kind != term.KindInt:
		return t.unknown(at, a.Type, "the operator %s on %s", op, a.Type)
	case arithmeticOps[op] != 0:
		return term.Binary(arithmeticOps[op], a, b)
	}
	if e := bitwise(op, a, b); e != nil {
		return e
	}
	return extern("op "+op.String(), a.Type, a, b)
}

// bitwise states a shift or a mask by a constant as arithmetic, or returns nil.
func bitwise(op token.Token, a, b *term.Expr) *term.Expr {
	if b.Op != term.OpInt || b.Int.Sign() < 0 {
		return nil
	}
	power := new(big.Int)
	switch one := big.NewInt(1); {
	case (op == token.SHL || op == token.SHR) && b.Int.Cmp(big.NewInt(int64(a.Type.Bits))) < 0:
		power.Lsh(one, uint(b.Int.Uint64()))
	case op == token.AND && new(big.Int).And(power.Add(b.Int, one), b.Int).Sign() == 0:
	default:
		return nil
	}
	if !a.Type.Holds(power) {
		return nil
	}
	by := &term.Expr{Op: term.OpInt, Type: a.Type, Int: power}
	switch {
	case op == token.SHL:
		return term.Binary(term.OpMul, a, by)
	case op == token.SHR && a.Type.Unsigned:
		return term.Binary(term.OpQuo, a, by)
	case a.Type.Unsigned:
		return term.Binary(term.OpRem, a, by)
	case op == token.SHR: // it rounds down, where / truncates
		return share(a, func(a *term.Expr) *term.Expr {
			return term.If(term.Lt(a, term.Zero(a.Type)), term.Plus(term.Binary(term.OpQuo, term.Plus(a, 1), by), -1), term.Binary(term.OpQuo, a, by))
		})
	}
	return share(term.Binary(term.OpRem, a, by), func(r *term.Expr) *term.Expr {
		return term.If(term.Lt(r, term.Zero(r.Type)), term.Binary(term.OpAdd, r, by), r)
	})
}

func extern(name string, typ *term.Type, args ...*term.Expr) *term.Expr {
	return &term.Expr{Op: term.OpExtern, Type: typ, Text: name, Args: args}
}

func (t *translator) unary(x *ast.UnaryExpr, typ *term.Type, s scope) *term.Expr {
	switch {
	case x.Op == token.NOT:
		return term.Not(t.condition(x.X, s))
	case x.Op == token.AND:
		return t.address(x.X, typ, s)
	case x.Op == token.ADD:
		return t.expr(x.X, s)
	case x.Op == token.XOR && typ.Kind == term.KindInt: // all bits set, less x
		ones := term.Number(typ, -1)
		if typ.Unsigned {
			_, ones.Int = typ.Limits()
		}
		return term.Binary(term.OpSub, ones, t.expr(x.X, s))
	case x.Op == token.SUB && typ.Kind == term.KindInt:
		return term.New(term.OpNeg, typ, t.expr(x.X, s))
	}
	return t.unknown(x, typ, "the operator %s on %s", x.Op, t.typeOf(x.X))
}
