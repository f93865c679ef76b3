package gocode

import (
	"bytes"
	"cmp"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
	"github.com/synplexity-gen/synplexity/translate/internal/read"
)

// Function is a spelled function.
type Function struct {
	Code *jen.Statement
	// printer knows the names and the operations that it was given.
	printer *printer
}

// Implement spells fn, which is stub with a body, under the signature that the user wrote.
func (s *Scope) Implement(stub *read.Func, fn *term.Func, body []flow.Stmt) Function {
	for _, imp := range stub.Imports {
		s.imports[Import{imp.Renamed, imp.Path}] = true
	}
	vars := fn.Params
	if results := stub.Syntax.Type.Results; results != nil && len(results.List) > 0 && len(results.List[0].Names) > 0 {
		vars = slices.Concat(fn.Params, fn.Results)
	}
	code, p := s.spell(fn, func(p *printer) *jen.Statement {
		p.declareParams(vars, body)
		p.adoptResults(vars[len(fn.Params):], body)
		return jen.Id(p.signature(stub.Signature, vars)).Block(p.statements(body)...)
	})
	return Function{code, p}
}

// signature gives the text of a signature, changed only if one of vars had to take another name.
func (p *printer) signature(text string, vars []*term.Var) string {
	text = strings.TrimSpace(strings.ReplaceAll(text, "\r", ""))
	if !slices.ContainsFunc(vars, func(v *term.Var) bool { return p.names[v] != cmp.Or(v.Name, "_") }) {
		return text
	}
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "", "package p\n"+text, parser.SkipObjectResolution)
	if err != nil {
		p.failf("internal error: %w", err)
		return text
	}
	var out bytes.Buffer
	for _, decl := range file.Decls {
		if fn, ok := decl.(*ast.FuncDecl); ok {
			p.rename(vars, fn.Recv, fn.Type.Params, fn.Type.Results)
			p.err = cmp.Or(p.err, format.Node(&out, fset, fn))
		}
	}
	return out.String()
}

// rename gives the fields of lists, in order, the names of vars.
func (p *printer) rename(vars []*term.Var, lists ...*ast.FieldList) {
	for _, list := range lists {
		if list == nil || len(vars) == 0 {
			continue
		}
		for _, field := range list.List {
			if len(field.Names) == 0 {
				field.Names = []*ast.Ident{{NamePos: field.Pos()}}
			}
			for _, name := range field.Names {
				name.Name, vars = p.names[vars[0]], vars[1:]
			}
		}
	}
}

// Declare spells fn as a plain function under its entry in s.Renamed.
func (s *Scope) Declare(fn *term.Func, body []flow.Stmt) Function {
	named := len(fn.Results) > 1 || len(fn.Results) == 1 && fn.Results[0].Name != "result" && fn.Results[0].Name != ""
	vars := fn.Params
	if named {
		vars = slices.Concat(fn.Params, fn.Results)
	}
	code, p := s.spell(fn, func(p *printer) *jen.Statement {
		p.declareParams(vars, body)
		code := jen.Func().Id(s.Renamed[fn]).Types(p.typeParams(fn.TypeParams)...).Params(p.parameters(fn.Params)...)
		if named {
			code.Params(p.parameters(fn.Results)...)
		} else {
			code.Add(p.resultTypes(fn.ResultType()))
		}
		return code.Block(p.statements(body)...)
	})
	return Function{code, p}
}

func (p *printer) typeParams(params []*term.Type) []jen.Code {
	constraint := func(i int) types.Type {
		if param, ok := p.resolve(params[i]).(*types.TypeParam); ok {
			return param.Constraint()
		}
		return types.Universe.Lookup("any").Type()
	}
	codes := make([]jen.Code, len(params))
	for i, param := range params {
		code := p.Type(param)
		if i == len(params)-1 || !types.Identical(constraint(i), constraint(i+1)) {
			code.Add(p.goType(constraint(i)))
		}
		codes[i] = code
	}
	return codes
}

// Format gives the gofmt form of declarations, with no final line end, or the first fault met in spelling anything in s.
func (s *Scope) Format(decls ...jen.Code) (string, error) {
	if s.err != nil {
		return "", s.err
	}
	const clause = "package p\n"
	file := jen.NewFile("p")
	for _, decl := range decls {
		file.Add(decl).Line()
	}
	var out bytes.Buffer
	if err := file.Render(&out); err != nil {
		return "", fmt.Errorf("internal error: %w", err)
	}
	// gofmt tidies a doc comment only once it stands at the start of its line.
	text, err := format.Source(out.Bytes())
	if err != nil {
		return "", fmt.Errorf("internal error: %w", err)
	}
	return strings.TrimSpace(strings.TrimPrefix(string(text), clause)), nil
}

// Commented puts comment lines, which have their slashes, above a declaration.
func Commented(lines []string, decl jen.Code) *jen.Statement {
	code := jen.Null()
	for _, line := range lines {
		code.Comment(line).Line()
	}
	return code.Add(decl)
}

// Speller spells an expression so that it has its type whatever the context.
type Speller func(*term.Expr) *jen.Statement

// Within declares locals, sets them to values, which may mention any of them, and ends
// with the statement that write gives. No local takes a reserved name. A fault leaves s usable.
func (s *Scope) Within(reserved []string, locals []*term.Var, values []*term.Expr, write func(Speller) jen.Code) ([]jen.Code, error) {
	var block []jen.Code
	s.spell(&term.Func{}, func(p *printer) *jen.Statement {
		block = nil
		for _, name := range reserved {
			p.global(name)
		}
		for _, v := range locals {
			block = append(block, p.statement(flow.Let(v, term.Zero(v.Type))))
		}
		for i, v := range locals {
			block = append(block, p.statement(flow.Set(v, values[i])))
		}
		block = append(block, write(p.typed))
		return nil
	})
	err := s.err
	s.err = nil
	return block, err
}
