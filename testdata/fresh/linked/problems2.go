package linked

import "cmp"

//synplexity:ensures ok == exists(e, t, x < e)
//synplexity:ensures implies(ok, contains(t, next) && x < next && all(e, t, e <= x || next <= e))
//synplexity:bound O(log n)
//synplexity:uses none
func Successor[K cmp.Ordered](t *Level[K], x K) (next K, ok bool) { panic("stub") }

//synplexity:ensures result == contains(t, x)
//synplexity:bound O(log n)
//synplexity:uses none
func Holds[K cmp.Ordered](t *Level[K], x K) bool { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures contains(t, result) && all(e, t, result <= e)
//synplexity:bound O(log n)
//synplexity:uses none
func Smallest[K cmp.Ordered](t *Level[K]) K { panic("stub") }

//synplexity:ensures result == exists(e, t, lo <= e && e <= hi)
//synplexity:bound O(log n)
//synplexity:uses none
func AnyBetween[K cmp.Ordered](t *Level[K], lo, hi K) bool { panic("stub") }

//synplexity:requires 0 <= i && i < len(t)
//synplexity:ensures result == t[i]
//synplexity:bound O(n)
//synplexity:uses SizeOf
func Nth[K cmp.Ordered](t *Ranked[K], i int) K { panic("stub") }

//synplexity:requires contains(t, x)
//synplexity:ensures 0 <= result && result < len(t) && t[result] == x
//synplexity:bound O(n)
//synplexity:uses SizeOf
func Rank[K cmp.Ordered](t *Ranked[K], x K) int { panic("stub") }

//synplexity:ensures elems(result) == elems(t, x)
//synplexity:bound O(n)
//synplexity:uses SizeOf
func AddKey[K cmp.Ordered](t *Ranked[K], x K) *Ranked[K] { panic("stub") }

//synplexity:ensures bag(result) == bag(t, x)
//synplexity:bound O(log n)
//synplexity:uses none
func BraunAdd[T any](t *Braun[T], x T) *Braun[T] { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures bag(rest, x) == bag(t)
//synplexity:bound O(log n)
//synplexity:uses none
func BraunPop[T any](t *Braun[T]) (x T, rest *Braun[T]) { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures len(result) == k && all(e, result, e == x)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func BraunCopies[T any](k int, x T) *Braun[T] { panic("stub") }

//synplexity:requires p != nil
//synplexity:ensures bag(rest, least) == bag(p) && all(e, rest, least <= e)
//synplexity:bound O(n)
//synplexity:uses Fuse
func PopLeast[T cmp.Ordered](p *Pile[T]) (least T, rest *Pile[T]) { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == bag(p)
//synplexity:bound O(n^2)
//synplexity:uses Fuse
func Drain[T cmp.Ordered](p *Pile[T]) *Cell[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(c)
//synplexity:bound O(n^2)
//synplexity:uses none
func Heapify[T cmp.Ordered](c *Cell[T]) *Pile[T] { panic("stub") }

//synplexity:ensures result == sum(c)
//synplexity:bound O(n)
//synplexity:uses Reduce
//synplexity:nonrecursive
func SumByReduce(c *Cell[int]) int { panic("stub") }

//synplexity:ensures seq(result) == seq(c) && len(result) == len(c)
//synplexity:bound O(n)
//synplexity:uses Reduce
//synplexity:nonrecursive
func CopyByReduce[T any](c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures len(result) == len(c) && all(i, indices(c), result[i] == f(c[i]))
//synplexity:bound O(n)
//synplexity:uses Reduce
//synplexity:nonrecursive
func MapByReduce[A, B any](f func(A) B, c *Cell[A]) *Cell[B] { panic("stub") }

//synplexity:ensures seq(result) == where(e, seq(c), keep(e))
//synplexity:bound O(n)
//synplexity:uses Reduce
//synplexity:nonrecursive
func FilterByReduce[T any](keep func(T) bool, c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures result == contains(c, x)
//synplexity:bound O(n)
//synplexity:uses Reduce
//synplexity:nonrecursive
func HasByReduce[T comparable](c *Cell[T], x T) bool { panic("stub") }

//synplexity:ensures result == count(c, x)
//synplexity:bound O(n)
//synplexity:uses Reduce
//synplexity:nonrecursive
func CountByReduce[T comparable](c *Cell[T], x T) int { panic("stub") }

//synplexity:ensures result == all(e, c, ok(e))
//synplexity:bound O(n)
//synplexity:uses Reduce
//synplexity:nonrecursive
func AllByReduce[T any](c *Cell[T], ok func(T) bool) bool { panic("stub") }

//synplexity:ensures floor <= result && all(e, c, e <= result) && (result == floor || contains(c, result))
//synplexity:bound O(n)
//synplexity:uses Reduce
//synplexity:nonrecursive
func MaxByReduce(c *Cell[int], floor int) int { panic("stub") }

//synplexity:ensures seq(result) == where(e, seq(c), e > 0)
//synplexity:bound O(n)
//synplexity:uses Select
//synplexity:nonrecursive
func Positives(c *Cell[int]) *Cell[int] { panic("stub") }

//synplexity:ensures seq(result) == where(e, seq(c), lo <= e && e < hi)
//synplexity:bound O(n)
//synplexity:uses Select
//synplexity:nonrecursive
func InRange(c *Cell[int], lo, hi int) *Cell[int] { panic("stub") }

//synplexity:ensures len(result) == len(c) && all(i, indices(c), result[i] == c[i].Value)
//synplexity:bound O(n)
//synplexity:uses Apply
//synplexity:nonrecursive
func Values(c *Cell[Entry]) *Cell[int] { panic("stub") }

//synplexity:ensures len(result) == len(c) && all(i, indices(c), result[i] == c[i]+by)
//synplexity:bound O(n)
//synplexity:uses Apply
//synplexity:nonrecursive
func Shifted(c *Cell[int], by int) *Cell[int] { panic("stub") }

//synplexity:ensures result == foldedLeft(f, seed, c)
//synplexity:bound O(n)
//synplexity:uses none
func FoldLeft[T, A any](f func(A, T) A, seed A, c *Cell[T]) A { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures result == iterated(f, k, x)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func Iterate[T any](f func(T) T, k int, x T) T { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures len(result) == k && all(i, indices(result), result[i] == f(i))
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func Tabulate[T any](k int, f func(int) T) *Cell[T] { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures result == fib(k)
//synplexity:size k
//synplexity:bound O(2^n)
//synplexity:uses none
func Fib(k int) int { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures result == fib(k)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func FibFast(k int) int { panic("stub") }

//synplexity:requires all(e, a, x <= e) && all(e, b, x <= e)
//synplexity:ensures bag(result) == bag(a, x, b)
//synplexity:bound O(1)
//synplexity:uses SpineOf
func Crowned[T cmp.Ordered](x T, a, b *Leftist[T]) *Leftist[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(a, b)
//synplexity:bound O(log n)
//synplexity:uses Crown
func Blended[T cmp.Ordered](a, b *Leftist[T]) *Leftist[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(h, x)
//synplexity:bound O(log n)
//synplexity:uses Blend
func Offer[T cmp.Ordered](h *Leftist[T], x T) *Leftist[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(c)
//synplexity:bound O(n log n)
//synplexity:uses Blend
func Piled[T cmp.Ordered](c *Cell[T]) *Leftist[T] { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == bag(h)
//synplexity:bound O(n log n)
//synplexity:uses Blend
func Emptied[T cmp.Ordered](h *Leftist[T]) *Cell[T] { panic("stub") }

//synplexity:ensures result == contains(t, x)
//synplexity:size len(t)
//synplexity:bound O(n)
//synplexity:uses none
func InTier(t *Tiered, x int) bool { panic("stub") }

//synplexity:ensures result == evenlyDeep(t)
//synplexity:bound O(n)
//synplexity:uses none
func EvenlyDeep[T any](t *Fork[T]) bool { panic("stub") }

//synplexity:ensures result == across(t)
//synplexity:bound O(n)
//synplexity:uses none
func Across[T any](t *Fork[T]) int { panic("stub") }

//synplexity:ensures elems(result) == elems(t, c) && len(result) <= len(t)+len(c)
//synplexity:bound O(n^2)
//synplexity:uses Put
func AddAll[K cmp.Ordered](t *Dict[K], c *Cell[K]) *Dict[K] { panic("stub") }

//synplexity:ensures len(result) == len(c) && all(i, indices(c), seq(result[i]) == c[i:])
//synplexity:bound O(n)
//synplexity:uses none
func Tails[T any](c *Cell[T]) *Cell[*Cell[T]] { panic("stub") }
