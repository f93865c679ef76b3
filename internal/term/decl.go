package term

import "go/token"

// Decl is the declaration of a named type. Kind, TypeParams and Underlying must
// be set before Type or Pointer is called; the rest may follow, so that types
// can refer to themselves, but must be set before any instance is taken apart.
type Decl struct {
	Name       string
	Pkg        string // import path
	Pos        token.Position
	Kind       Kind // never KindPointer: see Pointer
	TypeParams []*Type
	Underlying *Type // of a named integer, boolean, string, slice or function type
	HoldsArgs  bool  // an opaque array or struct, whose zero value may hold those of its type arguments

	Fields     []*Var   // of a struct
	Element    int      // index of a linked type's element field, or -1 if it has none
	Invariants []Clause // over Fields
	Cases      []*Type  // of a sealed interface, in source order
	Measures   []*Func  // the integer measures whose one parameter is this linked type

	instances table
}

// Type returns the declared type at the given type arguments.
func (d *Decl) Type(args ...*Type) *Type {
	t := &Type{Kind: d.Kind, Decl: d, Args: args}
	if d.Underlying != nil {
		u := Bind(d.TypeParams, args).Apply(d.Underlying)
		t.unnamed, t.elem, t.Bits, t.Unsigned = u, u.elem, u.Bits, u.Unsigned
	}
	return d.instances.intern(t)
}

// Pointer returns the pointer to the declared struct at the given type arguments.
func (d *Decl) Pointer(args ...*Type) *Type {
	return d.instances.intern(&Type{Kind: KindPointer, Decl: d, Args: args})
}

func (t *Type) expanded() *Type {
	if t.Decl == nil {
		return t
	}
	t.expand.Do(func() {
		m := Bind(t.Decl.TypeParams, t.Args)
		for i, f := range t.Decl.Fields {
			t.fields = append(t.fields, &Var{Name: f.Name, Type: m.Apply(f.Type)})
			// Links are judged on the declaration: in List[*List[T]] the head is not one.
			if t.Kind == KindPointer && f.Type == t.Decl.Pointer(t.Decl.TypeParams...) {
				t.links = append(t.links, i)
			}
		}
		t.cases = m.All(t.Decl.Cases)
	})
	return t
}

// Fields lists the fields of a struct, or of the struct behind a pointer.
func (t *Type) Fields() []*Var { return t.expanded().fields }

// Links lists the indices of the fields of a pointer type that have that same type.
func (t *Type) Links() []int { return t.expanded().links }

// Cases lists the cases of a sealed interface.
func (t *Type) Cases() []*Type { return t.expanded().cases }

// Parts lists, by field index, what the sequence of a node is the concatenation
// of: in-order if there are two links and preorder is not set, otherwise the
// element and then the links. t must be a linked collection.
func (t *Type) Parts(preorder bool) []int {
	links := t.Links()
	if len(links) == 2 && !preorder {
		return []int{links[0], t.Decl.Element, links[1]}
	}
	return append([]int{t.Decl.Element}, links...)
}

// Invariants states the invariants of a struct or pointer type about a node with these fields.
func (t *Type) Invariants(fields []*Expr) []Clause {
	if t.Decl == nil || len(t.Decl.Invariants) == 0 {
		return nil
	}
	s := Subst{Types: Bind(t.Decl.TypeParams, t.Args), Vars: BindVars(t.Decl.Fields, fields)}
	return s.Clauses(t.Decl.Invariants)
}
