package logic_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/core/internal/logic"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

var (
	trials = flag.Int("trials", 12, "how many sets of random formulas to try")
	seed   = flag.Uint64("seed", 1, "the seed of the random formulas")
)

// grammar lists the forms of each kind of random term, the leaves before the semicolon.
var grammar = map[string]string{
	"INT": "i, j, 0, 1, 2, len(xs), l.Head, t.Val, bst.Val; i+INT, j-INT, len(xs)-1, (i+INT)/2, (j-INT)%3, i*INT, i/(j+INT), i%(j+INT), " +
		"min(i, INT), abs(INT), len(SEQ), len(SET), SEQ[INT], count(SEQ, INT), count(SET, INT), sum(SLICE), height(t), height(t.Left), " +
		"triangle(INT), width(span(INT, INT)), folded(g, INT, LIST), total(SLICE), largest(SLICE), alternating(SLICE), padded(SLICE), " +
		"reduced(g, INT, SLICE), swept(g, i, LIST), weight(t), least(SLICE), evens(SLICE), weight(t.Left), power(i, abs(INT)), len(where(e, SEQ, TEST)), len(where(n, indices(SLICE), p(n)))",
	"SLICE": "xs, ys; SLICE[INT:], SLICE[:INT], SLICE[INT:INT], xs[1:], xs[:len(xs)-1], push(SLICE, INT), join(SLICE, SLICE), positives(SLICE)",
	"LIST":  "l, l.Tail; cons(i, LIST), l.Tail.Tail",
	"SEQ": "seq(xs), seq(ys), seq(l), seq(t), seq(bst), seq(h); seq(SLICE), seq(LIST), seq(bst.Left), seq(t.Right), preorder(t), seq(SEQ, SEQ), " +
		"seq(SEQ, INT), seq(i, SEQ), reversed(SEQ), SEQ[INT:], SEQ[:INT], where(e, SEQ, TEST), indices(SEQ)",
	"SET":  "elems(xs), elems(l); elems(SEQ), elems(SEQ, INT), (SET - SET), (SET & SET), (SET | SET), where(e, SET, TEST)",
	"BAG":  "bag(xs), bag(t); bag(SEQ), bag(SEQ, SEQ), bag(SET), where(e, BAG, TEST)",
	"TEST": "p(e), e < i, e%2 == 0; e <= INT, e != INT, contains(SEQ, e), !(TEST), all(d, SEQ, d <= e), exists(d, SEQ, d+1 == e)",
	"BOOL": "l == nil; INT < INT, SEQ == SEQ, SEQ == SEQ, SET == SET, BAG == BAG, LIST == LIST, contains(SEQ, INT), contains(SET, INT), " +
		"sorted(SEQ), sorted(SEQ), increasing(SEQ), distinct(SEQ), all(e, SEQ, TEST), exists(e, BAG, TEST), " +
		"all(n, indices(xs), xs[n] <= INT), all(n, indices(xs), n == 0 || xs[n-1] < xs[n]), exists(n, indices(l), SEQ[n] == l[n]), " +
		"all(n, indices(ys), all(m, indices(ys), implies(APART, PAIR))), all(n, indices(ys), EDGE || NEXT), all(n, indices(ys), all(e, SIDE, FACE)), " +
		"below(t, INT), isHeap(t), leansLeft(t)",
	"APART": "n < m, n <= m, n != m, m < n; n+1 < m, n == m, n < m && p(ys[n])",
	"PAIR":  "ys[n] <= ys[m], ys[m] < ys[n], ys[n] != ys[m]; ys[n]%2 <= ys[m]%2, ys[n] <= ys[m]+1, g(ys[n], ys[m]) > 0, ys[n]/2 < ys[m]/2",
	"SIDE":  "ys[:n], ys[n+1:]; ys[:n], ys[n+1:], ys[n:], ys[:n+1], xs[:n]",
	"FACE":  "e <= ys[n], ys[n] < e, e != ys[n]; e%2 <= ys[n]%2, e <= ys[n]+1, g(e, ys[n]) > 0, e <= ys[n]+n",
	"EDGE":  "n == 0, n < 1; n == 0, n <= 0, n <= 1, n == 0 || n == len(ys)-1",
	"NEXT":  "ys[n-1] <= ys[n], ys[n] < ys[n-1]; ys[n-1] != ys[n], ys[n-1]%2 <= ys[n]%2, ys[n-1] <= ys[n]+1, g(ys[n], ys[n-1]) > 0",
}

