// Package newcomer holds model-written problems, posed from the docs alone, for jobs in ordinary programs.
package newcomer

import "time"

// Cents is an amount of money.
type Cents int64

// Line is one line of an order.
type Line struct {
	SKU   string
	Price Cents
	Qty   int
}

// Cart is an order that is not yet placed.
type Cart []Line

// Tier is a unit price that applies from a quantity upwards.
type Tier struct {
	MinQty int
	Price  Cents
}

// Span is the half-open interval [Start, End), which is never empty.
//
//synplexity:invariant Start < End
type Span struct {
	Start, End int
}

// Level is the severity of a log entry.
type Level int

// The levels, from the least severe.
const (
	Debug Level = iota
	Info
	Warn
	Error
)

// Entry is one line of a log.
type Entry struct {
	At    int64
	Level Level
	Msg   string
}

// Rule allows or denies an action to a role. The action "*" stands for any.
type Rule struct {
	Role   string
	Action string
	Deny   bool
}

// User is someone who holds roles.
type User struct {
	Name     string
	Roles    []string
	Disabled bool
}

// Stock is what a warehouse holds of one product.
type Stock struct {
	SKU      string
	OnHand   int
	Reserved int
}

// Job is a piece of work that waits its turn.
type Job struct {
	ID       string
	Priority int
	Takes    time.Duration
}

// Version is a semantic version.
type Version struct {
	Major, Minor, Patch int
}

//synplexity:measure
func cost(lines []Line) Cents {
	if len(lines) == 0 {
		return 0
	}
	return lines[0].Price*Cents(lines[0].Qty) + cost(lines[1:])
}

//synplexity:measure
func duration(jobs []Job) time.Duration {
	if len(jobs) == 0 {
		return 0
	}
	return jobs[0].Takes + duration(jobs[1:])
}

//synplexity:measure
func matches(r Rule, role, action string) bool {
	return r.Role == role && (r.Action == action || r.Action == "*")
}

//synplexity:measure
func older(a, b Version) bool {
	if a.Major != b.Major {
		return a.Major < b.Major
	}
	if a.Minor != b.Minor {
		return a.Minor < b.Minor
	}
	return a.Patch < b.Patch
}
