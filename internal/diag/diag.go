// Package diag holds errors that point into a user's source.
package diag

import (
	"fmt"
	"go/token"
)

// Error is a fault at a position. Several are joined with errors.Join.
type Error struct {
	Pos     token.Position
	Message string
}

// Errorf returns an Error at pos.
func Errorf(pos token.Position, format string, args ...any) *Error {
	return &Error{Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// Error gives "file:line:col: message", or the message alone if there is no position.
func (e *Error) Error() string {
	if !e.Pos.IsValid() {
		return e.Message
	}
	return e.Pos.String() + ": " + e.Message
}
