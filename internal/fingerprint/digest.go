package fingerprint

import (
	"crypto/sha256"
	"encoding/hex"
	"hash"
	"strconv"
)

const hashBytes = 6

// digest hashes a sequence of words, each after its length.
type digest struct {
	hash    hash.Hash
	pending []byte // most words are too short to hand over one by one
}

func newDigest() digest { return digest{sha256.New(), make([]byte, 0, sha256.BlockSize*8)} }

func (d *digest) put(words ...string) {
	for _, word := range words {
		if len(d.pending) > cap(d.pending)/2 {
			d.flush()
		}
		d.pending = strconv.AppendInt(d.pending, int64(len(word)), 10)
		d.pending = append(append(d.pending, ':'), word...)
	}
}

func (d *digest) flush() {
	d.hash.Write(d.pending)
	d.pending = d.pending[:0]
}

func (d *digest) sum() string {
	d.flush()
	return hex.EncodeToString(d.hash.Sum(nil)[:hashBytes])
}

// Hash is the short hash of a sequence of texts.
func Hash(texts ...string) string {
	d := newDigest()
	d.put(texts...)
	return d.sum()
}

// Body hashes the tokens of Go texts together with the notes about them.
func Body(notes Notes, texts ...string) string {
	d := newDigest()
	d.put(notes.words())
	for _, text := range texts {
		for token := range Tokens(text) {
			d.put(token)
		}
	}
	return d.sum()
}
