package main

import (
	"bytes"
	"fmt"
	"math"
	"slices"

	"github.com/synplexity-gen/synplexity/internal/corpus"
)

// The plotting area, in pixels, and the range of its logarithmic time axis, in powers of ten.
const (
	left, right, top, bottom = 60.0, 700.0, 20.0, 320.0
	firstDecade, lastDecade  = -2, 3
)

// plot draws, as SVG, how many of the paper's rows each tool solves within a given time.
func plot(paper []attempt) []byte {
	x := func(seconds float64) float64 {
		return left + (right-left)*(math.Log10(seconds)-firstDecade)/(lastDecade-firstDecade)
	}
	y := func(solved int) float64 { return bottom - (bottom-top)*float64(solved)/float64(len(paper)) }
	var svg bytes.Buffer
	draw := func(format string, args ...any) { fmt.Fprintf(&svg, format+"\n", args...) }

	draw(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 730 420" font-family="sans-serif" font-size="13">`)
	draw(`<rect width="730" height="420" fill="white"/>`)
	for decade := firstDecade; decade <= lastDecade; decade++ {
		seconds := math.Pow10(decade)
		draw(`<path d="M%.1f %gV%g" stroke="#ddd"/><text x="%.1[1]f" y="%[4]g" text-anchor="middle">%g s</text>`, x(seconds), top, bottom, bottom+18, seconds)
	}
	for solved := 0; solved <= len(paper); solved += 10 {
		draw(`<path d="M%g %.1fH%g" stroke="#ddd"/><text x="%g" y="%.1f" text-anchor="end">%d</text>`, left, y(solved), right, left-8, y(solved)+4, solved)
	}
	draw(`<text x="%g" y="%g" text-anchor="middle">time for one problem</text>`, (left+right)/2, bottom+38)
	draw(`<text transform="translate(18 %g) rotate(-90)" text-anchor="middle">problems solved, of %d</text>`, (top+bottom)/2, len(paper))

	for i, line := range curves(paper) {
		style := fmt.Sprintf(`fill="none" stroke="%s" stroke-width="2"`, []string{"#0072b2", "#009e73", "#e69f00", "#cc79a7"}[i])
		path := fmt.Sprintf("M%g %g", left, bottom)
		for solved, seconds := range slices.Sorted(slices.Values(line.seconds)) {
			path += fmt.Sprintf("H%.1fV%.1f", x(seconds), y(solved+1))
		}
		draw(`<path d="%sH%g" %s/>`, path, right, style)
		legendX, legendY := left+float64(i%2)*330, bottom+62+float64(i/2)*20
		draw(`<path d="M%g %gh24" %s/><text x="%g" y="%g">%s</text>`, legendX, legendY, style, legendX+30, legendY+4, line.label)
	}
	draw(`</svg>`)
	return svg.Bytes()
}

type curve struct {
	label   string
	seconds []float64
}

func curves(paper []attempt) []curve {
	all := []curve{{label: "synplexity-gen (measured, whole process)"}}
	for _, a := range where(paper, attempt.solved) {
		all[0].seconds = append(all[0].seconds, a.wall)
	}
	for _, tool := range corpus.Tools {
		published := curve{label: tool + " (published, other hardware)"}
		for _, a := range paper {
			if seconds, solved := a.Published[tool]; solved {
				published.seconds = append(published.seconds, seconds)
			}
		}
		all = append(all, published)
	}
	return all
}
