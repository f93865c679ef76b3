package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// addOperators adds what is always at hand for values of type t.
func (g *grammar) addOperators(t *term.Type) {
	switch t.Kind {
	case term.KindInt:
		g.addArithmetic(t)
	case term.KindBool:
		g.addConnectives(t)
	case term.KindSlice:
		g.addSlicing(t)
	case term.KindFunc:
		g.addApplication(t)
	}
	if t.IsOrdered() && (g.returns(t) || t.Kind == term.KindInt && g.recurrence.calls == 0 || g.tier > 2) {
		for _, op := range []term.Op{term.OpMax, term.OpMin} {
			p := g.scalar(g.binary(op, t))
			p.symmetric, p.thrift, p.accepts, p.size = true, 2, nil, 4
		}
	}
	for _, from := range g.universe {
		numbers := from.Kind == term.KindInt && t.Kind == term.KindInt
		if from != t && (numbers || from.Underlying() == t.Underlying()) {
			p := g.use(g.p.operator(func(x []*term.Expr) *term.Expr { return term.New(term.OpConvert, t, x...) }, from))
			p.owns, p.thrift = ownsIfArgs, 4
			if numbers {
				p.reach = 2 + g.tier
			}
		}
	}
}

func (g *grammar) binary(op term.Op, t *term.Type) *production {
	return g.p.operator(func(x []*term.Expr) *term.Expr { return term.Binary(op, x[0], x[1]) }, t, t)
}

// scalar adds an operator on scalars, within limits that keep them from swamping the other types.
func (g *grammar) scalar(p *production) *production {
	switch {
	case g.fillsCase(p.result) && g.tier > 0 && g.recurrence.calls > 1:
		p.reach, p.plainReach, p.thrift = 5, 3, 2
	case !g.returns(p.result) && g.recurrence.calls > 0:
		p.reach, p.thrift = 1+g.tier+min(g.tier, 1), 4
	case !g.returns(p.result):
		p.reach, p.thrift = 3+2*g.tier, 2
	case g.recurrence.calls > 0:
		p.plainReach = 2 + g.tier/2
	}
	p.accepts = func(_ int, n *node) bool { return !n.prod.isZero() }
	return g.use(p)
}

// fillsCase reports whether t is that of a field in a case of the sealed result.
func (g *grammar) fillsCase(t *term.Type) bool {
	return slices.ContainsFunc(g.p.stub.ResultType().Cases(), func(c *term.Type) bool { return slices.Contains(term.TypesOf(c.Fields()), t) })
}

// isZero reports whether the production is the literal 0, which no arithmetic needs.
func (p *production) isZero() bool { return p.template != nil && p.template.IsInt(0) }

// buildsLeaf reports whether the production makes a sealed value that holds no other.
func (p *production) buildsLeaf() bool {
	return p.template != nil && p.template.Op == term.OpWrap && !slices.Contains(term.TypesOf(p.holes), p.result)
}

func (p *production) isExtreme() bool {
	return p.template != nil && (p.template.Op == term.OpMin || p.template.Op == term.OpMax)
}

func (g *grammar) addArithmetic(t *term.Type) {
	by := func(op term.Op, c *term.Expr) *production {
		return g.scalar(g.p.operator(func(x []*term.Expr) *term.Expr {
			if op == term.OpMul {
				return term.Binary(op, c, x[0])
			}
			return term.Binary(op, x[0], c)
		}, t))
	}
	by(term.OpAdd, term.Number(t, 1))
	by(term.OpSub, term.Number(t, 1))
	if g.view == inHalves && g.recurrence.calls > 0 || g.tier > 1 {
		by(term.OpMul, term.Number(t, 2))
	}
	for _, op := range []term.Op{term.OpAdd, term.OpSub} {
		g.scalar(g.binary(op, t)).symmetric = op == term.OpAdd
	}
	for _, c := range g.literals {
		if c.Type == t && c.Int.BitLen() > 1 && g.tier > 0 {
			for _, op := range []term.Op{term.OpMul, term.OpQuo, term.OpRem} {
				by(op, c).thrift = 8
			}
		}
	}
	if !t.Unsigned && g.returns(t) {
		g.scalar(g.p.operator(func(x []*term.Expr) *term.Expr { return term.New(term.OpNeg, t, x...) }, t)).reach = 2 + g.tier
	}
	for _, op := range []term.Op{term.OpMul, term.OpQuo, term.OpRem} {
		if g.offers(op) && (g.tier > 0 || g.recurrence.calls == 0) {
			p := g.scalar(g.binary(op, t))
			p.thrift, p.size = 4, 2
		}
	}
}

