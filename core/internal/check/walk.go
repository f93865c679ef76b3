package check

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// maxSteps limits the expressions visited in one walk, as paths can multiply.
const maxSteps = 50_000

// maxValue is the number of nodes past which a value is known by a name.
const maxValue = 60

// path is what is known and spent at one point of a body. Its lists are shared
// with other paths: see extend.
type path struct {
	facts   []*term.Expr // guards, requires, and the ensures of the calls so far
	shown   []*term.Expr // goals that are obligations already
	ranges  []*term.Expr // that the machine integers met so far fit their types
	loops   []*loop      // entered so far; their invariants are facts too
	calls   []recursion
	charges []charge
	merging bool // inside a conditional that does not fork the path
	exact   bool // inside a literal that must keep to its result type for integers of any size
}

// known returns the facts and the loop invariants, in a list of the caller's own.
func (p path) known() []*term.Expr {
	facts := slices.Clone(p.facts)
	for _, l := range p.loops {
		facts = append(facts, l.invariants...)
	}
	return facts
}

// passed returns the simple checks that the path has come through, such as the bounds of its slicings.
// Each is an obligation of its own, so later ones may rest on it.
func (p path) passed() []*term.Expr {
	return slices.DeleteFunc(slices.Clone(p.shown), func(e *term.Expr) bool {
		return e.Op != term.OpLe && e.Op != term.OpLt || e.Has(func(part *term.Expr) bool { return part.Op == term.OpCall })
	})
}

func (p path) assume(facts ...*term.Expr) path {
	p.facts = extend(p.facts, facts...)
	return p
}

// scope gives the variables of a body their values, which are refinements over the
// parameters and the results of calls, and gives its labels their loops.
type scope struct {
	values map[*term.Var]*term.Expr
	loops  map[*term.Var]*loop
}

func (s scope) bind(vars []*term.Var, values []*term.Expr) scope {
	inner := term.BindVars(vars, values)
	for v, value := range s.values {
		if inner[v] == nil {
			inner[v] = value
		}
	}
	s.values = inner
	return s
}

// then is the rest of a path, given the value of the expression at.
type then func(p path, value, at *term.Expr) *Failure

// exit is a path that returns value.
type exit struct {
	path  path
	value *term.Expr
}

// walker follows the paths through the body of fn.
type walker struct {
	ctx     context.Context
	fn      *term.Func
	measure bool // fn is a measure: every call is a value of the logic, and costs nothing
	steps   int

	inlining    []*term.Func
	inlined     []*term.Func
	callees     []*term.Expr // the calls of other functions that were not inlined
	inLiterals  []*term.Func // what function literals call
	recursions  []recursion
	obligations []obligation
	arithmetic  []obligation // that int and int64 values fit, which may stay unproved
	loops       []*loop      // outermost first
	exits       []exit
}

// walk follows fn's body, checks what needs no solver, and tells the prover of the measures met.
func (r *run) walk(measure bool) (*walker, *Failure) {
	fn := r.fn
	w := &walker{ctx: r.ctx, fn: fn, measure: measure}
	start := path{facts: term.Conjuncts(fn.Requires), ranges: paramRanges(fn)}
	if failure := w.tail(fn.Body, scope{}.bind(fn.Params, term.Refs(fn.Params)), start, w.returns); failure != nil {
		r.err = cmp.Or(r.err, r.ctx.Err())
		return nil, failure
	}
	for _, f := range extend(w.inlined, fn) {
		if failure := ownership(f); failure != nil {
			return nil, failure
		}
	}
	return w, r.admitBody(w)
}

// returns ends a path: the value must have the result's refinement (E-SubType).
func (w *walker) returns(p path, value, at *term.Expr) *Failure {
	if failure := keepsLiterals(at, value); failure != nil {
		return failure
	}
	results := items(value, len(w.fn.Results))
	for _, clause := range (term.Subst{Vars: term.BindVars(w.fn.Results, results)}).Clauses(w.fn.Ensures) {
		w.require(p, Result, at, clause.Expr, subject{clause.Pos, func() string {
			where := ""
			if at.Pos.IsValid() {
				where = fmt.Sprintf(" on line %d", at.Pos.Line)
			}
			return fmt.Sprintf("the result%s meets ensures %s", where, clause.Text)
		}})
	}
	w.exits = append(w.exits, exit{p, value})
	return nil
}

