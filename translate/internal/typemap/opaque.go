package typemap

// This file translates the types whose values only pass through.

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// shapeKey names a way to build an opaque type from others. Giving such a type its
// parts as arguments lets map[K]V become map[string]int when K and V are replaced.
type shapeKey struct {
	spelling string     // with a ? for each argument that it shows
	origin   types.Type // what tells it from others of the same spelling, if need be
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
			key := shapeKey{spelling: fmt.Sprintf("[%d]?", t.Len())}
			return tab.shaped(key, func(a []types.Type) types.Type { return types.NewArray(a[0], t.Len()) }, t.Elem())
		}
	case *types.Named:
		if args := typeArgs(t); len(args) > 0 {
			name, _, _ := strings.Cut(tab.spell(t), "[")
			key := shapeKey{name + "[?" + strings.Repeat(", ?", len(args)-1) + "]", t.Origin()}
			return tab.shaped(key, func(a []types.Type) types.Type { return instantiate(t.Origin(), a) }, args...)
		}
	}
	if known, ok := tab.opaque.At(t).(*term.Type); ok {
		return known
	}
	out := term.NewOpaque(tab.spell(t), constraintOf(t))
	if params := mentionedParams(t); len(params) > 0 {
		// Its instances differ from one another, though none but t has a spelling.
		key := shapeKey{tab.spell(t), t}
		out = tab.shaped(key, func([]types.Type) types.Type { return t }, params...)
	}
	tab.opaque.Set(t, out)
	tab.leaves[out] = t
	return out
}

func (tab *Table) shaped(key shapeKey, build func([]types.Type) types.Type, parts ...types.Type) *term.Type {
	d := tab.shapes[key]
	if d == nil {
		d = &term.Decl{Name: key.spelling, Kind: term.KindOpaque, Element: -1}
		for range parts {
			d.TypeParams = append(d.TypeParams, term.NewParam("_", term.Any))
		}
		tab.shapes[key], tab.builds[d] = d, build
	}
	args := make([]*term.Type, len(parts))
	for i, part := range parts {
		args[i] = tab.of(part)
	}
	return d.Type(args...)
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
func constraintOf(t types.Type) term.Constraint {
	switch u := t.Underlying().(type) {
	case *types.Basic:
		if u.Info()&types.IsOrdered != 0 {
			return term.Ordered
		}
	case *types.Pointer, *types.Chan:
		return term.Any // Go compares addresses
	}
	if neverPanicsOnEqual(t) {
		return term.Comparable
	}
	return term.Any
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
