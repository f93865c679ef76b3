// Package logic decides whether facts imply a goal. It states refinements over
// one theory of sequences, picks finitely many instances of that theory's
// axioms, and asks Z3 whether the resulting quantifier-free formulas can hold.
package logic

import (
	"context"
	"math/big"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/solver"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Options adjusts a Prover.
type Options struct {
	Scripts      bool // fill Answer.Script
	NoInvariants bool // treat every type as if it had no invariant
}

// Answer is the result of one question.
type Answer struct {
	Valid   bool
	Unknown bool   // a limit on the work was reached
	Script  string // of a valid goal, on request: a whole, standard SMT-LIB script that is unsat
	// Model holds, after Prove fails, values of the free integer and boolean (0 or 1)
	// variables that may break the goal. It is a hint, and may be nil.
	Model map[*term.Var]*big.Int
}

// Prover answers the questions about one function. It is not safe for concurrent use,
// and must not be used after its session is reset.
//
// A free variable, with all that it holds, is assumed to meet its type's
// invariants and, unless an int or int64, to lie in its type's range. Nothing of
// the kind is assumed of a value that a formula builds. A call is an
// uninterpreted function of its arguments, but for Admit and AddLemma.
type Prover struct {
	session *solver.Session
	scripts bool
	builder *builder
	theory  theory
	sorts   *sortPrinter
}

// New returns a prover that knows no measure.
func New(session *solver.Session, options Options) *Prover {
	return &Prover{
		session: session,
		scripts: options.Scripts,
		builder: newBuilder(session.NewName, !options.NoInvariants),
		theory:  theory{},
		sorts:   newSortPrinter(session.Declare),
	}
}

// Admit lets calls of f be unfolded. The caller has proved that f terminates
// on all well-formed arguments that meet f.Requires.
func (p *Prover) Admit(f *term.Func) { p.theory.admit(f) }

// AddLemma records a formula over f.Params and f.Results, which the caller has
// proved for all well-formed arguments that meet f.Requires.
func (p *Prover) AddLemma(f *term.Func, lemma *term.Expr) {
	m := p.theory.of(f)
	m.lemmas = append(m.lemmas, lemma)
}

// Prove decides whether facts imply goal, trying harder while it fails.
func (p *Prover) Prove(ctx context.Context, facts []*term.Expr, goal *term.Expr) (Answer, error) {
	return p.decide(ctx, facts, goal, thorough)
}

// Try is Prove with the cheap attempts only, for questions that often fail.
func (p *Prover) Try(ctx context.Context, facts []*term.Expr, goal *term.Expr) (Answer, error) {
	return p.decide(ctx, facts, goal, quick)
}

func (p *Prover) decide(ctx context.Context, facts []*term.Expr, goal *term.Expr, e effort) (Answer, error) {
	b := p.builder
	known := b.and(mapped(facts, func(f *term.Expr) *node { return b.translate(f, nil) })...).conjuncts()
	var refuted []*node
	for _, part := range b.subgoals(known, b.translate(goal, nil)) {
		q := newQuestion(b, p.theory, e)
		q.pose(known, part)
		out := newPrinter(p.sorts)
		switch result, err := p.refute(ctx, q, schedule(part, e.deep), out); {
		case err != nil:
			return Answer{}, err
		case result == solver.Sat && e.deep:
			return Answer{Model: p.model(ctx, q, out)}, nil
		case result != solver.Unsat:
			return Answer{Unknown: result == solver.Unknown || q.full()}, nil
		}
		if p.scripts {
			refuted = append(refuted, b.and(q.formulas...))
		}
	}
	answer := Answer{Valid: true}
	if p.scripts && len(refuted) == 0 { // each conjunct is one of the facts
		answer.Script = script(append(known, b.not(b.translate(goal, nil))))
	} else if p.scripts {
		answer.Script = script(b.or(refuted...).conjuncts())
	}
	return answer, nil
}

// refute makes attempts until q's formulas are shown not to hold together.
func (p *Prover) refute(ctx context.Context, q *question, attempts []attempt, out *printer) (result solver.Result, err error) {
	p.session.Begin()
	sent := -1
	for _, steps := range attempts {
		q.allowance = min(len(q.formulas)+q.effort.growth, q.effort.formulas)
		for _, step := range steps {
			step(q)
		}
		if sent == len(q.formulas) {
			continue
		}
		result, err = p.session.Check(ctx, out.assertions(q.formulas[max(sent, 0):]), q.effort.steps)
		if sent = len(q.formulas); result != solver.Sat {
			break // more axioms would not help a solver that gave up
		}
	}
	return result, err
}

// model reads the variables' values after a query that could be satisfied.
func (p *Prover) model(ctx context.Context, q *question, out *printer) map[*term.Var]*big.Int {
	vars := slices.DeleteFunc(slices.Clone(q.seen[opVar]), func(v *node) bool {
		return !out.declared[v.symbol] || v.sort != q.integer && v.sort != q.boolean
	})
	values := p.session.Values(ctx, mapped(vars, func(v *node) string { return v.name }))
	if values == nil {
		return nil
	}
	model := make(map[*term.Var]*big.Int, len(vars))
	for i, v := range vars {
		model[v.variable] = values[i]
	}
	return model
}
