package read_test

import (
	"path/filepath"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

const corpus = "../../../testdata/corpus"

func TestCorpusTranslatesInFull(t *testing.T) {
	for _, name := range []string{"classic", "everyday"} {
		pkg := termtest.Dir(t, filepath.Join(corpus, name))
		if len(pkg.Errors) > 0 || len(pkg.Helpers) == 0 {
			t.Fatalf("%s: %d functions, errors %v", name, len(pkg.Helpers), pkg.Errors)
		}
		for _, helper := range pkg.Helpers {
			fn := pkg.Func(helper.Name)
			if fn.Body.Has(func(e *term.Expr) bool { return e.Op == term.OpUnknown || e.Op == term.OpExtern }) {
				t.Errorf("%s: %s", helper.Name, fn.Body)
			}
			termtest.WellFormed(t, fn)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for b.Loop() {
		termtest.Dir(b, filepath.Join(corpus, "classic"))
	}
}
