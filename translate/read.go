package translate

import (
	"github.com/synplexity-gen/synplexity/annotate"
	"github.com/synplexity-gen/synplexity/translate/internal/read"
)

type (
	// Package is the translation of one package: its stubs, its helpers and its errors.
	Package = read.Package
	// File is a stub file.
	File = read.File
	// Func is a function with directives, both as a term and as it was written.
	Func = read.Func
)

// Read translates the functions of pkg that have directives, and all that they need.
// A function whose directives or needs are wrong comes back marked as invalid.
func Read(pkg *annotate.Package) *Package { return read.Read(pkg) }
