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
	"slices.BinarySearch", "slices.BinarySearchFunc", "slices.Compare", "slices.Contains", "slices.ContainsFunc",
	"slices.Equal", "slices.EqualFunc", "slices.Index", "slices.IndexFunc", "slices.IsSorted", "slices.IsSortedFunc",
	"slices.Max", "slices.MaxFunc", "slices.Min", "slices.MinFunc", "slices.Repeat",
	"sort.IntsAreSorted", "sort.SearchInts", "sort.SearchStrings", "sort.StringsAreSorted", "strings.Join",
	"time.Duration.Abs", "time.Time.Add", "time.Time.After", "time.Time.Before", "time.Time.Compare", "time.Time.Equal",
	"time.Time.IsZero", "time.Time.Sub", "time.Time.Unix",
}

func (t *translator) standardCall(x *ast.CallExpr, fn *types.Func, typ *term.Type, s scope) *term.Expr {
	name, operands := t.usage.standardName(fn), x.Args
	if t.usage.reshapes(x) {
		return t.reshape(x, name, typ, s)
	}
	if values := t.usage.collected(x); values != nil && t.typeOf(values).Kind == term.KindSlice {
		return t.collect(x, values, typ, s)
	}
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
	if e := exactly(name, typ, args); e != nil {
		return e
	}
	switch {
	case fn.Pkg().Path() == "fmt" && slices.ContainsFunc(operands, func(x ast.Expr) bool { return !t.printsPlainly(x) }):
		// It may call a String method.
	case fn.Pkg().Path() == "slices" && len(args) > 0 && comparesByAddress(name, args[0].Type):
	case slices.Contains(pureFuncs, name), flat && slices.Contains(purePackages, fn.Pkg().Path()):
		return extern(name, typ, args...)
	}
	return t.unknown(x, typ, "a call of %s", name)
}

// printsPlainly reports whether x is a number, a boolean or a string without methods, or an error that never changes.
func (t *translator) printsPlainly(x ast.Expr) bool {
	if v, ok := t.object(x).(*types.Var); ok && t.Sentinel(v) {
		return true
	}
	return isFlat(t.info.TypeOf(x)) && types.NewMethodSet(t.info.TypeOf(x)).Len() == 0
}

// argumentOf returns a if x is a call name(a) of the standard library, and otherwise nil.
func (u *usage) argumentOf(name string, x ast.Expr) ast.Expr {
	if call, ok := ast.Unparen(x).(*ast.CallExpr); ok && len(call.Args) == 1 && u.standard(call) == name {
		return call.Args[0]
	}
	return nil
}

// collectors make a slice of what an iterator yields; each is mapped to the OpExtern that then sorts it.
var collectors = map[string]string{
	"slices.Collect": "", "slices.Sorted": "slices.Sort", "slices.SortedFunc": "slices.SortFunc", "slices.SortedStableFunc": "slices.SortStableFunc",
}

// collected returns xs if call is one of collectors on slices.Values(xs), and otherwise nil.
func (u *usage) collected(call *ast.CallExpr) ast.Expr {
	if _, ok := collectors[u.standard(call)]; !ok || len(call.Args) == 0 {
		return nil
	}
	return u.argumentOf("slices.Values", call.Args[0])
}

func (t *translator) collect(call *ast.CallExpr, values ast.Expr, typ *term.Type, s scope) *term.Expr {
	all, sort := cloned(t.valueOf(values, typ, s)), collectors[t.usage.standard(call)]
	switch {
	case sort == "":
		return all
	case len(call.Args) == 1:
		return extern(sort, typ, all)
	}
	return extern(sort, typ, all, t.expr(call.Args[1], s))
}

// comparisons are the library's functions that may be passed as values.
var comparisons = []string{"cmp.Compare", "cmp.Less", "strings.Compare"}

// standardValue translates the function of the library that x names as a literal that calls it.
func (t *translator) standardValue(x ast.Expr, name string, typ *term.Type) *term.Expr {
	if slices.Contains(comparisons, name) {
		pair := []*term.Var{{Name: "a", Type: typ.Args[0]}, {Name: "b", Type: typ.Args[1]}}
		if call := exactly(name, typ.Result(), term.Refs(pair)); call != nil {
			return term.Lambda(pair, call)
		}
	}
	return t.unknown(x, typ, "%s as a value", types.ExprString(x))
}

func comparesByAddress(name string, of *term.Type) bool {
	compares := name == "slices.Contains" || name == "slices.Index" || name == "slices.Equal"
	return compares && (of.Elem() == nil || !of.Elem().IsComparable())
}

// exactly returns what a call comes to, if terms can say it, and otherwise nil.
func exactly(name string, typ *term.Type, args []*term.Expr) *term.Expr {
	switch {
	case name == "slices.Concat" && typ.Kind == term.KindSlice:
		return concatenated(typ, args...)
	case len(args) == 0:
	case name == "slices.Clip" && args[0].Type.Kind == term.KindSlice:
		return share(args[0], func(xs *term.Expr) *term.Expr { return clipped(term.Slice(xs, term.Zero(term.Int), term.Len(xs))) })
	case name == "cmp.Or" && typ.IsOrdered():
		return shareAll(args, func(a []*term.Expr) *term.Expr {
			first := a[len(a)-1]
			for _, earlier := range slices.Backward(a[:len(a)-1]) {
				first = term.If(term.Eq(earlier, term.Zero(typ)), first, earlier)
			}
			return first
		})
	case name == "sort.Search" && args[1].Type.Kind == term.KindFunc:
		return share(args[0], func(n *term.Expr) *term.Expr { return extern(name, typ, n, below(n, args[1])) })
	case name == "slices.Clone" && args[0].Type.Kind == term.KindSlice:
		return cloned(args[0])
	case name == "cmp.Less" && args[0].Type.IsOrdered():
		return term.Lt(args[0], args[1])
	case (name == "cmp.Compare" || name == "strings.Compare") && args[0].Type.IsOrdered():
		return shareAll(args, func(a []*term.Expr) *term.Expr {
			return term.If(term.Lt(a[0], a[1]), term.Number(term.Int, -1),
				term.If(term.Lt(a[1], a[0]), term.Number(term.Int, 1), term.Number(term.Int, 0)))
		})
	}
	return nil
}

// below restricts the literal f to the arguments in [0, n), the only ones that a search gives it.
func below(n, f *term.Expr) *term.Expr {
	if f.Op != term.OpLambda {
		return f
	}
	i := term.Ref(f.Vars[0])
	return f.With(term.And(term.Le(term.Zero(term.Int), i), term.Lt(i, n), f.Args[0]))
}
