package loops

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// opCall is the leaf that recurses. Its Args are the call's arguments and then the
// pending work: a tree that gives the caller's results in terms of the callee's.
const opCall = flow.OpFree

// recursion is a linearly recursive function, as a tree whose leaves are calls and exits.
type recursion struct {
	fn      *term.Func
	style   flow.Style
	holds   []*term.Expr // what is true at every call
	known   facts.Known  // the same
	guards  []flow.Stmt  // the exits that only the outermost call can take
	tree    *term.Expr
	results []*term.Var // in pending work, what the call returned
	varying []*term.Var // the parameters that some call changes
}

func call(args []*term.Expr, pending *term.Expr) *term.Expr {
	return flow.Effect(opCall, append(slices.Clip(args), pending)...)
}

func argsOf(call *term.Expr) []*term.Expr { return call.Args[:len(call.Args)-1] }

func pendingOf(call *term.Expr) *term.Expr { return call.Args[len(call.Args)-1] }

// split gives the leaves of tree that recurse, and the others.
func split(tree *term.Expr) (calls, exits []*term.Expr) {
	for _, leaf := range flow.Leaves(tree) {
		if leaf.Op == opCall {
			calls = append(calls, leaf)
		} else if leaf.Op != term.OpFail {
			exits = append(exits, leaf)
		}
	}
	return calls, exits
}

// linearRecursion gives nil unless fn recurses, and at most once on each path.
func linearRecursion(fn *term.Func, style flow.Style) *recursion {
	holds := term.Conjuncts(fn.Requires)
	known := facts.Known{}.With(holds...)
	body := flow.Simplify(fn.Body, known)
	r := &recursion{fn: fn, style: style, holds: holds, known: known, results: fn.Results}
	if len(fn.Results) == 1 && (fn.Results[0].Name == "result" || fn.Results[0].Name == "") {
		r.results = []*term.Var{{Name: "result out", Type: fn.Results[0].Type}}
	}
	if !r.recurses(body) || len(fn.Results) == 0 {
		return nil
	}
	tree := r.isolate(inlineCheap(body))
	if tree == nil {
		return nil
	}
	r.tree = flow.MapPaths(flow.Tidy(tree, known), known, r.keepEqualArguments)
	for r.hoistGuard() || r.hoistLengths() {
	}
	calls, _ := split(r.tree)
	for i, p := range fn.Params {
		if slices.ContainsFunc(calls, func(c *term.Expr) bool { return !term.Equal(c.Args[i], term.Ref(p)) }) {
			r.varying = append(r.varying, p)
		}
	}
	if len(r.varying) == 0 || r.keepsLiteral() {
		return nil
	}
	return r
}

// keepsLiteral reports whether a function literal may outlive its step, and so see the loop's variables change.
func (r *recursion) keepsLiteral() bool {
	isFunc := func(v *term.Var) bool { return flow.Holds(v.Type, term.KindFunc) }
	return flow.Uses(r.tree, term.OpLambda) && (slices.ContainsFunc(slices.Concat(r.varying, r.results), isFunc) ||
		r.tree.Has(func(e *term.Expr) bool { return e.Op == term.OpLet && slices.ContainsFunc(e.Vars, isFunc) }))
}

// keepEqualArguments passes on each parameter that is known to equal its argument. Equal slices may differ in who owns them.
func (r *recursion) keepEqualArguments(leaf *term.Expr, known facts.Known) *term.Expr {
	if leaf.Op != opCall {
		return leaf
	}
	args := slices.Clone(argsOf(leaf))
	for i, p := range term.Refs(r.fn.Params) {
		if !flow.Holds(p.Type, term.KindSlice) && known.Proves(term.Eq(args[i], p)) {
			args[i] = p
		}
	}
	return call(args, pendingOf(leaf))
}

// inlineCheap spells out the locals that cost nothing to repeat, so that patterns
// show through them. Lowering names again what is worth a name.
func inlineCheap(e *term.Expr) *term.Expr {
	return e.Rewrite(func(part *term.Expr) *term.Expr {
		if part.Op == term.OpLet && len(part.Vars) == 1 && flow.Cheap(part.Args[0]) {
			return flow.Swap(part.Args[1], term.Ref(part.Vars[0]), part.Args[0])
		}
		return part
	})
}

