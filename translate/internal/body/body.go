// Package body translates the bodies of Go functions to terms.
//
// Proofs trust it, so a term means exactly what the Go means, up to the first
// OpUnknown that evaluation reaches. Whatever has no translation becomes one at
// the place where it would run, and nothing that may panic or cost is dropped.
package body

import (
	"fmt"
	"go/ast"
	"go/types"
	"maps"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

// Context is what a body is read in.
type Context struct {
	Types *typemap.Table
	// Func returns the translation of fn, or nil if its source was not loaded.
	Func func(fn *types.Func) *term.Func
	// Sentinel reports whether the package variable v is an error that is never nil.
	Sentinel func(v *types.Var) bool
	Makers   *Makers
	Package  *source.Package
}

// Translate returns the body of decl, whose parameters and results are those of fn.
func Translate(ctx Context, decl *source.Func, fn *term.Func) *term.Expr {
	t := &translator{Context: ctx, info: ctx.Package.Info, fn: fn, decl: decl, elements: map[*ast.IndexExpr]*term.Var{}}
	if decl.Decl.Body == nil {
		return t.unknown(decl.Decl.Name, fn.ResultType(), "a function with no Go body")
	}
	sig := ctx.Package.Object(decl).Signature()
	t.usage = analyze(ctx.Package, decl, ctx.Makers.makes)
	whole := func() *term.Expr { return finished(t.function(sig, fn.Params, decl.Decl.Body, scope{}), fn.Pos) }

	// What follows a branch is repeated in each arm, which is the easiest to prove
	// things about, until that makes the body several times its size.
	t.fuel = 4*t.usage.statements + 16
	if body := whole(); t.fuel >= 0 {
		return body
	}
	t.joins, t.fuel = true, 64*t.usage.statements // only a fallthrough still repeats what follows
	return whole()
}

// translator holds what is fixed for one declaration.
type translator struct {
	Context
	info     *types.Info
	fn       *term.Func
	decl     *source.Func
	usage    *usage
	elements map[*ast.IndexExpr]*term.Var // the xs[i] and xs[j] in the literals of sorts
	joins    bool                         // whether branches join again
	fuel     int                          // the statements that may yet be translated
}

// scope is what is known at one point of a body. It is never changed in place.
type scope struct {
	// values gives each variable a term that is free to repeat or to drop.
	values  map[*types.Var]*term.Expr
	sig     *types.Signature // of the innermost function
	result  *term.Type
	targets *target
}

func (s scope) with(v *types.Var, value *term.Expr) scope {
	values := make(map[*types.Var]*term.Expr, len(s.values)+1)
	maps.Copy(values, s.values)
	values[v] = value
	s.values = values
	return s
}

// next is the rest of a function, from some point on.
type next func(scope) *term.Expr

func (t *translator) function(sig *types.Signature, params []*term.Var, body *ast.BlockStmt, outer scope) *term.Expr {
	s := scope{values: outer.values, sig: sig, result: t.Types.Of(sig.Results())}
	for i, p := range typemap.Params(sig) {
		s = s.with(p, term.Ref(params[i]))
	}
	for r := range sig.Results().Variables() {
		s = s.with(r, term.Zero(t.Types.Of(r.Type())))
	}
	return t.block(body.List, s, func(s scope) *term.Expr {
		if sig.Results().Len() > 0 {
			return t.fail(body, s.result, "ends without a return")
		}
		return t.at(body, term.Tuple())
	})
}

// at gives the position of n to the parts of e that have none.
func (t *translator) at(n ast.Node, e *term.Expr) *term.Expr {
	pos := t.Package.Program.Fset.Position(n.Pos())
	e.Walk(func(part *term.Expr) bool {
		fresh := !part.Pos.IsValid()
		if fresh {
			part.Pos = pos
		}
		return fresh
	})
	return e
}

func (t *translator) unknown(n ast.Node, typ *term.Type, format string, args ...any) *term.Expr {
	return t.at(n, &term.Expr{Op: term.OpUnknown, Type: typ, Text: fmt.Sprintf(format, args...)})
}

func (t *translator) fail(n ast.Node, typ *term.Type, text string) *term.Expr {
	return t.at(n, &term.Expr{Op: term.OpFail, Type: typ, Text: text})
}

// typeOf is the type of x; one that the type checker could not make out is opaque.
func (t *translator) typeOf(x ast.Expr) *term.Type {
	if typ := t.info.TypeOf(x); typ != nil {
		return t.Types.Of(typ)
	}
	return t.Types.Of(types.Typ[types.Invalid])
}

func (t *translator) newVar(v *types.Var) *term.Var {
	return &term.Var{Name: v.Name(), Type: t.Types.Of(v.Type())}
}

// share lets use mention value several times, or not at all, while it is evaluated just once.
func share(value *term.Expr, use func(*term.Expr) *term.Expr) *term.Expr {
	return shareAs("", value, use)
}

// shareAs is share with a name for messages.
func shareAs(name string, value *term.Expr, use func(*term.Expr) *term.Expr) *term.Expr {
	if isAtom(value) {
		return use(value)
	}
	v := &term.Var{Name: name, Type: value.Type}
	return term.Let([]*term.Var{v}, value, use(term.Ref(v)))
}

// shareAll is share for several values, in order.
func shareAll(values []*term.Expr, use func([]*term.Expr) *term.Expr) *term.Expr {
	if len(values) == 0 {
		return use(nil)
	}
	return share(values[0], func(first *term.Expr) *term.Expr {
		return shareAll(values[1:], func(rest []*term.Expr) *term.Expr { return use(append([]*term.Expr{first}, rest...)) })
	})
}

// sharePath is share for a use that always evaluates value, so that a path of fields may simply repeat.
func sharePath(value *term.Expr, use func(*term.Expr) *term.Expr) *term.Expr {
	root := value
	for root.Op == term.OpField {
		root = root.Args[0]
	}
	if isAtom(root) {
		return use(value)
	}
	return share(value, use)
}

func isAtom(e *term.Expr) bool {
	switch e.Op {
	case term.OpVar, term.OpInt, term.OpBool, term.OpString, term.OpZero:
		return true
	}
	return false
}

// spread lets use mention each of the several results of value.
func spread(value *term.Expr, use func([]*term.Expr) *term.Expr) *term.Expr {
	vars := make([]*term.Var, len(value.Type.Args))
	for i, item := range value.Type.Args {
		vars[i] = &term.Var{Type: item}
	}
	return term.Let(vars, value, use(term.Refs(vars)))
}
