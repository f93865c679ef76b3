package rules

// want proved: all fits
//
//synplexity:ensures result == count(xs, x)
//synplexity:bound O(n)
func Count(xs []int, x int) int {
	k := 0
	for _, y := range xs {
		if y == x {
			k++
		}
	}
	return k
}

// want Result
//
//synplexity:ensures result == count(xs, x)
//synplexity:bound O(n)
func CountSkipsTheFirst(xs []int, x int) int {
	k := 0
	for i := 1; i < len(xs); i++ {
		if xs[i] == x {
			k++
		}
	}
	return k
}

// want proved
//
//synplexity:ensures result == sum(xs)
//synplexity:bound O(n)
func Sum(xs []int) int {
	total := 0
	for _, x := range xs {
		total += x
	}
	return total
}

// want proved
//
//synplexity:ensures -1 <= result && result < len(xs)
//synplexity:ensures implies(result < 0, !contains(xs, x))
//synplexity:ensures implies(result >= 0, xs[result] == x && !contains(xs[:result], x))
//synplexity:bound O(n)
func Index[T comparable](xs []T, x T) int {
	for i := range xs {
		if xs[i] == x {
			return i
		}
	}
	return -1
}

// want Safety: the index
//
//synplexity:bound O(n)
func OneTooFar(xs []int, x int) bool {
	for i := 0; i <= len(xs); i++ {
		if xs[i] == x {
			return true
		}
	}
	return false
}

// want proved
//
//synplexity:requires len(xs) > 0
//synplexity:ensures contains(xs, result) && all(e, xs, e <= result)
//synplexity:bound O(n)
func Max(xs []int) int {
	best := xs[0]
	for _, x := range xs[1:] {
		if x > best {
			best = x
		}
	}
	return best
}

// want proved
//
//synplexity:ensures seq(result) == where(e, seq(xs), keep(e))
//synplexity:bound O(n)
func Filter[T any](xs []T, keep func(T) bool) []T {
	var out []T
	for _, x := range xs {
		if keep(x) {
			out = append(out, x)
		}
	}
	return out
}

// want proved
//
//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == f(xs[i]))
//synplexity:bound O(n)
func MapByStore[A, B any](xs []A, f func(A) B) []B {
	out := make([]B, len(xs))
	for i, x := range xs {
		out[i] = f(x)
	}
	return out
}

// want proved
//
//synplexity:ensures seq(result) == reversed(xs)
//synplexity:bound O(n)
func Reversed(xs []int) []int {
	out := make([]int, 0, len(xs))
	for i := len(xs) - 1; i >= 0; i-- {
		out = append(out, xs[i])
	}
	return out
}

// want proved
//
//synplexity:ensures result == (seq(xs) == seq(ys))
//synplexity:size len(xs)
//synplexity:bound O(n)
func Equal(xs, ys []string) bool {
	if len(xs) != len(ys) {
		return false
	}
	for i, x := range xs {
		if x != ys[i] {
			return false
		}
	}
	return true
}

// want proved
//
//synplexity:ensures result == sorted(xs)
//synplexity:bound O(n)
func IsSorted(xs []int) bool {
	for i := 1; i < len(xs); i++ {
		if xs[i] < xs[i-1] {
			return false
		}
	}
	return true
}

