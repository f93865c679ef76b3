package gocode

import (
	"go/types"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// printer spells one function, and is the one allocator of the names in it.
type printer struct {
	*Scope
	style flow.Style
	outer map[string]bool // the outer names that the function mentions
	names map[*term.Var]string
	live  []*term.Var // the variables in scope, outermost first

	// What was printed, for the note on overflow.
	operations []operation
	positions  []*term.Expr             // the indices and the bounds of slices
	locals     map[*term.Var]*term.Expr // the values of the variables that keep them

	inHeader bool   // whether a brace would be taken for the start of a block
	label    string // what a break must say to leave its loop
}

// spell runs write twice: first to learn which outer names the function mentions,
// and then with locals that hide none of them.
func (s *Scope) spell(fn *term.Func, write func(*printer) *jen.Statement) (*jen.Statement, *printer) {
	s.globals, s.hidden = map[string]bool{}, s.typeParamNames(fn)
	defer func() { s.hidden = nil }()
	for _, name := range s.hidden {
		s.globals[name] = true
	}
	write(s.printer(fn))
	p := s.printer(fn)
	p.outer = s.globals
	return write(p), p
}

// typeParamNames also lists those of a stub that terms read as a slice.
func (s *Scope) typeParamNames(fn *term.Func) (names []string) {
	for _, param := range fn.TypeParams {
		names = append(names, param.Name)
	}
	if object := s.object(fn); object != nil {
		for param := range object.Signature().TypeParams().TypeParams() {
			names = append(names, param.Obj().Name())
		}
	}
	return names
}

func (s *Scope) printer(fn *term.Func) *printer {
	return &printer{Scope: s, style: s.Style(fn), names: map[*term.Var]string{}, locals: map[*term.Var]*term.Expr{}}
}

func (p *printer) inUse(name string) bool {
	return p.outer[name] || slices.ContainsFunc(p.live, func(v *term.Var) bool { return p.names[v] == name })
}

func (p *printer) declareAs(v *term.Var, name string) *jen.Statement {
	p.names[v], p.live = name, append(p.live, v)
	return jen.Id(name)
}

// declare brings v into scope under a name that hides nothing.
func (p *printer) declare(v *term.Var) *jen.Statement {
	if flow.IsBlank(v) {
		return jen.Id("_")
	}
	return p.declareFrom(v, v.Name)
}

func (p *printer) declareFrom(v *term.Var, candidates string) *jen.Statement {
	if candidates == "" || candidates == "_" {
		candidates = flow.TypeNames(v.Type)
	}
	return p.declareAs(v, unique(strings.Fields(candidates), func(name string) bool {
		return p.inUse(name) || types.Universe.Lookup(name) != nil
	}))
}

// declareParams keeps the names that the user chose, except those that hide what the body needs.
// A blank gets a name only if the body needs it.
func (p *printer) declareParams(vars []*term.Var, body []flow.Stmt) {
	var renamed []*term.Var
	for _, v := range vars {
		switch blank := v.Name == "" || v.Name == "_"; {
		case blank && !flow.Mentions(body, v):
			p.names[v] = "_"
		case blank || p.inUse(v.Name):
			renamed = append(renamed, v)
		default:
			p.declareAs(v, v.Name)
		}
	}
	for _, v := range renamed {
		if v.Name == "" || v.Name == "_" {
			p.declareFrom(v, "")
		} else {
			p.declareFrom(v, v.Name+"Arg")
		}
	}
}

// adoptResults lets a named result that body leaves alone stand for a local that is declared once, at the top, and returned in its place.
func (p *printer) adoptResults(results []*term.Var, body []flow.Stmt) {
	if flow.Captures(body) {
		return // a function literal would see a return set the result
	}
	declared := flow.Declared(body)
	var taken []*term.Var
	for _, s := range body {
		define, _ := s.(flow.Define)
		var adopted []*term.Var
		for _, v := range define.Vars {
			once := !slices.Contains(p.live, v) && !slices.Contains(declared[slices.Index(declared, v)+1:], v)
			for i, result := range results {
				free := p.names[result] != "_" && !flow.Mentions(body, result) && !slices.Contains(slices.Concat(taken, adopted), result)
				if once && free && result.Type == v.Type && returns(body, i, v) {
					adopted = append(adopted, result)
					break
				}
			}
		}
		if len(adopted) == len(define.Vars) { // one statement cannot both declare and assign
			for i, v := range define.Vars {
				p.declareAs(v, p.names[adopted[i]])
			}
			taken = append(taken, adopted...)
		}
	}
}

// returns reports whether block gives v as its result i somewhere.
func returns(block []flow.Stmt, i int, v *term.Var) bool {
	found := false
	flow.Inspect(block, func(s flow.Stmt) {
		ret, _ := s.(flow.Return)
		found = found || i < len(ret.Values) && ret.Values[i].Var == v
	})
	return found
}

// enter opens a block, and returns the function that closes it.
func (p *printer) enter() (leave func()) {
	depth := len(p.live)
	return func() { p.live = p.live[:depth] }
}
