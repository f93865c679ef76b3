package term

import "maps"

// Subst replaces type parameters and free variables at once.
type Subst struct {
	Types TypeMap
	Vars  map[*Var]*Expr
}

// BindVars pairs variables with their values.
func BindVars(vars []*Var, values []*Expr) map[*Var]*Expr {
	m := make(map[*Var]*Expr, len(vars))
	for i, v := range vars {
		m[v] = values[i]
	}
	return m
}

// Replace returns e with values for vars.
func Replace(e *Expr, vars []*Var, values []*Expr) *Expr {
	return Subst{Vars: BindVars(vars, values)}.Apply(e)
}

// Apply returns e with the replacements made. Bound variables are renewed, so none captures.
func (s Subst) Apply(e *Expr) *Expr {
	if value, ok := s.Vars[e.Var]; ok && e.Op == OpVar {
		return value
	}
	out := *e
	out.Type, out.Case, out.TypeArgs = s.Types.Apply(e.Type), s.Types.Apply(e.Case), s.Types.All(e.TypeArgs)
	if out.Op == OpZero {
		zero := Zero(out.Type)
		zero.Pos = e.Pos
		return zero
	}
	inner := s
	if len(e.Vars) > 0 {
		inner.Vars = make(map[*Var]*Expr, len(s.Vars)+len(e.Vars))
		maps.Copy(inner.Vars, s.Vars)
		out.Vars = make([]*Var, len(e.Vars))
		for i, v := range e.Vars {
			out.Vars[i] = &Var{Name: v.Name, Type: s.Types.Apply(v.Type)}
			inner.Vars[v] = Ref(out.Vars[i])
		}
	}
	out.Args = make([]*Expr, len(e.Args))
	for i, a := range e.Args {
		if i == len(e.Args)-1 {
			s = inner
		}
		out.Args[i] = s.Apply(a)
	}
	return &out
}

// Clauses applies s to each clause.
func (s Subst) Clauses(clauses []Clause) []Clause {
	out := make([]Clause, len(clauses))
	for i, c := range clauses {
		c.Expr = s.Apply(c.Expr)
		out[i] = c
	}
	return out
}
