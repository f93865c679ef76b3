package programs

type Item struct {
	Name  string
	Cents int
	Stock uint8
}

//synplexity:invariant Start < End
type Slot struct{ Start, End int }

//synplexity:requires all(i, indices(items), all(j, indices(items), implies(i < j, items[i].Cents <= items[j].Cents)))
//synplexity:ensures 0 <= result && result <= len(items)
//synplexity:ensures all(e, items[:result], e.Cents <= budget) && all(e, items[result:], e.Cents > budget)
//synplexity:bound O(log n)
func Affordable(items []Item, budget int) int {
	if len(items) == 0 {
		return 0
	}
	m := len(items) / 2
	if items[m].Cents <= budget {
		return m + 1 + Affordable(items[m+1:], budget)
	}
	return Affordable(items[:m], budget)
}

//synplexity:requires all(i, indices(items), all(j, indices(items), implies(i < j, items[i].Name < items[j].Name)))
//synplexity:ensures ok == exists(e, items, e.Name == name) && implies(ok, contains(items, found) && found.Name == name)
//synplexity:bound O(log n)
func Lookup(items []Item, name string) (found Item, ok bool) {
	if len(items) == 0 {
		return Item{}, false
	}
	m := len(items) / 2
	if items[m].Name == name {
		return items[m], true
	}
	if items[m].Name < name {
		return Lookup(items[m+1:], name)
	}
	return Lookup(items[:m], name)
}

//synplexity:requires all(i, indices(a), all(j, indices(a), implies(i < j, a[i].Cents <= a[j].Cents)))
//synplexity:requires all(i, indices(b), all(j, indices(b), implies(i < j, b[i].Cents <= b[j].Cents)))
//synplexity:ensures all(i, indices(result), all(j, indices(result), implies(i < j, result[i].Cents <= result[j].Cents)))
//synplexity:ensures bag(result) == bag(a, b)
//synplexity:bound O(n)
func MergeByPrice(a, b []Item) []Item {
	i, j := len(a)-1, len(b)-1
	if i < 0 && j < 0 {
		return nil
	}
	if j < 0 || i >= 0 && b[j].Cents < a[i].Cents {
		return append(MergeByPrice(a[:i], b), a[i])
	}
	return append(MergeByPrice(a, b[:j]), b[j])
}

//synplexity:ensures all(e, items, implies(e.Stock > 0, contains(result, e.Name)))
//synplexity:ensures all(name, result, exists(e, items, e.Name == name && e.Stock > 0))
//synplexity:bound O(n)
func InStock(items []Item) []string {
	if len(items) == 0 {
		return nil
	}
	last := len(items) - 1
	if items[last].Stock == 0 {
		return InStock(items[:last])
	}
	return append(InStock(items[:last]), items[last].Name)
}

//synplexity:requires 0 <= percent && percent <= 100 && all(e, items, e.Cents >= 0)
//synplexity:ensures len(result) == len(items) && all(e, result, e.Cents >= 0)
//synplexity:ensures all(i, indices(items), result[i].Name == items[i].Name && result[i].Cents == items[i].Cents-items[i].Cents*percent/100)
//synplexity:bound O(n)
func Discount(items []Item, percent int) []Item {
	if len(items) == 0 {
		return nil
	}
	e := items[len(items)-1]
	return append(Discount(items[:len(items)-1], percent), Item{e.Name, e.Cents - e.Cents*percent/100, e.Stock})
}

//synplexity:measure
func stock(items []Item) int {
	if len(items) == 0 {
		return 0
	}
	return int(items[0].Stock) + stock(items[1:])
}

//synplexity:ensures result == stock(items) && 0 <= result && result <= 255*len(items)
//synplexity:bound O(n)
func Stock(items []Item) int {
	if len(items) == 0 {
		return 0
	}
	return int(items[0].Stock) + Stock(items[1:])
}

//synplexity:ensures result == all(i, indices(slots), i == 0 || slots[i-1].End <= slots[i].Start)
//synplexity:bound O(n)
func InSequence(slots []Slot) bool {
	return len(slots) < 2 || slots[0].End <= slots[1].Start && InSequence(slots[1:])
}

//synplexity:ensures result == all(i, indices(slots), all(j, indices(slots), implies(i < j, slots[i].End <= slots[j].Start)))
//synplexity:bound O(n)
func Disjoint(slots []Slot) bool {
	return len(slots) < 2 || slots[0].End <= slots[1].Start && Disjoint(slots[1:])
}

