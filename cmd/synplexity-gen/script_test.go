package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/gotooltest"
	"github.com/rogpeppe/go-internal/testscript"

	"github.com/synplexity-gen/synplexity/internal/fingerprint"
)

var installs = flag.Bool("installs", false, "also try each way of installing the tool, which builds it afresh")

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"synplexity-gen": main})
}

// TestScripts runs each scenario in a module "example.com/m", unless it brings a go.mod of its own.
func TestScripts(t *testing.T) { runScripts(t, "script") }

func TestInstalls(t *testing.T) {
	if !*installs {
		t.Skip("run by make installs")
	}
	runScripts(t, "install")
}

func runScripts(t *testing.T, folder string) {
	params := testscript.Params{
		Dir:                 filepath.Join("testdata", folder),
		RequireExplicitExec: true,
		Setup:               setUp,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": exits, "replace": replace, "append": appendTo, "age": age, "untouched": untouched, "await": await,
			"backdate": backdate, "quotes": quotes, "extract": extract,
		},
	}
	if err := gotooltest.Setup(&params); err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, params)
}

func setUp(env *testscript.Env) error {
	checkout, err := filepath.Abs(root)
	if err != nil {
		return err
	}
	env.Setenv("CHECKOUT", checkout)
	env.Setenv("GOPROXY", "off")
	env.Setenv("GOTOOLCHAIN", "local")
	env.Setenv("SYNPLEXITY_Z3", os.Getenv("SYNPLEXITY_Z3"))
	if *installs {
		settings, err := exec.Command("go", "env", "GOMODCACHE", "GOPROXY").Output()
		if err != nil {
			return err
		}
		cache, proxy, _ := strings.Cut(strings.TrimSpace(string(settings)), "\n")
		env.Setenv("DOWNLOADS", filepath.Join(cache, "cache", "download"))
		env.Setenv("PROXY", proxy)
	}
	for _, own := range []string{"go.mod", "go.work"} {
		if _, err := os.Stat(filepath.Join(env.WorkDir, own)); err == nil {
			return nil
		}
	}
	return os.WriteFile(filepath.Join(env.WorkDir, "go.mod"), []byte("module example.com/m\n\ngo 1.26\n"), 0o666)
}

func need(ts *testscript.TestScript, ok bool, usage string) {
	if !ok {
		ts.Fatalf("usage: %s", usage)
	}
}

// exits runs the tool, and demands an exit status.
func exits(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, !negated && len(args) >= 1, "exits STATUS [ARGUMENT...]")
	got := 0
	err := ts.Exec("synplexity-gen", args[1:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// unescape gives \n, \r, \t and \u their meaning in Go.
func unescape(ts *testscript.TestScript, text string) string {
	text, err := strconv.Unquote(fmt.Sprintf(`"%s"`, strings.ReplaceAll(text, `"`, `\"`)))
	ts.Check(err)
	return text
}

// replace replaces every OLD in a file, which must hold one.
func replace(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, !negated && len(args) == 3, "replace FILE OLD NEW")
	text, old := ts.ReadFile(args[0]), unescape(ts, args[1])
	if !strings.Contains(text, old) {
		ts.Fatalf("no %q in %s:\n%s", old, args[0], text)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.ReplaceAll(text, old, unescape(ts, args[2]))), 0o666))
}

func appendTo(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, !negated && len(args) == 2, "append FILE TEXT")
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(ts.ReadFile(args[0])+unescape(ts, args[1])), 0o666))
}

var longAgo = time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC)

// age backdates a file, so that untouched can tell whether it has been written since.
func age(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, !negated && len(args) == 1, "age FILE")
	ts.Check(os.Chtimes(ts.MkAbs(args[0]), longAgo, longAgo))
}

func untouched(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, len(args) == 1, "[!] untouched FILE")
	info, err := os.Stat(ts.MkAbs(args[0]))
	ts.Check(err)
	if info.ModTime().Equal(longAgo) == negated {
		ts.Fatalf("%s was last written at %v", args[0], info.ModTime())
	}
}

// await waits for a background command to write a file.
func await(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, !negated && len(args) == 1, "await FILE")
	for range 3000 {
		if info, err := os.Stat(ts.MkAbs(args[0])); err == nil && info.Size() > 0 {
			return
		}
		time.Sleep(20 * time.Millisecond)
	}
	ts.Fatalf("%s never appeared", args[0])
}

// backdate stamps the lone function of a generated file as a release with older proof rules would have.
func backdate(ts *testscript.TestScript, negated bool, args []string) {
	need(ts, !negated && len(args) == 1, "backdate FILE")
	text := ts.ReadFile(args[0])
	stamp, err := fingerprint.Find(text)
	ts.Check(err)
	stamp.Rules, stamp.Body = 0, fingerprint.Body(stamp.Notes, text[strings.Index(text, "\nfunc "):])
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(stamp.Apply(text)), 0o666))
}
