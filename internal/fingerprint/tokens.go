package fingerprint

import (
	"cmp"
	"go/scanner"
	"go/token"
)

// Tokens splits Go text into its tokens. It leaves out comments, and the commas
// and semicolons that only the placing of line breaks calls for.
func Tokens(text string) []string {
	s, _ := scan(text)
	tokens := make([]string, 0, len(text)/8)
	separator := ""
	for {
		_, kind, literal := s.Scan()
		switch kind {
		case token.EOF:
			return tokens
		case token.COMMA, token.SEMICOLON:
			separator += kind.String()
			continue
		case token.RPAREN, token.RBRACK, token.RBRACE:
			separator = ""
		}
		if separator != "" {
			tokens, separator = append(tokens, separator), ""
		}
		tokens = append(tokens, cmp.Or(literal, kind.String()))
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
