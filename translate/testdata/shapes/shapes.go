// Package shapes holds recursions that exercise each way of writing a loop, and near misses of each.
// Their loops are compared with them, so they need no ensures.
package shapes

type List struct {
	Head int
	Tail *List
}

type Tree struct {
	Left  *Tree
	Key   int
	Right *Tree
}

type Cents int64

type Stats struct {
	Count int
	Total Cents
}

type Item struct {
	Name  string
	Price Cents
}

const NotFound = -1

//synplexity:bound O(n)
func FirstFromBack(xs []int, x int) int {
	if len(xs) == 0 {
		return NotFound
	}
	last := len(xs) - 1
	i := FirstFromBack(xs[:last], x)
	if i == NotFound && xs[last] == x {
		return last
	}
	return i
}

//synplexity:bound O(n)
func LastFromBack(xs []int, x int) int {
	if len(xs) == 0 || xs[len(xs)-1] == x {
		return len(xs) - 1
	}
	return LastFromBack(xs[:len(xs)-1], x)
}

//synplexity:bound O(n)
func LastFromFront(xs []int, x int) int {
	if len(xs) == 0 {
		return -1
	}
	i := LastFromFront(xs[1:], x)
	if i >= 0 {
		return i + 1
	}
	if xs[0] == x {
		return 0
	}
	return -1
}

//synplexity:bound O(n)
func Position(xs *List, x int) (at int, ok bool) {
	if xs == nil {
		return 0, false
	}
	if xs.Head == x {
		return 0, true
	}
	i, found := Position(xs.Tail, x)
	if !found {
		return 0, false
	}
	return i + 1, true
}

// A find may turn into a miss on the way up.
//
//synplexity:bound O(n)
func Fading(xs []int) int {
	if len(xs) == 0 {
		return -1
	}
	if xs[0] == 3 {
		return 2
	}
	i := Fading(xs[1:])
	if i < 0 {
		return i
	}
	return i - 1
}

//synplexity:bound O(n)
func AnyFromBack(xs []int, p func(int) bool) bool {
	return len(xs) > 0 && (AnyFromBack(xs[:len(xs)-1], p) || p(xs[len(xs)-1]))
}

//synplexity:bound O(n)
func AllAfter(xs *List) bool {
	return xs == nil || AllAfter(xs.Tail) && xs.Head > -2
}

// The division is safe only once the call has given true.
//
//synplexity:bound O(n)
func Guarded(xs *List) bool {
	if xs == nil {
		return true
	}
	if xs.Tail == nil {
		return xs.Head != 0
	}
	return Guarded(xs.Tail) && xs.Head != 0 && 100/xs.Tail.Head > 3
}

//synplexity:bound O(n)
func FirstDear(items []Item, limit Cents) (item Item, ok bool) {
	if len(items) == 0 {
		return Item{}, false
	}
	last := len(items) - 1
	item, ok = FirstDear(items[:last], limit)
	if ok {
		return item, true
	}
	if items[last].Price > limit {
		return items[last], true
	}
	return Item{}, false
}

//synplexity:bound O(n)
func LastPositive(xs *List) (x int, ok bool) {
	if xs == nil {
		return 0, false
	}
	x, ok = LastPositive(xs.Tail)
	if ok || xs.Head <= 0 {
		return x, ok
	}
	return xs.Head, true
}

//synplexity:bound O(n)
func Summary(items []Item) Stats {
	if len(items) == 0 {
		return Stats{}
	}
	rest := Summary(items[1:])
	return Stats{rest.Count + 1, rest.Total + items[0].Price}
}

//synplexity:bound O(n)
func Alternating(xs *List) int {
	if xs == nil {
		return 0
	}
	return xs.Head - Alternating(xs.Tail)
}

//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func Power(base int8, k int) int8 {
	if k == 0 {
		return 1
	}
	return base * Power(base, k-1)
}

//synplexity:requires k >= 0
//synplexity:size k
//synplexity:bound O(n)
func Fibonacci(k int) (a, b int) {
	if k == 0 {
		return 0, 1
	}
	x, y := Fibonacci(k - 1)
	return y, x + y
}

//synplexity:size k
//synplexity:bound O(n)
func Odd(k uint) bool {
	return k != 0 && !Odd(k-1)
}

//synplexity:size max(k, 0)
//synplexity:bound O(n)
func Squares(k int) []int {
	if k <= 0 {
		return nil
	}
	return append(Squares(k-1), (k-1)*(k-1))
}

