package gocode

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
)

// operation is arithmetic or a call that a function was printed with.
type operation struct {
	value  *term.Expr
	target *term.Expr // the x of x += y, x++ and the like; otherwise nil
}

func isArithmetic(e *term.Expr) bool {
	return isSum(e) || e.Op == term.OpMul || e.Op == term.OpQuo || e.Op == term.OpRem
}

func isSum(e *term.Expr) bool { return e.Op == term.OpAdd || e.Op == term.OpSub || e.Op == term.OpNeg }

// trace notes what the comment may have to say of e, which is being printed.
func (p *printer) trace(e *term.Expr) {
	switch {
	case e.Op == term.OpCall || isArithmetic(e):
		p.operations = append(p.operations, operation{value: e})
	case e.Op == term.OpIndex || e.Op == term.OpSlice || e.Op == term.OpMakeSlice:
		p.positions = append(p.positions, e.Args[1:]...)
	}
}

// overflows spells, as they were printed, the operations that proofs could not clear.
func (p *printer) overflows(proofs []outcome.Definition) []string {
	printed := slices.Clip(p.operations)
	var exact, likely []operation
	for _, def := range proofs {
		locals := localsOf(def.Func.Body)
		for _, e := range def.Proof.Overflows {
			wanted := expand(e, locals)
			if i := slices.IndexFunc(printed, func(op operation) bool { return term.Equal(expand(op.value, p.locals), wanted) }); i >= 0 {
				exact = append(exact, printed[i])
			} else {
				likely = append(likely, p.counterparts(wanted, printed)...)
			}
		}
	}
	var texts []string
	for _, op := range printed {
		if !slices.Contains(exact, op) && (!slices.Contains(likely, op) || !isOutermost(op, likely)) {
			continue
		}
		if text := p.text(op); !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	if len(texts) == 0 && slices.ContainsFunc(proofs, func(def outcome.Definition) bool { return len(def.Proof.Overflows) > 0 }) {
		return []string{"its arithmetic"}
	}
	return texts
}

// text spells op on one line.
func (p *printer) text(op operation) string {
	code := jen.Id("_").Op("=").Add(p.expr(op.value)) // gofmt takes statements
	if op.target != nil {
		code = p.assign(flow.Assign{Targets: []*term.Expr{op.target}, Values: []*term.Expr{op.value}})
	}
	var out strings.Builder
	if err := code.Render(&out); err != nil {
		p.failf("internal error: %w", err)
	}
	return strings.TrimPrefix(strings.Join(strings.Fields(out.String()), " "), "_ = ")
}

// counterparts lists the printed operations that may be what the rewriting made of e: calls of the same function or,
// as a loop has no recursive call, the arithmetic that gives its value; for arithmetic, that of the same kind.
func (p *printer) counterparts(e *term.Expr, printed []operation) []operation {
	keep := func(ops []operation, test func(operation) bool) []operation {
		return slices.DeleteFunc(slices.Clone(ops), func(op operation) bool { return !test(op) })
	}
	if calls := keep(printed, func(op operation) bool { return e.Op == term.OpCall && op.value.Func == e.Func }); len(calls) > 0 {
		return calls
	}
	all := keep(printed, func(op operation) bool {
		v := op.value
		return isArithmetic(v) && v.Op != term.OpRem && (e.Op == term.OpCall && v.Op != term.OpQuo || v.Op == e.Op || isSum(v) && isSum(e))
	})
	// Loops bring arithmetic on indices of their own, which cannot overflow.
	if data := keep(all, func(op operation) bool { return !p.isPosition(op) }); len(data) > 0 && !addsLength(e) {
		return data
	}
	return all
}

func addsLength(e *term.Expr) bool {
	return e.Op == term.OpLen || isArithmetic(e) && slices.ContainsFunc(e.Args, addsLength)
}

// isPosition reports whether op only combines numbers, lengths and the variables of indices.
func (p *printer) isPosition(op operation) bool {
	inIndex := func(e *term.Expr) bool {
		return slices.ContainsFunc(p.positions, func(index *term.Expr) bool {
			return flow.Count(index, e) > 0 || flow.Count(expand(index, p.locals), e) > 0
		})
	}
	var counts func(*term.Expr) bool
	counts = func(e *term.Expr) bool {
		if isArithmetic(e) {
			return !slices.ContainsFunc(e.Args, func(arg *term.Expr) bool { return !counts(arg) })
		}
		return e.Op == term.OpInt || e.Op == term.OpLen || e.Op == term.OpVar && inIndex(e)
	}
	return counts(op.value)
}

func isOutermost(op operation, ops []operation) bool {
	return !slices.ContainsFunc(ops, func(other operation) bool {
		return !term.Equal(other.value, op.value) && flow.Count(other.value, op.value) > 0
	})
}

// localsOf gives the values of the locals of body.
func localsOf(body *term.Expr) map[*term.Var]*term.Expr {
	locals := map[*term.Var]*term.Expr{}
	body.Walk(func(let *term.Expr) bool {
		if let.Op == term.OpLet && len(let.Vars) == 1 {
			locals[let.Vars[0]] = let.Args[0]
		}
		return true
	})
	return locals
}

// expand restates e without locals.
func expand(e *term.Expr, locals map[*term.Var]*term.Expr) *term.Expr {
	return e.Rewrite(func(part *term.Expr) *term.Expr {
		if value := locals[part.Var]; value != nil {
			return expand(value, locals)
		}
		return part
	})
}
