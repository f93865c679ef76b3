package files

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestReplaceKeepsPermissionsAndLinks(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs Unix permissions")
	}
	dir := t.TempDir()
	target, link := filepath.Join(dir, "target"), filepath.Join(dir, "link")
	must(t, os.WriteFile(target, []byte("old"), 0o400))
	must(t, os.Symlink(target, link))
	must(t, Replace(link, []byte("new")))
	text, err := os.ReadFile(target)
	must(t, err)
	info, err := os.Stat(target)
	must(t, err)
	if string(text) != "new" || info.Mode().Perm() != 0o400 {
		t.Errorf("got %q with mode %v", text, info.Mode())
	}
}

func TestReplaceLeavesTheSameContentAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	must(t, Replace(path, []byte("same")))
	longAgo := time.Unix(1e9, 0)
	must(t, os.Chtimes(path, longAgo, longAgo))
	must(t, Replace(path, []byte("same")))
	info, err := os.Stat(path)
	must(t, err)
	if !info.ModTime().Equal(longAgo) {
		t.Error("the file was written again")
	}
}

func TestFailureLeavesNoTemporaryFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "occupied")
	must(t, os.Mkdir(path, 0o777))
	err := Replace(path, []byte("new"))
	if err == nil || !strings.Contains(err.Error(), path) || strings.Contains(err.Error(), ".synplexity") {
		t.Errorf("got %v, want an error that names only %s", err, path)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}
