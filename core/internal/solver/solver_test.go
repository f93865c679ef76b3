package solver

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

const (
	declareX   = "(declare-fun x () Int)\n"
	xIsBelow   = "(assert (= (* 2 x) (- 14)))\n"
	xIsNatural = "(assert (<= 0 x))\n"
)

// eachRoute runs test on a session of the system's library and of its program.
func eachRoute(t *testing.T, test func(*testing.T, *Pool, *Session)) {
	for _, r := range []route{{libraries: systemLibraries()}, {program: "z3"}} {
		t.Run(map[bool]string{true: "library", false: "program"}[r.program == ""], func(t *testing.T) {
			pool := start(t.Context(), []route{r})
			defer pool.Close()
			session, err := pool.Session(t.Context())
			if errors.Is(err, ErrNotFound) {
				t.Skip(err)
			} else if err != nil {
				t.Fatal(err)
			}
			test(t, pool, session)
		})
	}
}

func expect(t *testing.T, s *Session, commands string, want Result) {
	t.Helper()
	if got, err := s.Check(t.Context(), commands, 100_000); got != want || err != nil {
		t.Errorf("Check(%q) = %v, %v; want %v", commands, got, err, want)
	}
}

func TestProblems(t *testing.T) {
	eachRoute(t, func(t *testing.T, _ *Pool, s *Session) {
		expect(t, s, declareX+xIsBelow+"(declare-fun b () Bool)\n(assert b)\n", Sat)
		if got := fmt.Sprint(s.Values(t.Context(), []string{"x", "b"})); got != "[-7 1]" {
			t.Errorf("values are %s", got)
		}
		expect(t, s, xIsNatural, Unsat)
		s.Begin()
		expect(t, s, declareX+xIsNatural, Sat)
		if stats := s.Stats(); stats.Queries != 3 || stats.Time == 0 {
			t.Errorf("stats are %+v", stats)
		}
	})
}

func TestDeclarationsLastUntilReset(t *testing.T) {
	eachRoute(t, func(t *testing.T, _ *Pool, s *Session) {
		expect(t, s, declareX+xIsBelow, Sat)
		s.Declare("(declare-fun y () Int)\n")
		expect(t, s, "(assert (= x y))\n(assert (< 0 y))\n", Unsat)
		s.Begin()
		expect(t, s, "(assert (< 0 y))\n", Sat)
		s.Reset()
		expect(t, s, "(declare-fun y () Bool)\n(assert y)\n", Sat)
	})
}

func TestAnErrorIsNeverAnAnswer(t *testing.T) {
	eachRoute(t, func(t *testing.T, _ *Pool, s *Session) {
		if got, err := s.Check(t.Context(), "(assert false)\n(assert undeclared)\n", 0); got != Unknown || err == nil {
			t.Errorf("got %v, %v", got, err)
		}
		s.Begin()
		expect(t, s, declareX, Sat)
	})
}

func TestAKilledSolverIsReplaced(t *testing.T) {
	eachRoute(t, func(t *testing.T, _ *Pool, s *Session) {
		s.Declare(declareX)
		expect(t, s, xIsBelow, Sat)
		s.proc.kill()
		if _, err := s.proc.read(); !errors.Is(err, errStopped) {
			t.Fatalf("the process still answers: %v", err)
		}
		expect(t, s, xIsNatural, Unsat)
	})
}

// pigeons puts n+1 pigeons in n holes, which takes Z3 time exponential in n.
func pigeons(n int) string {
	var out strings.Builder
	for p := range n + 1 {
		fmt.Fprintf(&out, "(declare-fun p%d () Int)\n(assert (<= 1 p%[1]d %d))\n", p, n)
		for other := range p {
			fmt.Fprintf(&out, "(assert (not (= p%d p%d)))\n", p, other)
		}
	}
	return out.String()
}

func TestStepsAreLimited(t *testing.T) {
	eachRoute(t, func(t *testing.T, _ *Pool, s *Session) {
		expect(t, s, pigeons(14), Unknown)
		s.Begin()
		expect(t, s, declareX+xIsBelow+xIsNatural, Unsat)
	})
}

// cancelling cancels a context once a request has been sent.
type cancelling struct {
	io.Writer
	cancel context.CancelFunc
}

func (c cancelling) Write(p []byte) (int, error) {
	defer c.cancel()
	return c.Writer.Write(p)
}

func TestCancellingEndsAnEndlessQuery(t *testing.T) {
	eachRoute(t, func(t *testing.T, _ *Pool, s *Session) {
		expect(t, s, "", Sat)
		ctx, cancel := context.WithCancel(t.Context())
		s.proc.in = cancelling{s.proc.in, cancel}
		if _, err := s.Check(ctx, pigeons(30), 0); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
		s.Begin()
		expect(t, s, declareX, Sat)
	})
}

func TestSessionsWorkInParallel(t *testing.T) {
	eachRoute(t, func(t *testing.T, pool *Pool, first *Session) {
		second, err := pool.Session(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		var both sync.WaitGroup
		both.Go(func() { expect(t, first, declareX+xIsBelow+xIsNatural, Unsat) })
		both.Go(func() { expect(t, second, declareX+xIsBelow, Sat) })
		both.Wait()
		first.Release()
		second.Release()
		third, err := pool.Session(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		expect(t, third, declareX, Sat)
		if len(pool.idle) != 1 {
			t.Errorf("%d processes are idle, want one of the two", len(pool.idle))
		}
	})
}

func TestTheNextRouteServesWhenOneFails(t *testing.T) {
	missing := route{libraries: []string{filepath.Join(t.TempDir(), "libz3.so")}}
	pool := start(t.Context(), append([]route{missing}, routes()...))
	defer pool.Close()
	s, err := pool.Session(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	expect(t, s, declareX, Sat)
}

func TestAChoiceRulesOutTheRest(t *testing.T) {
	for _, name := range []string{"z3", "libz3.so.4"} {
		path := filepath.Join(t.TempDir(), name)
		t.Setenv(choiceVariable, path)
		pool := Start(t.Context())
		_, err := pool.Session(t.Context())
		pool.Close()
		if !errors.Is(err, ErrNotFound) || !strings.Contains(err.Error(), path) || !strings.Contains(err.Error(), "apt install z3") {
			t.Errorf("got %v", err)
		}
	}
}

func TestTheHostEndsWithItsInput(t *testing.T) {
	if _, err := load(systemLibraries()); err != nil {
		t.Skip(err)
	}
	cmd, err := route{libraries: systemLibraries()}.command()
	if err != nil {
		t.Fatal(err)
	}
	cmd.Stdin = strings.NewReader("(reset)\n" + pigeons(30) + "(check-sat)\n" + endRequest)
	if out, err := cmd.Output(); err != nil || len(out) > 0 {
		t.Errorf("got %q, %v", out, err)
	}
}
