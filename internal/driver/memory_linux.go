package driver

import (
	"runtime"
	"syscall"
)

// hugeHeap is about what an easy search touches.
const hugeHeap = 48 << 20

// useHugePages asks for huge pages under the part of the heap that is used next, which spares
// thousands of page faults. The runtime has no setting for this, but it reuses what is freed.
func useHugePages() {
	_ = syscall.Madvise(make([]byte, hugeHeap), syscall.MADV_HUGEPAGE) // only a hint
	runtime.GC()
}
