package everyday

import (
	"fmt"
	"slices"
	"testing"
)

var sink int

// compare times two ways to do one job on a sorted slice in which every element stands twice.
func compare(b *testing.B, generated, standard func(xs, same []int, turn int) int) {
	for _, n := range []int{1000, 1000000} {
		xs := make([]int, n)
		for i := range xs {
			xs[i] = i / 2
		}
		same := slices.Clone(xs)
		if got, want := generated(xs, same, 1), standard(xs, same, 1); got != want {
			b.Fatalf("the generated function gives %d, and package slices %d", got, want)
		}
		run := func(name string, job func(xs, same []int, turn int) int) {
			b.Run(fmt.Sprintf("%d/%s", n, name), func(b *testing.B) {
				for turn := 0; b.Loop(); turn++ {
					sink += job(xs, same, turn)
				}
			})
		}
		run("generated", generated)
		run("slices", standard)
	}
}

func number(b bool) int {
	if b {
		return 1
	}
	return 0
}

func BenchmarkLowerBound(b *testing.B) {
	compare(b,
		func(xs, _ []int, turn int) int { return LowerBound(xs, xs[turn*7919%len(xs)]) },
		func(xs, _ []int, turn int) int {
			i, _ := slices.BinarySearch(xs, xs[turn*7919%len(xs)])
			return i
		})
}

func BenchmarkIndex(b *testing.B) {
	compare(b,
		func(xs, _ []int, _ int) int { return Index(xs, xs[len(xs)-1]) },
		func(xs, _ []int, _ int) int { return slices.Index(xs, xs[len(xs)-1]) })
}

func BenchmarkEqual(b *testing.B) {
	compare(b,
		func(xs, same []int, _ int) int { return number(Equal(xs, same)) },
		func(xs, same []int, _ int) int { return number(slices.Equal(xs, same)) })
}

func BenchmarkMax(b *testing.B) {
	compare(b,
		func(xs, _ []int, _ int) int { return Max(xs) },
		func(xs, _ []int, _ int) int { return slices.Max(xs) })
}

func BenchmarkCompact(b *testing.B) {
	compare(b,
		func(xs, _ []int, _ int) int { return len(Compact(xs)) },
		func(xs, _ []int, _ int) int { return len(slices.Compact(slices.Clone(xs))) })
}

func BenchmarkFilter(b *testing.B) {
	compare(b,
		func(xs, _ []int, _ int) int { return len(Filter(xs, func(x int) bool { return x%2 == 0 })) },
		func(xs, _ []int, _ int) int {
			return len(slices.DeleteFunc(slices.Clone(xs), func(x int) bool { return x%2 != 0 }))
		})
}
