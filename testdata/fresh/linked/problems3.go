package linked

import "cmp"

//synplexity:requires len(c) >= 2
//synplexity:ensures a <= b && all(e, c, e == a || b <= e) && contains(c, a) && contains(c, b) && implies(a == b, count(c, a) >= 2) && implies(a < b, count(c, a) == 1)
//synplexity:bound O(n)
//synplexity:uses none
func Smallest2[T cmp.Ordered](c *Cell[T]) (a, b T) { panic("stub") }

//synplexity:requires 0 <= k && k < len(c)
//synplexity:ensures result == c[len(c)-1-k]
//synplexity:bound O(n)
//synplexity:uses none
func FromEnd[T any](c *Cell[T], k int) T { panic("stub") }

//synplexity:requires 0 <= k && k <= len(c)
//synplexity:ensures seq(result) == c[len(c)-k:]
//synplexity:bound O(n)
//synplexity:uses none
func LastK[T any](c *Cell[T], k int) *Cell[T] { panic("stub") }

//synplexity:ensures result == sum(c)
//synplexity:bound O(n)
//synplexity:uses Sweep
//synplexity:nonrecursive
func SumBySweep(c *Cell[int]) int { panic("stub") }

//synplexity:ensures seq(result) == reversed(c)
//synplexity:bound O(n)
//synplexity:uses Sweep
//synplexity:nonrecursive
func FlipBySweep[T any](c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures bag(result) == bag(c) && all(i, indices(result), all(j, indices(result), implies(i <= j, result[i].Value <= result[j].Value)))
//synplexity:bound O(n^2)
//synplexity:uses none
func ByValue(c *Cell[Entry]) *Cell[Entry] { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == bag(t)
//synplexity:bound O(n log n)
//synplexity:uses none
func TreeSort[T cmp.Ordered](t *Fork[T]) *Cell[T] { panic("stub") }

//synplexity:requires sorted(a) && sorted(b) && sorted(c)
//synplexity:ensures sorted(result) && bag(result) == bag(a, b, c)
//synplexity:bound O(n)
//synplexity:uses none
func MergeAll[T cmp.Ordered](a, b, c *Cell[T]) *Cell[T] { panic("stub") }

//synplexity:ensures seq(result) == seq(xs)
//synplexity:bound O(n)
//synplexity:uses none
func FromSlice[T any](xs []T) *Cell[T] { panic("stub") }
