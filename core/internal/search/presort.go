package search

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// presorting sorts the slices whose order the goal does not speak of, and solves the goal for sorted ones in linear time.
func presorting(stub *term.Func) *idea {
	if stub.Bound.Compare(linear) <= 0 || stub.Bound.Exponential {
		return nil
	}
	if g := readGoal(stub); g != nil && g.source != nil && g.content.Type.Kind == term.KindBag {
		return nil // it is a sort itself
	}
	said := term.And(term.Conjuncts(slices.Concat(stub.Requires, stub.Ensures))...)
	var sort *term.Func
	var requires []*term.Expr
	args := term.Refs(stub.Params)
	for i, xs := range stub.Params {
		ordered := said.Has(func(e *term.Expr) bool {
			positional := slices.Contains([]term.Op{term.OpIndex, term.OpSlice, term.OpSorted, term.OpIncreasing, term.OpReversed}, e.Op)
			return positional && e.Args[0].Var == xs || e.Op == term.OpEq && e.Args[0].Type.Kind == term.KindSeq && e.Mentions(xs)
		})
		if xs.Type.Kind != term.KindSlice || !xs.Type.Elem().IsOrdered() || ordered || sort != nil && sort.ResultType() != xs.Type {
			continue
		}
		if sort == nil {
			sort = sorting(stub, xs)
		}
		args[i], requires = callOf(sort, args[i]), append(requires, term.New(term.OpSorted, term.Bool, args[i]))
	}
	if sort == nil {
		return nil
	}
	h := variant(stub, "Sorted", "is "+stub.Name+" for sorted arguments", nil, requires, term.Conjuncts(stub.Ensures))
	h.Bound = &linear
	return &idea{helpers: []*term.Func{h, sort}, body: callOf(h, args...), standalone: true, lateness: stub.Bound.Power - 1}
}

func sorting(stub *term.Func, xs *term.Var) *term.Func {
	result := &term.Var{Name: "result", Type: xs.Type}
	bag := func(v *term.Var) *term.Expr { return term.Gather(term.KindBag, xs.Type.Elem(), term.Ref(v)) }
	return helper(stub, "sort", "gives a sorted copy", term.Bound{Power: 1, Log: 1}, []*term.Var{xs}, []*term.Var{result}, nil,
		[]*term.Expr{term.New(term.OpSorted, term.Bool, term.Ref(result)), term.Eq(bag(result), bag(xs))})
}
