package body

// This file translates the places that an assignment writes to, and the write itself.

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

// location is a variable, or a part of one that no other name reaches. A nil root is the blank identifier.
type location struct {
	root  *types.Var
	steps []step
}

// step is an element if index is set, and otherwise a field.
type step struct {
	field int
	index *term.Expr
}

func (p step) from(e *term.Expr) *term.Expr {
	if p.index != nil {
		return term.At(e, p.index)
	}
	return field(e, p.field)
}

func (l location) load(s scope) *term.Expr {
	e := s.values[l.root]
	for _, p := range l.steps {
		e = p.from(e)
	}
	return materialize(e)
}

func (t *translator) isLocal(v *types.Var) bool { return v.Kind() != types.PackageVar && !v.IsField() }

// locate passes to use the location that x means, unless writing there fails or has no translation.
func (t *translator) locate(stmt ast.Node, x ast.Expr, s scope, use func(location) *term.Expr) *term.Expr {
	root := t.usage.root(x)
	switch {
	case isBlank(x):
		return use(location{})
	case root == nil || !t.isLocal(root):
		return t.unknown(x, s.result, "an assignment to %s, which is not local", types.ExprString(x))
	}
	hops := t.hops(x)
	direct := len(hops) == 1 && t.usage.variable(hops[0]) == root
	if len(hops) > 0 && (!direct || !t.usage.private(root, stmt)) {
		return t.foreignWrite(x, root, s)
	}
	return t.steps(x, s, use)
}

// hops lists the slices, maps and pointers that a write to x goes through.
func (t *translator) hops(x ast.Expr) []ast.Expr {
	var hops []ast.Expr
	for inner := operand(x); inner != nil; x, inner = inner, operand(inner) {
		sel, isField := ast.Unparen(x).(*ast.SelectorExpr)
		_, isArray := t.underlying(inner).(*types.Array)
		switch {
		case !isField && !isArray:
			hops = append(hops, inner)
		case isField && t.info.Selections[sel] != nil:
			at := t.info.TypeOf(inner)
			for n, i := range t.info.Selections[sel].Index() {
				if p, ok := at.Underlying().(*types.Pointer); ok {
					at = p.Elem()
					hops = append(hops, map[bool]ast.Expr{true: inner, false: sel}[n == 0])
				}
				at = at.Underlying().(*types.Struct).Field(i).Type()
			}
		}
	}
	return hops
}

func (t *translator) underlying(x ast.Expr) types.Type {
	if typ := t.info.TypeOf(x); typ != nil {
		return typ.Underlying()
	}
	return nil
}

// foreignWrite stands for a write to memory that other names may reach.
func (t *translator) foreignWrite(x ast.Expr, root *types.Var, s scope) *term.Expr {
	// A plain function may rightly write to what its caller has just made.
	if param := t.usage.argument(root); param != nil && t.decl.Annotated() && !t.usage.replacesPart(root) {
		return t.fail(x, s.result, "modifies its argument "+param.Name())
	}
	return t.unknown(x, s.result, "a write to %s, which other names may share", types.ExprString(x))
}

func (t *translator) steps(x ast.Expr, s scope, use func(location) *term.Expr) *term.Expr {
	switch x := ast.Unparen(x).(type) {
	case *ast.Ident:
		return use(location{root: t.usage.variable(x)})
	case *ast.IndexExpr:
		if t.typeOf(x.X).Kind == term.KindSlice {
			return t.steps(x.X, s, func(to location) *term.Expr {
				return share(t.expr(x.Index, s), func(index *term.Expr) *term.Expr {
					return use(location{to.root, append(to.steps, step{index: index})})
				})
			})
		}
	case *ast.SelectorExpr:
		if sel := t.info.Selections[x]; sel != nil && reaches(t.typeOf(x.X), sel.Index()) {
			return t.steps(x.X, s, func(to location) *term.Expr {
				for _, i := range sel.Index() {
					to.steps = append(to.steps, step{field: i})
				}
				return use(to)
			})
		}
	}
	return t.unknown(x, s.result, "an assignment to %s", types.ExprString(x))
}

