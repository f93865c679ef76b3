package search

import (
	"cmp"
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// instance is a helper at some type arguments.
type instance struct {
	fn       *term.Func
	typeArgs []*term.Type
}

func (h instance) params() []*term.Type {
	return term.Bind(h.fn.TypeParams, h.typeArgs).All(term.TypesOf(h.fn.Params))
}

func (h instance) result() *term.Type {
	return term.Bind(h.fn.TypeParams, h.typeArgs).Apply(h.fn.ResultType())
}

const maxInstances = 4 // of one helper

// instantiate finds the types that terms can have, and the type arguments at which helpers fit them.
func instantiate(stub *term.Func, helpers []*term.Func) (universe []*term.Type, instances []instance) {
	for _, v := range slices.Concat(stub.Params, stub.Results) {
		universe = components(universe, v.Type)
	}
	own := len(universe)
	universe = components(components(universe, term.Bool), term.Int)
	for range 2 { // a helper's result may be what another one takes
		known := slices.Clone(universe)
		for _, fn := range helpers {
			for _, h := range fits(fn, known, known[:own], stub.ResultType()) {
				same := func(old instance) bool { return old.fn == fn && slices.Equal(old.typeArgs, h.typeArgs) }
				if !slices.ContainsFunc(instances, same) {
					instances, universe = append(instances, h), components(universe, h.result())
				}
			}
		}
	}
	return universe, instances
}

// fits lists the instances of fn whose parameters have known types. A type parameter that no
// compound parameter settles is tried at what makes the result the wanted one, or else at the own types.
func fits(fn *term.Func, known, own []*term.Type, wanted *term.Type) (out []instance) {
	if fn.Purpose != "" {
		return []instance{{fn, fn.TypeParams}} // invented for these very types
	}
	params := term.TypesOf(fn.Params)
	slices.SortStableFunc(params, func(a, b *term.Type) int { return looseness(a) - looseness(b) })
	var match func(i int, types term.TypeMap)
	match = func(i int, types term.TypeMap) {
		settled := len(types) == len(fn.TypeParams)
		if !settled && (i == len(params) || looseness(params[i]) > 0) {
			if next := maps.Clone(types); next.Unify(fn.TypeParams, fn.ResultType(), wanted) && len(next) > len(types) {
				match(i, next)
				return
			}
		}
		if i == len(params) {
			if settled && len(out) < maxInstances {
				out = append(out, instance{fn, types.All(fn.TypeParams)})
			}
			return
		}
		if params[i].Kind == term.KindFunc && settled {
			match(i+1, types) // a literal can be written for it
			return
		}
		choices := known
		if !settled && looseness(params[i]) > 0 {
			choices = slices.DeleteFunc(slices.Clone(own), func(t *term.Type) bool { return t.IsCollection() })
		}
		for _, t := range choices {
			next := maps.Clone(types)
			if next.Unify(fn.TypeParams, params[i], t) || next.Unify(fn.TypeParams, params[i], t.Underlying()) ||
				params[i].Underlying() == t.Underlying() {
				if match(i+1, next); len(next) == len(types) {
					return
				}
			}
		}
	}
	match(0, term.TypeMap{})
	return out
}

// looseness orders parameter types by how little they say about type arguments.
func looseness(t *term.Type) int {
	switch t.Kind {
	case term.KindParam:
		return 1
	case term.KindFunc:
		return 2
	}
	return 0
}

// returnsOwned reports whether a caller may append to every slice that fn returns.
func returnsOwned(fn *term.Func) bool {
	if fn.Body == nil || !holdsSlice(fn.ResultType()) {
		return consumed(fn) != 0
	}
	for i, fresh := range check.Fresh(fn) {
		if !fresh && holdsSlice(fn.Results[i].Type) {
			return false
		}
	}
	return true
}

// feature is a word of a contract's vocabulary: a built-in, a measure or a named type.
type feature struct {
	op   term.Op
	kind term.Kind
	fn   *term.Func
	decl *term.Decl
}

func vocabulary(fn *term.Func) map[feature]bool {
	words := map[feature]bool{}
	for _, v := range slices.Concat(fn.Params, fn.Results) {
		for _, t := range components(nil, v.Type) {
			if t.Decl != nil || t.Kind == term.KindSlice || t.Kind == term.KindFunc {
				words[feature{kind: t.Kind, decl: t.Decl}] = true
			}
		}
	}
	for _, c := range slices.Concat(fn.Requires, fn.Ensures) {
		c.Expr.Walk(func(e *term.Expr) bool {
			switch {
			case e.Op == term.OpCall:
				words[feature{fn: e.Func}] = true
			case e.Op == term.OpGather:
				words[feature{op: e.Op, kind: e.Type.Kind}] = true
			case e.Op == term.OpField:
				words[feature{op: e.Op, kind: term.Kind(e.Index), decl: e.Args[0].Type.Decl}] = true
			case e.Op > term.OpGather, e.Op == term.OpLen, e.Op == term.OpMul, e.Op == term.OpSlice:
				words[feature{op: e.Op}] = true
			}
			return true
		})
	}
	return words
}

// rank lists the helpers that the stub's types and bound admit, those whose contracts speak most like its own first.
func rank(stub *term.Func, helpers []*term.Func) []*term.Func {
	helpers = slices.DeleteFunc(slices.Clone(helpers), func(h *term.Func) bool { return h.Bound.Compare(*stub.Bound) > 0 })
	_, instances := instantiate(stub, helpers)
	own, likeness := vocabulary(stub), map[*term.Func]float64{}
	for _, h := range instances {
		words, shared := vocabulary(h.fn), 0
		for w := range words {
			if own[w] {
				shared++
			}
		}
		likeness[h.fn] = float64(shared+1) / float64(len(own)+len(words)-shared+1)
		if stub.Nonrecursive && *stub.Bound != constant && takesFunction(h.fn) {
			likeness[h.fn]++ // it can do the walking that the stub may not
		}
	}
	helpers = slices.DeleteFunc(helpers, func(h *term.Func) bool { return likeness[h] == 0 })
	slices.SortStableFunc(helpers, func(a, b *term.Func) int { return cmp.Compare(likeness[b], likeness[a]) })
	return helpers
}
