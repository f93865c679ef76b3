package textbook

import "cmp"

//synplexity:ensures elems(result) == elems(t, k)
//synplexity:bound O(n)
//synplexity:uses none
func DescAdd[T cmp.Ordered](t *Desc[T], k T) *Desc[T] { panic("stub") }

//synplexity:ensures increasing(result) && elems(result) == elems(t)
//synplexity:bound O(n)
//synplexity:uses none
func DescKeys[T cmp.Ordered](t *Desc[T]) *Node[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(t, k)
//synplexity:bound O(n)
//synplexity:uses none
func MultiAdd[T cmp.Ordered](t *Multi[T], k T) *Multi[T] { panic("stub") }

//synplexity:ensures result == count(t, k)
//synplexity:bound O(n)
//synplexity:uses none
func MultiCount[T cmp.Ordered](t *Multi[T], k T) int { panic("stub") }

//synplexity:ensures bag(below, rest) == bag(t) && all(e, below, e < k) && all(e, rest, k <= e)
//synplexity:bound O(n)
//synplexity:uses none
func MultiSplit[T cmp.Ordered](t *Multi[T], k T) (below, rest *Multi[T]) { panic("stub") }

//synplexity:ensures bag(result) == where(e, bag(t), e < k)
//synplexity:bound O(n)
//synplexity:uses none
func MultiBelow[T cmp.Ordered](t *Multi[T], k T) *Multi[T] { panic("stub") }

//synplexity:ensures result == len(t)
//synplexity:bound O(n)
//synplexity:uses none
func TernSize[T any](t *Tern[T]) int { panic("stub") }

//synplexity:ensures seq(result) == seq(t)
//synplexity:bound O(n)
//synplexity:uses none
func TernItems[T any](t *Tern[T]) *Node[T] { panic("stub") }

//synplexity:ensures result == contains(t, x)
//synplexity:bound O(n)
//synplexity:uses none
func TernHas[T comparable](t *Tern[T], x T) bool { panic("stub") }

//synplexity:requires all(e, a, x <= e) && all(e, b, x <= e)
//synplexity:ensures bag(result) == bag(x, a, b)
//synplexity:bound O(1)
//synplexity:uses RankOf
func LeftistNode[T cmp.Ordered](x T, a, b *Leftist[T]) *Leftist[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(a, b)
//synplexity:size spine(a) + spine(b)
//synplexity:bound O(n)
//synplexity:uses LeftistNode
func LeftistMeld[T cmp.Ordered](a, b *Leftist[T]) *Leftist[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(a, b)
//synplexity:bound O(log n)
//synplexity:uses LeftistNode
func LeftistMeldLog[T cmp.Ordered](a, b *Leftist[T]) *Leftist[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(h, x)
//synplexity:bound O(log n)
//synplexity:uses LeftistNode
func LeftistAdd[T cmp.Ordered](h *Leftist[T], x T) *Leftist[T] { panic("stub") }

//synplexity:ensures result == contains(t, k)
//synplexity:bound O(log n)
//synplexity:uses none
func BalHas[T cmp.Ordered](t *Bal[T], k T) bool { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures contains(t, result) && all(e, t, e <= result)
//synplexity:bound O(log n)
//synplexity:uses none
func BalMax[T cmp.Ordered](t *Bal[T]) T { panic("stub") }

//synplexity:ensures bag(result) == bag(xs)
//synplexity:bound O(n)
//synplexity:uses none
func BinOf[T any](xs *Node[T]) *Bin[T] { panic("stub") }

//synplexity:requires 0 <= d && d < 40
//synplexity:ensures len(result) == pow2(d)-1 && all(e, result, e == x)
//synplexity:size d
//synplexity:bound O(2^n)
//synplexity:uses none
func Full[T any](d int, x T) *Bin[T] { panic("stub") }

//synplexity:ensures n == len(t) && w == weight(t) && d == binDepth(t)
//synplexity:bound O(n)
//synplexity:uses none
func Stats(t *Bin[int]) (n, w, d int) { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == bag(t)
//synplexity:bound O(n log n)
//synplexity:uses none
func TreeSorted[T cmp.Ordered](t *Bin[T]) *Node[T] { panic("stub") }

//synplexity:ensures result == even(t)
//synplexity:bound O(n)
//synplexity:uses none
func IsEven[T any](t *Bin[T]) bool { panic("stub") }

//synplexity:ensures result == widest(t)
//synplexity:bound O(n)
//synplexity:uses none
func Diameter[T any](t *Bin[T]) int { panic("stub") }

//synplexity:ensures result == leafCount(t)
//synplexity:bound O(n)
//synplexity:uses none
func LeafCount[T any](t *Bin[T]) int { panic("stub") }

//synplexity:ensures seq(result) == reversed(t)
//synplexity:bound O(n)
//synplexity:uses none
func RevTree[T any](t *Bin[T]) *Node[T] { panic("stub") }

//synplexity:ensures seq(result) == reversed(preorder(t))
//synplexity:bound O(n)
//synplexity:uses none
func RevPre[T any](t *Bin[T]) *Node[T] { panic("stub") }

//synplexity:ensures seq(result) == seq(a, b)
//synplexity:bound O(n)
//synplexity:uses none
func TwoTrees[T any](a, b *Bin[T]) *Node[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(xs)
//synplexity:bound O(n^2)
//synplexity:uses none
func MultiOf[T cmp.Ordered](xs *Node[T]) *Multi[T] { panic("stub") }

//synplexity:ensures bag(result) == where(e, bag(t), e != k)
//synplexity:bound O(n^2)
//synplexity:uses none
func MultiDrop[T cmp.Ordered](t *Multi[T], k T) *Multi[T] { panic("stub") }

//synplexity:ensures elems(result) == elems(t) - elems(k)
//synplexity:bound O(n)
//synplexity:uses none
func DescDel[T cmp.Ordered](t *Desc[T], k T) *Desc[T] { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures contains(t, lo) && contains(t, hi) && all(e, t, lo <= e && e <= hi)
//synplexity:bound O(n)
//synplexity:uses none
func MinMax[T cmp.Ordered](t *Bin[T]) (lo, hi T) { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures len(result) == k && all(e, result, e == x)
//synplexity:size k
//synplexity:bound O(log n)
//synplexity:uses none
func Balanced[T any](k int, x T) *Bin[T] { panic("stub") }
