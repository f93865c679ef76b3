package invented

import "cmp"

//synplexity:ensures seq(result) == reversed(s)
//synplexity:bound O(n)
//synplexity:uses none
func Flip(s *Stack) *Stack { panic("stub") }

//synplexity:ensures seq(result) == seq(t)
//synplexity:bound O(n)
//synplexity:uses none
func InOrder[E any](t *Node[E]) *Chain[E] { panic("stub") }

//synplexity:ensures seq(result) == seq(t)
//synplexity:bound O(n)
//synplexity:uses none
func Items[E any](t *Node[E]) []E { panic("stub") }

//synplexity:ensures increasing(result) && elems(result) == elems(t)
//synplexity:bound O(n)
//synplexity:uses none
func Keys[K cmp.Ordered](t *Index[K]) []K { panic("stub") }

//synplexity:ensures seq(result) == seq(c)
//synplexity:bound O(n)
//synplexity:uses none
func ToSlice[E any](c *Chain[E]) []E { panic("stub") }

//synplexity:ensures bag(result) == where(e, bag(t), keep(e))
//synplexity:bound O(n)
//synplexity:uses none
func Gather[E any](t *Node[E], keep func(E) bool) *Chain[E] { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == bag(s)
//synplexity:bound O(n log n)
//synplexity:uses none
func Alphabetize(s *Stack) *Stack { panic("stub") }

//synplexity:ensures sorted(reversed(result)) && bag(result) == bag(c)
//synplexity:bound O(n log n)
//synplexity:uses none
func Descending[E cmp.Ordered](c *Chain[E]) *Chain[E] { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == bag(xs)
//synplexity:bound O(n log n)
//synplexity:uses none
func SortSlice(xs []int) []int { panic("stub") }

//synplexity:ensures bag(result) == bag(jobs)
//synplexity:ensures all(i, indices(result), all(j, indices(result), implies(i <= j, result[i].Due <= result[j].Due)))
//synplexity:bound O(n log n)
//synplexity:uses none
func ByDue(jobs []Job) []Job { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == bag(c)
//synplexity:bound O(n^2)
//synplexity:uses none
func SlowSort[E cmp.Ordered](c *Chain[E]) *Chain[E] { panic("stub") }

//synplexity:ensures elems(result) == elems(keys)
//synplexity:bound O(n^2)
//synplexity:uses none
func BuildIndex[K cmp.Ordered](keys []K) *Index[K] { panic("stub") }

//synplexity:ensures increasing(result) && elems(result) == elems(words)
//synplexity:bound O(n log n)
//synplexity:uses none
func Vocabulary(words []string) []string { panic("stub") }

//synplexity:ensures sorted(result) && bag(result) == where(e, bag(xs), e >= least)
//synplexity:bound O(n log n)
//synplexity:uses none
func SortedFrom(xs []int, least int) []int { panic("stub") }

//synplexity:ensures distinct(result) && elems(result) == elems(xs)
//synplexity:bound O(n^2)
//synplexity:uses none
func Unique(xs []string) []string { panic("stub") }

//synplexity:ensures seq(result) == where(e, seq(wanted), !contains(held, e))
//synplexity:bound O(n^2)
//synplexity:uses none
func Missing(wanted, held []string) []string { panic("stub") }

//synplexity:ensures result == (sum(credits) >= sum(debits))
//synplexity:bound O(n)
//synplexity:uses none
func Solvent(credits, debits []int) bool { panic("stub") }

//synplexity:ensures result == (2*count(votes, name) > len(votes))
//synplexity:bound O(n)
//synplexity:uses none
func HasMajority(votes []string, name string) bool { panic("stub") }

//synplexity:ensures seq(result) == seq(x, c)
//synplexity:bound O(1)
//synplexity:uses none
func Push[E any](x E, c *Counted[E]) *Counted[E] { panic("stub") }
