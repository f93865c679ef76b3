// Package progress shows, on one line of a terminal, the work that is taking a while.
package progress

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

const (
	quietFor = time.Second
	interval = 200 * time.Millisecond
)

// Line is a status line. It is safe for concurrent use.
type Line struct {
	out   io.Writer
	width int // of the terminal, or 0 to show nothing

	mu          sync.Mutex
	start       time.Time
	timer       *time.Timer
	shown       int // how many characters are on the screen
	total, done int
	active      []string
}

// Start returns a line that appears on out after a second, if out is a terminal.
func Start(out io.Writer) *Line { return start(out, terminalWidth(out)) }

func terminalWidth(out io.Writer) int {
	f, ok := out.(*os.File)
	if !ok || os.Getenv("TERM") == "dumb" || !term.IsTerminal(int(f.Fd())) {
		return 0
	}
	if width, _, err := term.GetSize(int(f.Fd())); err == nil && width > 0 {
		return width
	}
	return 80
}

func start(out io.Writer, width int) *Line {
	l := &Line{out: out, width: width, start: time.Now()}
	if width > 0 {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.timer = time.AfterFunc(quietFor, l.draw)
	}
	return l
}

// Expect counts n more functions that are to be worked on.
func (l *Line) Expect(n int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.total += n
}

// Begin names a function as being worked on, until end is called.
func (l *Line) Begin(name string) (end func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.active = append(l.active, name)
	return func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		i := slices.Index(l.active, name)
		l.active = slices.Delete(l.active, i, i+1)
		l.done++
	}
}

// Above returns a writer to w, which may be the same terminal, that clears the line first.
func (l *Line) Above(w io.Writer) io.Writer { return above{l, w} }

type above struct {
	line *Line
	w    io.Writer
}

func (a above) Write(p []byte) (int, error) {
	a.line.mu.Lock()
	defer a.line.mu.Unlock()
	a.line.show("")
	return a.w.Write(p)
}

// Stop clears the line for good.
func (l *Line) Stop() {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.timer != nil {
		l.timer.Stop()
		l.timer = nil
	}
	l.show("")
}

func (l *Line) draw() {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.timer == nil {
		return
	}
	work := "loading packages"
	if l.total > 0 {
		work = fmt.Sprintf("%d of %d done; working on %s", l.done, l.total, strings.Join(l.active, ", "))
	}
	l.show(fmt.Sprintf("[%v] %s", time.Since(l.start).Truncate(time.Second), work))
	l.timer.Reset(interval)
}

// show overwrites the line with spaces, since not every console knows escape codes.
func (l *Line) show(text string) {
	if l.shown == 0 && text == "" {
		return
	}
	letters := []rune(text)
	letters = letters[:min(len(letters), l.width-1)]
	_, _ = fmt.Fprintf(l.out, "\r%*s\r%s", l.shown, "", string(letters))
	l.shown = len(letters)
}