//synplexity:requires lo <= hi
//synplexity:size hi - lo
//synplexity:bound O(n)
func Downwards(lo, hi int) []int {
	if lo == hi {
		return nil
	}
	return append(Downwards(lo+1, hi), lo)
}

//synplexity:requires xs != nil
//synplexity:bound O(n)
func Least(xs *List) int {
	if xs.Tail == nil {
		return xs.Head
	}
	rest := Least(xs.Tail)
	if xs.Head < rest {
		return xs.Head
	}
	return rest
}

//synplexity:bound O(n)
func Peak(xs []int, floor int) int {
	if len(xs) == 0 {
		return floor
	}
	return max(xs[0], Peak(xs[1:], floor))
}

//synplexity:bound O(n)
func Separate(xs []int) (even, odd []int) {
	if len(xs) == 0 {
		return nil, nil
	}
	last := len(xs) - 1
	e, o := Separate(xs[:last])
	if xs[last]%2 == 0 {
		return append(e, xs[last]), o
	}
	return e, append(o, xs[last])
}

//synplexity:bound O(n)
func Deal(xs []int) (left, right []int) {
	if len(xs) == 0 {
		return nil, nil
	}
	l, r := Deal(xs[1:])
	return append(r, xs[0]), l
}

//synplexity:bound O(n)
func Gaps(xs []int) []int {
	if len(xs) <= 1 {
		return nil
	}
	n := len(xs)
	return append(Gaps(xs[:n-1]), xs[n-1]-xs[n-2])
}

//synplexity:bound O(n)
func Running(xs []int) []int {
	if len(xs) == 0 {
		return []int{0}
	}
	sums := Running(xs[:len(xs)-1])
	return append(sums, sums[len(sums)-1]+xs[len(xs)-1])
}

//synplexity:bound O(n^2)
func Leading(xs []int) []int {
	if len(xs) == 0 || xs[0] < 0 {
		return nil
	}
	return append([]int{xs[0]}, Leading(xs[1:])...)
}

//synplexity:bound O(n)
func Backwards(xs *List) []int {
	if xs == nil {
		return []int{7}
	}
	return append(Backwards(xs.Tail), xs.Head, -xs.Head)
}

//synplexity:requires len(xs) == len(ys)
//synplexity:bound O(n)
func Sums(xs, ys []int) []int {
	if len(xs) == 0 {
		return nil
	}
	return append(Sums(xs[:len(xs)-1], ys[:len(ys)-1]), xs[len(xs)-1]+ys[len(ys)-1])
}

//synplexity:bound O(n)
func HasPrefix(xs, prefix []int) bool {
	if len(prefix) == 0 {
		return true
	}
	return len(xs) > 0 && xs[0] == prefix[0] && HasPrefix(xs[1:], prefix[1:])
}

//synplexity:bound O(n)
func Palindrome(xs []int) bool {
	return len(xs) < 2 || xs[0] == xs[len(xs)-1] && Palindrome(xs[1:len(xs)-1])
}

//synplexity:bound O(n)
func MergeOnto(xs, ys, out []int) []int {
	if len(xs) == 0 {
		return append(append([]int(nil), out...), ys...)
	}
	if len(ys) > 0 && ys[0] < xs[0] {
		return MergeOnto(xs, ys[1:], append(append([]int(nil), out...), ys[0]))
	}
	return MergeOnto(xs[1:], ys, append(append([]int(nil), out...), xs[0]))
}

//synplexity:requires a >= 0 && b >= 0
//synplexity:size b
//synplexity:bound O(n)
func GCD(a, b int) int {
	if b == 0 {
		return a
	}
	return GCD(b, a%b)
}

//synplexity:bound O(n)
func Weave(xs, ys *List) int {
	if xs == nil || ys == nil {
		return 1
	}
	if xs.Head < ys.Head {
		return xs.Head - Weave(xs.Tail, ys)
	}
	if xs.Head == 5 {
		return 0
	}
	return 2*Weave(xs, ys.Tail) + ys.Head
}

//synplexity:bound O(n)
func Rank(t *Tree, key int) int {
	if t == nil {
		return 0
	}
	if key <= t.Key {
		return Rank(t.Left, key)
	}
	return 1 + Rank(t.Right, key)
}

//synplexity:bound O(n)
func FirstOr[T comparable](xs []T, skip T) (first T, ok bool) {
	if len(xs) == 0 {
		return first, false
	}
	if xs[0] != skip {
		return xs[0], true
	}
	return FirstOr(xs[1:], skip)
}

