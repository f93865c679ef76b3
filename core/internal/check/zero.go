package check

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// zero notes what makes the zero value of t, which e needs, a proper value of t.
// That of a type parameter is the callers' concern: see zeroed.
func (w *walker) zero(e *term.Expr, t *term.Type, p path) (path, *Failure) {
	switch t.Kind {
	case term.KindSealed, term.KindFunc:
		return w.require(p, Safety, e, term.Truth(false), says(e, "%s is never reached: it needs a nil %s, and values of that type are never nil", e, t)), nil
	case term.KindParam:
		if isGenerated(w.fn) && slices.Contains(w.fn.TypeParams, t) && !slices.Contains(settled((*zeroing).allowance, w.fn), t) {
			return p, failf(Safety, e.Pos, e, "%s needs the zero value of %s, which a generated function may use only if it returns a %[2]s", e, t)
		}
	case term.KindOpaque:
		for _, part := range zeroParts(t) {
			var failure *Failure
			if p, failure = w.zero(e, part, p); failure != nil {
				return p, failure
			}
		}
	case term.KindStruct:
		fields := make([]*term.Expr, len(t.Fields()))
		for i, field := range t.Fields() {
			var failure *Failure
			if p, failure = w.zero(e, field.Type, p); failure != nil {
				return p, failure
			}
			fields[i] = term.Zero(field.Type)
		}
		for _, clause := range t.Invariants(fields) {
			p = w.require(p, Safety, e, clause.Expr, says(e, "the zero %s, which %s needs, meets invariant %s", t, e, clause.Text))
		}
	}
	return p, nil
}

// zeroing is a search for the type parameters whose zero value each function may use.
type zeroing struct {
	params map[*term.Func][]*term.Type
	seen   map[*term.Func]bool // in this pass
	grew   bool
}

// settled asks about f until nothing is added, as recursion may pass one type parameter for another.
func settled(ask func(*zeroing, *term.Func) []*term.Type, f *term.Func) []*term.Type {
	z := &zeroing{params: map[*term.Func][]*term.Type{}}
	for {
		z.seen, z.grew = map[*term.Func]bool{}, false
		if params := ask(z, f); !z.grew {
			return params
		}
	}
}

// zeroed lists the type parameters of f whose zero value it may use. The body of
// a stub is not known yet, so it is held to its allowance.
func (z *zeroing) zeroed(f *term.Func) []*term.Type {
	if z.seen[f] || len(f.TypeParams) == 0 || f.Trusted && !f.Measure {
		return z.params[f]
	}
	z.seen[f] = true
	add := func(types ...*term.Type) {
		for _, t := range types {
			count := len(z.params[f])
			z.params[f] = appendBare(z.params[f], t)
			z.grew = z.grew || len(z.params[f]) > count
		}
	}
	if f.Body == nil {
		add(z.allowance(f)...)
		return z.params[f]
	}
	f.Body.Walk(func(e *term.Expr) bool {
		switch {
		case e.Op == term.OpZero:
			add(e.Type)
		case e.Op == term.OpMakeSlice && !e.Args[0].IsInt(0):
			add(e.Type.Elem())
		case e.Op == term.OpCall && e.Func.Invalid == nil:
			add(term.Bind(e.Func.TypeParams, e.TypeArgs).All(z.zeroed(e.Func))...)
		}
		return true
	})
	return z.params[f]
}

// allowance lists the type parameters whose zero value the body of the stub f may use: all if
// it calls a user's function that uses one, and otherwise those in the results that it must make up.
// A function that is only on offer allows nothing, as it may be removed without outdating the body.
func (z *zeroing) allowance(f *term.Func) []*term.Type {
	if f.Uses != nil && f.Uses.Unseen || slices.ContainsFunc(helpersOf(f), func(g *term.Func) bool { return len(z.zeroed(g)) > 0 }) {
		return f.TypeParams
	}
	var params []*term.Type
	for _, result := range f.Results {
		isElement := func(e *term.Expr) bool {
			return e.Op == term.OpContains && e.Args[1].Var == result && e.Args[0].Op == term.OpVar
		}
		if !slices.ContainsFunc(term.Conjuncts(f.Ensures), isElement) {
			params = appendBare(params, result.Type)
		}
	}
	return params
}

// helpersOf lists the user's functions that the generated function f calls, through invented helpers too.
// Where there is no body yet, it lists those on offer.
func helpersOf(f *term.Func) (helpers []*term.Func) {
	if f.Body == nil {
		if f.Uses == nil {
			return nil
		}
		return f.Uses.Funcs
	}
	for _, g := range f.Calls {
		switch {
		case g == f:
		case g.Purpose != "":
			helpers = append(helpers, helpersOf(g)...)
		default:
			helpers = append(helpers, g)
		}
	}
	return helpers
}

// appendBare adds the type parameters whose zero value is a part of the zero value of t.
func appendBare(params []*term.Type, t *term.Type) []*term.Type {
	if t.Kind == term.KindParam && !slices.Contains(params, t) {
		return append(params, t)
	}
	for _, part := range zeroParts(t) {
		params = appendBare(params, part)
	}
	return params
}

// zeroParts lists the types whose zero values make up that of t.
func zeroParts(t *term.Type) []*term.Type {
	switch {
	case t.Kind == term.KindStruct:
		return term.TypesOf(t.Fields())
	case t.Kind == term.KindOpaque && t.Decl != nil && t.Decl.HoldsArgs:
		return t.Args
	}
	return nil
}
