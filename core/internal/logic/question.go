package logic

// polarity says how a formula occurs in what is assumed.
type polarity uint8

const (
	mentioned polarity = 1 << iota // it occurs at all
	positive                       // it may be known true, so its consequences matter
	negative                       // it may be known false, so a witness against it matters
)

func (p polarity) flipped() polarity { return p&mentioned | p&positive<<1 | p&negative>>1 }

// question gathers ground instances of the axioms for the terms that occur in
// one set of formulas. Every instance is true whatever its terms are, or
// describes a new constant that exists, so the choice of instances never bears on soundness.
type question struct {
	*builder
	theory    theory
	effort    effort
	allowance int // the number of formulas at which this attempt stops instantiating

	formulas []*node
	assumed  map[*node]bool
	visited  map[*node]polarity
	seen     [opSameSet + 1][]*node // by op, in order of appearance

	inGoal    map[*node]bool
	blamed    map[*node]bool // claims of the goal that have their culprit already
	shelf     agenda         // facts that wait until elements or positions matter
	unshelved bool
	scaled    map[[2]*node]bool
	scalings  int

	unfolding
	joining
	membership
	positioning
	cutting
}

func newQuestion(b *builder, t theory, e effort) *question {
	return &question{
		builder: b, theory: t, effort: e,
		assumed: map[*node]bool{}, visited: map[*node]polarity{},
		inGoal: map[*node]bool{}, blamed: map[*node]bool{}, scaled: map[[2]*node]bool{},
		unfolding: newUnfolding(), joining: newJoining(), membership: newMembership(),
		positioning: newPositioning(), cutting: newCutting(),
	}
}

// full reports whether q may grow no more. The nodes are bounded too, as a definition may add only those.
func (q *question) full() bool {
	return len(q.formulas) > q.effort.formulas || len(q.visited) > 20*q.effort.formulas
}

// spent reports whether this attempt may instantiate no more.
func (q *question) spent() bool { return len(q.formulas) > q.allowance || q.full() }

// assume adds a true formula.
func (q *question) assume(f *node) { q.given(q.yes, f) }

// given adds that f holds if guard does, without setting out to prove guard.
func (q *question) given(guard, f *node) {
	if guard == q.no || q.full() {
		return
	}
	if q.assumed[guard] {
		guard = q.yes
	}
	q.record(q.implies(guard, f))
	q.mention(guard)
	q.visit(f, mentioned|positive)
}

// shelve is given, but a fact about all elements waits for takeShelf: arithmetic seldom needs it.
func (q *question) shelve(guard, f *node) {
	if !q.unshelved && f.holds(isQuantified) {
		q.shelf.add(func() { q.given(guard, f) })
	} else {
		q.given(guard, f)
	}
}

func (q *question) takeShelf() {
	q.unshelved = true
	q.shelf.run()
}

func (q *question) record(f *node) {
	if f == q.yes || q.assumed[f] {
		return
	}
	q.assumed[f] = true
	if f.op != opAnd {
		q.formulas = append(q.formulas, f)
		return
	}
	for _, part := range f.args {
		q.record(part)
	}
}

func (q *question) mention(n *node) { q.visit(n, mentioned) }

// visit sets off the axioms for n and its parts.
func (q *question) visit(n *node, p polarity) {
	if n.sort != q.boolean {
		p = mentioned
	}
	news := p &^ q.visited[n]
	if news == 0 {
		return
	}
	q.visited[n] |= p
	for i, a := range n.args {
		switch {
		case n.op == opNot:
			q.visit(a, p.flipped())
		case n.op == opAnd, n.op == opIte && i > 0:
			q.visit(a, p)
		default:
			q.visit(a, mentioned|positive|negative)
		}
	}
	if q.full() {
		return
	}
	if news&mentioned != 0 {
		q.seen[n.op] = append(q.seen[n.op], n)
		q.define(n)
	}
	if news&positive != 0 {
		q.use(n)
	}
	if news&negative != 0 && !q.assumed[n] {
		q.challenge(n)
	}
}

// define adds what holds of n however it occurs.
func (q *question) define(n *node) {
	switch n.op {
	case opVar:
		q.assume(q.wellFormed(n, n.variable.Type))
	case opString:
		q.defineString(n)
	case opLe:
		q.defineComparison(n)
	case opQuo, opRem:
		q.defineDivision(n.args[0], n.args[1])
	case opField, opIs:
		q.touch(n.args[0])
	case opCall:
		q.defineCall(n)
	case opFold:
		q.defineFold(n)
	case opApply:
		q.defineApply(n)
	case opWellFormed:
		q.defineWellFormed(n)
	case opAt:
		q.definePosition(n)
	case opHas, opCount:
		q.defineMember(n)
	case opSorted:
		q.assume(q.or(n, q.lt(q.number(1), q.length(n.args[0]))))
		q.recall(n)
	case opDistinct:
		q.recall(n)
		fallthrough
	case opSameBag:
		q.startCounting(n.first.elem)
	}
	if n.sort.elem != nil {
		q.defineSequence(n)
	}
}

// use adds what follows if the atom n is true.
func (q *question) use(n *node) {
	switch n.op {
	case opEq:
		q.useEquality(n)
	case opWellFormed:
		q.useWellFormed(n)
	case opHas:
		q.useMember(n)
	case opAll:
		q.useAll(n)
	case opSorted:
		q.useSorted(n)
	case opDistinct:
		q.useDistinct(n)
	case opSameBag:
		q.addJoin(join{kind: shuffled, guard: n, whole: n.args[0], rest: n.args[1]})
	case opSameSet:
		q.useSameSet(n)
	}
}

// challenge adds what follows if the atom n is false.
func (q *question) challenge(n *node) {
	switch n.op {
	case opEq:
		q.challengeEquality(n)
	case opWellFormed:
		q.challengeWellFormed(n)
	case opSorted:
		q.challengeSorted(n)
	case opAll, opSameBag, opSameSet, opDistinct:
		if pairs := q.chains[n]; pairs != nil {
			q.links.add(func() { q.visit(pairs, mentioned|positive|negative) })
		}
		if !q.blamed[n] {
			q.given(q.not(n), q.failsAt(n, q.unknown(n.first.elem)))
		}
	}
}

// agenda holds work for a later step.
type agenda []func()

func (a *agenda) add(task func()) { *a = append(*a, task) }

// run does the tasks that are waiting, but not those that they add.
func (a *agenda) run() {
	tasks := *a
	*a = nil
	for _, task := range tasks {
		task()
	}
}
