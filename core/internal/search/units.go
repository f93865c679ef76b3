package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// unit is what an integer stands for: a position, a price, a time. Zero suits every unit, as a constant does.
type unit int

// lastUnitTier is the last tier at which terms must respect units.
const lastUnitTier = 2

// units tells which integers the contracts set against each other. A body seldom
// mixes others, and without such terms the few that make sense are found far sooner.
type units struct {
	names      map[unitName]unit
	parent     []unit
	signatures map[signatureKey]*signature
	learned    bool // from here on, a meeting of two units is a clash
	clash      bool
	holes      []*term.Var
	args       []*node
}

// unitName is a place where integers are found: a variable, or a numbered part of a type. The zero name is that of positions and lengths.
type unitName struct {
	v    *term.Var
	t    *term.Type
	part int
}

type signatureKey struct {
	fn       *term.Func
	typeArgs *term.Type
}

type signature struct{ params, results []*term.Var }

func newUnits(stub *term.Func, universe []*term.Type, helpers []instance) *units {
	u := &units{names: map[unitName]unit{}, parent: []unit{0}, signatures: map[signatureKey]*signature{}}
	u.signatures[signatureKey{stub, term.TupleType(stub.TypeParams...)}] = &signature{stub.Params, stub.Results}
	u.of(term.Tuple(term.Conjuncts(slices.Concat(stub.Requires, stub.Ensures))...))
	for _, t := range universe {
		u.of(term.Tuple(term.Conjuncts(t.Invariants(term.FieldsOf(term.Zero(t))))...))
	}
	for _, h := range helpers {
		u.signature(h.fn, h.typeArgs)
	}
	u.learned = true
	return u
}

func (u *units) signature(fn *term.Func, typeArgs []*term.Type) *signature {
	key := signatureKey{fn, term.TupleType(typeArgs...)}
	if known := u.signatures[key]; known != nil {
		return known
	}
	types := term.Bind(fn.TypeParams, typeArgs)
	s := &signature{holesFor(types.All(term.TypesOf(fn.Params))...), holesFor(types.All(term.TypesOf(fn.Results))...)}
	u.signatures[key] = s
	if !u.learned && len(u.signatures) < 256 {
		at := fn.At(typeArgs, term.Refs(s.params), term.Refs(s.results))
		u.of(term.Tuple(term.Conjuncts(at.Clauses(slices.Concat(fn.Requires, fn.Ensures)))...))
		if fn.Body != nil && (fn.Measure || fn.Bound == nil) {
			u.meet(u.of(term.Tuple(term.Refs(s.results)...)), u.of(at.Apply(fn.Body)))
		}
	}
	return s
}

func (u *units) named(name unitName, t *term.Type) unit {
	if t.Kind != term.KindInt {
		return 0
	}
	n, ok := u.names[name]
	if !ok {
		n = unit(len(u.parent))
		u.names[name], u.parent = n, append(u.parent, n)
	}
	return u.root(n)
}

func (u *units) root(n unit) unit {
	for u.parent[n] != n {
		n = u.parent[n]
	}
	return n
}

func (u *units) variable(v *term.Var) unit { return u.named(unitName{v: v}, v.Type) }

func (u *units) position() unit { return u.named(unitName{}, term.Int) }

func (u *units) element(t *term.Type) unit { return u.named(unitName{t: t, part: -1}, t) }

func (u *units) field(t *term.Type, i int) unit {
	if t.IsCollection() && i == t.Decl.Element {
		return u.element(t.Elem())
	}
	return u.named(unitName{t: t, part: i}, t.Fields()[i].Type)
}

// meet gives the unit of two integers that are set against each other.
func (u *units) meet(a, b unit) unit {
	a, b = u.root(a), u.root(b)
	switch {
	case a == 0 || b == 0 || a == b:
	case u.learned:
		u.clash = true
	default:
		u.parent[min(a, b)] = max(a, b)
	}
	return max(a, b)
}

// of gives the unit of e, and lets the units within it meet.
func (u *units) of(e *term.Expr) unit {
	if e.Op == term.OpVar {
		if i := slices.Index(u.holes, e.Var); i >= 0 {
			return u.args[i].unit
		}
		return u.variable(e.Var)
	}
	var buf [4]unit
	args := buf[:0]
	for _, a := range e.Args {
		args = append(args, u.of(a))
	}
	each := func(from int, wanted func(i int) unit) {
		for i := from; i < len(args); i++ {
			u.meet(args[i], wanted(i))
		}
	}
	switch e.Op {
	case term.OpEq, term.OpLt, term.OpLe:
		u.meet(args[0], args[1])
	case term.OpAdd, term.OpSub, term.OpMul, term.OpQuo, term.OpRem, term.OpMin, term.OpMax, term.OpIf:
		return u.meet(args[len(args)-2], args[len(args)-1])
	case term.OpNeg, term.OpAbs, term.OpConvert:
		return args[0]
	case term.OpLet:
		u.meet(args[0], u.of(term.Tuple(term.Refs(e.Vars)...)))
		return args[1]
	case term.OpField:
		return u.field(e.Args[0].Type, e.Index)
	case term.OpMake:
		each(0, func(i int) unit { return u.field(e.Type, i) })
	case term.OpCall:
		s := u.signature(e.Func, e.TypeArgs)
		each(0, func(i int) unit { return u.variable(s.params[i]) })
		return u.of(term.Tuple(term.Refs(s.results)...))
	case term.OpApply:
		each(1, func(i int) unit { return u.named(unitName{t: e.Args[0].Type, part: i}, e.Args[i].Type) })
		return u.named(unitName{t: e.Args[0].Type}, e.Type)
	case term.OpLen:
		return u.position()
	case term.OpIndex, term.OpSlice:
		each(1, func(int) unit { return u.position() })
		if e.Op == term.OpIndex {
			return u.element(e.Type)
		}
	case term.OpGather, term.OpAppend, term.OpContains, term.OpCount:
		each(0, func(i int) unit { return u.element(e.Args[i].Type) })
		if e.Op == term.OpCount {
			return u.position()
		}
	case term.OpAll, term.OpExists, term.OpWhere:
		over := u.element(e.Vars[0].Type)
		if e.Args[0].Op == term.OpIndices && e.Op != term.OpWhere {
			over = u.position()
		} else if e.Args[0].Has(isIndices) {
			u.meet(over, u.position())
		}
		u.meet(u.variable(e.Vars[0]), over)
	}
	return 0
}

func isIndices(e *term.Expr) bool { return e.Op == term.OpIndices }

// apply gives the unit of p(args), and whether their units suit it. A nil u allows everything.
func (u *units) apply(p *production, args []*node) (unit, bool) {
	if u == nil {
		return 0, true
	}
	if p.template == nil {
		if call := args[0].prod.template; call != nil && call.Op == term.OpCall {
			return u.variable(u.signature(call.Func, call.TypeArgs).results[p.item]), true
		}
		return 0, true
	}
	if p.template.Op == term.OpLambda {
		return 0, true
	}
	u.holes, u.args, u.clash = p.holes, args, false
	n := u.of(p.template)
	return n, !u.clash
}

// suits reports whether n may be returned as result.
func (u *units) suits(n *node, result *term.Var) bool {
	return u == nil || n.unit == 0 || n.unit == u.variable(result)
}
