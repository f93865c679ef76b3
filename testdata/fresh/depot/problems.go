package depot

import (
	"cmp"
	"time"
)

//synplexity:ensures seq(fragile) == where(p, ps, p.Fragile) && seq(rest) == where(p, ps, !p.Fragile)
//synplexity:bound O(n)
func SetApart(ps []Parcel) (fragile, rest []Parcel) { panic("stub") }

//synplexity:requires 0 <= limit && all(p, ps, p.Grams >= 0)
//synplexity:ensures 0 <= result && result <= len(ps) && weight(ps[:result]) <= limit
//synplexity:ensures implies(result < len(ps), weight(ps[:result+1]) > limit)
//synplexity:bound O(n)
func Loadable(ps []Parcel, limit int) int { panic("stub") }

//synplexity:ensures ok == exists(p, ps, p.Zone == zone)
//synplexity:ensures implies(ok, contains(ps, best) && best.Zone == zone && all(p, ps, implies(p.Zone == zone, best.Grams <= p.Grams)))
//synplexity:bound O(n)
func LightestIn(ps []Parcel, zone int) (best Parcel, ok bool) { panic("stub") }

//synplexity:ensures result == all(p, ps, all(q, ps, p.Zone == q.Zone))
//synplexity:bound O(n)
func OneZone(ps []Parcel) bool { panic("stub") }

//synplexity:ensures len(result) == len(ps)
//synplexity:ensures all(i, indices(ps), result[i] == Parcel{ID: ps[i].ID, Grams: ps[i].Grams, Zone: zone, Fragile: ps[i].Fragile})
//synplexity:bound O(n)
func Reroute(ps []Parcel, zone int) []Parcel { panic("stub") }

//synplexity:requires r.Len < r.Cap
//synplexity:ensures next.Head == r.Head && next.Cap == r.Cap && next.Len == r.Len+1
//synplexity:ensures at == (r.Head+r.Len)%r.Cap
//synplexity:bound O(1)
func (r Ring) Put() (next Ring, at int) { panic("stub") }

//synplexity:requires r.Len > 0
//synplexity:ensures result.Cap == r.Cap && result.Len == r.Len-1 && (result.Head+result.Len)%r.Cap == (r.Head+r.Len)%r.Cap
//synplexity:bound O(1)
func (r Ring) Taken() Ring { panic("stub") }

//synplexity:ensures elems(result.IDs) == elems(s.IDs) - elems(id)
//synplexity:size len(s.IDs)
//synplexity:bound O(n)
func (s IDSet) Minus(id int) IDSet { panic("stub") }

//synplexity:ensures elems(result.IDs) == (elems(s.IDs) - elems(t.IDs)) | (elems(t.IDs) - elems(s.IDs))
//synplexity:size len(s.IDs) + len(t.IDs)
//synplexity:bound O(n)
func (s IDSet) Xor(t IDSet) IDSet { panic("stub") }

//synplexity:ensures result == (elems(s.IDs) & elems(t.IDs) == elems())
//synplexity:size len(s.IDs) + len(t.IDs)
//synplexity:bound O(n)
func (s IDSet) Apart(t IDSet) bool { panic("stub") }

//synplexity:requires all(x, s.IDs, x >= 0)
//synplexity:ensures result >= 0 && !contains(s.IDs, result) && result <= len(s.IDs) && all(i, indices(s.IDs), implies(i < result, s.IDs[i] == i))
//synplexity:size len(s.IDs)
//synplexity:bound O(n)
func (s IDSet) FirstFree() int { panic("stub") }

