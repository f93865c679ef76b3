package search

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

type value = examples.Value

const undefined = examples.Undefined

// Every term is run on the base, a prefix of the pool. Only the leaves and
// guards of a body are run on the whole pool, and only whole bodies on the reserve.
const (
	firstBase = 28
	maxBase   = 64
	firstPool = 72
	maxPool   = 192
)

// example is one input, with the choices that loose contracts leave open.
type example struct {
	args []value
	size value
	salt uint64
	// loose makes helpers return anything that their contracts allow, and not what their bodies do.
	loose bool
	// unsure is set once no value was found for a recursive call: a failure here may be the search's own.
	unsure  bool
	verdict map[value]bool
	samples []value // results that the contract allows, once asked for
}

// problem is a stub with its examples.
type problem struct {
	ctx       context.Context
	stub      *term.Func
	m         *examples.Machine
	fn        *examples.Function
	inputs    *examples.Inputs
	pool      []*example
	base      int
	suggested []*example
	reserve   []*example
	drawn     uint64
	lean      int  // how many more examples have the result true than false
	slight    int  // how many have a size of at most 1
	dry       bool // no more inputs can be found
	returns   map[*examples.Function]map[uint64]value
	lambdas   map[*term.Type][]*term.Expr
	recipes   *recipes
	sketch    *term.Expr // a recursive body that passes the examples, for a stub that may have none
}

func newProblem(ctx context.Context, stub *term.Func) *problem {
	p := &problem{
		ctx: ctx, stub: stub, m: examples.NewMachine(ctx), recipes: &recipes{texts: map[string]bool{}},
		returns: map[*examples.Function]map[uint64]value{}, lambdas: map[*term.Type][]*term.Expr{},
	}
	p.fn = p.m.Function(stub, stub.TypeParams)
	p.inputs = p.fn.Inputs(1)
	for len(p.pool) < firstPool {
		ex := p.draw()
		if ex == nil {
			break
		}
		ex.loose = len(p.pool)%6 == 5
		p.pool = append(p.pool, ex)
	}
	p.base = min(firstBase, len(p.pool))
	return p
}

// draw makes a new example. Once inputs run out, it reuses those of the pool with other choices.
func (p *problem) draw() *example {
	for try := 0; !p.dry; try++ {
		args, ok := p.inputs.Next()
		if p.dry = !ok; ok && (try == 12 || p.telling(args, try)) {
			return p.newExample(args)
		}
	}
	if len(p.pool) == 0 {
		return nil
	}
	return p.newExample(p.pool[int(p.drawn)%len(p.pool)].args)
}

// telling reports whether args are worth having: few problems are of size 0 or 1, numbers in the
// result do not overflow, and among the larger inputs a boolean result is true about as often as it is false.
func (p *problem) telling(args []value, try int) bool {
	result := p.stub.ResultType()
	if *p.stub.Bound == constant || p.stub.Size.Op == term.OpInt {
		return true
	}
	if p.fn.Size(args) <= 1 {
		if p.slight > 6+int(p.drawn)/3 {
			return false
		}
		p.slight++
		return true
	}
	if result.Kind != term.KindBool && result.Kind != term.KindInt {
		return true
	}
	v := p.fn.Witness(args, 0)
	if v == undefined || result.Kind == term.KindInt {
		return v != undefined && max(v, -v) < 1<<40 || try > 2 && len(p.pool) == 0
	}
	if lean := p.lean + 2*int(v) - 1; max(lean, -lean) <= 4+int(p.drawn)/4 {
		p.lean = lean
		return true
	}
	return false
}

func (p *problem) newExample(args []value) *example {
	p.drawn++
	return &example{args: args, size: p.fn.Size(args), salt: p.drawn, loose: p.drawn%2 == 0}
}

// spare returns example i of the reserve. Some repeat a small input of the pool,
// where a loose contract's rare choices would otherwise be tried only once.
func (p *problem) spare(i int) *example {
	for len(p.reserve) <= i {
		if old := p.pool[len(p.reserve)%len(p.pool)]; old.size <= 2 && len(p.reserve)%2 == 0 {
			p.reserve = append(p.reserve, p.newExample(old.args))
		} else {
			p.reserve = append(p.reserve, p.draw())
		}
	}
	return p.reserve[i]
}

