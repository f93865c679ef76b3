package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// The learner stops at the first small tree, which may hold a guard or an operand that
// only fits the examples. Polishing drops guards and simplifies terms while no example objects.
type polisher struct {
	*round
	whole *tree
}

const maxPolishings = 12

// polish returns a plainer tree that serves as well as t on the examples, or t itself.
func (r *round) polish(t *tree) *tree {
	p := &polisher{r, t}
	for range maxPolishings {
		if r.ctx.Err() != nil || !p.improve(p.whole, r.pool) {
			break
		}
	}
	p.whole.each(p.stabilize)
	return p.whole
}

// stabilize turns round a comparison that picks between two collections, if that makes a tie keep the order of the parameters.
func (p *polisher) stabilize(part *tree) {
	if part.leaf != nil || part.then.leaf == nil || part.otherwise.leaf == nil {
		return
	}
	less := part.guard.node
	if e := less.prod.template; e == nil || e.Op == term.OpEq || less.calls != nil || len(less.args) != 2 || less.args[0].typ() != less.args[1].typ() {
		return
	}
	strictly, onTie := p.shrunk(part.then.top()), p.shrunk(part.otherwise.top())
	at := slices.IndexFunc(p.pool, func(ex *example) bool { return p.trial(ex).eval(less.args[0]) != undefined })
	if at < 0 {
		return
	}
	if v := p.trial(p.pool[at]).eval(less.args[0]); less.prod.eval(p.pool[at], []value{v, v}) == examples.True {
		strictly, onTie = onTie, strictly
	}
	if strictly < 0 || onTie < 0 || strictly == onTie || onTie < strictly == (p.view == fromFront) {
		return
	}
	turned := &tree{guard: &guard{node: less.with([]*node{less.args[1], less.args[0]})}, then: part.otherwise, otherwise: part.then}
	if whole := p.whole.replacing(part, turned); p.serves(whole, p.pool) {
		p.whole = whole
	}
}

// shrunk gives the first parameter that the recursive call within n changes, or -1.
func (p *polisher) shrunk(n *node) int {
	for i, a := range n.args {
		if recurses := n.prod.callee != nil && n.prod.callee.recursive; recurses && a != p.params[i] {
			return i
		} else if a.recursive {
			return p.shrunk(a)
		}
	}
	return -1
}

func (p *polisher) serves(whole *tree, reached []*example) bool {
	return !slices.ContainsFunc(reached, func(ex *example) bool { return p.fails(whole, ex) }) && p.failures(whole, usualSpares) == nil
}

// improve makes one change within part, which the given examples reach, and reports whether it did.
func (p *polisher) improve(part *tree, reached []*example) bool {
	before := p.whole.weight()
	for plainer := range p.variants(part) {
		whole := p.whole.replacing(part, plainer)
		if whole.weight() < before && p.serves(whole, reached) {
			p.whole = whole
			return true
		}
	}
	if part.leaf != nil {
		return false
	}
	var yes, no []*example
	for _, ex := range reached {
		if p.trial(ex).eval(part.guard.node) == examples.True {
			yes = append(yes, ex)
		} else {
			no = append(no, ex)
		}
	}
	return p.improve(part.then, yes) || p.improve(part.otherwise, no)
}

// variants yields t without its first guard, and t with a simpler term in place of one at its top.
func (p *polisher) variants(t *tree) func(yield func(*tree) bool) {
	return func(yield func(*tree) bool) {
		if t.leaf == nil && (!yield(t.then) || !yield(t.otherwise)) {
			return
		}
		var visit func(n *node) bool
		visit = func(n *node) bool {
			for _, other := range p.standIns(n, t) {
				if !yield(t.substituting(map[*node]*node{n: other})) {
					return false
				}
			}
			return !slices.ContainsFunc(n.args, func(a *node) bool { return !visit(a) })
		}
		visit(t.top())
	}
}

// standIns lists what might take the place of n: one of its own operands, a constant, a parameter,
// the same recursive call with a parameter passed on as it is, or the same copy with one more field kept.
func (p *polisher) standIns(n *node, t *tree) (out []*node) {
	if n.prod.template == nil && t.leaf == nil {
		return nil
	}
	for _, a := range n.args {
		out = append(append(out, a), a.args...)
	}
	if t.leaf != nil {
		out = append(out, slices.DeleteFunc(p.cheapest(n.typ(), 16, 2), func(c *node) bool { return len(c.args) > 0 })...)
	}
	if n.prod.callee != nil && n.prod.callee.recursive {
		for i, param := range p.params {
			if n.args[i] != param {
				out = append(out, n.with(slices.Replace(slices.Clone(n.args), i, i+1, param)))
			}
			if j := slices.Index(n.args, param); j >= 0 && j != i && n.args[i].typ() == param.typ() {
				swapped := slices.Clone(n.args)
				swapped[i], swapped[j] = param, n.args[i]
				out = append(out, n.with(swapped))
			}
		}
	}
	if source := copied(n); source != nil {
		for i, field := range n.prod.fields {
			same := func(a *node) bool { return len(a.args) == 1 && a.args[0] == source && isField(a, field) }
			if j := slices.IndexFunc(p.shelf(n.args[i].typ()).all, same); j >= 0 && !same(n.args[i]) {
				out = append(out, n.with(slices.Replace(slices.Clone(n.args), i, i+1, p.shelf(n.args[i].typ()).all[j])))
			}
		}
	}
	return slices.DeleteFunc(out, func(c *node) bool { return c == n || c.typ() != n.typ() || n.owned && !c.owned })
}

