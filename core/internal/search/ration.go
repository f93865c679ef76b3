package search

import "github.com/synplexity-gen/synplexity/core/internal/examples"

// The work that the calls of one function may take in a round, for each term of a production's budget.
const (
	ampleRation = 5000
	scantRation = 100 // of an unasked helper
)

// limitWork gives p a ration. Results for some contracts take a thousand times as long to guess as for others.
func (p *production) limitWork(m *examples.Machine, ration int) {
	eval := p.eval
	p.ration = &ration
	p.eval = func(ex *example, args []value) value {
		before := m.Work()
		v := eval(ex, args)
		ration -= m.Work() - before
		return v
	}
}

// spent reports whether no more terms are to be made by p. Those that exist can still be run.
func (p *production) spent() bool { return p.ration != nil && *p.ration <= 0 }
