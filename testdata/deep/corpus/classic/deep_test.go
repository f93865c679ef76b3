package classic

import (
	"runtime/debug"
	"testing"
)

// TestTenMillion runs generated list functions on a stack far too small for one frame an element.
func TestTenMillion(t *testing.T) {
	const n = 10_000_000
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	nodes := make([]List[int], n)
	for i := range n - 1 {
		nodes[i+1].Head, nodes[i].Tail = i+1, &nodes[i+1]
	}
	xs := &nodes[0]
	want := func(name string, got, want int) {
		if got != want {
			t.Errorf("%s gives %d, want %d", name, got, want)
		}
	}
	want("At", At(xs, n-1), n-1)
	want("IndexOf", IndexOf(n-1, xs), n-1)
	want("Drop", Drop(n-1, xs).Head, n-1)
	want("Replicate", nodesIn(Replicate(n, 7)), n)
	want("Append", nodesIn(Append(xs, xs)), 2*n)
	want("Reverse", Reverse(xs).Head, n-1)
	want("Merge", nodesIn(Merge(xs, &List[int]{Head: n})), n+1)
	want("Fold", Fold(func(_, k int) int { return k + 1 }, 0, xs), n)
	left, right := Split(xs)
	want("Split", nodesIn(left)+nodesIn(right), n)
	if Member(-1, xs) || !SameLength(xs, xs) {
		t.Error("Member or SameLength is wrong")
	}
}

func nodesIn(xs *List[int]) (n int) {
	for ; xs != nil; xs = xs.Tail {
		n++
	}
	return n
}
