// Package flow turns proved bodies, which are expressions, into the statements
// that a Go programmer would write: simplified, with early returns, type
// switches and named intermediate values.
//
// The Name of a variable made here lists candidates, best first, between spaces.
package flow

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// Stmt is a Go statement over term expressions.
type Stmt interface{ stmt() }

type (
	// Define declares Vars with Values: one each, or one that has several results.
	Define struct {
		Vars   []*term.Var
		Values []*term.Expr
	}
	// DefineType declares a local struct type.
	DefineType struct{ Decl *term.Decl }
	// Assign stores all Values at once.
	Assign struct{ Targets, Values []*term.Expr }
	// Reverse reverses the slice in Var in place.
	Reverse struct{ Var *term.Var }
	// If is an if statement. Init may be nil.
	If struct {
		Init       *Define
		Cond       *term.Expr
		Then, Else []Stmt
	}
	// TypeSwitch runs the case that Subject holds.
	TypeSwitch struct {
		Subject *term.Expr
		Cases   []Case
		Default []Stmt
	}
	// For is a loop, any part of whose header may be nil.
	For struct {
		Init *Define
		Cond *term.Expr
		Post *Assign
		Body []Stmt
	}
	// Range loops over a slice or an integer. Key and Value may be nil.
	Range struct {
		Key, Value *term.Var
		Over       *term.Expr
		Body       []Stmt
	}
	// Return returns Values.
	Return struct{ Values []*term.Expr }
	// Break leaves the loop around it.
	Break struct{}
	// Unreachable panics.
	Unreachable struct{}
)

// Case is one arm of a TypeSwitch. Var is the subject as a Type, or nil if Body does not need it.
type Case struct {
	Type *term.Type
	Var  *term.Var
	Body []Stmt
}

func (Define) stmt()      {}
func (DefineType) stmt()  {}
func (Assign) stmt()      {}
func (Reverse) stmt()     {}
func (If) stmt()          {}
func (TypeSwitch) stmt()  {}
func (For) stmt()         {}
func (Range) stmt()       {}
func (Return) stmt()      {}
func (Break) stmt()       {}
func (Unreachable) stmt() {}

// Let declares v with value.
func Let(v *term.Var, value *term.Expr) Define {
	return Define{Vars: []*term.Var{v}, Values: []*term.Expr{value}}
}

// Set assigns value to v.
func Set(v *term.Var, value *term.Expr) Assign {
	return Assign{Targets: []*term.Expr{term.Ref(v)}, Values: []*term.Expr{value}}
}

// discarded is the name of a Blank. It is not "_", as a result that the user called so may still have to hold a value.
const discarded = "(discarded)"

// Blank returns the variable _, which nothing reads.
func Blank(t *term.Type) *term.Var { return &term.Var{Name: discarded, Type: t} }

// IsBlank reports whether v is nil or a Blank.
func IsBlank(v *term.Var) bool { return v == nil || v.Name == discarded }

// Inspect calls visit on each statement of block, at any depth.
func Inspect(block []Stmt, visit func(Stmt)) {
	for _, s := range block {
		visit(s)
		switch s := s.(type) {
		case If:
			Inspect(s.Then, visit)
			Inspect(s.Else, visit)
		case TypeSwitch:
			for _, c := range s.Cases {
				Inspect(c.Body, visit)
			}
			Inspect(s.Default, visit)
		case For:
			Inspect(s.Body, visit)
		case Range:
			Inspect(s.Body, visit)
		}
	}
}

// MapReturns rebuilds block with what f gives in place of each return.
func MapReturns(block []Stmt, f func(Return) []Stmt) []Stmt {
	var out []Stmt
	for _, s := range block {
		switch s := s.(type) {
		case Return:
			out = append(out, f(s)...)
		case If:
			s.Then, s.Else = MapReturns(s.Then, f), MapReturns(s.Else, f)
			out = append(out, s)
		case TypeSwitch:
			s.Cases, s.Default = slices.Clone(s.Cases), MapReturns(s.Default, f)
			for i, c := range s.Cases {
				s.Cases[i].Body = MapReturns(c.Body, f)
			}
			out = append(out, s)
		case For:
			s.Body = MapReturns(s.Body, f)
			out = append(out, s)
		case Range:
			s.Body = MapReturns(s.Body, f)
			out = append(out, s)
		default:
			out = append(out, s)
		}
	}
	return out
}

