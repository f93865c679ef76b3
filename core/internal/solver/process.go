package solver

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"time"
)

const (
	// endRequest closes each request, and makes Z3 close its reply with endReply.
	endRequest = "(echo \"end of reply\")\n"
	endReply   = "end of reply"

	// resetRequest makes Z3 forget all that it has seen. Its simplex solver is the quicker on linear problems.
	resetRequest = "(reset)\n(set-option :produce-models true)\n(set-option :smt.arith.solver 2)\n(set-logic ALL)\n"

	// warmUp makes Z3 build its solver, which the first real query would otherwise wait for.
	warmUp = "(push 1)\n(declare-fun x () Int)\n(assert (< x 0))\n(assert (< 0 x))\n(check-sat)\n(pop 1)\n"

	// allocator has glibc keep one heap of huge pages, and not give it back at each reset.
	// That spares Z3 thousands of page faults, half of its time to start.
	allocator = "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1:glibc.malloc.top_pad=0x2000000:" +
		"glibc.malloc.mmap_threshold=0x2000000:glibc.malloc.trim_threshold=0x4000000"

	startTimeout  = 30 * time.Second
	maxReplyBytes = 1 << 20
)

var errStopped = errors.New("the solver stopped")

// process is one running Z3.
type process struct {
	in     io.Writer
	out    *bufio.Scanner
	kill   context.CancelFunc
	unread int // replies that nobody waits for
}

// launch starts a Z3 and checks that it answers.
func (p *Pool) launch(ctx context.Context, r route) (*process, error) {
	proc, err := p.spawn(r)
	if err != nil {
		return nil, fmt.Errorf("%v: %w", r, err)
	}
	limited, cancel := context.WithTimeout(ctx, startTimeout)
	defer cancel()
	reply, err := proc.ask(limited, resetRequest+warmUp)
	if err == nil && reply == "unsat" {
		return proc, nil
	}
	proc.kill()
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if reason, ok := strings.CutPrefix(reply, loadFailure); ok {
		return nil, fmt.Errorf("%v: %s", r, reason)
	}
	return nil, fmt.Errorf("%v: does not answer as Z3 does", r)
}

// spawn starts a process that lives until it is killed or the pool is closed.
func (p *Pool) spawn(r route) (*process, error) {
	if err := p.life.Err(); err != nil {
		return nil, err
	}
	cmd, err := r.command()
	if err != nil {
		return nil, err
	}
	cmd.Env = append([]string{allocator}, cmd.Environ()...) // the user's own setting comes later, and wins
	cmd.SysProcAttr = processAttributes()
	in, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	out, err := cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	life, kill := context.WithCancel(p.life)
	started := make(chan error)
	p.running.Go(func() {
		// Linux kills the child when the thread that started it ends, so that thread is kept.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		err := cmd.Start()
		started <- err
		if err == nil {
			<-life.Done()
			terminate(cmd.Process)
			_ = cmd.Wait() // reports only the kill; closes the pipes, which wakes any reader
		}
	})
	if err := <-started; err != nil {
		kill()
		return nil, err
	}
	return &process{in: in, out: bufio.NewScanner(out), kill: kill}, nil
}

// tell sends a request whose reply does not matter. A failure shows at the next ask.
func (p *process) tell(request string) {
	_, _ = io.WriteString(p.in, request+endRequest)
	p.unread++
}

// ask sends a request and returns its reply, or as much as came of it. After an error the process is dead.
func (p *process) ask(ctx context.Context, request string) (reply string, err error) {
	stop := context.AfterFunc(ctx, p.kill)
	p.tell(request)
	for ; p.unread > 0 && err == nil; p.unread-- {
		reply, err = p.read()
	}
	if !stop() {
		err = ctx.Err()
	}
	if err != nil {
		p.kill()
	}
	return reply, err
}

func (p *process) read() (string, error) {
	var reply strings.Builder
	for reply.Len() < maxReplyBytes && p.out.Scan() {
		if strings.Trim(p.out.Text(), `"`) == endReply {
			return strings.TrimSpace(reply.String()), nil
		}
		reply.WriteString(p.out.Text() + "\n")
	}
	return strings.TrimSpace(reply.String()), errStopped
}
