package fingerprint

import (
	"errors"
	"go/format"
	"reflect"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

func TestStampSurvivesGofmt(t *testing.T) {
	want := Stamp{Rules: 3, Inputs: "0a", Body: "1b", Notes: Notes{Calls: []string{"A", "p.T.B"}, Adds: []string{"c"}, Assumes: []string{"A"}, Overflow: true}}
	for _, doc := range []string{"", "// F does it.\n", "// F:\n//\n//\tensures x\n", "// F.\n//\n//go:noinline\n", "//synplexity:fingerprint v1.0 00-11 calls=Z\n"} {
		text := "package p\n\n" + want.Apply(doc+"func F() {}\n")
		if formatted, err := format.Source([]byte(text)); err != nil || string(formatted) != text {
			t.Errorf("gofmt changes\n%s", text)
		}
		if got, err := Find(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("Find gives %v, %v in\n%s", got, err, text)
		}
	}
}

func TestFindRefuses(t *testing.T) {
	for text, want := range map[string]error{
		"func F() {}":                                ErrNone,
		"//synplexity:fingerprint v1.1 0a":           ErrNone,
		"// as in //synplexity:fingerprint v1.1 0-1": ErrNone,
		"//synplexity:fingerprint v2 anything":       ErrNewer,
	} {
		if _, err := Find(text); !errors.Is(err, want) {
			t.Errorf("Find(%q) gives %v, want %v", text, err, want)
		}
	}
}

func TestBody(t *testing.T) {
	const text = `func F(a, b int) { if a < b { g(a, "x y") }; h() }`
	for other, same := range map[string]bool{
		"// F.\r\nfunc F(a, b int) {\r\n\tif a<b { // why\r\n\t\tg(\r\na,\r\n\"x y\",\r\n)\r\n\t}\r\n\r\n\th()\r\n}\r\n": true,
		strings.Replace(text, "<", "<=", 1):           false,
		strings.Replace(text, "x y", "x  y", 1):       false,
		strings.Replace(text, "}; h()", "; h() }", 1): false,
	} {
		if (Body(Notes{}, text) == Body(Notes{}, other)) != same {
			t.Errorf("the same hash for %q: want %v", other, same)
		}
	}
	if Body(Notes{}, text) == Body(Notes{Overflow: true}, text) {
		t.Error("the notes do not count")
	}
}

func TestEveryFormHasASpelling(t *testing.T) {
	for op := term.OpVar; op <= term.OpMinus; op++ {
		if opNames[op] == "" {
			t.Errorf("op %d has none", op)
		}
	}
	for kind := term.KindInt; kind <= term.KindSet; kind++ {
		if kindNames[kind] == "" {
			t.Errorf("kind %d has none", kind)
		}
	}
}

func TestContract(t *testing.T) {
	const text = `
type Shape interface{ shape() }
type Dot struct{}
func (Dot) shape() {}

//synplexity:measure
func one(s Shape) int { return 1 }

func plain(x int) int { return x + 2 }

//synplexity:ensures result > x
//synplexity:bound O(1)
func Up(x int) int {
	go func() { println("a") }()
	return plain(x)
}

//synplexity:requires all(e, xs, e == y)
//synplexity:ensures result >= one(s)
//synplexity:size len(xs)
//synplexity:bound O(n)
func F[T comparable](xs []T, y T, s Shape) int { return 1 }
`
	hash := func(text string) string {
		p := termtest.Source(t, text)
		return Contract(p.Func("F"), []*term.Func{p.Func("Up")}, func(f *term.Func) string {
			return text[strings.Index(text, "func plain"):strings.Index(text, "//synplexity:requires")]
		})
	}
	original := hash(text)
	for _, c := range []struct {
		old, new string
		same     bool
	}{
		{"all(e, xs, e == y)", "all(each, xs, (each == y))", true},
		{"type Dot", "\n\n// Dot is small.\ntype Dot", true},
		{"//synplexity:size len(xs)\n", "", true},
		{"e == y", "e != y", false},
		{"O(n)", "O(log n)", false},
		{"size len(xs)", "size 2*len(xs)", false},
		{"T comparable", "T cmp.Ordered", false},
		{"result > x", "result >= x", false},
		{"//synplexity:bound O(1)", "//synplexity:bound O(1)\n//synplexity:trusted", false},
		{"x + 2", "x + 3", false},
		{`"a"`, `"b"`, false},
		{"Shape) int { return 1 }\n\n", "Shape) int { return 0 }\n\n", false},
		{"type Dot", "type Line struct{}\nfunc (Line) shape() {}\ntype Dot", false},
	} {
		if same := hash(strings.Replace(text, c.old, c.new, 1)) == original; same != c.same {
			t.Errorf("%q for %q: same hash is %v", c.new, c.old, same)
		}
	}
}
