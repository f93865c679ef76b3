package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/synplexity-gen/synplexity/internal/driver"
	"github.com/synplexity-gen/synplexity/internal/source"
)

const synopsis = `synplexity-gen writes Go functions from their contracts, and proves them correct and within a cost bound.

Usage:

  synplexity-gen [flags] [packages]          write the generated files (default package: .)
  synplexity-gen check [flags] [packages]    fail if a generated file is missing, stale or edited
  synplexity-gen verify [flags] [packages]   prove the hand-written functions that carry directives

Flags:

`

const epilogue = `
SYNPLEXITY_Z3 names the Z3 library or program to use.

Exit status: 0 if all is well; 1 if a function is failed, invalid, stale, unproved
or refuted; 2 for a wrong call, a package that does not load, or no solver.
`

// call is a parsed command line.
type call struct {
	driver.Options
	json, verbose, version bool
}

func (c *call) flags() *flag.FlagSet {
	flags := flag.NewFlagSet("synplexity-gen", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.DurationVar(&c.Timeout, "timeout", time.Minute, "time limit for each function")
	flags.BoolVar(&c.json, "json", false, "print one JSON object a line for each function")
	flags.Func("tags", "comma-separated `list` of further build tags", func(list string) error {
		c.Tags = strings.Fields(strings.ReplaceAll(list, ",", " "))
		return nil
	})
	flags.BoolVar(&c.Force, "force", false, "search again for bodies that are up to date")
	flags.BoolVar(&c.Strict, "strict", false, "refuse int and int64 arithmetic that may overflow")
	flags.BoolVar(&c.Tests, "tests", false, "also write NAME_gen_test.go, with property tests of the contracts")
	flags.StringVar(&c.Proofs, "proofs", "", "write each function's proof obligations below `dir`, as SMT-LIB files")
	flags.BoolVar(&c.verbose, "v", false, "report every function, with its terms, queries and time")
	flags.BoolVar(&c.version, "version", false, "print the version")
	return flags
}

func usage() string {
	var list strings.Builder
	flags := new(call).flags()
	flags.SetOutput(&list)
	flags.PrintDefaults()
	return synopsis + list.String() + epilogue
}

// parseArgs accepts flags before, between and after the other arguments.
func parseArgs(args []string) (*call, error) {
	c := &call{Options: driver.Options{Command: driver.Generate}}
	flags := c.flags()
	for first := true; ; first = false {
		if err := flags.Parse(args); err != nil {
			return nil, err
		}
		if flags.NArg() == 0 {
			break
		}
		word := flags.Arg(0)
		switch command := driver.Command(word); {
		case first && word == "help":
			return nil, flag.ErrHelp
		case first && word == "version":
			c.version = true
		case first && (command == driver.Check || command == driver.Verify || command == driver.Generate):
			c.Command = command
		case first && meantCommand(word) != "":
			return nil, fmt.Errorf("unknown command %s; did you mean %s?", word, meantCommand(word))
		default:
			c.Patterns = append(c.Patterns, word)
		}
		args = flags.Args()[1:]
	}
	if len(c.Patterns) == 0 {
		c.Patterns = []string{"."}
	}
	var err error
	c.Dir, err = os.Getwd()
	return c, errors.Join(err, c.validate())
}

// meantCommand returns the command for which word is a likely slip, or "".
func meantCommand(word string) string {
	if _, err := os.Stat(word); err == nil || strings.ContainsAny(word, `./\`) {
		return ""
	}
	return source.Nearest(word, []string{string(driver.Check), string(driver.Verify), string(driver.Generate)})
}

func (c *call) validate() error {
	switch {
	case c.Timeout <= 0:
		return errors.New("-timeout must be positive, such as 30s")
	case c.Command == driver.Check && c.Force:
		return errors.New("check searches for nothing, so -force does not apply")
	case c.Command == driver.Check && c.Proofs != "":
		return errors.New("check proves nothing, so -proofs does not apply")
	case c.Command == driver.Verify && c.Tests:
		return fmt.Errorf("-tests goes with generating, not with %s", c.Command)
	}
	return nil
}
