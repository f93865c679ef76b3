package main

import (
	"os"
	"slices"
	"testing"

	"example.com/latency/latency"
)

func TestSummary(t *testing.T) {
	text, err := os.ReadFile("access.log")
	if err != nil {
		t.Fatal(err)
	}
	requests, err := parse(string(text))
	if err != nil {
		t.Fatal(err)
	}
	const want = `12 requests, 9 under 200 ms
median 48 ms, 90th percentile 388 ms
slowest: /checkout, 1204 ms
failed: /checkout, status 502
failed: /search, status 500
`
	if got := summary(requests, 200); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestParseRefuses(t *testing.T) {
	for _, text := range []string{"", "/ 200", "/ OK 12"} {
		if _, err := parse(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}

func TestBothCountsAgreeWithTheLibrary(t *testing.T) {
	millis := []int{3, 5, 5, 8, 13}
	for limit := range 15 {
		want, _ := slices.BinarySearch(millis, limit)
		if a, b := latency.CountUnder(millis, limit), latency.CountUnderByScan(millis, limit); a != want || b != want {
			t.Errorf("under %d: got %d and %d, want %d", limit, a, b, want)
		}
	}
}
