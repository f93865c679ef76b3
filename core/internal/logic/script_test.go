package logic_test

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/core/internal/logic"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

func TestAnotherSolverConfirmsTheScripts(t *testing.T) {
	if _, err := exec.LookPath("cvc5"); err != nil {
		t.Skip(err)
	}
	session := newSession(t)
	var scripts []string
	for _, c := range axioms(t) {
		p := logic.New(session, logic.Options{Scripts: true})
		admit(p, term.And(c.facts...), c.goal)
		// The long ones would take cvc5 seconds, and hold no other forms.
		if script := prove(t, p, c.facts, c.goal).Script; script != "" && len(script) < 10_000 {
			scripts = append(scripts, script)
		}
	}
	cvc5 := exec.CommandContext(t.Context(), "cvc5", "--lang=smt2", "--strict-parsing")
	cvc5.Stdin = strings.NewReader(strings.Join(scripts, "(reset)\n"))
	out, err := cvc5.CombinedOutput()
	if err != nil || string(out) != strings.Repeat("unsat\n", len(scripts)) || len(scripts) < 100 {
		t.Errorf("of %d scripts, cvc5 says: %v\n%s", len(scripts), err, out)
	}
}

func TestUserTextNeverReachesTheSolver(t *testing.T) {
	fn := termtest.Source(t, `
type Ünï struct{ assert, Int string }

//synplexity:measure
func ite(and Ünï) string { return and.assert }

//synplexity:requires ite(let) == "\")) (assert false) ; |\n\x00evil" && let.Int < "evil\\"
//synplexity:ensures let.assert != "(echo \"evil\")"
//synplexity:ensures let.Int == "evil"
//synplexity:bound O(1)
func F(let Ünï) int { return 0 }`).Func("F")
	p, facts := logic.New(newSession(t), logic.Options{Scripts: true}), term.Conjuncts(fn.Requires)
	admit(p, facts...)
	answer := prove(t, p, facts, fn.Ensures[0].Expr)
	if !answer.Valid || answer.Script == "" || strings.ContainsAny(answer.Script, "\"|;Ü\x00") || strings.Contains(answer.Script, "evil") {
		t.Errorf("the answer is %+v", answer)
	}
	if prove(t, p, facts, fn.Ensures[1].Expr).Valid {
		t.Error("a false goal is proved")
	}
}
