package body

// This file notes where a body sets and writes to its variables.

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"go/version"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/translate/internal/typemap"
)

type usage struct {
	program    *source.Program
	info       *types.Info
	makes      func(*types.Func) bool // whether a function returns a slice that nothing else refers to
	params     []*types.Var
	statements int
	generic    bool

	writes  map[*types.Var][]write
	sources map[*types.Var][]ast.Expr // what each is set to; nil for an unknown value
	escapes map[*types.Var][]place    // where what it refers to may get another name
	resets  map[*types.Var][]reset
}

// reset is a statement that gives a variable new memory, with the block that it is a statement of.
type reset struct{ stmt, block ast.Node }

// place is a node with the loops around it.
type place struct {
	ast.Node
	loops []ast.Node
}

// write is an assignment to a variable, or to a part of it, after its declaration.
type write struct {
	place
	part bool
}

func analyze(pkg *source.Package, decl *source.Func, makes func(*types.Func) bool) *usage {
	sig, body := pkg.Object(decl).Signature(), decl.Decl.Body
	u := &usage{
		program: pkg.Program, info: pkg.Info, params: typemap.Params(sig), generic: sig.TypeParams().Len()+sig.RecvTypeParams().Len() > 0,
		writes: map[*types.Var][]write{}, sources: map[*types.Var][]ast.Expr{}, escapes: map[*types.Var][]place{},
		resets: map[*types.Var][]reset{}, makes: makes,
	}
	language := cmp.Or(decl.File.Syntax.GoVersion, pkg.GoVersion)
	sharedLoopVars := language != "" && version.Compare(language, "go1.22") < 0
	u.signature(sig, body)
	ast.PreorderStack(body, nil, func(n ast.Node, stack []ast.Node) bool {
		here := func() place { return place{n, loopsIn(stack)} }
		if _, ok := n.(ast.Stmt); ok {
			u.statements++
		}
		switch n := n.(type) {
		case *ast.FuncLit:
			if sig, ok := u.info.TypeOf(n).(*types.Signature); ok {
				u.signature(sig, n.Body)
				for _, p := range typemap.Params(sig) {
					u.set(p, nil, here())
				}
			}
		case *ast.AssignStmt:
			u.assignment(n.Lhs, n.Rhs, here())
			switch block := stack[len(stack)-1].(type) {
			case *ast.BlockStmt, *ast.CaseClause:
				if v := u.variable(n.Lhs[0]); v != nil && len(n.Lhs) == 1 && u.isFresh(n.Rhs[0], nil) {
					u.resets[v] = append(u.resets[v], reset{n, block})
				}
			}
		case *ast.ValueSpec:
			if len(n.Values) > 0 {
				u.assignment(exprs(n.Names), n.Values, here())
			}
		case *ast.IncDecStmt:
			u.assignment([]ast.Expr{n.X}, nil, here())
		case *ast.RangeStmt:
			u.rangeVars(n, place{n, append(loopsIn(stack), n)}, sharedLoopVars)
		case *ast.CaseClause:
			if v, ok := u.info.Implicits[n].(*types.Var); ok {
				u.set(v, nil, place{n, nil})
			}
		case *ast.CallExpr:
			if u.writesFirstArg(n) || u.reshapes(n) {
				u.wrote(n.Args[0], true, here())
			}
		}
		return true
	})
	ast.PreorderStack(body, nil, func(n ast.Node, stack []ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok {
			if v, ok := u.info.Uses[id].(*types.Var); ok && u.escapesAt(id, v, stack) {
				u.escapes[v] = append(u.escapes[v], place{id, loopsIn(stack)})
			}
		}
		return true
	})
	return u
}

func exprs(names []*ast.Ident) []ast.Expr {
	out := make([]ast.Expr, len(names))
	for i, name := range names {
		out[i] = name
	}
	return out
}

func loopsIn(stack []ast.Node) []ast.Node {
	return slices.DeleteFunc(slices.Clone(stack), func(n ast.Node) bool {
		switch n.(type) {
		case *ast.ForStmt, *ast.RangeStmt:
			return false
		}
		return true
	})
}

// signature notes that a return assigns to the results.
func (u *usage) signature(sig *types.Signature, body *ast.BlockStmt) {
	for r := range sig.Results().Variables() {
		u.writes[r] = append(u.writes[r], write{place: place{Node: body}})
	}
}

