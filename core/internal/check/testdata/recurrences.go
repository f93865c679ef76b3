package rules

// want proved: T(n) = T(n/2) + O(1)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(log n)
func Halves(k int) bool { return k < 2 || Halves((k+1)/2) }

// want proved: T(n) = T(2n/3) + O(1)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(log n)
func TwoThirds(k int) bool { return k < 3 || TwoThirds(k-k/3) }

// want Cost: T(n) = T(n-1) + O(1), which solves to O(n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(log n)
func DropsAHundred(k int) bool { return k < 100 || DropsAHundred(k-100) }

// want Cost: T(n) = T(n-1) + O(1), which solves to O(n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(log n)
func HalvesOnOnePath(k int, fast bool) bool {
	if k == 0 {
		return true
	}
	if fast {
		return HalvesOnOnePath(k/2, fast)
	}
	return HalvesOnOnePath(k-1, fast)
}

// want proved: T(n) = T(n/2) + O(log n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(log^2 n)
func HalvesTwice(k int) bool { return k == 0 || Halves(k) && HalvesTwice(k/2) }

// want Cost: solves to O(log^2 n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(log n)
func HalvesTwiceIsNotLog(k int) bool { return k == 0 || Halves(k) && HalvesTwiceIsNotLog(k/2) }

// want proved: T(n) = T(n/2) + O(n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func WorkDominates(k int) bool { return k == 0 || Spin(k) == 0 && WorkDominates(k/2) }

// want proved: T(n) = 2T(n/2) + O(1)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func LeavesDominate(k int) bool { return k < 2 || LeavesDominate(k/2) && LeavesDominate(k-k/2) }

// want proved: T(n) = 2T(n/2) + O(n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n log n)
func EvenSplit(k int) bool { return k < 2 || Spin(k) == 0 && EvenSplit(k/2) && EvenSplit(k-k/2) }

// want Cost: T(n) = 2T(n/2) + O(n), which solves to O(n log n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func EvenSplitIsNotLinear(k int) bool {
	return k < 2 || Spin(k) == 0 && EvenSplitIsNotLinear(k/2) && EvenSplitIsNotLinear(k-k/2)
}

// want proved: T(n) = 3T(n/2) + O(n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n^2)
func Three(k int) bool { return k < 2 || Spin(k) == 0 && Three(k/2) && Three(k/2) && Three(k/2) }

// want Cost: 3T(n/2)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n log^3 n)
func ThreeIsMore(k int) bool {
	return k < 2 || ThreeIsMore(k/2) && ThreeIsMore(k/2) && ThreeIsMore(k/2)
}

// want proved: fixed fractions
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n log n)
func UnevenSplit(k int) bool { return k < 3 || Spin(k) == 0 && UnevenSplit(k/3) && UnevenSplit(k-k/3) }

// want Cost: the bound is O(n log n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n log n)
func Overlap(k int) bool { return k < 3 || Spin(k) == 0 && Overlap(k/2) && Overlap(k-k/3) }

// want proved: sum to 9n/10
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func LossySplit(k int) bool { return k < 5 || Spin(k) == 0 && LossySplit(k/5) && LossySplit(k/10*7) }

// want proved: T(n) = T(n-1) + O(n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n^2)
func Triangle(k int) bool { return k == 0 || Spin(k) == 0 && Triangle(k-1) }

// want Cost: solves to O(n^2): Spin(k) costs O(n)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n log n)
func TriangleIsMore(k int) bool { return k == 0 || Spin(k) == 0 && TriangleIsMore(k-1) }

// want proved: T(n) = T(l) + T(n-1-l) + O(1)
//
//synplexity:bound O(n)
func Visits(t *Tree) bool { return t == nil || Visits(t.Left) && Visits(t.Right) }

// want Cost: solves to O(2^n)
//
//synplexity:bound O(n^2)
func VisitsTwice(t *Tree) bool { return t == nil || VisitsTwice(t.Left) && VisitsTwice(t.Left) }

// want proved: T(n) = T(m) + O(n-m)
//
//synplexity:requires k >= 0 && step > 0
//synplexity:size k
//synplexity:bound O(n)
func Telescopes(k, step int) bool { return k < step || Spin(step) == 0 && Telescopes(k-step, step) }

// want Cost: solves to O(n^2)
//
//synplexity:requires k >= 0 && step > 0
//synplexity:size k
//synplexity:bound O(n)
func PaysForTheRest(k, step int) bool {
	return k < step || Spin(k-step) == 0 && PaysForTheRest(k-step, step)
}

// want proved: T(n) = 2T(n-1) + O(1)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(2^n)
func Doubles(k int) bool { return k == 0 || Doubles(k-1) && Doubles(k-1) }

// want Cost: no known recurrence
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(2^n)
func Triples(k int) bool { return k == 0 || Triples(k-1) && Triples(k-1) && Triples(k-1) }

// want Cost: no known recurrence
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(2^n)
func DoublesWithExponentialWork(k int) bool {
	return k == 0 || Doubles(k) && DoublesWithExponentialWork(k-1) && DoublesWithExponentialWork(k-1)
}

// want Cost: cannot be bounded
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(2^n)
func DoublesTwiceTheSize(k int) bool { return Doubles(2 * k) }

// want proved
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func LastStepSpendsAll(k int, stop func(int) bool) bool {
	if k == 0 || stop(k) {
		return Spin(k) == 0
	}
	return LastStepSpendsAll(k-1, stop)
}

// want proved
//
//synplexity:bound O(1)
func ConstantSize(k int) int { return Spin(5000) + Spin(min(max(k, 0), 10)) }

// want Cost: Spin(int(k)) cannot be bounded
//
//synplexity:bound O(1)
func MachineLimitIsNoConstant(k uint32) int { return Spin(int(k)) }

// want proved
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n^2)
func SquareSize(k int) int { return Spin(k * k) }

// want Cost: Spin(k*k) costs O(n^2)
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n log n)
func SquareSizeIsMore(k int) int { return Spin(k * k) }

// want Cost: the size is the constant 0
//
//synplexity:requires k >= 0
//synplexity:bound O(n)
func NoSize(k int) bool { return k == 0 || NoSize(k-1) }

// want Cost: so that the recursion ends
//
//synplexity:requires k >= 0
//synplexity:ensures k < 0
//synplexity:size k
//synplexity:bound O(n)
func ShrinksOnlyByItsOwnEnsures(k int) bool { return ShrinksOnlyByItsOwnEnsures(k) }

// want Contract: never negative
//
//synplexity:trusted
//synplexity:size k
//synplexity:bound O(n)
func CountTo(k int) {
	for i := 0; i != k; i++ {
	}
}

// want proved
//
//synplexity:bound O(n)
func CountsToALength(xs []int) { CountTo(len(xs)) }

// want Cost: the size k of the trusted CountTo is not negative
//
//synplexity:bound O(n)
func CountsToOneLess(xs []int) { CountTo(len(xs) - 1) }
