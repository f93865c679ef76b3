package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// wraps reports whether t is a record with a collection in it.
func wraps(t *term.Type) bool {
	record := t.Kind == term.KindStruct || t.Kind == term.KindPointer && !t.IsLinked()
	return record && slices.ContainsFunc(t.Fields(), func(f *term.Var) bool {
		return f.Type.IsCollection() || f.Type.Kind == term.KindStruct && wraps(f.Type)
	})
}

func wrappers(vars []*term.Var) []*term.Var {
	return slices.DeleteFunc(slices.Clone(vars), func(v *term.Var) bool { return !wraps(v.Type) })
}

// unwrapped restates a goal about records that hold collections as one about the collections
// themselves, on which a body can recurse. The invariants of the records become part of its contract.
func (t *task) unwrapped() *idea {
	stub := t.stub
	given, returned := wrappers(stub.Params), wrappers(stub.Results)
	if len(given)+len(returned) == 0 {
		return nil
	}
	in := examples.TakeApart(given, term.Conjuncts(stub.Requires))
	out := examples.TakeApart(returned, in.Restate(term.Conjuncts(stub.Ensures)...))
	params, args := spread(stub.Params, given, in)
	results, _ := spread(stub.Results, returned, out)

	// A result that an equation gives in constant time is no work for the helper.
	g, built := t.bareGrammar(t.ranked), term.Replace(term.Tuple(term.Refs(stub.Results)...), returned, out.Wholes)
	ensures := out.Conjuncts
	for i := 0; i < len(ensures); i++ {
		if v, e := equation(ensures[i], results); v != nil && !e.Mentions(v) && g.executable(e) && len(results) > 1 {
			define := func(c *term.Expr) *term.Expr { return term.Replace(c, []*term.Var{v}, []*term.Expr{e}) }
			results = slices.DeleteFunc(results, func(r *term.Var) bool { return r == v })
			ensures, built = define(term.And(slices.Delete(ensures, i, i+1)...)).Conjuncts(), define(built)
			i = -1
		}
	}
	ensures = slices.DeleteFunc(ensures, func(c *term.Expr) bool { return !c.Mentions(results...) })

	size := in.Restate(stub.Size)[0]
	said := term.Tuple(append(slices.Clone(ensures), size)...)
	unused := slices.DeleteFunc(slices.Clone(params), func(v *term.Var) bool { return said.Mentions(v) })
	requires := slices.DeleteFunc(in.Conjuncts, func(c *term.Expr) bool { return c.Mentions(unused...) })
	needed := slices.DeleteFunc(slices.Clone(params), func(v *term.Var) bool { return slices.Contains(unused, v) })
	stillWrapped := func(e *term.Expr) bool { return e.Op == term.OpMake && wraps(e.Type) }
	if said.Has(stillWrapped) || term.And(requires...).Has(stillWrapped) || len(wrappers(slices.Concat(needed, results))) > 0 {
		return nil
	}
	h := helper(stub, stub.Name+"In", "does the work of "+stub.Name+" on the fields that it concerns", *stub.Bound, needed, results, requires, ensures)
	h.Size = size
	call := callOf(h, term.Refs(needed)...)
	body := term.Let(results, call, built)
	if len(results) == 1 && occurrences(built, results[0]) == 1 {
		body = term.Replace(built, results, []*term.Expr{call})
	}
	renameSlots(h, slices.Concat(in.Slots, out.Slots))
	h.Requires, h.Ensures = clauses(stub, requires), clauses(stub, ensures)
	return &idea{helpers: []*term.Func{h}, body: rejoin(term.Replace(body, params, args)), standalone: true}
}

// spread lists vars with the slots of each wrapper in its place, and how code reads each.
func spread(vars, opened []*term.Var, parts *examples.Parts) (slots []*term.Var, paths []*term.Expr) {
	for _, v := range vars {
		own, reads := fieldPaths(term.Replace(term.Ref(v), opened, parts.Wholes), term.Ref(v))
		slots, paths = append(slots, own...), append(paths, reads...)
	}
	return slots, paths
}

// fieldPaths lists the slots of a literal, and how code reads each from a value of the same type.
func fieldPaths(whole, value *term.Expr) (slots []*term.Var, paths []*term.Expr) {
	if whole.Op == term.OpVar {
		return []*term.Var{whole.Var}, []*term.Expr{value}
	}
	for i, field := range whole.Args {
		own, reads := fieldPaths(field, term.Field(value, i))
		slots, paths = append(slots, own...), append(paths, reads...)
	}
	return slots, paths
}

// renameSlots makes the names of fields into those of parameters and results.
func renameSlots(h *term.Func, slots []*term.Var) {
	taken := slices.DeleteFunc(slices.Concat(h.Params, h.Results), func(v *term.Var) bool { return slices.Contains(slots, v) })
	for _, v := range slices.Concat(h.Params, h.Results) {
		switch {
		case !slices.Contains(slots, v):
		case len(h.Results) == 1 && v == h.Results[0]:
			v.Name = "result"
		default:
			v.Name = unusedName(lowerFirst(v.Name), taken)
			taken = append(taken, v)
		}
	}
}

// rejoin writes a struct that is built of all the fields of another as that other.
func rejoin(e *term.Expr) *term.Expr {
	return e.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op == term.OpMake && len(e.Args) > 0 && e.Args[0].Op == term.OpField {
			if whole := e.Args[0].Args[0]; whole.Type == e.Type && slices.EqualFunc(e.Args, term.FieldsOf(whole), term.Equal) {
				return whole
			}
		}
		return e
	})
}
