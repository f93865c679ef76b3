// Package samples holds functions that tests both run and translate. Their bounds mean nothing.
package samples

import (
	"cmp"
	"slices"
)

// All lists the samples by name.
var All = map[string]func(xs []int, a, b int) int{
	"Reassign":                Reassign,
	"Joins":                   Joins,
	"Switch":                  Switch,
	"DroppedValuesStillPanic": DroppedValuesStillPanic,
	"Loops":                   Loops,
	"RangeIsFixedAtTheStart":  RangeIsFixedAtTheStart,
	"RangeAssigns":            RangeAssigns,
	"Named":                   Named,
	"Variadic":                Variadic,
	"Stores":                  Stores,
	"Copies":                  Copies,
	"Structs":                 Structs,
	"Nodes":                   Nodes,
	"StoreThroughNil":         StoreThroughNil,
	"Closures":                Closures,
	"MethodValue":             MethodValue,
	"Sealed":                  Sealed,
	"Bits":                    Bits,
	"Names":                   Names,
	"Shadows":                 Shadows,
	"Library":                 Library,
	"Resets":                  Resets,
	"Iterators":               Iterators,
	"FoldingMeasure":          FoldingMeasure,
	"SearchingMeasure":        SearchingMeasure,
	"FieldsInALoop":           FieldsInALoop,
}

//synplexity:bound O(1)
func Reassign(xs []int, a, b int) int {
	a, b = b, a+b
	a += 2
	b--
	a *= b
	var c, d = a, 1
	{
		c := d
		d = c + 1
	}
	return c - d
}

//synplexity:bound O(1)
func Joins(xs []int, a, b int) int {
	n := 0
	if a > 0 {
		n++
	} else if b > 0 {
		n, a = 5, 7
	}
	if c := a % 2; c != 0 {
		if b == 1 {
			return -1
		}
		n += c
	}
	return n*10 + a
}

//synplexity:bound O(1)
func Switch(xs []int, a, b int) int {
	n := 0
	switch c := a + 1; c {
	case 0, 1:
		n = 1
		fallthrough
	default:
		if b < 0 {
			break
		}
		n += 10
		fallthrough
	case 2:
		n += 100
	case xs[0]:
		return -1
	}
	switch {
	case a < b:
		n++
	case a > b:
	}
	return n
}

//synplexity:bound O(1)
func DroppedValuesStillPanic(xs []int, a, b int) int {
	_ = xs[a]
	_, c := 1/b, 2
	var _ = xs[1:]
	switch xs[2] {
	}
	return c
}

//synplexity:bound O(1)
func Loops(xs []int, a, b int) int {
	n := 0
outer:
	for i := 0; i < len(xs); i++ {
		for j := range a {
			switch {
			case xs[i] == j:
				continue outer
			case xs[i] == b:
				break outer
			case j == 1:
				continue
			case j == 2:
				break
			}
			n += j + 1
		}
		n *= 2
	}
	for b > 0 {
		b -= 2
	}
	for {
		if n++; n%3 == 0 {
			break
		}
	}
	return n + b
}

//synplexity:bound O(1)
func RangeIsFixedAtTheStart(xs []int, a, b int) int {
	for i, x := range xs {
		xs = xs[1:]
		i += x
		a += i
	}
	for range b {
		b++
	}
	return a + b + len(xs)
}

//synplexity:bound O(1)
func RangeAssigns(xs []int, a, b int) int {
	for a, b = range xs {
		if b == 2 {
			a += 10
		}
	}
	return a*100 + b
}

//synplexity:bound O(1)
func Named(xs []int, a, b int) (n int) {
	q, r := divide(a, b)
	if n = q; r == 0 {
		return
	}
	return add(divide(n, r))
}

func divide(a, b int) (q, r int) {
	q = a / b
	r = a % b
	return
}

func add(terms ...int) (sum int) {
	for _, t := range terms {
		sum += t
	}
	return sum
}

//synplexity:bound O(1)
func Variadic(xs []int, a, b int) int { return add() + add(a) + 2*add(a, b) + 3*add(xs...) }

//synplexity:bound O(1)
func Stores(xs []int, a, b int) int {
	out := make([]int, len(xs))
	for i := range out {
		out[i] = xs[i] * a
	}
	out = append(out, 1, 2)
	for i, j := 0, len(out)-1; i < j; i, j = i+1, j-1 {
		out[i], out[j] = out[j], out[i]
	}
	for i, x := range out {
		out[(i+1)%len(out)] += x
	}
	out[b]++
	a, out[a] = 0, 9
	return digest(out) + a
}

func digest(xs []int) int {
	n := len(xs)
	for _, x := range xs {
		n = n*7 + x
	}
	return n
}

//synplexity:bound O(1)
func Copies(xs []int, a, b int) int {
	out := make([]int, a, a+1)
	copy(out, xs)
	more := slices.Clone(xs)
	more[0] = b
	return digest(out) + digest(append(xs[:1:1], b)) + digest(append([]int{a}, more...)) + cmp.Compare(a, b)
}

type point struct{ x, y int }

type segment struct {
	point
	to   point
	next *segment
}

