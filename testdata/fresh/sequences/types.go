// Package sequences holds model-written problems about slices, most of which need a helper that no one wrote.
package sequences

type Reading struct {
	Sensor string
	At     int
	Value  int
}

//synplexity:invariant Lo <= Hi
type Range struct{ Lo, Hi int }

type Pair[K, V any] struct {
	Key   K
	Value V
}

type Player struct {
	Name  string
	Score int
}

//synplexity:invariant increasing(items)
type Set struct{ items []int }

type Expr interface{ expr() }

type (
	Num struct{ N int }
	Var struct{ Name string }
	Neg struct{ Of Expr }
	Add struct{ L, R Expr }
	Mul struct{ L, R Expr }
)

func (Num) expr() {}
func (Var) expr() {}
func (Neg) expr() {}
func (Add) expr() {}
func (Mul) expr() {}

//synplexity:measure
func size(e Expr) int {
	switch e := e.(type) {
	case Neg:
		return 1 + size(e.Of)
	case Add:
		return 1 + size(e.L) + size(e.R)
	case Mul:
		return 1 + size(e.L) + size(e.R)
	}
	return 1
}

//synplexity:measure
func value(e Expr, env func(string) int) int {
	switch e := e.(type) {
	case Num:
		return e.N
	case Var:
		return env(e.Name)
	case Neg:
		return -value(e.Of, env)
	case Add:
		return value(e.L, env) + value(e.R, env)
	case Mul:
		return value(e.L, env) * value(e.R, env)
	}
	return 0
}

//synplexity:measure
func closed(e Expr) bool {
	switch e := e.(type) {
	case Var:
		return false
	case Neg:
		return closed(e.Of)
	case Add:
		return closed(e.L) && closed(e.R)
	case Mul:
		return closed(e.L) && closed(e.R)
	}
	return true
}

//synplexity:measure
func negFree(e Expr) bool {
	switch e := e.(type) {
	case Neg:
		return false
	case Add:
		return negFree(e.L) && negFree(e.R)
	case Mul:
		return negFree(e.L) && negFree(e.R)
	}
	return true
}

//synplexity:measure
func uses(e Expr, name string) bool {
	switch e := e.(type) {
	case Var:
		return e.Name == name
	case Neg:
		return uses(e.Of, name)
	case Add:
		return uses(e.L, name) || uses(e.R, name)
	case Mul:
		return uses(e.L, name) || uses(e.R, name)
	}
	return false
}

//synplexity:measure
func sum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + sum(xs[1:])
}
