package gocode

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// longChain is the number of arms from which a switch reads better than else-ifs.
const longChain = 3

func (p *printer) statements(block []flow.Stmt) []jen.Code {
	defer p.enter()()
	var codes []jen.Code
	for _, s := range block {
		codes = append(codes, p.statement(s))
	}
	return codes
}

func (p *printer) statement(s flow.Stmt) *jen.Statement {
	switch s := s.(type) {
	case flow.Define:
		return p.define(s)
	case flow.DefineType:
		p.local = s.Decl
		fields := make([]jen.Code, len(s.Decl.Fields))
		for i, field := range s.Decl.Fields {
			fields[i] = jen.Id(field.Name).Add(p.Type(field.Type))
		}
		return jen.Type().Add(p.Type(s.Decl.Type())).Struct(fields...)
	case flow.Assign:
		return p.assign(s)
	case flow.Reverse:
		return p.reverse(s.Var)
	case flow.If:
		return p.conditional(s)
	case flow.TypeSwitch:
		return p.typeSwitch(s)
	case flow.For:
		return p.loop(s)
	case flow.Range:
		return p.rangeLoop(s)
	case flow.Return:
		return jen.Return(p.values(p.assignable(s.Values...))...)
	case flow.Break:
		return jen.Break().Id(p.label)
	}
	return p.builtin("panic").Call(jen.Lit("unreachable"))
}

func (p *printer) define(s flow.Define) *jen.Statement {
	v, value := s.Vars[0], s.Values[0]
	switch {
	case slices.Contains(p.live, v) && len(s.Vars) == 1 && flow.IsZero(value): // a named result, not yet assigned
		return jen.Null()
	case slices.Contains(p.live, v):
		defer p.noteLocals(s)
		return p.assign(flow.Assign{Targets: term.Refs(s.Vars), Values: s.Values})
	case len(s.Vars) == 1 && flow.IsZero(value) && value.Type != term.Int:
		return jen.Var().Add(p.declare(v), p.Type(v.Type))
	case len(s.Vars) == 1 && value.Op == term.OpWrap:
		code := p.expr(value)
		return jen.Var().Add(p.declare(v), p.Type(v.Type)).Op("=").Add(code)
	}
	return p.shortDefine(s)
}

func (p *printer) shortDefine(s flow.Define) *jen.Statement {
	var names, values []jen.Code
	for _, value := range s.Values {
		values = append(values, p.typed(value))
	}
	for _, v := range s.Vars {
		names = append(names, p.declare(v))
	}
	p.noteLocals(s)
	return jen.List(names...).Op(":=").List(values...)
}

func (p *printer) noteLocals(s flow.Define) {
	for i, v := range s.Vars {
		if len(s.Values) == len(s.Vars) {
			p.locals[v] = s.Values[i]
		}
	}
}

func (p *printer) assign(s flow.Assign) *jen.Statement {
	for _, target := range s.Targets {
		delete(p.locals, target.Var)
	}
	target, value := s.Targets[0], s.Values[0]
	if _, ok := operators[value.Op]; ok && len(s.Targets) == 1 && value.Type.Kind == term.KindInt {
		if op, change := changeTo(target, value); change != nil {
			p.operations = append(p.operations, operation{value, target})
			sign := operators[op].String()
			if change.IsInt(1) && change.Const == "" && (op == term.OpAdd || op == term.OpSub) {
				return p.expr(target).Op(sign + sign)
			}
			return p.expr(target).Op(sign + "=").Add(p.expr(change))
		}
	}
	return jen.List(p.values(s.Targets)...).Op("=").List(p.values(p.assignable(s.Values...))...)
}

// changeTo gives op and x if value is target op x, and otherwise a nil x.
func changeTo(target, value *term.Expr) (term.Op, *term.Expr) {
	a, b := value.Args[0], value.Args[1]
	switch {
	case term.Equal(a, target):
		return value.Op, b
	case term.Equal(b, target) && (value.Op == term.OpAdd || value.Op == term.OpMul):
		return value.Op, a
	case !isSum(value) || !isSum(a) || a.Op == term.OpNeg:
		return 0, nil
	}
	// Two constants would be summed by the compiler, which refuses to wrap.
	op, first := changeTo(target, a)
	switch {
	case first == nil || untyped(first) && untyped(b):
		return 0, nil
	case op == value.Op:
		return op, term.Binary(term.OpAdd, first, b)
	case value.Type.Unsigned: // the difference may wrap, which would alarm a reader
		return 0, nil
	}
	return op, term.Binary(term.OpSub, first, b)
}

