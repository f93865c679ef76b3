package logic

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// longSpelling is the length from which a term gets a name, so that shared terms are not repeated.
const longSpelling = 100

// Every name in a script is one of these and a number: no text of the user's reaches the solver.
var spellings = [...]string{
	opTrue: "true", opNot: "not", opAnd: "and", opEq: "=", opIte: "ite", opLe: "<=", opProduct: "*",
	opVar: "var", opFresh: "some", opZero: "zero", opString: "text", opQuo: "quo", opRem: "rem",
	opCall: "measure", opApply: "apply", opLambda: "func", opWellFormed: "wellformed",
	opEmpty: "empty", opUnit: "unit", opConcat: "concat", opSlice: "slice", opStore: "update", opZeros: "zeros",
	opReversed: "reversed", opIndices: "indices", opWhere: "where", opDedup: "dedup", opInorder: "inorder", opPreorder: "preorder",
	opLen: "len", opAt: "at", opHas: "has", opCount: "count", opSorted: "sorted", opDistinct: "unique",
	opAll: "all", opSameBag: "samebag", opSameSet: "sameset",
}

// printer writes formulas as SMT-LIB commands, and declares what they use.
type printer struct {
	sorts    *sortPrinter
	out      strings.Builder
	declared map[*symbol]bool
	written  map[*node]string
}

func newPrinter(sorts *sortPrinter) *printer {
	return &printer{sorts: sorts, declared: map[*symbol]bool{}, written: map[*node]string{}}
}

// assertions returns the commands that assert formulas, given those returned before.
func (p *printer) assertions(formulas []*node) string {
	p.out.Reset()
	for _, f := range formulas {
		p.command("assert", p.spell(f))
	}
	return p.out.String()
}

func (p *printer) command(name string, args ...string) {
	p.out.WriteString(list(name, args))
	p.out.WriteByte('\n')
}

func (p *printer) spell(n *node) string {
	if text, ok := p.written[n]; ok {
		return text
	}
	args := mapped(n.args, p.spell)
	p.sorts.declare(n.sort)
	if n.op >= opVar && !p.declared[n.symbol] {
		p.declared[n.symbol] = true
		params := mapped(n.args, func(a *node) string { return a.sort.name })
		p.command("declare-fun", n.name(), "("+strings.Join(params, " ")+")", n.sort.name)
	}
	if n.smt == "" {
		n.smt = spelling(n, args)
	}
	text := n.smt
	if len(text) >= longSpelling && n.op != opNot {
		text = "term" + strconv.Itoa(n.id)
		p.command("define-fun", text, "()", n.sort.name, n.smt)
	}
	p.written[n] = text
	return text
}

func (s *symbol) name() string {
	switch {
	case s.op == opMake:
		return constructorName(s.sort, s.index)
	case s.op == opField:
		return fieldName(s.first, s.index, s.field)
	case s.op == opIs:
		return "(_ is " + constructorName(s.first, s.index) + ")"
	case s.op < opVar:
		return spellings[s.op]
	}
	return spellings[s.op] + strconv.Itoa(s.id)
}

func spelling(n *node, args []string) string {
	if n.op != opSum {
		return list(n.name(), args)
	}
	for i, w := range n.weights {
		if w.Cmp(bigOne) != 0 {
			args[i] = list("*", []string{numeral(w), args[i]})
		}
	}
	if n.constant.Sign() != 0 || len(args) == 0 {
		args = append(args, numeral(n.constant))
	}
	if len(args) == 1 {
		return args[0]
	}
	return list("+", args)
}

func numeral(n *big.Int) string {
	if n.Sign() < 0 {
		return "(- " + n.String()[1:] + ")"
	}
	return n.String()
}

func list(head string, args []string) string {
	if len(args) == 0 {
		return head
	}
	return "(" + head + " " + strings.Join(args, " ") + ")"
}

func constructorName(s *sort, constructor int) string {
	return s.name + "_" + strconv.Itoa(constructor)
}

func fieldName(s *sort, constructor, field int) string {
	return constructorName(s, constructor) + "_" + strconv.Itoa(field)
}

// sortPrinter declares each sort once.
type sortPrinter struct {
	write    func(commands string)
	declared map[*sort]bool
}

func newSortPrinter(write func(string)) *sortPrinter {
	return &sortPrinter{write: write, declared: map[*sort]bool{}}
}

// declare declares s and the sorts that it holds. Datatypes go together, as they may hold each other.
func (p *sortPrinter) declare(s *sort) {
	if s.builtin || p.declared[s] {
		return
	}
	var names, bodies strings.Builder
	for pending := []*sort{s}; len(pending) > 0; pending = pending[1:] {
		s := pending[0]
		if s.builtin || p.declared[s] {
			continue
		}
		p.declared[s] = true
		if s.constructors == nil {
			p.write("(declare-sort " + s.name + " 0)\n")
			continue
		}
		fmt.Fprintf(&names, "(%s 0)", s.name)
		bodies.WriteString("(")
		for c, fields := range s.constructors {
			bodies.WriteString("(" + constructorName(s, c))
			for i, f := range fields {
				fmt.Fprintf(&bodies, " (%s %s)", fieldName(s, c, i), f.name)
			}
			bodies.WriteString(")")
			pending = append(pending, fields...)
		}
		bodies.WriteString(")")
	}
	if names.Len() > 0 {
		p.write(fmt.Sprintf("(declare-datatypes (%s) (%s))\n", &names, &bodies))
	}
}

// script returns a whole script that asks whether formulas can all hold.
func script(formulas []*node) string {
	var sorts strings.Builder
	assertions := newPrinter(newSortPrinter(func(commands string) { sorts.WriteString(commands) })).assertions(formulas)
	return "(set-logic ALL)\n" + sorts.String() + assertions + "(check-sat)\n"
}
