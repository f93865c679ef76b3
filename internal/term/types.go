// Package term is the language that the stages share: types, expressions and
// functions with their contracts. Refinements and bodies are both expressions.
// Everything is immutable once built, and safe to read concurrently.
package term

import (
	"math/big"
	"slices"
	"sync"
)

// Kind says what values a type has.
type Kind uint8

// The kinds. A named type has the kind of its underlying type.
const (
	KindInt Kind = iota + 1
	KindBool
	KindString
	KindParam   // a type parameter
	KindOpaque  // passed through, and compared as far as its Constraint allows
	KindStruct  // a struct by value
	KindPointer // nil or an immutable struct; a linked type if it has Links
	KindSlice
	KindSealed // one of its Cases, never nil
	KindFunc   // pure and O(1)
	KindTuple  // several results
	KindSeq    // refinements only
	KindBag    // refinements only
	KindSet    // refinements only
)

// Constraint says how code may compare the values of a type parameter or an opaque type.
type Constraint uint8

// The constraints, weakest first.
const (
	Any Constraint = iota
	Comparable
	Ordered
)

// Type is a type. Types are interned, so == on the pointers is type identity.
type Type struct {
	Kind       Kind
	Name       string     // of a basic type or type parameter, or an opaque type's spelling
	Decl       *Decl      // of a named type, or of the struct behind a pointer
	Args       []*Type    // Decl's type arguments; a tuple's items; a function's parameters
	Bits       int        // of an integer: 64 for int, uint and uintptr
	Unsigned   bool       // of an integer
	Constraint Constraint // of a type parameter or an opaque type
	// Admits, if set, says which types may stand for a type parameter whose
	// constraint in Go asks for more than Constraint does.
	Admits func(*Type) bool

	elem      *Type
	unnamed   *Type
	expand    sync.Once
	fields    []*Var
	links     []int
	cases     []*Type
	composite table
}

// table interns the types that are built from one type or declaration.
type table struct {
	mu    sync.Mutex
	types []*Type
}

func (tab *table) intern(t *Type) *Type {
	tab.mu.Lock()
	defer tab.mu.Unlock()
	for _, old := range tab.types {
		if old.Kind == t.Kind && slices.Equal(old.Args, t.Args) {
			return old
		}
	}
	tab.types = append(tab.types, t)
	return t
}

// The basic types.
var (
	Bool    = &Type{Kind: KindBool, Name: "bool"}
	String  = &Type{Kind: KindString, Name: "string"}
	Int     = integer("int", 64, false)
	Int8    = integer("int8", 8, false)
	Int16   = integer("int16", 16, false)
	Int32   = integer("int32", 32, false)
	Int64   = integer("int64", 64, false)
	Uint    = integer("uint", 64, true)
	Uint8   = integer("uint8", 8, true)
	Uint16  = integer("uint16", 16, true)
	Uint32  = integer("uint32", 32, true)
	Uint64  = integer("uint64", 64, true)
	Uintptr = integer("uintptr", 64, true)
)

func integer(name string, bits int, unsigned bool) *Type {
	return &Type{Kind: KindInt, Name: name, Bits: bits, Unsigned: unsigned}
}

// NewParam returns a type parameter that differs from every other type.
func NewParam(name string, c Constraint) *Type {
	return &Type{Kind: KindParam, Name: name, Constraint: c}
}

// NewOpaque returns an opaque type that differs from every other type.
func NewOpaque(spelling string, c Constraint) *Type {
	return &Type{Kind: KindOpaque, Name: spelling, Constraint: c}
}

// Collection returns the slice, sequence, bag or set of elem.
func Collection(kind Kind, elem *Type) *Type {
	return elem.composite.intern(&Type{Kind: kind, elem: elem})
}

// FuncType returns a function type. Several results are a tuple.
func FuncType(params []*Type, result *Type) *Type {
	return result.composite.intern(&Type{Kind: KindFunc, Args: params, elem: result})
}

var noResults = &Type{Kind: KindTuple}

// TupleType returns the type of several values; of one value, it is that value's type.
func TupleType(items ...*Type) *Type {
	switch len(items) {
	case 0:
		return noResults
	case 1:
		return items[0]
	}
	return items[0].composite.intern(&Type{Kind: KindTuple, Args: items})
}

// Underlying strips the name from a named integer, boolean, string, slice or function type.
func (t *Type) Underlying() *Type {
	if t.unnamed != nil {
		return t.unnamed
	}
	return t
}

