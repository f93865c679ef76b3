package programs

import "cmp"

type Task struct {
	Name string
	Due  int
	Done bool
}

//synplexity:requires all(i, indices(ts), i == 0 || ts[i-1].Due <= ts[i].Due)
//synplexity:ensures 0 <= result && result <= len(ts) && all(e, ts[:result], e.Due < t) && all(e, ts[result:], t <= e.Due)
//synplexity:bound O(log n)
func FirstDue(ts []Task, t int) int {
	if len(ts) == 0 {
		return 0
	}
	m := len(ts) / 2
	if ts[m].Due < t {
		return m + 1 + FirstDue(ts[m+1:], t)
	}
	return FirstDue(ts[:m], t)
}

//synplexity:requires all(i, indices(a), i == 0 || a[i-1].Due <= a[i].Due) && all(i, indices(b), i == 0 || b[i-1].Due <= b[i].Due)
//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Due <= result[i].Due) && bag(result) == bag(a, b)
//synplexity:bound O(n)
func MergeDue(a, b []Task) []Task {
	i, j := len(a)-1, len(b)-1
	if i < 0 && j < 0 {
		return nil
	}
	if j < 0 || i >= 0 && b[j].Due < a[i].Due {
		return append(MergeDue(a[:i], b), a[i])
	}
	return append(MergeDue(a, b[:j]), b[j])
}

//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Due <= result[i].Due) && bag(result) == bag(ts)
//synplexity:bound O(n log n)
func SortDue(ts []Task) []Task {
	if len(ts) < 2 {
		return ts
	}
	return MergeDue(SortDue(ts[:len(ts)/2]), SortDue(ts[len(ts)/2:]))
}

//synplexity:requires all(i, indices(ts), i == 0 || ts[i-1].Due <= ts[i].Due)
//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Due <= result[i].Due) && bag(result) == where(e, bag(ts), !e.Done)
//synplexity:bound O(n)
func Open(ts []Task) []Task {
	if len(ts) == 0 {
		return nil
	}
	last := len(ts) - 1
	if ts[last].Done {
		return Open(ts[:last])
	}
	return append(Open(ts[:last]), ts[last])
}

//synplexity:requires all(i, indices(xs), i == 0 || xs[i-1].Due <= xs[i].Due)
//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Due <= result[i].Due) && bag(result) == bag(xs, t)
//synplexity:bound O(n)
func InsertList(xs *List[Task], t Task) *List[Task] {
	if xs == nil || t.Due <= xs.Head.Due {
		return &List[Task]{t, xs}
	}
	return &List[Task]{xs.Head, InsertList(xs.Tail, t)}
}

//synplexity:requires all(i, indices(ts), all(j, indices(ts), implies(i < j, ts[i].Due <= ts[j].Due))) && lo <= hi
//synplexity:ensures seq(result) == where(e, ts, lo <= e.Due && e.Due < hi)
//synplexity:bound O(log n)
func DueBetween(ts []Task, lo, hi int) []Task { return ts[FirstDue(ts, lo):FirstDue(ts, hi)] }

//synplexity:requires all(i, indices(ts), i == 0 || ts[i-1].Due <= ts[i].Due)
//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Due < result[i].Due) && all(e, ts, exists(r, result, r.Due == e.Due)) && all(r, result, contains(ts, r))
//synplexity:bound O(n)
func OnePerDay(ts []Task) []Task {
	if len(ts) == 0 {
		return nil
	}
	last := len(ts) - 1
	if last > 0 && ts[last-1].Due == ts[last].Due {
		return OnePerDay(ts[:last])
	}
	return append(OnePerDay(ts[:last]), ts[last])
}

//synplexity:requires sorted(reversed(xs))
//synplexity:ensures sorted(reversed(result)) && bag(result) == bag(xs, x)
//synplexity:bound O(n)
func InsertDown[T cmp.Ordered](xs *List[T], x T) *List[T] {
	if xs == nil || xs.Head <= x {
		return &List[T]{x, xs}
	}
	return &List[T]{xs.Head, InsertDown(xs.Tail, x)}
}

//synplexity:invariant (Left == nil || Val <= Left.Val) && (Right == nil || Val <= Right.Val)
type Heap struct {
	Val         int
	Left, Right *Heap
}

//synplexity:ensures bag(result) == bag(a, b)
//synplexity:bound O(n)
func Meld(a, b *Heap) *Heap {
	if a == nil {
		return b
	}
	if b == nil {
		return a
	}
	if a.Val <= b.Val {
		return &Heap{a.Val, Meld(a.Right, b), a.Left}
	}
	return &Heap{b.Val, Meld(a, b.Right), b.Left}
}

//synplexity:requires all(i, indices(a), i == 0 || a[i-1].Due <= a[i].Due) && all(i, indices(b), i == 0 || b[i-1].Due <= b[i].Due)
//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Due <= result[i].Due) && bag(result) == bag(a, b)
//synplexity:bound O(n)
func BadMerge(a, b []Task) []Task {
	i, j := len(a)-1, len(b)-1
	if i < 0 && j < 0 {
		return nil
	}
	if j < 0 || i >= 0 && b[j].Due < a[i].Due+2 {
		return append(BadMerge(a[:i], b), a[i])
	}
	return append(BadMerge(a, b[:j]), b[j])
}
