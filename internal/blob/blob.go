// Package blob keeps file content under random keys. Content never changes once it is stored.
package blob

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"iter"
	"regexp"
	"time"
)

// Store is a place for content.
type Store interface {
	// Put stores all that r gives and returns once it is durable. After an error the key holds nothing.
	Put(ctx context.Context, key string, r io.Reader) error
	// Open fails with fs.ErrNotExist if the key holds nothing.
	Open(ctx context.Context, key string) (io.ReadSeekCloser, error)
	// Delete succeeds if the key holds nothing.
	Delete(ctx context.Context, key string) error
	// List yields, in any order, everything under a key that Write could have made. It ends after an error.
	List(ctx context.Context) iter.Seq2[Listed, error]
}

// Listed is something that a store holds.
type Listed struct {
	Key  string
	Size int64
	// Modified is no earlier than the start of its Put.
	Modified time.Time
}

// ErrFull is among the errors of a Put for which there was no space.
var ErrFull = errors.New("no space is left")

var keyPattern = regexp.MustCompile(`^[0-9a-f]{32}$`)

// IsContentKey tells the keys that Write makes from anything else that shares a directory or a bucket with them.
func IsContentKey(key string) bool { return keyPattern.MatchString(key) }

// Content describes stored bytes.
type Content struct {
	Key    string
	Size   int64
	SHA256 string
}

// Write streams r into the store under a new key.
func Write(ctx context.Context, store Store, r io.Reader) (Content, error) {
	key := make([]byte, 16)
	rand.Read(key)
	content := Content{Key: hex.EncodeToString(key)}
	hash := sha256.New()
	if err := store.Put(ctx, content.Key, io.TeeReader(r, io.MultiWriter(hash, (*counter)(&content.Size)))); err != nil {
		return Content{}, err
	}
	content.SHA256 = hex.EncodeToString(hash.Sum(nil))
	return content, nil
}

type counter int64

func (c *counter) Write(p []byte) (int, error) {
	*c += counter(len(p))
	return len(p), nil
}
