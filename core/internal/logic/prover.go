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

	studied    map[topic]bool
	inductions []*node // what the solver refuted to prove each lemma
}

// New returns a prover that knows no measure.
func New(session *solver.Session, options Options) *Prover {
	return &Prover{
		session: session,
		scripts: options.Scripts,
		builder: newBuilder(session.NewName, !options.NoInvariants),
		theory:  theory{},
		studied: map[topic]bool{},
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
	claim := b.translate(goal, nil)
	var refuted []*node
	for parts := b.subgoals(known, claim); len(parts) > 0; parts = parts[1:] {
		r, err := p.attempt(ctx, known, parts[0], e)
		if err != nil {
			return Answer{}, err
		}
		if r.result != solver.Unsat {
			if asked, err := p.study(ctx, r.question); err != nil {
				return Answer{}, err
			} else if asked {
				parts = slices.Insert(parts, 1, parts[0])
				continue
			}
			if each := parts[0].conjuncts(); e.deep && len(each) > 1 { // each needs fewer instances alone
				parts = slices.Insert(parts, 1, each...)
				continue
			}
			if err := p.pursue(ctx, r, e.last()); err != nil {
				return Answer{}, err
			}
		}
		switch {
		case r.result == solver.Sat && e.deep:
			return Answer{Model: p.model(ctx, r.question, r.out)}, nil
		case r.result != solver.Unsat:
			return Answer{Unknown: r.result == solver.Unknown || r.full()}, nil
		case p.scripts:
			refuted = append(refuted, b.and(r.formulas...))
		}
	}
	if !p.scripts {
		return Answer{Valid: true}, nil
	}
	if len(refuted) == 0 { // each conjunct is one of the facts
		return Answer{Valid: true, Script: script(append(known, b.not(claim)))}, nil
	}
	return Answer{Valid: true, Script: script(b.or(append(refuted, p.inductions...)...).conjuncts())}, nil
}

// refutation is a question as far as the solver has been told it.
type refutation struct {
	*question
	out    *printer
	sent   int // formulas
	result solver.Result
}

// attempt makes the cheap attempts to show that facts imply goal.
func (p *Prover) attempt(ctx context.Context, facts []*node, goal *node, e effort) (*refutation, error) {
	r := &refutation{question: newQuestion(p.builder, p.theory, e), out: newPrinter(p.sorts), result: solver.Sat}
	r.pose(facts, goal)
	p.session.Begin()
	return r, p.pursue(ctx, r, r.first(goal))
}

// pursue makes attempts while r's formulas can hold together: more axioms would not help a solver that gave up.
func (p *Prover) pursue(ctx context.Context, r *refutation, attempts []attempt) (err error) {
	for _, steps := range attempts {
		if r.result != solver.Sat {
			break
		}
		q := r.question
		q.allowance = min(len(q.formulas)+q.effort.growth, q.effort.formulas)
		for _, step := range steps {
			step(q)
		}
		if r.sent < len(q.formulas) {
			r.result, err = p.session.Check(ctx, r.out.assertions(q.formulas[r.sent:]), q.effort.steps)
			r.sent = len(q.formulas)
		}
	}
	return err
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
