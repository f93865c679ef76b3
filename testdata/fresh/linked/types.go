// Package linked holds model-written problems over lists and trees of several kinds.
package linked

import "cmp"

// Cell is a linked list.
type Cell[T any] struct {
	Item T
	Rest *Cell[T]
}

// Both holds two values.
type Both[A, B any] struct {
	Fst A
	Snd B
}

// Fork is a binary tree.
type Fork[T any] struct {
	Item   T
	Lo, Hi *Fork[T]
}

// Ternary is a tree with three children.
type Ternary struct {
	Label   int
	A, B, C *Ternary
}

// Dict is a search tree.
//
//synplexity:invariant all(e, Lo, e < Key) && all(e, Hi, Key < e)
type Dict[K cmp.Ordered] struct {
	Lo  *Dict[K]
	Key K
	Hi  *Dict[K]
}

// Ranked is a search tree that stores its size.
//
//synplexity:invariant all(e, Lo, e < Key) && all(e, Hi, Key < e)
//synplexity:invariant N == 1+len(Lo)+len(Hi)
type Ranked[K cmp.Ordered] struct {
	Lo  *Ranked[K]
	Key K
	Hi  *Ranked[K]
	N   int
}

// Level is a search tree whose subtrees differ in height by at most one.
//
//synplexity:invariant all(e, Lo, e < Key) && all(e, Hi, Key < e)
//synplexity:invariant abs(tall(Lo)-tall(Hi)) <= 1
type Level[K cmp.Ordered] struct {
	Lo  *Level[K]
	Key K
	Hi  *Level[K]
}

// Braun is a tree whose left side has as many nodes as its right, or one more.
//
//synplexity:invariant len(Hi) <= len(Lo) && len(Lo) <= len(Hi)+1
type Braun[T any] struct {
	Item   T
	Lo, Hi *Braun[T]
}

// Pile is a heap with its least element at the top.
//
//synplexity:invariant all(e, Lo, Least <= e) && all(e, Hi, Least <= e)
type Pile[T cmp.Ordered] struct {
	Least  T
	Lo, Hi *Pile[T]
}

// Rising is a list in ascending order.
//
//synplexity:invariant all(e, Rest, Item <= e)
type Rising struct {
	Item int
	Rest *Rising
}

// Line is a queue of two lists.
//
//synplexity:invariant implies(Front == nil, Back == nil)
type Line[T any] struct{ Front, Back *Cell[T] }

// Entry binds a key to a value.
type Entry struct {
	Key   string
	Value int
}

//synplexity:measure
func tall[K cmp.Ordered](t *Level[K]) int {
	if t == nil {
		return 0
	}
	return 1 + max(tall(t.Lo), tall(t.Hi))
}

//synplexity:measure
func leaves[T any](t *Fork[T]) int {
	if t == nil {
		return 0
	}
	if t.Lo == nil && t.Hi == nil {
		return 1
	}
	return leaves(t.Lo) + leaves(t.Hi)
}

//synplexity:measure
func sum(c *Cell[int]) int {
	if c == nil {
		return 0
	}
	return c.Item + sum(c.Rest)
}

//synplexity:measure
func foldedRight[T, A any](f func(T, A) A, seed A, c *Cell[T]) A {
	if c == nil {
		return seed
	}
	return f(c.Item, foldedRight(f, seed, c.Rest))
}

//synplexity:measure
func foldedLeft[T, A any](f func(A, T) A, seed A, c *Cell[T]) A {
	if c == nil {
		return seed
	}
	return foldedLeft(f, f(seed, c.Item), c.Rest)
}

//synplexity:measure
func iterated[T any](f func(T) T, k int, x T) T {
	if k <= 0 {
		return x
	}
	return f(iterated(f, k-1, x))
}

//synplexity:measure
func postorder[T any](t *Fork[T], rest *Cell[T]) *Cell[T] {
	if t == nil {
		return rest
	}
	return postorder(t.Lo, postorder(t.Hi, &Cell[T]{t.Item, rest}))
}

//synplexity:measure
func fib(k int) int {
	if k <= 1 {
		return max(k, 0)
	}
	return fib(k-1) + fib(k-2)
}

//synplexity:ensures result == foldedRight(f, seed, c)
//synplexity:bound O(n)
func Reduce[T, A any](f func(T, A) A, seed A, c *Cell[T]) A {
	if c == nil {
		return seed
	}
	return f(c.Item, Reduce(f, seed, c.Rest))
}

//synplexity:ensures seq(result) == where(e, seq(c), keep(e))
//synplexity:bound O(n)
func Select[T any](keep func(T) bool, c *Cell[T]) *Cell[T] {
	if c == nil {
		return nil
	}
	if keep(c.Item) {
		return &Cell[T]{c.Item, Select(keep, c.Rest)}
	}
	return Select(keep, c.Rest)
}

//synplexity:ensures len(result) == len(c) && all(i, indices(c), result[i] == f(c[i]))
//synplexity:bound O(n)
func Apply[A, B any](f func(A) B, c *Cell[A]) *Cell[B] {
	if c == nil {
		return nil
	}
	return &Cell[B]{f(c.Item), Apply(f, c.Rest)}
}

//synplexity:ensures seq(result) == seq(a, b)
//synplexity:size len(a)
//synplexity:bound O(n)
func Chain[T any](a, b *Cell[T]) *Cell[T] {
	if a == nil {
		return b
	}
	return &Cell[T]{a.Item, Chain(a.Rest, b)}
}

