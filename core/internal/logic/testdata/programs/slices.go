// Package programs holds correct functions whose proofs stretch the logic.
package programs

import "cmp"

//synplexity:requires len(xs) > 0
//synplexity:ensures contains(xs, result) && all(e, xs, e <= result)
//synplexity:bound O(n)
func MaxFromBack[T cmp.Ordered](xs []T) T {
	if len(xs) == 1 {
		return xs[0]
	}
	return max(MaxFromBack(xs[:len(xs)-1]), xs[len(xs)-1])
}

//synplexity:requires len(xs) > 0
//synplexity:ensures contains(xs, result) && all(e, xs, e <= result)
//synplexity:bound O(n)
func MaxByHalves[T cmp.Ordered](xs []T) T {
	if len(xs) == 1 {
		return xs[0]
	}
	return max(MaxByHalves(xs[:len(xs)/2]), MaxByHalves(xs[len(xs)/2:]))
}

//synplexity:requires len(xs) > 0
//synplexity:ensures 0 <= result && result < len(xs) && all(e, xs, e <= xs[result]) && all(e, xs[:result], e < xs[result])
//synplexity:bound O(n)
func ArgMax[T cmp.Ordered](xs []T) int {
	if len(xs) == 1 {
		return 0
	}
	i := ArgMax(xs[:len(xs)-1])
	if xs[i] < xs[len(xs)-1] {
		return len(xs) - 1
	}
	return i
}

//synplexity:requires len(xs) > 0
//synplexity:ensures 0 <= result && result < len(xs) && all(i, indices(xs), xs[result] <= xs[i])
//synplexity:bound O(n)
func ArgMin[T cmp.Ordered](xs []T) int {
	if len(xs) == 1 {
		return 0
	}
	i := 1 + ArgMin(xs[1:])
	if xs[0] <= xs[i] {
		return 0
	}
	return i
}

//synplexity:ensures -1 <= result && result < len(xs) && !contains(xs[result+1:], x) && implies(result >= 0, xs[result] == x)
//synplexity:bound O(n)
func LastIndex[T comparable](xs []T, x T) int {
	if len(xs) == 0 || xs[len(xs)-1] == x {
		return len(xs) - 1
	}
	return LastIndex(xs[:len(xs)-1], x)
}

//synplexity:ensures result == sorted(xs)
//synplexity:bound O(n)
func IsSortedFromBack[T cmp.Ordered](xs []T) bool {
	return len(xs) <= 1 || xs[len(xs)-2] <= xs[len(xs)-1] && IsSortedFromBack(xs[:len(xs)-1])
}

//synplexity:ensures result == increasing(xs)
//synplexity:bound O(n)
func IsIncreasing[T cmp.Ordered](xs []T) bool {
	return len(xs) <= 1 || xs[0] < xs[1] && IsIncreasing(xs[1:])
}

//synplexity:ensures result == contains(xs, x)
//synplexity:bound O(n)
func Has[T comparable](xs []T, x T) bool { return len(xs) > 0 && (xs[0] == x || Has(xs[1:], x)) }

//synplexity:ensures result == distinct(xs)
//synplexity:bound O(n^2)
func AllDifferent[T comparable](xs []T) bool {
	return len(xs) == 0 || !Has(xs[1:], xs[0]) && AllDifferent(xs[1:])
}

//synplexity:ensures result == len(elems(xs))
//synplexity:bound O(n^2)
func CountDifferent[T comparable](xs []T) int {
	if len(xs) == 0 {
		return 0
	}
	if Has(xs[1:], xs[0]) {
		return CountDifferent(xs[1:])
	}
	return 1 + CountDifferent(xs[1:])
}

//synplexity:ensures distinct(result) && elems(result) == elems(xs)
//synplexity:bound O(n^2)
func Unique[T comparable](xs []T) []T {
	if len(xs) == 0 {
		return nil
	}
	front := Unique(xs[:len(xs)-1])
	if Has(xs[:len(xs)-1], xs[len(xs)-1]) {
		return front
	}
	return append(front, xs[len(xs)-1])
}

//synplexity:ensures result == (seq(xs) == reversed(xs))
//synplexity:bound O(n)
func IsPalindrome[T comparable](xs []T) bool {
	return len(xs) <= 1 || xs[0] == xs[len(xs)-1] && IsPalindrome(xs[1:len(xs)-1])
}

//synplexity:ensures result == (len(prefix) <= len(xs) && xs[:len(prefix)] == seq(prefix))
//synplexity:size len(prefix)
//synplexity:bound O(n)
func HasPrefix[T comparable](xs, prefix []T) bool {
	return len(prefix) == 0 || len(xs) > 0 && xs[0] == prefix[0] && HasPrefix(xs[1:], prefix[1:])
}

