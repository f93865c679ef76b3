// Package textbook holds model-written problems over lists and trees, with fields, parameters and orders other than the usual ones.
package textbook

import "cmp"

// Node is a list whose link comes first.
type Node[T any] struct {
	Next  *Node[T]
	Value T
}

// Desc is a search tree with its greater keys on the left.
//
//synplexity:invariant all(e, Hi, Key < e) && all(e, Lo, e < Key)
type Desc[T cmp.Ordered] struct {
	Key    T
	Hi, Lo *Desc[T]
}

// Multi is a search tree that may repeat a key.
//
//synplexity:invariant all(e, L, e <= Key) && all(e, R, Key <= e)
type Multi[T cmp.Ordered] struct {
	Key  T
	L, R *Multi[T]
}

// Bin is any binary tree.
type Bin[T any] struct {
	L, R *Bin[T]
	Item T
}

// Tern is a tree with three links.
type Tern[T any] struct {
	Item    T
	A, B, C *Tern[T]
}

// Chain is a list whose invariant orders it.
//
//synplexity:invariant all(e, Rest, e < Top)
type Chain[T cmp.Ordered] struct {
	Rest *Chain[T]
	Top  T
}

// Counted is a list that knows its length.
//
//synplexity:invariant N == 1+len(Rest)
type Counted[T any] struct {
	N    int
	Item T
	Rest *Counted[T]
}

// Leftist is a heap whose right spine is short.
//
//synplexity:invariant all(e, L, Min <= e) && all(e, R, Min <= e)
//synplexity:invariant spine(R) <= spine(L) && Rank == spine(R)+1
type Leftist[T cmp.Ordered] struct {
	Rank int
	Min  T
	L, R *Leftist[T]
}

//synplexity:measure
func spine[T cmp.Ordered](h *Leftist[T]) int {
	if h == nil {
		return 0
	}
	return 1 + spine(h.R)
}

// Bal is a height-balanced search tree that stores no height.
//
//synplexity:invariant all(e, L, e < K) && all(e, R, K < e)
//synplexity:invariant depth(L) <= depth(R)+1 && depth(R) <= depth(L)+1
type Bal[T cmp.Ordered] struct {
	K    T
	L, R *Bal[T]
}

//synplexity:measure
func depth[T cmp.Ordered](t *Bal[T]) int {
	if t == nil {
		return 0
	}
	return 1 + max(depth(t.L), depth(t.R))
}

// AA is a search tree balanced by levels.
//
//synplexity:invariant all(e, L, e < K) && all(e, R, K < e)
//synplexity:invariant Level == level(L)+1 && (level(R) == Level || level(R) == Level-1)
//synplexity:invariant R == nil || level(R.R) < Level
type AA[T cmp.Ordered] struct {
	K     T
	Level int
	L, R  *AA[T]
}

//synplexity:measure
func level[T cmp.Ordered](t *AA[T]) int {
	if t == nil {
		return 0
	}
	return t.Level
}

//synplexity:measure
func aaRank[T cmp.Ordered](t *AA[T]) int {
	if t == nil {
		return 0
	}
	if level(t.R) == t.Level {
		return 2 * t.Level
	}
	return 2*t.Level - 1
}

//synplexity:measure
func sum(xs *Node[int]) int {
	if xs == nil {
		return 0
	}
	return xs.Value + sum(xs.Next)
}

//synplexity:measure
func binDepth[T any](t *Bin[T]) int {
	if t == nil {
		return 0
	}
	return 1 + max(binDepth(t.L), binDepth(t.R))
}

//synplexity:measure
func weight(t *Bin[int]) int {
	if t == nil {
		return 0
	}
	return weight(t.L) + t.Item + weight(t.R)
}

//synplexity:measure
func pow2(k int) int {
	if k <= 0 {
		return 1
	}
	return 2 * pow2(k-1)
}

