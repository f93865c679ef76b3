package rules

// want proved
//
//synplexity:ensures result >= 0
//synplexity:bound O(1)
func RightLeaf(x int) int {
	if x <= 0 {
		return 0
	}
	return x - 1
}

// want Result: meets ensures result >= 0
//
//synplexity:ensures result >= 0
//synplexity:bound O(1)
func WrongLeaf(x int) int {
	if x < 0 {
		return 0
	}
	return x - 1
}

// want proved
//
//synplexity:ensures lo <= hi && (lo == a || lo == b)
//synplexity:bound O(1)
func Reassigned(a, b int) (lo, hi int) {
	lo, hi = a, b
	if hi < lo {
		lo, hi = hi, lo
	}
	return lo, hi
}

// want proved
//
//synplexity:bound O(1)
func GuardedField(xs *List[int]) bool { return xs != nil && xs.Head > 0 }

// want Safety: xs is not nil
//
//synplexity:bound O(1)
func WronglyGuardedField(xs *List[int]) bool { return xs != nil || xs.Head > 0 }

// want Safety: xs is not nil
//
//synplexity:bound O(1)
func GuardEndsWithItsBranch(xs *List[int], ok bool) bool {
	if ok && xs == nil {
		return false
	}
	first := ok && xs.Head > 0
	return first == (xs.Head > 1)
}

// want proved
//
//synplexity:requires 0 <= i && i < len(xs)
//synplexity:bound O(1)
func Index(xs []int, i int) int { return xs[i] }

// want Safety: the index of xs[i]
//
//synplexity:requires 0 <= i && i <= len(xs)
//synplexity:bound O(1)
func IndexAtLength(xs []int, i int) int { return xs[i] }

// want proved
//
//synplexity:requires 0 <= i && i <= j && j <= len(xs)
//synplexity:bound O(1)
func Slice(xs []int, i, j int) []int { return xs[i:j] }

// want Safety: the bounds of xs[i:j]
//
//synplexity:requires 0 <= i && 0 <= j && i <= len(xs) && j <= len(xs)
//synplexity:bound O(1)
func SliceBackwards(xs []int, i, j int) []int { return xs[i:j] }

// want proved
//
//synplexity:requires y > 0
//synplexity:bound O(1)
func Remainder(x, y int) int { return x % y }

// want Safety: the divisor
//
//synplexity:requires y >= 0
//synplexity:bound O(1)
func RemainderByZero(x, y int) int { return x % y }

// want proved
//
//synplexity:bound O(1)
func AllCases(s Shape) int {
	switch s := s.(type) {
	case Dot:
		return 0
	case Line:
		return s.Length
	}
	panic("unreachable")
}

// want Safety: never reached
//
//synplexity:bound O(1)
func MissingCase(s Shape) int {
	switch s := s.(type) {
	case Line:
		return s.Length
	}
	panic("unreachable")
}

// want Safety: holds a Line
//
//synplexity:bound O(1)
func WrongCase(s Shape) int { return s.(Line).Length }

// want proved
//
//synplexity:requires k > 0
//synplexity:size k
//synplexity:bound O(n)
func MeetsRequires(k int) int { return Spin(k - 1) }

// want Safety: meets requires k >= 0
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func BreaksRequires(k int) int { return Spin(k - 1) }

// want Contract: no arguments
//
//synplexity:requires len(xs) > 2 && increasing(xs) && xs[0] == xs[1]
//synplexity:bound O(1)
func NoArguments(xs []int) int { return 0 }

// want proved
//
//synplexity:requires x > 1000000007 && x%1009 == 17
//synplexity:bound O(1)
func RareArguments(x int) int { return x }

// want Contract: never negative
//
//synplexity:size k
//synplexity:bound O(n)
func NegativeSize(k int) int { return 0 }

func half(x int) int { return x / 2 }

func first(xs []int) int { return xs[0] }

func forever(x int) int { return forever(x) }

// want proved
//
//synplexity:ensures result == x/2/2
//synplexity:bound O(1)
func Inlines(x int) int { return half(half(x)) }

// want Safety: the index
//
//synplexity:bound O(1)
func InlinesAPanic(xs []int) int { return first(xs) }

// want Unsupported: the cost of forever is not known
//
//synplexity:bound O(1)
func InlinesRecursion(x int) int { return forever(x) }

// want Cost: mutual recursion
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func Ping(k int) bool { return k == 0 || Pong(k-1) }

// want Cost: mutual recursion
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func Pong(k int) bool { return k != 0 && Ping(k-1) }

var calls int

// want Unsupported
//
//synplexity:bound O(1)
func Counts() int {
	calls++
	return calls
}
