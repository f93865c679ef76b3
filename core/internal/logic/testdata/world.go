// Package world declares what the formulas of axioms.txt speak of.
package world

import (
	"cmp"
	"strings"
)

type List[T any] struct {
	Head T
	Tail *List[T]
}

type Tree struct {
	Val         int
	Left, Right *Tree
}

//synplexity:invariant all(e, Left, e < Val) && all(e, Right, Val < e)
type BST[T cmp.Ordered] struct {
	Left  *BST[T]
	Val   T
	Right *BST[T]
}

//synplexity:invariant Lo <= Hi
type Span struct{ Lo, Hi int }

//synplexity:invariant (Left == nil || Val <= Left.Val) && (Right == nil || Val <= Right.Val)
type Heap struct {
	Val         int
	Left, Right *Heap
}

// Half is ordered only on its left.
//
//synplexity:invariant all(e, Left, e < Val)
type Half struct {
	Val         int
	Left, Right *Half
}

// Local is ordered only between each node and its children.
//
//synplexity:invariant (Left == nil || Left.Val < Val) && (Right == nil || Val < Right.Val)
type Local struct {
	Val         int
	Left, Right *Local
}

type Row struct {
	Name  string
	Level uint8
	Cells []int
}

type Shape interface{ shape() }

type (
	Dot  struct{}
	Pair struct{ A, B Shape }
)

func (Dot) shape()  {}
func (Pair) shape() {}

//synplexity:measure
func dots(s Shape) int {
	switch s := s.(type) {
	case Dot:
		return 1
	case Pair:
		return dots(s.A) + dots(s.B)
	}
	return -1
}

//synplexity:measure
func isDot(s Shape) bool {
	_, ok := s.(Dot)
	return ok
}

//synplexity:measure
func isPair(s Shape) bool {
	_, ok := s.(Pair)
	return ok
}

//synplexity:measure
func pair(a, b Shape) Shape { return Pair{a, b} }

//synplexity:measure
//synplexity:ensures result >= 0
func height(t *Tree) int {
	if t == nil {
		return 0
	}
	return 1 + max(height(t.Left), height(t.Right))
}

//synplexity:measure
func sum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + sum(xs[1:])
}

//synplexity:measure
//synplexity:requires k >= 0
//synplexity:ensures result >= k
func triangle(k int) int {
	if k == 0 {
		return 0
	}
	return k + triangle(k-1)
}

//synplexity:measure
//synplexity:ensures result >= 0
func width(s Span) int { return s.Hi - s.Lo }

//synplexity:measure
func span(lo, hi int) Span { return Span{lo, hi} }

//synplexity:measure
func cons[T any](x T, xs *List[T]) *List[T] { return &List[T]{x, xs} }

//synplexity:measure
func push(xs []int, x int) []int { return append(xs, x) }

//synplexity:measure
func row(name string, level uint8, cells []int) Row { return Row{name, level, cells} }

//synplexity:measure
func folded[T, A any](f func(T, A) A, seed A, xs *List[T]) A {
	if xs == nil {
		return seed
	}
	return f(xs.Head, folded(f, seed, xs.Tail))
}

//synplexity:measure
func total(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return total(xs[:len(xs)-1]) + xs[len(xs)-1]
}

//synplexity:measure
func largest(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return max(xs[0], largest(xs[1:]))
}

//synplexity:measure
func positives(xs []int) []int {
	if len(xs) == 0 {
		return nil
	}
	if last := len(xs) - 1; xs[last] > 0 {
		return append(positives(xs[:last]), xs[last])
	}
	return positives(xs[:len(xs)-1])
}

// alternating and padded look like sums, but are no folds.
//
//synplexity:measure
func alternating(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] - alternating(xs[1:])
}

//synplexity:measure
func padded(xs []int) int {
	if len(xs) == 0 {
		return 1
	}
	return xs[0] + padded(xs[1:])
}

//synplexity:measure
func join(xs, ys []int) []int { return append(xs, ys...) }

//synplexity:measure
func weight(t *Tree) int {
	if t == nil {
		return 0
	}
	return weight(t.Left) + t.Val + weight(t.Right)
}

//synplexity:measure
func below(t *Tree, x int) bool {
	return t == nil || t.Val < x && below(t.Left, x) && below(t.Right, x)
}

//synplexity:measure
//synplexity:requires k >= 0
func power(x, k int) int {
	if k == 0 {
		return 1
	}
	return x * power(x, k-1)
}

//synplexity:measure
func hidden(s string) bool { return strings.HasPrefix(s, ".") }

//synplexity:measure
func dotted(s string) bool { return strings.HasSuffix(s, ".") }

//synplexity:measure
func reduced(g func(int, int) int, seed int, xs []int) int {
	if len(xs) == 0 {
		return seed
	}
	return reduced(g, g(seed, xs[0]), xs[1:])
}

//synplexity:measure
func swept(g func(int, int) int, seed int, l *List[int]) int {
	if l == nil {
		return seed
	}
	return swept(g, g(seed, l.Head), l.Tail)
}

//synplexity:measure
func isHeap(t *Tree) bool {
	return t == nil || (t.Left == nil || t.Val <= t.Left.Val) && (t.Right == nil || t.Val <= t.Right.Val) && isHeap(t.Left) && isHeap(t.Right)
}

// leansLeft looks at only one side.
//
//synplexity:measure
func leansLeft(t *Tree) bool {
	return t == nil || (t.Left == nil || t.Val <= t.Left.Val) && leansLeft(t.Left)
}

//synplexity:measure
//synplexity:requires len(xs) > 0
func least(xs []int) int {
	if len(xs) == 1 {
		return xs[0]
	}
	return min(xs[0], least(xs[1:]))
}

//synplexity:measure
//synplexity:requires len(xs) > 0
func final(xs []int) int {
	if len(xs) == 1 {
		return xs[0]
	}
	return final(xs[1:])
}

//synplexity:measure
func evens(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return 1 - max(xs[0]%2, -xs[0]%2) + evens(xs[1:])
}
