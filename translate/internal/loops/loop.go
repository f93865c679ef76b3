package loops

import (
	"cmp"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// loop is a loop that follows the calls of a recursion. The updates among the leaves of its body start the next turn.
type loop struct {
	*recursion
	inits   []flow.Define // one variable each
	cursors []*term.Var   // those of inits that index a slice
	holds   []*term.Expr  // what is true before each turn, and after the last
	cond    *term.Expr    // nil for a loop that only its body leaves
	body    *term.Expr
	after   *term.Expr
}

func continues(leaf *term.Expr) bool { return leaf.Op == flow.OpUpdate }

// loop shapes body. The guard that it starts with becomes the condition; if greedy is
// set, so do the cheap guards after that, so that the exits come together after the loop.
func (r *recursion) loop(inits []flow.Define, body *term.Expr, greedy bool) *loop {
	l := &loop{recursion: r, inits: inits, holds: slices.Clone(r.holds), body: body, after: flow.Update()}
	for _, p := range r.varying {
		if p.Type.Kind == term.KindSlice {
			l.index(p)
		}
	}
	l.mergeCounters()
	for _, p := range r.varying {
		if rest := dropStores(l.body, p); !rest.Mentions(p) {
			l.body = rest // only the contract needs it
		}
	}
	known := facts.Known{}.With(l.holds...)
	l.body = l.sharpen(flow.Simplify(reindex(l.body, l.cursors), known), known)

	var stops, exits []*term.Expr
	for {
		stop, exit, rest := firstGuard(l.body)
		if stop == nil || len(stops) > 0 && (!greedy || !flow.Cheap(stops[len(stops)-1])) {
			break
		}
		l.body, stops, exits = rest, append(stops, stop), append(exits, exit)
	}
	if len(stops) == 0 {
		return l
	}
	l.cond, l.after = l.condition(stops, known), exits[len(exits)-1]
	for i := len(stops) - 2; i >= 0; i-- {
		l.after = term.If(stops[i], exits[i], l.after)
	}
	l.after = flow.Simplify(l.after, known)
	return l
}

// firstGuard splits a tree that starts by leaving the loop if stop holds. Otherwise it gives nils.
func firstGuard(tree *term.Expr) (stop, exit, rest *term.Expr) {
	if tree.Op != term.OpIf || flow.Uses(tree.Args[0], term.OpIs) {
		return nil, nil, nil
	}
	switch cond, then, otherwise := tree.Args[0], tree.Args[1], tree.Args[2]; {
	case !slices.ContainsFunc(flow.Leaves(then), continues):
		return cond, then, otherwise
	case !slices.ContainsFunc(flow.Leaves(otherwise), continues):
		return facts.Negate(cond), otherwise, then
	}
	return nil, nil, nil
}

// steady reports whether e reads only parameters that the loop leaves alone.
func (l *loop) steady(e *term.Expr) bool {
	return l.overParams(e) && !slices.ContainsFunc(l.varying, func(p *term.Var) bool { return e.Mentions(p) && l.changes(p) })
}

func (l *loop) changes(v *term.Var) bool {
	return !every(l.updates(), func(update *term.Expr) bool { return term.Equal(valueOf(update, v), term.Ref(v)) })
}

// condition says that none of stops holds, with < or > for != where that is the same,
// and in the order of the variables where no test protects another.
func (l *loop) condition(stops []*term.Expr, known facts.Known) *term.Expr {
	conjuncts := flow.Simplify(facts.Negate(term.Or(stops...)), known).Conjuncts()
	for i, c := range conjuncts {
		conjuncts[i] = reindex(known.Sharpen(c), l.cursors)
		if less := facts.Canonical(conjuncts[i]); less.Op == term.OpLt && every(less.Args, l.isMoving) {
			conjuncts[i] = less
		}
	}
	if every(conjuncts, func(c *term.Expr) bool { return flow.Cheap(c) && known.Harmless(c) }) {
		vars := slices.Concat(l.cursors, l.varying)
		first := func(c *term.Expr) int { return slices.IndexFunc(vars, func(v *term.Var) bool { return c.Mentions(v) }) }
		slices.SortStableFunc(conjuncts, func(a, b *term.Expr) int { return first(a) - first(b) })
	}
	return term.And(conjuncts...)
}

// isMoving reports whether e is an int variable of the loop, give or take a number.
func (l *loop) isMoving(e *term.Expr) bool {
	if (e.Op == term.OpAdd || e.Op == term.OpSub) && e.Args[1].Op == term.OpInt {
		e = e.Args[0]
	}
	return l.isCursor(e) || e.Type == term.Int && slices.Contains(l.varying, e.Var)
}

func (l *loop) isCursor(e *term.Expr) bool { return slices.Contains(l.cursors, e.Var) }

// sharpen spells "a cursor is just before the start" as i < 0.
func (l *loop) sharpen(tree *term.Expr, known facts.Known) *term.Expr {
	return tree.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op == term.OpEq && l.isCursor(e.Args[0]) && e.Args[1].IsInt(-1) && known.Proves(term.Le(e.Args[1], e.Args[0])) {
			return term.Lt(e.Args[0], term.Zero(term.Int))
		}
		return e
	})
}

