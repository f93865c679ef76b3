package body

// This file translates calls, and functions used as values.

import (
	"go/ast"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

func (t *translator) call(x *ast.CallExpr, typ *term.Type, s scope) *term.Expr {
	if t.info.Types[x.Fun].IsType() {
		return t.conversion(x, typ, s)
	}
	if name := t.usage.builtin(x); name != "" {
		return t.builtin(x, name, typ, s)
	}
	sig, ok := t.underlying(x.Fun).(*types.Signature)
	if !ok {
		return t.unknown(x, typ, "a call of %s", types.ExprString(x.Fun))
	}
	fn, named := t.object(x.Fun).(*types.Func)
	switch {
	case named && t.usage.standardName(fn) != "":
		return t.standardCall(x, fn, typ, s)
	case named:
		return t.callee(x.Fun, fn, typ, s, func(call invoker) *term.Expr { return t.arguments(x, sig, s, call) })
	}
	value := t.expr(x.Fun, s)
	if value.Op == term.OpUnknown {
		return value
	}
	if value.Type.Kind != term.KindFunc {
		return t.unknown(x, typ, "a call of %s, which is variadic or has no result", types.ExprString(x.Fun))
	}
	return t.arguments(x, sig, s, func(args []*term.Expr) *term.Expr {
		return term.New(term.OpApply, value.Type.Result(), slices.Insert(args, 0, value)...)
	})
}

// invoker calls some function with these arguments, which leave out its receiver.
type invoker func(args []*term.Expr) *term.Expr

// arguments evaluates those of x, one for each parameter of sig, and passes them to call.
func (t *translator) arguments(x *ast.CallExpr, sig *types.Signature, s scope, call invoker) *term.Expr {
	var params []*term.Type
	for p := range sig.Params().Variables() {
		params = append(params, t.Types.Of(p.Type()))
	}
	packs, last := sig.Variadic() && !x.Ellipsis.IsValid(), len(params)-1
	finish := func(n int, value func(i int, to *term.Type) *term.Expr) *term.Expr {
		args := make([]*term.Expr, n)
		for i := range args {
			if packs && i >= last {
				args[i] = value(i, params[last].Elem())
			} else {
				args[i] = value(i, params[i])
			}
		}
		if packs {
			packed := term.Zero(params[last])
			if n > last {
				packed = term.New(term.OpAppend, packed.Type, slices.Concat([]*term.Expr{packed}, args[last:])...)
			}
			args = append(args[:last], packed)
		}
		return call(args)
	}
	if len(x.Args) == 1 && t.typeOf(x.Args[0]).Kind == term.KindTuple {
		return spread(t.expr(x.Args[0], s), func(values []*term.Expr) *term.Expr {
			return finish(len(values), func(i int, to *term.Type) *term.Expr { return t.coerce(x, values[i], to) })
		})
	}
	return finish(len(x.Args), func(i int, to *term.Type) *term.Expr { return t.valueOf(x.Args[i], to, s) })
}

// callee passes to use a way to call fn, which x names. Whatever use returns has type typ.
func (t *translator) callee(x ast.Expr, fn *types.Func, typ *term.Type, s scope, use func(invoker) *term.Expr) *term.Expr {
	result := t.Types.Of(t.underlying(x).(*types.Signature).Results())
	if fn.Signature().Recv() == nil {
		typeArgs := t.Types.TypeArgs(fn.Origin().Signature(), t.info.Instances[t.name(x)].TypeArgs)
		return use(func(args []*term.Expr) *term.Expr { return t.invoke(x, fn, typeArgs, args, result) })
	}
	selector, _ := ast.Unparen(x).(*ast.SelectorExpr)
	sel := t.info.Selections[selector]
	if sel == nil || sel.Kind() != types.MethodVal {
		return t.unknown(x, typ, "the method expression %s", types.ExprString(x))
	}
	operand := t.expr
	if takesPointer(fn) && t.typeOf(selector.X).Kind != term.KindPointer {
		operand = t.exposed
	}
	receiver := t.receiver(selector.X, operand(selector.X, s), sel.Index(), fn, t.isSteady(selector.X))
	if receiver.Op == term.OpUnknown {
		return t.coerce(x, receiver, typ)
	}
	method := func(receiver *term.Expr) invoker {
		return func(args []*term.Expr) *term.Expr { return t.invokeMethod(x, fn, receiver, args, result) }
	}
	if typ == result {
		return use(method(receiver))
	}
	// A method value evaluates its receiver at once.
	return share(receiver, func(receiver *term.Expr) *term.Expr { return use(method(receiver)) })
}

// receiver follows the embedded fields in path from e, and takes or follows a pointer as method needs.
// steady says whether a copy may stand for e where its address is taken.
func (t *translator) receiver(at ast.Expr, e *term.Expr, path []int, method *types.Func, steady bool) *term.Expr {
	for _, i := range path[:len(path)-1] {
		e = t.follow(at, e, []int{i}, e.Type)
	}
	declared := method.Signature().Recv().Type()
	switch indirect := e.Type.Kind == term.KindPointer; {
	case e.Op == term.OpUnknown, types.IsInterface(declared), takesPointer(method) == indirect:
		return e
	case indirect:
		return t.deref(at, e, e.Type)
	case steady && e.Type.Kind == term.KindStruct:
		return pointerTo(e)
	case e.Type == t.Types.Of(declared):
		return e
	}
	return t.unknown(at, e.Type, "the address of %s", types.ExprString(at))
}

func takesPointer(method *types.Func) bool {
	_, ok := types.Unalias(method.Signature().Recv().Type()).(*types.Pointer)
	return ok
}

func (t *translator) invokeMethod(at ast.Expr, method *types.Func, receiver *term.Expr, args []*term.Expr, result *term.Type) *term.Expr {
	if !types.IsInterface(method.Signature().Recv().Type()) {
		var typeArgs []*term.Type
		if method.Origin().Signature().RecvTypeParams().Len() > 0 {
			typeArgs = receiver.Type.Args
		}
		return t.invoke(at, method, typeArgs, slices.Concat([]*term.Expr{receiver}, args), result)
	}
	if receiver.Type.Kind != term.KindSealed {
		return t.unknown(at, result, "a call of %s on %s, which is not a sealed interface", method.Name(), receiver.Type)
	}
	return shareAll(slices.Insert(args, 0, receiver), func(shared []*term.Expr) *term.Expr {
		var chain *term.Expr
		for _, c := range slices.Backward(receiver.Type.Cases()) {
			call := t.unknown(at, result, "a call of %s that %s passes on to an interface", method.Name(), c)
			obj, path, _ := types.LookupFieldOrMethod(t.Types.Go(c, nil), false, method.Pkg(), method.Name())
			if own, ok := obj.(*types.Func); ok && !types.IsInterface(own.Signature().Recv().Type()) {
				call = t.invokeMethod(at, own, t.receiver(at, term.New(term.OpAs, c, shared[0]), path, own, false), shared[1:], result)
			}
			if chain != nil {
				call = term.If(term.Is(shared[0], c), call, chain)
			}
			chain = call
		}
		return chain
	})
}

func (t *translator) invoke(at ast.Expr, fn *types.Func, typeArgs []*term.Type, args []*term.Expr, result *term.Type) *term.Expr {
	callee := t.Func(fn.Origin())
	if callee == nil || len(callee.TypeParams) != len(typeArgs) || len(callee.Params) != len(args) {
		return t.unknown(at, result, "a call of %s", types.ExprString(at))
	}
	for i, p := range callee.TypeParams {
		// Go lets a pointer be comparable, by address; the callee's contract speaks of content.
		if !typeArgs[i].Satisfies(p.Constraint) {
			return t.unknown(at, result, "a call of %s that compares values of type %s", callee.Name, typeArgs[i])
		}
	}
	bound := term.Bind(callee.TypeParams, typeArgs)
	for i, p := range callee.Params {
		args[i] = t.coerce(at, args[i], bound.Apply(p.Type))
	}
	call := term.Call(callee, typeArgs, args...)
	if call.Type == result || result.Kind != term.KindTuple {
		return t.coerce(at, call, result)
	}
	return spread(call, func(values []*term.Expr) *term.Expr {
		for i, v := range values {
			values[i] = t.coerce(at, v, result.Args[i])
		}
		return term.Tuple(values...)
	})
}

// funcValue translates a function or a method value as a literal that calls it.
func (t *translator) funcValue(x ast.Expr, fn *types.Func, typ *term.Type, s scope) *term.Expr {
	if typ.Kind != term.KindFunc {
		return t.unknown(x, typ, "%s as a value", types.ExprString(x))
	}
	if name := t.usage.standardName(fn); name != "" {
		return t.standardValue(x, name, typ)
	}
	return t.callee(x, fn, typ, s, func(call invoker) *term.Expr {
		params := make([]*term.Var, len(typ.Underlying().Args))
		for i, p := range typ.Underlying().Args {
			params[i] = &term.Var{Type: p}
		}
		return term.Lambda(params, call(term.Refs(params)))
	})
}

func (t *translator) conversion(x *ast.CallExpr, to *term.Type, s scope) *term.Expr {
	if from := t.typeOf(x.Args[0]); from != to && from.Kind == term.KindInt && to.Kind == term.KindInt {
		return term.New(term.OpConvert, to, t.expr(x.Args[0], s))
	}
	return t.valueOf(x.Args[0], to, s)
}

func (t *translator) builtin(x *ast.CallExpr, name string, typ *term.Type, s scope) *term.Expr {
	if len(x.Args) == 0 || t.typeOf(x.Args[0]).Kind == term.KindTuple {
		return t.unknown(x, typ, "this call of %s", name)
	}
	switch kind := t.typeOf(x.Args[0]).Kind; {
	case name == "len" && kind == term.KindSlice:
		return term.Len(t.expr(x.Args[0], s))
	case name == "len" && (kind == term.KindString || isMap(t.underlying(x.Args[0]))):
		return extern("op len", typ, t.expr(x.Args[0], s))
	case name == "append" && typ.Kind == term.KindSlice:
		return t.appendCall(x, typ, s)
	case name == "make" && kind == term.KindSlice:
		return t.makeCall(x, typ, s)
	case name == "new" && t.info.Types[x.Args[0]].IsType() && typ.Kind == term.KindPointer:
		return t.structLit(&ast.CompositeLit{Lbrace: x.Pos()}, typ, s)
	case name == "new" && typ.Kind == term.KindPointer:
		return pointerTo(t.expr(x.Args[0], s))
	case (name == "min" || name == "max") && typ.IsOrdered():
		e := t.valueOf(x.Args[0], typ, s)
		for _, arg := range x.Args[1:] {
			e = term.Binary(map[string]term.Op{"min": term.OpMin, "max": term.OpMax}[name], e, t.valueOf(arg, typ, s))
		}
		return e
	}
	return t.unknown(x, typ, "%s of %s", name, t.typeOf(x.Args[0]))
}

func (t *translator) makeCall(x *ast.CallExpr, typ *term.Type, s scope) *term.Expr {
	length := t.index(x.Args[1], s)
	switch {
	case !length.IsInt(0) && !typemap.HasZero(typ.Elem()):
		return t.unknown(x, typ, "a slice of zero values of %s, which are or hold nil", typ.Elem())
	case len(x.Args) > 2:
		return term.New(term.OpMakeSlice, typ, length, t.index(x.Args[2], s))
	case length.Op == term.OpLen:
		return sharePath(length.Args[0], func(of *term.Expr) *term.Expr { return term.New(term.OpMakeSlice, typ, term.Len(of), term.Len(of)) })
	}
	return share(length, func(n *term.Expr) *term.Expr { return term.New(term.OpMakeSlice, typ, n, n) })
}
