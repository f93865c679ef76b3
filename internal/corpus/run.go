package corpus

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/progress"
	"github.com/synplexity-gen/synplexity/internal/report"
)

// Run carries out a command in this process, by default on every package below
// opts.Dir, and returns its report. A fault that belongs to no function is an error.
func Run(ctx context.Context, opts driver.Options) ([]report.Record, error) {
	if opts.Patterns == nil {
		opts.Patterns = []string{"./..."}
	}
	opts.Timeout = cmp.Or(opts.Timeout, time.Minute)
	var stdout, stderr bytes.Buffer
	printer := &report.Printer{Stdout: &stdout, Stderr: &stderr, Dir: opts.Dir, JSON: true, Verbose: true}
	if err := driver.Run(ctx, opts, printer, progress.Start(io.Discard)); err != nil {
		return nil, err
	}
	var records []report.Record
	for decoder := json.NewDecoder(&stdout); decoder.More(); {
		var record report.Record
		if err := decoder.Decode(&record); err != nil {
			return nil, err
		}
		records = append(records, record)
	}
	if printer.Failed() && !slices.ContainsFunc(records, func(r report.Record) bool { return r.Status.IsFault() }) {
		return nil, fmt.Errorf("%s failed:\n%s", opts.Command, &stderr)
	}
	return records, nil
}
