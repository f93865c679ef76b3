package logic

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// Every name in a script is one of these and a number: no text of the user's reaches the solver.
var spellings = [...]string{
	opTrue: "true", opNot: "not", opAnd: "and", opEq: "=", opIte: "ite", opLe: "<=", opProduct: "times",
	opVar: "var", opFresh: "some", opZero: "zero", opString: "text", opQuo: "quo", opRem: "rem",
	opCall: "measure", opFold: "fold", opExtern: "library", opApply: "apply", opLambda: "func", opWellFormed: "wellformed",
	opEmpty: "empty", opUnit: "unit", opConcat: "concat", opSlice: "slice",
	opReversed: "reversed", opIndices: "indices", opWhere: "where", opDedup: "dedup", opInorder: "inorder", opPreorder: "preorder",
	opLen: "len", opAt: "at", opHas: "has", opCount: "count", opSorted: "sorted", opDistinct: "unique",
	opAll: "all", opSameBag: "samebag", opSameSet: "sameset",
}

// printer writes formulas as SMT-LIB commands, and declares what they use.
type printer struct {
	sorts    *sortPrinter
	declared map[*symbol]bool

	out   []byte
	batch *batch
}

// batch is the formulas of one assertion.
type batch struct {
	terms []*node // the compound ones, each after its parts
}

// usage says how a compound term occurs in one batch of formulas.
type usage struct {
	batch  *batch
	shared bool
	level  int // how many shared terms it is built on, one within another
}

func newPrinter(sorts *sortPrinter) *printer {
	return &printer{sorts: sorts, declared: map[*symbol]bool{}}
}

// assertions returns the commands that assert formulas, given those returned before.
// They are one assertion with a let for each shared term, which Z3 reads several times faster than many.
func (p *printer) assertions(formulas []*node) string {
	p.out, p.batch = p.out[:0], &batch{}
	for _, f := range formulas {
		p.survey(f)
	}
	levels := p.sharedByLevel()
	p.write("(assert\n")
	for _, level := range levels {
		p.write(" (let (")
		for _, n := range level {
			p.write("\n  (")
			p.spell(n)
			p.write(" ")
			p.spellOut(n)
			p.write(")")
		}
		p.write(")\n")
	}
	p.write(" (and true")
	for _, f := range formulas {
		p.write("\n  ")
		p.spell(f)
	}
	p.write(strings.Repeat(")", len(levels)+2), "\n")
	return string(p.out)
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.out = append(p.out, text...)
	}
}

// survey declares what n uses, and notes which of its parts occur twice.
func (p *printer) survey(n *node) {
	if n.usage.batch == p.batch {
		n.usage.shared = true
		return
	}
	for _, a := range n.args {
		p.survey(a)
	}
	if len(n.args) > 0 {
		n.usage, p.batch.terms = usage{batch: p.batch}, append(p.batch.terms, n)
	}
	p.sorts.declare(n.sort)
	if n.op >= opVar && !p.declared[n.symbol] {
		p.declared[n.symbol] = true
		params := mapped(n.args, func(a *node) string { return a.sort.name })
		p.write("(declare-fun ", n.name, " (", strings.Join(params, " "), ") ", n.sort.name, ")\n")
	}
}

// sharedByLevel groups the shared terms so that each group needs only those before it.
func (p *printer) sharedByLevel() [][]*node {
	var levels [][]*node
	for _, n := range p.batch.terms {
		u := &n.usage
		for _, a := range n.args {
			u.level = max(u.level, a.usage.level)
		}
		if u.shared {
			if u.level == len(levels) {
				levels = append(levels, nil)
			}
			levels[u.level] = append(levels[u.level], n)
			u.level++
		}
	}
	return levels
}

func (p *printer) spell(n *node) {
	if n.usage.shared {
		p.out = strconv.AppendInt(append(p.out, 't'), int64(n.id), 10)
	} else {
		p.spellOut(n)
	}
}

func (p *printer) spellOut(n *node) {
	switch {
	case n.isNumber():
		p.write(numeral(n.constant))
	case len(n.args) == 0:
		p.write(n.name)
	case n.op == opSum:
		p.write("(+ ", numeral(n.constant))
		for i, a := range n.args {
			if n.weights[i].Cmp(bigOne) == 0 {
				p.write(" ")
				p.spell(a)
			} else {
				p.write(" (* ", numeral(n.weights[i]), " ")
				p.spell(a)
				p.write(")")
			}
		}
		p.write(")")
	default:
		p.write("(", n.name)
		for i, a := range n.args {
			if n.op == opMake && n.sort.pointsBack(i) {
				p.write(" (", fieldName(n.sort, n.index, i), "_number ")
				p.spell(a)
				p.write(")")
			} else {
				p.write(" ")
				p.spell(a)
			}
		}
		p.write(")")
	}
}

// spelling is the name of a symbol with this signature and id.
func (s signature) spelling(id int) string {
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
	return spellings[s.op] + strconv.Itoa(id)
}

func numeral(n *big.Int) string {
	if n.Sign() < 0 {
		return "(- " + n.String()[1:] + ")"
	}
	return n.String()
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
	var names, bodies, functions strings.Builder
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
				if name := fieldName(s, c, i); s.pointsBack(i) {
					fmt.Fprintf(&bodies, " (%s_held Int)", name)
					fmt.Fprintf(&functions, "(declare-fun %s (%s) %s)\n(declare-fun %[1]s_number (%[3]s) Int)\n", name, s.name, f.name)
				} else {
					fmt.Fprintf(&bodies, " (%s %s)", name, f.name)
				}
			}
			bodies.WriteString(")")
			pending = append(pending, fields...)
		}
		bodies.WriteString(")")
	}
	if names.Len() > 0 {
		p.write(fmt.Sprintf("(declare-datatypes (%s) (%s))\n%s", &names, &bodies, &functions))
	}
}

// script returns a whole script that asks whether formulas can all hold.
func script(formulas []*node) string {
	var sorts strings.Builder
	assertions := newPrinter(newSortPrinter(func(commands string) { sorts.WriteString(commands) })).assertions(formulas)
	return "(set-logic ALL)\n" + sorts.String() + assertions + "(check-sat)\n"
}
