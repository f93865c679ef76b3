package solver

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"time"
)

// Result is Z3's answer to a check.
type Result uint8

// The results. Only Unsat proves anything.
const (
	Unknown Result = iota
	Sat
	Unsat
)

// Stats counts the work of a session.
type Stats struct {
	Queries int
	Time    time.Duration
}

// Session is the use of one Z3 by one goroutine. It works on one problem at a time.
type Session struct {
	pool    *Pool
	proc    *process // nil before the first query, and once it has died
	used    bool     // whether proc has seen a problem since its last reset
	open    bool     // whether proc holds the current problem
	problem []string // kept to tell a replacement
	stats   Stats

	declarations []string // shared by all problems
	declared     int      // how many of them proc has seen
	names        int
}

// Stats reports the work done since the session was handed out.
func (s *Session) Stats() Stats { return s.stats }

// Reset makes later answers independent of earlier problems, whose traces steer
// Z3's heuristics. It drops the declarations too.
func (s *Session) Reset() {
	if s.used {
		s.proc.tell(resetRequest + warmUp)
	}
	s.used, s.declarations, s.declared, s.names = false, nil, 0, 0
	s.Begin()
}

// NewName returns a symbol that no other user of the session has, for Declare.
func (s *Session) NewName(prefix string) string {
	s.names++
	return prefix + strconv.Itoa(s.names)
}

// Declare adds declarations that last until Reset. It serves for datatypes, which Z3 is slow to declare.
func (s *Session) Declare(commands string) {
	s.declarations, s.open = append(s.declarations, commands), false
}

// Release gives the session's Z3 back to the pool.
func (s *Session) Release() {
	s.Reset()
	if s.proc != nil {
		s.pool.put(s.proc)
		s.proc = nil
	}
}

// Begin starts a new, empty problem.
func (s *Session) Begin() { s.problem, s.open = nil, false }

// Check adds declarations and assertions to the problem, and decides whether it
// can be satisfied. The limit counts Z3's steps, not time, so that answers
// repeat; 0 is none. A Z3 that dies is replaced and asked once more.
func (s *Session) Check(ctx context.Context, commands string, limit int) (Result, error) {
	s.stats.Queries++
	s.problem = append(s.problem, commands)
	reply, err := s.check(ctx, limit)
	if errors.Is(err, errStopped) && !exhausted(reply) {
		reply, err = s.check(ctx, limit)
	}
	switch {
	case exhausted(reply):
		s.discard()
		return Unknown, ctx.Err()
	case err != nil:
		return Unknown, err
	case reply == "unsat":
		return Unsat, nil
	case reply == "sat":
		return Sat, nil
	case reply == "unknown":
		return Unknown, nil
	}
	s.discard()
	return Unknown, fmt.Errorf("the solver rejected a query: %.300s", reply)
}

// exhausted reports whether Z3 gave up for lack of memory or steps outside a check.
func exhausted(reply string) bool {
	return strings.Contains(reply, "memory") || strings.Contains(reply, "canceled") || strings.Contains(reply, "resource limit")
}

func (s *Session) check(ctx context.Context, limit int) (reply string, err error) {
	if err := ctx.Err(); err != nil {
		s.open = false
		return "", err
	}
	if s.proc == nil {
		if s.proc, err = s.pool.take(ctx); err != nil {
			return "", err
		}
	}
	request := s.problem[len(s.problem)-1]
	if !s.open {
		request = strings.Join(s.declarations[s.declared:], "") + "(push 1)\n" + strings.Join(s.problem, "")
		if s.used {
			request = "(pop 1)\n" + request
		}
	}
	s.used, s.open, s.declared = true, true, len(s.declarations)
	return s.ask(ctx, request+"(set-option :rlimit "+strconv.Itoa(limit)+")\n(check-sat)\n(set-option :rlimit 0)\n")
}

func (s *Session) ask(ctx context.Context, request string) (string, error) {
	began := time.Now()
	reply, err := s.proc.ask(ctx, request)
	s.stats.Time += time.Since(began)
	if err != nil {
		s.discard()
	}
	return reply, err
}

func (s *Session) discard() {
	if s.proc != nil {
		s.proc.kill()
	}
	s.proc, s.used, s.open, s.declared = nil, false, false, 0
}

// Values returns the values of integer and boolean (0 or 1) constants after a
// Check that gave Sat, or nil if Z3 gives none.
func (s *Session) Values(ctx context.Context, names []string) []*big.Int {
	if !s.open || len(names) == 0 {
		return nil
	}
	reply, err := s.ask(ctx, "(get-value ("+strings.Join(names, " ")+"))\n")
	if err != nil {
		return nil
	}
	words := strings.Fields(valueSyntax.Replace(reply))
	if len(words) != 2*len(names) {
		return nil
	}
	values := make([]*big.Int, len(names))
	for i := range names {
		value, ok := new(big.Int).SetString(words[2*i+1], 10)
		if !ok {
			return nil
		}
		values[i] = value
	}
	return values
}

// valueSyntax turns ((x (- 1)) (b true)) into x -1 b 1.
var valueSyntax = strings.NewReplacer("(- ", "-", "(", " ", ")", " ", " true", " 1", " false", " 0")
