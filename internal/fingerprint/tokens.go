package fingerprint

import (
	"cmp"
	"go/scanner"
	"go/token"
	"iter"
)

// Tokens splits Go text into its tokens. It leaves out comments, and the commas
// and semicolons that only the placing of line breaks calls for.
func Tokens(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		s, _ := scan(text)
		separator := ""
		for {
			_, kind, literal := s.Scan()
			switch kind {
			case token.EOF:
				return
			case token.COMMA, token.SEMICOLON:
				separator += kind.String()
				continue
			case token.RPAREN, token.RBRACK, token.RBRACE:
				separator = ""
			}
			if separator != "" && !yield(separator) || !yield(cmp.Or(literal, kind.String())) {
				return
			}
			separator = ""
		}
	}
}

// firstToken returns the offset in text of what follows its opening comments.
func firstToken(text string) int {
	s, file := scan(text)
	pos, _, _ := s.Scan()
	return file.Offset(pos)
}

func scan(text string) (*scanner.Scanner, *token.File) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	s.Init(file, []byte(text), nil, 0)
	return &s, file
}