func (p point) sum() int    { return p.x + p.y }
func (p *point) first() int { return p.x }
func (s *segment) size() int {
	if s == nil {
		return 0
	}
	return 1 + s.next.size()
}

//synplexity:bound O(1)
func Structs(xs []int, a, b int) int {
	var s segment
	s.x = a
	s.to.y += b
	old := s
	for _, x := range xs {
		s.to.x += x
	}
	ps := []point{{1, 2}, {y: b}}
	ps[1].x = a
	fixed := point{a, 3}
	return s.sum() + 3*s.to.sum() + 5*old.to.x + 7*ps[1].sum() + fixed.first()
}

//synplexity:bound O(1)
func Nodes(xs []int, a, b int) int {
	var list *segment
	for _, x := range xs {
		node := new(segment)
		node.x = x
		node.next = list
		list = node
	}
	if a > 0 {
		return list.next.sum()
	}
	copied := *list
	copied.y = b
	return list.size() + copied.sum() + list.y
}

//synplexity:bound O(1)
func StoreThroughNil(xs []int, a, b int) int {
	var p *point
	if a > 0 {
		p = &point{}
	}
	p.x = 1
	return b
}

//synplexity:bound O(1)
func Closures(xs []int, a, b int) int {
	scale := func(x int) (y int) {
		for range 2 {
			y += x * a
		}
		return
	}
	return twice(scale, b) + twice(double[int], a) + func() int { return xs[0] }()
}

//synplexity:bound O(1)
func MethodValue(xs []int, a, b int) int {
	var p *point
	if a > 0 {
		p = &point{a, b}
	}
	f := p.sum
	if b > 0 {
		return f()
	}
	return 0
}

func twice[T any](f func(T) T, x T) T { return f(f(x)) }
func double[T any](x T) T             { return last([]T{x, x}) }
func last[S ~[]E, E any](xs S) E      { return xs[len(xs)-1] }

type shape interface{ area() int }

type square int

type rectangle struct{ w, h int }

func (s square) area() int     { return int(s * s) }
func (r *rectangle) area() int { return r.w * r.h }

//synplexity:bound O(1)
func Sealed(xs []int, a, b int) int {
	var s shape = square(a)
	if b > 0 {
		s = &rectangle{a, b}
	}
	n := s.area()
	switch s := s.(type) {
	case nil:
		n = -1
	case *rectangle:
		n += s.h
	default:
		n += s.area()
	}
	if r, ok := s.(*rectangle); ok && r.w > 1 {
		n += 100
	}
	if a == 2 {
		n += int(s.(square))
	}
	return n
}

//synplexity:bound O(1)
func Bits(xs []int, a, b int) int {
	return a>>1 + 10*(b&3) + 100*(a<<2) + int(uint(len(xs))>>1) + -a/2 + max(a, b, 1) - min(a, b) + 1000*^b + int(^uint8(len(xs)))
}

type numbers []int

type flag bool

const limit = 1 << 70 >> 69

//synplexity:bound O(1)
func Names(xs []int, a, b int) int {
	var ns numbers = xs
	var less flag = a < b
	if less && !less == false || "x" < "y" && a == limit {
		return digest(ns) + last(ns)
	}
	return 0
}

//synplexity:bound O(1)
func Shadows(xs []int, a, b int) int {
	len := func(xs []int) int { return 7 }
	true, nil := a > 0, b
	if true {
		return nil
	}
	return len(xs)
}

//synplexity:bound O(1)
func Library(xs []int, a, b int) int {
	ys := slices.Concat(xs, []int{cmp.Or(a, b, 9)}, xs)
	copy(ys[b:], []int{7, 8})
	n := 0
	for i, y := range slices.Backward(append(slices.Clip(xs), ys...)) {
		n = 3*n + i*y
	}
	return n
}

//synplexity:bound O(1)
func FieldsInALoop(xs []int, a, b int) int {
	type tally struct {
		kept []int
		n    int
	}
	var t tally
	for _, x := range xs {
		if x == a {
			t = tally{n: b}
		}
		t.kept = append(t.kept, x)
		t.n += len(t.kept)
	}
	return digest(t.kept) + 1000*t.n
}

func doubled(xs []int) []int { return append(append(xs[:0:0], xs...), xs...) }

//synplexity:bound O(1)
func Resets(xs []int, a, b int) int {
	old := xs
	xs = doubled(xs)
	xs[0] = a
	older := xs
	xs = append(slices.Clip(xs), b)
	xs[1] += b
	return digest(old) + 3*digest(older) + 7*digest(xs)
}

//synplexity:bound O(1)
func Iterators(xs []int, a, b int) int {
	for x := range slices.Values(xs) {
		a = 3*a + x
	}
	for i, x := range slices.All(slices.Collect(slices.Values(xs))) {
		b = 3*b + i*x
	}
	compare := cmp.Compare[int]
	return a - b + compare(a, b)
}

//synplexity:measure
func FoldingMeasure(xs []int, a, b int) int {
	b++
	for _, x := range xs {
		if x == b {
			continue
		}
		a = 3*a + x*b
	}
	return a
}

//synplexity:measure
func SearchingMeasure(xs []int, a, b int) int {
	a--
	for _, x := range xs {
		if x == b {
			break
		}
		if x > a {
			return 10 * x
		}
	}
	return a
}
