package refine_test

import (
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/annotate"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
	"github.com/synplexity-gen/synplexity/translate"
)

// withClause is a package whose function F has the clause on line 3, from column 22.
func withClause(clause string) string {
	return `package p
import ("cmp"; _ "math"; "time")
//synplexity:ensures ` + clause + `
//synplexity:bound O(1)
func F[T cmp.Ordered, A any](x int, u uint8, s string, xs []int, ns Numbers, ts []T, a A, l *List[int], ll *List[*List[int]], kv *Entry,
	p Point, e Event, r Rule, keep func(int) bool, price float64, m map[int]int, c Color, abs bool) int { return 0 }

type (
	List[T any] struct { Head T; Tail *List[T] }
	Entry struct { Key, Val int; Next *Entry }
	Point struct{ X, Y int }
	Event struct { Point; At time.Time; Lasts time.Duration }
	Numbers []int
	Color uint8
	Rule interface{ rule() }
	Not struct{ Of Rule }
)

func (Not) rule() {}

const ( Red Color = iota; Green )
const ( Limit = 100; Huge = 1 << 100; Half = 0.5; Name = "n" )

var global int

func plain(x int) int { return x }
func min(a, b int) int { return a + b }

//synplexity:measure
func first[T any](l *List[T], otherwise T) T { return otherwise }

//synplexity:measure
func same[T comparable](a, b T) bool { return a == b }

//synplexity:measure
func total(xs []int) int { return len(xs) }

//synplexity:measure
func (p *Point) Norm() int { return p.X }

//synplexity:measure
func distinct(x int) bool { return x > 0 }
`
}

var readings = map[string]string{
	"x > 0 && x >= u || !(x != 1)":                           "0 < x && u <= x || x == 1",
	"xs == ns && l == xs[1:]":                                "seq(xs) == seq(ns) && seq(l) == seq(xs[1:])",
	"xs == xs && l == l.Tail":                                "seq(xs) == seq(xs) && l == l.Tail",
	"nil != l && m == nil":                                   "l != nil && m == *new(map[int]int)",
	"seq() == xs && bag(l) != bag()":                         "seq(xs) == seq() && bag(l) != bag()",
	"seq(ll, l, nil) == ll":                                  "seq(ll, l, nil) == seq(ll)",
	"contains(elems(1, u) - elems(u), 2)":                    "contains(elems(1, u) - elems(u), 2)",
	"where(x, xs, keep(x)) == l[:x]":                         "where(x, xs, keep(x)) == l[:x]",
	"all(i, indices(ts), ts[i] <= max(ts[0], ts[1], ts[2]))": "all(i, indices(ts), ts[i] <= max(max(ts[0], ts[1]), ts[2]))",
	"min(x, 1) < 1<<4 - -1e3":                                "min(x, 1) < 1016",
	"x < Huge && x < math.MaxInt8":                           "x < 1267650600228229401496703205376 && x < 127",
	"c == Green && s != Name":                                `c == 1 && s != "n"`,
	"Color(u) == c && u < 'a'":                               "Color(u) == c && u < 97",
	"e.X == p.Norm()":                                        "e.Point.X == &Point{p.X, p.Y}.Norm()",
	"e.Lasts < 2*time.Microsecond":                           "e.Lasts < 2*1000",
	"e.At == time.Time{} && price >= 0":                      "e.At == *new(time.Time) && *new(float64) <= price",
	"p == Point{Y: x} && a == a":                             "p == Point{0, x} && a == a",
	"l == &List[int]{x, nil}":                                "l == &List[int]{x, nil}",
	"r == Not{r.(Not).Of}":                                   "r == Not{r.(Not).Of}",
	"first(l, 0) == first[int](nil, x)":                      "first(l, 0) == first(nil, x)",
	"total(ns) == total([]int{1, x})":                        "total([]int(ns)) == total(append(nil, 1, x))",
	"same(1, u) && distinct(x) && abs":                       "same(1, u) && distinct(x) && abs",
}

func TestReadings(t *testing.T) {
	var clauses, want []string
	for clause, reading := range readings {
		clauses, want = append(clauses, clause), append(want, reading)
	}
	fn := termtest.Source(t, withClause(strings.Join(clauses, "\n//synplexity:ensures "))).Func("F")
	termtest.WellFormed(t, fn)
	for i, c := range fn.Ensures {
		if got := c.Expr.String(); got != want[i] || c.Text != clauses[i] {
			t.Errorf("%s:\n got %s\nwant %s", clauses[i], got, want[i])
		}
	}
}

func TestConstantsKeepTheirNames(t *testing.T) {
	pkg := termtest.Source(t, withClause("u < Limit-1"))
	limit := pkg.Func("F").Ensures[0].Expr.Args[1].Args[0]
	if limit.Type != term.Uint8 || limit.Const != "p.Limit" || pkg.GoConst(limit.Const).Name() != "Limit" {
		t.Errorf("got %s of type %s from %q", limit, limit.Type, limit.Const)
	}
}

