package planner

//synplexity:requires secs >= 0
//synplexity:ensures d*86400 + h*3600 + m*60 + s == secs && 0 <= h && h < 24 && 0 <= m && m < 60 && 0 <= s && s < 60
//synplexity:bound O(1)
//synplexity:uses none
func Breakdown(secs int) (d, h, m, s int) { panic("stub") }

//synplexity:ensures 0 <= result && result < 1440 && (c.Hour*60 + c.Minute + result) % 1440 == d.Hour*60 + d.Minute
//synplexity:bound O(1)
//synplexity:uses none
func (c Clock) Until(d Clock) int { panic("stub") }

//synplexity:requires n >= 0 && refill >= 0
//synplexity:ensures next.Max == b.Max && ok == (n <= min(b.Max, b.Tokens + refill))
//synplexity:ensures implies(ok, next.Tokens + n == min(b.Max, b.Tokens + refill)) && implies(!ok, next.Tokens == min(b.Max, b.Tokens + refill))
//synplexity:bound O(1)
//synplexity:uses none
func (b Bucket) Take(refill, n int) (next Bucket, ok bool) { panic("stub") }

//synplexity:ensures seq(result.Values) == seq(s.Values, x)
//synplexity:size len(s.Values)
//synplexity:bound O(n)
//synplexity:uses none
func (s Series) Append(x int) Series { panic("stub") }

//synplexity:ensures fence(result) == 2*fence(s) && pieces(result) == pieces(s) && squares(result) == squares(s)
//synplexity:size pieces(s)
//synplexity:bound O(n)
//synplexity:uses none
func Enlarge(s Shape) Shape { panic("stub") }

//synplexity:ensures squares(result) == 0 && fence(result) == fence(s) && pieces(result) == pieces(s)
//synplexity:size pieces(s)
//synplexity:bound O(n)
//synplexity:uses none
func Rects(s Shape) Shape { panic("stub") }

//synplexity:ensures normal(result) && matches(result, has) == (matches(q, has) != negate)
//synplexity:size nodes(q)
//synplexity:bound O(n)
//synplexity:uses none
func PushNot(q Query, negate bool, has func(string) bool) Query { panic("stub") }

//synplexity:requires all(r, rows, len(r) == w) && w >= 0
//synplexity:ensures len(result) == w && all(j, indices(result), len(result[j]) == len(rows) && all(i, indices(rows), result[j][i] == rows[i][j]))
//synplexity:size len(rows) + w
//synplexity:bound O(n^2)
//synplexity:uses none
func Transpose(rows [][]int, w int) [][]int { panic("stub") }

//synplexity:ensures all(i, indices(result), all(j, indices(result), i == j || result[i].Key != result[j].Key))
//synplexity:ensures all(e, result, contains(es, e)) && all(e, es, exists(r, result, r.Key == e.Key))
//synplexity:bound O(n^2)
//synplexity:uses none
func UniqueKeys(es []Entry) []Entry { panic("stub") }

//synplexity:ensures bag(result) == bag(ts)
//synplexity:ensures all(i, indices(result), i == 0 || result[i-1].Priority > result[i].Priority || result[i-1].Priority == result[i].Priority && result[i-1].Due <= result[i].Due)
//synplexity:bound O(n log n)
//synplexity:uses none
func Agenda(ts []Task) []Task { panic("stub") }

//synplexity:requires len(ps) > 0
//synplexity:ensures all(p, ps, lo.X <= p.X && p.X <= hi.X && lo.Y <= p.Y && p.Y <= hi.Y)
//synplexity:ensures exists(p, ps, p.X == lo.X) && exists(p, ps, p.X == hi.X) && exists(p, ps, p.Y == lo.Y) && exists(p, ps, p.Y == hi.Y)
//synplexity:bound O(n)
//synplexity:uses none
func Box(ps []Point) (lo, hi Point) { panic("stub") }

//synplexity:ensures abs(result.X - from.X) <= 1 && abs(result.Y - from.Y) <= 1
//synplexity:ensures abs(to.X - result.X) == max(0, abs(to.X - from.X) - 1) && abs(to.Y - result.Y) == max(0, abs(to.Y - from.Y) - 1)
//synplexity:bound O(1)
//synplexity:uses none
func Toward(from, to Point) Point { panic("stub") }

//synplexity:ensures len(result) == len(ms) && all(i, indices(ms), result[i] == walk(p, ms[:i+1]))
//synplexity:bound O(n)
//synplexity:uses none
func Trail(p Point, ms []Move) []Point { panic("stub") }

//synplexity:requires len(ts) > 0
//synplexity:ensures exists(t, ts, t.Owner == result && all(u, ts, t.Due <= u.Due))
//synplexity:bound O(n)
//synplexity:uses none
func MostUrgent(ts []Task) string { panic("stub") }

//synplexity:ensures seq(result) == where(i, indices(xs), 0 < i && i < len(xs)-1 && xs[i-1] < xs[i] && xs[i] > xs[i+1])
//synplexity:bound O(n)
//synplexity:uses none
func Peaks(xs []int) []int { panic("stub") }

//synplexity:ensures result == distinct(xs)
//synplexity:bound O(n log n)
//synplexity:uses sortedCopy
func AllUnique(xs []string) bool { panic("stub") }
