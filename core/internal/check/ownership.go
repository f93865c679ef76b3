package check

import (
	"maps"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

// The logic takes slices for values. That is true of Go's slices as long as a function
// writes only where no other name can see it, which this file checks without a solver.

// right is what a function may do with one version of a slice.
type right uint8

const (
	givenUp    right = iota // it became another version, which has the right now
	borrowed                // read it
	appendable              // also append to it, once: nothing else can see past its end
	exclusive               // also store into it: nothing else can see its array
)

// version is one value that a body computes. Version 0 stands for all that are only borrowed.
type version int

// rights is the state of a path: a version that it lacks is borrowed.
type rights map[version]right

func (rs rights) of(v version) right {
	if r, ok := rs[v]; ok {
		return r
	}
	return borrowed
}

// meet lowers rs to what other allows too, and reports whether that changed it.
func (rs rights) meet(other rights) (changed bool) {
	for v, r := range rs {
		if other.of(v) < r {
			rs[v], changed = other.of(v), true
		}
	}
	return changed
}

// Fresh reports, for each result of fn, whether it is a slice that the caller owns and may append to.
func Fresh(fn *term.Func) []bool {
	results := summaries{}.results(fn)
	owned := make([]bool, len(results))
	for i, r := range results {
		owned[i] = r >= appendable
	}
	return owned
}

// summaries holds the rights that functions hand to their callers.
type summaries map[*term.Func][]right

func (known summaries) results(f *term.Func) []right {
	if known[f] == nil {
		known[f] = slices.Repeat([]right{borrowed}, len(f.Results))
		returnsSlice := slices.ContainsFunc(f.Results, func(v *term.Var) bool { return v.Type.Kind == term.KindSlice })
		if returnsSlice && f.Body != nil && !f.Body.Has(func(e *term.Expr) bool { return e.Op == term.OpUnknown }) {
			if results, failure := known.infer(f); failure == nil {
				known[f] = results
			}
		}
	}
	return known[f]
}

func ownership(f *term.Func) *Failure {
	_, failure := summaries{f: slices.Repeat([]right{borrowed}, len(f.Results))}.infer(f)
	return failure
}

// infer checks f's body. It takes the results of recursive calls as owned, and starts over with less if f's own are not.
// No result is exclusive: another may be an earlier version of it.
func (known summaries) infer(f *term.Func) ([]right, *Failure) {
	o := &owner{fn: f, known: known, assumed: slices.Repeat([]right{appendable}, len(f.Results)), heads: map[*term.Var]*head{}}
	o.stores = f.Body.Has(overwrites) || f.Body.Has(o.cuts) && f.Body.Has(appends)
	for {
		rs, names := rights{}, map[*term.Var]version{}
		for _, param := range f.Params {
			if param.Owned {
				names[param] = o.make(rs, appendable)
			}
		}
		results := slices.Clone(o.assumed)
		if value, returns := o.eval(f.Body, names, rs); returns {
			for i, r := range o.moveAll(rs, value, f.Body) {
				results[i] = min(results[i], r)
			}
		}
		if o.failure != nil || slices.Equal(results, o.assumed) {
			return results, o.failure
		}
		o.assumed = results
	}
}

// owner follows the rights through one body.
type owner struct {
	fn      *term.Func
	known   summaries
	assumed []right // of the results of recursive calls
	stores  bool    // the body stores, so a version that is given up may have changed
	heads   map[*term.Var]*head
	last    version
	failure *Failure
}

// head is what holds each time a loop starts again.
type head struct {
	vars    []version
	rights  rights
	changed bool
}

func (o *owner) make(rs rights, r right) version {
	if r <= borrowed {
		return 0
	}
	o.last++
	rs[o.last] = r
	return o.last
}

func (o *owner) fail(at *term.Expr, format string, args ...any) {
	if o.failure == nil {
		o.failure = failf(Ownership, at.Pos, at, format, args...)
	}
}

// read looks at the elements of v, and leaves it no more than the right limit.
func (o *owner) read(rs rights, v version, limit right, at *term.Expr) {
	if o.stores && rs.of(v) == givenUp {
		o.fail(at, "a slice is used here after another name for its array may have been written to")
	}
	if v != 0 {
		rs[v] = min(rs[v], limit)
	}
}

// move takes the right that v has, for a new version.
func (o *owner) move(rs rights, v version, at *term.Expr) right {
	o.read(rs, v, exclusive, at)
	r := rs.of(v)
	if r <= borrowed {
		return borrowed
	}
	rs[v] = givenUp
	return r
}

// moveAll moves several values at once. A version that comes twice is owned by neither.
func (o *owner) moveAll(rs rights, value []version, at *term.Expr) []right {
	for i, v := range value {
		if slices.Contains(value[:i], v) {
			o.read(rs, v, borrowed, at)
		}
	}
	moved := make([]right, len(value))
	for i, v := range value {
		moved[i] = o.move(rs, v, at)
	}
	return moved
}

func (o *owner) makeAll(rs rights, granted []right) []version {
	value := make([]version, len(granted))
	for i, r := range granted {
		value[i] = o.make(rs, r)
	}
	return value
}

// eval returns a version for each of e's values, unless e never yields any.
func (o *owner) eval(e *term.Expr, names map[*term.Var]version, rs rights) (value []version, returns bool) {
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
	if e.Op != term.OpLet || e.Args[0].Op != term.OpSlice || o.fn.Uses != nil || o.fn.Purpose != "" {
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

// write uses up the version v, which is operand i of e.
func (o *owner) write(e *term.Expr, i int, v version, rs rights) right {
	slice, had := e.Args[i], rs.of(v)
	switch {
	case had == givenUp:
		o.fail(e, "%s is appended to twice, and the two results would share an array: copy it first", slice)
	case had == borrowed:
		o.fail(e, "%s is written to, but the function did not make it, so its array may be another's: copy it first", slice)
	case had == appendable && overwrites(e):
		o.fail(e, "%s is written to while another value may share its array", slice)
	}
	return o.move(rs, v, e)
}

// overwrites reports whether e changes elements of its first operand.
func overwrites(e *term.Expr) bool {
	return e.Op == term.OpStore || e.Op == term.OpExtern && slices.Contains(inPlace, e.Text)
}

// holdsSlice reports whether a value of type t might refer to a slice that this function made.
func holdsSlice(t *term.Type) bool {
	switch t.Kind {
	case term.KindInt, term.KindBool, term.KindString:
		return false
	case term.KindTuple:
		return slices.ContainsFunc(t.Args, holdsSlice)
	}
	return true
}
