// Package depot has stubs for stock, queues, routing and text positions.
package depot

import "time"

type Parcel struct {
	ID      string
	Grams   int
	Zone    int
	Fragile bool
}

type Slot struct{ From, To time.Duration }

type Level uint8

type Money struct {
	Cents    int64
	Currency string
}

//synplexity:invariant 0 <= Head && Head < Cap && 0 <= Len && Len <= Cap && Cap < 1<<30
type Ring struct{ Head, Len, Cap int }

//synplexity:invariant increasing(IDs)
type IDSet struct{ IDs []int }

type Stop struct {
	Name string
	Next *Stop
}

type Node struct {
	Left  *Node
	Key   int
	Right *Node
}

//synplexity:measure
func height(t *Node) int {
	if t == nil {
		return 0
	}
	return 1 + max(height(t.Left), height(t.Right))
}

//synplexity:measure
func leftSpine(t *Node) int {
	if t == nil {
		return 0
	}
	return 1 + leftSpine(t.Left)
}

//synplexity:measure
func weight(ps []Parcel) int {
	total := 0
	for _, p := range ps {
		total += p.Grams
	}
	return total
}

type Rule interface{ rule() }
type Allow struct{ Zone int }
type Both struct{ A, B Rule }
type Either struct{ A, B Rule }
type Never struct{}

func (Allow) rule()  {}
func (Both) rule()   {}
func (Either) rule() {}
func (Never) rule()  {}

//synplexity:measure
func rules(r Rule) int {
	switch r := r.(type) {
	case Both:
		return 1 + rules(r.A) + rules(r.B)
	case Either:
		return 1 + rules(r.A) + rules(r.B)
	}
	return 1
}

//synplexity:measure
func admits(r Rule, zone int) bool {
	switch r := r.(type) {
	case Allow:
		return r.Zone == zone
	case Both:
		return admits(r.A, zone) && admits(r.B, zone)
	case Either:
		return admits(r.A, zone) || admits(r.B, zone)
	}
	return false
}
