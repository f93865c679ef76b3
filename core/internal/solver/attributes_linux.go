package solver

import "syscall"

// processAttributes gives the child a process group of its own, and ends it with its parent.
func processAttributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
}
