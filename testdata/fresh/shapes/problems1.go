package shapes

import "cmp"

//synplexity:ensures ok == contains(t, key) && implies(ok, value == valueAt(t, key))
//synplexity:bound O(n)
//synplexity:uses none
func (t *Table) Get(key string) (value int, ok bool) { panic("stub") }

//synplexity:ensures elems(result) == elems(t, key) && valueAt(result, key) == value
//synplexity:bound O(n)
//synplexity:uses none
func (t *Table) Set(key string, value int) *Table { panic("stub") }

//synplexity:ensures seq(result) == seq(t)
//synplexity:bound O(n)
//synplexity:uses none
func (t *Table) Keys() []string { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures contains(t, key) && all(e, t, key <= e) && value == valueAt(t, key)
//synplexity:bound O(n)
//synplexity:uses none
func (t *Table) First() (key string, value int) { panic("stub") }

//synplexity:ensures result == contains(t, x)
//synplexity:bound O(log n)
//synplexity:uses none
func InLeaning[T cmp.Ordered](t *Leaning[T], x T) bool { panic("stub") }

//synplexity:ensures elems(result) == elems(t) && !red(result)
//synplexity:bound O(1)
//synplexity:uses none
func Blacken[T cmp.Ordered](t *Leaning[T]) *Leaning[T] { panic("stub") }

//synplexity:ensures result == blacks(t)
//synplexity:bound O(log n)
//synplexity:uses none
func Blacks[T cmp.Ordered](t *Leaning[T]) int { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures contains(t, result) && all(e, t, e <= result)
//synplexity:bound O(log n)
//synplexity:uses none
func Highest[T cmp.Ordered](t *Leaning[T]) T { panic("stub") }

//synplexity:requires all(e, l, e < k) && all(e, r, k < e) && blacks(l) == blacks(r) && red(r) && !red(l)
//synplexity:ensures elems(result) == elems(l, k, r) && blacks(result) == blacks(l)+1 && !red(result)
//synplexity:bound O(1)
//synplexity:uses none
func Lean[T cmp.Ordered](l *Leaning[T], k T, r *Leaning[T]) *Leaning[T] { panic("stub") }

//synplexity:ensures result == contains(t, x)
//synplexity:bound O(log n)
//synplexity:uses none
func InWeighed[T cmp.Ordered](t *Weighed[T], x T) bool { panic("stub") }

//synplexity:requires 0 <= i && i < len(t)
//synplexity:ensures result == t[i]
//synplexity:bound O(log n)
//synplexity:uses Weight
func Select[T cmp.Ordered](t *Weighed[T], i int) T { panic("stub") }

//synplexity:requires all(e, l, e < k) && all(e, r, k < e) && height(l) == height(r)+2
//synplexity:ensures elems(result) == elems(l, k, r) && height(l) <= height(result) && height(result) <= height(l)+1
//synplexity:bound O(1)
//synplexity:uses Node, Height
func FixLeft(l *Tall, k int, r *Tall) *Tall { panic("stub") }

//synplexity:ensures elems(result) == elems(t, x) && height(t) <= height(result) && height(result) <= height(t)+1
//synplexity:bound O(log n)
//synplexity:uses Mend
func Add(t *Tall, x int) *Tall { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures elems(rest, top) == elems(t) && all(e, rest, e < top) && height(t)-1 <= height(rest) && height(rest) <= height(t)
//synplexity:bound O(log n)
//synplexity:uses Mend
func DropMax(t *Tall) (top int, rest *Tall) { panic("stub") }

//synplexity:requires all(e, t, x < e)
//synplexity:ensures elems(result) == elems(t, x) && height(t) <= height(result) && height(result) <= height(t)+1
//synplexity:bound O(log n)
//synplexity:uses Mend
func AddLeast(t *Tall, x int) *Tall { panic("stub") }

//synplexity:requires all(e, l, e < k) && all(e, r, k < e)
//synplexity:ensures elems(result) == elems(l, k, r) && max(height(l), height(r)) <= height(result) && height(result) <= max(height(l), height(r))+1
//synplexity:bound O(log n)
//synplexity:uses Mend, Height
func Link(l *Tall, k int, r *Tall) *Tall { panic("stub") }

//synplexity:ensures ok == exists(e, t, x <= e) && implies(ok, contains(t, least) && x <= least && all(e, t, e < x || least <= e))
//synplexity:bound O(log n)
//synplexity:uses none
func Ceiling(t *Tall, x int) (least int, ok bool) { panic("stub") }

//synplexity:ensures seq(result) == seq(l, amount, r)
//synplexity:bound O(1)
//synplexity:uses none
func Graft(l *Summed, amount int, r *Summed) *Summed { panic("stub") }

//synplexity:ensures len(result) == len(t) && amounts(result) == 2*amounts(t)
//synplexity:bound O(n)
//synplexity:uses none
func Doubled(t *Summed) *Summed { panic("stub") }

//synplexity:ensures result == bytes(r)
//synplexity:size pieces(r)
//synplexity:bound O(n)
//synplexity:uses none
func Bytes(r Rope) int { panic("stub") }

//synplexity:ensures closed(result) && at(result, 0) == at(t, x) && nodes(result) == nodes(t)
//synplexity:size nodes(t)
//synplexity:bound O(n)
//synplexity:uses none
func Substitute(t Term, x int) Term { panic("stub") }

//synplexity:ensures additive(result) && at(result, x) == at(t, x)
//synplexity:size nodes(t)
//synplexity:bound O(n)
//synplexity:uses none
func NoMinus(t Term, x int) Term { panic("stub") }

//synplexity:ensures result == at(t, 1)-at(t, 0)
//synplexity:size nodes(t)
//synplexity:bound O(n)
//synplexity:uses none
func Slope(t Term) int { panic("stub") }

//synplexity:ensures at(result, x) == -at(t, x) && nodes(result) <= nodes(t)+1
//synplexity:bound O(1)
//synplexity:uses none
func Negated(t Term, x int) Term { panic("stub") }
