package rules

// want proved
//
//synplexity:bound O(n)
func Chases(xs []int) (first int) {
	for last := range xs {
		for first < last && xs[first] < xs[last] {
			first++
		}
	}
	return first
}

// want Cost: O(n^2)
//
//synplexity:bound O(n)
func FallsBack(xs []int) (first int) {
	for last := range xs {
		for first < last && xs[first] < xs[last] {
			first++
		}
		first /= 2
	}
	return first
}

// want Cost: the bound is O(n)
//
//synplexity:bound O(n)
func ChasesSlowly(xs []int) (first int) {
	for last := range xs {
		for first < last {
			first += 1 + Spin(len(xs))
		}
	}
	return first
}

// want proved
//
//synplexity:bound O(n)
func Pops(xs []int) (stack []int) {
	for _, x := range xs {
		for len(stack) > 0 && stack[len(stack)-1] < x {
			stack = stack[:len(stack)-1]
		}
		stack = append(stack, x)
	}
	return stack
}

// want Ownership: did not make it
//
//synplexity:bound O(1)
func PopsAnArgument(stack []int) []int { stack = stack[:0]; return append(stack, 1) }

// want proved
//
//synplexity:measure
func cells(rows [][]int) int {
	if len(rows) == 0 {
		return 0
	}
	return 1 + len(rows[0]) + cells(rows[1:])
}

// want proved
//
//synplexity:size cells(rows)
//synplexity:bound O(n)
func Flatten(rows [][]int) (out []int) {
	for _, row := range rows {
		out = append(out, row...)
	}
	return out
}

// want Cost
//
//synplexity:size cells(rows)
//synplexity:bound O(n)
func RepeatsARow(rows [][]int) (out []int) {
	for range rows {
		out = append(out, rows[0]...)
	}
	return out
}

// want proved
//
//synplexity:requires all(row, rows, len(row) == len(rows))
//synplexity:bound O(n^2)
func Square(rows [][]int) (most int) {
	for i := range rows {
		for j := range rows[i] {
			most = max(most, rows[i][j])
		}
	}
	return most
}

// want proved
//
//synplexity:ensures seq(result) == reversed(xs)
//synplexity:bound O(n)
func ReversesBySwaps(xs []int) []int {
	out := append([]int(nil), xs...)
	for i, j := 0, len(out)-1; i < j; i, j = i+1, j-1 {
		out[i], out[j] = out[j], out[i]
	}
	return out
}

// want Result
//
//synplexity:ensures seq(result) == reversed(xs)
//synplexity:bound O(n)
func SwapsBackAgain(xs []int) []int {
	out := append([]int(nil), xs...)
	for i, j := 0, len(out)-1; j >= 0; i, j = i+1, j-1 {
		out[i], out[j] = out[j], out[i]
	}
	return out
}

// want proved
//
//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == sum(xs[:i+1]))
//synplexity:bound O(n)
func RunningSums(xs []int) []int {
	var out []int
	total := 0
	for _, x := range xs {
		total += x
		out = append(out, total)
	}
	return out
}

type Bag struct {
	Items []int
	Owner string
}

// want proved
//
//synplexity:ensures seq(result.Items) == seq(xs) && result.Owner == owner
//synplexity:bound O(n)
func FillsAField(xs []int, owner string) Bag {
	out := Bag{Owner: owner}
	for _, x := range xs {
		out.Items = append(out.Items, x)
	}
	return out
}

// want Ownership: did not make it
//
//synplexity:bound O(n)
func FillsAnArgument(xs []int, out Bag) Bag {
	for _, x := range xs {
		out.Items = append(out.Items, x)
	}
	return out
}

func score(a, b, c, d int) (points int) {
	if a > 0 {
		points++
	}
	if b > 0 {
		points++
	}
	if c > 0 {
		points++
	}
	if d > 0 {
		points++
	}
	if a > b {
		if a == 7 {
			return 0
		}
		points++
	}
	if b > c {
		points++
	}
	if c > d {
		if c == 3 {
			return 1
		}
		points += Spin(1) + 1
	}
	return points
}

// want proved
//
//synplexity:ensures 0 <= result && result <= 7
//synplexity:bound O(1)
func ManyBranches(a, b, c, d int) int { return score(a, b, c, d) }

// want Result
//
//synplexity:ensures result <= 6
//synplexity:bound O(1)
func ManyBranchesAllTaken(a, b, c, d int) int { return score(a, b, c, d) }

// want Cost: costs O(n)
//
//synplexity:bound O(1)
func CostOnOneBranch(xs []int, a, b int) int {
	if a > 0 {
		a--
	}
	if b > 0 {
		b--
	}
	if a > 1 {
		a--
	}
	if b > 1 {
		b--
	}
	if a > 2 {
		a--
	}
	if b > 2 {
		b--
	}
	if a > b {
		if a == 7 {
			return 0
		}
		Spin(len(xs))
	}
	return a
}

// want proved
//
//synplexity:requires x >= 0
//synplexity:ensures result*result <= x && x < (result+1)*(result+1)
//synplexity:size x
//synplexity:bound O(log n)
func Root(x int) int {
	lo, hi := 0, x+1
	for hi-lo > 1 {
		if mid := lo + (hi-lo)/2; mid*mid <= x {
			lo = mid
		} else {
			hi = mid
		}
	}
	return lo
}

// want proved
//
//synplexity:bound O(1)
func AMillionRounds(xs []int) int {
	for i := range 1_000_000 {
		if i == len(xs) {
			return i
		}
	}
	return 0
}

// want Cost: the bound is O(1)
//
//synplexity:bound O(1)
func AsManyRoundsAsAnIntHolds(xs []int) int {
	for i := range 1<<63 - 1 {
		if i == len(xs) {
			return i
		}
	}
	return 0
}
