package examples

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// builder makes random valid values. What it cannot make is Undefined.
type builder struct {
	m         *Machine
	source    rand.PCG
	spread    int        // fresh numbers lie below this
	rising    bool       // each number is greater than the last
	last      Value      // the last number of a rising run
	seen      []typed    // values to draw again, so that equal ones turn up
	constants []typed    // from the contract
	given     []typed    // the arguments, one of which a result may have to store in a node
	alike     bool       // the leaves of a sealed value are of one case, which a rule for two like parts needs to be seen
	leaf      *term.Type // the case of the last leaf
	nesting   int        // how many nodes wait for the field that is being made
	effort    int        // nodes that may still be tried
}

type typed struct {
	t *term.Type
	v Value
}

const fullEffort = 400

func (m *Machine) newBuilder(seed uint64) *builder {
	b := &builder{m: m, spread: 8, effort: fullEffort}
	b.source.Seed(seed, 1)
	return b
}

// below draws a number from 0 to n-1.
func (b *builder) below(n int) int { return int(b.source.Uint64() >> 32 * uint64(n) >> 32) }

func (b *builder) oneIn(n int) bool { return b.below(n) == 0 }

func (b *builder) shuffle(values []Value) {
	for i := len(values) - 1; i > 0; i-- {
		j := b.below(i + 1)
		values[i], values[j] = values[j], values[i]
	}
}

// recall draws one of pool's values of type t.
func (b *builder) recall(pool []typed, t *term.Type) (v Value, ok bool) {
	matches := 0
	for _, p := range pool {
		if p.t == t || t.Kind == term.KindInt && p.t.Kind == term.KindInt {
			if matches++; b.oneIn(matches) {
				v = p.v
			}
		}
	}
	return v, matches > 0
}

// value makes a value whose collections hold about size elements.
func (b *builder) value(t *term.Type, size int) Value {
	if b.effort--; b.effort < 0 {
		return Undefined
	}
	switch {
	case t.Kind == term.KindBool:
		return truth(b.oneIn(2))
	case t.Kind == term.KindFunc:
		return b.function(t.Underlying())
	case t.IsCollection():
		return b.collection(t, size)
	case t.Kind == term.KindSealed:
		return b.variant(t, size)
	case t.Kind == term.KindPointer && (size <= 0 && b.oneIn(2) || size < 0):
		return 0
	case t.Kind == term.KindStruct || t.Kind == term.KindPointer:
		return b.record(t, size)
	case t.Kind == term.KindTuple:
		items := make([]Value, len(t.Args))
		for i, item := range t.Args {
			if items[i] = b.value(item, size); items[i] == Undefined {
				return Undefined
			}
		}
		return b.m.Row(items...)
	}
	v := b.scalar(t)
	if t.Kind == term.KindInt {
		if lo, hi := limits(t); v < lo || v > hi {
			v = min(abs(v), hi)
		}
	}
	b.seen = append(b.seen, typed{t, v})
	return v
}

func (b *builder) scalar(t *term.Type) Value {
	if b.rising {
		b.last += Value(1 + b.below(2))
		return b.spell(t, b.last)
	}
	if v, ok := b.recall(b.constants, t); ok && b.oneIn(3) {
		if t.Kind != term.KindInt {
			return v
		}
		return v + []Value{0, 0, -1, 1, Value(b.below(int(min(abs(v), 1<<20)) + 1)), -Value(b.below(int(min(abs(v), 1<<20)) + 1))}[b.below(6)]
	}
	if v, ok := b.recall(b.seen, t); ok && b.oneIn(5) {
		return v
	}
	return b.spell(t, Value(b.below(b.spread+2)-2))
}

// spell turns a number into a value of a scalar type, keeping the order.
func (b *builder) spell(t *term.Type, n Value) Value {
	switch {
	case t.Kind != term.KindString:
		return n
	case n < -1:
		return 0
	case n < 24:
		return b.m.text(string(rune('b' + n)))
	}
	return b.m.text("z" + strconv.Itoa(int(1000+n)))
}