func (u *usage) assignment(lhs, rhs []ast.Expr, at place) {
	for i, target := range lhs {
		id, whole := ast.Unparen(target).(*ast.Ident)
		if !whole || u.info.Defs[id] == nil {
			u.wrote(target, !whole, at)
		}
		if v := u.variable(target); v != nil && len(lhs) == len(rhs) {
			u.set(v, rhs[i], at)
		} else if v != nil {
			u.set(v, nil, at)
		}
	}
}

func (u *usage) rangeVars(n *ast.RangeStmt, at place, shared bool) {
	for _, x := range []ast.Expr{n.Key, n.Value} {
		if x == nil {
			continue
		}
		v := u.variable(x)
		if n.Tok != token.DEFINE || shared {
			u.wrote(x, v == nil, at)
		}
		if v != nil && x == n.Value && isSlice(u.info.TypeOf(n.X)) {
			u.set(v, &ast.IndexExpr{X: n.X}, at)
		} else if v != nil {
			u.set(v, nil, at)
		}
	}
}

func (u *usage) set(v *types.Var, value ast.Expr, at place) {
	u.sources[v] = append(u.sources[v], value)
	if !u.isFresh(value, v) {
		u.escapes[v] = append(u.escapes[v], at)
	}
}

func (u *usage) wrote(target ast.Expr, part bool, at place) {
	if v := u.root(target); v != nil {
		u.writes[v] = append(u.writes[v], write{at, part})
	}
}

// variable returns the variable that x names, or nil.
func (u *usage) variable(x ast.Expr) *types.Var {
	id, ok := ast.Unparen(x).(*ast.Ident)
	if !ok || id.Name == "_" {
		return nil
	}
	v, _ := u.info.ObjectOf(id).(*types.Var)
	return v
}

// root returns the variable that x is a part of, or is reached from, or nil.
func (u *usage) root(x ast.Expr) *types.Var {
	for inner := operand(x); inner != nil; inner = operand(x) {
		x = inner
	}
	return u.variable(x)
}

// operand returns what x selects from, indexes, slices or points through, or nil.
func operand(x ast.Expr) ast.Expr {
	switch x := ast.Unparen(x).(type) {
	case *ast.SelectorExpr:
		return x.X
	case *ast.IndexExpr:
		return x.X
	case *ast.SliceExpr:
		return x.X
	case *ast.StarExpr:
		return x.X
	}
	return nil
}

// builtin names the built-in function that call calls, or is "".
func (u *usage) builtin(call *ast.CallExpr) string {
	if id, ok := ast.Unparen(call.Fun).(*ast.Ident); ok {
		if b, ok := u.info.Uses[id].(*types.Builtin); ok {
			return b.Name()
		}
	}
	return ""
}

func isSlice(t types.Type) bool {
	if t == nil {
		return false
	}
	_, ok := t.Underlying().(*types.Slice)
	return ok
}

func isMap(t types.Type) bool {
	_, ok := t.(*types.Map)
	return ok
}

func within(pos token.Pos, n ast.Node) bool { return n.Pos() <= pos && pos < n.End() }

// final reports whether v is never written once evaluation has reached at.
func (u *usage) final(v *types.Var, at ast.Node) bool {
	return !slices.ContainsFunc(u.writes[v], func(w write) bool { return w.End() > at.Pos() || w.loopsWith(at, v) })
}

// loopsWith reports whether p and n may run by turns, with one and the same v.
func (p place) loopsWith(n ast.Node, v *types.Var) bool {
	return slices.ContainsFunc(p.loops, func(loop ast.Node) bool { return within(n.Pos(), loop) && !declaredInBody(v, loop) })
}

func (u *usage) writtenIn(n ast.Node, v *types.Var) bool {
	return slices.ContainsFunc(u.writes[v], func(w write) bool { return within(w.Pos(), n) })
}

// storesWhileRanging reports whether loop ranges over a variable that it stores into but never replaces.
func (u *usage) storesWhileRanging(loop *ast.RangeStmt) bool {
	v := u.variable(loop.X)
	return u.writtenIn(loop, v) && !slices.ContainsFunc(u.writes[v], func(w write) bool { return within(w.Pos(), loop) && !w.part })
}

func (u *usage) writtenInParts(v *types.Var) bool {
	return slices.ContainsFunc(u.writes[v], func(w write) bool { return w.part })
}

// declaredInBody reports whether each round of loop has a v of its own, which starts afresh.
func declaredInBody(v *types.Var, loop ast.Node) bool {
	if loop, ok := loop.(*ast.ForStmt); ok {
		return within(v.Pos(), loop.Body)
	}
	return within(v.Pos(), loop.(*ast.RangeStmt).Body)
}
