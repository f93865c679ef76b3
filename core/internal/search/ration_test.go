package search

import (
	"testing"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
)

func TestRationEndsWithWorkAndNotWithCalls(t *testing.T) {
	m := examples.NewMachine(t.Context())
	p := &production{eval: func(_ *example, args []value) value {
		for i := range args[0] {
			m.Row(i)
		}
		return args[0]
	}}
	p.limitWork(m, 10)
	for range 100 {
		p.eval(nil, []value{0})
	}
	if p.spent() {
		t.Error("calls that did no work spent the ration")
	}
	if p.eval(nil, []value{10}); !p.spent() {
		t.Error("the ration outlasted its work")
	}
	if got := p.eval(nil, []value{3}); got != 3 {
		t.Errorf("a term that exists gives %d once the ration is spent", got)
	}
}
