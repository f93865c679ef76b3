package logic

import "github.com/synplexity-gen/synplexity/internal/term"

// monoid is an associative operation.
type monoid struct {
	combine              func(b *builder, x, y *node) *node
	identity             func(b *builder, s *sort) *node // nil if there is none
	commutes, idempotent bool
}

var (
	addition       = &monoid{func(b *builder, x, y *node) *node { return b.add(x, y) }, (*builder).zero, true, false}
	multiplication = &monoid{(*builder).mul, func(b *builder, _ *sort) *node { return b.number(1) }, true, false}
	maximum        = &monoid{(*builder).max, nil, true, true}
	minimum        = &monoid{(*builder).min, nil, true, true}
	conjunction    = &monoid{func(b *builder, x, y *node) *node { return b.and(x, y) }, func(b *builder, _ *sort) *node { return b.yes }, true, true}
	disjunction    = &monoid{func(b *builder, x, y *node) *node { return b.or(x, y) }, (*builder).zero, true, true}
	appending      = &monoid{func(b *builder, x, y *node) *node { return b.concat(x.sort, x, y) }, (*builder).zero, false, false}
	prepending     = &monoid{func(b *builder, x, y *node) *node { return b.concat(x.sort, y, x) }, (*builder).zero, false, false}

	// threading is the composition of functions: the value at one part is the seed for the next.
	threading = &monoid{}
)

// monoids lists those that the body of f may combine its results with.
func monoids(f *term.Func) []*monoid {
	uses := func(o term.Op) bool { return f.Body.Has(func(e *term.Expr) bool { return e.Op == o }) }
	switch t := f.ResultType(); {
	case t.Kind == term.KindBool:
		return []*monoid{conjunction, disjunction}
	case t.Kind == term.KindSlice:
		return []*monoid{appending, prepending}
	case t.Kind != term.KindInt:
		return nil
	case uses(term.OpMax):
		return []*monoid{maximum, addition}
	case uses(term.OpMin):
		return []*monoid{minimum, addition}
	case uses(term.OpMul):
		return []*monoid{addition, multiplication}
	}
	return []*monoid{addition}
}
