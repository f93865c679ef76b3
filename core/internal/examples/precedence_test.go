package examples_test

import (
	"testing"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
)

// Ordered parts must be drawn large together, however they are declared.
func TestInputsFollowTheOrderOfTheContract(t *testing.T) {
	const pivot = "\n//synplexity:invariant all(e, Low, e < At) && all(e, High, At < e)\ntype Pivot struct { High, Low []int; At int }"
	for _, c := range []struct{ declaration, requires string }{
		{"(high, low []int, at int) int { return min(len(low), len(high)) }", "all(e, low, e < at) && all(e, high, at < e)"},
		{"(p Pivot) int { return min(len(p.Low), len(p.High)) }" + pivot, "true"},
	} {
		f := examples.NewMachine(t.Context()).Function(function(t, c.declaration, "requires "+c.requires), nil)
		inputs, large := f.Inputs(1), 0
		for range 200 {
			if args, ok := inputs.Next(); ok && f.Run(args) >= 3 {
				large++
			}
		}
		if large < 16 {
			t.Errorf("%s: both parts have three elements in only %d of 200 inputs", c.declaration, large)
		}
	}
}
