package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	witnessRounds = 120
	witnessSteps  = 12_000
	// After this many failures, a function gets only about as many rounds as have ever helped it.
	patientMisses = 12
)

// Witness finds a result that the function's ensures allow for args, without its
// body. Where they allow several, salt varies the choice. It gives Undefined if it finds none.
func (f *Function) Witness(args []Value, salt uint64) Value {
	m := f.m
	if f.goal == nil {
		f.goal = newGoal(m.newScope(f.params, true), f.results, term.Conjuncts(f.ensures))
		f.literals = f.constants()
	}
	w := &witness{builder: m.newBuilder(Hash(Seed+salt<<32, args...)), f: f, args: args, steps: witnessSteps}
	w.constants = f.literals
	for i, p := range f.params {
		w.given = append(w.given, typed{p.Type, args[i]})
	}
	w.env = make([]Value, len(f.goal.scope.slots))
	copy(w.env, args)
	m.depth++
	defer func() { m.depth-- }()
	rounds := witnessRounds
	if f.misses > patientMisses {
		rounds = min(rounds, max(editRound+4, 2*f.latest))
	}
	for w.round = 0; w.round < rounds && w.steps > 0 && m.ctx.Err() == nil; w.round++ {
		m.fuel = fullFuel
		if v := w.solve(f.goal); v != Undefined {
			f.latest = max(f.latest, w.round)
			return v
		}
	}
	f.misses++
	return Undefined
}

// witness is one search for values that meet a goal: guess by the hints, then test.
type witness struct {
	*builder
	f            *Function
	args, env    []Value
	round, steps int
	top          int // the greatest integer or length in the arguments
	surveyed     bool
	guesses      []*record
}

// record counts how a way of guessing has fared, so that hopeless ways are dropped.
type record struct{ tried, worked int }

// survey notes the values within the arguments, from which guesses are drawn.
func (w *witness) survey() {
	if w.surveyed {
		return
	}
	w.surveyed = true
	lengths := 0
	for i, p := range w.f.params {
		w.m.Visit(p.Type, w.args[i], func(t *term.Type, v Value) {
			w.seen = append(w.seen, typed{t, v})
			if t.IsCollection() {
				lengths += len(w.m.Elements(v))
			} else if t.Kind == term.KindInt {
				w.top = max(w.top, int(min(abs(v), 256)))
			}
		})
	}
	w.top = max(w.top, lengths)
}

func (w *witness) solve(g *goal) Value {
	for _, sl := range g.slots {
		w.env[sl.place] = Undefined
	}
	w.guesses = w.guesses[:0]
	for _, m := range g.members {
		if c := m.of(w.env); c != Undefined && c != 0 && w.round < 3*witnessRounds/4 {
			elements := w.m.Elements(c)
			w.adopt(g, m.record, elements[w.below(len(elements))])
		}
	}
	for _, c := range g.contents {
		if !w.distribute(c) {
			return Undefined
		}
	}
	if !w.fill(g.slots) {
		return Undefined
	}
	for _, r := range w.guesses {
		r.worked++
	}
	return g.whole(w.env)
}

// adopt fills the slots of a record with the fields of v.
func (w *witness) adopt(g *goal, record *term.Expr, v Value) {
	if sl := g.slotOf(record); sl != nil {
		w.env[sl.place] = v
	} else if record.Op == term.OpMake && v != 0 {
		for i, field := range w.m.Items(v) {
			w.adopt(g, record.Args[i], field)
		}
	}
}

// use evaluates a hint, if it applies.
func (w *witness) use(h hint) Value {
	if when := h.when(w.env); when == 0 || when == Undefined && w.oneIn(2) {
		return Undefined
	}
	v := h.value(w.env)
	if v == Undefined && h.sure {
		w.steps = 0
	}
	return v
}

func (w *witness) first(hints []hint) Value {
	for _, h := range hints {
		if v := w.use(h); v != Undefined {
			return v
		}
	}
	return Undefined
}

