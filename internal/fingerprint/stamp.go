// Package fingerprint tells whether a generated function is still what the
// tool wrote, and still rests on what it was proved from. docs/fingerprints.md
// describes the format.
package fingerprint

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	// Format is the version of the stamp's syntax and of what its hashes cover.
	Format = 1
	// Rules is the revision of the proof rules. A release that mends an unsound
	// rule raises it, and bodies stamped with a lower one are then proved again.
	Rules = 1

	prefix = "//synplexity:fingerprint "
)

// The errors of Find.
var (
	ErrNone  = errors.New("no fingerprint")
	ErrNewer = errors.New("a fingerprint from a newer release")
)

// Stamp is the fingerprint line of a generated function.
type Stamp struct {
	Rules  int
	Inputs string // the hash of what the proof rests on
	Body   string // the hash of the generated code and of the notes
	Notes
}

// Notes is what a later run must know of a function without proving it again.
type Notes struct {
	Calls    []string // the helpers and stubs that its code calls
	Adds     []string // the helpers that were invented for it
	Assumes  []string // the helpers that it rests on, neither proved nor refuted
	Overflow bool     // whether -strict would refuse it
}

// String spells s as a comment line.
func (s Stamp) String() string {
	return fmt.Sprintf("%sv%d.%d %s-%s%s", prefix, Format, s.Rules, s.Inputs, s.Body, s.words())
}

type nameList struct {
	key   string
	names *[]string
}

func (n *Notes) lists() []nameList {
	return []nameList{{"calls=", &n.Calls}, {"adds=", &n.Adds}, {"assumes=", &n.Assumes}}
}

func (n *Notes) words() string {
	var words strings.Builder
	for _, list := range n.lists() {
		if len(*list.names) > 0 {
			words.WriteString(" " + list.key + strings.Join(*list.names, ","))
		}
	}
	if n.Overflow {
		words.WriteString(" overflow")
	}
	return words.String()
}

var stampLine = regexp.MustCompile(`^` + prefix + `+v(\d{1,9})(?:\.(\d{1,9}) +([0-9a-f]+)-([0-9a-f]+))?(.*)`)

// match returns the first stamp in text, followed by its parts, and where it starts.
func match(text string) (parts []string, start int) {
	for line := range strings.Lines(text) {
		if rest := strings.TrimLeft(line, " \t"); strings.HasPrefix(rest, prefix) {
			if parts = stampLine.FindStringSubmatch(rest); parts != nil {
				return parts, start + len(line) - len(rest)
			}
		}
		start += len(line)
	}
	return nil, 0
}

// Find reads the first stamp in text. A damaged one counts as none.
func Find(text string) (Stamp, error) {
	m, _ := match(text)
	if m == nil {
		return Stamp{}, ErrNone
	}
	if format, _ := strconv.Atoi(m[1]); format > Format {
		return Stamp{}, ErrNewer
	}
	rules, err := strconv.Atoi(m[2])
	if err != nil {
		return Stamp{}, ErrNone
	}
	s := Stamp{Rules: rules, Inputs: m[3], Body: m[4]}
	words := strings.Fields(m[5])
	s.Overflow = slices.Contains(words, "overflow")
	for _, list := range s.lists() {
		for _, word := range words {
			if names, ok := strings.CutPrefix(word, list.key); ok {
				*list.names = strings.Split(names, ",")
			}
		}
	}
	return s, nil
}

// Apply puts s in the doc comment of the function declared by text, in place of any stamp there.
func (s Stamp) Apply(text string) string {
	if old, start := match(text); old != nil {
		return text[:start] + s.String() + text[start+len(old[0]):]
	}
	return AddDirectives(text, s.String())
}

// AddDirectives puts lines at the end of the doc comment of the function
// declared by text, where gofmt leaves them.
func AddDirectives(text string, lines ...string) string {
	start := firstToken(text)
	doc := text[:start]
	if doc != "" && !endsInDirective.MatchString(doc) {
		doc += "//\n"
	}
	return doc + strings.Join(lines, "\n") + "\n" + text[start:]
}

var endsInDirective = regexp.MustCompile(`(^|\n)//[a-z0-9]+:[a-z0-9].*\n$`)
