package check

import (
	"math"
	"slices"

	"github.com/synplexity-gen/synplexity/core/internal/logic"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// maxElements is more elements than any memory holds.
const maxElements = 1 << 56

// isWide reports whether t is int, int64 or a name for one. The logic knows the range of the other integers.
func isWide(t *term.Type) bool { return t.Kind == term.KindInt && t.Bits == 64 && !t.Unsigned }

// holding notes that the machine holds value, so that it is within the machine's limits.
func (p path) holding(value *term.Expr) path {
	t := value.Type
	var fact *term.Expr
	switch {
	case value.Op == term.OpTuple:
		for _, item := range value.Args {
			p = p.holding(item)
		}
		return p
	case isWide(t):
		fact = logic.InRange(value, t)
	case t.Kind == term.KindSlice && takesNoRoom(t.Elem()):
		fact = logic.InRange(term.Len(value), term.Int)
	case t.IsCollection():
		fact = term.Le(term.Len(value), number(maxElements))
	default:
		return p
	}
	if !slices.ContainsFunc(p.ranges, func(e *term.Expr) bool { return term.Equal(e, fact) }) {
		p.ranges = extend(p.ranges, fact)
	}
	return p
}

func takesNoRoom(t *term.Type) bool {
	return t.Kind == term.KindOpaque ||
		t.Kind == term.KindStruct && !slices.ContainsFunc(t.Fields(), func(f *term.Var) bool { return !takesNoRoom(f.Type) })
}

func paramRanges(fn *term.Func) []*term.Expr {
	var p path
	for _, param := range fn.Params {
		p = p.holding(term.Ref(param))
	}
	return p.ranges
}

// fits notes that the operation e, whose exact result is value, must not wrap.
func (w *walker) fits(e, value *term.Expr, p path) path {
	if cannotWrap(value) {
		return p.holding(value)
	}
	goal, s := logic.InRange(value, e.Type), says(e, "%s fits in %s", e, e.Type)
	if !isWide(e.Type) || e.Op == term.OpConvert {
		return w.require(p, Overflow, e, goal, s).holding(value)
	}
	after := p.holding(value)
	if len(after.ranges) > len(p.ranges) {
		w.arithmetic = append(w.arithmetic, obligation{s, Overflow, e, p, goal})
	}
	return after
}

// cannotWrap spares the solver the operations that plainly fit.
func cannotWrap(e *term.Expr) bool {
	a, b := e.Args[0], e.Args[len(e.Args)-1]
	natural := b.Op == term.OpInt && b.Int.Sign() >= 0
	switch e.Op {
	case term.OpRem:
		return true
	case term.OpQuo:
		return natural || e.Type.Unsigned
	case term.OpSub:
		return a.Op == term.OpLen && (natural || b.Op == term.OpLen)
	case term.OpConvert:
		return a.Type.Unsigned == e.Type.Unsigned && a.Type.Bits <= e.Type.Bits
	}
	return false
}

// narrows reports whether f may convert an int or int64 to a type whose range the logic knows.
// What is proved of it may then be false of integers beyond the machine's.
func narrows(f *term.Func, seen map[*term.Func]bool) bool {
	if seen[f] || f.Body == nil {
		return false
	}
	seen[f] = true
	return f.Body.Has(func(e *term.Expr) bool {
		return e.Op == term.OpConvert && isWide(e.Args[0].Type) && !isWide(e.Type) || e.Op == term.OpCall && narrows(e.Func, seen)
	})
}

// resultsFit treats a call like an operation. The callee's arithmetic is cleared only
// given that the result it promises fits, so the caller must show that some result
// which fits meets the callee's ensures. It tries the nearest to the exact one.
func (w *walker) resultsFit(e *term.Expr, results, ensures []*term.Expr, p path) path {
	if w.measure {
		return p
	}
	var wide []*term.Var
	var nearest []*term.Expr
	fit := term.Truth(true)
	for _, result := range results {
		if isWide(result.Type) {
			wide, fit = append(wide, result.Var), term.And(fit, logic.InRange(result, result.Type))
			nearest = append(nearest, term.Binary(term.OpMin, term.Binary(term.OpMax, result, number(math.MinInt64)), number(math.MaxInt64)))
		}
	}
	if promised := mentioning(ensures, wide); len(promised) > 0 && computes(e.Func) {
		all := term.And(promised...)
		if !quantified(all) {
			fit = term.Or(fit, term.Replace(all, wide, nearest))
		}
		w.arithmetic = append(w.arithmetic, obligation{says(e, "the result of %s fits", e), Overflow, e, p.holdingAllIn(all), fit})
	}
	return p.holding(term.Tuple(results...))
}

// computes reports whether f may return an integer that it was not given.
func computes(f *term.Func) bool {
	return f.Body == nil || f.Body.Has(func(e *term.Expr) bool {
		switch e.Op {
		case term.OpNeg, term.OpAdd, term.OpSub, term.OpMul, term.OpQuo:
			return !cannotWrap(e)
		case term.OpCall:
			return e.Func != f
		}
		return e.Op == term.OpUnknown
	})
}

// holdingAllIn notes that the fields and elements which a refinement reads from memory fit their types.
func (p path) holdingAllIn(refinement *term.Expr) path {
	var stored func(e *term.Expr) bool
	stored = func(e *term.Expr) bool {
		return e.Op == term.OpVar || (e.Op == term.OpField || e.Op == term.OpIndex || e.Op == term.OpSlice) && stored(e.Args[0])
	}
	refinement.Walk(func(e *term.Expr) bool {
		if e.Op != term.OpVar && stored(e) {
			p = p.holding(e)
		}
		if e.Op == term.OpContains && stored(e.Args[0]) && isWide(e.Args[0].Type.Elem()) {
			p.ranges = extend(p.ranges, term.Implies(e, logic.InRange(e.Args[1], e.Args[0].Type.Elem())))
		}
		return len(e.Vars) == 0
	})
	return p
}

func mentioning(facts []*term.Expr, vars []*term.Var) []*term.Expr {
	return slices.DeleteFunc(slices.Clone(facts), func(e *term.Expr) bool { return !e.Mentions(vars...) })
}

func quantified(e *term.Expr) bool {
	return e.Has(func(part *term.Expr) bool { return part.Op == term.OpAll || part.Op == term.OpExists })
}

// promise states that some results which fit their types meet fn's ensures.
func promise(fn *term.Func) []*term.Expr {
	var wide []*term.Var
	var facts []*term.Expr
	for _, result := range fn.Results {
		if isWide(result.Type) {
			wide = append(wide, result)
			facts = append(facts, logic.InRange(term.Ref(result), result.Type))
		}
	}
	return append(facts, mentioning(term.Conjuncts(fn.Ensures), wide)...)
}

// mentionsLargeNumber picks the contracts that may well promise a result that never fits. Such a promise clears every operation.
func mentionsLargeNumber(fn *term.Func) bool {
	return term.And(term.Conjuncts(slices.Concat(fn.Requires, fn.Ensures))...).Has(func(e *term.Expr) bool {
		return e.Op == term.OpInt && e.Int.BitLen() > 31
	})
}

// overflows lists the int and int64 operations that it cannot clear, or under Strict refuses the first.
func (r *run) overflows(w *walker, proof *outcome.Proof) *Failure {
	promised := promise(r.fn)
	for _, o := range w.arithmetic {
		if slices.ContainsFunc(proof.Overflows, func(e *term.Expr) bool { return term.Equal(e, o.at) }) ||
			r.try(slices.Concat(o.path.known(), o.path.ranges, promised), o.goal, o.subject) {
			continue
		}
		if r.options.Strict {
			return failf(Overflow, o.pos, o.at, "cannot prove that %s, as -strict demands: bound the arguments with a requires", o.text())
		}
		proof.Overflows = append(proof.Overflows, o.at)
	}
	return nil
}
