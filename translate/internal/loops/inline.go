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
	// A parameter of fn serves as the helper's the first time that it is passed; a local serves otherwise.
	merged := &term.Func{Name: fn.Name, Results: fn.Results, Bound: helper.Bound, Uses: fn.Uses}
	for i, arg := range site.Args {
		v := arg.Var
		if arg.Op != term.OpVar || slices.Contains(merged.Params, v) {
			v = &term.Var{Name: localNames(helper.Params[i], arg, site.Type), Type: arg.Type}
		}
		merged.Params = append(merged.Params, v)
	}
	at := helper.At(site.TypeArgs, term.Refs(merged.Params), nil)
	merged.Requires, merged.Size = at.Clauses(helper.Requires), at.Apply(helper.Size)
	merged.Body = at.Apply(helper.Body).Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op == term.OpCall && e.Func == helper && slices.Equal(e.TypeArgs, site.TypeArgs) {
			return term.Call(merged, nil, e.Args...)
		}
		return e
	})
	r, loop := asLoop(merged, style)
	if loop == nil || merged.Body.Has(func(e *term.Expr) bool { return e.Func == helper }) {
		return nil
	}
	sizedByOwned := slices.ContainsFunc(helper.Params, func(p *term.Var) bool { return p.Owned && helper.Size.Mentions(p) })
	var locals, reserved []flow.Stmt
	for i, v := range merged.Params {
		switch arg := site.Args[i]; {
		case arg.Var == v:
		case !flow.Reads(loop, v):
			return nil
		case helper.Params[i].Owned && arg.Op == term.OpZero && !sizedByOwned:
			reserved = append(reserved, flow.Let(v, r.reserve(v.Type, r.alwaysChanges(i), 0)))
		default:
			locals = append(locals, style.Define([]*term.Var{v}, arg)...)
		}
	}
	return slices.Concat(locals, reserved, loop)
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

// alwaysChanges reports whether no call passes parameter i on as it is.
func (r *recursion) alwaysChanges(i int) bool {
	calls, _ := split(r.tree)
	return every(calls, func(c *term.Expr) bool { return c.Args[i].Var != r.fn.Params[i] })
}
