package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// arrangement is an order in which to try the elements of a collection.
type arrangement int

const (
	asGiven arrangement = iota
	shuffled
	ascending
	strictly // ascending, without repeats
	descending
	arrangements
	// These two suit the trees that keep an extreme element at the top.
	leastBetween
	greatestBetween
)

// arrange reorders elements in place. Records are ordered by one of their fields.
func (b *builder) arrange(elem *term.Type, elements []Value, style arrangement) []Value {
	switch style {
	case asGiven:
		return elements
	case shuffled:
		b.shuffle(elements)
		return elements
	}
	order := b.m.Order(elem)
	if fields := elem.Fields(); len(fields) > 0 && !elem.IsCollection() && !slices.Contains(elements, 0) {
		key := b.below(len(fields))
		byKey := b.m.Order(fields[key].Type)
		order = func(x, y Value) int { return byKey(b.m.Items(x)[key], b.m.Items(y)[key]) }
	}
	slices.SortStableFunc(elements, order)
	switch style {
	case strictly:
		return slices.CompactFunc(elements, func(x, y Value) bool { return order(x, y) == 0 })
	case descending:
		slices.Reverse(elements)
	case greatestBetween:
		slices.Reverse(elements)
		fallthrough
	case leastBetween:
		return b.heaped(elements, b.below(4))
	}
	return elements
}

// heaped puts the first of some elements between two parts of the rest, and likewise in each part.
// With no slack the left part is never the smaller, which is what most balanced heaps ask for.
func (b *builder) heaped(elements []Value, slack int) []Value {
	if len(elements) <= 1 {
		return elements
	}
	var left, right []Value
	for _, e := range elements[1:] {
		if len(left) <= len(right) != (slack > 1 && b.oneIn(3)) || slack == 1 && b.oneIn(3) {
			left = append(left, e)
		} else {
			right = append(right, e)
		}
	}
	return slices.Concat(b.heaped(left, slack), elements[:1], b.heaped(right, slack))
}

// assemble makes a valid collection of type t with these elements in this order.
func (b *builder) assemble(t *term.Type, elements []Value) Value {
	if t.Kind != term.KindPointer {
		return b.m.Row(elements...)
	}
	before := b.effort
	b.effort = 8 + 12*len(elements)
	skew := []int{0, 1, 1, 2, len(elements)}[b.below(5)]
	if full := len(elements)&(len(elements)+1) == 0; full && len(elements) > 3 && b.oneIn(2) {
		skew = 0
	}
	v := b.linked(t, elements, skew)
	b.effort = before
	return v
}

// linked builds nodes whose subtrees differ from an even split by at most skew
// elements, and otherwise, if the invariants insist, in any way.
func (b *builder) linked(t *term.Type, elements []Value, skew int) Value {
	n := len(elements)
	if n == 0 {
		return 0
	}
	var buf [8]Value
	fields, links := append(buf[:0], make([]Value, len(t.Fields()))...), t.Links()
	for try := 0; try < 4 && b.effort > 0 && (try == 0 || len(links) > 1); try++ {
		b.effort--
		if len(links) == 2 {
			root := b.root(t, elements, skew, try)
			fields[t.Decl.Element] = elements[root]
			if fields[links[0]] = b.linked(t, elements[:root], skew); fields[links[0]] == Undefined {
				continue
			}
			fields[links[1]] = b.linked(t, elements[root+1:], skew)
		} else {
			rest := elements[1:]
			fields[t.Decl.Element] = elements[0]
			for i, link := range links {
				share := len(rest) / (len(links) - i)
				fields[link], rest = b.linked(t, rest[:share], skew), rest[share:]
			}
		}
		if slices.Contains(fields, Undefined) {
			clear(fields)
			continue
		}
		if v := b.finish(t, fields); v != Undefined {
			return v
		}
	}
	return Undefined
}

