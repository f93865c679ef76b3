package check

import (
	"cmp"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// libraryCall is what the checker takes on trust of a call into the standard
// library, or of an operator that the logic lacks. The result of one that works in place is the slice afterwards.
type libraryCall struct {
	requires *term.Expr // nil if it never panics
	ensures  *term.Expr // nil if nothing is known of the result
	order    *term.Expr // what a comparison that it is given must meet, if any
	bound    term.Bound
	size     *term.Expr // nil for the length of the first argument
}

// inPlace lists the calls that change their first argument.
var inPlace = []string{
	"slices.Compact", "slices.Delete", "slices.DeleteFunc", "slices.Insert", "slices.Reverse",
	"slices.Sort", "slices.SortFunc", "slices.SortStableFunc", "sort.Slice", "sort.SliceStable",
}

// isScalarCall reports whether e is a library call that the logic may take for a function of its arguments' values.
func isScalarCall(e *term.Expr) bool {
	return e.Op == term.OpExtern && len(e.Args) > 0 && e.Args[0].Type.Kind != term.KindSlice && e.Text != "op nil" && e.Text != "sort.Search"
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
		call = cmp.Or(reshapingCall(e.Text, args, results[0]), comparingCall(e.Text, args, results), sliceCall(e.Text, args, results))
	default:
		call = scalarCall(e.Text, args, results[0])
	}
	if call == nil {
		return p, nil, failf(Unsupported, e.Pos, e, "the checker has no contract for %s", external(e))
	}
	if call.order != nil {
		p = w.require(p, Safety, e, call.order, says(e, "the comparison given to %s is a strict weak order", e.Text))
	}
	if call.requires != nil {
		p = w.require(p, Safety, e, call.requires, says(e, "%s does not panic", external(e)))
	}
	if call.ensures != nil {
		p = p.assume(call.ensures.Conjuncts()...)
	}
	if call.bound != constant {
		p = p.spend(charge{at: e, bound: call.bound, size: cmp.Or(call.size, term.Len(args[0]))})
	}
	value := term.Tuple(results...)
	if isScalarCall(e) {
		p = p.assume(term.Eq(value, e.With(args...)))
	}
	return p.holding(value), value, nil
}

// external names a library call or an operator in a message.
func external(e *term.Expr) string {
	if operator, ok := strings.CutPrefix(e.Text, "op "); ok {
		return "the operator " + operator + " on " + e.Args[0].Type.String()
	}
	return e.Text
}

