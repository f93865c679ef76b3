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

type Formula interface{ formula() }

type (
	Hole   struct{}
	Number struct{ N int }
	Plus   struct{ L, R Formula }
	Minus  struct{ L, R Formula }
)

func (Hole) formula()   {}
func (Number) formula() {}
func (Plus) formula()   {}
func (Minus) formula()  {}

//synplexity:measure
func holes(f Formula) int {
	switch f := f.(type) {
	case Hole:
		return 1
	case Plus:
		return holes(f.L) + holes(f.R)
	case Minus:
		return holes(f.L) + holes(f.R)
	}
	return 0
}

//synplexity:measure
func operators(f Formula) int {
	switch f := f.(type) {
	case Plus:
		return 1 + operators(f.L) + operators(f.R)
	case Minus:
		return 1 + operators(f.L) + operators(f.R)
	}
	return 0
}

//synplexity:ensures holes(result) == holes(f)*holes(by)
//synplexity:size operators(f)
//synplexity:bound O(n)
func FillHoles(f, by Formula) Formula {
	switch f := f.(type) {
	case Hole:
		return by
	case Plus:
		return Plus{FillHoles(f.L, by), FillHoles(f.R, by)}
	case Minus:
		return Minus{FillHoles(f.L, by), FillHoles(f.R, by)}
	}
	return f
}
