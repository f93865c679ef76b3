package check

import (
	"context"
	"go/token"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/logic"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// run is the check of one function.
type run struct {
	*Checker
	ctx        context.Context
	fn         *term.Func
	prover     *logic.Prover
	screening  bool         // obligations get the cheap attempts only
	vetting    []*term.Func // the measures whose vetting led here, outermost first
	admitted   map[*term.Func]bool
	reached    map[*term.Decl]bool
	logarithms []*term.Expr // what depths found; nil until it is asked
	evidence   []outcome.Obligation
	// err is the first error of the solver or the context. After it nothing is
	// proved, and it takes the place of whatever failure follows.
	err error
}

func (c *Checker) start(ctx context.Context, fn *term.Func) *run {
	return &run{
		Checker: c, ctx: ctx, fn: fn,
		prover:   logic.New(c.session, logic.Options{Scripts: c.options.KeepObligations}),
		admitted: map[*term.Func]bool{},
		reached:  map[*term.Decl]bool{},
	}
}

func (r *run) finish(failure *Failure) error {
	if r.err != nil || failure == nil {
		return r.err
	}
	if !failure.Pos.IsValid() {
		failure.Pos = r.fn.Pos
	}
	return failure
}

// subject says what a question is about. Its text completes "cannot prove that",
// and is spelled only when it is needed.
type subject struct {
	pos  token.Position
	text func() string
}

func (r *run) about(text string) subject { return subject{r.fn.Pos, func() string { return text }} }

// prove asks whether facts imply goal, with all the prover's effort.
func (r *run) prove(facts []*term.Expr, goal *term.Expr, s subject) logic.Answer {
	return r.ask(r.prover.Prove, facts, goal, s)
}

// try is prove for guesses, which often fail.
func (r *run) try(facts []*term.Expr, goal *term.Expr, s subject) bool {
	return r.ask(r.prover.Try, facts, goal, s).Valid
}

type question func(context.Context, []*term.Expr, *term.Expr) (logic.Answer, error)

func (r *run) ask(q question, facts []*term.Expr, goal *term.Expr, s subject) logic.Answer {
	if r.err != nil {
		return logic.Answer{}
	}
	if goal.IsBool(true) {
		return logic.Answer{Valid: true}
	}
	answer, err := q(r.ctx, facts, goal)
	if err != nil {
		r.err = err
		return logic.Answer{}
	}
	if answer.Valid && answer.Script != "" {
		if !s.pos.IsValid() {
			s.pos = r.fn.Pos
		}
		r.evidence = append(r.evidence, outcome.Obligation{Pos: s.pos, Label: s.text(), Script: answer.Script})
	}
	return answer
}

// obligation is a goal that must hold at some point of a path.
type obligation struct {
	subject
	kind Kind
	at   *term.Expr
	path path
	goal *term.Expr
}

// discharge proves every obligation of w: each is the premise of a use of <:-Sc, or plain by <:-Refl.
func (r *run) discharge(w *walker) *Failure {
	r.inferInvariants(w)
	effort := r.prover.Prove
	if r.screening {
		effort = r.prover.Try
	}
	for _, o := range w.obligations {
		facts := append(o.path.known(), o.path.passed()...)
		if o.kind == Overflow && !o.path.exact {
			facts = append(facts, o.path.ranges...)
		}
		answer := r.ask(effort, facts, o.goal, o.subject)
		if answer.Valid || r.byInduction(effort, facts, o) {
			continue
		}
		failure := failf(o.kind, o.pos, o.at, "cannot prove that %s", o.text())
		if o.kind == Unsupported {
			failure.Message = "the checker has no rule for " + o.at.Text
		} else if len(o.path.loops) > 0 {
			failure.Message += " from the loop invariants that were found"
		}
		failure.Hint, failure.Tentative = answer.Model, r.screening
		return failure
	}
	return nil
}

// byInduction proves a goal about a fold with a literal, by induction on a collection
// that a measure takes together with the literal. It serves for any variable: every
// other one stays fixed, and what is assumed of a collection holds of its parts.
func (r *run) byInduction(effort question, facts []*term.Expr, o obligation) bool {
	claim := term.Implies(term.And(facts...), o.goal)
	var folded []*term.Var
	for _, fact := range facts {
		for _, eq := range fact.Conjuncts() {
			result, fold := foldResult(eq)
			if fold == nil {
				continue
			}
			// The hypothesis must speak of the fold over a part, not of this call's result.
			claim = replace(claim, result, fold)
			for _, arg := range fold.Args {
				if arg.Op == term.OpVar && arg.Type.IsCollection() && !slices.Contains(folded, arg.Var) {
					folded = append(folded, arg.Var)
				}
			}
		}
	}
	return slices.ContainsFunc(folded, func(xs *term.Var) bool {
		premises := []*term.Expr{claim.Args[0]}
		for _, part := range smaller(term.Ref(xs)) {
			premises = append(premises, term.Implies(term.Lt(number(0), term.Len(term.Ref(xs))), replace(claim, xs, part)))
		}
		if r.ask(effort, premises, claim.Args[1], o.subject).Valid {
			return true
		}
		// A left fold needs the list without its last element, which exists if nothing constrains lists.
		t, whole := xs.Type, term.Ref(xs)
		if len(t.Links()) != 1 || len(t.Fields()) != 2 || len(t.Decl.Invariants) > 0 {
			return false
		}
		front := fresh("front", t)
		shorter := term.Eq(term.Gather(term.KindSeq, t.Elem(), whole), term.Gather(term.KindSeq, t.Elem(), front, term.At(whole, term.Len(front))))
		hypothesis := term.Implies(term.Lt(number(0), term.Len(whole)), term.And(shorter, replace(claim, xs, front)))
		return r.ask(effort, []*term.Expr{claim.Args[0], hypothesis}, claim.Args[1], o.subject).Valid
	})
}

// foldResult matches result == m(..., a literal, ...).
func foldResult(eq *term.Expr) (result *term.Var, fold *term.Expr) {
	if eq.Op != term.OpEq {
		return nil, nil
	}
	for i, side := range eq.Args {
		other := eq.Args[1-i]
		if side.Op == term.OpVar && other.Op == term.OpCall && slices.ContainsFunc(other.Args, isLiteral) &&
			other.Type == side.Type && !other.Mentions(side.Var) {
			return side.Var, other
		}
	}
	return nil, nil
}

func isLiteral(e *term.Expr) bool { return e.Op == term.OpLambda }

// smaller lists the parts of a collection that is not empty.
func smaller(c *term.Expr) []*term.Expr {
	if c.Type.Kind == term.KindSlice {
		return []*term.Expr{term.Slice(c, number(1), term.Len(c)), term.Slice(c, number(0), term.Plus(term.Len(c), -1))}
	}
	var parts []*term.Expr
	for _, link := range c.Type.Links() {
		parts = append(parts, term.Field(c, link))
	}
	return parts
}

// replace is term.Replace for a closed value, but keeps the parts that do not change,
// so that a literal stays the same function.
func replace(e *term.Expr, v *term.Var, value *term.Expr) *term.Expr {
	switch {
	case !e.Mentions(v):
		return e
	case e.Op == term.OpVar:
		return value
	}
	args := make([]*term.Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = replace(arg, v, value)
	}
	return e.With(args...)
}
