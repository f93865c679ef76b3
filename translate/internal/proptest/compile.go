package proptest

import (
	"errors"
	"fmt"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
)

// compiler turns refinements into terms that Go can run. Every sequence, bag and set
// becomes a slice, and integers of different types meet as int64.
type compiler struct {
	*suite
	measures []measure
	err      error
}

// measure is one instance of a measure that ordinary builds may lack, as a local function value.
type measure struct {
	fn       *term.Func
	typeArgs []*term.Type
	local    *term.Var
	value    *term.Expr
}

// maxMeasures stops a measure that calls itself at ever larger types.
const maxMeasures = 100

var collectionHelpers = map[term.Op]string{
	term.OpReversed: "Reversed", term.OpIndices: "Indices", term.OpSorted: "Ascending", term.OpIncreasing: "Increasing",
	term.OpDistinct: "Distinct", term.OpAll: "All", term.OpExists: "Exists", term.OpWhere: "Where",
}

func sliceOf(elem *term.Type) *term.Type { return term.Collection(term.KindSlice, elem) }

// runType is the type that stands for t when it runs.
func runType(t *term.Type) *term.Type {
	if t.Kind == term.KindSeq || t.Kind == term.KindBag || t.Kind == term.KindSet {
		return sliceOf(runType(t.Elem()))
	}
	return t
}

func (c *compiler) helper(name string, result *term.Type, args ...*term.Expr) *term.Expr {
	return &term.Expr{Op: term.OpExtern, Text: c.use(name), Type: runType(result), Args: args}
}

// as compiles e to the type t, which differs from e's only among integers.
func (c *compiler) as(t *term.Type, e *term.Expr) *term.Expr {
	out := c.compile(e)
	switch {
	case t.Kind != term.KindInt || out.Type == t:
		return out
	case out.Op == term.OpInt && out.Int.BitLen() < t.Bits && (out.Int.Sign() >= 0 || !t.Unsigned):
		return &term.Expr{Op: term.OpInt, Type: t, Int: out.Int}
	case out.Op == term.OpInt && (out.Int.BitLen() > t.Bits || out.Int.Sign() < 0 || !t.Unsigned):
		c.err = fmt.Errorf("the constant %s does not fit in %s", out, t)
	}
	return term.New(term.OpConvert, t, out)
}

// items compiles the collection e to the slice of its elements.
func (c *compiler) items(e *term.Expr, preorder bool) *term.Expr {
	out := c.compile(e)
	if !out.Type.IsLinked() {
		return out
	}
	args := []*term.Expr{out}
	for _, field := range out.Type.Parts(preorder) {
		args = append(args, term.Number(term.Int, int64(field)))
	}
	items := c.helper("Items", sliceOf(out.Type.Elem()), args...)
	items.TypeArgs = []*term.Type{out.Type.Elem()}
	return items
}

func (c *compiler) compile(e *term.Expr) *term.Expr {
	switch e.Op {
	case term.OpInt:
		if e.Type == term.Int && !e.Int.IsInt64() {
			c.err = fmt.Errorf("the constant %s does not fit in int", e)
		}
		return e
	case term.OpImplies:
		return term.Or(facts.Negate(c.compile(e.Args[0])), c.compile(e.Args[1]))
	case term.OpAbs:
		return c.arithmetic(term.Binary(term.OpMax, e.Args[0], term.New(term.OpNeg, e.Type, e.Args[0])))
	case term.OpNeg, term.OpAdd, term.OpSub, term.OpMul, term.OpQuo, term.OpRem, term.OpMin, term.OpMax, term.OpLt, term.OpLe:
		return c.arithmetic(e)
	case term.OpEq:
		return c.equation(e)
	case term.OpCall:
		return c.call(e)
	case term.OpLen:
		return term.Len(c.items(e.Args[0], false))
	case term.OpIndex:
		return term.At(c.items(e.Args[0], false), c.as(term.Int, e.Args[1]))
	case term.OpSlice:
		whole := c.items(e.Args[0], false)
		return c.helper("Part", whole.Type, whole, c.as(term.Int, e.Args[1]), c.as(term.Int, e.Args[2]))
	case term.OpExtern, term.OpUnknown, term.OpLoop, term.OpStore:
		c.err = errors.New("it needs a copy of a measure that loops or calls the standard library")
		return e
	case term.OpPreorder:
		return c.items(e.Args[0], true)
	}
	if e.Op >= term.OpGather {
		return c.collection(e)
	}
	return c.structure(e)
}

// structure compiles the forms that Go has too, and gives each part the type that Go expects of it.
func (c *compiler) structure(e *term.Expr) *term.Expr {
	args := make([]*term.Expr, len(e.Args))
	for i, arg := range e.Args {
		want := arg.Type
		switch {
		case e.Op == term.OpApply && i > 0:
			want = e.Args[0].Type.Underlying().Args[i-1]
		case e.Op == term.OpMake:
			want = e.Type.Fields()[i].Type
		case e.Op == term.OpIf && i > 0:
			want = e.Type
		}
		args[i] = c.as(want, arg)
	}
	return e.With(args...)
}

