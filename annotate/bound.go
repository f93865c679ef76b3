package annotate

// This file parses bounds, in all the ways that people write them.

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/synplexity-gen/synplexity/internal/term"
)

const (
	maxExponent = 16
	boundForms  = "a bound is O(1), O(log n), O(n), O(n log n), O(n^2), any O(n^a log^b n), or O(2^n)"
)

// boundParser reads
//
//	bound   = "O" "(" product ")"
//	product = factor { ["*"] factor }
//	factor  = "1" | "2^" size | size [power] | "(" product ")" [power] | log [power] ( size | "(" size ")" [power] )
//
// where size is any one letter, the same throughout.
type boundParser struct {
	text  string
	at    int
	size  rune
	depth int
	fault *fault
}

func parseBound(text string) (term.Bound, *fault) {
	p := &boundParser{text: text}
	p.expect("O", "𝑂", "𝒪", "Ο")
	p.expect("(")
	bound := p.product()
	p.expect(")")
	if p.skipSpace(); p.at < len(text) {
		p.fail("unexpected text after the bound")
	}
	if p.fault != nil {
		return term.Bound{}, p.fault
	}
	return bound, nil
}

func (p *boundParser) fail(why string) {
	if p.fault == nil {
		p.fault = faultf(p.at, "%s; %s", why, boundForms)
	}
}

func (p *boundParser) skipSpace() {
	p.at = len(p.text) - len(strings.TrimLeftFunc(p.text[p.at:], isGap))
}

// accept consumes the first of words that comes next.
func (p *boundParser) accept(words ...string) bool {
	p.skipSpace()
	for _, word := range words {
		if strings.HasPrefix(p.text[p.at:], word) {
			p.at += len(word)
			return true
		}
	}
	return false
}

func (p *boundParser) expect(words ...string) {
	if !p.accept(words...) {
		p.fail("expected " + words[0])
	}
}

func (p *boundParser) product() term.Bound {
	bound := p.factor()
	for p.skipSpace(); p.fault == nil && p.at < len(p.text) && p.text[p.at] != ')'; p.skipSpace() {
		if p.text[p.at] == '+' {
			p.fail("a bound has no sums: keep the largest term, or put the sum in a size directive")
		}
		p.accept("*", "·", "⋅", "×")
		next := p.factor()
		if bound.Exponential || next.Exponential {
			p.fail("2^n must stand alone")
		}
		bound = p.limited(term.Bound{Power: bound.Power + next.Power, Log: bound.Log + next.Log})
	}
	return bound
}

func (p *boundParser) factor() term.Bound {
	switch {
	case p.accept("1"):
		return term.Bound{}
	case p.accept("2"):
		if !p.accept("ⁿ") {
			if !p.accept("^", "**") {
				p.fail("a bound has no constant factors")
			}
			p.variable()
		}
		return term.Bound{Exponential: true}
	case p.accept("("):
		if p.depth++; p.depth > maxNesting {
			p.fail("too many parentheses")
			return term.Bound{}
		}
		inner := p.product()
		p.expect(")")
		p.depth--
		return p.raised(inner)
	case p.accept("log", "Log", "LOG", "lg", "ln"):
		p.accept("_2", "₂", "2")
		log := p.raised(term.Bound{Log: 1})
		if !p.accept("(") {
			p.variable()
			return log
		}
		p.variable()
		p.expect(")")
		return p.raised(log)
	}
	p.variable()
	return p.raised(term.Bound{Power: 1})
}

func (p *boundParser) variable() {
	p.skipSpace()
	r, width := utf8.DecodeRuneInString(p.text[p.at:])
	switch r = unicode.ToLower(r); {
	case strings.HasPrefix(p.text[p.at:], "len"):
		p.fail("a bound is written in n: say what n is in a size directive")
	case !unicode.IsLetter(r):
		p.fail("expected n")
	case p.size != 0 && p.size != r:
		p.fail("a bound has one variable, n: say what n is in a size directive")
	default:
		p.size = r
		p.at += width
	}
}

// raised applies the exponent that comes next, if one does.
func (p *boundParser) raised(base term.Bound) term.Bound {
	digits := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	caret := p.accept("^", "**")
	if caret {
		digits = []rune("0123456789")
	}
	p.skipSpace()
	exponent, start := 0, p.at
	for _, r := range p.text[start:] {
		digit := slices.Index(digits, r)
		if digit < 0 {
			break
		}
		exponent = min(10*exponent+digit, maxExponent+1)
		p.at += utf8.RuneLen(r)
	}
	switch {
	case p.at == start && caret:
		p.fail("expected a whole number")
	case p.at == start:
		return base
	case base.Exponential:
		p.fail("2^n must stand alone")
	}
	return p.limited(term.Bound{Power: base.Power * exponent, Log: base.Log * exponent})
}

func (p *boundParser) limited(b term.Bound) term.Bound {
	if max(b.Power, b.Log) > maxExponent {
		p.fail(fmt.Sprintf("an exponent may be at most %d", maxExponent))
		return term.Bound{}
	}
	return b
}
