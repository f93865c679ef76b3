package latency

// Request is one line of the log.
type Request struct {
	Path   string
	Status int
	Millis int
}
