package variety

import "cmp"

//synplexity:requires xs != nil
//synplexity:ensures result == xs[len(xs)-1]
//synplexity:bound O(n)
//synplexity:uses none
func Last[T any](xs *List[T]) T { panic("stub") }

//synplexity:requires xs != nil
//synplexity:ensures seq(result) == xs[:len(xs)-1]
//synplexity:bound O(n)
//synplexity:uses none
func Init[T any](xs *List[T]) *List[T] { panic("stub") }

//synplexity:requires 0 <= k && k <= len(xs)
//synplexity:ensures seq(front) == xs[:k] && seq(back) == xs[k:]
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func SplitAt[T any](xs *List[T], k int) (front, back *List[T]) { panic("stub") }

//synplexity:requires 0 <= i && i < len(xs)
//synplexity:ensures seq(result) == seq(xs[:i], x, xs[i+1:])
//synplexity:bound O(n)
//synplexity:uses none
func Replace[T any](xs *List[T], i int, x T) *List[T] { panic("stub") }

//synplexity:ensures len(result) <= len(xs) && seq(result) == xs[:len(result)] && all(e, result, ok(e))
//synplexity:ensures len(result) == len(xs) || !ok(xs[len(result)])
//synplexity:bound O(n)
//synplexity:uses none
func TakeWhile[T any](xs *List[T], ok func(T) bool) *List[T] { panic("stub") }

//synplexity:ensures result == (len(p) <= len(xs) && seq(p) == xs[:len(p)])
//synplexity:size len(p)
//synplexity:bound O(n)
//synplexity:uses none
func HasPrefix[T comparable](xs, p []T) bool { panic("stub") }

//synplexity:requires increasing(xs) && increasing(ys)
//synplexity:ensures increasing(result) && elems(result) == elems(xs) | elems(ys)
//synplexity:bound O(n)
//synplexity:uses none
func Union[T cmp.Ordered](xs, ys *List[T]) *List[T] { panic("stub") }

//synplexity:requires increasing(xs) && increasing(ys)
//synplexity:ensures result == all(e, xs, contains(ys, e))
//synplexity:bound O(n)
//synplexity:uses none
func Subset[T cmp.Ordered](xs, ys *List[T]) bool { panic("stub") }

//synplexity:ensures seq(result) == reversed(t)
//synplexity:bound O(n)
//synplexity:uses none
func Mirror[T any](t *Tree[T]) *Tree[T] { panic("stub") }

//synplexity:ensures result == depth(t)
//synplexity:bound O(n)
//synplexity:uses none
func Depth[T any](t *Tree[T]) int { panic("stub") }

//synplexity:ensures result == treeSum(t)
//synplexity:bound O(n)
//synplexity:uses none
func TreeSum(t *Tree[int]) int { panic("stub") }

//synplexity:requires s != nil
//synplexity:ensures contains(s, result) && all(e, s, e <= result)
//synplexity:bound O(n)
//synplexity:uses none
func Greatest[T cmp.Ordered](s *Set[T]) T { panic("stub") }

//synplexity:ensures elems(low) == where(e, elems(s), e < x) && elems(high) == where(e, elems(s), e > x)
//synplexity:bound O(n)
//synplexity:uses none
func Divide[T cmp.Ordered](s *Set[T], x T) (low, high *Set[T]) { panic("stub") }

