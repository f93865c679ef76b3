// Package translate carries code between Go and the terms that package core works on.
// Read turns annotated Go into terms; Render, Assemble and Tests turn terms into Go.
package translate

import (
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/gocode"
	"github.com/synplexity-gen/synplexity/translate/internal/proptest"
)

const (
	// Header is the first line of every generated file.
	Header = gocode.Header
	// MeasuresNote is the comment line above the measures that Assemble repeats from a stub file.
	MeasuresNote = gocode.MeasuresNote
)

type (
	// Section is the part of a generated file that belongs to one stub.
	Section = gocode.Section
	// Import is one import of generated code.
	Import = gocode.Import
)

// Render writes the solution of stub as Go: its function, and then the helpers that were
// invented for it. taken lists the names of the helpers in the package's other sections.
func Render(pkg *Package, stub *Func, sol *outcome.Solution, taken []string) (Section, error) {
	return gocode.Render(pkg, stub, sol, taken)
}

// Assemble gives the file that is generated from a stub file. It copies the texts of
// sections byte for byte, and drops the imports that they list but do not use.
func Assemble(pkg *Package, file *File, sections []Section) ([]byte, error) {
	return gocode.Assemble(pkg, file, sections)
}

// Tests gives a test file that holds funcs to their contracts on seeded random inputs.
// file is the stub file that they belong to, or nil.
func Tests(pkg *Package, file *File, funcs []*term.Func) ([]byte, error) {
	return proptest.File(pkg, file, funcs)
}
