package loops

import (
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// Inline gives the statements of fn, whose whole body is a call of helper, with the loop of
// helper in place of that call. It gives nil if helper does not become a loop.
func Inline(fn, helper *term.Func, style flow.Style) []flow.Stmt {
	site := fn.Body
	// A function literal might mention a parameter that the loop changes.
	if flow.Uses(site, term.OpLambda) || helper.Size == nil {
		return nil
	}
	merged, kept := specialize(fn, helper)
	r, loop := asLoop(merged, style)
	if loop == nil || merged.Body.Has(func(e *term.Expr) bool { return e.Func == helper }) {
		return nil
	}
	sizedByOwned := slices.ContainsFunc(helper.Params, func(p *term.Var) bool { return p.Owned && helper.Size.Mentions(p) })
	var locals, reserved []flow.Stmt
	for i, v := range merged.Params {
		switch arg := site.Args[kept[i]]; {
		case arg.Var == v:
		case !flow.Reads(loop, v):
			return nil
		case helper.Params[kept[i]].Owned && arg.Op == term.OpZero && !sizedByOwned:
			reserved = append(reserved, flow.Let(v, r.reserveFor(i)))
		default:
			locals = append(locals, style.Define([]*term.Var{v}, arg)...)
		}
	}
	return slices.Concat(locals, reserved, loop)
}

// specialize restates helper for the call that is the body of fn, and lists the indices of the parameters
// that it keeps. A literal takes the place of one that never changes. A parameter of fn serves
// as the helper's the first time that it is passed, and a local serves otherwise.
func specialize(fn, helper *term.Func) (merged *term.Func, kept []int) {
	site := fn.Body
	merged = &term.Func{Name: fn.Name, Results: fn.Results, Bound: helper.Bound, Uses: fn.Uses}
	values := slices.Clone(site.Args)
	for i, arg := range site.Args {
		p, v := helper.Params[i], arg.Var
		if flow.IsLiteral(arg) && !helper.Body.Has(func(e *term.Expr) bool { return e.Func == helper && e.Args[i].Var != p }) {
			continue
		}
		if arg.Op != term.OpVar || slices.Contains(merged.Params, v) {
			v = &term.Var{Name: localNames(p, arg, site.Type), Type: arg.Type}
		}
		merged.Params, kept, values[i] = append(merged.Params, v), append(kept, i), term.Ref(v)
	}
	at := helper.At(site.TypeArgs, values, nil)
	merged.Requires, merged.Size = at.Clauses(helper.Requires), at.Apply(helper.Size)
	merged.Body = at.Apply(helper.Body).Rewrite(func(e *term.Expr) *term.Expr {
		if e.Func != helper || !slices.Equal(e.TypeArgs, site.TypeArgs) {
			return e
		}
		self := term.Call(merged, nil)
		for _, i := range kept {
			self.Args = append(self.Args, e.Args[i])
		}
		return self
	})
	return merged, kept
}

// localNames suggests names for the local that stands for param, and starts as arg.
func localNames(param *term.Var, arg *term.Expr, result *term.Type) string {
	switch {
	case arg.Type == result && flow.IsLiteral(arg):
		return strings.TrimSpace("result " + param.Name)
	case arg.Op == term.OpField:
		return strings.TrimSpace(flow.Noun(arg) + " " + param.Name)
	}
	return param.Name
}

// reserveFor gives the empty slice that parameter i, which is appended to, starts as.
func (r *recursion) reserveFor(i int) *term.Expr {
	v, extra := r.fn.Params[i], 0
	calls, exits := split(r.tree)
	for _, exit := range exits {
		if elements := backwards(exit, term.Ref(v)); elements != nil {
			extra = max(extra, listed(elements))
		}
	}
	return r.reserve(v.Type, every(calls, func(c *term.Expr) bool { return c.Args[i].Var != v }), extra)
}
