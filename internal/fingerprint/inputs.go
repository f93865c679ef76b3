package fingerprint

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Contract hashes the signature and directives of stub and all that they and
// the called functions need: types, measures, contracts and hand-written bodies.
// Positions, comments and the names of variables do not count.
//
// Where a body has parts without a translation, source gives its Go text.
func Contract(stub *term.Func, called []*term.Func, source func(*term.Func) string) string {
	e := &encoder{
		digest: newDigest(), home: stub.Pkg, source: source,
		funcs: map[*term.Func]int{}, decls: map[*term.Decl]int{}, vars: map[*term.Var]int{}, params: map[*term.Type]int{},
	}
	e.funcRef(stub)
	if uses := stub.Uses; uses != nil {
		e.flags(uses.Listed, uses.Mul, uses.Quo, uses.Rem)
		if uses.Listed {
			e.put(sortedNames(e.home, uses.Funcs)...)
		}
	}
	byName := func(a, b *term.Func) int { return cmp.Compare(qualified(e.home, a), qualified(e.home, b)) }
	for _, f := range slices.SortedFunc(slices.Values(called), byName) {
		e.funcRef(f)
	}
	for len(e.pending) > 0 {
		next := e.pending[0]
		e.pending = e.pending[1:]
		clear(e.vars)
		next()
	}
	return e.sum()
}

// encoder spells terms as words. Functions, declarations, variables and type
// parameters are numbered as they are first met, which also ends cycles.
type encoder struct {
	digest
	home    string // the stub's package, whose path is left out so that a module may be renamed
	source  func(*term.Func) string
	pending []func()

	funcs  map[*term.Func]int
	decls  map[*term.Decl]int
	vars   map[*term.Var]int
	params map[*term.Type]int
}

func (e *encoder) number(n int) { e.put(strconv.Itoa(n)) }

func (e *encoder) flags(flags ...bool) {
	for _, flag := range flags {
		e.put(strconv.FormatBool(flag))
	}
}

// meet writes the number of key, and reports whether it is new.
func meet[K comparable](e *encoder, numbers map[K]int, key K) bool {
	n, known := numbers[key]
	if !known {
		n = len(numbers)
		numbers[key] = n
	}
	e.number(n)
	return !known
}

func each[T any](e *encoder, items []T, encode func(T)) {
	e.number(len(items))
	for _, item := range items {
		encode(item)
	}
}

func qualified(home string, f *term.Func) string { return relative(home, f.Pkg+"."+f.FullName()) }

func relative(home, name string) string { return strings.TrimPrefix(name, home+".") }

func sortedNames(home string, funcs []*term.Func) []string {
	names := make([]string, len(funcs))
	for i, f := range funcs {
		names[i] = qualified(home, f)
	}
	slices.Sort(names)
	return names
}

func (e *encoder) funcRef(f *term.Func) {
	if meet(e, e.funcs, f) {
		e.pending = append(e.pending, func() { e.function(f) })
	}
}

func (e *encoder) function(f *term.Func) {
	e.put("func", qualified(e.home, f))
	if f.Invalid != nil {
		e.put("invalid")
		return
	}
	e.flags(f.Method, f.Measure, f.Trusted, f.Nonrecursive)
	if f.Variadic {
		e.put("variadic")
	}
	if f.Uses != nil && f.Uses.Unseen {
		e.put("unseen")
	}
	each(e, f.TypeParams, e.typ)
	each(e, f.Params, e.variable)
	each(e, f.Results, e.variable)
	each(e, f.Requires, e.clause)
	each(e, f.Ensures, e.clause)
	e.expr(f.Size)
	if f.Bound != nil {
		e.put(f.Bound.String())
	}
	e.expr(f.Body)
	if f.Body != nil && f.Body.Has(func(part *term.Expr) bool { return part.Op == term.OpUnknown }) {
		e.put(slices.Collect(Tokens(e.source(f)))...)
		each(e, f.Calls, e.funcRef)
	}
}

func (e *encoder) clause(c term.Clause) { e.expr(c.Expr) }

func (e *encoder) variable(v *term.Var) {
	if meet(e, e.vars, v) {
		e.typ(v.Type)
	}
}

func (e *encoder) expr(x *term.Expr) {
	if x == nil {
		e.put("none")
		return
	}
	e.put(opNames[x.Op], relative(e.home, x.Const))
	e.typ(x.Type)
	e.number(x.Index)
	switch x.Op {
	case term.OpInt:
		e.put(x.Int.String())
	case term.OpString, term.OpExtern:
		e.put(x.Text)
	case term.OpIs:
		e.typ(x.Case)
	case term.OpCall:
		e.funcRef(x.Func)
		each(e, x.TypeArgs, e.typ)
	}
	if x.Var != nil {
		e.variable(x.Var)
	}
	each(e, x.Vars, e.variable)
	each(e, x.Args, e.expr)
}

func (e *encoder) typ(t *term.Type) {
	if t == nil {
		e.put("none")
		return
	}
	e.put(kindNames[t.Kind], constraintNames[t.Constraint])
	each(e, t.Args, e.typ)
	switch {
	case t.Decl != nil:
		if meet(e, e.decls, t.Decl) {
			e.pending = append(e.pending, func() { e.decl(t.Decl) })
		}
	case t.Kind == term.KindParam:
		meet(e, e.params, t)
	case t.Kind == term.KindFunc:
		e.typ(t.Result())
	case t.IsCollection():
		e.typ(t.Elem())
	default:
		e.put(t.Name)
	}
}

// decl leaves out d.Measures: a measure that no contract mentions can help to
// find a proof, but what was proved stays true without it.
func (e *encoder) decl(d *term.Decl) {
	e.put("type", relative(e.home, d.Pkg+"."+d.Name), kindNames[d.Kind])
	each(e, d.TypeParams, e.typ)
	e.typ(d.Underlying)
	each(e, d.Fields, func(field *term.Var) {
		e.put(field.Name)
		e.variable(field)
	})
	e.number(d.Element)
	each(e, d.Invariants, e.clause)
	each(e, d.Cases, e.typ)
}
