package examples

import (
	"math"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Function is a function at some type arguments, compiled as far as it is used.
type Function struct {
	m        *Machine
	decl     *term.Func
	subst    term.Subst
	params   []*term.Var
	results  []*term.Var
	requires []term.Clause
	ensures  []term.Clause

	admits, meets, size, body *Program
	returned                  *[memoSize]memo
	clauses                   []*Program // the ensures, one by one
	goal                      *goal
	literals                  []typed
	misses, latest            int // how often no witness was found, and the last round that found one
	edits                     record
	witnesses                 map[Value]Value // by the row of the arguments, for rebuilding
}

const memoSize = 1 << 12

// memo is a recent call: the hash of its arguments, and its value.
type memo struct {
	key   uint64
	value Value
}

type instance struct {
	decl     *term.Func
	typeArgs *term.Type
}

// Function returns f at typeArgs.
func (m *Machine) Function(f *term.Func, typeArgs []*term.Type) *Function {
	key := instance{f, term.TupleType(typeArgs...)}
	if fn := m.functions[key]; fn != nil {
		return fn
	}
	fn := &Function{m: m, decl: f, witnesses: map[Value]Value{}}
	types := term.Bind(f.TypeParams, typeArgs)
	retype := func(vars []*term.Var) (out []*term.Var) {
		for _, v := range vars {
			out = append(out, &term.Var{Name: v.Name, Type: types.Apply(v.Type)})
		}
		return out
	}
	fn.params, fn.results = retype(f.Params), retype(f.Results)
	fn.subst = f.At(typeArgs, term.Refs(fn.params), term.Refs(fn.results))
	fn.requires, fn.ensures = fn.subst.Clauses(f.Requires), fn.subst.Clauses(f.Ensures)
	m.functions[key] = fn
	return fn
}

// Admits reports whether args meet the function's requires.
func (f *Function) Admits(args []Value) bool { return f.admission(args) == True }

func (f *Function) admission(args []Value) Value {
	if len(f.requires) == 0 {
		return True
	}
	if f.admits == nil {
		f.admits = f.m.Refinement(f.params, term.And(term.Conjuncts(f.requires)...))
	}
	return f.admits.Eval(args...)
}

// Meets reports whether result, a tuple if there are several, meets the function's ensures.
func (f *Function) Meets(args []Value, result Value) bool {
	if f.meets == nil {
		f.meets = f.m.Refinement(slices.Concat(f.params, f.results), term.And(term.Conjuncts(f.ensures)...))
	}
	var buf [12]Value
	return f.meets.Eval(f.withResults(append(buf[:0], args...), result)...) == True
}

func (f *Function) withResults(args []Value, result Value) []Value {
	if len(f.results) == 1 {
		return append(args, result)
	}
	return append(args, f.m.Items(result)...)
}

// Size is the size of the problem that args pose.
func (f *Function) Size(args []Value) Value {
	if f.size == nil {
		f.size = f.m.Refinement(f.params, f.subst.Apply(f.decl.Size))
	}
	return f.size.Eval(args...)
}

// running marks a call that has not returned yet.
const running Value = math.MinInt64 + 2

// Run interprets the function's body. An invented helper that has none yet returns a witness.
func (f *Function) Run(args []Value) Value {
	m := f.m
	if f.decl.Body == nil && f.decl.Purpose != "" && f.Admits(args) {
		if v := f.settled(slices.Clone(args)); v != Undefined {
			return v
		}
	}
	if f.decl.Body == nil || f.decl.Invalid != nil {
		return m.giveUp()
	}
	if f.returned == nil {
		f.returned = new([memoSize]memo)
	}
	key := Hash(Seed, args...) | 1
	known := &f.returned[key>>40%memoSize]
	if known.key == key && known.value == running {
		return m.fail(f.decl.Body, "never returns")
	}
	if known.key == key && known.value != Undefined {
		return known.value
	}
	if m.fuel--; m.fuel < 0 && m.depth > 0 {
		return m.giveUp()
	}
	if f.body == nil {
		f.body = m.Compile(f.params, f.subst.Apply(f.decl.Body))
	}
	*known = memo{key, running}
	v := f.body.Eval(args...)
	*known = memo{key, v}
	return v
}

// The tags of function values.
const (
	tagLambda int32 = -1 - iota // the lambda's index, then what it captured
	tagRandom                   // a salt, then a threshold or Undefined
)

func (s *scope) lambda(e *term.Expr) code {
	var captured []*term.Var
	e.Walk(func(part *term.Expr) bool {
		if _, outer := s.slots[part.Var]; outer && part.Op == term.OpVar && !slices.Contains(captured, part.Var) {
			captured = append(captured, part.Var)
		}
		return true
	})
	m := s.m
	body := m.program(slices.Concat(captured, e.Vars), e.Args[0], s.exact)
	index := Value(len(m.lambdas))
	m.lambdas = append(m.lambdas, body)
	return s.variadic(term.Refs(captured), func(values []Value) Value {
		return m.intern(tagLambda, append([]Value{index}, values...))
	})
}

// apply calls a function value.
func (m *Machine) apply(t *term.Type, f Value, args []Value) Value {
	parts := m.Items(f)
	if m.cells[f].tag == tagLambda {
		if m.fuel--; m.fuel < 0 && m.depth > 0 {
			return m.giveUp()
		}
		var buf [8]Value
		return m.lambdas[parts[0]].Eval(append(append(buf[:0], parts[1:]...), args...)...)
	}
	v := m.applyRandom(t.Result(), parts, args)
	if m.applied != nil && v != Undefined {
		if call := m.Row(append(slices.Clone(args), v)...); !slices.Contains(m.applied[f], call) {
			m.applied[f] = append(m.applied[f], call)
		}
	}
	return v
}

// applyRandom hashes the arguments, or compares the first with a threshold.
func (m *Machine) applyRandom(result *term.Type, parts, args []Value) Value {
	hash := Hash(uint64(parts[0]), args...) >> 8
	switch {
	case result.Kind == term.KindBool && parts[1] != Undefined:
		return truth(args[0] >= parts[1])
	case result.Kind == term.KindBool:
		return Value(hash % 2)
	case result.Kind == term.KindParam || result.Kind == term.KindOpaque || result.Kind == term.KindInt:
		return Value(hash % 23)
	}
	return m.newBuilder(hash).value(result, 2)
}
