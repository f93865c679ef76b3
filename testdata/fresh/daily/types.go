// Package daily holds model-written problems over slices, numbers, structs and sealed interfaces.
package daily

import "cmp"

// Cents is an amount of money.
type Cents int64

// Order is a purchase.
type Order struct {
	ID       int
	Customer string
	Amount   Cents
	Paid     bool
}

// Point is a place on a grid.
type Point struct{ X, Y int }

// Box is a rectangle.
//
//synplexity:invariant Min.X <= Max.X && Min.Y <= Max.Y
type Box struct{ Min, Max Point }

// Version is a release number.
type Version struct{ Major, Minor, Patch int }

// Account is never overdrawn.
//
//synplexity:invariant Balance >= 0
type Account struct {
	Owner   string
	Balance int
}

// Ring is a position in a circular buffer.
//
//synplexity:invariant 0 <= At && At < Size
type Ring struct{ At, Size int }

// IDs is a set of numbers.
//
//synplexity:invariant increasing(Members)
type IDs struct{ Members []int }

// Scores is a named slice.
type Scores []int

// Shape is a figure.
type Shape interface{ shape() }

type (
	// Square has equal sides.
	Square struct{ Side int }
	// Oblong has two lengths.
	Oblong struct{ W, H int }
	// Group is two figures.
	Group struct{ First, Second Shape }
)

func (Square) shape() {}
func (Oblong) shape() {}
func (Group) shape()  {}

// Formula is a proposition.
type Formula interface{ formula() }

type (
	// Atom is a variable.
	Atom struct{ Name string }
	// Negation is "not".
	Negation struct{ Of Formula }
	// Conjunction is "and".
	Conjunction struct{ L, R Formula }
	// Disjunction is "or".
	Disjunction struct{ L, R Formula }
	// Implication is "if, then".
	Implication struct{ If, Then Formula }
)

func (Atom) formula()        {}
func (Negation) formula()    {}
func (Conjunction) formula() {}
func (Disjunction) formula() {}
func (Implication) formula() {}

//synplexity:measure
func truth(f Formula, env func(string) bool) bool {
	switch f := f.(type) {
	case Atom:
		return env(f.Name)
	case Negation:
		return !truth(f.Of, env)
	case Conjunction:
		return truth(f.L, env) && truth(f.R, env)
	case Disjunction:
		return truth(f.L, env) || truth(f.R, env)
	case Implication:
		return !truth(f.If, env) || truth(f.Then, env)
	}
	return false
}

//synplexity:measure
func parts(f Formula) int {
	switch f := f.(type) {
	case Negation:
		return 1 + parts(f.Of)
	case Conjunction:
		return 1 + parts(f.L) + parts(f.R)
	case Disjunction:
		return 1 + parts(f.L) + parts(f.R)
	case Implication:
		return 1 + parts(f.If) + parts(f.Then)
	}
	return 1
}

//synplexity:measure
func arrowFree(f Formula) bool {
	switch f := f.(type) {
	case Negation:
		return arrowFree(f.Of)
	case Conjunction:
		return arrowFree(f.L) && arrowFree(f.R)
	case Disjunction:
		return arrowFree(f.L) && arrowFree(f.R)
	case Implication:
		return false
	}
	return true
}

//synplexity:measure
func mentions(f Formula, name string) bool {
	switch f := f.(type) {
	case Atom:
		return f.Name == name
	case Negation:
		return mentions(f.Of, name)
	case Conjunction:
		return mentions(f.L, name) || mentions(f.R, name)
	case Disjunction:
		return mentions(f.L, name) || mentions(f.R, name)
	case Implication:
		return mentions(f.If, name) || mentions(f.Then, name)
	}
	return false
}

//synplexity:measure
func area(s Shape) int {
	switch s := s.(type) {
	case Square:
		return s.Side * s.Side
	case Oblong:
		return s.W * s.H
	case Group:
		return area(s.First) + area(s.Second)
	}
	return 0
}

//synplexity:measure
func figures(s Shape) int {
	if g, ok := s.(Group); ok {
		return 1 + figures(g.First) + figures(g.Second)
	}
	return 1
}

