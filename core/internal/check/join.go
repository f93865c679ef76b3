package check

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// isJoin reports whether the loop e only stands for branches that meet again: its first
// round runs them, and each that goes on sets a flag, under which the second runs what follows.
func isJoin(e *term.Expr) bool {
	flag, body := len(e.Vars)-1, e.Args[len(e.Vars)]
	if flag < 0 || !e.Args[flag].IsBool(false) || body.Op != term.OpIf || body.Args[0].Op != term.OpVar || body.Args[0].Var != e.Vars[flag] {
		return false
	}
	repeats := func(part *term.Expr) bool { return part.Op == term.OpContinue && part.Var == e.Var }
	return !body.Args[1].Has(repeats) && !body.Args[2].Has(func(part *term.Expr) bool { return repeats(part) && !part.Args[flag].IsBool(true) })
}

// join follows the branches of such a loop, and then what follows them: once for all
// the paths that only learned facts on the way, and once for each of the others.
func (w *walker) join(e *term.Expr, initial []*term.Expr, s scope, p path, k then) *Failure {
	body, meeting := e.Args[len(e.Vars)], &loop{at: e, joins: true}
	if failure := w.tail(body.Args[2], s.bind(e.Vars, initial).within(e.Var, meeting), p, k); failure != nil {
		return failure
	}
	var plain, onward []edge
	for _, way := range meeting.rounds {
		if way.onlyLearns(p, s) {
			plain = append(plain, way)
		} else {
			onward = append(onward, way)
		}
	}
	if len(plain) > 1 {
		plain = []edge{either(plain, e.Vars, p)}
	}
	for _, way := range append(plain, onward...) {
		if failure := w.tail(body.Args[1], s.bind(e.Vars, way.values), way.path, k); failure != nil {
			return failure
		}
	}
	return nil
}

// onlyLearns reports whether e has added nothing but facts to the path from. They must name no new struct,
// sealed value or function: the logic would take it to exist on the other paths too, and its type may have no values.
func (e edge) onlyLearns(from path, s scope) bool {
	isNew := func(part *term.Expr) bool {
		if part.Op != term.OpVar || !slices.Contains([]term.Kind{term.KindStruct, term.KindSealed, term.KindFunc}, part.Type.Kind) {
			return false
		}
		for _, value := range s.values {
			if value.Mentions(part.Var) {
				return false
			}
		}
		return true
	}
	p := e.path
	return len(p.calls) == len(from.calls) && len(p.charges) == len(from.charges) &&
		!slices.ContainsFunc(slices.Concat(p.facts[len(from.facts):], e.values), func(fact *term.Expr) bool { return fact.Has(isNew) })
}

// either is the edge that has taken one of ways since the path from.
func either(ways []edge, vars []*term.Var, from path) edge {
	merged := edge{from, slices.Clone(ways[0].values)}
	cases := make([]*term.Expr, len(ways))
	for i, way := range ways {
		cases[i] = term.And(way.path.facts[len(from.facts):]...)
	}
	for j, v := range vars {
		if !slices.ContainsFunc(ways, func(way edge) bool { return !term.Equal(way.values[j], merged.values[j]) }) {
			continue
		}
		merged.values[j] = fresh(v.Name, v.Type)
		merged.path = merged.path.holding(merged.values[j])
		for i, way := range ways {
			cases[i] = term.And(cases[i], term.Eq(merged.values[j], way.values[j]))
		}
	}
	merged.path = merged.path.assume(term.Or(cases...))
	return merged
}
