package examples

import (
	"context"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	stackSize = 1 << 14
	maxDepth  = 600
	fullFuel  = 20_000 // calls and turns of loops in one evaluation
)

// Machine interprets terms. It is not safe for concurrent use.
type Machine struct {
	heap
	ctx        context.Context // once it ends, no more inputs or witnesses are found
	functions  map[instance]*Function
	invariants map[*term.Type]*invariant
	lambdas    []*Program // each over what it captured, then its parameters

	stack       []Value
	depth, fuel int
	label       *term.Var // the loop that an OpContinue is on its way to
	fault       fault
	refuting    bool              // a fault must be one in Go too, and not only by the checker's stricter rules
	applied     map[Value][]Value // if set: for each random function, rows of arguments and result
}

// fault is why an evaluation gave Undefined. what is empty when the program is not to blame.
type fault struct {
	at   *term.Expr
	what string
}

// NewMachine returns a machine with no values yet.
func NewMachine(ctx context.Context) *Machine {
	return &Machine{
		heap: newHeap(), ctx: ctx,
		functions: map[instance]*Function{}, invariants: map[*term.Type]*invariant{},
		stack: make([]Value, 0, stackSize),
	}
}

func (m *Machine) fail(at *term.Expr, what string) Value {
	m.fault = fault{at, what}
	return Undefined
}

func (m *Machine) giveUp() Value { return m.fail(nil, "") }

// Faulted reports whether the program was to blame when an evaluation last gave Undefined.
func (m *Machine) Faulted() bool { return m.fault.what != "" }

// Program is a compiled expression, as a function of some variables.
type Program struct {
	m     *Machine
	scope *scope
	code  code
}

// Compile compiles code over params. Its arithmetic must stay within its types.
func (m *Machine) Compile(params []*term.Var, e *term.Expr) *Program {
	return m.program(params, e, false)
}

// Refinement compiles a refinement over params. Its arithmetic is exact.
func (m *Machine) Refinement(params []*term.Var, e *term.Expr) *Program {
	return m.program(params, e, true)
}

func (m *Machine) program(params []*term.Var, e *term.Expr, exact bool) *Program {
	s := m.newScope(params, exact)
	return &Program{m, s, s.compile(e)}
}

// Eval runs p on defined arguments.
func (p *Program) Eval(args ...Value) Value {
	m := p.m
	if m.work++; m.depth == 0 {
		m.fuel = fullFuel
	}
	base := len(m.stack)
	if m.depth >= maxDepth || base+len(p.scope.slots) > stackSize {
		return m.giveUp()
	}
	m.stack = m.stack[:base+len(p.scope.slots)]
	env := m.stack[base:]
	copy(env, args)
	m.depth++
	v := p.code(env)
	m.depth--
	m.stack = m.stack[:base]
	return v
}

// invariant holds the compiled invariants of a type, over its fields.
type invariant struct {
	clauses  []term.Clause
	programs []*Program
	derived  []Derived
	tags     []int   // the integer fields that the invariants compare with constants, as they would a colour
	order    []Value // the fields, the lesser first
	layout   layout
}

// Derived is a field that an invariant fixes, given the other fields.
type Derived struct {
	Field   int
	Expr    *term.Expr // over the type's Fields
	program *Program
}

func (m *Machine) invariantOf(t *term.Type) *invariant {
	if inv := m.invariants[t]; inv != nil {
		return inv
	}
	fields := t.Fields()
	inv := &invariant{clauses: t.Invariants(term.Refs(fields))}
	inv.order = precedence(fields, term.Conjuncts(inv.clauses))
	m.invariants[t] = inv
	for _, c := range inv.clauses {
		inv.programs = append(inv.programs, m.Refinement(fields, c.Expr))
	}
	term.And(term.Conjuncts(inv.clauses)...).Walk(func(e *term.Expr) bool {
		for side, other := range equations(e) {
			if i := slices.Index(fields, side.Var); i >= 0 && other.Op == term.OpInt && !slices.Contains(inv.tags, i) {
				inv.tags = append(inv.tags, i)
			}
		}
		return true
	})
	var used []*term.Expr
	for _, c := range term.Conjuncts(inv.clauses) {
		for side, other := range equations(c) {
			i := slices.Index(fields, side.Var)
			taken := slices.ContainsFunc(inv.derived, func(d Derived) bool { return d.Field == i })
			if side.Op != term.OpVar || i < 0 || taken || other.Mentions(side.Var) || side.Type != other.Type ||
				t.IsLinked() && slices.Contains(t.Parts(false), i) || term.Tuple(used...).Mentions(side.Var) {
				continue
			}
			inv.derived = append(inv.derived, Derived{i, other, m.Refinement(fields, other)})
			used = append(used, other)
			break
		}
	}
	return inv
}

// equations yields both readings of e if it is an equation.
func equations(e *term.Expr) func(yield func(side, other *term.Expr) bool) {
	return func(yield func(side, other *term.Expr) bool) {
		_ = e.Op == term.OpEq && yield(e.Args[0], e.Args[1]) && yield(e.Args[1], e.Args[0])
	}
}

// DerivedFields lists the fields of t that its invariants fix, each after those it depends on.
func (m *Machine) DerivedFields(t *term.Type) []Derived { return m.invariantOf(t).derived }

// Construct returns the struct or node with these valid fields, after it has
// overwritten the derived ones, or Undefined if that breaks an invariant.
func (m *Machine) Construct(t *term.Type, fields []Value) Value {
	inv := m.invariantOf(t)
	for _, d := range inv.derived {
		if fields[d.Field] = d.program.Eval(fields...); fields[d.Field] == Undefined {
			return Undefined
		}
	}
	for _, p := range inv.programs {
		if p.Eval(fields...) != True {
			return Undefined
		}
	}
	v := m.node(t, fields)
	m.cells[v].valid = true
	return v
}

// Valid reports whether v and all its parts meet their invariants.
func (m *Machine) Valid(t *term.Type, v Value) bool {
	_, holds := m.broken(t, v)
	return holds == True
}

// broken finds an invariant that v or a part of it does not meet, and what it evaluates to; or else nil and True.
func (m *Machine) broken(t *term.Type, v Value) (*term.Clause, Value) {
	var partType func(i int) *term.Type
	switch t.Kind {
	case term.KindSealed:
		return m.broken(t.Cases()[m.Items(v)[0]], m.Items(v)[1])
	case term.KindSlice:
		partType = func(int) *term.Type { return t.Elem() }
	case term.KindTuple:
		partType = func(i int) *term.Type { return t.Args[i] }
	case term.KindStruct, term.KindPointer:
		partType = func(i int) *term.Type { return t.Fields()[i].Type }
	default:
		return nil, True
	}
	if v == 0 || m.cells[v].valid {
		return nil, True
	}
	for i, part := range m.Items(v) {
		if c, holds := m.broken(partType(i), part); c != nil {
			return c, holds
		}
	}
	if m.cells[v].tag == 0 {
		return nil, True
	}
	inv := m.invariantOf(t)
	for i, p := range inv.programs {
		if holds := p.Eval(m.Items(v)...); holds != True {
			return &inv.clauses[i], holds
		}
	}
	m.cells[v].valid = true
	return nil, True
}