// canSpare reports whether example i of the reserve is worth drawing, when n are asked for:
// under a requires that is seldom met, the checker finds fault sooner than more inputs would.
func (p *problem) canSpare(i, n int) bool {
	return i < len(p.reserve) || p.inputs.Attempts() < 1500+4*n
}

// meets reports whether result meets the contract on ex.
func (p *problem) meets(ex *example, result value) bool {
	if result == undefined {
		return false
	}
	ok, known := ex.verdict[result]
	if !known {
		if ex.verdict == nil || len(ex.verdict) > 1<<12 {
			ex.verdict = map[value]bool{}
		}
		ok = p.fn.Meets(ex.args, result)
		ex.verdict[result] = ok
	}
	return ok
}

// results samples what the contract allows on ex. It is empty if nothing was found.
func (p *problem) results(ex *example) []value {
	if ex.samples == nil {
		ex.samples = []value{}
		for salt := range uint64(5) {
			v := p.fn.Witness(ex.args, salt)
			if v == undefined {
				break
			}
			ex.samples = append(ex.samples, v)
		}
	}
	return ex.samples
}

// suggest marks examples of the pool for the base of the next round, while that has fewer than room.
func (p *problem) suggest(chosen []*example, room int) (some bool) {
	for _, ex := range chosen {
		if slices.Index(p.pool, ex) >= p.base && p.base+len(p.suggested) < min(room, maxBase) && !slices.Contains(p.suggested, ex) {
			p.suggested, some = append(p.suggested, ex), true
		}
	}
	return some
}

// refreshed returns the problem for a new round: with the suggested examples in its base, with room in
// its pool, and with new values if they have grown too many. Rounds that are under way keep their pool.
func (p *problem) refreshed() *problem {
	if p.m.Bytes() > heapLimit {
		return newProblem(p.ctx, p.stub)
	}
	next := *p
	rest := slices.DeleteFunc(slices.Clone(p.pool[p.base:]), func(ex *example) bool { return slices.Contains(p.suggested, ex) })
	next.base, next.suggested = p.base+len(p.suggested), nil
	// The latest counterexamples are worth more than the first draws.
	next.pool = slices.Concat(p.pool[:p.base], p.suggested, rest[max(0, next.base+len(rest)-3*maxPool/4):])
	next.reserve = slices.Clip(p.reserve)
	return &next
}

// resultOf returns a function that gives the value of a call on an example: some
// value that the callee's contract allows, the same each time it is asked.
func (p *problem) resultOf(callee *term.Func, typeArgs []*term.Type) func(*example, []value) value {
	fn := p.m.Function(callee, typeArgs)
	if p.returns[fn] == nil {
		p.returns[fn] = map[uint64]value{}
	}
	known, result := p.returns[fn], term.Bind(callee.TypeParams, typeArgs).Apply(callee.ResultType())
	byBody := func(args []value) value {
		if callee.Body == nil {
			return undefined
		}
		if v := fn.Run(args); v != undefined && p.m.Valid(result, v) && fn.Meets(args, v) {
			return v
		}
		return undefined
	}
	find := func(args []value, salt uint64) value {
		v := undefined
		if salt == 0 {
			v = byBody(args)
		}
		if v == undefined && callee == p.stub && salt%4 != 3 { // a witness now and then, so that no body leans on a recipe
			v = p.cook(args, salt)
		}
		if v == undefined {
			v = fn.Witness(args, salt)
		}
		if v == undefined && callee == p.stub && salt%4 == 3 {
			v = p.cook(args, salt)
		}
		if v == undefined && salt != 0 {
			v = byBody(args)
		}
		return v
	}
	return func(ex *example, args []value) value {
		if !fn.Admits(args) {
			return undefined
		}
		salt := ex.salt
		if callee.Body != nil && (!ex.loose || callee.Measure) {
			salt = 0
		}
		key := examples.Hash(examples.Hash(examples.Seed, value(salt)), args...)
		v, ok := known[key]
		if !ok {
			if len(known) > 1<<17 {
				clear(known)
			}
			v = find(args, salt)
			known[key] = v
		}
		if v == undefined && callee == p.stub {
			ex.unsure = true
			p.recipes.misses++
		}
		return v
	}
}
