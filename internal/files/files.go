// Package files replaces files so that a reader, or a crash, sees either the
// old content or the new, whole.
package files

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace gives the file at path this content, keeping its permissions and any
// symbolic link to it. A file that has the content already is not touched.
// On failure the old file is as it was, and no temporary file remains.
func Replace(path string, content []byte) error {
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, content) {
		return nil
	}
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	// The go command ignores names that begin with a dot.
	temporary := filepath.Join(filepath.Dir(target), ".synplexity-"+rand.Text())
	err := writeLike(temporary, target, content)
	if err == nil {
		err = os.Rename(temporary, target)
	}
	if err != nil {
		_ = os.Remove(temporary) // it may never have been made
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

// writeLike creates the file at path, with the permissions of model if that exists.
func writeLike(path, model string, content []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(content)
	if info, statErr := os.Stat(model); err == nil && statErr == nil {
		err = f.Chmod(info.Mode().Perm())
	}
	if err == nil {
		err = f.Sync()
	}
	return errors.Join(err, f.Close())
}

// cause drops the name of the temporary file, which would only puzzle.
func cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}
