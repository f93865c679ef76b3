package fingerprint

import (
	"cmp"
	"go/scanner"
	"go/token"
)

// Tokens splits Go text into its tokens. It leaves out comments, and the commas
// and semicolons that only the placing of line breaks calls for.
func Tokens(text string) []string {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), []byte(text), nil, 0)
	var tokens []string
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
