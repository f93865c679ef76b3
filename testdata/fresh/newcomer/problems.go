package newcomer

import "time"

// Total is what the cart costs.
//
//synplexity:ensures result == cost(c)
//synplexity:bound O(n)
func (c Cart) Total() Cents { panic("stub") }

// Discounted takes percent off the price, rounding the discount down and never taking off more than limit.
//
//synplexity:requires 0 <= price && price <= 1000000000 && 0 <= percent && percent <= 100 && limit >= 0
//synplexity:ensures result == price - min(price*Cents(percent)/100, limit)
//synplexity:bound O(1)
func (price Cents) Discounted(percent int, limit Cents) Cents { panic("stub") }

// TierFor finds the last tier whose minimum the quantity reaches.
//
//synplexity:requires len(tiers) > 0 && tiers[0].MinQty <= qty
//synplexity:requires all(i, indices(tiers), all(j, indices(tiers), implies(i < j, tiers[i].MinQty < tiers[j].MinQty)))
//synplexity:ensures 0 <= result && result < len(tiers) && tiers[result].MinQty <= qty
//synplexity:ensures all(t, tiers[result+1:], qty < t.MinQty)
//synplexity:bound O(log n)
func TierFor(tiers []Tier, qty int) int { panic("stub") }

// Cheapest finds a line with the lowest unit price, if the cart has any.
//
//synplexity:ensures ok == (len(c) > 0)
//synplexity:ensures implies(ok, contains(c, line) && all(l, c, line.Price <= l.Price))
//synplexity:ensures implies(!ok, line == Line{})
//synplexity:bound O(n)
func (c Cart) Cheapest() (line Line, ok bool) { panic("stub") }

// Intersect gives the time that two spans share, or s if they share none.
//
//synplexity:ensures ok == (s.Start < o.End && o.Start < s.End)
//synplexity:ensures implies(ok, shared.Start == max(s.Start, o.Start) && shared.End == min(s.End, o.End))
//synplexity:ensures implies(!ok, shared == s)
//synplexity:bound O(1)
func (s Span) Intersect(o Span) (shared Span, ok bool) { panic("stub") }

// DoubleBooked reports whether any two meetings, sorted by their starts, overlap.
//
//synplexity:requires all(i, indices(day), all(j, indices(day), implies(i < j, day[i].Start <= day[j].Start)))
//synplexity:ensures result == exists(i, indices(day), exists(j, indices(day), i < j && day[j].Start < day[i].End))
//synplexity:bound O(n)
func DoubleBooked(day []Span) bool { panic("stub") }

// Gaps lists the free time between consecutive meetings.
//
//synplexity:requires len(day) > 0
//synplexity:requires all(i, indices(day), implies(i > 0, day[i-1].End < day[i].Start))
//synplexity:ensures len(result) == len(day)-1
//synplexity:ensures all(i, indices(result), result[i].Start == day[i].End && result[i].End == day[i+1].Start)
//synplexity:bound O(n)
func Gaps(day []Span) []Span { panic("stub") }

// ByPriority sorts jobs, the most urgent first.
//
//synplexity:ensures bag(result) == bag(jobs)
//synplexity:ensures all(i, indices(result), all(j, indices(result), implies(i < j, result[i].Priority >= result[j].Priority)))
//synplexity:bound O(n log n)
func ByPriority(jobs []Job) []Job { panic("stub") }

// Fitting counts the jobs at the front of the queue that fit in the budget.
//
//synplexity:requires budget >= 0 && all(j, queue, j.Takes >= 0)
//synplexity:ensures 0 <= result && result <= len(queue) && duration(queue[:result]) <= budget
//synplexity:ensures result == len(queue) || duration(queue[:result+1]) > budget
//synplexity:bound O(n)
func Fitting(queue []Job, budget time.Duration) int { panic("stub") }

