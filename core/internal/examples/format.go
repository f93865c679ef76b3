package examples

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Call spells a call of f in Go syntax, with int for each type parameter.
func (f *Function) Call(args []Value) string {
	texts := make([]string, len(args))
	for i, p := range f.params {
		texts[i] = f.m.Format(p.Type, args[i])
	}
	if !f.decl.Method {
		return f.decl.Name + "(" + strings.Join(texts, ", ") + ")"
	}
	receiver := "(" + texts[0] + ")"
	if t := f.params[0].Type; t.Kind != term.KindStruct && (t.Kind != term.KindPointer || args[0] == 0) {
		receiver = "(" + concrete(t).String() + ")" + receiver
	}
	return receiver + "." + f.decl.Name + "(" + strings.Join(texts[1:], ", ") + ")"
}

// Arguments spells args as "name = value" pairs.
func (f *Function) Arguments(args []Value) string {
	texts := make([]string, len(args))
	for i, p := range f.params {
		texts[i] = p.String() + " = " + f.m.Format(p.Type, args[i])
	}
	return strings.Join(texts, ", ")
}

// concrete is t with int for each type parameter.
func concrete(t *term.Type) *term.Type {
	types := term.TypeMap{}
	var scan func(t *term.Type)
	scan = func(t *term.Type) {
		if t.Kind == term.KindParam {
			types[t] = term.Int
		}
		for _, arg := range t.Args {
			scan(arg)
		}
		if t.Decl == nil && t.Result() != nil {
			scan(t.Result())
		}
	}
	scan(t)
	return types.Apply(t)
}

// Format spells a value in Go syntax.
func (m *Machine) Format(t *term.Type, v Value) string {
	t = concrete(t)
	var parts []string
	switch t.Kind {
	case term.KindInt:
		return strconv.FormatInt(int64(v), 10)
	case term.KindBool:
		return strconv.FormatBool(v == True)
	case term.KindString:
		return strconv.Quote(m.texts[v])
	case term.KindOpaque:
		if t.IsOrdered() {
			return strconv.FormatInt(int64(v), 10)
		}
		return fmt.Sprintf("opaque%d", 2+v)
	case term.KindFunc:
		return m.formatFunc(t.Underlying(), v)
	case term.KindSealed:
		return m.Format(t.Cases()[m.Items(v)[0]], m.Items(v)[1])
	case term.KindTuple:
		for i, item := range m.Items(v) {
			parts = append(parts, m.Format(t.Args[i], item))
		}
		return "(" + strings.Join(parts, ", ") + ")"
	case term.KindStruct, term.KindPointer:
		if v == 0 {
			return "nil"
		}
		for i, f := range t.Fields() {
			if field := m.Items(v)[i]; field != 0 || f.Type.Kind != term.KindPointer {
				parts = append(parts, f.Name+": "+m.Format(f.Type, field))
			}
		}
	default:
		for _, e := range m.Items(v) {
			parts = append(parts, m.Format(t.Elem(), e))
		}
	}
	return term.LiteralPrefix(t) + "{" + strings.Join(parts, ", ") + "}"
}

// formatFunc spells a random function by the calls that were made of it.
func (m *Machine) formatFunc(t *term.Type, v Value) string {
	var params, body []string
	for i, p := range t.Args {
		params = append(params, fmt.Sprintf("%c %s", 'a'+i, p))
	}
	fallback := "*new(" + t.Result().String() + ")"
	for i, row := range m.applied[v] {
		args := m.Items(row)
		var tests []string
		for j, p := range t.Args {
			tests = append(tests, fmt.Sprintf("%c == %s", 'a'+j, m.Format(p, args[j])))
		}
		if result := m.Format(t.Result(), args[len(t.Args)]); i == 0 {
			fallback = result
		} else if result != fallback {
			body = append(body, fmt.Sprintf("if %s { return %s }", strings.Join(tests, " && "), result))
		}
	}
	body = append(body, "return "+fallback)
	return fmt.Sprintf("func(%s) %s { %s }", strings.Join(params, ", "), t.Result(), strings.Join(body, "; "))
}
