package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// recursion takes results that are recursive measures of the parameters, and gives a body
// that recurses as the measures do. It gives nil if the results are anything else.
func (s *scribe) recursion(results *term.Expr) *term.Expr {
	measures := []*term.Expr{results}
	if results.Op == term.OpTuple {
		measures = results.Args
	}
	isParam := func(e *term.Expr) bool { return e.Op == term.OpVar && slices.Contains(s.p.stub.Params, e.Var) }
	var bodies []*term.Expr
	for _, m := range measures {
		if m.Op != term.OpCall || m.Func.Body == nil || slices.ContainsFunc(m.Args, func(a *term.Expr) bool { return !isParam(a) }) {
			return nil
		}
		bodies = append(bodies, s.inline(unfold(m), maxInline))
	}
	if len(measures) == 1 {
		return bodies[0].Rewrite(func(e *term.Expr) *term.Expr {
			if call, _ := s.recursiveCall(measures, e); call != nil {
				return call
			}
			return e
		})
	}
	for i, body := range bodies {
		bodies[i] = inlineLets(body)
	}
	s.cases = 0
	return s.inStep(measures, bodies)
}

// recursiveCall gives the call of the stub whose result number item is e, if e calls one of the measures.
func (s *scribe) recursiveCall(measures []*term.Expr, e *term.Expr) (call *term.Expr, item int) {
	stub := s.p.stub
	item = slices.IndexFunc(measures, func(m *term.Expr) bool { return e.Func == m.Func && slices.Equal(e.TypeArgs, m.TypeArgs) })
	if item < 0 {
		return nil, 0
	}
	args := term.Refs(stub.Params)
	for i, a := range measures[item].Args {
		args[slices.Index(stub.Params, a.Var)] = e.Args[i]
	}
	return term.Call(stub, stub.TypeParams, args...), item
}

// inStep walks the bodies of several measures together, so that one recursive call serves them all.
func (s *scribe) inStep(measures, bodies []*term.Expr) *term.Expr {
	if s.cases++; s.cases > maxCases {
		return nil
	}
	next := term.Tuple(bodies...)
	if i := slices.IndexFunc(bodies, func(e *term.Expr) bool { return e.Op == term.OpIf }); i >= 0 {
		next = bodies[i].Args[0]
	}
	var call *term.Expr
	next.Walk(func(e *term.Expr) bool {
		if call == nil {
			call, _ = s.recursiveCall(measures, e)
		}
		return call == nil
	})
	each := func(rewrite func(*term.Expr) *term.Expr) *term.Expr {
		rewritten := make([]*term.Expr, len(bodies))
		for i, body := range bodies {
			rewritten[i] = body.Rewrite(rewrite)
		}
		return s.inStep(measures, rewritten)
	}
	switch {
	case call != nil:
		items := holesFor(term.TypesOf(s.p.stub.Results)...)
		rest := each(func(e *term.Expr) *term.Expr {
			if same, item := s.recursiveCall(measures, e); same != nil && term.Equal(same, call) {
				return term.Ref(items[item])
			}
			return e
		})
		if rest != nil {
			return term.Let(items, call, rest)
		}
	case next.Op == term.OpTuple:
		return next
	default:
		taking := func(side int) *term.Expr {
			return each(func(e *term.Expr) *term.Expr {
				if e.Op == term.OpIf && term.Equal(e.Args[0], next) {
					return e.Args[side]
				}
				return e
			})
		}
		if then, otherwise := taking(1), taking(2); then != nil && otherwise != nil {
			return term.If(next, then, otherwise)
		}
	}
	return nil
}