// CountAlerts counts the entries of at least Warn that were logged in [from, to).
//
//synplexity:ensures result == len(where(e, log, e.Level >= Warn && from <= e.At && e.At < to))
//synplexity:bound O(n)
func CountAlerts(log []Entry, from, to int64) int { panic("stub") }

// LastError finds the position of the latest error, or -1.
//
//synplexity:ensures -1 <= result && result < len(log)
//synplexity:ensures implies(result >= 0, log[result].Level == Error)
//synplexity:ensures all(e, log[result+1:], e.Level != Error)
//synplexity:bound O(n)
func LastError(log []Entry) int { panic("stub") }

// Redact replaces the message of each debug entry.
//
//synplexity:ensures len(result) == len(log)
//synplexity:ensures all(i, indices(log), result[i].At == log[i].At && result[i].Level == log[i].Level)
//synplexity:ensures all(i, indices(log), implies(log[i].Level == Debug, result[i].Msg == "[redacted]"))
//synplexity:ensures all(i, indices(log), implies(log[i].Level != Debug, result[i].Msg == log[i].Msg))
//synplexity:bound O(n)
func Redact(log []Entry) []Entry { panic("stub") }

// Allowed reports whether some rule allows the action to the role, and none denies it.
//
//synplexity:ensures result == (exists(r, rules, matches(r, role, action) && !r.Deny) && !exists(r, rules, matches(r, role, action) && r.Deny))
//synplexity:bound O(n)
func Allowed(rules []Rule, role, action string) bool { panic("stub") }

// HasAll reports whether the user is enabled and holds every one of the roles.
//
//synplexity:requires u != nil
//synplexity:ensures result == (!u.Disabled && all(r, needed, contains(u.Roles, r)))
//synplexity:size len(u.Roles) + len(needed)
//synplexity:bound O(n^2)
func (u *User) HasAll(needed []string) bool { panic("stub") }

// Page gives one page of items, counting from 1, and whether more follow.
//
//synplexity:requires number >= 1 && perPage >= 1
//synplexity:ensures seq(page) == items[min((number-1)*perPage, len(items)):min(number*perPage, len(items))]
//synplexity:ensures more == (number*perPage < len(items))
//synplexity:bound O(1)
func Page[T any](items []T, number, perPage int) (page []T, more bool) { panic("stub") }

// PageCount is the least number of pages that hold total items.
//
//synplexity:requires total >= 0 && perPage > 0
//synplexity:ensures result*perPage >= total && (result-1)*perPage < total
//synplexity:bound O(1)
func PageCount(total, perPage int) int { panic("stub") }

// Reserve sets qty aside if that many are free, and otherwise changes nothing.
//
//synplexity:requires qty > 0 && 0 <= s.Reserved && s.Reserved <= s.OnHand
//synplexity:ensures ok == (qty <= s.OnHand-s.Reserved)
//synplexity:ensures implies(ok, after == Stock{SKU: s.SKU, OnHand: s.OnHand, Reserved: s.Reserved + qty})
//synplexity:ensures implies(!ok, after == s)
//synplexity:bound O(1)
func (s Stock) Reserve(qty int) (after Stock, ok bool) { panic("stub") }

// Unfillable keeps the lines for which no stock has enough free, in order.
//
//synplexity:ensures seq(result) == where(l, order, !exists(s, stock, s.SKU == l.SKU && s.OnHand-s.Reserved >= l.Qty))
//synplexity:bound O(n^2)
func Unfillable(order []Line, stock []Stock) []Line { panic("stub") }

// MergeTags joins two sorted sets of tags into one.
//
//synplexity:requires increasing(a) && increasing(b)
//synplexity:ensures increasing(result) && elems(result) == elems(a, b)
//synplexity:bound O(n)
func MergeTags(a, b []string) []string { panic("stub") }

// Newest picks the highest of the versions.
//
//synplexity:requires len(versions) > 0
//synplexity:ensures contains(versions, result) && all(v, versions, !older(result, v))
//synplexity:bound O(n)
func Newest(versions []Version) Version { panic("stub") }
