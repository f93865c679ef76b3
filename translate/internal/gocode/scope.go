// Package gocode spells terms and statements as Go source, and lays out generated files.
package gocode

import (
	"cmp"
	"errors"
	"fmt"
	"go/build/constraint"
	"go/token"
	"go/types"
	"go/version"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
	"github.com/synplexity-gen/synplexity/translate/internal/read"
)

// Import is one import of generated code.
type Import struct {
	Name string // as in the import declaration: empty if the package keeps its own name
	Path string
}

// Scope is what lies outside generated functions: the package, the imports, and the Go release.
type Scope struct {
	// GoVersion is the release whose language and library the code may use; empty for the latest.
	GoVersion string
	// GoType spells the types that are in play.
	GoType func(*term.Type) types.Type
	// Renamed holds the names of the functions that are declared along with the code.
	Renamed map[*term.Func]string

	pkg     *read.Package
	written []read.Import // those of the stub file
	imports map[Import]bool
	globals map[string]bool // the outer names that the current function mentions
	hidden  []string        // the type parameters of the current function, which hide outer names
	local   *term.Decl      // the type that the current function declares, if any
	err     error
}

// NewScope returns the scope of code that is generated for file, which may be nil.
func NewScope(pkg *read.Package, file *read.File) *Scope {
	s := &Scope{GoVersion: pkg.GoVersion, Renamed: map[*term.Func]string{}, pkg: pkg, imports: map[Import]bool{}, globals: map[string]bool{}}
	if file != nil {
		s.written = file.Imports
		// A release in a build constraint sets the language of the file, though never below Go 1.21.
		if release := constraint.GoVersion(Constraint(file)); release != "" {
			if version.Compare(release, "go1.21") < 0 {
				release = "go1.21"
			}
			if s.Since(release) {
				s.GoVersion = release
			}
		}
	}
	return s
}

// Imports lists, by path, the imports of all that was spelled so far.
func (s *Scope) Imports() []Import { return slices.SortedFunc(maps.Keys(s.imports), compareImports) }

func compareImports(a, b Import) int {
	return cmp.Or(cmp.Compare(a.Path, b.Path), cmp.Compare(a.Name, b.Name))
}

// Style says what the statements of fn may use here.
func (s *Scope) Style(fn *term.Func) flow.Style {
	return flow.Style{
		Self:         fn,
		Min:          s.Since("go1.21") && !s.declares("min"),
		Max:          s.Since("go1.21") && !s.declares("max"),
		RangeOverInt: s.Since("go1.22"),
		Backward:     s.hasSlicesFunc("Backward", "go1.23"),
	}
}

// Since reports whether the code may use what came with release.
func (s *Scope) Since(release string) bool {
	return s.GoVersion == "" || version.Compare(version.Lang(s.GoVersion), release) >= 0
}

func (s *Scope) declares(name string) bool { return s.pkg.Types.Scope().Lookup(name) != nil }

func (s *Scope) failf(format string, args ...any) {
	if s.err == nil {
		s.err = fmt.Errorf(format, args...)
	}
}

// global notes that the current function mentions an outer name, which no local may then hide.
func (s *Scope) global(name string) *jen.Statement {
	s.globals[name] = true
	s.checkVisible(name)
	return jen.Id(name)
}

// checkVisible refuses an outer name that a type parameter hides. The signature is the user's, so the parameter keeps its name.
func (s *Scope) checkVisible(name string) {
	if slices.Contains(s.hidden, name) {
		s.failf("the code needs the %s that is declared outside the function, which the type parameter %[1]s hides; rename the type parameter", name)
	}
}

func (s *Scope) builtin(name string) *jen.Statement {
	if s.declares(name) {
		s.failf("the code needs Go's built-in %s, which package %s hides by declaring that name; rename it", name, s.pkg.Name)
	}
	return s.global(name)
}

// member spells the name that pkg declares.
func (s *Scope) member(pkg *types.Package, name string) *jen.Statement {
	s.checkAccess(pkg.Path(), name)
	if prefix := s.qualify(pkg); prefix != "" {
		return s.global(prefix).Dot(name)
	}
	return s.global(name)
}

func (s *Scope) checkAccess(pkgPath, name string) {
	if pkgPath != "" && pkgPath != s.pkg.Path && !token.IsExported(name) {
		s.failf("the code needs %s, which package %s does not export", name, pkgPath)
	}
}

// Standard spells a name of the standard library.
func (s *Scope) Standard(pkgPath, name string) *jen.Statement {
	return s.member(types.NewPackage(pkgPath, path.Base(pkgPath)), name)
}

