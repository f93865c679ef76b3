package linked

import "cmp"

//synplexity:ensures len(as) == len(c) && len(bs) == len(c) && all(i, indices(c), as[i] == c[i].Fst && bs[i] == c[i].Snd)
//synplexity:bound O(n)
//synplexity:uses none
func Unzip[A, B any](c *Cell[Both[A, B]]) (as *Cell[A], bs *Cell[B]) { panic("stub") }

//synplexity:ensures len(result) <= len(c) && seq(result) == c[len(c)-len(result):]
//synplexity:ensures all(e, c[:len(c)-len(result)], skip(e)) && implies(result != nil, !skip(result.Item))
//synplexity:bound O(n)
//synplexity:uses none
func DropWhile[T any](c *Cell[T], skip func(T) bool) *Cell[T] { panic("stub") }

//synplexity:requires 0 <= i && i <= len(c)
//synplexity:ensures seq(result) == seq(c[:i], x, c[i:])
//synplexity:size i
//synplexity:bound O(n)
//synplexity:uses none
func InsertAt[T any](c *Cell[T], i int, x T) *Cell[T] { panic("stub") }

//synplexity:requires contains(c, x)
//synplexity:ensures bag(result, x) == bag(c)
//synplexity:bound O(n)
//synplexity:uses none
func RemoveFirst[T comparable](c *Cell[T], x T) *Cell[T] { panic("stub") }

//synplexity:requires c != nil
//synplexity:ensures len(result) == 2*len(c)-1 && all(i, indices(c), result[2*i] == c[i]) && all(i, indices(result), implies(i%2 == 1, result[i] == sep))
//synplexity:bound O(n)
//synplexity:uses none
func Intersperse[T any](c *Cell[T], sep T) *Cell[T] { panic("stub") }

