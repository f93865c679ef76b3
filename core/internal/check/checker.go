// Package check decides whether a body meets its contract. It is the paper's type
// system, and with the logic under it the only part of a proof that is trusted.
//
// A check has two halves. The walk (walk.go, operators.go, calls.go) follows every
// path through the body without a solver, and notes what must be proved and what
// is spent. The rest puts those obligations to the prover.
package check

import (
	"context"
	"slices"
	"time"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/core/internal/solver"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Options adjusts a Checker.
type Options struct {
	Strict          bool      // refuse int and int64 arithmetic that is not proved to fit
	KeepObligations bool      // fill Proof.Obligations
	Measures        *Measures // shared by checkers with like options; nil for one of its own
}

// Checker checks functions on one solver session. It is not safe for concurrent use.
// Its methods return a *Failure, or else an error of the solver or the context.
type Checker struct {
	session *solver.Session
	options Options
}

// New returns a checker that uses session.
func New(session *solver.Session, options Options) *Checker {
	if options.Measures == nil {
		options.Measures = &Measures{}
	}
	return &Checker{session: session, options: options}
}

// Stats reports the work that the checker's session has done.
func (c *Checker) Stats() (queries int, spent time.Duration) {
	stats := c.session.Stats()
	return stats.Queries, stats.Time
}

// Check proves that fn.Body meets fn's contract, given the contracts of what it calls.
// A measure without a bound is only vetted as a measure.
func (c *Checker) Check(ctx context.Context, fn *term.Func) (*outcome.Proof, error) {
	return c.start(ctx, fn).check()
}

// Screen is Check at low effort, for bodies that are often wrong. Its proof is as
// good as Check's, but a Failure that is Tentative may pass Check.
func (c *Checker) Screen(ctx context.Context, fn *term.Func) (*outcome.Proof, error) {
	r := c.start(ctx, fn)
	r.screening = true
	return r.check()
}

func (r *run) check() (*outcome.Proof, error) {
	proof := &outcome.Proof{}
	failure := r.contract()
	if failure == nil && r.fn.Bound != nil {
		failure = r.abstraction(proof)
	}
	if err := r.finish(failure); err != nil {
		return nil, err
	}
	proof.Obligations = r.evidence
	return proof, nil
}

// Contract looks for faults of fn's directives that no body can mend.
func (c *Checker) Contract(ctx context.Context, fn *term.Func) error {
	r := c.start(ctx, fn)
	return r.finish(r.contract())
}

// Depths lists the measures of fn's parameters that the balance of a tree keeps O(log n).
func (c *Checker) Depths(ctx context.Context, fn *term.Func) ([]*term.Expr, error) {
	r := c.start(ctx, fn)
	if r.admitContract(fn) != nil {
		return nil, r.err
	}
	depths := r.depths()
	return depths, r.err
}

// abstraction is the rule T-Abs: the body has the result's refinement, and a
// recurrence that solves to the bound.
func (r *run) abstraction(proof *outcome.Proof) *Failure {
	if r.fn.Body == nil {
		return failf(Unsupported, r.fn.Pos, nil, "%s has no body", r.fn.FullName())
	}
	w, failure := r.walk(false)
	if failure != nil {
		return failure
	}
	if failure := r.discharge(w); failure != nil {
		return failure
	}
	if failure := r.cost(w, proof); failure != nil {
		return failure
	}
	return r.overflows(w, proof)
}

func (r *run) contract() *Failure {
	fn := r.fn
	if failure := r.admitContract(fn); failure != nil {
		return failure
	}
	requires := term.Conjuncts(fn.Requires)
	if constrained(fn) && !examples.Satisfiable(r.ctx, fn) {
		if r.prove(slices.Concat(requires, paramRanges(fn), paramInvariants(fn)), term.Truth(false), r.about("requires")).Valid {
			pos := fn.Pos
			if len(fn.Requires) > 0 {
				pos = fn.Requires[0].Pos
			}
			return failf(Contract, pos, nil, "no arguments of %s can meet its requires and their types' invariants", fn.FullName())
		}
	}
	if fn.Bound != nil && mentionsLargeNumber(fn) &&
		r.try(slices.Concat(requires, paramRanges(fn), promise(fn)), term.Truth(false), r.about("ensures")) {
		return failf(Contract, fn.Pos, nil, "no result of %s that fits its type can meet its ensures", fn.FullName())
	}
	if fn.Bound != nil && !countsElements(fn.Size) {
		if !r.prove(requires, nonNegative(fn.Size), r.about("the size is never negative")).Valid {
			return failf(Contract, fn.Pos, nil, "cannot prove that the size %s is never negative: add a requires that says so", fn.Size)
		}
	}
	return nil
}

func constrained(fn *term.Func) bool { return len(fn.Requires) > 0 || len(paramInvariants(fn)) > 0 }

// paramInvariants states the invariants of the parameters that are structs by value, for which nil is no way out.
func paramInvariants(fn *term.Func) []*term.Expr {
	var facts []*term.Expr
	for _, p := range fn.Params {
		if p.Type.Kind == term.KindStruct {
			facts = append(facts, term.Conjuncts(p.Type.Invariants(term.FieldsOf(term.Ref(p))))...)
		}
	}
	return facts
}

// countsElements reports whether size is a sum of lengths and natural numbers.
func countsElements(size *term.Expr) bool {
	if size.Op == term.OpAdd {
		return countsElements(size.Args[0]) && countsElements(size.Args[1])
	}
	return size.Op == term.OpLen && size.Args[0].Op == term.OpVar || size.Op == term.OpInt && size.Int.Sign() >= 0
}

func nonNegative(e *term.Expr) *term.Expr { return term.Le(number(0), e) }

func number(n int64) *term.Expr { return term.Number(term.Int, n) }

// extend appends to a list that other paths share.
func extend[T any](list []T, items ...T) []T { return append(slices.Clip(list), items...) }
