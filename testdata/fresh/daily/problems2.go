package daily

//synplexity:ensures implies(a == b, result == 0)
//synplexity:ensures implies(a.Major < b.Major || a.Major == b.Major && (a.Minor < b.Minor || a.Minor == b.Minor && a.Patch < b.Patch), result == -1)
//synplexity:ensures implies(b.Major < a.Major || a.Major == b.Major && (b.Minor < a.Minor || a.Minor == b.Minor && b.Patch < a.Patch), result == 1)
//synplexity:bound O(1)
//synplexity:uses none
func CompareVersions(a, b Version) int { panic("stub") }

//synplexity:requires amount >= 0
//synplexity:ensures ok == (amount <= a.Balance) && after.Owner == a.Owner
//synplexity:ensures implies(ok, after.Balance == a.Balance-amount) && implies(!ok, after == a)
//synplexity:bound O(1)
//synplexity:uses none
func Withdraw(a Account, amount int) (after Account, ok bool) { panic("stub") }

//synplexity:ensures result.Size == r.Size && result.At == (r.At+1)%r.Size
//synplexity:bound O(1)
//synplexity:uses %
func (r Ring) Next() Ring { panic("stub") }

//synplexity:requires x >= 0 && step > 0
//synplexity:ensures result%step == 0 && x <= result && result < x+step
//synplexity:bound O(1)
//synplexity:uses *, /, %
func RoundUp(x, step int) int { panic("stub") }

//synplexity:requires total >= 0 && people > 0
//synplexity:ensures each*people+left == total && 0 <= left && left < people
//synplexity:bound O(1)
//synplexity:uses *, /, %
func Share(total, people int) (each, left int) { panic("stub") }

//synplexity:ensures lo <= mid && mid <= hi && bag(lo, mid, hi) == bag(a, b, c)
//synplexity:bound O(1)
//synplexity:uses none
func Sort3(a, b, c int) (lo, mid, hi int) { panic("stub") }

//synplexity:requires lo <= hi
//synplexity:ensures result == (lo+hi)/2
//synplexity:bound O(1)
//synplexity:uses none
func Midpoint(lo, hi uint32) uint32 { panic("stub") }

//synplexity:ensures result == min(a+b, 255)
//synplexity:bound O(1)
//synplexity:uses none
func SaturatingAdd(a, b uint8) uint8 { panic("stub") }

//synplexity:ensures result == abs(a-b)
//synplexity:bound O(1)
//synplexity:uses none
func Distance(a, b uint) uint { panic("stub") }

//synplexity:requires x >= 1
//synplexity:ensures result >= 0 && pow2(result) <= x && x < pow2(result+1)
//synplexity:size x
//synplexity:bound O(log n)
//synplexity:uses none
func Log2(x int) int { panic("stub") }

//synplexity:requires x >= 0
//synplexity:ensures result == digitSum(x)
//synplexity:size x
//synplexity:bound O(log n)
//synplexity:uses none
func DigitSum(x int) int { panic("stub") }

