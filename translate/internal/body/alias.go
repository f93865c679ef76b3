package body

// This file finds where a variable is the only name for its memory. Terms have values and
// no memory, so a write can be read only where no other name would see the difference.

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/types/typeutil"
)

// private reports whether, when the statement at runs, v is the only name for the slice or node that it refers to.
func (u *usage) private(v *types.Var, at ast.Node) bool {
	// Evaluation comes to at only by way of each earlier statement of a block around it, as a goto has no translation.
	since := token.NoPos
	for _, r := range u.resets[v] {
		if r.stmt.End() <= at.Pos() && within(at.Pos(), r.block) {
			since = r.stmt.End()
		}
	}
	if !since.IsValid() && slices.Contains(u.params, v) {
		return false
	}
	return !slices.ContainsFunc(u.escapes[v], func(e place) bool {
		e.loops = slices.DeleteFunc(slices.Clone(e.loops), func(loop ast.Node) bool { return loop.Pos() < since })
		return e.Pos() >= since && (e.Pos() < at.End() || e.loopsWith(at, v))
	})
}

// isFresh reports whether x refers to memory that nothing but self does.
func (u *usage) isFresh(x ast.Expr, self *types.Var) bool {
	switch x := ast.Unparen(x).(type) {
	case *ast.Ident:
		return u.info.Types[x].IsNil() || self != nil && u.variable(x) == self
	case *ast.CompositeLit:
		return true
	case *ast.UnaryExpr:
		_, isLiteral := ast.Unparen(x.X).(*ast.CompositeLit)
		return x.Op == token.AND && isLiteral
	case *ast.SliceExpr:
		return isSlice(u.info.TypeOf(x.X)) && (u.isEmptied(x) || u.isFresh(x.X, self))
	case *ast.CallExpr:
		name := u.builtin(x)
		if name == "append" && addsElement(x) && u.isFull(x.Args[0]) {
			return true
		}
		if name == "append" || u.reshapes(x) || u.info.Types[x.Fun].IsType() {
			return len(x.Args) > 0 && u.isFresh(x.Args[0], self)
		}
		callee := typeutil.StaticCallee(u.info, x)
		return name == "make" || name == "new" || u.copies(x) || u.collected(x) != nil || callee != nil && u.makes(callee.Origin())
	}
	return false
}

// escapesAt reports whether this use of v may give another name to what v refers to.
func (u *usage) escapesAt(x ast.Expr, v *types.Var, stack []ast.Node) bool {
	for i, n := range stack {
		if _, ok := n.(*ast.FuncLit); ok && !within(v.Pos(), n) {
			sort, _ := stack[i-1].(*ast.CallExpr)
			less, _ := u.elementsCompared(sort)
			return less == nil || u.variable(sort.Args[0]) != v
		}
	}
	reshaped := false
	for _, parent := range slices.Backward(stack) {
		if reshaped && !u.onlyPassesOn(parent, x) {
			return true // Go leaves open whether the other operands are read before the array changes
		}
		switch p := parent.(type) {
		case *ast.ParenExpr, *ast.SliceExpr:
		case *ast.IndexExpr, *ast.BinaryExpr, *ast.ReturnStmt, *ast.StarExpr:
			return false // a pointer to a part is refused where it is taken
		case *ast.SelectorExpr:
			sel := u.info.Selections[p]
			return sel == nil || sel.Kind() != types.FieldVal
		case *ast.RangeStmt:
			return p.X == x && p.Value != nil && u.writtenIn(p, v) && !u.storesWhileRanging(p)
		case *ast.AssignStmt:
			i := slices.Index(p.Rhs, x)
			return i >= 0 && (len(p.Lhs) != len(p.Rhs) || u.variable(p.Lhs[i]) != v)
		case *ast.CallExpr:
			if u.builtin(p) != "append" && !u.reshapes(p) {
				// Whether a callee may keep a slice is for the checker to say. It does not follow nodes.
				return !isFlat(u.info.TypeOf(p)) && !u.copies(p) || !isSlice(v.Type()) && u.builtin(p) == ""
			}
			if p.Args[0] != x {
				return !p.Ellipsis.IsValid()
			}
			reshaped = reshaped || u.reshapes(p)
		default:
			return true
		}
		x = parent.(ast.Expr)
	}
	return true
}

// isFlat reports whether a value of type t can hold no reference to a slice or a struct.
func isFlat(t types.Type) bool {
	if t == nil {
		return false
	}
	switch t := t.Underlying().(type) {
	case *types.Tuple:
		return !slices.ContainsFunc(slices.Collect(t.Variables()), func(v *types.Var) bool { return !isFlat(v.Type()) })
	case *types.Basic:
		return t.Kind() != types.Invalid && t.Kind() != types.UnsafePointer
	}
	return false
}

// argument returns the parameter whose memory v surely refers to, if it refers to any, or nil.
func (u *usage) argument(v *types.Var, visiting ...*types.Var) *types.Var {
	var found *types.Var
	if slices.Contains(u.params, v) {
		found = v
	}
	for _, value := range u.sources[v] {
		from := u.root(value)
		switch {
		case from == v:
		case from == nil || slices.Contains(visiting, from) || len(visiting) > maxAliases:
			return nil
		default:
			if found = u.argument(from, append(visiting, v)...); found == nil || u.replacesPart(from) {
				return nil
			}
		}
	}
	return found
}

// maxAliases bounds the chains of assignments that argument follows.
const maxAliases = 3

// replacesPart reports whether a field of the struct v is ever given a slice or a
// pointer, which may be memory of this function's own.
func (u *usage) replacesPart(v *types.Var) bool {
	if _, isStruct := v.Type().Underlying().(*types.Struct); !isStruct {
		return false
	}
	return slices.ContainsFunc(u.writes[v], func(w write) bool {
		var targets []ast.Expr
		switch stmt := w.Node.(type) {
		case *ast.AssignStmt:
			targets = stmt.Lhs
		case *ast.RangeStmt:
			targets = []ast.Expr{stmt.Key, stmt.Value}
		}
		return slices.ContainsFunc(targets, func(x ast.Expr) bool { return x != nil && u.root(x) == v && !isFlat(u.info.TypeOf(x)) })
	})
}
