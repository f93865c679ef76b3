// Package loops writes linear recursion as loops.
package loops

import (
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// Lower gives the statements of fn.
func Lower(fn *term.Func, style flow.Style) []flow.Stmt {
	return style.Lower(flow.Simplify(fn.Body, facts.Known{}.With(term.Conjuncts(fn.Requires)...)))
}