//synplexity:ensures elems(result) == where(e, elems(s), lo <= e && e <= hi)
//synplexity:bound O(n)
//synplexity:uses none
func Trim[T cmp.Ordered](s *Set[T], lo, hi T) *Set[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(p, q)
//synplexity:bound O(n)
//synplexity:uses none
func Meld(p, q *Queue) *Queue { panic("stub") }

//synplexity:ensures result == valueOf(e)
//synplexity:size weight(e)
//synplexity:bound O(n)
//synplexity:uses none
func Evaluate(e Expr) int { panic("stub") }

//synplexity:ensures result == total(items)
//synplexity:bound O(n)
//synplexity:uses *
func Total(items []Item) int { panic("stub") }

//synplexity:requires len(items) > 0
//synplexity:ensures 0 <= result && result < len(items) && all(e, items, items[result].Price <= e.Price)
//synplexity:bound O(n)
//synplexity:uses none
func Cheapest(items []Item) int { panic("stub") }

//synplexity:requires len(xs) > 0
//synplexity:ensures contains(xs, lo) && contains(xs, hi) && all(e, xs, lo <= e && e <= hi)
//synplexity:bound O(n)
//synplexity:uses none
func Extremes[T cmp.Ordered](xs []T) (lo, hi T) { panic("stub") }

//synplexity:ensures result == len(where(e, seq(items), e.Quantity == 0 || e.Price > limit))
//synplexity:bound O(n)
//synplexity:uses none
func Suspicious(items []Item, limit int) int { panic("stub") }

//synplexity:ensures len(result) == len(items) && all(i, indices(items), result[i] == items[i].SKU)
//synplexity:bound O(n)
//synplexity:uses none
func SKUs(items []Item) []string { panic("stub") }

//synplexity:ensures len(result) == len(items)
//synplexity:ensures all(i, indices(items), result[i].SKU == items[i].SKU && result[i].Quantity == items[i].Quantity && result[i].Price == items[i].Price*90/100)
//synplexity:bound O(n)
//synplexity:uses none
func Discounted(items []Item) []Item { panic("stub") }

//synplexity:ensures seq(cheap) == where(e, seq(items), e.Price < limit) && seq(dear) == where(e, seq(items), e.Price >= limit)
//synplexity:bound O(n)
//synplexity:uses none
func ByPrice(items []Item, limit int) (cheap, dear []Item) { panic("stub") }

//synplexity:ensures -1 <= result && result < len(xs)
//synplexity:ensures implies(result >= 0, xs[result] == x) && !contains(xs[result+1:], x)
//synplexity:bound O(n)
//synplexity:uses none
func LastIndex[T comparable](xs []T, x T) int { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures sorted(result) && bag(result) == bag(xs, x)
//synplexity:bound O(n)
//synplexity:uses none
func With(xs []int, x int) []int { panic("stub") }

//synplexity:ensures seq(result) == seq(xs, ys)
//synplexity:bound O(n)
//synplexity:uses none
func Joined[T any](xs, ys []T) []T { panic("stub") }

//synplexity:requires 0 <= i && i < len(xs)
//synplexity:ensures seq(result) == seq(xs[:i], xs[i+1:])
//synplexity:bound O(n)
//synplexity:uses none
func Without[T any](xs []T, i int) []T { panic("stub") }

//synplexity:requires page >= 0 && size > 0
//synplexity:ensures seq(result) == xs[min(page*size, len(xs)):min(page*size+size, len(xs))]
//synplexity:bound O(1)
//synplexity:uses *
func Page[T any](xs []T, page, size int) []T { panic("stub") }

//synplexity:requires items >= 0 && size > 0
//synplexity:ensures result*size >= items && (result-1)*size < items
//synplexity:bound O(1)
//synplexity:uses /
func Pages(items, size int) int { panic("stub") }

//synplexity:ensures ok == (max(a.From, b.From) <= min(a.To, b.To))
//synplexity:ensures implies(ok, both.From == max(a.From, b.From) && both.To == min(a.To, b.To))
//synplexity:bound O(1)
//synplexity:uses none
func Overlap(a, b Span) (both Span, ok bool) { panic("stub") }

//synplexity:ensures result == all(s, booked, s.To <= slot.From || slot.To <= s.From)
//synplexity:bound O(n)
//synplexity:uses none
func Free(booked []Span, slot Span) bool { panic("stub") }

//synplexity:requires all(i, indices(spans), all(j, indices(spans), implies(i < j, spans[i].From <= spans[j].From)))
//synplexity:ensures 0 <= result && result <= len(spans)
//synplexity:ensures all(s, spans[:result], s.From <= t) && all(s, spans[result:], s.From > t)
//synplexity:bound O(log n)
//synplexity:uses none
func Started(spans []Span, t int) int { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures ok == contains(xs, x) && implies(ok, 0 <= i && i < len(xs) && xs[i] == x)
//synplexity:bound O(log n)
//synplexity:uses none
func Locate(xs []int, x int) (i int, ok bool) { panic("stub") }

//synplexity:requires exp >= 0
//synplexity:ensures result == power(base, exp)
//synplexity:size exp
//synplexity:bound O(n)
//synplexity:uses *
func Power(base, exp int) int { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures len(result) == k && all(i, indices(result), result[i] == start+i*step)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses *
func Steps(start, step, k int) []int { panic("stub") }

//synplexity:requires len(xs) > 0
//synplexity:ensures len(result) == len(xs)-1 && all(i, indices(result), result[i] == xs[i+1]-xs[i])
//synplexity:bound O(n)
//synplexity:uses none
func Deltas(xs []int) []int { panic("stub") }

//synplexity:ensures implies(grams <= 500, result == 390) && implies(500 < grams && grams <= 2000, result == 690)
//synplexity:ensures implies(grams > 2000, result == 1290)
//synplexity:bound O(1)
//synplexity:uses none
func Postage(grams int) int { panic("stub") }

//synplexity:ensures result == a || result == b || result == c
//synplexity:ensures min(a, b) <= result && min(b, c) <= result && min(a, c) <= result
//synplexity:ensures result <= max(a, b) && result <= max(b, c) && result <= max(a, c)
//synplexity:bound O(1)
//synplexity:uses none
func Median[T cmp.Ordered](a, b, c T) T { panic("stub") }

//synplexity:ensures result == (year%4 == 0 && (year%100 != 0 || year%400 == 0))
//synplexity:bound O(1)
//synplexity:uses none
func IsLeap(year int) bool { panic("stub") }

//synplexity:requires seconds >= 0
//synplexity:ensures seconds == 3600*h+60*m+s && 0 <= m && m < 60 && 0 <= s && s < 60
//synplexity:bound O(1)
//synplexity:uses none
func Clock(seconds int) (h, m, s int) { panic("stub") }