// statements gives the loop and what comes before it. It may simplify l.after.
func (l *loop) statements() []flow.Stmt {
	post := l.extractPost()
	stmt := l.counted(post)
	if stmt == nil {
		loop := flow.For{Init: l.extractInit(post), Cond: l.cond, Body: l.style.Lower(l.body)}
		if len(post) > 0 {
			assign := flow.Together(post)
			loop.Post = &assign
		}
		stmt = loop
	}
	var block []flow.Stmt
	for inits := l.inits; len(inits) > 0; {
		next := inits[0]
		for inits = inits[1:]; len(inits) > 0 && l.pairs(next, inits[0]); inits = inits[1:] {
			next = joined(next, inits[0])
		}
		block = append(block, next)
	}
	return append(block, stmt)
}

// pairs reports whether a and b declare two cursors or two tails, which read well on one line.
func (l *loop) pairs(a, b flow.Define) bool {
	return slices.Contains(l.cursors, a.Vars[0]) && slices.Contains(l.cursors, b.Vars[0]) ||
		a.Values[0].Op == flow.OpAddress && b.Values[0].Op == flow.OpAddress
}

// returning gives the loop with what comes before and after it.
func (l *loop) returning() []flow.Stmt {
	block := l.statements()
	return append(block, l.style.Lower(l.after)...)
}

func joined(a, b flow.Define) flow.Define {
	return flow.Define{Vars: slices.Concat(a.Vars, b.Vars), Values: slices.Concat(a.Values, b.Values)}
}

// extractPost takes out of the body the step that every turn makes to the variables
// of the condition, if it reads nothing else that a turn changes and leaves something to do.
func (l *loop) extractPost() []flow.Store {
	var post []flow.Store
	var stepped []*term.Var
	for _, v := range slices.Concat(l.cursors, l.varying) {
		var values []*term.Expr
		for _, update := range l.updates() {
			values = append(values, valueOf(update, v))
		}
		// A list that is walked beside the one in the condition goes along with it.
		beside := len(post) > 0 && post[0].Value.Op == term.OpField && v.Type.IsLinked()
		if l.cond != nil && (l.cond.Mentions(v) || beside) && l.changes(v) && alike(values) && flow.Cheap(values[0]) &&
			l.steady(flow.Swap(values[0], term.Ref(v), term.Truth(true))) {
			post, stepped = append(post, flow.Store{Target: term.Ref(v), Value: values[0]}), append(stepped, v)
		}
	}
	rest := dropStores(l.body, stepped...)
	if len(l.style.Lower(rest)) == 0 {
		return nil
	}
	l.body = rest
	return post
}

// extractInit takes the cursors that post steps out of the inits, unless they are needed after the loop.
func (l *loop) extractInit(post []flow.Store) *flow.Define {
	var header flow.Define
	l.inits = slices.DeleteFunc(l.inits, func(init flow.Define) bool {
		v := init.Vars[0]
		local := !l.after.Mentions(v) && slices.ContainsFunc(post, func(s flow.Store) bool { return s.Target.Var == v })
		if local {
			header = joined(header, init)
		}
		return local
	})
	if header.Vars == nil {
		return nil
	}
	return &header
}

