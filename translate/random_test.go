package translate_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// descent is a way to recurse. In the fragments that are combined with it, X is
// an element at hand, N a number that falls, W a slice that may not be written to, and R or R and S the call's results.
type descent struct {
	params, requires string
	stops            []string // each makes X safe and the recursion end, when it fails
	element, number  string
	calls            []string
}

var descents = []descent{
	{"xs []int, a int", "true", []string{"len(xs) == 0", "len(xs) <= 1", "len(xs) < 3"}, "xs[0]", "len(xs)", []string{"xs[1:], a"}},
	{"xs []int, a int", "true", []string{"len(xs) == 0", "len(xs) < 2"}, "xs[len(xs)-1]", "(len(xs)-1)", []string{"xs[:len(xs)-1], a"}},
	{"xs []int, a int", "len(xs) > 0", []string{"len(xs) == 1"}, "xs[len(xs)-1]", "xs[len(xs)-2]", []string{"xs[:len(xs)-1], a + 1"}},
	{"xs []int, a int", "len(xs) > 0", []string{"len(xs) == 1"}, "xs[0]", "xs[1]", []string{"xs[1:], a", "xs[1:], a + xs[0]"}},
	{"xs []int, a int", "true", []string{"len(xs) == 0"}, "xs[len(xs)/2]", "(len(xs)/2)", []string{"xs[:len(xs)/2], a", "xs[len(xs)/2+1:], a"}},
	{"xs, ys []int, a int", "true", []string{"len(xs) == 0 || len(ys) == 0"}, "xs[0]", "ys[0]", []string{"xs[1:], ys, a", "xs, ys[1:], a", "ys[1:], xs, a"}},
	{"xs, ys []int, a int", "true", []string{"len(xs) == 0 || len(ys) == 0"}, "xs[0]", "len(ys)", []string{"xs[1:], ys[1:], a"}},
	{"xs, ys []int, a int", "len(xs) <= len(ys)", []string{"len(xs) == 0"}, "xs[len(xs)-1]", "ys[0]", []string{"xs[:len(xs)-1], ys[1:], a"}},
	{"xs, ys []int, a int", "true", []string{"len(xs) != len(ys) || len(xs) == 0", "len(xs) > len(ys) || len(xs) == 0"}, "xs[0]", "ys[0]", []string{"xs[1:], ys[1:], a", "xs[1:], ys, a"}},
	{"xs, ys []int, a int", "true", []string{"len(xs) != len(ys) || len(ys) == 0"}, "xs[len(xs)-1]", "ys[len(ys)-1]", []string{"xs[:len(xs)-1], ys[:len(ys)-1], a"}},
	{"xs []int, a int", "true", []string{"a < 0 || len(xs) == 0"}, "xs[0]", "a", []string{"xs[1:], a", "xs[1:], a + 1", "xs[1:], a - 1", "xs[1:], xs[0]"}},
	{"xs *List, a int", "xs != nil", []string{"xs.Tail == nil"}, "xs.Head", "xs.Tail.Head", []string{"xs.Tail, a"}},
	{"xs *List, a int", "true", []string{"xs == nil", "xs == nil || xs.Tail == nil"}, "xs.Head", "a", []string{"xs.Tail, a", "xs.Tail, xs.Head"}},
	{"k, a int", "0 <= k && k < 40", []string{"k == 0", "k <= 1"}, "(k*k%7)", "k", []string{"k - 1, a"}},
	{"k, a int", "-9 < k && k < 40", []string{"k <= 0", "k < 2"}, "a", "k", []string{"k - 1, a"}},
	{"k, a int", "-9 < k && k <= a && a < 40", []string{"k == a"}, "k", "(a-k)", []string{"k + 1, a"}},
}

// yield is a kind of result.
type yield struct {
	results, vars string
	bases, exits  []string // a base that uses X is left out where X may not be safe
	works, tests  []string // over the call's results
}

