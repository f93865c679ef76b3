package flow

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/facts"
)

// Style says what the statements of one function may use.
type Style struct {
	Self         *term.Func
	Min, Max     bool // the built-ins
	RangeOverInt bool
	Backward     bool // slices.Backward
}

// Lower turns a simplified tree into statements.
func (s Style) Lower(tree *term.Expr) []Stmt {
	if tree.Op == term.OpIf && Uses(tree.Args[0], term.OpIs) {
		if block := s.lowerCases(tree); block != nil {
			return block
		}
	}
	if part := repeated(tree); part != nil && (tree.Op != term.OpLet || part != tree.Args[0]) {
		return s.Lower(named(tree, part))
	}
	if part := common(tree); part != nil {
		return s.Lower(named(tree, part))
	}
	if tree.Op == term.OpLet {
		return s.lowerLet(tree)
	}
	if (tree.Op == term.OpAnd || tree.Op == term.OpOr) && tree.Has(s.IsStatement) {
		return s.Lower(Unfold(tree))
	}
	if part := s.needsStatement(tree); part != nil {
		return s.Lower(named(tree, part))
	}
	switch tree.Op {
	case term.OpIf:
		return branch(nil, tree.Args[0], s.Lower(tree.Args[1]), s.Lower(tree.Args[2]))
	case term.OpFail:
		return []Stmt{Unreachable{}}
	case term.OpTuple:
		return []Stmt{Return{tree.Args}}
	case OpUpdate:
		return s.sequence(Stores(tree))
	case OpReverse:
		return []Stmt{Reverse{tree.Args[0].Var}}
	case OpBreak:
		return []Stmt{Break{}}
	case OpThen:
		return append(s.Lower(tree.Args[0]), s.Lower(tree.Args[1])...)
	}
	if s.IsStatement(tree) || tree.Op == term.OpZero && tree.Type.Kind == term.KindParam {
		return s.Lower(named(tree, tree))
	}
	return []Stmt{Return{[]*term.Expr{tree}}}
}

// Unfold spells a && b or a || b as a conditional.
func Unfold(e *term.Expr) *term.Expr {
	if e.Op == term.OpAnd {
		return term.If(e.Args[0], e.Args[1], term.Truth(false))
	}
	return term.If(facts.Negate(e.Args[0]), e.Args[1], term.Truth(true))
}

func (s Style) lowerLet(tree *term.Expr) []Stmt {
	value, body := tree.Args[0], tree.Args[1]
	if value.Op != term.OpIf && value.Op != term.OpLet {
		if wider := widened(tree); wider != nil {
			return s.Lower(wider)
		}
		if part := s.needsStatement(value); part != nil {
			return s.Lower(named(tree, part))
		}
	}
	if s.lacks(value) && !Cheap(value.Args[1]) {
		return s.Lower(named(tree, value.Args[1]))
	}
	vars := make([]*term.Var, len(tree.Vars))
	for i, v := range tree.Vars {
		switch {
		case !body.Mentions(v):
			vars[i] = Blank(v.Type)
		case v.Name == "" || v.Name == "_":
			vars[i] = &term.Var{Name: s.valueNames(value, i, v, body), Type: v.Type}
			body = Swap(body, term.Ref(v), term.Ref(vars[i]))
		default:
			vars[i] = v
		}
	}
	if len(vars) == 1 && value.Op != term.OpZero && !Holds(value.Type, term.KindSlice) && len(value.Args) > 0 && value.Op != term.OpMake {
		body = Swap(body, value, term.Ref(vars[0]))
	}
	return append(s.Define(vars, value), s.Lower(body)...)
}

