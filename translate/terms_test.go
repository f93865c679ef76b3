package translate_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

const termTypes = `package terms

type List struct {
	Head int
	Tail *List
}

type Path interface{ path() }

type (
	End  struct{ Code int }
	Hop  struct{ Next Path }
	Toll struct {
		Price int
		Next  Path
	}
)

func (End) path()  {}
func (Hop) path()  {}
func (Toll) path() {}

func is[T Path](p Path) bool {
	_, ok := p.(T)
	return ok
}

// holds keeps go vet from finding a test spelled twice.
func holds(b bool) bool { return b }

//synplexity:bound O(1)
func weigh(x int) int { return x%3 - 1 }
`

// phrase is a term, with Go that spells it word for word.
type phrase struct {
	*term.Expr
	text string
}

// composer makes terms in shapes that only the search gives: choices, bindings and case tests
// within expressions. Each method is told which numbers are safe to evaluate where it stands.
type composer struct {
	*rand.Rand
	fn, weigh *term.Func
	locals    int
}

func (c *composer) param(i int) phrase { return phrase{term.Ref(c.fn.Params[i]), c.fn.Params[i].Name} }

func (c *composer) of(t *term.Type, safe []phrase, depth int) phrase {
	if t == term.Bool {
		cond, _, _ := c.condition(safe, depth)
		return cond
	}
	if depth <= 0 {
		return safe[max(c.IntN(len(safe)), c.IntN(len(safe)))]
	}
	a, b := c.of(t, safe, depth-1), c.of(t, safe, depth-2)
	switch n := c.IntN(10); n {
	case 0, 1, 2, 3:
		op := []term.Op{term.OpAdd, term.OpSub, term.OpMin, term.OpMax}[n]
		return phrase{term.Binary(op, a.Expr, b.Expr), fmt.Sprintf([]string{"(%s + %s)", "(%s - %s)", "min(%s, %s)", "max(%s, %s)"}[n], a.text, b.text)}
	case 4:
		return phrase{term.Binary(term.OpMul, term.Number(t, 2), a.Expr), "(2 * " + a.text + ")"}
	case 5:
		return phrase{term.Call(c.weigh, nil, b.Expr), "weigh(" + b.text + ")"}
	}
	return c.compound(t, safe, depth)
}

// compound gives a choice or a binding.
func (c *composer) compound(t *term.Type, safe []phrase, depth int) phrase {
	if c.IntN(4) == 0 {
		c.locals++
		v, name, value := &term.Var{Type: term.Int}, fmt.Sprint("v", c.locals), c.of(term.Int, safe, depth-2)
		body := c.of(t, append(slices.Clip(safe), phrase{term.Ref(v), name}), depth-1)
		return phrase{term.Let([]*term.Var{v}, value.Expr, body.Expr), fmt.Sprintf("func(%s int) %s { return %s }(%s)", name, t, body.text, value.text)}
	}
	cond, ifSo, ifNot := c.condition(safe, c.IntN(3))
	then, otherwise := c.of(t, ifSo, c.IntN(depth)), c.of(t, ifNot, depth-1)
	return phrase{term.If(cond.Expr, then.Expr, otherwise.Expr),
		fmt.Sprintf("func() %s { if %s { return %s }; return %s }()", t, cond.text, then.text, otherwise.text)}
}

// condition also gives the numbers that are safe after each outcome.
func (c *composer) condition(safe []phrase, depth int) (cond phrase, ifSo, ifNot []phrase) {
	switch n := c.IntN(5); {
	case depth <= 0:
		return c.test(safe)
	case n == 0:
		cond, ifNot, ifSo = c.condition(safe, depth-1)
		return phrase{term.Not(cond.Expr), "!" + cond.text}, ifSo, ifNot
	case n == 1:
		first, after, _ := c.condition(safe, depth-1)
		second, ifSo, _ := c.condition(after, depth-1)
		return phrase{term.And(first.Expr, second.Expr), "(" + first.text + " && holds(" + second.text + "))"}, ifSo, safe
	case n == 2:
		first, _, after := c.condition(safe, depth-1)
		second, _, ifNot := c.condition(after, depth-1)
		return phrase{term.Or(first.Expr, second.Expr), "(" + first.text + " || holds(" + second.text + "))"}, safe, ifNot
	case n == 3:
		return c.compound(term.Bool, safe, depth), safe, safe
	}
	return c.test(safe)
}