//synplexity:requires len(a) == len(b)
//synplexity:ensures len(result) == 2*len(a) && all(i, indices(a), result[2*i] == a[i] && result[2*i+1] == b[i])
//synplexity:bound O(n)
//synplexity:uses none
func Interleave[T any](a, b *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures len(result) == (len(c)+1)/2 && all(i, indices(result), result[i] == c[2*i])
//synplexity:bound O(n)
//synplexity:uses none
func EveryOther[T any](c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures len(result) == len(c) && all(i, indices(c), implies(c[i] == old, result[i] == with) && implies(c[i] != old, result[i] == c[i]))
//synplexity:bound O(n)
//synplexity:uses none
func Substitute[T comparable](c *Cell[T], old, with T) *Cell[T] { panic("stub") }

//synplexity:ensures ok == exists(e, c, e.Key == key)
//synplexity:ensures implies(ok, exists(e, c, e.Key == key && e.Value == value))
//synplexity:bound O(n)
//synplexity:uses none
func Lookup(c *Cell[Entry], key string) (value int, ok bool) { panic("stub") }

//synplexity:ensures result == (seq(a) == seq(b))
//synplexity:bound O(n)
//synplexity:uses none
func Same[T comparable](a, b *Cell[T]) bool { panic("stub") }

//synplexity:ensures result == increasing(c)
//synplexity:bound O(n)
//synplexity:uses none
func Ascends[T cmp.Ordered](c *Cell[T]) bool { panic("stub") }

//synplexity:ensures result == distinct(c)
//synplexity:bound O(n^2)
//synplexity:uses none
func AllDiffer[T comparable](c *Cell[T]) bool { panic("stub") }

//synplexity:requires increasing(a) && increasing(b)
//synplexity:ensures result == all(e, a, !contains(b, e))
//synplexity:bound O(n)
//synplexity:uses none
func Disjoint[T cmp.Ordered](a, b *Cell[T]) bool { panic("stub") }

//synplexity:requires increasing(a) && increasing(b)
//synplexity:ensures increasing(result) && elems(result) == (elems(a)-elems(b))|(elems(b)-elems(a))
//synplexity:bound O(n)
//synplexity:uses none
func Either[T cmp.Ordered](a, b *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures len(result) == k && all(i, indices(result), result[i] == k-i)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func Countdown(k int) *Cell[int] { panic("stub") }

//synplexity:ensures len(result) == len(c) && all(i, indices(c), result[i].Fst == first+i && result[i].Snd == c[i])
//synplexity:bound O(n)
//synplexity:uses none
func Numbered[T any](c *Cell[T], first int) *Cell[Both[int, T]] { panic("stub") }

//synplexity:requires c != nil
//synplexity:ensures seq(result) == seq(c[1:], c[0])
//synplexity:bound O(n)
//synplexity:uses none
func RotateOnce[T any](c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:requires 0 <= k && k <= len(c)
//synplexity:ensures seq(result) == seq(c[k:], c[:k])
//synplexity:bound O(n)
//synplexity:uses none
func Rotate[T any](c *Cell[T], k int) *Cell[T] { panic("stub") }

//synplexity:ensures result == (seq(c) == reversed(c))
//synplexity:bound O(n)
//synplexity:uses none
func Palindrome[T comparable](c *Cell[T]) bool { panic("stub") }

//synplexity:ensures seq(result) == seq(c, reversed(c))
//synplexity:bound O(n)
//synplexity:uses none
func Mirrored[T any](c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures seq(result) == seq(c, c)
//synplexity:bound O(n)
//synplexity:uses none
func Twice[T any](c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures bag(less, same, more) == bag(c) && all(e, less, e < p) && all(e, same, e == p) && all(e, more, p < e)
//synplexity:bound O(n)
//synplexity:uses none
func ThreeWay[T cmp.Ordered](c *Cell[T], p T) (less, same, more *Cell[T]) { panic("stub") }

//synplexity:ensures bag(result) == bag(r, x)
//synplexity:bound O(n)
//synplexity:uses none
func Place(r *Rising, x int) *Rising { panic("stub") }

//synplexity:ensures bag(result) == bag(c)
//synplexity:bound O(n^2)
//synplexity:uses none
func Ordered(c *Cell[int]) *Rising { panic("stub") }

//synplexity:ensures bag(result) == bag(c)
//synplexity:bound O(n log n)
//synplexity:uses none
func OrderedFast(c *Cell[int]) *Rising { panic("stub") }

//synplexity:ensures increasing(result) && elems(result) == elems(c)
//synplexity:bound O(n log n)
//synplexity:uses none
func SetOf[T cmp.Ordered](c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures seq(result.Front, reversed(result.Back)) == seq(q.Front, reversed(q.Back), x)
//synplexity:bound O(1)
//synplexity:uses none
func Enqueue[T any](q Line[T], x T) Line[T] { panic("stub") }

//synplexity:requires q.Front != nil
//synplexity:ensures seq(q.Front, reversed(q.Back)) == seq(seq(rest.Front)[:0], x, rest.Front, reversed(rest.Back))
//synplexity:size len(q.Back)
//synplexity:bound O(n)
//synplexity:uses Backward
func Dequeue[T any](q Line[T]) (x T, rest Line[T]) { panic("stub") }

//synplexity:ensures result == leaves(t)
//synplexity:bound O(n)
//synplexity:uses none
func Leaves[T any](t *Fork[T]) int { panic("stub") }

//synplexity:ensures result == count(t, x)
//synplexity:bound O(n)
//synplexity:uses none
func Occurs[T comparable](t *Fork[T], x T) int { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures contains(t, result) && all(e, t, e <= result)
//synplexity:bound O(n)
//synplexity:uses none
func Largest[T cmp.Ordered](t *Fork[T]) T { panic("stub") }

//synplexity:ensures result == all(e, t, ok(e))
//synplexity:bound O(n)
//synplexity:uses none
func Everywhere[T any](t *Fork[T], ok func(T) bool) bool { panic("stub") }

//synplexity:ensures len(result) == len(t) && all(i, indices(t), result[i] == f(t[i]))
//synplexity:bound O(n)
//synplexity:uses none
func MapTree[A, B any](t *Fork[A], f func(A) B) *Fork[B] { panic("stub") }

//synplexity:ensures result == (a == b)
//synplexity:size len(a)
//synplexity:bound O(n)
//synplexity:uses none
func Alike[T comparable](a, b *Fork[T]) bool { panic("stub") }

//synplexity:ensures seq(result) == reversed(t)
//synplexity:bound O(n)
//synplexity:uses none
func Backwards[T any](t *Fork[T]) *Cell[T] { panic("stub") }

//synplexity:ensures result == postorder(t, nil)
//synplexity:bound O(n)
//synplexity:uses none
func Postorder[T any](t *Fork[T]) *Cell[T] { panic("stub") }

//synplexity:ensures seq(result) == preorder(t)
//synplexity:bound O(n)
//synplexity:uses none
func PreorderSlice[T any](t *Fork[T]) []T { panic("stub") }

//synplexity:ensures seq(result) == seq(t)
//synplexity:bound O(n)
//synplexity:uses none
func Labels(t *Ternary) *Cell[int] { panic("stub") }

//synplexity:ensures result == len(t)
//synplexity:bound O(n)
//synplexity:uses none
func Nodes(t *Ternary) int { panic("stub") }

//synplexity:ensures seq(result) == where(e, seq(t), lo <= e && e <= hi)
//synplexity:bound O(n)
//synplexity:uses none
func Within[K cmp.Ordered](t *Dict[K], lo, hi K) *Cell[K] { panic("stub") }

//synplexity:ensures result == len(where(e, seq(t), e < x))
//synplexity:bound O(n)
//synplexity:uses none
func CountBelow[K cmp.Ordered](t *Dict[K], x K) int { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures elems(rest, top) == elems(t) && all(e, rest, e < top)
//synplexity:bound O(n)
//synplexity:uses none
func PopGreatest[K cmp.Ordered](t *Dict[K]) (top K, rest *Dict[K]) { panic("stub") }

//synplexity:requires all(x, a, all(y, b, x < y))
//synplexity:ensures elems(result) == elems(a, b)
//synplexity:bound O(n)
//synplexity:uses none
func Glue[K cmp.Ordered](a, b *Dict[K]) *Dict[K] { panic("stub") }

//synplexity:ensures increasing(result) && elems(result) == where(e, elems(t), ok(e))
//synplexity:bound O(n)
//synplexity:uses none
func Keep[K cmp.Ordered](t *Dict[K], ok func(K) bool) *Cell[K] { panic("stub") }
