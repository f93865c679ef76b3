package logic

import "slices"

// attempt lists the steps that add axioms before one call of the solver.
// Each attempt keeps all that those before it added.
type attempt []func(*question)

var (
	openTouched   = (*question).openTouched
	openAll       = (*question).openAll
	unfoldCalls   = (*question).unfoldCalls
	doubts        = (*question).pursueDoubts
	cuts          = (*question).cutSlices
	distribute    = (*question).distributeSlices
	elements      = (*question).instantiateElements
	positions     = (*question).instantiatePositions
	firsts        = (*question).mentionFirsts
	witnessClaims = (*question).witnessClaims
	witnessAll    = (*question).witnessAll
	compare       = (*question).compareArguments
)

// deepAttempts follow the cheap ones, whatever the goal.
var deepAttempts = []attempt{
	{openAll, unfoldCalls, doubts, cuts, positions, elements},
	{firsts, witnessClaims, positions, elements},
	{openAll, unfoldCalls, distribute, compare, doubts, positions, elements},
	{witnessAll, positions, elements},
}

// cheapAttempts picks the first attempts by what the goal speaks of.
func cheapAttempts(goal *node) []attempt {
	switch {
	case goal.holds(isPositional, map[*node]bool{}):
		return []attempt{{openTouched, unfoldCalls, positions}, {cuts, positions, elements}}
	case goal.holds(isElemental, map[*node]bool{}):
		return []attempt{{openTouched, unfoldCalls, cuts, elements}, {positions, elements}}
	}
	return []attempt{{openTouched, unfoldCalls}, {openTouched, cuts, elements}}
}

func isPositional(n *node) bool {
	return n.op == opIndices || n.op == opEq && n.first.elem != nil
}

func isElemental(n *node) bool { return n.op > opLen || n.op == opWhere }

// holds reports whether n or a part of it meets test.
func (n *node) holds(test func(*node) bool, tried map[*node]bool) bool {
	if tried[n] {
		return false
	}
	tried[n] = true
	return test(n) || slices.ContainsFunc(n.args, func(a *node) bool { return a.holds(test, tried) })
}
