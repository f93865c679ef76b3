package main

import (
	"fmt"
	"time"

	"golang.org/x/tools/go/packages"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/source"
)

// idle times runs that have nothing to do, beside two ways to load their package.
func (b *bench) idle() (string, error) {
	dir, err := b.layOut(everyday, corpus.Layout{Stubs: b.problems()})
	if err != nil {
		return "", err
	}
	command := func(name string, args ...string) func() error {
		return func() error {
			_, _, err := timed(dir, name, args...)
			return err
		}
	}
	works := []struct {
		name string
		run  func() error
	}{
		{"`go list -export -deps`", command("go", listing...)},
		{"`packages.Load`, of files and imports only", func() error { return loadFiles(dir) }},
		{"Generating, nothing changed", command(b.tool)},
		{"`check`", command(b.tool, "check")},
	}
	// They take turns, so that all meet the same noise. The first turn generates and compiles.
	const turns = 61
	times := make([][]float64, len(works))
	for range 1 + turns {
		for i, w := range works {
			start := time.Now()
			if err := w.run(); err != nil {
				return "", err
			}
			times[i] = append(times[i], time.Since(start).Seconds())
		}
	}
	t := newTable(fmt.Sprintf("A package of %d stubs", len(b.problems())), "Time", "Against `go list`", "Against `packages.Load`")
	listed, loaded := median(times[0][1:]), median(times[1][1:])
	for i, w := range works {
		seconds := median(times[i][1:])
		t.row("%s | %.3f s | %.2f | %.2f", w.name, seconds, seconds/listed, seconds/loaded)
	}
	return t.String(), nil
}

func loadFiles(dir string) error {
	_, err := packages.Load(&packages.Config{
		Dir:        dir,
		Mode:       packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule,
		BuildFlags: []string{"-tags=" + source.Tag},
	}, ".")
	return err
}
