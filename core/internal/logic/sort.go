package logic

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// sort is the solver's view of a type.
//
// Structs, tuples, pointers and sealed interfaces are datatypes, so that they are
// equal by content; the last constructor of the latter two is nil. Slices,
// sequences, bags and sets share one sort of sequences: a bag or set is any
// sequence with its elements. Strings and ordered type parameters are reals,
// which nothing but comparisons touch: every countable order embeds in the
// rationals, so what holds there holds of them all, dense or not.
type sort struct {
	name         string
	builtin      bool
	typ          *term.Type // of a datatype or a function
	constructors [][]*sort  // of a datatype
	backward     []bool     // of a struct or pointer: by field, whether it may point back to the value
	elem         *sort      // of a sequence
	sequence     *sort      // of this sort, once needed
}

func (s *sort) last() int { return len(s.constructors) - 1 }

// nilable reports whether s is a pointer or a sealed interface.
func (s *sort) nilable() bool {
	return s.typ != nil && (s.typ.Kind == term.KindPointer || s.typ.Kind == term.KindSealed)
}

// linked reports whether s is a linked type with elements.
func (s *sort) linked() bool { return s.nilable() && s.typ.IsCollection() }

// sorts gives each type its sort.
type sorts struct {
	boolean, integer, text *sort
	byType                 map[*term.Type]*sort
	newName                func(prefix string) string
}

func newSorts(newName func(string) string) sorts {
	return sorts{
		boolean: &sort{name: "Bool", builtin: true},
		integer: &sort{name: "Int", builtin: true},
		text:    &sort{name: "Real", builtin: true},
		byType:  map[*term.Type]*sort{},
		newName: newName,
	}
}

func (ss *sorts) sortOf(t *term.Type) *sort {
	switch t.Kind {
	case term.KindBool:
		return ss.boolean
	case term.KindInt:
		return ss.integer
	case term.KindString:
		return ss.text
	case term.KindSlice, term.KindSeq, term.KindBag, term.KindSet:
		return ss.sequenceOf(ss.sortOf(t.Elem()))
	}
	t = t.Underlying()
	if s := ss.byType[t]; s != nil {
		return s
	}
	if t.IsOrdered() {
		ss.byType[t] = &sort{name: "Real", builtin: true}
		return ss.byType[t]
	}
	s := &sort{name: ss.newName("Type"), typ: t}
	ss.byType[t] = s // before its fields, which may lead back to it
	switch t.Kind {
	case term.KindTuple:
		s.constructors = [][]*sort{mapped(t.Args, ss.sortOf)}
	case term.KindStruct, term.KindPointer:
		s.constructors = [][]*sort{mapped(term.TypesOf(t.Fields()), ss.sortOf)}
		s.backward = mapped(term.TypesOf(t.Fields()), func(f *term.Type) bool {
			return f.Kind == term.KindPointer && f.Underlying() != t && leadsTo(f, t, map[*term.Type]bool{})
		})
	case term.KindSealed:
		s.constructors = mapped(t.Cases(), func(c *term.Type) []*sort { return []*sort{ss.sortOf(c)} })
	}
	if s.nilable() {
		s.constructors = append(s.constructors, nil)
	}
	return s
}

// leadsTo reports whether the fields of structs and pointers lead from one type to another.
func leadsTo(from, to *term.Type, seen map[*term.Type]bool) bool {
	if from = from.Underlying(); from == to || seen[from] {
		return from == to
	}
	seen[from] = true
	return slices.ContainsFunc(from.Fields(), func(f *term.Var) bool { return leadsTo(f.Type, to, seen) })
}

// pointsBack reports whether a field may close a cycle, as from an order to its buyer and back.
// No datatype has a cycle, so it holds a number in place of such a field, which a function reads.
func (s *sort) pointsBack(field int) bool { return s.backward != nil && s.backward[field] }

func (ss *sorts) sequenceOf(elem *sort) *sort {
	if elem.sequence == nil {
		elem.sequence = &sort{name: ss.newName("Sequence"), elem: elem}
	}
	return elem.sequence
}
