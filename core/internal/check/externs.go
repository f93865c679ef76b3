package check

import "github.com/synplexity-gen/synplexity/internal/term"

// libraryCall is what the checker takes on trust of a call into the standard
// library, or of an operator that the logic lacks. The result of one that works in place is the slice afterwards.
type libraryCall struct {
	requires *term.Expr // nil if it never panics
	ensures  *term.Expr // nil if nothing is known of the result
	bound    term.Bound // in the length of the first argument
}

// isScalarCall reports whether e is a library call that the logic may take for a function of its arguments' values.
func isScalarCall(e *term.Expr) bool {
	return e.Op == term.OpExtern && len(e.Args) > 0 && e.Args[0].Type.Kind != term.KindSlice && e.Text != "op nil"
}

// extern is E-App for a library call.
func (w *walker) extern(e *term.Expr, args []*term.Expr, p path) (path, *term.Expr, *Failure) {
	results := []*term.Expr{fresh("result", e.Type)}
	if e.Type.Kind == term.KindTuple {
		results = nil
		for _, t := range e.Type.Args {
			results = append(results, fresh("result", t))
		}
	}
	var call *libraryCall
	switch {
	case len(args) == 0 || len(results) == 0:
	case args[0].Type.Kind == term.KindSlice:
		call = sliceCall(e.Text, args, results)
	default:
		call = scalarCall(e.Text, args, results[0])
	}
	if call == nil {
		return p, nil, failf(Unsupported, e.Pos, e, "the checker has no contract for %s", e)
	}
	if call.requires != nil {
		p = w.require(p, Safety, e, call.requires, says(e, "%s does not panic", e))
	}
	if call.ensures != nil {
		p = p.assume(call.ensures.Conjuncts()...)
	}
	if call.bound != constant {
		p = p.spend(charge{at: e, bound: call.bound, size: term.Len(args[0])})
	}
	value := term.Tuple(results...)
	if isScalarCall(e) {
		p = p.assume(term.Eq(value, e.With(args...)))
	}
	return p.holding(value), value, nil
}

func sliceCall(name string, args, results []*term.Expr) *libraryCall {
	xs, result, length := args[0], results[0], term.Len(args[0])
	element := &term.Var{Name: "e", Type: xs.Type.Elem()}
	e := term.Ref(element)
	sequence := func(c *term.Expr) *term.Expr { return term.Gather(term.KindSeq, element.Type, c) }
	before := func(i *term.Expr) *term.Expr { return term.Slice(xs, number(0), i) }
	scans := func(ensures ...*term.Expr) *libraryCall {
		return &libraryCall{ensures: term.And(ensures...), bound: linear}
	}
	var wanted func(x *term.Expr) *term.Expr
	switch name {
	case "op nil":
		return &libraryCall{ensures: term.Implies(result, term.Eq(length, number(0)))}
	case "slices.Reverse":
		return scans(term.Eq(sequence(result), term.New(term.OpReversed, sequence(xs).Type, xs)))
	case "slices.ContainsFunc", "slices.IndexFunc":
		wanted = func(x *term.Expr) *term.Expr { return term.New(term.OpApply, term.Bool, args[1], x) }
	default:
		if !element.Type.IsComparable() {
			return nil
		}
		wanted = func(x *term.Expr) *term.Expr { return term.Eq(x, args[1]) }
	}
	none := func(c *term.Expr) *term.Expr { return term.All(element, c, term.Not(wanted(e))) }
	sorted := term.New(term.OpSorted, term.Bool, xs)
	switch name {
	case "slices.Contains":
		return scans(term.Eq(result, term.New(term.OpContains, term.Bool, xs, args[1])))
	case "slices.ContainsFunc":
		return scans(term.Eq(result, term.Not(none(xs))))
	case "slices.Index", "slices.IndexFunc":
		return scans(term.Le(number(-1), result), term.Lt(result, length), term.Implies(term.Lt(result, number(0)), none(xs)),
			term.Implies(nonNegative(result), term.And(wanted(term.At(xs, result)), none(before(result)))))
	case "slices.Equal":
		return scans(term.Eq(result, term.Eq(sequence(xs), sequence(args[1]))))
	case "slices.IsSorted", "sort.IntsAreSorted", "sort.StringsAreSorted":
		return scans(term.Eq(result, sorted))
	case "slices.Sort":
		kept := term.Eq(term.Gather(term.KindBag, element.Type, result), term.Gather(term.KindBag, element.Type, xs))
		return &libraryCall{ensures: term.And(sorted.With(result), kept), bound: term.Bound{Power: 1, Log: 1}}
	case "slices.Min", "slices.Max":
		extreme := term.Le(result, e)
		if name == "slices.Max" {
			extreme = term.Le(e, result)
		}
		call := scans(term.New(term.OpContains, term.Bool, xs, result), term.All(element, xs, extreme))
		call.requires = term.Lt(number(0), length)
		return call
	case "slices.BinarySearch", "sort.SearchInts", "sort.SearchStrings":
		x := args[1]
		parted := term.And(term.All(element, before(result), term.Lt(e, x)), term.All(element, term.Slice(xs, result, length), term.Le(x, e)))
		ensures := term.And(nonNegative(result), term.Le(result, length), term.Implies(sorted, parted))
		if len(results) > 1 {
			ensures = term.And(ensures, term.Eq(results[1], term.And(term.Lt(result, length), wanted(term.At(xs, result)))))
		}
		return &libraryCall{ensures: ensures, bound: logarithmic}
	}
	return nil
}

// scalarCall knows calls that take one step. Strings count as atoms, as they do when compared.
func scalarCall(name string, args []*term.Expr, result *term.Expr) *libraryCall {
	a, b := args[0], args[len(args)-1]
	switch name {
	case "strings.Compare":
		return &libraryCall{ensures: term.Eq(result, term.If(term.Lt(a, b), number(-1), term.If(term.Lt(b, a), number(1), number(0))))}
	case "strings.HasPrefix", "strings.HasSuffix", "strings.Contains", "strings.EqualFold":
		return &libraryCall{ensures: term.Implies(term.Eq(a, b), result)}
	case "errors.New":
		return &libraryCall{ensures: term.Not(term.IsNil(result))}
	case "op len":
		if a.Type.Kind == term.KindString {
			return &libraryCall{ensures: term.And(nonNegative(result), term.Eq(term.Eq(result, number(0)), term.Eq(a, term.Zero(a.Type))))}
		}
		return &libraryCall{ensures: nonNegative(result)}
	case "op nil", "time.Time.Before", "time.Time.After", "time.Time.Equal", "time.Time.Compare", "time.Time.IsZero",
		"time.Time.Add", "time.Time.Sub", "time.Time.Unix", "strings.ToLower", "strings.ToUpper", "strings.TrimSpace":
		return &libraryCall{}
	case "op &":
		return &libraryCall{ensures: term.Implies(nonNegative(b), term.And(nonNegative(result), term.Le(result, b)))}
	case "op |", "op ^", "op &^":
		return &libraryCall{ensures: term.Implies(term.And(nonNegative(a), nonNegative(b)), nonNegative(result))}
	case "op >>":
		return &libraryCall{requires: nonNegative(b), ensures: term.Implies(nonNegative(a), term.And(nonNegative(result), term.Le(result, a)))}
	}
	return nil
}