//synplexity:size len(xs)
//synplexity:bound O(n)
func SameFromBack(xs, ys []int) bool {
	if len(xs) != len(ys) {
		return false
	}
	return len(xs) == 0 || xs[len(xs)-1] == ys[len(ys)-1] && SameFromBack(xs[:len(xs)-1], ys[:len(ys)-1])
}

// The first test may fail at any depth, so it stays in the loop.
//
//synplexity:size len(xs)
//synplexity:bound O(n)
func Outlasts(xs, ys []int) bool {
	if len(xs) < len(ys) {
		return false
	}
	return len(xs) == 0 || xs[0] < 0 || Outlasts(xs[1:], ys)
}

//synplexity:bound O(n)
func IndexByArithmetic(xs []int, x int) int {
	if len(xs) == 0 {
		return -1
	}
	if x == xs[0] {
		return 0
	}
	i := IndexByArithmetic(xs[1:], x)
	return i + min(0, i) + 1
}

//synplexity:bound O(n)
func Occurrences(xs []int, x int) int {
	if len(xs) == 0 {
		return 0
	}
	if x == xs[0] {
		return 1 + Occurrences(xs[1:], xs[0])
	}
	return Occurrences(xs[1:], x)
}

//synplexity:requires len(xs) > 0
//synplexity:bound O(n)
func Extremes(xs []int) (lo, hi int) {
	if len(xs) == 1 {
		return xs[0], xs[0]
	}
	lo, hi = Extremes(xs[1:])
	return min(xs[0], lo), max(xs[0], hi)
}

//synplexity:bound O(n)
func MergeFromBack(xs, ys []int) []int {
	if len(ys) == 0 {
		return append([]int(nil), xs...)
	}
	if len(xs) == 0 {
		return append([]int(nil), ys...)
	}
	if ys[len(ys)-1] < xs[len(xs)-1] {
		return append(MergeFromBack(xs[:len(xs)-1], ys), xs[len(xs)-1])
	}
	return append(MergeFromBack(xs, ys[:len(ys)-1]), ys[len(ys)-1])
}

//synplexity:bound O(n)
func Squeezed(xs []int) []int {
	if len(xs) <= 1 {
		return append([]int(nil), xs...)
	}
	last := len(xs) - 1
	if xs[last] == xs[last-1] {
		return Squeezed(xs[:last])
	}
	return append(Squeezed(xs[:last]), xs[last])
}

//synplexity:bound O(n)
func Without(xs *List, x int) *List {
	if xs == nil {
		return xs
	}
	if x == xs.Head {
		return xs.Tail
	}
	return &List{xs.Head, Without(xs.Tail, x)}
}

// The depth is the length of the list, whatever the shape of the tree.
//
//synplexity:size len(xs)
//synplexity:bound O(n)
func Carry(xs *List, t *Tree) *Tree {
	if xs == nil {
		return t
	}
	return &Tree{Key: xs.Head, Left: Carry(xs.Tail, &Tree{Right: t})}
}

// The literal would outlive its step, so this stays recursive.
//
//synplexity:bound O(n)
func Captures(xs *List) int {
	if xs == nil {
		return 1
	}
	scale := func(k int) int { return k*xs.Head + 1 }
	return scale(scale(Captures(xs.Tail)))
}

// The results trade places at each step, so neither can be built on the way down.
//
//synplexity:bound O(n)
func Cross(xs *List) (left, right []int) {
	if xs == nil {
		return nil, nil
	}
	l, r := Cross(xs.Tail)
	return append(r, xs.Head), append(l, -xs.Head)
}

//synplexity:bound O(n)
func Substitute(xs *List, old, with int) *List {
	if xs == nil {
		return nil
	}
	if xs.Head == old {
		return &List{with, Substitute(xs.Tail, old, with)}
	}
	return &List{xs.Head, Substitute(xs.Tail, old, with)}
}

//synplexity:bound O(n)
func Highs(xs []int) []int {
	if len(xs) <= 1 {
		return append([]int(nil), xs...)
	}
	highs := Highs(xs[:len(xs)-1])
	if xs[len(xs)-1] > highs[len(highs)-1] {
		return append(highs, xs[len(xs)-1])
	}
	return append(highs, highs[len(highs)-1])
}

//synplexity:bound O(n)
func Dearest(items []Item) (item Item, ok bool) {
	if len(items) == 0 {
		return Item{}, false
	}
	if len(items) == 1 {
		return items[0], true
	}
	item, ok = Dearest(items[:len(items)-1])
	if item.Price < items[len(items)-1].Price {
		return items[len(items)-1], true
	}
	return item, ok
}

