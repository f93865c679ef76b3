package driver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/report"
	"github.com/synplexity-gen/synplexity/translate"
)

// claim is a hand-written function on its way through verify.
type claim struct {
	fn     *translate.Func
	result report.Result
	proof  *outcome.Proof
}

func (r *run) verify(ctx context.Context, pkgs []loaded) error {
	var claims []*claim
	var jobs []job
	for _, pkg := range pkgs {
		r.printer.Error(errors.Join(pkg.Errors...))
		// A stub outside a stub file is compiled as it stands, so its directives are a false claim.
		misplaced := slices.DeleteFunc(slices.Clone(pkg.Stubs), func(fn *translate.Func) bool { return fn.File != nil })
		for _, fn := range slices.Concat(pkg.Helpers, misplaced) {
			c := &claim{fn: fn, result: newResult(pkg, fn)}
			claims = append(claims, c)
			if c.result.Fault == nil {
				jobs = append(jobs, r.verification(c))
			}
		}
	}
	if err := r.perform(ctx, jobs); err != nil {
		return err
	}
	if len(claims) == 0 {
		r.printer.Note("no hand-written function has //synplexity: directives, so there is nothing to verify")
	}
	for _, c := range claims {
		r.printer.Result(c.result)
		if c.proof != nil {
			r.printer.Error(r.writeProofs(c.result, []outcome.Definition{{Func: c.fn.Term, Proof: c.proof}}))
		}
	}
	return nil
}

func (r *run) verification(c *claim) job {
	fail := func(err error) { c.result.Status, c.result.Fault = outcome.Unproved, err }
	return job{name: c.fn.Name, elapsed: &c.result.Elapsed, crashed: fail, work: func(ctx context.Context) error {
		verdict, err := r.engine.Verify(ctx, c.fn.Term)
		switch {
		case endsRun(err):
			return err
		case err != nil:
			fail(err)
		default:
			c.settle(verdict)
		}
		return nil
	}}
}

func (c *claim) settle(verdict outcome.Verdict) {
	c.result.Status, c.proof = verdict.Status, verdict.Proof
	if verdict.Status.IsFault() {
		c.result.Fault = &diag.Error{Pos: verdict.Pos, Message: verdict.Message}
		return
	}
	c.result.Summary = verdict.Message
	if verdict.Proof != nil {
		definition := outcome.Definition{Func: c.fn.Term, Proof: verdict.Proof}
		c.result.Summary = cmp.Or(summary(definition), verdict.Message)
		c.result.Warnings = overflowWarnings(overflows(definition))
	}
}

// newResult starts the result of fn, which is invalid already if its directives are wrong.
func newResult(pkg loaded, fn *translate.Func) report.Result {
	result := report.Result{Func: fn.Name, Package: pkg.Path, Pos: fn.Term.Pos}
	if fn.Term.Invalid != nil {
		result.Status, result.Fault = outcome.Invalid, fn.Term.Invalid
	}
	return result
}

func summary(d outcome.Definition) string {
	switch {
	case d.Func.Bound == nil:
		return ""
	case d.Proof.Recurrence == "":
		return d.Func.Bound.String()
	}
	return fmt.Sprintf("%s, from %s by %s", d.Func.Bound, d.Proof.Recurrence, d.Proof.Theorem)
}

// overflows spells the operations that the proofs could not clear.
func overflows(definitions ...outcome.Definition) (operations []string) {
	for _, d := range definitions {
		for _, operation := range d.Proof.Overflows {
			operations = append(operations, operation.String())
		}
	}
	return operations
}

func overflowWarnings(operations []string) []string {
	var distinct []string
	for _, text := range operations {
		if !slices.Contains(distinct, text) {
			distinct = append(distinct, text)
		}
	}
	if len(distinct) == 0 {
		return nil
	}
	return []string{strings.Join(distinct, ", ") + " may overflow; limit the arguments with requires to rule that out (-strict insists on it)"}
}
