package search

import (
	"cmp"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// solution is what an equation makes of an unknown.
type solution struct {
	unknown *term.Var
	value   *term.Expr
}

// isolate solves an equation of integers for the unknowns on one side of it, or gives nil.
// Where the equation allows several answers, it gives the one that such equations nearly always mean.
func isolate(c *term.Expr, unknowns []*term.Var) []solution {
	if c.Op != term.OpEq || c.Args[0].Type.Kind != term.KindInt {
		return nil
	}
	for i, side := range c.Args {
		if other := c.Args[1-i]; side.Mentions(unknowns...) && !other.Mentions(unknowns...) {
			return invert(side, other, unknowns)
		}
	}
	return nil
}

func invert(side, value *term.Expr, unknowns []*term.Var) []solution {
	if side.Op == term.OpVar && side.Type == value.Type {
		return []solution{{side.Var, value}}
	}
	if side.Op != term.OpAdd && side.Op != term.OpSub && side.Op != term.OpRem {
		return nil
	}
	a, b := side.Args[0], side.Args[1]
	switch left, right := a.Mentions(unknowns...), b.Mentions(unknowns...); {
	case left && right:
		return digits(side, value, unknowns)
	case side.Op == term.OpRem:
		// The least residue that is not negative.
		if found := invert(a, value, unknowns); left && len(found) == 1 {
			residue := term.Binary(term.OpAdd, term.Binary(term.OpRem, found[0].value, b), b)
			return []solution{{found[0].unknown, term.Binary(term.OpRem, residue, b)}}
		}
		return nil
	case side.Op == term.OpAdd && left:
		return invert(a, minus(value, b), unknowns)
	case side.Op == term.OpAdd:
		return invert(b, minus(value, a), unknowns)
	case left:
		return invert(a, term.Binary(term.OpAdd, value, b), unknowns)
	}
	return invert(b, minus(a, value), unknowns)
}

func minus(a, b *term.Expr) *term.Expr {
	if b.IsInt(0) {
		return a
	}
	return term.Binary(term.OpSub, a, b)
}

// digit is an unknown with its weight in a sum; a nil weight is 1.
type digit struct {
	unknown *term.Var
	weight  *term.Expr
}

// digits reads a weighted sum of unknowns as a positional notation: the heaviest takes all that it can, and so on down.
func digits(sum, value *term.Expr, unknowns []*term.Var) (out []solution) {
	places := digitsOf(sum, unknowns)
	if len(places) < 2 || slices.ContainsFunc(places, func(d digit) bool { return d.unknown == nil || d.unknown.Type != value.Type }) {
		return nil
	}
	slices.SortStableFunc(places, func(a, b digit) int { return cmp.Compare(b.rank(), a.rank()) })
	if places[len(places)-2].weight == nil {
		return nil
	}
	for _, d := range places {
		if d.weight == nil {
			return append(out, solution{d.unknown, value})
		}
		out = append(out, solution{d.unknown, term.Binary(term.OpQuo, value, d.weight)})
		if value.Op == term.OpRem && divides(d.weight, value.Args[1]) {
			value = value.Args[0]
		}
		value = term.Binary(term.OpRem, value, d.weight)
	}
	return out
}

func digitsOf(e *term.Expr, unknowns []*term.Var) []digit {
	switch {
	case e.Op == term.OpAdd:
		return append(digitsOf(e.Args[0], unknowns), digitsOf(e.Args[1], unknowns)...)
	case e.Op == term.OpVar && e.Mentions(unknowns...):
		return []digit{{unknown: e.Var}}
	case e.Op == term.OpMul:
		for i, factor := range e.Args {
			if weight := e.Args[1-i]; factor.Op == term.OpVar && factor.Mentions(unknowns...) && !weight.Mentions(unknowns...) {
				return []digit{{factor.Var, weight}}
			}
		}
	}
	return []digit{{}}
}

// rank orders weights. One that is not a constant is taken to be the greater, the longer it is.
func (d digit) rank() int64 {
	switch {
	case d.weight == nil:
		return 1
	case d.weight.Op == term.OpInt && d.weight.Int.BitLen() < 62:
		return d.weight.Int.Int64()
	}
	return 1<<62 + int64(length(d.weight, nil))
}

func divides(a, b *term.Expr) bool {
	return a.Op == term.OpInt && b.Op == term.OpInt && a.Int.IsInt64() && b.Int.IsInt64() && !a.IsInt(0) && b.Int.Int64()%a.Int.Int64() == 0
}

// quotients lists, for each limit that the contract sets on a multiple of a result, the quotient that it asks for, rounded down and up.
func quotients(stub *term.Func) (out []*term.Expr) {
	term.And(term.Conjuncts(stub.Ensures)...).Walk(func(c *term.Expr) bool {
		if c.Op != term.OpLt && c.Op != term.OpLe {
			return true
		}
		c.Walk(func(product *term.Expr) bool {
			for i := 0; product.Op == term.OpMul && i < 2; i++ {
				factor, multiple := product.Args[1-i], holesFor(product.Type)
				if !slices.Contains(stub.Results, product.Args[i].Var) || factor.Mentions(stub.Results...) {
					continue
				}
				for _, x := range isolate(replaceAll(term.Eq(c.Args[0], c.Args[1]), product, term.Ref(multiple[0])), multiple) {
					if !x.value.Has(func(e *term.Expr) bool { return e.Op == term.OpVar && !slices.Contains(stub.Params, e.Var) }) {
						padded := term.Plus(term.Binary(term.OpAdd, x.value, factor), -1)
						out = append(out, term.Binary(term.OpQuo, x.value, factor), term.Binary(term.OpQuo, padded, factor))
					}
				}
			}
			return true
		})
		return false
	})
	return out
}
