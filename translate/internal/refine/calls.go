package refine

// This file translates calls, conversions and literals.

import (
	"go/ast"
	"go/types"
	"math/big"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

// call resolves a name to a variable first, then a measure, a built-in form and a type.
func (c *checker) call(x *ast.CallExpr) *term.Expr {
	if x.Ellipsis.IsValid() {
		return c.fail(x, "a refinement has no ...: pass the collection itself")
	}
	fun, typeArgs := splitTypeArgs(ast.Unparen(x.Fun))
	fn, _ := c.object(fun).(*types.Func)
	if fn != nil && c.Measure(fn) != nil {
		return c.measureCall(x, c.Measure(fn), nil, typeArgs)
	}
	id, _ := ast.Unparen(x.Fun).(*ast.Ident)
	if id != nil && c.variable(id.Name) == nil && findBuiltin(id.Name) != nil {
		return c.builtin(x, findBuiltin(id.Name))
	}
	if fn != nil {
		return c.notMeasure(fun, fn)
	}
	if t := c.asType(x.Fun); t != nil && (id == nil || id.Name != "any") {
		return c.conversion(x, t)
	}
	if id != nil && c.variable(id.Name) == nil {
		return c.unknownFunction(id)
	}
	if sel, ok := ast.Unparen(x.Fun).(*ast.SelectorExpr); ok && !c.isImport(sel.X) {
		e, member := c.member(sel)
		if method, ok := member.(*types.Func); ok {
			return c.methodCall(x, sel, e, method)
		}
		return c.apply(x, e)
	}
	return c.apply(x, c.value(x.Fun))
}

func splitTypeArgs(x ast.Expr) (fun ast.Expr, typeArgs []ast.Expr) {
	switch x := x.(type) {
	case *ast.IndexExpr:
		return x.X, []ast.Expr{x.Index}
	case *ast.IndexListExpr:
		return x.X, x.Indices
	}
	return x, nil
}

func (c *checker) notMeasure(at ast.Expr, fn *types.Func) *term.Expr {
	name := types.ExprString(at)
	if form, ok := synonyms[name]; ok && name != fn.Name() {
		return c.fail(at, "%s cannot stand in a contract: write %s", name, form)
	}
	if pkg := c.Package.Program.Packages[fn.Pkg()]; pkg == nil || pkg.Standard {
		return c.fail(at, "%s cannot stand in a contract: call it in a function marked //synplexity:measure and //synplexity:bound, and use that here", name)
	}
	return c.fail(at, "%s is not a measure: if it is pure and always ends, put //synplexity:measure above it", fn.Name())
}

func (c *checker) unknownFunction(id *ast.Ident) *term.Expr {
	if form, ok := synonyms[id.Name]; ok {
		return c.fail(id, "undefined: %s; write %s", id.Name, form)
	}
	var names []string
	for _, b := range builtins {
		names = append(names, b.name)
	}
	for _, v := range c.Vars {
		if v.Type != nil && v.Type.Kind == term.KindFunc {
			names = append(names, v.Name)
		}
	}
	for _, fn := range c.Package.Funcs {
		if fn.Find(source.Measure) != nil {
			names = append(names, fn.Name)
		}
	}
	if hint := source.Suggest(id.Name, names); hint != "" {
		return c.fail(id, "undefined: %s%s", id.Name, hint)
	}
	return c.fail(id, "undefined: %s; a refinement can call only its built-in forms, function parameters, and functions marked //synplexity:measure", id.Name)
}

func (c *checker) methodCall(x *ast.CallExpr, sel *ast.SelectorExpr, receiver *term.Expr, method *types.Func) *term.Expr {
	m := c.Measure(method.Origin())
	switch {
	case m == nil && receiver.Type.Kind == term.KindOpaque:
		return c.fail(sel.Sel, "cannot call %s%s", sel.Sel.Name, limitOf(receiver.Type))
	case m == nil && types.IsInterface(method.Signature().Recv().Type()):
		return c.fail(sel.Sel, "%s is a method of an interface: write a measure that switches on the type", sel.Sel.Name)
	case m == nil:
		return c.notMeasure(sel, method)
	}
	if twin := typemap.Twin(receiver.Type); twin != nil && len(m.Params) > 0 && twin.Kind == m.Params[0].Type.Kind {
		if size(receiver) > maxRepeated {
			return c.fail(sel, "this receiver is too large: move a part into a measure")
		}
		receiver = term.New(term.OpMake, twin, term.FieldsOf(receiver)...)
	}
	return c.measureCall(x, m, receiver, nil)
}

func (c *checker) measureCall(x *ast.CallExpr, m *term.Func, receiver *term.Expr, typeArgs []ast.Expr) *term.Expr {
	args, ok := c.each(x.Args)
	syntax := x.Args
	if receiver != nil {
		args, syntax = slices.Insert(args, 0, receiver), slices.Concat([]ast.Expr{x.Fun}, syntax)
	}
	switch {
	case !ok:
		return nil
	case len(m.Results) != 1:
		return c.fail(x, "measure %s must have exactly one result", m.Name)
	case len(args) != len(m.Params):
		return c.fail(x, "wrong number of arguments: %s is declared at %s", m.Name, m.Pos)
	}
	bound := c.infer(x, m, args, typeArgs)
	if bound == nil {
		return nil
	}
	for i, p := range m.Params {
		args[i] = c.assigned(syntax[i], args[i], bound.Apply(p.Type))
	}
	if slices.Contains(args, nil) {
		return nil
	}
	return term.Call(m, bound.All(m.TypeParams), args...)
}

// infer finds the type arguments of a call of m, or reports why not and returns nil.
func (c *checker) infer(x *ast.CallExpr, m *term.Func, args []*term.Expr, written []ast.Expr) term.TypeMap {
	bound := term.TypeMap{}
	for i, arg := range written {
		t := c.asType(arg)
		if t == nil || i >= len(m.TypeParams) {
			c.fail(arg, "%s is not a type argument that %s takes", types.ExprString(arg), m.Name)
			return nil
		}
		bound[m.TypeParams[i]] = t
	}
	// Constants come last, so that they take the type of other arguments. A mismatch is reported by the caller.
	for _, constants := range []bool{false, true} {
		for i, arg := range args {
			pattern := m.Params[i].Type
			if c.untyped[arg] == constants && arg.Type != untypedNil && !bound.Unify(m.TypeParams, pattern, arg.Type) {
				bound.Unify(m.TypeParams, pattern.Underlying(), arg.Type.Underlying())
			}
		}
	}
	for _, p := range m.TypeParams {
		switch t := bound[p]; {
		case t == nil:
			c.fail(x, "the arguments do not fit %s, or do not say what its %s is; it takes %s", m.Name, p, term.TupleType(term.TypesOf(m.Params)...))
			return nil
		case !t.Satisfies(p.Constraint), t.Kind >= term.KindTuple:
			c.fail(x, "%s cannot stand for %s in %s, which needs to compare its values by content", t, p, m.Name)
			return nil
		}
	}
	return bound
}

func (c *checker) apply(x *ast.CallExpr, fn *term.Expr) *term.Expr {
	if fn == nil {
		return nil
	}
	if fn.Type.Kind != term.KindFunc {
		if fn.Op == term.OpVar && findBuiltin(fn.Var.Name) != nil {
			return c.fail(x, "%s has type %s here, and hides the built-in of that name: rename it", fn.Var.Name, fn.Type)
		}
		return c.mismatch(x.Fun, fn, "a function")
	}
	params := fn.Type.Underlying().Args
	switch {
	case len(x.Args) != len(params):
		return c.fail(x, "wrong number of arguments: %s has type %s", types.ExprString(x.Fun), fn.Type.Underlying())
	case fn.Type.Result().Kind == term.KindTuple:
		return c.fail(x, "%s has several results, and a refinement cannot take them apart: write a measure that does", types.ExprString(x.Fun))
	}
	args := []*term.Expr{fn}
	for i, arg := range x.Args {
		args = append(args, c.assigned(arg, c.expr(arg), params[i]))
	}
	return build(term.OpApply, fn.Type.Result(), args...)
}

func (c *checker) conversion(x *ast.CallExpr, t *term.Type) *term.Expr {
	if len(x.Args) != 1 {
		return c.fail(x, "a conversion to %s takes one argument", t)
	}
	e := c.expr(x.Args[0])
	if e == nil {
		return nil
	}
	if c.untyped[e] || e.Type == untypedNil {
		return c.assigned(x.Args[0], e, t)
	}
	if out := typemap.Convert(e, t); out != nil && !mayExceed(e, t) {
		return out
	}
	if e.Type.Kind == term.KindInt && t.Kind == term.KindInt {
		if size(e) > maxRepeated {
			return c.fail(x, "this expression is too large to convert: move a part into a measure")
		}
		return converted(e, t)
	}
	return c.fail(x, "a refinement cannot convert %s to %s%s", e.Type, t, limitOf(t))
}

// mayExceed reports whether e is arithmetic, which being exact need not keep to its own type, on its way to a type
// that must not wrap. In an int or int64 it stays exact, as it does in a body.
func mayExceed(e *term.Expr, t *term.Type) bool {
	arithmetic := []term.Op{term.OpNeg, term.OpAdd, term.OpSub, term.OpMul, term.OpQuo, term.OpRem, term.OpMin, term.OpMax, term.OpAbs}
	return t.Kind == term.KindInt && (t.Unsigned || t.Bits < 64) && slices.Contains(arithmetic, e.Op)
}

// converted returns the integer e as a t. As in Go, a value that t cannot hold wraps around.
func converted(e *term.Expr, t *term.Type) *term.Expr {
	least, greatest := t.Limits()
	lowest, highest := e.Type.Limits()
	if e.Op == term.OpLen {
		lowest = new(big.Int)
	}
	number := func(n *big.Int) *term.Expr { return &term.Expr{Op: term.OpInt, Type: term.Int, Int: n} }
	exact := func(op term.Op, a *term.Expr, n *big.Int) *term.Expr { return term.New(op, term.Int, a, number(n)) }
	fits := term.Truth(true)
	if lowest.Cmp(least) < 0 || mayExceed(e, t) {
		fits = term.Le(number(least), e)
	}
	// Arithmetic in int is taken not to overflow, as in a body, and so fits a uint64.
	if highest.Cmp(greatest) > 0 || mayExceed(e, t) && (t.Bits < 64 || e.Type.Unsigned) {
		fits = term.And(fits, term.Le(e, number(greatest)))
	}
	if fits.IsBool(true) {
		return term.New(term.OpConvert, t, e)
	}
	span := new(big.Int).Lsh(big.NewInt(1), uint(t.Bits))
	offset := exact(term.OpRem, exact(term.OpAdd, exact(term.OpRem, exact(term.OpSub, e, least), span), span), span)
	return term.If(fits, term.New(term.OpConvert, t, e), term.New(term.OpConvert, t, exact(term.OpAdd, offset, least)))
}

func (c *checker) assertion(x *ast.TypeAssertExpr) *term.Expr {
	e := c.such(x.X, "a sealed interface", func(t *term.Type) bool { return t.Kind == term.KindSealed })
	if e == nil {
		return nil
	}
	if x.Type != nil {
		if t := c.asType(x.Type); slices.Contains(e.Type.Cases(), t) {
			return term.New(term.OpAs, t, e)
		}
	}
	return c.fail(x, "this must name a case of %s: %s", e.Type, term.TupleType(e.Type.Cases()...))
}

func (c *checker) address(x *ast.CompositeLit) *term.Expr {
	e := c.composite(x, nil)
	if e == nil {
		return nil
	}
	if e.Type.Kind != term.KindStruct {
		return c.mismatch(x, e, "a struct")
	}
	return term.New(term.OpMake, typemap.Twin(e.Type), e.Args...)
}

// composite translates a literal, whose type is t if it names none.
func (c *checker) composite(x *ast.CompositeLit, t *term.Type) *term.Expr {
	if x.Type != nil {
		t = c.asType(x.Type)
	}
	switch {
	case t == nil:
		return c.fail(x, "this literal needs a type that is known here, with its type arguments")
	case t.Kind == term.KindSlice:
		args := []*term.Expr{term.Zero(t)}
		for _, elt := range x.Elts {
			args = append(args, c.element(elt, t.Elem()))
		}
		if len(args) == 1 {
			return args[0]
		}
		return build(term.OpAppend, t, args...)
	case t.Kind == term.KindOpaque && len(x.Elts) == 0 && !c.Types.Nilable(t):
		return term.Zero(t)
	case t.Kind != term.KindStruct:
		return c.fail(x, "a refinement has no literals of type %s%s", t, limitOf(t))
	}
	return c.structLit(x, t)
}

func (c *checker) element(x ast.Expr, t *term.Type) *term.Expr {
	if lit, ok := x.(*ast.CompositeLit); ok && lit.Type == nil {
		return c.composite(lit, t)
	}
	return c.assigned(x, c.expr(x), t)
}

func (c *checker) structLit(x *ast.CompositeLit, t *term.Type) *term.Expr {
	fields := t.Fields()
	args := make([]*term.Expr, len(fields))
	given := make([]bool, len(fields))
	for i, elt := range x.Elts {
		if pair, keyed := elt.(*ast.KeyValueExpr); keyed {
			i, elt = slices.IndexFunc(fields, func(f *term.Var) bool { return f.Name == types.ExprString(pair.Key) }), pair.Value
			if i < 0 || given[i] {
				return c.fail(pair, "%s is not a field of %s, or is given twice", types.ExprString(pair.Key), t)
			}
		} else if len(x.Elts) != len(fields) || given[i] {
			return c.fail(x, "a literal of %s must give its %d fields in order, or name those that it gives", t, len(fields))
		}
		args[i], given[i] = c.element(elt, fields[i].Type), true
	}
	for i, f := range fields {
		switch {
		case given[i]:
		case typemap.HasZero(f.Type):
			args[i] = term.Zero(f.Type)
		default:
			return c.fail(x, "this literal must give %s, which cannot be nil", f.Name)
		}
	}
	return build(term.OpMake, t, args...)
}
