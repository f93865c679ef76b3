package search

import (
	"context"
	"math/bits"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// node is an E-term with its values on the examples.
type node struct {
	prod    *production
	args    []*node
	vals    []value // on the base at least
	sizes   []value // of a costly call: the size of its problem
	calls   *callSet
	defined uint64 // the examples of the base on which it has a value
	id      int
	cost    int // orders the enumeration
	size    int // how long it reads
	unit    unit
	traits
}

type traits struct {
	recursive bool // it holds a recursive call
	owned     bool // the slices in it may be appended to
	borrowed  bool // and that is so only if every return of the function is owned
	relies    bool // it has appended to such a slice
}

func (n *node) typ() *term.Type { return n.prod.result }

// shelf holds the terms of one type by cost, with and without a recursive call.
type shelf struct {
	id     int
	byCost [maxCost + 1][2][]*node
	all    []*node
	atoms  []*node
}

const (
	maxCost  = 16
	maxNodes = 120_000
)

// bank holds the terms of one round, none with the values of a cheaper one.
type bank struct {
	*problem
	*grammar
	ctx        context.Context
	base       int
	everywhere mask
	shelves    map[*term.Type]*shelf
	types      []*term.Type
	seen       map[uint64]struct{}
	callSets   map[[maxCharges]int32]*callSet
	params     []*node
	nodes      int
	built      int // terms that were run on the examples
	slab       []value
	scratch    [maxOperands]value
}

const maxOperands = 32

func newBank(ctx context.Context, p *problem, g *grammar) *bank {
	return &bank{
		problem: p, grammar: g, ctx: ctx, base: p.base, everywhere: firstN(maxPool),
		shelves: map[*term.Type]*shelf{}, seen: map[uint64]struct{}{}, callSets: map[[maxCharges]int32]*callSet{},
	}
}

// exhausted reports whether the time, or the room for values, has run out.
func (b *bank) exhausted() bool { return b.ctx.Err() != nil || b.m.Bytes() > 3*heapLimit/2 }

func (b *bank) shelf(t *term.Type) *shelf {
	s := b.shelves[t]
	if s == nil {
		s = &shelf{id: len(b.shelves)}
		b.shelves[t], b.types = s, append(b.types, t)
	}
	return s
}

// operands gives the values of n's arguments on example i, if all have one.
func (b *bank) operands(n *node, i int) ([]value, bool) {
	for _, a := range n.args {
		if b.valueOf(a, i) == undefined {
			return nil, false
		}
	}
	for j, a := range n.args {
		b.scratch[j] = a.vals[i]
	}
	return b.scratch[:len(n.args)], true
}

// valueOf gives n's value on example i of the pool.
func (b *bank) valueOf(n *node, i int) value {
	if len(n.vals) <= i {
		n.vals = slices.Grow(n.vals, len(b.pool)-len(n.vals))
	}
	for len(n.vals) <= i {
		v := undefined
		if args, ok := b.operands(n, len(n.vals)); ok {
			v = b.apply(n.prod, b.pool[len(n.vals)], args)
		}
		n.vals = append(n.vals, v)
	}
	return n.vals[i]
}

// apply runs a production, unless it is a call that the recurrence rules out even alone.
func (b *bank) apply(p *production, ex *example, args []value) value {
	if c := p.callee; c != nil && !b.recurrence.allows(ex.size, charge{c, c.size(args)}) {
		return undefined
	}
	return p.eval(ex, args)
}

// compatible gives the calls that args make and the examples on which they may all be evaluated.
func (b *bank) compatible(p *production, args []*node) (calls *callSet, defined uint64) {
	defined = b.baseMask()
	for i, a := range args {
		if defined &= a.defined; p.consumes>>i&1 == 1 && !a.owned {
			return nil, 0
		}
	}
	if _, ok := b.units.apply(p, args); !ok {
		return nil, 0
	}
	for i := 0; i < len(args) && defined != 0; i++ {
		calls = b.union(calls, args[i].calls)
	}
	if calls != nil && p.callee != nil && p.callee.recursive && b.recurrence.calls == 1 && !b.recurrence.free &&
		slices.ContainsFunc(args, func(a *node) bool { return a.recursive }) {
		return nil, 0
	}
	return calls, defined & b.allowed(calls, b.base)[0]
}

// run gives the term p(args), which is defined at most on some examples, or nil if it has a value on none.
// The term is only valid until the next one is run, unless it is kept.
func (b *bank) run(n *node, p *production, args []*node, calls *callSet, where uint64) bool {
	if len(b.slab) < b.base {
		b.slab = make([]value, b.base*min(2048, 64+b.nodes))
	}
	b.built++
	*n = node{prod: p, args: args, calls: calls, vals: b.slab[:b.base:b.base], size: p.size}
	for i := range n.vals {
		n.vals[i] = undefined
	}
	operands := b.scratch[:len(args)]
	for i := range members(where) {
		for j, a := range args {
			operands[j] = a.vals[i]
		}
		if n.vals[i] = b.apply(p, b.pool[i], operands); n.vals[i] != undefined {
			n.defined |= 1 << i
		}
	}
	n.traits = p.traits(args)
	n.unit, _ = b.units.apply(p, args)
	for _, a := range args {
		n.size += a.size
	}
	if n.prod.callee != nil && n.prod.callee.recursive {
		n.size = 1 + n.size/4 // it reads as one thing, and is made once however often it is used
		for i, a := range args {
			if from := origin(a); a.cost == 1 && a.calls == nil && from != nil && from != b.stub.Params[i] && slices.Contains(b.stub.Params, from) {
				n.size += 2 // parameters that trade places are hard to follow
			}
		}
	}
	if e := p.template; e != nil && e.Op == term.OpWrap {
		moved := 0
		for i, a := range args {
			moved = max(moved, displacement(a, e, i))
		}
		n.size += moved // where the contract leaves it open, a case is rebuilt as it was
	}
	if p.descends > 0 && args[0].calls != nil {
		n.size++
	}
	if len(args) == 2 && p.isExtreme() && args[0].recursive != args[1].recursive && min(args[0].size, args[1].size) == 0 {
		n.size += 4 // a recursive result set against a constant is a branch in disguise
	}
	return n.defined != 0
}

// displacement counts, for a term that fills a field of a case, whether it takes a part from another case of that type, and whether from another field.
func displacement(n *node, built *term.Expr, field int) (moved int) {
	e := n.prod.template
	if e == nil || e.Op != term.OpField || e.Args[0].Op != term.OpAs || len(n.args) != 1 || n.args[0].typ() != built.Type {
		for _, a := range n.args {
			moved = max(moved, displacement(a, built, field))
		}
		return moved
	}
	if e.Args[0].Type != built.Args[0].Type {
		moved++
	}
	if e.Index != field {
		moved++
	}
	return moved
}

// keep makes a lasting copy of a term that was just run, or gives nil if the recurrence rules it out.
func (b *bank) keep(ran *node) *node {
	n := new(node)
	*n = *ran
	b.slab = b.slab[b.base:]
	b.nodes++
	n.id, n.args = b.nodes, slices.Clone(ran.args)
	if n.prod.callee == nil {
		return n
	}
	n.calls = b.union(n.calls, b.callSet([]*node{n}))
	for i := range members(n.defined &^ b.allowed(n.calls, b.base)[0]) {
		n.vals[i] = undefined
		n.defined &^= 1 << i
	}
	if n.defined == 0 {
		return nil
	}
	return n
}

// add shelves p(args) at the given cost, unless it is nowhere defined or nothing new. ticks is the work that it took.
func (b *bank) add(p *production, args []*node, cost int, atom bool) (n *node, ticks int) {
	calls, where := b.compatible(p, args)
	if where == 0 || cost > maxCost {
		return nil, 0
	}
	var ran node
	s := b.shelf(p.result)
	if !b.run(&ran, p, args, calls, where) {
		return nil, ticksPerTerm / 6 // an invariant or a requires is quick to fail
	}
	if !b.novel(s, &ran, atom) {
		return nil, ticksPerTerm
	}
	if n = b.keep(&ran); n == nil {
		return nil, ticksPerTerm
	}
	n.cost = cost
	side := &s.byCost[cost][0]
	if n.recursive {
		side = &s.byCost[cost][1]
	}
	*side, s.all = append(*side, n), append(s.all, n)
	if atom {
		s.atoms = append(s.atoms, n)
	}
	return n, ticksPerTerm
}

// novel reports whether n offers anything that the terms on its shelf do not. Terms with the
// same values but other calls count as different: one may be provable where the other is not.
func (b *bank) novel(s *shelf, n *node, atom bool) bool {
	if len(n.args) == 0 && atom && n.prod.template.Op == term.OpVar {
		b.seen[s.key(n)] = struct{}{}
		return true
	}
	// A few examples cannot tell booleans apart.
	if n.typ().Kind == term.KindBool && len(n.args) > 0 && bits.OnesCount64(n.defined) < 8 && len(s.all) < 64 {
		return true
	}
	for _, a := range s.atoms {
		if !atom && n.defined&^a.defined == 0 && (a.owned || !n.owned) && (a.unit == 0 || a.unit == n.unit) && agree(n, a) {
			return false
		}
	}
	plain := s.key(n)
	if _, ok := b.seen[plain]; ok && !n.owned {
		return false
	}
	key := plain
	if n.calls != nil || n.prod.callee != nil || n.owned {
		extra := [4]value{}
		if n.calls != nil {
			extra[0] = value(n.calls.id)
		}
		if n.prod.callee != nil {
			extra[1] = value(1 + slices.Index(b.productions, n.prod))
		}
		if n.owned {
			extra[2] = 1
		}
		key = examples.Hash(plain+1, extra[:]...)
	}
	_, old := b.seen[key]
	b.seen[key] = struct{}{}
	return !old
}

func (s *shelf) key(n *node) uint64 {
	return examples.Hash(examples.Seed+uint64(s.id)<<32+uint64(n.unit)<<48, n.vals...)
}

// agree reports whether a has n's value wherever n has one.
func agree(n, a *node) bool {
	for i := range members(n.defined) {
		if n.vals[i] != a.vals[i] {
			return false
		}
	}
	return true
}
