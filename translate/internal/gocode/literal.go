package gocode

import (
	"go/token"
	"go/types"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

func (p *printer) literal(e *term.Expr) (*jen.Statement, int) {
	if c := p.constant(e); c != nil {
		return p.member(c.Pkg(), c.Name()), token.HighestPrec
	}
	switch e.Op {
	case term.OpInt:
		if e.Int.Sign() < 0 {
			return jen.Id(e.Int.String()), token.UnaryPrec
		}
		return jen.Id(e.Int.String()), token.HighestPrec
	case term.OpBool:
		return p.builtin(strconv.FormatBool(e.IsBool(true))), token.HighestPrec
	case term.OpString:
		return jen.Lit(e.Text), token.HighestPrec
	}
	return p.zero(e.Type)
}

// constant gives the Go constant that may stand for the literal e, or nil.
func (p *printer) constant(e *term.Expr) *types.Const {
	if e.Const == "" {
		return nil
	}
	c := p.pkg.GoConst(e.Const)
	if c == nil || c.Pkg() == nil || c.Pkg().Path() != p.pkg.Path && !c.Exported() {
		return nil
	}
	basic, ok := c.Type().(*types.Basic)
	if ok && basic.Info()&types.IsUntyped != 0 && basic.Kind() != types.UntypedFloat && basic.Kind() != types.UntypedRune ||
		types.Identical(types.Default(c.Type()), p.resolve(e.Type)) {
		return c
	}
	return nil
}

func (p *printer) typedConstant(e *term.Expr) bool {
	c := p.constant(e)
	return c != nil && types.Identical(types.Default(c.Type()), p.resolve(e.Type))
}

func (p *printer) zero(t *term.Type) (*jen.Statement, int) {
	switch t.Kind {
	case term.KindParam:
		return jen.Op("*").Add(p.builtin("new")).Call(p.Type(t)), token.UnaryPrec
	case term.KindStruct:
		return p.braced(p.Type(t).Values())
	case term.KindOpaque:
		return p.opaqueZero(t)
	}
	return p.builtin("nil"), token.HighestPrec
}

func (p *printer) opaqueZero(t *term.Type) (*jen.Statement, int) {
	goType := p.resolve(t)
	if _, ok := types.Unalias(goType).(*types.TypeParam); ok {
		return jen.Op("*").Add(p.builtin("new")).Call(p.Type(t)), token.UnaryPrec
	}
	switch u := goType.Underlying().(type) {
	case *types.Struct, *types.Array:
		return p.braced(p.Type(t).Values())
	case *types.Basic:
		if u.Info()&types.IsNumeric != 0 {
			return jen.Lit(0), token.HighestPrec
		}
	}
	return p.builtin("nil"), token.HighestPrec
}

// braced guards a composite literal against being read as the start of a block.
func (p *printer) braced(literal *jen.Statement) (*jen.Statement, int) {
	if p.inHeader {
		return jen.Parens(literal), token.HighestPrec
	}
	return literal, token.HighestPrec
}

func (p *printer) composite(e *term.Expr) (*jen.Statement, int) {
	if e.Type.Kind != term.KindPointer {
		return p.braced(p.Type(e.Type).Add(p.fields(e)))
	}
	pointer, ok := p.resolve(e.Type).Underlying().(*types.Pointer)
	if !ok {
		p.failf("internal error: %s is no pointer", e.Type)
		return jen.Id("_"), token.HighestPrec
	}
	literal := jen.Op("&").Add(p.goType(pointer.Elem())).Add(p.fields(e))
	if p.inHeader {
		return p.braced(literal)
	}
	return literal, token.UnaryPrec
}

// fields spells the braces of a struct literal: keyed, and without the fields that are zero.
func (p *printer) fields(e *term.Expr) *jen.Statement {
	var items []jen.Code
	for i, field := range e.Type.Fields() {
		if !flow.IsZero(e.Args[i]) && field.Name != "_" {
			p.checkAccess(e.Type.Decl.Pkg, field.Name)
			items = append(items, jen.Id(field.Name).Op(":").Add(p.enclosed(p.assignable(e.Args[i])...)...))
		}
	}
	return jen.Custom(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: width(e) > wide}, items...)
}
