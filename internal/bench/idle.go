package main

import (
	"fmt"
	"time"

	"golang.org/x/tools/go/packages"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/source"
)

// idle times runs that have nothing to do, beside three ways to load their package.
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
		{"Generating, nothing changed", command(b.tool)},
		{"`check`", command(b.tool, "check")},
		{"`packages.Load`, with syntax and types", load(dir, packages.LoadSyntax)},
		{"`packages.Load`, of files and imports only", load(dir, filesAndImports)},
		{"`go list -export -deps`", command("go", listing...)},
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
	generating, checking := median(times[0][1:]), median(times[1][1:])
	t := newTable(fmt.Sprintf("Loading a package of %d stubs", len(b.problems())), "Time",
		fmt.Sprintf("Generating (%.3f s) against it", generating), fmt.Sprintf("`check` (%.3f s) against it", checking))
	for i := 2; i < len(works); i++ {
		seconds := median(times[i][1:])
		t.row("%s | %.3f s | %.2f | %.2f", works[i].name, seconds, generating/seconds, checking/seconds)
	}
	return t.String(), nil
}

const filesAndImports = packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule

func load(dir string, mode packages.LoadMode) func() error {
	return func() error {
		_, err := packages.Load(&packages.Config{Dir: dir, Mode: mode, BuildFlags: []string{"-tags=" + source.Tag}}, ".")
		return err
	}
}
