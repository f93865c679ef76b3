package refine

// This file translates the built-in forms.

import (
	"go/ast"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// builtin describes one form.
type builtin struct {
	name  string
	usage string
	least int
	more  bool // whether it takes more arguments than least
	op    term.Op
	kind  term.Kind // of what it gathers
}

const binding = ": a name for the element, the collection and a condition, with no func"

var builtins = []builtin{
	{name: "len", usage: "len(c)", least: 1, op: term.OpLen},
	{name: "seq", more: true, op: term.OpGather, kind: term.KindSeq},
	{name: "bag", more: true, op: term.OpGather, kind: term.KindBag},
	{name: "elems", more: true, op: term.OpGather, kind: term.KindSet},
	{name: "reversed", usage: "reversed(c)", least: 1, op: term.OpReversed},
	{name: "preorder", usage: "preorder(t)", least: 1, op: term.OpPreorder},
	{name: "indices", usage: "indices(c)", least: 1, op: term.OpIndices},
	{name: "contains", usage: "contains(c, x)", least: 2, op: term.OpContains},
	{name: "count", usage: "count(c, x)", least: 2, op: term.OpCount},
	{name: "sorted", usage: "sorted(c)", least: 1, op: term.OpSorted},
	{name: "increasing", usage: "increasing(c)", least: 1, op: term.OpIncreasing},
	{name: "distinct", usage: "distinct(c)", least: 1, op: term.OpDistinct},
	{name: "all", usage: "all(e, c, p), as in all(x, xs, x > 0)" + binding, least: 3, op: term.OpAll},
	{name: "exists", usage: "exists(e, c, p), as in exists(x, xs, x > 0)" + binding, least: 3, op: term.OpExists},
	{name: "where", usage: "where(e, c, p), as in where(x, xs, x > 0)" + binding, least: 3, op: term.OpWhere},
	{name: "implies", usage: "implies(a, b)", least: 2, op: term.OpImplies},
	{name: "abs", usage: "abs(x)", least: 1, op: term.OpAbs},
	{name: "min", usage: "min(a, b, ...)", least: 2, more: true, op: term.OpMin},
	{name: "max", usage: "max(a, b, ...)", least: 2, more: true, op: term.OpMax},
}

// synonyms gives the form that other notations' names stand for.
var synonyms = map[string]string{
	"forall": "all(e, c, p)", "every": "all(e, c, p)", "any": "exists(e, c, p)", "some": "exists(e, c, p)", "filter": "where(e, c, p)",
	"set": "elems(c)", "multiset": "bag(c)", "permutation": "bag(a) == bag(b)", "append": "seq(a, b)", "concat": "seq(a, b)",
	"unique": "distinct(c)", "length": "len(c)", "size": "len(c)", "old": "the parameter itself, which never changes", "not": "!",
	"slices.Contains": "contains(c, x)", "slices.ContainsFunc": "exists(e, c, p)", "slices.IsSorted": "sorted(c)", "slices.Equal": "a == b",
}

func findBuiltin(name string) *builtin {
	if i := slices.IndexFunc(builtins, func(b builtin) bool { return b.name == name }); i >= 0 {
		return &builtins[i]
	}
	return nil
}

func (c *checker) builtin(x *ast.CallExpr, b *builtin) *term.Expr {
	if len(x.Args) < b.least || len(x.Args) > b.least && !b.more {
		return c.fail(x, "wrong number of arguments: write %s", b.usage)
	}
	switch b.op {
	case term.OpGather:
		return c.gather(x, b.kind)
	case term.OpAll, term.OpExists, term.OpWhere:
		return c.quantifier(x, b)
	case term.OpMin, term.OpMax:
		return c.extreme(x, b.op)
	case term.OpContains, term.OpCount:
		return c.membership(x, b.op)
	case term.OpImplies:
		return build(b.op, term.Bool, c.condition(x.Args[0]), c.condition(x.Args[1]))
	case term.OpLen:
		return build(b.op, term.Int, c.collection(x.Args[0]))
	case term.OpDistinct:
		return build(b.op, term.Bool, c.collection(x.Args[0]))
	case term.OpAbs:
		if e := c.integer(x.Args[0]); e != nil {
			return term.New(b.op, e.Type, e)
		}
		return nil
	}
	return c.ofSequence(x.Args[0], b)
}

// build is term.New, unless an argument has an error.
func build(op term.Op, t *term.Type, args ...*term.Expr) *term.Expr {
	if slices.Contains(args, nil) {
		return nil
	}
	return term.New(op, t, args...)
}

// ofSequence translates the forms whose one argument has an order.
func (c *checker) ofSequence(arg ast.Expr, b *builtin) *term.Expr {
	e := c.sequence(arg)
	if e == nil {
		return nil
	}
	elem := e.Type.Elem()
	switch b.op {
	case term.OpSorted, term.OpIncreasing:
		if !elem.IsOrdered() {
			return c.fail(arg, "%s needs elements with an order, and %s has none%s", b.name, elem, unordered(elem))
		}
		return term.New(b.op, term.Bool, e)
	case term.OpIndices:
		elem = term.Int
	case term.OpPreorder:
		if !e.Type.IsLinked() {
			return c.mismatch(arg, e, "a linked value")
		}
	}
	return term.New(b.op, term.Collection(term.KindSeq, elem), e)
}

func (c *checker) membership(x *ast.CallExpr, op term.Op) *term.Expr {
	of, member := c.collection(x.Args[0]), c.expr(x.Args[1])
	if of == nil {
		return nil
	}
	t := term.Bool
	if op == term.OpCount {
		t = term.Int
	}
	return build(op, t, of, c.assigned(x.Args[1], member, of.Type.Elem()))
}

func (c *checker) each(args []ast.Expr) ([]*term.Expr, bool) {
	out := make([]*term.Expr, len(args))
	for i, arg := range args {
		out[i] = c.expr(arg)
	}
	return out, !slices.Contains(out, nil)
}

func (c *checker) gather(x *ast.CallExpr, kind term.Kind) *term.Expr {
	parts, ok := c.each(x.Args)
	if !ok {
		return nil
	}
	if len(parts) == 0 {
		return term.Gather(kind, noElements)
	}
	// A leading constant takes its type from what follows, as it would beside an operator.
	first := max(0, slices.IndexFunc(parts, func(e *term.Expr) bool { return !c.untyped[e] }))
	elem := parts[first].Type
	if elem.IsCollection() {
		elem = elem.Elem()
	}
	if elem == untypedNil || elem == noElements {
		return c.value(x.Args[first])
	}
	if elem.IsLinked() && !elem.IsCollection() && elem == parts[first].Type {
		return c.mismatch(x.Args[first], parts[first], "a collection")
	}
	for i, part := range parts {
		switch {
		case part.Type.Elem() != elem || part.Type == elem:
			if parts[i] = c.adapt(part, elem); parts[i] == nil {
				c.mismatch(x.Args[i], part, elem.String()+" or a collection of it")
			}
		case kind == term.KindSeq && !hasOrder(part.Type):
			parts[i] = c.mismatch(x.Args[i], part, "something with an order")
		}
	}
	return build(term.OpGather, term.Collection(kind, elem), parts...)
}

func (c *checker) quantifier(x *ast.CallExpr, b *builtin) *term.Expr {
	name, ok := x.Args[0].(*ast.Ident)
	if !ok {
		return c.fail(x.Args[0], "the first argument names the element: write %s", b.usage)
	}
	if element, ok := x.Args[1].(*ast.Ident); ok && c.variable(element.Name) == nil && c.Withheld[element.Name] == "" {
		if v := c.variable(name.Name); v != nil && v.Type != nil && v.Type.IsCollection() {
			return c.fail(name, "the name of the element comes first: write %s(%s, %s, ...)", b.name, element.Name, name.Name)
		}
	}
	over := c.collection(x.Args[1])
	v := &term.Var{Name: name.Name}
	if over != nil {
		v.Type = over.Type.Elem()
	}
	c.Vars = append(c.Vars, v)
	test := c.condition(x.Args[2])
	c.Vars = c.Vars[:len(c.Vars)-1]
	e := build(b.op, term.Bool, over, test)
	if e == nil {
		return nil
	}
	e.Vars = []*term.Var{v}
	if b.op == term.OpWhere {
		if e.Type = over.Type; hasOrder(over.Type) {
			e.Type = term.Collection(term.KindSeq, v.Type)
		}
	}
	return e
}

func (c *checker) extreme(x *ast.CallExpr, op term.Op) *term.Expr {
	args, ok := c.each(x.Args)
	if !ok {
		return nil
	}
	out := args[0]
	for i, arg := range args[1:] {
		a, b := c.matched(out, arg)
		switch {
		case !a.Type.IsOrdered():
			return c.mismatch(x.Args[0], a, "a type with an order")
		case !meet(a.Type, b.Type):
			return c.mismatch(x.Args[i+1], b, a.Type.String())
		}
		out = term.Binary(op, a, b)
		c.untyped[out] = c.untyped[a] && c.untyped[b]
	}
	return out
}