func (b *builder) function(t *term.Type) Value {
	threshold := Undefined
	if len(t.Args) == 1 && t.Args[0].Kind == term.KindInt && b.oneIn(3) {
		threshold = Value(b.below(b.spread + 1))
	}
	return b.m.intern(tagRandom, []Value{Value(b.below(1 << 30)), threshold})
}

func (b *builder) record(t *term.Type, size int) Value {
	fields := make([]Value, len(t.Fields()))
	for range 12 {
		start := b.last
		for _, i := range b.m.invariantOf(t).order {
			f, part := t.Fields()[i], size
			if f.Type.Kind == term.KindPointer && !f.Type.IsCollection() {
				part = size/2 - 1
			} else if f.Type.IsCollection() && b.oneIn(2) {
				part = b.below(max(size, 0) + 1)
			}
			if fields[i] = b.value(f.Type, part); fields[i] == Undefined {
				return Undefined
			}
		}
		if v := b.m.Construct(t, fields); v != Undefined {
			return v
		}
		b.last = start
		if b.oneIn(3) {
			size = size * 2 / 3
		}
	}
	return Undefined
}

// variant makes a value of a sealed interface with about size inner nodes.
func (b *builder) variant(t *term.Type, size int) Value {
	cases := t.Cases()
	for try := 0; try < 8*len(cases); try++ {
		index := b.below(len(cases))
		if like := slices.Index(cases, b.leaf); like >= 0 && b.alike && size <= 0 && try == 0 {
			index = like
		}
		parts := 0
		for _, f := range cases[index].Fields() {
			if f.Type == t || f.Type.Elem() == t {
				parts++
			}
		}
		if (parts == 0) != (size <= 0) && try < 6*len(cases) {
			continue
		}
		var v Value
		if cases[index].Kind == term.KindPointer || parts > 0 {
			v = b.record(cases[index], max(0, size-1+b.below(max(parts, 1)))/max(parts, 1))
		} else {
			v, b.leaf = b.value(cases[index], 2), cases[index]
		}
		if v != Undefined {
			return b.m.Row(Value(index), v)
		}
	}
	return Undefined
}

func (b *builder) collection(t *term.Type, size int) Value {
	for range 6 {
		start := b.last
		elements := b.elements(t, max(size, 0))
		if slices.Contains(elements, Undefined) {
			return Undefined
		}
		if v := b.assemble(t, elements); v != Undefined {
			b.seen = append(b.seen, typed{t, v})
			return v
		}
		b.last = start
	}
	return Undefined
}

// elements draws the contents of a collection: fresh ones in some order, or a near copy of an earlier collection.
func (b *builder) elements(t *term.Type, n int) []Value {
	elem := t.Elem()
	fresh := func() Value { return b.value(elem, b.below(4)) }
	if like, ok := b.recall(b.seen, t); ok && like != 0 && !b.rising && b.oneIn(4) {
		out := slices.Clone(b.m.Elements(like))
		switch i := b.below(len(out)); b.below(6) {
		case 0:
			out[i] = fresh()
		case 1:
			out = out[:i]
		case 2, 3:
			out = slices.DeleteFunc(out, func(Value) bool { return b.oneIn(3) })
		}
		return out
	}
	out := make([]Value, n)
	for i := range out {
		if out[i] = fresh(); i > 0 && !b.rising && !elem.IsOrdered() && b.oneIn(8) {
			out[i] = out[b.below(i)]
		}
	}
	if b.rising || slices.Contains(out, Undefined) {
		return out
	}
	style := arrangement(b.below(int(arrangements)))
	if t.Decl != nil && len(t.Decl.Invariants) > 0 && b.oneIn(2) {
		style = strictly
	}
	return b.arrange(elem, out, b.m.order(t, style))
}
