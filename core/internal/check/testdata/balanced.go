package rules

//synplexity:invariant abs(height(Left)-height(Right)) <= 1
type Even struct {
	Left  *Even
	Val   int
	Right *Even
}

// want proved
//
//synplexity:measure
func height(t *Even) int {
	if t == nil {
		return 0
	}
	return 1 + max(height(t.Left), height(t.Right))
}

// want proved: T(h) = T(h-1) + O(1), where h is height(t)
//
//synplexity:requires t != nil
//synplexity:bound O(log n)
func Leftmost(t *Even) int {
	if t.Left == nil {
		return t.Val
	}
	return Leftmost(t.Left)
}

// want proved
//
//synplexity:requires t != nil
//synplexity:bound O(log n)
func LeftmostByLoop(t *Even) int {
	for t.Left != nil {
		t = t.Left
	}
	return t.Val
}

// want proved
//
//synplexity:size height(t)
//synplexity:bound O(n)
func ByHeight(t *Even) bool { return t == nil || ByHeight(t.Right) }

// want proved
//
//synplexity:bound O(log n)
func HelperSizedByHeight(t *Even) bool { return ByHeight(t) }

// want proved: T(h) = T(h-1) + O(log n)
//
//synplexity:bound O(log^2 n)
func DescendsAtEachLevel(t *Even) bool {
	return t == nil || Leftmost(t) > 0 && DescendsAtEachLevel(t.Right)
}

// want Cost: the bound is O(log n)
//
//synplexity:bound O(log n)
func DescendsAtEachLevelIsMore(t *Even) bool {
	return t == nil || Leftmost(t) > 0 && DescendsAtEachLevelIsMore(t.Right)
}

// want Cost: solves to O(n)
//
//synplexity:bound O(log n)
func BothChildren(t *Even) bool { return t == nil || BothChildren(t.Left) && BothChildren(t.Right) }

//synplexity:invariant spine(Right) <= spine(Left)
type Lopsided struct {
	Left  *Lopsided
	Val   int
	Right *Lopsided
}

// want proved
//
//synplexity:measure
func spine(t *Lopsided) int {
	if t == nil {
		return 0
	}
	return 1 + max(spine(t.Left), spine(t.Right))
}

// want Cost: no measure shows that the tree is balanced
//
//synplexity:requires t != nil
//synplexity:bound O(log n)
func LeftmostOfLopsided(t *Lopsided) int {
	if t.Left == nil {
		return t.Val
	}
	return LeftmostOfLopsided(t.Left)
}

// Leftist is shallow only along its right side.
//
//synplexity:invariant rank(Right) <= rank(Left)
type Leftist struct {
	Left  *Leftist
	Val   int
	Right *Leftist
}

// want proved
//
//synplexity:measure
func rank(t *Leftist) int {
	if t == nil {
		return 0
	}
	return 1 + rank(t.Right)
}

// want proved: where h is rank(t)
//
//synplexity:bound O(log n)
func ShortSide(t *Leftist) bool { return t == nil || ShortSide(t.Right) }

// want Cost: solves to O(n)
//
//synplexity:bound O(log n)
func LongSide(t *Leftist) bool { return t == nil || LongSide(t.Left) }

// want proved: where h is rank(a)+rank(b)
//
//synplexity:bound O(log n)
func ShortSides(a, b *Leftist) bool {
	if a == nil || b == nil {
		return true
	}
	if a.Val < b.Val {
		return ShortSides(a.Right, b)
	}
	return ShortSides(a, b.Right)
}

// AA keeps its depth in a field, which only an induction shows to be positive.
//
//synplexity:invariant Level == level(Left)+1 && (level(Right) == Level || level(Right) == Level-1)
//synplexity:invariant Right == nil || level(Right.Right) < Level
//synplexity:element Val
type AA struct {
	Left, Right *AA
	Val, Level  int
}

// want proved
//
//synplexity:measure
func level(t *AA) int {
	if t == nil {
		return 0
	}
	return t.Level
}

// want proved
//
//synplexity:measure
func aaRank(t *AA) int {
	switch {
	case t == nil:
		return 0
	case level(t.Right) == t.Level:
		return 2 * t.Level
	}
	return 2*t.Level - 1
}

// want proved: where h is aaRank(t)
//
//synplexity:bound O(log n)
func DownEitherSide(t *AA, k int) bool {
	switch {
	case t == nil:
		return false
	case k < t.Val:
		return DownEitherSide(t.Left, k)
	}
	return DownEitherSide(t.Right, k)
}

// want Cost: solves to O(n)
//
//synplexity:bound O(log n)
func DownBothSides(t *AA) bool { return t == nil || DownBothSides(t.Left) && DownBothSides(t.Right) }

// want proved: where h is height(a)+height(b)
//
//synplexity:bound O(log n)
func DownTwoOfMany(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z *Even) bool {
	switch {
	case a == nil || b == nil:
		return true
	case a.Val < b.Val:
		return DownTwoOfMany(a.Left, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z)
	}
	return DownTwoOfMany(a, b.Left, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z)
}

type Holder struct{ Root *Even }

// want proved: where h is height(s.Root)
//
//synplexity:size len(s.Root)
//synplexity:bound O(log n)
func DownAField(s Holder) bool { return s.Root == nil || DownAField(Holder{s.Root.Left}) }

// want Cost: the loop
//
//synplexity:requires k > 0
//synplexity:size len(&AA{Level: k})
//synplexity:bound O(log n)
func DownALiteral(k int) int {
	for k > 0 {
		k--
	}
	return k
}
