// Package refine type-checks the expressions in directives and translates them to terms.
package refine

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

// Scope is what the names in a directive mean.
type Scope struct {
	Types *typemap.Table
	// Measure returns the measure that fn is, or nil.
	Measure func(fn *types.Func) *term.Func
	Package *source.Package
	File    *source.File
	Inside  token.Pos // a place where the declaration's type parameters are in scope
	Vars    []*term.Var
	// Withheld explains, by name, why a name that one might expect has no meaning here.
	Withheld map[string]string
}

// Translate returns the expression of d, which is an integer for size and otherwise a
// condition, or else all its errors.
func Translate(scope Scope, d source.Directive) (*term.Expr, []*diag.Error) {
	c := &checker{Scope: scope, untyped: map[*term.Expr]bool{}}
	c.Vars = slices.Clone(c.Vars)
	var e *term.Expr
	if d.Kind == source.Size {
		e = c.integer(d.Expr)
	} else {
		e = c.condition(d.Expr)
	}
	if len(c.errs) > 0 {
		return nil, c.errs
	}
	return e, nil
}

// checker translates one expression. A nil term stands for one whose error is
// reported already, so that no other follows from it.
type checker struct {
	Scope
	untyped map[*term.Expr]bool // the constants that may yet take another type
	errs    []*diag.Error
}

// The types of nil and of seq(), bag() or elems(), until their place settles them.
var (
	untypedNil = term.NewOpaque("nil", term.Any)
	noElements = term.NewOpaque("nothing", term.Any)
)

func (c *checker) fail(at ast.Node, format string, args ...any) *term.Expr {
	c.errs = append(c.errs, c.Package.Program.Errorf(at.Pos(), format, args...))
	return nil
}

// mismatch reports that x, whose term is e, is not what its place wants.
func (c *checker) mismatch(x ast.Expr, e *term.Expr, want string) *term.Expr {
	return c.fail(x, "%s has type %s, but %s is needed here%s", types.ExprString(x), e.Type, want, limitOf(e.Type))
}

// limitOf says why less can be done with t than Go allows, if that is so.
func limitOf(t *term.Type) string {
	switch {
	case t.Kind == term.KindOpaque && t.IsOrdered():
		return ": a floating-point value can only be compared, with another or with 0"
	case t.Kind == term.KindOpaque && t != untypedNil:
		return ": " + t.String() + " is opaque, so its values can only be passed on and tested with =="
	case t.Kind == term.KindString:
		return ": a string can be compared, but never taken apart"
	case t.IsLinked() && !t.IsCollection():
		return ": to say which field holds its elements, put //synplexity:element FIELD on " + t.Decl.Name
	}
	return ""
}

// expr translates x, which may be an untyped nil or an empty collection.
func (c *checker) expr(x ast.Expr) *term.Expr {
	e := c.form(x)
	if e != nil {
		pos := c.Package.Program.Fset.Position(x.Pos())
		e.Walk(func(part *term.Expr) bool {
			fresh := !part.Pos.IsValid()
			if fresh {
				part.Pos = pos
			}
			return fresh
		})
	}
	return e
}

func (c *checker) form(x ast.Expr) *term.Expr {
	switch x := x.(type) {
	case *ast.ParenExpr:
		return c.expr(x.X)
	case *ast.BasicLit:
		return c.basicLit(x)
	case *ast.Ident:
		return c.ident(x)
	case *ast.SelectorExpr:
		return c.selector(x)
	case *ast.UnaryExpr:
		return c.unary(x)
	case *ast.StarExpr:
		return c.deref(x)
	case *ast.BinaryExpr:
		return c.binary(x)
	case *ast.IndexExpr:
		return c.index(x)
	case *ast.SliceExpr:
		return c.slice(x)
	case *ast.CallExpr:
		return c.call(x)
	case *ast.CompositeLit:
		return c.composite(x, nil)
	case *ast.TypeAssertExpr:
		return c.assertion(x)
	case *ast.FuncLit:
		return c.fail(x, "a refinement cannot hold a function literal: use all, exists or where, or write a measure")
	}
	return c.fail(x, "%s is not a value", types.ExprString(x))
}

