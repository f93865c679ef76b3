package search

import (
	"context"
	"go/token"
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	maxCases  = 64
	maxInline = 4 // measures within measures
)

// scribe writes out the body that a contract spells out: one that gives each result by
// an equation, perhaps case by case, in terms of code and of measures. It needs no search.
type scribe struct {
	*grammar
	parts     *examples.Parts
	originals []*term.Expr // the values of which a result may be a changed copy
	// exhaustive takes the last case for granted once the others have failed.
	exhaustive bool
	cases      int
}

// transcribe returns the stub with a body that its contract spells out, if the checker accepts one.
func (t *task) transcribe(ctx context.Context, helpers []*term.Func) (*outcome.Definition, error) {
	s := &scribe{grammar: t.bareGrammar(helpers), parts: examples.TakeApart(t.stub.Results, term.Conjuncts(t.stub.Ensures))}
	s.originals = term.Refs(t.stub.Params)
	var bodies []*term.Expr
	for _, s.exhaustive = range []bool{true, false} {
		s.cases = 0
		for _, body := range midpoints(s.write()) {
			if body != nil && !slices.ContainsFunc(bodies, func(old *term.Expr) bool { return term.Equal(old, body) }) {
				bodies = append(bodies, body)
			}
		}
	}
	for _, body := range bodies {
		fn := t.stub.WithBody(body)
		if !t.problem.passes(fn) {
			continue
		}
		proof, failure, err := t.check(ctx, fn, false)
		if failure != nil && failure.Tentative {
			proof, _, err = t.check(ctx, fn, true)
		}
		if err != nil {
			return nil, err
		}
		if proof != nil {
			return &outcome.Definition{Func: fn, Proof: proof}, nil
		}
	}
	return nil, nil
}

// passes reports whether no example finds fault with the body of fn.
func (p *problem) passes(fn *term.Func) bool {
	runs := !slices.ContainsFunc(fn.Calls, func(h *term.Func) bool { return h.Body == nil })
	f := p.m.Function(fn, fn.TypeParams)
	return !slices.ContainsFunc(p.pool, func(ex *example) bool {
		v := f.Run(ex.args)
		if v == undefined {
			return runs && p.m.Faulted()
		}
		return !p.m.Valid(fn.ResultType(), v) || !p.meets(ex, v)
	})
}

// write gives the body as code, or nil.
func (s *scribe) write() *term.Expr {
	body := s.byCases(s.parts.Conjuncts, map[*term.Var]*term.Expr{})
	bodies := []*term.Expr{body}
	if stub := s.p.stub; *stub.Bound != constant && !stub.Nonrecursive {
		if body != nil {
			bodies = append(bodies, s.recursion(s.inline(body, maxInline)))
		}
		if body != nil && stub.Bound.Power > 0 {
			bodies = append(bodies, s.traversal(body))
		}
		if g := readGoal(stub); g != nil && stub.Bound.Power > 0 {
			bodies = append(bodies, s.filter(g), s.mapping(g))
		}
	}
	for _, body := range bodies {
		if body == nil {
			continue
		}
		if body = s.inline(body, maxInline); s.isCode(body) {
			return withoutPositions(share(rejoin(body)))
		}
	}
	return nil
}

// share names each slice that a result would otherwise build twice.
func share(e *term.Expr) *term.Expr {
	if e.Op == term.OpIf {
		return e.With(e.Args[0], share(e.Args[1]), share(e.Args[2]))
	}
	var built []*term.Expr
	var twice *term.Expr
	e.Walk(func(part *term.Expr) bool {
		if twice == nil && (part.Op == term.OpAppend || part.Op == term.OpAppendAll) {
			if slices.ContainsFunc(built, func(old *term.Expr) bool { return term.Equal(old, part) }) {
				twice = part
			}
			built = append(built, part)
		}
		return part.Op != term.OpIf && part.Op != term.OpLet && part.Op != term.OpAnd && part.Op != term.OpOr
	})
	if twice == nil {
		return e
	}
	local := holesFor(twice.Type)
	return term.Let(local, twice, share(replaceAll(e, twice, term.Ref(local[0]))))
}

