package textbook

import "cmp"

//synplexity:ensures seq(result) == reversed(xs)
//synplexity:bound O(n)
//synplexity:uses Foldl
//synplexity:nonrecursive
func RevByFold[T any](xs *Node[T]) *Node[T] { panic("stub") }

//synplexity:ensures result == sum(xs)
//synplexity:bound O(n)
//synplexity:uses Foldl
//synplexity:nonrecursive
func SumByFold(xs *Node[int]) int { panic("stub") }

//synplexity:ensures seq(result) == where(e, xs, e != x)
//synplexity:bound O(n)
//synplexity:uses Select
//synplexity:nonrecursive
func DropAll[T comparable](xs *Node[T], x T) *Node[T] { panic("stub") }

//synplexity:ensures result == all(e, xs, e < x)
//synplexity:bound O(n)
//synplexity:uses Any
//synplexity:nonrecursive
func AllBelow[T cmp.Ordered](xs *Node[T], x T) bool { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == bag(xs)
//synplexity:bound O(n^2)
//synplexity:uses Select, Cat
func QuickBySelect[T cmp.Ordered](xs *Node[T]) *Node[T] { panic("stub") }

//synplexity:ensures seq(yes) == where(e, xs, p(e)) && seq(no) == where(e, xs, !p(e))
//synplexity:bound O(n)
//synplexity:uses none
func SplitBy[T any](xs *Node[T], p func(T) bool) (yes, no *Node[T]) { panic("stub") }

//synplexity:ensures seq(front, back) == seq(xs) && all(e, front, p(e)) && (back == nil || !p(back.Value))
//synplexity:bound O(n)
//synplexity:uses none
func Span[T any](xs *Node[T], p func(T) bool) (front, back *Node[T]) { panic("stub") }

//synplexity:requires xs != nil
//synplexity:ensures contains(xs, result) && all(e, xs, key(result) <= key(e))
//synplexity:bound O(n)
//synplexity:uses none
func MinBy[T any](xs *Node[T], key func(T) int) T { panic("stub") }

//synplexity:ensures bag(result) == bag(xs)
//synplexity:ensures all(i, indices(result), all(j, indices(result), implies(i < j, key(result[i]) <= key(result[j]))))
//synplexity:bound O(n log n)
//synplexity:uses none
func SortBy[T any](xs *Node[T], key func(T) int) *Node[T] { panic("stub") }

//synplexity:ensures seq(result) == where(e, seq(t), p(e))
//synplexity:bound O(n)
//synplexity:uses none
func Leaves2[T any](t *Bin[T], p func(T) bool) *Node[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(xs)
//synplexity:ensures all(i, indices(result), all(j, indices(result), implies(i < j, key(result[i]) <= key(result[j]))))
//synplexity:bound O(n log n)
//synplexity:uses none
func SliceSortBy[T any](xs []T, key func(T) int) []T { panic("stub") }

//synplexity:ensures bag(result) == bag(xs)
//synplexity:ensures all(i, indices(result), i == 0 || key(result[i-1]) <= key(result[i]))
//synplexity:bound O(n^2)
//synplexity:uses none
func SlowSortBy[T any, K cmp.Ordered](key func(T) K, xs *Node[T]) *Node[T] { panic("stub") }

//synplexity:requires all(i, indices(xs), all(j, indices(xs), implies(i < j, key(xs[i]) <= key(xs[j]))))
//synplexity:requires all(i, indices(ys), all(j, indices(ys), implies(i < j, key(ys[i]) <= key(ys[j]))))
//synplexity:ensures bag(result) == bag(xs, ys)
//synplexity:ensures all(i, indices(result), all(j, indices(result), implies(i < j, key(result[i]) <= key(result[j]))))
//synplexity:bound O(n)
//synplexity:uses none
func MergeBy[T any](xs, ys []T, key func(T) int) []T { panic("stub") }

//synplexity:ensures len(result) == len(ys) && all(i, indices(ys), result[i].Fst == x && result[i].Snd == ys[i])
//synplexity:bound O(n)
//synplexity:uses Apply
//synplexity:nonrecursive
func Tagged[A, B any](x A, ys *Node[B]) *Node[Pair[A, B]] { panic("stub") }

//synplexity:ensures len(result) == len(ps) && all(i, indices(ps), result[i] == ps[i].Fst)
//synplexity:bound O(n)
//synplexity:uses Apply
//synplexity:nonrecursive
func Firsts[A, B any](ps *Node[Pair[A, B]]) *Node[A] { panic("stub") }

//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == g(f(xs[i])))
//synplexity:bound O(n)
//synplexity:uses Apply
//synplexity:nonrecursive
func Compose[A, B, C any](xs *Node[A], f func(A) B, g func(B) C) *Node[C] { panic("stub") }

//synplexity:ensures result == binDepth(t)
//synplexity:bound O(n)
//synplexity:uses FoldTree
//synplexity:nonrecursive
func DepthByFold[T any](t *Bin[T]) int { panic("stub") }

//synplexity:ensures result == contains(t, x)
//synplexity:bound O(n)
//synplexity:uses FoldTree
//synplexity:nonrecursive
func HasByFold[T comparable](t *Bin[T], x T) bool { panic("stub") }
