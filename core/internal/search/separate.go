package search

import (
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/core/internal/examples"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// separated divides a goal whose results, or their fields, are promised
// independently of each other: a helper finds each group of them in a pass of its own.
func (t *task) separated() *idea {
	stub := t.stub
	parts := examples.TakeApart(stub.Results, term.Conjuncts(stub.Ensures))
	var ensures []*term.Expr
	for _, c := range parts.Restate(term.Conjuncts(stub.Ensures)...) {
		ensures = append(ensures, examples.SplitUniversal(c)...)
	}
	groups := related(parts.Slots, ensures)
	if len(groups) < 2 || len(groups) > maxComputations || term.And(ensures...).Has(func(e *term.Expr) bool { return e.Op == term.OpMake }) {
		return nil
	}
	i := &idea{body: term.Tuple(parts.Wholes...), standalone: true, lateness: 1}
	_, paths := spread(stub.Results, stub.Results, parts)
	g := t.bareGrammar(t.ranked)
	for _, group := range slices.Backward(groups) {
		own := slices.DeleteFunc(slices.Clone(ensures), func(c *term.Expr) bool { return !c.Mentions(group...) })
		if len(own) == 0 {
			return nil
		}
		if v, e := equation(own[0], group); v != nil && len(group) == 1 && g.executable(e) {
			i.body = term.Replace(i.body, group, []*term.Expr{e})
			continue
		}
		path := paths[slices.Index(parts.Slots, group[0])].String()
		results := holesFor(term.TypesOf(group)...)
		for j, v := range group {
			if results[j].Name = "result"; len(group) > 1 {
				results[j].Name = unusedName(lowerFirst(v.Name), slices.Concat(stub.Params, results[:j]))
			}
		}
		name := strings.ReplaceAll(strings.TrimPrefix(path, "result."), ".", "")
		for _, v := range group {
			v.Name = lowerFirst(v.Name)
		}
		if len(group) == 1 {
			group[0].Name = lowerFirst(name)
		}
		h := variant(stub, upperFirst(name), "finds "+path+" for "+stub.Name, nil, nil, term.Replace(term.And(own...), group, term.Refs(results)).Conjuncts())
		h.Results = results
		i.helpers, i.body = slices.Insert(i.helpers, 0, h), term.Let(group, callOf(h, term.Refs(stub.Params)...), i.body)
	}
	if len(i.helpers) == 0 {
		return nil
	}
	return i
}

// related groups the variables that the conjuncts mention together.
func related(vars []*term.Var, conjuncts []*term.Expr) (groups [][]*term.Var) {
	for _, v := range vars {
		joined := []*term.Var{v}
		groups = slices.DeleteFunc(groups, func(group []*term.Var) bool {
			linked := slices.ContainsFunc(conjuncts, func(c *term.Expr) bool { return c.Mentions(v) && c.Mentions(group...) })
			if linked {
				joined = slices.Concat(group, joined)
			}
			return linked
		})
		groups = append(groups, joined)
	}
	return groups
}
