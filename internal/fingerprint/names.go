package fingerprint

import "github.com/synplexity-gen/synplexity/internal/term"

// These spellings are part of the format, so that package term may renumber its constants.

var opNames = map[term.Op]string{
	term.OpVar: "var", term.OpInt: "int", term.OpBool: "bool", term.OpString: "string",
	term.OpZero: "zero", term.OpNot: "not", term.OpAnd: "and", term.OpOr: "or",
	term.OpEq: "eq", term.OpLt: "lt", term.OpLe: "le", term.OpNeg: "neg",
	term.OpAdd: "add", term.OpSub: "sub", term.OpMul: "mul", term.OpQuo: "quo",
	term.OpRem: "rem", term.OpMin: "min", term.OpMax: "max", term.OpConvert: "convert",
	term.OpField: "field", term.OpMake: "make", term.OpTuple: "tuple", term.OpWrap: "wrap",
	term.OpIs: "is", term.OpAs: "as", term.OpLen: "len", term.OpIndex: "index",
	term.OpSlice: "slice", term.OpAppend: "append", term.OpAppendAll: "appendall", term.OpCall: "call",
	term.OpApply: "apply", term.OpLambda: "lambda", term.OpIf: "if", term.OpLet: "let",
	term.OpFail: "fail", term.OpLoop: "loop", term.OpContinue: "continue", term.OpMakeSlice: "makeslice",
	term.OpStore: "store", term.OpExtern: "extern", term.OpUnknown: "unknown", term.OpImplies: "implies",
	term.OpAbs: "abs", term.OpGather: "gather", term.OpReversed: "reversed", term.OpPreorder: "preorder",
	term.OpIndices: "indices", term.OpContains: "contains", term.OpCount: "count", term.OpSorted: "sorted",
	term.OpIncreasing: "increasing", term.OpDistinct: "distinct", term.OpAll: "all", term.OpExists: "exists",
	term.OpWhere: "where", term.OpUnion: "union", term.OpIntersect: "intersect", term.OpMinus: "minus",
}

var kindNames = map[term.Kind]string{
	term.KindInt: "int", term.KindBool: "bool", term.KindString: "string", term.KindParam: "param",
	term.KindOpaque: "opaque", term.KindStruct: "struct", term.KindPointer: "pointer", term.KindSlice: "slice",
	term.KindSealed: "sealed", term.KindFunc: "func", term.KindTuple: "tuple", term.KindSeq: "seq",
	term.KindBag: "bag", term.KindSet: "set",
}

var constraintNames = map[term.Constraint]string{term.Any: "any", term.Comparable: "comparable", term.Ordered: "ordered"}
