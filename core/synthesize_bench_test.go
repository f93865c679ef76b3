package core_test

import (
	"testing"

	"github.com/synplexity-gen/synplexity/core"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

// BenchmarkSynthesize times the problems that lean hardest on each part of the search.
func BenchmarkSynthesize(b *testing.B) {
	for _, p := range []struct{ dir, name string }{
		{"corpus/classic", "Insert"}, {"corpus/classic", "MergeSort"}, {"corpus/classic", "RotateRightLeft"},
		{"corpus/classic", "Balance"}, {"corpus/classic", "BalanceRight"}, {"corpus/classic", "SortFromNothing"},
		{"corpus/everyday", "Isqrt"}, {"corpus/everyday", "WithoutOr"}, {"corpus/everyday", "Index"},
	} {
		b.Run(p.name, func(b *testing.B) {
			stub := termtest.Stub(b, "../testdata/"+p.dir, p.name).Func(p.name)
			engine := core.Start(b.Context(), core.Options{})
			defer engine.Close()
			for b.Loop() {
				_, stats, err := engine.Synthesize(b.Context(), stub)
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(stats.Terms), "terms")
				b.ReportMetric(float64(stats.Queries), "queries")
			}
		})
	}
}
