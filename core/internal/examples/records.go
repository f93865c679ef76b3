package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Parts is some variables with their records taken apart, and what is said of them restated about the fields.
type Parts struct {
	Slots     []*term.Var  // each named as its field, or as the variable that was no record
	Wholes    []*term.Expr // the variables, as literals over Slots
	Conjuncts []*term.Expr // with the invariants of the records

	vars []*term.Var
}

// TakeApart takes apart the structs among vars, and the pointers to structs that conjuncts say are not nil.
func TakeApart(vars []*term.Var, conjuncts []*term.Expr) *Parts {
	p := &Parts{vars: vars}
	var invariants []*term.Expr
	var open func(v *term.Var, path *term.Expr) *term.Expr
	open = func(v *term.Var, path *term.Expr) *term.Expr {
		t := v.Type
		present := func(c *term.Expr) bool { return term.Equal(c, term.Not(term.IsNil(path))) }
		if t.Kind != term.KindStruct && (t.Kind != term.KindPointer || t.IsLinked() || !slices.ContainsFunc(conjuncts, present)) {
			p.Slots = append(p.Slots, &term.Var{Name: v.Name, Type: t})
			return term.Ref(p.Slots[len(p.Slots)-1])
		}
		var fields []*term.Expr
		for i, f := range t.Fields() {
			fields = append(fields, open(f, term.Field(path, i)))
		}
		invariants = append(invariants, term.Conjuncts(t.Invariants(fields))...)
		return term.New(term.OpMake, t, fields...)
	}
	for _, v := range vars {
		p.Wholes = append(p.Wholes, open(v, term.Ref(v)))
	}
	p.Conjuncts = p.Restate(slices.Concat(conjuncts, invariants)...)
	return p
}

// Restate gives the conjuncts of es, said of the slots.
func (p *Parts) Restate(es ...*term.Expr) (out []*term.Expr) {
	for _, e := range es {
		out = append(out, splitRecords(term.Replace(e, p.vars, p.Wholes)).Conjuncts()...)
	}
	return slices.DeleteFunc(out, func(c *term.Expr) bool { return c.IsBool(true) })
}

// splitRecords reads the fields of literals, and compares literals field by field.
func splitRecords(e *term.Expr) *term.Expr {
	return e.Rewrite(func(e *term.Expr) *term.Expr {
		switch {
		case e.Op == term.OpField && e.Args[0].Op == term.OpMake:
			return e.Args[0].Args[e.Index]
		case e.Op == term.OpNot:
			return term.Not(e.Args[0])
		}
		for side, other := range equations(e) {
			switch {
			case side.Op != term.OpMake:
			case side.Type.Kind == term.KindStruct:
				var parts []*term.Expr
				for i, field := range side.Args {
					parts = append(parts, splitRecords(term.Eq(field, term.Field(other, i))))
				}
				return term.And(parts...)
			case other.Op == term.OpZero:
				return term.Truth(false)
			}
		}
		return e
	})
}
