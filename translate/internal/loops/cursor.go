package loops

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// valueOf gives what an update leaves in v.
func valueOf(update *term.Expr, v *term.Var) *term.Expr {
	for _, s := range flow.Stores(update) {
		if s.Target.Op == term.OpVar && s.Target.Var == v {
			return s.Value
		}
	}
	return term.Ref(v)
}

// dropStores takes the stores to vars out of the updates of tree.
func dropStores(tree *term.Expr, vars ...*term.Var) *term.Expr {
	return flow.MapLeaves(tree, func(leaf *term.Expr) *term.Expr {
		if leaf.Op != flow.OpUpdate {
			return leaf
		}
		return flow.Update(slices.DeleteFunc(flow.Stores(leaf), func(s flow.Store) bool {
			return s.Target.Op == term.OpVar && slices.Contains(vars, s.Target.Var)
		})...)
	})
}

func (l *loop) updates() []*term.Expr {
	return slices.DeleteFunc(flow.Leaves(l.body), func(leaf *term.Expr) bool { return leaf.Op != flow.OpUpdate })
}

// substitute puts value for v in the loop, and in what is known at each of its turns.
func (l *loop) substitute(v *term.Var, value *term.Expr) {
	l.body = reindex(flow.Swap(l.body, term.Ref(v), value), nil)
	for i, e := range l.holds {
		l.holds[i] = reindex(flow.Swap(e, term.Ref(v), value), nil)
	}
}

// index replaces the narrowing of the slice p by indices into it, if the loop needs only its length and its elements.
func (l *loop) index(p *term.Var) {
	slice := term.Ref(p)
	var front, back bool
	for _, update := range l.updates() {
		if next := valueOf(update, p); next.Op == term.OpSlice && term.Equal(next.Args[0], slice) {
			front, back = front || !next.Args[1].IsInt(0), back || !term.Equal(next.Args[2], term.Len(slice))
		} else if !term.Equal(next, slice) {
			return
		}
	}
	needs := dropStores(l.body, p)
	if l.scans(p) || slices.ContainsFunc(l.varying, func(v *term.Var) bool { return v != p && v.Type.Kind == term.KindSlice }) {
		// Only for a lone slice that no range can walk does narrowing read better than an index that the exits must slice by.
		needs = flow.MapLeaves(needs, dropExit)
	}
	if !front && !back || escapes(needs, p) {
		return
	}
	lo, hi := term.Zero(term.Int), term.Len(slice)
	var cursors []*term.Var
	add := func(names string, start *term.Expr) *term.Expr {
		v := &term.Var{Name: names, Type: term.Int}
		cursors, l.cursors, l.inits = append(cursors, v), append(l.cursors, v), append(l.inits, flow.Let(v, start))
		return term.Ref(v)
	}
	switch {
	case front && back:
		lo, hi = add("lo low i", lo), add("hi high j", hi)
	case front:
		lo = add("i j k", lo)
	default:
		hi = term.Plus(add("i j k", term.Plus(hi, -1)), 1)
	}
	// The new bounds are stated over p as it is now, like the rest of the body, and the substitution moves both.
	l.body = dropStores(flow.MapLeaves(l.body, func(leaf *term.Expr) *term.Expr {
		if leaf.Op != flow.OpUpdate || valueOf(leaf, p).Op != term.OpSlice {
			return leaf
		}
		stores, next := flow.Stores(leaf), valueOf(leaf, p)
		from, to := term.Binary(term.OpAdd, lo, next.Args[1]), term.Binary(term.OpAdd, lo, next.Args[2])
		values := []*term.Expr{from, to}
		if !front {
			values = []*term.Expr{term.Plus(to, -1)}
		}
		for i, v := range cursors {
			stores = append(stores, flow.Store{Target: term.Ref(v), Value: values[i]})
		}
		return flow.Update(stores...)
	}), p)
	l.substitute(p, term.Slice(slice, lo, hi))
	l.holds = append(l.holds, term.Le(term.Zero(term.Int), lo), term.Le(lo, hi), term.Le(hi, term.Len(slice)))
}

// scans reports whether each turn takes the first element off p, and nothing needs p once it is empty.
func (l *loop) scans(p *term.Var) bool {
	slice := term.Ref(p)
	stop, exit, _ := firstGuard(l.body)
	return stop != nil && term.Equal(stop, term.Eq(term.Len(slice), term.Zero(term.Int))) && !exit.Mentions(p) &&
		every(l.updates(), func(update *term.Expr) bool {
			s, _ := strideOf(slice, valueOf(update, p))
			return s.front
		})
}

func dropExit(leaf *term.Expr) *term.Expr {
	if continues(leaf) {
		return leaf
	}
	return flow.Update()
}

