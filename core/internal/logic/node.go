package logic

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// op is the form of a node.
type op uint8

// Forms that the solver interprets.
const (
	opTrue op = iota
	opNot
	opAnd
	opEq
	opIte
	opLe
	opSum   // constant + Σ weights[i]·args[i]; with no args, a number
	opMake  // constructor number index of a datatype
	opField // field number field of that constructor
	opIs
)

// Forms that are uninterpreted functions to the solver, and get their meaning from axioms.
const (
	opVar op = iota + opIs + 1
	opFresh
	opZero
	opString
	opProduct
	opQuo
	opRem
	opCall
	opFold // a measure of linked values, as a function of their elements
	opExtern
	opApply
	opLambda
	opWellFormed

	opEmpty
	opUnit
	opConcat
	opSlice
	opReversed
	opIndices
	opWhere
	opDedup
	opInorder
	opPreorder

	opLen
	opAt
	opHas
	opCount
	opSorted
	opDistinct
	opAll
	opSameBag
	opSameSet
)

// label tells apart the functions that share an op.
type label struct {
	index, field int
	text         string
	variable     *term.Var
	typ          *term.Type
	callee       *callee
	template     *template
}

// signature identifies a symbol. The label and the first argument settle the other arguments' sorts.
type signature struct {
	label
	op          op
	sort, first *sort
	arity       int
}

// symbol is a function or constant.
type symbol struct {
	signature
	id   int
	name string
}

// node is a ground term or formula. Nodes are interned, so == is syntactic equality.
type node struct {
	*symbol
	id       int
	args     []*node
	weights  []*big.Int
	constant *big.Int
	negation *node // once it is needed
	usage    usage // in the last batch that was printed
}

// builder makes the nodes of one Prover, and simplifies them as it goes.
type builder struct {
	sorts
	orders
	findings
	symbols map[signature]*symbol
	nodes   map[string]*node
	ands    []*symbol // by arity: most nodes have one of these
	key     []byte
	fresh   int
	yes, no *node

	translated   map[*term.Expr]*node
	abstractions map[*term.Expr]abstraction
	templates    map[string]*template
	instances    map[*node]*node
	written      map[*node][][2]*node // by one of its monomials, the factors of each product in a formula
	callees      map[*term.Func][]*callee
	statements   map[statement]*node
	constraints  map[*term.Type]bool
	clauses      map[*term.Type][]term.Clause
	invariants   bool // whether type invariants count
}

func newBuilder(newName func(prefix string) string, invariants bool) *builder {
	b := &builder{
		sorts:        newSorts(newName),
		orders:       newOrders(),
		findings:     newFindings(),
		symbols:      map[signature]*symbol{},
		nodes:        map[string]*node{},
		translated:   map[*term.Expr]*node{},
		abstractions: map[*term.Expr]abstraction{},
		templates:    map[string]*template{},
		instances:    map[*node]*node{},
		written:      map[*node][][2]*node{},
		callees:      map[*term.Func][]*callee{},
		constraints:  map[*term.Type]bool{},
		statements:   map[statement]*node{},
		clauses:      map[*term.Type][]term.Clause{},
		invariants:   invariants,
	}
	b.yes = b.plain(opTrue, b.boolean)
	b.no = b.plain(opNot, b.boolean, b.yes)
	return b
}

func (b *builder) plain(o op, s *sort, args ...*node) *node {
	return b.labelled(o, label{}, s, args...)
}

func (b *builder) labelled(o op, l label, s *sort, args ...*node) *node {
	sig := signature{label: l, op: o, sort: s, arity: len(args)}
	if len(args) > 0 {
		sig.first = args[0].sort
	}
	return b.intern(node{symbol: b.symbolOf(sig), args: args})
}

func (b *builder) symbolOf(sig signature) *symbol {
	sym := b.symbols[sig]
	if sym == nil {
		sym = &symbol{signature: sig, id: len(b.symbols), name: sig.spelling(len(b.symbols))}
		b.symbols[sig] = sym
	}
	return sym
}

func (b *builder) intern(n node) *node {
	b.key = binary.AppendUvarint(b.key[:0], uint64(n.symbol.id))
	for _, a := range n.args {
		b.key = binary.AppendUvarint(b.key, uint64(a.id))
	}
	if n.op == opSum {
		b.key = n.constant.Append(b.key, 16)
		for _, w := range n.weights {
			b.key = w.Append(append(b.key, ' '), 16)
		}
	}
	if old := b.nodes[string(b.key)]; old != nil {
		return old
	}
	made := &node{symbol: n.symbol, id: len(b.nodes), args: slices.Clone(n.args), weights: n.weights, constant: n.constant}
	b.nodes[string(b.key)] = made
	return made
}

