// Package annotate loads Go packages, finds their stubs, helpers and measures,
// and parses their directives.
//
// Loading compiles nothing. The go command only lists files; what the directives
// may need is then found by name, and only that is parsed and type-checked.
package annotate

import (
	"context"
	"errors"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// Package is a loaded package with its directives.
type Package = source.Package

// Config says where and how to load.
type Config struct {
	Dir     string            // where patterns are resolved; empty for the current directory
	Tags    []string          // build tags besides synplexity
	Overlay map[string][]byte // texts that stand in for files, by absolute path
	// StubsOnly leaves out the helpers that no stub may call, unless their directives do not parse.
	StubsOnly bool
}

// Load returns the packages that patterns name, each after those that it imports.
// A Go file stands for its package. An error means that a package does not load;
// faults in directives, and type errors, are kept with what they concern.
func Load(ctx context.Context, cfg Config, patterns ...string) ([]*Package, error) {
	l := newLoader(cfg.Overlay)
	l.stubsOnly = cfg.StubsOnly
	var ahead sync.WaitGroup
	ahead.Go(func() { l.parseAhead(cfg.Dir, patterns) })
	roots, err := l.list(ctx, cfg, patterns)
	ahead.Wait()
	if err != nil {
		return nil, err
	}
	pkgs := make([]*Package, len(roots))
	for i, root := range roots {
		pkgs[i] = root.Package
	}
	if err := l.load(roots); err != nil {
		return nil, err
	}
	return pkgs, nil
}

// Parse is like Load for one package that imports only the standard library,
// given as the texts of its files by path. It does not run the go command.
func Parse(files map[string][]byte) (*Package, error) {
	l := newLoader(files)
	root, err := l.listTexts(slices.Sorted(maps.Keys(files)))
	if err != nil {
		return nil, err
	}
	if err := l.load([]*unit{root}); err != nil {
		return nil, err
	}
	return root.Package, nil
}

// loader is the state of one load.
type loader struct {
	program  *source.Program
	texts    map[string][]byte       // the overlay, and the files read so far
	early    map[string]*source.File // parsed while the go command ran
	parsed   []*unit
	selected map[string]bool // the names that may select a method
	errs     []error

	stubsOnly   bool
	standardSrc string // the src folder of GOROOT, once a package in it is met
}

// unit is a package on its way through the loader.
type unit struct {
	*source.Package
	root     bool
	local    bool                    // whether the bodies of its functions are worth reading
	paths    func() []string         // its Go files
	imported func(path string) *unit // nil for an import that is missing
	index    *index                  // set once it is parsed
	checking bool
}

func newLoader(overlay map[string][]byte) *loader {
	l := &loader{
		program:  &source.Program{Fset: token.NewFileSet(), Packages: map[*types.Package]*Package{}},
		texts:    map[string][]byte{},
		early:    map[string]*source.File{},
		selected: map[string]bool{},
	}
	maps.Copy(l.texts, overlay)
	return l
}

func (l *loader) load(roots []*unit) error {
	for _, root := range roots {
		if !l.readable(root) {
			continue
		}
		l.findStrays(root)
		if slices.ContainsFunc(root.paths(), func(path string) bool { return concernsUs(l.text(path)) }) {
			l.needAnnotated(root)
		}
	}
	if len(l.errs) > 0 {
		return errors.Join(l.errs...)
	}
	for _, u := range l.parsed {
		l.check(u)
	}
	return nil
}

// readable reports whether the files of root are in an encoding that Go reads, and notes those that are not.
func (l *loader) readable(root *unit) bool {
	before := len(l.errs)
	for _, path := range slices.Concat(root.paths(), root.Others) {
		if err := encodingFault(path, l.text(path)); err != nil && !strings.HasSuffix(path, source.OutputSuffix) {
			l.errs = append(l.errs, err)
		}
	}
	return len(l.errs) == before
}

// text returns the content of a file, and notes a failure to read it.
func (l *loader) text(path string) []byte {
	text, ok := l.texts[path]
	if !ok {
		var err error
		if text, err = os.ReadFile(filepath.Clean(path)); err != nil {
			l.errs = append(l.errs, err)
		}
		l.texts[path] = text
	}
	return text
}