func withoutPositions(body *term.Expr) *term.Expr {
	return body.Rewrite(func(e *term.Expr) *term.Expr {
		e = e.With(e.Args...)
		e.Pos = token.Position{}
		return e
	})
}

func (s *scribe) isCode(e *term.Expr) bool {
	return !e.Has(func(part *term.Expr) bool {
		calls := part.Op == term.OpCall && (part.Func == s.p.stub || slices.Contains(s.helpers, part.Func))
		return !s.runs(part) && !calls && !slices.Contains([]term.Op{term.OpIf, term.OpLet, term.OpTuple, term.OpAppend, term.OpAppendAll}, part.Op)
	})
}

// equation reads c as saying that one of vars equals an expression of its type.
func equation(c *term.Expr, vars []*term.Var) (*term.Var, *term.Expr) {
	among := func(e *term.Expr) bool { return e.Op == term.OpVar && slices.Contains(vars, e.Var) }
	switch {
	case among(c):
		return c.Var, term.Truth(true)
	case c.Op == term.OpNot && among(c.Args[0]):
		return c.Args[0].Var, term.Truth(false)
	case c.Op != term.OpEq || c.Args[0].Type != c.Args[1].Type:
	case c.Args[0].Op == term.OpGather && len(c.Args[0].Args) == 1 && among(c.Args[0].Args[0]):
		v := c.Args[0].Args[0].Var
		if e := asSlice(c.Args[1], v.Type); e != nil {
			return v, e
		}
	case among(c.Args[0]):
		return c.Args[0].Var, c.Args[1]
	case among(c.Args[1]):
		return c.Args[1].Var, c.Args[0]
	}
	return nil, nil
}

// asSlice gives the slice of type t that holds a sequence of slices and elements, or nil.
func asSlice(seq *term.Expr, t *term.Type) *term.Expr {
	switch {
	case seq.Op != term.OpGather || seq.Type.Kind != term.KindSeq:
		return nil
	case len(seq.Args) == 1 && seq.Args[0].Type == t:
		return seq.Args[0]
	case t.Kind != term.KindSlice:
		return nil
	}
	built := term.Zero(t)
	for _, part := range seq.Args {
		switch {
		case part.Type == t.Elem() && built.Op == term.OpAppend:
			built = built.With(append(slices.Clip(built.Args), part)...)
		case part.Type == t.Elem():
			built = term.New(term.OpAppend, t, built, part)
		case part.Type.Kind == term.KindSlice, part.Type.Kind == term.KindSeq:
			built = term.New(term.OpAppendAll, t, built, part)
		default:
			return nil
		}
	}
	return built
}

// byCases gives the results that the conjuncts define, with a branch for each implication
// that defines more. A field that nothing is said of is kept from an original, or is zero.
func (s *scribe) byCases(conjuncts []*term.Expr, known map[*term.Var]*term.Expr) *term.Expr {
	if s.cases++; s.cases > maxCases {
		return nil
	}
	open := slices.DeleteFunc(slices.Clone(s.parts.Slots), func(v *term.Var) bool { return known[v] != nil })
	given := func(e *term.Expr) *term.Expr { return term.Subst{Vars: known}.Apply(e) }
	with := func(v *term.Var, e *term.Expr) map[*term.Var]*term.Expr {
		more := maps.Clone(known)
		more[v] = e
		return more
	}
	for _, c := range conjuncts {
		if v, e := equation(c, open); v != nil && !e.Mentions(open...) {
			return s.byCases(conjuncts, with(v, given(e)))
		}
	}
	for _, c := range conjuncts {
		if solved := isolate(c, open); solved != nil {
			more := maps.Clone(known)
			for _, x := range solved {
				more[x.unknown] = given(x.value)
			}
			return s.byCases(conjuncts, more)
		}
	}
	conjuncts = asImplications(conjuncts, open)
	defines := func(c *term.Expr) bool {
		return c.Op == term.OpImplies && !c.Args[0].Mentions(open...) && c.Args[1].Mentions(open...)
	}
	if i := slices.IndexFunc(conjuncts, defines); i >= 0 {
		c, rest := conjuncts[i], slices.Delete(slices.Clone(conjuncts), i, i+1)
		cond, yes, no := given(c.Args[0]), known, known
		if cond.Op == term.OpNot {
			cond = term.Not(cond.Args[0])
		}
		if cond.IsBool(false) {
			return s.byCases(rest, known)
		}
		if flag, value := equation(c.Args[0], s.parts.Slots); flag != nil && value.Op == term.OpBool {
			yes, no = with(flag, value), with(flag, term.Not(value))
		}
		then := s.byCases(slices.Concat(rest, c.Args[1].Conjuncts()), yes)
		if then == nil || cond.IsBool(true) || s.exhaustive && !slices.ContainsFunc(rest, defines) {
			return then
		}
		if otherwise := s.byCases(rest, no); otherwise != nil {
			return branch(cond, then, otherwise)
		}
		return nil
	}
	if len(open) > 0 {
		unsaid := s.kept(open[0], known)
		if unsaid == nil && hasZero(s.p.m, open[0].Type) {
			unsaid = term.Zero(open[0].Type)
		}
		if unsaid == nil || len(known) == 0 && s.cases == 1 {
			return nil
		}
		return s.byCases(conjuncts, with(open[0], unsaid))
	}
	return given(term.Tuple(s.parts.Wholes...))
}

