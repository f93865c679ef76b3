package driver

import (
	"context"
	"errors"

	"github.com/synplexity-gen/synplexity/core"
	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/outcome"
)

// solve finds a body for every stub that needs one. It takes more than one round only
// where a new body assumes other helpers than the old one, or takes other liberties, which outdates its callers.
func (r *run) solve(ctx context.Context, plans []*plan) error {
	for _, p := range plans {
		for _, f := range p.files {
			for _, s := range f.stubs {
				if f.output.foreign != nil {
					s.fail(outcome.Failed, f.output.foreign)
				}
			}
		}
		if err := r.reprove(ctx, p); err != nil {
			return err
		}
	}
	for {
		var jobs []job
		for _, p := range plans {
			for _, s := range p.stubs {
				if r.needsSearch(s) {
					jobs = append(jobs, r.search(s))
				}
			}
		}
		if err := r.perform(ctx, jobs); err != nil {
			return err
		}
		for _, p := range plans {
			p.inherit()
		}
		if len(jobs) == 0 {
			return nil
		}
	}
}

func (r *run) needsSearch(s *stub) bool {
	if s.failed() || s.solution != nil && !s.reproved {
		return false
	}
	return r.Force || s.outdated(r.Strict) != "" || !s.reproved && r.needsProof(s)
}

// needsProof reports whether the old body of s, though up to date, must pass the checker again.
func (r *run) needsProof(s *stub) bool { return r.Proofs != "" || s.underOldRules() }

func (r *run) search(s *stub) job {
	fail := func(err error) { s.fail(outcome.Failed, err) }
	return job{name: s.fn.Name, elapsed: &s.result.Elapsed, crashed: fail, work: func(ctx context.Context) error {
		solution, stats, err := r.engine.Synthesize(ctx, s.fn.Term)
		s.result.Stats = stats
		refusal, refused := errors.AsType[*core.Refusal](err)
		switch {
		case err == nil:
			s.accept(solution)
		case refused:
			s.fail(refusal.Status, &diag.Error{Pos: refusal.Pos, Message: refusal.Message})
		case endsRun(err):
			return err
		default:
			fail(err)
		}
		return nil
	}}
}
