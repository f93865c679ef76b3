// Package corpus lays out the problems under testdata as a user would have
// written them, for the tests and the benchmarks. The product does not import it.
//
// A corpus is a folder with go.mod, problems.tsv and packages of annotated
// functions. Each listed function has a reference body, or a lone panic.
package corpus

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
)

// Corpus is a module of problems.
type Corpus struct {
	Dir      string
	Problems []Problem
}

// Problem is a function whose body is to be found.
type Problem struct {
	Suite, Package string
	Func           string // Name or Type.Name
	// Published holds, for a row of the paper's table, the seconds that each of Tools took if it solved the row.
	Published map[string]float64
}

// Tools names the paper's tools in the order of their columns.
var Tools = []string{"Synquid", "ReSyn", "SynPlexity"}

// All reads every corpus directly below testdata.
func All(testdata string) ([]*Corpus, error) {
	lists, err := filepath.Glob(filepath.Join(testdata, "*", "problems.tsv"))
	if err != nil {
		return nil, err
	}
	corpora := make([]*Corpus, len(lists))
	for i, list := range lists {
		if corpora[i], err = Read(filepath.Dir(list)); err != nil {
			return nil, err
		}
	}
	return corpora, nil
}

// Read reads the list of problems in dir.
func Read(dir string) (*Corpus, error) {
	list, err := os.Open(filepath.Join(dir, "problems.tsv"))
	if err != nil {
		return nil, err
	}
	defer func() { _ = list.Close() }()
	reader := csv.NewReader(list)
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = '\t', -1, true
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, err
	}
	c := &Corpus{Dir: dir}
	for i, row := range rows {
		if len(row) < 3 {
			return nil, fmt.Errorf("%s:%d: want a suite, a package and a function", list.Name(), i+1)
		}
		if i > 0 {
			c.Problems = append(c.Problems, Problem{Suite: row[0], Package: row[1], Func: row[2], Published: published(row[3:])})
		}
	}
	return c, nil
}

func published(cells []string) map[string]float64 {
	if len(cells) != 1+len(Tools) || cells[0] == "-" {
		return nil
	}
	times := map[string]float64{}
	for i, tool := range Tools {
		if seconds, err := strconv.ParseFloat(cells[1+i], 64); err == nil {
			times[tool] = seconds
		}
	}
	return times
}

// Packages lists the packages that hold problems.
func (c *Corpus) Packages() []string {
	var packages []string
	for _, p := range c.Problems {
		if !slices.Contains(packages, p.Package) {
			packages = append(packages, p.Package)
		}
	}
	return packages
}

// Is reports whether name, which is Name or Type.Name, is the function of p.
func (p Problem) Is(name string) bool {
	return name == p.Func || filepath.Ext(name) == "."+p.Func
}
