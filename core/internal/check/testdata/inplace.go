package rules

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sort"
)

type Item struct {
	Name  string
	Price int
}

func (it *Item) free() bool { return it.Price == 0 }

// want proved
//
//synplexity:ensures seq(result) == seq(a, b)
//synplexity:bound O(n)
func Concat(a, b []int) []int { return slices.Concat(a, b) }

// want proved
//
//synplexity:ensures seq(result) == seq(a, b)
//synplexity:bound O(n)
func AppendsToAClip(a, b []int) []int { return append(slices.Clip(a), b...) }

// want Cost: costs O(n)
//
//synplexity:bound O(1)
func ClipCopies(xs []int) []int { return append(slices.Clip(xs), 1) }

// want proved
//
//synplexity:ensures seq(result) == seq(a, b)
//synplexity:bound O(n)
func CopiesTwice(a, b []int) []int {
	out := make([]int, len(a)+len(b))
	copy(out, a)
	copy(out[len(a):], b)
	return out
}

// want Safety: the bounds
//
//synplexity:bound O(n)
func CopiesPastTheEnd(a, b []int) []int {
	out := make([]int, len(b))
	copy(out[len(a):], b)
	return out
}

// want proved
//
//synplexity:requires 0 <= i && i < len(xs)
//synplexity:ensures seq(result) == seq(xs[:i], x, xs[i+1:])
//synplexity:bound O(n)
func Replace(xs []int, i, x int) []int {
	out := slices.Delete(slices.Clone(xs), i, i+1)
	return slices.Insert(out, i, x)
}

// want Safety: slices.Delete does not panic
//
//synplexity:requires 0 <= i && i <= len(xs)
//synplexity:bound O(n)
func DeletesPastTheEnd(xs []int, i int) []int { return slices.Delete(slices.Clone(xs), i, i+1) }

// want Cost: O(n^2)
//
//synplexity:bound O(n)
func InsertsAtTheFront(xs []int) (out []int) {
	for range xs {
		out = slices.Insert(out, 0, 1)
	}
	return out
}

// want proved
//
//synplexity:ensures seq(result) == where(e, xs, e >= 0)
//synplexity:bound O(n)
func DropsNegatives(xs []int) []int {
	return slices.DeleteFunc(slices.Clone(xs), func(x int) bool { return x < 0 })
}

// want proved
//
//synplexity:ensures increasing(result) && elems(result) == elems(xs)
//synplexity:bound O(n log n)
func Unique(xs []int) []int { return slices.Compact(slices.Sorted(slices.Values(xs))) }

// want Result
//
//synplexity:ensures distinct(result)
//synplexity:bound O(n)
func CompactsUnsorted(xs []int) []int { return slices.Compact(slices.Clone(xs)) }

// want proved
//
//synplexity:ensures bag(result) == bag(xs) && all(i, indices(result), i == 0 || result[i-1].Price <= result[i].Price)
//synplexity:bound O(n log n)
func ByPrice(xs []Item) []Item {
	out := slices.Clone(xs)
	slices.SortFunc(out, func(a, b Item) int { return cmp.Or(cmp.Compare(a.Price, b.Price), cmp.Compare(a.Name, b.Name)) })
	return out
}

// want proved
//
//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Name <= result[i].Name)
//synplexity:bound O(n log n)
func ByName(xs []Item) []Item {
	out := slices.Clone(xs)
	sort.Slice(out, func(i, j int) bool { return out[i].Name < out[j].Name })
	return out
}

// want Safety: strict weak order
//
//synplexity:bound O(n log n)
func ByALooseOrder(xs []int) []int {
	out := slices.Clone(xs)
	sort.Slice(out, func(i, j int) bool { return out[i] <= out[j] })
	return out
}

// want Unsupported: does more with the slice
//
//synplexity:bound O(n log n)
func ByPosition(xs []int) []int {
	out := slices.Clone(xs)
	sort.Slice(out, func(i, j int) bool { return i > j })
	return out
}