//synplexity:bound O(n)
func Spend(xs *List, budget int) int {
	if xs == nil {
		return budget
	}
	return Spend(xs.Tail, budget-xs.Head-1)
}

//synplexity:requires t != nil
//synplexity:bound O(1)
func regrow(t *Tree) *Tree { return t.Left }

// The argument is no part of the tree, so the depth may be its size.
//
//synplexity:bound O(n)
func Drain(t *Tree) *List {
	if t == nil {
		return nil
	}
	return &List{t.Key, Drain(regrow(t))}
}

// The first two branches are cases of the last, but the third is not.
//
//synplexity:bound O(1)
func Covered(xs *List, k int) *List {
	if xs == nil {
		return &List{k, nil}
	}
	if k == 0 {
		return &List{0, xs}
	}
	if k == 1 {
		return &List{0, xs}
	}
	return &List{k, xs}
}

//synplexity:bound O(1)
func initial(k int) (count, total int) { return k % 2, k }

//synplexity:bound O(n)
func Tallies(xs *List, k int) (count, total int) {
	if xs == nil {
		return initial(k)
	}
	count, total = Tallies(xs.Tail, k+1)
	return count + 1, total - xs.Head
}

//synplexity:bound O(n)
func SummaryFrom(items []Item, carried Stats) Stats {
	if len(items) == 0 {
		return carried
	}
	if items[0].Price < 0 {
		return Stats{}
	}
	rest := SummaryFrom(items[1:], carried)
	return Stats{rest.Count + 1, rest.Total + items[0].Price}
}

//synplexity:bound O(n)
func Magnitude(xs *List) int {
	if xs == nil {
		return 0
	}
	return max(max(xs.Head, Magnitude(xs.Tail)), -xs.Head)
}

type Switch bool

type Row []int

//synplexity:bound O(n)
func Extended(row Row, more []int, off Switch) Row {
	if !off {
		return append(append(append(Row(nil), 1), row...), Row(more)...)
	}
	return row
}

type Path interface{ path() }

type (
	End  struct{ Code int }
	Hop  struct{ Next Path }
	Toll struct {
		Price int
		Next  Path
	}
)

func (End) path()   {}
func (Hop) path()   {}
func (*Toll) path() {}

//synplexity:size 1
//synplexity:bound O(n)
func Cost(p Path) int {
	switch p := p.(type) {
	case Hop:
		return Cost(p.Next)
	case *Toll:
		return p.Price + Cost(p.Next)
	}
	return 0
}

//synplexity:size 1
//synplexity:bound O(n)
func Free(p Path) Path {
	switch q := p.(type) {
	case Hop:
		return Hop{Free(q.Next)}
	case *Toll:
		return Free(q.Next)
	}
	return p
}

//synplexity:bound O(1)
func Cheap(p Path, strict bool) bool {
	toll, isToll := p.(*Toll)
	if isToll && toll.Price < 3 {
		return true
	}
	_, isEnd := p.(End)
	return !strict && isEnd
}

//synplexity:bound O(1)
func Bounded(a, b int, wide bool) int {
	limit := a
	if wide {
		limit = a + b
	}
	if a > 0 && min(a, b) > 2 {
		return max(limit, b) + 1
	}
	return limit - 1
}

// StopsThreeShort has a size of 1 at its base, but does not end at the last element.
//
//synplexity:requires len(xs) >= 3
//synplexity:size len(xs) - 2
//synplexity:bound O(n)
func StopsThreeShort(xs []int) int {
	if len(xs) == 3 {
		return xs[0]
	}
	return xs[0] + StopsThreeShort(xs[1:])
}

//synplexity:bound O(n)
func UnsignedLess(xs *List) uint {
	if xs == nil {
		return 1000
	}
	return UnsignedLess(xs.Tail) - 2
}

//synplexity:bound O(n)
func UnsignedMixed(xs *List, step uint8) uint64 {
	if xs == nil {
		return 1000
	}
	return UnsignedMixed(xs.Tail, step) - 1 + uint64(step)
}

//synplexity:requires len(xs) <= 1
//synplexity:bound O(n)
func NarrowClimb(xs *List) int8 {
	if xs == nil {
		return -100
	}
	return NarrowClimb(xs.Tail) + 100 + 100
}

