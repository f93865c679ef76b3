package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// scope gives bound variables their values. The nil scope binds none.
type scope struct {
	vars   []*term.Var
	values []*node
	outer  *scope
}

func (s *scope) with(vars []*term.Var, values []*node) *scope { return &scope{vars, values, s} }

// withResults binds vars to value, which several of them take apart.
func (b *builder) withResults(s *scope, vars []*term.Var, value *node) *scope {
	if len(vars) > 1 {
		return s.with(vars, b.fields(value, 0))
	}
	return s.with(vars, []*node{value})
}

func (b *builder) variable(v *term.Var, s *scope) *node {
	for ; s != nil; s = s.outer {
		if i := slices.Index(s.vars, v); i >= 0 {
			return s.values[i]
		}
	}
	return b.labelled(opVar, label{variable: v}, b.sortOf(v.Type))
}

// translate returns the node for e.
func (b *builder) translate(e *term.Expr, s *scope) *node {
	if s != nil {
		return b.translateForm(e, s)
	}
	n := b.translated[e]
	if n == nil {
		n = b.translateForm(e, nil)
		b.translated[e] = n
	}
	return n
}

// translateForm handles the forms that do not simply work on their arguments' values.
func (b *builder) translateForm(e *term.Expr, s *scope) *node {
	if isUnspecified(e) {
		return b.unknown(b.sortOf(e.Type))
	}
	switch e.Op {
	case term.OpVar:
		return b.variable(e.Var, s)
	case term.OpLet:
		return b.translate(e.Args[1], b.withResults(s, e.Vars, b.translate(e.Args[0], s)))
	case term.OpIf:
		cond := b.translate(e.Args[0], s)
		return b.ite(cond, b.branch(e.Args[1], e.Type, s), b.branch(e.Args[2], e.Type, s))
	case term.OpLambda:
		return b.lambda(e, s)
	case term.OpAll:
		return b.every(e, s)
	case term.OpExists:
		return b.not(b.all(b.sequence(b.translate(e.Args[0], s)), b.lambda(e, s)))
	case term.OpWhere:
		return b.where(b.sequence(b.translate(e.Args[0], s)), b.lambda(e, s))
	case term.OpIntersect, term.OpMinus:
		v := &term.Var{Type: e.Type.Elem()}
		keep := term.New(term.OpContains, term.Bool, e.Args[1], term.Ref(v))
		if e.Op == term.OpMinus {
			keep = term.Not(keep)
		}
		return b.where(b.translate(e.Args[0], s), b.lambda(term.Lambda([]*term.Var{v}, keep), s))
	}
	args := make([]*node, len(e.Args))
	for i, a := range e.Args {
		args[i] = b.translate(a, s)
	}
	for _, family := range [...]func(*term.Expr, []*node) *node{b.scalarForm, b.dataForm, b.collectionForm} {
		if n := family(e, args); n != nil {
			return n
		}
	}
	return b.unknown(b.sortOf(e.Type))
}

// branch translates an arm of a conditional of type t. An arm that fails may lack that type.
func (b *builder) branch(e *term.Expr, t *term.Type, s *scope) *node {
	if e.Op == term.OpFail {
		return b.unknown(b.sortOf(t))
	}
	return b.translate(e, s)
}

// isUnspecified reports whether the logic knows nothing of e's value.
func isUnspecified(e *term.Expr) bool {
	switch e.Op {
	case term.OpFail, term.OpLoop, term.OpContinue, term.OpUnknown, term.OpMakeSlice, term.OpStore:
		return true
	case term.OpExtern: // a nil slice and an empty one are the same value here
		return e.Text == "op nil" || len(e.Args) == 0
	}
	return false
}

func (b *builder) scalarForm(e *term.Expr, args []*node) *node {
	switch e.Op {
	case term.OpInt:
		return b.bigNumber(e.Int)
	case term.OpBool:
		return b.truth(e.IsBool(true))
	case term.OpString:
		return b.labelled(opString, label{text: e.Text}, b.text)
	case term.OpNot:
		return b.not(args[0])
	case term.OpAnd:
		return b.and(args...)
	case term.OpOr:
		return b.or(args...)
	case term.OpImplies:
		return b.implies(args[0], args[1])
	case term.OpEq:
		return b.equal(e.Args[0].Type, args[0], args[1])
	case term.OpLt:
		return b.lt(args[0], args[1])
	case term.OpLe:
		return b.le(args[0], args[1])
	case term.OpNeg:
		return b.neg(args[0])
	case term.OpAdd:
		return b.add(args...)
	case term.OpSub:
		return b.sub(args[0], args[1])
	case term.OpMul:
		return b.multiply(args[0], args[1])
	case term.OpQuo:
		return b.quo(args[0], args[1])
	case term.OpRem:
		return b.rem(args[0], args[1])
	case term.OpMin:
		return b.min(args[0], args[1])
	case term.OpMax:
		return b.max(args[0], args[1])
	case term.OpAbs:
		return b.abs(args[0])
	case term.OpConvert:
		if args[0].sort == b.sortOf(e.Type) {
			return args[0]
		}
	}
	return nil
}