// Substitute rebuilds block with value in place of v, which block does not write.
func Substitute(block []Stmt, v *term.Var, value *term.Expr) []Stmt {
	one := func(e *term.Expr) *term.Expr {
		if e == nil {
			return nil
		}
		return Swap(e, term.Ref(v), value)
	}
	all := func(es []*term.Expr) []*term.Expr { return one(Effect(term.OpTuple, es...)).Args }
	header := func(init *Define) *Define {
		if init == nil {
			return nil
		}
		return &Define{init.Vars, all(init.Values)}
	}
	inner := func(block []Stmt) []Stmt { return Substitute(block, v, value) }
	out := slices.Clone(block)
	for i, s := range block {
		switch s := s.(type) {
		case Define:
			out[i] = *header(&s)
		case Assign:
			out[i] = Assign{s.Targets, all(s.Values)}
		case If:
			out[i] = If{header(s.Init), one(s.Cond), inner(s.Then), inner(s.Else)}
		case TypeSwitch:
			cases := slices.Clone(s.Cases)
			for k, c := range cases {
				cases[k].Body = inner(c.Body)
			}
			out[i] = TypeSwitch{one(s.Subject), cases, inner(s.Default)}
		case For:
			if s.Post != nil {
				s.Post = &Assign{s.Post.Targets, all(s.Post.Values)}
			}
			out[i] = For{header(s.Init), one(s.Cond), s.Post, inner(s.Body)}
		case Range:
			if s.Over = one(s.Over); s.Over.Op == term.OpLen {
				s.Over = s.Over.Args[0] // which has the same keys
			}
			out[i] = Range{s.Key, s.Value, s.Over, inner(s.Body)}
		case Return:
			out[i] = Return{all(s.Values)}
		}
	}
	return out
}

// Writes reports whether block stores to a variable of e.
func Writes(block []Stmt, e *term.Expr) bool {
	found := false
	Inspect(block, func(s Stmt) {
		if loop, ok := s.(For); ok && loop.Post != nil {
			s = *loop.Post
		}
		switch s := s.(type) {
		case Assign:
			found = found || slices.ContainsFunc(s.Targets, func(target *term.Expr) bool { return e.Mentions(target.Var) })
		case Reverse:
			found = found || e.Mentions(s.Var)
		}
	})
	return found
}

// Declared lists the variables that block declares, at any depth.
func Declared(block []Stmt) []*term.Var {
	var vars []*term.Var
	add := func(d *Define) {
		if d != nil {
			vars = append(vars, d.Vars...)
		}
	}
	Inspect(block, func(s Stmt) {
		switch s := s.(type) {
		case Define:
			add(&s)
		case If:
			add(s.Init)
		case For:
			add(s.Init)
		case Range:
			vars = append(vars, s.Key, s.Value)
		case TypeSwitch:
			for _, c := range s.Cases {
				vars = append(vars, c.Var)
			}
		}
	})
	return slices.DeleteFunc(vars, IsBlank)
}

// Mentions reports whether block reads or writes v.
func Mentions(block []Stmt, v *term.Var) bool {
	found := false
	Inspect(block, func(s Stmt) {
		for _, e := range operands(s) {
			found = found || e != nil && e.Mentions(v)
		}
	})
	return found
}

// Captures reports whether block holds a function literal.
func Captures(block []Stmt) bool {
	found := false
	Inspect(block, func(s Stmt) {
		found = found || slices.ContainsFunc(operands(s), func(e *term.Expr) bool { return e != nil && Uses(e, term.OpLambda) })
	})
	return found
}

// Reads reports whether block needs the value of v.
func Reads(block []Stmt, v *term.Var) bool {
	found := false
	Inspect(block, func(s Stmt) {
		es := operands(s)
		if assign, ok := s.(Assign); ok {
			es = assign.Values
		}
		found = found || slices.ContainsFunc(es, func(e *term.Expr) bool { return e != nil && e.Mentions(v) })
	})
	return found
}

// operands lists the expressions of s outside its blocks. Some may be nil.
func operands(s Stmt) []*term.Expr {
	var out []*term.Expr
	switch s := s.(type) {
	case Define:
		return s.Values
	case Assign:
		return append(append(out, s.Targets...), s.Values...)
	case Reverse:
		return append(out, term.Ref(s.Var))
	case If:
		if s.Init != nil {
			out = append(out, s.Init.Values...)
		}
		return append(out, s.Cond)
	case TypeSwitch:
		return append(out, s.Subject)
	case For:
		if s.Init != nil {
			out = append(out, s.Init.Values...)
		}
		if s.Post != nil {
			out = append(out, operands(*s.Post)...)
		}
		return append(out, s.Cond)
	case Range:
		return append(out, s.Over)
	case Return:
		return s.Values
	}
	return nil
}

// leaves reports whether control never reaches the end of block.
func leaves(block []Stmt) bool {
	if len(block) == 0 {
		return false
	}
	switch last := block[len(block)-1].(type) {
	case Return, Break, Unreachable:
		return true
	case If:
		return leaves(last.Then) && leaves(last.Else)
	case TypeSwitch:
		for _, c := range last.Cases {
			if !leaves(c.Body) {
				return false
			}
		}
		return leaves(last.Default)
	}
	return false
}
