package guess

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// view puts parts of the problem in the place of the whole, such as xs[:i] for xs.
type view []swap

type swap struct{ whole, part *term.Expr }

// restate applies v to e. It fails if nothing changes, or if a sequence would stand where a node must.
func (v view) restate(e *term.Expr) (restated *term.Expr, ok bool) {
	changed, wellTyped := false, true
	var apply func(e *term.Expr) *term.Expr
	apply = func(e *term.Expr) *term.Expr {
		for _, s := range v {
			if term.Equal(e, s.whole) {
				changed = true
				return s.part
			}
		}
		args := make([]*term.Expr, len(e.Args))
		for i, arg := range e.Args {
			args[i] = apply(arg)
			if args[i].Type.Kind != arg.Type.Kind && (!takesSequence(e.Op) || i > 0 && e.Op != term.OpGather || arg.Type == e.Type.Elem()) {
				wellTyped = false
			}
		}
		return e.With(args...)
	}
	restated = apply(e)
	return restated, changed && wellTyped
}

func takesSequence(op term.Op) bool {
	return slices.Contains([]term.Op{
		term.OpLen, term.OpIndex, term.OpSlice, term.OpGather, term.OpReversed, term.OpIndices, term.OpContains, term.OpCount,
		term.OpSorted, term.OpIncreasing, term.OpDistinct, term.OpAll, term.OpExists, term.OpWhere,
	}, op)
}

// cursors puts each variable that starts at a parameter, or a field of one, in its place.
func (l Loop) cursors() view {
	var v view
	for i, start := range l.Initial {
		if start.Op == term.OpVar || start.Op == term.OpField && start.Args[0].Type != start.Type {
			v = append(v, swap{start, term.Ref(l.Vars[i])})
		}
	}
	return v
}

// split is a way to part the problem into what the rounds so far have done, and the rest.
type split struct{ done, rest view }

// splits lists the ways in which the loop's variables may mark its progress.
func (l Loop) splits() []split {
	var all []split
	var joint split
	for _, s := range l.byCounters() {
		all = append(all, s)
		joint = split{append(joint.done, s.done...), append(joint.rest, s.rest...)}
	}
	if len(all) > 1 {
		all = append(all, joint)
	}
	moving := split{rest: l.cursors()}
	for i, v := range term.Refs(l.Vars) {
		whole := l.Initial[i]
		if v.Type.Kind == term.KindInt && whole.Op == term.OpVar {
			moving.done = append(moving.done, swap{whole, minus(whole, v)})
		}
		// A cursor may start a step in, as at xs.Tail or xs[1:].
		for (whole.Op == term.OpField || whole.Op == term.OpSlice) && whole.Args[0].Type == v.Type {
			whole = whole.Args[0]
		}
		if v.Type.IsCollection() && len(v.Type.Links()) < 2 && (whole.Op == term.OpVar || whole.Op == term.OpField) {
			moving.done = append(moving.done, swap{whole, prefix(whole, minus(term.Len(whole), term.Len(v)))})
			moving.rest = append(moving.rest, swap{whole, v})
		}
	}
	return append(append(all, moving), l.windows()...)
}

// byCounters gives a split for each counter that goes steadily up or down.
func (l Loop) byCounters() []split {
	var all []split
	for i, v := range l.Vars {
		step, counter := l.step(i), term.Ref(v)
		if step == 0 {
			continue
		}
		var s split
		var indexed list
		// Going down, the mark between the parts is just above the position that is read.
		mark := counter
		l.eachIndex(func(c, position *term.Expr) {
			if position.Mentions(v) {
				indexed.add(c)
				if step < 0 && position.Op == term.OpVar {
					mark = term.Plus(counter, 1)
				}
			}
		})
		for _, gap := range l.gaps() {
			if !gap.Mentions(v) {
				continue
			}
			gap.Walk(func(e *term.Expr) bool {
				switch {
				case e.Op == term.OpLen && !e.Mentions(l.Vars...):
					indexed.add(e.Args[0])
				case e.Op == term.OpVar && e.Type.Kind == term.KindInt && step > 0 && slices.Contains(l.Func.Params, e.Var):
					all = append(all, split{done: view{{e, counter}}, rest: view{{e, minus(e, counter)}}},
						split{done: view{{e, term.Plus(counter, -1)}}}, split{done: view{{e, term.Plus(counter, 1)}}})
				}
				return true
			})
		}
		for _, c := range indexed {
			done, rest := prefix(c, mark), suffix(c, mark)
			if c.Op == term.OpSlice && step > 0 { // as in range xs[1:]
				at := plus(c.Args[1], mark)
				c = c.Args[0]
				done, rest = prefix(c, at), suffix(c, at)
			}
			if step < 0 {
				done, rest = rest, done
			}
			s = split{append(s.done, swap{c, done}), append(s.rest, swap{c, rest})}
		}
		if len(indexed) > 0 {
			all = append(all, s)
		}
	}
	return all
}

// step is 1 if variable i is an integer that goes up by one or stays, -1 if it goes down likewise, and otherwise 0.
func (l Loop) step(i int) int {
	step := 0
	var steady func(next *term.Expr) bool
	steady = func(next *term.Expr) bool {
		switch {
		case next.Op == term.OpIf:
			return steady(next.Args[1]) && steady(next.Args[2])
		case next.Op == term.OpAdd && next.Args[1].IsInt(1) && step >= 0:
			step, next = 1, next.Args[0]
		case next.Op == term.OpSub && next.Args[1].IsInt(1) && step <= 0:
			step, next = -1, next.Args[0]
		}
		return next.Var == l.Vars[i]
	}
	if slices.ContainsFunc(l.Rounds, func(p Path) bool { return !steady(p.Values[i]) }) {
		return 0
	}
	return step
}

// windows gives the parts of a slice between two counters that close in on each other.
func (l Loop) windows() []split {
	var all []split
	l.eachIndex(func(c, position *term.Expr) {
		ends := slices.DeleteFunc(l.counters(), func(v *term.Expr) bool { return !position.Mentions(v.Var) })
		if len(ends) != 2 || len(all) > 0 {
			return
		}
		for i, lo := range ends {
			for _, hi := range []*term.Expr{ends[1-i], term.Plus(ends[1-i], 1)} {
				all = append(all, split{rest: view{{c, term.Slice(c, lo, hi)}}})
			}
		}
	})
	return all
}

func prefix(c, end *term.Expr) *term.Expr { return term.Slice(c, number(0), end) }

func suffix(c, start *term.Expr) *term.Expr { return term.Slice(c, start, term.Len(c)) }
