package typemap

// This file translates the declarations of named types.

import (
	"cmp"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// decl translates the generic or plain type t, or returns nil if it is opaque.
func (tab *Table) decl(t *types.Named) *term.Decl {
	obj := t.Obj()
	if d, seen := tab.decls[obj]; seen || obj.Pkg() == nil {
		return d
	}
	tab.decls[obj] = nil // so that in "type L []L" the inner L is opaque
	d := &term.Decl{
		Name: obj.Name(), Pkg: obj.Pkg().Path(), Pos: tab.program.Fset.Position(obj.Pos()),
		TypeParams: tab.argsOf(t), Element: -1,
	}
	switch u := t.Underlying().(type) {
	case *types.Struct:
		if tab.hidesFields(u) {
			return nil
		}
		d.Kind = term.KindStruct
		tab.unfilled = append(tab.unfilled, func() { tab.fillStruct(d, u) })
	case *types.Interface:
		cases := tab.casesOf(t, u)
		if len(cases) == 0 {
			return nil
		}
		d.Kind = term.KindSealed
		tab.unfilled = append(tab.unfilled, func() {
			for _, c := range cases {
				d.Cases = append(d.Cases, tab.of(c))
			}
		})
	case *types.Basic, *types.Slice, *types.Signature:
		if d.Underlying = tab.of(u); d.Underlying.Kind == term.KindOpaque {
			return nil
		}
		d.Kind = d.Underlying.Kind
	default:
		return nil
	}
	tab.decls[obj], tab.names[d] = d, obj
	tab.builds[d] = func(args []types.Type) types.Type { return instantiate(t, args) }
	tab.order = append(tab.order, d)
	return d
}

// open reports whether the insides of pkg's types are ours to see.
func (tab *Table) open(pkg *types.Package) bool {
	loaded := tab.program.Packages[pkg]
	return pkg == tab.home || loaded != nil && loaded.Annotated()
}

func (tab *Table) hidesFields(s *types.Struct) bool {
	for field := range s.Fields() {
		if !field.Exported() && !tab.open(field.Pkg()) {
			return true
		}
	}
	return false
}

// Annotated returns the declaration of d with its package, or nil if it has no directives.
func (tab *Table) Annotated(d *term.Decl) (*source.Package, *source.Struct) {
	obj := tab.names[d]
	pkg := tab.program.Packages[obj.Pkg()]
	for _, s := range pkg.Structs {
		if s.Spec.Name.Pos() == obj.Pos() {
			return pkg, s
		}
	}
	return pkg, nil
}

func (tab *Table) fillStruct(d *term.Decl, s *types.Struct) {
	self := d.Pointer(d.TypeParams...)
	var generic, plain []int
	for field := range s.Fields() {
		t := tab.of(field.Type())
		if t.Kind == term.KindParam {
			generic = append(generic, len(d.Fields))
		}
		if t != self {
			plain = append(plain, len(d.Fields))
		}
		d.Fields = append(d.Fields, &term.Var{Name: field.Name(), Type: t})
	}
	if len(plain) == len(d.Fields) {
		return // not linked
	}
	if _, s := tab.Annotated(d); s != nil && s.Find(source.Element) != nil {
		name := s.Find(source.Element).Words[0].Text
		generic, plain = nil, slices.DeleteFunc(plain, func(i int) bool { return d.Fields[i].Name != name })
	}
	switch {
	case len(generic) == 1:
		d.Element = generic[0]
	case len(plain) == 1:
		d.Element = plain[0]
	}
}

// casesOf lists the cases of the interface t in source order, or none if it is not sealed or they cannot all be named.
func (tab *Table) casesOf(t *types.Named, iface *types.Interface) []types.Type {
	pkg := t.Obj().Pkg()
	methods := slices.Collect(iface.Methods())
	seal := slices.IndexFunc(methods, func(m *types.Func) bool { return !m.Exported() && m.Pkg() == pkg })
	if seal < 0 || !iface.IsMethodSet() || tab.program.Packages[pkg].Standard || t.Obj().Parent() != pkg.Scope() {
		return nil
	}
	var cases []types.Type
	for _, candidate := range tab.namedTypes(pkg) {
		if method, _, _ := types.LookupFieldOrMethod(candidate, true, pkg, methods[seal].Name()); method == nil || types.IsInterface(candidate) {
			continue
		}
		var c types.Type = candidate
		if n := candidate.TypeParams().Len(); n > 0 {
			if n != t.TypeParams().Len() {
				return nil
			}
			c = instantiate(candidate, typeArgs(t))
		}
		switch {
		case types.Implements(c, iface):
			cases = append(cases, c)
		case types.Implements(types.NewPointer(c), iface):
			cases = append(cases, types.NewPointer(c))
		case t.TypeParams().Len() > 0:
			return nil // it may be a case at some type arguments only
		}
	}
	return cases
}

func (tab *Table) namedTypes(pkg *types.Package) []*types.Named {
	var out []*types.Named
	for _, name := range pkg.Scope().Names() {
		if obj, ok := pkg.Scope().Lookup(name).(*types.TypeName); ok {
			if named, ok := obj.Type().(*types.Named); ok && !obj.IsAlias() {
				out = append(out, named)
			}
		}
	}
	// A package's files are parsed in the order of their paths.
	slices.SortFunc(out, func(a, b *types.Named) int { return cmp.Compare(a.Obj().Pos(), b.Obj().Pos()) })
	return out
}
