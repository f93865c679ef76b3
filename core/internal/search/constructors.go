package search

import (
	"go/token"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// components lists t and the types within it.
func components(into []*term.Type, t *term.Type) []*term.Type {
	if slices.Contains(into, t) || len(into) > 64 {
		return into
	}
	if t.Kind != term.KindTuple {
		into = append(into, t)
	}
	parts := term.TypesOf(t.Fields())
	switch t.Kind {
	case term.KindTuple:
		parts = t.Args
	case term.KindSlice:
		parts = []*term.Type{t.Elem()}
	case term.KindFunc:
		parts = []*term.Type{t.Result()}
	case term.KindSealed:
		for _, c := range t.Cases() {
			if parts = append(parts, term.TypesOf(c.Fields())...); c.Kind != term.KindStruct && c.Kind != term.KindPointer {
				parts = append(parts, c)
			}
		}
	}
	for _, part := range parts {
		into = components(into, part)
	}
	return into
}

// builds reports whether the body may need to make values of type t, and not only pass them on.
func (g *grammar) builds(t *term.Type) bool {
	stub := g.p.stub
	given := components(nil, term.TupleType(term.TypesOf(stub.Params)...))
	switch {
	case g.returns(t):
		return true
	case slices.Contains(components(nil, stub.ResultType()), t):
		return t.IsCollection() && g.tier > 0 || !slices.Contains(given, t) || g.tier > 1
	}
	takes := func(h instance) bool { return slices.Contains(h.params(), t) }
	return slices.ContainsFunc(g.instances, takes) && (g.tier > 1 || !slices.Contains(given, t) && g.tier > 0)
}

func (g *grammar) addConstructors(t *term.Type) {
	if !g.builds(t) {
		return
	}
	result := g.p.stub.ResultType()
	switch t.Kind {
	case term.KindStruct, term.KindPointer:
		p := g.constructor(t)
		switch {
		case p == nil:
		case t == result && !t.IsLinked() && g.tier < 3:
			g.roots = append(g.roots, p)
		default:
			g.use(g.hereditary(p))
		}
	case term.KindSealed:
		for i, c := range t.Cases() {
			p := blank(holesFor(c), term.Zero(c))
			p.template, p.eval = term.Ref(p.holes[0]), func(_ *example, args []value) value { return args[0] }
			if c.Kind == term.KindStruct || c.Kind == term.KindPointer {
				if p = g.constructor(c); p == nil {
					continue
				}
			}
			inner := p.eval
			p.template, p.result, p.fields = term.New(term.OpWrap, t, p.template), t, nil
			p.eval = func(ex *example, args []value) value {
				if v := inner(ex, args); v != undefined {
					return g.p.m.Row(value(i), v)
				}
				return undefined
			}
			if len(p.holes) == 0 {
				g.atoms = append(g.atoms, p)
			} else {
				g.use(g.hereditary(p))
			}
		}
	}
}

// hereditary makes a constructor of the result's type refuse values that lack what the contract asks of
// the result alone, such as being sorted. That nearly always holds of the parts too; later tiers allow the rest.
func (g *grammar) hereditary(p *production) *production {
	stub := g.p.stub
	shape := slices.DeleteFunc(term.Conjuncts(stub.Ensures), func(c *term.Expr) bool {
		return !c.Mentions(stub.Results...) || c.Mentions(stub.Params...) || c.Op != term.OpCall && c.Op < term.OpSorted
	})
	if p.result != stub.ResultType() || len(shape) == 0 || g.tier > 2 {
		return p
	}
	build, test := p.eval, g.p.m.Refinement(stub.Results, term.And(shape...))
	p.eval = func(ex *example, args []value) value {
		if v := build(ex, args); v != undefined && test.Eval(v) == examples.True {
			return v
		}
		return undefined
	}
	return p
}

// writable reports whether the stub's package may write a literal of the struct or node type t.
func (g *grammar) writable(t *term.Type) bool {
	named := t.Decl.Pkg == g.p.stub.Pkg || token.IsExported(t.Decl.Name)
	return named && !slices.ContainsFunc(t.Fields(), func(f *term.Var) bool { return !g.visible(t, f) })
}

// constructor makes the production for a struct literal. A field that the invariants fix
// has no hole: it is written as they say. If code cannot say it, only leaves can be built.
func (g *grammar) constructor(t *term.Type) *production {
	fields, derived := t.Fields(), g.p.m.DerivedFields(t)
	if len(fields) > maxOperands || !g.writable(t) {
		return nil
	}
	for _, leaf := range []bool{false, true} {
		var holes []*term.Var
		var filled []int
		args := make([]*term.Expr, len(fields))
		for i, f := range fields {
			args[i] = term.Zero(f.Type)
			if !slices.ContainsFunc(derived, func(d examples.Derived) bool { return d.Field == i }) && (!leaf || !slices.Contains(t.Links(), i)) {
				holes, filled = append(holes, &term.Var{Name: f.Name, Type: f.Type}), append(filled, i)
				args[i] = term.Ref(holes[len(holes)-1])
			}
		}
		for _, d := range derived {
			args[d.Field] = g.realize(g.p.fold(term.Replace(d.Expr, fields, args)))
		}
		p := blank(holes, term.New(term.OpMake, t, args...))
		if !g.executable(p.template) {
			continue
		}
		values := make([]value, len(fields))
		p.fields, p.owns, p.size = filled, ownsIfArgs, 1+4*len(derived)
		p.eval = func(_ *example, args []value) value {
			for i, field := range filled {
				values[field] = args[i]
			}
			return g.p.m.Construct(t, values)
		}
		return p
	}
	return nil
}

func (g *grammar) tuple(t *term.Type) *production {
	p := g.p.operator(func(x []*term.Expr) *term.Expr { return term.Tuple(x...) }, t.Args...)
	p.owns, p.size = ownsIfArgs, 0
	for i := range t.Args {
		p.fields = append(p.fields, i)
	}
	return p
}

// fold replaces the integer parts of e that mention no variable by their values.
func (p *problem) fold(e *term.Expr) *term.Expr {
	return e.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Type.Kind != term.KindInt || len(e.Args) == 0 {
			return e
		}
		if !e.Has(func(part *term.Expr) bool { return part.Op == term.OpVar }) {
			if v := p.m.Refinement(nil, e).Eval(); v != undefined {
				return term.Number(e.Type, int64(v))
			}
		}
		switch {
		case e.Op == term.OpAdd && e.Args[0].IsInt(0):
			return e.Args[1]
		case (e.Op == term.OpAdd || e.Op == term.OpSub) && e.Args[1].IsInt(0):
			return e.Args[0]
		}
		return e
	})
}
