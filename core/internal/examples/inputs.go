package examples

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Inputs is an endless, repeatable stream of small arguments that meet a function's requires.
type Inputs struct {
	f         *Function
	b         *builder
	checks    []check
	constants []typed
	placed    []bool  // for each parameter, whether it seems to be a position
	order     []Value // the parameters, the lesser first
	drawn     map[Value]bool
	turn      int
	least     int // a length above the usual ones that the requires ask for, or 0
	attempts  int
	sized     bool // a parameter holds a collection or a sealed value
	rose      int  // how much more often than other runs a rising run has met the requires
}

// check is one conjunct of the requires.
type check struct {
	needs   []int // parameters
	orders  int   // the parameter whose elements it may order, or -1
	program *Program
}

// Inputs starts a stream of inputs for f.
func (f *Function) Inputs(seed uint64) *Inputs {
	in := &Inputs{f: f, b: f.m.newBuilder(seed), drawn: map[Value]bool{}, constants: f.constants()}
	for _, c := range term.Conjuncts(f.requires) {
		next := check{program: f.m.Refinement(f.params, c)}
		next.orders = slices.IndexFunc(f.params, func(p *term.Var) bool { return p.Type.IsCollection() && ordersElements(c, p) })
		for i, p := range f.params {
			if c.Mentions(p) {
				next.needs = append(next.needs, i)
			}
		}
		in.checks, in.least = append(in.checks, next), max(in.least, leastLength(c))
	}
	in.order = precedence(f.params, term.Conjuncts(f.requires))
	in.placed = make([]bool, len(f.params))
	for range 2 { // a number that is set against a position is one too
		for j, c := range term.Conjuncts(f.requires) {
			needs := in.checks[j].needs
			if (c.Op == term.OpLe || c.Op == term.OpLt) && (c.Args[1].Op == term.OpLen || slices.ContainsFunc(needs, func(i int) bool { return in.placed[i] })) {
				for _, i := range needs {
					in.placed[i] = f.params[i].Type == term.Int
				}
			}
		}
	}
	in.sized = slices.ContainsFunc(f.params, func(p *term.Var) bool { return grows(p.Type) })
	return in
}

const longestInput = 100

// leastLength is the constant that c says a length must reach, if small collections do not and a modest one can.
func leastLength(c *term.Expr) int {
	if c.Op != term.OpEq && c.Op != term.OpLt && c.Op != term.OpLe {
		return 0
	}
	n, length := c.Args[0], c.Args[1]
	if c.Op == term.OpEq && n.Op == term.OpLen {
		n, length = length, n
	}
	if n.Op != term.OpInt || length.Op != term.OpLen || !n.Int.IsInt64() || n.Int.Int64() < 6 || n.Int.Int64() > longestInput {
		return 0
	}
	return int(n.Int.Int64())
}

// grows reports whether the values of t come in sizes.
func grows(t *term.Type) bool {
	if t.Kind == term.KindTuple {
		return slices.ContainsFunc(t.Args, grows)
	}
	return t.IsCollection() || t.IsLinked() || t.Kind == term.KindSealed ||
		t.Kind == term.KindStruct && slices.ContainsFunc(t.Fields(), func(f *term.Var) bool { return grows(f.Type) })
}

// Literals lists the integer and string literals of f's contract, of its body, and of the measures that they call.
func Literals(f *term.Func) []*term.Expr {
	var out []*term.Expr
	visited := map[*term.Func]bool{}
	var scan func(f *term.Func)
	scan = func(f *term.Func) {
		visited[f] = true
		exprs := term.Conjuncts(slices.Concat(f.Requires, f.Ensures))
		for _, v := range slices.Concat(f.Params, f.Results) {
			for t := v.Type; t != nil; t = t.Elem() {
				exprs = append(exprs, term.Conjuncts(t.Invariants(term.Refs(t.Fields())))...)
				if t.Elem() == t || len(exprs) > 1<<10 {
					break
				}
			}
		}
		if f.Body != nil {
			exprs = append(exprs, f.Body)
		}
		for _, e := range exprs {
			e.Walk(func(e *term.Expr) bool {
				literal := e.Op == term.OpInt || e.Op == term.OpString
				if literal && !slices.ContainsFunc(out, func(old *term.Expr) bool { return term.Equal(old, e) }) {
					out = append(out, e)
				}
				if e.Op == term.OpCall && e.Func.Measure && !visited[e.Func] {
					scan(e.Func)
				}
				return true
			})
		}
	}
	scan(f)
	return out
}

// constants lists the literals that small random values would miss.
func (f *Function) constants() []typed {
	var out []typed
	for _, e := range Literals(f.decl) {
		v := f.m.Refinement(nil, e).Eval()
		if v != Undefined && (e.Op == term.OpString || abs(v) > 2 && abs(v) < large || e.Type.Decl != nil) {
			out = append(out, typed{e.Type, v})
		}
	}
	return out
}

var sizes = []int{4, 0, 5, 1, 3, 6, 2, 4, 9, 1, 3, 7, 2, 5, 0, 3, 8}