// items takes apart a value that stands for n values.
func items(value *term.Expr, n int) []*term.Expr {
	if n == 1 {
		return []*term.Expr{value}
	}
	return value.Args
}

// require notes an obligation, unless the path has met its goal word for word.
func (w *walker) require(p path, kind Kind, at, goal *term.Expr, s subject) path {
	open := slices.DeleteFunc(goal.Conjuncts(), func(g *term.Expr) bool {
		same := func(e *term.Expr) bool { return term.Equal(e, g) }
		return g.IsBool(true) || slices.ContainsFunc(p.facts, same) || slices.ContainsFunc(p.shown, same)
	})
	if len(open) > 0 {
		w.obligations = append(w.obligations, obligation{s, kind, at, p, term.And(open...)})
		p.shown = extend(p.shown, open...)
	}
	return p
}

// says is the subject that format spells about the body's expression at.
func says(at *term.Expr, format string, args ...any) subject {
	return subject{at.Pos, func() string { return fmt.Sprintf(format, args...) }}
}

// tail follows an expression whose value is returned. Each of its branches is a path of its own.
func (w *walker) tail(e *term.Expr, s scope, p path, k then) *Failure {
	switch e.Op {
	case term.OpIf:
		return w.fork(e.Args[0], s, p,
			func(p path) *Failure { return w.tail(e.Args[1], s, p, k) },
			func(p path) *Failure { return w.tail(e.Args[2], s, p, k) })
	case term.OpLet:
		return w.let(e, s, p, func(s scope, p path) *Failure { return w.tail(e.Args[1], s, p, k) })
	case term.OpLoop:
		return w.loop(e, s, p, k)
	}
	return w.eval(e, s, p, k)
}

// eval follows e, and calls k once for each path that comes out of it.
func (w *walker) eval(e *term.Expr, s scope, p path, k then) *Failure {
	if w.steps++; w.steps > maxSteps || w.ctx.Err() != nil {
		return failf(Unsupported, w.fn.Pos, nil, "the body has too many paths: move a part of it to a helper")
	}
	switch e.Op {
	case term.OpVar: // E-Var
		if s.values[e.Var] == nil {
			return failf(Unsupported, e.Pos, e, "%s is not in scope", e)
		}
		return k(p, s.values[e.Var], e)
	case term.OpAnd, term.OpOr, term.OpIf:
		return w.conditional(e, s, p, k)
	case term.OpLet:
		return w.let(e, s, p, func(s scope, p path) *Failure { return w.eval(e.Args[1], s, p, k) })
	case term.OpLoop:
		return w.loop(e, s, p, k)
	case term.OpLambda:
		return w.literal(e, s, p, k)
	case term.OpFail:
		w.require(p, Safety, e, term.Truth(false), says(e, "this is never reached: it %s", cmp.Or(e.Text, "panics")))
		return nil
	case term.OpUnknown:
		w.require(p, Unsupported, e, term.Truth(false), says(e, "%s is never reached", e.Text))
		return nil
	}
	return w.evalAll(e.Args, nil, s, p, func(p path, args []*term.Expr) *Failure {
		if e.Op == term.OpCall {
			return w.call(e, args, p, k)
		}
		if e.Op != term.OpExtern && (e.Op != term.OpApply || slices.ContainsFunc(args[1:], isLiteral)) {
			if failure := keepsLiterals(e, args...); failure != nil {
				return failure
			}
		}
		if e.Op == term.OpContinue {
			return w.repeat(e, args, s, p)
		}
		p, value, failure := w.operator(e, args, p)
		if failure != nil {
			return failure
		}
		return k(p, value, e)
	})
}

// evalAll follows es from left to right. Costs add up along the path, which does the work of
// the sharing rules S-Pot, S-Refl, S-Anno, S-Type and S-Mul.
func (w *walker) evalAll(es, done []*term.Expr, s scope, p path, k func(path, []*term.Expr) *Failure) *Failure {
	if len(es) == 0 {
		return k(p, done)
	}
	return w.eval(es[0], s, p, func(p path, value, _ *term.Expr) *Failure {
		return w.evalAll(es[1:], extend(done, value), s, p, k)
	})
}

