// Package guess proposes invariants and ranks for loops. Nothing in it is
// trusted: the checker keeps only what it proves.
package guess

import "github.com/synplexity-gen/synplexity/internal/term"

// Loop is what the guesses are drawn from.
type Loop struct {
	Func    *term.Func
	Vars    []*term.Var
	Outer   []*term.Var // the variables of the loops that come before it or hold it
	Initial []*term.Expr
	Known   []*term.Expr // the invariants proved so far
	Rounds  []Path       // with the next values of Vars
	Exits   []Path       // with the function's results
}

// Path is one way from the start of a round, with the facts that it meets.
type Path struct{ Facts, Values []*term.Expr }

// Stages lists the makers of invariants, the cheapest to prove first.
var Stages []func(Loop) []*term.Expr

// Ranks proposes integers that fall in each round.
func Ranks(Loop, []*term.Expr) []*term.Expr { return nil }
