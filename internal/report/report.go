// Package report prints what became of each function, as text or as JSON.
package report

import (
	"encoding/json"
	"fmt"
	"go/token"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/synplexity-gen/synplexity/internal/diag"
	"github.com/synplexity-gen/synplexity/internal/outcome"
)

// Result is what became of one function.
type Result struct {
	Func, Package string
	Pos           token.Position
	Status        outcome.Status
	Fault         error    // why the status is a bad one; it may join several
	Summary       string   // of a good one: the bound and its recurrence
	Warnings      []string // what the reader should know even so
	Elapsed       time.Duration
	Stats         outcome.Stats
}

// Record is one line of -json output.
type Record struct {
	Func    string         `json:"func"`
	Package string         `json:"package"`
	Pos     string         `json:"pos"`
	Status  outcome.Status `json:"status"`
	Message string         `json:"message"`
	Seconds float64        `json:"seconds"`

	// These come with -v.
	Terms         int     `json:"terms,omitempty"`
	Queries       int     `json:"queries,omitempty"`
	SearchSeconds float64 `json:"search_seconds,omitempty"`
	SolverSeconds float64 `json:"solver_seconds,omitempty"`
}

// Printer writes the report of one run.
type Printer struct {
	Stdout, Stderr io.Writer
	Dir            string // paths below it are shown relative to it
	JSON, Verbose  bool

	said   map[string]bool
	failed bool
}

// Failed reports whether a bad result or an error has been printed.
func (p *Printer) Failed() bool { return p.failed }

// Result prints r. Faults and warnings go to standard error, with -json too.
func (p *Printer) Result(r Result) {
	var message []string
	for _, fault := range Faults(r.Fault) {
		message = append(message, fault.Error())
		at, text := r.Pos, fault.Message
		if fault.Pos.IsValid() {
			at = fault.Pos
		}
		// A wrong directive is said once, however many functions it spoils.
		if r.Status != outcome.Invalid || !fault.Pos.IsValid() {
			text = fmt.Sprintf("%s: %s: %s", r.Func, r.Status, text)
		}
		p.Error(&diag.Error{Pos: at, Message: text})
	}
	if r.Summary != "" {
		message = append(message, r.Summary)
	}
	switch {
	case p.JSON:
		p.record(r, strings.Join(append(message, r.Warnings...), "\n"))
	case r.Fault == nil && (p.Verbose || r.Status == outcome.Proved || r.Status == outcome.Trusted):
		p.line(p.Stdout, strings.TrimSuffix(fmt.Sprintf("%s: %s: %s: %s", r.Pos, r.Func, r.Status, r.Summary), ": "))
	}
	for _, w := range r.Warnings {
		p.Warn(diag.Errorf(r.Pos, "%s: %s", r.Func, w))
	}
	if r.Elapsed > 0 {
		p.Detail("\t%s: %s", r.Func, effort(r))
	}
}

func effort(r Result) string {
	if r.Stats == (outcome.Stats{}) {
		return fmt.Sprintf("%.3fs", r.Elapsed.Seconds())
	}
	return fmt.Sprintf("%.3fs (search %.3fs, solver %.3fs), %d terms, %d queries",
		r.Elapsed.Seconds(), r.Stats.Search.Seconds(), r.Stats.Solver.Seconds(), r.Stats.Terms, r.Stats.Queries)
}

func (p *Printer) record(r Result, message string) {
	record := Record{
		Func: r.Func, Package: r.Package, Pos: p.relative(r.Pos.String()),
		Status: r.Status, Message: p.relative(message), Seconds: seconds(r.Elapsed),
	}
	if p.Verbose {
		record.Terms, record.Queries = r.Stats.Terms, r.Stats.Queries
		record.SearchSeconds, record.SolverSeconds = seconds(r.Stats.Search), seconds(r.Stats.Solver)
	}
	encoder := json.NewEncoder(p.Stdout)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(record); err != nil {
		p.Error(fmt.Errorf("cannot write the report: %w", err))
	}
}

func seconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1e6 }

// Error prints each fault that err joins, unless it has been printed, and fails the run.
func (p *Printer) Error(err error) {
	for _, fault := range Faults(err) {
		p.failed = true
		if p.first(fault) {
			p.line(p.Stderr, fault.Error())
		}
	}
}

// Warn prints each fault that err joins as a warning, unless it has been printed.
func (p *Printer) Warn(err error) {
	for _, fault := range Faults(err) {
		if p.first(fault) {
			p.line(p.Stderr, diag.Errorf(fault.Pos, "warning: %s", fault.Message).Error())
		}
	}
}

// Note prints a line on standard error.
func (p *Printer) Note(format string, args ...any) { p.line(p.Stderr, fmt.Sprintf(format, args...)) }

// Detail is Note under -v, and otherwise nothing.
func (p *Printer) Detail(format string, args ...any) {
	if p.Verbose {
		p.Note(format, args...)
	}
}

func (p *Printer) first(fault *diag.Error) bool {
	if p.said == nil {
		p.said = map[string]bool{}
	}
	said := p.said[fault.Error()]
	p.said[fault.Error()] = true
	return !said
}

// line indents the later lines of text, as the go command does, so that editors take it for one message.
func (p *Printer) line(w io.Writer, text string) {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\n\t", "\n"), "\n", "\n\t")
	_, _ = fmt.Fprintln(w, p.relative(text))
}

func (p *Printer) relative(text string) string {
	if filepath.Dir(p.Dir) == p.Dir {
		return text
	}
	return strings.ReplaceAll(text, p.Dir+string(filepath.Separator), "")
}

// Faults takes apart what errors.Join has joined.
func Faults(err error) []*diag.Error {
	switch err := err.(type) { //nolint:errorlint // the text of a wrapping error must be kept
	case nil:
		return nil
	case *diag.Error:
		return []*diag.Error{err}
	case interface{ Unwrap() []error }:
		var faults []*diag.Error
		for _, part := range err.Unwrap() {
			faults = slices.Concat(faults, Faults(part))
		}
		return faults
	}
	return []*diag.Error{{Message: err.Error()}}
}
