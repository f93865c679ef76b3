package rules

// Purchase and Buyer point at each other.
type Purchase struct {
	By   *Buyer
	Paid bool
}

type Buyer struct {
	Latest *Purchase
	ID     int
}

// want proved
//
//synplexity:requires p != nil
//synplexity:ensures result != nil && result.Paid && result.By == p.By && implies(p.Paid, result == p)
//synplexity:bound O(1)
func Settled(p *Purchase) *Purchase { return &Purchase{By: p.By, Paid: true} }

// want proved
//
//synplexity:requires p != nil && p.By != nil
//synplexity:ensures result == p.By.ID
//synplexity:bound O(1)
func BuyerOfTheSettled(p *Purchase) int { return Settled(p).By.ID }

// want proved
//
//synplexity:ensures len(result) == len(bs) && all(i, indices(bs), result[i] != nil && result[i].By == bs[i])
//synplexity:bound O(n)
func OpenedForEach(bs []*Buyer) []*Purchase {
	var out []*Purchase
	for _, b := range bs {
		out = append(out, &Purchase{By: b})
	}
	return out
}

// want proved
//
//synplexity:requires p != nil && p.By != nil && p.By.Latest == p
//synplexity:ensures result == p.Paid
//synplexity:bound O(1)
func PaidRoundTheCycle(p *Purchase) bool { return p.By.Latest.Paid }

// want Result
//
//synplexity:requires p != nil && p.By != nil
//synplexity:ensures result == (p.By.Latest == p)
//synplexity:bound O(1)
func NeverTheLatest(p *Purchase) bool { return false }
