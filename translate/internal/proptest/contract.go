package proptest

import (
	"fmt"
	"go/types"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/gocode"
)

// maxNumberBits keeps drawn numbers small enough for the arithmetic of a clause not to overflow.
const maxNumberBits = 30

// clause is a compiled condition: a function literal.
type clause struct {
	text  string
	holds *term.Expr
}

// contract is what the harness needs to know of one function.
type contract struct {
	compiler
	call, requires, affordable *term.Expr
	ensures, invariants        []clause
	cases, opaque              []*term.Type
	numbers                    []int64
	words                      []string
	seen                       []*term.Type
}

// subtest gives the statements that test fn.
func (s *suite) subtest(fn *term.Func) ([]jen.Code, error) {
	typeArgs, err := s.instantiate(fn)
	if err != nil {
		return nil, err
	}
	c := &contract{compiler: compiler{suite: s}}
	c.read(fn, typeArgs)
	if c.err != nil {
		return nil, c.err
	}
	var locals []*term.Var
	var values []*term.Expr
	for _, m := range c.measures {
		locals, values = append(locals, m.local), append(values, m.value)
	}
	return s.scope.Within([]string{"t"}, locals, values, c.literal)
}

// instantiate picks a basic type for each type parameter of fn.
func (s *suite) instantiate(fn *term.Func) ([]*term.Type, error) {
	basics := []*term.Type{term.Int, term.String, term.Int64, term.Uint, term.Uint64, term.Int32, term.Uint8}
	var args []*term.Type
	for _, param := range fn.TypeParams {
		constraint, _ := s.pkg.GoType(param).Underlying().(*types.Interface)
		i := slices.IndexFunc(basics, func(t *term.Type) bool { return types.Satisfies(types.Universe.Lookup(t.Name).Type(), constraint) })
		if i < 0 {
			return nil, fmt.Errorf("no basic type may stand for %s", param)
		}
		args = append(args, basics[i])
	}
	return args, nil
}

func (c *contract) read(fn *term.Func, typeArgs []*term.Type) {
	bound := term.Bind(fn.TypeParams, typeArgs)
	instance := func(vars []*term.Var) []*term.Var {
		out := make([]*term.Var, len(vars))
		for i, v := range vars {
			out[i] = &term.Var{Name: v.Name, Type: bound.Apply(v.Type)}
			c.visit(out[i].Type)
		}
		return out
	}
	params, results := instance(fn.Params), instance(fn.Results)
	at := fn.At(typeArgs, term.Refs(params), term.Refs(results))
	c.call = term.Lambda(params, term.Call(fn, typeArgs, term.Refs(params)...))
	if len(fn.Requires) > 0 {
		c.requires = c.condition(params, at.Apply(term.And(term.Conjuncts(fn.Requires)...)))
	}
	if limit := sizeLimit(fn); limit > 0 {
		c.affordable = term.Lambda(params, c.compile(term.Le(at.Apply(fn.Size), term.Number(term.Int, limit))))
	}
	for _, ensures := range at.Clauses(fn.Ensures) {
		c.ensures = append(c.ensures, clause{ensures.Text, c.condition(slices.Concat(params, results), ensures.Expr)})
	}
}

// sizeLimit is the largest size at which fn, and the checking of its result, stay quick. It is 0 if any will do.
func sizeLimit(fn *term.Func) int64 {
	switch bound := fn.Bound; {
	case bound == nil || fn.Size == nil || *bound == term.Bound{}:
		return 0
	case bound.Exponential:
		return 7
	case explodes(term.And(term.Conjuncts(fn.Ensures)...), nil):
		return 20
	case bound.Power > 1:
		return 40
	case bound.Power > 0:
		return 150
	}
	return 0
}

