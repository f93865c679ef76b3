package read

// This file carries each error to the functions that it troubles, and to no others.

import (
	"errors"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// needs gathers the errors of the types and measures that give terms their meaning.
type needs struct {
	r     *reader
	types map[*term.Type]bool
	decls map[*term.Decl]bool
	funcs map[*term.Func]bool
	errs  []*diag.Error
}

func (r *reader) newNeeds() *needs {
	return &needs{r: r, types: map[*term.Type]bool{}, decls: map[*term.Decl]bool{}, funcs: map[*term.Func]bool{}}
}

func (n *needs) typ(t *term.Type) {
	if t == nil || n.types[t] {
		return
	}
	n.types[t] = true
	for _, part := range slices.Concat(t.Args, []*term.Type{t.Result()}) { // Result is also a slice's element
		n.typ(part)
	}
	if d := t.Decl; d != nil && !n.decls[d] {
		n.decls[d] = true
		n.errs = append(n.errs, n.r.typeErrors[d]...)
		for _, part := range slices.Concat(term.TypesOf(d.Fields), d.Cases, []*term.Type{d.Underlying}) {
			n.typ(part)
		}
		n.clauses(d.Invariants)
	}
}

func (n *needs) clauses(clauses []term.Clause) {
	for _, c := range clauses {
		n.expr(c.Expr)
	}
}

func (n *needs) expr(e *term.Expr) {
	if e == nil {
		return
	}
	e.Walk(func(part *term.Expr) bool {
		n.typ(part.Type)
		if part.Op == term.OpCall {
			n.fn(part.Func)
		}
		return true
	})
}

// fn gathers what a caller needs of fn: its contract, and the body of a measure.
func (n *needs) fn(fn *term.Func) {
	if n.funcs[fn] {
		return
	}
	n.funcs[fn] = true
	n.errs = append(n.errs, n.r.byTerm[fn].errs...)
	for _, v := range slices.Concat(fn.Params, fn.Results) {
		n.typ(v.Type)
	}
	n.clauses(fn.Requires)
	n.clauses(fn.Ensures)
	n.expr(fn.Size)
	if fn.Measure {
		n.expr(fn.Body)
	}
}

func (r *reader) faultless() bool {
	return !slices.ContainsFunc(r.order, func(f *function) bool { return len(f.errs) > 0 }) &&
		!slices.ContainsFunc(r.types.Decls(), func(d *term.Decl) bool { return len(r.typeErrors[d]) > 0 })
}

// spreadFaults marks as invalid each function whose contract has, or needs something that has, an error.
func (r *reader) spreadFaults() {
	if r.faultless() {
		return
	}
	for _, f := range r.order {
		n := r.newNeeds()
		n.fn(f.term)
		invalidate(f, n.errs...)
	}
}

func invalidate(f *function, errs ...*diag.Error) {
	for _, err := range errs {
		if !slices.ContainsFunc(f.faults, func(old *diag.Error) bool { return *old == *err }) {
			f.faults = append(f.faults, err)
		}
	}
	f.term.Invalid = errors.Join(asErrors(f.faults)...)
}

func asErrors(errs []*diag.Error) []error {
	var out []error
	for _, err := range errs {
		out = append(out, err)
	}
	return out
}

// dropFaultyBodies replaces each body that needs something invalid. Its
// function is still known to callers by its own directives.
func (r *reader) dropFaultyBodies() {
	if !slices.ContainsFunc(r.order, func(f *function) bool { return f.term.Invalid != nil }) && r.faultless() {
		return
	}
	for _, f := range r.order {
		n := r.newNeeds()
		n.expr(f.term.Body)
		for _, callee := range r.order {
			if n.funcs[callee.term] {
				n.errs = append(n.errs, callee.faults...)
			}
		}
		if len(n.errs) > 0 {
			f.term.Body = unknownBody(f, "a body that needs something with an error: "+n.errs[0].Error())
		}
	}
}