//synplexity:requires a >= 0 && b >= 0
//synplexity:ensures result == gcd(a, b)
//synplexity:size b
//synplexity:bound O(n)
//synplexity:uses %
func GCD(a, b int) int { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures result == factorial(k)
//synplexity:size k
//synplexity:bound O(n)
//synplexity:uses *
func Factorial(k int) int { panic("stub") }

//synplexity:requires x >= 0
//synplexity:ensures result >= 0 && result*result*result <= x && x < (result+1)*(result+1)*(result+1)
//synplexity:size x
//synplexity:bound O(log n)
//synplexity:uses *, /
func CubeRoot(x int) int { panic("stub") }

//synplexity:requires x >= 0
//synplexity:ensures result == x*x
//synplexity:size x
//synplexity:bound O(log n)
//synplexity:uses none
func Square2(x int) int { panic("stub") }

//synplexity:requires a >= 0 && b > 0
//synplexity:ensures result == a%b
//synplexity:size a
//synplexity:bound O(n)
//synplexity:uses none
func Remainder(a, b int) int { panic("stub") }

//synplexity:requires k >= 0
//synplexity:ensures 0 <= result && result <= k && (result == k || ok(result)) && (result == 0 || !ok(result-1))
//synplexity:size k
//synplexity:bound O(log n)
//synplexity:uses none
func FirstTrue(k int, ok func(int) bool) int { panic("stub") }

//synplexity:ensures result == area(s)
//synplexity:size figures(s)
//synplexity:bound O(n)
//synplexity:uses *
func Area(s Shape) int { panic("stub") }

//synplexity:ensures result == truth(f, env)
//synplexity:size parts(f)
//synplexity:bound O(n)
//synplexity:uses none
func Truth(f Formula, env func(string) bool) bool { panic("stub") }

//synplexity:ensures result == mentions(f, name)
//synplexity:size parts(f)
//synplexity:bound O(n)
//synplexity:uses none
func Mentions(f Formula, name string) bool { panic("stub") }

//synplexity:ensures arrowFree(result) && truth(result, env) == truth(f, env)
//synplexity:size parts(f)
//synplexity:bound O(n)
//synplexity:uses none
func NoArrows(f Formula, env func(string) bool) Formula { panic("stub") }

//synplexity:ensures result.Name == s.Name && seq(result.Items) == seq(s.Items, x)
//synplexity:size len(s.Items)
//synplexity:bound O(n)
//synplexity:uses none
func (s Stack) Push(x int) Stack { panic("stub") }

//synplexity:requires s != nil
//synplexity:ensures result == sum(s.Items)
//synplexity:size len(s.Items)
//synplexity:bound O(n)
//synplexity:uses none
func (s *Stack) Total() int { panic("stub") }

//synplexity:ensures ok == (s != nil && len(s.Items) > 0) && implies(ok, top == s.Items[len(s.Items)-1])
//synplexity:bound O(1)
//synplexity:uses none
func (s *Stack) Peek() (top int, ok bool) { panic("stub") }

//synplexity:ensures result == (s != nil && contains(s.Items, x))
//synplexity:size lengthOf(s)
//synplexity:bound O(n)
//synplexity:uses none
func (s *Stack) Stocks(x int) bool { panic("stub") }

//synplexity:ensures result.Name == s.Name && seq(result.Items) == where(e, seq(s.Items), e != x)
//synplexity:size len(s.Items)
//synplexity:bound O(n)
//synplexity:uses none
func (s Stack) Without(x int) Stack { panic("stub") }

//synplexity:requires len(xs) > 0
//synplexity:ensures result.Count == len(xs) && result.Total == sum(xs)
//synplexity:ensures contains(xs, result.Least) && contains(xs, result.Most) && all(e, xs, result.Least <= e && e <= result.Most)
//synplexity:bound O(n)
//synplexity:uses none
func Summarize(xs []int) Summary { panic("stub") }

//synplexity:requires len(xs) > 0
//synplexity:ensures result == sum(xs)/len(xs)
//synplexity:bound O(n)
//synplexity:uses /
func Average(xs []int) int { panic("stub") }

//synplexity:ensures seq(result) == where(e, seq(xs), e*len(xs) > sum(xs))
//synplexity:bound O(n)
//synplexity:uses *
func AboveAverage(xs []int) []int { panic("stub") }

//synplexity:ensures result == all(i, indices(moves), sum(moves[:i+1]) >= 0)
//synplexity:bound O(n)
//synplexity:uses none
func NeverOverdrawn(moves []int) bool { panic("stub") }

//synplexity:requires budget >= 0 && all(p, prices, p >= 0)
//synplexity:ensures 0 <= result && result <= len(prices) && sum(prices[:result]) <= budget
//synplexity:ensures implies(result < len(prices), sum(prices[:result+1]) > budget)
//synplexity:bound O(n)
//synplexity:uses none
func Affordable(prices []int, budget int) int { panic("stub") }

//synplexity:ensures result == bestRun(xs)
//synplexity:bound O(n)
//synplexity:uses none
func BestRun(xs []int) int { panic("stub") }

//synplexity:requires len(xs) > 0
//synplexity:ensures contains(xs, result) && all(e, xs, abs(result-x) <= abs(e-x))
//synplexity:bound O(n)
//synplexity:uses none
func Closest(xs []int, x int) int { panic("stub") }

//synplexity:requires income >= 0
//synplexity:ensures result == tax(income)
//synplexity:bound O(1)
//synplexity:uses none
func Tax(income int) int { panic("stub") }

//synplexity:requires 1 <= month && month <= 12
//synplexity:ensures implies(month == 2 && leap, result == 29) && implies(month == 2 && !leap, result == 28)
//synplexity:ensures implies(month == 4 || month == 6 || month == 9 || month == 11, result == 30)
//synplexity:ensures implies(month != 2 && month != 4 && month != 6 && month != 9 && month != 11, result == 31)
//synplexity:bound O(1)
//synplexity:uses none
func DaysIn(month int, leap bool) int { panic("stub") }

//synplexity:ensures implies(score >= 90, result == "A") && implies(80 <= score && score < 90, result == "B") && implies(70 <= score && score < 80, result == "C") && implies(score < 70, result == "F")
//synplexity:bound O(1)
//synplexity:uses none
func Grade(score int) string { panic("stub") }

//synplexity:ensures len(result) == len(where(u, seq(users), u.Role == Admin)) && all(u, users, implies(u.Role == Admin, contains(result, u.Name)))
//synplexity:bound O(n)
//synplexity:uses none
func Admins(users []User) []string { panic("stub") }

//synplexity:ensures result == (u.Role == Admin || u.Role == Member && contains(u.Teams, team))
//synplexity:size len(u.Teams)
//synplexity:bound O(n)
//synplexity:uses none
func MayEdit(u User, team string) bool { panic("stub") }

//synplexity:requires len(users) > 0
//synplexity:ensures contains(users, result) && all(u, users, !outranks(u, result))
//synplexity:bound O(n)
//synplexity:uses none
func Senior(users []User) User { panic("stub") }

//synplexity:ensures result == exists(i, indices(slots), i > 0 && slots[i].Start < slots[i-1].End)
//synplexity:bound O(n)
//synplexity:uses none
func Clash(slots []Slot) bool { panic("stub") }

//synplexity:requires all(i, indices(slots), all(j, indices(slots), implies(i < j, slots[i].End <= slots[j].Start)))
//synplexity:ensures -1 <= result && result < len(slots)
//synplexity:ensures implies(result >= 0, slots[result].Start <= t && t < slots[result].End) && implies(result < 0, all(s, slots, t < s.Start || s.End <= t))
//synplexity:bound O(log n)
//synplexity:uses none
func During(slots []Slot, t int) int { panic("stub") }

//synplexity:requires len(slots) > 0
//synplexity:ensures len(result) == len(slots)-1 && all(i, indices(result), result[i] == slots[i+1].Start-slots[i].End)
//synplexity:bound O(n)
//synplexity:uses none
func Gaps(slots []Slot) []int { panic("stub") }

//synplexity:ensures all(s, result, within.Start <= s.Start && s.End <= within.End) && len(result) == len(where(s, seq(slots), s.Start < within.End && within.Start < s.End))
//synplexity:bound O(n)
//synplexity:uses none
func Clip(slots []Slot, within Slot) []Slot { panic("stub") }
