// Package invented holds model-written problems that cannot be solved without
// inventing a helper, a few for each rule that proposes one.
package invented

import "cmp"

// Stack is a list of strings.
type Stack struct {
	Top   string
	Below *Stack
}

// Chain is a list whose link comes before its element.
type Chain[E any] struct {
	Next *Chain[E]
	Item E
}

// Node is a binary tree.
type Node[E any] struct {
	Lo, Hi *Node[E]
	Item   E
}

// Index is a search tree.
//
//synplexity:invariant all(k, Before, k < Key) && all(k, After, Key < k)
type Index[K cmp.Ordered] struct {
	Before *Index[K]
	Key    K
	After  *Index[K]
}

// Counted is a list that knows its length.
//
//synplexity:invariant Length == 1+len(Rest)
type Counted[E any] struct {
	First  E
	Rest   *Counted[E]
	Length int
}

// Job is a piece of work.
type Job struct {
	Name string
	Due  int
}

//synplexity:measure
func sum(xs []int) int {
	if len(xs) == 0 {
		return 0
	}
	return xs[0] + sum(xs[1:])
}