// counted gives the loop as a range if it counts a cursor up from zero, or an unused int down to zero. Otherwise it gives nil.
func (l *loop) counted(post []flow.Store) flow.Stmt {
	if len(post) != 1 {
		return nil
	}
	counter, change := post[0].Target, facts.Difference(post[0].Value, post[0].Target)
	v := counter.Var
	cond := facts.Canonical(l.cond)
	if cond.Op != term.OpLt || v.Type != term.Int {
		return nil
	}
	if change.Is(-1) && term.Equal(cond, term.Lt(term.Zero(v.Type), counter)) && l.style.RangeOverInt &&
		!slices.Contains(l.cursors, v) && !l.body.Mentions(v) && !l.after.Mentions(v) {
		return flow.Range{Over: counter, Body: l.style.Lower(l.body)}
	}
	end := cond.Args[1]
	at := slices.IndexFunc(l.inits, func(init flow.Define) bool { return init.Vars[0] == v && init.Values[0].IsInt(0) })
	if at < 0 || !change.Is(1) || !term.Equal(cond.Args[0], counter) || end.Op != term.OpLen || !flow.Cheap(end) || !l.steady(end) {
		return nil
	}
	l.inits = slices.Delete(l.inits, at, at+1)
	l.after = flow.Simplify(reindex(flow.Swap(l.after, counter, end), nil), facts.Known{})
	return l.ascending(v, 0, end, l.body)
}

// ascending runs body for i from start, which is at most end, up to but not including end.
func (r *recursion) ascending(i *term.Var, start int64, end, body *term.Expr) flow.Stmt {
	index := term.Ref(i)
	if end.Op == term.OpLen {
		slice := end.Args[0]
		loop, rest := overElements(slice, i, body)
		if start > 0 {
			loop.Over = term.Slice(slice, term.Number(term.Int, start), end)
		}
		if start == 0 || loop.Key == nil {
			loop.Body = r.style.Lower(rest)
			return loop
		}
	}
	if start == 0 && r.style.RangeOverInt {
		loop := flow.Range{Over: end, Body: r.style.Lower(body)}
		if body.Mentions(i) {
			loop.Key = i
		}
		return loop
	}
	init, post := flow.Let(i, term.Number(term.Int, start)), flow.Set(i, term.Plus(index, 1))
	return flow.For{Init: &init, Cond: term.Lt(index, end), Post: &post, Body: r.style.Lower(body)}
}

// overElements gives the header of a range over slice with the index i, and body restated for that header.
func overElements(slice *term.Expr, i *term.Var, body *term.Expr) (flow.Range, *term.Expr) {
	loop, element := flow.Range{Over: slice}, term.At(slice, term.Ref(i))
	body = body.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op != term.OpLet || loop.Value != nil || !term.Equal(e.Args[0], element) {
			return e
		}
		loop.Value = &term.Var{Name: cmp.Or(e.Vars[0].Name, flow.ElementNames(slice)), Type: element.Type}
		return flow.Swap(e.Args[1], term.Ref(e.Vars[0]), element)
	})
	if loop.Value == nil && flow.Count(body, element) > 0 {
		loop.Value = &term.Var{Name: flow.ElementNames(slice), Type: element.Type}
	}
	if loop.Value != nil {
		body = leading(flow.Swap(body, element, term.Ref(loop.Value)), loop.Value)
	}
	if body.Mentions(i) {
		loop.Key = i
	}
	return loop, body
}

// leading turns the comparisons in e so that the side with v comes first.
func leading(e *term.Expr, v *term.Var) *term.Expr {
	return e.Rewrite(func(e *term.Expr) *term.Expr {
		switch {
		case e.Op == term.OpNot:
			return term.Not(e.Args[0])
		case flow.IsComparison(e) && e.Args[1].Mentions(v) && !e.Args[0].Mentions(v):
			return flow.Turned(e)
		}
		return e
	})
}

// descending runs body for i from start down to zero.
func (r *recursion) descending(i *term.Var, start, body *term.Expr) flow.Stmt {
	index := term.Ref(i)
	if whole := facts.LinearOf(start); r.style.Backward && whole.Const == -1 && len(whole.Terms) == 1 && whole.Terms[0].Factor == 1 &&
		whole.Terms[0].Atom.Op == term.OpLen {
		slice := whole.Terms[0].Atom.Args[0]
		if loop, rest := overElements(slice, i, body); loop.Key == nil && loop.Value != nil {
			loop.Over, loop.Body = &term.Expr{Op: term.OpExtern, Text: "slices.Backward", Type: slice.Type, Args: []*term.Expr{slice}}, r.style.Lower(rest)
			return loop
		}
	}
	init, post := flow.Let(i, start), flow.Set(i, term.Plus(index, -1))
	return flow.For{Init: &init, Cond: term.Le(term.Zero(term.Int), index), Post: &post, Body: r.style.Lower(body)}
}
