package logic

import "github.com/synplexity-gen/synplexity/internal/term"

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
	case term.KindSealed:
		s.constructors = mapped(t.Cases(), func(c *term.Type) []*sort { return []*sort{ss.sortOf(c)} })
	}
	if s.nilable() {
		s.constructors = append(s.constructors, nil)
	}
	return s
}

func (ss *sorts) sequenceOf(elem *sort) *sort {
	if elem.sequence == nil {
		elem.sequence = &sort{name: ss.newName("Sequence"), elem: elem}
	}
	return elem.sequence
}
