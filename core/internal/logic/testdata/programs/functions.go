package programs

// Entry has two cases that are both integers to the solver.
type Entry interface{ entry() }

type (
	Credit int
	Debit  int
)

func (Credit) entry() {}
func (Debit) entry()  {}

//synplexity:measure
func worth(e Entry) int {
	if debit, ok := e.(Debit); ok {
		return -int(debit)
	}
	return int(e.(Credit))
}

//synplexity:requires len(xs) > 0 && all(x, xs, worth(Credit(x)) > 0)
//synplexity:ensures all(x, xs, worth(Debit(x)) < 0) && result > 0
//synplexity:bound O(1)
func FirstCredit(xs []int) int { return xs[0] }

//synplexity:requires all(x, xs, worth(Credit(x)) > 0)
//synplexity:ensures all(x, xs, worth(Debit(x)) > 0)
//synplexity:bound O(1)
func BadWrapsAnotherCase(xs []int) int { return 0 }

//synplexity:requires all(e, es, e.(Credit) > 0)
//synplexity:ensures all(e, es, e.(Debit) > 0)
//synplexity:bound O(1)
func BadOpensAnotherCase(es []Entry) int { return 0 }

//synplexity:requires len(xs) > 0 && x > 0
//synplexity:ensures result >= 0 && f(x-1) >= 0
//synplexity:bound O(1)
func AppliesInRange(f func(uint8) uint8, xs []uint8, x uint8) int { return int(f(f(xs[0]))) }

// The identity gives -1 where x is 0.
//
//synplexity:ensures f(x-1) >= 0
//synplexity:bound O(1)
func BadAppliesOutOfRange(f func(uint8) uint8, x uint8) int { return 0 }
