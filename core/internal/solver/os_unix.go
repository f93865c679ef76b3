//go:build unix

package solver

import (
	"os"
	"runtime"
	"syscall"

	"github.com/ebitengine/purego"
)

func systemLibraries() []string {
	if runtime.GOOS == "darwin" {
		// A bare name would be looked up in the working directory too.
		return []string{"/opt/homebrew/lib/libz3.dylib", "/usr/local/lib/libz3.dylib", "/opt/local/lib/libz3.dylib"}
	}
	return []string{"libz3.so", "libz3.so.4"}
}

func openLibrary(name string) (uintptr, error) {
	return purego.Dlopen(name, purego.RTLD_LAZY|purego.RTLD_LOCAL)
}

// terminate kills the child's process group, since the program may be a script that started Z3.
func terminate(p *os.Process) { _ = syscall.Kill(-p.Pid, syscall.SIGKILL) }
