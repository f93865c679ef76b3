package rules

type List[T any] struct {
	Head T
	Tail *List[T]
}

type Tree struct {
	Left  *Tree
	Val   int
	Right *Tree
}

type Shape interface{ shape() }

type (
	Dot  struct{}
	Line struct{ Length int }
)

func (Dot) shape()  {}
func (Line) shape() {}

//synplexity:invariant Lo < Hi
type Span struct{ Lo, Hi int }

// want proved: T(n) = T(n-1) + O(1)
//
//synplexity:ensures seq(result) == seq(xs, ys)
//synplexity:size len(xs)
//synplexity:bound O(n)
func Append[T any](xs, ys *List[T]) *List[T] {
	if xs == nil {
		return ys
	}
	return &List[T]{xs.Head, Append(xs.Tail, ys)}
}

// want proved
//
//synplexity:requires k >= 0
//synplexity:ensures result == 0
//synplexity:size k
//synplexity:bound O(n)
func Spin(k int) int {
	if k == 0 {
		return 0
	}
	return Spin(k - 1)
}

// want proved
//
//synplexity:measure
func sum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + sum(xs[1:])
}
