package term_test

import (
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
)

func variable(name string, t *term.Type) (*term.Var, *term.Expr) {
	v := &term.Var{Name: name, Type: t}
	return v, term.Ref(v)
}

func TestSubstitutionCapturesNothing(t *testing.T) {
	e, element := variable("e", term.Int)
	x, limit := variable("x", term.Int)
	_, xs := variable("xs", term.Collection(term.KindSlice, term.Int))
	got := term.Replace(term.All(e, xs, term.Lt(element, limit)), []*term.Var{x}, []*term.Expr{element})
	if less := got.Args[1]; less.Args[0].Var != got.Vars[0] || less.Args[1].Var != e || got.Vars[0] == e {
		t.Errorf("the free e was captured in %s", got)
	}
	if want := "all(e2, xs, e2 < e)"; got.String() != want {
		t.Errorf("it is printed as %s, want %s", got, want)
	}
}

func TestEqualityIgnoresOnlyBoundNames(t *testing.T) {
	a, first := variable("a", term.Int)
	b, second := variable("b", term.Int)
	_, twin := variable("a", term.Int)
	less := term.Lambda([]*term.Var{a, b}, term.Lt(first, second))
	if !term.Equal(less, term.Lambda([]*term.Var{b, a}, term.Lt(second, first))) {
		t.Error("renaming changed a literal")
	}
	if term.Equal(less, term.Lambda([]*term.Var{a, b}, term.Lt(second, first))) || term.Equal(first, twin) {
		t.Error("different variables are equal")
	}
}

func TestPrintingKeepsTheGrouping(t *testing.T) {
	_, a := variable("a", term.Int)
	_, b := variable("b", term.Int)
	_, p := variable("p", term.Bool)
	gap := term.Binary(term.OpSub, a, b)
	for want, e := range map[string]*term.Expr{
		"a-b-b":             term.Binary(term.OpSub, gap, b),
		"b-(a-b)":           term.Binary(term.OpSub, b, gap),
		"(a-b)*a":           term.Binary(term.OpMul, gap, a),
		"a != b":            term.Not(term.Eq(a, b)),
		"!(a < b)":          term.Not(term.Lt(a, b)),
		"(p || a < b) && p": term.And(term.Or(p, term.Lt(a, b)), p),
	} {
		if got := e.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestBoundsAreOrderedByGrowth(t *testing.T) {
	rising := []term.Bound{{}, {Log: 1}, {Log: 3}, {Power: 1}, {Power: 1, Log: 1}, {Power: 9}, {Exponential: true}}
	for i, a := range rising {
		for j, b := range rising {
			if got := a.Compare(b); (got < 0) != (i < j) || (got == 0) != (i == j) {
				t.Errorf("%s against %s: got %d", a, b, got)
			}
		}
	}
}

func TestUnifyBindsEachParameterOnce(t *testing.T) {
	param := term.NewParam("T", term.Constraint(0))
	free, pair := []*term.Type{param}, term.TupleType(param, term.Collection(term.KindSlice, param))
	ints := term.TupleType(term.Int, term.Collection(term.KindSlice, term.Int))
	if types := (term.TypeMap{}); !types.Unify(free, pair, ints) || types.Apply(pair) != ints {
		t.Errorf("%s does not become %s", pair, ints)
	}
	if mixed := term.TupleType(term.Bool, term.Collection(term.KindSlice, term.Int)); (term.TypeMap{}).Unify(free, pair, mixed) {
		t.Errorf("%s matches %s", pair, mixed)
	}
}
