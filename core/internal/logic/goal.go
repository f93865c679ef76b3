package logic

import "slices"

// subgoals splits off each conjunct of goal that is about positions, as those
// need many instances of their own. It drops the conjuncts that are facts.
func (b *builder) subgoals(facts []*node, goal *node) []*node {
	var together, apart []*node
	for _, part := range goal.conjuncts() {
		switch {
		case part == b.yes || slices.Contains(facts, part):
		case part.holds(isPositional):
			apart = append(apart, part)
		default:
			together = append(together, part)
		}
	}
	if len(together) == 0 {
		return apart
	}
	return slices.Insert(apart, 0, b.and(together...))
}

func (n *node) conjuncts() []*node {
	if n.op != opAnd {
		return []*node{n}
	}
	return slices.Concat(mapped(n.args, (*node).conjuncts)...)
}

// holds reports whether n or a part of it meets test.
func (n *node) holds(test func(*node) bool) bool {
	tried := map[*node]bool{}
	var search func(n *node) bool
	search = func(n *node) bool {
		if len(n.args) == 0 || tried[n] {
			return test(n)
		}
		tried[n] = true
		return test(n) || slices.ContainsFunc(n.args, search)
	}
	return search(n)
}

// pose assumes facts and the negation of goal.
func (q *question) pose(facts []*node, goal *node) {
	goal.holds(func(n *node) bool { q.inGoal[n] = true; return false })
	for _, f := range facts {
		q.shelve(q.yes, f)
	}
	q.assume(q.violation(goal, map[*sort]*node{}))
}

// violation states that f is false. Where f is a conjunction of claims about all
// elements, one of them fails, so one culprit of each sort serves them all.
func (q *question) violation(f *node, culprits map[*sort]*node) *node {
	switch f.op {
	case opAnd:
		return q.or(mapped(f.args, func(part *node) *node { return q.violation(part, culprits) })...)
	case opNot:
		if all := f.args[0]; all.op == opAnd { // an implication: its premises hold, and its conclusion fails
			last := len(all.args) - 1
			return q.and(q.and(all.args[:last]...), q.violation(q.not(all.args[last]), culprits))
		}
	case opAll, opSameBag, opSameSet, opDistinct:
		elem := f.first.elem
		if f.op == opAll && indexed(f.args[0]) != nil {
			break
		}
		if culprits[elem] == nil {
			culprits[elem] = q.unknown(elem)
		}
		q.blamed[f] = true
		return q.and(q.not(f), q.failsAt(f, culprits[elem]))
	}
	return q.not(f)
}
