package daily

import "cmp"

//synplexity:requires k >= 0
//synplexity:ensures len(result) == min(k, len(where(e, seq(xs), ok(e)))) && all(e, result, ok(e) && contains(xs, e))
//synplexity:bound O(n)
//synplexity:uses none
func FirstN(xs []int, k int, ok func(int) bool) []int { panic("stub") }

//synplexity:requires 0 <= i && i < j && j < len(xs)
//synplexity:ensures seq(result) == seq(xs[:i], xs[j], xs[i+1:j], xs[i], xs[j+1:])
//synplexity:bound O(n)
//synplexity:uses none
func Swapped[T any](xs []T, i, j int) []T { panic("stub") }

//synplexity:requires 0 <= i && i < len(xs)
//synplexity:ensures len(result) == len(xs) && result[i] == x && all(j, indices(xs), j == i || result[j] == xs[j])
//synplexity:bound O(n)
//synplexity:uses none
func Updated[T any](xs []T, i int, x T) []T { panic("stub") }

//synplexity:ensures result == all(x, xs, contains(ys, x))
//synplexity:bound O(n^2)
//synplexity:uses none
func Among[T comparable](xs, ys []T) bool { panic("stub") }

//synplexity:requires increasing(xs)
//synplexity:ensures 0 <= result && result <= len(xs) && (result == 0 || xs[result-1] < result-1) && (result == len(xs) || xs[result] >= result)
//synplexity:bound O(log n)
//synplexity:uses none
func Fixed(xs []int) int { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures result == raised(base, k)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses *
func Raised(base, k int) int { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures 2*result == k*(k+1)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses none
func Triangle(k int) int { panic("stub") }

//synplexity:requires x >= 0
//synplexity:ensures result == (x%2 == 0 && x%3 != 0 || x%5 == 0)
//synplexity:bound O(1)
//synplexity:uses none
func Lucky(x int) bool { panic("stub") }

//synplexity:ensures result == exists(i, indices(ys), i <= len(xs) && seq(xs[:i]) == seq(ys[:i]) && (i == len(xs) || xs[i] < ys[i]))
//synplexity:bound O(n)
//synplexity:uses none
func CompareSlices[T cmp.Ordered](xs, ys []T) bool { panic("stub") }
