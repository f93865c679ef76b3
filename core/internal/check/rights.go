package check

// The logic takes slices for values. That is true of Go's slices as long as a function writes only where no
// other name can see it. This file has the rights that say so, and ownership.go follows them through a body.

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
)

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

func (o *owner) make(rs rights, r right) version {
	if r <= borrowed {
		return 0
	}
	o.last++
	rs[o.last] = r
	return o.last
}

// read looks at the elements of v, and leaves it no more than the right limit.
func (o *owner) read(rs rights, v version, limit right, at *term.Expr) {
	if o.stores && rs.of(v) == givenUp {
		o.fail(at, "a slice is used here after another name for its array may have been written to")
	}
	o.keeps = o.keeps || rs.of(v) == givenUp && limit < exclusive
	if v != 0 {
		rs[v] = min(rs[v], limit)
	}
}

// move takes the right that v has, for a new version.
func (o *owner) move(rs rights, v version, at *term.Expr) right {
	o.read(rs, v, exclusive, at)
	r := rs.of(v)
	o.keeps = o.keeps || r == givenUp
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
