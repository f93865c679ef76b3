// Package helped holds model-written problems that offer a helper.
package helped

import "cmp"

type User struct {
	ID   int
	Name string
	Age  int
}

type Order struct{ User, Cents int }

type Row struct {
	Name  string
	Cents int
}

//synplexity:invariant sorted(scores)
type Board struct{ scores []int }

//synplexity:measure
func cells(rows [][]int) int {
	if len(rows) == 0 {
		return 0
	}
	return len(rows[0]) + cells(rows[1:])
}

//synplexity:ensures -1 <= result && result < len(xs)
//synplexity:ensures implies(result < 0, !contains(xs, x))
//synplexity:ensures implies(result >= 0, xs[result] == x && !contains(xs[:result], x))
//synplexity:bound O(n)
func Index[T comparable](xs []T, x T) int {
	for i, e := range xs {
		if e == x {
			return i
		}
	}
	return -1
}

//synplexity:ensures result == (len(p) <= len(xs) && xs[:len(p)] == seq(p))
//synplexity:size len(p)
//synplexity:bound O(n)
func HasPrefix[T comparable](xs, p []T) bool {
	return len(p) == 0 || len(xs) > 0 && xs[0] == p[0] && HasPrefix(xs[1:], p[1:])
}

//synplexity:ensures seq(result) == reversed(xs)
//synplexity:bound O(n)
func Reversed[T any](xs []T) []T {
	if len(xs) == 0 {
		return nil
	}
	return append(Reversed(xs[1:]), xs[0])
}

//synplexity:requires sorted(xs)
//synplexity:ensures 0 <= result && result <= len(xs)
//synplexity:ensures all(e, xs[:result], e < x) && all(e, xs[result:], x <= e)
//synplexity:bound O(log n)
func LowerBound[T cmp.Ordered](xs []T, x T) int {
	if len(xs) == 0 {
		return 0
	}
	m := len(xs) / 2
	if xs[m] < x {
		return m + 1 + LowerBound(xs[m+1:], x)
	}
	return LowerBound(xs[:m], x)
}

//synplexity:ensures ok == exists(u, us, u.ID == id) && implies(ok, contains(us, user) && user.ID == id)
//synplexity:bound O(n)
func Find(us []User, id int) (user User, ok bool) {
	for _, u := range us {
		if u.ID == id {
			return u, true
		}
	}
	return User{}, false
}
