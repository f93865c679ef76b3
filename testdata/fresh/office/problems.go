package office

//synplexity:ensures all(id, result, exists(u, users, u.ID == id && u.Active))
//synplexity:ensures all(u, users, implies(u.Active, contains(result, u.ID)))
//synplexity:bound O(n)
func ActiveIDs(users []User) []int { panic("stub") }

//synplexity:requires limit > 0
//synplexity:ensures seq(page) == where(u, users, u.ID > cursor)[:min(limit, len(where(u, users, u.ID > cursor)))]
//synplexity:ensures more == (len(where(u, users, u.ID > cursor)) > limit)
//synplexity:bound O(n)
func After(users []User, cursor, limit int) (page []User, more bool) { panic("stub") }

//synplexity:ensures result == (exists(r, rules, r.Role == role && covers(r, path) && r.Allow) && !exists(r, rules, r.Role == role && covers(r, path) && !r.Allow))
//synplexity:bound O(n)
func Allowed(rules []Rule, role, path string) bool { panic("stub") }

//synplexity:ensures len(result) == len(moves)
//synplexity:ensures all(i, indices(result), result[i] == opening + sum(moves[:i+1]))
//synplexity:bound O(n)
func Balances(opening int, moves []int) []int { panic("stub") }

//synplexity:requires len(day) > 0 && all(i, indices(day[1:]), day[i].End <= day[i+1].Start)
//synplexity:ensures len(result) == len(day) - 1
//synplexity:ensures all(i, indices(result), result[i].Start == day[i].End && result[i].End == day[i+1].Start)
//synplexity:bound O(n)
func Breaks(day []Slot) []Slot { panic("stub") }

//synplexity:requires cents >= 0
//synplexity:ensures result == max(0, cents - saving(d, cents))
//synplexity:bound O(1)
func Discounted(cents int, d Discount) int { panic("stub") }

//synplexity:ensures result == subtotal(c.Lines) || subtotal(c.Lines) < freeFrom
//synplexity:ensures result == subtotal(c.Lines) + shipping || subtotal(c.Lines) >= freeFrom
//synplexity:size len(c.Lines)
//synplexity:bound O(n)
func (c Cart) Due(shipping, freeFrom int) int { panic("stub") }

//synplexity:requires all(j, indices(log), all(e, log[:j], e.At <= log[j].At))
//synplexity:ensures seq(result) == where(e, log, from <= e.At && e.At < to)
//synplexity:bound O(log n)
func During(log []Entry, from, to int64) []Entry { panic("stub") }

//synplexity:ensures ok == exists(s, free, s.Start >= after && s.End - s.Start >= minutes)
//synplexity:ensures implies(ok, contains(free, slot) && slot.Start >= after && slot.End - slot.Start >= minutes)
//synplexity:ensures implies(ok, all(s, free, implies(s.Start >= after && s.End - s.Start >= minutes, slot.Start <= s.Start)))
//synplexity:bound O(n)
func EarliestFit(free []Slot, after, minutes int) (slot Slot, ok bool) { panic("stub") }

//synplexity:ensures warnings == len(where(e, log, e.Level == Warn))
//synplexity:ensures errors == len(where(e, log, e.Level == Error))
//synplexity:ensures healthy == (errors == 0 && warnings <= tolerated)
//synplexity:bound O(n)
func Health(log []Entry, tolerated int) (warnings, errors int, healthy bool) { panic("stub") }

//synplexity:requires cents >= 0 && parts > 0
//synplexity:ensures len(result) == parts
//synplexity:ensures all(i, indices(result), result[i] == cents/parts + min(1, max(0, cents%parts - i)))
//synplexity:size parts
//synplexity:bound O(n)
func Instalments(cents, parts int) []int { panic("stub") }

//synplexity:ensures ok == (max(a.Start, b.Start) < min(a.End, b.End))
//synplexity:ensures implies(ok, both.Start == max(a.Start, b.Start) && both.End == min(a.End, b.End))
//synplexity:bound O(1)
func (a Slot) Intersect(b Slot) (both Slot, ok bool) { panic("stub") }

//synplexity:ensures seq(result) == where(r, needed, !contains(u.Roles, r))
//synplexity:size len(needed) + len(u.Roles)
//synplexity:bound O(n^2)
func (u User) Lacks(needed []string) []string { panic("stub") }

//synplexity:ensures -1 <= result && result < len(log)
//synplexity:ensures implies(result >= 0, log[result].Level >= Error)
//synplexity:ensures all(e, log[result+1:], e.Level < Error)
//synplexity:bound O(n)
func LastError(log []Entry) int { panic("stub") }

//synplexity:requires total >= 0 && perPage > 0
//synplexity:ensures result.Pages == max(1, (total + perPage - 1) / perPage)
//synplexity:ensures result.Page == min(max(asked, 1), result.Pages)
//synplexity:ensures result.HasPrev == (result.Page > 1) && result.HasNext == (result.Page < result.Pages)
//synplexity:bound O(1)
func NewPager(total, perPage, asked int) Pager { panic("stub") }

//synplexity:requires every > 0 && now >= 0
//synplexity:ensures result % every == 0 && now < result && result <= now + every
//synplexity:bound O(1)
func NextRun(now, every int) int { panic("stub") }

//synplexity:ensures result == all(i, indices(day), all(j, indices(day), i == j || day[i].End <= day[j].Start || day[j].End <= day[i].Start))
//synplexity:bound O(n^2)
func NoClashes(day []Slot) bool { panic("stub") }

//synplexity:requires keep > 0
//synplexity:ensures seq(result) == seq(log, e)[max(0, len(log)+1-keep):]
//synplexity:bound O(n)
func Record(log []Entry, e Entry, keep int) []Entry { panic("stub") }

//synplexity:requires len(tiers) > 0 && tiers[0].From <= qty
//synplexity:requires all(j, indices(tiers), all(t, tiers[:j], t.From < tiers[j].From))
//synplexity:ensures contains(tiers, result) && result.From <= qty
//synplexity:ensures all(t, tiers, implies(t.From <= qty, t.From <= result.From))
//synplexity:bound O(log n)
func TierFor(tiers []Tier, qty int) Tier { panic("stub") }

//synplexity:ensures result.Owner == c.Owner
//synplexity:ensures seq(result.Lines) == where(l, c.Lines, l.SKU != sku && l.Qty > 0)
//synplexity:size len(c.Lines)
//synplexity:bound O(n)
func (c Cart) Without(sku string) Cart { panic("stub") }