// explodes reports whether e needs a measure of numbers that calls itself twice, as Fibonacci's does. It skips those in seen.
func explodes(e *term.Expr, seen []*term.Func) bool {
	return e.Has(func(call *term.Expr) bool {
		measure := call.Func
		if measure == nil || measure.Body == nil || slices.Contains(seen, measure) {
			return false
		}
		calls := 0
		measure.Body.Walk(func(part *term.Expr) bool {
			if part.Func == measure {
				calls++
			}
			return true
		})
		ofNumbers := !slices.ContainsFunc(measure.Params, func(p *term.Var) bool { return p.Type.Kind != term.KindInt })
		return calls > 1 && ofNumbers || explodes(measure.Body, append(slices.Clip(seen), measure))
	})
}

// condition compiles e, and notes the constants that inputs should come near.
func (c *contract) condition(vars []*term.Var, e *term.Expr) *term.Expr {
	e.Walk(func(part *term.Expr) bool {
		switch {
		case part.Op == term.OpInt && part.Int.BitLen() > 2 && part.Int.BitLen() <= maxNumberBits && !slices.Contains(c.numbers, part.Int.Int64()):
			c.numbers = append(c.numbers, part.Int.Int64())
		case part.Op == term.OpString && part.Text != "" && !slices.Contains(c.words, part.Text):
			c.words = append(c.words, part.Text)
		}
		return true
	})
	return term.Lambda(vars, c.compile(e))
}

// visit notes the invariants, cases and opaque types within t.
func (c *contract) visit(t *term.Type) {
	if t.Kind == term.KindPointer {
		t = t.Decl.Type(t.Args...)
	}
	if slices.Contains(c.seen, t) {
		return
	}
	c.seen = append(c.seen, t)
	parts := slices.Concat(term.TypesOf(t.Fields()), t.Cases())
	switch t.Kind {
	case term.KindOpaque:
		c.opaque = append(c.opaque, t)
	case term.KindSealed:
		c.cases = append(c.cases, t.Cases()...)
	case term.KindSlice:
		parts = append(parts, t.Elem())
	case term.KindFunc:
		parts = append(parts, t.Result())
	case term.KindTuple:
		parts = t.Args
	case term.KindStruct:
		v := &term.Var{Name: "v", Type: t}
		for _, invariant := range t.Invariants(term.FieldsOf(term.Ref(v))) {
			c.invariants = append(c.invariants, clause{invariant.Text, c.condition([]*term.Var{v}, invariant.Expr)})
		}
	}
	for _, part := range parts {
		c.visit(part)
	}
}

// literal spells the statement that checks c.
func (c *contract) literal(spell gocode.Speller) jen.Code {
	lines := jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}
	var fields []jen.Code
	function := func(name string, e *term.Expr) {
		if e != nil {
			fields = append(fields, jen.Id(name).Op(":").Add(spell(e)))
		}
	}
	list := func(name, elem string, n int, item func(int) jen.Code) {
		items := make([]jen.Code, n)
		for i := range items {
			items[i] = item(i)
		}
		if lines := lines; n > 0 {
			lines.Multi = elem == c.use("Clause")
			fields = append(fields, jen.Id(name).Op(":").Index().Id(elem).Custom(lines, items...))
		}
	}
	clauses := func(name string, cs []clause) {
		list(name, c.use("Clause"), len(cs), func(i int) jen.Code { return jen.Values(jen.Lit(cs[i].text), spell(cs[i].holds)) })
	}
	function("call", c.call)
	function("requires", c.requires)
	function("affordable", c.affordable)
	clauses("ensures", c.ensures)
	clauses("invariants", c.invariants)
	list("cases", "any", len(c.cases), func(i int) jen.Code { return spell(term.Zero(c.cases[i])) })
	list("opaque", "any", len(c.opaque), func(i int) jen.Code { return jen.New(c.scope.Type(c.opaque[i])) })
	list("numbers", "int64", len(c.numbers), func(i int) jen.Code { return jen.Lit(int(c.numbers[i])) })
	list("words", "string", len(c.words), func(i int) jen.Code { return jen.Lit(c.words[i]) })
	return jen.Id(c.use("Contract")).Custom(lines, fields...).Dot("Check").Call(jen.Id("t"))
}
