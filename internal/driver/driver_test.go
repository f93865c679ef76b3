package driver

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/synplexity-gen/synplexity/internal/progress"
)

func TestPanicSpoilsOnlyItsFunction(t *testing.T) {
	r := &run{Options: Options{Timeout: time.Minute}, progress: progress.Start(io.Discard)}
	var elapsed [2]time.Duration
	var crashed error
	finished := false
	err := r.perform(t.Context(), []job{
		{name: "A", elapsed: &elapsed[0], crashed: func(err error) { crashed = err }, work: func(context.Context) error { panic("slipped") }},
		{name: "B", elapsed: &elapsed[1], work: func(ctx context.Context) error { finished = ctx.Err() == nil; return nil }},
	})
	r.engine.Close()
	if err != nil || !finished {
		t.Errorf("the run gives %v, and B finished is %v", err, finished)
	}
	if crashed == nil || !strings.HasPrefix(crashed.Error(), "internal error: slipped") {
		t.Errorf("A gets %v", crashed)
	}
}

func TestEachJobHasItsOwnTimeLimit(t *testing.T) {
	r := &run{Options: Options{Timeout: time.Nanosecond}, progress: progress.Start(io.Discard)}
	var elapsed time.Duration
	var cause error
	err := r.performOne(t.Context(), job{name: "A", elapsed: &elapsed, work: func(ctx context.Context) error {
		<-ctx.Done()
		cause = ctx.Err()
		return nil
	}})
	if err != nil || !errors.Is(cause, context.DeadlineExceeded) {
		t.Errorf("the run gives %v, and the job ends with %v", err, cause)
	}
}

func TestSolverStartsEarlyOnlyForNewStubs(t *testing.T) {
	dir := t.TempDir()
	r := &run{Options: Options{Command: Generate, Dir: dir, Patterns: []string{"./..."}}}
	now := time.Now()
	for _, step := range []struct {
		file, text string
		age        time.Duration
		want       bool
	}{
		{"doc.go", "package p\n", 0, false},
		{"a.go", "//go:build synplexity\n\npackage p\n", time.Hour, true},
		{"a_gen.go", "//go:build !synplexity\n\npackage p\n", time.Minute, false},
		{"a.go", "//go:build synplexity\n\npackage p\n", 0, true},
	} {
		path := filepath.Join(dir, step.file)
		if err := errors.Join(os.WriteFile(path, []byte(step.text), 0o666), os.Chtimes(path, now, now.Add(-step.age))); err != nil {
			t.Fatal(err)
		}
		if got := r.expectsWork(); got != step.want {
			t.Errorf("after writing %s, expectsWork is %v", step.file, got)
		}
	}
}