// Result is the result type of a function type.
func (t *Type) Result() *Type { return t.elem }

// Elem is the element type of a collection, and nil for any other type.
func (t *Type) Elem() *Type {
	switch t.Kind {
	case KindSlice, KindSeq, KindBag, KindSet:
		return t.elem
	case KindPointer:
		if t.IsLinked() && t.Decl.Element >= 0 {
			return t.Fields()[t.Decl.Element].Type
		}
	}
	return nil
}

// IsCollection reports whether t has elements: a slice, a linked type with an
// element field, a sequence, a bag or a set.
func (t *Type) IsCollection() bool { return t.Elem() != nil }

// IsLinked reports whether t points to a struct with fields of type t.
func (t *Type) IsLinked() bool { return len(t.Links()) > 0 }

// Limits returns the least and the greatest value of the integer type t.
func (t *Type) Limits() (least, greatest *big.Int) {
	least, greatest = new(big.Int), new(big.Int).Lsh(big.NewInt(1), uint(t.Bits))
	if !t.Unsigned {
		least.Neg(greatest.Rsh(greatest, 1))
	}
	return least, greatest.Sub(greatest, big.NewInt(1))
}

// Holds reports whether n is a value of the integer type t.
func (t *Type) Holds(n *big.Int) bool {
	least, greatest := t.Limits()
	return least.Cmp(n) <= 0 && n.Cmp(greatest) <= 0
}

// IsOrdered reports whether < applies to t.
func (t *Type) IsOrdered() bool {
	return t.Kind == KindInt || t.Kind == KindString || t.Constraint == Ordered
}

// IsComparable reports whether Go's == on t never panics and means what == means
// in a refinement. Pointers are not comparable: Go compares them by address.
func (t *Type) IsComparable() bool {
	switch t.Kind {
	case KindInt, KindBool, KindString:
		return true
	case KindStruct:
		return !slices.ContainsFunc(t.Fields(), func(f *Var) bool { return f.Name == "_" || !f.Type.IsComparable() })
	}
	return t.Constraint != Any
}

// Satisfies reports whether t may stand for a type parameter under c.
func (t *Type) Satisfies(c Constraint) bool {
	switch c {
	case Ordered:
		return t.IsOrdered()
	case Comparable:
		return t.IsComparable()
	}
	return t.Kind < KindTuple
}

// TypeMap gives type parameters their arguments.
type TypeMap map[*Type]*Type

// Bind pairs type parameters with their arguments.
func Bind(params, args []*Type) TypeMap {
	m := make(TypeMap, len(params))
	for i, p := range params {
		m[p] = args[i]
	}
	return m
}

// Apply replaces the type parameters in t.
func (m TypeMap) Apply(t *Type) *Type {
	if len(m) == 0 || t == nil {
		return t
	}
	if arg, ok := m[t]; ok {
		return arg
	}
	switch {
	case t.Kind == KindPointer:
		return t.Decl.Pointer(m.All(t.Args)...)
	case t.Decl != nil:
		return t.Decl.Type(m.All(t.Args)...)
	case t.Kind == KindFunc:
		return FuncType(m.All(t.Args), m.Apply(t.elem))
	case t.Kind == KindTuple:
		return TupleType(m.All(t.Args)...)
	case t.elem != nil:
		return Collection(t.Kind, m.Apply(t.elem))
	}
	return t
}

// All applies m to each of ts.
func (m TypeMap) All(ts []*Type) []*Type {
	var out []*Type
	for _, t := range ts {
		out = append(out, m.Apply(t))
	}
	return out
}

// Unify extends m, binding only the type parameters in free, so that it turns pattern into t.
// On failure m may hold partial bindings.
func (m TypeMap) Unify(free []*Type, pattern, t *Type) bool {
	if slices.Contains(free, pattern) {
		if _, bound := m[pattern]; !bound {
			m[pattern] = t
		}
		return m[pattern] == t && t.Satisfies(pattern.Constraint) && (pattern.Admits == nil || pattern == t || pattern.Admits(t))
	}
	if pattern.Kind != t.Kind || pattern.Decl != t.Decl || len(pattern.Args) != len(t.Args) {
		return false
	}
	for i, arg := range pattern.Args {
		if !m.Unify(free, arg, t.Args[i]) {
			return false
		}
	}
	if pattern.Decl == nil && pattern.elem != nil {
		return m.Unify(free, pattern.elem, t.elem)
	}
	return pattern == t || len(pattern.Args) > 0
}