var nonterminal = regexp.MustCompile(`\b[A-Z]{3,}\b`)

// forms splits a list at the commas outside brackets.
func forms(list string) []string {
	out, depth := []string{""}, 0
	for _, r := range list {
		switch {
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		case r == ',' && depth == 0:
			out = append(out, "")
			continue
		}
		out[len(out)-1] += string(r)
	}
	return out
}

func expand(random *rand.Rand, text string, depth int) string {
	return nonterminal.ReplaceAllStringFunc(text, func(kind string) string {
		list, compounds, _ := strings.Cut(grammar[kind], ";")
		if random.IntN(3) < depth {
			list = compounds
		}
		choices := forms(list)
		return expand(random, strings.TrimSpace(choices[random.IntN(len(choices))]), depth-1)
	})
}

// observations states what the interpreter finds of fn's clauses on args: that
// each formula is true or false, and the value of the left side of each `term <= 0`.
func observations(m *examples.Machine, fn *term.Func, args []examples.Value) (facts []*term.Expr, weight int) {
	for _, clause := range fn.Ensures {
		e := clause.Expr
		if e.Op == term.OpLe {
			e = e.Args[0]
		}
		switch value := m.Refinement(fn.Params, e).Eval(args...); {
		case value == examples.Undefined:
			continue
		case e != clause.Expr:
			facts = append(facts, term.Eq(e, term.Number(term.Int, int64(value))))
		case value == examples.True:
			facts, weight = append(facts, e), weight+1
		default:
			facts = append(facts, term.Not(e))
		}
		weight++
	}
	return facts, weight
}

// Formulas that the interpreter finds true of one input are consistent, so with
// all its effort the prover must not derive false from them.
func TestNothingTrueIsRefuted(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 0))
	var source strings.Builder
	source.WriteString(read(t, "testdata/world.go"))
	for trial := range *trials {
		for range 4 {
			fmt.Fprintf(&source, "\n//synplexity:ensures %s\n//synplexity:ensures %s <= 0", expand(random, "BOOL", 3), expand(random, "INT", 2))
		}
		fmt.Fprintf(&source, "\n//synplexity:bound O(1)\nfunc Trial%d(i, j int, xs, ys []int, l *List[int], t *Tree, bst *BST[int], h *Heap, "+
			"p func(int) bool, g func(int, int) int) int { return 0 }\n", trial)
	}
	pkg, session, total := termtest.Source(t, source.String()), newSession(t), 0
	for trial := range *trials {
		fn, machine := pkg.Func(fmt.Sprint("Trial", trial)), examples.NewMachine(t.Context())
		inputs := machine.Function(fn, nil).Inputs(random.Uint64())
		var facts []*term.Expr
		for best, draws := -1, 1+random.IntN(40); draws > 0; draws-- { // true formulas are the rarer, and say more
			if args, ok := inputs.Next(); ok {
				if found, weight := observations(machine, fn, args); weight > best {
					facts, best = found, weight
				}
			}
		}
		total += len(facts)
		p := logic.New(session, logic.Options{})
		admit(p, facts...)
		if prove(t, p, facts, term.Truth(false)).Valid {
			t.Errorf("refuted: %v", term.And(facts...))
		}
	}
	if total < 5**trials {
		t.Errorf("only %d formulas had a value in %d trials", total, *trials)
	}
}
