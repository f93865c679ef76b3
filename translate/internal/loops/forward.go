package loops

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// forward writes one loop that follows the calls and does each one's pending work
// on the way down, without the joinings that are refused.
func (r *recursion) forward(refused []joining) []flow.Stmt {
	if block := r.accumulate(r.tree, nil, refused); block != nil {
		return block
	}
	for _, found := range r.outcomes() {
		miss := r.missOf(found)
		if miss == nil {
			continue
		}
		if tree := r.withoutMisses(found, miss); tree != nil {
			if block := r.accumulate(tree, miss, refused); block != nil {
				return block
			}
		}
		if block := r.lastCandidate(found, miss); block != nil {
			return block
		}
	}
	return nil
}

// accumulate writes tree with one accumulator for each result, or for each field of a
// struct result. An exit that is direct, which may be nil, bypasses the accumulators.
func (r *recursion) accumulate(tree, direct *term.Expr, refused []joining) []flow.Stmt {
	tree = flow.MapPaths(tree, r.known, r.decideFirst)
	parts, whole := r.results, term.Tuple
	if t := r.results[0].Type; len(r.results) == 1 && t.Kind == term.KindStruct && !r.allTailCalls(tree) {
		parts, whole = nil, func(fields ...*term.Expr) *term.Expr { return term.New(term.OpMake, t, fields...) }
		for _, field := range t.Fields() {
			parts = append(parts, &term.Var{Name: flow.Unexport(field.Name) + " result" + flow.Export(field.Name), Type: field.Type})
		}
		tree = flow.Simplify(flow.Swap(tree, r.returned(), whole(term.Refs(parts)...)), r.known)
	}
	isDirect := func(exit *term.Expr) bool { return direct != nil && term.Equal(exit, direct) }
	calls, exits := split(tree)
	accs := r.accumulators(parts, calls, slices.DeleteFunc(exits, isDirect), refused)
	if accs == nil {
		return nil
	}
	var inits []flow.Define
	for _, acc := range accs {
		inits = append(inits, acc.start()...)
	}
	body := flow.MapLeaves(tree, func(leaf *term.Expr) *term.Expr {
		switch {
		case leaf.Op == opCall:
			return accs.step(pendingOf(leaf), r.advance(leaf))
		case leaf.Op == term.OpFail || isDirect(leaf) || every(accs, func(a *accumulator) bool { return a.joining == passing }):
			return leaf
		}
		return spread(leaf, parts, func(values []*term.Expr) *term.Expr { return accs.finish(values, whole) })
	})
	// Exits that finish a list or a slice read best together, after the loop.
	finishes := func(leaf *term.Expr) bool { return leaf.Op == flow.OpThen || leaf.Op == term.OpAppendAll }
	l := r.loop(inits, body, slices.ContainsFunc(flow.Leaves(body), finishes))
	return l.returning()
}

func (r *recursion) allTailCalls(tree *term.Expr) bool {
	calls, _ := split(tree)
	return every(calls, func(c *term.Expr) bool { return term.Equal(pendingOf(c), r.returned()) })
}

// spread passes the value of each of parts in leaf to use.
func spread(leaf *term.Expr, parts []*term.Var, use func([]*term.Expr) *term.Expr) *term.Expr {
	if values := valuesOf(leaf, parts); values != nil {
		return use(values)
	}
	if leaf.Type.Kind == term.KindTuple {
		return flow.Spread(leaf, use)
	}
	v := &term.Var{Type: leaf.Type}
	return term.Let([]*term.Var{v}, leaf, use(term.FieldsOf(term.Ref(v))))
}

// valuesOf gives the value of each of parts in leaf, or nil if leaf does not spell them out.
func valuesOf(leaf *term.Expr, parts []*term.Var) []*term.Expr {
	switch {
	case leaf.Op == term.OpIf || leaf.Op == term.OpLet:
		return nil
	case len(parts) == 1 && leaf.Type == parts[0].Type:
		return []*term.Expr{leaf}
	case leaf.Op == term.OpTuple || leaf.Op == term.OpMake:
		return leaf.Args
	case leaf.Op == term.OpZero:
		var zeros []*term.Expr
		for _, part := range parts {
			zeros = append(zeros, term.Zero(part.Type))
		}
		return zeros
	}
	return nil
}

// decideFirst moves before a call the start of its pending work that does not need its results.
func (r *recursion) decideFirst(leaf *term.Expr, known facts.Known) *term.Expr {
	if leaf.Op != opCall {
		return leaf
	}
	pending := pendingOf(leaf)
	if !pending.Mentions(r.results...) {
		return pending
	}
	if pending.Op == term.OpAnd || pending.Op == term.OpOr {
		pending = flow.Unfold(r.resultLast(pending, known))
	}
	if pending.Op != term.OpIf && pending.Op != term.OpLet || pending.Args[0].Mentions(r.results...) {
		return leaf
	}
	args := slices.Clone(pending.Args)
	for i := 1; i < len(args); i++ {
		args[i] = call(argsOf(leaf), args[i])
	}
	return flow.MapPaths(pending.With(args...), known, r.decideFirst)
}

// resultLast regroups a chain of && or of || as "the others, and then the result",
// provided that those that stood after the result cannot fail.
func (r *recursion) resultLast(chain *term.Expr, known facts.Known) *term.Expr {
	if chain.Op == term.OpOr {
		return facts.Negate(r.resultLast(facts.Negate(chain), known))
	}
	conjuncts := chain.Conjuncts()
	at := slices.IndexFunc(conjuncts, func(e *term.Expr) bool { return e.Mentions(r.results...) })
	before, after := term.And(conjuncts[:at]...), term.And(conjuncts[at+1:]...)
	if after.Mentions(r.results...) || !known.With(before).Harmless(after) {
		return chain
	}
	return term.And(term.And(before, after), conjuncts[at])
}
