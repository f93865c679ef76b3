// Package examples works with concrete values: it interprets terms, draws
// inputs that meet a contract, and finds results that a contract allows. The
// search is guided by it and counterexamples come from it; no proof rests on it.
package examples

import (
	"cmp"
	"math"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Value is a value of a type that the context gives. Integers, booleans, type
// parameters and opaque values are numbers; the rest are interned, so that two
// values of one type are the same exactly when they are ==. Zero is nil, the
// empty collection, "" and false.
type Value int64

// Undefined is the value of a term that panics or that cannot be evaluated.
const Undefined Value = math.MinInt64

// True is the boolean true.
const True Value = 1

func truth(b bool) Value {
	if b {
		return True
	}
	return 0
}

// cell is an interned row of values: fields, tuple items or elements.
type cell struct {
	start, count int32
	tag          int32 // 0, or what tells nodes and functions from plain rows
	elements     int32 // of a node: the row of its elements, once asked for
	bulk         int32 // of a node: what heap.bulk counts, once asked for
	valid        bool  // of a node: known to meet its invariants
}

// heap interns compound values.
type heap struct {
	cells   []cell
	values  []Value
	table   []int32 // open addressing into cells; 0 is free
	texts   []string
	textIDs map[string]Value
	tags    map[*term.Type]int32
	tagged  []*term.Type
	work    int
}

func newHeap() heap {
	return heap{
		cells: make([]cell, 1, 1<<10), table: make([]int32, 1<<11),
		texts: []string{""}, textIDs: map[string]Value{"": 0},
		tags: map[*term.Type]int32{}, tagged: []*term.Type{nil},
	}
}

// Seed starts a Hash.
const Seed = 0x2545f4914f6cdd1d

// Hash mixes values into seed.
func Hash(seed uint64, values ...Value) uint64 {
	for _, v := range values {
		seed = (seed ^ uint64(v)) * 0x9e3779b97f4a7c15
		seed ^= seed >> 29
	}
	return seed
}

func rowHash(tag int32, items []Value) uint64 {
	return Hash(Seed+uint64(tag)<<32, items...)
}

func (h *heap) intern(tag int32, items []Value) Value {
	if tag == 0 && len(items) == 0 {
		return 0
	}
	h.work++
	mask := uint64(len(h.table) - 1)
	i := rowHash(tag, items) & mask
	for ; h.table[i] != 0; i = (i + 1) & mask {
		if id := Value(h.table[i]); h.cells[id].tag == tag && slices.Equal(h.Items(id), items) {
			return id
		}
	}
	id := len(h.cells)
	h.cells = append(h.cells, cell{start: int32(len(h.values)), count: int32(len(items)), tag: tag})
	h.values = append(h.values, items...)
	h.table[i] = int32(id)
	if 2*len(h.cells) > len(h.table) {
		h.rehash()
	}
	return Value(id)
}

func (h *heap) rehash() {
	h.table = make([]int32, 4*len(h.table))
	mask := uint64(len(h.table) - 1)
	for id := 1; id < len(h.cells); id++ {
		i := rowHash(h.cells[id].tag, h.Items(Value(id))) & mask
		for h.table[i] != 0 {
			i = (i + 1) & mask
		}
		h.table[i] = int32(id)
	}
}

// Bytes estimates the memory that the interned values take.
func (h *heap) Bytes() int { return 24*cap(h.cells) + 8*cap(h.values) + 4*len(h.table) }

// Work counts the values made, the evaluations and the guesses so far. It grows roughly as time does, but is the same on every machine.
func (h *heap) Work() int { return h.work }

// Row interns a struct, a tuple, a slice or a sequence.
func (h *heap) Row(items ...Value) Value { return h.intern(0, items) }

// Items lists the fields, items or elements of a row or node. The caller must not change them.
func (h *heap) Items(v Value) []Value {
	c := &h.cells[v]
	return h.values[c.start : c.start+c.count : c.start+c.count]
}

// tagOf is the tag of the values of a struct or pointer type.
func (h *heap) tagOf(t *term.Type) int32 {
	tag, ok := h.tags[t]
	if !ok {
		tag = int32(len(h.tagged))
		h.tags[t], h.tagged = tag, append(h.tagged, t)
	}
	return tag
}

func (h *heap) node(t *term.Type, fields []Value) Value { return h.intern(h.tagOf(t), fields) }

func (h *heap) text(s string) Value {
	id, ok := h.textIDs[s]
	if !ok {
		id = Value(len(h.texts))
		h.textIDs[s], h.texts = id, append(h.texts, s)
	}
	return id
}

// Elements lists a collection in order. The caller must not change the list.
func (h *heap) Elements(v Value) []Value {
	c := h.cells[v]
	if c.tag == 0 {
		return h.Items(v)
	}
	if c.elements == 0 {
		var buf [32]Value
		c.elements = int32(h.Row(h.traverse(buf[:0], v, false)...))
		h.cells[v].elements = c.elements
	}
	return h.Items(Value(c.elements))
}

func (h *heap) traverse(out []Value, v Value, preorder bool) []Value {
	if h.cells[v].tag == 0 {
		return append(out, h.Items(v)...)
	}
	t := h.tagged[h.cells[v].tag]
	fields, links := h.Items(v), t.Links()
	for i, link := range links {
		if inOrder := len(links) == 2 && !preorder; inOrder && i == 1 || !inOrder && i == 0 {
			out = append(out, fields[t.Decl.Element])
		}
		if preorder {
			out = h.traverse(out, fields[link], true)
		} else {
			out = append(out, h.Elements(fields[link])...)
		}
	}
	return out
}

// collect interns items, which it may reorder, as a collection of the given kind.
func (h *heap) collect(kind term.Kind, items []Value) Value {
	if kind == term.KindBag || kind == term.KindSet {
		slices.Sort(items)
	}
	if kind == term.KindSet {
		items = slices.Compact(items)
	}
	return h.Row(items...)
}

// Order returns the comparison of an ordered type.
func (h *heap) Order(t *term.Type) func(a, b Value) int {
	if t.Kind == term.KindString {
		return func(a, b Value) int { return cmp.Compare(h.texts[a], h.texts[b]) }
	}
	return cmp.Compare[Value]
}

// zero is the zero value of t, or Undefined if it is or holds a nil interface or function.
func (h *heap) zero(t *term.Type) Value {
	switch t.Kind {
	case term.KindSealed, term.KindFunc:
		return Undefined
	case term.KindStruct:
		var fields []Value
		for _, f := range t.Fields() {
			fields = append(fields, h.zero(f.Type))
		}
		if slices.Contains(fields, Undefined) {
			return Undefined
		}
		return h.node(t, fields)
	}
	return 0
}

// bulkiest bounds the values that an evaluation may build. With shared parts,
// a few steps can make a tree that no walk would get to the end of.
const bulkiest = 1 << 11

// limited returns v, or gives up if it is too bulky.
func (m *Machine) limited(t *term.Type, v Value) Value {
	if m.bulk(t, v) > bulkiest {
		return m.giveUp()
	}
	return v
}

// bulk counts the records and elements within v, each as often as a walk meets it. It may stop past bulkiest.
func (h *heap) bulk(t *term.Type, v Value) (n int) {
	switch t.Kind {
	case term.KindSealed:
		return 1 + h.bulk(t.Cases()[h.Items(v)[0]], h.Items(v)[1])
	case term.KindSlice:
		for _, e := range h.Items(v) {
			if n += 1 + h.bulk(t.Elem(), e); n > bulkiest {
				break
			}
		}
	case term.KindStruct, term.KindPointer:
		if v != 0 && h.cells[v].bulk == 0 {
			for i, f := range t.Fields() {
				n += h.bulk(f.Type, h.Items(v)[i])
			}
			h.cells[v].bulk = int32(min(n, bulkiest) + 1)
		}
		return int(h.cells[v].bulk)
	}
	return n
}

// Visit calls f on v and on every value within it, but not on the links of a node.
func (h *heap) Visit(t *term.Type, v Value, f func(*term.Type, Value)) {
	f(t, v)
	switch {
	case t.IsCollection():
		for _, e := range h.Elements(v) {
			h.Visit(t.Elem(), e, f)
		}
	case t.Kind == term.KindStruct, t.Kind == term.KindPointer:
		for i, field := range h.Items(v) {
			h.Visit(t.Fields()[i].Type, field, f)
		}
	case t.Kind == term.KindTuple:
		for i, item := range h.Items(v) {
			h.Visit(t.Args[i], item, f)
		}
	case t.Kind == term.KindSealed:
		h.Visit(t.Cases()[h.Items(v)[0]], h.Items(v)[1], f)
	}
}
