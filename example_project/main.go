// Latency sums up a web server's log: percentiles, the share of requests that
// met their target, and the failures. Each line of the log is "PATH STATUS MILLISECONDS".
//
// Usage:
//
//	go run . [-target MILLISECONDS] [FILE]
package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"strings"

	"example.com/latency/latency"
)

func main() {
	log.SetFlags(0)
	target := flag.Int("target", 200, "the `milliseconds` that a request should stay under")
	flag.Parse()
	path := cmp.Or(flag.Arg(0), "access.log")
	text, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	requests, err := parse(string(text))
	if err != nil {
		log.Fatalf("%s: %v", path, err)
	}
	fmt.Print(summary(requests, *target))
}

func parse(text string) ([]latency.Request, error) {
	var requests []latency.Request
	for i, line := range strings.Split(text, "\n") {
		if strings.TrimSpace(line) == "" {
			continue
		}
		var r latency.Request
		if _, err := fmt.Sscan(line, &r.Path, &r.Status, &r.Millis); err != nil {
			return nil, fmt.Errorf("line %d: want a path, a status and milliseconds: %w", i+1, err)
		}
		requests = append(requests, r)
	}
	if len(requests) == 0 { // which Slowest requires
		return nil, errors.New("no requests")
	}
	return requests, nil
}

func summary(requests []latency.Request, target int) string {
	millis := latency.Sorted(latency.Durations(requests))
	percentile := func(p int) int { return millis[(len(millis)*p+99)/100-1] }
	slowest := latency.Slowest(requests)

	var out strings.Builder
	fmt.Fprintf(&out, "%d requests, %d under %d ms\n", len(millis), latency.CountUnder(millis, target), target)
	fmt.Fprintf(&out, "median %d ms, 90th percentile %d ms\n", percentile(50), percentile(90))
	fmt.Fprintf(&out, "slowest: %s, %d ms\n", slowest.Path, slowest.Millis)
	for _, r := range latency.Failures(requests) {
		fmt.Fprintf(&out, "failed: %s, status %d\n", r.Path, r.Status)
	}
	return out.String()
}