func (r *recursion) isSelf(e *term.Expr) bool { return e.Op == term.OpCall && e.Func == r.fn }

func (r *recursion) recurses(e *term.Expr) bool { return e.Has(r.isSelf) }

// isolate moves each recursive call of tree to a leaf of its own. It gives nil if a path has two.
func (r *recursion) isolate(tree *term.Expr) *term.Expr {
	if !r.recurses(tree) {
		return tree
	}
	switch part := r.firstRecursing(tree); {
	case r.isSelf(part):
		return r.isolateCall(tree, part)
	case part.Op == term.OpAnd || part.Op == term.OpOr:
		return r.isolate(flow.Swap(tree, part, flow.Unfold(part)))
	case part.Op == term.OpIf:
		then, otherwise := r.isolate(flow.Swap(tree, part, part.Args[1])), r.isolate(flow.Swap(tree, part, part.Args[2]))
		if then != nil && otherwise != nil {
			return term.If(part.Args[0], then, otherwise)
		}
	case part.Op == term.OpLet:
		if body := r.isolate(flow.Swap(tree, part, part.Args[1])); body != nil {
			return term.Let(part.Vars, part.Args[0], body)
		}
	}
	return nil
}

// firstRecursing finds the innermost part of e that is sure to be evaluated and that recurses.
func (r *recursion) firstRecursing(e *term.Expr) *term.Expr {
	if i := slices.IndexFunc(flow.Eager(e), r.recurses); i >= 0 {
		return r.firstRecursing(e.Args[i])
	}
	return e
}

func (r *recursion) isolateCall(tree, self *term.Expr) *term.Expr {
	pending := flow.Swap(tree, self, r.returned())
	// Two calls that are spelled alike give two slices, each of which may be appended to.
	merges := flow.Count(tree, self) > 1 && flow.Holds(self.Type, term.KindSlice)
	if merges || r.recurses(pending) || len(self.TypeArgs) > 0 && !slices.Equal(self.TypeArgs, r.fn.TypeParams) {
		return nil
	}
	return call(self.Args, pending)
}

// returned is the pending work of a tail call.
func (r *recursion) returned() *term.Expr { return term.Tuple(term.Refs(r.results)...) }

// invariant reports whether e means the same at every call.
func (r *recursion) invariant(e *term.Expr) bool {
	return !e.Has(func(part *term.Expr) bool {
		return part.Op == term.OpVar && (!slices.Contains(r.fn.Params, part.Var) || slices.Contains(r.varying, part.Var))
	})
}

// advance lists the stores that give the parameters the arguments of a call.
func (r *recursion) advance(call *term.Expr) []flow.Store {
	var stores []flow.Store
	for i, p := range r.fn.Params {
		if slices.Contains(r.varying, p) {
			stores = append(stores, flow.Store{Target: term.Ref(p), Value: call.Args[i]})
		}
	}
	return stores
}

// keep gives the leaf that stores the values of leaf in the results, and then makes more stores.
func (r *recursion) keep(leaf *term.Expr, more ...flow.Store) *term.Expr {
	return flow.Spread(leaf, func(values []*term.Expr) *term.Expr {
		var stores []flow.Store
		for i, v := range r.results {
			stores = append(stores, flow.Store{Target: term.Ref(v), Value: values[i]})
		}
		return flow.Update(append(stores, more...)...)
	})
}

// allPaths reports whether test holds of each leaf of tree, given what is known there.
func allPaths(tree *term.Expr, known facts.Known, test func(*term.Expr, facts.Known) bool) bool {
	all := true
	flow.MapPaths(tree, known, func(leaf *term.Expr, known facts.Known) *term.Expr {
		all = all && test(leaf, known)
		return leaf
	})
	return all
}

func every[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}

func alike(es []*term.Expr) bool {
	return every(es, func(e *term.Expr) bool { return term.Equal(e, es[0]) })
}
