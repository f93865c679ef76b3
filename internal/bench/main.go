// Bench measures synplexity-gen on the corpus, and writes the figures into
// docs/performance.md and the README. Run it from the root of the checkout, through make bench.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/corpus"
)

const (
	page   = "docs/performance.md"
	readme = "README.md"
)

// A section measures one thing, and gives it as Markdown.
type section struct {
	name    string
	measure func(*bench) (string, error)
}

var sections = []section{
	{"corpus", (*bench).corpusTimes},
	{"memory", (*bench).memory},
	{"idle", (*bench).idle},
	{"scale", (*bench).scale},
	{"nouses", (*bench).withoutUses},
	{"ablation", (*bench).ablation},
	{"slices", (*bench).againstSlices},
}

// bench is what the sections share.
type bench struct {
	corpus  *corpus.Corpus
	sample  []corpus.Problem // what the sections that run each problem run
	scratch string
	tool    string // the binary under test
	dry     bool   // whether to leave the docs alone
}

func main() {
	log.SetFlags(0)
	only := flag.String("sections", "", "comma-separated sections: corpus, memory, idle, scale, nouses, ablation, slices (default: all)")
	dry := flag.Bool("n", false, "print the figures, and leave the docs alone")
	stride := flag.Int("every", 1, "run only every `n`th problem; implies -n")
	flag.Parse()
	if err := run(strings.FieldsFunc(*only, func(r rune) bool { return r == ',' }), max(*stride, 1), *dry || *stride > 1); err != nil {
		log.Fatal(err)
	}
}

func run(only []string, stride int, dry bool) (err error) {
	for _, name := range only {
		if !slices.ContainsFunc(sections, func(s section) bool { return s.name == name }) {
			return fmt.Errorf("no section %q; -h lists them", name)
		}
	}
	b := &bench{dry: dry}
	if b.corpus, err = corpus.Read(filepath.Join("testdata", "corpus")); err != nil {
		return err
	}
	for some := range slices.Chunk(b.corpus.Problems, stride) {
		b.sample = append(b.sample, some[0])
	}
	if b.scratch, err = os.MkdirTemp("", "bench"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.scratch)) }()
	b.tool = filepath.Join(b.scratch, "synplexity-gen")
	if _, _, err := timed(".", "go", "build", "-o", b.tool, "./cmd/synplexity-gen"); err != nil {
		return err
	}
	var errs []error // a section that fails does not cost the others their run
	for _, s := range sections {
		if len(only) > 0 && !slices.Contains(only, s.name) {
			continue
		}
		text, err := s.measure(b)
		if err == nil {
			err = b.publish(page, s.name, text)
		}
		if err != nil {
			errs = append(errs, fmt.Errorf("%s: %w", s.name, err))
		}
	}
	return errors.Join(append(errs, b.publish(page, "machine", machine()))...)
}

// publish prints text, and puts it between the markers called name in a page.
func (b *bench) publish(path, name, text string) error {
	fmt.Printf("== %s\n\n%s\n", name, text)
	if b.dry {
		return nil
	}
	return corpus.Publish(path, name, text)
}

func machine() string {
	processor := runtime.GOARCH
	info, _ := os.ReadFile("/proc/cpuinfo")
	if m := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); m != nil {
		processor = string(m[1])
	}
	_, z3, _ := timed(".", "z3", "--version")
	return fmt.Sprintf("Measured on %s, %d cores, %s, with %s and %s.\n",
		processor, runtime.NumCPU(), runtime.GOOS, runtime.Version(), strings.TrimSpace(z3.stdout))
}

// table is a Markdown table.
type table struct{ strings.Builder }

func newTable(headings ...string) *table {
	t := &table{}
	t.row("%s", strings.Join(headings, " | "))
	t.WriteString(strings.Repeat("|---", len(headings)) + "|\n")
	return t
}

func (t *table) row(format string, args ...any) { _, _ = fmt.Fprintf(t, "| "+format+" |\n", args...) }
