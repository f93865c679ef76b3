package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/synplexity-gen/synplexity/internal/corpus"
	"github.com/synplexity-gen/synplexity/internal/report"
)

// printed is what a command wrote.
type printed struct{ stdout, stderr string }

// timed runs a command in dir, and gives the seconds that it took.
func timed(dir, name string, args ...string) (float64, printed, error) {
	var stdout, stderr strings.Builder
	cmd := exec.Command(name, args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &stdout, &stderr
	start := time.Now()
	err := cmd.Run()
	if err != nil {
		err = fmt.Errorf("%s: %w\n%s", cmd, err, &stderr)
	}
	return time.Since(start).Seconds(), printed{stdout.String(), stderr.String()}, err
}

// trial is a command that generates the package in dir.
type trial struct {
	dir     string
	command []string
}

// standing is how two trials compare.
type standing struct {
	first, second float64 // the median times
	ratio         float64 // the median of second to first within a turn, which a drift in the machine's speed leaves alone
	same          bool    // whether they wrote the same bytes
}

// race runs two trials in turns, each with no generated file.
func race(a, b trial) (standing, error) {
	const turns = 21
	var times [2][]float64
	var outputs [2]string
	var ratios []float64
	for turn := range turns {
		for i, t := range []trial{a, b} {
			if err := removeOutput(t.dir); err != nil {
				return standing{}, err
			}
			seconds, _, err := timed(t.dir, t.command[0], t.command[1:]...)
			if err != nil {
				return standing{}, err
			}
			times[i] = append(times[i], seconds)
			if outputs[i], err = output(t.dir); err != nil {
				return standing{}, err
			}
		}
		ratios = append(ratios, times[1][turn]/times[0][turn])
	}
	return standing{median(times[0]), median(times[1]), median(ratios), outputs[0] == outputs[1]}, nil
}

func median(xs []float64) float64 { return slices.Sorted(slices.Values(xs))[len(xs)/2] }

func geometricMean[T any](items []T, value func(T) float64) float64 {
	sum := 0.0
	for _, item := range items {
		sum += math.Log(value(item))
	}
	return math.Exp(sum / float64(len(items)))
}

var listing = []string{"list", "-export", "-deps", "-tags", "synplexity", "."}

// floor times what any run must pay: listing the package in dir, then starting Z3 for one trivial query.
func (b *bench) floor(dir string) (float64, error) {
	query := filepath.Join(b.scratch, "trivial.smt2")
	if err := os.WriteFile(query, []byte("(declare-const x Int)(push)(assert (< x x))(check-sat)\n"), 0o666); err != nil {
		return 0, err
	}
	// The first listing compiles the package, which is no part of the floor.
	_, _, compileErr := timed(dir, "go", listing...)
	list, _, listErr := timed(dir, "go", listing...)
	solve, _, solveErr := timed(dir, "z3", query)
	return list + solve, errors.Join(compileErr, listErr, solveErr)
}

// layOut copies the corpus to a new folder, and returns the folder of pkg there.
func (b *bench) layOut(pkg string, layout corpus.Layout) (string, error) {
	dir, err := os.MkdirTemp(b.scratch, pkg)
	if err != nil {
		return "", err
	}
	return filepath.Join(dir, pkg), b.corpus.LayOut(dir, layout)
}

// attempt is one whole process of the tool on one problem.
type attempt struct {
	corpus.Problem
	report.Record
	dir           string
	wall, loading float64
}

func (a attempt) solved() bool { return !a.Status.IsFault() }

func wall(a attempt) float64 { return a.wall }

// patience keeps a problem that is not solved from holding up the run. It is beyond every target.
const patience = "20s"

var loadingTime = regexp.MustCompile(`([\d.]+)s of it loading`)

// attempt generates p, with no stored result. A failure to find a body is no error.
func (b *bench) attempt(p corpus.Problem, layout corpus.Layout) (a attempt, err error) {
	a.Problem, layout.Stubs = p, []corpus.Problem{p}
	if a.dir, err = b.layOut(p.Package, layout); err != nil {
		return a, err
	}
	var out printed
	a.wall, out, err = timed(a.dir, b.tool, "-json", "-v", "-timeout", patience)
	if decodeErr := json.Unmarshal([]byte(out.stdout), &a.Record); decodeErr != nil {
		return a, errors.Join(err, decodeErr)
	}
	if m := loadingTime.FindStringSubmatch(out.stderr); m != nil {
		a.loading, _ = strconv.ParseFloat(m[1], 64)
	}
	return a, nil
}

func (a attempt) name() string { return a.Problem.Package + "." + a.Problem.Func }

func removeOutput(dir string) error {
	paths, err := filepath.Glob(filepath.Join(dir, "*_gen.go"))
	for _, path := range paths {
		err = errors.Join(err, os.Remove(path))
	}
	return err
}

// output joins the generated files of dir.
func output(dir string) (string, error) {
	paths, err := filepath.Glob(filepath.Join(dir, "*_gen.go"))
	var all strings.Builder
	for _, path := range paths {
		text, readErr := os.ReadFile(path)
		all.Write(text)
		err = errors.Join(err, readErr)
	}
	return all.String(), err
}
