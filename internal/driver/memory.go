package driver

import (
	"os"
	"runtime/debug"
)

const (
	// heapGrowth trades memory for speed, as suits a short-lived process.
	heapGrowth = 600
	// heapPerWorker leaves room for a solver within 300 MB.
	heapPerWorker = 180 << 20
)

// tuneCollector sets the garbage collector for so many workers, unless the user has set it.
// A limit that did not grow with them would keep it running without pause.
func tuneCollector(workers int) {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(heapGrowth)
		debug.SetMemoryLimit(int64(workers) * heapPerWorker)
	}
}
