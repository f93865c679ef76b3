package search

import (
	"testing"

	"github.com/synplexity-gen/synplexity/internal/termtest"
)

func TestLiteralsAreFoundUnderAClosedContract(t *testing.T) {
	stub := termtest.Source(t, "", `//go:build synplexity

//synplexity:ensures sorted(result) && all(e, result, e > 700)
//synplexity:bound O(n)
func F(xs []int) []int { panic("stub") }`).Func("F")
	clauses := withoutResults(stub)
	if len(clauses) != 1 || clauses[0].Expr.Mentions(stub.Results...) || !stub.Ensures[0].Expr.Mentions(stub.Results...) {
		t.Errorf("got %v of %v", clauses, stub.Ensures)
	}
}
