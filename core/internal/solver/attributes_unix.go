//go:build unix && !linux

package solver

import "syscall"

// processAttributes gives the child a process group of its own.
func processAttributes() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setpgid: true} }
