package loops

import (
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// hoistGuard moves the first test of the tree to the guards, and reports whether it did: only
// if one outcome leads to no call, and the other holds again at each call that it leads to.
func (r *recursion) hoistGuard() bool {
	if r.tree.Op != term.OpIf || flow.Uses(r.tree.Args[0], term.OpIs) {
		return false
	}
	test := r.tree.Args[0]
	for test.Op == term.OpAnd || test.Op == term.OpOr {
		test = test.Args[0]
	}
	for _, passed := range []*term.Expr{test, term.Not(test)} {
		if exit := flow.Tidy(r.tree, r.known.With(term.Not(passed))); !flow.Uses(exit, opCall) && r.guard(passed, exit) {
			return true
		}
	}
	return false
}

// hoistLengths compares the lengths of two slices once, in the guards, and reports whether it did:
// only if the longer one stays the longer, and so every way out gives the same constants.
func (r *recursion) hoistLengths() bool {
	for i, p := range r.fn.Params {
		for _, q := range r.fn.Params[i+1:] {
			if p.Type.Kind != term.KindSlice || q.Type.Kind != term.KindSlice {
				continue
			}
			a, b := term.Len(term.Ref(p)), term.Len(term.Ref(q))
			switch shorter, longer := r.foregone(term.Lt(a, b)), r.foregone(term.Lt(b, a)); {
			case shorter != nil && longer != nil && term.Equal(shorter, longer) && r.guard(term.Eq(a, b), shorter),
				shorter != nil && r.guard(term.Not(term.Lt(a, b)), shorter),
				longer != nil && r.guard(term.Le(a, b), longer):
				return true
			}
		}
	}
	return false
}

// foregone gives the constants that the function returns whenever cond holds, if that is plain and cond is possible. Otherwise it gives nil.
func (r *recursion) foregone(cond *term.Expr) *term.Expr {
	known := r.known.With(cond)
	tree := flow.Simplify(r.tree, known)
	_, exits := split(tree)
	if r.known.Refutes(cond) || len(exits) == 0 || !alike(exits) || flow.Uses(exits[0], term.OpVar) || !known.Harmless(exits[0]) {
		return nil
	}
	passesOn := func(leaf *term.Expr, known facts.Known) bool {
		return leaf.Op != opCall || term.Equal(r.given(pendingOf(leaf), exits[0], known), exits[0])
	}
	if !r.persists(cond, tree) || !allPaths(tree, known, passesOn) {
		return nil
	}
	return exits[0]
}

// guard takes exit at the start unless passed holds, and reports whether it did: only if passed is news, and persists.
func (r *recursion) guard(passed, exit *term.Expr) bool {
	known := r.known.With(passed)
	rest := flow.Simplify(r.tree, known)
	if term.Equal(rest, r.tree) || !flow.Uses(rest, opCall) || !r.persists(passed, rest) {
		return false
	}
	r.guards = append(r.guards, flow.If{Cond: term.Not(passed), Then: r.style.Lower(exit)})
	r.tree, r.holds, r.known = rest, append(r.holds, passed), known
	return true
}

// persists reports whether cond, if it holds at the start of tree, holds again at each call.
func (r *recursion) persists(cond, tree *term.Expr) bool {
	return allPaths(tree, r.known.With(cond), func(leaf *term.Expr, known facts.Known) bool {
		return leaf.Op != opCall || known.Proves(reindex(term.Replace(cond, r.fn.Params, argsOf(leaf)), nil))
	})
}
