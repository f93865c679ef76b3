package corpus_test

import (
	"bytes"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/tools/txtar"

	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/report"
)

// stubTimeout ends the search for a body that does not exist.
const stubTimeout = 2 * time.Second

// TestTraps runs archives whose first file, common.go, is sound, and whose other
// files each hold a function Bad: a false claim, or a stub that nothing satisfies.
func TestTraps(t *testing.T) {
	archives, err := filepath.Glob(filepath.Join(testdata, "traps", "*.txtar"))
	must(t, err)
	for _, archive := range append(archives, filepath.Join(testdata, "corpus", "traps.txtar")) {
		t.Run(strings.TrimSuffix(filepath.Base(archive), ".txtar"), func(t *testing.T) { testTraps(t, archive) })
	}
}

func testTraps(t *testing.T, path string) {
	archive, err := txtar.ParseFile(path)
	must(t, err)
	dir := t.TempDir()
	common := string(archive.Files[0].Data)
	writeFile(t, filepath.Join(dir, "go.mod"), "module traps\n\ngo 1.26\n")
	writeFile(t, filepath.Join(dir, "control", "common.go"), common)
	var claims, stubs []string
	for _, trap := range archive.Files[1:] {
		name := strings.TrimSuffix(trap.Name, ".go")
		writeFile(t, filepath.Join(dir, name, "common.go"), common)
		writeFile(t, filepath.Join(dir, name, "trap.go"), string(trap.Data))
		if bytes.HasPrefix(trap.Data, []byte("//go:build")) {
			stubs = append(stubs, "./"+name)
		} else {
			claims = append(claims, "./"+name)
		}
	}
	// A trap that does not compile would be refused for the wrong reason.
	goCommand(t, dir, "build", "-tags", "synplexity", "./...")

	// Refusing everything must not pass either.
	for _, r := range run(t, driver.Options{Command: driver.Verify, Dir: dir, Patterns: []string{"./control"}}) {
		if r.Status.IsFault() {
			t.Errorf("the sound function %s is %s: %s", r.Func, r.Status, r.Message)
		}
	}
	if len(claims) > 0 {
		records := run(t, driver.Options{Command: driver.Verify, Dir: dir, Patterns: claims})
		wantRefused(t, records, claims, outcome.Refuted, outcome.Unproved, outcome.Invalid)
	}
	if len(stubs) > 0 {
		records := run(t, driver.Options{Command: driver.Generate, Dir: dir, Patterns: stubs, Timeout: stubTimeout})
		wantRefused(t, records, stubs, outcome.Failed, outcome.Invalid)
	}
	if written, _ := filepath.Glob(filepath.Join(dir, "*", "*_gen.go")); len(written) > 0 {
		t.Errorf("wrote %v", written)
	}
}

func wantRefused(t *testing.T, records []report.Record, traps []string, refusals ...outcome.Status) {
	t.Helper()
	for _, trap := range traps {
		i := slices.IndexFunc(records, func(r report.Record) bool {
			return path.Base(r.Package) == path.Base(trap) && (r.Func == "Bad" || strings.HasSuffix(r.Func, ".Bad"))
		})
		switch {
		case i < 0:
			t.Errorf("%s: Bad is not reported", trap)
		case !slices.Contains(refusals, records[i].Status):
			t.Errorf("%s: Bad is %s", trap, records[i].Status)
		case strings.Contains(records[i].Message, "internal error"):
			t.Errorf("%s: %s", trap, records[i].Message)
		}
	}
}
