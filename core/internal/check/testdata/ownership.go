package rules

// want proved
//
//synplexity:ensures seq(result) == seq(xs)
//synplexity:bound O(n)
func Copy(xs []int) []int { return append([]int(nil), xs...) }

// want Cost: costs O(n)
//
//synplexity:bound O(1)
func CopyIsNotFree(xs []int) []int { return append([]int(nil), xs...) }

// want proved
//
//synplexity:ensures seq(result) == seq(xs)
//synplexity:bound O(n)
func CopyUnlessShort(xs []int) []int {
	if len(xs) < 2 {
		return xs
	}
	return Copy(xs)
}

// want proved
//
//synplexity:ensures seq(result) == seq(xs, x)
//synplexity:bound O(n)
func AppendsToACopy(xs []int, x int) []int { return append(Copy(xs), x) }

// want Ownership: did not make it
//
//synplexity:bound O(n)
func AppendsToWhatMayBeShared(xs []int, x int) []int { return append(CopyUnlessShort(xs), x) }

// want Ownership: did not make it
//
//synplexity:bound O(n)
func BaseCaseIsShared(xs []int) []int {
	if len(xs) == 0 {
		return xs
	}
	return append(BaseCaseIsShared(xs[1:]), xs[0])
}

// want proved
//
//synplexity:bound O(n)
func Both(xs []int) (a, b []int) {
	if len(xs) == 0 {
		return nil, nil
	}
	a, b = Both(xs[1:])
	return append(b, xs[0]), a
}

// want proved
//
//synplexity:bound O(n)
func SameTwice(xs []int) (a, b []int) {
	a = Copy(xs)
	return a, a
}

// want Ownership
//
//synplexity:bound O(n)
func AppendsToBoth(xs []int) (a, b []int) {
	a, b = SameTwice(xs)
	return append(a, 1), append(b, 2)
}

// want proved
//
//synplexity:bound O(n)
func AndPrefix(xs []int) (all, prefix []int) {
	all = Copy(xs)
	return all, all[:len(xs)/2]
}

// want Ownership
//
//synplexity:bound O(n)
func AppendsToAPrefix(xs []int) (all, prefix []int) {
	all = Copy(xs)
	return all, append(all[:len(xs)/2], 0)
}

// want proved
//
//synplexity:bound O(n)
func OncePerBranch(xs []int, c bool) []int {
	out := Copy(xs)
	if c {
		out = append(out, 1)
	}
	return append(out, 2)
}

// want Ownership: twice
//
//synplexity:bound O(n)
func TwiceOnOneBranch(xs []int, c bool) (a, b []int) {
	out := Copy(xs)
	if c {
		a = append(out, 1)
	}
	return a, append(out, 2)
}

// want Ownership: twice
//
//synplexity:bound O(n)
func TwiceByALoop(xs []int) (a, b []int) {
	base := Copy(xs)
	for _, x := range xs {
		a, b = append(base, x), a
	}
	return a, b
}

// want Ownership
//
//synplexity:bound O(1)
func Push(acc []int, x int) []int { return append(acc, x) }

// want proved
//
//synplexity:bound O(1)
func PushOnOwn(x int) []int { return Push([]int{x}, x) }

// want proved
//
//synplexity:bound O(1)
func PushOnArgument(xs []int) []int { return Push(xs, 1) }

// want proved
//
//synplexity:bound O(1)
func PushTwice(x int) (a, b []int) {
	base := []int{x}
	return Push(base, 1), Push(base, 2)
}

// want proved
//
//synplexity:requires len(xs) > 0
//synplexity:ensures len(result) == len(xs) && result[0] == 7
//synplexity:bound O(n)
func StoresIntoACopy(xs []int) []int {
	out := append([]int(nil), xs...)
	out[0] = 7
	return out
}

var stash []int

// want Unsupported
//
//synplexity:bound O(1)
func Stashes(xs []int) int { stash = xs; return 0 }

// want proved
//
//synplexity:bound O(1)
func Glances(xs []int) int { return len(xs) }

// want proved
//
//synplexity:bound O(1)
func StoresAfterAGlance() []int {
	xs := []int{0}
	n := Glances(xs)
	xs[0] = n
	return xs
}

// want Ownership
//
//synplexity:bound O(1)
func StoresAfterAStash() []int {
	xs := []int{0}
	n := Stashes(xs)
	xs[0] = n
	return xs
}

// want proved
//
//synplexity:ensures len(result) == 1
//synplexity:bound O(1)
func MakesAndStashes() []int {
	xs := []int{0}
	_ = Stashes(xs)
	return xs
}

// want Ownership
//
//synplexity:bound O(1)
func StoresIntoWhatWasStashed() []int {
	xs := MakesAndStashes()
	xs[0] = 1
	return xs
}
