package term

import (
	"cmp"
	"fmt"
	"strings"
)

// Bound is the class O(n^Power log^Log n), or O(2^n) if Exponential. Its zero value is O(1).
type Bound struct {
	Power, Log  int
	Exponential bool
}

// Compare orders bounds by growth.
func (b Bound) Compare(other Bound) int {
	switch {
	case b.Exponential && other.Exponential:
		return 0
	case b.Exponential:
		return 1
	case other.Exponential:
		return -1
	}
	return cmp.Or(cmp.Compare(b.Power, other.Power), cmp.Compare(b.Log, other.Log))
}

// String spells b as a bound directive does.
func (b Bound) String() string {
	if b.Exponential {
		return "O(2^n)"
	}
	var factors []string
	if b.Power > 0 {
		factors = append(factors, raised("n", b.Power))
	}
	if b.Log > 0 {
		factors = append(factors, raised("log", b.Log)+" n")
	}
	return "O(" + cmp.Or(strings.Join(factors, " "), "1") + ")"
}

func raised(base string, exponent int) string {
	if exponent == 1 {
		return base
	}
	return fmt.Sprintf("%s^%d", base, exponent)
}
