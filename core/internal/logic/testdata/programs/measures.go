package programs

//synplexity:measure
func sum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + sum(xs[1:])
}

//synplexity:ensures result == sum(xs)
//synplexity:bound O(n)
func SumHalves(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	if len(xs) == 1 {
		return xs[0]
	}
	return SumHalves(xs[:len(xs)/2]) + SumHalves(xs[len(xs)/2:])
}

//synplexity:ensures len(result) == len(xs) && all(i, indices(xs), result[i] == sum(xs[:i+1]))
//synplexity:bound O(n)
func Prefix(xs []int) []int {
	if len(xs) == 0 {
		return nil
	}
	last := len(xs) - 1
	p := Prefix(xs[:last])
	if last == 0 {
		return append(p, xs[0])
	}
	return append(p, p[last-1]+xs[last])
}

//synplexity:requires len(p) == len(xs)+1 && all(i, indices(p), p[i] == sum(xs[:i])) && 0 <= lo && lo <= hi && hi <= len(xs)
//synplexity:ensures result == sum(xs[lo:hi])
//synplexity:bound O(1)
func RangeSum(xs, p []int, lo, hi int) int { return p[hi] - p[lo] }

//synplexity:requires total >= 0 && parts > 0
//synplexity:ensures len(result) == parts && sum(result) == total && all(e, result, e >= 0)
//synplexity:size parts
//synplexity:bound O(n)
func Split(total, parts int) []int {
	if parts == 1 {
		return []int{total}
	}
	return append(Split(total-total/parts, parts-1), total/parts)
}

//synplexity:measure
//synplexity:requires k >= 0
func pow(b, k int) int {
	if k == 0 {
		return 1
	}
	return b * pow(b, k-1)
}

//synplexity:requires k >= 0
//synplexity:ensures result == pow(b, k)
//synplexity:size k
//synplexity:bound O(log n)
func PowFast(b, k int) int {
	if k == 0 {
		return 1
	}
	h := PowFast(b, k/2)
	if k%2 == 0 {
		return h * h
	}
	return h * h * b
}

//synplexity:requires a >= 0 && b >= 0 && a+b > 0
//synplexity:ensures result > 0 && a%result == 0 && b%result == 0
//synplexity:size b
//synplexity:bound O(n)
func Common(a, b int) int {
	if b == 0 {
		return a
	}
	return Common(b, a%b)
}

//synplexity:requires len(a) == len(b)
//synplexity:ensures result == len(where(i, indices(a), a[i] != b[i]))
//synplexity:bound O(n)
func Hamming(a, b []int) int {
	if len(a) == 0 {
		return 0
	}
	if a[0] != b[0] {
		return Hamming(a[1:], b[1:]) + 1
	}
	return Hamming(a[1:], b[1:])
}

//synplexity:ensures len(result) <= len(c) && seq(result) == c[len(c)-len(result):] && all(e, c[:len(c)-len(result)], skip(e)) && (result == nil || !skip(result.Head))
//synplexity:bound O(n)
func DropWhile[T any](c *List[T], skip func(T) bool) *List[T] {
	if c == nil || !skip(c.Head) {
		return c
	}
	return DropWhile(c.Tail, skip)
}

//synplexity:ensures result == all(i, indices(xs), start+sum(xs[:i+1]) >= 0)
//synplexity:bound O(n)
func NeverOverdrawn(xs []int, start int) bool {
	return len(xs) == 0 || start+xs[0] >= 0 && NeverOverdrawn(xs[1:], start+xs[0])
}

//synplexity:measure
func reduced[T, A any](f func(A, T) A, seed A, c []T) A {
	if len(c) == 0 {
		return seed
	}
	return reduced(f, f(seed, c[0]), c[1:])
}

//synplexity:ensures result == reduced(f, seed, c)
//synplexity:bound O(n)
func Reduce[T, A any](f func(A, T) A, seed A, c []T) A {
	for _, x := range c {
		seed = f(seed, x)
	}
	return seed
}

//synplexity:ensures result == sum(c)
//synplexity:bound O(n)
func SumByReduce(c []int) int { return Reduce(func(a, x int) int { return a + x }, 0, c) }

//synplexity:ensures result == sum(c)
//synplexity:bound O(n)
func BadSumByReduce(c []int) int { return Reduce(func(a, x int) int { return x - a }, 0, c) }

//synplexity:measure
func isBST(t *Tree[int]) bool {
	return t == nil || below(t.Left, t.Val) && above(t.Right, t.Val) && isBST(t.Left) && isBST(t.Right)
}

//synplexity:measure
func below(t *Tree[int], x int) bool {
	return t == nil || t.Val < x && below(t.Left, x) && below(t.Right, x)
}

//synplexity:measure
func above(t *Tree[int], x int) bool {
	return t == nil || t.Val > x && above(t.Left, x) && above(t.Right, x)
}

//synplexity:requires isBST(t)
//synplexity:ensures isBST(result) && elems(result) == elems(t, x)
//synplexity:bound O(n)
func Insert(t *Tree[int], x int) *Tree[int] {
	if t == nil {
		return &Tree[int]{Val: x}
	}
	if x < t.Val {
		return &Tree[int]{t.Val, Insert(t.Left, x), t.Right}
	}
	if x > t.Val {
		return &Tree[int]{t.Val, t.Left, Insert(t.Right, x)}
	}
	return t
}
