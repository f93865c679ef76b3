package recurrence

import "github.com/synplexity-gen/synplexity/internal/term"

// Unbounded stands for a cost that no bound directive covers.
var Unbounded = term.Bound{Exponential: true, Power: 1}

// Within is the rule <:-Bound: it reports whether cost is O(limit).
func Within(cost, limit term.Bound) bool { return cost != Unbounded && cost.Compare(limit) <= 0 }

// Max returns the greater of two costs, which is also their sum.
func Max(a, b term.Bound) term.Bound {
	if a == Unbounded || Within(b, a) {
		return a
	}
	return b
}

// Times multiplies two costs.
func Times(a, b term.Bound) term.Bound {
	switch {
	case a == term.Bound{}:
		return b
	case b == term.Bound{}:
		return a
	case a.Exponential || b.Exponential:
		return Unbounded
	}
	return term.Bound{Power: a.Power + b.Power, Log: a.Log + b.Log}
}

// Compose gives the cost f(m) in terms of n, where m is O(size) and neither is exponential.
// The log of a log is rounded up to a log.
func Compose(f, size term.Bound) term.Bound {
	if size == (term.Bound{}) {
		return size
	}
	return term.Bound{Power: f.Power * size.Power, Log: f.Power*size.Log + f.Log}
}