// reaches reports whether terms can follow this path of fields from a value of type from.
func reaches(from *term.Type, path []int) bool {
	for _, i := range path {
		if i >= len(from.Fields()) {
			return false
		}
		from = from.Fields()[i].Type
	}
	return true
}

func (t *translator) store(stmt ast.Node, to location, value *term.Expr, s scope, rest next) *term.Expr {
	if to.root == nil {
		return discard(value, s, rest)
	}
	if len(to.steps) == 0 {
		return t.bind(to.root, t.coerce(stmt, value, t.Types.Of(to.root.Type())), s, rest)
	}
	return share(t.coerce(stmt, value, to.load(s).Type), func(value *term.Expr) *term.Expr {
		return t.bind(to.root, replaced(s.values[to.root], to.steps, value), s, rest)
	})
}

// replaced returns whole with value at the end of steps.
func replaced(whole *term.Expr, steps []step, value *term.Expr) *term.Expr {
	if len(steps) == 0 {
		return value
	}
	p := steps[0]
	part := replaced(p.from(whole), steps[1:], value)
	if p.index != nil {
		return term.New(term.OpStore, whole.Type, materialize(whole), p.index, materialize(part))
	}
	fields := make([]*term.Expr, len(whole.Type.Fields()))
	for i := range fields {
		fields[i] = field(whole, i)
	}
	fields[p.field] = part
	e := term.New(term.OpMake, whole.Type, fields...)
	if whole.Type.Kind == term.KindPointer && whole.Op != term.OpMake { // it may be nil
		return term.Let([]*term.Var{{Type: part.Type}}, term.Field(materialize(whole), p.field), materialize(e))
	}
	return e
}

func (t *translator) bind(v *types.Var, value *term.Expr, s scope, rest next) *term.Expr {
	// A struct that is filled in field by field is put together only when it is
	// read whole, since it need not meet its invariants before.
	if value.Op == term.OpMake && t.usage.writtenInParts(v) {
		return settle(v.Name(), value, func(value *term.Expr) *term.Expr { return rest(s.with(v, value)) })
	}
	if value.Op == term.OpVar && value.Var.Name == v.Name() {
		return rest(s.with(v, value))
	}
	named := t.newVar(v)
	return term.Let([]*term.Var{named}, value, rest(s.with(v, term.Ref(named))))
}

// settle evaluates the fields of a struct literal, and passes it to use with those values.
func settle(name string, value *term.Expr, use func(*term.Expr) *term.Expr) *term.Expr {
	if value.Op != term.OpMake {
		return shareAs(name, value, use)
	}
	fields := slices.Clone(value.Args)
	var from func(i int) *term.Expr
	from = func(i int) *term.Expr {
		if i == len(fields) {
			return use(value.With(fields...))
		}
		each := settle
		if fields[i].Type.Kind == term.KindPointer { // no write reaches that node, and nodes may nest without end
			each = shareAs
		}
		return each(name+"."+value.Type.Fields()[i].Name, fields[i], func(settled *term.Expr) *term.Expr {
			fields[i] = settled
			return from(i + 1)
		})
	}
	return from(0)
}

// field selects from the value of a variable, which is free to drop.
func field(e *term.Expr, i int) *term.Expr {
	switch {
	case e.Op == term.OpMake:
		return e.Args[i]
	case e.Op == term.OpZero && e.Type.Kind == term.KindStruct:
		return term.Zero(e.Type.Fields()[i].Type)
	}
	return term.Field(e, i)
}

// materialize copies the value of a variable for one use.
func materialize(e *term.Expr) *term.Expr {
	return e.Rewrite(func(part *term.Expr) *term.Expr {
		if part.Op == term.OpZero && !typemap.HasZero(part.Type) {
			return &term.Expr{Op: term.OpUnknown, Type: part.Type, Text: "the zero value of " + part.Type.String() + ", which is or holds nil"}
		}
		out := *part
		out.Pos = token.Position{}
		return &out
	})
}
