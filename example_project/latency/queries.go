//go:build synplexity

package latency

// Slowest finds a request that took longest.
//
//synplexity:requires len(log) > 0
//synplexity:ensures contains(log, result) && all(r, log, r.Millis <= result.Millis)
//synplexity:bound O(n)
func Slowest(log []Request) Request { panic("stub") }

// Failures keeps the requests that ended in a server error, in order.
//
//synplexity:ensures seq(result) == where(r, log, r.Status >= 500)
//synplexity:bound O(n)
func Failures(log []Request) []Request { panic("stub") }

// Durations lists how long each request took.
//
//synplexity:ensures len(result) == len(log) && all(i, indices(log), result[i] == log[i].Millis)
//synplexity:bound O(n)
func Durations(log []Request) []int { panic("stub") }

// Sorted gives the durations in ascending order.
//
//synplexity:ensures sorted(result) && bag(result) == bag(millis)
//synplexity:bound O(n log n)
func Sorted(millis []int) []int { panic("stub") }

// CountUnder counts the sorted durations that are below limit.
//
//synplexity:requires sorted(millis)
//synplexity:ensures 0 <= result && result <= len(millis)
//synplexity:ensures all(m, millis[:result], m < limit) && all(m, millis[result:], limit <= m)
//synplexity:bound O(log n)
func CountUnder(millis []int, limit int) int { panic("stub") }

// CountUnderByScan has the contract of CountUnder with a looser bound, which a simpler body meets.
//
//synplexity:requires sorted(millis)
//synplexity:ensures 0 <= result && result <= len(millis)
//synplexity:ensures all(m, millis[:result], m < limit) && all(m, millis[result:], limit <= m)
//synplexity:bound O(n)
//synplexity:uses none
func CountUnderByScan(millis []int, limit int) int { panic("stub") }