func (c *compiler) arithmetic(e *term.Expr) *term.Expr {
	if e.Args[0].Type.Kind != term.KindInt {
		return c.structure(e)
	}
	exact := term.Int
	if e.Has(func(part *term.Expr) bool { return part.Type.Kind == term.KindInt && part.Type != term.Int }) {
		exact = term.Int64
	}
	out := e.With()
	for _, arg := range e.Args {
		out.Args = append(out.Args, c.as(exact, arg))
	}
	if out.Type.Kind == term.KindInt {
		out.Type = exact
	}
	return out
}

func (c *compiler) equation(e *term.Expr) *term.Expr {
	a, b := e.Args[0], e.Args[1]
	switch kind := a.Type.Kind; {
	case kind == term.KindInt || kind == term.KindBool || kind == term.KindString || kind == term.KindPointer && b.Op == term.OpZero:
		return c.arithmetic(e)
	case kind == term.KindBag || kind == term.KindSet:
		return c.helper("SameBag", term.Bool, c.items(a, false), c.items(b, false))
	case a.Type != b.Type && a.Type.IsCollection():
		return c.helper("Same", term.Bool, c.items(a, false), c.items(b, false))
	}
	return c.helper("Same", term.Bool, c.compile(a), c.compile(b))
}

func (c *compiler) collection(e *term.Expr) *term.Expr {
	if e.Op == term.OpGather {
		return c.gather(e.Type, e.Args)
	}
	first := c.items(e.Args[0], false)
	occurs := func(in, x *term.Expr) *term.Expr {
		return term.Lt(term.Zero(term.Int), c.helper("Occurrences", term.Int, in, x))
	}
	switch e.Op {
	case term.OpContains:
		return occurs(first, c.as(first.Type.Elem(), e.Args[1]))
	case term.OpCount:
		return c.helper("Occurrences", term.Int, first, c.as(first.Type.Elem(), e.Args[1]))
	case term.OpUnion:
		return c.gather(e.Type, e.Args)
	case term.OpIntersect, term.OpMinus:
		v := &term.Var{Name: "e", Type: first.Type.Elem()}
		keep := occurs(c.items(e.Args[1], false), term.Ref(v))
		if e.Op == term.OpMinus {
			keep = term.Not(keep)
		}
		return c.helper("Where", e.Type, first, term.Lambda([]*term.Var{v}, keep))
	case term.OpAll, term.OpExists, term.OpWhere:
		return c.helper(collectionHelpers[e.Op], e.Type, first, term.Lambda(e.Vars, c.compile(e.Args[1])))
	}
	return c.helper(collectionHelpers[e.Op], e.Type, first)
}

func (c *compiler) gather(t *term.Type, parts []*term.Expr) *term.Expr {
	slice := runType(t)
	var args []*term.Expr
	for _, part := range parts {
		if part.Type == t.Elem() || !part.Type.IsCollection() {
			args = append(args, term.New(term.OpAppend, slice, term.Zero(slice), c.as(t.Elem(), part)))
		} else {
			args = append(args, c.items(part, false))
		}
	}
	switch {
	case len(args) == 0:
		return term.Zero(slice)
	case t.Kind == term.KindSet:
		return c.helper("Elems", slice, args...)
	case len(args) == 1:
		return args[0]
	}
	return c.helper("Concatenation", slice, args...)
}

// call compiles the call of a measure: the measure itself if ordinary builds of this package have it, and otherwise a copy.
func (c *compiler) call(e *term.Expr) *term.Expr {
	types := term.Bind(e.Func.TypeParams, e.TypeArgs)
	args := make([]*term.Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = c.as(types.Apply(e.Func.Params[i].Type), arg)
	}
	if c.isBuilt(e.Func) || e.Func.Body == nil {
		return e.With(args...)
	}
	i := slices.IndexFunc(c.measures, func(m measure) bool { return m.fn == e.Func && slices.Equal(m.typeArgs, e.TypeArgs) })
	if i < 0 {
		if i = len(c.measures); i == maxMeasures {
			c.err = fmt.Errorf("it needs over %d measures", maxMeasures)
			return e
		}
		lambda := term.Subst{Types: types}.Apply(term.Lambda(e.Func.Params, e.Func.Body))
		local := &term.Var{Name: e.Func.Name, Type: term.FuncType(term.TypesOf(lambda.Vars), e.Type)}
		c.measures = append(c.measures, measure{fn: e.Func, typeArgs: e.TypeArgs, local: local})
		value := term.Lambda(lambda.Vars, c.as(e.Type, lambda.Args[0]))
		c.measures[i].value = value
	}
	return term.New(term.OpApply, e.Type, append([]*term.Expr{term.Ref(c.measures[i].local)}, args...)...)
}
