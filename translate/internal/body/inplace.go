package body

// This file translates the library calls that change a slice in place. Each becomes a term
// for the slice afterwards, which is right only where no other name reaches its array.

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// inPlaceFuncs rearrange their first argument; each is mapped to the name of its OpExtern.
var inPlaceFuncs = map[string]string{
	"slices.Reverse": "slices.Reverse", "slices.Sort": "slices.Sort", "sort.Ints": "slices.Sort", "sort.Strings": "slices.Sort",
	"slices.SortFunc": "slices.SortFunc", "slices.SortStableFunc": "slices.SortStableFunc",
	"sort.Slice": "sort.Slice", "sort.SliceStable": "sort.SliceStable",
}

// reshapingFuncs return their first argument with another length, as append does, but overwrite it.
var reshapingFuncs = []string{"slices.Compact", "slices.Delete", "slices.DeleteFunc", "slices.Insert"}

func (u *usage) writesFirstArg(call *ast.CallExpr) bool {
	return u.builtin(call) == "copy" && len(call.Args) == 2 || inPlaceFuncs[u.standard(call)] != ""
}

func (u *usage) reshapes(call *ast.CallExpr) bool {
	return slices.Contains(reshapingFuncs, u.standard(call)) || u.deletes(call)
}

// onlyPassesOn reports whether parent evaluates nothing before its part x.
func (u *usage) onlyPassesOn(parent ast.Node, x ast.Expr) bool {
	switch p := parent.(type) {
	case *ast.ParenExpr:
		return true
	case *ast.ReturnStmt:
		return len(p.Results) == 1
	case *ast.AssignStmt:
		return len(p.Lhs) == 1
	case *ast.CallExpr:
		return (u.builtin(p) == "append" || u.reshapes(p)) && p.Args[0] == x
	}
	return false
}

// copies reports whether call returns a new array with the elements of its arguments.
func (u *usage) copies(call *ast.CallExpr) bool {
	name := u.standard(call)
	return name == "slices.Clone" || name == "slices.Concat"
}

// owns reports whether x is a variable that is the only name for its array when call runs.
func (t *translator) owns(x ast.Expr, call *ast.CallExpr) bool {
	v := t.usage.variable(x)
	return v != nil && t.isLocal(v) && t.usage.private(v, call)
}

// mayWrite stands for a call that writes to target, which is not ours, at least if surely holds.
func (t *translator) mayWrite(call *ast.CallExpr, target ast.Expr, surely *term.Expr, s scope) *term.Expr {
	unsure := t.unknown(call, s.result, "a call that may write to %s, which other names may share", types.ExprString(target))
	root := t.usage.root(target)
	if root == nil {
		return unsure
	}
	return branch(surely, func() *term.Expr { return t.foreignWrite(target, root, s) }, func() *term.Expr { return unsure })
}

// inPlace translates a statement that copies into a slice or rearranges it, as an assignment to that slice.
func (t *translator) inPlace(call *ast.CallExpr, s scope, rest next) *term.Expr {
	target := call.Args[0]
	if t.typeOf(target).Kind != term.KindSlice { // or it is a call that yields all the arguments
		return t.unknown(call, s.result, "a write to %s", types.ExprString(target))
	}
	if t.usage.builtin(call) == "copy" {
		return t.copyInto(call, s, rest)
	}
	return share(t.expr(target, s), func(xs *term.Expr) *term.Expr {
		finish := func(writes, after *term.Expr) *term.Expr {
			if t.owns(target, call) {
				return t.bind(t.usage.variable(target), after, s, rest)
			}
			return t.mayWrite(call, target, writes, s)
		}
		several := term.Lt(term.Number(term.Int, 1), term.Len(xs))
		switch name := inPlaceFuncs[t.usage.standard(call)]; name {
		case "slices.Sort":
			return finish(term.Not(extern("slices.IsSorted", term.Bool, xs)), extern(name, xs.Type, xs))
		case "slices.Reverse":
			return finish(several, extern(name, xs.Type, xs))
		default:
			order := t.order(call, xs.Type.Elem(), s)
			if order.Op == term.OpUnknown {
				return discard(order, s, rest)
			}
			return share(order, func(order *term.Expr) *term.Expr {
				swapped := term.New(term.OpApply, order.Type.Result(), order, term.At(xs, term.Number(term.Int, 1)), term.At(xs, term.Zero(term.Int)))
				if swapped.Type.Kind == term.KindInt {
					swapped = term.Lt(swapped, term.Zero(term.Int))
				}
				return finish(term.And(several, swapped), extern(name, xs.Type, xs, order))
			})
		}
	})
}

