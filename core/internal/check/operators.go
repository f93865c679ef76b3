package check

import (
	"github.com/synplexity-gen/synplexity/internal/term"
)

// operator gives the value of the built-in operation e on args, and notes what it needs so as not to panic.
func (w *walker) operator(e *term.Expr, args []*term.Expr, p path) (path, *term.Expr, *Failure) {
	value := e.With(args...)
	if isGenerated(w.fn) && len(w.inlining) == 0 && e.OverflowsAsConstant() {
		return p, nil, failf(Overflow, e.Pos, e, "the constant %s does not fit in %s", e, e.Type)
	}
	switch e.Op {
	case term.OpInt, term.OpBool, term.OpString, term.OpNot, term.OpLt, term.OpLe, term.OpMin, term.OpMax,
		term.OpTuple, term.OpWrap, term.OpIs, term.OpAppend:
		return p, value, nil
	case term.OpLen:
		return p.holding(args[0]), value, nil
	case term.OpZero:
		p, failure := w.zero(e, e.Type, p)
		return p, value, failure
	case term.OpEq:
		if !comparesValues(e) {
			return p, nil, failf(Safety, e.Pos, e, "%s compares values of type %s, whose == may panic or go by address", e, args[0].Type)
		}
		return p, value, nil
	case term.OpQuo, term.OpRem:
		if args[1].Op != term.OpInt || args[1].IsInt(0) {
			p = w.require(p, Safety, e, term.Not(term.Eq(args[1], term.Zero(args[1].Type))), says(e, "the divisor of %s is not zero", e))
		}
		return w.fits(e, value, p), value, nil
	case term.OpNeg, term.OpAdd, term.OpSub, term.OpMul:
		return w.fits(e, value, p), value, nil
	case term.OpConvert:
		if e.Type.Kind == term.KindInt {
			return w.fits(e, value, p), value, nil
		}
		if e.Type.Underlying() != args[0].Type.Underlying() {
			return p, nil, failf(Unsupported, e.Pos, e, "the checker has no rule for the conversion %s", e)
		}
		return p, value, nil
	case term.OpMake:
		return w.invariants(e, e.Type, args, p), value, nil
	case term.OpAppendAll:
		return p.spend(charge{at: e, bound: linear, size: term.Len(args[1])}), value, nil
	case term.OpField, term.OpAs, term.OpIndex, term.OpSlice, term.OpApply:
		p, value = w.selection(e, value, p)
		if e.Op == term.OpApply && e.Type.Kind == term.KindTuple {
			value = unpack(value)
		}
		return p.holding(value), value, nil
	case term.OpMakeSlice, term.OpStore, term.OpExtern:
		if w.measure && !isScalarCall(e) {
			break
		}
		return w.imperative(e, args, p)
	}
	return p, nil, failf(Unsupported, e.Pos, e, "the checker has no rule for %s here", e)
}

// selection reads a part of a value. The paper's match binds a constructor's
// fields; here each access is a partial operation.
func (w *walker) selection(e, value *term.Expr, p path) (path, *term.Expr) {
	whole := value.Args[0]
	switch e.Op {
	case term.OpField:
		if whole.Op == term.OpMake {
			return p, whole.Args[e.Index]
		}
		if whole.Type.Kind == term.KindPointer {
			p = w.require(p, Safety, e, term.Not(term.IsNil(whole)), says(e, "%s is not nil", e.Args[0]))
		}
	case term.OpAs:
		p = w.require(p, Safety, e, term.Is(whole, e.Type), says(e, "%s holds a %s", e.Args[0], e.Type))
	case term.OpIndex:
		p = w.require(p, Safety, e, inBounds(whole, value.Args[1]), says(e, "the index of %s is in range", e))
	case term.OpSlice:
		lo, hi := value.Args[1], value.Args[2]
		p = w.require(p, Safety, e, term.And(atMost(number(0), lo), atMost(lo, hi), atMost(hi, term.Len(whole))),
			says(e, "the bounds of %s are in range", e))
	}
	return p, value
}

func inBounds(slice, i *term.Expr) *term.Expr {
	return term.And(atMost(number(0), i), term.Lt(i, term.Len(slice)))
}

// atMost is a <= b, or true where that is plain to see.
func atMost(a, b *term.Expr) *term.Expr {
	if term.Equal(a, b) || a.Op == term.OpInt && b.Op == term.OpInt && a.Int.Cmp(b.Int) <= 0 {
		return term.Truth(true)
	}
	return term.Le(a, b)
}

// unpack turns a call or an application with several results into a tuple of them.
func unpack(value *term.Expr) *term.Expr {
	parts := make([]*term.Expr, len(value.Type.Args))
	for i := range parts {
		vars := make([]*term.Var, len(parts))
		for j, t := range value.Type.Args {
			vars[j] = &term.Var{Type: t}
		}
		parts[i] = term.Let(vars, value, term.Ref(vars[i]))
	}
	return term.Tuple(parts...)
}

// comparesValues reports whether Go's == in e means what it means in a refinement.
func comparesValues(e *term.Expr) bool {
	t := e.Args[0].Type
	nilTest := e.Args[0].Op == term.OpZero || e.Args[1].Op == term.OpZero
	return t.IsComparable() || nilTest && (t.Kind == term.KindPointer || t.Kind == term.KindOpaque)
}

// invariants notes that a node of type t with these fields must meet the type's invariants.
func (w *walker) invariants(e *term.Expr, t *term.Type, fields []*term.Expr, p path) path {
	for _, clause := range t.Invariants(fields) {
		p = w.require(p, Safety, e, clause.Expr, says(e, "%s meets invariant %s", e, clause.Text))
	}
	return p
}

// imperative gives a value to the forms that only hand-written bodies have.
func (w *walker) imperative(e *term.Expr, args []*term.Expr, p path) (path, *term.Expr, *Failure) {
	switch e.Op {
	case term.OpMakeSlice:
		length, capacity := args[0], args[1]
		p = w.require(p, Safety, e, term.And(atMost(number(0), length), atMost(length, capacity)),
			says(e, "the length of %s is neither negative nor above its capacity", e))
		p = p.spend(charge{at: e, bound: linear, size: capacity})
		if length.IsInt(0) {
			return p, term.Zero(e.Type), nil
		}
		p, failure := w.zero(e, e.Type.Elem(), p)
		made, element := fresh("made", e.Type), &term.Var{Name: "e", Type: e.Type.Elem()}
		zeros := term.All(element, made, term.Eq(term.Ref(element), term.Zero(element.Type)))
		return p.assume(term.Eq(term.Len(made), length), zeros), made, failure
	case term.OpStore:
		old, i := args[0], args[1]
		p = w.require(p, Safety, e, inBounds(old, i), says(e, "the index of %s[%s] is in range", e.Args[0], e.Args[1]))
		stored, k := fresh("stored", e.Type), &term.Var{Name: "k", Type: term.Int}
		others := term.All(k, positions(stored), term.Or(term.Eq(term.Ref(k), i), term.Eq(term.At(stored, term.Ref(k)), term.At(old, term.Ref(k)))))
		return p.assume(term.Eq(term.Len(stored), term.Len(old)), term.Eq(term.At(stored, i), args[2]), others), stored, nil
	}
	return w.extern(e, args, p)
}
