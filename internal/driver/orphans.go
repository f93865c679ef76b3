package driver

import (
	"errors"
	"go/build/constraint"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// findOrphans sorts the generated files of p that belong to none of its stub files.
func (p *plan) findOrphans() {
	entries, _ := os.ReadDir(p.pkg.Dir)
	for _, entry := range entries {
		path := filepath.Join(p.pkg.Dir, entry.Name())
		stem, isOutput := strings.CutSuffix(path, source.OutputSuffix)
		stem, isTests := strings.CutSuffix(stem, testsSuffix)
		origin := stem + ".go"
		if !isOutput && !isTests || slices.ContainsFunc(p.files, func(f *stubFile) bool { return f.Path == origin }) {
			continue
		}
		o := open(path)
		if !source.IsOutput(path, []byte(o.text)) || o.foreign != nil {
			continue // another generator's, or empty
		}
		if isTests {
			o = openTests(path)
		} else {
			o.split(nil)
		}
		if p.inAnotherBuild(origin) {
			p.others = append(p.others, o)
		} else {
			p.orphans = append(p.orphans, o)
		}
	}
}

// inAnotherBuild reports whether path may hold stubs for another system or other tags.
func (p *plan) inAnotherBuild(path string) bool {
	if slices.ContainsFunc(p.pkg.source.Files, func(f *source.File) bool { return f.Path == path }) {
		return false
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return !errors.Is(err, fs.ErrNotExist)
	}
	for line := range strings.Lines(strings.TrimPrefix(string(text), "\ufeff")) {
		if constraint.IsGoBuild(strings.TrimSpace(line)) && strings.Contains(line, source.Tag) {
			return true
		}
	}
	return false
}
