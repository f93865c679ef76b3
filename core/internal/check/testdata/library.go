package rules

import (
	"slices"
	"strings"
)

// want proved
//
//synplexity:ensures result == contains(xs, x)
//synplexity:bound O(n)
func Has(xs []string, x string) bool { return slices.Contains(xs, x) }

// want Cost: costs O(n)
//
//synplexity:bound O(log n)
func HasIsLinear(xs []string, x string) bool { return slices.Contains(xs, x) }

// want Unsupported
//
//synplexity:ensures result == contains(xs, x)
//synplexity:bound O(n)
func HasByAddress(xs []*Tree, x *Tree) bool { return slices.Contains(xs, x) }

// want proved
//
//synplexity:ensures result == contains(xs, x)
//synplexity:bound O(n)
func HasByIndex(xs []int, x int) bool { return slices.Index(xs, x) >= 0 }

// want proved
//
//synplexity:ensures result == exists(e, xs, e < 0)
//synplexity:bound O(n)
func HasNegative(xs []int) bool { return slices.ContainsFunc(xs, func(x int) bool { return x < 0 }) }

// want proved
//
//synplexity:requires sorted(xs)
//synplexity:ensures result == contains(xs, x)
//synplexity:bound O(log n)
func HasSorted(xs []int, x int) bool {
	_, found := slices.BinarySearch(xs, x)
	return found
}

// want Result
//
//synplexity:ensures result == contains(xs, x)
//synplexity:bound O(log n)
func HasUnsorted(xs []int, x int) bool {
	_, found := slices.BinarySearch(xs, x)
	return found
}

// want proved
//
//synplexity:ensures seq(result) == seq(xs, x)
//synplexity:bound O(n)
func With(xs []int, x int) []int { return append(slices.Clone(xs), x) }

// want proved
//
//synplexity:requires len(xs) > 0
//synplexity:ensures all(e, xs, result <= e)
//synplexity:bound O(n)
func Least(xs []int) int { return slices.Min(xs) }

// want Safety: does not panic
//
//synplexity:bound O(n)
func LeastOfNothing(xs []int) int { return slices.Min(xs) }

// want proved
//
//synplexity:requires x >= 0
//synplexity:ensures result == x/2
//synplexity:bound O(1)
func Shift(x int) int { return x >> 1 }

// want Result
//
//synplexity:ensures result == x/2
//synplexity:bound O(1)
func ShiftRoundsDown(x int) int { return x >> 1 }

// want proved
//
//synplexity:ensures result == (x%2 != 0)
//synplexity:bound O(1)
func Odd(x int) bool { return x&1 == 1 }

// want proved
//
//synplexity:ensures result == (s == "")
//synplexity:bound O(1)
func Blank(s string) bool { return len(s) == 0 }

// want Unsupported: no contract for strings.Repeat
//
//synplexity:bound O(1)
func Unknown(s string) string { return strings.Repeat(s, 2) }

// want proved
//
//synplexity:ensures sorted(result) && bag(result) == bag(xs)
//synplexity:bound O(n log n)
func Sorted(xs []int) []int {
	out := slices.Clone(xs)
	slices.Sort(out)
	return out
}

// want Cost: costs O(n log n)
//
//synplexity:bound O(n)
func SortedIsNotLinear(xs []int) []int {
	out := slices.Clone(xs)
	slices.Sort(out)
	return out
}

// want proved
//
//synplexity:measure
func hidden(name string) bool { return strings.HasPrefix(name, ".") }

// want proved
//
//synplexity:ensures result == hidden(name)
//synplexity:bound O(1)
func Hidden(name string) bool { return strings.HasPrefix(name, ".") }

// want Result
//
//synplexity:ensures result == hidden(name)
//synplexity:bound O(1)
func HiddenByAnotherRule(name string) bool { return strings.HasSuffix(name, ".") }

// want proved
//
//synplexity:requires x > 0
//synplexity:bound O(1)
func UnknownButNeverReached(x int, s string, seen map[string]bool) bool {
	if x < 0 {
		seen[s] = true
	}
	return true
}

// want proved
//
//synplexity:measure
func price(prices map[string]int, name string) int { return prices[name] }

// want proved
//
//synplexity:ensures implies(ok, cents == price(prices, name)) && implies(!ok, cents == 0)
//synplexity:bound O(1)
func LooksUp(prices map[string]int, name string) (cents int, ok bool) {
	cents, ok = prices[name]
	return cents, ok
}

// want Result
//
//synplexity:ensures result == price(prices, name)
//synplexity:bound O(1)
func LooksUpAnother(prices map[string]int, name, other string) int { return prices[other] }

// want Safety: invariant Lo < Hi
//
//synplexity:bound O(1)
func LooksUpAZero(spans map[int]Span) Span { return spans[0] }

// want proved
//
//synplexity:bound O(1)
func Uncommented(line string) string {
	if len(line) > 0 && line[0] == '#' {
		return line[1:]
	}
	return line
}

// want Safety: does not panic
//
//synplexity:bound O(1)
func FirstByte(line string) byte { return line[0] }

// want Safety: does not panic
//
//synplexity:bound O(1)
func CutsTooMuch(line string) string {
	if len(line) > 0 {
		return line[2:]
	}
	return line
}

// want proved
//
//synplexity:bound O(1)
func AfterTheSeparator(s string) string {
	if i := strings.Index(s, "::"); i >= 0 {
		return s[i+2:]
	}
	if strings.HasPrefix(s, "/") {
		return s[1:]
	}
	return s
}

// want Safety: does not panic
//
//synplexity:bound O(1)
func PastTheSeparator(s string) string {
	if i := strings.Index(s, "::"); i >= 0 {
		return s[i+3:]
	}
	return s
}