// want Cost: O(n log^2 n)
//
//synplexity:bound O(n log n)
func Stably(xs []int) []int {
	out := slices.Clone(xs)
	sort.SliceStable(out, func(i, j int) bool { return out[i] < out[j] })
	return out
}

// want proved
//
//synplexity:requires len(xs) > 0
//synplexity:ensures all(e, xs, e.Price <= result.Price)
//synplexity:bound O(n)
func Dearest(xs []Item) Item {
	return slices.MaxFunc(xs, func(a, b Item) int { return cmp.Compare(a.Price, b.Price) })
}

// want Result
//
//synplexity:requires len(xs) > 0
//synplexity:ensures all(e, xs, e.Price <= result.Price)
//synplexity:bound O(n)
func Cheapest(xs []Item) Item {
	return slices.MinFunc(xs, func(a, b Item) int { return cmp.Compare(a.Price, b.Price) })
}

// want proved
//
//synplexity:requires sorted(xs)
//synplexity:ensures 0 <= result && result <= len(xs) && all(e, xs[:result], e < x) && all(e, xs[result:], x <= e)
//synplexity:bound O(log n)
func Searches(xs []int, x int) int {
	return sort.Search(len(xs), func(i int) bool { return xs[i] >= x })
}

// want Safety: the index
//
//synplexity:bound O(log n)
func SearchesPastTheEnd(xs []int) int {
	return sort.Search(len(xs), func(i int) bool { return xs[i+1] > 0 })
}

// want proved
//
//synplexity:ensures implies(ok, xs[i].Price == price)
//synplexity:bound O(log n)
func Priced(xs []Item, price int) (i int, ok bool) {
	return slices.BinarySearchFunc(xs, price, func(it Item, p int) int { return cmp.Compare(it.Price, p) })
}

// want proved
//
//synplexity:ensures seq(result) == reversed(xs)
//synplexity:bound O(n)
func Backward(xs []int) []int {
	var out []int
	for _, x := range slices.Backward(xs) {
		out = append(out, x)
	}
	return out
}

// want proved
//
//synplexity:ensures result == exists(e, xs, e.Price == 0)
//synplexity:bound O(n)
func AnyFree(xs []Item) bool {
	for i := range xs {
		if xs[i].free() {
			return true
		}
	}
	return false
}

var errEmpty = errors.New("empty")

// want proved
//
//synplexity:ensures (result == nil) == (len(xs) == 1)
//synplexity:bound O(1)
func Single(xs []int) error {
	switch len(xs) {
	case 0:
		return errEmpty
	case 1:
		return nil
	}
	return fmt.Errorf("%d are too many", len(xs))
}

// want proved
//
//synplexity:ensures seq(result) == seq(a, b, x)
//synplexity:bound O(n)
func AppendsAfterAClip(a, b []int, x int) []int {
	out := append(slices.Clip(a), b...)
	return append(out, x)
}

// want proved
//
//synplexity:ensures seq(result) == seq(x)
//synplexity:bound O(n)
func CutsACopiedClip(a []int, x int) []int {
	out := append(slices.Clip(a), 0)
	out = out[:0]
	return append(out, x)
}

// want Ownership: did not make it
//
//synplexity:bound O(n)
func CutsAClipThatMayBeNoCopy(a, b []int, x int) []int {
	out := append(slices.Clip(a), b...)
	out = out[:0]
	return append(out, x)
}

// want Ownership: did not make it
//
//synplexity:bound O(n)
func ClipsInEachRound(xs []int) (out []int) {
	for _, x := range xs {
		out = slices.Clip(out)
		out = append(out, x)
	}
	return out
}

// want proved
//
//synplexity:ensures seq(out) == seq(xs)
//synplexity:bound O(n)
func StartsWithNoRoom(xs []int) (out []int) {
	out = xs[:0:0]
	for _, x := range xs {
		out = append(out, x)
	}
	return slices.Clip(out)
}

