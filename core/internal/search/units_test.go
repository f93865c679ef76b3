package search

import (
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

func TestUnitsFollowTheContract(t *testing.T) {
	stub := termtest.Source(t, "type Fare struct{ Zone, Price int }", `//go:build synplexity

//synplexity:ensures 0 <= result && result <= len(fares) && all(f, fares[:result], f.Zone < zone && f.Price <= budget)
//synplexity:bound O(n)
func F(fares []Fare, zone, budget int) int { panic("stub") }`).Func("F")
	fares, zone, budget := term.Ref(stub.Params[0]), term.Ref(stub.Params[1]), term.Ref(stub.Params[2])
	first := term.At(fares, term.Zero(term.Int))
	u := newUnits(stub, nil, nil)
	for e, want := range map[*term.Expr]bool{
		term.Lt(term.Field(first, 0), zone):                   true,
		term.Binary(term.OpSub, budget, term.Field(first, 1)): true,
		term.Lt(term.Ref(stub.Results[0]), term.Len(fares)):   true,
		term.Plus(zone, 1):                                true,
		term.Lt(term.Field(first, 1), zone):               false,
		term.Binary(term.OpAdd, term.Len(fares), budget):  false,
		term.At(fares, zone):                              false,
		term.New(term.OpMake, first.Type, budget, budget): false,
	} {
		if _, ok := u.apply(blank(nil, e), nil); ok != want {
			t.Errorf("%s: got %v", e, ok)
		}
	}
}
