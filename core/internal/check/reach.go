package check

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// contractOf lists the refinements of f's directives.
func contractOf(f *term.Func) []*term.Expr {
	exprs := term.Conjuncts(slices.Concat(f.Requires, f.Ensures))
	if f.Size != nil {
		exprs = append(exprs, f.Size)
	}
	return exprs
}

// calledIn lists the functions that exprs call.
func calledIn(exprs ...*term.Expr) []*term.Func {
	var called []*term.Func
	for _, e := range exprs {
		e.Walk(func(part *term.Expr) bool {
			if part.Op == term.OpCall && !slices.Contains(called, part.Func) {
				called = append(called, part.Func)
			}
			return true
		})
	}
	return called
}

// mentioned lists the other functions that the measure m calls or its directives do.
func mentioned(m *term.Func) []*term.Func {
	return slices.DeleteFunc(calledIn(append(contractOf(m), m.Body)...), func(f *term.Func) bool { return f == m })
}

// admitContract admits the measures that f's directives and its types' invariants need.
func (r *run) admitContract(f *term.Func) *Failure {
	measures := calledIn(contractOf(f)...)
	if f.Measure {
		measures = append(measures, f)
	}
	for _, t := range term.TypesOf(slices.Concat(f.Params, f.Results)) {
		measures = r.reach(measures, t)
	}
	return r.admitAll(measures)
}

func (r *run) admitAll(measures []*term.Func) *Failure {
	for _, m := range measures {
		if failure := r.admit(m); failure != nil {
			return failure
		}
	}
	return nil
}

// reach adds to measures those in the invariants of t and of the types within it.
func (r *run) reach(measures []*term.Func, t *term.Type) []*term.Func {
	parts := t.Args
	if t.Kind == term.KindFunc {
		parts = extend(parts, t.Result())
	} else if t.Kind != term.KindPointer && t.IsCollection() {
		parts = extend(parts, t.Elem())
	}
	if d := t.Decl; d != nil && !r.reached[d] {
		r.reached[d] = true
		measures = append(measures, calledIn(term.Conjuncts(d.Invariants)...)...)
		parts = slices.Concat(parts, term.TypesOf(d.Fields), d.Cases)
	} else if d != nil {
		parts = t.Args
	}
	for _, part := range parts {
		measures = r.reach(measures, part)
	}
	return measures
}

// admitBody admits what the walk w came upon. A measure's own vetting leaves out
// the measures of invariants, which may well include it.
func (r *run) admitBody(w *walker) *Failure {
	if w.measure {
		return nil
	}
	for _, call := range w.callees {
		if failure := r.admitContract(call.Func); failure != nil {
			return failf(Unsupported, failure.Pos, call, "the contract of %s cannot be used: %s", call.Func.FullName(), failure.Message)
		}
	}
	var measures []*term.Func
	for _, f := range extend(w.inlined, w.fn) {
		f.Body.Walk(func(e *term.Expr) bool {
			if e.Op == term.OpMake || e.Op == term.OpZero {
				measures = r.reach(measures, e.Type)
			}
			return true
		})
	}
	// In a literal a call stays a call: a helper's is known by its ensures, and any other by its body.
	for _, f := range w.inLiterals {
		switch {
		case f.Bound == nil:
			r.prover.Admit(f)
		case f.Measure && r.vet(f).limited:
			return failf(Unsupported, f.Pos, nil, "a function literal cannot call the measure %s, whose conversions fit only for integers of 64 bits", f.FullName())
		case !r.admitted[f] && !narrows(f, map[*term.Func]bool{}):
			r.admitted[f] = true
			r.prover.AddLemma(f, term.And(term.Conjuncts(f.Ensures)...))
		}
	}
	failure := r.admitAll(measures)
	if failure != nil {
		failure.Kind = Unsupported
	}
	return failure
}