// ExactProduct has a precondition whose unsigned product may be negative.
//
//synplexity:requires (a-b)*2 <= k
//synplexity:bound O(1)
func ExactProduct(a, b uint8, k int) int {
	if k < 0 {
		return -1
	}
	return 1
}

// KeepsLargeExit must not copy ys, which its size does not count, when it has nothing to add.
//
//synplexity:requires len(xs) == 0 || len(ys) <= 1
//synplexity:size len(xs)
//synplexity:bound O(n^2)
func KeepsLargeExit(xs, ys []int) []int {
	if len(xs) == 0 {
		return ys
	}
	return append([]int{xs[0]}, KeepsLargeExit(xs[1:], ys)...)
}

type Cart []Item

//synplexity:bound O(n)
func CartTotal(c Cart) Cents {
	if len([]Item(c)) == 0 {
		return 0
	}
	return []Item(c)[0].Price + CartTotal(Cart([]Item(c)[1:]))
}

//synplexity:bound O(n)
func Priced(c Cart) Cart {
	if len(c) == 0 {
		return Cart([]Item(nil))
	}
	rest := Priced(c[:len(c)-1])
	if c[len(c)-1].Price == 0 {
		return rest
	}
	return Cart(append([]Item(rest), c[len(c)-1]))
}

//synplexity:bound O(1)
func AsCart(items []Item) Cart { return Cart(items) }

type Level uint8

const (
	Debug Level = iota
	Info
)

type Entry struct {
	At, Until int
	Level     Level
	From, Msg string
}

// Redact spells Debug, which its contract names, and not Info, which it does not.
//
//synplexity:ensures all(e, result, e.Level != Debug || e.Msg == "")
//synplexity:bound O(n)
func Redact(log []Entry) []Entry {
	if len(log) == 0 {
		return nil
	}
	e, rest := log[len(log)-1], Redact(log[:len(log)-1])
	if e.Level == 0 {
		return append(rest, Entry{e.At, e.Until, 0, e.From, ""})
	}
	if e.Level == 1 {
		return rest
	}
	return append(rest, e)
}

//synplexity:bound O(n)
func Blanked(log []Entry, from string) []Entry {
	if len(log) == 0 {
		return nil
	}
	e, rest := log[len(log)-1], Blanked(log[:len(log)-1], from)
	if e.From == from {
		return append(rest, Entry{e.At, e.Until, e.Level, e.From, ""})
	}
	return append(rest, e)
}

//synplexity:bound O(1)
func SwapTimes(e Entry) Entry { return Entry{e.Until, e.At, e.Level, e.From, e.Msg} }

//synplexity:bound O(1)
func Delayed(e Entry, by int) Entry { return Entry{e.At + by, e.Until + by, e.Level, e.From, e.Msg} }

//synplexity:bound O(1)
func BeforeAndAfter(e Entry) (before, after Entry) {
	return e, Entry{e.At + 1, e.Until, e.Level, e.From, e.Msg}
}

//synplexity:size k
//synplexity:requires 0 <= k && k < 50
//synplexity:bound O(n)
func Echoes(e Entry, k int) []Entry {
	if k == 0 {
		return nil
	}
	return append(Echoes(e, k-1), Entry{e.At + k, e.Until, e.Level, e.From, e.Msg})
}

//synplexity:bound O(1)
func Signs(a, b int) (zero, positive, negative bool, gap int) {
	return a/2 == 0, a/2 > 0, a-b < 0, -(a - b)
}

//synplexity:bound O(n)
func MergeOnce(xs, ys *List) *List {
	if xs == nil || ys == nil {
		return xs
	}
	if xs.Head < ys.Head {
		return &List{xs.Head, MergeOnce(xs.Tail, ys)}
	}
	if xs.Head == ys.Head {
		return MergeOnce(xs, ys.Tail)
	}
	return &List{ys.Head, MergeOnce(xs, ys.Tail)}
}

// WeightBefore may read xs[1] only because a find has shown that it is there.
//
//synplexity:bound O(n)
func WeightBefore(xs []int, x int) (weight int, ok bool) {
	if len(xs) == 0 {
		return 0, false
	}
	if xs[0] == x {
		return 0, true
	}
	weight, ok = WeightBefore(xs[1:], x)
	if !ok {
		return 0, false
	}
	return weight + xs[1], true
}

//synplexity:bound O(n)
func PathBefore(xs []int, x int) (path []int, ok bool) {
	if len(xs) == 0 {
		return nil, false
	}
	if xs[0] == x {
		return nil, true
	}
	path, ok = PathBefore(xs[1:], x)
	if !ok {
		return nil, false
	}
	return append([]int{xs[0]}, path...), true
}

