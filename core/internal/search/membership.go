package search

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
)

// byMembership looks for a body that compares the sets or bags of the arguments one element at a time.
func (t *task) byMembership(ctx context.Context) ([]outcome.Definition, error) {
	said := term.And(term.Conjuncts(t.stub.Ensures)...)
	restated := said.Rewrite(func(e *term.Expr) *term.Expr {
		if e.Op != term.OpEq || e.Mentions(t.stub.Results...) {
			return e
		}
		return elementByElement(e)
	})
	if t.stub.Bound.Power < 2 || !t.standalone || term.Equal(restated, said) {
		return nil, nil
	}
	alike := *t.stub
	alike.Ensures = clauses(t.stub, restated.Conjuncts())
	sub, err := t.newTask(ctx, &alike, t.nesting)
	if err != nil {
		return nil, err
	}
	sub.standalone = true
	found, err := sub.partByPart(ctx)
	if found == nil {
		return nil, err
	}
	fn := t.stub.WithBody(found[0].Func.Body)
	proof, err := t.checker.Check(ctx, fn)
	if err != nil {
		return nil, unlessRefused(err)
	}
	found[0] = outcome.Definition{Func: fn, Proof: proof}
	return found, nil
}

// elementByElement restates an equation of sets or of bags as a claim about the elements of each collection in it.
func elementByElement(e *term.Expr) *term.Expr {
	t := e.Args[0].Type
	if t.Kind != term.KindSet && t.Kind != term.KindBag || !t.Elem().IsComparable() {
		return e
	}
	collections, ok := collectionsIn(e)
	if !ok {
		return e
	}
	var claims []*term.Expr
	for _, c := range collections {
		x := &term.Var{Name: "e", Type: t.Elem()}
		a, b := presence(e.Args[0], term.Ref(x), c), presence(e.Args[1], term.Ref(x), c)
		if claim := agreeing(a, b); !claim.IsBool(true) {
			claims = append(claims, term.All(x, c, claim))
		}
	}
	return term.And(claims...)
}

// collectionsIn lists the collections that an equation is made of, unless it holds anything else.
func collectionsIn(e *term.Expr) (out []*term.Expr, ok bool) {
	ok = true
	e.Walk(func(part *term.Expr) bool {
		switch {
		case part == e, part.Op == term.OpGather, part.Op == term.OpUnion, part.Op == term.OpIntersect, part.Op == term.OpMinus:
			return true
		case !isPath(part) || part.Type.Elem() != e.Args[0].Type.Elem():
			ok = false
		case !slices.ContainsFunc(out, func(old *term.Expr) bool { return term.Equal(old, part) }):
			out = append(out, part)
		}
		return false
	})
	return out, ok
}

// presence says whether x, which is an element of from, is in a set, or how often it is in a bag.
func presence(of, x, from *term.Expr) *term.Expr {
	var parts []*term.Expr
	for _, a := range of.Args {
		switch {
		case of.Op != term.OpGather:
			parts = append(parts, presence(a, x, from))
		case of.Type.Kind == term.KindBag:
			parts = append(parts, term.New(term.OpCount, term.Int, a, x))
		case term.Equal(a, from):
			parts = append(parts, term.Truth(true))
		default:
			parts = append(parts, term.New(term.OpContains, term.Bool, a, x))
		}
	}
	some := func(b bool) bool { return slices.ContainsFunc(parts, func(p *term.Expr) bool { return p.IsBool(b) }) }
	switch {
	case of.Type.Kind == term.KindBag && len(parts) == 0:
		return term.Zero(term.Int)
	case of.Type.Kind == term.KindBag:
		sum := parts[0]
		for _, p := range parts[1:] {
			sum = term.Binary(term.OpAdd, sum, p)
		}
		return sum
	case of.Op == term.OpMinus:
		parts[1] = term.Not(parts[1])
		fallthrough
	case of.Op == term.OpIntersect:
		if some(false) {
			return term.Truth(false)
		}
		return term.And(parts...)
	case some(true):
		return term.Truth(true)
	}
	return term.Or(parts...)
}

func agreeing(a, b *term.Expr) *term.Expr {
	switch {
	case term.Equal(a, b):
		return term.Truth(true)
	case a.IsBool(true):
		return b
	case a.IsBool(false):
		return term.Not(b)
	case b.Op == term.OpBool:
		return agreeing(b, a)
	}
	return term.Eq(a, b)
}
