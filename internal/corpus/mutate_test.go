package corpus_test

import (
	"fmt"
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/corpus"
)

// mutant is a reference function with one stretch of its text replaced.
type mutant struct {
	pkg      string
	file     *corpus.File
	fn       *ast.FuncDecl
	kind     string
	from, to token.Pos
	text     string
	name     string // of the copy, once it has one
}

const tighterBound = "tighter bound"

var (
	otherOperators = map[token.Token][]token.Token{
		token.ADD: {token.SUB, token.MUL}, token.SUB: {token.ADD}, token.MUL: {token.ADD, token.QUO},
		token.QUO: {token.MUL, token.REM}, token.REM: {token.QUO},
		token.LSS: {token.LEQ, token.GTR, token.NEQ}, token.LEQ: {token.LSS, token.GEQ, token.EQL},
		token.GTR: {token.GEQ, token.LSS, token.NEQ}, token.GEQ: {token.GTR, token.LEQ, token.EQL},
		token.EQL: {token.NEQ, token.LEQ, token.GEQ}, token.NEQ: {token.EQL, token.LSS},
		token.LAND: {token.LOR}, token.LOR: {token.LAND},
	}
	otherWords = map[string]string{"true": "false", "false": "true", "min": "max", "max": "min"}
	// Each bound is followed by the next looser.
	bounds = []string{"O(1)", "O(log n)", "O(n)", "O(n log n)", "O(n^2)", "O(2^n)"}
)

// mutations lists every change to fn that is worth trying. Many will not compile.
func mutations(pkg string, file *corpus.File, fn *ast.FuncDecl) []*mutant {
	var all []*mutant
	change := func(kind string, from, to token.Pos, text string) {
		if text != file.Between(from, to) {
			all = append(all, &mutant{pkg: pkg, file: file, fn: fn, kind: kind, from: from, to: to, text: text})
		}
	}
	textOf := func(n ast.Node) string { return file.Between(n.Pos(), n.End()) }
	swap := func(list ...ast.Expr) {
		for i, a := range list {
			for _, b := range list[i+1:] {
				change("swapped arguments", a.Pos(), b.End(), textOf(b)+file.Between(a.End(), b.Pos())+textOf(a))
			}
		}
	}
	for _, comment := range fn.Doc.List {
		if bound, ok := strings.CutPrefix(comment.Text, "//synplexity:bound "); ok {
			for _, tighter := range bounds[:max(0, slices.Index(bounds, bound))] {
				change(tighterBound, comment.Pos(), comment.End(), "//synplexity:bound "+tighter)
			}
		}
	}
	variables, fields := namesIn(fn)
	for node := range ast.Preorder(fn.Body) {
		switch n := node.(type) {
		case *ast.BinaryExpr:
			for _, op := range otherOperators[n.Op] {
				change("operator", n.X.End(), n.Y.Pos(), " "+op.String()+" ")
			}
			swap(n.X, n.Y)
		case *ast.BasicLit:
			if value, err := strconv.Atoi(n.Value); err == nil {
				change("constant", n.Pos(), n.End(), fmt.Sprintf("(%d)", value+1))
				change("constant", n.Pos(), n.End(), fmt.Sprintf("(%d)", value-1))
			}
		case *ast.CallExpr:
			swap(n.Args...)
		case *ast.CompositeLit:
			swap(n.Elts...)
		case *ast.ReturnStmt:
			swap(n.Results...)
		case *ast.IfStmt, *ast.CaseClause:
			change("dropped branch", n.Pos(), n.End(), "")
		case *ast.SelectorExpr:
			change("field", n.Pos(), n.End(), textOf(n.X))
			for _, field := range fields {
				change("field", n.Sel.Pos(), n.End(), field)
			}
		case *ast.Ident:
			if word, ok := otherWords[n.Name]; ok {
				change("constant", n.Pos(), n.End(), word)
			} else if slices.Contains(variables, n.Name) {
				for _, variable := range append(slices.Clip(variables), "nil") {
					change("variable", n.Pos(), n.End(), variable)
				}
			}
		}
	}
	return all
}

// namesIn lists the parameters and locals of fn, and the fields that it selects.
func namesIn(fn *ast.FuncDecl) (variables, fields []string) {
	for _, param := range fn.Type.Params.List {
		for _, name := range param.Names {
			variables = append(variables, name.Name)
		}
	}
	for node := range ast.Preorder(fn.Body) {
		switch n := node.(type) {
		case *ast.AssignStmt:
			for _, left := range n.Lhs {
				if name, ok := left.(*ast.Ident); ok {
					variables = append(variables, name.Name)
				}
			}
		case *ast.SelectorExpr:
			fields = append(fields, n.Sel.Name)
		}
	}
	slices.Sort(variables)
	slices.Sort(fields)
	return slices.Compact(variables), slices.Compact(fields)
}

// source is the declaration of the mutant, whose recursive calls are calls of itself.
func (m *mutant) source() string {
	text := m.file.Between(m.fn.Doc.Pos(), m.from) + m.text + m.file.Between(m.to, m.fn.End())
	start := strings.Index(text, "\nfunc ")
	own := regexp.MustCompile(`\b` + m.fn.Name.Name + `([(\[])`)
	return text[:start] + own.ReplaceAllString(text[start:], m.name+"$1") + "\n\n"
}
