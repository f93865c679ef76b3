package flow

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// plainNames are for a value that nothing describes.
const plainNames = "v value"

// Unexport lowers the first word of name: URLPath gives urlPath, and IDsOf gives idsOf.
func Unexport(name string) string {
	runes := []rune(name)
	isLower := func(i int) bool { return i < len(runes) && unicode.IsLower(runes[i]) }
	for i, r := range runes {
		if !unicode.IsUpper(r) || i > 0 && isLower(i+1) && (runes[i+1] != 's' || isLower(i+2)) {
			break
		}
		runes[i] = unicode.ToLower(r)
	}
	return string(runes)
}

// Export raises the first letter of name.
func Export(name string) string {
	runes := []rune(name)
	if len(runes) > 0 {
		runes[0] = unicode.ToUpper(runes[0])
	}
	return string(runes)
}

// Noun is the best name of a variable or a field, and empty for any other expression.
func Noun(e *term.Expr) string {
	switch e.Op {
	case term.OpVar:
		first, _, _ := strings.Cut(e.Var.Name, " ")
		return strings.TrimPrefix(first, "_")
	case term.OpField:
		return Unexport(e.Args[0].Type.Fields()[e.Index].Name)
	}
	return ""
}

// TypeNames suggests names for a value that only its type describes.
func TypeNames(t *term.Type) string {
	switch {
	case t.IsLinked():
		return "node " + Unexport(t.Decl.Name)
	case t.Decl != nil && t.Kind != term.KindOpaque:
		return Unexport(t.Decl.Name) + " " + plainNames
	case t.Kind == term.KindBool:
		return "ok"
	case t.Kind == term.KindSlice:
		return "items"
	}
	return plainNames
}

// Brief drops the suffix that keeps a variable of an invented helper apart from the measure whose value it holds.
func Brief(name string) string { return cmp.Or(strings.TrimSuffix(name, "Value"), name) }

// ElementNames suggests names for an element of slice: xs gives x, and entries gives entry.
func ElementNames(slice *term.Expr) string {
	plural, fallback := Noun(slice), strings.Replace(TypeNames(slice.Type.Elem()), plainNames, "item elem", 1)
	for _, ending := range [][2]string{{"ies", "y"}, {"sses", "ss"}, {"ches", "ch"}, {"shes", "sh"}, {"us", "us"}, {"s", ""}} {
		if stem, ok := strings.CutSuffix(plural, ending[0]); ok && stem != "" {
			return stem + ending[1] + " " + fallback
		}
	}
	return fallback
}

// valueNames suggests names for result i of value, which body uses as v.
func (s Style) valueNames(value *term.Expr, i int, v *term.Var, body *term.Expr) string {
	switch value.Op {
	case term.OpCall:
		return strings.TrimSpace(boundNames(v, body) + " " + s.callNames(value, i))
	case term.OpApply:
		if v.Type.Kind == term.KindBool {
			return "ok holds"
		}
	case term.OpField:
		return Noun(value) + " " + Noun(value.Args[0]) + Export(Noun(value))
	case term.OpIndex:
		return ElementNames(value.Args[0])
	case term.OpIf:
		for _, arm := range value.Args[1:] {
			if arm.Op == term.OpField {
				return Noun(arm) + " " + TypeNames(v.Type)
			}
		}
	case term.OpSlice:
		return "rest part"
	case term.OpLen:
		return "n size"
	case term.OpZero:
		return "zero"
	case term.OpIs:
		return "ok is" + Export(value.Case.Decl.Name)
	}
	return strings.TrimSpace(fieldName(v, body) + " " + cmp.Or(arithmeticNames(value, v, body), TypeNames(v.Type)))
}

// fieldName gives the name of the first field of a struct that body sets to v, if there is one.
func fieldName(v *term.Var, body *term.Expr) string {
	var name string
	body.Walk(func(e *term.Expr) bool {
		if i := slices.IndexFunc(e.Args, func(arg *term.Expr) bool { return arg.Var == v }); i >= 0 && e.Op == term.OpMake && !e.Type.IsLinked() {
			name = cmp.Or(name, Unexport(e.Type.Fields()[i].Name))
		}
		return true
	})
	return name
}

// boundNames suggests names for v if body cuts a slice there, on one side only.
func boundNames(v *term.Var, body *term.Expr) string {
	cuts := func(side int) bool {
		return body.Has(func(e *term.Expr) bool {
			return e.Op == term.OpSlice && (e.Args[side].Var == v || e.Args[side].Op == term.OpMin && e.Args[side].Mentions(v))
		})
	}
	switch start, end := cuts(1), cuts(2); {
	case start && !end:
		return "start from"
	case end && !start:
		return "end to"
	}
	return ""
}

func halves(e *term.Expr) bool { return e.Op == term.OpQuo && e.Args[1].IsInt(2) }

func arithmeticNames(value *term.Expr, v *term.Var, body *term.Expr) string {
	indexes := body.Has(func(e *term.Expr) bool {
		return (e.Op == term.OpIndex || e.Op == term.OpSlice) && slices.ContainsFunc(e.Args[1:], func(i *term.Expr) bool { return i.Mentions(v) })
	})
	switch {
	case isLast(value):
		return "last last" + Export(Noun(value.Args[0].Args[0]))
	case halves(value) && !indexes && value.Args[0].Op != term.OpAdd:
		return "half"
	case halves(value), value.Op == term.OpAdd && slices.ContainsFunc(value.Args, halves):
		return "mid"
	case indexes && value.Op == term.OpMul:
		return strings.TrimSpace(boundNames(v, body) + " offset i")
	case indexes:
		return strings.TrimSpace(boundNames(v, body) + " i j k")
	case value.Op == term.OpMul && (value.Args[0].IsInt(2) || value.Args[1].IsInt(2)):
		return "doubled product"
	case value.Op == term.OpAdd && value.Args[1].IsInt(1):
		return "next sum"
	}
	return map[term.Op]string{
		term.OpAdd: "sum total", term.OpSub: "diff", term.OpMul: "product", term.OpQuo: "quotient", term.OpRem: "remainder",
		term.OpMin: "least smaller", term.OpMax: "greatest larger",
	}[value.Op]
}

// callNames draws on the callee's contract, and on the field that it is called with.
func (s Style) callNames(call *term.Expr, i int) string {
	result := call.Func.Results[i].Name
	if result == "result" || result == "_" {
		result = ""
	}
	var subject string
	if j := slices.IndexFunc(call.Args, func(arg *term.Expr) bool { return arg.Op == term.OpField && arg.Type.IsLinked() }); j >= 0 {
		if len(call.Args[j].Type.Links()) > 1 {
			subject = Noun(call.Args[j])
		}
	}
	callee := Unexport(call.Func.Name)
	switch {
	case result != "" && subject != "" && call.Func.Purpose != "":
		return subject + Export(Brief(result))
	case result != "" && subject != "":
		return result + " " + subject + Export(result)
	case result != "" && call.Func == s.Self:
		return result + " sub" + Export(result)
	case result != "":
		return result + " " + callee + Export(result)
	case call.Func == s.Self && slices.ContainsFunc(call.Args, halves):
		return "half partial"
	case call.Func == s.Self:
		return strings.TrimSpace(subject + " partial rest")
	case call.Type.Kind != term.KindInt && call.Type.Kind != term.KindBool:
		return TypeNames(call.Type)
	case subject == "" && len(call.Args) == 1 && len(Noun(call.Args[0])) > 0:
		subject = Noun(call.Args[0])
	}
	return Unexport(subject+Export(callee)) + " " + TypeNames(call.Type)
}
