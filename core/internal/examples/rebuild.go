package examples

import (
	"math"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	// rebuildRound is the round of guessing after which a sealed value is rebuilt instead.
	rebuildRound = 6
	maxWrappers  = 4
)

// rebuilder makes sealed values of the witnesses for the parts of a sealed argument, each used once.
// Few random values meet a contract on a sealed type, but a body would make its result in this way.
type rebuilder struct {
	*witness
	t     *term.Type
	parts []Value
	lone  bool // the value is to be one new node
}

// rebuild offers values for a slot of a sealed type until try takes one.
func (w *witness) rebuild(t *term.Type, try func(Value) bool) bool {
	at := slices.IndexFunc(w.f.params, func(p *term.Var) bool { return p.Type == t })
	if at < 0 || len(w.f.results) != 1 || w.f.results[0].Type != t {
		return false
	}
	r := &rebuilder{witness: w, t: t}
	own := w.m.Items(w.args[at])
	for i, f := range t.Cases()[own[0]].Fields() {
		if f.Type == t && own[1] != 0 {
			part := w.f.settled(slices.Replace(slices.Clone(w.args), at, at+1, w.m.Items(own[1])[i]))
			if r.parts = append(r.parts, part); part == Undefined {
				return false
			}
		}
	}
	for nodes := range maxWrappers + 1 {
		if r.lone = nodes == 1; len(r.parts) < 8 && r.each(1<<len(r.parts)-1, nodes, try) {
			return true
		}
		if nodes == 1 && r.replace(try) {
			return true
		}
	}
	return false
}

// replace offers the values that leave parts out: an argument, one of the parts, or a lone leaf.
func (r *rebuilder) replace(try func(Value) bool) bool {
	for i, p := range r.f.params {
		if p.Type == r.t && try(r.args[i]) {
			return true
		}
	}
	return slices.ContainsFunc(r.parts, try) || len(r.parts) > 0 && r.each(0, 1, try)
}

// settled is one witness for args, the same each time.
func (f *Function) settled(args []Value) Value {
	key := f.m.Row(args...)
	v, ok := f.witnesses[key]
	if !ok {
		if v = Undefined; f.Admits(args) {
			v = f.Witness(args, 0)
		}
		f.witnesses[key] = v
	}
	return v
}

// each offers the values made of so many new nodes and of the parts in the set used, until try takes one.
func (r *rebuilder) each(used uint, nodes int, try func(Value) bool) bool {
	if nodes == 0 {
		for i, part := range r.parts {
			if used == 1<<i {
				return try(part)
			}
		}
		return false
	}
	for index, c := range r.t.Cases() {
		if c.Kind != term.KindStruct && c.Kind != term.KindPointer {
			continue
		}
		fields := make([]Value, len(c.Fields()))
		var fill func(i int, used uint, nodes int) bool
		fill = func(i int, used uint, nodes int) bool {
			if i == len(fields) {
				if r.steps--; used != 0 || nodes != 0 {
					return false
				}
				v := r.m.Construct(c, fields)
				return v != Undefined && try(r.m.Row(Value(index), v))
			}
			if t := c.Fields()[i].Type; t != r.t {
				return slices.ContainsFunc(r.plain(t), func(v Value) bool { fields[i] = v; return fill(i+1, used, nodes) })
			}
			for some := range used + 1 {
				for n := 0; some&^used == 0 && n <= nodes && r.steps > 0; n++ {
					if r.each(some, n, func(v Value) bool { fields[i] = v; return fill(i+1, used&^some, nodes-n) }) {
						return true
					}
				}
			}
			return false
		}
		if fill(0, used, nodes-1) {
			return true
		}
	}
	return false
}

// plain lists a few values of t from the arguments, then their negatives, the zero and, for a number, 1 and -1.
// A lone node may also hold what the contract says of the arguments, or a number that is made of theirs.
func (r *rebuilder) plain(t *term.Type) (out []Value) {
	add := func(v Value) {
		lo, hi := Value(math.MinInt64+1), Value(math.MaxInt64)
		if t.Kind == term.KindInt {
			lo, hi = limits(t)
		}
		if lo <= v && v <= hi && !slices.Contains(out, v) {
			out = append(out, v)
		}
	}
	for _, p := range r.seen {
		if p.t == t && len(out) < 3 {
			add(p.v)
		}
	}
	given := slices.Clone(out)
	if t.Kind == term.KindInt {
		for _, v := range given {
			add(-v)
		}
		add(1)
		add(-1)
	}
	if add(r.m.zero(t)); !r.lone {
		return out
	}
	for _, q := range r.f.goal.quantities {
		if q.t == t {
			add(q.value(r.env))
		}
	}
	for _, a := range given {
		for _, b := range append(slices.Clip(given), 1, 2) {
			if t.Kind == term.KindInt && max(abs(a), abs(b)) < 1<<30 {
				add(a + b)
				add(a - b)
				add(a * b)
			}
		}
	}
	if t.Kind == term.KindBool {
		add(True)
	}
	return out
}
