// Synplexity-gen writes Go functions from their contracts, and proves them
// correct and within a bound on their cost. Run it with -h for its usage.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/fingerprint"
	"github.com/synplexity-gen/synplexity/internal/progress"
	"github.com/synplexity-gen/synplexity/internal/report"
)

const (
	exitOK          = 0
	exitFault       = 1 // a function is failed, invalid, stale, unproved or refuted
	exitUnable      = 2 // a wrong call, a package that does not load, or no solver
	exitInterrupted = 130
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	call, err := parseArgs(args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		_, _ = fmt.Fprint(stdout, usage())
		return exitOK
	case err != nil:
		_, _ = fmt.Fprintf(stderr, "synplexity-gen: %v\nRun 'synplexity-gen -h' for usage.\n", err)
		return exitUnable
	case call.version:
		_, _ = fmt.Fprintf(stdout, "synplexity-gen %s (fingerprint v%d.%d)\n", version(), fingerprint.Format, fingerprint.Rules)
		return exitOK
	}

	line := progress.Start(stderr)
	defer line.Stop()
	printer := &report.Printer{
		Stdout: line.Above(stdout), Stderr: line.Above(stderr),
		Dir: call.Dir, JSON: call.json, Verbose: call.verbose,
	}
	err = driver.Run(ctx, call.Options, printer, line)
	switch {
	case err != nil && ctx.Err() != nil:
		printer.Note("synplexity-gen: interrupted")
		return exitInterrupted
	case err != nil:
		printer.Error(err)
		return exitUnable
	case printer.Failed():
		return exitFault
	}
	return exitOK
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
