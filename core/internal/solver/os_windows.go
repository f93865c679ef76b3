package solver

import (
	"os"
	"os/exec"
	"syscall"
)

// systemLibraries looks on PATH only: a bare name would be looked up in the working directory too.
func systemLibraries() []string {
	if path, err := exec.LookPath("libz3.dll"); err == nil {
		return []string{path}
	}
	return nil
}

func openLibrary(name string) (uintptr, error) {
	handle, err := syscall.LoadLibrary(name)
	return uintptr(handle), err
}

func processAttributes() *syscall.SysProcAttr { return nil }

func terminate(p *os.Process) { _ = p.Kill() }
