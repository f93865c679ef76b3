package sequences

import "cmp"

//synplexity:requires sorted(xs)
//synplexity:ensures result == count(xs, x)
//synplexity:bound O(log n)
//synplexity:uses none
func CountSorted[T cmp.Ordered](xs []T, x T) int { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures result == len(where(e, xs, lo <= e && e <= hi))
//synplexity:bound O(log n)
//synplexity:uses none
func CountBetween(xs []int, lo, hi int) int { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures 0 <= from && from <= to && to <= len(xs)
//synplexity:ensures all(e, xs[:from], e < x) && all(e, xs[from:to], e == x) && all(e, xs[to:], e > x)
//synplexity:bound O(log n)
//synplexity:uses none
func EqualRange[T cmp.Ordered](xs []T, x T) (from, to int) { panic("stub") }

//synplexity:requires len(xs) > 0
//synplexity:ensures all(a, xs, all(b, xs, a - b <= result)) && exists(a, xs, exists(b, xs, a - b == result))
//synplexity:bound O(n)
//synplexity:uses none
func Spread(xs []int) int { panic("stub") }

//synplexity:requires len(prices) > 0
//synplexity:ensures all(j, indices(prices), all(p, prices[:j+1], prices[j] - p <= result))
//synplexity:ensures exists(j, indices(prices), exists(p, prices[:j+1], prices[j] - p == result))
//synplexity:bound O(n)
//synplexity:uses none
func BestProfit(prices []int) int { panic("stub") }

//synplexity:ensures seq(result) == where(p, ps, all(q, ps, q.Score <= p.Score))
//synplexity:bound O(n)
//synplexity:uses none
func Winners(ps []Player) []Player { panic("stub") }

//synplexity:ensures len(result) == len(ps) && all(i, indices(ps), result[i] == 1 + len(where(q, ps, q.Score > ps[i].Score)))
//synplexity:bound O(n^2)
//synplexity:uses none
func Ranks(ps []Player) []int { panic("stub") }

//synplexity:requires k > 0
//synplexity:ensures len(result) == (len(xs) + k - 1) / k
//synplexity:ensures all(i, indices(result), seq(result[i]) == xs[i*k:min(i*k+k, len(xs))])
//synplexity:bound O(n)
func Chunks[T any](xs []T, k int) [][]T { panic("stub") }

//synplexity:requires 0 < k && k <= len(xs)
//synplexity:ensures len(result) == len(xs) - k + 1
//synplexity:ensures all(i, indices(result), seq(result[i]) == xs[i:i+k])
//synplexity:bound O(n)
//synplexity:uses none
func Windows[T any](xs []T, k int) [][]T { panic("stub") }

//synplexity:requires 0 < k && k <= len(xs)
//synplexity:ensures len(result) == len(xs) - k + 1
//synplexity:ensures all(i, indices(result), result[i] == sum(xs[i:i+k]))
//synplexity:bound O(n^2)
//synplexity:uses none
func MovingSums(xs []int, k int) []int { panic("stub") }

//synplexity:ensures len(result) == min(len(ks), len(vs))
//synplexity:ensures all(i, indices(result), result[i].Key == ks[i] && result[i].Value == vs[i])
//synplexity:bound O(n)
//synplexity:uses none
func Zip[K, V any](ks []K, vs []V) []Pair[K, V] { panic("stub") }

//synplexity:requires all(row, grid, len(row) == len(grid))
//synplexity:ensures len(result) == len(grid) && all(i, indices(grid), result[i] == grid[i][i])
//synplexity:bound O(n)
//synplexity:uses none
func Diagonal(grid [][]int) []int { panic("stub") }

//synplexity:ensures seq(result) == where(e, xs, count(xs, e) == 1)
//synplexity:bound O(n^2)
//synplexity:uses none
func Singles[T comparable](xs []T) []T { panic("stub") }

//synplexity:ensures result == (bag(xs) == bag(ys))
//synplexity:bound O(n^2)
//synplexity:uses none
func Anagram(xs, ys []string) bool { panic("stub") }

//synplexity:requires len(rs) > 0
//synplexity:ensures ok == all(a, rs, all(b, rs, a.Lo <= b.Hi))
//synplexity:ensures implies(ok, all(r, rs, r.Lo <= x && x <= r.Hi))
//synplexity:bound O(n)
//synplexity:uses none
func CommonPoint(rs []Range) (x int, ok bool) { panic("stub") }

//synplexity:ensures ok == exists(r, rs, r.Sensor == s)
//synplexity:ensures implies(ok, exists(r, rs, r.Sensor == s && r.Value == v && all(q, rs, q.Sensor != s || q.At <= r.At)))
//synplexity:bound O(n)
//synplexity:uses none
func Current(rs []Reading, s string) (v int, ok bool) { panic("stub") }

//synplexity:ensures closed(result) && value(result, env) == value(e, env) && size(result) == size(e)
//synplexity:size size(e)
//synplexity:bound O(n)
//synplexity:uses none
func Bind(e Expr, env func(string) int) Expr { panic("stub") }

//synplexity:ensures negFree(result) && value(result, env) == value(e, env) && closed(result) == closed(e)
//synplexity:size size(e)
//synplexity:bound O(n)
//synplexity:uses none
func NoNeg(e Expr, env func(string) int) Expr { panic("stub") }

//synplexity:requires from != to
//synplexity:ensures !uses(result, from) && size(result) == size(e) && uses(result, to) == (uses(e, from) || uses(e, to))
//synplexity:size size(e)
//synplexity:bound O(n)
//synplexity:uses none
func Rename(e Expr, from, to string) Expr { panic("stub") }

//synplexity:requires all(w, wants, w >= 0) && stock >= 0
//synplexity:ensures len(result) == len(wants) && sum(result) == min(stock, sum(wants))
//synplexity:ensures all(i, indices(wants), 0 <= result[i] && result[i] <= wants[i])
//synplexity:bound O(n)
//synplexity:uses none
func Allocate(wants []int, stock int) []int { panic("stub") }

//synplexity:ensures all(p, result, p.Name != q.Name || p == q) && contains(result, q)
//synplexity:ensures where(p, result, p.Name != q.Name) == where(p, ps, p.Name != q.Name)
//synplexity:bound O(n)
//synplexity:uses none
func Upsert(ps []Player, q Player) []Player { panic("stub") }

//synplexity:requires increasing(old) && increasing(cur)
//synplexity:ensures elems(added) == elems(cur) - elems(old) && elems(removed) == elems(old) - elems(cur)
//synplexity:bound O(n)
//synplexity:uses none
func Diff(old, cur []string) (added, removed []string) { panic("stub") }

//synplexity:ensures elems(result.items) == elems(s.items) - elems(x)
//synplexity:size len(s.items)
//synplexity:bound O(n)
func (s Set) Drop(x int) Set { panic("stub") }

//synplexity:requires m > 0
//synplexity:ensures 0 <= result && result < m && (a - result) % m == 0
//synplexity:bound O(1)
func Mod(a, m int) int { panic("stub") }

//synplexity:requires 0 <= k && k <= len(xs)
//synplexity:ensures len(top) == k && bag(top, rest) == bag(xs) && all(a, top, all(b, rest, b <= a))
//synplexity:bound O(n log n)
//synplexity:uses none
func TopK(xs []int, k int) (top, rest []int) { panic("stub") }