// mistakes gives the start of each error of a clause, whose columns count from its own start.
var mistakes = map[string]string{
	"reslt > 0":                   "1: undefined: reslt; did you mean result?",
	"len(xz) > limit":             "5: undefined: xz; did you mean x?\n11: undefined: limit; did you mean Limit?",
	"all(e, zzzz, e > 0)":         "8: undefined: zzzz; here are x, u, s",
	"sortd(xs)":                   "1: undefined: sortd; did you mean sorted?",
	"forall(e, xs, e > 0)":        "1: undefined: forall; write all(e, c, p)",
	"strings.Contains(s, s)":      "1: undefined: strings; if it is a package, import it",
	"time.Secnd > 0":              "6: package time exports no Secnd; did you mean Second?",
	"p.x > 0":                     "3: Point has no field x; did you mean X?",
	"x":                           "1: x has type int, but a condition is needed here",
	"0 <= x <= 9":                 "8: comparisons do not chain: write 0 <= x && x <= 9",
	"x^2 > 0":                     "2: a refinement has no ^",
	"x/0 > 0":                     "3: division by zero",
	"x == 3.0/2":                  "9: this divides floating-point constants",
	"x < Half":                    "5: Half is a floating-point constant",
	"x < Huge*Huge<<600":          "14: a refinement has no <<",
	"price*2 > price":             "1: price has type float64, but an integer is needed here: a floating-point value can only be compared",
	"price > 1":                   "7: cannot compare float64 with int: a floating-point value",
	"len(s) > 0":                  "5: s has type string, but a collection is needed here: a string can be compared, but never taken apart",
	"len(m) > 0":                  "5: m has type map[int]int, but a collection is needed here: map[int]int is opaque",
	"e.At.Before(e.At)":           "6: cannot call Before: time.Time is opaque",
	"len(kv) > 0":                 "5: kv has type *Entry, but a collection is needed here: to say which field holds its elements, put //synplexity:element FIELD on Entry",
	"a < a":                       "3: < does not apply to A: constrain it by cmp.Ordered",
	"sorted(ll)":                  "8: sorted needs elements with an order",
	"sorted(bag(xs))":             "8: bag(xs) has type bag of int, but a slice, a linked value or a sequence is needed",
	"bag(xs) == xs":               "9: cannot compare bag of int with []int: put both sides in seq",
	"seq(xs, s) == xs":            "9: s has type string, but int or a collection of it is needed",
	"seq(elems(xs)) == xs":        "5: elems(xs) has type set of int, but something with an order",
	"bag(xs)-bag(l) == bag(l)":    "8: - does not apply to bag of int and bag of int",
	"xs == nil":                   "4: a refinement does not tell a nil slice from an empty one",
	"r != nil":                    "3: a value of type Rule is taken never to be nil",
	"contains(xs)":                "1: wrong number of arguments: write contains(c, x)",
	"all(xs, plain)":              "1: wrong number of arguments: write all(e, c, p), as in all(x, xs, x > 0)",
	"contains(ts, x)":             "14: x has type int, but T is needed here",
	"same(u, 256)":                "9: 256 is not a value of type uint8",
	"same(l, l)":                  "1: *List[int] cannot stand for T in same",
	"first(nil, nil) == x":        "1: the arguments do not fit first",
	"where(xs, item, true) == xs": "7: the name of the element comes first: write where(item, xs, ...)",
	"all(1, xs, true)":            "5: the first argument names the element",
	"abs(x) > 0":                  "1: abs has type bool here, and hides the built-in",
	"plain(x) > 0":                "1: plain is not a measure: if it is pure and always ends, put //synplexity:measure above it",
	"global > 0":                  "1: global is a variable, which could change",
	"p == Point{1}":               "6: a literal of Point must give its 2 fields",
	"r == Not{}":                  "6: this literal must give Of, which cannot be nil",
}

func TestMistakes(t *testing.T) {
	for clause, want := range mistakes {
		t.Run(clause, func(t *testing.T) {
			t.Parallel()
			invalid := termtest.Source(t, withClause(clause)).Lookup("F").Term.Invalid
			got, wanted := termtest.Errors(invalid), strings.Split(want, "\n")
			if len(got) != len(wanted) {
				t.Fatalf("got %v, want %s", invalid, want)
			}
			for i, err := range got {
				err.Pos.Filename, err.Pos.Column = "", err.Pos.Column-len("//synplexity:ensures ")
				if !strings.HasPrefix(err.Error(), "3:"+wanted[i]) {
					t.Errorf("got %v, want %s", err, wanted[i])
				}
			}
		})
	}
}

func FuzzRefinement(f *testing.F) {
	for clause := range readings {
		f.Add(clause)
	}
	f.Fuzz(func(t *testing.T, clause string) {
		pkg, err := annotate.Parse(map[string][]byte{"a.go": []byte(withClause(clause))})
		if err != nil || strings.Contains(clause, "\n") {
			return // no longer one comment
		}
		if fn := translate.Read(pkg).Helpers[0].Term; fn.Invalid == nil {
			termtest.WellFormed(t, fn)
		}
	})
}
