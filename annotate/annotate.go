// Package annotate loads Go packages, finds their stubs, helpers and measures,
// and parses their directives.
package annotate

import (
	"context"
	"errors"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// Package is a loaded package with its directives.
type Package = source.Package

// Config says where and how to load.
type Config struct {
	Dir  string   // where patterns are resolved; empty for the current directory
	Tags []string // build tags besides synplexity
}

// Load returns the packages that patterns name, each after those that it imports.
func Load(ctx context.Context, cfg Config, patterns ...string) ([]*Package, error) {
	return nil, errors.ErrUnsupported
}

// Parse is like Load for one package, given as the texts of its files by path.
func Parse(files map[string][]byte) (*Package, error) { return nil, errors.ErrUnsupported }
