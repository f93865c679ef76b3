// Package latency answers questions about the requests of a web server's log.
//
// Its functions are written by synplexity-gen from the contracts in queries.go.
package latency

//go:generate go tool synplexity-gen -tests
