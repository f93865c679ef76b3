package progress

import (
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// terminal keeps what a screen would show, given text and carriage returns.
type terminal struct {
	lines  []string
	row    []rune
	column int
}

func (term *terminal) Write(p []byte) (int, error) {
	for _, r := range string(p) {
		switch r {
		case '\r':
			term.column = 0
		case '\n':
			term.lines, term.row, term.column = append(term.lines, term.last()), nil, 0
		default:
			if term.column == len(term.row) {
				term.row = append(term.row, r)
			}
			term.row[term.column] = r
			term.column++
		}
	}
	return len(p), nil
}

func (term *terminal) last() string { return strings.TrimRight(string(term.row), " ") }

func TestTerminal(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen terminal
		line := start(&screen, 50)
		after := func(d time.Duration, want string) {
			t.Helper()
			time.Sleep(d)
			synctest.Wait()
			line.mu.Lock()
			defer line.mu.Unlock()
			if got := screen.last(); got != want {
				t.Errorf("the screen shows %q, want %q", got, want)
			}
		}
		after(900*time.Millisecond, "")
		after(200*time.Millisecond, "[1s] loading packages")
		line.Expect(2)
		endFirst := line.Begin("SortWithAVeryLongName")
		line.Begin("Merge")
		after(time.Second, "[2s] 0 of 2 done; working on SortWithAVeryLongNam")
		endFirst()
		_, _ = fmt.Fprintln(line.Above(&screen), "a fault")
		after(time.Second, "[3s] 1 of 2 done; working on Merge")
		line.Stop()
		after(time.Second, "")
		if len(screen.lines) != 1 || screen.lines[0] != "a fault" {
			t.Errorf("the lines above are %q", screen.lines)
		}
	})
}

func TestPipe(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var pipe strings.Builder
		line := Start(&pipe)
		time.Sleep(time.Minute)
		line.Stop()
		if pipe.Len() > 0 {
			t.Errorf("a pipe got %q", pipe.String())
		}
	})
}
