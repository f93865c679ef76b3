package search

import (
	"fmt"
	"os"
	"strings"
	"time"
)

func show(n *node) string {
	if n.prod.template == nil {
		return fmt.Sprint(show(n.args[0]), ".", n.prod.item)
	}
	for i, a := range n.args {
		n.prod.holes[i].Name = fmt.Sprint("§", i)
		_ = a
	}
	s := n.prod.template.String()
	for i, a := range n.args {
		s = strings.ReplaceAll(s, fmt.Sprint("§", i), "("+show(a)+")")
	}
	return s
}

func dump(r *round, l *learner) {
	if os.Getenv("SYNDUMP") != fmt.Sprint(r.tier) {
		return
	}
	for _, x := range l.leaves {
		fmt.Fprintln(os.Stderr, "   leaf", x.size, x.covers.count(), show(x.node))
	}
	for _, x := range l.guards[:min(40, len(l.guards))] {
		fmt.Fprintln(os.Stderr, "   guard", x.weight(), x.holds.count(), x.known.count(), show(x.node))
	}
}

var debug = os.Getenv("SYNDEBUG") != ""

func now() time.Time { return time.Now() }

func logRound(t *task, r *round, ready, found bool, start, mid time.Time) {
	if pl := r.plan; debug {
		fmt.Fprintf(os.Stderr, "%s tier %d calls %d shrink %d view %d depth %d helpers %d: built %d nodes %d leaves %d ready %v unserved %d base %d pool %d weighed %dk tree %v prep %dms all %dms\n", t.stub.Name, pl.tier, pl.recurrence.calls, pl.recurrence.shrink, pl.view, pl.depth, len(pl.helpers), r.built, r.nodes, len(r.leaves), ready, len(r.unserved), r.base, len(r.pool), r.weighed/1000, found, mid.Sub(start).Milliseconds(), time.Since(start).Milliseconds())
	}
}

func logCheck(text string, err error, start time.Time) {
	if debug {
		fmt.Fprintf(os.Stderr, "  check %s\n   => %v (%v)\n", text, err, time.Since(start))
	}
}

func logUnserved(r *round, i int) {
	if debug {
		fmt.Fprintln(os.Stderr, "   unserved", r.fn.Arguments(r.pool[i].args))
	}
}