// hasSlicesFunc reports whether to call slices.name: not if the release lacks it, nor if
// a reader could take it for a function of the package that the stub was not offered.
func (s *Scope) hasSlicesFunc(name, release string) bool {
	return s.Since(release) && !s.declares(name)
}

// qualify imports pkg and gives its name here: the stub file's if there is one. The
// name depends on nothing that is generated, so functions can be renewed one at a time.
func (s *Scope) qualify(pkg *types.Package) string {
	if pkg.Path() == s.pkg.Path {
		return ""
	}
	for _, imp := range s.written {
		if imp.Path == pkg.Path() && imp.Renamed != "_" {
			s.imports[Import{imp.Renamed, imp.Path}] = true
			return strings.TrimPrefix(cmp.Or(imp.Renamed, imp.Name), ".")
		}
	}
	name := pkg.Name()
	if s.contested(name, pkg.Path()) {
		parent := strings.Map(keepLetters, path.Base(path.Dir(pkg.Path())))
		name = unique([]string{cmp.Or(parent, "std") + name}, func(name string) bool { return s.contested(name, pkg.Path()) })
	}
	imp := Import{Path: pkg.Path()}
	if name != pkg.Name() || name != path.Base(pkg.Path()) {
		imp.Name = name
	}
	s.imports[imp] = true
	return name
}

func keepLetters(r rune) rune {
	if unicode.IsLetter(r) {
		return r
	}
	return -1
}

// contested reports whether name may stand for anything but the package at pkgPath.
func (s *Scope) contested(name, pkgPath string) bool {
	rival := func(p *types.Package) bool { return p.Name() == name && p.Path() != pkgPath }
	return s.declares(name) || types.Universe.Lookup(name) != nil || slices.ContainsFunc(s.pkg.Types.Imports(), rival) ||
		slices.ContainsFunc(s.written, func(imp read.Import) bool { return cmp.Or(imp.Renamed, imp.Name) == name })
}

// unique gives the first of candidates that is free, or else the first with a number.
func unique(candidates []string, taken func(string) bool) string {
	for _, name := range candidates {
		if !taken(name) && token.IsIdentifier(name) {
			return name
		}
	}
	stem := "v"
	if len(candidates) > 0 && token.IsIdentifier(candidates[0]+"2") {
		stem = candidates[0]
	}
	for n := 2; ; n++ {
		if name := stem + strconv.Itoa(n); !taken(name) {
			return name
		}
	}
}

// Type spells t.
func (s *Scope) Type(t *term.Type) *jen.Statement {
	if s.local != nil && t.Decl == s.local {
		return s.global(unique([]string{t.Decl.Name}, s.declares))
	}
	if s.local != nil && t.Kind == term.KindSlice && t.Elem().Decl == s.local {
		return jen.Index().Add(s.Type(t.Elem()))
	}
	return s.goType(s.resolve(t))
}

// object gives the Go declaration of fn, also if fn is a stub that was given a body. It is nil for an invented helper.
func (s *Scope) object(fn *term.Func) *types.Func {
	if object := s.pkg.GoFunc(fn); object != nil || fn.Purpose != "" || fn.Pkg != s.pkg.Path {
		return object
	}
	for _, f := range slices.Concat(s.pkg.Stubs, s.pkg.Helpers) {
		if f.Name == fn.FullName() {
			return f.Object
		}
	}
	return nil
}

func (s *Scope) resolve(t *term.Type) types.Type {
	goType := s.GoType(t)
	if goType == nil {
		s.err = cmp.Or(s.err, errors.New("internal error: Go has no type "+t.String()))
		return types.Typ[types.Int]
	}
	return goType
}

func (s *Scope) goType(t types.Type) *jen.Statement {
	// Each declared type is spelled with a mark, to tell it from a type parameter of its name.
	const mark = "\x00"
	marked := types.TypeString(t, func(pkg *types.Package) string { return mark + s.qualify(pkg) })
	separates := func(r rune) bool {
		return !strings.ContainsRune("._"+mark, r) && !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}
	for word := range strings.FieldsFuncSeq(marked, separates) {
		outer, _, _ := strings.Cut(strings.TrimLeft(word, "."+mark), ".")
		if s.globals[outer] = true; strings.Contains(word, mark) || types.Universe.Lookup(outer) != nil {
			s.checkVisible(outer)
		}
	}
	text := strings.ReplaceAll(strings.ReplaceAll(marked, mark+".", ""), mark, "")
	if named, ok := t.(*types.Named); ok && named.Obj().Pkg() != nil {
		s.checkAccess(named.Obj().Pkg().Path(), named.Obj().Name())
	}
	return jen.Id(text)
}
