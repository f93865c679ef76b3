package gocode

import (
	"go/build"
	"go/build/constraint"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/translate/internal/read"
)

// Constraint gives the build constraint of what is generated from file: the opposite
// tag, the file's other constraints, those that its name implies, and then tags.
func Constraint(file *read.File, tags ...string) constraint.Expr {
	var expr constraint.Expr = &constraint.NotExpr{X: &constraint.TagExpr{Tag: source.Tag}}
	if rest, _ := withTagSet(file.Constraint); rest != nil {
		expr = and(expr, rest)
	}
	for _, tag := range append(impliedTags(filepath.Base(file.Path)), tags...) {
		expr = and(expr, &constraint.TagExpr{Tag: tag})
	}
	return expr
}

// and returns a && b, grouped to the left and without a term twice.
func and(a, b constraint.Expr) constraint.Expr {
	if both, ok := b.(*constraint.AndExpr); ok {
		return and(and(a, both.X), both.Y)
	}
	if slices.Contains(strings.Split(a.String(), " && "), b.String()) && !strings.Contains(a.String(), "(") {
		return a
	}
	return &constraint.AndExpr{X: a, Y: b}
}

// withTagSet gives what is left of e once our tag is set. If nothing is, it gives nil and the value of e.
func withTagSet(e constraint.Expr) (rest constraint.Expr, value bool) {
	switch e := e.(type) {
	case *constraint.TagExpr:
		if e.Tag != source.Tag {
			return e, false
		}
	case *constraint.NotExpr:
		inner, value := withTagSet(e.X)
		if inner == nil {
			return nil, !value
		}
		if twice, ok := inner.(*constraint.NotExpr); ok {
			return twice.X, false
		}
		return &constraint.NotExpr{X: inner}, false
	case *constraint.AndExpr:
		return join(e.X, e.Y, true, func(x, y constraint.Expr) constraint.Expr { return &constraint.AndExpr{X: x, Y: y} })
	case *constraint.OrExpr:
		return join(e.X, e.Y, false, func(x, y constraint.Expr) constraint.Expr { return &constraint.OrExpr{X: x, Y: y} })
	}
	return nil, true
}

func join(x, y constraint.Expr, unit bool, both func(x, y constraint.Expr) constraint.Expr) (constraint.Expr, bool) {
	x, xValue := withTagSet(x)
	y, yValue := withTagSet(y)
	switch {
	case x == nil && xValue != unit, y == nil && yValue != unit:
		return nil, !unit
	case x == nil:
		return y, yValue
	case y == nil:
		return x, false
	}
	return both(x, y), false
}

// impliedTags lists the system and architecture that a file's name ends in. The output's name ends otherwise.
func impliedTags(name string) []string {
	stem, _, _ := strings.Cut(name, ".")
	words := strings.Split(stem, "_")[1:]
	if len(words) == 0 || builds("x_"+words[len(words)-1]) {
		return nil
	}
	last := words[len(words)-1:]
	if len(words) > 1 && !builds("x_"+strings.Join(words[len(words)-2:], "_"), last...) {
		return words[len(words)-2:]
	}
	return last
}

// builds asks go/build, which alone knows the lists of systems and architectures,
// whether a file with this stem is built where only tags are set.
func builds(stem string, tags ...string) bool {
	context := build.Context{BuildTags: tags, OpenFile: func(string) (io.ReadCloser, error) {
		return io.NopCloser(strings.NewReader("package p\n")), nil
	}}
	match, err := context.MatchFile("", stem+".go")
	return match || err != nil
}
