package loops

import (
	"cmp"
	"go/token"
	"slices"
	"strconv"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// frames is what the calls of a recursion leave behind for their pending work.
type frames struct {
	*recursion
	works []*term.Expr // the different kinds of pending work, over slots
	saved []*term.Expr // what each slot is filled with before a call
	slots []*term.Var
}

// stack writes any linear recursion as two loops: one follows the calls and saves what
// their pending work needs in a slice, and the other does that work, the last first.
func (r *recursion) stack() []flow.Stmt {
	f := &frames{recursion: r}
	tree := flow.MapPaths(r.tree, r.known, f.abstract)
	if len(f.works) == 1 && len(f.slots) == 0 {
		return f.counted(tree)
	}
	if len(f.works) != 1 {
		f.slots = append(f.slots, &term.Var{Name: "branch", Type: term.Int})
	}
	var block []flow.Stmt
	frame := f.slots[0]
	if len(f.slots) > 1 {
		decl := f.declaration()
		block, frame = []flow.Stmt{flow.DefineType{Decl: decl}}, &term.Var{Name: "f top", Type: decl.Type()}
	}
	stack := &term.Var{Name: "pending stack", Type: term.Collection(term.KindSlice, frame.Type)}
	pending := term.Ref(stack)
	block = append(block, r.descend(tree, stack, func(work *term.Expr) *term.Expr {
		return term.New(term.OpAppend, stack.Type, pending, f.fill(work, frame.Type))
	})...)

	i := &term.Var{Name: "i j k", Type: term.Int}
	work := term.Let([]*term.Var{frame}, term.At(pending, term.Ref(i)), f.resume(frame))
	unwind := r.descending(i, term.Plus(term.Len(pending), -1), flow.Simplify(work, facts.Known{}))
	return append(block, unwind, flow.Return{Values: term.Refs(r.results)})
}

// counted is stack for pending work that is always the same and needs nothing saved: it is enough to count the calls.
func (f *frames) counted(tree *term.Expr) []flow.Stmt {
	depth := &term.Var{Name: "depth steps", Type: term.Int}
	block := f.descend(tree, depth, func(*term.Expr) *term.Expr { return term.Plus(term.Ref(depth), 1) })
	unwind := f.ascending(&term.Var{Name: "i j k", Type: term.Int}, 0, term.Ref(depth), flow.Simplify(f.resume(nil), facts.Known{}))
	return append(block, unwind, flow.Return{Values: term.Refs(f.results)})
}

// descend follows the calls of tree to an exit, and leaves its values in the results.
// A call with pending work first sets record to what push gives.
func (r *recursion) descend(tree *term.Expr, record *term.Var, push func(work *term.Expr) *term.Expr) []flow.Stmt {
	stack := flow.Let(record, term.Zero(record.Type))
	body := flow.MapLeaves(tree, func(leaf *term.Expr) *term.Expr {
		if leaf.Op != opCall {
			return leaf
		}
		stores := r.advance(leaf)
		if work := pendingOf(leaf); !term.Equal(work, r.returned()) {
			stores = slices.Insert(stores, 0, flow.Store{Target: term.Ref(record), Value: push(work)})
		}
		return flow.Update(stores...)
	})
	if l := r.loop(nil, body, true); every(flow.Leaves(l.body), continues) {
		l.inits = slices.Insert(l.inits, 0, stack) // only now, lest a count of the calls be merged with a cursor
		block := l.statements()
		return append(block, r.style.Define(r.results, l.after)...)
	}
	var inits []flow.Define
	for _, v := range r.results {
		inits = append(inits, flow.Let(v, term.Zero(v.Type)))
	}
	body = flow.MapLeaves(body, func(leaf *term.Expr) *term.Expr {
		if continues(leaf) {
			return leaf
		}
		return flow.Effect(flow.OpThen, r.keep(leaf), flow.Effect(flow.OpBreak))
	})
	return (&loop{recursion: r, inits: append(inits, stack), body: body, after: flow.Update()}).statements()
}

// abstract restates the pending work of a leaf over slots.
func (f *frames) abstract(leaf *term.Expr, known facts.Known) *term.Expr {
	if leaf.Op != opCall || term.Equal(pendingOf(leaf), f.returned()) {
		return leaf
	}
	work := pendingOf(leaf)
	for v := f.unsaved(work); v != nil; v = f.unsaved(work) {
		part := f.worthSaving(work, v, known)
		i := slices.IndexFunc(f.saved, func(old *term.Expr) bool { return term.Equal(old, part) })
		if i < 0 {
			i, f.saved, f.slots = len(f.slots), append(f.saved, part), append(f.slots, &term.Var{Name: slotNames(part), Type: part.Type})
		}
		work = flow.Swap(work, part, term.Ref(f.slots[i]))
	}
	if !slices.ContainsFunc(f.works, func(old *term.Expr) bool { return term.Equal(old, work) }) {
		f.works = append(f.works, work)
	}
	return call(argsOf(leaf), work)
}

func slotNames(part *term.Expr) string {
	switch {
	case part.Op == term.OpIndex, part.Op == term.OpField && part.Args[0].Type.IsLinked() && part.Index == part.Args[0].Type.Decl.Element:
		return flow.ElementNames(part.Args[0])
	case part.Type.IsLinked():
		return flow.TypeNames(part.Type)
	}
	return strings.TrimSpace(flow.Noun(part) + " " + flow.TypeNames(part.Type))
}

// unsaved finds a free variable of work whose value the descent would lose, or gives nil.
func (f *frames) unsaved(work *term.Expr) *term.Var {
	safe := slices.Concat(f.results, f.slots)
	var found *term.Var
	work.Walk(func(e *term.Expr) bool {
		safe = append(safe, e.Vars...)
		if e.Op == term.OpVar && found == nil && !f.invariant(e) && !slices.Contains(safe, e.Var) {
			found = e.Var
		}
		return true
	})
	return found
}

// worthSaving gives the field or element of v that is all that work needs of it, or else v.
func (f *frames) worthSaving(work *term.Expr, v *term.Var, known facts.Known) *term.Expr {
	whole := term.Ref(v)
	best := whole
	work.Walk(func(e *term.Expr) bool {
		selects := e.Op == term.OpField || e.Op == term.OpIndex || e.Op == term.OpAs
		if best == whole && selects && flow.Count(work, e)*flow.Count(e, whole) == flow.Count(work, whole) &&
			flow.Cheap(e) && f.invariant(flow.Swap(e, whole, term.Truth(true))) && known.Harmless(e) {
			best = e
		}
		return best == whole
	})
	return best
}

func (f *frames) declaration() *term.Decl {
	decl := &term.Decl{Name: "frame", Kind: term.KindStruct, Element: -1}
	for i, slot := range f.slots {
		name := flow.Noun(term.Ref(slot))
		if !token.IsIdentifier(name) || slices.ContainsFunc(decl.Fields, func(old *term.Var) bool { return old.Name == name }) {
			name = cmp.Or(name, "v") + strconv.Itoa(i+1)
		}
		decl.Fields = append(decl.Fields, &term.Var{Name: name, Type: slot.Type})
	}
	return decl
}

// fill gives the frame that a call with this pending work saves.
func (f *frames) fill(work *term.Expr, frame *term.Type) *term.Expr {
	values := make([]*term.Expr, len(f.slots))
	for i, slot := range f.slots {
		switch {
		case i == len(f.saved):
			branch := slices.IndexFunc(f.works, func(w *term.Expr) bool { return term.Equal(w, work) })
			values[i] = term.Number(term.Int, int64(branch))
		case work.Mentions(slot):
			values[i] = f.saved[i]
		default:
			values[i] = term.Zero(slot.Type)
		}
	}
	if len(values) == 1 {
		return values[0]
	}
	return term.New(term.OpMake, frame, values...)
}

// resume gives the tree that does the pending work of a frame.
func (f *frames) resume(frame *term.Var) *term.Expr {
	tree := f.works[len(f.works)-1]
	for i := len(f.works) - 2; i >= 0; i-- {
		tree = term.If(term.Eq(term.Ref(f.slots[len(f.saved)]), term.Number(term.Int, int64(i))), f.works[i], tree)
	}
	if len(f.slots) > 1 {
		tree = term.Replace(tree, f.slots, term.FieldsOf(term.Ref(frame)))
	}
	return flow.MapLeaves(tree, func(leaf *term.Expr) *term.Expr { return f.keep(leaf) })
}
