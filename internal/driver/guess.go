package driver

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// expectsWork guesses, before anything is loaded, whether the solver will be
// needed. It only decides whether the solver starts early: a wrong guess costs
// time and changes no result.
func (r *run) expectsWork() bool {
	switch {
	case r.Command == Check:
		return false
	case r.Command == Verify || r.Force || r.Proofs != "":
		return true
	}
	for _, pattern := range r.Patterns {
		dir := strings.TrimSuffix(pattern, "...")
		if strings.HasSuffix(dir, ".go") {
			dir = filepath.Dir(dir)
		}
		if !filepath.IsAbs(dir) {
			dir = filepath.Join(r.Dir, dir)
		}
		if hasNewStubs(dir) {
			return true
		}
	}
	return false
}

// hasNewStubs reports whether dir seems to hold a stub file that was saved after its output.
func hasNewStubs(dir string) bool {
	// A checkout writes a stub file and its output in either order, but close together.
	const together = time.Second
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || !opensWithTag(path) {
			continue
		}
		if modified(os.Stat(path)).After(modified(os.Stat(outputPath(path))).Add(together)) {
			return true
		}
	}
	return false
}

func modified(info fs.FileInfo, err error) time.Time {
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}

func opensWithTag(path string) bool {
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = f.Close() }()
	const room = 2048 // for a licence above the constraint
	head, _ := io.ReadAll(io.LimitReader(f, room))
	return bytes.Contains(head, []byte("//go:build "+source.Tag))
}