// copyInto translates copy(xs, ys) and copy(xs[i:], ys).
func (t *translator) copyInto(call *ast.CallExpr, s scope, rest next) *term.Expr {
	target, offset := call.Args[0], term.Zero(term.Int)
	if part, ok := ast.Unparen(target).(*ast.SliceExpr); ok && part.Low != nil && part.High == nil && t.owns(part.X, call) && isSlice(t.info.TypeOf(part.X)) {
		target, offset = part.X, t.index(part.Low, s)
	}
	whole := t.expr(target, s)
	return shareAll([]*term.Expr{whole, offset, t.valueOf(call.Args[1], whole.Type, s)}, func(a []*term.Expr) *term.Expr {
		xs, offset, from := a[0], a[1], a[2]
		return share(term.Slice(xs, offset, term.Len(xs)), func(room *term.Expr) *term.Expr {
			return share(term.Binary(term.OpMin, term.Len(room), term.Len(from)), func(n *term.Expr) *term.Expr {
				if !t.owns(target, call) {
					return t.mayWrite(call, target, term.Lt(term.Zero(term.Int), n), s)
				}
				after := concatenated(xs.Type, term.Slice(xs, term.Zero(term.Int), offset), term.Slice(from, term.Zero(term.Int), n), term.Slice(room, n, term.Len(room)))
				return t.bind(t.usage.variable(target), after, s, rest)
			})
		})
	})
}

// order translates the comparison that a sort is given, as a function of two elements.
func (t *translator) order(call *ast.CallExpr, elem *term.Type, s scope) *term.Expr {
	if !t.usage.sortsByIndex(call) {
		return t.expr(call.Args[1], s)
	}
	less, reads := t.usage.elementsCompared(call)
	if less == nil {
		return t.unknown(call, s.result, "a sort whose literal does more with the slice and the two indices than read the two elements")
	}
	pair := []*term.Var{{Name: "a", Type: elem}, {Name: "b", Type: elem}}
	for read, i := range reads {
		t.elements[read] = pair[i]
	}
	// The literal no longer mentions the slice, nor its own parameters.
	byIndex := t.funcLit(less, t.typeOf(less), s.with(t.usage.variable(call.Args[0]), nil))
	if byIndex.Op == term.OpUnknown {
		return byIndex
	}
	return term.Lambda(pair, byIndex.Args[0])
}

func (u *usage) sortsByIndex(call *ast.CallExpr) bool {
	name := u.standard(call)
	return name == "sort.Slice" || name == "sort.SliceStable"
}

// elementsCompared matches sort.Slice(xs, func(i, j int) bool {...}), where xs, i and j occur only
// as xs[i] and xs[j], and are only read. It maps each of those to 0 or 1.
func (u *usage) elementsCompared(call *ast.CallExpr) (less *ast.FuncLit, reads map[*ast.IndexExpr]int) {
	if call == nil || len(call.Args) != 2 || !u.sortsByIndex(call) {
		return nil, nil
	}
	xs := u.variable(call.Args[0])
	less, ok := ast.Unparen(call.Args[1]).(*ast.FuncLit)
	if !ok || xs == nil || u.writtenIn(less, xs) {
		return nil, nil
	}
	params := u.info.TypeOf(less).(*types.Signature).Params()
	position := map[*types.Var]int{params.At(0): 0, params.At(1): 1}
	reads = map[*ast.IndexExpr]int{}
	ast.Inspect(less.Body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.IndexExpr:
			if i, isIndex := position[u.variable(n.Index)]; isIndex && u.variable(n.X) == xs {
				reads[n] = i
				return false
			}
		case *ast.Ident:
			if _, isIndex := position[u.variable(n)]; isIndex || u.variable(n) == xs {
				ok = false
			}
		}
		return true
	})
	if !ok {
		return nil, nil
	}
	return less, reads
}

// reshape translates a call of one of reshapingFuncs.
func (t *translator) reshape(call *ast.CallExpr, name string, typ *term.Type, s scope) *term.Expr {
	if typ.Kind != term.KindSlice || name == "slices.Compact" && !typ.Elem().IsComparable() {
		return t.unknown(call, typ, "a call of %s on %s", name, typ)
	}
	return t.arguments(call, t.underlying(call.Fun).(*types.Signature), s, func(args []*term.Expr) *term.Expr {
		target := call.Args[0]
		if t.usage.isFresh(target, nil) || t.owns(target, call) {
			return extern(name, typ, args...)
		}
		writes := term.Truth(false)
		switch name {
		case "slices.Delete":
			writes = term.Lt(args[1], args[2])
		case "slices.DeleteFunc":
			writes = extern("slices.ContainsFunc", term.Bool, args...)
		}
		s.result = typ
		return t.mayWrite(call, target, writes, s)
	})
}
