package term

import (
	"cmp"
	"go/token"
	"maps"
	"math/big"
	"slices"
)

// Var is a parameter, result, field, local or bound variable. Its identity is
// its address; Name is only a hint, and may be empty for a local.
type Var struct {
	Name string
	Type *Type
	// Owned marks a slice parameter of an invented helper that the caller gives
	// away: the helper may append to it, and the caller must own it.
	Owned bool
}

// Op is the form of an expression. In the comments, a, b and c are its Args.
type Op uint8

// Forms of both bodies and refinements. Arguments are evaluated first, except
// under OpAnd, OpOr, OpImplies, OpIf and the binders. Integer arithmetic is
// exact in a refinement, where integers of different types may meet.
const (
	OpVar    Op = iota + 1 // Var
	OpInt                  // Int
	OpBool                 // true if Index is 1
	OpString               // Text
	OpZero                 // the zero value of Type: nil for a pointer or a slice

	OpNot // !a
	OpAnd // a && b
	OpOr  // a || b
	OpEq  // a == b; a nil test has OpZero as b. Sequences compare with sequences, and so on
	OpLt  // a < b
	OpLe  // a <= b

	OpNeg     // -a
	OpAdd     // a + b
	OpSub     // a - b
	OpMul     // a * b
	OpQuo     // a / b, truncated
	OpRem     // a % b, with the sign of a
	OpMin     // min(a, b)
	OpMax     // max(a, b)
	OpConvert // a as Type: between integer types, or types with one Underlying

	OpField // field Index of the struct or non-nil pointer a
	OpMake  // the struct or node of Type, with all its fields as Args
	OpTuple // several results
	OpWrap  // a as a value of the sealed interface Type
	OpIs    // whether a holds the case Case
	OpAs    // a, which must hold the case Type

	OpLen       // len(a); in a body a is a slice, and likewise below
	OpIndex     // a[b]
	OpSlice     // a[b:c] with 0 <= b <= c <= len(a); of a slice a slice, otherwise a sequence
	OpAppend    // append(a, b, ...), with single elements; a literal appends to OpZero
	OpAppendAll // append(a, b...); a copy appends to OpZero

	OpCall   // Func[TypeArgs](Args), the receiver first
	OpApply  // a(b, ...), where a is a function value
	OpLambda // func(Vars) { return a }

	OpIf   // if a { b } else { c }
	OpLet  // Vars := a; b. Several Vars take a tuple apart
	OpFail // must not be reached; Text says what would happen, such as "panics"
)

// Forms of hand-written bodies only.
const (
	// OpLoop starts Vars at the first len(Vars) Args and evaluates the last Arg,
	// whose value is the loop's. What follows the Go loop is part of that Arg.
	OpLoop Op = iota + OpFail + 1
	// OpContinue, in tail position, starts the enclosing loop whose Var (a label,
	// with no type) is Var again, with Args for its Vars.
	OpContinue
	OpMakeSlice // make(Type, a, b): a zero values, and it panics unless 0 <= a <= b
	OpStore     // the slice a with c at index b; no other name shares a's array
	// OpExtern calls the function Text ("strings.HasPrefix") of the standard library,
	// or applies a Go operator that the logic lacks ("op &", "op +" on strings, "op len").
	OpExtern
	OpUnknown // Go that has no translation; Text says which
)

// Forms of refinements only. A collection here is a slice, a linked value, a
// sequence, a bag or a set; positions and order need one of the first three.
const (
	OpImplies    Op = iota + OpUnknown + 1 // implies(a, b)
	OpAbs                                  // abs(a)
	OpGather                               // seq, bag or elems of Args, by Type; an Arg of type Type.Elem() is one element
	OpReversed                             // reversed(a)
	OpPreorder                             // preorder(a)
	OpIndices                              // indices(a), a sequence of int
	OpContains                             // contains(a, b)
	OpCount                                // count(a, b)
	OpSorted                               // sorted(a)
	OpIncreasing                           // increasing(a)
	OpDistinct                             // distinct(a)
	OpAll                                  // all(Vars[0], a, b)
	OpExists                               // exists(Vars[0], a, b)
	OpWhere                                // where(Vars[0], a, b): a bag or set if a is one, otherwise a sequence
	OpUnion                                // a | b, of sets
	OpIntersect                            // a & b, of sets
	OpMinus                                // a - b, of sets
)

