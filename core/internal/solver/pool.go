// Package solver runs Z3 in child processes and puts SMT-LIB queries to it, so
// that a solver that hangs or crashes cannot take the tool with it.
package solver

import (
	"context"
	"errors"
	"sync"
)

// ErrNotFound says that no working Z3 could be started.
var ErrNotFound = errors.New("no Z3 solver found")

// Pool hands out sessions. It is safe for concurrent use.
type Pool struct {
	life    context.Context // every process ends with it
	end     context.CancelFunc
	running sync.WaitGroup

	found chan struct{} // closed once route or err is set
	route route
	err   error

	mu   sync.Mutex
	idle []*process
}

// Start returns at once, and starts the first Z3 in the background.
// The pool's processes end when ctx does.
func Start(ctx context.Context) *Pool { return start(ctx, routes()) }

func start(ctx context.Context, candidates []route) *Pool {
	p := &Pool{found: make(chan struct{})}
	p.life, p.end = context.WithCancel(ctx)
	p.running.Go(func() {
		defer close(p.found)
		p.err = p.find(candidates)
	})
	return p
}

// find settles on the first route that works.
func (p *Pool) find(candidates []route) error {
	var failures []error
	for _, r := range candidates {
		proc, err := p.launch(p.life, r)
		if err == nil {
			p.route = r
			p.put(proc)
			return nil
		}
		if p.life.Err() != nil {
			return p.life.Err()
		}
		failures = append(failures, err)
	}
	return notFound(failures)
}

// Session returns a session for one goroutine, which must Release it.
// It waits for the first Z3 to start; any other starts with its first query.
func (p *Pool) Session(ctx context.Context) (*Session, error) {
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-p.found:
	}
	if p.err != nil {
		return nil, p.err
	}
	return &Session{pool: p}, nil
}

// Close ends every process of the pool, and waits until they are gone.
func (p *Pool) Close() {
	p.end()
	p.running.Wait()
}

// take returns an idle process, or else a new one.
func (p *Pool) take(ctx context.Context) (*process, error) {
	p.mu.Lock()
	if len(p.idle) == 0 {
		p.mu.Unlock()
		return p.launch(ctx, p.route)
	}
	defer p.mu.Unlock()
	proc := p.idle[0]
	p.idle = p.idle[1:]
	return proc, nil
}

func (p *Pool) put(proc *process) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.idle = append(p.idle, proc)
}
