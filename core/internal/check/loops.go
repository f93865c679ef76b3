package check

import (
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/check/guess"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// loop is a loop as one path comes to it. Its variables stand for their values at
// the start of any round, and nothing is known of them but the invariants.
type loop struct {
	at         *term.Expr
	joins      bool // it is no true loop, and has only rounds: see isJoin
	vars       []*term.Var
	fixed      []*term.Expr // the values in scope on entry, which no round changes
	entry      edge
	rounds     []edge // the paths that start it again
	invariants []*term.Expr
	price      *priced
}

// edge is a path to the start of a loop, with values for the loop's variables.
type edge struct {
	path   path
	values []*term.Expr
}

func (w *walker) loop(e *term.Expr, s scope, p path, k then) *Failure {
	if w.measure {
		return failf(Unsupported, e.Pos, e, "a measure cannot loop, but for one range over the elements of a parameter: write it with recursion")
	}
	return w.evalAll(e.Args[:len(e.Vars)], nil, s, p, func(p path, initial []*term.Expr) *Failure {
		if failure := keepsLiterals(e, initial...); failure != nil {
			return failure
		}
		if isJoin(e) {
			return w.join(e, initial, s, p, k)
		}
		l := &loop{at: e, entry: edge{p, initial}, fixed: slices.Concat(term.Refs(w.fn.Params), initial, slices.Collect(maps.Values(s.values)))}
		for i, v := range e.Vars {
			l.vars = append(l.vars, &term.Var{Name: v.Name, Type: v.Type})
			p = p.holding(term.Ref(l.vars[i]))
		}
		w.loops = append(w.loops, l)
		p.loops = extend(p.loops, l)
		return w.tail(e.Args[len(e.Vars)], s.bind(e.Vars, term.Refs(l.vars)).within(e.Var, l), p.spend(charge{at: e, loop: l}), k)
	})
}

// repeat ends a path by starting a loop again.
func (w *walker) repeat(e *term.Expr, values []*term.Expr, s scope, p path) *Failure {
	l := s.loops[e.Var]
	if !l.joins && len(p.calls) > len(l.entry.path.calls) {
		at := p.calls[len(p.calls)-1].at
		return failf(Unsupported, at.Pos, at, "the checker has no rule for the recursive call %s inside a loop", at)
	}
	l.rounds = append(l.rounds, edge{p, values})
	return nil
}

// inferInvariants keeps, of the guessed invariants, the most that hold on entry and
// after every round (Houdini). Each stage builds on what the stages before it proved.
func (r *run) inferInvariants(w *walker) {
	for _, stage := range guess.Stages {
		proved := make([]int, len(w.loops))
		for i, l := range w.loops {
			proved[i] = len(l.invariants)
			l.invariants = append(l.invariants, l.inScope(stage(l.sketch(w.fn, w.exits)))...)
		}
		for pass, kept, dropped := 0, len(r.evidence), true; dropped; pass++ {
			r.evidence, dropped = r.evidence[:kept], false
			for i, l := range w.loops {
				edges := l.rounds
				// What is known on entry changes only with the invariants of earlier loops.
				if pass == 0 || len(l.entry.path.loops) > 0 || r.options.KeepObligations {
					edges = append([]edge{l.entry}, edges...)
				}
				for _, e := range edges {
					dropped = r.dropBroken(l, proved[i], e) || dropped
				}
			}
		}
	}
}

// dropBroken drops the invariants of l, from the given one on, that are not proved to hold after e.
func (r *run) dropBroken(l *loop, from int, e edge) bool {
	facts, count := e.path.known(), len(l.invariants)
	kept := slices.DeleteFunc(slices.Clone(l.invariants[from:]), func(invariant *term.Expr) bool {
		return !r.try(facts, term.Replace(invariant, l.vars, e.values), says(l.at, "the loop keeps %s", invariant))
	})
	l.invariants = append(l.invariants[:from], kept...)
	return len(l.invariants) < count
}

// inScope drops the guesses that mention a value computed within a round, which is another in the next.
func (l *loop) inScope(guesses []*term.Expr) []*term.Expr {
	var foreign func(e *term.Expr, bound []*term.Var) bool
	foreign = func(e *term.Expr, bound []*term.Var) bool {
		if e.Op == term.OpVar {
			return !slices.Contains(bound, e.Var) && !slices.ContainsFunc(l.fixed, func(value *term.Expr) bool { return value.Mentions(e.Var) })
		}
		return slices.ContainsFunc(e.Args, func(arg *term.Expr) bool { return foreign(arg, extend(bound, e.Vars...)) })
	}
	return slices.DeleteFunc(guesses, func(e *term.Expr) bool { return foreign(e, l.vars) })
}

// sketch describes l to the guesser.
func (l *loop) sketch(fn *term.Func, exits []exit) guess.Loop {
	sketch := guess.Loop{Func: fn, Vars: l.vars, Initial: l.entry.values}
	since := func(p path) []*term.Expr { return p.facts[len(l.entry.path.facts):] }
	for _, e := range l.rounds {
		sketch.Rounds = append(sketch.Rounds, guess.Path{Facts: since(e.path), Values: e.values})
	}
	for _, e := range exits {
		if slices.Contains(e.path.loops, l) {
			sketch.Exits = append(sketch.Exits, guess.Path{Facts: since(e.path), Values: items(e.value, len(fn.Results))})
		}
	}
	return sketch
}
