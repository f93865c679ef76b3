package search

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/ablation"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// view is the way in which a body takes slices and numbers apart.
type view int

const (
	fromFront view = iota
	fromBack
	inHalves
	anyhow
)

// plan is one shape of body to look for.
type plan struct {
	recurrence recurrence
	view       view
	depth      int // how many links a field path may follow
	helpers    []*term.Func
	depths     []*term.Expr // of which one must fall in a recursive call
	mixed      bool         // integers may mix whatever their units
	tier       int          // how much effort is due, from 0 up
}

// forks is the greatest number of like parts that a value of a parameter has.
func (t *task) forks() int {
	most := 0
	for _, typ := range components(nil, term.TupleType(term.TypesOf(t.stub.Params)...)) {
		most = max(most, len(typ.Links()))
		for _, c := range typ.Cases() {
			parts := slices.DeleteFunc(term.TypesOf(c.Fields()), func(f *term.Type) bool { return f != typ })
			most = max(most, len(parts))
		}
	}
	return most
}

// offering is some helpers, and the effort to spend on them.
type offering struct {
	helpers []*term.Func
	tier    int
}

// offered lists what to try at a tier. Without a uses directive, the likeliest helpers are let in
// a few at a time; and as a body seldom needs more than one, many more are tried alone at a lower effort.
func (t *task) offered(tier int) []offering {
	if t.stub.Uses.Listed || len(t.ranked) == 0 {
		return []offering{{t.ranked, tier}}
	}
	out := []offering{{nil, tier}}
	if tier == 1 || tier == 2 {
		for i := range min(len(t.ranked), 24) {
			out = append(out, offering{t.ranked[i : i+1], tier - 1})
		}
	}
	return append(out, offering{t.ranked[:min(len(t.ranked), 3<<tier)], tier})
}

// plans lists the shapes of body to try, cheapest first.
func (t *task) plans(ctx context.Context, helpers []*term.Func, tier int) (out []plan) {
	stub, forks := t.stub, t.forks()
	given := components(nil, term.TupleType(term.TypesOf(stub.Params)...))
	annotations := recurrences(*stub.Bound, forks, len(t.depths) > 0 || slices.ContainsFunc(given, weighsSides))
	costly := slices.ContainsFunc(helpers, func(h *term.Func) bool { return *h.Bound != constant })
	sliced := slices.ContainsFunc(given, func(t *term.Type) bool { return t.Kind == term.KindSlice })
	trees := slices.ContainsFunc(given, func(t *term.Type) bool { return len(t.Links()) > 1 })
	numeric := !stub.Size.Has(func(e *term.Expr) bool { return e.Op == term.OpLen || e.Op == term.OpCall })
	if stub.Nonrecursive || stub.Size.Op == term.OpInt {
		annotations = nil
	}
	if len(annotations) == 0 || costly || sliced {
		annotations = slices.Insert(annotations, 0, recurrence{total: *stub.Bound})
	}
	for _, r := range annotations {
		views := []view{fromFront}
		switch {
		case r.calls == 0:
		case r.calls == 1 && r.shrink == bySum && forks > 1 && tier > 1 && !stub.Bound.Exponential:
			continue // the plan with more calls covers it
		case r.calls > 1 && forks < 2 && consumed(stub) != 0 && tier < 2:
			continue // an accumulator is for a plain loop
		case r.shrink == byHalf && r.calls > 1 && sliced && *stub.Bound == linear && tier == 0 && !branches(stub.ResultType()):
			continue // a loop that takes a little longer to find reads better
		case r.shrink == byHalf && (sliced || numeric):
			views = []view{inHalves}
		case r.shrink == byHalf && !costly && len(helpers) == 0, r.shrink == bySum && r.calls > 1 && forks < 2 && !costly:
			continue
		case sliced && (measured(stub) == fromBack || holdsSlice(stub.ResultType()) && consumed(stub) == 0 && measured(stub) != fromFront):
			views = []view{fromBack, fromFront}
		case sliced:
			views = []view{fromFront, fromBack}
		}
		r.free = !ablation.Prunes(ctx)
		for _, v := range views {
			pl := plan{recurrence: r, view: v, depth: 1, helpers: helpers, tier: tier}
			if r.shrink == byChild {
				pl.depths = t.depths
			}
			if out = append(out, pl); trees && tier > 0 || tier > 2 && !numeric {
				pl.depth++
				out = append(out, pl)
			}
		}
	}
	return out
}

// weighsSides reports whether the invariants of t compare the sizes of its subtrees, which may keep each a fraction of the whole.
func weighsSides(t *term.Type) bool {
	if len(t.Links()) < 2 {
		return false
	}
	return term.And(term.Conjuncts(t.Invariants(term.Refs(t.Fields())))...).Has(func(e *term.Expr) bool {
		return (e.Op == term.OpLt || e.Op == term.OpLe) && e.Has(func(part *term.Expr) bool { return part.Op == term.OpLen || part.Op == term.OpCall })
	})
}

// measured is the end from which the contract's measures take slices apart. A body that does likewise is the one that can be proved.
func measured(stub *term.Func) view {
	found := anyhow
	for _, source := range sources(stub) {
		source.Walk(func(e *term.Expr) bool {
			for _, a := range e.Args {
				if e.Op == term.OpCall && a.Op == term.OpSlice && a.Args[1].IsInt(1) {
					found = fromFront
				} else if e.Op == term.OpCall && a.Op == term.OpSlice && a.Args[1].IsInt(0) && a.Args[2].Op == term.OpSub {
					found = fromBack
				}
			}
			return true
		})
	}
	return found
}