//synplexity:requires all(i, indices(slots), all(j, indices(slots), implies(i < j, slots[i].End <= slots[j].Start)))
//synplexity:ensures result == exists(s, slots, s.Start <= t && t < s.End)
//synplexity:bound O(log n)
func Busy(slots []Slot, t int) bool {
	if len(slots) == 0 {
		return false
	}
	m := len(slots) / 2
	if t < slots[m].Start {
		return Busy(slots[:m], t)
	}
	return t < slots[m].End || Busy(slots[m+1:], t)
}

//synplexity:requires len(slots) > 0
//synplexity:ensures all(s, slots, result.Start <= s.Start && s.End <= result.End)
//synplexity:ensures exists(s, slots, s.Start == result.Start) && exists(s, slots, s.End == result.End)
//synplexity:bound O(n)
func Hull(slots []Slot) Slot {
	if len(slots) == 1 {
		return slots[0]
	}
	h := Hull(slots[1:])
	return Slot{min(h.Start, slots[0].Start), max(h.End, slots[0].End)}
}

//synplexity:requires items >= 0 && size > 0
//synplexity:ensures result*size >= items && (result-1)*size < items && result >= 0
//synplexity:bound O(1)
func Pages(items, size int) int { return (items + size - 1) / size }

//synplexity:requires page >= 0 && size > 0
//synplexity:ensures len(result) <= size && all(i, indices(result), result[i] == xs[page*size+i])
//synplexity:ensures implies((page+1)*size <= len(xs), len(result) == size)
//synplexity:bound O(1)
func Page[T any](xs []T, page, size int) []T {
	return xs[min(page*size, len(xs)):min((page+1)*size, len(xs))]
}

//synplexity:requires size > 0
//synplexity:ensures all(c, result, 0 < len(c) && len(c) <= size) && all(x, xs, exists(c, result, contains(c, x)))
//synplexity:bound O(n)
func Chunks[T any](xs []T, size int) [][]T {
	if len(xs) == 0 {
		return nil
	}
	k := max(len(xs)-size, 0)
	return append(Chunks(xs[:k], size), xs[k:])
}

//synplexity:measure
//synplexity:requires a >= 0 && b >= 0
func gcd(a, b int) int {
	if b == 0 {
		return a
	}
	return gcd(b, a%b)
}

//synplexity:requires a >= 0 && b >= 0
//synplexity:ensures result == gcd(a, b)
//synplexity:size b
//synplexity:bound O(n)
func GCD(a, b int) int {
	if b == 0 {
		return a
	}
	return GCD(b, a%b)
}

//synplexity:requires k >= 0
//synplexity:ensures 2*result == k*(k+1)
//synplexity:size k
//synplexity:bound O(n)
func Triangle(k int) int {
	if k == 0 {
		return 0
	}
	return k + Triangle(k-1)
}

//synplexity:requires x >= 0
//synplexity:ensures result >= 0 && result*result*result <= x && x < (result+1)*(result+1)*(result+1)
//synplexity:size x
//synplexity:bound O(log n)
func CubeRoot(x int) int {
	if x == 0 {
		return 0
	}
	r := 2 * CubeRoot(x/8)
	if (r+1)*(r+1)*(r+1) <= x {
		return r + 1
	}
	return r
}

//synplexity:requires x >= 0 && step > 0
//synplexity:ensures result%step == 0 && x <= result && result < x+step
//synplexity:bound O(1)
func RoundUp(x, step int) int { return (x + step - 1) / step * step }

//synplexity:requires x >= 0 && step > 0
//synplexity:ensures result%step == 0 && result <= x && x < result+step
//synplexity:bound O(1)
func RoundDown(x, step int) int { return x - x%step }

//synplexity:requires size > 0 && 0 <= i && i < size
//synplexity:ensures result == (i+1)%size
//synplexity:bound O(1)
func Next(i, size int) int {
	if i+1 == size {
		return 0
	}
	return i + 1
}

//synplexity:requires a >= 0 && b > 0
//synplexity:ensures result == a/b
//synplexity:size a
//synplexity:bound O(n)
func Divide(a, b int) int {
	if a < b {
		return 0
	}
	return 1 + Divide(a-b, b)
}
