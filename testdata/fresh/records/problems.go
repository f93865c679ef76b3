package records

//synplexity:ensures result == (elems(a) == elems(b))
//synplexity:bound O(n^2)
//synplexity:uses none
func SameSet[T comparable](a, b []T) bool { panic("stub") }

//synplexity:ensures result == (bag(a) == bag(b))
//synplexity:bound O(n^2)
//synplexity:uses none
func SameBag[T comparable](a, b []T) bool { panic("stub") }

//synplexity:requires 1 <= d.Month && d.Month <= 12 && 1 <= d.Day && d.Day <= daysIn(d.Year, d.Month)
//synplexity:ensures implies(d.Day < daysIn(d.Year, d.Month), result == Date{d.Year, d.Month, d.Day + 1})
//synplexity:ensures implies(d.Day == daysIn(d.Year, d.Month), result.Day == 1 && 1 <= result.Month && result.Month <= 12 && result.Year*12 + result.Month == d.Year*12 + d.Month + 1)
//synplexity:bound O(1)
//synplexity:uses none
func (d Date) Tomorrow() Date { panic("stub") }

//synplexity:requires 0 <= from && from < len(as) && 0 <= to && to < len(as) && from != to
//synplexity:ensures len(result) == len(as) && all(i, indices(as), result[i].ID == as[i].ID && result[i].Frozen == as[i].Frozen)
//synplexity:ensures result[from].Balance == as[from].Balance - cents && result[to].Balance == as[to].Balance + cents
//synplexity:ensures all(i, indices(as), i == from || i == to || result[i] == as[i])
//synplexity:bound O(n)
//synplexity:uses none
func Transfer(as []Account, from, to, cents int) []Account { panic("stub") }

//synplexity:requires n >= 0
//synplexity:ensures result == (ones(n) == 1)
//synplexity:size n
//synplexity:bound O(log n)
//synplexity:uses none
func IsPower(n int) bool { panic("stub") }

//synplexity:requires n >= 0
//synplexity:ensures len(result) == n && all(i, indices(result), len(result[i]) == n && all(j, indices(result[i]), result[i][j] == (i+1)*(j+1)))
//synplexity:size n
//synplexity:bound O(n^2)
func Table(n int) [][]int { panic("stub") }

//synplexity:ensures result == all(i, indices(path), i == 0 || contains(es, Edge{path[i-1], path[i]}))
//synplexity:bound O(n^2)
//synplexity:uses none
func IsPath(es []Edge, path []int) bool { panic("stub") }

//synplexity:ensures result == all(e, es, contains(es, Edge{e.To, e.From}))
//synplexity:bound O(n^2)
//synplexity:uses none
func Undirected(es []Edge) bool { panic("stub") }

//synplexity:ensures seq(words(result)) == seq(words(d)) && (solid(result) || len(words(d)) == 0 && size(result) == 1 && !solid(result))
//synplexity:size size(d)
//synplexity:bound O(n)
//synplexity:uses none
func Tidy(d Doc) Doc { panic("stub") }

//synplexity:ensures ok == safe(e, x) && implies(ok, v == at(e, x))
//synplexity:size nodes(e)
//synplexity:bound O(n)
//synplexity:uses /
func Eval(e Expr, x int) (v int, ok bool) { panic("stub") }

//synplexity:ensures folded(result) && at(result, x) == at(e, x) && xs(result) == xs(e) && nodes(result) <= nodes(e)
//synplexity:size nodes(e)
//synplexity:bound O(n)
//synplexity:uses none
func Simplify(e Expr, x int) Expr { panic("stub") }
