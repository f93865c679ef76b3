package driver

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/files"
	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/report"
)

const proofHeader = "; A proof obligation written by synplexity-gen. It holds if the answer is unsat.\n"

// writeProofs puts the obligations of a function in PROOFS/PACKAGE/FUNCTION/NNN.smt2,
// in place of those of an earlier run.
func (r *run) writeProofs(of report.Result, definitions []outcome.Definition) error {
	if r.Proofs == "" {
		return nil
	}
	dir := filepath.Join(r.Proofs, filepath.FromSlash(of.Package), of.Func)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	var written []string
	for _, d := range definitions {
		for _, obligation := range d.Proof.Obligations {
			path := filepath.Join(dir, fmt.Sprintf("%03d.smt2", len(written)+1))
			if isForeignProof(path) {
				return fmt.Errorf("%s was not written by synplexity-gen; move it, or give -proofs another folder", path)
			}
			if !obligation.Pos.IsValid() {
				obligation.Pos = of.Pos
			}
			if err := files.Replace(path, labelled(d.Func.FullName(), obligation)); err != nil {
				return err
			}
			written = append(written, path)
		}
	}
	return removeProofsExcept(dir, written)
}

func labelled(function string, obligation outcome.Obligation) []byte {
	obligation.Pos.Filename = filepath.Base(obligation.Pos.Filename)
	// A line break in a user's text must not end the comment.
	label := strings.Join(strings.Fields(fmt.Sprintf("%s: %s: %s", obligation.Pos, function, obligation.Label)), " ")
	return []byte(proofHeader + "; " + label + "\n" + obligation.Script)
}

func isForeignProof(path string) bool {
	text, err := os.ReadFile(path)
	return err == nil && !bytes.HasPrefix(text, []byte(proofHeader))
}

func removeProofsExcept(dir string, keep []string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if entry.Type().IsRegular() && filepath.Ext(path) == ".smt2" && !slices.Contains(keep, path) && !isForeignProof(path) {
			if err := os.Remove(path); err != nil {
				return err
			}
		}
	}
	return nil
}