//synplexity:ensures 0 <= result && result <= min(len(xs), len(ys)) && xs[:result] == ys[:result]
//synplexity:ensures result == len(xs) || result == len(ys) || xs[result] != ys[result]
//synplexity:bound O(n)
func CommonPrefix[T comparable](xs, ys []T) int {
	if len(xs) == 0 || len(ys) == 0 || xs[0] != ys[0] {
		return 0
	}
	return 1 + CommonPrefix(xs[1:], ys[1:])
}

//synplexity:ensures result == len(where(e, xs, keep(e)))
//synplexity:bound O(n)
func CountIf[T any](xs []T, keep func(T) bool) int {
	if len(xs) == 0 {
		return 0
	}
	if keep(xs[0]) {
		return 1 + CountIf(xs[1:], keep)
	}
	return CountIf(xs[1:], keep)
}

//synplexity:ensures seq(yes) == where(e, xs, keep(e)) && seq(no) == where(e, xs, !keep(e)) && bag(yes, no) == bag(xs)
//synplexity:bound O(n)
func Separate[T any](xs []T, keep func(T) bool) (yes, no []T) {
	if len(xs) == 0 {
		return nil, nil
	}
	x := xs[len(xs)-1]
	y, n := Separate(xs[:len(xs)-1], keep)
	if keep(x) {
		return append(y, x), n
	}
	return y, append(n, x)
}

//synplexity:ensures increasing(result) && all(i, result, 0 <= i && i < len(xs) && xs[i] == x)
//synplexity:ensures all(i, indices(xs), implies(xs[i] == x, contains(result, i)))
//synplexity:bound O(n)
func Positions[T comparable](xs []T, x T) []int {
	if len(xs) == 0 {
		return nil
	}
	front := Positions(xs[:len(xs)-1], x)
	if xs[len(xs)-1] == x {
		return append(front, len(xs)-1)
	}
	return front
}

//synplexity:ensures seq(result) == where(i, indices(xs), xs[i] == x)
//synplexity:bound O(n)
func PositionsInOrder[T comparable](xs []T, x T) []int {
	if len(xs) == 0 {
		return nil
	}
	front := PositionsInOrder(xs[:len(xs)-1], x)
	if xs[len(xs)-1] == x {
		return append(front, len(xs)-1)
	}
	return front
}

//synplexity:requires len(xs) > 0
//synplexity:ensures len(result) == len(xs)-1 && all(i, indices(result), result[i] == xs[i+1]-xs[i])
//synplexity:bound O(n)
func Deltas(xs []int) []int {
	if len(xs) == 1 {
		return nil
	}
	return append(Deltas(xs[:len(xs)-1]), xs[len(xs)-1]-xs[len(xs)-2])
}

//synplexity:ensures len(result) == len(xs) && sorted(result)
//synplexity:ensures all(i, indices(xs), contains(xs[:i+1], result[i]) && all(e, xs[:i+1], e <= result[i]))
//synplexity:bound O(n)
func RunningMax(xs []int) []int {
	if len(xs) == 0 {
		return nil
	}
	last := len(xs) - 1
	front := RunningMax(xs[:last])
	if last == 0 {
		return append(front, xs[0])
	}
	return append(front, max(front[last-1], xs[last]))
}

//synplexity:measure
func total(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return total(xs[:len(xs)-1]) + xs[len(xs)-1]
}

//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == total(xs[:i+1]))
//synplexity:bound O(n)
func Balances(xs []int) []int {
	if len(xs) == 0 {
		return nil
	}
	last := len(xs) - 1
	front := Balances(xs[:last])
	if last == 0 {
		return append(front, xs[0])
	}
	return append(front, front[last-1]+xs[last])
}

//synplexity:ensures total(result) == 2*total(xs)
//synplexity:bound O(n)
func Doubled(xs []int) []int {
	if len(xs) == 0 {
		return nil
	}
	return append(Doubled(xs[:len(xs)-1]), 2*xs[len(xs)-1])
}

//synplexity:requires sorted(xs)
//synplexity:ensures sorted(result) && bag(result) == bag(xs, x)
//synplexity:bound O(n)
func InsertSorted[T cmp.Ordered](xs []T, x T) []T {
	if len(xs) == 0 || xs[len(xs)-1] <= x {
		return append(append([]T(nil), xs...), x)
	}
	return append(InsertSorted(xs[:len(xs)-1], x), xs[len(xs)-1])
}