// Next draws arguments that the stream has not given before. It fails when they have become too hard to find.
func (in *Inputs) Next() ([]Value, bool) {
	for try := 0; try < 600 && in.f.m.ctx.Err() == nil; try++ {
		if try%30 == 0 {
			in.turn++
		}
		size := sizes[(in.turn-1)%len(sizes)]
		if in.least > 0 {
			size = in.least + size/2*in.b.below(2)
		}
		args, ok := in.attempt(size, try)
		if !ok {
			continue
		}
		if key := in.f.m.Row(args...); !in.drawn[key] {
			in.drawn[key] = true
			return args, true
		}
		if try%4 == 3 {
			in.turn++
		}
	}
	return nil, false
}

// Attempts counts the arguments that were tried, whether they met the requires or not.
func (in *Inputs) Attempts() int { return in.attempts }

func (in *Inputs) attempt(size, try int) ([]Value, bool) {
	in.attempts++
	b, params := in.b, in.f.params
	b.constants, b.seen, b.last = in.constants, b.seen[:0], Value(b.below(3)-3)
	b.alike, b.leaf = in.attempts%2 == 0, nil
	b.rising = b.oneIn(10) || try > 0 && (b.oneIn(3) || in.rose > 8 && !b.oneIn(4))
	b.spread = []int{size + 1, 2*size + 2, 3*size + 3}[b.below(3)]
	if b.oneIn(8) {
		b.spread = 0
	}
	if !in.sized {
		b.spread = []int{3 + size, 2 + 2*size, 2 + size*size}[b.below(3)]
	}
	order := slices.Clone(in.order)
	if b.oneIn(3) || !b.rising {
		b.shuffle(order)
	}
	args := slices.Repeat([]Value{Undefined}, len(params))
	lead := true
	for _, i := range order {
		if !in.argument(args, int(i), size, lead) {
			return nil, false
		}
		lead = lead && !grows(params[i].Type)
	}
	if !in.f.Admits(args) || !in.modest(args) {
		return nil, false
	}
	if size > 2 && b.rising {
		in.rose++
	} else if size > 2 {
		in.rose--
	}
	return args, true
}

// argument draws parameter i until the conjuncts that it completes hold. The first collection gets the full size.
func (in *Inputs) argument(args []Value, i, size int, lead bool) bool {
	b, t := in.b, in.f.params[i].Type
	start, seen := b.last, len(b.seen)
	for try := range 6 {
		n := size
		if !lead && !b.oneIn(3) || try > 2 {
			n = b.below(size + 2)
		}
		if t.Kind == term.KindSealed && n <= 3 && b.oneIn(2) {
			n = 0 // each case without parts needs examples of its own
		}
		if len(t.Links()) > 1 {
			n = min(n+b.below(n+1), 12)
			// Balanced trees differ much in depth only if one is large. The first inputs, which every term runs on, stay small.
			if len(in.drawn) > 64 && len(t.Decl.Invariants) > 0 && b.oneIn(6) {
				n = 12 + b.below(16)
			}
		}
		b.effort, b.last, b.seen = fullEffort, start, b.seen[:seen]
		if args[i] = in.position(i, size); args[i] == Undefined {
			args[i] = in.among(t, try)
		}
		if args[i] == Undefined {
			args[i] = b.value(t, n)
		}
		if args[i] != Undefined {
			in.reorder(args, i)
		}
		if args[i] != Undefined && in.holds(args, i) {
			return true
		}
	}
	return false
}

// position often picks a place in the leading collection for a number that the requires set against a length.
func (in *Inputs) position(i, size int) Value {
	if !in.placed[i] || in.b.oneIn(4) {
		return Undefined
	}
	return Value(min(max(in.b.below(size+3)-1, 0), size))
}

// among sometimes picks a scalar that is, or is next to, one in the earlier arguments: a key to look for.
func (in *Inputs) among(t *term.Type, try int) Value {
	b := in.b
	if !in.sized || try > 0 || grows(t) || b.oneIn(2) || !b.rising && b.oneIn(2) {
		return Undefined
	}
	v, ok := b.recall(b.seen, t)
	if !ok {
		return Undefined
	}
	if t.Kind == term.KindInt || t.Kind == term.KindParam {
		v += []Value{0, 0, 0, 1, -1}[b.below(5)]
	}
	if t.Kind == term.KindInt {
		lo, hi := limits(t)
		return max(lo, min(v, hi))
	}
	return v
}

func (in *Inputs) holds(args []Value, latest int) bool {
	for _, c := range in.checks {
		ready := slices.Contains(c.needs, latest) && !slices.ContainsFunc(c.needs, func(i int) bool { return args[i] == Undefined })
		if ready && c.program.Eval(args...) != True {
			return false
		}
	}
	return true
}

// modest reports whether the problem is small enough for its results to be small.
func (in *Inputs) modest(args []Value) bool {
	decl := in.f.decl
	switch {
	case decl.Bound == nil || *decl.Bound == term.Bound{}:
		return true
	case decl.Bound.Exponential:
		return in.f.Size(args) <= 4
	case !in.sized && grows(decl.ResultType()):
		return in.f.Size(args) <= 8
	}
	return in.f.Size(args) <= 200
}
