package search

import "github.com/synplexity-gen/synplexity/core/internal/examples"

// trial runs terms on one example, which need not be in the pool.
type trial struct {
	*bank
	ex      *example
	values  map[*node]value
	charges []charge
}

func (b *bank) trial(ex *example) *trial { return &trial{bank: b, ex: ex, values: map[*node]value{}} }

func (t *trial) eval(n *node) value {
	if v, ok := t.values[n]; ok {
		return v
	}
	args := make([]value, len(n.args))
	for i, a := range n.args {
		if args[i] = t.eval(a); args[i] == undefined {
			return undefined
		}
	}
	if c := n.prod.callee; c != nil {
		t.charges = append(t.charges, charge{c, c.size(args)})
	}
	t.values[n] = t.apply(n.prod, t.ex, args)
	return t.values[n]
}

// fails reports whether a body breaks the contract or the recurrence on an example.
func (b *bank) fails(t *tree, ex *example) bool {
	run := b.trial(ex)
	ex.unsure = false
	for t.leaf == nil {
		switch run.eval(t.guard.node) {
		case undefined:
			return !ex.unsure
		case examples.True:
			t = t.then
		default:
			t = t.otherwise
		}
	}
	t.visits++
	result := run.eval(t.leaf.node)
	return !ex.unsure && (result == undefined || !b.fn.Meets(ex.args, result) || !b.recurrence.allows(ex.size, run.charges...))
}
