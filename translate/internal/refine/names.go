package refine

// This file resolves names, fields and types.

import (
	"go/ast"
	"go/constant"
	"go/types"
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

func (c *checker) variable(name string) *term.Var {
	for _, v := range slices.Backward(c.Vars) {
		if v.Name == name && name != "_" {
			return v
		}
	}
	return nil
}

// object returns what the plain or qualified name x means outside the directive, or nil.
func (c *checker) object(x ast.Expr) types.Object {
	switch x := x.(type) {
	case *ast.Ident:
		if c.variable(x.Name) != nil {
			return nil
		}
		if obj := c.Package.Lookup(c.File, x.Name); obj != nil {
			return obj
		}
		return types.Universe.Lookup(x.Name)
	case *ast.SelectorExpr:
		if c.isImport(x.X) {
			return c.Package.Member(c.File, x.X.(*ast.Ident).Name, x.Sel.Name)
		}
	}
	return nil
}

func (c *checker) isImport(x ast.Expr) bool {
	id, ok := x.(*ast.Ident)
	return ok && c.variable(id.Name) == nil && len(c.Package.Imported(c.File, id.Name)) > 0
}

func (c *checker) ident(x *ast.Ident) *term.Expr {
	if why, ok := c.Withheld[x.Name]; ok && c.variable(x.Name) == nil {
		return c.fail(x, "%s", why)
	}
	if v := c.variable(x.Name); v != nil {
		if v.Type == nil {
			return nil // bound to a collection that has an error
		}
		return term.Ref(v)
	}
	obj := c.object(x)
	if _, isBuiltin := obj.(*types.Builtin); obj != nil && !isBuiltin {
		return c.named(x, obj)
	}
	var names []string
	for _, v := range c.Vars {
		if v.Name != "" && v.Name != "_" {
			names = append(names, v.Name)
		}
	}
	return c.undefined(x, names, func(obj types.Object) bool {
		_, ok := obj.(*types.Const)
		return ok
	})
}

// undefined reports x, with the nearest of names and of the package's objects that pass test.
func (c *checker) undefined(x *ast.Ident, names []string, test func(types.Object) bool) *term.Expr {
	all := slices.Clone(names)
	for _, name := range c.Package.Types.Scope().Names() {
		if test(c.Package.Types.Scope().Lookup(name)) {
			all = append(all, name)
		}
	}
	hint := source.Suggest(x.Name, all)
	if hint == "" && len(names) > 0 {
		hint = "; here are " + joined(names)
	}
	return c.fail(x, "undefined: %s%s", x.Name, hint)
}

func joined(names []string) string {
	text := names[0]
	for i, name := range names[1:] {
		if i == len(names)-2 {
			text += " and " + name
		} else {
			text += ", " + name
		}
	}
	return text
}

// named translates x, which names obj.
func (c *checker) named(x ast.Expr, obj types.Object) *term.Expr {
	switch obj := obj.(type) {
	case *types.Nil:
		return term.New(term.OpZero, untypedNil)
	case *types.Const:
		return c.constant(x, obj.Val(), obj)
	case *types.Var:
		return c.fail(x, "%s is a variable, which could change: make it a constant or a parameter", types.ExprString(x))
	case *types.Func:
		if m := c.Measure(obj); m != nil && len(m.TypeParams) == 0 && len(m.Results) > 0 {
			params := make([]*term.Var, len(m.Params))
			for i, p := range m.Params {
				params[i] = &term.Var{Name: p.Name, Type: p.Type}
			}
			return term.Lambda(params, term.Call(m, nil, term.Refs(params)...))
		}
		return c.fail(x, "%s is a function, and only a measure without type parameters can be a value here", types.ExprString(x))
	}
	return c.fail(x, "%s is not a value", types.ExprString(x))
}

func (c *checker) basicLit(x *ast.BasicLit) *term.Expr {
	return c.constant(x, constant.MakeFromLiteral(x.Value, x.Kind, 0), nil)
}

// maxConstantBits is what Go's compiler allows an integer constant.
const maxConstantBits = 512

// constant translates x, whose value is v. name is the declared constant that it is, or nil.
func (c *checker) constant(x ast.Expr, v constant.Value, name *types.Const) *term.Expr {
	t, untyped := term.Int, true
	switch v.Kind() {
	case constant.Unknown:
		return c.fail(x, "the value of %s is too large, or has an error", types.ExprString(x))
	case constant.Bool:
		t = term.Bool
	case constant.String:
		t = term.String
	}
	if name != nil {
		if basic, ok := name.Type().(*types.Basic); !ok || basic.Info()&types.IsUntyped == 0 {
			t, untyped = c.Types.Of(name.Type()), false
		}
	}
	e := c.Types.Literal(v, t, name)
	switch {
	case e == nil:
		return c.fail(x, "%s is a floating-point constant, and 0 is the only one that a refinement can hold: pass it as a parameter", types.ExprString(x))
	case e.Op == term.OpInt && e.Int.BitLen() > maxConstantBits:
		return c.fail(x, "this constant has more than %d bits", maxConstantBits)
	}
	c.untyped[e] = untyped
	return e
}

// retyped returns the untyped constant expression e as a t, or nil.
func retyped(e *term.Expr, t *term.Type) *term.Expr {
	switch {
	case e.IsInt(0) && t.Kind == term.KindOpaque && t.IsOrdered():
		return &term.Expr{Op: term.OpZero, Type: t, Pos: e.Pos}
	case e.Type.Kind != t.Kind, e.Op == term.OpInt && !t.Holds(e.Int):
		return nil
	}
	out := e.With(slices.Clone(e.Args)...)
	out.Type = t
	for i, arg := range e.Args {
		if out.Args[i] = retyped(arg, t); out.Args[i] == nil {
			return nil
		}
	}
	return out
}

func (c *checker) selector(x *ast.SelectorExpr) *term.Expr {
	if c.isImport(x.X) {
		if obj := c.object(x); obj != nil {
			return c.named(x, obj)
		}
		return c.noMember(x)
	}
	e, member := c.member(x)
	if _, isMethod := member.(*types.Func); isMethod {
		return c.fail(x.Sel, "%s is a method: call it, if it is a measure", x.Sel.Name)
	}
	return e
}

func (c *checker) noMember(x *ast.SelectorExpr) *term.Expr {
	imported := c.Package.Imported(c.File, x.X.(*ast.Ident).Name)[0]
	if c.Package.Program.Packages[imported] == nil {
		return c.fail(x, "package %s was not found; go build says why", imported.Path())
	}
	exported := slices.DeleteFunc(imported.Scope().Names(), func(name string) bool { return !ast.IsExported(name) })
	return c.fail(x.Sel, "package %s exports no %s%s", imported.Name(), x.Sel.Name, source.Suggest(x.Sel.Name, exported))
}

// member resolves x to a field and its term, or to a method and the term of its receiver.
func (c *checker) member(x *ast.SelectorExpr) (*term.Expr, types.Object) {
	if id, ok := x.X.(*ast.Ident); ok && c.variable(id.Name) == nil && c.object(id) == nil && ast.IsExported(x.Sel.Name) &&
		c.Withheld[id.Name] == "" && source.Nearest(id.Name, c.varNames()) == "" {
		return c.fail(id, "undefined: %s; if it is a package, import it in this file (a blank import serves)", id.Name), nil
	}
	e := c.value(x.X)
	if e == nil {
		return nil, nil
	}
	var obj types.Object
	var path []int
	if t := c.Types.Go(e.Type, nil); t != nil {
		obj, path, _ = types.LookupFieldOrMethod(t, true, c.Package.Types, x.Sel.Name)
	}
	if obj == nil {
		return c.noField(x, e.Type), nil
	}
	if _, isMethod := obj.(*types.Func); isMethod {
		path = path[:len(path)-1]
	}
	for _, i := range path {
		if i >= len(e.Type.Fields()) {
			return c.fail(x.Sel, "cannot reach %s%s", x.Sel.Name, limitOf(e.Type)), nil
		}
		e = term.Field(e, i)
	}
	return e, obj
}

func (c *checker) varNames() []string {
	names := map[string]bool{}
	for _, v := range c.Vars {
		names[v.Name] = true
	}
	return slices.Sorted(maps.Keys(names))
}

func (c *checker) noField(x *ast.SelectorExpr, t *term.Type) *term.Expr {
	var names []string
	for _, f := range t.Fields() {
		names = append(names, f.Name)
	}
	if slices.Contains(names, x.Sel.Name) {
		return c.fail(x.Sel, "field %s of %s is not exported: use a measure of its package", x.Sel.Name, t)
	}
	return c.fail(x.Sel, "%s has no field %s%s%s", t, x.Sel.Name, source.Suggest(x.Sel.Name, names), limitOf(t))
}

// asType returns the type that x spells, or nil.
func (c *checker) asType(x ast.Expr) *term.Type {
	if id, ok := x.(*ast.Ident); ok && c.variable(id.Name) != nil {
		return nil
	}
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	if types.CheckExpr(c.Package.Program.Fset, c.Package.Types, c.Inside, x, info) != nil {
		return nil
	}
	if tv := info.Types[x]; tv.IsType() && !typemap.Broken(tv.Type) && !isGeneric(tv.Type) {
		return c.Types.Of(tv.Type)
	}
	return nil
}

func isGeneric(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.TypeParams().Len() > named.TypeArgs().Len()
}
