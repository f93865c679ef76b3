package typemap

// This file translates type parameters.

import (
	"go/token"
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// ordered is the constraint cmp.Ordered.
var ordered = func() *types.Interface {
	var terms []*types.Term
	for _, basic := range types.Typ {
		if basic.Info()&types.IsOrdered != 0 && basic.Info()&types.IsUntyped == 0 {
			terms = append(terms, types.NewTerm(true, basic))
		}
	}
	return types.NewInterfaceType(nil, []types.Type{types.NewUnion(terms)}).Complete()
}()

func (tab *Table) param(p *types.TypeParam) *term.Type {
	if known := tab.params[p]; known != nil {
		return known
	}
	out := term.NewParam(p.Obj().Name(), term.Any)
	tab.params[p], tab.leaves[out] = out, p
	iface, ok := p.Underlying().(*types.Interface)
	switch {
	case !ok || Broken(p.Constraint()) || iface.Empty():
		return out
	case types.TypeString(p.Constraint(), nil) == "cmp.Ordered": // common, and slow to work out
		out.Constraint = term.Ordered
		return out
	}
	standard := types.Universe.Lookup("any").Type()
	switch {
	case types.Implements(p, ordered):
		out.Constraint, standard = term.Ordered, ordered
	case types.Comparable(p):
		out.Constraint, standard = term.Comparable, types.Universe.Lookup("comparable").Type()
	}
	if widest := types.NewTypeParam(types.NewTypeName(token.NoPos, nil, "_", nil), standard); !types.Satisfies(widest, iface) {
		out.Admits = func(t *term.Type) bool {
			arg := tab.Go(t, nil)
			return arg != nil && types.Satisfies(arg, iface)
		}
	}
	return out
}

// TypeParams translates the type parameters of sig, or of its receiver.
//
// A parameter S under ~[]E that is only ever a whole parameter or result is left out and
// read as []E: each is assignable to the other, so the same code serves for both.
func (tab *Table) TypeParams(sig *types.Signature) []*term.Type {
	var out []*term.Type
	for _, p := range declaredParams(sig) {
		if slice := sliceBehind(p); slice != nil && sig.Recv() == nil && standsAlone(p, sig) {
			tab.params[p] = tab.Of(slice)
		} else {
			out = append(out, tab.Of(p))
		}
	}
	return out
}

// Merged finds two type parameters of sig that TypeParams reads as one slice type, though neither is assignable to the other.
func (tab *Table) Merged(sig *types.Signature) (first, second *types.TypeParam) {
	seen := map[*term.Type]*types.TypeParam{}
	for _, p := range declaredParams(sig) {
		t := tab.Of(p)
		if seen[t] != nil {
			return seen[t], p
		}
		seen[t] = p
	}
	return nil, nil
}

// TypeArgs translates the type arguments of a call of sig, to match its TypeParams.
func (tab *Table) TypeArgs(sig *types.Signature, args *types.TypeList) []*term.Type {
	kept := tab.TypeParams(sig)
	var out []*term.Type
	for i, p := range declaredParams(sig) {
		if i < args.Len() && slices.Contains(kept, tab.Of(p)) {
			out = append(out, tab.Of(args.At(i)))
		}
	}
	return out
}

func declaredParams(sig *types.Signature) []*types.TypeParam {
	return slices.AppendSeq(slices.Collect(sig.RecvTypeParams().TypeParams()), sig.TypeParams().TypeParams())
}

// sliceBehind returns []E if p's constraint is just ~[]E.
func sliceBehind(p *types.TypeParam) *types.Slice {
	iface, ok := p.Underlying().(*types.Interface)
	if !ok || iface.NumMethods() > 0 || iface.NumEmbeddeds() != 1 {
		return nil
	}
	only := iface.EmbeddedType(0)
	if union, ok := only.(*types.Union); ok && union.Len() == 1 {
		only = union.Term(0).Type()
	}
	slice, _ := only.(*types.Slice)
	return slice
}

func standsAlone(p *types.TypeParam, sig *types.Signature) bool {
	for _, other := range declaredParams(sig) {
		if slice := sliceBehind(other); slice != nil && slices.Contains(mentionedParams(slice), types.Type(p)) {
			return false
		}
	}
	return !slices.ContainsFunc(slices.AppendSeq(Params(sig), sig.Results().Variables()), func(v *types.Var) bool {
		return v.Type() != p && slices.Contains(mentionedParams(v.Type()), types.Type(p))
	})
}
