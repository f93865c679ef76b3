//go:build unix

package solver

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// faulty starts a pool on a program that passes the warm-up and then runs the shell command fault.
// It returns a file with the program's process id.
func faulty(t *testing.T, fault string) (pool *Pool, s *Session, pidFile string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "z3")
	program := "#!/bin/sh\necho $$ >\"$0.pid\"\necho unsat\necho '" + endReply + "'\n" + fault + "\n"
	if err := os.WriteFile(path, []byte(program), 0o700); err != nil {
		t.Fatal(err)
	}
	pool = start(t.Context(), []route{{program: path}})
	t.Cleanup(pool.Close)
	s, err := pool.Session(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return pool, s, path + ".pid"
}

func TestASolverThatKeepsCrashingIsAnError(t *testing.T) {
	_, s, _ := faulty(t, "exit 3")
	if got, err := s.Check(t.Context(), declareX, 0); got != Unknown || !errors.Is(err, errStopped) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestRunningOutOfMemoryProvesNothing(t *testing.T) {
	_, s, _ := faulty(t, `echo '(error "out of memory")'`)
	expect(t, s, declareX, Unknown)
}

func TestADeadlineEndsASolverThatHangs(t *testing.T) {
	pool, s, pidFile := faulty(t, "sleep 600")
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	// The query is larger than a pipe's buffer, so even sending it blocks.
	if _, err := s.Check(ctx, strings.Repeat("(assert true)\n", 100_000), 0); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
	pool.Close()
	text, err := os.ReadFile(pidFile)
	if err != nil {
		t.Fatal(err)
	}
	pid, err := strconv.Atoi(strings.TrimSpace(string(text)))
	if err != nil {
		t.Fatal(err)
	}
	if err := syscall.Kill(pid, 0); !errors.Is(err, syscall.ESRCH) {
		t.Errorf("the solver is still there: %v", err)
	}
}

func TestAProgramThatIsNoSolver(t *testing.T) {
	pool := start(t.Context(), []route{{program: "true"}})
	defer pool.Close()
	if _, err := pool.Session(t.Context()); !errors.Is(err, ErrNotFound) {
		t.Errorf("got %v", err)
	}
}
