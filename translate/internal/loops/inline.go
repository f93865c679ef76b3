package loops

import (
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// Site is a body that only calls an invented helper, and then picks among its results or puts them in a struct.
type Site struct {
	Call *term.Expr
	vars []*term.Var // the results of Call
	rest *term.Expr  // the value of the body, over vars; nil if it is that of Call
}

// SiteOf gives nil if body is not a Site.
func SiteOf(body *term.Expr) *Site {
	invented := func(e *term.Expr) bool { return e.Op == term.OpCall && e.Func.Purpose != "" }
	switch {
	case invented(body):
		return &Site{Call: body}
	case body.Op == term.OpLet && invented(body.Args[0]) && isPlain(body.Args[1]):
		return &Site{body.Args[0], body.Vars, body.Args[1]}
	case body.Op == term.OpMake && slices.ContainsFunc(body.Args, invented):
		args, i := slices.Clone(body.Args), slices.IndexFunc(body.Args, invented)
		v := &term.Var{Type: args[i].Type}
		args[i] = term.Ref(v)
		return SiteOf(term.Let([]*term.Var{v}, body.Args[i], body.With(args...)))
	}
	return nil
}

// isPlain reports whether e is cheap, or a literal of cheap fields.
func isPlain(e *term.Expr) bool {
	return flow.Cheap(e) || e.Op == term.OpMake && every(e.Args, flow.Cheap)
}

// Inline gives the statements of fn, whose body is site, with the loop of the helper
// in place of the call. It gives nil if the helper does not become a loop.
func Inline(fn *term.Func, site *Site, style flow.Style) []flow.Stmt {
	helper := site.Call.Func
	// A function literal might mention a parameter that the loop changes.
	if flow.Uses(site.Call, term.OpLambda) || helper.Size == nil {
		return nil
	}
	merged, kept := specialize(fn, site)
	r, loop := asLoop(merged, style)
	if loop == nil || merged.Body.Has(func(e *term.Expr) bool { return e.Func == helper }) {
		return nil
	}
	// Room is reserved by the lengths of parameters, so those need their names.
	reserves := slices.ContainsFunc(helper.Params, func(p *term.Var) bool { return p.Owned })
	sizedByOwned := slices.ContainsFunc(helper.Params, func(p *term.Var) bool { return p.Owned && helper.Size.Mentions(p) })
	var locals, reserved []flow.Stmt
	var aliases []flow.Store
	for i, v := range merged.Params {
		switch arg := site.Call.Args[kept[i]]; {
		case arg.Var == v || !flow.Mentions(loop, v):
		case isPath(arg) && !flow.Writes(loop, term.Tuple(term.Ref(v), arg)):
			aliases = append(aliases, flow.Store{Target: term.Ref(v), Value: arg})
		case flow.Cheap(arg) && !reserves && onlyRanges(loop, v):
			ranged, _ := loop[len(loop)-2].(flow.Range)
			ranged.Over = arg
			loop[len(loop)-2] = ranged
		case helper.Params[kept[i]].Owned && arg.Op == term.OpZero && !sizedByOwned:
			reserved = append(reserved, flow.Let(v, r.reserveFor(i)))
		default:
			locals = append(locals, style.Define([]*term.Var{v}, flow.Simplify(arg, facts.Known{}))...)
		}
	}
	block := slices.Concat(pairBounds(locals), reserved, site.finish(loop, style))
	for _, alias := range aliases {
		block = flow.Substitute(block, alias.Target.Var, alias.Value)
	}
	unread := func(v *term.Var) bool { return !flow.Reads(block, v) && !slices.Contains(fn.Results, v) }
	undeclared := func(v *term.Var) bool {
		return flow.Mentions(block, v) && !slices.Contains(fn.Params, v) && !slices.Contains(flow.Declared(block), v)
	}
	if slices.ContainsFunc(flow.Declared(block), unread) || slices.ContainsFunc(merged.Params, undeclared) {
		return nil
	}
	return block
}

// isPath reports whether e is a variable, or a field or the length of one at any depth.
func isPath(e *term.Expr) bool {
	return e.Op == term.OpVar || (e.Op == term.OpField || e.Op == term.OpLen) && isPath(e.Args[0])
}

// onlyRanges reports whether all that loop does with v is to range over it, before its last statement.
func onlyRanges(loop []flow.Stmt, v *term.Var) bool {
	at := len(loop) - 2
	if at < 0 {
		return false
	}
	ranged, ok := loop[at].(flow.Range)
	return ok && ranged.Over.Var == v && !flow.Mentions(slices.Concat(loop[:at], ranged.Body, loop[at+1:]), v)
}

// finish makes each return of the helper's loop do the rest of the site.
func (s *Site) finish(loop []flow.Stmt, style flow.Style) []flow.Stmt {
	if s.rest == nil {
		return loop
	}
	return flow.MapReturns(loop, func(ret flow.Return) []flow.Stmt {
		value := term.Tuple(ret.Values...)
		if len(s.vars) == 1 && flow.Count(s.rest, term.Ref(s.vars[0])) == 1 {
			return style.Lower(flow.Swap(s.rest, term.Ref(s.vars[0]), value))
		}
		vars := make([]*term.Var, len(s.vars))
		for i, v := range s.vars {
			vars[i] = &term.Var{Type: v.Type}
		}
		return style.Lower(flow.Simplify(term.Let(vars, value, term.Replace(s.rest, s.vars, term.Refs(vars))), facts.Known{}))
	})
}

// pairBounds declares two ints on one line, if the second does not need the first.
func pairBounds(locals []flow.Stmt) []flow.Stmt {
	if len(locals) != 2 {
		return locals
	}
	a, _ := locals[0].(flow.Define)
	b, _ := locals[1].(flow.Define)
	simple := func(d flow.Define) bool {
		return len(d.Vars) == 1 && d.Vars[0].Type == term.Int && flow.Cheap(d.Values[0])
	}
	if !simple(a) || !simple(b) || b.Values[0].Mentions(a.Vars...) {
		return locals
	}
	return []flow.Stmt{joined(a, b)}
}

// specialize restates the helper for the site that is the body of fn, and lists the indices of the parameters
// that it keeps. A literal takes the place of one that never changes. A parameter of fn serves as the
// helper's the first time that it is passed, unless the loop would change it under the rest of the site.
func specialize(fn *term.Func, body *Site) (merged *term.Func, kept []int) {
	site, helper := body.Call, body.Call.Func
	merged = &term.Func{Name: fn.Name, Results: fn.Results, Bound: helper.Bound, Uses: fn.Uses}
	if body.rest != nil {
		merged.Results = nil
		for i, v := range body.vars {
			merged.Results = append(merged.Results, &term.Var{Name: flow.Brief(helper.Results[i].Name), Type: v.Type})
		}
	}
	values := slices.Clone(site.Args)
	for i, arg := range site.Args {
		p, v := helper.Params[i], arg.Var
		changes := helper.Body.Has(func(e *term.Expr) bool { return e.Func == helper && e.Args[i].Var != p })
		if flow.IsLiteral(arg) && !changes {
			continue
		}
		if arg.Op != term.OpVar || slices.Contains(merged.Params, v) || changes && body.rest != nil && body.rest.Mentions(v) {
			v = &term.Var{Name: localNames(p, arg, site), Type: arg.Type}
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

// localNames suggests names for the local that stands for param in call, and starts as arg.
func localNames(param *term.Var, arg, call *term.Expr) string {
	switch {
	case arg.Type == call.Type && flow.IsLiteral(arg) && !call.Func.Size.Mentions(param):
		return strings.TrimSpace("result " + param.Name)
	case arg.Op == term.OpField:
		return strings.TrimSpace(flow.Noun(arg) + " " + param.Name)
	}
	return strings.TrimSpace(flow.Brief(param.Name) + " " + param.Name)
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
	added := exits
	for _, c := range calls {
		added = append(added, c.Args[i])
	}
	return r.reserve(v.Type, every(calls, func(c *term.Expr) bool { return c.Args[i].Var != v }), added, extra)
}
