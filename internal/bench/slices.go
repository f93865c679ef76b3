package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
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
	samples, err := goBenchmarks(dir)
	if err != nil {
		return "", err
	}
	t := newTable("Function", "Elements", "Generated", "Package `slices`", "Ratio (target: at most 1.5)")
	for _, name := range names {
		for _, size := range []string{"1000", "1000000"} {
			generated, standard := samples[name+"/"+size+"/generated"], samples[name+"/"+size+"/slices"]
			if generated == nil || standard == nil {
				return "", fmt.Errorf("no figures for %s at %s", name, size)
			}
			ours, theirs := median(generated), median(standard)
			t.row("`%s` | %s | %.0f ns | %.0f ns | %.2f", name, size, ours, theirs, ours/theirs)
		}
	}
	return t.String(), nil
}

// goBenchmarks gives the nanoseconds of each benchmark in dir, over several rounds. A round runs
// each once, where -count would repeat one at a time and set a quiet spell against a busy one.
func goBenchmarks(dir string) (map[string][]float64, error) {
	const rounds = 15
	binary := filepath.Join(dir, "benchmarks.exe")
	if _, _, err := timed(dir, "go", "test", "-c", "-o", binary); err != nil {
		return nil, err
	}
	samples := map[string][]float64{}
	for range rounds {
		_, out, err := timed(dir, binary, "-test.run", "^$", "-test.bench", ".", "-test.benchtime", "100ms")
		if err != nil {
			return nil, err
		}
		for _, m := range benchmarkLine.FindAllStringSubmatch(out.stdout, -1) {
			nanoseconds, err := strconv.ParseFloat(m[2], 64)
			if err != nil {
				return nil, err
			}
			samples[m[1]] = append(samples[m[1]], nanoseconds)
		}
	}
	return samples, nil
}