func (p *printer) reverse(v *term.Var) *jen.Statement {
	slice := term.Ref(v)
	if p.hasSlicesFunc("Reverse", "go1.21") {
		return p.Standard("slices", "Reverse").Call(p.expr(slice))
	}
	ends := []*term.Var{{Name: "i lo", Type: term.Int}, {Name: "j hi", Type: term.Int}}
	i, j := term.Ref(ends[0]), term.Ref(ends[1])
	return p.loop(flow.For{
		Init: &flow.Define{Vars: ends, Values: []*term.Expr{term.Zero(term.Int), term.Plus(term.Len(slice), -1)}},
		Cond: term.Lt(i, j),
		Post: &flow.Assign{Targets: []*term.Expr{i, j}, Values: []*term.Expr{term.Plus(i, 1), term.Plus(j, -1)}},
		Body: []flow.Stmt{flow.Assign{
			Targets: []*term.Expr{term.At(slice, i), term.At(slice, j)},
			Values:  []*term.Expr{term.At(slice, j), term.At(slice, i)},
		}},
	})
}

// header spells the part of a statement between its keyword and its block.
func (p *printer) header(write func() *jen.Statement) *jen.Statement {
	defer func(was bool) { p.inHeader = was }(p.inHeader)
	p.inHeader = true
	return write()
}

// condition spells e for a place where a named boolean type needs no conversion.
func (p *printer) condition(e *term.Expr) *jen.Statement {
	if e = unconverted(e); e.Op == term.OpNot {
		e = e.With(unconverted(e.Args[0]))
	}
	return p.expr(e)
}

func unconverted(e *term.Expr) *term.Expr {
	for e.Op == term.OpConvert {
		e = e.Args[0]
	}
	return e
}

// chain lists s and the else-ifs that follow it.
func chain(s flow.If) []flow.If {
	if len(s.Else) == 1 {
		if next, ok := s.Else[0].(flow.If); ok {
			return append([]flow.If{s}, chain(next)...)
		}
	}
	return []flow.If{s}
}

func (p *printer) conditional(s flow.If) *jen.Statement {
	arms := chain(s)
	last := arms[len(arms)-1].Else
	plain := !slices.ContainsFunc(arms, func(arm flow.If) bool { return arm.Init != nil }) && !contains[flow.Break](s)
	tag := tagOf(arms)
	if !plain || tag == nil && len(arms)+min(len(last), 1) < longChain {
		return p.elseIfs(arms)
	}
	subject, label := jen.Null(), p.condition
	if tag != nil {
		subject = p.header(func() *jen.Statement { return p.expr(tag) })
		label = func(cond *term.Expr) *jen.Statement { return p.expr(cond.Args[1]) }
	}
	var cases []jen.Code
	for _, arm := range arms {
		cases = append(cases, jen.Case(label(arm.Cond)).Block(p.statements(arm.Then)...))
	}
	if len(last) > 0 {
		cases = append(cases, jen.Default().Block(p.statements(last)...))
	}
	return jen.Switch(subject).Block(cases...)
}

// tagOf gives the value that each of several arms compares with another literal or variable, or nil.
func tagOf(arms []flow.If) *term.Expr {
	for i, arm := range arms {
		cond := arm.Cond
		if len(arms) < 2 || cond.Op != term.OpEq || len(cond.Args[1].Args) > 0 || untyped(cond.Args[0]) ||
			!term.Equal(cond.Args[0], arms[0].Cond.Args[0]) ||
			slices.ContainsFunc(arms[:i], func(earlier flow.If) bool { return term.Equal(earlier.Cond, cond) }) {
			return nil
		}
	}
	return arms[0].Cond.Args[0]
}

