package textbook

import "cmp"

//synplexity:ensures elems(result) == elems(c, x)
//synplexity:bound O(n)
//synplexity:uses none
func ChainAdd[T cmp.Ordered](c *Chain[T], x T) *Chain[T] { panic("stub") }

//synplexity:ensures elems(result) == elems(a, b)
//synplexity:bound O(n)
//synplexity:uses none
func ChainUnion[T cmp.Ordered](a, b *Chain[T]) *Chain[T] { panic("stub") }

//synplexity:ensures elems(result) == elems(xs)
//synplexity:bound O(n log n)
//synplexity:uses none
func ChainOf[T cmp.Ordered](xs *Node[T]) *Chain[T] { panic("stub") }

//synplexity:ensures elems(result) == (elems(a)-elems(b)) | (elems(b)-elems(a))
//synplexity:bound O(n)
//synplexity:uses none
func ChainXor[T cmp.Ordered](a, b *Chain[T]) *Chain[T] { panic("stub") }

//synplexity:ensures result == all(e, a, contains(b, e))
//synplexity:bound O(n)
//synplexity:uses none
func ChainSubset[T cmp.Ordered](a, b *Chain[T]) bool { panic("stub") }

//synplexity:ensures result == len(c)
//synplexity:bound O(1)
//synplexity:uses none
func CountedLen[T any](c *Counted[T]) int { panic("stub") }

//synplexity:ensures seq(result) == seq(a, b)
//synplexity:size len(a)
//synplexity:bound O(n)
//synplexity:uses none
func CountedCat[T any](a, b *Counted[T]) *Counted[T] { panic("stub") }

//synplexity:ensures seq(result) == reversed(a)
//synplexity:bound O(n)
//synplexity:uses none
func CountedRev[T any](a *Counted[T]) *Counted[T] { panic("stub") }

//synplexity:requires xs != nil
//synplexity:ensures result == xs[len(xs)/2]
//synplexity:bound O(n)
//synplexity:uses none
func Middle[T any](xs *Node[T]) T { panic("stub") }

//synplexity:requires 0 <= i && i < len(xs)
//synplexity:ensures seq(result) == seq(xs[:i], x, xs[i+1:])
//synplexity:size i
//synplexity:bound O(n)
//synplexity:uses none
func SetAt[T any](xs *Node[T], i int, x T) *Node[T] { panic("stub") }

//synplexity:requires len(xs)%2 == 0
//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), implies(i%2 == 0, result[i] == xs[i+1] && result[i+1] == xs[i]))
//synplexity:bound O(n)
//synplexity:uses none
func SwapPairs[T any](xs *Node[T]) *Node[T] { panic("stub") }

//synplexity:ensures increasing(result) && elems(result) == elems(xs)
//synplexity:bound O(n log n)
//synplexity:uses none
func SortedUniq[T cmp.Ordered](xs *Node[T]) *Node[T] { panic("stub") }

//synplexity:ensures seq(result) == seq(reversed(ys), reversed(xs))
//synplexity:bound O(n)
//synplexity:uses none
func RevApp[T any](xs, ys *Node[T]) *Node[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(xs)
//synplexity:ensures all(j, indices(result), all(e, result[:j], abs(e-from) <= abs(result[j]-from)))
//synplexity:bound O(n log n)
//synplexity:uses none
func ByDistance(xs []int, from int) []int { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures result == power(b, k)
//synplexity:size k
//synplexity:bound O(log n)
//synplexity:uses *
func Pow(b, k int) int { panic("stub") }

//synplexity:ensures result == exists(xs, xss, contains(xs, x))
//synplexity:size items(xss)
//synplexity:bound O(n)
//synplexity:uses none
func InSome[T comparable](xss *Node[*Node[T]], x T) bool { panic("stub") }

//synplexity:requires all(xs, xss, xs != nil)
//synplexity:ensures len(result) == len(xss) && all(i, indices(xss), result[i] == xss[i].Value)
//synplexity:bound O(n)
//synplexity:uses none
func Heads[T any](xss *Node[*Node[T]]) *Node[T] { panic("stub") }

//synplexity:ensures len(result) == len(xss) && all(i, indices(xss), result[i] == len(xss[i]))
//synplexity:size items(xss)
//synplexity:bound O(n)
//synplexity:uses none
func Lengths[T any](xss *Node[*Node[T]]) *Node[int] { panic("stub") }

//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), seq(result[i]) == seq(xs[i]))
//synplexity:bound O(n)
//synplexity:uses none
func Singles[T any](xs *Node[T]) *Node[*Node[T]] { panic("stub") }

//synplexity:ensures sorted(reversed(result)) && bag(result) == bag(xs)
//synplexity:bound O(n log n)
//synplexity:uses none
func RevSorted[T cmp.Ordered](xs *Node[T]) *Node[T] { panic("stub") }

//synplexity:ensures result == (len(xs) <= len(ys) && seq(xs) == ys[len(ys)-len(xs):])
//synplexity:bound O(n)
//synplexity:uses none
func IsSuffix[T comparable](xs, ys *Node[T]) bool { panic("stub") }
