// Package proptest writes test files that hold functions to their contracts on seeded
// random inputs. Such a file needs only the standard library, and no body or proof.
package proptest

import (
	"errors"
	"go/build/constraint"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
	"github.com/synplexity-gen/synplexity/translate/internal/gocode"
	"github.com/synplexity-gen/synplexity/translate/internal/read"
)

// release is the Go that the harness needs. Naming it in a build constraint allows it in older modules too.
const release = "go1.22"

// suite is one test file.
type suite struct {
	pkg    *read.Package
	scope  *gocode.Scope
	suffix string          // ends every top-level name
	used   map[string]bool // the names of the harness that the tests mention
}

// File gives the test file for funcs. stubs is the stub file that they belong to, or nil.
func File(pkg *read.Package, stubs *read.File, funcs []*term.Func) ([]byte, error) {
	if len(funcs) == 0 {
		return nil, errors.New("no function to test")
	}
	decls, err := harnessDecls()
	if err != nil {
		return nil, err
	}
	s := &suite{pkg: pkg, scope: gocode.NewScope(pkg, stubs), used: map[string]bool{}}
	s.scope.GoType = pkg.GoType
	s.chooseSuffix(stubs, funcs[0], decls)
	var tags []string
	if !s.scope.Since(release) {
		tags, s.scope.GoVersion = []string{release}, release
	}

	param := jen.Id("t").Op("*").Add(s.scope.Standard("testing", "T"))
	var subtests []jen.Code
	for i, fn := range funcs {
		if slices.Contains(funcs[:i], fn) {
			continue
		}
		body, err := s.subtest(fn)
		if err != nil {
			body = []jen.Code{jen.Id("t").Dot("Skip").Call(jen.Lit("NOT TESTED: " + err.Error()))}
		}
		subtests = append(subtests, jen.Id("t").Dot("Run").Call(jen.Lit(s.scope.FuncName(fn)), jen.Func().Params(param).Block(body...)))
	}
	test := gocode.Commented(
		[]string{"// " + s.testName() + " holds functions to their contracts on seeded random inputs."},
		jen.Func().Id(s.testName()).Params(param).Block(subtests...))
	text, err := s.scope.Format(append([]jen.Code{test}, s.support(decls)...)...)
	if err != nil {
		return nil, err
	}
	var built constraint.Expr
	if stubs != nil {
		built = gocode.Constraint(stubs, tags...)
	} else if tags != nil {
		built = &constraint.TagExpr{Tag: release}
	}
	return gocode.Layout(pkg, built, []gocode.Section{{Text: text, Imports: s.scope.Imports()}})
}

func (s *suite) testName() string { return "TestContracts" + s.suffix }

// chooseSuffix takes it from the name of the stub file or else of the first function, so that no two test files share it.
func (s *suite) chooseSuffix(stubs *read.File, first *term.Func, decls []declaration) {
	stem := "For" + strings.ReplaceAll(first.FullName(), ".", "_")
	if stubs != nil {
		stem = "In" + fileWords(stubs)
		if twins := slices.DeleteFunc(slices.Clone(s.pkg.Files), func(f *read.File) bool { return fileWords(f) != fileWords(stubs) }); len(twins) > 1 {
			stem += "_" + strconv.Itoa(slices.Index(twins, stubs)+1)
		}
	}
	taken := s.pkg.Taken()
	clashes := func(d declaration) bool { return slices.Contains(taken, s.spelling(d.name)) }
	for s.suffix = stem; slices.Contains(taken, s.testName()) || slices.ContainsFunc(decls, clashes); {
		s.suffix += "_"
	}
}

// fileWords spells the name of a file as part of an identifier: price_list.go gives PriceList.
func fileWords(file *read.File) string {
	var words strings.Builder
	for word := range strings.FieldsFuncSeq(strings.TrimSuffix(filepath.Base(file.Path), ".go"), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}) {
		words.WriteString(flow.Export(word))
	}
	return words.String()
}

// isBuilt reports whether ordinary builds of the package have fn, and the tests may call it.
func (s *suite) isBuilt(fn *term.Func) bool {
	return fn.Pkg == s.pkg.Path && !slices.ContainsFunc(slices.Concat(s.pkg.Stubs, s.pkg.Helpers), func(f *read.Func) bool { return f.Name == fn.FullName() && f.File != nil })
}
