package check

import (
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// owner follows the rights through one body, without a solver.
type owner struct {
	fn      *term.Func
	known   summaries
	assumed []right // of the results of recursive calls
	stores  bool    // the body stores, so a version that is given up may have changed
	keeps   bool    // it keeps a version that is given up, which may see the array of a result
	heads   map[*term.Var]*head
	last    version
	steps   int
	failure *Failure
}

// head is what holds each time a loop starts again.
type head struct {
	vars    []version
	rights  rights
	changed bool
}

func (o *owner) fail(at *term.Expr, format string, args ...any) {
	if o.failure == nil {
		o.failure = failf(Ownership, at.Pos, at, format, args...)
	}
}

// eval returns a version for each of e's values, unless e never yields any.
func (o *owner) eval(e *term.Expr, names map[*term.Var]version, rs rights) (value []version, returns bool) {
	// What follows a loop is a part of it, and so is followed again with it.
	if o.steps++; o.steps > 4*maxSteps {
		o.fail(e, "the body has too many loops to follow its slices: move a part of it to a helper")
		return nil, false
	}
	switch e.Op {
	case term.OpVar:
		return []version{names[e.Var]}, true
	case term.OpFail, term.OpUnknown:
		return nil, false
	case term.OpLet:
		if o.stores && o.cuts(e) {
			value, returns = o.cut(e.Args[0], names, rs)
		} else {
			value, returns = o.eval(e.Args[0], names, rs)
		}
		if !returns {
			return nil, false
		}
		return o.eval(e.Args[1], named(names, e.Vars, value), rs)
	case term.OpIf:
		return o.branch(e, e.Args[0], e.Args[1:], names, rs)
	case term.OpAnd, term.OpOr:
		return o.branch(e, e.Args[0], []*term.Expr{e.Args[1], term.Truth(true)}, names, rs)
	case term.OpLambda:
		// A literal may run many times, so it only borrows what it captures.
		e.Walk(func(part *term.Expr) bool {
			if part.Op == term.OpVar {
				o.read(rs, names[part.Var], appendable, part)
			}
			return true
		})
		o.eval(e.Args[0], nil, rights{})
		return []version{0}, true
	}
	operands := e.Args
	if e.Op == term.OpLoop {
		operands = operands[:len(e.Vars)]
	}
	var args []version
	for _, operand := range operands {
		if value, returns = o.eval(operand, names, rs); !returns {
			return nil, false
		}
		args = append(args, value...)
	}
	switch e.Op {
	case term.OpLoop:
		return o.loop(e, args, names, rs)
	case term.OpContinue:
		h := o.heads[e.Var]
		for i, r := range o.moveAll(rs, args, e) {
			rs[h.vars[i]] = r
		}
		h.changed = h.rights.meet(rs) || h.changed
		return nil, false
	}
	return o.operator(e, args, rs), true
}

// cuts reports whether e is xs = xs[i:j] in a hand-written body, as when a stack is popped.
func (o *owner) cuts(e *term.Expr) bool {
	if e.Op != term.OpLet || e.Args[0].Op != term.OpSlice || isGenerated(o.fn) {
		return false
	}
	whole := e.Args[0].Args[0]
	return whole.Op == term.OpVar && whole.Var.Name != "" && whole.Var.Name == e.Vars[0].Name
}

// cut hands the right to a whole array on to a part of it. An append to that part is a store into the rest.
func (o *owner) cut(e *term.Expr, names map[*term.Var]version, rs rights) ([]version, bool) {
	for _, limit := range e.Args[1:] {
		if _, returns := o.eval(limit, names, rs); !returns {
			return nil, false
		}
	}
	whole := names[e.Args[0].Var]
	if o.read(rs, whole, exclusive, e); rs.of(whole) != exclusive {
		return []version{0}, true
	}
	return []version{o.make(rs, o.move(rs, whole, e))}, true
}

// mayKeep reports whether a call of f may come to code that the checker cannot read, which might store an argument away.
func mayKeep(f *term.Func, seen map[*term.Func]bool) bool {
	if seen[f] {
		return false
	}
	seen[f] = true
	return f.Body == nil || f.Body.Has(func(e *term.Expr) bool {
		return e.Op == term.OpUnknown || e.Op == term.OpCall && mayKeep(e.Func, seen)
	})
}

func appends(e *term.Expr) bool { return e.Op == term.OpAppend || e.Op == term.OpAppendAll }

func named(names map[*term.Var]version, vars []*term.Var, value []version) map[*term.Var]version {
	inner := map[*term.Var]version{}
	maps.Copy(inner, names)
	for i, v := range vars {
		if i < len(value) { // a call with no result is bound to one variable
			inner[v] = value[i]
		}
	}
	return inner
}

// branch gives a conditional's value the rights that all its branches can hand over.
func (o *owner) branch(e, guard *term.Expr, branches []*term.Expr, names map[*term.Var]version, rs rights) ([]version, bool) {
	if _, returns := o.eval(guard, names, rs); !returns {
		return nil, false
	}
	before, granted, returns := maps.Clone(rs), slices.Repeat([]right{exclusive}, width(e.Type)), false
	for _, branch := range branches {
		side := maps.Clone(before)
		if value, ok := o.eval(branch, names, side); ok {
			for i, r := range o.moveAll(side, value, branch) {
				granted[i] = min(granted[i], r)
			}
			rs.meet(side)
			returns = true
		}
	}
	return o.makeAll(rs, granted), returns
}

func width(t *term.Type) int {
	if t.Kind == term.KindTuple {
		return len(t.Args)
	}
	return 1
}

// loop follows the body again with fewer rights until every round leaves those that it began with.
func (o *owner) loop(e *term.Expr, initial []version, names map[*term.Var]version, rs rights) ([]version, bool) {
	h := &head{rights: rs}
	for _, r := range o.moveAll(rs, initial, e) {
		v := o.make(rs, exclusive)
		rs[v], h.vars = r, append(h.vars, v)
	}
	o.heads[e.Var] = h
	for {
		round := maps.Clone(rs)
		h.changed = false
		value, returns := o.eval(e.Args[len(e.Vars)], named(names, e.Vars, h.vars), round)
		if !h.changed {
			maps.Copy(rs, round)
			return value, returns
		}
	}
}

func (o *owner) operator(e *term.Expr, args []version, rs rights) []version {
	granted := slices.Repeat([]right{borrowed}, width(e.Type))
	// An operand that is kept, or might be, can be seen from elsewhere afterwards.
	limit := appendable
	if !holdsSlice(e.Type) || e.Op == term.OpIndex || e.Op == term.OpAppendAll {
		limit = exclusive
	}
	var written []int
	switch e.Op {
	case term.OpTuple, term.OpConvert:
		return args
	case term.OpLen:
		return []version{0}
	case term.OpZero, term.OpMakeSlice:
		if e.Type.Kind == term.KindSlice {
			granted[0] = exclusive
		}
	case term.OpAppend, term.OpAppendAll, term.OpStore:
		written = []int{0}
	case term.OpExtern:
		if overwrites(e) {
			written = []int{0}
		}
	case term.OpCall:
		if granted = slices.Clone(o.assumed); e.Func != o.fn {
			granted = slices.Clone(o.known.results(e.Func))
		}
		followed := slices.ContainsFunc(args, func(v version) bool { return v != 0 })
		if limit == exclusive && followed && mayKeep(e.Func, map[*term.Func]bool{}) {
			limit = appendable
		}
		for i, param := range e.Func.Params {
			if param.Owned {
				written = append(written, i)
			}
		}
	}
	for _, v := range args {
		o.read(rs, v, exclusive, e)
	}
	for i, v := range args {
		if !slices.Contains(written, i) {
			o.read(rs, v, limit, e)
		}
	}
	for _, i := range written {
		r := o.write(e, i, args[i], rs)
		if e.Op != term.OpCall {
			granted[0] = r
		}
	}
	return o.makeAll(rs, granted)
}
