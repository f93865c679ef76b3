package annotate

// This file finds the files and imports of packages.

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"go/build"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// list asks the go command for the packages that patterns name, dependencies first.
func (l *loader) list(ctx context.Context, cfg Config, patterns []string) ([]*unit, error) {
	patterns, err := packagePatterns(cfg.Dir, patterns)
	if err != nil {
		return nil, err
	}
	listed, err := packages.Load(&packages.Config{
		Context:    ctx,
		Dir:        cfg.Dir,
		Overlay:    cfg.Overlay,
		Mode:       packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule,
		BuildFlags: []string{"-tags=" + strings.Join(buildTags(cfg.Tags, os.Getenv("GOFLAGS")), ",")},
	}, patterns...)
	if err != nil {
		return nil, cmp.Or(ctx.Err(), goCommandError(err))
	}
	if len(listed) == 0 {
		return nil, fmt.Errorf("no Go packages match %s", strings.Join(patterns, " "))
	}
	slices.SortFunc(listed, func(a, b *packages.Package) int { return cmp.Compare(a.ID, b.ID) })

	var roots []*unit
	var errs []error
	units := map[*packages.Package]*unit{}
	for p := range packages.Postorder(listed) {
		u := l.listedUnit(p, units)
		if u.root = slices.Contains(listed, p); u.root {
			roots = append(roots, u)
			u.local = true
			u.Others = otherFiles(p.Dir, p.GoFiles)
			if len(p.GoFiles)+len(u.Others) == 0 && len(p.Errors) > 0 {
				errs = append(errs, missingPackage(cfg.Dir, p.ID, p.Errors[0].Msg))
			}
		}
		units[p] = u
	}
	return roots, errors.Join(errs...)
}

func (l *loader) listedUnit(p *packages.Package, units map[*packages.Package]*unit) *unit {
	u := &unit{
		Package: &Package{Program: l.program, Path: p.PkgPath, Name: p.Name, Dir: p.Dir},
		paths:   func() []string { return slices.Sorted(slices.Values(p.GoFiles)) },
		imported: func(path string) *unit {
			if dep := p.Imports[path]; dep != nil && len(dep.GoFiles) > 0 {
				return units[dep]
			}
			return nil
		},
	}
	if p.Module == nil {
		src, below := strings.CutSuffix(filepath.ToSlash(p.Dir), "/"+p.PkgPath)
		u.Standard = below && isStandardPath(p.PkgPath) && l.holdsStandardLibrary(src)
		return u
	}
	u.local = p.Module.Main
	// The go command reads a go.mod without a go line as this version.
	u.GoVersion = "go" + cmp.Or(p.Module.GoVersion, "1.16")
	return u
}

// holdsStandardLibrary tells the src folder of GOROOT from one of GOPATH, whose packages have no module either.
func (l *loader) holdsStandardLibrary(src string) bool {
	if src != l.standardSrc {
		if _, err := os.Stat(filepath.Join(src, "unsafe", "unsafe.go")); err != nil {
			return false
		}
		l.standardSrc = src
	}
	return true
}

func isStandardPath(importPath string) bool {
	first, _, _ := strings.Cut(importPath, "/")
	return !strings.Contains(first, ".")
}

// goCommandError strips what go/packages wraps around the go command's own words.
func goCommandError(err error) error {
	if _, lookErr := exec.LookPath("go"); lookErr != nil {
		return errors.New("the go command is not on PATH, and is needed to list packages")
	}
	if _, words, ok := strings.Cut(err.Error(), "stderr: "); ok && strings.TrimSpace(words) != "" {
		return errors.New(strings.TrimSpace(words))
	}
	return err
}

// buildTags keeps the tags of GOFLAGS, which our own -tags would hide, unless the user gave others.
func buildTags(tags []string, goflags string) []string {
	if len(tags) == 0 {
		for flag := range strings.FieldsSeq(goflags) {
			if value, ok := strings.CutPrefix(strings.TrimLeft(flag, "-"), "tags="); ok {
				tags = strings.Split(value, ",")
			}
		}
	}
	return append([]string{source.Tag}, tags...)
}

func otherFiles(dir string, used []string) []string {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil // the go command has reported it
	}
	var others []string
	for _, entry := range entries {
		name := entry.Name()
		if file := filepath.Join(dir, name); !isHidden(name) && !entry.IsDir() && strings.HasSuffix(name, ".go") && !slices.Contains(used, file) {
			others = append(others, file)
		}
	}
	return others
}

// buildContext matches files as the go command does under our tag, from the texts that the loader has.
func (l *loader) buildContext() *build.Context {
	ctxt := build.Default
	ctxt.BuildTags = []string{source.Tag}
	ctxt.OpenFile = func(path string) (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(l.text(path))), nil }
	return &ctxt
}

// listTexts makes a package of files whose texts the loader has.
func (l *loader) listTexts(paths []string) (*unit, error) {
	var used []string
	root := &unit{
		Package:  &Package{Program: l.program},
		root:     true,
		local:    true,
		paths:    func() []string { return used },
		imported: l.standardLibrary(),
	}
	for _, file := range paths {
		root.Dir = filepath.Dir(file)
		match, err := l.buildContext().MatchFile(root.Dir, filepath.Base(file))
		switch {
		case err != nil:
			return nil, err
		case match && !strings.HasSuffix(file, "_test.go"):
			used = append(used, file)
		default:
			root.Others = append(root.Others, file)
		}
	}
	return root, nil
}

// standardLibrary resolves imports in GOROOT, reading no directory before its package is needed.
func (l *loader) standardLibrary() func(path string) *unit {
	units := map[string]*unit{}
	var imported func(string) *unit
	imported = func(importPath string) *unit {
		if !isStandardPath(importPath) || units[importPath] != nil {
			return units[importPath]
		}
		found, err := build.Import(importPath, "", build.FindOnly)
		if err != nil {
			return nil
		}
		name := path.Base(strings.TrimSuffix(importPath, "/v2"))
		units[importPath] = &unit{
			Package:  &Package{Program: l.program, Path: importPath, Name: name, Dir: found.Dir, Standard: true},
			imported: imported,
			paths:    func() []string { return l.filesIn(found.Dir) },
		}
		return units[importPath]
	}
	return imported
}

func (l *loader) filesIn(dir string) []string {
	p, err := build.ImportDir(dir, 0)
	if err != nil {
		l.errs = append(l.errs, err)
		return nil
	}
	var paths []string
	for _, name := range slices.Concat(p.GoFiles, p.CgoFiles) {
		paths = append(paths, filepath.Join(dir, name))
	}
	return paths
}