// copied gives the record of which the literal n keeps a field that is not a link, or nil.
// A field of which the contract says nothing is then better kept than zeroed.
func copied(n *node) *node {
	for i, field := range n.prod.fields {
		if a := n.args[i]; isField(a, field) && a.args[0].typ() == n.typ() && a.typ() != n.typ() {
			return a.args[0]
		}
	}
	return nil
}

func isField(n *node, field int) bool {
	e := n.prod.template
	return e != nil && e.Op == term.OpField && e.Index == field && len(n.args) == 1 && e.Args[0].Op == term.OpVar
}

func (n *node) with(args []*node) *node {
	return &node{prod: n.prod, args: args, calls: n.calls, traits: n.prod.traits(args)}
}

// top is the guard or the leaf that t starts with.
func (t *tree) top() *node {
	if t.leaf != nil {
		return t.leaf.node
	}
	return t.guard.node
}

// replacing returns t with another tree in place of part.
func (t *tree) replacing(part, other *tree) *tree {
	switch {
	case t == part:
		return other
	case t.leaf != nil:
		return t
	}
	then, otherwise := t.then.replacing(part, other), t.otherwise.replacing(part, other)
	if then == t.then && otherwise == t.otherwise {
		return t
	}
	return &tree{guard: t.guard, then: then, otherwise: otherwise}
}

// substituting returns t with terms replaced. What was shared stays shared, as done records the new terms too.
func (t *tree) substituting(done map[*node]*node) *tree {
	var rebuild func(n *node) *node
	rebuild = func(n *node) *node {
		if done[n] == nil {
			args := make([]*node, len(n.args))
			for i, a := range n.args {
				args[i] = rebuild(a)
			}
			if done[n] = n; !slices.Equal(args, n.args) {
				done[n] = n.with(args)
			}
		}
		return done[n]
	}
	if t.leaf != nil {
		return &tree{leaf: &leaf{node: rebuild(t.leaf.node)}}
	}
	return &tree{guard: &guard{node: rebuild(t.guard.node)}, then: t.then.substituting(done), otherwise: t.otherwise.substituting(done)}
}

// weight is how much there is to read in t. A call counts once, a zero
// least, and a parameter that is passed on, or a field that is kept, not at all.
func (t *tree) weight() (total int) {
	var called []*node
	var weigh func(n *node)
	weigh = func(n *node) {
		e := n.prod.template
		switch {
		case e != nil && isConstant(e):
			if !term.Equal(e, term.Zero(e.Type)) {
				total++
			}
			return
		case costly(n) && slices.Contains(called, n):
			total += 2
			return
		case e != nil && e.Op == term.OpCall:
			called, total = append(called, n), total+4
		case costly(n):
			called = append(called, n)
		}
		total += 2 * max(1, n.prod.size)
		source := copied(n)
		for i, a := range n.args {
			switch {
			case e != nil && e.Op == term.OpCall && len(a.args) == 0 && a.prod.template.Var == e.Func.Params[i]:
			case source != nil && isField(a, n.prod.fields[i]) && a.args[0] == source && !isColour(a, n):
			case source != nil && a.prod.template != nil && isConstant(a.prod.template) && !a.typ().IsLinked():
				total++
			default:
				weigh(a)
			}
		}
	}
	t.each(func(part *tree) {
		total += 2 * branchCost
		weigh(part.top())
		if part.leaf == nil && (part.then.repeatedIn(part.otherwise) || part.otherwise.repeatedIn(part.then)) {
			total -= 2 * branchCost
		}
	})
	return total
}

// isColour reports whether field is a flag of a record that holds nodes. Such a flag is worked out, and not merely kept.
func isColour(field, record *node) bool {
	return field.typ().Kind == term.KindBool && slices.ContainsFunc(components(nil, record.typ()), (*term.Type).IsLinked)
}

// repeatedIn reports whether t is a leaf that other ends in at once, so that their guards will be joined.
func (t *tree) repeatedIn(other *tree) bool {
	return t.leaf != nil && other.leaf == nil && (other.then.top() == t.top() || other.otherwise.top() == t.top())
}
