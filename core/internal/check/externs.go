package check

import "github.com/synplexity-gen/synplexity/internal/term"

func isClone(e *term.Expr) bool { return e.Op == term.OpExtern && e.Text == "slices.Clone" }

func (w *walker) extern(e *term.Expr, _ []*term.Expr, p path) (path, *term.Expr, *Failure) {
	return p, nil, failf(Unsupported, e.Pos, e, "the checker has no contract for %s", e.Text)
}