//synplexity:measure
func foldl[T, A any](f func(A, T) A, acc A, xs *Node[T]) A {
	if xs == nil {
		return acc
	}
	return foldl(f, f(acc, xs.Value), xs.Next)
}

//synplexity:ensures result == foldl(f, acc, xs)
//synplexity:size len(xs)
//synplexity:bound O(n)
func Foldl[T, A any](f func(A, T) A, acc A, xs *Node[T]) A {
	if xs == nil {
		return acc
	}
	return Foldl(f, f(acc, xs.Value), xs.Next)
}

//synplexity:ensures seq(result) == where(e, xs, keep(e))
//synplexity:size len(xs)
//synplexity:bound O(n)
func Select[T any](xs *Node[T], keep func(T) bool) *Node[T] {
	if xs == nil {
		return nil
	}
	if keep(xs.Value) {
		return &Node[T]{Select(xs.Next, keep), xs.Value}
	}
	return Select(xs.Next, keep)
}

//synplexity:ensures result == exists(e, xs, test(e))
//synplexity:size len(xs)
//synplexity:bound O(n)
func Any[T any](xs *Node[T], test func(T) bool) bool {
	return xs != nil && (test(xs.Value) || Any(xs.Next, test))
}

//synplexity:ensures seq(result) == seq(xs, ys)
//synplexity:size len(xs)
//synplexity:bound O(n)
func Cat[T any](xs, ys *Node[T]) *Node[T] {
	if xs == nil {
		return ys
	}
	return &Node[T]{Cat(xs.Next, ys), xs.Value}
}

//synplexity:ensures result == spine(h)
//synplexity:bound O(1)
func RankOf[T cmp.Ordered](h *Leftist[T]) int {
	if h == nil {
		return 0
	}
	return h.Rank
}

// Pair holds two values.
type Pair[A, B any] struct {
	Fst A
	Snd B
}

//synplexity:measure
func items[T any](xss *Node[*Node[T]]) int {
	if xss == nil {
		return 0
	}
	return 1 + size(xss.Value) + items(xss.Next)
}

//synplexity:measure
//synplexity:ensures result == len(xs)
func size[T any](xs *Node[T]) int {
	if xs == nil {
		return 0
	}
	return 1 + size(xs.Next)
}

//synplexity:measure
func leafCount[T any](t *Bin[T]) int {
	if t == nil {
		return 0
	}
	if t.L == nil && t.R == nil {
		return 1
	}
	return leafCount(t.L) + leafCount(t.R)
}

//synplexity:measure
func even[T any](t *Bin[T]) bool {
	return t == nil || even(t.L) && even(t.R) && binDepth(t.L)-binDepth(t.R) <= 1 && binDepth(t.R)-binDepth(t.L) <= 1
}

//synplexity:measure
func widest[T any](t *Bin[T]) int {
	if t == nil {
		return 0
	}
	return max(binDepth(t.L)+binDepth(t.R), widest(t.L), widest(t.R))
}

//synplexity:measure
func power(b, k int) int {
	if k <= 0 {
		return 1
	}
	return b * power(b, k-1)
}

//synplexity:measure
func foldTree[T, A any](f func(A, T, A) A, zero A, t *Bin[T]) A {
	if t == nil {
		return zero
	}
	return f(foldTree(f, zero, t.L), t.Item, foldTree(f, zero, t.R))
}

//synplexity:ensures result == foldTree(f, zero, t)
//synplexity:size len(t)
//synplexity:bound O(n)
func FoldTree[T, A any](f func(A, T, A) A, zero A, t *Bin[T]) A {
	if t == nil {
		return zero
	}
	return f(FoldTree(f, zero, t.L), t.Item, FoldTree(f, zero, t.R))
}

//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == f(xs[i]))
//synplexity:size len(xs)
//synplexity:bound O(n)
func Apply[A, B any](xs *Node[A], f func(A) B) *Node[B] {
	if xs == nil {
		return nil
	}
	return &Node[B]{Apply(xs.Next, f), f(xs.Value)}
}
