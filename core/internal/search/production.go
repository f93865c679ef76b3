package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// production is one way to make an E-term from smaller ones.
type production struct {
	holes    []*term.Var
	template *term.Expr // over holes and the stub's parameters; nil for an item of a tuple
	item     int
	result   *term.Type
	eval     func(ex *example, args []value) value
	callee   *callee // of a call that is recursive or not O(1)

	cost, size int
	reach      int  // the highest cost of a term that it makes
	plainReach int  // and of one without a recursive call
	thrift     int  // divides its budget
	ration     *int // of a call: the work left for making terms of it
	symmetric  bool
	accepts    func(hole int, n *node) bool
	opens      bool  // its terms have parts worth taking
	fields     []int // of a constructor or tuple: the part that each hole fills

	descends int  // of a destructor: how many levels down it goes
	peeks    bool // it gives an element, which is worth a look one level too deep
	step     bool // it gives a smaller problem, whose parts are of no interest

	consumes uint32 // the holes that must be owned
	owns     ownership
}

// ownership says whether the slices that a production gives may be appended to.
type ownership int

const (
	ownsNothing   ownership = iota
	ownsResult              // it makes them
	ownsIfArgs              // it passes on those of its arguments
	ownsIfReturns           // a recursive call
)

func (p *production) traits(args []*node) traits {
	t := traits{recursive: p.owns == ownsIfReturns, owned: p.owns != ownsNothing && holdsSlice(p.result)}
	for i, a := range args {
		consumed := p.consumes>>i&1 == 1
		t.recursive = t.recursive || a.recursive
		t.relies = t.relies || a.relies || consumed && a.borrowed
		if p.owns == ownsIfArgs && holdsSlice(a.typ()) {
			t.owned, t.borrowed = t.owned && a.owned, t.borrowed || a.borrowed
		}
	}
	t.borrowed = t.owned && (t.borrowed || p.owns == ownsIfReturns)
	return t
}

// holdsSlice reports whether t is a slice, or a tuple or struct with one.
func holdsSlice(t *term.Type) bool {
	switch t.Kind {
	case term.KindTuple:
		return slices.ContainsFunc(t.Args, holdsSlice)
	case term.KindStruct:
		return slices.ContainsFunc(t.Fields(), func(f *term.Var) bool { return holdsSlice(f.Type) })
	}
	return t.Kind == term.KindSlice
}

func holesFor(types ...*term.Type) []*term.Var {
	holes := make([]*term.Var, len(types))
	for i, t := range types {
		holes[i] = &term.Var{Type: t}
	}
	return holes
}

// blank is a production with the usual settings, and no way to be evaluated yet.
func blank(holes []*term.Var, template *term.Expr) *production {
	return &production{
		holes: holes, template: template, result: template.Type,
		cost: 1, size: 1, reach: maxCost, plainReach: maxCost, thrift: 1,
	}
}

// produce makes the production that fills the holes of a template of plain code.
func (p *problem) produce(holes []*term.Var, template *term.Expr) *production {
	prod := blank(holes, template)
	prod.size = length(template, holes)
	if !template.Mentions(p.stub.Params...) {
		program := p.m.Compile(holes, template)
		prod.eval = func(_ *example, args []value) value { return program.Eval(args...) }
		return prod
	}
	program, env := p.m.Compile(slices.Concat(p.stub.Params, holes), template), []value(nil)
	prod.eval = func(ex *example, args []value) value {
		env = append(append(env[:0], ex.args...), args...)
		return program.Eval(env...)
	}
	return prod
}

// operator makes the production that build describes, over holes of the given types.
func (p *problem) operator(build func(x []*term.Expr) *term.Expr, types ...*term.Type) *production {
	holes := holesFor(types...)
	return p.produce(holes, build(term.Refs(holes)))
}

// length counts the nodes of a template, apart from its holes.
func length(template *term.Expr, holes []*term.Var) (n int) {
	template.Walk(func(e *term.Expr) bool {
		if e.Op != term.OpVar || !slices.Contains(holes, e.Var) {
			n++
		}
		return true
	})
	return n
}
