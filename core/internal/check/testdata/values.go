package rules

// want proved
//
//synplexity:requires lo < hi
//synplexity:bound O(1)
func NewSpan(lo, hi int) Span { return Span{lo, hi} }

// want Safety: meets invariant Lo < Hi
//
//synplexity:requires lo <= hi
//synplexity:bound O(1)
func NewEmptySpan(lo, hi int) Span { return Span{lo, hi} }

// want proved
//
//synplexity:ensures result
//synplexity:bound O(1)
func KnowsInvariant(s Span) bool { return s.Lo < s.Hi }

// want Safety: invariant Lo < Hi
//
//synplexity:bound O(1)
func ZeroSpan() Span { return Span{} }

type Holder struct{ Of Span }

// want Safety: invariant Lo < Hi
//
//synplexity:bound O(1)
func ZeroWithin() (h Holder) { return h }

// want Unsupported: nil
//
//synplexity:bound O(1)
func NilShape() Shape { return nil }

// want proved
//
//synplexity:bound O(1)
func FirstOrZero[T any](xs []T) (x T) {
	if len(xs) > 0 {
		return xs[0]
	}
	return x
}

// want proved
//
//synplexity:bound O(1)
func Forwards[U any](xs []U) U { return FirstOrZero(xs) }

// want proved
//
//synplexity:bound O(1)
func FirstNumber(xs []int) int { return Forwards(xs) }

// want Safety: invariant Lo < Hi
//
//synplexity:bound O(1)
func FirstSpan(xs []Span) Span { return Forwards(xs) }

// want Safety: never nil
//
//synplexity:bound O(1)
func FirstShape(xs []Shape) Shape { return FirstOrZero(xs) }

// want Safety: invariant Lo < Hi
//
//synplexity:bound O(1)
func MakesSpans() []Span { return make([]Span, 1) }

// want proved
//
//synplexity:ensures result == (a == b)
//synplexity:bound O(1)
func Same[T comparable](a, b T) bool { return a == b }

// want proved
//
//synplexity:ensures result == (a == b)
//synplexity:bound O(1)
func SameSpan(a, b Span) bool { return Same(a, b) }

// want Unsupported: by address
//
//synplexity:ensures result == (a == b)
//synplexity:bound O(1)
func SameList(a, b *List[int]) bool { return a == b }

// want Unsupported: compares values of type *List[int]
//
//synplexity:ensures result == (a == b)
//synplexity:bound O(1)
func SameListGenerically(a, b *List[int]) bool { return Same(a, b) }

// want proved
//
//synplexity:ensures implies(result, len(xs) == 0)
//synplexity:bound O(1)
func NilIsEmpty(xs []int) bool { return xs == nil }

// want Result
//
//synplexity:ensures result == (len(xs) == 0)
//synplexity:bound O(1)
func EmptyIsNil(xs []int) bool { return xs == nil }

// want proved
//
//synplexity:ensures result == uint8(x)
//synplexity:bound O(1)
func LowByte(x int) uint8 { return uint8(x & 255) }

// want proved
//
//synplexity:requires x >= 0
//synplexity:ensures result == uint(x)
//synplexity:bound O(1)
func Unsigned(x int) uint { return uint(x) }

// want proved
//
//synplexity:bound O(1)
func ZeroArray() (pair [2]Line) { return pair }

func ignore(int) {}

// want proved
//
//synplexity:bound O(1)
func CallsWithoutAResult(x int) int { ignore(x); return x }
