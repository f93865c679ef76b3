package daily

import "cmp"

//synplexity:ensures result == owed(orders)
//synplexity:bound O(n)
//synplexity:uses none
func Owed(orders []Order) Cents { panic("stub") }

//synplexity:ensures seq(result) == where(o, seq(orders), !o.Paid && o.Customer == who)
//synplexity:bound O(n)
//synplexity:uses none
func Unpaid(orders []Order, who string) []Order { panic("stub") }

//synplexity:ensures ok == (len(orders) > 0)
//synplexity:ensures implies(ok, contains(orders, o) && all(e, orders, e.Amount <= o.Amount))
//synplexity:bound O(n)
//synplexity:uses none
func Biggest(orders []Order) (o Order, ok bool) { panic("stub") }

//synplexity:requires all(i, indices(orders), all(j, indices(orders), implies(i < j, orders[i].ID < orders[j].ID)))
//synplexity:ensures -1 <= result && result < len(orders)
//synplexity:ensures implies(result >= 0, orders[result].ID == id) && implies(result < 0, all(o, orders, o.ID != id))
//synplexity:bound O(log n)
//synplexity:uses none
func FindOrder(orders []Order, id int) int { panic("stub") }

//synplexity:ensures len(result) == len(orders)
//synplexity:ensures all(i, indices(orders), result[i].ID == orders[i].ID && result[i].Customer == orders[i].Customer && result[i].Amount == orders[i].Amount && result[i].Paid == (orders[i].Paid || orders[i].ID == id))
//synplexity:bound O(n)
//synplexity:uses none
func MarkPaid(orders []Order, id int) []Order { panic("stub") }

//synplexity:ensures all(id, result, exists(o, orders, o.ID == id && !o.Paid)) && all(o, orders, implies(!o.Paid, contains(result, o.ID)))
//synplexity:bound O(n)
//synplexity:uses none
func UnpaidIDs(orders []Order) []int { panic("stub") }

//synplexity:ensures 0 <= result && result <= len(orders) && all(o, orders[:result], o.Paid) && implies(result < len(orders), !orders[result].Paid)
//synplexity:bound O(n)
//synplexity:uses none
func FirstUnpaid(orders []Order) int { panic("stub") }

//synplexity:requires len(xs) > 0
//synplexity:ensures 0 <= result && result < len(xs) && all(e, xs, e <= xs[result]) && all(e, xs[:result], e < xs[result])
//synplexity:bound O(n)
//synplexity:uses none
func ArgMax[T cmp.Ordered](xs []T) int { panic("stub") }

//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == sum(xs[:i+1]))
//synplexity:bound O(n)
//synplexity:uses none
func Running(xs []int) []int { panic("stub") }

//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), all(e, xs[:i+1], e <= result[i]) && contains(xs[:i+1], result[i]))
//synplexity:bound O(n)
//synplexity:uses none
func Highs(xs []int) []int { panic("stub") }

//synplexity:requires len(xs) == len(ys)
//synplexity:ensures result == dot(xs, ys)
//synplexity:bound O(n)
//synplexity:uses *
func Dot(xs, ys []int) int { panic("stub") }

//synplexity:requires len(xs) == len(ys)
//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == xs[i]+ys[i])
//synplexity:bound O(n)
//synplexity:uses none
func Added(xs, ys []int) []int { panic("stub") }

//synplexity:requires lo <= hi
//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == min(max(xs[i], lo), hi))
//synplexity:bound O(n)
//synplexity:uses none
func Capped(xs Scores, lo, hi int) Scores { panic("stub") }

//synplexity:ensures 0 <= result && result <= min(len(xs), len(ys)) && seq(xs[:result]) == seq(ys[:result])
//synplexity:ensures implies(result < len(xs) && result < len(ys), xs[result] != ys[result])
//synplexity:bound O(n)
//synplexity:uses none
func CommonPrefix[T comparable](xs, ys []T) int { panic("stub") }

