package search

import (
	"cmp"
	"go/token"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// helper declares an invented function. Its size is the sum of its collections' lengths.
func helper(stub *term.Func, name, purpose string, bound term.Bound, params, results []*term.Var, requires, ensures []*term.Expr) *term.Func {
	h := &term.Func{
		Name: lowerFirst(name), Pkg: stub.Pkg, Pos: stub.Pos, Purpose: purpose,
		Params: params, Results: results, Bound: &bound, Size: totalLength(params), Uses: stub.Uses,
		Requires: clauses(stub, requires), Ensures: clauses(stub, ensures),
	}
	used := term.TupleType(term.TypesOf(slices.Concat(params, results))...)
	for _, p := range stub.TypeParams {
		if (term.TypeMap{p: term.Int}).Apply(used) != used {
			h.TypeParams = append(h.TypeParams, p)
		}
	}
	return h
}

func clauses(stub *term.Func, conjuncts []*term.Expr) (out []term.Clause) {
	for _, c := range conjuncts {
		out = append(out, term.Clause{Expr: c, Text: c.String(), Pos: stub.Pos})
	}
	return out
}

func totalLength(vars []*term.Var) *term.Expr {
	var sum *term.Expr
	for _, v := range vars {
		switch n := term.Len(term.Ref(v)); {
		case !v.Type.IsCollection():
		case sum == nil:
			sum = n
		default:
			sum = term.Binary(term.OpAdd, sum, n)
		}
	}
	if sum == nil {
		return term.Number(term.Int, 0)
	}
	return sum
}

// fresh returns a variable whose name no parameter or result of the stub has.
func fresh(stub *term.Func, name string, t *term.Type) *term.Var {
	for slices.ContainsFunc(slices.Concat(stub.Params, stub.Results), func(v *term.Var) bool { return v.Name == name }) {
		name += "2"
	}
	return &term.Var{Name: name, Type: t}
}

// variant declares a helper with the stub's parameters, size and bound, and some more parameters.
func variant(stub *term.Func, suffix, purpose string, extra []*term.Var, requires, ensures []*term.Expr) *term.Func {
	h := helper(stub, stub.Name+suffix, purpose, *stub.Bound, slices.Concat(stub.Params, extra), stub.Results,
		append(term.Conjuncts(stub.Requires), requires...), ensures)
	h.Size = stub.Size
	return h
}

// callOf calls an invented helper, whose type parameters are the stub's own.
func callOf(h *term.Func, args ...*term.Expr) *term.Expr { return term.Call(h, h.TypeParams, args...) }

func paramName(e *term.Expr, taken []*term.Var) string {
	name := "x"
	switch {
	case e.Op == term.OpVar && e.Var.Name != "":
		name = e.Var.Name
	case e.Op == term.OpField:
		name = e.Args[0].Type.Fields()[e.Index].Name
	case e.Type == term.Int && len(e.Args) > 0:
		name = "i"
	case e.Type.IsCollection():
		name = collectionName(e.Type)
	}
	return unusedName(lowerFirst(name), taken)
}

func collectionName(t *term.Type) string {
	if len(t.Links()) > 1 {
		return "t"
	}
	return "xs"
}

func unusedName(name string, taken []*term.Var) string {
	for token.IsKeyword(name) || name == "result" || slices.ContainsFunc(taken, func(v *term.Var) bool { return v.Name == name }) {
		name = cmp.Or(map[string]string{"x": "y", "xs": "ys", "i": "j"}[name], name+"2")
	}
	return name
}

func lowerFirst(name string) string {
	if name == strings.ToUpper(name) {
		return strings.ToLower(name)
	}
	first, width := utf8.DecodeRuneInString(name)
	return string(unicode.ToLower(first)) + name[width:]
}

func upperFirst(name string) string {
	first, width := utf8.DecodeRuneInString(name)
	return string(unicode.ToUpper(first)) + name[width:]
}
