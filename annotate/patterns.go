package annotate

// This file turns what the user named into patterns for the go command.

import (
	"errors"
	"fmt"
	"go/build"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// packagePatterns replaces each Go file by its directory, since the go command would take
// the file for a whole package, and adds the directories that a wildcard would pass over.
func packagePatterns(dir string, patterns []string) ([]string, error) {
	if len(patterns) == 0 {
		return []string{"."}, nil
	}
	out := slices.Clone(patterns)
	for i, pattern := range patterns {
		if root, ok := strings.CutSuffix(pattern, "/..."); ok && isFolder(root) {
			out = append(out, unbuilt(dir, root, true)...)
		}
		if !strings.HasSuffix(pattern, ".go") {
			continue
		}
		switch info, err := os.Stat(within(dir, pattern)); {
		case err != nil && isStandardPath(filepath.Dir(pattern)), err != nil && pattern[0] == '.':
			return nil, err
		case err != nil || info.IsDir(): // an import path that ends in .go
		case filepath.IsAbs(pattern):
			out[i] = filepath.Dir(pattern)
		default:
			out[i] = "./" + filepath.ToSlash(filepath.Dir(pattern))
		}
	}
	return out, nil
}

func isFolder(pattern string) bool { return build.IsLocalImport(pattern) || filepath.IsAbs(pattern) }

func within(dir, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(dir, path)
}

// unbuilt lists the folders at or below pattern whose only Go files are our output.
// Under our tag they hold no package, and their orphans would never be seen.
func unbuilt(dir, pattern string, top bool) (found []string) {
	folder := within(dir, pattern)
	entries, _ := os.ReadDir(folder) // the go command reports a failure
	if !top && slices.ContainsFunc(entries, func(e os.DirEntry) bool { return e.Name() == "go.mod" }) {
		return nil
	}
	var files []string
	for _, entry := range entries {
		switch name := entry.Name(); {
		case isHidden(name) || name == "testdata" || name == "vendor":
		case entry.IsDir():
			found = append(found, unbuilt(dir, pattern+"/"+name, false)...)
		case strings.HasSuffix(name, ".go"):
			files = append(files, filepath.Join(folder, name))
		}
	}
	if len(files) > 0 && !slices.ContainsFunc(files, func(path string) bool { return !isOutput(path) }) {
		found = append(found, pattern)
	}
	return found
}

func isHidden(name string) bool { return name[0] == '.' || name[0] == '_' }

func isOutput(path string) bool {
	if !strings.Contains(filepath.Base(path), "_gen") {
		return false
	}
	text, err := os.ReadFile(path)
	return err == nil && source.IsOutput(path, text)
}

// missingPackage words the go command's complaint about importPath, which may be a folder that lacks its "./".
func missingPackage(dir, importPath, complaint string) error {
	if info, err := os.Stat(within(dir, importPath)); err == nil && info.IsDir() && !isFolder(importPath) {
		return fmt.Errorf("%s is read as an import path, and there is no such package; for the folder, write ./%[1]s", importPath)
	}
	return errors.New(complaint)
}
