// Package read translates Go types, refinements and bodies into terms.
package read

import (
	"go/types"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Read translates the functions of pkg that have directives, and all that they need.
func Read(pkg *source.Package) *Package { return &Package{source: pkg} }

// GoType returns t as Go's type checker knows it, spelled as in the signature of
// f where it occurs there. It is nil for a sequence, a bag or a set.
func (f *Func) GoType(t *term.Type) types.Type { return nil }

// GoFunc returns the declaration behind fn, or nil for an invented helper.
func (p *Package) GoFunc(fn *term.Func) *types.Func { return nil }

// GoConst returns the constant that an expression's Const names.
func (p *Package) GoConst(name string) *types.Const { return nil }

// Taken lists, sorted, the names that new package-level declarations must avoid: those declared or
// imported by any file of the package, tests and other builds included, but not by our own output.
func (p *Package) Taken() []string { return nil }
