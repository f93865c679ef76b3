package recurrence

import (
	"math"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// holds evaluates a premise about numbers.
func holds(t *testing.T, e *term.Expr) bool {
	t.Helper()
	var value func(e *term.Expr) int64
	value = func(e *term.Expr) int64 {
		switch e.Op {
		case term.OpAdd:
			return value(e.Args[0]) + value(e.Args[1])
		case term.OpMul:
			return value(e.Args[0]) * value(e.Args[1])
		}
		return e.Int.Int64()
	}
	switch e.Op {
	case term.OpAnd:
		return holds(t, e.Args[0]) && holds(t, e.Args[1])
	case term.OpLe:
		return value(e.Args[0]) <= value(e.Args[1])
	case term.OpLt:
		return value(e.Args[0]) < value(e.Args[1])
	}
	return e.IsBool(true)
}

// worstCase solves the row's recurrence up to limit, choosing at each size the dearest
// calls that the premise allows, of those whose sizes after the first are all alike.
func worstCase(t *testing.T, row Pattern, calls int, work term.Bound, limit int) []float64 {
	t.Helper()
	cost := make([]float64, limit+1)
	cost[0] = 1
	for u := 1; u <= limit; u++ {
		allowed := func(first, others int) bool {
			sizes := []*term.Expr{term.Number(term.Int, int64(first))}
			for len(sizes) < calls {
				sizes = append(sizes, term.Number(term.Int, int64(others)))
			}
			return holds(t, row.Premise(term.Number(term.Int, int64(u)), sizes))
		}
		others := u - 1
		for first := 0; first < u && allowed(first, 0); first++ {
			for !allowed(first, others) {
				others--
			}
			own := at(work, u)
			if row.Telescopes {
				own *= float64(u - first - (calls-1)*others)
			}
			cost[u] = max(cost[u], own+cost[first]+float64(calls-1)*cost[others])
		}
	}
	return cost
}

func at(b term.Bound, n int) float64 {
	if b.Exponential {
		return math.Exp2(float64(n))
	}
	return math.Pow(float64(n), float64(b.Power)) * math.Pow(math.Log2(float64(n)+2), float64(b.Log))
}

// TestRowsBoundTheirWorstCase solves each row numerically. Were a bound short by a
// factor of n, the ratio of cost to bound would double when the size does.
func TestRowsBoundTheirWorstCase(t *testing.T) {
	const limit = 80
	for calls := 1; calls <= 3; calls++ {
		for _, row := range Patterns(calls) {
			for _, work := range []term.Bound{{}, {Power: 1}, {Power: 2, Log: 1}} {
				bound := row.Solve(work)
				if bound.Power > 3 {
					continue // the rounding allowance still dominates at these sizes
				}
				cost := worstCase(t, row, calls, work, limit)
				if growth := cost[limit] / at(bound, limit) / (cost[limit/2] / at(bound, limit/2)); growth > 1.5 {
					t.Errorf("%s outgrows %s by %.2f from n = %d to %d", row.Spell(work), bound, growth, limit/2, limit)
				}
			}
		}
	}
}

func TestSolutions(t *testing.T) {
	want := map[string]string{
		"T(n) = T(n-1) + O(1)":                                      "O(n)",
		"T(n) = T(n-1) + O(n log n)":                                "O(n^2 log n)",
		"T(n) = T(n/2) + O(1)":                                      "O(log n)",
		"T(n) = T(n/2) + O(n)":                                      "O(n)",
		"T(n) = 2T(n/2) + O(1)":                                     "O(n)",
		"T(n) = 2T(n/2) + O(n)":                                     "O(n log n)",
		"T(n) = 2T(n/2) + O(n log n)":                               "O(n log^2 n)",
		"T(n) = 2T(n/3) + O(n)":                                     "O(n)",
		"T(n) = 3T(n/2) + O(n)":                                     "O(n^2)",
		"T(n) = 3T(n/3) + O(n)":                                     "O(n log n)",
		"T(n) = T(l) + T(n-1-l) + O(n)":                             "O(n^2)",
		"T(n) = T(m) + O(n-m)":                                      "O(n)",
		"T(n) = 2T(n-1) + O(n)":                                     "O(2^n)",
		"T(n) = T(9n/10) + O(1)":                                    "O(log n)",
		"T(n) = T(m) + O(n-m) * O(n)":                               "O(n^2)",
		"T(n) = T(n1) + T(n2) + O(n), where the sizes sum to 9n/10": "O(n)",
		"T(n) = T(n1) + T(n2) + O(n), where the sizes are fixed fractions that sum to n": "O(n log n)",
	}
	got := map[string]string{}
	for calls := 1; calls <= 3; calls++ {
		for _, row := range Patterns(calls) {
			for _, work := range []term.Bound{{}, {Power: 1}, {Power: 1, Log: 1}} {
				got[row.Spell(work)] = row.Solve(work).String()
			}
		}
	}
	for recurrence, bound := range want {
		if got[recurrence] != bound {
			t.Errorf("%s solves to %q, want %s", recurrence, got[recurrence], bound)
		}
	}
}

func TestUnboundedAbsorbs(t *testing.T) {
	exponential, linear := term.Bound{Exponential: true}, term.Bound{Power: 1}
	if product := Times(exponential, linear); product != Unbounded || Within(product, exponential) {
		t.Errorf("n 2^n is taken for %s", product)
	}
	if Max(exponential, Unbounded) != Unbounded || Max(Unbounded, exponential) != Unbounded {
		t.Error("Max loses Unbounded")
	}
}
