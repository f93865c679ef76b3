package body

// This file translates calls into the standard library. Only a function that is
// known to depend on nothing but its arguments becomes an OpExtern.

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// standardName spells a function of the standard library as "strings.HasPrefix" or "time.Time.Before", and any other as "".
func (u *usage) standardName(fn *types.Func) string {
	if pkg := u.program.Packages[fn.Pkg()]; pkg == nil || !pkg.Standard {
		return ""
	}
	if recv := fn.Signature().Recv(); recv != nil {
		return strings.TrimPrefix(types.TypeString(recv.Type(), nil), "*") + "." + fn.Name()
	}
	return fn.Pkg().Path() + "." + fn.Name()
}

func (u *usage) standard(call *ast.CallExpr) string {
	if fn := typeutil.StaticCallee(u.info, call); fn != nil {
		return u.standardName(fn)
	}
	return ""
}

// purePackages have no function that reads or changes anything but its arguments.
var purePackages = []string{"cmp", "math", "math/bits", "path", "strconv", "strings", "unicode", "unicode/utf8"}

// pureFuncs neither change their arguments nor return a part of one that could be changed.
var pureFuncs = []string{
	"bytes.Compare", "bytes.Contains", "bytes.Equal", "bytes.HasPrefix", "bytes.HasSuffix", "bytes.Index", "bytes.IndexByte",
	"errors.New", "fmt.Errorf", "fmt.Sprint", "fmt.Sprintf",
	"slices.BinarySearch", "slices.BinarySearchFunc", "slices.Compare", "slices.Concat", "slices.Contains", "slices.ContainsFunc",
	"slices.Equal", "slices.EqualFunc", "slices.Index", "slices.IndexFunc", "slices.IsSorted", "slices.IsSortedFunc",
	"slices.Max", "slices.MaxFunc", "slices.Min", "slices.MinFunc", "slices.Repeat",
	"sort.IntsAreSorted", "sort.Search", "sort.SearchInts", "sort.SearchStrings", "sort.StringsAreSorted", "strings.Join",
	"time.Duration.Abs", "time.Time.Add", "time.Time.After", "time.Time.Before", "time.Time.Compare", "time.Time.Equal",
	"time.Time.IsZero", "time.Time.Sub", "time.Time.Unix",
}

// inPlaceFuncs rearrange their one argument; each is mapped to its name in package slices.
var inPlaceFuncs = map[string]string{
	"slices.Reverse": "slices.Reverse", "slices.Sort": "slices.Sort", "sort.Ints": "slices.Sort", "sort.Strings": "slices.Sort",
}

func (u *usage) writesFirstArg(call *ast.CallExpr) bool {
	return u.builtin(call) == "copy" && len(call.Args) == 2 || inPlaceFuncs[u.standard(call)] != ""
}

func (t *translator) standardCall(x *ast.CallExpr, fn *types.Func, typ *term.Type, s scope) *term.Expr {
	name, operands := t.usage.standardName(fn), x.Args
	if selector, ok := ast.Unparen(x.Fun).(*ast.SelectorExpr); ok && t.info.Selections[selector] != nil {
		if sel := t.info.Selections[selector]; sel.Kind() != types.MethodVal || sel.Indirect() || len(sel.Index()) > 1 {
			return t.unknown(x, typ, "a call of %s", name)
		}
		operands = slices.Concat([]ast.Expr{selector.X}, operands)
	}
	args := make([]*term.Expr, len(operands))
	flat := true
	for i, operand := range operands {
		if t.info.Types[operand].IsNil() || t.typeOf(operand).Kind == term.KindTuple || x.Ellipsis.IsValid() {
			return t.unknown(x, typ, "a call of %s", name)
		}
		args[i] = t.expr(operand, s)
		flat = flat && (isFlat(t.info.TypeOf(operand)) || args[i].Type.IsOrdered())
	}
	if e := exactly(name, args); e != nil {
		return e
	}
	switch {
	case fn.Pkg().Path() == "fmt" && slices.ContainsFunc(operands, func(x ast.Expr) bool { return !isPredeclared(t.info.TypeOf(x)) }):
		// It may call a String method.
	case fn.Pkg().Path() == "slices" && len(args) > 0 && comparesByAddress(name, args[0].Type):
	case slices.Contains(pureFuncs, name), flat && slices.Contains(purePackages, fn.Pkg().Path()):
		return extern(name, typ, args...)
	}
	return t.unknown(x, typ, "a call of %s", name)
}

func isPredeclared(t types.Type) bool {
	_, ok := types.Unalias(t).(*types.Basic)
	return ok
}

func comparesByAddress(name string, of *term.Type) bool {
	compares := name == "slices.Contains" || name == "slices.Index" || name == "slices.Equal"
	return compares && (of.Elem() == nil || !of.Elem().IsComparable())
}

// exactly returns what a call comes to, if terms can say it, and otherwise nil.
func exactly(name string, args []*term.Expr) *term.Expr {
	switch {
	case name == "slices.Clone" && args[0].Type.Kind == term.KindSlice:
		return cloned(args[0])
	case name == "cmp.Less" && args[0].Type.IsOrdered():
		return term.Lt(args[0], args[1])
	case name == "cmp.Compare" && args[0].Type.IsOrdered():
		return shareAll(args, func(a []*term.Expr) *term.Expr {
			return term.If(term.Lt(a[0], a[1]), term.Number(term.Int, -1),
				term.If(term.Lt(a[1], a[0]), term.Number(term.Int, 1), term.Number(term.Int, 0)))
		})
	}
	return nil
}

// inPlace translates a statement that copies into a slice or rearranges it, as an assignment to that slice.
func (t *translator) inPlace(call *ast.CallExpr, s scope, rest next) *term.Expr {
	target := call.Args[0]
	root := t.usage.root(target)
	if root == nil || t.typeOf(target).Kind != term.KindSlice {
		return t.unknown(call, s.result, "a write to %s", types.ExprString(target))
	}
	private := t.usage.variable(target) == root && t.isLocal(root) && t.usage.private(root, call)
	return share(t.expr(target, s), func(xs *term.Expr) *term.Expr {
		// Where the slice is not ours, all is well only if nothing is written.
		finish := func(untouched, after *term.Expr) *term.Expr {
			if private {
				return t.bind(root, after, s, rest)
			}
			return term.If(untouched, t.unknown(call, s.result, "a call that may write to %s", types.ExprString(target)), t.foreignWrite(target, root, s))
		}
		switch name := inPlaceFuncs[t.usage.standard(call)]; name {
		case "slices.Sort":
			return finish(extern("slices.IsSorted", term.Bool, xs), extern(name, xs.Type, xs))
		case "slices.Reverse":
			return finish(term.Lt(term.Len(xs), term.Number(term.Int, 2)), extern(name, xs.Type, xs))
		}
		return share(t.valueOf(call.Args[1], xs.Type, s), func(from *term.Expr) *term.Expr {
			return share(term.Binary(term.OpMin, term.Len(xs), term.Len(from)), func(n *term.Expr) *term.Expr {
				front := cloned(term.Slice(from, term.Zero(term.Int), n))
				return finish(term.Eq(n, term.Zero(term.Int)), term.New(term.OpAppendAll, xs.Type, front, term.Slice(xs, n, term.Len(xs))))
			})
		})
	})
}
