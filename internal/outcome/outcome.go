// Package outcome holds what proving and searching hand to the later stages.
package outcome

import (
	"go/token"
	"time"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Status is the fate of one function, as -json spells it.
type Status string

// The statuses of generating, check and verify.
const (
	Generated Status = "generated"
	Unchanged Status = "unchanged"
	Failed    Status = "failed"
	Invalid   Status = "invalid"
	Stale     Status = "stale"
	Proved    Status = "proved"
	Trusted   Status = "trusted"
	Unproved  Status = "unproved"
	Refuted   Status = "refuted"
)

// Proof describes a successful check of one body.
type Proof struct {
	Recurrence  string       // "T(n) = T(n/2) + O(1)"; empty if the body does not recurse
	Theorem     string       // what solves it: "the Master Theorem"
	Overflows   []*term.Expr // the int and int64 operations that were not proved to fit
	Obligations []Obligation // kept only on request
}

// Obligation is one query that a proof rests on.
type Obligation struct {
	Pos    token.Position
	Label  string // the clause or operation
	Script string // a whole, standard SMT-LIB script that is unsat
}

// Verdict is the result of verifying one function.
type Verdict struct {
	Status  Status
	Pos     token.Position // of the clause or operation at fault
	Message string
	Proof   *Proof // set if the function's own body passed the checker
}

// Definition is a function with its proved body.
type Definition struct {
	Func  *term.Func
	Proof *Proof
}

// Solution is what is written for one stub.
type Solution struct {
	Stub *term.Func
	// Definitions holds the stub with its body, then the helpers invented for it.
	Definitions []Definition
	Assumed     []*term.Func // helpers that it rests on, neither proved nor refuted
	Trusted     []*term.Func // helpers that it rests on, marked trusted
	Warnings    []string
}

// Stats counts the work done for one function.
type Stats struct {
	Terms, Queries int
	Search, Solver time.Duration
}
