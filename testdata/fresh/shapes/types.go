// Package shapes holds model-written problems over maps, coloured trees and sealed structures.
package shapes

import "cmp"

// Table is a search tree with a value for each key.
//
//synplexity:element Key
//synplexity:invariant all(e, Less, e < Key) && all(e, More, Key < e)
type Table struct {
	Key        string
	Value      int
	Less, More *Table
}

// Colour is that of a node.
type Colour uint8

// The colours.
const (
	Black Colour = iota
	Red
)

// Leaning is a red-black tree whose red nodes are all left children.
//
//synplexity:invariant all(e, L, e < K) && all(e, R, K < e)
//synplexity:invariant blacks(L) == blacks(R) && !red(R) && (C == Black || C == Red && !red(L))
type Leaning[T cmp.Ordered] struct {
	C    Colour
	K    T
	L, R *Leaning[T]
}

// Weighed is a search tree whose sides are within a factor of three of each other.
//
//synplexity:invariant all(e, L, e < K) && all(e, R, K < e) && N == len(L)+len(R)+1
//synplexity:invariant len(L)+1 <= 3*(len(R)+1) && len(R)+1 <= 3*(len(L)+1)
type Weighed[T cmp.Ordered] struct {
	K    T
	N    int
	L, R *Weighed[T]
}

// Tall is an AVL tree of integers.
//
//synplexity:element K
//synplexity:invariant all(e, L, e < K) && all(e, R, K < e)
//synplexity:invariant height(L) <= height(R)+1 && height(R) <= height(L)+1 && H == max(height(L), height(R))+1
type Tall struct {
	H    int
	K    int
	L, R *Tall
}

// Summed is a tree that stores the total of its amounts.
//
//synplexity:element Amount
//synplexity:invariant Total == amounts(L)+Amount+amounts(R)
type Summed struct {
	Amount, Total int
	L, R          *Summed
}

// Rope is text in pieces.
type Rope interface{ rope() }

type (
	// Piece is a stretch of so many bytes.
	Piece struct{ Bytes int }
	// Splice is two ropes.
	Splice struct{ Front, Back Rope }
)

func (*Piece) rope()  {}
func (*Splice) rope() {}

// Term is an arithmetic expression in one variable.
type Term interface{ term() }

type (
	// Lit is a constant.
	Lit struct{ N int }
	// X is the variable.
	X struct{}
	// Plus is a sum.
	Plus struct{ A, B Term }
	// Minus is a difference.
	Minus struct{ A, B Term }
	// Opposite is a negation.
	Opposite struct{ A Term }
)

func (Lit) term()      {}
func (X) term()        {}
func (Plus) term()     {}
func (Minus) term()    {}
func (Opposite) term() {}

//synplexity:measure
func valueAt(t *Table, key string) int {
	switch {
	case t == nil:
		return 0
	case key < t.Key:
		return valueAt(t.Less, key)
	case t.Key < key:
		return valueAt(t.More, key)
	}
	return t.Value
}

//synplexity:measure
func red[T cmp.Ordered](t *Leaning[T]) bool { return t != nil && t.C == Red }

//synplexity:measure
func blacks[T cmp.Ordered](t *Leaning[T]) int {
	if t == nil {
		return 0
	}
	if t.C == Red {
		return blacks(t.L)
	}
	return blacks(t.L) + 1
}

//synplexity:measure
func grade[T cmp.Ordered](t *Leaning[T]) int {
	if red(t) {
		return 2*blacks(t) + 1
	}
	return 2 * blacks(t)
}

//synplexity:measure
func height(t *Tall) int {
	if t == nil {
		return 0
	}
	return max(height(t.L), height(t.R)) + 1
}

//synplexity:measure
func amounts(t *Summed) int {
	if t == nil {
		return 0
	}
	return amounts(t.L) + t.Amount + amounts(t.R)
}

//synplexity:measure
func bytes(r Rope) int {
	switch r := r.(type) {
	case *Piece:
		if r != nil {
			return r.Bytes
		}
	case *Splice:
		if r != nil {
			return bytes(r.Front) + bytes(r.Back)
		}
	}
	return 0
}

//synplexity:measure
func pieces(r Rope) int {
	if s, ok := r.(*Splice); ok && s != nil {
		return 1 + pieces(s.Front) + pieces(s.Back)
	}
	return 1
}

//synplexity:measure
func at(t Term, x int) int {
	switch t := t.(type) {
	case Lit:
		return t.N
	case Plus:
		return at(t.A, x) + at(t.B, x)
	case Minus:
		return at(t.A, x) - at(t.B, x)
	case Opposite:
		return -at(t.A, x)
	}
	return x
}

//synplexity:measure
func nodes(t Term) int {
	switch t := t.(type) {
	case Plus:
		return 1 + nodes(t.A) + nodes(t.B)
	case Minus:
		return 1 + nodes(t.A) + nodes(t.B)
	case Opposite:
		return 1 + nodes(t.A)
	}
	return 1
}

//synplexity:measure
func closed(t Term) bool {
	switch t := t.(type) {
	case X:
		return false
	case Plus:
		return closed(t.A) && closed(t.B)
	case Minus:
		return closed(t.A) && closed(t.B)
	case Opposite:
		return closed(t.A)
	}
	return true
}

//synplexity:measure
func additive(t Term) bool {
	switch t := t.(type) {
	case Plus:
		return additive(t.A) && additive(t.B)
	case Minus:
		return false
	case Opposite:
		return additive(t.A)
	}
	return true
}

//synplexity:ensures result == height(t)
//synplexity:bound O(1)
func Height(t *Tall) int {
	if t == nil {
		return 0
	}
	return t.H
}

//synplexity:requires all(e, l, e < k) && all(e, r, k < e) && abs(height(l)-height(r)) <= 1
//synplexity:ensures elems(result) == elems(l, k, r) && height(result) == max(height(l), height(r))+1
//synplexity:bound O(1)
func Node(l *Tall, k int, r *Tall) *Tall {
	return &Tall{max(Height(l), Height(r)) + 1, k, l, r}
}

//synplexity:requires all(e, l, e < k) && all(e, r, k < e) && abs(height(l)-height(r)) <= 2
//synplexity:ensures elems(result) == elems(l, k, r)
//synplexity:ensures max(height(l), height(r)) <= height(result) && height(result) <= max(height(l), height(r))+1
//synplexity:ensures implies(abs(height(l)-height(r)) <= 1, height(result) == max(height(l), height(r))+1)
//synplexity:bound O(1)
//synplexity:trusted
func Mend(l *Tall, k int, r *Tall) *Tall {
	switch {
	case Height(l) > Height(r)+1 && Height(l.L) >= Height(l.R):
		return Node(l.L, l.K, Node(l.R, k, r))
	case Height(l) > Height(r)+1:
		return Node(Node(l.L, l.K, l.R.L), l.R.K, Node(l.R.R, k, r))
	case Height(r) > Height(l)+1 && Height(r.R) >= Height(r.L):
		return Node(Node(l, k, r.L), r.K, r.R)
	case Height(r) > Height(l)+1:
		return Node(Node(l, k, r.L.L), r.L.K, Node(r.L.R, r.K, r.R))
	}
	return Node(l, k, r)
}

//synplexity:ensures result == len(t)
//synplexity:bound O(1)
func Weight[T cmp.Ordered](t *Weighed[T]) int {
	if t == nil {
		return 0
	}
	return t.N
}
