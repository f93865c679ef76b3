// Package typemap translates between Go's types and the types of terms.
package typemap

import (
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Table holds the types translated so far. Only Go and Name may be called concurrently.
type Table struct {
	program *source.Program
	home    *types.Package

	known    map[types.Type]*term.Type      // by address, to save time
	decls    map[*types.TypeName]*term.Decl // nil for one that is opaque or not finished
	names    map[*term.Decl]*types.TypeName
	order    []*term.Decl
	unfilled []func()

	params map[*types.TypeParam]*term.Type
	opaque typeutil.Map
	leaves map[*term.Type]types.Type // of type parameters, and opaque types without arguments
	shapes map[shapeKey]*term.Decl
	within map[*types.Named][]*term.Type // the guarded parts of each opaque generic type
	builds map[*term.Decl]func(args []types.Type) types.Type
	consts map[string]*types.Const
}

// New returns an empty table for the translation of the package home.
func New(home *source.Package) *Table {
	return &Table{
		program: home.Program,
		home:    home.Types,
		known:   map[types.Type]*term.Type{},
		decls:   map[*types.TypeName]*term.Decl{},
		names:   map[*term.Decl]*types.TypeName{},
		params:  map[*types.TypeParam]*term.Type{},
		leaves:  map[*term.Type]types.Type{},
		shapes:  map[shapeKey]*term.Decl{},
		within:  map[*types.Named][]*term.Type{},
		builds:  map[*term.Decl]func([]types.Type) types.Type{},
		consts:  map[string]*types.Const{},
	}
}

// Of translates t. Every type has a translation, if only an opaque one. The
// declarations that it reaches are complete but for their invariants and measures.
func (tab *Table) Of(t types.Type) *term.Type {
	if known := tab.known[t]; known != nil {
		return known
	}
	out := tab.of(t)
	tab.known[t] = out
	for len(tab.unfilled) > 0 {
		fill := tab.unfilled[0]
		tab.unfilled = tab.unfilled[1:]
		fill()
	}
	return out
}

// Decls lists the named types translated so far, less the opaque ones.
func (tab *Table) Decls() []*term.Decl { return tab.order }

// Name returns what d was translated from.
func (tab *Table) Name(d *term.Decl) *types.TypeName { return tab.names[d] }

var basics = map[types.BasicKind]*term.Type{
	types.Bool: term.Bool, types.String: term.String,
	types.Int: term.Int, types.Int8: term.Int8, types.Int16: term.Int16, types.Int32: term.Int32, types.Int64: term.Int64,
	types.Uint: term.Uint, types.Uint8: term.Uint8, types.Uint16: term.Uint16, types.Uint32: term.Uint32,
	types.Uint64: term.Uint64, types.Uintptr: term.Uintptr,
}

func (tab *Table) of(t types.Type) *term.Type {
	t = types.Default(types.Unalias(t))
	switch t := t.(type) {
	case *types.Basic:
		if basic := basics[t.Kind()]; basic != nil {
			return basic
		}
	case *types.TypeParam:
		return tab.param(t)
	case *types.Slice:
		return term.Collection(term.KindSlice, tab.of(t.Elem()))
	case *types.Tuple:
		return term.TupleType(tab.ofVars(t)...)
	case *types.Signature:
		if isPlainFunc(t) {
			return term.FuncType(tab.ofVars(t.Params()), tab.of(t.Results()))
		}
	case *types.Named:
		if d := tab.decl(t.Origin()); d != nil {
			return d.Type(tab.argsOf(t)...)
		}
	case *types.Pointer:
		if named, ok := types.Unalias(t.Elem()).(*types.Named); ok {
			if d := tab.decl(named.Origin()); d != nil && d.Kind == term.KindStruct {
				return d.Pointer(tab.argsOf(named)...)
			}
		}
	}
	return tab.opaqueOf(t)
}

// isPlainFunc reports whether a value of sig can be taken for a pure function.
func isPlainFunc(sig *types.Signature) bool { return !sig.Variadic() && sig.Results().Len() > 0 }

func (tab *Table) ofVars(tuple *types.Tuple) []*term.Type {
	var out []*term.Type
	for v := range tuple.Variables() {
		out = append(out, tab.of(v.Type()))
	}
	return out
}

func (tab *Table) argsOf(t *types.Named) []*term.Type {
	var out []*term.Type
	for _, arg := range typeArgs(t) {
		out = append(out, tab.of(arg))
	}
	return out
}

// typeArgs lists the arguments of t; those of a generic type are its own parameters.
func typeArgs(t *types.Named) []types.Type {
	args := slices.Collect(t.TypeArgs().Types())
	if len(args) == 0 {
		for p := range t.TypeParams().TypeParams() {
			args = append(args, p)
		}
	}
	return args
}

// Go returns t as Go's type checker knows it, or nil if Go has no such type.
// spelled, which may be nil, gives the spellings to prefer for t and its parts.
func (tab *Table) Go(t *term.Type, spelled map[*term.Type]types.Type) types.Type {
	if known, ok := spelled[t]; ok {
		return known
	}
	if leaf, ok := tab.leaves[t]; ok {
		return leaf
	}
	args := make([]types.Type, len(t.Args))
	for i, arg := range t.Args {
		if args[i] = tab.Go(arg, spelled); args[i] == nil {
			return nil
		}
	}
	switch {
	case t.Kind == term.KindPointer:
		return types.NewPointer(tab.Go(t.Decl.Type(t.Args...), spelled))
	case t.Decl != nil:
		return tab.builds[t.Decl](args)
	case t.Kind == term.KindSlice:
		return types.NewSlice(tab.Go(t.Elem(), spelled))
	case t.Kind == term.KindTuple:
		return tupleOf(args...)
	case t.Kind == term.KindFunc:
		result := tab.Go(t.Result(), spelled)
		results, several := result.(*types.Tuple)
		if !several {
			results = tupleOf(result)
		}
		return types.NewSignatureType(nil, nil, nil, tupleOf(args...), results, false)
	case t.Kind == term.KindInt, t.Kind == term.KindBool, t.Kind == term.KindString:
		return types.Universe.Lookup(t.Name).Type()
	}
	return nil
}

func tupleOf(items ...types.Type) *types.Tuple {
	vars := make([]*types.Var, len(items))
	for i, item := range items {
		vars[i] = types.NewParam(0, nil, "", item)
	}
	return types.NewTuple(vars...)
}

// instantiate returns generic at args, or generic itself if it takes none.
func instantiate(generic types.Type, args []types.Type) types.Type {
	if len(args) == 0 {
		return generic
	}
	// Without validation it fails only for a wrong count, which callers rule out.
	instance, _ := types.Instantiate(nil, generic, args, false)
	return instance
}

// Spellings maps the types in sig, and their parts, to the way that sig first spells them.
func (tab *Table) Spellings(sig *types.Signature) map[*term.Type]types.Type {
	spelled := map[*term.Type]types.Type{}
	for _, v := range slices.Concat(Params(sig), slices.Collect(sig.Results().Variables())) {
		walk(v.Type(), func(part types.Type) {
			t := tab.Of(part)
			if _, isParam := part.(*types.TypeParam); !isParam && spelled[t] == nil {
				spelled[t] = part
			}
		})
	}
	// An alias of a basic type does not rename every value of that type, such as an index.
	for _, basic := range basics {
		if _, isAlias := spelled[basic].(*types.Alias); isAlias && (basic == term.Int || basic == term.Bool) {
			delete(spelled, basic)
		}
	}
	return spelled
}

// Params lists the parameters of sig, the receiver first.
func Params(sig *types.Signature) []*types.Var {
	params := slices.Collect(sig.Params().Variables())
	if sig.Recv() != nil {
		params = slices.Insert(params, 0, sig.Recv())
	}
	return params
}

// walk visits t and the types that its spelling mentions.
func walk(t types.Type, visit func(types.Type)) {
	visit(t)
	switch t := t.(type) {
	case *types.Map:
		walk(t.Key(), visit)
		walk(t.Elem(), visit)
	case interface{ Elem() types.Type }:
		walk(t.Elem(), visit)
	case interface{ TypeArgs() *types.TypeList }:
		for arg := range t.TypeArgs().Types() {
			walk(arg, visit)
		}
	case *types.Signature:
		for _, v := range slices.AppendSeq(slices.Collect(t.Params().Variables()), t.Results().Variables()) {
			walk(v.Type(), visit)
		}
	case *types.Struct:
		for field := range t.Fields() {
			walk(field.Type(), visit)
		}
	case *types.Interface:
		for method := range t.ExplicitMethods() {
			walk(method.Type(), visit)
		}
	}
}

// Broken reports whether t mentions a type that the type checker could not make out.
func Broken(t types.Type) bool {
	broken := t == nil
	if !broken {
		walk(t, func(part types.Type) { broken = broken || part.Underlying() == types.Typ[types.Invalid] })
	}
	return broken
}

func (tab *Table) spell(t types.Type) string {
	text := types.TypeString(t, func(p *types.Package) string {
		if p == tab.home {
			return ""
		}
		return p.Name()
	})
	return strings.ReplaceAll(text, "?", "_") // in a tag; ? marks a shape's arguments
}
