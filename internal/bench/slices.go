package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

	"github.com/synplexity-gen/synplexity/internal/corpus"
)

var benchmarkLine = regexp.MustCompile(`(?m)^Benchmark(\S+?)(?:-\d+)?\s+\d+\s+([\d.]+) ns/op`)

// againstSlices runs the Go benchmarks of testdata/bench on freshly generated code.
func (b *bench) againstSlices() (string, error) {
	names := []string{"LowerBound", "Index", "Equal", "Max", "Compact", "Filter"}
	dir, err := b.layOut(everyday, corpus.Layout{Stubs: b.problems(names...)})
	if err != nil {
		return "", err
	}
	if err := os.CopyFS(dir, os.DirFS(filepath.Join("testdata", "bench"))); err != nil {
		return "", err
	}
	if _, _, err := timed(dir, b.tool); err != nil {
		return "", err
	}
	_, out, err := timed(dir, "go", "test", "-run", "^$", "-bench", ".", "-benchtime", "150ms", "-count", "5")
	if err != nil {
		return "", err
	}
	samples := map[string][]float64{}
	for _, m := range benchmarkLine.FindAllStringSubmatch(out.stdout, -1) {
		nanoseconds, _ := strconv.ParseFloat(m[2], 64)
		samples[m[1]] = append(samples[m[1]], nanoseconds)
	}
	t := newTable("Function", "Elements", "Generated", "Package `slices`", "Ratio (target: at most 1.5)")
	for _, name := range names {
		for _, size := range []string{"1000", "1000000"} {
			generated, standard := samples[name+"/"+size+"/generated"], samples[name+"/"+size+"/slices"]
			if generated == nil || standard == nil {
				return "", fmt.Errorf("no figures for %s at %s in\n%s", name, size, out.stdout)
			}
			ours, theirs := slices.Min(generated), slices.Min(standard)
			t.row("`%s` | %s | %.0f ns | %.0f ns | %.2f", name, size, ours, theirs, ours/theirs)
		}
	}
	return t.String(), nil
}
