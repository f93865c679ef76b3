package outcome

// IsFault reports whether s makes the command fail.
func (s Status) IsFault() bool {
	return s != Generated && s != Unchanged && s != Proved && s != Trusted
}
