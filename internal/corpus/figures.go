package corpus

import (
	"fmt"
	"os"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/files"
)

// Publish puts what was measured between the markers called name in a page of the docs.
func Publish(page, name, text string) error {
	old, err := os.ReadFile(page)
	if err != nil {
		return err
	}
	start, end := "<!-- bench:"+name+" -->\n", "<!-- /bench -->"
	before, rest, opened := strings.Cut(string(old), start)
	_, after, closed := strings.Cut(rest, end)
	if !opened || !closed {
		return fmt.Errorf("%s lacks the markers of section %s", page, name)
	}
	return files.Replace(page, []byte(before+start+text+end+after))
}
