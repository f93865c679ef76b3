// Package readings holds model-written problems about limits and best cases.
package readings

import "cmp"

//synplexity:invariant From <= To
type Stay struct {
	Guest    string
	From, To int
}

//synplexity:requires sorted(xs)
//synplexity:ensures 0 <= result && result <= len(xs)
//synplexity:ensures all(e, xs[:result], e < x) && all(e, xs[result:], x <= e)
//synplexity:bound O(log n)
func search[T cmp.Ordered](xs []T, x T) int {
	if len(xs) == 0 {
		return 0
	}
	m := len(xs) / 2
	if xs[m] < x {
		return m + 1 + search(xs[m+1:], x)
	}
	return search(xs[:m], x)
}