// asImplications reads each a || b, of which only one side speaks of the unknowns, as implies(!a, b).
func asImplications(conjuncts []*term.Expr, unknowns []*term.Var) []*term.Expr {
	out := slices.Clone(conjuncts)
	for i, c := range out {
		for side := 0; c.Op == term.OpOr && side < 2; side++ {
			if !c.Args[side].Mentions(unknowns...) && c.Args[1-side].Mentions(unknowns...) {
				out[i] = term.Implies(term.Not(c.Args[side]), c.Args[1-side])
			}
		}
	}
	return out
}

// kept gives the field of an original that stands where slot does in a record of which other fields are known, or nil.
func (s *scribe) kept(slot *term.Var, known map[*term.Var]*term.Expr) *term.Expr {
	for _, whole := range s.parts.Wholes {
		i := slices.IndexFunc(s.originals, func(e *term.Expr) bool { return e.Type == whole.Type })
		begun := whole.Has(func(e *term.Expr) bool { return e.Op == term.OpVar && known[e.Var] != nil && !isConstant(known[e.Var]) })
		if i >= 0 && begun && whole.Mentions(slot) {
			slots, paths := fieldPaths(whole, s.originals[i])
			return paths[slices.Index(slots, slot)]
		}
	}
	return nil
}

// inline says in code what e says: by operators, by helpers, and by the bodies of measures that do not recurse.
func (s *scribe) inline(e *term.Expr, depth int) *term.Expr {
	return s.realizeWithin(e, *s.p.stub.Bound).Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op == term.OpIf && e.Args[1].IsBool(true) && e.Args[2].IsBool(false) {
			return e.Args[0]
		}
		if e.Op != term.OpCall || depth == 0 || e.Func.Body == nil || slices.Contains(s.helpers, e.Func) || slices.Contains(e.Func.Calls, e.Func) {
			return e
		}
		return s.inline(unfold(e), depth-1)
	})
}

// unfold gives the body of a call's function at its arguments.
func unfold(call *term.Expr) *term.Expr {
	return call.Func.At(call.TypeArgs, call.Args, nil).Apply(call.Func.Body)
}

// midpoints lists the spellings of body, first those in which the mean of two numbers cannot overflow.
func midpoints(body *term.Expr) (out []*term.Expr) {
	if body == nil {
		return nil
	}
	for lower := range 2 {
		out = append(out, body.Rewrite(func(e *term.Expr) *term.Expr {
			if e.Op != term.OpQuo || !e.Args[1].IsInt(2) || e.Args[0].Op != term.OpAdd || slices.ContainsFunc(e.Args[0].Args, isConstant) {
				return e
			}
			lo, hi := e.Args[0].Args[lower], e.Args[0].Args[1-lower]
			return term.Binary(term.OpAdd, lo, e.With(term.Binary(term.OpSub, hi, lo), e.Args[1]))
		}))
	}
	return append(out, body)
}
