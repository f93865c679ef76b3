package everyday

import (
	"runtime/debug"
	"testing"
)

// TestTenMillion runs generated slice functions on a stack far too small for one frame an element.
func TestTenMillion(t *testing.T) {
	const n = 10_000_000
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	xs := make([]int, n)
	for i := range xs {
		xs[i] = i
	}
	want := func(name string, got, want int) {
		if got != want {
			t.Errorf("%s gives %d, want %d", name, got, want)
		}
	}
	want("Sum", Sum(xs), n*(n-1)/2)
	want("Max", Max(xs), n-1)
	want("Index", Index(xs, n-1), n-1)
	want("Count", Count(xs, 5), 1)
	want("Filter", len(Filter(xs, func(x int) bool { return x%2 == 0 })), n/2)
	want("Map", Map(xs, func(x int) int { return -x })[n-1], 1-n)
	want("Reversed", Reversed(xs)[0], n-1)
	want("Compact", len(Compact(xs)), n)
	want("Intersect", len(Intersect(xs, xs)), n)
	want("Merge", len(Merge(xs, xs)), 2*n)
	if !Equal(xs, xs) || !IsSorted(xs) {
		t.Error("Equal or IsSorted is wrong")
	}
}
