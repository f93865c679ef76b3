package loops

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// joining is a way to make a result from a callee's result h that is associative,
// so that it can be done before h is known. Integer + and * are, even when they wrap.
type joining int

const (
	passing     joining = iota // h
	adding                     // h + x
	multiplying                // h * x
	minimizing                 // min(h, x)
	maximizing                 // max(h, x)
	linking                    // &Node{..., h}
	prepending                 // append([]T{x}, h...)
	appending                  // append(h, x)
)

var joiningOps = map[joining]term.Op{adding: term.OpAdd, multiplying: term.OpMul, minimizing: term.OpMin, maximizing: term.OpMax}

// join is how one result comes from result number from of the callee.
type join struct {
	joining
	from    int
	operand *term.Expr // x; for linking the node with nil for h; for slices a slice of the new elements, in the order to add them
	path    []int      // of linking: the fields that lead to h
}

// joinOf recognizes e as a join of one of results.
func joinOf(e *term.Expr, results []*term.Var) (join, bool) {
	from := slices.IndexFunc(results, func(v *term.Var) bool { return e.Mentions(v) })
	if from < 0 || e.Mentions(results[from+1:]...) || flow.Count(e, term.Ref(results[from])) > 1 {
		return join{}, false
	}
	j, hole := join{from: from}, term.Ref(results[from])
	switch e.Op {
	case term.OpVar:
		return j, true
	case term.OpAdd, term.OpSub:
		if sum := facts.LinearOf(e); sum.Factor(hole) == 1 {
			j.joining, j.operand = adding, addend(e, hole)
		}
	case term.OpMul, term.OpMin, term.OpMax:
		j.joining = map[term.Op]joining{term.OpMul: multiplying, term.OpMin: minimizing, term.OpMax: maximizing}[e.Op]
		j.operand = without(e, hole)
	case term.OpMake:
		if j.path = pathTo(e, hole); j.path != nil && e.Type.Kind == term.KindPointer && hole.Type.Kind == term.KindPointer {
			j.joining, j.operand = linking, flow.Swap(e, hole, term.Zero(hole.Type))
		}
	case term.OpAppendAll:
		if term.Equal(e.Args[1], hole) && e.Type == hole.Type && fresh(e.Args[0]) {
			j.joining, j.operand = prepending, e.Args[0]
		}
	case term.OpAppend:
		j.joining, j.operand = appending, backwards(e, hole)
	}
	// A negated operand is written as a subtraction, so it need not fit its type itself.
	return j, j.operand != nil && !j.operand.Has(func(e *term.Expr) bool { return e.Op != term.OpNeg && e.OverflowsAsConstant() })
}

// addend gives what the sum e adds to hole.
func addend(e, hole *term.Expr) *term.Expr {
	if e.Op == term.OpSub && term.Equal(e.Args[0], hole) && e.Type.Unsigned {
		return term.New(term.OpNeg, e.Type, e.Args[1])
	}
	return flow.Simplify(flow.Swap(e, hole, term.Zero(e.Type)), facts.Known{})
}

// without drops hole from nested uses of one commutative operator. It gives nil if hole is no operand of theirs.
func without(e, hole *term.Expr) *term.Expr {
	for i, arg := range e.Args {
		if term.Equal(arg, hole) {
			return e.Args[1-i]
		}
		if arg.Op == e.Op {
			if rest := without(arg, hole); rest != nil {
				return e.With(e.Args[1-i], rest)
			}
		}
	}
	return nil
}

// pathTo lists the fields that lead through nested literals to hole, or gives nil.
func pathTo(e, hole *term.Expr) []int {
	for i, field := range e.Args {
		if term.Equal(field, hole) {
			return []int{i}
		}
		if field.Op == term.OpMake {
			if rest := pathTo(field, hole); rest != nil {
				return append([]int{i}, rest...)
			}
		}
	}
	return nil
}

// backwards gives the slice of the elements that e appends to hole, the last first, or nil.
func backwards(e, hole *term.Expr) *term.Expr {
	args := []*term.Expr{term.Zero(e.Type)}
	for ; e.Op == term.OpAppend; e = e.Args[0] {
		for _, element := range slices.Backward(e.Args[1:]) {
			args = append(args, element)
		}
	}
	if !term.Equal(e, hole) {
		return nil
	}
	return term.New(term.OpAppend, e.Type, args...)
}

// fresh reports whether e is a slice that is built up from nil.
func fresh(e *term.Expr) bool {
	return e.Op == term.OpZero || (e.Op == term.OpAppend || e.Op == term.OpAppendAll) && fresh(e.Args[0])
}

// listed counts the elements of a slice literal, and gives 0 for any other slice.
func listed(e *term.Expr) int {
	if e.Op == term.OpAppend && e.Args[0].Op == term.OpZero {
		return len(e.Args) - 1
	}
	return 0
}

// onto appends the elements of slice to base.
func onto(base, slice *term.Expr) *term.Expr {
	switch {
	case slice.Op == term.OpZero:
		return base
	case fresh(slice):
		return slice.With(append([]*term.Expr{onto(base, slice.Args[0])}, slice.Args[1:]...)...)
	}
	return term.New(term.OpAppendAll, base.Type, base, slice)
}
