package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// sources lists what the contract says, with the bodies of the measures that it calls, at their arguments.
func sources(stub *term.Func) []*term.Expr {
	out := term.Conjuncts(stub.Ensures)
	for _, r := range stub.Results {
		for _, t := range components(nil, r.Type) {
			out = append(out, term.Conjuncts(t.Invariants(term.Refs(t.Fields())))...)
		}
	}
	var unfolded []*term.Expr
	for i := 0; i < len(out) && len(unfolded) < 8; i++ {
		out[i].Walk(func(e *term.Expr) bool {
			known := func(old *term.Expr) bool {
				return term.Equal(old, e) || old.Func == e.Func && i >= len(out)-len(unfolded)
			}
			if e.Op == term.OpCall && e.Func.Body != nil && !slices.ContainsFunc(unfolded, known) {
				unfolded = append(unfolded, e)
				out = append(out, inlineLets(unfold(e)))
			}
			return true
		})
	}
	return out
}

func inlineLets(e *term.Expr) *term.Expr {
	return e.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op == term.OpLet && len(e.Vars) == 1 && length(e, nil) < 200 {
			return term.Replace(e.Args[1], e.Vars, e.Args[:1])
		}
		return e
	})
}

// template is a piece of the contract as code, with holes for what code cannot name.
type template struct {
	holes []*term.Var
	expr  *term.Expr
}

const maxTemplates = 64

// templates lists the formulas of the contract. A body often computes or tests what its contract
// says, about other operands: this is how the paper's abduction of conditions is done here.
func (g *grammar) templates() []template {
	var out []template
	stub, all := g.p.stub, sources(g.p.stub)
	// What a helper requires is a reason to branch before calling it.
	for _, h := range g.instances {
		if args := term.Refs(holesFor(h.params()...)); h.result() == stub.ResultType() {
			if slices.Equal(h.params(), term.TypesOf(stub.Params)) {
				args = term.Refs(stub.Params)
			}
			all = append(all, term.Conjuncts(h.fn.At(h.typeArgs, args, nil).Clauses(h.fn.Requires))...)
		}
	}
	for _, source := range all {
		withoutEdges(g.realize(source)).Walk(func(e *term.Expr) bool {
			formula := len(e.Args) > 0 && g.runs(e) && (isScalar(e.Type) && e.Op != term.OpField && e.Op != term.OpIndex &&
				e.Op != term.OpNot && e.Op != term.OpIs || e.Op == term.OpMake || e.Op == term.OpSlice)
			// What is said of the results is wanted piece by piece, unless it sets them against each element.
			connective := len(e.Args) > 0 && e.Args[0].Type.Kind == term.KindBool
			relates := e.Has(func(v *term.Expr) bool {
				return v.Op == term.OpVar && !slices.Contains(stub.Params, v.Var) && !slices.Contains(stub.Results, v.Var)
			})
			if !formula || connective && e.Mentions(stub.Results...) && !relates || len(out) == maxTemplates {
				return true
			}
			t, ok := g.abstract(e)
			same := func(old template) bool {
				return slices.Equal(term.TypesOf(old.holes), term.TypesOf(t.holes)) &&
					term.Equal(term.Lambda(old.holes, old.expr), term.Lambda(t.holes, t.expr))
			}
			if ok && !slices.ContainsFunc(out, same) {
				out = append(out, t)
			}
			return true
		})
	}
	return out
}

// withoutEdges drops the alternatives that only excuse the first position, as in i == 0 || xs[i-1] < xs[i].
func withoutEdges(e *term.Expr) *term.Expr {
	if e.Op != term.OpAll || !isIndices(e.Args[0]) {
		return e
	}
	first := term.Eq(term.Ref(e.Vars[0]), term.Zero(term.Int))
	return e.Rewrite(func(part *term.Expr) *term.Expr {
		if part.Op == term.OpOr && term.Equal(part.Args[0], first) {
			return part.Args[1]
		}
		return part
	})
}

// abstract puts a hole for each part of e that is neither code nor a parameter.
func (g *grammar) abstract(e *term.Expr) (t template, ok bool) {
	var replaced []*term.Expr
	params := g.p.stub.Params
	foreign := func(e *term.Expr) bool { return e.Op == term.OpVar && !slices.Contains(params, e.Var) }
	var visit func(e *term.Expr) *term.Expr
	visit = func(e *term.Expr) *term.Expr {
		// The fields of one unknown share a hole, but an element at an unknown place is a hole itself.
		selects := (e.Op == term.OpIndex || e.Op == term.OpLen || e.Op == term.OpSlice) && e.Has(foreign) &&
			(e.Args[0].Has(foreign) || !e.Mentions(g.p.stub.Results...))
		if g.runs(e) && !foreign(e) && !selects {
			args := make([]*term.Expr, len(e.Args))
			for i, a := range e.Args {
				args[i] = visit(a)
			}
			return e.With(args...)
		}
		i := slices.IndexFunc(replaced, func(old *term.Expr) bool { return term.Equal(old, e) })
		if i < 0 {
			i, replaced, t.holes = len(replaced), append(replaced, e), append(t.holes, &term.Var{Type: e.Type})
		}
		return term.Ref(t.holes[i])
	}
	t.expr = visit(e)
	known := !slices.ContainsFunc(t.holes, func(h *term.Var) bool { return !slices.Contains(g.universe, h.Type) })
	return t, known && len(t.holes) <= 3 && (length(t.expr, t.holes) > 1 || e.Type.Kind != term.KindBool)
}

func (g *grammar) addTemplates() {
	for _, e := range quotients(g.p.stub) {
		if g.tier > 0 && g.executable(e) {
			p := g.atom(e, 2)
			p.size = p.size/2 + 1
		}
	}
	for _, t := range g.templates() {
		if len(t.holes) == 0 {
			p := g.atom(t.expr, 2)
			p.size = min(p.size, p.size/2+1)
			continue
		}
		p := g.p.produce(t.holes, t.expr)
		if t.expr.Has(func(e *term.Expr) bool { return e.Op == term.OpMake }) {
			build := p.eval
			p.eval = func(ex *example, args []value) value {
				if v := build(ex, args); v != undefined && g.p.m.Valid(p.result, v) {
					return v
				}
				return undefined
			}
		}
		p.thrift, p.reach = 8, len(t.holes)+2+g.tier
		if t.expr.Op != term.OpAnd && t.expr.Op != term.OpOr {
			p.size = min(p.size, (p.size+1)/2+1) // the reader knows it from the contract
		}
		p.accepts = func(_ int, n *node) bool { return len(n.args) > 0 || n.prod.template.Op == term.OpVar || n.cost > 1 }
		g.use(p)
	}
}
