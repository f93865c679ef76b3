package logic

// effort bounds the work on one question. A bound loses only proofs.
type effort struct {
	deep     bool
	formulas int // in all
	growth   int // the formulas that one attempt may add by instantiation
	steps    int // of Z3, in one attempt
}

var (
	quick    = effort{formulas: 1200, growth: 800, steps: 400_000}
	thorough = effort{deep: true, formulas: 4000, growth: 1200, steps: 3_000_000}
)

// attempt lists the steps that add axioms before one call of the solver.
// Each attempt keeps all that those before it added.
type attempt []func(*question)

var (
	shelf         = (*question).takeShelf
	openTouched   = (*question).openTouched
	links         = (*question).pursueLinks
	openElements  = (*question).openElements
	edges         = (*question).mentionEdges
	foldCuts      = (*question).cutFolded
	earliest      = (*question).blameEarliest
	followLinks   = (*question).followLinks
	searchTrees   = (*question).recallSearchTrees
	openGoal      = (*question).openGoal
	openAll       = (*question).openAll
	unfoldCalls   = (*question).unfoldCalls
	doubts        = (*question).pursueDoubts
	products      = (*question).scaleProducts
	cuts          = (*question).cutSlices
	distribute    = (*question).distributeSlices
	widen         = (*question).widen
	elements      = (*question).instantiateElements
	counts        = (*question).explainCounts
	positions     = (*question).instantiatePositions
	firsts        = (*question).mentionFirsts
	witnessClaims = (*question).witnessClaims
	witnessAll    = (*question).witnessAll
	compare       = (*question).compareArguments
)

// first picks the cheap attempts by what the goal speaks of.
func (q *question) first(goal *node) []attempt {
	switch {
	case goal.holds(isPositional):
		return []attempt{{shelf, openTouched, unfoldCalls, positions}, {openElements, products, cuts, positions, foldCuts, elements}, {followLinks}}
	case goal.holds(isElemental):
		return []attempt{{shelf, openTouched, unfoldCalls, cuts, elements}, {widen, elements}, {distribute, products, positions, elements}, {followLinks}}
	case q.effort.deep || goal.holds(mayBeElement) || goal.holds(q.isFold):
		return []attempt{{openTouched, unfoldCalls, foldCuts}, {links, openGoal, products}, {shelf, edges, cuts, elements}, {widen, openTouched, elements}}
	}
	return []attempt{{openTouched, unfoldCalls}, {links, openGoal, products}}
}

// followLinks pursues the links, if there are any, and instantiates what they lead to.
func (q *question) followLinks() {
	if len(q.links) > 0 {
		q.pursueLinks()
		q.instantiatePositions()
		q.instantiateElements()
	}
}

// last lists the attempts that follow the cheap ones, whatever the goal.
func (e effort) last() []attempt {
	if !e.deep {
		return nil
	}
	return []attempt{
		{shelf, links, searchTrees, widen, openAll, unfoldCalls, doubts, products, cuts, positions, elements},
		{firsts, earliest, witnessClaims, positions, positions, elements},
		{openAll, unfoldCalls, distribute, compare, counts, doubts, products, positions, elements},
		{witnessAll, positions, elements},
	}
}

func (q *question) isFold(n *node) bool {
	return n.op == opCall && q.theory[n.callee.fn] != nil && q.theory[n.callee.fn].fold != nil
}

func isPositional(n *node) bool {
	return n.op == opIndices || n.op == opEq && n.first.elem != nil
}

func isElemental(n *node) bool {
	return n.op > opLen || n.op == opWhere || n.op == opLe && n.first.name == "Real"
}

func isQuantified(n *node) bool {
	return n.op == opAll || n.op == opSorted || n.op == opDistinct || n.op == opSameSet
}

// mayBeElement reports whether n is a number or a test that facts about elements may settle.
func mayBeElement(n *node) bool {
	return (n.op == opVar || n.op == opField) && n.sort.name == "Int" || n.op == opIs || n.op == opApply
}
