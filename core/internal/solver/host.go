package solver

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"github.com/ebitengine/purego"
)

const (
	// hostVariable makes this executable a host for the first of the libraries that it lists.
	hostVariable = "SYNPLEXITY_Z3_HOST"
	loadFailure  = "cannot load: "
)

// The host takes over before main, so that any executable that links this
// package, a test included, can start itself as the child.
func init() {
	if libraries := os.Getenv(hostVariable); libraries != "" {
		host(filepath.SplitList(libraries), os.Stdin, os.Stdout)
		os.Exit(0)
	}
}

// host does for a Z3 library what `z3 -in` does. It returns as soon as in is
// closed, even during a query, so it never outlives its parent.
func host(libraries []string, in io.Reader, out io.Writer) {
	z3, err := load(libraries)
	if err != nil {
		_, _ = fmt.Fprintln(out, loadFailure+err.Error())
		return
	}
	requests := make(chan string, 16)
	go z3.serve(requests, out)
	reader := bufio.NewReaderSize(in, 1<<16)
	var request strings.Builder
	for {
		line, err := reader.ReadString('\n')
		if err != nil {
			return
		}
		request.WriteString(line)
		if line == endRequest {
			requests <- request.String()
			request.Reset()
		}
	}
}

// library is the part of Z3's C interface that a host needs.
type library struct {
	setParameter    func(name, value string)
	newContext      func(config uintptr) uintptr
	deleteContext   func(context uintptr)
	setErrorHandler func(context, handler uintptr)
	evaluate        func(context uintptr, commands string) string
}

func load(names []string) (*library, error) {
	var first error
	for _, name := range names {
		handle, err := openLibrary(name)
		if err != nil {
			first = cmp.Or(first, err)
			continue
		}
		// A library without these functions panics here, which the parent sees as no answer.
		z3 := &library{}
		purego.RegisterLibFunc(&z3.setParameter, handle, "Z3_global_param_set")
		purego.RegisterLibFunc(&z3.newContext, handle, "Z3_mk_context")
		purego.RegisterLibFunc(&z3.deleteContext, handle, "Z3_del_context")
		purego.RegisterLibFunc(&z3.setErrorHandler, handle, "Z3_set_error_handler")
		purego.RegisterLibFunc(&z3.evaluate, handle, "Z3_eval_smtlib2_string")
		return z3, nil
	}
	return nil, first
}

func (z3 *library) serve(requests <-chan string, out io.Writer) {
	runtime.LockOSThread() // Z3 counts memory by thread
	z3.setParameter("memory_max_size", strconv.Itoa(memoryMegabytes))
	var context uintptr
	for request := range requests {
		// Unlike the program's, this (reset) alone would keep the context's table of terms, whose order steers heuristics.
		if rest, ok := strings.CutPrefix(request, "(reset)"); ok {
			if context != 0 {
				z3.deleteContext(context)
			}
			context, request = z3.newContext(0), rest
			z3.setErrorHandler(context, 0)
		}
		reply := z3.evaluate(context, request)
		if !strings.Contains(reply, endReply) { // an error cut the request short
			reply += "\n" + endReply + "\n"
		}
		_, _ = io.WriteString(out, reply) // fails only if the parent is gone
	}
}
