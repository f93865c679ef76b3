package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"time"

	"github.com/synplexity-gen/synplexity/internal/corpus"
)

// memory runs the corpus again, since watching a process would disturb its time.
func (b *bench) memory() (string, error) {
	if runtime.GOOS != "linux" {
		return "Memory is measured only on Linux.\n", nil
	}
	var peaks []float64
	worst, most := "", 0.0
	for _, p := range b.sample {
		dir, err := b.layOut(p.Package, corpus.Layout{Stubs: []corpus.Problem{p}})
		if err != nil {
			return "", err
		}
		cmd := exec.Command(b.tool, "-timeout", patience)
		cmd.Dir = dir
		peak, err := peakMegabytes(cmd)
		if err != nil {
			return "", err
		}
		if peaks = append(peaks, peak); peak > most {
			worst, most = p.Package+"."+p.Func, peak
		}
	}
	t := newTable("Peak memory, with the solver and the go command", "Measured", "Target")
	t.row("Median problem | %.0f MB | ", median(peaks))
	t.row("Largest (`%s`) | %.0f MB | under 300 MB", worst, most)
	return t.String(), nil
}

// peakMegabytes runs cmd, and returns the most that it and its children held at once.
func peakMegabytes(cmd *exec.Cmd) (float64, error) {
	if err := cmd.Start(); err != nil {
		return 0, err
	}
	done := make(chan struct{})
	go func() {
		_ = cmd.Wait() // a failed search has a peak too
		close(done)
	}()
	peak := 0
	for tick := time.Tick(2 * time.Millisecond); ; {
		select {
		case <-done:
			return float64(peak) * 1024 / 1e6, nil
		case <-tick:
			peak = max(peak, familyKilobytes(strconv.Itoa(cmd.Process.Pid)))
		}
	}
}

var highWaterMark = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// familyKilobytes adds up the high-water marks of a process and its descendants, so it errs on the high side.
func familyKilobytes(pid string) (total int) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%s/status", pid))
	if m := highWaterMark.FindSubmatch(status); m != nil {
		total, _ = strconv.Atoi(string(m[1]))
	}
	lists, _ := filepath.Glob(fmt.Sprintf("/proc/%s/task/*/children", pid))
	for _, list := range lists {
		children, _ := os.ReadFile(list)
		for child := range strings.FieldsSeq(string(children)) {
			total += familyKilobytes(child)
		}
	}
	return total
}
