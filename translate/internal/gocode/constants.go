package gocode

import (
	"go/types"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// constants are literals of named types, each with the Go constant that stands for it.
type constants []*term.Expr

// contractConstants lists the typed constants that the contract of fn mentions, also through measures. The fingerprint
// covers their values. Any other constant might be renumbered, and would then change a proved body unnoticed.
func (s *Scope) contractConstants(fn *term.Func) constants {
	var found constants
	var measures []*term.Func
	var visit func(*term.Expr) bool
	visit = func(e *term.Expr) bool {
		switch {
		case e.Const != "" && e.Type.Decl != nil:
			if c := s.pkg.GoConst(e.Const); c != nil && types.Identical(c.Type(), s.GoType(e.Type)) {
				found = append(found, e)
			}
		case e.Op == term.OpCall && e.Func.Measure && e.Func.Body != nil && !slices.Contains(measures, e.Func):
			measures = append(measures, e.Func)
			e.Func.Body.Walk(visit)
		}
		return true
	}
	for _, c := range slices.Concat(fn.Ensures, fn.Requires) {
		c.Expr.Walk(visit)
	}
	return found
}

// name gives a constant's name to each literal of body that has its type and value, except in arithmetic.
func (cs constants) name(body *term.Expr) *term.Expr {
	if flow.IsLiteral(body) && body.Const == "" {
		if i := slices.IndexFunc(cs, func(c *term.Expr) bool { return term.Equal(c, body) }); i >= 0 {
			return cs[i]
		}
	}
	args := slices.Clone(body.Args)
	for i, arg := range args {
		if !isArithmetic(body) || !flow.IsLiteral(arg) {
			args[i] = cs.name(arg)
		}
	}
	return body.With(args...)
}
