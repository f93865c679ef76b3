package typemap

// This file translates the types whose values only pass through.

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// shapeKey names a way to build an opaque type from others. Giving such a type its
// parts as arguments lets map[K]V become map[string]int when K and V are replaced.
type shapeKey struct {
	spelling string     // with a ? for each argument that it shows
	origin   types.Type // what tells it from others of the same spelling, if need be
	holds    bool       // whether its zero value may hold those of its arguments
	extra    int        // the arguments past its own; a generic type has none where it is a part of itself
}

func (tab *Table) opaqueOf(t types.Type) *term.Type {
	switch t := t.(type) {
	case *types.Map:
		return tab.shaped(shapeKey{spelling: "map[?]?"}, func(a []types.Type) types.Type { return types.NewMap(a[0], a[1]) }, t.Key(), t.Elem())
	case *types.Pointer:
		return tab.shaped(shapeKey{spelling: "*?"}, func(a []types.Type) types.Type { return types.NewPointer(a[0]) }, t.Elem())
	case *types.Chan:
		spelling := map[types.ChanDir]string{types.SendRecv: "chan ?", types.SendOnly: "chan<- ?", types.RecvOnly: "<-chan ?"}[t.Dir()]
		return tab.shaped(shapeKey{spelling: spelling}, func(a []types.Type) types.Type { return types.NewChan(t.Dir(), a[0]) }, t.Elem())
	case *types.Array:
		if len(mentionedParams(t)) > 0 {
			key := shapeKey{spelling: fmt.Sprintf("[%d]?", t.Len()), holds: true}
			return tab.shaped(key, func(a []types.Type) types.Type { return types.NewArray(a[0], t.Len()) }, t.Elem())
		}
	case *types.Named:
		if len(typeArgs(t)) > 0 {
			return tab.instance(t)
		}
	}
	if known, ok := tab.opaque.At(t).(*term.Type); ok {
		return known
	}
	out := term.NewOpaque(tab.spell(t), tab.constraintOf(t))
	tab.opaque.Set(t, out) // a part may have t as a type argument
	tab.leaves[out] = t
	if params := slices.Concat(mentionedParams(t), tab.guarded(t)); len(params) > 0 {
		// Its instances differ from one another, though none but t has a spelling.
		key := shapeKey{spelling: tab.spell(t), origin: t, holds: len(valueParts(t)) > 0}
		out = tab.shaped(key, func([]types.Type) types.Type { return t }, params...)
	}
	tab.opaque.Set(t, out)
	tab.leaves[out] = t
	return out
}

// instance translates the generic type t. After its own arguments come the parts whose zero value may not be a proper value.
func (tab *Table) instance(t *types.Named) *term.Type {
	origin, args := t.Origin(), tab.argsOf(t)
	parts, known := tab.within[origin]
	if !known {
		tab.within[origin] = nil
		for _, part := range tab.guarded(origin) {
			parts = append(parts, tab.of(part))
		}
		tab.within[origin] = parts
	}
	name, _, _ := strings.Cut(tab.spell(t), "[")
	key := shapeKey{name + "[?" + strings.Repeat(", ?", len(args)-1) + "]", origin, len(valueParts(origin)) > 0, len(parts)}
	build := func(a []types.Type) types.Type { return instantiate(origin, a[:len(args)]) }
	return tab.shape(key, build, slices.Concat(args, term.Bind(tab.argsOf(origin), args).All(parts)))
}

func (tab *Table) shaped(key shapeKey, build func([]types.Type) types.Type, parts ...types.Type) *term.Type {
	args := make([]*term.Type, len(parts))
	for i, part := range parts {
		args[i] = tab.of(part)
	}
	return tab.shape(key, build, args)
}

func (tab *Table) shape(key shapeKey, build func([]types.Type) types.Type, args []*term.Type) *term.Type {
	d := tab.shapes[key]
	if d == nil {
		d = &term.Decl{Name: key.spelling, Kind: term.KindOpaque, Element: -1, HoldsArgs: key.holds}
		for range args {
			d.TypeParams = append(d.TypeParams, term.NewParam("_", term.Any))
		}
		tab.shapes[key], tab.builds[d] = d, build
	}
	return d.Type(args...)
}

// valueParts lists the types of the values that lie directly within an array or a struct, as far as Go code can name them.
func valueParts(t types.Type) []types.Type {
	var parts []types.Type
	switch u := t.Underlying().(type) {
	case *types.Array:
		parts = append(parts, u.Elem())
	case *types.Struct:
		_, isNamed := types.Unalias(t).(*types.Named)
		for field := range u.Fields() {
			if field.Exported() || !isNamed {
				parts = append(parts, field.Type())
			}
		}
	}
	return parts
}

// guarded lists the types within a value of t whose zero value may not be a proper value.
func (tab *Table) guarded(t types.Type) []types.Type {
	var found []types.Type
	for _, part := range valueParts(t) {
		if tab.isGuarded(part) {
			found = append(found, part)
		}
	}
	return found
}

// isGuarded reports whether t is a sealed interface or a struct with an invariant, or holds one.
func (tab *Table) isGuarded(t types.Type) bool {
	if named, ok := types.Unalias(t).(*types.Named); ok {
		if d := tab.decl(named.Origin()); d != nil {
			if _, s := tab.Annotated(d); d.Kind == term.KindSealed || s != nil && s.Find(source.Invariant) != nil {
				return true
			}
		}
	}
	if s, ok := t.Underlying().(*types.Struct); ok {
		return slices.ContainsFunc(slices.Collect(s.Fields()), func(f *types.Var) bool { return tab.isGuarded(f.Type()) })
	}
	return len(tab.guarded(t)) > 0
}

func mentionedParams(t types.Type) []types.Type {
	var params []types.Type
	walk(t, func(part types.Type) {
		if _, ok := part.(*types.TypeParam); ok && !slices.Contains(params, part) {
			params = append(params, part)
		}
	})
	return params
}

// constraintOf says how values of the opaque type t may be compared.
func (tab *Table) constraintOf(t types.Type) term.Constraint {
	if u, ok := t.Underlying().(*types.Basic); ok && u.Info()&types.IsOrdered != 0 {
		return term.Ordered
	}
	if neverPanicsOnEqual(t) && !tab.comparesAddresses(t) {
		return term.Comparable
	}
	return term.Any
}

// comparesAddresses reports whether Go's == on t tells apart pointers that a refinement could follow.
func (tab *Table) comparesAddresses(t types.Type) bool {
	switch u := t.Underlying().(type) {
	case *types.Pointer, *types.Chan:
		return true
	case *types.Struct:
		for field := range u.Fields() {
			if tab.open(field.Pkg()) && tab.comparesAddresses(field.Type()) {
				return true
			}
		}
	}
	return slices.ContainsFunc(valueParts(t), tab.comparesAddresses)
}

func neverPanicsOnEqual(t types.Type) bool {
	switch u := t.Underlying().(type) {
	case *types.Basic:
		return u.Kind() != types.Invalid
	case *types.Pointer, *types.Chan:
		return true
	case *types.Array:
		return neverPanicsOnEqual(u.Elem())
	case *types.Struct:
		return !slices.ContainsFunc(slices.Collect(u.Fields()), func(f *types.Var) bool { return !neverPanicsOnEqual(f.Type()) })
	}
	return false
}
