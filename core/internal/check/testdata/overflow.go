package rules

// want proved: all fits
//
//synplexity:requires 0 <= lo && lo <= hi
//synplexity:ensures lo <= result && result <= hi
//synplexity:bound O(1)
func Midpoint(lo, hi int) int { return lo + (hi-lo)/2 }

// want proved: may overflow: [lo+hi]
//
//synplexity:requires 0 <= lo && lo <= hi
//synplexity:ensures lo <= result && result <= hi
//synplexity:bound O(1)
func NaiveMidpoint(lo, hi int) int { return (lo + hi) / 2 }

// want proved: all fits
//
//synplexity:bound O(1)
func Lengths(xs, ys []int) int { return 2*len(xs) + len(ys) - 1 }

// want proved: may overflow
//
//synplexity:bound O(1)
func LengthsOfNothing(xs, ys []struct{}) int { return len(xs) + len(ys) }

// want proved: all fits
//
//synplexity:ensures result == x+x
//synplexity:bound O(1)
func Double(x int) int { return x + x }

// want proved: may overflow: [x+x]
//
//synplexity:ensures result%2 == 0
//synplexity:bound O(1)
func SomethingEven(x int) int { return x + x }

// want proved: may overflow: [Double(x)]
//
//synplexity:ensures result == x
//synplexity:bound O(1)
func PromiseOfACallee(x int) int { return Double(x) / 2 }

// want proved: all fits
//
//synplexity:ensures result == count(xs, x)
//synplexity:bound O(n)
func RunningCount(xs []int, x int) int {
	if len(xs) == 0 {
		return 0
	}
	if xs[0] == x {
		return 1 + RunningCount(xs[1:], x)
	}
	return RunningCount(xs[1:], x)
}

// want proved: may overflow: [x/y]
//
//synplexity:requires y != 0
//synplexity:bound O(1)
func Quotient(x, y int) int { return x / y }

// want proved
//
//synplexity:requires x > 0
//synplexity:bound O(1)
func Previous(x uint) uint { return x - 1 }

// want Overflow: x-1 fits in uint
//
//synplexity:bound O(1)
func PreviousOfZero(x uint) uint { return x - 1 }

// want Overflow: fits in int8
//
//synplexity:ensures result == x+y
//synplexity:bound O(1)
func SmallSum(x, y int8) int8 { return x + y }

// want proved: all fits
//
//synplexity:ensures result == x+y
//synplexity:bound O(1)
func WidenedSum(x, y int8) int16 { return int16(x) + int16(y) }

// want proved
//
//synplexity:requires x >= 0
//synplexity:ensures result == x
//synplexity:bound O(1)
func ToUnsigned(x int) uint { return uint(x) }

// want Overflow: int(x) fits in int
//
//synplexity:ensures result >= 0
//synplexity:bound O(1)
func ToSigned(x uint) int { return int(x) }

// want proved: all fits
//
//synplexity:requires 0 <= i && i < len(xs)
//synplexity:ensures result == xs[i]
//synplexity:bound O(n)
func ElementsFit(xs *List[int], i int) int {
	if i == 0 {
		return xs.Head
	}
	return ElementsFit(xs.Tail, i-1)
}

// want proved: all fits
//
//synplexity:requires 0 <= i && i < len(xs)
//synplexity:ensures contains(xs, result) && all(e, xs[i:], e <= result)
//synplexity:size len(xs) - i
//synplexity:bound O(n)
func GreatestFits(xs []int, i int) int {
	if i == len(xs)-1 {
		return xs[i]
	}
	return max(xs[i], GreatestFits(xs, i+1))
}

// want proved: all fits
//
//synplexity:ensures result > x
//synplexity:bound O(1)
func Above(x int) int { return x + 1 }

// want proved: may overflow: [Above(x)]
//
//synplexity:bound O(1)
func NothingIsAboveTheGreatest(x int) bool { return Above(x) > 0 }

// want Contract: no result of TooLarge that fits
//
//synplexity:requires x > 0
//synplexity:ensures result > 1<<63-1
//synplexity:bound O(1)
func TooLarge(x int) int { return x + (1<<63 - 1) }

// want proved: all fits
//
//synplexity:requires x >= 0
//synplexity:ensures result == x+(1<<63-1)
//synplexity:bound O(1)
func JustFits(x int) int { return x + (1<<63 - 1) }

// want proved
//
//synplexity:requires uint8(a+b) < 10
//synplexity:ensures a+b < 10 || a+b > 255
//synplexity:bound O(1)
func SumWraps(a, b uint8) {}

// want Result
//
//synplexity:requires uint8(a+b) < 10
//synplexity:ensures a+b < 10
//synplexity:bound O(1)
func SumDoesNotWrap(a, b uint8) {}

// want proved
//
//synplexity:measure
//synplexity:ensures result < 1<<64
func unsigned(x int) uint64 { return uint64(max(x, 0)) }

// want proved
//
//synplexity:requires unsigned(x) < 10
//synplexity:ensures x < 10
//synplexity:bound O(1)
func ReadsAConversion(x int) {}

// want Result
//
//synplexity:requires unsigned(x*4) >= 0
//synplexity:ensures x < 1<<62
//synplexity:bound O(1)
func LearnsALimitFromAConversion(x int) {}

// want Contract: must fit for integers of any size
//
//synplexity:measure
func someUnsigned(xs []int) bool { return len(xs) > 0 && (unsigned(xs[0]) > 0 || someUnsigned(xs[1:])) }

// want proved
//
//synplexity:ensures f(x*4) < 1<<64
//synplexity:bound O(1)
func Quadruples(f func(int) uint64, x int) {}

// want proved
//
//synplexity:bound O(1)
func LiteralFitsAlways(x int) {
	Quadruples(func(y int) uint64 { return uint64(min(max(y, 0), 100)) }, x)
}

// want Overflow: fits in uint64
//
//synplexity:ensures x < 1<<62
//synplexity:bound O(1)
func LiteralFitsOnlyForAnInt(x int) {
	Quadruples(func(y int) uint64 { return uint64(max(y, 0)) }, x)
}

// want proved
//
//synplexity:ensures result == max(x, 0) && result < 1<<64
//synplexity:bound O(1)
func Unsigned(x int) uint64 { return uint64(max(x, 0)) }

// want Result
//
//synplexity:ensures x < 1<<62
//synplexity:bound O(1)
func LearnsALimitFromAHelper(x int) { Quadruples(Unsigned, x) }
