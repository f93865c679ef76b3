// Package source describes loaded Go packages and the directives found in them.
// Package annotate builds these values, and package translate reads them.
package source

import (
	"go/ast"
	"go/build/constraint"
	"go/token"
	"go/types"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// Tag is the build tag of stub files, and the tool name in directives.
const Tag = "synplexity"

// Program is the packages of one load. It is safe to read concurrently.
type Program struct {
	Fset     *token.FileSet
	Packages map[*types.Package]*Package // those that were type-checked
}

// Package is one Go package. One that was asked for but has no directive, and that
// no other needs, is not parsed: it has no Files, Types or Info.
type Package struct {
	Program   *Program
	Path      string
	Name      string
	Dir       string
	GoVersion string // of its module, as "go1.22"; empty if unknown
	Standard  bool

	Files []*File
	// Others lists the Go files of Dir that took no part: tests, old output, other builds.
	Others []string
	Types  *types.Package
	Info   *types.Info // complete only for the declarations that directives may need

	Funcs      []*Func // every function and method, in source order
	Structs    []*Struct
	Strays     []Stray
	TypeErrors []types.Error
	// Errors are the faults that belong to no function or type.
	Errors []*diag.Error
}

// File is one parsed file.
type File struct {
	Path       string
	Text       []byte
	Syntax     *ast.File
	Constraint constraint.Expr // of its //go:build line, or nil
	Stubs      bool            // whether it is built only under Tag
	// Errors are the faults that spoil a stub file as a whole.
	Errors []*diag.Error
}

// Func is a function or method, with its directives if it has any.
type Func struct {
	File *File
	Decl *ast.FuncDecl
	Name string // Name or Type.Name
	Stub bool
	// Checked says that Info covers its body.
	Checked bool
	Annotation
}

// Struct is a type declaration that has directives.
type Struct struct {
	File *File
	Spec *ast.TypeSpec
	Annotation
}

// Stray is a function with directives in a file where they cannot take effect.
type Stray struct {
	Name  string
	Stub  bool
	Error *diag.Error
}

// Annotation is the directives of one declaration.
type Annotation struct {
	Directives []Directive   // those that parse, in source order
	Errors     []*diag.Error // one for each that does not, or is out of place
}

// Annotated reports whether the declaration has directives, right or wrong.
func (a Annotation) Annotated() bool { return len(a.Directives)+len(a.Errors) > 0 }

// Find returns the first directive of a kind, or nil.
func (a Annotation) Find(kind Kind) *Directive {
	for i := range a.Directives {
		if a.Directives[i].Kind == kind {
			return &a.Directives[i]
		}
	}
	return nil
}

// Kind is the name of a directive.
type Kind string

// The directives.
const (
	Requires     Kind = "requires"
	Ensures      Kind = "ensures"
	Size         Kind = "size"
	Bound        Kind = "bound"
	Uses         Kind = "uses"
	Nonrecursive Kind = "nonrecursive"
	Trusted      Kind = "trusted"
	Measure      Kind = "measure"
	Invariant    Kind = "invariant"
	Element      Kind = "element"
)

// Directive is one parsed directive. All positions, those in Expr too, point into the comment.
type Directive struct {
	Kind    Kind
	Args    string
	Pos     token.Pos // of the slashes
	ArgsPos token.Pos
	Expr    ast.Expr   // of requires, ensures, size and invariant
	Bound   term.Bound // of bound
	Words   []Word     // of uses and element; empty for "uses none"
}

// String spells d as a comment line.
func (d Directive) String() string {
	line := "//" + Tag + ":" + string(d.Kind)
	if d.Args != "" {
		line += " " + d.Args
	}
	return line
}

// Word is a name, a dotted name or an operator in a directive.
type Word struct {
	Text string
	Pos  token.Pos
}
