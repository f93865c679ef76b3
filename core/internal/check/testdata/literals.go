package rules

// want proved
//
//synplexity:measure
func folded[T, A any](f func(T, A) A, seed A, xs *List[T]) A {
	if xs == nil {
		return seed
	}
	return f(xs.Head, folded(f, seed, xs.Tail))
}

// want proved
//
//synplexity:ensures result == folded(f, seed, xs)
//synplexity:size len(xs)
//synplexity:bound O(n)
func Fold[T, A any](f func(T, A) A, seed A, xs *List[T]) A {
	if xs == nil {
		return seed
	}
	return f(xs.Head, Fold(f, seed, xs.Tail))
}

// want proved
//
//synplexity:ensures result == count(xs, x)
//synplexity:bound O(n)
func CountByFold(xs *List[int], x int) int {
	return Fold(func(y, k int) int {
		if y == x {
			return k + 1
		}
		return k
	}, 0, xs)
}

// want Result
//
//synplexity:ensures result == len(xs)
//synplexity:bound O(n)
func WrongSeed(xs *List[int]) int { return Fold(func(_, k int) int { return k + 1 }, 1, xs) }

// want Result
//
//synplexity:ensures result == len(xs)
//synplexity:bound O(n)
func WrongStep(xs *List[int]) int { return Fold(func(_, k int) int { return min(k+1, 9) }, 0, xs) }

// want proved
//
//synplexity:ensures result == x+1
//synplexity:bound O(1)
func Next(x int) int { return x + 1 }

// want proved
//
//synplexity:ensures result == len(xs)
//synplexity:bound O(n)
func LiteralCallsAHelper(xs *List[int]) int {
	return Fold(func(_, k int) int { return Next(k) }, 0, xs)
}

// want Cost: must be O(1)
//
//synplexity:bound O(n)
func LiteralCallsALinearHelper(xs *List[int]) *List[int] {
	return Fold(func(x int, rest *List[int]) *List[int] { return Append(rest, &List[int]{x, nil}) }, nil, xs)
}

// want Cost: must be O(1)
//
//synplexity:bound O(n)
func LiteralRecurses(xs *List[int]) int {
	if xs == nil {
		return 0
	}
	return Fold(func(_, _ int) int { return LiteralRecurses(xs.Tail) }, 0, xs)
}

// want Safety: the divisor
//
//synplexity:bound O(n)
func LiteralPanics(xs *List[int]) int { return Fold(func(x, k int) int { return k / x }, 0, xs) }

// want Ownership
//
//synplexity:bound O(n)
func LiteralAppends(xs *List[int], seed []int) []int {
	return Fold(func(x int, out []int) []int { return append(out, x) }, seed, xs)
}

// want Cost: pass f on unchanged
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func Wraps(k int, f func(int) int) int {
	if k == 0 {
		return f(0)
	}
	return Wraps(k-1, func(x int) int { return f(f(x)) })
}

type Box struct{ F func(int) int }

// want Unsupported: a function literal may only
//
//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func WrapsInABox(k int, b Box) int {
	if k == 0 {
		return b.F(0)
	}
	return WrapsInABox(k-1, Box{func(x int) int { return b.F(b.F(x)) }})
}

// want proved
//
//synplexity:measure
func swept[T, A any](f func(A, T) A, seed A, xs *List[T]) A {
	if xs == nil {
		return seed
	}
	return swept(f, f(seed, xs.Head), xs.Tail)
}

// want proved
//
//synplexity:ensures result == swept(f, seed, xs)
//synplexity:size len(xs)
//synplexity:bound O(n)
func Sweep[T, A any](f func(A, T) A, seed A, xs *List[T]) A {
	if xs == nil {
		return seed
	}
	return Sweep(f, f(seed, xs.Head), xs.Tail)
}

// want proved
//
//synplexity:ensures seq(result) == reversed(xs)
//synplexity:bound O(n)
func ReverseBySweep(xs *List[int]) *List[int] {
	return Sweep(func(rest *List[int], x int) *List[int] { return &List[int]{x, rest} }, nil, xs)
}

// want Result
//
//synplexity:ensures seq(result) == seq(xs)
//synplexity:bound O(n)
func CopyBySweep(xs *List[int]) *List[int] {
	return Sweep(func(rest *List[int], x int) *List[int] { return &List[int]{x, rest} }, nil, xs)
}
