package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// editRound is the round of guessing at which a slice is made by a small change to another instead.
const editRound = 16

// edit offers, until try takes one, the slices that differ at one end from a witness for a shorter argument, or from a suffix of the argument.
// Few random slices meet a contract that ties the elements together, but a body would make its result in this way.
func (w *witness) edit(t *term.Type, try func(Value) bool) bool {
	for i, p := range w.f.params {
		if p.Type.Kind != term.KindSlice || w.args[i] == 0 {
			continue
		}
		given := w.m.Items(w.args[i])
		for _, back := range []bool{true, false} {
			rest, dropped := given[1:], given[0]
			if back {
				rest, dropped = given[:len(given)-1], given[len(given)-1]
			}
			smaller := w.f.settled(slices.Replace(slices.Clone(w.args), i, i+1, w.m.Row(rest...)))
			if smaller != Undefined && w.editEnd(t.Elem(), w.m.Items(smaller), back, typed{p.Type.Elem(), dropped}, try) {
				return true
			}
		}
		for from := 0; p.Type == t && from < len(given); from++ {
			if w.editEnd(t.Elem(), given[from:], false, typed{t.Elem(), given[from]}, try) {
				return true
			}
		}
	}
	return false
}

// editEnd offers old as it is, with what was dropped or one more element at one end, and with another element there.
func (w *witness) editEnd(elem *term.Type, old []Value, back bool, dropped typed, try func(Value) bool) bool {
	with := func(rest []Value, e Value) Value {
		if back {
			return w.m.Row(append(slices.Clip(rest), e)...)
		}
		return w.m.Row(append([]Value{e}, rest...)...)
	}
	near := []typed{dropped}
	var rest []Value
	if n := len(old); n > 0 && back {
		rest, near = old[:n-1], append(near, typed{elem, old[n-1]})
	} else if n > 0 {
		rest, near = old[1:], append(near, typed{elem, old[0]})
	}
	edits := []Value{w.m.Row(old...)}
	if dropped.t.Elem() == elem {
		edits = append(edits, w.m.Row(slices.Concat(old, w.m.Elements(dropped.v))...), w.m.Row(slices.Concat(w.m.Elements(dropped.v), old)...))
	}
	for _, e := range w.madeOf(elem, slices.Concat(near, w.given)) {
		if edits = append(edits, with(old, e)); len(old) > 0 {
			edits = append(edits, with(rest, e))
		}
	}
	w.shuffle(edits)
	return slices.ContainsFunc(edits, func(v Value) bool { return w.steps > 0 && try(v) })
}

const maxMade = 200

// madeOf lists values of t that are made of the parts of some others, of the sums of their numbers, and of small numbers.
func (w *witness) madeOf(t *term.Type, sources []typed) (out []Value) {
	for _, s := range sources {
		if !s.t.IsCollection() || s.t == t {
			w.m.Visit(s.t, s.v, func(part *term.Type, v Value) {
				if part == t {
					out = append(out, v)
				}
			})
		}
	}
	switch t.Kind {
	case term.KindInt:
		for i, a := range slices.Clone(out) {
			out = append(out, a+1)
			for _, b := range out[:i] {
				out = append(out, a+b)
			}
		}
		for n := range w.top + 2 {
			out = append(out, Value(n))
		}
		lo, hi := limits(t)
		out = slices.DeleteFunc(out, func(v Value) bool { return v < lo || v > hi })
	case term.KindBool:
		out = []Value{0, True}
	case term.KindStruct:
		out = append(out, w.records(t, sources)...)
	}
	slices.Sort(out)
	return slices.Compact(out)
}

func (w *witness) records(t *term.Type, sources []typed) (out []Value) {
	rows := [][]Value{nil}
	for _, f := range t.Fields() {
		var longer [][]Value
		for _, v := range w.madeOf(f.Type, sources) {
			for _, row := range rows[:min(len(rows), maxMade-len(longer))] {
				longer = append(longer, append(slices.Clip(row), v))
			}
		}
		rows = longer
	}
	for _, row := range rows {
		if v := w.m.Construct(t, row); v != Undefined {
			out = append(out, v)
		}
	}
	return out
}