// offers reports whether op may stand between two non-constants.
func (g *grammar) offers(op term.Op) bool {
	uses := g.p.stub.Uses
	return op == term.OpMul && uses.Mul || op == term.OpQuo && uses.Quo || op == term.OpRem && uses.Rem
}

// addConnectives lets a boolean result combine calls. Comparisons are left to the guards.
func (g *grammar) addConnectives(t *term.Type) {
	if t != term.Bool {
		return
	}
	variable := func(_ int, n *node) bool { return n.prod.template == nil || n.prod.template.Op != term.OpBool }
	not := g.use(g.p.operator(func(x []*term.Expr) *term.Expr { return term.Not(x[0]) }, t))
	not.reach, not.accepts = 2+g.tier, variable
	if !g.returns(t) {
		not.reach = g.tier
		return
	}
	for _, op := range []term.Op{term.OpAnd, term.OpOr} {
		p := g.use(g.binary(op, t))
		p.symmetric, p.reach, p.accepts, p.thrift = true, 3+g.tier, variable, 4
	}
}

func (g *grammar) addApplication(t *term.Type) {
	signature := t.Underlying()
	if !slices.Contains(term.TypesOf(g.p.stub.Params), t) && t.Decl == nil && len(g.instances) > 0 {
		return
	}
	p := g.use(g.p.operator(func(x []*term.Expr) *term.Expr { return term.New(term.OpApply, signature.Result(), x...) },
		append([]*term.Type{t}, signature.Args...)...))
	p.accepts = func(i int, n *node) bool {
		return i > 0 || n.prod.template == nil || n.prod.template.Op != term.OpLambda
	}
	p.cost, p.opens, p.thrift, p.reach = 1, true, 4, len(p.holes)+2+g.tier
}

func (g *grammar) addSlicing(t *term.Type) {
	zero := term.Number(term.Int, 0)
	cuts := []*production{
		g.p.operator(func(x []*term.Expr) *term.Expr { return term.At(x[0], x[1]) }, t, term.Int),
		g.p.operator(func(x []*term.Expr) *term.Expr { return term.Slice(x[0], zero, x[1]) }, t, term.Int),
		g.p.operator(func(x []*term.Expr) *term.Expr { return term.Slice(x[0], x[1], term.Len(x[0])) }, t, term.Int),
		g.p.operator(func(x []*term.Expr) *term.Expr { return term.Slice(x[0], x[1], x[2]) }, t, term.Int, term.Int),
	}
	for _, p := range cuts {
		p.size, p.thrift, p.opens = 2, 4, p.result != t
		p.accepts = func(i int, n *node) bool {
			if i > 0 { // a search by halves looks near the middle
				return g.view != inHalves || g.tier > 1 || n.prod.template == nil || !isConstant(n.prod.template)
			}
			return n.cost <= 1 || n.prod.callee != nil
		}
		if g.recurrence.calls > 0 {
			p.reach = 2 + g.tier
			if p.result == t && g.tier < 2 {
				continue
			}
		}
		g.use(p)
	}
	if !g.builds(t) {
		return
	}
	one := g.use(g.p.operator(func(x []*term.Expr) *term.Expr { return term.New(term.OpAppend, t, x...) }, t, t.Elem()))
	one.consumes, one.owns, one.size = 1, ownsResult, 2
	if g.recurrence.total.Power > 0 {
		all := g.use(g.p.operator(func(x []*term.Expr) *term.Expr { return term.New(term.OpAppendAll, t, x...) }, t, t))
		all.consumes, all.owns, all.size, all.thrift = 1, ownsResult, 3, 2
		all.callee = &callee{bound: linear, size: func(args []value) value { return value(len(g.p.m.Items(args[1]))) }}
	}
}
