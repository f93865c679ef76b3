// Package office holds model-written problems, posed from the docs alone, about prices, schedules, logs, permissions and pages.
package office

import "strings"

type Line struct {
	SKU   string
	Qty   int
	Cents int
}

// Tier is the unit price from a quantity upwards.
type Tier struct {
	From  int
	Cents int
}

// Slot is the minutes from Start up to End.
//
//synplexity:invariant Start <= End
type Slot struct{ Start, End int }

type Level int

const (
	Debug Level = iota
	Info
	Warn
	Error
)

type Entry struct {
	At    int64
	Level Level
	Text  string
}

type Rule struct {
	Role   string
	Prefix string
	Allow  bool
}

type User struct {
	ID     int
	Name   string
	Roles  []string
	Active bool
}

type Cart struct {
	Owner string
	Lines []Line
}

type Pager struct {
	Page, Pages      int
	HasPrev, HasNext bool
}

type Discount interface{ discount() }

type (
	NoDiscount struct{}
	Percent    struct{ Rate int }
	Voucher    struct{ Cents int }
)

func (NoDiscount) discount() {}
func (Percent) discount()    {}
func (Voucher) discount()    {}

//synplexity:measure
func subtotal(lines []Line) int {
	if len(lines) == 0 {
		return 0
	}
	return lines[0].Qty*lines[0].Cents + subtotal(lines[1:])
}

//synplexity:measure
func sum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + sum(xs[1:])
}

//synplexity:measure
func saving(d Discount, cents int) int {
	switch d := d.(type) {
	case Percent:
		return cents * d.Rate / 100
	case Voucher:
		return d.Cents
	}
	return 0
}

//synplexity:measure
//synplexity:bound O(1)
func covers(r Rule, path string) bool { return strings.HasPrefix(path, r.Prefix) }