//synplexity:requires increasing(xs) && increasing(ys)
//synplexity:ensures increasing(result) && elems(result) == elems(xs, ys)
//synplexity:bound O(n)
func Union[T cmp.Ordered](xs, ys []T) []T {
	i, j := len(xs)-1, len(ys)-1
	if i < 0 && j < 0 {
		return nil
	}
	if j < 0 || i >= 0 && ys[j] < xs[i] {
		return append(Union(xs[:i], ys), xs[i])
	}
	if i < 0 || xs[i] < ys[j] {
		return append(Union(xs, ys[:j]), ys[j])
	}
	return append(Union(xs[:i], ys[:j]), xs[i])
}

//synplexity:requires sorted(xs) && sorted(ys)
//synplexity:ensures result == all(e, xs, contains(ys, e))
//synplexity:bound O(n)
func IsSubset[T cmp.Ordered](xs, ys []T) bool {
	if len(xs) == 0 {
		return true
	}
	if len(ys) == 0 || xs[0] < ys[0] {
		return false
	}
	if xs[0] == ys[0] {
		return IsSubset(xs[1:], ys)
	}
	return IsSubset(xs, ys[1:])
}

//synplexity:requires sorted(xs)
//synplexity:ensures result == exists(i, indices(xs), exists(j, indices(xs), i < j && xs[i]+xs[j] == want))
//synplexity:bound O(n)
func HasPairSum(xs []int, want int) bool {
	if len(xs) < 2 {
		return false
	}
	if xs[0]+xs[len(xs)-1] < want {
		return HasPairSum(xs[1:], want)
	}
	return xs[0]+xs[len(xs)-1] == want || HasPairSum(xs[:len(xs)-1], want)
}

//synplexity:requires sorted(xs) && 0 <= lo && lo <= hi && hi <= len(xs) && all(e, xs[:lo], e <= x) && all(e, xs[hi:], x < e)
//synplexity:ensures lo <= result && result <= hi && all(e, xs[:result], e <= x) && all(e, xs[result:], x < e)
//synplexity:size hi - lo
//synplexity:bound O(log n)
func UpperBoundIn[T cmp.Ordered](xs []T, x T, lo, hi int) int {
	if lo == hi {
		return lo
	}
	mid := lo + (hi-lo)/2
	if xs[mid] <= x {
		return UpperBoundIn(xs, x, mid+1, hi)
	}
	return UpperBoundIn(xs, x, lo, mid)
}

//synplexity:requires sorted(xs)
//synplexity:ensures result == len(where(e, xs, e < x))
//synplexity:bound O(log n)
func Rank[T cmp.Ordered](xs []T, x T) int {
	if len(xs) == 0 {
		return 0
	}
	m := len(xs) / 2
	if xs[m] < x {
		return m + 1 + Rank(xs[m+1:], x)
	}
	return Rank(xs[:m], x)
}

//synplexity:requires sorted(xs)
//synplexity:ensures seq(result) == where(e, xs, e <= x)
//synplexity:bound O(log n)
func UpTo[T cmp.Ordered](xs []T, x T) []T { return xs[:UpperBoundIn(xs, x, 0, len(xs))] }

//synplexity:requires sorted(xs)
//synplexity:ensures result == count(xs, x)
//synplexity:bound O(log n)
func Occurrences(xs []int, x int) int {
	return UpperBoundIn(xs, x, 0, len(xs)) - UpperBoundIn(xs, x-1, 0, len(xs))
}

//synplexity:requires 0 <= k && k <= len(xs)
//synplexity:ensures seq(result) == seq(xs[k:], xs[:k]) && bag(result) == bag(xs)
//synplexity:bound O(n)
func Rotate[T any](xs []T, k int) []T { return append(append([]T(nil), xs[k:]...), xs[:k]...) }

//synplexity:requires len(xs) == len(ys)
//synplexity:ensures len(result) == 2*len(xs) && all(i, indices(xs), result[2*i] == xs[i] && result[2*i+1] == ys[i])
//synplexity:bound O(n)
func Interleave[T any](xs, ys []T) []T {
	if len(xs) == 0 {
		return nil
	}
	last := len(xs) - 1
	return append(Interleave(xs[:last], ys[:last]), xs[last], ys[last])
}

//synplexity:requires len(xs) > 0
//synplexity:ensures 0 <= result && result < len(xs) && (result == 0 || xs[result-1] <= xs[result]) && (result == len(xs)-1 || xs[result+1] <= xs[result])
//synplexity:bound O(n)
func Peak(xs []int) int {
	if len(xs) == 1 || xs[1] <= xs[0] {
		return 0
	}
	return 1 + Peak(xs[1:])
}
