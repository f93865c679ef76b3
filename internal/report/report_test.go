package report

import (
	"errors"
	"go/token"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/outcome"
)

func TestResults(t *testing.T) {
	dir := t.TempDir()
	at := func(line int) token.Position {
		return token.Position{Filename: filepath.Join(dir, "a.go"), Line: line, Column: 6}
	}
	shared := diag.Errorf(at(1), "undefined: x")
	var stdout, stderr strings.Builder
	p := &Printer{Stdout: &stdout, Stderr: &stderr, Dir: dir, JSON: true}

	p.Result(Result{Func: "A", Package: "m", Pos: at(2), Status: outcome.Generated, Summary: "O(1)", Warnings: []string{"a < b"}, Elapsed: time.Second / 4})
	if p.Failed() {
		t.Error("a warning fails the run")
	}
	p.Result(Result{Func: "B", Package: "m", Pos: at(3), Status: outcome.Invalid, Fault: shared})
	p.Result(Result{Func: "C", Package: "m", Pos: at(4), Status: outcome.Invalid, Fault: errors.Join(shared, diag.Errorf(at(5), "no bound"))})
	p.Result(Result{Func: "D", Package: "m", Pos: at(6), Status: outcome.Failed, Fault: errors.New("no body\ntry more")})
	if !p.Failed() {
		t.Error("a fault does not fail the run")
	}

	const wantOut = `{"func":"A","package":"m","pos":"a.go:2:6","status":"generated","message":"O(1)\na < b","seconds":0.25}
{"func":"B","package":"m","pos":"a.go:3:6","status":"invalid","message":"a.go:1:6: undefined: x","seconds":0}
{"func":"C","package":"m","pos":"a.go:4:6","status":"invalid","message":"a.go:1:6: undefined: x\na.go:5:6: no bound","seconds":0}
{"func":"D","package":"m","pos":"a.go:6:6","status":"failed","message":"no body\ntry more","seconds":0}
`
	const wantErr = `a.go:2:6: warning: A: a < b
a.go:1:6: undefined: x
a.go:5:6: no bound
a.go:6:6: D: failed: no body
	try more
`
	if stdout.String() != wantOut || stderr.String() != wantErr {
		t.Errorf("standard output:\n%s\nstandard error:\n%s", &stdout, &stderr)
	}
}
