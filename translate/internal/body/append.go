package body

// This file translates append, and the slices without spare capacity, to which it must copy.

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"github.com/synplexity-gen/synplexity/internal/term"
)

func (t *translator) appendCall(x *ast.CallExpr, typ *term.Type, s scope) *term.Expr {
	if t.usage.deletes(x) {
		front, back := ast.Unparen(x.Args[0]).(*ast.SliceExpr), ast.Unparen(x.Args[1]).(*ast.SliceExpr)
		if t.owns(front.X, x) {
			return extern("slices.Delete", typ, t.expr(front.X, s), t.index(front.High, s), t.index(back.Low, s))
		}
	}
	to := t.valueOf(x.Args[0], typ, s)
	full := t.usage.isFull(x.Args[0]) && !t.usage.isEmptied(x.Args[0])
	if full {
		to = cloned(to)
	}
	if x.Ellipsis.IsValid() {
		to = term.New(term.OpAppendAll, typ, to, t.valueOf(x.Args[1], typ, s))
	} else {
		to = t.appended(to, x.Args[1:], s)
	}
	if full && !addsElement(x) { // with nothing to add it makes no copy
		return share(to, func(to *term.Expr) *term.Expr { return viewed(to, materialize(to)) })
	}
	return to
}

// deletes reports whether call has the form append(xs[:i], xs[i+1:]...).
func (u *usage) deletes(call *ast.CallExpr) bool {
	if u.builtin(call) != "append" || len(call.Args) != 2 || !call.Ellipsis.IsValid() {
		return false
	}
	front, _ := ast.Unparen(call.Args[0]).(*ast.SliceExpr)
	back, _ := ast.Unparen(call.Args[1]).(*ast.SliceExpr)
	if front == nil || back == nil || front.Low != nil || front.High == nil || front.Slice3 || back.High != nil {
		return false
	}
	xs := u.variable(front.X)
	next, ok := ast.Unparen(back.Low).(*ast.BinaryExpr)
	return ok && xs != nil && xs == u.variable(back.X) && isSlice(xs.Type()) &&
		next.Op == token.ADD && u.sameNumber(next.X, front.High) && types.ExprString(next.Y) == "1"
}

func addsElement(call *ast.CallExpr) bool { return len(call.Args) > 1 && !call.Ellipsis.IsValid() }

// viewed is rest, after taking a part of xs. That tells the check of ownership that another name can see its array.
func viewed(xs, rest *term.Expr) *term.Expr {
	return term.Let([]*term.Var{{Type: xs.Type}}, term.Slice(materialize(xs), term.Zero(term.Int), term.Zero(term.Int)), rest)
}

// fullSlice translates a three-index slice.
func (t *translator) fullSlice(x *ast.SliceExpr, typ *term.Type, s scope) *term.Expr {
	if !t.usage.isFull(x) {
		return t.unknown(x, typ, "a three-index slice")
	}
	part := t.slice(x, s)
	if t.usage.isEmptied(x) && part.Op != term.OpUnknown {
		return share(part, func(*term.Expr) *term.Expr { return term.Zero(typ) })
	}
	return clipped(part)
}

// clipped is the part of a slice that has no spare capacity. As an append to it is a copy, and
// not one step, it must never own its array: the Let keeps the check of ownership from seeing a cut.
func clipped(part *term.Expr) *term.Expr {
	return share(part, func(part *term.Expr) *term.Expr { return part })
}

// isFull reports whether x is slices.Clip(xs) or has the form xs[a:b:b], so that it has no spare capacity.
func (u *usage) isFull(x ast.Expr) bool {
	part, ok := ast.Unparen(x).(*ast.SliceExpr)
	if !ok {
		return u.argumentOf("slices.Clip", x) != nil
	}
	return part.Slice3 && u.sameNumber(part.High, part.Max)
}

// isEmptied reports whether x has the form xs[:0:0], which reaches no part of the array of xs.
func (u *usage) isEmptied(x ast.Expr) bool {
	part, ok := ast.Unparen(x).(*ast.SliceExpr)
	if !ok || !u.isFull(part) {
		return false
	}
	limit := u.info.Types[part.Max].Value
	return limit != nil && constant.Sign(limit) == 0
}

// sameNumber reports whether a and b are spelled alike, and call nothing but len.
func (u *usage) sameNumber(a, b ast.Expr) bool {
	for n := range ast.Preorder(a) {
		switch n := n.(type) {
		case *ast.CallExpr:
			if u.builtin(n) != "len" {
				return false
			}
		case *ast.CompositeLit, *ast.FuncLit: // ExprString abbreviates these
			return false
		}
	}
	return types.ExprString(a) == types.ExprString(b)
}

func (t *translator) appended(to *term.Expr, elements []ast.Expr, s scope) *term.Expr {
	if len(elements) == 0 {
		return to
	}
	args := []*term.Expr{to}
	for _, x := range elements {
		args = append(args, t.valueOf(x, to.Type.Elem(), s))
	}
	return term.New(term.OpAppend, to.Type, args...)
}

func cloned(xs *term.Expr) *term.Expr { return concatenated(xs.Type, xs) }

// concatenated returns a new slice with the elements of parts.
func concatenated(typ *term.Type, parts ...*term.Expr) *term.Expr {
	all := term.Zero(typ)
	for _, part := range parts {
		all = term.New(term.OpAppendAll, typ, all, part)
	}
	return all
}
