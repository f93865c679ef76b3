package gocode

import (
	"go/token"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// wide is the length past which a condition or a literal takes several lines.
const wide = 90

var (
	operators = map[term.Op]token.Token{
		term.OpAnd: token.LAND, term.OpOr: token.LOR, term.OpEq: token.EQL, term.OpLt: token.LSS, term.OpLe: token.LEQ,
		term.OpAdd: token.ADD, term.OpSub: token.SUB, term.OpMul: token.MUL, term.OpQuo: token.QUO, term.OpRem: token.REM,
	}
	negations = map[term.Op]token.Token{term.OpEq: token.NEQ, term.OpLt: token.GEQ, term.OpLe: token.GTR}
	mirrors   = map[token.Token]token.Token{
		token.EQL: token.EQL, token.NEQ: token.NEQ,
		token.LSS: token.GTR, token.GTR: token.LSS, token.LEQ: token.GEQ, token.GEQ: token.LEQ,
	}
	// emptiness has the usual ways to compare a length with 0.
	emptiness = map[token.Token]token.Token{token.NEQ: token.GTR, token.LEQ: token.EQL}
	prefixes  = map[term.Op]string{term.OpNot: "!", term.OpNeg: "-", flow.OpAddress: "&", flow.OpDeref: "*"}
)

func (p *printer) expr(e *term.Expr) *jen.Statement { return p.operand(e, token.LowestPrec) }

// values spells expressions that are assigned, passed or returned.
func (p *printer) values(es []*term.Expr) []jen.Code {
	codes := make([]jen.Code, len(es))
	for i, e := range es {
		codes[i] = p.expr(e)
	}
	return codes
}

// assignable drops each conversion between a named slice and its underlying type, which Go
// does not need where the type is given. Terms take the S of S ~[]E for unnamed, so there it stays.
func (p *printer) assignable(es ...*term.Expr) []*term.Expr {
	if p.hidesTypeParams(p.style.Self) {
		return es
	}
	es = slices.Clone(es)
	for i, e := range es {
		if flow.RenamesSlice(e) && (e.Type.Decl == nil || e.Args[0].Type.Decl == nil) {
			es[i] = e.Args[0]
		}
	}
	return es
}

// enclosed spells expressions that stand between brackets of some kind.
func (p *printer) enclosed(es ...*term.Expr) []jen.Code {
	defer func(was bool) { p.inHeader = was }(p.inHeader)
	p.inHeader = false
	return p.values(es)
}

// operand spells e, between parentheses if it binds less tightly than outer.
func (p *printer) operand(e *term.Expr, outer int) *jen.Statement {
	code, own := p.form(e)
	if own < outer {
		return jen.Parens(code)
	}
	return code
}

// form spells e and gives the precedence of its outermost operator.
func (p *printer) form(e *term.Expr) (*jen.Statement, int) {
	p.trace(e)
	if op, ok := operators[e.Op]; ok {
		return p.binary(op, e.Args[0], e.Args[1])
	}
	if e.Op == term.OpNot {
		if op, ok := negations[e.Args[0].Op]; ok {
			return p.binary(op, e.Args[0].Args[0], e.Args[0].Args[1])
		}
	}
	switch {
	case prefixes[e.Op] != "":
		return jen.Op(prefixes[e.Op]).Add(p.operand(e.Args[0], token.HighestPrec)), token.UnaryPrec
	case flow.IsLiteral(e):
		return p.literal(e)
	case e.Op == term.OpMake:
		return p.composite(e)
	case e.Op == term.OpWrap:
		return p.typed(e.Args[0]), token.UnaryPrec
	case e.Op == term.OpExtern:
		return p.extern(e), token.HighestPrec
	case p.style.IsStatement(e):
		return p.closure(nil, e).Call(), token.HighestPrec
	}
	return p.primary(e), token.HighestPrec
}

func (p *printer) binary(op token.Token, a, b *term.Expr) (*jen.Statement, int) {
	if mirror, ok := mirrors[op]; ok && flow.IsLiteral(a) && !flow.IsLiteral(b) {
		op, a, b = mirror, b, a
	}
	if plain, ok := emptiness[op]; ok && a.Op == term.OpLen && b.IsInt(0) {
		op = plain
	}
	own := op.Precedence()
	left, right := own, own+1
	switch {
	case op == token.LOR: // && inside || gets parentheses, for the reader
		left, right = token.EQL.Precedence(), token.EQL.Precedence()
		if a.Op == term.OpOr {
			left = own
		}
	case op == token.ADD && b.Op == term.OpAdd && !untyped(a): // addition is associative, even where it wraps
		right = own
	case own == token.EQL.Precedence():
		left++
	}
	code := p.operand(a, left).Op(op.String())
	if own <= token.LAND.Precedence() && width(a)+width(b) > wide {
		code.Line()
	}
	return code.Add(p.operand(b, right)), own
}

// width estimates the length of e on one line.
func width(e *term.Expr) int {
	n := 2
	switch e.Op {
	case term.OpVar:
		n = max(len(flow.Noun(e)), 1)
	case term.OpField:
		n = len(flow.Noun(e)) - 1
	case term.OpCall:
		n = len(e.Func.Name)
	case term.OpExtern:
		n = len(e.Text)
	case term.OpMake:
		n = len(e.Type.String())
		for i, field := range e.Type.Fields() {
			if !flow.IsZero(e.Args[i]) {
				n += len(field.Name) + 2
			}
		}
	}
	for _, arg := range e.Args {
		n += width(arg) + 2
	}
	return n
}

func (p *printer) primary(e *term.Expr) *jen.Statement {
	switch e.Op {
	case term.OpVar:
		name, ok := p.names[e.Var]
		if !ok {
			p.failf("internal error: %s is not declared", e.Var)
		}
		return jen.Id(name)
	case term.OpField:
		owner := e.Args[0].Type
		p.checkAccess(owner.Decl.Pkg, owner.Fields()[e.Index].Name)
		return p.subject(e.Args[0]).Dot(owner.Fields()[e.Index].Name)
	case term.OpConvert:
		return p.convert(e.Type, p.enclosed(e.Args[0])[0])
	case term.OpAs:
		return p.subject(e.Args[0]).Assert(p.Type(e.Type))
	case flow.OpTry:
		return p.subject(e.Args[0]).Assert(p.Type(e.Case))
	case term.OpMin:
		return p.builtin("min").Call(p.enclosed(flatten(e)...)...)
	case term.OpMax:
		return p.builtin("max").Call(p.enclosed(flatten(e)...)...)
	case term.OpCall:
		return p.call(e)
	case term.OpApply:
		return p.subject(e.Args[0]).Call(p.enclosed(e.Args[1:]...)...)
	case term.OpLambda:
		return p.closure(e.Vars, e.Args[0])
	}
	return p.sliceOperation(e)
}

// flatten lists the operands of nested uses of one operator.
func flatten(e *term.Expr) []*term.Expr {
	var out []*term.Expr
	for _, arg := range e.Args {
		if arg.Op == e.Op {
			out = append(out, flatten(arg)...)
		} else {
			out = append(out, arg)
		}
	}
	return out
}

func (p *printer) sliceOperation(e *term.Expr) *jen.Statement {
	switch e.Op {
	case term.OpLen:
		return p.builtin("len").Call(p.typed(e.Args[0]))
	case term.OpIndex:
		return p.subject(e.Args[0]).Index(p.enclosed(e.Args[1])...)
	case term.OpSlice:
		bounds := []jen.Code{jen.Empty(), jen.Empty()}
		if !e.Args[1].IsInt(0) {
			bounds[0] = p.enclosed(e.Args[1])[0]
		}
		if !term.Equal(e.Args[2], term.Len(e.Args[0])) {
			bounds[1] = p.enclosed(e.Args[2])[0]
		}
		return p.subject(e.Args[0]).Index(bounds...)
	case term.OpAppend:
		return p.appended(e)
	case term.OpAppendAll:
		switch parts := copied(e); {
		case len(parts) == 1 && p.hasSlicesFunc("Clone", "go1.21"):
			return p.Standard("slices", "Clone").Call(p.typedArguments(parts)...)
		case len(parts) > 1 && p.hasSlicesFunc("Concat", "go1.22"):
			return p.Standard("slices", "Concat").Call(p.typedArguments(parts)...)
		}
		return p.builtin("append").Call(p.typed(e.Args[0]), p.typed(unconverted(e.Args[1])).Op("..."))
	case term.OpMakeSlice:
		sizes := slices.CompactFunc(slices.Clone(e.Args), term.Equal)
		return p.builtin("make").Call(append([]jen.Code{p.Type(e.Type)}, p.enclosed(sizes...)...)...)
	}
	p.failf("%s cannot be written in Go", e)
	return jen.Id("_")
}

// copied lists the slices of its own type that e joins into a new one. It gives nil if e does anything else.
func copied(e *term.Expr) []*term.Expr {
	if e.Op != term.OpAppendAll || e.Args[1].Type != e.Type {
		return nil
	}
	if parts := copied(e.Args[0]); parts != nil || e.Args[0].Op == term.OpZero {
		return append(parts, e.Args[1])
	}
	return nil
}

func (p *printer) appended(e *term.Expr) *jen.Statement {
	slice, elements := e.Args[0], e.Args[1:]
	for slice.Op == term.OpAppend && slice.Type == e.Type {
		slice, elements = slice.Args[0], slices.Concat(slice.Args[1:], elements)
	}
	if slice.Op != term.OpZero {
		return p.builtin("append").Call(append([]jen.Code{p.typed(slice)}, p.enclosed(elements...)...)...)
	}
	items := p.enclosed(elements...)
	for i, element := range elements {
		if element.Op == term.OpMake {
			items[i] = p.fields(element)
		}
	}
	literal := p.Type(e.Type).Values(items...)
	if p.inHeader {
		return jen.Parens(literal)
	}
	return literal
}

// subject spells e to stand before a dot or a bracket.
func (p *printer) subject(e *term.Expr) *jen.Statement {
	if !standsAlone(e) {
		return p.typed(e)
	}
	return p.operand(e, token.HighestPrec)
}

// typed spells e so that it has its type whatever the context.
func (p *printer) typed(e *term.Expr) *jen.Statement {
	if !standsAlone(e) && !p.typedConstant(e) {
		return p.convert(e.Type, p.enclosed(e)[0])
	}
	return p.expr(e)
}

// standsAlone reports whether the plain spelling of e has e's type without help from its context.
func standsAlone(e *term.Expr) bool {
	switch {
	case e.Op == term.OpWrap:
		return false
	case e.Op == term.OpZero:
		return e.Type.Kind == term.KindStruct || e.Type.Kind == term.KindParam
	case untyped(e):
		return e.Type == term.Int || e.Type == term.Bool || e.Type == term.String
	}
	return true
}

// untyped reports whether e may be spelled as an untyped constant.
func untyped(e *term.Expr) bool {
	_, binary := operators[e.Op]
	if binary || e.Op == term.OpNeg || e.Op == term.OpMin || e.Op == term.OpMax {
		return !slices.ContainsFunc(e.Args, func(arg *term.Expr) bool { return !untyped(arg) })
	}
	return flow.IsLiteral(e) && e.Op != term.OpZero
}

func (p *printer) convert(t *term.Type, value jen.Code) *jen.Statement {
	if t.Kind == term.KindPointer || t.Kind == term.KindFunc || t.Kind == term.KindOpaque && strings.ContainsAny(t.String(), "*(<") {
		return jen.Parens(p.Type(t)).Call(value)
	}
	return p.Type(t).Call(value)
}

// closure spells a function literal.
func (p *printer) closure(params []*term.Var, body *term.Expr) *jen.Statement {
	defer p.enter()()
	defer func(inHeader bool, label string) { p.inHeader, p.label = inHeader, label }(p.inHeader, p.label)
	p.inHeader, p.label = false, ""
	for _, v := range params {
		switch {
		case !body.Mentions(v):
			p.names[v] = "_"
		case v.Name != "":
			p.declareFrom(v, v.Name)
		case v.Type == body.Type && len(params) > 1:
			p.declareFrom(v, "acc x y")
		default:
			p.declareFrom(v, "x y "+flow.TypeNames(v.Type))
		}
	}
	header := jen.Func().Params(p.parameters(params)...).Add(p.resultTypes(body.Type))
	block := p.style.Lower(flow.Simplify(body, facts.Known{}))
	if ret, ok := block[0].(flow.Return); ok && len(block) == 1 && width(body) < wide/2 {
		return header.Values(jen.Return(p.values(ret.Values)...))
	}
	return header.Block(p.statements(block)...)
}

// parameters spells declared variables with their types, neighbours of one type together.
func (p *printer) parameters(vars []*term.Var) []jen.Code {
	codes := make([]jen.Code, len(vars))
	for i, v := range vars {
		code := jen.Id(p.names[v])
		if i == len(vars)-1 || vars[i+1].Type != v.Type {
			code.Add(p.Type(v.Type))
		}
		codes[i] = code
	}
	return codes
}

func (p *printer) resultTypes(t *term.Type) *jen.Statement {
	if t.Kind != term.KindTuple {
		return p.Type(t)
	}
	return jen.Params(p.typeList(t.Args)...)
}

func (p *printer) typeList(ts []*term.Type) []jen.Code {
	codes := make([]jen.Code, len(ts))
	for i, t := range ts {
		codes[i] = p.Type(t)
	}
	return codes
}