// root picks the position of a two-link node's own element: near the middle,
// or at the least or greatest element, where an ordering of the nodes puts it.
func (b *builder) root(t *term.Type, elements []Value, skew, try int) int {
	n := len(elements)
	switch b.m.layoutOf(t) {
	case leastOnTop:
		return nearest(elements, slices.MinFunc(elements, b.m.Order(t.Elem())))
	case greatestOnTop:
		return nearest(elements, slices.MaxFunc(elements, b.m.Order(t.Elem())))
	}
	reach := min(skew, n/2)
	if try > 0 {
		reach = min(reach, n/4)
	}
	return min(n-1, max(0, (n-b.below(2))/2+b.below(2*reach+1)-reach))
}

// nearest is the position of top that is nearest to the middle, and to the right of it in a tie.
func nearest(elements []Value, top Value) int {
	for step := 0; ; step++ {
		if i := len(elements)/2 + step; i < len(elements) && elements[i] == top {
			return i
		}
		if i := len(elements)/2 - step; i >= 0 && elements[i] == top {
			return i
		}
	}
}

// layout says where the invariants of a tree put its elements. Knowing it saves most failed tries.
type layout int

const (
	unprobed layout = iota
	anywhere
	leastOnTop
	greatestOnTop
	inOrder         // ascending from left to right
	strictlyInOrder // and without repeats
)

// layoutOf probes the invariants of t with trees of three elements.
func (m *Machine) layoutOf(t *term.Type) layout {
	if len(t.Links()) != 2 || len(t.Decl.Invariants) == 0 || !t.Elem().IsOrdered() {
		return anywhere
	}
	inv := m.invariantOf(t)
	if inv.layout != unprobed {
		return inv.layout
	}
	inv.layout = anywhere
	b := m.newBuilder(0)
	allows := func(left, top, right Value) bool {
		elements := []Value{b.spell(t.Elem(), left), b.spell(t.Elem(), top), b.spell(t.Elem(), right)}
		for range 8 {
			if b.effort = 4; b.linked(t, elements, 0) != Undefined {
				return true
			}
		}
		return false
	}
	switch low, high := allows(2, 1, 3), allows(1, 3, 2); {
	case low && !high:
		inv.layout = leastOnTop
	case high && !low:
		inv.layout = greatestOnTop
	case low || !allows(1, 2, 3):
	case allows(2, 2, 3) || allows(1, 2, 2):
		inv.layout = inOrder
	default:
		inv.layout = strictlyInOrder
	}
	return inv.layout
}

// order is the arrangement that the invariants of a collection demand, or else the preferred one.
func (m *Machine) order(t *term.Type, preferred arrangement) arrangement {
	switch m.layoutOf(t) {
	case inOrder:
		return ascending
	case strictlyInOrder:
		return strictly
	case leastOnTop:
		return leastBetween
	case greatestOnTop:
		return greatestBetween
	}
	return preferred
}

// finish chooses the fields of a node that are neither links nor its element.
func (b *builder) finish(t *term.Type, fields []Value) Value {
	inv := b.m.invariantOf(t)
	free := len(fields) - len(t.Links()) - 1 - len(inv.derived)
	if free == 0 {
		return b.m.Construct(t, fields)
	}
	flags := b.below(1 << 8)
	rising := b.rising
	defer func() { b.rising = rising }()
	b.rising = false
	for try := range min(8, 1<<free+4*len(inv.tags)) {
		bits := flags
		for i, f := range t.Fields() {
			switch {
			case i == t.Decl.Element || slices.Contains(t.Links(), i):
			case f.Type.Kind == term.KindBool, slices.Contains(inv.tags, i) && try < 2:
				fields[i], bits = Value(bits&1), bits>>1
			case slices.Contains(inv.tags, i):
				fields[i] = b.spell(f.Type, Value(b.below(5)-1))
				if lo, _ := limits(f.Type); fields[i] < lo {
					fields[i] = lo
				}
			default:
				if v, ok := b.recall(b.given, f.Type); ok && b.oneIn(2) {
					fields[i] = v
					continue
				}
				b.effort++
				b.nesting++ // the field may be such a collection again
				fields[i] = b.value(f.Type, 2-b.nesting)
				if b.nesting--; fields[i] == Undefined {
					return Undefined
				}
			}
		}
		if v := b.m.Construct(t, fields); v != Undefined {
			return v
		}
		flags++
	}
	return Undefined
}
