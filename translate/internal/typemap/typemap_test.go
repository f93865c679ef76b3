package typemap_test

import (
	"fmt"
	"go/types"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

const declarations = `
type (
	List[T any] struct { Size int; Head T; Tail *List[T] }
	Ints = List[int]
	Of[T any] = []T
	Words struct { left *Words; word string; right *Words }
	//synplexity:element Val
	Entry struct { Key, Val int; Next *Entry }
	Cart struct { Items []Cents }
	Cents int32
	Price float64
	Prices []Price
	Test func(int) bool
	Nest []Nest
	Rule interface{ rule() }
	Flag struct{}
	Pair struct{ Left, Right Rule }
	Number int
	Option[T any] interface{ get() T }
	Some[T any] struct{ Value T }
	Odd interface{ odd() }
	Generic[T any] struct{}
)

func (Flag) rule()       {}
func (*Pair) rule()      {}
func (Number) rule()     {}
func (s Some[T]) get() T { return s.Value }
func (Generic[T]) odd()  {}
`

func describe(t *term.Type) string {
	switch t.Kind {
	case term.KindOpaque, term.KindParam:
		return fmt.Sprint([]string{"any ", "comparable ", "ordered "}[t.Constraint], t)
	case term.KindSealed:
		return fmt.Sprint("one of ", t.Cases())
	case term.KindPointer:
		return fmt.Sprint("pointer with links ", t.Links(), " and element ", t.Decl.Element)
	case term.KindStruct:
		return fmt.Sprint("struct of ", term.TypesOf(t.Fields()))
	}
	return t.Underlying().String()
}

func TestTypesThereAndBack(t *testing.T) {
	for spelling, want := range map[string]string{
		"byte":           "uint8",
		"Cents":          "int32",
		"time.Duration":  "int64",
		"Prices":         "[]Price",
		"Of[Cents]":      "[]Cents",
		"Test":           "func(int) bool",
		"Nest":           "[]Nest",
		"*Ints":          "pointer with links [2] and element 1",
		"*Words":         "pointer with links [0 2] and element 1",
		"*Entry":         "pointer with links [2] and element 1",
		"*Cart":          "pointer with links [] and element -1",
		"List[K]":        "struct of [int K *List[K]]",
		"Rule":           "one of [Flag *Pair Number]",
		"Option[string]": "one of [Some[string]]",
		"Odd":            "any Odd",
		"Price":          "ordered Price",
		"time.Time":      "comparable time.Time",
		"*time.Location": "any *time.Location",
		"[2]int":         "comparable [2]int",
		"[2]error":       "any [2]error",
		"map[K][]N":      "any map[K][]N",
		"<-chan K":       "any <-chan K",
		"func(...int) K": "any func(...int) K",
		"K":              "comparable K",
		"N":              "ordered N",
		"S":              "any S",
	} {
		t.Run(spelling, func(t *testing.T) {
			t.Parallel()
			f := termtest.Source(t, "package p\nimport \"time\"\n"+declarations+
				"//synplexity:bound O(1)\nfunc F[K comparable, N ~int | ~float64, S interface{ String() string }](x "+spelling+") {}").Lookup("F")
			if f.Term.Invalid != nil {
				t.Fatal(f.Term.Invalid)
			}
			typ := f.Term.Params[0].Type
			if got := describe(typ); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
			back := types.TypeString(f.GoType(typ), func(p *types.Package) string { return map[string]string{"time": "time"}[p.Name()] })
			if back != spelling {
				t.Errorf("it is spelled %s", back)
			}
		})
	}
}

func TestTypesThatNoSignatureSpells(t *testing.T) {
	pkg := termtest.Source(t, declarations+"//synplexity:bound O(1)\nfunc F[T any](l *List[T], m map[string]T, alias Ints) {}")
	fn := pkg.Func("F")
	at := term.Bind(fn.TypeParams, []*term.Type{term.Int})
	built := term.FuncType([]*term.Type{at.Apply(fn.Params[0].Type)}, term.TupleType(at.Apply(fn.Params[1].Type), term.Bool))
	if got, want := pkg.Lookup("F").GoType(built).String(), "func(*p.Ints) (map[string]int, bool)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNarrowConstraintsAdmitOnlyTheirTypes(t *testing.T) {
	fn := termtest.Source(t, "//synplexity:bound O(1)\nfunc F[N ~int, O cmp.Ordered, C comparable, A any]() {}").Func("F")
	for i, p := range fn.TypeParams {
		unifies := func(arg *term.Type) bool { return term.TypeMap{}.Unify(fn.TypeParams, p, arg) }
		if !unifies(term.Int) || !unifies(p) || unifies(term.String) != (i > 0) || (p.Admits == nil) != (i > 0) {
			t.Errorf("%s admits the wrong types", p)
		}
	}
}

func TestSliceParameters(t *testing.T) {
	for signature, want := range map[string]string{
		"[S ~[]E, E any](xs S) (out S)":    "[E] [[]E]",
		"[S ~[]E, E any](xs S) (out []S)":  "[S E] [S]",
		"[S ~[]E, E any](xs S, f func(S))": "[S E] [S func(S)]",
	} {
		fn := termtest.Source(t, "//synplexity:bound O(1)\nfunc F"+signature+" { return }").Func("F")
		if got := fmt.Sprint(fn.TypeParams, term.TypesOf(fn.Params)); got != want {
			t.Errorf("%s: got %s, want %s", signature, got, want)
		}
	}
}
