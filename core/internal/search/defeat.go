package search

import (
	"context"
	"errors"
	"fmt"
	"go/token"
	"slices"
	"strings"
	"time"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Defeat says why no body was found, and what was learned on the way.
type Defeat struct {
	Pos     token.Position
	Message string
}

func (d *Defeat) Error() string { return d.Message }

// keepTimeToExplain ends the search a little before the deadline, so that a failure can still be explained.
func keepTimeToExplain(ctx context.Context) (context.Context, context.CancelFunc) {
	deadline, ok := ctx.Deadline()
	if !ok {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, deadline.Add(-min(time.Until(deadline)/5, 3*time.Second)))
}

// impossible returns a Defeat if the checker proves that, on some example, no result meets the ensures.
func (t *task) impossible(ctx context.Context) error {
	p := t.problem
	small := slices.Clone(p.pool[:p.base])
	slices.SortStableFunc(small, func(a, b *example) int { return len(p.fn.Arguments(a.args)) - len(p.fn.Arguments(b.args)) })
	i := slices.IndexFunc(small, func(ex *example) bool { return len(ex.samples) == 0 && p.fn.Witness(ex.args, 0) == undefined })
	clauses := t.stub.Ensures
	if i < 0 || !t.contradict(ctx, small[i], clauses) {
		return nil
	}
	smallest := small[i]
	for i := range slices.Backward(clauses) {
		if fewer := slices.Delete(slices.Clone(clauses), i, i+1); len(fewer) > 0 && t.contradict(ctx, smallest, fewer) {
			clauses = fewer
		}
	}
	var texts []string
	for _, c := range clauses {
		texts = append(texts, "`ensures "+c.Text+"`")
	}
	message := "no result can meet " + strings.Join(texts, " together with ")
	if len(smallest.args) > 0 {
		message += " for " + p.fn.Arguments(smallest.args)
	}
	return &Defeat{Pos: clauses[0].Pos, Message: message + "; correct the ensures, or rule such arguments out with a requires"}
}

// contradict reports whether the clauses are proved false of every result, for all arguments with the numbers and lengths of ex.
func (t *task) contradict(ctx context.Context, ex *example, clauses []term.Clause) bool {
	stub := t.stub
	facts := term.Conjuncts(stub.Requires)
	var pin func(e *term.Expr, v value)
	pin = func(e *term.Expr, v value) {
		switch typ := e.Type; {
		case typ.Kind == term.KindInt:
			facts = append(facts, term.Eq(e, term.Number(typ, int64(v))))
		case typ.Kind == term.KindBool:
			facts = append(facts, term.Eq(e, &term.Expr{Op: term.OpBool, Type: typ, Index: int(v)}))
		case typ.Kind == term.KindStruct:
			for i, field := range t.problem.m.Items(v) {
				pin(term.Field(e, i), field)
			}
		case typ.IsCollection():
			elements := t.problem.m.Elements(v)
			pin(term.Len(e), value(len(elements)))
			for i, element := range elements {
				pin(term.At(e, term.Number(term.Int, int64(i))), element)
			}
		}
	}
	for i, p := range stub.Params {
		pin(term.Ref(p), ex.args[i])
	}
	claim := &term.Func{
		Name: stub.Name, Pkg: stub.Pkg, Pos: stub.Pos, TypeParams: stub.TypeParams,
		Params: slices.Concat(stub.Params, stub.Results), Results: holesFor(term.Bool),
		Ensures: []term.Clause{{Expr: term.Not(term.And(append(facts, term.Conjuncts(clauses)...)...))}},
		Size:    term.Number(term.Int, 0), Bound: &constant, Body: term.Truth(true),
	}
	_, err := t.checker.Check(ctx, claim)
	return err == nil
}

// explain says why the search stopped and what might help.
func (t *task) explain(ctx context.Context, slower *term.Func, timedOut bool) error {
	stub := t.stub
	if len(t.problem.pool) == 0 && !timedOut {
		return &Defeat{Pos: stub.Pos, Message: "no small arguments were found that meet the requires, and the search needs some to learn from; " +
			"state the requires so that short collections and small numbers can meet it, or write the body by hand and run verify"}
	}
	stopped := "the search reached its limits on the size and number of terms"
	if timedOut {
		stopped = "the time ran out"
	}
	if slower == nil && timedOut {
		slower = t.slower(ctx)
	}
	message := fmt.Sprintf("no body was found in %s: %s after %d terms", stub.Bound, stopped, t.Terms)
	advice := "offer a helper for a step of the work, or write the body by hand and run verify"
	switch {
	case errors.Is(ctx.Err(), context.Canceled):
		return ctx.Err()
	case slower != nil:
		message = fmt.Sprintf("a body exists in %s, but none was found in %s (%s)", slower.Bound, stub.Bound, stopped)
		advice = "raise the bound, add a requires that a faster body could use, or offer a faster helper"
		if h := costliest(slower); h != nil && slices.Contains(slower.Calls, slower) {
			message += fmt.Sprintf("; %s would serve but costs %s at each step", h.FullName(), h.Bound)
		} else if h != nil {
			message += fmt.Sprintf("; %s would serve but costs %s", h.FullName(), h.Bound)
		}
	case t.withheld() != "":
		advice = "the contract uses " + t.withheld() + ", which the uses directive withholds: list it there"
	case t.unwritable() != nil:
		advice = fmt.Sprintf("%s cannot be built here, as its package does not export all of it: offer a helper of that package that makes one", t.unwritable())
	case t.lacksSize():
		advice = "no parameter is a collection, so the size is 0 and nothing can recurse: add a size directive"
	case t.unproved != nil:
		message += "; a body passed every example but was not proved (" + t.unproved.Message + ")"
		advice = "a stronger ensures may be needed for the recursive calls, here or on a helper or measure"
	case t.describesOnly():
		advice = "say what each element is, as in all(i, indices(result), result[i] == ...), or " + advice
	case timedOut:
		advice += "; a longer -timeout may also help"
	}
	return &Defeat{Pos: stub.Pos, Message: message + "; " + advice}
}

// unwritable gives a struct type within the result of which no literal can be written, or nil.
func (t *task) unwritable() *term.Type {
	g := &grammar{p: t.problem}
	for _, typ := range components(nil, t.stub.ResultType()) {
		if (typ.Kind == term.KindStruct || typ.Kind == term.KindPointer) && !g.writable(typ) {
			return typ
		}
	}
	return nil
}

// describesOnly reports whether the result is a slice of which the contract gives neither the contents nor each element.
func (t *task) describesOnly() bool {
	g := readGoal(t.stub)
	return g != nil && g.content == nil && g.result.Type.Kind == term.KindSlice && t.tabulation() == nil && elementwise(t.stub) == nil
}

// lacksSize reports whether the bound allows a recursion that the size does not.
func (t *task) lacksSize() bool { return t.stub.Size.Op == term.OpInt && *t.stub.Bound != constant }

// slower looks briefly for a body under a looser bound.
func (t *task) slower(ctx context.Context) *term.Func {
	var tasks []*task
	for _, b := range []term.Bound{logarithmic, linear, {Power: 1, Log: 1}, {Power: 2}, {Power: 3}} {
		looser := *t.stub
		if looser.Bound = &b; b.Compare(*t.stub.Bound) > 0 && len(tasks) < 3 {
			if sub, err := t.newTask(ctx, &looser, maxNesting-1); err == nil {
				tasks, sub.standalone = append(tasks, sub), true
			}
		}
	}
	for tier := 1; tier <= 2; tier++ {
		for _, sub := range tasks {
			if found, _ := sub.advance(ctx, tier); found != nil { // an error only means that there is nothing to add
				return found[0].Func
			}
		}
	}
	return nil
}

// costliest is the user's helper with the highest bound that fn calls, unless all are O(1).
func costliest(fn *term.Func) (worst *term.Func) {
	for _, h := range fn.Calls {
		if h != fn && h.Purpose == "" && *h.Bound != constant && (worst == nil || h.Bound.Compare(*worst.Bound) > 0) {
			worst = h
		}
	}
	return worst
}

// withheld names an operator that the contract needs and the uses directive does not offer.
func (t *task) withheld() (operator string) {
	g := &grammar{p: t.problem}
	said := term.Conjuncts(t.stub.Ensures)
	if !slices.ContainsFunc(t.stub.Results, func(r *term.Var) bool { return r.Type.Kind == term.KindSealed }) {
		said = sources(t.stub) // a result that is only measured needs none of the measure's operators
	}
	for _, source := range said {
		source.Walk(func(e *term.Expr) bool {
			if name := map[term.Op]string{term.OpMul: "*", term.OpQuo: "/", term.OpRem: "%"}[e.Op]; name != "" && !g.offers(e.Op) && !g.runs(e) {
				operator = name
			}
			return true
		})
	}
	return operator
}