func (w *witness) fill(slots []*slot) bool {
	if len(slots) == 0 {
		return true
	}
	sl := slots[0]
	try := func(v Value) bool {
		w.steps--
		w.m.work++
		w.env[sl.place] = v
		return v != Undefined && !slices.ContainsFunc(sl.checks, func(c code) bool { return c(w.env) != True }) && w.fill(slots[1:])
	}
	if v := w.env[sl.place]; v != Undefined {
		return try(v)
	}
	if w.guess(sl, try) {
		return true
	}
	w.env[sl.place] = Undefined
	return false
}

// guess offers values for a slot until try takes one.
func (w *witness) guess(sl *slot, try func(Value) bool) bool {
	t := sl.v.Type
	if v := w.first(sl.values); v != Undefined {
		if t.Kind == term.KindPointer && w.m.cells[v].tag == 0 && t.IsCollection() {
			v = w.assemble(t, w.m.Items(v))
		}
		return try(v)
	}
	if v, ok := w.solveLinear(sl); ok && try(v) {
		return true
	} else if ok && w.round == 0 {
		return false
	}
	w.survey()
	w.effort = fullEffort
	switch {
	case t.Kind == term.KindSlice && w.round == editRound && len(w.f.results) == 1 && w.f.results[0].Type == t:
		edits := &w.f.edits
		if edits.tried++; edits.tried > patientMisses+4*edits.worked || !w.edit(t, try) {
			return false
		}
		edits.worked++
		return true
	case t.IsCollection():
		return try(w.sequence(sl))
	case t.Kind == term.KindSealed && w.round == rebuildRound:
		return w.rebuild(t, try)
	case t.Kind == term.KindBool:
		v := truth(w.oneIn(2))
		return try(v) || try(True-v)
	}
	candidates := w.candidates(sl)
	w.shuffle(candidates)
	return slices.ContainsFunc(candidates, func(v Value) bool { return w.steps > 0 && try(v) })
}

// solveLinear finds the number that an equation asks for, if the equation seems linear in it.
func (w *witness) solveLinear(sl *slot) (Value, bool) {
	for _, balance := range sl.balances {
		var at [3]Value
		for i := range at {
			w.env[sl.place] = Value(i)
			at[i] = balance(w.env)
		}
		if slope := at[1] - at[0]; !slices.Contains(at[:], Undefined) && slope != 0 && at[2]-at[1] == slope {
			if lo, hi := limits(sl.v.Type); lo <= -at[0]/slope && -at[0]/slope <= hi {
				return -at[0] / slope, true
			}
		}
	}
	w.env[sl.place] = Undefined
	return 0, false
}

// candidates lists values for a slot that is not a collection: the arguments' own, those near its bounds, and fresh ones.
func (w *witness) candidates(sl *slot) []Value {
	t := sl.v.Type
	out := make([]Value, 0, 32)
	for _, p := range w.seen {
		if p.t == t && t.Kind != term.KindSealed {
			out = append(out, p.v)
		}
	}
	for _, near := range sl.near {
		if v := near(w.env); v != Undefined && t.Kind == term.KindInt {
			out = append(out, v-1, v, v+1)
		} else if v != Undefined {
			out = append(out, v)
		}
	}
	seen := len(w.seen)
	for range 2 {
		out = append(out, w.value(t, w.below(4)))
	}
	w.seen = w.seen[:seen]
	if t.Kind != term.KindInt {
		return out
	}
	for n := -2; n <= w.top+2; n++ {
		out = append(out, Value(n))
	}
	slices.Sort(out)
	lo, hi := limits(t)
	return slices.DeleteFunc(slices.Compact(out), func(v Value) bool { return v < lo || v > hi })
}