// Define declares vars with the value of a tree.
func (s Style) Define(vars []*term.Var, value *term.Expr) []Stmt {
	switch {
	case value.Op == term.OpIs:
		return []Stmt{try(Blank(value.Case), vars[0], value)}
	case s.lacks(value) && Cheap(value.Args[1]):
		return []Stmt{Let(vars[0], value.Args[0]), improve(value.Op, term.Ref(vars[0]), value.Args[1])}
	case value.Op == term.OpAppend && value.Args[0].Op == term.OpMakeSlice:
		return []Stmt{Let(vars[0], value.Args[0]), Set(vars[0], Swap(value, value.Args[0], term.Ref(vars[0])))}
	case value.Op == term.OpTuple && !slices.ContainsFunc(value.Args, func(e *term.Expr) bool { return IsZero(e) || !Cheap(e) || s.IsStatement(e) }):
		return []Stmt{Define{vars, value.Args}}
	case value.Op == term.OpTuple:
		var block []Stmt
		for i, v := range vars {
			block = append(block, s.Define([]*term.Var{v}, value.Args[i])...)
		}
		return block
	case value.Op != term.OpIf && value.Op != term.OpLet:
		return []Stmt{Define{vars, []*term.Expr{value}}}
	case value.Op == term.OpIf && len(vars) == 1 && !isAtHand(value.Args[2], value.Args[0]) && isAtHand(value.Args[1], value.Args[0]):
		return s.Define(vars, term.If(facts.Negate(value.Args[0]), value.Args[2], value.Args[1]))
	case value.Op == term.OpIf && len(vars) == 1 && isAtHand(value.Args[2], value.Args[0]):
		change := MapLeaves(value.Args[1], func(leaf *term.Expr) *term.Expr { return Update(Store{term.Ref(vars[0]), leaf}) })
		cond := value.Args[0]
		if len(value.Args[2].Args) > 0 {
			cond = Swap(cond, value.Args[2], term.Ref(vars[0]))
		}
		return append([]Stmt{Let(vars[0], value.Args[2])}, s.Lower(term.If(cond, change, Update()))...)
	}
	var block []Stmt
	for _, v := range vars {
		if !IsBlank(v) {
			block = append(block, Let(v, term.Zero(v.Type)))
		}
	}
	return append(block, s.Lower(MapLeaves(value, func(leaf *term.Expr) *term.Expr {
		return Spread(leaf, func(values []*term.Expr) *term.Expr {
			var stores []Store
			for i, v := range vars {
				if !IsBlank(v) && !IsZero(values[i]) {
					stores = append(stores, Store{term.Ref(v), values[i]})
				}
			}
			return Update(stores...)
		})
	}))...)
}

// isAtHand reports whether e may be taken before cond is asked: it is a name or a literal, or cond starts by reading it.
func isAtHand(e, cond *term.Expr) bool {
	return e.Op == term.OpVar || IsLiteral(e) || (e.Op == term.OpField || e.Op == term.OpIndex) && Cheap(e) && !Uses(cond, term.OpIs) &&
		slices.ContainsFunc(eagerParts(cond), func(part *term.Expr) bool { return term.Equal(part, e) })
}

// Spread passes the several results of leaf to use, naming them first if they come from a call.
func Spread(leaf *term.Expr, use func([]*term.Expr) *term.Expr) *term.Expr {
	switch {
	case leaf.Op == term.OpTuple:
		return use(leaf.Args)
	case leaf.Op == term.OpFail:
		return leaf
	case leaf.Type.Kind != term.KindTuple:
		return use([]*term.Expr{leaf})
	}
	vars := make([]*term.Var, len(leaf.Type.Args))
	for i, t := range leaf.Type.Args {
		vars[i] = &term.Var{Type: t}
	}
	return term.Let(vars, leaf, use(term.Refs(vars)))
}

// sequence makes stores one at a time, as far as none needs a value that an earlier one overwrote.
func (s Style) sequence(stores []Store) []Stmt {
	stores = slices.DeleteFunc(stores, func(st Store) bool { return term.Equal(st.Target, st.Value) })
	var block []Stmt
	for {
		free := slices.IndexFunc(stores, func(st Store) bool {
			return st.Target.Op != term.OpVar || !slices.ContainsFunc(stores, func(other Store) bool {
				return other != st && (other.Value.Mentions(st.Target.Var) || other.Target.Mentions(st.Target.Var))
			})
		})
		if free < 0 {
			break
		}
		if st := stores[free]; s.updatesExtreme(st) {
			block = append(block, improve(st.Value.Op, st.Target, st.Value.Args[1]))
		} else if n := len(block) - 1; n >= 0 && s.setsResults(block[n]) && s.setsResults(Together([]Store{st})) {
			last, _ := block[n].(Assign)
			block[n] = Assign{append(last.Targets, st.Target), append(last.Values, st.Value)}
		} else {
			block = append(block, Together([]Store{st}))
		}
		stores = slices.Delete(stores, free, free+1)
	}
	if len(stores) > 0 {
		block = append(block, Together(stores))
	}
	return block
}

// setsResults reports whether stmt only gives named results values that do not depend on them.
func (s Style) setsResults(stmt Stmt) bool {
	assign, ok := stmt.(Assign)
	return ok && !slices.ContainsFunc(assign.Targets, func(e *term.Expr) bool { return !slices.Contains(s.Self.Results, e.Var) }) &&
		!slices.ContainsFunc(assign.Values, func(e *term.Expr) bool { return !Cheap(e) || e.Mentions(s.Self.Results...) })
}

// Together makes stores in one assignment.
func Together(stores []Store) Assign {
	var assign Assign
	for _, st := range stores {
		assign.Targets, assign.Values = append(assign.Targets, st.Target), append(assign.Values, st.Value)
	}
	return assign
}

