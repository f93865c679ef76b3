package read

import (
	"go/ast"
	"go/build/constraint"
	"go/types"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Package is the translation of one package. It is safe to read concurrently.
type Package struct {
	Path      string
	Name      string
	Dir       string
	GoVersion string         // of its module, as "go1.22"; empty if unknown
	Types     *types.Package // nil if it has no directives

	Files []*File // the stub files, by path
	// Stubs lists every stub, each after those that it may call. A stub in a
	// file that is not a stub file is among them, Invalid and with no File.
	Stubs []*Func
	// Helpers lists the hand-written functions with directives, measures too, in source order.
	Helpers []*Func
	// Errors are the faults that no function's Invalid reports, such as a directive attached to nothing.
	Errors []error

	source *source.Package
}

// File is a stub file.
type File struct {
	Path       string
	Constraint constraint.Expr // of its //go:build line, the synplexity tag included
	Imports    []Import
	Stubs      []*Func // in source order
	// Measures lists its measures that have a bound. Code may call them, and ordinary
	// builds lack this file, so the output must repeat the Source of each.
	Measures []*Func
}

// Import is one import of a stub file.
type Import struct {
	Path    string
	Name    string // what the package calls itself
	Renamed string // the name in the import declaration, "_" and "." included, or empty
}

// Func is a function with directives. Of one whose Term is Invalid, only Name and Term are sure to be set.
type Func struct {
	Name       string // Name or Type.Name
	Term       *term.Func
	File       *File    // nil outside stub files
	Doc        []string // the doc comment's lines with their slashes, less our directives and blank lines at the end
	Directives []string // whole lines: "//synplexity:bound O(n)"
	Signature  string   // as written, from "func" up to the body
	Source     string   // as written, from "func" to the end
	Syntax     *ast.FuncDecl
	Object     *types.Func
	// Imports lists those of the file that Signature mentions; for a measure, that Source does.
	Imports []Import
}