// escapes reports whether e uses the slice p as a whole.
func escapes(e *term.Expr, p *term.Var) bool {
	args := e.Args
	if (e.Op == term.OpLen || e.Op == term.OpIndex) && args[0].Op == term.OpVar {
		args = args[1:]
	}
	return e.Op == term.OpVar && e.Var == p || slices.ContainsFunc(args, func(arg *term.Expr) bool { return escapes(arg, p) })
}

// mergeCounters keeps one of any ints that start alike and change alike, and a cursor before others.
func (l *loop) mergeCounters() {
	for i := len(l.inits) - 1; i >= 0; i-- {
		extra := l.inits[i]
		twin := slices.IndexFunc(l.inits, func(kept flow.Define) bool {
			a, b := kept.Vars[0], extra.Vars[0]
			return a != b && b.Type == term.Int && slices.Contains(l.cursors, a) && l.known.Proves(term.Eq(kept.Values[0], extra.Values[0])) &&
				every(l.updates(), func(update *term.Expr) bool {
					return facts.Difference(valueOf(update, a), term.Ref(a)).Add(-1, facts.Difference(valueOf(update, b), term.Ref(b))).Is(0)
				})
		})
		if twin >= 0 {
			l.body = dropStores(l.body, extra.Vars[0])
			l.substitute(extra.Vars[0], term.Ref(l.inits[twin].Vars[0]))
			l.inits = slices.Delete(l.inits, i, i+1)
		}
	}
}

// reindex states lengths, elements and parts of a part of a slice over the slice itself, and tidies the sums that result.
func reindex(e *term.Expr, cursors []*term.Var) *term.Expr {
	sum := func(op term.Op, a, b *term.Expr) *term.Expr { return tidySum(term.Binary(op, a, b)) }
	return e.Rewrite(func(e *term.Expr) *term.Expr {
		if len(e.Args) > 0 && e.Args[0].Op == term.OpSlice && e.Args[0].Type.Kind == term.KindSlice {
			switch whole, lo, hi := e.Args[0].Args[0], e.Args[0].Args[1], e.Args[0].Args[2]; {
			case !flow.Cheap(e.Args[0]):
			case e.Op == term.OpLen:
				return sum(term.OpSub, hi, lo)
			case e.Op == term.OpIndex:
				return e.With(whole, sum(term.OpAdd, lo, e.Args[1]))
			case e.Op == term.OpSlice:
				return e.With(whole, sum(term.OpAdd, lo, e.Args[1]), sum(term.OpAdd, lo, e.Args[2]))
			}
		}
		switch e.Op {
		case term.OpAdd, term.OpSub:
			return tidySum(e)
		case term.OpEq, term.OpLt, term.OpLe:
			return tidyComparison(e, cursors)
		}
		return e
	})
}

// tidySum gathers like terms. Wrapping addition is associative and commutative, so the value stays.
func tidySum(e *term.Expr) *term.Expr {
	if e.Type != term.Int || e.Has(func(part *term.Expr) bool { return part.Const != "" }) {
		return e
	}
	return facts.LinearOf(e).Expr(term.Int)
}

// tidyComparison spells a comparison of positions without subtractions, a cursor on the left.
// Positions are far from overflow, so terms may change sides.
func tidyComparison(e *term.Expr, cursors []*term.Var) *term.Expr {
	if e.Args[0].Type != term.Int || !e.Mentions(cursors...) || e.Has(func(part *term.Expr) bool { return part.Const != "" }) {
		return e
	}
	diff := facts.Difference(e.Args[0], e.Args[1])
	if !every(diff.Terms, func(m facts.Multiple) bool { return m.Atom.Op == term.OpLen || slices.Contains(cursors, m.Atom.Var) }) {
		return e
	}
	if e.Op == term.OpLt {
		diff.Const++
	}
	added, subtracted := diff.Sides()
	op := e.Op
	if e.Op != term.OpEq {
		op = term.OpLe
	}
	if len(added.Terms) > 0 && (added.Expr(term.Int).Mentions(cursors...) || !subtracted.Expr(term.Int).Mentions(cursors...)) {
		return compare(op, added, subtracted, diff.Const)
	}
	if op == term.OpEq {
		return compare(op, subtracted, added, -diff.Const)
	}
	return term.Not(compare(op, subtracted, added, 1-diff.Const))
}

// compare spells left + offset op right, where op is == or <=.
func compare(op term.Op, left, right facts.Linear, offset int64) *term.Expr {
	if op == term.OpLe && offset > 0 {
		op, offset = term.OpLt, offset-1
	}
	right.Const = -offset
	return term.New(op, term.Bool, left.Expr(term.Int), right.Expr(term.Int))
}