//synplexity:measure
func sum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return sum(xs[:len(xs)-1]) + xs[len(xs)-1]
}

//synplexity:measure
func owed(orders []Order) Cents {
	if len(orders) == 0 {
		return 0
	}
	if orders[0].Paid {
		return owed(orders[1:])
	}
	return orders[0].Amount + owed(orders[1:])
}

//synplexity:measure
func dot(xs, ys []int) int {
	if len(xs) == 0 || len(ys) == 0 {
		return 0
	}
	return xs[0]*ys[0] + dot(xs[1:], ys[1:])
}

//synplexity:measure
func cells[T any](rows [][]T) int {
	if len(rows) == 0 {
		return 0
	}
	return len(rows[0]) + cells(rows[1:])
}

//synplexity:measure
func pow2(k int) int {
	if k <= 0 {
		return 1
	}
	return 2 * pow2(k-1)
}

//synplexity:measure
func digitSum(x int) int {
	if x <= 0 {
		return 0
	}
	return x%10 + digitSum(x/10)
}

//synplexity:measure
func gcd(a, b int) int {
	if b <= 0 || a < 0 {
		return a
	}
	return gcd(b, a%b)
}

//synplexity:measure
func factorial(k int) int {
	if k <= 0 {
		return 1
	}
	return k * factorial(k-1)
}

//synplexity:requires sorted(xs)
//synplexity:ensures 0 <= result && result <= len(xs)
//synplexity:ensures all(e, xs[:result], e < x) && all(e, xs[result:], x <= e)
//synplexity:bound O(log n)
func Before[T cmp.Ordered](xs []T, x T) int {
	if len(xs) == 0 {
		return 0
	}
	mid := len(xs) / 2
	if xs[mid] < x {
		return mid + 1 + Before(xs[mid+1:], x)
	}
	return Before(xs[:mid], x)
}

//synplexity:requires sorted(xs)
//synplexity:ensures 0 <= result && result <= len(xs)
//synplexity:ensures all(e, xs[:result], e <= x) && all(e, xs[result:], x < e)
//synplexity:bound O(log n)
func Through[T cmp.Ordered](xs []T, x T) int {
	if len(xs) == 0 {
		return 0
	}
	mid := len(xs) / 2
	if xs[mid] <= x {
		return mid + 1 + Through(xs[mid+1:], x)
	}
	return Through(xs[:mid], x)
}

// Stack holds its top last.
type Stack struct {
	Name  string
	Items []int
}

// Slot is a stretch of time.
//
//synplexity:invariant Start < End
type Slot struct{ Start, End int }

// Summary describes some numbers.
type Summary struct{ Count, Total, Least, Most int }

// Role is a level of access.
type Role int

// The roles.
const (
	Guest Role = iota
	Member
	Admin
)

// User is an account.
type User struct {
	Name  string
	Role  Role
	Teams []string
}

// Folder is a tree of any width.
type Folder struct {
	Bytes   int
	Folders []Folder
}

//synplexity:measure
func tax(income int) int {
	switch {
	case income <= 1000:
		return 0
	case income <= 5000:
		return (income - 1000) / 10
	case income <= 20000:
		return 400 + (income-5000)/5
	}
	return 3400 + (income-20000)*2/5
}

//synplexity:measure
func bestEnding(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return max(0, bestEnding(xs[:len(xs)-1])+xs[len(xs)-1])
}

//synplexity:measure
func bestRun(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return max(bestRun(xs[:len(xs)-1]), bestEnding(xs))
}

//synplexity:measure
func raised(base, k int) int {
	if k <= 0 {
		return 1
	}
	return base * raised(base, k-1)
}

//synplexity:measure
func outranks(a, b User) bool { return a.Role > b.Role || a.Role == b.Role && a.Name < b.Name }

//synplexity:measure
//synplexity:ensures implies(s != nil, result == len(s.Items))
func lengthOf(s *Stack) int {
	if s == nil {
		return 0
	}
	return len(s.Items)
}