// sequence guesses a collection whose contents no equation gives.
func (w *witness) sequence(sl *slot) Value {
	t := sl.v.Type
	n := w.first(sl.lengths)
	if n > longest || n < 0 && n != Undefined {
		return Undefined
	}
	source := w.origin(t.Elem())
	if source != nil && (sl.element == nil || w.round%2 == 1) && int(n) <= len(source) && !w.oneIn(4) {
		return w.shape(sl, w.portion(sl, source, int(max(n, -1))), false)
	}
	if n == Undefined {
		n = Value(w.below(w.top + 2))
		if len(t.Links()) > 1 && w.oneIn(2) {
			n = 1<<w.below(min(w.top, 4)+1) - 1
		}
	}
	w.env[sl.length] = n
	elements := make([]Value, 0, n)
	for try := 0; len(elements) < int(n) && try < 8*int(n); try++ {
		w.env[sl.position] = Value(len(elements))
		e := w.element(sl, source)
		if e == Undefined {
			return Undefined
		}
		if !sl.distinct || !slices.Contains(elements, e) {
			elements = append(elements, e)
		}
	}
	return w.shape(sl, elements, false)
}

func (w *witness) element(sl *slot, source []Value) Value {
	switch {
	case sl.element != nil:
		return w.solve(sl.element)
	case len(source) > 0 && w.oneIn(2):
		return source[w.below(len(source))]
	}
	w.effort = fullEffort
	return w.value(sl.v.Type.Elem(), 2)
}

// origin picks a collection of elem within the arguments.
func (w *witness) origin(elem *term.Type) (elements []Value) {
	matches := 0
	for _, p := range w.seen {
		if p.t.Elem() == elem {
			if matches++; w.oneIn(matches) {
				elements = w.m.Elements(p.v)
			}
		}
	}
	return elements
}

// portion takes a prefix, a suffix, a stretch or a subsequence of source, n long unless n is negative.
func (w *witness) portion(sl *slot, source []Value, n int) []Value {
	if n < 0 && w.oneIn(3) {
		all := w.oneIn(2)
		return slices.DeleteFunc(slices.Clone(source), func(e Value) bool { return !w.accepts(sl, e) || !all && w.oneIn(3) })
	}
	if n < 0 {
		n = w.below(len(source) + 1)
	}
	start := []int{0, len(source) - n, w.below(len(source) - n + 1)}[w.below(3)]
	return slices.Clone(source[start : start+n])
}

func (w *witness) accepts(sl *slot, e Value) bool {
	w.env[sl.candidate] = e
	return !slices.ContainsFunc(sl.filters, func(p code) bool { return p(w.env) == 0 })
}

// shape makes the collection for a slot from elements, which it may reorder and, if repeat is set, repeat.
func (w *witness) shape(sl *slot, elements []Value, repeat bool) Value {
	var repeats int
	style := sl.order
	for try := 0; ; try++ {
		if sl.order == asGiven {
			style = []arrangement{asGiven, shuffled, shuffled, ascending, descending}[w.below(5)]
		}
		repeats = int(truth(repeat && !sl.distinct && len(elements) > 0 && w.oneIn(3)))
		if r := &sl.outcomes[repeats][style]; r.worked > 0 || r.tried < 12 || try == 12 {
			if len(elements) > 3 {
				r.tried++
				w.guesses = append(w.guesses, r)
			}
			break
		}
	}
	for range repeats * (1 + w.below(2)) {
		elements = slices.Insert(elements, w.below(len(elements)+1), elements[w.below(len(elements))])
	}
	w.steps -= len(elements)
	elements = w.arrange(sl.v.Type.Elem(), elements, w.m.order(sl.v.Type, style))
	if sl.orders != nil && w.round%4 != 3 {
		w.sortByPairs(sl.v.Type, elements, func(pair Value) bool {
			w.env[sl.place] = pair
			return !slices.ContainsFunc(sl.orders, func(c code) bool { return c(w.env) != True })
		})
		w.env[sl.place] = Undefined
	}
	return w.assemble(sl.v.Type, elements)
}