func (c *composer) test(safe []phrase) (cond phrase, ifSo, ifNot []phrase) {
	p, xs := c.param(0), c.param(1)
	switch n := c.IntN(8); n {
	case 0, 1, 2:
		kind := p.Type.Cases()[n]
		opened, text := term.New(term.OpAs, kind, p.Expr), "p.("+kind.Decl.Name+")."
		ifSo = slices.Clip(safe)
		for i, field := range kind.Fields() {
			if value := term.Field(opened, i); field.Type == term.Int {
				ifSo = append(ifSo, phrase{value, text + field.Name})
			} else if c.fn.Results[0].Type == term.Int {
				a := c.param(2).Expr
				ifSo = append(ifSo, phrase{term.Call(c.fn, nil, value, xs.Expr, term.Plus(a, 1), a), c.fn.Name + "(" + text + field.Name + ", xs, a+1, a)"})
			}
		}
		return phrase{term.Is(p.Expr, kind), "is[" + kind.Decl.Name + "](p)"}, ifSo, safe
	case 3:
		return phrase{term.IsNil(xs.Expr), "(xs == nil)"}, safe, append(slices.Clip(safe), phrase{term.Field(xs.Expr, 0), "xs.Head"})
	case 4:
		return phrase{term.Truth(len(safe)%2 == 0), fmt.Sprint(len(safe)%2 == 0)}, safe, safe
	default:
		a, b := c.of(term.Int, safe, c.IntN(2)), c.of(term.Int, safe, 0)
		op := []term.Op{term.OpEq, term.OpLt, term.OpLe}[n-5]
		return phrase{term.New(op, term.Bool, a.Expr, b.Expr), "(" + a.text + []string{" == ", " < ", " <= "}[n-5] + b.text + ")"}, safe, safe
	}
}

func TestChainAfterACaseTestIsNoSwitch(t *testing.T) {
	pkg := termtest.Source(t, termTypes+"//synplexity:bound O(1)\nfunc F(p Path, k int) int { return 0 }")
	f := pkg.Lookup("F")
	p, k := term.Ref(f.Term.Params[0]), term.Ref(f.Term.Params[1])
	choice := k
	for i := range int64(3) {
		choice = term.If(term.Lt(k, term.Number(term.Int, -i)), term.Plus(k, i+1), choice)
	}
	choice = term.If(term.Is(p, p.Type.Cases()[0]), term.Plus(k, 9), choice)
	f.Term.Body = term.Call(pkg.Func("weigh"), nil, choice)
	if text := rewritten(t, pkg.Package, f).Text; strings.Count(text, "} else if k < ") != 3 {
		t.Errorf("got\n%s", text)
	}
}

func TestEqualChoicesOfNewSlicesStayApart(t *testing.T) {
	pkg := termtest.Source(t, "//synplexity:bound O(n)\nfunc F(xs []int, k int) (a, b []int) { return nil, nil }")
	f := pkg.Lookup("F")
	xs, k := term.Ref(f.Term.Params[0]), term.Ref(f.Term.Params[1])
	none := term.Zero(xs.Type)
	choice := term.If(term.Lt(k, term.Len(xs)), term.New(term.OpAppendAll, xs.Type, none, xs), none)
	f.Term.Body = term.Tuple(term.New(term.OpAppend, xs.Type, choice, k), term.New(term.OpAppend, xs.Type, choice, term.Len(xs)))
	if text := rewritten(t, pkg.Package, f).Text; strings.Count(text, "slices.Clone(xs)") != 2 {
		t.Errorf("got\n%s", text)
	}
}

func TestFunctionInAFieldIsNotCalledEarly(t *testing.T) {
	pkg := termtest.Source(t, termTypes+`
type Rule struct{ Allows func(int) bool }

//synplexity:size len(xs)
//synplexity:bound O(n)
func Field(xs *List, r Rule) bool { return xs == nil || Field(xs.Tail, r) && r.Allows(xs.Head) }

//synplexity:size len(xs)
//synplexity:bound O(n)
func Param(xs *List, allows func(int) bool) bool { return xs == nil || Param(xs.Tail, allows) && allows(xs.Head) }`)
	for name, waits := range map[string]bool{"Field": true, "Param": false} {
		if text := rewritten(t, pkg.Package, pkg.Lookup(name)).Text; strings.Contains(text, "pending") != waits {
			t.Errorf("got\n%s", text)
		}
	}
}

func TestRandomTermsKeepTheirValues(t *testing.T) {
	for i, release := range []string{"go1.26", "go1.18"} {
		t.Run(release, func(t *testing.T) {
			t.Parallel()
			var outline strings.Builder
			for n := range *shapeRuns / 2 {
				result := []string{"int { return 0 }", "int { return 0 }", "bool { return false }"}[n%3]
				fmt.Fprintf(&outline, "\n//synplexity:size 1\n//synplexity:bound O(n)\nfunc F%d(p Path, xs *List, a, b int) %s\n", n, result)
			}
			pkg := termtest.Source(t, termTypes+outline.String())
			pkg.GoVersion = release
			source, random := termTypes, rand.New(rand.NewPCG(*shapeSeed, uint64(i)))
			for _, f := range handWritten(t, pkg.Package) {
				if f.Name == "weigh" {
					continue
				}
				c := &composer{Rand: random, fn: f.Term, weigh: pkg.Func("weigh")}
				safe := []phrase{{term.Number(term.Int, 0), "0"}, {term.Number(term.Int, 3), "3"}, c.param(2), c.param(3)}
				body := c.compound(f.Term.ResultType(), safe, 4)
				f.Term.Body = body.Expr
				source += fmt.Sprintf("\nfunc %s(p Path, xs *List, a, b int) %s { return %s }\n", f.Name, body.Type, body.text)
			}
			m := newModule(t, "1.26")
			m.write("terms/terms.go", []byte(source))
			passTwins(m, writeTwins(m, "terms", pkg.Package))
		})
	}
}