var yields = []yield{
	{"int", "R", []string{"0", "-1", "1", "a", "X"}, []string{"0", "X", "N", "-1"},
		[]string{"R", "R + 1", "X + R", "R - X", "X - R", "2*R", "R*X", "max(R, X)", "min(X, R)", "N + 1 + R", "R - X + N", "R + a", "R + min(R, 0) + 1", "-1", "N"},
		[]string{"R < 0", "R == -1", "R >= 0", "R > X", "R == 0"}},
	{"(lo, hi int)", "R, S", []string{"a, a", "X, X", "X, -X"}, []string{"X, X"},
		[]string{"min(R, X), max(X, S)", "R + X, S * X", "max(R, X), min(S, -X)", "min(S, X), max(R, X)"}, []string{"R < S"}},
	{"bool", "R", []string{"true", "false", "a > 0"}, []string{"true", "false", "X > 1"},
		[]string{"R", "!R", "R && X > 0", "X == a || R", "R || N < X", "true", "false", "R == (X > 0)"}, []string{"R", "!R"}},
	{"(v int, ok bool)", "R, S", []string{"0, false", "a, true"}, []string{"X, true", "0, false", "0, true"},
		[]string{"R, S", "R + 1, S", "R + 1, true", "X, true", "0, false", "R, true", "max(R, X), true", "X, X > a", "R + 1, S || X == 3"}, []string{"S", "!S", "S && R > X"}},
	{"[]int", "R", []string{"nil", "[]int{a}", "append([]int(nil), W...)"}, []string{"nil", "[]int{X, N}", "append([]int(nil), W...)"},
		[]string{"R", "append(R, X)", "append(R, X, N)", "append([]int{X}, R...)", "append(append(R, a), X)", "append(R, a)"},
		[]string{"len(R) > 0 && R[len(R)-1] == X", "len(R) > 2"}},
	{"(l, r []int)", "R, S", []string{"nil, nil"}, []string{"nil, []int{X}"},
		[]string{"R, S", "append(R, X), S", "R, append(S, X)", "append(S, X), R", "append(S, X), append(R, N)"}, []string{"len(R) < len(S)"}},
	{"*List", "R", []string{"nil", "&List{a, nil}"}, []string{"nil", "&List{X, nil}"},
		[]string{"R", "&List{X, R}", "&List{a, R}", "&List{N, &List{X, R}}", "&List{X, nil}"}, []string{"R == nil", "R != nil && R.Head < X"}},
	{"(l, r *List)", "R, S", []string{"nil, nil", "&List{a, nil}, nil"}, []string{"nil, &List{X, nil}"},
		[]string{"R, S", "S, R", "&List{X, R}, S", "R, &List{X, S}", "&List{X, S}, R", "&List{X, R}, &List{N, S}", "R, R"}, []string{"R == nil"}},
	{"Tally", "R", []string{"Tally{}", "Tally{a, nil}"}, []string{"Tally{X, nil}"},
		[]string{"R", "Tally{R.Sum + X, R.Seen}", "Tally{R.Sum + 1, &List{X, R.Seen}}", "Tally{X, R.Seen}"}, []string{"R.Sum > a"}},
}

var guards = []string{"X > a", "X == a", "X%2 == 0", "X < N", "N != 2", "N == 1", "X == 3", "X != 0 && 9/X > 2"}

// randomRecursions gives a package of n linearly recursive functions, each of which ends without a panic.
func randomRecursions(seed uint64, n int) string {
	random := rand.New(rand.NewPCG(seed, 0))
	var out strings.Builder
	out.WriteString("package random\n\ntype List struct {\nHead int\nTail *List\n}\n\ntype Tally struct {\nSum int\nSeen *List\n}\n")
	for i := range n {
		f := recursion{random, fmt.Sprint("F", i), pick(random, descents), pick(random, yields)}
		size := "1"
		if f.params == "k, a int" && f.element == "k" {
			size = "a - k"
		} else if strings.HasPrefix(f.params, "xs []") {
			size = "len(xs)"
		}
		whole := "[]int{a, 7}"
		if strings.Contains(f.params, "[]int") {
			whole = "xs"
		}
		bases := slices.DeleteFunc(slices.Clone(f.bases), func(base string) bool {
			return strings.Contains(base, "X") && f.requires != "len(xs) > 0" && f.requires != "xs != nil"
		})
		fill := strings.NewReplacer("X", f.element, "N", f.number, "W", whole, "R", "p", "S,", "q,", "S)", "q)", "S}", "q}", "S ", "q ", "S\n", "q\n").Replace
		fmt.Fprintf(&out, "\n//synplexity:requires %s\n//synplexity:size %s\n//synplexity:bound O(n)\nfunc %s(%s) %s {\nif %s {\nreturn %s\n}\n%s}\n",
			f.requires, size, f.name, f.params, f.results, pick(random, f.stops), fill(pick(random, bases)), fill(f.before(2)))
	}
	return out.String()
}

func pick[T any](random *rand.Rand, items []T) T { return items[random.IntN(len(items))] }

type recursion struct {
	*rand.Rand
	name string
	descent
	yield
}

// before writes statements that may still recurse.
func (f recursion) before(depth int) string {
	switch n := f.IntN(6); {
	case depth > 0 && n == 0:
		return fmt.Sprintf("if %s {\nreturn %s\n}\n%s", pick(f.Rand, guards), pick(f.Rand, f.exits), f.before(depth-1))
	case depth > 0 && n == 1:
		return fmt.Sprintf("if %s {\n%s}\n%s", pick(f.Rand, guards), f.before(depth-1), f.before(depth-1))
	}
	blanks := strings.NewReplacer("R", "_", "S", "_").Replace(f.vars)
	return fmt.Sprintf("%s := %s(%s)\n%s = %[1]s\n%[5]s", f.vars, f.name, pick(f.Rand, f.calls), blanks, f.after(depth))
}

// after writes the pending work of a call.
func (f recursion) after(depth int) string {
	if depth > 0 && f.IntN(2) == 0 {
		return fmt.Sprintf("if %s {\n%s}\n%s", pick(f.Rand, pick(f.Rand, [][]string{guards, f.tests, f.tests})), f.after(0), f.after(depth-1))
	}
	return "return " + pick(f.Rand, f.works) + "\n"
}