// value translates x, which must have a type of its own.
func (c *checker) value(x ast.Expr) *term.Expr {
	e := c.expr(x)
	if e != nil && (e.Type == untypedNil || e.Type.Elem() == noElements) {
		return c.fail(x, "nothing here says what type %s has", types.ExprString(x))
	}
	return e
}

// such translates x, whose type must pass test.
func (c *checker) such(x ast.Expr, want string, test func(*term.Type) bool) *term.Expr {
	e := c.value(x)
	if e != nil && !test(e.Type) {
		return c.mismatch(x, e, want)
	}
	return e
}

func (c *checker) condition(x ast.Expr) *term.Expr {
	e := c.such(x, "a condition", func(t *term.Type) bool { return t.Kind == term.KindBool })
	if e == nil {
		return nil
	}
	return typemap.Convert(e, term.Bool)
}

func (c *checker) integer(x ast.Expr) *term.Expr {
	return c.such(x, "an integer", func(t *term.Type) bool { return t.Kind == term.KindInt })
}

func (c *checker) collection(x ast.Expr) *term.Expr {
	return c.such(x, "a collection", (*term.Type).IsCollection)
}

func (c *checker) sequence(x ast.Expr) *term.Expr {
	return c.such(x, "a slice, a linked value or a sequence", hasOrder)
}

func hasOrder(t *term.Type) bool {
	return t.IsCollection() && t.Kind != term.KindBag && t.Kind != term.KindSet
}

// adapt returns e as a value of type t, or nil if Go would not assign it to one.
func (c *checker) adapt(e *term.Expr, t *term.Type) *term.Expr {
	switch {
	case e.Type == untypedNil && (t.Kind == term.KindSlice || c.Types.Nilable(t)):
		return &term.Expr{Op: term.OpZero, Type: t, Pos: e.Pos}
	case e.Type.Elem() == noElements && t.Kind == e.Type.Kind:
		return &term.Expr{Op: term.OpGather, Type: t, Pos: e.Pos}
	case c.untyped[e]:
		return retyped(e, t)
	case e.Type != t && t.Kind != term.KindSealed && t.Kind != term.KindSlice && t.Kind != term.KindFunc && t.Kind != term.KindBool:
		return nil
	}
	return typemap.Convert(e, t)
}

// assigned is adapt for the term e of x, with an error where it fails.
func (c *checker) assigned(x ast.Expr, e *term.Expr, t *term.Type) *term.Expr {
	if e == nil {
		return nil
	}
	if out := c.adapt(e, t); out != nil {
		return out
	}
	if c.untyped[e] {
		return c.fail(x, "%s is not a value of type %s%s", types.ExprString(x), t, limitOf(t))
	}
	return c.fail(x, "%s has type %s, but %s is needed here", types.ExprString(x), e.Type, t)
}

func (c *checker) index(x *ast.IndexExpr) *term.Expr {
	of, i := c.sequence(x.X), c.integer(x.Index)
	if of == nil || i == nil {
		return nil
	}
	return term.At(of, i)
}

func (c *checker) slice(x *ast.SliceExpr) *term.Expr {
	of := c.sequence(x.X)
	if of == nil {
		return nil
	}
	if x.Slice3 {
		return c.fail(x.Max, "a refinement knows nothing of capacity: drop the third index")
	}
	lo, hi := term.Number(term.Int, 0), term.Len(of)
	if x.Low != nil {
		lo = c.integer(x.Low)
	}
	if x.High != nil {
		hi = c.integer(x.High)
	}
	if lo == nil || hi == nil {
		return nil
	}
	if size(of) > maxRepeated && x.High == nil {
		return c.fail(x, "this expression is too large to slice without an upper bound: move a part into a measure")
	}
	return term.Slice(of, lo, hi)
}

// maxRepeated bounds the size of a term that is used twice, lest nesting double it again and again.
const maxRepeated = 1000

func size(e *term.Expr) int {
	n := 0
	e.Walk(func(*term.Expr) bool { n++; return n <= maxRepeated })
	return n
}
