// Package variety holds model-written problems that differ from the main corpus
// in their types and contracts, to keep the search general.
package variety

import "cmp"

// List is a linked list.
type List[T any] struct {
	Val  T
	Next *List[T]
}

// Tree is a binary tree.
type Tree[T any] struct {
	L   *Tree[T]
	Val T
	R   *Tree[T]
}

// Set is a search tree.
//
//synplexity:invariant all(e, Less, e < Key) && all(e, More, Key < e)
type Set[T cmp.Ordered] struct {
	Key        T
	Less, More *Set[T]
}

// Queue is a tree with its greatest element at the top.
//
//synplexity:invariant all(e, A, e <= Top) && all(e, B, e <= Top)
type Queue struct {
	Top  int
	A, B *Queue
}

// Item is a line of an order.
type Item struct {
	SKU      string
	Price    int
	Quantity int
}

// Span is a stretch of time.
//
//synplexity:invariant From <= To
type Span struct{ From, To int }

// Expr is an arithmetic expression.
type Expr interface{ expr() }

type (
	// Num is a constant.
	Num struct{ N int }
	// Add is a sum.
	Add struct{ X, Y Expr }
	// Neg is a negation.
	Neg struct{ X Expr }
)

func (Num) expr() {}
func (Add) expr() {}
func (Neg) expr() {}

//synplexity:measure
func valueOf(e Expr) int {
	switch e := e.(type) {
	case Num:
		return e.N
	case Add:
		return valueOf(e.X) + valueOf(e.Y)
	case Neg:
		return -valueOf(e.X)
	}
	return 0
}

//synplexity:measure
func weight(e Expr) int {
	switch e := e.(type) {
	case Add:
		return 1 + weight(e.X) + weight(e.Y)
	case Neg:
		return 1 + weight(e.X)
	}
	return 1
}

//synplexity:measure
func total(items []Item) int {
	if len(items) == 0 {
		return 0
	}
	return items[0].Price*items[0].Quantity + total(items[1:])
}

//synplexity:measure
func depth[T any](t *Tree[T]) int {
	if t == nil {
		return 0
	}
	return 1 + max(depth(t.L), depth(t.R))
}

//synplexity:measure
func power(base, exp int) int {
	if exp <= 0 {
		return 1
	}
	return base * power(base, exp-1)
}

//synplexity:measure
func treeSum(t *Tree[int]) int {
	if t == nil {
		return 0
	}
	return treeSum(t.L) + t.Val + treeSum(t.R)
}
