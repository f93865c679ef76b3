package term

import (
	"go/token"
	"maps"
	"slices"
)

// Clause is one requires, ensures or invariant directive.
type Clause struct {
	Expr *Expr
	Text string // as the user wrote it
	Pos  token.Position
}

// Func is a stub, a helper, a measure, or a plain function that a body calls.
// A plain function has a Body and neither a Bound nor Measure set.
type Func struct {
	Name       string
	Pkg        string // import path
	Pos        token.Position
	Method     bool    // Params[0] is the receiver
	Variadic   bool    // the last parameter is written with ...
	TypeParams []*Type // a method's are its receiver's
	Params     []*Var
	Results    []*Var // a lone unnamed result is called "result"

	Requires []Clause
	Ensures  []Clause
	Size     *Expr  // the size function: set, if only to its default, whenever Bound is
	Bound    *Bound // nil for a plain function, and for a measure that code may not call

	Body *Expr // nil for a stub
	// Calls lists every function with directives that the Go body may reach,
	// directly or through plain functions and parts that have no translation.
	Calls []*Func

	Measure      bool
	Trusted      bool
	Nonrecursive bool
	Uses         *Uses  // set for a stub, and kept once it has a body
	Purpose      string // set for an invented helper: completes the sentence "<Name> ..."

	// Invalid says why the function cannot be used: its directives, or those of a
	// type or measure that it needs, are wrong. Only Name, Pkg and Pos are then sure to be set.
	Invalid error
}

// Uses is what the body of a stub may call.
type Uses struct {
	Funcs         []*Func // helpers and other stubs, in source order; none is Invalid
	Listed        bool    // whether a uses directive chose them
	Unseen        bool    // the stub is of another package, and may call functions that Funcs lacks
	Mul, Quo, Rem bool    // whether these may stand between two non-constants
}

// FullName is Name, or Type.Name for a method.
func (f *Func) FullName() string {
	if f.Method && len(f.Params) > 0 && f.Params[0].Type.Decl != nil {
		return f.Params[0].Type.Decl.Name + "." + f.Name
	}
	return f.Name
}

// ResultType is the type of a call: a tuple if there are several results.
func (f *Func) ResultType() *Type { return TupleType(TypesOf(f.Results)...) }

// At returns the substitution that states f's contract or body about one call.
// results may be nil where Ensures is not wanted.
func (f *Func) At(typeArgs []*Type, args, results []*Expr) Subst {
	s := Subst{Types: Bind(f.TypeParams, typeArgs), Vars: BindVars(f.Params, args)}
	if results != nil {
		maps.Copy(s.Vars, BindVars(f.Results, results))
	}
	return s
}

// WithBody returns a copy of the stub f that has body. Calls of f in body become calls of the copy.
func (f *Func) WithBody(body *Expr) *Func {
	out := *f
	out.Calls = nil
	out.Body = body.Rewrite(func(e *Expr) *Expr {
		if e.Op != OpCall {
			return e
		}
		if e.Func == f {
			e = e.With(e.Args...)
			e.Func = &out
		}
		if !slices.Contains(out.Calls, e.Func) {
			out.Calls = append(out.Calls, e.Func)
		}
		return e
	})
	return &out
}

// Conjuncts splits clauses at their outer &&s.
func Conjuncts(clauses []Clause) []*Expr {
	var out []*Expr
	for _, c := range clauses {
		out = append(out, c.Expr.Conjuncts()...)
	}
	return out
}
