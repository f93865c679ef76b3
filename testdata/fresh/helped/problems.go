package helped

//synplexity:requires 0 <= i && i <= j && j <= len(xs)
//synplexity:ensures seq(result) == seq(xs[:i], reversed(xs[i:j]), xs[j:])
//synplexity:bound O(n)
//synplexity:uses Reversed
func Flip[T any](xs []T, i, j int) []T { panic("stub") }

//synplexity:requires len(pat) > 0
//synplexity:ensures result == exists(i, indices(xs), i+len(pat) <= len(xs) && xs[i:i+len(pat)] == seq(pat))
//synplexity:bound O(n^2)
//synplexity:uses HasPrefix
func Occurs(xs, pat []string) bool { panic("stub") }

//synplexity:ensures result == 1 + len(where(s, b.scores, s >= score + 1))
//synplexity:size len(b.scores)
//synplexity:bound O(log n)
//synplexity:uses LowerBound
func (b Board) Rank(score int) int { panic("stub") }

//synplexity:ensures ok == exists(row, grid, contains(row, x))
//synplexity:ensures implies(ok, 0 <= r && r < len(grid) && 0 <= c && c < len(grid[r]) && grid[r][c] == x)
//synplexity:size len(grid) + cells(grid)
//synplexity:bound O(n)
//synplexity:uses Index
func Where(grid [][]int, x int) (r, c int, ok bool) { panic("stub") }

//synplexity:requires all(o, os, exists(u, us, u.ID == o.User))
//synplexity:ensures len(result) == len(os)
//synplexity:ensures all(i, indices(os), result[i].Cents == os[i].Cents && exists(u, us, u.ID == os[i].User && u.Name == result[i].Name))
//synplexity:bound O(n^2)
//synplexity:uses Find
func Report(us []User, os []Order) []Row { panic("stub") }
