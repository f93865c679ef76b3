package annotate

// This file type-checks what is needed of a package.

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// check type-checks u, once, after the imports that it needs.
func (l *loader) check(u *unit) {
	if u.Types != nil {
		return
	}
	u.checking = true
	cfg := types.Config{
		Importer:                 importer{l, u},
		FakeImportC:              true,
		IgnoreFuncBodies:         !u.local,
		DisableUnusedImportCheck: true,
		Error: func(err error) {
			if e, ok := errors.AsType[types.Error](err); ok {
				u.TypeErrors = append(u.TypeErrors, e)
			}
		},
	}
	u.Info = &types.Info{Defs: map[*ast.Ident]types.Object{}, Implicits: map[ast.Node]types.Object{}}
	if u.local {
		u.Info.Types = map[ast.Expr]types.TypeAndValue{}
		u.Info.Uses = map[*ast.Ident]types.Object{}
		u.Info.Instances = map[*ast.Ident]types.Instance{}
		u.Info.Selections = map[*ast.SelectorExpr]*types.Selection{}
	}
	files := make([]*ast.File, len(u.Files))
	for i, file := range u.Files {
		files[i] = u.trimmed(file)
	}
	for _, fn := range u.Funcs {
		fn.Checked = u.local && u.index.needed[fn.Decl]
	}
	u.Types, _ = cfg.Check(u.Path, l.program.Fset, files, u.Info) // every error went to cfg.Error
	u.checking = false
	l.program.Packages[u.Types] = u.Package
}

// trimmed returns file without the bodies that are not needed, and in a package
// that was not asked for, without such functions and variables altogether.
func (u *unit) trimmed(file *source.File) *ast.File {
	out := *file.Syntax
	out.Decls = nil
	for _, decl := range file.Syntax.Decls {
		needed := u.index.needed[decl]
		switch d := decl.(type) {
		case *ast.GenDecl:
			if d.Tok == token.VAR && !needed && !u.root {
				continue
			}
		case *ast.FuncDecl:
			if d.Recv == nil && !needed && !u.root {
				continue
			}
			if d.Recv == nil && !needed { // only its name matters, which generated code must not take
				d = &ast.FuncDecl{Name: d.Name, Type: &ast.FuncType{Func: d.Type.Func, Params: &ast.FieldList{Closing: d.Name.End()}}}
			}
			if !needed || d.Body == nil || file.Stubs && isPlaceholder(d.Body) {
				decl = withEndlessBody(d)
			}
		}
		out.Decls = append(out.Decls, decl)
	}
	return &out
}

// withEndlessBody gives decl the body "for {}", which is right under any signature.
func withEndlessBody(decl *ast.FuncDecl) *ast.FuncDecl {
	out := *decl
	at := decl.Type.End()
	loop := &ast.ForStmt{For: at, Body: &ast.BlockStmt{Lbrace: at, Rbrace: at}}
	out.Body = &ast.BlockStmt{Lbrace: at, List: []ast.Stmt{loop}, Rbrace: at}
	return &out
}

// importer gives the type checker those imports of a unit that are needed. For
// the rest the checker makes up empty packages, whose members have no type.
type importer struct {
	loader *loader
	from   *unit
}

func (imp importer) Import(path string) (*types.Package, error) {
	if path == "unsafe" {
		return types.Unsafe, nil
	}
	switch dep := imp.from.imported(path); {
	case dep == nil:
		return nil, errors.New("it was not found; go build says why")
	case dep.checking:
		return nil, errors.New("it is in an import cycle")
	case dep.index == nil:
		return types.NewPackage(path, dep.Name), errors.New("no directive needs it")
	default:
		imp.loader.check(dep)
		return dep.Types, nil
	}
}