// branch lays out a choice between two blocks: what they start or end with alike comes
// before or after it, and a block that leaves becomes a guard.
func branch(init *Define, cond *term.Expr, then, otherwise []Stmt) []Stmt {
	if len(then) > 0 && len(otherwise) > 0 {
		if a, b := peeled(then), peeled(otherwise); len(a)+len(b) == len(then)+len(otherwise)+1 && endAlike(a, b) {
			then, otherwise = a, b
		}
		last := then[len(then)-1]
		if endAlike(then, otherwise) && !reliesOn(last, init) && straight(then) && straight(otherwise) {
			return append(branch(init, cond, then[:len(then)-1], otherwise[:len(otherwise)-1]), last)
		}
		if first, ok := then[0].(Assign); ok && init == nil && endAlike(then[:1], otherwise[:1]) && !slices.ContainsFunc(first.Targets, func(e *term.Expr) bool {
			return e.Op != term.OpVar || cond.Mentions(e.Var)
		}) {
			return append([]Stmt{first}, branch(nil, cond, then[1:], otherwise[1:])...)
		}
	}
	switch {
	case len(then)+len(otherwise) == 0:
		return nil
	case len(then) == 0, init == nil && prefersSecond(then, otherwise):
		cond, then, otherwise = facts.Negate(cond), otherwise, then
	}
	if inner, ok := then[0].(If); ok && len(then) == 1 && len(otherwise)+len(inner.Else) == 0 && inner.Init == nil && init != nil {
		cond, then = both(cond, inner.Cond), inner.Then
	}
	if leaves(then) {
		return append([]Stmt{If{Init: init, Cond: cond, Then: then}}, otherwise...)
	}
	return []Stmt{If{Init: init, Cond: cond, Then: then, Else: chained(otherwise)}}
}

// peeled gives the last of the stores that end block a statement of its own, if none of them reads a target.
func peeled(block []Stmt) []Stmt {
	assign, _ := block[len(block)-1].(Assign)
	n := len(assign.Targets) - 1
	isRead := func(target *term.Expr) bool { return target.Op != term.OpVar || Reads([]Stmt{assign}, target.Var) }
	if n < 1 || slices.ContainsFunc(assign.Targets, isRead) {
		return block
	}
	return append(slices.Clone(block[:len(block)-1]), Assign{assign.Targets[:n], assign.Values[:n]}, Assign{assign.Targets[n:], assign.Values[n:]})
}

// chained turns an else block that is a guard and one more statement into the next links of an else-if chain.
func chained(block []Stmt) []Stmt {
	if len(block) != 2 {
		return block
	}
	guard, isGuard := block[0].(If)
	_, isAssign := block[1].(Assign)
	switch {
	case !isGuard || !isAssign || len(guard.Else) > 0 || guard.Init != nil:
		return block
	case leaves(guard.Then):
		return []Stmt{If{Cond: guard.Cond, Then: guard.Then, Else: block[1:]}}
	}
	return []Stmt{If{Cond: facts.Negate(guard.Cond), Then: block[1:], Else: append(slices.Clip(guard.Then), block[1])}}
}

func prefersSecond(first, second []Stmt) bool {
	switch {
	case len(first) == 0 || len(second) == 0:
		return len(first) == 0
	case leaves(first) != leaves(second):
		return leaves(second)
	case leaves(first):
		return len(second) == 1 && (!straightLine(first) || constant(second[0]) && !constant(first[len(first)-1]))
	}
	return !straightLine(first) && straightLine(second)
}

func straightLine(block []Stmt) bool {
	return !slices.ContainsFunc(block, func(s Stmt) bool {
		switch s.(type) {
		case If, TypeSwitch:
			return true
		}
		return false
	})
}

// constant reports whether s returns nothing but literals.
func constant(s Stmt) bool {
	ret, ok := s.(Return)
	return ok && !slices.ContainsFunc(ret.Values, func(e *term.Expr) bool { return !IsLiteral(e) && !IsZero(e) })
}

// straight reports whether block leaves, if at all, only by its last statement, and
// that statement needs nothing that block declares.
func straight(block []Stmt) bool {
	ok := true
	Inspect(block[:len(block)-1], func(s Stmt) {
		define, defines := s.(Define)
		ok = ok && !leaves([]Stmt{s}) && (!defines || !reliesOn(block[len(block)-1], &define))
	})
	_, forks := block[len(block)-1].(If)
	return ok && !forks
}

func reliesOn(s Stmt, define *Define) bool {
	return define != nil && slices.ContainsFunc(define.Vars, func(v *term.Var) bool { return Mentions([]Stmt{s}, v) })
}

// endAlike reports whether two blocks end with the same assignment or return.
func endAlike(first, second []Stmt) bool {
	if len(first) == 0 || len(second) == 0 {
		return false
	}
	a, b, alike := first[len(first)-1], second[len(second)-1], false
	switch a.(type) {
	case Assign:
		_, alike = b.(Assign)
	case Return:
		_, alike = b.(Return)
	}
	return alike && slices.EqualFunc(operands(a), operands(b), term.Equal)
}