//synplexity:requires increasing(starts) && len(starts) > 0 && starts[0] <= offset
//synplexity:ensures 0 <= line && line < len(starts) && starts[line] <= offset && column == offset-starts[line]
//synplexity:ensures implies(line+1 < len(starts), offset < starts[line+1])
//synplexity:bound O(log n)
func Position(starts []int, offset int) (line, column int) { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures ok == exists(e, xs, e <= x)
//synplexity:ensures implies(ok, contains(xs, floor) && floor <= x && all(e, xs, implies(e <= x, e <= floor)))
//synplexity:bound O(log n)
func Floor[T cmp.Ordered](xs []T, x T) (floor T, ok bool) { panic("stub") }

//synplexity:requires sorted(xs)
//synplexity:ensures implies(contains(xs, x), 0 <= result && result < len(xs) && xs[result] == x && !contains(xs[result+1:], x))
//synplexity:ensures implies(!contains(xs, x), result == -1)
//synplexity:bound O(log n)
func LastOf[T cmp.Ordered](xs []T, x T) int { panic("stub") }

//synplexity:ensures ok == (a.Currency == b.Currency)
//synplexity:ensures implies(ok, total == Money{a.Cents + b.Cents, a.Currency})
//synplexity:ensures implies(!ok, total == Money{})
//synplexity:bound O(1)
func (a Money) Plus(b Money) (total Money, ok bool) { panic("stub") }

//synplexity:ensures result == min(int(l)+int(by), 255)
//synplexity:bound O(1)
func (l Level) Raise(by Level) Level { panic("stub") }

//synplexity:ensures result == max(int(l)-int(by), 0)
//synplexity:bound O(1)
func (l Level) Lower(by Level) Level { panic("stub") }

//synplexity:requires s.From <= s.To && lo <= hi && s.To-s.From <= hi-lo
//synplexity:ensures result.To-result.From == s.To-s.From && lo <= result.From && result.To <= hi
//synplexity:ensures implies(lo <= s.From && s.To <= hi, result == s)
//synplexity:bound O(1)
func (s Slot) Into(lo, hi time.Duration) Slot { panic("stub") }

//synplexity:ensures -1 <= result && result < len(slots)
//synplexity:ensures implies(result == -1, all(s, slots, s.To-s.From < need))
//synplexity:ensures implies(result >= 0, slots[result].To-slots[result].From >= need && all(s, slots, implies(s.To-s.From >= need, s.To-s.From >= slots[result].To-slots[result].From)))
//synplexity:bound O(n)
func BestFit(slots []Slot, need time.Duration) int { panic("stub") }

//synplexity:ensures result == all(i, indices(slots), implies(i > 0, slots[i-1].To == slots[i].From))
//synplexity:bound O(n)
func Contiguous(slots []Slot) bool { panic("stub") }

//synplexity:ensures result == len(where(i, indices(xs), i > 0 && xs[i] != xs[i-1]))
//synplexity:bound O(n)
func Changes[T comparable](xs []T) int { panic("stub") }

//synplexity:requires len(a) == len(b)
//synplexity:ensures result == len(where(i, indices(a), a[i] != b[i]))
//synplexity:bound O(n)
func Hamming(a, b []byte) int { panic("stub") }

//synplexity:requires 0 <= from && from < len(xs)
//synplexity:ensures seq(result) == seq(xs[from], xs[:from], xs[from+1:])
//synplexity:bound O(n)
func ToFront[T any](xs []T, from int) []T { panic("stub") }

//synplexity:ensures len(result) <= len(xs) && seq(result) == xs[len(xs)-len(result):]
//synplexity:ensures all(e, xs[:len(xs)-len(result)], skip(e)) && implies(len(result) > 0, !skip(result[0]))
//synplexity:bound O(n)
func SkipWhile[T any](xs []T, skip func(T) bool) []T { panic("stub") }

//synplexity:ensures seq(result) == seq(x, where(e, recent, e != x))
//synplexity:bound O(n)
func Touch(recent []string, x string) []string { panic("stub") }

//synplexity:requires route != nil
//synplexity:ensures seq(result, last) == seq(route)
//synplexity:bound O(n)
func Terminus(route *Stop) (result *Stop, last string) { panic("stub") }

//synplexity:requires route != nil
//synplexity:ensures seq(result) == seq(route, reversed(route.Next), route.Name)
//synplexity:bound O(n)
func RoundTrip(route *Stop) *Stop { panic("stub") }

//synplexity:requires increasing(t)
//synplexity:ensures seq(result) == where(k, t, k >= lo)
//synplexity:size height(t)
//synplexity:bound O(n)
func Above(t *Node, lo int) *Node { panic("stub") }

//synplexity:requires increasing(t)
//synplexity:ensures seq(less) == where(k, t, k < at) && seq(more) == where(k, t, k >= at)
//synplexity:size height(t)
//synplexity:bound O(n)
func SplitTree(t *Node, at int) (less, more *Node) { panic("stub") }

//synplexity:requires t != nil && t.Left != nil
//synplexity:ensures seq(result) == seq(t) && result.Key == t.Left.Key
//synplexity:bound O(1)
func RotateRight(t *Node) *Node { panic("stub") }

//synplexity:requires t != nil
//synplexity:ensures result == t[0]
//synplexity:size leftSpine(t)
//synplexity:bound O(n)
func Leftmost(t *Node) int { panic("stub") }

//synplexity:ensures result == admits(r, zone)
//synplexity:size rules(r)
//synplexity:bound O(n)
func Admits(r Rule, zone int) bool { panic("stub") }

//synplexity:ensures seq(result) == where(p, ps, admits(r, p.Zone))
//synplexity:size len(ps) + rules(r)
//synplexity:bound O(n^2)
func Admitted(ps []Parcel, r Rule) []Parcel { panic("stub") }

//synplexity:requires n >= 0 && n < 1<<40
//synplexity:ensures result >= 0 && result*(result+1)/2 <= n && n < (result+1)*(result+2)/2
//synplexity:size n
//synplexity:bound O(n)
func Rows(n int) int { panic("stub") }

//synplexity:requires parts > 0 && total >= 0 && 0 <= i && i < parts
//synplexity:ensures implies(i < total%parts, result == total/parts+1) && implies(i >= total%parts, result == total/parts)
//synplexity:bound O(1)
func ShareOf(total, parts, i int) int { panic("stub") }

//synplexity:ensures bag(result) == bag(ps)
//synplexity:ensures all(j, indices(result), all(p, result[:j], p.Zone < result[j].Zone || p.Zone == result[j].Zone && p.Grams >= result[j].Grams))
//synplexity:bound O(n log n)
func LoadingOrder(ps []Parcel) []Parcel { panic("stub") }

//synplexity:ensures increasing(result) && all(p, ps, contains(result, p.Zone)) && all(z, result, exists(p, ps, p.Zone == z))
//synplexity:bound O(n^2)
func Zones(ps []Parcel) []int { panic("stub") }