// unknown returns a new constant, of which nothing is known.
func (b *builder) unknown(s *sort) *node {
	b.fresh++
	return b.labelled(opFresh, label{index: b.fresh}, s)
}

func (b *builder) truth(value bool) *node {
	if value {
		return b.yes
	}
	return b.no
}

func (b *builder) not(f *node) *node {
	if f.op == opNot {
		return f.args[0]
	}
	if f.negation == nil {
		f.negation = b.plain(opNot, b.boolean, f)
	}
	return f.negation
}

func (b *builder) and(fs ...*node) *node {
	kept := make([]*node, 0, 8)
	for _, f := range fs {
		if f == b.no {
			return f
		}
		if f != b.yes && !slices.Contains(kept, f) {
			kept = append(kept, f)
		}
	}
	switch len(kept) {
	case 0:
		return b.yes
	case 1:
		return kept[0]
	}
	for len(b.ands) <= len(kept) {
		b.ands = append(b.ands, b.symbolOf(signature{op: opAnd, sort: b.boolean, first: b.boolean, arity: len(b.ands)}))
	}
	return b.intern(node{symbol: b.ands[len(kept)], args: kept})
}

func (b *builder) or(fs ...*node) *node { return b.not(b.and(mapped(fs, b.not)...)) }

func (b *builder) implies(premise, f *node) *node { return b.not(b.and(premise, b.not(f))) }

func (b *builder) ite(cond, then, otherwise *node) *node {
	switch {
	case cond == b.yes || then == otherwise:
		return then
	case cond == b.no:
		return otherwise
	case cond.op == opNot:
		return b.ite(cond.args[0], otherwise, then)
	}
	return b.plain(opIte, then.sort, cond, then, otherwise)
}

// eq is equality by content.
func (b *builder) eq(x, y *node) *node {
	if x.id > y.id {
		x, y = y, x
	}
	switch {
	case x == y:
		return b.yes
	case x == b.yes:
		return y
	case x == b.no:
		return b.not(y)
	case x.sort == b.integer:
		if gap, ok := b.gap(x, y); ok {
			return b.truth(gap.Sign() == 0)
		}
	case x.op == opMake && y.op == opMake:
		return b.sameMake(x, y)
	case x.op == opMake && len(x.args) == 0:
		return b.is(y, x.index)
	case y.op == opMake && len(y.args) == 0:
		return b.is(x, y.index)
	case x.op == opEmpty:
		return b.isEmpty(y)
	case y.op == opEmpty:
		return b.isEmpty(x)
	}
	return b.plain(opEq, b.boolean, x, y)
}

func (b *builder) sameMake(x, y *node) *node {
	if x.index != y.index {
		return b.no
	}
	same := make([]*node, len(x.args))
	for i := range same {
		same[i] = b.eq(x.args[i], y.args[i])
	}
	return b.and(same...)
}

func (b *builder) construct(s *sort, constructor int, fields ...*node) *node {
	return b.labelled(opMake, label{index: constructor}, s, fields...)
}

// field selects from x, and is unspecified unless x has that constructor.
func (b *builder) field(x *node, constructor, i int) *node {
	if x.op == opMake && x.index == constructor {
		return x.args[i]
	}
	return b.labelled(opField, label{index: constructor, field: i}, x.sort.constructors[constructor][i], x)
}

func (b *builder) fields(x *node, constructor int) []*node {
	out := make([]*node, len(x.sort.constructors[constructor]))
	for i := range out {
		out[i] = b.field(x, constructor, i)
	}
	return out
}

func (b *builder) is(x *node, constructor int) *node {
	switch {
	case x.op == opMake:
		return b.truth(x.index == constructor)
	case len(x.sort.constructors) == 1:
		return b.yes
	case len(x.sort.constructors) == 2 && constructor == 0:
		return b.not(b.is(x, 1))
	}
	return b.labelled(opIs, label{index: constructor}, b.boolean, x)
}

func (b *builder) isNil(x *node) *node { return b.is(x, x.sort.last()) }

func reversed(nodes []*node) []*node {
	out := slices.Clone(nodes)
	slices.Reverse(out)
	return out
}

func mapped[A, B any](in []A, f func(A) B) []B {
	out := make([]B, len(in))
	for i, a := range in {
		out[i] = f(a)
	}
	return out
}
