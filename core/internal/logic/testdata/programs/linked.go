package programs

import "cmp"

type List[T any] struct {
	Head T
	Tail *List[T]
}

//synplexity:invariant all(e, Left, e < Val) && all(e, Right, Val < e)
type BST[T cmp.Ordered] struct {
	Left  *BST[T]
	Val   T
	Right *BST[T]
}

type Tree[T any] struct {
	Val         T
	Left, Right *Tree[T]
}

//synplexity:ensures seq(result) == where(e, xs, keep(e))
//synplexity:bound O(n)
func Keep[T any](xs *List[T], keep func(T) bool) *List[T] {
	if xs == nil {
		return nil
	}
	if keep(xs.Head) {
		return &List[T]{xs.Head, Keep(xs.Tail, keep)}
	}
	return Keep(xs.Tail, keep)
}

//synplexity:ensures seq(result) == seq(reversed(where(e, xs, keep(e))), acc)
//synplexity:size len(xs)
//synplexity:bound O(n)
func KeepOnto[T any](xs, acc *List[T], keep func(T) bool) *List[T] {
	if xs == nil {
		return acc
	}
	if keep(xs.Head) {
		return KeepOnto(xs.Tail, &List[T]{xs.Head, acc}, keep)
	}
	return KeepOnto(xs.Tail, acc, keep)
}

//synplexity:ensures -1 <= result && result < len(xs) && implies(result < 0, !contains(xs, x))
//synplexity:ensures implies(result >= 0, xs[result] == x && !contains(xs[:result], x))
//synplexity:bound O(n)
func IndexIn[T comparable](xs *List[T], x T) int {
	if xs == nil {
		return -1
	}
	if xs.Head == x {
		return 0
	}
	i := IndexIn(xs.Tail, x)
	if i < 0 {
		return i
	}
	return i + 1
}

//synplexity:requires 0 <= k && k <= len(xs)
//synplexity:ensures result == count(xs[:k], x)
//synplexity:size k
//synplexity:bound O(n)
func CountFirst[T comparable](xs *List[T], k int, x T) int {
	if k == 0 {
		return 0
	}
	if xs.Head == x {
		return 1 + CountFirst(xs.Tail, k-1, x)
	}
	return CountFirst(xs.Tail, k-1, x)
}

//synplexity:ensures result == sorted(xs)
//synplexity:bound O(n)
func InOrder[T cmp.Ordered](xs *List[T]) bool {
	return xs == nil || xs.Tail == nil || xs.Head <= xs.Tail.Head && InOrder(xs.Tail)
}

//synplexity:requires sorted(xs)
//synplexity:ensures increasing(result) && elems(result) == elems(xs)
//synplexity:bound O(n)
func Squeeze[T cmp.Ordered](xs *List[T]) *List[T] {
	if xs == nil || xs.Tail == nil {
		return xs
	}
	if xs.Head == xs.Tail.Head {
		return Squeeze(xs.Tail)
	}
	return &List[T]{xs.Head, Squeeze(xs.Tail)}
}

//synplexity:ensures result == (xs == ys)
//synplexity:bound O(n)
func Same[T comparable](xs, ys *List[T]) bool {
	if xs == nil || ys == nil {
		return xs == nil && ys == nil
	}
	return xs.Head == ys.Head && Same(xs.Tail, ys.Tail)
}

//synplexity:ensures seq(result) == seq(xs)
//synplexity:bound O(n)
func FromSlice[T any](xs []T) *List[T] {
	if len(xs) == 0 {
		return nil
	}
	return &List[T]{xs[0], FromSlice(xs[1:])}
}

//synplexity:requires sorted(reversed(xs)) && sorted(acc) && all(e, xs, all(a, acc, e <= a))
//synplexity:ensures sorted(result) && bag(result) == bag(xs, acc)
//synplexity:size len(xs)
//synplexity:bound O(n)
func Ascend[T cmp.Ordered](xs, acc *List[T]) *List[T] {
	if xs == nil {
		return acc
	}
	return Ascend(xs.Tail, &List[T]{xs.Head, acc})
}

//synplexity:ensures seq(result) == reversed(t)
//synplexity:bound O(n)
func Mirror[T any](t *Tree[T]) *Tree[T] {
	if t == nil {
		return nil
	}
	return &Tree[T]{t.Val, Mirror(t.Right), Mirror(t.Left)}
}

//synplexity:ensures len(result) == len(t) && all(i, indices(t), result[i] == f(t[i]))
//synplexity:bound O(n)
func MapTree[A, B any](t *Tree[A], f func(A) B) *Tree[B] {
	if t == nil {
		return nil
	}
	return &Tree[B]{f(t.Val), MapTree(t.Left, f), MapTree(t.Right, f)}
}

//synplexity:ensures seq(result) == seq(t) && increasing(result)
//synplexity:bound O(n^2)
func Keys[T cmp.Ordered](t *BST[T]) []T {
	if t == nil {
		return nil
	}
	return append(append(Keys(t.Left), t.Val), Keys(t.Right)...)
}

//synplexity:ensures seq(result) == where(e, t, lo <= e && e < hi)
//synplexity:bound O(n^2)
func KeysBetween[T cmp.Ordered](t *BST[T], lo, hi T) []T {
	if t == nil {
		return nil
	}
	if t.Val < lo {
		return KeysBetween(t.Right, lo, hi)
	}
	if hi <= t.Val {
		return KeysBetween(t.Left, lo, hi)
	}
	return append(append(KeysBetween(t.Left, lo, hi), t.Val), KeysBetween(t.Right, lo, hi)...)
}

//synplexity:ensures elems(result) == where(e, elems(t), e < x)
//synplexity:bound O(n)
func Below[T cmp.Ordered](t *BST[T], x T) *BST[T] {
	if t == nil {
		return nil
	}
	if t.Val < x {
		return &BST[T]{t.Left, t.Val, Below(t.Right, x)}
	}
	return Below(t.Left, x)
}

//synplexity:requires t != nil
//synplexity:ensures result == t[0] && contains(t, result) && all(e, t, result <= e)
//synplexity:bound O(n)
func Least[T cmp.Ordered](t *BST[T]) T {
	if t.Left == nil {
		return t.Val
	}
	return Least(t.Left)
}

//synplexity:requires increasing(xs)
//synplexity:ensures seq(result) == seq(xs)
//synplexity:bound O(n)
func Plant[T cmp.Ordered](xs []T) *BST[T] {
	if len(xs) == 0 {
		return nil
	}
	m := len(xs) / 2
	return &BST[T]{Plant(xs[:m]), xs[m], Plant(xs[m+1:])}
}

//synplexity:ensures bag(left, right) == bag(xs) && len(left) == (len(xs)+1)/2 && len(right) == len(xs)/2
//synplexity:bound O(n)
func Deal[T any](xs *List[T]) (left, right *List[T]) {
	if xs == nil || xs.Tail == nil {
		return xs, nil
	}
	l, r := Deal(xs.Tail.Tail)
	return &List[T]{xs.Head, l}, &List[T]{xs.Tail.Head, r}
}
