package search

import (
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
)

func TestAnnotationsPruneCalls(t *testing.T) {
	self, scan := &callee{recursive: true}, &callee{bound: linear}
	linearithmic := term.Bound{Power: 1, Log: 1}
	for _, c := range []struct {
		name    string
		bound   term.Bound
		charges []charge
		want    bool
	}{
		{"a half", logarithmic, []charge{{self, 5}}, true},
		{"more than a half", logarithmic, []charge{{self, 6}}, false},
		{"both halves", logarithmic, []charge{{self, 4}, {self, 5}}, false},
		{"parts that sum to less", linear, []charge{{self, 2}, {self, 6}}, true},
		{"parts that overlap", linear, []charge{{self, 6}, {self, 6}}, false},
		{"the same size", linear, []charge{{self, 9}}, false},
		{"a scan at each step", linear, []charge{{self, 8}, {scan, 8}}, false},
		{"a scan of what is left out", linear, []charge{{self, 6}, {scan, 3}}, true},
		{"a scan instead of a call", linear, []charge{{scan, 9}}, true},
		{"halves and a scan", linearithmic, []charge{{self, 4}, {self, 5}, {scan, 9}}, true},
		{"a lopsided split and a scan", linearithmic, []charge{{self, 1}, {self, 7}, {scan, 9}}, false},
	} {
		got := false
		for _, r := range recurrences(c.bound, 2, false) {
			got = got || r.allows(9, c.charges...)
		}
		if got != c.want {
			t.Errorf("%s under %s: got %v", c.name, c.bound, got)
		}
	}
}
