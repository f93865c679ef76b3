package check

// This file infers what callers may count on beyond a function's contract.

import (
	"slices"
	"strconv"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Fresh reports, for each result of fn, whether it is a slice that the caller owns and may append to.
func Fresh(fn *term.Func) []bool {
	results := summaries{}.results(fn)
	owned := make([]bool, len(results))
	for i, r := range results {
		owned[i] = r >= appendable
	}
	return owned
}

// Liberties spells what the stub f may do that its contract does not say, and that the proof of a caller may rule out.
func Liberties(f *term.Func) (words []string) {
	zeroed := settled((*zeroing).zeroed, f)
	for i, t := range f.TypeParams {
		if slices.Contains(zeroed, t) {
			words = append(words, "zero "+strconv.Itoa(i))
		}
	}
	if !isFunctional(f, map[*term.Func]bool{}) {
		words = append(words, "varies")
	}
	return words
}

// summaries holds the rights that functions hand to their callers.
type summaries map[*term.Func][]right

func (known summaries) results(f *term.Func) []right {
	if known[f] == nil {
		known[f] = slices.Repeat([]right{borrowed}, len(f.Results))
		returnsSlice := slices.ContainsFunc(f.Results, func(v *term.Var) bool { return v.Type.Kind == term.KindSlice })
		if returnsSlice && f.Body != nil && !f.Body.Has(func(e *term.Expr) bool { return e.Op == term.OpUnknown }) {
			if results, failure := known.infer(f); failure == nil {
				known[f] = results
			}
		}
	}
	return known[f]
}

func ownership(f *term.Func) *Failure {
	_, failure := summaries{f: slices.Repeat([]right{borrowed}, len(f.Results))}.infer(f)
	return failure
}

// infer checks f's body. It takes the results of recursive calls as owned, and starts over with less if f's own are not.
// Of several results none is exclusive: another may be an earlier version of it.
func (known summaries) infer(f *term.Func) ([]right, *Failure) {
	o := &owner{fn: f, known: known, assumed: slices.Repeat([]right{appendable}, len(f.Results)), heads: map[*term.Var]*head{}}
	if len(f.Results) == 1 {
		o.assumed[0] = exclusive
	}
	o.stores = f.Body.Has(overwrites) || f.Body.Has(o.cuts) && f.Body.Has(appends)
	for {
		rs, names := rights{}, map[*term.Var]version{}
		for _, param := range f.Params {
			if param.Owned {
				names[param] = o.make(rs, appendable)
			}
		}
		results := slices.Clone(o.assumed)
		if value, returns := o.eval(f.Body, names, rs); returns {
			for i, r := range o.moveAll(rs, value, f.Body) {
				if results[i] = min(results[i], r); o.keeps {
					results[i] = min(results[i], appendable)
				}
			}
		}
		if o.failure != nil || slices.Equal(results, o.assumed) {
			return results, o.failure
		}
		o.assumed = results
	}
}
