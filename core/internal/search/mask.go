package search

import "math/bits"

// mask is a set of examples, by their positions in the pool.
type mask [maxPool / 64]uint64

func firstN(n int) (m mask) {
	for i := range n {
		m.set(i)
	}
	return m
}

func (m *mask) set(i int) { m[i/64] |= 1 << (i % 64) }

func (m *mask) has(i int) bool { return m[i/64]>>(i%64)&1 == 1 }

func (m *mask) and(o *mask) mask { return mask{m[0] & o[0], m[1] & o[1], m[2] & o[2]} }

func (m *mask) without(o *mask) mask { return mask{m[0] &^ o[0], m[1] &^ o[1], m[2] &^ o[2]} }

func (m *mask) within(o *mask) bool { return m[0]&^o[0]|m[1]&^o[1]|m[2]&^o[2] == 0 }

func (m *mask) empty() bool { return m[0]|m[1]|m[2] == 0 }

func (m *mask) count() int { return m.common(m) }

// common counts the examples that are in both.
func (m *mask) common(o *mask) int {
	return bits.OnesCount64(m[0]&o[0]) + bits.OnesCount64(m[1]&o[1]) + bits.OnesCount64(m[2]&o[2])
}

// members yields the positions in a word of a mask.
func members(word uint64) func(yield func(int) bool) {
	return func(yield func(int) bool) {
		for ; word != 0 && yield(bits.TrailingZeros64(word)); word &= word - 1 {
		}
	}
}