func (p *printer) elseIfs(arms []flow.If) *jen.Statement {
	defer p.enter()()
	s := arms[0]
	code := jen.If(p.header(func() *jen.Statement {
		if s.Init != nil {
			return p.shortDefine(*s.Init).Op(";").Add(p.condition(s.Cond))
		}
		return p.condition(s.Cond)
	})).Block(p.statements(s.Then)...)
	switch {
	case len(arms) > 1:
		code.Else().Add(p.elseIfs(arms[1:]))
	case len(s.Else) > 0:
		code.Else().Block(p.statements(s.Else)...)
	}
	return code
}

// contains reports whether block has a statement of type S, at any depth.
func contains[S flow.Stmt](block ...flow.Stmt) bool {
	found := false
	flow.Inspect(block, func(s flow.Stmt) {
		_, is := s.(S)
		found = found || is
	})
	return found
}

func (p *printer) typeSwitch(s flow.TypeSwitch) *jen.Statement {
	defer p.enter()()
	guard := p.header(func() *jen.Statement { return p.subject(s.Subject).Assert(jen.Type()) })
	name := p.switchName(s)
	if name != "" {
		guard = jen.Id(name).Op(":=").Add(guard)
	}
	var cases []jen.Code
	for _, c := range s.Cases {
		if c.Var != nil {
			p.names[c.Var], p.locals[c.Var] = name, term.New(term.OpAs, c.Type, s.Subject)
		}
		cases = append(cases, jen.Case(p.Type(c.Type)).Block(p.statements(c.Body)...))
	}
	if len(s.Default) > 0 {
		cases = append(cases, jen.Default().Block(p.statements(s.Default)...))
	}
	return jen.Switch(guard).Block(cases...)
}

// switchName names the opened value, if any case needs it: as the subject, where hiding that does no harm.
func (p *printer) switchName(s flow.TypeSwitch) string {
	if !slices.ContainsFunc(s.Cases, func(c flow.Case) bool { return c.Var != nil }) {
		return ""
	}
	if v := s.Subject.Var; s.Subject.Op == term.OpVar && !contains[flow.Assign](s.Default...) &&
		!slices.ContainsFunc(s.Cases, func(c flow.Case) bool { return flow.Mentions(c.Body, v) }) {
		return p.names[v]
	}
	opened := &term.Var{Name: flow.Noun(s.Subject) + " v node inner"}
	p.declare(opened)
	return p.names[opened]
}

func (p *printer) loop(s flow.For) *jen.Statement {
	defer p.enter()()
	header := p.header(func() *jen.Statement {
		init, cond, post := jen.Null(), jen.Null(), jen.Null()
		if s.Init != nil {
			init = p.shortDefine(*s.Init)
		}
		if s.Cond != nil {
			cond = p.condition(s.Cond)
		}
		if s.Post != nil {
			post = p.assign(*s.Post)
		}
		if s.Init == nil && s.Post == nil {
			return cond
		}
		return init.Op(";").Add(cond).Op(";").Add(post)
	})
	return p.loopBody(header, s.Body)
}

func (p *printer) rangeLoop(s flow.Range) *jen.Statement {
	defer p.enter()()
	over := jen.Range().Add(p.header(func() *jen.Statement { return p.typed(s.Over) }))
	switch {
	case s.Value != nil:
		over = jen.List(p.declare(s.Key), p.declare(s.Value)).Op(":=").Add(over)
	case s.Key != nil:
		over = p.declare(s.Key).Op(":=").Add(over)
	}
	return p.loopBody(over, s.Body)
}

// loopBody labels the loop if a break in it stands inside a switch. A function has at most one such loop.
func (p *printer) loopBody(header jen.Code, body []flow.Stmt) *jen.Statement {
	defer func(was string) { p.label = was }(p.label)
	p.label = ""
	flow.Inspect(body, func(s flow.Stmt) {
		if _, ok := s.(flow.TypeSwitch); ok && contains[flow.Break](s) {
			p.label = "loop"
		}
	})
	code := jen.For(header).Block(p.statements(body)...)
	if p.label != "" {
		return jen.Id(p.label).Op(":").Line().Add(code)
	}
	return code
}
