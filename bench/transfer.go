package main

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash"
	"io"
	"net/http"

	"github.com/sharetree/sharetree/bench/workload"
)

// largeFile is one random block, over and over.
type largeFile struct {
	block  []byte
	size   int64
	sha256 string
}

func newLargeFile(size int64) (*largeFile, error) {
	f := &largeFile{block: make([]byte, 1<<20), size: size}
	rand.Read(f.block)
	sum := sha256.New()
	err := f.writeTo(sum)
	f.sha256 = hex.EncodeToString(sum.Sum(nil))
	return f, err
}

func (f *largeFile) writeTo(w io.Writer) error {
	for range f.size / int64(len(f.block)) {
		if _, err := w.Write(f.block); err != nil {
			return err
		}
	}
	return nil
}

// megabytesPerSecond turns a trial that times one transfer into one that gives its rate.
func (f *largeFile) megabytesPerSecond(milliseconds trial) trial {
	return func() (float64, error) {
		took, err := milliseconds()
		return float64(f.size) / 1e3 / took, err
	}
}

func (f *largeFile) upload(address, path string) trial {
	return f.megabytesPerSecond(timed(address, 1, func(c *conn) error {
		if _, err := c.Write(head(http.MethodPut, path, token(workload.Owner), f.size)); err != nil {
			return err
		}
		if err := f.writeTo(c); err != nil {
			return err
		}
		header, err := c.receive(io.Discard)
		if err == nil && header.Get("ETag") != `"`+f.sha256[:32]+`"` {
			return fmt.Errorf("stored content with the hash %s", header.Get("ETag"))
		}
		return err
	}))
}

// download hashes what it gets the first time, which is the warm-up, and after that only counts it.
func (f *largeFile) download(address, path string) trial {
	sum := sha256.New()
	return f.megabytesPerSecond(timed(address, 1, func(c *conn) error {
		got := &sink{sum: sum}
		if _, err := c.Write(head(http.MethodGet, path, token(workload.Owner), 0)); err != nil {
			return err
		}
		if _, err := c.receive(got); err != nil {
			return err
		}
		if got.size != f.size || sum != nil && hex.EncodeToString(sum.Sum(nil)) != f.sha256 {
			return fmt.Errorf("downloaded %d bytes that are not the file", got.size)
		}
		sum = nil
		return nil
	}))
}

type sink struct {
	size int64
	sum  hash.Hash
}

func (s *sink) Write(p []byte) (int, error) {
	if s.size += int64(len(p)); s.sum != nil {
		s.sum.Write(p)
	}
	return len(p), nil
}