func (b *builder) equal(t *term.Type, x, y *node) *node {
	switch {
	case t.Kind == term.KindBag:
		return b.alike(opSameBag, x, y)
	case t.Kind == term.KindSet:
		return b.alike(opSameSet, x, y)
	case x.sort != y.sort: // a linked value and a sequence
		return b.eq(b.sequence(x), b.sequence(y))
	}
	return b.eq(x, y)
}

func (b *builder) dataForm(e *term.Expr, args []*node) *node {
	switch e.Op {
	case term.OpZero:
		return b.zero(b.sortOf(e.Type))
	case term.OpField:
		return b.field(args[0], 0, e.Index)
	case term.OpMake, term.OpTuple:
		return b.construct(b.sortOf(e.Type), 0, args...)
	case term.OpWrap:
		if i := slices.Index(e.Type.Cases(), e.Args[0].Type); i >= 0 {
			return b.construct(b.sortOf(e.Type), i, args[0])
		}
	case term.OpIs:
		if i := slices.Index(e.Args[0].Type.Cases(), e.Case); i >= 0 {
			return b.is(args[0], i)
		}
	case term.OpAs:
		if i := slices.Index(e.Args[0].Type.Cases(), e.Type); i >= 0 {
			return b.field(args[0], i, 0)
		}
	case term.OpCall:
		return b.labelled(opCall, label{callee: b.calleeOf(e.Func, e.TypeArgs)}, b.sortOf(e.Type), args...)
	case term.OpExtern:
		typ := term.FuncType(mapped(e.Args, func(a *term.Expr) *term.Type { return a.Type }), e.Type)
		return b.labelled(opExtern, label{text: e.Text, typ: typ}, b.sortOf(e.Type), args...)
	case term.OpApply:
		return b.apply(args[0], args[1:]...)
	}
	return nil
}

func (b *builder) zero(s *sort) *node {
	switch {
	case s == b.integer:
		return b.number(0)
	case s == b.boolean:
		return b.no
	case s == b.text:
		return b.plain(opString, s)
	case s.elem != nil:
		return b.empty(s)
	case s.constructors != nil:
		return b.construct(s, s.last(), mapped(s.constructors[s.last()], b.zero)...)
	}
	return b.plain(opZero, s)
}

// sequence returns the elements of any collection.
func (b *builder) sequence(c *node) *node {
	if c.sort.linked() {
		return b.flatten(c, opInorder)
	}
	return c
}

// counted is sequence for the forms that can tell how often an element occurs, which in a set is once.
func (b *builder) counted(t *term.Type, c *node) *node {
	if t.Kind == term.KindSet {
		return b.dedup(c)
	}
	return b.sequence(c)
}

func (b *builder) collectionForm(e *term.Expr, args []*node) *node {
	switch e.Op {
	case term.OpGather, term.OpAppend, term.OpAppendAll, term.OpUnion:
		return b.gather(e, args)
	}
	if len(args) == 0 || !e.Args[0].Type.IsCollection() {
		return nil
	}
	c := b.counted(e.Args[0].Type, args[0])
	switch e.Op {
	case term.OpLen:
		return b.length(c)
	case term.OpIndex:
		return b.index(c, args[1])
	case term.OpSlice:
		return b.slice(c, args[1], args[2])
	case term.OpReversed:
		return b.reversed(c)
	case term.OpPreorder:
		if args[0].sort.linked() {
			return b.flatten(args[0], opPreorder)
		}
		return c
	case term.OpIndices:
		return b.plain(opIndices, b.sequenceOf(b.integer), c)
	case term.OpContains:
		return b.has(c, args[1])
	case term.OpCount:
		return b.count(c, args[1])
	case term.OpSorted:
		return b.sorted(c, order{})
	case term.OpDistinct:
		return b.distinct(c)
	case term.OpIncreasing:
		return b.and(b.sorted(c, order{}), b.distinct(c))
	}
	return nil
}

// gather concatenates collections and single elements.
func (b *builder) gather(e *term.Expr, args []*node) *node {
	s := b.sortOf(e.Type)
	for i, a := range args {
		switch {
		case a.sort == s.elem:
			args[i] = b.unit(a)
		case e.Type.Kind == term.KindSet:
			args[i] = b.sequence(a)
		default:
			args[i] = b.counted(e.Args[i].Type, a)
		}
	}
	return b.concat(s, args...)
}