// want proved: all fits
//
//synplexity:requires sorted(xs)
//synplexity:ensures 0 <= result && result <= len(xs)
//synplexity:ensures all(e, xs[:result], e < x) && all(e, xs[result:], x <= e)
//synplexity:bound O(log n)
func LowerBound(xs []int, x int) int {
	lo, hi := 0, len(xs)
	for lo < hi {
		mid := lo + (hi-lo)/2
		if xs[mid] < x {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	return lo
}

// want proved
//
//synplexity:requires sorted(xs)
//synplexity:ensures result == contains(xs, x)
//synplexity:bound O(log n)
func Search(xs []int, x int) bool {
	lo, hi := 0, len(xs)-1
	for lo <= hi {
		mid := (lo + hi) / 2
		switch {
		case xs[mid] == x:
			return true
		case xs[mid] < x:
			lo = mid + 1
		default:
			hi = mid - 1
		}
	}
	return false
}

// want Cost: the loop ends
//
//synplexity:bound O(log n)
func SearchThatSticks(xs []int, x int) int {
	lo, hi := 0, len(xs)
	for lo < hi {
		mid := lo + (hi-lo)/2
		if xs[mid] < x {
			lo = mid
		} else {
			hi = mid
		}
	}
	return lo
}

// want Cost: the loop costs O(n)
//
//synplexity:bound O(log n)
func HalvesOnOneSide(xs []int, x int) int {
	lo, hi := 0, len(xs)
	for lo < hi {
		mid := lo + (hi-lo)/2
		if xs[mid] < x {
			lo++
		} else {
			hi = mid
		}
	}
	return lo
}

// want proved: all fits
//
//synplexity:ensures result == len(xs)
//synplexity:bound O(n)
func Length[T any](xs *List[T]) int {
	k := 0
	for ; xs != nil; xs = xs.Tail {
		k++
	}
	return k
}

// want proved
//
//synplexity:ensures seq(result) == reversed(xs)
//synplexity:bound O(n)
func Reverse[T any](xs *List[T]) *List[T] {
	var out *List[T]
	for node := xs; node != nil; node = node.Tail {
		out = &List[T]{node.Head, out}
	}
	return out
}

// want proved
//
//synplexity:requires sorted(xs) && sorted(ys)
//synplexity:ensures sorted(result) && bag(result) == bag(xs, ys)
//synplexity:bound O(n)
func Merge(xs, ys []int) []int {
	var out []int
	i, j := 0, 0
	for i < len(xs) && j < len(ys) {
		if xs[i] <= ys[j] {
			out = append(out, xs[i])
			i++
		} else {
			out = append(out, ys[j])
			j++
		}
	}
	out = append(out, xs[i:]...)
	return append(out, ys[j:]...)
}

// want proved
//
//synplexity:ensures result == distinct(xs)
//synplexity:bound O(n^2)
func Distinct(xs []int) bool {
	for i := range xs {
		for j := range i {
			if xs[i] == xs[j] {
				return false
			}
		}
	}
	return true
}

// want Cost: the loop costs O(n^2)
//
//synplexity:bound O(n log n)
func NestedIsMore(xs []int) bool {
	for i := range xs {
		for j := range i {
			if xs[i] == xs[j] {
				return false
			}
		}
	}
	return true
}

// want Cost: the loop costs O(n^2)
//
//synplexity:bound O(n)
func LinearHelperEachRound(xs []int) int {
	k := 0
	for _, x := range xs {
		k = max(k, Count(xs, x))
	}
	return k
}

// want proved
//
//synplexity:requires k >= 0
//synplexity:ensures len(result) == k && all(e, result, e == x)
//synplexity:size k
//synplexity:bound O(n)
func Repeat(k int, x string) []string {
	var out []string
	for range k {
		out = append(out, x)
	}
	return out
}

// want Cost: cannot be bounded
//
//synplexity:bound O(n)
func RoundsBeyondTheSize(xs []int, k int) int {
	last := 0
	for i := range k {
		last = i
	}
	return last
}

// want Unsupported: inside a loop
//
//synplexity:bound O(n)
func RecursesEachRound(xs []int) bool {
	for i := range xs {
		if RecursesEachRound(xs[:i]) {
			return true
		}
	}
	return false
}

// want proved
//
//synplexity:requires k >= 1
//synplexity:ensures result >= k
//synplexity:size k
//synplexity:bound O(log n)
func Gallops(k int) int {
	p := 1
	for p < k {
		p *= 2
	}
	return p
}

// want Cost: the loop costs O(n)
//
//synplexity:requires k >= 1
//synplexity:size k
//synplexity:bound O(log n)
func Strides(k int) int {
	p := 1
	for p < k {
		p += 50
	}
	return p
}

// want Cost: the loop ends
//
//synplexity:ensures result == 1 && result == 2
//synplexity:bound O(1)
func NoWayOut(k int) int {
	for {
		k /= 2
	}
}

// want proved
//
//synplexity:ensures result == all(e, xs, contains(ys, e))
//synplexity:bound O(n^2)
func Subset(xs, ys []int) bool {
outer:
	for _, x := range xs {
		for _, y := range ys {
			if x == y {
				continue outer
			}
		}
		return false
	}
	return true
}

// want proved
//
//synplexity:requires xs != nil
//synplexity:ensures contains(xs, result) && all(e, xs, e <= result)
//synplexity:bound O(n)
func MaxOfList(xs *List[int]) int {
	best := xs.Head
	for node := xs.Tail; node != nil; node = node.Tail {
		best = max(best, node.Head)
	}
	return best
}
