// Package planner holds model-written problems about clocks, tasks, shapes and queries.
package planner

import "cmp"

type Point struct{ X, Y int }

type Task struct {
	ID       int
	Owner    string
	Due      int
	Priority int
	Done     bool
	Tags     []string
}

//synplexity:invariant 0 <= Hour && Hour < 24 && 0 <= Minute && Minute < 60
type Clock struct{ Hour, Minute int }

//synplexity:invariant 0 <= Tokens && Tokens <= Max
type Bucket struct{ Tokens, Max int }

//synplexity:invariant Count == len(Values) && Sum == sum(Values)
type Series struct {
	Values     []int
	Count, Sum int
}

type Entry struct {
	Key   string
	Value int
}

type Shape interface{ shape() }

type (
	Square struct{ Side int }
	Rect   struct{ W, H int }
	Group  struct{ A, B Shape }
)

func (Square) shape() {}
func (Rect) shape()   {}
func (Group) shape()  {}

//synplexity:measure
func pieces(s Shape) int {
	if g, ok := s.(Group); ok {
		return 1 + pieces(g.A) + pieces(g.B)
	}
	return 1
}

//synplexity:measure
func fence(s Shape) int {
	switch s := s.(type) {
	case Square:
		return 4 * s.Side
	case Rect:
		return 2*s.W + 2*s.H
	case Group:
		return fence(s.A) + fence(s.B)
	}
	return 0
}

//synplexity:measure
func squares(s Shape) int {
	switch s := s.(type) {
	case Square:
		return 1
	case Group:
		return squares(s.A) + squares(s.B)
	}
	return 0
}

type Query interface{ query() }

type (
	Always struct{ Value bool }
	Tag    struct{ Name string }
	Not    struct{ Of Query }
	And    struct{ L, R Query }
	Or     struct{ L, R Query }
)

func (Always) query() {}
func (Tag) query()    {}
func (Not) query()    {}
func (And) query()    {}
func (Or) query()     {}

//synplexity:measure
func nodes(q Query) int {
	switch q := q.(type) {
	case Not:
		return 1 + nodes(q.Of)
	case And:
		return 1 + nodes(q.L) + nodes(q.R)
	case Or:
		return 1 + nodes(q.L) + nodes(q.R)
	}
	return 1
}

//synplexity:measure
func matches(q Query, has func(string) bool) bool {
	switch q := q.(type) {
	case Always:
		return q.Value
	case Tag:
		return has(q.Name)
	case Not:
		return !matches(q.Of, has)
	case And:
		return matches(q.L, has) && matches(q.R, has)
	case Or:
		return matches(q.L, has) || matches(q.R, has)
	}
	return false
}

//synplexity:measure
func normal(q Query) bool {
	switch q := q.(type) {
	case Not:
		_, ok := q.Of.(Tag)
		return ok
	case And:
		return normal(q.L) && normal(q.R)
	case Or:
		return normal(q.L) && normal(q.R)
	}
	return true
}

type Move interface{ move() }

type (
	Up    struct{ By int }
	Right struct{ By int }
	Home  struct{}
)

func (Up) move()    {}
func (Right) move() {}
func (Home) move()  {}

//synplexity:measure
func step(p Point, m Move) Point {
	switch m := m.(type) {
	case Up:
		return Point{p.X, p.Y + m.By}
	case Right:
		return Point{p.X + m.By, p.Y}
	}
	return Point{}
}

//synplexity:measure
func walk(p Point, ms []Move) Point {
	if len(ms) == 0 {
		return p
	}
	return step(walk(p, ms[:len(ms)-1]), ms[len(ms)-1])
}

//synplexity:measure
func sum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + sum(xs[1:])
}

//synplexity:ensures sorted(result) && bag(result) == bag(xs)
//synplexity:bound O(n log n)
//synplexity:trusted
func sortedCopy[T cmp.Ordered](xs []T) []T {
	out := append([]T(nil), xs...)
	for i := range out {
		for j := i; j > 0 && out[j] < out[j-1]; j-- {
			out[j], out[j-1] = out[j-1], out[j]
		}
	}
	return out
}