func (w *walker) let(e *term.Expr, s scope, p path, k func(scope, path) *Failure) *Failure {
	return w.eval(e.Args[0], s, p, func(p path, value, _ *term.Expr) *Failure {
		values := slices.Clone(items(value, len(e.Vars)))
		for i, v := range e.Vars {
			// Substituting large values over and over would take exponential room.
			switch large := exceeds(values[i], maxValue); {
			case large && !p.merging && !isLiteral(values[i]):
				name := fresh(v.Name, values[i].Type)
				p, values[i] = p.assume(term.Eq(name, values[i])), name
			case large && exceeds(values[i], maxSteps):
				return failf(Unsupported, e.Pos, e, "the value of %s is too large a formula", v)
			}
		}
		return k(s.bind(e.Vars, values), p)
	})
}

func exceeds(e *term.Expr, nodes int) bool {
	return e.Has(func(*term.Expr) bool {
		nodes--
		return nodes < 0
	})
}

func fresh(name string, t *term.Type) *term.Expr { return term.Ref(&term.Var{Name: name, Type: t}) }

// fork is the rules T-If and T-Match: each branch goes on from the guard's cost, with what the guard tells it.
func (w *walker) fork(guard *term.Expr, s scope, p path, yes, no func(path) *Failure) *Failure {
	return w.eval(guard, s, p, func(p path, cond, _ *term.Expr) *Failure {
		if !cond.IsBool(false) {
			if failure := yes(p.assume(cond.Conjuncts()...)); failure != nil {
				return failure
			}
		}
		if cond.IsBool(true) {
			return nil
		}
		return no(p.assume(denied(cond)...))
	})
}

// denied lists what follows if cond is false.
func denied(cond *term.Expr) []*term.Expr {
	if cond.Op == term.OpOr {
		return append(denied(cond.Args[0]), denied(cond.Args[1])...)
	}
	return term.Not(cond).Conjuncts()
}

// conditional follows an if, && or || whose value is used. It forks the path only if a branch has a cost or an effect.
func (w *walker) conditional(e *term.Expr, s scope, p path, k then) *Failure {
	branches := e.Args[1:]
	switch e.Op {
	case term.OpAnd:
		branches = []*term.Expr{e.Args[1], term.Truth(false)}
	case term.OpOr:
		branches = []*term.Expr{term.Truth(true), e.Args[1]}
	}
	if slices.ContainsFunc(branches, forks) {
		rest := func(p path, value, _ *term.Expr) *Failure { return k(p, value, e) }
		return w.fork(e.Args[0], s, p,
			func(p path) *Failure { return w.eval(branches[0], s, p, rest) },
			func(p path) *Failure { return w.eval(branches[1], s, p, rest) })
	}
	return w.eval(e.Args[0], s, p, func(p path, cond, _ *term.Expr) *Failure {
		var values [2]*term.Expr
		for i, guard := range [][]*term.Expr{cond.Conjuncts(), denied(cond)} {
			side := p.assume(guard...)
			side.merging = true
			failure := w.eval(branches[i], s, side, func(_ path, value, _ *term.Expr) *Failure {
				values[i] = value
				return nil
			})
			if failure != nil {
				return failure
			}
		}
		switch e.Op {
		case term.OpAnd:
			return k(p, e.With(cond, values[0]), e)
		case term.OpOr:
			return k(p, e.With(cond, values[1]), e)
		}
		value := merge(cond, values[0], values[1])
		return k(p.holding(value), value, e)
	})
}

// forks reports whether e may add a fact or a cost to a path, end it, or yield a function.
func forks(e *term.Expr) bool {
	return e.Has(func(part *term.Expr) bool {
		switch part.Op {
		case term.OpCall, term.OpAppendAll, term.OpLambda, term.OpFail, term.OpLoop, term.OpContinue,
			term.OpMakeSlice, term.OpStore, term.OpExtern, term.OpUnknown:
			return true
		case term.OpIf:
			return part.Type.Kind == term.KindFunc
		}
		return false
	}) || e.Type.Kind == term.KindFunc
}

func merge(cond, a, b *term.Expr) *term.Expr {
	if a == b {
		return a
	}
	if a.Op != term.OpTuple {
		return term.If(cond, a, b)
	}
	merged := make([]*term.Expr, len(a.Args))
	for i := range merged {
		merged[i] = merge(cond, a.Args[i], b.Args[i])
	}
	return a.With(merged...)
}

func (s scope) within(label *term.Var, l *loop) scope {
	loops := map[*term.Var]*loop{}
	maps.Copy(loops, s.loops)
	loops[label] = l
	s.loops = loops
	return s
}