// sliceCall knows the searches and sorts that go by the elements' own == and <.
func sliceCall(name string, args, results []*term.Expr) *libraryCall {
	xs, result, length := args[0], results[0], term.Len(args[0])
	element := &term.Var{Name: "e", Type: xs.Type.Elem()}
	e := term.Ref(element)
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
	case "slices.Equal", "bytes.Equal":
		return scans(term.Eq(result, term.Eq(sequence(xs), sequence(args[1]))))
	case "slices.IsSorted", "sort.IntsAreSorted", "sort.StringsAreSorted":
		return scans(term.Eq(result, sorted))
	case "slices.Sort":
		return &libraryCall{ensures: term.And(sorted.With(result), same(term.KindBag, result, xs)), bound: term.Bound{Power: 1, Log: 1}}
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

func sequence(first *term.Expr, rest ...*term.Expr) *term.Expr {
	return term.Gather(term.KindSeq, first.Type.Elem(), append([]*term.Expr{first}, rest...)...)
}

// same states that two slices are equal as bags or as sets.
func same(kind term.Kind, a, b *term.Expr) *term.Expr {
	return term.Eq(term.Gather(kind, a.Type.Elem(), a), term.Gather(kind, a.Type.Elem(), b))
}

// neighbours states that related holds of each element of xs and the next.
func neighbours(xs *term.Expr, related func(a, b *term.Expr) *term.Expr) *term.Expr {
	k := &term.Var{Name: "k", Type: term.Int}
	i := term.Ref(k)
	return term.All(k, positions(xs), term.Or(term.Eq(i, number(0)), related(term.At(xs, term.Plus(i, -1)), term.At(xs, i))))
}

func positions(xs *term.Expr) *term.Expr {
	return term.New(term.OpIndices, term.Collection(term.KindSeq, term.Int), xs)
}

// reshapingCall knows the calls that add or drop elements.
func reshapingCall(name string, args []*term.Expr, result *term.Expr) *libraryCall {
	xs, length := args[0], term.Len(args[0])
	call := &libraryCall{bound: linear}
	switch name {
	case "slices.Delete":
		i, j := args[1], args[2]
		call.requires = term.And(nonNegative(i), term.Le(i, j), term.Le(j, length))
		call.ensures = term.Eq(sequence(result), sequence(term.Slice(xs, number(0), i), term.Slice(xs, j, length)))
	case "slices.Insert":
		i, added := args[1], args[2]
		call.requires, call.size = term.And(nonNegative(i), term.Le(i, length)), term.Len(result)
		call.ensures = term.Eq(sequence(result), sequence(term.Slice(xs, number(0), i), added, term.Slice(xs, i, length)))
	case "slices.DeleteFunc":
		e := &term.Var{Name: "e", Type: xs.Type.Elem()}
		kept := term.New(term.OpWhere, sequence(xs).Type, xs, term.Not(term.New(term.OpApply, term.Bool, args[1], term.Ref(e))))
		kept.Vars = []*term.Var{e}
		call.ensures = term.Eq(sequence(result), kept)
	case "slices.Compact":
		differ := func(a, b *term.Expr) *term.Expr { return term.Not(term.Eq(a, b)) }
		call.ensures = term.And(same(term.KindSet, result, xs), term.Le(term.Len(result), length), neighbours(result, differ))
		if xs.Type.Elem().IsOrdered() {
			call.ensures = term.And(call.ensures, term.Implies(term.New(term.OpSorted, term.Bool, xs), term.New(term.OpIncreasing, term.Bool, result)))
		}
	default:
		return nil
	}
	return call
}

// comparingCall knows the searches and sorts that are given a comparison.
func comparingCall(name string, args, results []*term.Expr) *libraryCall {
	xs, f, result := args[0], args[len(args)-1], results[0]
	compare := func(a, b *term.Expr) *term.Expr { return term.New(term.OpApply, f.Type.Result(), f, a, b) }
	less := func(a, b *term.Expr) *term.Expr {
		switch {
		case f.Type.Result().Kind == term.KindBool:
			return compare(a, b)
		case name == "slices.MaxFunc":
			return term.Lt(number(0), compare(a, b))
		}
		return term.Lt(compare(a, b), number(0))
	}
	inOrder := func(a, b *term.Expr) *term.Expr { return term.Not(less(b, a)) }
	var call *libraryCall
	switch name {
	case "slices.IsSortedFunc":
		return &libraryCall{ensures: term.Eq(result, neighbours(xs, inOrder)), bound: linear}
	case "slices.BinarySearchFunc":
		ensures := boundary(result, term.Len(xs), func(i *term.Expr) *term.Expr { return term.Not(less(term.At(xs, i), args[1])) })
		present := term.And(term.Lt(result, term.Len(xs)), term.Eq(compare(term.At(xs, result), args[1]), number(0)))
		return &libraryCall{ensures: term.And(ensures, term.Eq(results[1], present)), bound: logarithmic}
	case "slices.MinFunc", "slices.MaxFunc":
		e := &term.Var{Name: "e", Type: xs.Type.Elem()}
		ensures := term.And(term.New(term.OpContains, term.Bool, xs, result), term.All(e, xs, inOrder(result, term.Ref(e))))
		call = &libraryCall{requires: term.Lt(number(0), term.Len(xs)), ensures: ensures, bound: linear}
	case "slices.SortFunc", "sort.Slice", "slices.SortStableFunc", "sort.SliceStable":
		call = &libraryCall{ensures: term.And(same(term.KindBag, result, xs), neighbours(result, inOrder)), bound: term.Bound{Power: 1, Log: 1}}
		if strings.Contains(name, "Stable") {
			call.bound.Log++ // it merges in place
		}
	default:
		return nil
	}
	a, b, c := fresh("a", xs.Type.Elem()), fresh("b", xs.Type.Elem()), fresh("c", xs.Type.Elem())
	call.order = term.And(term.Or(inOrder(a, b), inOrder(b, a)), term.Implies(term.And(inOrder(a, b), inOrder(b, c)), inOrder(a, c)))
	return call
}

// boundary is what a binary search finds in [0, n], whatever the test: where it turns from false to true.
func boundary(i, n *term.Expr, test func(i *term.Expr) *term.Expr) *term.Expr {
	return term.And(nonNegative(i), term.Le(i, n),
		term.Implies(term.Lt(i, n), test(i)), term.Implies(term.Lt(number(0), i), term.Not(test(term.Plus(i, -1)))))
}

// scalarCall knows calls that take no slice. Strings count as atoms, as they do when compared,
// so nothing here lets a string grow.
func scalarCall(name string, args []*term.Expr, result *term.Expr) *libraryCall {
	a, b := args[0], args[len(args)-1]
	switch name {
	case "strings.HasPrefix", "strings.HasSuffix", "strings.Contains":
		return &libraryCall{ensures: term.And(term.Implies(term.Eq(a, b), result), term.Implies(result, term.Le(textLength(b), textLength(a))))}
	case "strings.EqualFold":
		return &libraryCall{ensures: term.Implies(term.Eq(a, b), result)}
	case "strings.Index", "strings.LastIndex":
		return &libraryCall{ensures: found(result, textLength(b), a)}
	case "strings.IndexByte", "strings.IndexRune":
		return &libraryCall{ensures: found(result, number(1), a)}
	case "strings.Count", "unicode/utf8.RuneCountInString", "math/bits.Len", "math/bits.Len64", "math/bits.OnesCount", "math/bits.OnesCount64", "time.Duration.Abs":
		return &libraryCall{ensures: nonNegative(result)}
	case "sort.Search":
		n := term.Binary(term.OpMax, a, number(0))
		ensures := boundary(result, n, func(i *term.Expr) *term.Expr { return term.New(term.OpApply, term.Bool, b, i) })
		return &libraryCall{ensures: ensures, bound: logarithmic, size: n}
	case "errors.New", "fmt.Errorf":
		return &libraryCall{ensures: term.Not(term.IsNil(result))}
	case "op len":
		if a.Type.Kind == term.KindString {
			return &libraryCall{ensures: term.And(nonNegative(result), term.Eq(result, textLength(a)), term.Eq(term.Eq(result, number(0)), term.Eq(a, term.Zero(a.Type))))}
		}
		return &libraryCall{ensures: nonNegative(result)}
	case "op [i]":
		return &libraryCall{requires: term.And(nonNegative(b), term.Lt(b, textLength(a)))}
	case "op [i:j]":
		lo := args[1]
		return &libraryCall{
			requires: term.And(nonNegative(lo), term.Le(lo, b), term.Le(b, textLength(a))),
			ensures:  term.Eq(textLength(result), term.New(term.OpSub, term.Int, b, lo)),
		}
	case "op has", "op [key]", "time.Time.Before", "time.Time.After", "time.Time.Equal", "time.Time.Compare", "time.Time.IsZero",
		"time.Time.Add", "time.Time.Sub", "time.Time.Unix", "strings.ToLower", "strings.ToUpper", "strings.TrimSpace",
		"strings.Trim", "strings.TrimPrefix", "strings.TrimSuffix", "strconv.Itoa", "strconv.Atoi",
		"unicode.IsDigit", "unicode.IsLetter", "unicode.IsSpace", "unicode.IsUpper", "unicode.IsLower":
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

// found states that i is -1, or the start of that many bytes of text.
func found(i, bytes, text *term.Expr) *term.Expr {
	end := term.New(term.OpAdd, term.Int, i, bytes)
	return term.And(term.Le(number(-1), i), term.Implies(nonNegative(i), term.And(term.Le(i, end), term.Le(end, textLength(text)))))
}

func textLength(text *term.Expr) *term.Expr {
	if text.Op == term.OpString {
		return number(int64(len(text.Text)))
	}
	return &term.Expr{Op: term.OpExtern, Type: term.Int, Text: "op len", Args: []*term.Expr{text}}
}
