package flow

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
)

// original gives the struct of which the literal e keeps most fields, and the indices of the other fields. Otherwise it gives nils.
func original(e *term.Expr) (source *term.Expr, changed []int) {
	if e.Op != term.OpMake || e.Type.Kind != term.KindStruct {
		return nil, nil
	}
	for _, arg := range e.Args {
		if arg.Op != term.OpField || arg.Args[0].Type != e.Type || !Cheap(arg) {
			continue
		}
		source, changed = arg.Args[0], nil
		for i, field := range term.FieldsOf(source) {
			if !term.Equal(e.Args[i], field) {
				changed = append(changed, i)
			}
		}
		if len(changed) > 0 && 2*len(changed) < len(e.Args) {
			return source, changed
		}
	}
	return nil, nil
}

// withKeptFields spells a constant in a literal as the field of its original, where that is known to be the same.
func withKeptFields(e *term.Expr, known facts.Known) *term.Expr {
	if e.Type.Kind != term.KindStruct {
		return e
	}
	at := slices.IndexFunc(e.Args, func(arg *term.Expr) bool {
		return arg.Op == term.OpField && arg.Args[0].Type == e.Type && Cheap(arg)
	})
	if at < 0 {
		return e
	}
	args := slices.Clone(e.Args)
	for i, field := range term.FieldsOf(e.Args[at].Args[0]) {
		if IsLiteral(args[i]) && args[i].Op != term.OpZero && known.Proves(term.Eq(field, args[i])) {
			args[i] = field
		}
	}
	return e.With(args...)
}

// AssignFields writes each literal that is mostly a copy of one struct as assignments to such a copy.
func AssignFields(block []Stmt) []Stmt {
	if Captures(block) {
		return block // a function literal would see the change
	}
	return assignFields(block, nil)
}

// assignFields is AssignFields for a block after which the variable spent, if any, is not read again.
func assignFields(block []Stmt, spent *term.Var) []Stmt {
	var out []Stmt
	for i, s := range block {
		var last *term.Var
		if i == len(block)-1 {
			last = spent
		}
		switch s := s.(type) {
		case If:
			differed := !endAlike(s.Then, s.Else)
			s.Then, s.Else = assignFields(s.Then, last), assignFields(s.Else, last)
			if differed && endAlike(s.Then, s.Else) {
				out = append(out, branch(s.Init, s.Cond, s.Then, s.Else)...)
			} else {
				out = append(out, s)
			}
		case For:
			s.Body = assignFields(s.Body, nil)
			out = append(out, s)
		case Range:
			s.Body = assignFields(s.Body, s.Value)
			out = append(out, s)
		case Return:
			before, values := changeCopy(s.Values, func(*term.Var) bool { return true })
			out = append(append(out, before...), Return{values})
		case Assign:
			before, values := changeCopy(s.Values, func(v *term.Var) bool { return v == last })
			out = append(append(out, before...), Assign{s.Targets, values})
		default:
			out = append(out, s)
		}
	}
	return out
}

// changeCopy takes the first literal that is mostly a copy out of values. It gives the statements
// that make it, and what is left. They change the original itself if that is a spent variable.
func changeCopy(values []*term.Expr, isSpent func(*term.Var) bool) ([]Stmt, []*term.Expr) {
	all := Effect(term.OpTuple, values...)
	for _, literal := range eagerParts(all) {
		source, changed := original(literal)
		if source == nil {
			continue
		}
		var block []Stmt
		copied := source
		if source.Op != term.OpVar || !isSpent(source.Var) || Count(all, source) != Count(literal, source) {
			v := &term.Var{Name: "updated changed", Type: literal.Type}
			block, copied = []Stmt{Let(v, source)}, term.Ref(v)
		}
		var stores []Store
		for _, i := range changed {
			stores = append(stores, Store{term.Field(copied, i), literal.Args[i]})
		}
		return append(block, assignInTurn(stores)...), swapFirst(all, literal, copied).Args
	}
	return nil, values
}

// assignInTurn makes stores to the fields of one variable: one at a time, unless a value reads a field that is set before it.
func assignInTurn(stores []Store) []Stmt {
	var block []Stmt
	for i, st := range stores {
		owner := st.Target.Args[0]
		unchanged := 0
		for _, field := range term.FieldsOf(owner) {
			if !slices.ContainsFunc(stores[:i], func(earlier Store) bool { return earlier.Target.Index == field.Index }) {
				unchanged += Count(st.Value, field)
			}
		}
		if i > 0 && unchanged != Count(st.Value, owner) {
			return []Stmt{Together(stores)}
		}
		block = append(block, Together([]Store{st}))
	}
	return block
}