//synplexity:bound O(n)
func Unnamed(xs []int, x int) (_ int, ok bool) {
	if len(xs) == 0 {
		if x > 0 {
			return x, true
		}
		return 1, false
	}
	v, ok := Unnamed(xs[1:], x)
	return xs[0] - v, !ok
}

//synplexity:bound O(n)
func Distance(xs, ys []int) (d int, ok bool) {
	if len(xs) == 0 || len(ys) == 0 {
		return 0, len(xs) == len(ys)
	}
	d, ok = Distance(xs[1:], ys[1:])
	if ok && xs[0] != ys[0] {
		return d + 1, true
	}
	return d, ok
}

//synplexity:bound O(n)
func SharedLength(xs, ys []int) int {
	if len(xs) == 0 || len(ys) == 0 {
		return 0
	}
	return SharedLength(xs[1:], ys[1:]) + 1
}

//synplexity:bound O(n)
func FromFirst(xs []int, x int) []int {
	if len(xs) == 0 {
		return nil
	}
	if xs[0] == x {
		return xs
	}
	return FromFirst(xs[1:], x)
}

//synplexity:bound O(n)
func FillGaps(xs []int, first int) []int {
	if len(xs) == 0 {
		return nil
	}
	last := len(xs) - 1
	if xs[last] != 0 {
		return append(FillGaps(xs[:last], first), xs[last])
	}
	if len(xs) == 1 {
		return []int{first}
	}
	filled := FillGaps(xs[:last], first)
	return append(filled, filled[len(filled)-1])
}

//synplexity:requires k < 50
//synplexity:size max(k, 0)
//synplexity:bound O(n)
func Repeated(x, k int) *List {
	if k <= 0 {
		return nil
	}
	return &List{x, Repeated(x, k-1)}
}

//synplexity:bound O(n)
func Nesting(xs []int) int {
	if len(xs) == 0 {
		return len(xs)
	}
	depth := Nesting(xs[1:])
	if xs[0] == 1 {
		return depth + 1 + 1
	}
	if xs[0] == 2 {
		if depth == 0 {
			return 0
		}
		return depth - 1
	}
	return depth
}

//synplexity:size n
//synplexity:requires n > -1
//synplexity:bound O(log n)
func Halvings(n int) int {
	if n <= 1 {
		return 0
	}
	if n%2 == 0 {
		return Halvings(n/2) + 1
	}
	return Halvings(n/2+1) + 1
}

type Series struct {
	Values      []int
	Count, Last int
}

//synplexity:bound O(n)
func Recorded(xs []int, x, floor int) Series {
	return Series{append(append([]int(nil), xs...), x), len(append(append([]int(nil), xs...), x)), max(x, floor) - max(x, floor)/2}
}

//synplexity:bound O(1)
func Overlap(a, b Stats) Stats {
	if min(a.Count, b.Count) > -1 {
		return Stats{min(a.Count, b.Count), a.Total}
	}
	return Stats{}
}

//synplexity:bound O(n)
func Score(marks []string) int {
	if len(marks) == 0 {
		return 0
	}
	if marks[0] == "win" {
		return Score(marks[1:]) + 3
	}
	if marks[0] == "draw" {
		return Score(marks[1:]) + 1
	}
	return Score(marks[1:])
}

//synplexity:bound O(n)
func FirstAbove(xs []int, limit int) (x int, ok bool) {
	if len(xs) == 0 {
		return 0, false
	}
	last := len(xs) - 1
	if x, ok := FirstAbove(xs[:last], limit); ok {
		return x, true
	}
	return xs[last], xs[last] > limit
}

type Payment interface{ payment() }

type (
	Cash   struct{ Sum int }
	Card   struct{ Sum, Fee int }
	Waived struct{}
)

func (Cash) payment()   {}
func (Card) payment()   {}
func (Waived) payment() {}

//synplexity:bound O(n)
func Fees(ps []Payment, limit int) int {
	if len(ps) == 0 {
		return 0
	}
	if card, ok := ps[0].(Card); ok {
		if card.Sum < limit {
			return Fees(ps[1:], limit) + card.Fee
		}
	}
	return Fees(ps[1:], limit)
}

//synplexity:bound O(n)
func Charged(ps []Payment) int {
	if len(ps) == 0 {
		return 0
	}
	if _, ok := ps[0].(Waived); ok {
		return Charged(ps[1:])
	}
	return Charged(ps[1:]) + 1
}