// Expr is an expression. Which fields count depends on Op.
type Expr struct {
	Op       Op
	Type     *Type
	Args     []*Expr
	Var      *Var
	Vars     []*Var // bound in the last Arg, and only there
	Index    int
	Int      *big.Int
	Text     string
	Const    string // of a literal: the Go constant that it came from, as "import/path.Name"
	Func     *Func
	TypeArgs []*Type
	Case     *Type
	Pos      token.Position // invalid in what the search builds
}

// Walk visits e and then, if visit returns true, its arguments.
func (e *Expr) Walk(visit func(*Expr) bool) {
	if visit(e) {
		for _, a := range e.Args {
			a.Walk(visit)
		}
	}
}

// Has reports whether e or a part of it meets test.
func (e *Expr) Has(test func(*Expr) bool) bool {
	found := false
	e.Walk(func(part *Expr) bool {
		found = found || test(part)
		return !found
	})
	return found
}

// Mentions reports whether e refers to one of vars.
func (e *Expr) Mentions(vars ...*Var) bool {
	return e.Has(func(part *Expr) bool { return part.Op == OpVar && slices.Contains(vars, part.Var) })
}

// With returns e with other arguments.
func (e *Expr) With(args ...*Expr) *Expr {
	out := *e
	out.Args = args
	return &out
}

// Rewrite rebuilds e from the leaves up, passing each rebuilt node through f.
func (e *Expr) Rewrite(f func(*Expr) *Expr) *Expr {
	if len(e.Args) == 0 {
		return f(e)
	}
	args := make([]*Expr, len(e.Args))
	for i, a := range e.Args {
		args[i] = a.Rewrite(f)
	}
	return f(e.With(args...))
}

// Conjuncts splits e at its outer &&s.
func (e *Expr) Conjuncts() []*Expr {
	if e.Op != OpAnd {
		return []*Expr{e}
	}
	return append(e.Args[0].Conjuncts(), e.Args[1].Conjuncts()...)
}

// IsBool reports whether e is the literal b.
func (e *Expr) IsBool(b bool) bool { return e.Op == OpBool && (e.Index == 1) == b }

// IsInt reports whether e is the literal n.
func (e *Expr) IsInt(n int64) bool { return e.Op == OpInt && e.Int.IsInt64() && e.Int.Int64() == n }

// Equal reports whether a and b are the same expression, up to positions and bound names.
func Equal(a, b *Expr) bool { return equal(a, b, nil) }

func equal(a, b *Expr, bound map[*Var]*Var) bool {
	if a == b && len(bound) == 0 {
		return true
	}
	if a.Op != b.Op || a.Type != b.Type || a.Index != b.Index || a.Text != b.Text || a.Func != b.Func ||
		a.Case != b.Case || len(a.Vars) != len(b.Vars) || !slices.Equal(a.TypeArgs, b.TypeArgs) ||
		a.Op == OpInt && a.Int.Cmp(b.Int) != 0 {
		return false
	}
	if len(a.Vars) > 0 || a.Op == OpLoop {
		inner := map[*Var]*Var{}
		maps.Copy(inner, bound)
		for i, v := range a.Vars {
			inner[v] = b.Vars[i]
		}
		if a.Op == OpLoop {
			inner[a.Var] = b.Var
		}
		bound = inner
	}
	if cmp.Or(bound[a.Var], a.Var) != b.Var {
		return false
	}
	return slices.EqualFunc(a.Args, b.Args, func(x, y *Expr) bool { return equal(x, y, bound) })
}
