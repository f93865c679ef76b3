package refine

// This file translates operators.

import (
	"go/ast"
	"go/token"
	"go/types"
	"math/big"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

func (c *checker) unary(x *ast.UnaryExpr) *term.Expr {
	switch x.Op {
	case token.NOT:
		if e := c.condition(x.X); e != nil {
			return term.Not(e)
		}
		return nil
	case token.ADD:
		return c.integer(x.X)
	case token.SUB:
		e := c.integer(x.X)
		if e == nil {
			return nil
		}
		out := term.New(term.OpNeg, e.Type, e)
		if c.untyped[e] && e.Op == term.OpInt && e.Const == "" {
			out = &term.Expr{Op: term.OpInt, Type: e.Type, Int: new(big.Int).Neg(e.Int)}
		}
		c.untyped[out] = c.untyped[e]
		return out
	case token.AND:
		if lit, ok := x.X.(*ast.CompositeLit); ok {
			return c.address(lit)
		}
	}
	return c.fail(x, "a refinement has no operator %s", x.Op)
}

func (c *checker) deref(x *ast.StarExpr) *term.Expr {
	e := c.value(x.X)
	if e == nil {
		return nil
	}
	if out := typemap.Deref(e); out != nil && size(e) <= maxRepeated {
		return out
	}
	return c.mismatch(x.X, e, "a pointer to a struct")
}

var (
	arithmetic = map[token.Token]term.Op{
		token.ADD: term.OpAdd, token.SUB: term.OpSub, token.MUL: term.OpMul, token.QUO: term.OpQuo, token.REM: term.OpRem,
	}
	setAlgebra = map[token.Token]term.Op{token.OR: term.OpUnion, token.AND: term.OpIntersect, token.SUB: term.OpMinus}
)

func (c *checker) binary(x *ast.BinaryExpr) *term.Expr {
	switch x.Op {
	case token.LAND, token.LOR:
		a, b := c.condition(x.X), c.condition(x.Y)
		if a == nil || b == nil {
			return nil
		}
		return term.New(map[token.Token]term.Op{token.LAND: term.OpAnd, token.LOR: term.OpOr}[x.Op], term.Bool, a, b)
	case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
		return c.comparison(x)
	}
	a, b := c.expr(x.X), c.expr(x.Y)
	if a == nil || b == nil {
		return nil
	}
	a, b = c.matched(a, b)
	op, onSets := setAlgebra[x.Op]
	switch {
	case onSets && a.Type.Kind == term.KindSet && a.Type == b.Type && a.Type.Elem() != noElements:
		return term.Binary(op, a, b)
	case a.Type.IsCollection() || b.Type.IsCollection():
		return c.fail(operator{x}, "%s does not apply to %s and %s: two sets of one element type, as elems gives, have -, & and |; "+
			"seq and bag join their arguments", x.Op, a.Type, b.Type)
	case a.Type.Kind != term.KindInt:
		return c.mismatch(x.X, a, "an integer")
	case b.Type.Kind != term.KindInt:
		return c.mismatch(x.Y, b, "an integer")
	}
	return c.arithmetic(x, a, b)
}

// operator places an error at the operator of a binary expression.
type operator struct{ *ast.BinaryExpr }

func (o operator) Pos() token.Pos { return o.OpPos }

func (c *checker) arithmetic(x *ast.BinaryExpr, a, b *term.Expr) *term.Expr {
	op, ok := arithmetic[x.Op]
	constant := c.untyped[a] && c.untyped[b]
	switch {
	case x.Op == token.SHL && b.Op == term.OpInt && b.Int.IsUint64() && b.Int.Uint64() < maxConstantBits:
		op, b = term.OpMul, &term.Expr{Op: term.OpInt, Type: a.Type, Int: new(big.Int).Lsh(big.NewInt(1), uint(b.Int.Uint64()))}
	case x.Op == token.XOR:
		return c.fail(operator{x}, "a refinement has no ^: for a power, multiply or write a measure")
	case !ok:
		return c.fail(operator{x}, "a refinement has no %s on integers: use *, / and %%, or write a measure", x.Op)
	case (op == term.OpQuo || op == term.OpRem) && b.IsInt(0):
		return c.fail(x.Y, "division by zero")
	case op == term.OpQuo && constant && (c.isFloat(x.X) || c.isFloat(x.Y)):
		return c.fail(operator{x}, "this divides floating-point constants: write them as integers")
	}
	out := term.Binary(op, a, b)
	if constant && a.Op == term.OpInt && b.Op == term.OpInt && a.Const+b.Const == "" {
		out = &term.Expr{Op: term.OpInt, Type: a.Type, Int: folds[op](new(big.Int), a.Int, b.Int)}
		if out.Int.BitLen() > maxConstantBits {
			return c.fail(x, "this constant has more than %d bits", maxConstantBits)
		}
	}
	c.untyped[out] = constant
	return out
}

var folds = map[term.Op]func(z, x, y *big.Int) *big.Int{
	term.OpAdd: (*big.Int).Add, term.OpSub: (*big.Int).Sub, term.OpMul: (*big.Int).Mul, term.OpQuo: (*big.Int).Quo, term.OpRem: (*big.Int).Rem,
}

// isFloat reports whether the constant expression x holds a whole number written like 1e3, which Go divides exactly.
func (c *checker) isFloat(x ast.Expr) bool {
	for n := range ast.Preorder(x) {
		if lit, ok := n.(*ast.BasicLit); ok && lit.Kind == token.FLOAT {
			return true
		}
		if name, ok := n.(ast.Expr); ok {
			if obj := c.object(name); obj != nil && obj.Type() == types.Typ[types.UntypedFloat] {
				return true
			}
		}
	}
	return false
}

// matched gives a and b one type, where one of them can take the other's.
func (c *checker) matched(a, b *term.Expr) (_, _ *term.Expr) {
	if a.Type == b.Type {
		return a, b
	}
	if !c.untyped[a] {
		if adapted := c.adapt(b, a.Type); adapted != nil {
			return a, adapted
		}
	}
	if adapted := c.adapt(a, b.Type); adapted != nil {
		return adapted, b
	}
	return a, b
}

func (c *checker) comparison(x *ast.BinaryExpr) *term.Expr {
	a, b := c.expr(x.X), c.expr(x.Y)
	if a == nil || b == nil {
		return nil
	}
	if left, ok := x.X.(*ast.BinaryExpr); ok && left.Op.Precedence() == x.Op.Precedence() && b.Type.Kind != term.KindBool {
		return c.fail(operator{x}, "comparisons do not chain: write %s && %s %s %s", types.ExprString(left), types.ExprString(left.Y), x.Op, types.ExprString(x.Y))
	}
	if x.Op == token.EQL || x.Op == token.NEQ {
		e := c.equality(x, a, b)
		if e != nil && x.Op == token.NEQ {
			return term.Not(e)
		}
		return e
	}
	a, b = c.matched(a, b)
	switch {
	case !a.Type.IsOrdered():
		return c.fail(operator{x}, "%s does not apply to %s%s", x.Op, a.Type, unordered(a.Type))
	case !meet(a.Type, b.Type):
		return c.incomparable(x, a, b)
	case x.Op == token.GTR || x.Op == token.GEQ:
		a, b = b, a
	}
	if x.Op == token.LSS || x.Op == token.GTR {
		return term.Lt(a, b)
	}
	return term.Le(a, b)
}

// unordered says what to do about a type that has no order.
func unordered(t *term.Type) string {
	switch t.Kind {
	case term.KindParam:
		return ": constrain it by cmp.Ordered"
	case term.KindStruct, term.KindPointer:
		return ": compare one of its fields"
	case term.KindSet:
		return ": for a subset, write all(e, a, contains(b, e))"
	}
	return limitOf(t)
}

// meet reports whether values of a and b may be compared. Integers are exact, so any two may.
func meet(a, b *term.Type) bool { return a == b || a.Kind == term.KindInt && b.Kind == term.KindInt }

func (c *checker) incomparable(x *ast.BinaryExpr, a, b *term.Expr) *term.Expr {
	hint := ""
	switch {
	case a.Type.IsCollection() && a.Type.Elem() == b.Type.Elem():
		hint = ": put both sides in seq, both in bag, or both in elems"
	case a.Type.Kind == term.KindOpaque:
		hint = limitOf(a.Type)
	case b.Type.Kind == term.KindOpaque:
		hint = limitOf(b.Type)
	}
	return c.fail(operator{x}, "cannot compare %s with %s%s", a.Type, b.Type, hint)
}

func (c *checker) equality(x *ast.BinaryExpr, a, b *term.Expr) *term.Expr {
	if a.Type == untypedNil || a.Type.Elem() == noElements {
		a, b = b, a
	}
	switch {
	case a.Type == untypedNil || a.Type.Elem() == noElements:
		return c.fail(x, "nothing here says what type these have")
	case b.Type == untypedNil && a.Type.Kind == term.KindSlice:
		return c.fail(operator{x}, "a refinement does not tell a nil slice from an empty one: compare its len with 0")
	case b.Type == untypedNil && (a.Type.Kind == term.KindSealed || a.Type.Kind == term.KindFunc):
		return c.fail(operator{x}, "a value of type %s is taken never to be nil: drop this test", a.Type)
	}
	// Two linked values of one type are compared node by node; other ordered collections by their elements.
	if hasOrder(a.Type) && hasOrder(b.Type) && (a.Type != b.Type || a.Type.Kind == term.KindSlice) {
		a, b = asSequence(a), asSequence(b)
	}
	if a, b = c.matched(a, b); !meet(a.Type, b.Type) {
		return c.incomparable(x, a, b)
	}
	return term.Eq(a, b)
}

func asSequence(e *term.Expr) *term.Expr {
	if e.Type.Kind == term.KindSeq {
		return e
	}
	return term.Gather(term.KindSeq, e.Type.Elem(), e)
}