//synplexity:ensures result == (len(s) <= len(xs) && seq(xs[len(xs)-len(s):]) == seq(s))
//synplexity:size len(s)
//synplexity:bound O(n)
//synplexity:uses none
func HasSuffix[T comparable](xs, s []T) bool { panic("stub") }

//synplexity:ensures result == all(i, indices(xs), xs[i] == xs[len(xs)-1-i])
//synplexity:bound O(n)
//synplexity:uses none
func Symmetric[T comparable](xs []T) bool { panic("stub") }

//synplexity:ensures len(result) <= len(xs) && seq(result) == xs[:len(result)] && all(e, xs[len(result):], e == 0) && implies(len(result) > 0, result[len(result)-1] != 0)
//synplexity:bound O(n)
//synplexity:uses none
func TrimZeros(xs []int) []int { panic("stub") }

//synplexity:ensures found == contains(xs, sep) && !contains(before, sep)
//synplexity:ensures implies(found, seq(xs) == seq(before, sep, after)) && implies(!found, seq(before) == seq(xs))
//synplexity:bound O(n)
//synplexity:uses none
func Cut[T comparable](xs []T, sep T) (before, after []T, found bool) { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures len(result) == k && all(e, result, e == x)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func Repeat[T any](x T, k int) []T { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures len(result) == k && all(i, indices(result), result[i] == i)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func Iota(k int) []int { panic("stub") }

//synplexity:requires len(xs) <= width
//synplexity:ensures len(result) == width && result[:len(xs)] == seq(xs) && all(e, result[len(xs):], e == fill)
//synplexity:size width
//synplexity:bound O(n)
//synplexity:uses none
func Padded[T any](xs []T, width int, fill T) []T { panic("stub") }

//synplexity:requires 0 <= i && i <= len(xs)
//synplexity:ensures seq(result) == seq(xs[:i], x, xs[i:])
//synplexity:bound O(n)
//synplexity:uses none
func Spliced[T any](xs []T, i int, x T) []T { panic("stub") }

//synplexity:requires 0 <= k && k <= len(xs)
//synplexity:ensures seq(result) == seq(xs[k:], xs[:k])
//synplexity:bound O(n)
//synplexity:uses none
func Turned[T any](xs []T, k int) []T { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures len(result) == min(k, len(xs)) && seq(result) == xs[len(xs)-len(result):]
//synplexity:bound O(1)
//synplexity:uses none
func Newest[T any](xs []T, k int) []T { panic("stub") }

//synplexity:ensures increasing(result) && elems(result) == where(i, elems(indices(xs)), xs[i] == x)
//synplexity:bound O(n)
//synplexity:uses none
func Positions[T comparable](xs []T, x T) []int { panic("stub") }

//synplexity:ensures len(result) == cells(rows) && all(r, rows, all(e, r, contains(result, e)))
//synplexity:size len(rows)+cells(rows)
//synplexity:bound O(n)
//synplexity:uses none
func Flat[T any](rows [][]T) []T { panic("stub") }

//synplexity:requires 0 <= j && all(r, rows, j < len(r))
//synplexity:ensures len(result) == len(rows) && all(i, indices(rows), result[i] == rows[i][j])
//synplexity:bound O(n)
//synplexity:uses none
func Column[T any](rows [][]T, j int) []T { panic("stub") }

//synplexity:ensures all(r, rows, len(r) <= result) && (result == 0 || exists(r, rows, len(r) == result))
//synplexity:bound O(n)
//synplexity:uses none
func Widest[T any](rows [][]T) int { panic("stub") }

//synplexity:requires increasing(xs) && increasing(ys)
//synplexity:ensures increasing(result) && elems(result) == elems(xs)|elems(ys)
//synplexity:bound O(n)
//synplexity:uses none
func Merged[T cmp.Ordered](xs, ys []T) []T { panic("stub") }

//synplexity:requires increasing(xs) && increasing(ys)
//synplexity:ensures increasing(result) && elems(result) == elems(xs)-elems(ys)
//synplexity:bound O(n)
//synplexity:uses none
func Minus[T cmp.Ordered](xs, ys []T) []T { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures result == !distinct(xs)
//synplexity:bound O(n)
//synplexity:uses none
func Repeats[T cmp.Ordered](xs []T) bool { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures result == exists(i, indices(xs), exists(j, indices(xs), i < j && xs[i]+xs[j] == target))
//synplexity:bound O(n)
//synplexity:uses none
func PairSums(xs []int, target int) bool { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures result == count(xs, x)
//synplexity:bound O(log n)
//synplexity:uses Before, Through
func Tally[T cmp.Ordered](xs []T, x T) int { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures result == contains(xs, x)
//synplexity:bound O(log n)
//synplexity:uses Before
//synplexity:nonrecursive
func Present[T cmp.Ordered](xs []T, x T) bool { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures ok == exists(e, xs, e <= x) && implies(ok, contains(xs, best) && best <= x && all(e, xs, e <= best || x < e))
//synplexity:bound O(log n)
//synplexity:uses none
func AtMost(xs []int, x int) (best int, ok bool) { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures seq(result) == where(e, seq(xs), x < e)
//synplexity:bound O(log n)
//synplexity:uses none
func Above[T cmp.Ordered](xs []T, x T) []T { panic("stub") }

//synplexity:requires len(xs) > 0
//synplexity:ensures 0 <= result && result < len(xs) && (result == 0 || xs[result-1] <= xs[result]) && (result == len(xs)-1 || xs[result+1] <= xs[result])
//synplexity:bound O(log n)
//synplexity:uses none
func Peak(xs []int) int { panic("stub") }

//synplexity:requires sorted(xs) && 0 <= lo && lo <= hi && hi <= len(xs)
//synplexity:ensures lo <= result && result <= hi && all(e, xs[lo:result], e < x) && all(e, xs[result:hi], x <= e)
//synplexity:size hi-lo
//synplexity:bound O(log n)
//synplexity:uses none
func SearchIn(xs []int, lo, hi, x int) int { panic("stub") }

//synplexity:requires sorted(held)
//synplexity:ensures result == all(e, wanted, contains(held, e))
//synplexity:bound O(n log n)
//synplexity:uses Before
func Covered(wanted, held []int) bool { panic("stub") }

//synplexity:ensures result == contains(s.Members, id)
//synplexity:size len(s.Members)
//synplexity:bound O(log n)
//synplexity:uses none
func (s IDs) Has(id int) bool { panic("stub") }

//synplexity:ensures elems(result.Members) == elems(s.Members, id)
//synplexity:size len(s.Members)
//synplexity:bound O(n)
//synplexity:uses none
func (s IDs) Plus(id int) IDs { panic("stub") }

//synplexity:ensures result == (b.Min.X <= p.X && p.X <= b.Max.X && b.Min.Y <= p.Y && p.Y <= b.Max.Y)
//synplexity:bound O(1)
//synplexity:uses none
func (b Box) Contains(p Point) bool { panic("stub") }

//synplexity:ensures result.X == min(max(p.X, b.Min.X), b.Max.X) && result.Y == min(max(p.Y, b.Min.Y), b.Max.Y)
//synplexity:bound O(1)
//synplexity:uses none
func (b Box) Nearest(p Point) Point { panic("stub") }

//synplexity:ensures result.Min.X == min(a.Min.X, b.Min.X) && result.Min.Y == min(a.Min.Y, b.Min.Y) && result.Max.X == max(a.Max.X, b.Max.X) && result.Max.Y == max(a.Max.Y, b.Max.Y)
//synplexity:bound O(1)
//synplexity:uses none
func Hull(a, b Box) Box { panic("stub") }

//synplexity:requires len(ps) > 0
//synplexity:ensures all(p, ps, result.Min.X <= p.X && p.X <= result.Max.X && result.Min.Y <= p.Y && p.Y <= result.Max.Y)
//synplexity:bound O(n)
//synplexity:uses none
func Bounds(ps []Point) Box { panic("stub") }
