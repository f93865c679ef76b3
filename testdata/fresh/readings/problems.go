package readings

//synplexity:ensures result >= 0 && all(s, ss, len(where(o, ss, o.From <= s.From && s.From <= o.To)) <= result)
//synplexity:ensures result == 0 || exists(s, ss, len(where(o, ss, o.From <= s.From && s.From <= o.To)) == result)
//synplexity:bound O(n^2)
//synplexity:uses none
func Busiest(ss []Stay) int { panic("stub") }

//synplexity:requires start > 0 && goal >= 0 && rate > 0
//synplexity:ensures result >= 0 && start + result*rate >= goal && (result == 0 || start + (result-1)*rate < goal)
//synplexity:bound O(1)
func Months(start, rate, goal int) int { panic("stub") }

//synplexity:requires sorted(xs) && w >= 0
//synplexity:ensures result == len(where(e, xs, now - w < e && e <= now))
//synplexity:bound O(log n)
//synplexity:uses search
func Recent(xs []int, now, w int) int { panic("stub") }

//synplexity:requires len(xs) >= 2
//synplexity:ensures all(i, indices(xs), all(j, indices(xs), i == j || xs[i] + xs[j] <= result))
//synplexity:ensures exists(i, indices(xs), exists(j, indices(xs), i != j && xs[i] + xs[j] == result))
//synplexity:bound O(n)
//synplexity:uses none
func BestPair(xs []int) int { panic("stub") }
