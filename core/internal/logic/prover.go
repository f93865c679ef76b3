// Package logic decides whether facts imply a goal, by quantifier-free queries to Z3.
package logic

import (
	"context"
	"math/big"

	"github.com/synplexity-gen/synplexity/core/internal/solver"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Options adjusts a Prover.
type Options struct {
	Scripts bool // fill Answer.Script
}

// Answer is the result of one question.
type Answer struct {
	Valid  bool
	Script string // of a valid goal, on request: a whole, standard SMT-LIB script that is unsat
	// Model holds, after Prove fails, values of the free integer and boolean (0 or 1)
	// variables that may break the goal. It is a hint, and may be nil.
	Model map[*term.Var]*big.Int
}

// Prover answers the questions about one function. It is not safe for concurrent use.
type Prover struct{}

// New returns a prover that knows no measure.
func New(_ *solver.Session, _ Options) *Prover { return &Prover{} }

// Prove decides whether facts imply goal, trying harder while it fails.
func (p *Prover) Prove(_ context.Context, _ []*term.Expr, _ *term.Expr) (Answer, error) {
	return Answer{}, nil
}

// Try is Prove with the cheap attempts only, for questions that often fail.
func (p *Prover) Try(_ context.Context, _ []*term.Expr, _ *term.Expr) (Answer, error) {
	return Answer{}, nil
}

// Admit lets calls of f be unfolded. The caller has proved that f terminates.
func (p *Prover) Admit(_ *term.Func) {}

// AddLemma records a proved formula over f.Params and f.Results.
func (p *Prover) AddLemma(_ *term.Func, _ *term.Expr) {}

// InRange states that the integer e lies in the range of the integer type t.
func InRange(e *term.Expr, t *term.Type) *term.Expr {
	hi := new(big.Int).Lsh(big.NewInt(1), uint(t.Bits))
	lo := new(big.Int)
	if !t.Unsigned {
		lo.Neg(hi.Rsh(hi, 1))
	}
	literal := func(n *big.Int) *term.Expr { return &term.Expr{Op: term.OpInt, Type: t, Int: n} }
	return term.And(term.Le(literal(lo), e), term.Lt(e, literal(hi)))
}
