// Package ablation lets the benchmark switch a part of the search off, to measure what it saves.
package ablation

import "context"

type key struct{}

// WithoutPruning returns a context under which the search no longer drops the terms
// that cannot fit a recurrence of the bound, and leaves all of the cost to the checker.
func WithoutPruning(ctx context.Context) context.Context {
	return context.WithValue(ctx, key{}, true)
}

// Prunes reports whether the search prunes by recurrence.
func Prunes(ctx context.Context) bool { return ctx.Value(key{}) == nil }
