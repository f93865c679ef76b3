package logic_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/core/internal/logic"
	"github.com/synplexity-gen/synplexity/core/internal/solver"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

// variables are those that formulas may mention.
const variables = `[T cmp.Ordered](i, j, k int, small uint8, s, z string, a, b, c T, xs, ys []int, xss [][]int,
	l, l2 *List[int], t, t2 *Tree, bst *BST[T], h *Heap, half *Half, local *Local, sp Span, spans []Span, r Row, rows []Row,
	sh Shape, p func(int) bool, g func(int, int) int, level func(int) uint8)`

// claim is one line of axioms.txt.
type claim struct {
	text       string
	facts      []*term.Expr
	goal, miss *term.Expr
}

func read(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// parse reads lines of the form `facts |- goal |/- near miss`.
func parse(t testing.TB, lines ...string) []claim {
	t.Helper()
	var claims []claim
	source := read(t, "testdata/world.go")
	for _, line := range lines {
		if line != "" && !strings.HasPrefix(line, "#") {
			clauses := strings.NewReplacer("|-", "\n//synplexity:ensures", "|/-", "\n//synplexity:ensures").Replace(line)
			source += fmt.Sprintf("\n//synplexity:requires %s\n//synplexity:size 0\n//synplexity:bound O(1)\nfunc Claim%d%s int { return 0 }\n",
				clauses, len(claims), variables)
			claims = append(claims, claim{text: line})
		}
	}
	pkg := termtest.Source(t, source)
	for i := range claims {
		fn := pkg.Func(fmt.Sprint("Claim", i))
		claims[i].facts, claims[i].goal, claims[i].miss = term.Conjuncts(fn.Requires), fn.Ensures[0].Expr, fn.Ensures[1].Expr
	}
	return claims
}

func axioms(t testing.TB) []claim {
	t.Helper()
	return parse(t, strings.Split(read(t, "testdata/axioms.txt"), "\n")...)
}

func newSession(t testing.TB) *solver.Session {
	t.Helper()
	pool := solver.Start(t.Context())
	t.Cleanup(pool.Close)
	session, err := pool.Session(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return session
}

// admit tells p of every measure that formulas lead to, with its ensures as lemmas.
func admit(p *logic.Prover, formulas ...*term.Expr) {
	admitted := map[*term.Func]bool{}
	var visit func(e *term.Expr) bool
	visit = func(e *term.Expr) bool {
		if e.Op == term.OpCall && !admitted[e.Func] {
			admitted[e.Func] = true
			p.Admit(e.Func)
			for _, lemma := range e.Func.Ensures {
				p.AddLemma(e.Func, lemma.Expr)
			}
			e.Func.Body.Walk(visit)
		}
		return true
	}
	term.And(formulas...).Walk(visit)
}

func prove(t testing.TB, p *logic.Prover, facts []*term.Expr, goal *term.Expr) logic.Answer {
	t.Helper()
	answer, err := p.Prove(t.Context(), facts, goal)
	if err != nil {
		t.Fatalf("%v |- %v: %v", facts, goal, err)
	}
	return answer
}

func TestAxioms(t *testing.T) {
	session := newSession(t)
	for _, c := range axioms(t) {
		p := logic.New(session, logic.Options{})
		admit(p, term.And(c.facts...), c.goal, c.miss)
		if !prove(t, p, c.facts, c.goal).Valid {
			t.Errorf("the goal is not proved: %s", c.text)
		}
		if prove(t, p, c.facts, c.miss).Valid {
			t.Errorf("the near miss is proved: %s", c.text)
		}
	}
}