//synplexity:ensures seq(result) == reversed(c)
//synplexity:bound O(n)
//synplexity:trusted
func Backward[T any](c *Cell[T]) *Cell[T] {
	var out *Cell[T]
	for ; c != nil; c = c.Rest {
		out = &Cell[T]{c.Item, out}
	}
	return out
}

//synplexity:ensures result == len(t)
//synplexity:bound O(1)
func SizeOf[K cmp.Ordered](t *Ranked[K]) int {
	if t == nil {
		return 0
	}
	return t.N
}

//synplexity:ensures bag(result) == bag(a, b)
//synplexity:bound O(n)
func Fuse[T cmp.Ordered](a, b *Pile[T]) *Pile[T] {
	if a == nil {
		return b
	}
	if b == nil {
		return a
	}
	if a.Least <= b.Least {
		return &Pile[T]{a.Least, Fuse(a.Hi, b), a.Lo}
	}
	return &Pile[T]{b.Least, Fuse(b.Hi, a), b.Lo}
}

// Leftist is a heap whose right spine is short.
//
//synplexity:invariant all(e, Lo, Least <= e) && all(e, Hi, Least <= e)
//synplexity:invariant spine(Hi) <= spine(Lo) && Spine == 1+spine(Hi)
type Leftist[T cmp.Ordered] struct {
	Least  T
	Lo, Hi *Leftist[T]
	Spine  int
}

// Tiered is a search tree with levels, in which only a right child may share its parent's.
//
//synplexity:invariant all(e, Lo, e < Key) && all(e, Hi, Key < e)
//synplexity:invariant Tier == tier(Lo)+1 && tier(Hi) <= Tier && Tier <= tier(Hi)+1
//synplexity:element Key
type Tiered struct {
	Lo   *Tiered
	Key  int
	Hi   *Tiered
	Tier int
}

//synplexity:measure
//synplexity:ensures result >= 0
func tier(t *Tiered) int {
	if t == nil {
		return 0
	}
	return tier(t.Lo) + 1
}

//synplexity:measure
func spine[T cmp.Ordered](h *Leftist[T]) int {
	if h == nil {
		return 0
	}
	return 1 + spine(h.Hi)
}

//synplexity:measure
func deep[T any](t *Fork[T]) int {
	if t == nil {
		return 0
	}
	return 1 + max(deep(t.Lo), deep(t.Hi))
}

//synplexity:measure
func evenlyDeep[T any](t *Fork[T]) bool {
	if t == nil {
		return true
	}
	gap := deep(t.Lo) - deep(t.Hi)
	return -1 <= gap && gap <= 1 && evenlyDeep(t.Lo) && evenlyDeep(t.Hi)
}

//synplexity:measure
func across[T any](t *Fork[T]) int {
	if t == nil {
		return 0
	}
	return max(across(t.Lo), across(t.Hi), 1+deep(t.Lo)+deep(t.Hi))
}

//synplexity:measure
func inner[T any](c *Cell[*Cell[T]]) int {
	if c == nil {
		return 0
	}
	return size(c.Item) + inner(c.Rest)
}

//synplexity:measure
//synplexity:ensures result == len(c)
func size[T any](c *Cell[T]) int {
	if c == nil {
		return 0
	}
	return 1 + size(c.Rest)
}

//synplexity:ensures result == spine(h)
//synplexity:bound O(1)
func SpineOf[T cmp.Ordered](h *Leftist[T]) int {
	if h == nil {
		return 0
	}
	return h.Spine
}

//synplexity:requires all(e, a, x <= e) && all(e, b, x <= e)
//synplexity:ensures bag(result) == bag(a, x, b)
//synplexity:bound O(1)
func Crown[T cmp.Ordered](x T, a, b *Leftist[T]) *Leftist[T] {
	if SpineOf(a) < SpineOf(b) {
		return &Leftist[T]{x, b, a, SpineOf(a) + 1}
	}
	return &Leftist[T]{x, a, b, SpineOf(b) + 1}
}

//synplexity:ensures bag(result) == bag(a, b)
//synplexity:bound O(log n)
func Blend[T cmp.Ordered](a, b *Leftist[T]) *Leftist[T] {
	if a == nil {
		return b
	}
	if b == nil {
		return a
	}
	if a.Least <= b.Least {
		return Crown(a.Least, a.Lo, Blend(a.Hi, b))
	}
	return Crown(b.Least, b.Lo, Blend(a, b.Hi))
}

//synplexity:ensures elems(result) == elems(t, x) && len(result) <= len(t)+1
//synplexity:size len(t)
//synplexity:bound O(n)
func Put[K cmp.Ordered](t *Dict[K], x K) *Dict[K] {
	switch {
	case t == nil:
		return &Dict[K]{Key: x}
	case x < t.Key:
		return &Dict[K]{Put(t.Lo, x), t.Key, t.Hi}
	case t.Key < x:
		return &Dict[K]{t.Lo, t.Key, Put(t.Hi, x)}
	}
	return t
}

//synplexity:ensures result == foldedLeft(f, seed, c)
//synplexity:bound O(n)
func Sweep[T, A any](f func(A, T) A, seed A, c *Cell[T]) A {
	if c == nil {
		return seed
	}
	return Sweep(f, f(seed, c.Item), c.Rest)
}
