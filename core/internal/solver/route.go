package solver

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// choiceVariable names the one library or program to use.
const choiceVariable = "SYNPLEXITY_Z3"

// memoryMegabytes caps what one Z3 may allocate.
const memoryMegabytes = 200

// route is one way to run Z3: a program, or the first of some libraries that loads.
type route struct {
	program   string
	libraries []string
}

var libraryName = regexp.MustCompile(`(?i)\.(so(\.\d+)*|dylib|dll)$`)

// routes lists the ways to try, best first. The program starts and resets in about half the time of the library.
func routes() []route {
	switch choice := os.Getenv(choiceVariable); {
	case choice == "":
		if libraries := systemLibraries(); len(libraries) > 0 {
			return []route{{program: "z3"}, {libraries: libraries}}
		}
		return []route{{program: "z3"}}
	case libraryName.MatchString(choice):
		return []route{{libraries: []string{choice}}}
	default:
		return []route{{program: choice}}
	}
}

func (r route) String() string {
	if r.program != "" {
		return "program " + r.program
	}
	return "library " + r.libraries[0]
}

// command returns a process that reads SMT-LIB on standard input.
func (r route) command() (*exec.Cmd, error) {
	if r.program != "" {
		return exec.Command(r.program, "-in", "-memory:"+strconv.Itoa(memoryMegabytes)), nil
	}
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	cmd := exec.Command(self)
	cmd.Env = append(os.Environ(), hostVariable+"="+strings.Join(r.libraries, string(filepath.ListSeparator)))
	return cmd, nil
}

// notFound says what was tried and what to do.
func notFound(failures []error) error {
	var tried strings.Builder
	for _, err := range failures {
		fmt.Fprintf(&tried, "\n\t%v", err)
	}
	advice := "or set " + choiceVariable + " to its library or program"
	if os.Getenv(choiceVariable) != "" {
		advice = "and correct or unset " + choiceVariable + ", which rules out every other Z3"
	}
	return fmt.Errorf("%w:%s\n\tinstall Z3 (apt install z3, brew install z3, or a release from https://github.com/Z3Prover/z3) %s",
		ErrNotFound, &tried, advice)
}
