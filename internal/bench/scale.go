package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/source"
)

// everyday is the corpus package that the sections below draw on.
const everyday = "everyday"

func (b *bench) problems(names ...string) []corpus.Problem {
	return slices.DeleteFunc(slices.Clone(b.corpus.Problems), func(p corpus.Problem) bool {
		return p.Package != everyday || len(names) > 0 && !slices.Contains(names, p.Func)
	})
}

func (b *bench) scale() (string, error) {
	t := newTable("Work", "First", "Second", "Ratio", "Target")
	if err := b.manyStubs(t); err != nil {
		return "", err
	}
	// Each stub is listed with the helpers that it needs.
	for _, names := range [][]string{{"Index"}, {"Clamp"}, {"Compact"}, {"Window", "LowerBound"}, {"Sorted", "Merge"}} {
		ten, tenErr := b.amongHelpers(10, names[0], names[1:])
		hundred, hundredErr := b.amongHelpers(100, names[0], names[1:])
		if err := errors.Join(tenErr, hundredErr); err != nil {
			return "", err
		}
		command := []string{b.tool, "-timeout", patience}
		grown, err := race(trial{ten, command}, trial{hundred, command})
		if err != nil {
			return "", err
		}
		t.row("`%s` without `uses`, among 10 and 100 helpers | %.2f s | %.2f s | %.1f times the time | at most 3", names[0], grown.first, grown.second, grown.ratio)
	}
	return t.String(), nil
}

func (b *bench) manyStubs(t *table) error {
	ten, tenErr := b.copiesOfTenStubs(1)
	hundred, hundredErr := b.copiesOfTenStubs(10)
	if err := errors.Join(tenErr, hundredErr); err != nil {
		return err
	}
	grown, err := race(trial{ten, []string{b.tool}}, trial{hundred, []string{b.tool}})
	if err != nil {
		return err
	}
	t.row("10 and 100 stubs in a package | %.2f s | %.2f s | %.1f times the time | at most 10", grown.first, grown.second, grown.ratio)
	if _, err := exec.LookPath("taskset"); err != nil {
		t.row("100 stubs on one core and on two | | | not measured: it needs `taskset` | ")
		return nil
	}
	on := func(list string) trial { return trial{hundred, []string{"taskset", "-c", list, b.tool}} }
	cores, err := race(on("0"), on("0,1"))
	if err != nil || !cores.same {
		return cmp.Or(err, errors.New("one core and two give different bytes"))
	}
	t.row("100 stubs on one core and on two, with the same bytes out | %.2f s | %.2f s | %.2f times as fast | at least 1.6", cores.first, cores.second, 1/cores.ratio)
	return nil
}

// copiesOfTenStubs lays out a package in which ten stubs each stand under several names.
func (b *bench) copiesOfTenStubs(copies int) (string, error) {
	stubs := b.problems("Sum", "Max", "Index", "Count", "Equal", "IsSorted", "Filter", "Map", "Reversed", "LowerBound")
	dir, err := b.layOut(everyday, corpus.Layout{Stubs: stubs})
	if err != nil {
		return "", err
	}
	files, err := corpus.ParseDir(dir)
	for _, f := range files {
		if !strings.HasSuffix(f.Path, "_stubs.go") {
			continue
		}
		text := f.Text
		for i := 1; i < copies; i++ {
			for _, fn := range f.Funcs() {
				text += fmt.Sprintf("\n%s%d%s\n", f.Between(fn.Doc.Pos(), fn.Name.End()), i, f.Between(fn.Name.End(), fn.End()))
			}
		}
		err = errors.Join(err, os.WriteFile(f.Path, []byte(text), 0o666))
	}
	return dir, err
}

// distractions are helpers over the types that the stubs have, each with a contract of its own for every number K.
var distractions = [][3]string{
	{"Plus(x int) int", "result == x+K", "x + K"},
	{"Scale(x, y int) int", "result == K*x-y", "K*x - y"},
	{"AtLeast(x int) int", "result >= x && result >= K", "max(x, K)"},
	{"Divides(x int) bool", "result == (x%K == 0)", "x%K == 0"},
	{"Longer[T any](xs []T) bool", "result == (len(xs) > K)", "len(xs) > K"},
	{"Pages[T any](xs []T) int", "result == len(xs)/K", "len(xs) / K"},
	{"First[T any](xs []T) []T", "seq(result) == xs[:min(len(xs), K)]", "xs[:min(len(xs), K)]"},
	{"Skip[T any](xs []T) []T", "seq(result) == xs[min(len(xs), K):]", "xs[min(len(xs), K):]"},
	{"Holds[T comparable](xs []T, x T) bool", "result == (len(xs) > K && xs[K] == x)", "len(xs) > K && xs[K] == x"},
	{"Near(x, y int) bool", "result == (abs(x-y) < K)", "x-y < K && y-x < K"},
}

// amongHelpers lays out a stub that is offered the helpers that it needs, and distractions up to total.
func (b *bench) amongHelpers(total int, stub string, needed []string) (string, error) {
	layout := corpus.Layout{Stubs: b.problems(stub), NoUses: true}
	files, err := corpus.ParseDir(filepath.Join(b.corpus.Dir, everyday))
	if err != nil {
		return "", err
	}
	for _, f := range files {
		for _, fn := range f.Funcs() {
			if len(b.problems(fn.Name.Name)) > 0 && !slices.Contains(needed, fn.Name.Name) {
				layout.Withheld = append(layout.Withheld, source.DeclaredName(fn))
			}
		}
	}
	dir, err := b.layOut(everyday, layout)
	if err != nil {
		return "", err
	}
	text := "package " + everyday + "\n"
	for i := range total - len(needed) {
		d, k := distractions[i%len(distractions)], fmt.Sprint(3+i/len(distractions))
		text += strings.ReplaceAll(fmt.Sprintf("\n//synplexity:ensures %s\n//synplexity:bound O(1)\nfunc byK%s { return %s }\n", d[1], d[0], d[2]), "K", k)
	}
	return dir, os.WriteFile(filepath.Join(dir, "distractions.go"), []byte(text), 0o666)
}