// want proved
//
//synplexity:ensures sorted(result) && bag(result) == bag(xs)
//synplexity:bound O(n log n)
func SortsAnOldStyleCopy(xs []int) []int {
	out := append(xs[:0:0], xs...)
	sort.Ints(out)
	return out
}

// want proved
//
//synplexity:ensures sorted(result) && bag(result) == bag(xs)
//synplexity:bound O(n log n)
func SortsAReplacedParameter(xs []int) []int {
	xs = slices.Clone(xs)
	slices.SortFunc(xs, cmp.Compare)
	return xs
}

// want Unsupported: which other names may share
//
//synplexity:bound O(n log n)
func SortsAParameterThatMayBeReplaced(xs []int) []int {
	if len(xs) > 2 {
		xs = slices.Clone(xs)
	}
	slices.Sort(xs)
	return xs
}

// want proved
//
//synplexity:ensures sorted(result) && bag(result) == bag(a, b)
//synplexity:bound O(n log n)
func SortsWhatAHelperMade(a, b []int) []int {
	out := Concat(a, b)
	slices.Sort(out)
	return out
}

// want Unsupported: which other names may share
//
//synplexity:bound O(n log n)
func SortsWhatAHelperMayHaveBeenGiven(a, b []int) []int {
	out := AppendsToAClip(a, b)
	slices.Sort(out)
	return out
}

// want proved
//
//synplexity:ensures seq(result) == seq(x)
//synplexity:bound O(n)
func CutsWhatAHelperMade(a, b []int, x int) []int {
	out := Concat(a, b)
	out = out[:0]
	return append(out, x)
}

type Nest struct{ Inner []Nest }

// want proved
//
//synplexity:bound O(1)
func HoldsItsOwnStart() []Nest {
	one := make([]Nest, 1, 3)
	two := append(one, Nest{})
	return append(two, Nest{one})
}

// want Ownership: did not make it
//
//synplexity:bound O(1)
func CutsWhatHoldsItsOwnStart() []Nest {
	out := HoldsItsOwnStart()
	out = out[:0]
	return append(out, Nest{})
}

// want proved
//
//synplexity:requires 0 <= i && i < len(xs)
//synplexity:ensures seq(result) == seq(xs[:i], xs[i+1:])
//synplexity:bound O(n)
func DeletesByAppending(xs []int, i int) []int {
	out := slices.Clone(xs)
	return append(out[:i], out[i+1:]...)
}

// want Ownership: did not make it
//
//synplexity:requires 0 <= i && i < len(xs)
//synplexity:bound O(n)
func DeletesByAppendingUnderAnotherName(xs []int, i int) (short, long []int) {
	long = slices.Clone(xs)
	return append(long[:i], long[i+1:]...), long
}

// want proved
//
//synplexity:ensures bag(result) == bag(items)
//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Price <= result[i].Price)
//synplexity:bound O(n log n)
func CollectsInOrder(items []Item) []Item {
	return slices.SortedFunc(slices.Values(items), func(a, b Item) int { return cmp.Compare(a.Price, b.Price) })
}

// want Cost: costs O(n log^2 n)
//
//synplexity:bound O(n log n)
func CollectsInStableOrder(xs []int) []int {
	return slices.SortedStableFunc(slices.Values(xs), cmp.Compare)
}

var errNegative = errors.New("negative")

// want proved
//
//synplexity:ensures result != nil
//synplexity:bound O(1)
func WrapsASentinel(x int) error { return fmt.Errorf("%w: %d", errNegative, x) }

// want Unsupported: a call of fmt.Errorf
//
//synplexity:bound O(1)
func WrapsAnyError(err error) error { return fmt.Errorf("failed: %w", err) }

// want proved
//
//synplexity:measure
func negative() error { return errNegative }

// want proved
//
//synplexity:ensures result == negative()
//synplexity:bound O(1)
func ReturnsTheSentinel() error { return errNegative }

// want Result
//
//synplexity:ensures result == negative()
//synplexity:bound O(1)
func SpellsTheSentinel() error { return errors.New("rules.errNegative") }
