package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// idea is a set of helpers that do not exist yet. It follows the paper's
// SynAuxRef: the goal is proved from their contracts, and then they are synthesized.
type idea struct {
	helpers []*term.Func
	body    *term.Expr // of the stub, if the rule that made the idea knows it
	// standalone helpers are problems like any that a user might pose, so every rule applies to them again.
	standalone bool
	direct     bool       // the body only combines what the helpers return, and does not recurse
	lateness   int        // how many tiers it lets other bodies go first
	goal       *term.Func // the stub with a proved body that calls some of the helpers
}

// ideaOf gives nil if there is no helper, or if a rule could not make one.
func ideaOf(helpers ...*term.Func) *idea {
	if len(helpers) == 0 || slices.Contains(helpers, nil) {
		return nil
	}
	return &idea{helpers: helpers}
}

// propose derives, from the goal and the recurrences of its bound, sets of helpers that might serve it.
func (t *task) propose() []*idea {
	stub := t.stub
	ideas := []*idea{ideaOf(derivations(t.bareGrammar(t.ranked))...), judgements(stub)}
	if *stub.Bound != constant && t.standalone {
		ideas = append(ideas, t.unwrapped(), t.exhibition(), boundaries(t.problem), bisection(t.problem), freezing(stub))
		ideas = slices.Concat(ideas, computations(stub), extremes(stub))
		ideas = append(ideas, tupling(stub), t.separated(), elementwise(stub), t.tabulation(), sweep(stub), contest(stub), presorting(stub))
	}
	if *stub.Bound == constant && t.standalone {
		ideas = append(ideas, t.separated())
	}
	if g := readGoal(stub); g != nil && stub.Bound.Power > 0 {
		ideas = append(ideas, g.ideas(t.standalone)...)
	}
	return slices.DeleteFunc(ideas, func(i *idea) bool { return i == nil })
}

// ideas lists the ways to build a collection: onto an accumulator, in stages, or from the results for its parts.
func (g *goal) ideas(standalone bool) []*idea {
	b, result := *g.stub.Bound, g.result.Type
	shaped := len(g.shape) > 0 || branches(result) || result.IsLinked() && len(result.Decl.Invariants) > 0
	switch {
	case g.content == nil && b != linear && standalone:
		return []*idea{g.stagesByMembers(), ideaOf(g.accumulator())}
	case g.content == nil || g.content.Type.Kind == term.KindSeq || b == linear || !shaped:
		if standalone {
			return []*idea{ideaOf(g.accumulator())}
		}
	case g.source == nil:
		if standalone {
			return []*idea{g.stages()}
		}
	case g.content.Type.Kind == term.KindSet && !g.bounded:
		return []*idea{ideaOf(g.withLengthBound())}
	case b.Power > 1:
		return []*idea{ideaOf(g.step())}
	case len(g.source.Type.Links()) == 1:
		split := g.split()
		return []*idea{ideaOf(split), ideaOf(split, g.join()), ideaOf(g.step())}
	case standalone && g.source.Type != result && !branches(result):
		return []*idea{ideaOf(g.join()), g.stages(), ideaOf(g.step())}
	default:
		return []*idea{ideaOf(g.join()), ideaOf(g.step())}
	}
	return nil
}
