package term

import "math/big"

// New returns op applied to args, with the type t.
func New(op Op, t *Type, args ...*Expr) *Expr { return &Expr{Op: op, Type: t, Args: args} }

// Ref refers to v.
func Ref(v *Var) *Expr { return &Expr{Op: OpVar, Type: v.Type, Var: v} }

// Refs refers to each of vars.
func Refs(vars []*Var) []*Expr {
	out := make([]*Expr, len(vars))
	for i, v := range vars {
		out[i] = Ref(v)
	}
	return out
}

// Number returns the literal n of the integer type t.
func Number(t *Type, n int64) *Expr { return &Expr{Op: OpInt, Type: t, Int: big.NewInt(n)} }

// Truth returns true or false.
func Truth(b bool) *Expr {
	if b {
		return &Expr{Op: OpBool, Type: Bool, Index: 1}
	}
	return &Expr{Op: OpBool, Type: Bool}
}

// Zero returns the zero value of t, as a literal where t has literals.
func Zero(t *Type) *Expr {
	switch t.Kind {
	case KindInt:
		return Number(t, 0)
	case KindBool:
		return New(OpBool, t)
	case KindString:
		return New(OpString, t)
	}
	return New(OpZero, t)
}

// Not negates e.
func Not(e *Expr) *Expr {
	switch e.Op {
	case OpNot:
		return e.Args[0]
	case OpBool:
		return Truth(e.IsBool(false))
	}
	return New(OpNot, Bool, e)
}

// And joins es with &&; of nothing it is true.
func And(es ...*Expr) *Expr { return connect(OpAnd, true, es) }

// Or joins es with ||; of nothing it is false.
func Or(es ...*Expr) *Expr { return connect(OpOr, false, es) }

func connect(op Op, unit bool, es []*Expr) *Expr {
	out := Truth(unit)
	for _, e := range es {
		switch {
		case out.IsBool(unit):
			out = e
		case !e.IsBool(unit):
			out = New(op, Bool, out, e)
		}
	}
	return out
}

// Implies returns implies(a, b).
func Implies(a, b *Expr) *Expr { return New(OpImplies, Bool, a, b) }

// Eq returns a == b.
func Eq(a, b *Expr) *Expr { return New(OpEq, Bool, a, b) }

// Lt returns a < b.
func Lt(a, b *Expr) *Expr { return New(OpLt, Bool, a, b) }

// Le returns a <= b.
func Le(a, b *Expr) *Expr { return New(OpLe, Bool, a, b) }

// IsNil returns p == nil.
func IsNil(p *Expr) *Expr { return Eq(p, Zero(p.Type)) }

// Binary returns an operation whose result has the type of a.
func Binary(op Op, a, b *Expr) *Expr { return New(op, a.Type, a, b) }

// Plus returns a+n, or a-(-n).
func Plus(a *Expr, n int64) *Expr {
	if n < 0 {
		return Binary(OpSub, a, Number(a.Type, -n))
	}
	return Binary(OpAdd, a, Number(a.Type, n))
}

// Len returns len(c).
func Len(c *Expr) *Expr { return New(OpLen, Int, c) }

// At returns c[i].
func At(c, i *Expr) *Expr { return New(OpIndex, c.Type.Elem(), c, i) }

// Slice returns c[lo:hi].
func Slice(c, lo, hi *Expr) *Expr {
	if c.Type.Kind == KindSlice {
		return New(OpSlice, c.Type, c, lo, hi)
	}
	return New(OpSlice, Collection(KindSeq, c.Type.Elem()), c, lo, hi)
}

// Field returns field i of e.
func Field(e *Expr, i int) *Expr {
	return &Expr{Op: OpField, Type: e.Type.Fields()[i].Type, Args: []*Expr{e}, Index: i}
}

// FieldsOf returns every field of e.
func FieldsOf(e *Expr) []*Expr {
	out := make([]*Expr, len(e.Type.Fields()))
	for i := range out {
		out[i] = Field(e, i)
	}
	return out
}

// Tuple returns several results; of one, it is that result.
func Tuple(items ...*Expr) *Expr {
	if len(items) == 1 {
		return items[0]
	}
	types := make([]*Type, len(items))
	for i, item := range items {
		types[i] = item.Type
	}
	return New(OpTuple, TupleType(types...), items...)
}

// Is tests whether the sealed value e holds the case c.
func Is(e *Expr, c *Type) *Expr { return &Expr{Op: OpIs, Type: Bool, Args: []*Expr{e}, Case: c} }

// Gather returns the sequence, bag or set of parts, each a collection of elem or one elem.
func Gather(kind Kind, elem *Type, parts ...*Expr) *Expr {
	return New(OpGather, Collection(kind, elem), parts...)
}

// All returns all(v, c, p).
func All(v *Var, c, p *Expr) *Expr {
	return &Expr{Op: OpAll, Type: Bool, Vars: []*Var{v}, Args: []*Expr{c, p}}
}

// Call returns f[typeArgs](args).
func Call(f *Func, typeArgs []*Type, args ...*Expr) *Expr {
	return &Expr{Op: OpCall, Type: Bind(f.TypeParams, typeArgs).Apply(f.ResultType()), Func: f, TypeArgs: typeArgs, Args: args}
}

// If returns the conditional.
func If(cond, then, otherwise *Expr) *Expr { return New(OpIf, then.Type, cond, then, otherwise) }

// Let binds vars to value in body.
func Let(vars []*Var, value, body *Expr) *Expr {
	return &Expr{Op: OpLet, Type: body.Type, Vars: vars, Args: []*Expr{value, body}}
}

// Lambda returns a function literal.
func Lambda(params []*Var, body *Expr) *Expr {
	return &Expr{Op: OpLambda, Type: FuncType(TypesOf(params), body.Type), Vars: params, Args: []*Expr{body}}
}

// TypesOf lists the types of vars.
func TypesOf(vars []*Var) []*Type {
	types := make([]*Type, len(vars))
	for i, v := range vars {
		types[i] = v.Type
	}
	return types
}
