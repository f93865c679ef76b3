package rules

// want proved
//
//synplexity:measure
func triangle(k int) int {
	if k <= 0 {
		return 0
	}
	return k + triangle(k-1)
}

// want Contract: the recursion ends
//
//synplexity:measure
func pastZero(k int) int {
	if k == 0 {
		return 0
	}
	return k + pastZero(k-1)
}

// want proved
//
//synplexity:measure
//synplexity:requires k >= 0
func guarded(k int) int {
	if k == 0 {
		return 0
	}
	return 1 + guarded(k-1)
}

// want proved
//
//synplexity:measure
func between(lo, hi int) int {
	if lo >= hi {
		return 0
	}
	return lo + between(lo+1, hi)
}

// want proved
//
//synplexity:measure
//synplexity:ensures result == 0
func gcdSteps(a, b int) int {
	if b <= 0 || a < 0 {
		return 0
	}
	return gcdSteps(b, a%b)
}

// want Contract: the recursion ends
//
//synplexity:measure
func seesaw(xs, ys *List[int]) int {
	if xs == nil || ys == nil {
		return 0
	}
	if xs.Head > 0 {
		return seesaw(xs.Tail, &List[int]{0, ys})
	}
	return seesaw(&List[int]{1, xs}, ys.Tail)
}

// want Contract: xs is not nil
//
//synplexity:measure
func head(xs *List[int]) int { return xs.Head }

// want Contract: meets ensures result > 0
//
//synplexity:measure
//synplexity:ensures result > 0
func length(xs *List[int]) int {
	if xs == nil {
		return 0
	}
	return 1 + length(xs.Tail)
}

// want Contract: join them into one
//
//synplexity:measure
func odd(k int) bool { return k > 0 && even(k-1) }

// want Contract
//
//synplexity:measure
func even(k int) bool { return k <= 0 || odd(k-1) }

// want Contract: write it with recursion
//
//synplexity:measure
func looped(xs []int) int {
	k := 0
	for range xs {
		k++
	}
	return k
}

// want proved
//
//synplexity:ensures result == (triangle(k) >= 0)
//synplexity:bound O(1)
func KnownNotNegative(k int) bool { return true }

// want Result
//
//synplexity:ensures result == (sum(xs) >= 0)
//synplexity:bound O(1)
func MayBeNegative(xs []int) bool { return true }

// want Result
//
//synplexity:ensures result == (guarded(-1) >= 0)
//synplexity:bound O(1)
func OutsideRequires() bool { return true }

// want Contract: in the measure pastZero
//
//synplexity:ensures result == 0 || result == pastZero(k)
//synplexity:bound O(1)
func MentionsABadMeasure(k int) int { return 0 }

//synplexity:invariant pastZero(N) >= 0
type Tainted struct{ N int }

// want Contract: in the measure pastZero
//
//synplexity:bound O(1)
func ReachesABadMeasure(ts []Tainted) int { return 0 }

// want proved
//
//synplexity:measure
//synplexity:bound O(n)
func Length(xs *List[int]) int {
	if xs == nil {
		return 0
	}
	return 1 + Length(xs.Tail)
}

// want proved
//
//synplexity:ensures result == Length(xs)
//synplexity:bound O(n)
func CallsAMeasure(xs *List[int]) int { return Length(xs) }

// want Unsupported: the cost of sum is not known
//
//synplexity:bound O(n)
func CallsAMeasureWithoutABound(xs []int) int { return sum(xs) }

type Folder struct {
	Bytes   int
	Folders []Folder
}

// want proved
//
//synplexity:measure
func folders(fs []Folder) int {
	if len(fs) == 0 {
		return 0
	}
	return 1 + folders(fs[0].Folders) + folders(fs[1:])
}

// want Contract: the recursion ends
//
//synplexity:measure
func foldersAgain(fs []Folder) int {
	if len(fs) == 0 {
		return 0
	}
	return 1 + foldersAgain(fs[0].Folders) + foldersAgain(fs[0:])
}

// want proved: T(n) = T(l) + T(n-1-l) + O(1)
//
//synplexity:ensures result >= 0
//synplexity:size folders(fs)
//synplexity:bound O(n)
func Largest(fs []Folder) int {
	if len(fs) == 0 {
		return 0
	}
	return max(fs[0].Bytes, Largest(fs[0].Folders), Largest(fs[1:]))
}

type Knot interface{ knot() }

type (
	Tip  struct{}
	Tied struct{ Inner Knot }
)

func (*Tip) knot()  {}
func (*Tied) knot() {}

// want proved
//
//synplexity:measure
func turns(k Knot) int {
	if tied, ok := k.(*Tied); ok && tied != nil {
		return 1 + turns(tied.Inner)
	}
	return 0
}

// want Contract
//
//synplexity:measure
func turnsOrTies(k Knot) int {
	tied, ok := k.(*Tied)
	if !ok || tied == nil {
		tied = &Tied{k}
	}
	return 1 + turnsOrTies(tied.Inner)
}

// want proved
//
//synplexity:measure
func loopedSum(xs []int) int {
	total := 0
	for _, x := range xs {
		total += x
	}
	return total
}

// want proved
//
//synplexity:ensures result == loopedSum(xs)
//synplexity:bound O(n)
func MeetsALoopedSum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + MeetsALoopedSum(xs[1:])
}

// want Result
//
//synplexity:ensures result == loopedSum(xs)
//synplexity:bound O(n)
func MissesALoopedSum(xs []int) int {
	if len(xs) <= 1 {
		return 0
	}
	return xs[0] + MissesALoopedSum(xs[1:])
}

// want proved
//
//synplexity:measure
//synplexity:ensures result == all(x, xs, x > least)
//synplexity:bound O(n)
func loopedAbove(xs []int, least int) bool {
	for _, x := range xs {
		if x <= least {
			return false
		}
	}
	return true
}

// want Contract: cannot loop
//
//synplexity:measure
func loopedFromTheLength(xs []int) int {
	total := len(xs)
	for _, x := range xs {
		total += x
	}
	return total
}

// want Contract: cannot loop
//
//synplexity:measure
func loopedUpToZero(xs []int) (total int) {
	for _, x := range xs {
		if x == 0 {
			break
		}
		total += x
	}
	return
}

// want proved
//
//synplexity:measure
func foldSeesAParameter(xs, rates []int) int {
	total := 0
	for _, x := range xs {
		total += x * len(rates)
	}
	return total
}
