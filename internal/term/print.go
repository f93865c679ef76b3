package term

import (
	"cmp"
	"fmt"
	"go/token"
	"strconv"
	"strings"
)

// String spells t as Go would, without package names.
func (t *Type) String() string {
	switch {
	case t.Kind == KindOpaque && t.Decl != nil: // its name has a ? for each argument, as in "map[?]?"
		name := t.Decl.Name
		for _, arg := range t.Args {
			name = strings.Replace(name, "?", arg.String(), 1)
		}
		return name
	case t.Decl != nil:
		name := t.Decl.Name
		if len(t.Args) > 0 {
			name += "[" + list(t.Args) + "]"
		}
		if t.Kind == KindPointer {
			return "*" + name
		}
		return name
	case t.Kind == KindSlice:
		return "[]" + t.elem.String()
	case t.Kind == KindFunc:
		return "func(" + list(t.Args) + ") " + t.elem.String()
	case t.Kind == KindTuple:
		return "(" + list(t.Args) + ")"
	case t.elem != nil:
		return map[Kind]string{KindSeq: "sequence", KindBag: "bag", KindSet: "set"}[t.Kind] + " of " + t.elem.String()
	}
	return t.Name
}

func (v *Var) String() string { return cmp.Or(v.Name, "_") }

func list[T fmt.Stringer](items []T) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = item.String()
	}
	return strings.Join(texts, ", ")
}

var infix = map[Op]token.Token{
	OpAnd: token.LAND, OpOr: token.LOR, OpEq: token.EQL, OpLt: token.LSS, OpLe: token.LEQ,
	OpAdd: token.ADD, OpSub: token.SUB, OpMul: token.MUL, OpQuo: token.QUO, OpRem: token.REM,
	OpUnion: token.OR, OpIntersect: token.AND, OpMinus: token.SUB,
}

var builtinNames = map[Op]string{
	OpMin: "min", OpMax: "max", OpLen: "len", OpAppend: "append", OpImplies: "implies", OpAbs: "abs",
	OpReversed: "reversed", OpPreorder: "preorder", OpIndices: "indices", OpContains: "contains",
	OpCount: "count", OpSorted: "sorted", OpIncreasing: "increasing", OpDistinct: "distinct",
	OpAll: "all", OpExists: "exists", OpWhere: "where", OpTuple: "", OpContinue: "continue",
	OpMakeSlice: "make", OpStore: "store",
}

// String spells a refinement as a directive would, and a body in a like notation, for messages.
func (e *Expr) String() string { return e.within(token.LowestPrec) }

// within spells e as the operand of an operator of the given precedence.
func (e *Expr) within(outer int) string {
	operands, operator := e.Args, infix[e.Op]
	if e.Op == OpNot && e.Args[0].Op == OpEq {
		operands, operator = e.Args[0].Args, token.NEQ
	}
	var text string
	own := token.HighestPrec
	switch {
	case operator != token.ILLEGAL:
		own = operator.Precedence()
		gap := " "
		if e.Type.Kind == KindInt {
			gap = ""
		}
		text = operands[0].within(own) + gap + operator.String() + gap + operands[1].within(own+1)
	case e.Op == OpNot:
		text, own = "!"+e.Args[0].within(token.UnaryPrec), token.UnaryPrec
	case e.Op == OpNeg:
		text, own = "-"+e.Args[0].within(token.HighestPrec), token.ADD.Precedence()
	case e.Op == OpInt && e.Int.Sign() < 0:
		text, own = e.Int.String(), token.ADD.Precedence()
	default:
		text = e.primary()
	}
	if own < outer {
		return "(" + text + ")"
	}
	return text
}

func (e *Expr) primary() string {
	operand := func() string { return e.Args[0].within(token.HighestPrec) }
	switch e.Op {
	case OpVar:
		return e.Var.String()
	case OpInt:
		return e.Int.String()
	case OpBool:
		return strconv.FormatBool(e.IsBool(true))
	case OpString:
		return strconv.Quote(e.Text)
	case OpZero:
		return zeroText(e.Type)
	case OpConvert:
		return fmt.Sprintf("%s(%s)", e.Type, e.Args[0])
	case OpField:
		return operand() + "." + e.Args[0].Type.Fields()[e.Index].Name
	case OpMake:
		return LiteralPrefix(e.Type) + "{" + list(e.Args) + "}"
	case OpWrap:
		return operand()
	case OpIs:
		return fmt.Sprintf("is(%s, %s)", e.Args[0], e.Case)
	case OpAs:
		return fmt.Sprintf("%s.(%s)", operand(), e.Type)
	case OpIndex:
		return fmt.Sprintf("%s[%s]", operand(), e.Args[1])
	case OpSlice:
		return operand() + "[" + e.sliceBounds() + "]"
	case OpAppendAll:
		return "append(" + list(e.Args) + "...)"
	case OpCall:
		if e.Func.Method {
			return operand() + "." + e.Func.Name + "(" + list(e.Args[1:]) + ")"
		}
		return e.Func.Name + "(" + list(e.Args) + ")"
	case OpApply:
		return operand() + "(" + list(e.Args[1:]) + ")"
	case OpLambda:
		return fmt.Sprintf("func(%s) { %s }", list(e.Vars), e.Args[0])
	case OpIf:
		return fmt.Sprintf("if %s { %s } else { %s }", e.Args[0], e.Args[1], e.Args[2])
	case OpLet:
		return fmt.Sprintf("{ %s := %s; %s }", list(e.Vars), e.Args[0], e.Args[1])
	case OpLoop:
		return fmt.Sprintf("for %s := %s { %s }", list(e.Vars), list(e.Args[:len(e.Vars)]), e.Args[len(e.Vars)])
	case OpFail, OpUnknown:
		return "<" + e.Text + ">"
	case OpExtern:
		return e.Text + "(" + list(e.Args) + ")"
	case OpGather:
		return map[Kind]string{KindSeq: "seq", KindBag: "bag", KindSet: "elems"}[e.Type.Kind] + "(" + list(e.Args) + ")"
	case OpAll, OpExists, OpWhere:
		bound := e.unhiding()
		return fmt.Sprintf("%s(%s, %s, %s)", builtinNames[e.Op], bound, e.Args[0], Replace(e.Args[1], e.Vars, []*Expr{Ref(bound)}))
	}
	return builtinNames[e.Op] + "(" + list(e.Args) + ")"
}

// unhiding gives the variable of a quantifier, under a name that hides no other variable from its condition.
func (e *Expr) unhiding() *Var {
	own := e.Vars[0]
	bound := *own
	hidden := func(part *Expr) bool { return part.Op == OpVar && part.Var != own && part.Var.Name == bound.Name }
	for i := 2; e.Args[1].Has(hidden); i++ {
		bound.Name = cmp.Or(own.Name, "e") + strconv.Itoa(i)
	}
	return &bound
}

func (e *Expr) sliceBounds() string {
	lo, hi := e.Args[1].String(), e.Args[2].String()
	if e.Args[1].IsInt(0) {
		lo = ""
	}
	if Equal(e.Args[2], Len(e.Args[0])) {
		hi = ""
	}
	return lo + ":" + hi
}

func zeroText(t *Type) string {
	switch t.Kind {
	case KindPointer, KindSlice, KindSealed, KindFunc:
		return "nil"
	case KindStruct:
		return t.String() + "{}"
	}
	return "*new(" + t.String() + ")"
}

// LiteralPrefix is what stands before the braces of a literal of type t.
func LiteralPrefix(t *Type) string {
	if t.Kind == KindPointer {
		return "&" + t.String()[1:]
	}
	return t.String()
}
