package gocode

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
)

func (p *printer) call(e *term.Expr) *jen.Statement {
	fn, args, typeArgs, object := e.Func, e.Args, typeArguments(e), p.object(e.Func)
	if fn.Method {
		args, typeArgs = args[1:], nil
	}
	var codes []jen.Code
	switch {
	case p.hidesTypeParams(fn):
		codes, typeArgs = p.typedArguments(args), nil // Go must infer them
	case len(fn.TypeParams) == 0:
		codes = p.enclosed(p.assignable(args...)...)
	default:
		codes = p.enclosed(args...)
	}
	if fn.Variadic {
		codes[len(codes)-1] = jen.Add(codes[len(codes)-1]).Op("...")
	}
	var callee *jen.Statement
	switch {
	case fn.Method:
		p.checkAccess(fn.Pkg, fn.Name)
		callee = p.subject(e.Args[0]).Dot(fn.Name)
	case object != nil:
		callee = p.member(object.Pkg(), fn.Name)
	default:
		callee = p.global(cmp.Or(p.Renamed[fn], fn.Name))
	}
	return callee.Types(p.typeList(typeArgs)...).Call(codes...)
}

// hidesTypeParams reports whether fn has a type parameter in Go that terms lack: the S of S ~[]E.
func (p *printer) hidesTypeParams(fn *term.Func) bool {
	object := p.object(fn)
	return object != nil && object.Signature().TypeParams().Len() > len(fn.TypeParams)
}

// typeArguments gives as many of a call's type arguments as Go cannot infer.
func typeArguments(call *term.Expr) []*term.Type {
	fn := call.Func
	inferred := term.TypeMap{}
	for i, arg := range call.Args {
		declared := fn.Params[i].Type
		switch {
		case arg.Op == term.OpWrap && slices.ContainsFunc(fn.TypeParams, func(t *term.Type) bool { return t == declared }):
			return call.TypeArgs // Go would infer the case for the interface
		case standsAlone(arg):
			for _, t := range fn.TypeParams {
				if (term.TypeMap{t: term.Int}).Apply(declared) != declared {
					inferred[t] = t
				}
			}
		}
	}
	n := len(call.TypeArgs)
	for n > 0 && inferred[fn.TypeParams[n-1]] != nil {
		n--
	}
	return call.TypeArgs[:n]
}

// extern spells the call of a function of the standard library ("slices.Backward"), or of one that is declared along with the code.
func (p *printer) extern(e *term.Expr) *jen.Statement {
	args := p.typedArguments(e.Args)
	if pkg, name, ok := strings.Cut(e.Text, "."); ok {
		return p.Standard(pkg, name).Call(args...)
	}
	return p.global(e.Text).Types(p.typeList(e.TypeArgs)...).Call(args...)
}

func (p *printer) typedArguments(args []*term.Expr) []jen.Code {
	codes := make([]jen.Code, len(args))
	for i, arg := range args {
		codes[i] = p.typed(arg)
	}
	return codes
}
