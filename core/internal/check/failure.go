package check

import (
	"fmt"
	"go/token"
	"math/big"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Kind says what sort of thing a Failure could not prove.
type Kind uint8

// The kinds of failure.
const (
	Result      Kind = iota + 1 // an ensures clause
	Safety                      // a panic, a callee's requires, an invariant, or a comparison by address
	Overflow                    // arithmetic that may wrap
	Cost                        // the bound, or termination
	Ownership                   // a write to a slice that the function does not own
	Unsupported                 // Go that the checker has no rule for
	Contract                    // the directives are at fault, so no body can pass
)

// Failure is a refusal: the function may be wrong, or only beyond the checker.
type Failure struct {
	Kind    Kind
	Pos     token.Position // of the clause or operation, or else of the function
	Message string
	// At is the expression of the body at fault: for an ensures, the returned leaf.
	// It is nil if the fault lies in the contract or in the body as a whole.
	At *term.Expr
	// Hint holds values of integer parameters for which the solver thinks the proof fails.
	Hint map[*term.Var]*big.Int
	// Tentative says that Screen gave up where Check would try harder.
	Tentative bool
}

func (f *Failure) Error() string { return (&diag.Error{Pos: f.Pos, Message: f.Message}).Error() }

func failf(kind Kind, pos token.Position, at *term.Expr, format string, args ...any) *Failure {
	return &Failure{Kind: kind, Pos: pos, At: at, Message: fmt.Sprintf(format, args...)}
}
