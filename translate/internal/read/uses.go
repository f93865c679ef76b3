package read

// This file settles what each stub may call, and the order in which stubs are solved.

import (
	"go/types"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// listedOffers resolves the uses directives of the stubs among own.
func (r *reader) listedOffers(own []*function) {
	for _, stub := range own {
		for _, d := range stub.Directives {
			if !stub.Stub || d.Kind != source.Uses {
				continue
			}
			uses := stub.term.Uses
			uses.Listed = true
			for _, word := range d.Words {
				if allowed := operatorIn(uses, word); allowed != nil {
					*allowed = true
					continue
				}
				for _, f := range r.resolve(stub, word) {
					if f != stub && !slices.Contains(uses.Funcs, f.term) {
						uses.Funcs = append(uses.Funcs, f.term)
					}
				}
			}
		}
	}
}

// operatorIn is where uses records the operator that word names, or nil if it names a function.
func operatorIn(uses *term.Uses, word source.Word) *bool {
	return map[string]*bool{"*": &uses.Mul, "/": &uses.Quo, "%": &uses.Rem}[word.Text]
}

// mayCall reports whether the directives of a stub leave it any function to call.
func mayCall(stub *source.Func) bool {
	isName := func(w source.Word) bool { return operatorIn(&term.Uses{}, w) == nil }
	for _, d := range stub.Directives {
		if d.Kind == source.Uses && slices.ContainsFunc(d.Words, isName) {
			return true
		}
	}
	return stub.Find(source.Uses) == nil
}

// resolve returns the functions that word names and stub may call, or reports why there is none.
func (r *reader) resolve(stub *function, word source.Word) []*function {
	var offered []*function
	var obstacle string
	matches, names := r.named(stub, word.Text)
	for _, m := range matches {
		switch {
		case !m.fn.Annotated():
			obstacle = "%s has no directives, and callers know a helper by its directives alone: give it a contract and a bound"
		case m.pkg != r.home && !m.fn.Decl.Name.IsExported():
			obstacle = "%s is not exported, so generated code in this package cannot call it"
		case m.fn.Find(source.Bound) == nil && len(m.fn.Errors) == 0:
			obstacle = "%s is a measure without a bound, so generated code may not call it: give it one"
		case !m.fn.Checked:
			obstacle = "%s is a method of a type that this stub does not mention: write it as pkg.Type.Method"
		default:
			offered = append(offered, r.declare(m.pkg, m.fn))
		}
	}
	switch qualifier, _, dotted := strings.Cut(word.Text, "."); {
	case len(offered) > 0:
	case obstacle != "":
		stub.errs = append(stub.errs, r.program.Errorf(word.Pos, obstacle, word.Text))
	case dotted && r.home.Lookup(stub.File, qualifier) == nil && len(r.home.Imported(stub.File, qualifier)) == 0 && source.Nearest(word.Text, names) == "":
		stub.errs = append(stub.errs, r.program.Errorf(word.Pos,
			"undefined: %s; if it is a package, import it in this file (a blank import serves)", qualifier))
	default:
		stub.errs = append(stub.errs, r.program.Errorf(word.Pos, "there is no helper or stub called %s%s", word.Text, source.Suggest(word.Text, names)))
	}
	return offered
}

type match struct {
	pkg *source.Package
	fn  *source.Func
}

// named lists the functions that name may mean in the file of stub, and the names of all helpers in sight.
func (r *reader) named(stub *function, name string) (matches []match, names []string) {
	var methods []match
	search := func(pkg *source.Package, prefix string) {
		for _, fn := range pkg.Funcs {
			if fn.Annotated() {
				names = append(names, prefix+fn.Name)
			}
			switch bare := fn.Decl.Name.Name; {
			case name == prefix+fn.Name:
				matches = append(matches, match{pkg, fn})
			case fn.Decl.Recv != nil && (pkg == r.home || fn.Annotated()) && (name == bare || name == prefix+bare || name == fn.Name):
				methods = append(methods, match{pkg, fn})
			}
		}
	}
	search(r.home, "")
	for _, spec := range stub.File.Syntax.Imports {
		if imp := r.home.Info.PkgNameOf(spec); imp != nil && r.program.Packages[imp.Imported()] != nil {
			search(r.program.Packages[imp.Imported()], qualifier(imp))
		}
	}
	if !slices.ContainsFunc(matches, func(m match) bool { return m.fn.Annotated() && m.fn != stub.Func }) {
		matches = append(matches, methods...)
	}
	return matches, names
}

// qualifier is what stands before the names of an import in a directive.
func qualifier(imp *types.PkgName) string {
	switch imp.Name() {
	case ".":
		return ""
	case "_":
		return imp.Imported().Name() + "."
	}
	return imp.Name() + "."
}

// callees lists what fn may call: a stub's offers, or what a body reaches.
func callees(fn *term.Func) []*term.Func {
	if fn.Uses != nil {
		return fn.Uses.Funcs
	}
	return fn.Calls
}

// settleOffers completes the Uses of the stubs among own, and returns them, each after those that it may call.
func (r *reader) settleOffers(own []*function) []*function {
	stubs := slices.DeleteFunc(slices.Clone(own), func(f *function) bool { return !f.Stub })
	for _, stub := range stubs {
		if path := cycle(stub.term, stub.term, map[*term.Func]bool{}); path != nil {
			invalidate(stub, r.cycleError(stub, path))
		}
	}
	for _, stub := range r.inCallOrder(stubs) {
		for _, offer := range stub.term.Uses.Funcs {
			invalidate(stub, r.byTerm[offer].faults...)
		}
	}
	// Stubs are offered first, so that where the two defaults would make a cycle it is a helper that is left out.
	r.offerByDefault(stubs, own, func(stub, f *function) bool { return f.Stub && f.File == stub.File && f.Decl.Pos() < stub.Decl.Pos() })
	r.offerByDefault(stubs, own, func(_, f *function) bool { return !f.Stub })
	place := map[*term.Func]int{}
	for i, f := range r.order { // which starts with own
		place[f.term] = i
	}
	for _, stub := range stubs {
		uses := stub.term.Uses
		uses.Funcs = slices.DeleteFunc(uses.Funcs, func(fn *term.Func) bool { return fn.Invalid != nil })
		slices.SortFunc(uses.Funcs, func(a, b *term.Func) int { return place[a] - place[b] })
	}
	return r.inCallOrder(stubs)
}

// offerByDefault offers each stub without a uses directive those of own that pass test and do not lead back to it.
func (r *reader) offerByDefault(stubs, own []*function, test func(stub, f *function) bool) {
	callers := map[*term.Func][]*term.Func{}
	for _, f := range r.order {
		for _, callee := range callees(f.term) {
			callers[callee] = append(callers[callee], f.term)
		}
	}
	for _, stub := range stubs {
		uses := stub.term.Uses
		if uses.Listed {
			continue
		}
		uses.Mul, uses.Quo, uses.Rem = true, true, true
		leadsBack := map[*term.Func]bool{stub.term: true}
		for work := []*term.Func{stub.term}; len(work) > 0; work = work[1:] {
			for _, caller := range callers[work[0]] {
				if !leadsBack[caller] {
					leadsBack[caller] = true
					work = append(work, caller)
				}
			}
		}
		for _, f := range own {
			if fn := f.term; fn.Invalid == nil && fn.Bound != nil && len(fn.Results) > 0 && !leadsBack[fn] && test(stub, f) {
				uses.Funcs = append(uses.Funcs, fn)
				callers[fn] = append(callers[fn], stub.term)
			}
		}
	}
}

// cycle returns the names along a path of calls from fn to goal, or nil.
func cycle(fn, goal *term.Func, seen map[*term.Func]bool) []string {
	for _, callee := range callees(fn) {
		if callee == goal {
			return []string{fn.FullName(), goal.FullName()}
		}
		if !seen[callee] {
			seen[callee] = true
			if path := cycle(callee, goal, seen); path != nil {
				return slices.Insert(path, 0, fn.FullName())
			}
		}
	}
	return nil
}

func (r *reader) cycleError(stub *function, path []string) *diag.Error {
	return r.program.Errorf(stub.Find(source.Uses).ArgsPos,
		"uses makes a cycle, %s: each would rest on the other's proof, so drop %s here or break it elsewhere", strings.Join(path, " -> "), path[1])
}

// inCallOrder sorts stubs so that each comes after those that it may call, and otherwise keeps their order.
func (r *reader) inCallOrder(stubs []*function) []*function {
	var sorted []*function
	seen := map[*term.Func]bool{}
	var visit func(fn *term.Func)
	visit = func(fn *term.Func) {
		if seen[fn] {
			return
		}
		seen[fn] = true
		for _, callee := range callees(fn) {
			visit(callee)
		}
		if f := r.byTerm[fn]; f.Stub && f.pkg == r.home {
			sorted = append(sorted, f)
		}
	}
	for _, stub := range stubs {
		visit(stub.term)
	}
	return sorted
}
