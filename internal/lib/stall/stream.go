package stall

import (
	"context"
	"errors"
	"io"
	"net/http"
	"os"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// pieceBytes is how much of a response a client must take within the limit.
	pieceBytes = 32 << 10
	// resetWait is how long a stream's reset may wait behind other bytes, before the whole connection is reset.
	resetWait = time.Second
)

var (
	errCut  = errors.New("the stream was reset")
	longAgo = time.Unix(1, 0)
)

type streamKey struct{}

// stream is the response to one request in HTTP/2, where a stream can stall while its connection moves.
//
// It has timers of its own, which run only during a read or a write. net/http's deadlines for a stream run all the
// time and cannot be lifted once they have passed, so they would blame the client for a handler's pauses.
type stream struct {
	http.ResponseWriter
	// ctx ends when the stream is closed.
	ctx   context.Context
	limit time.Duration
	// writing is nil until the first write.
	writing *time.Timer
	wasCut  atomic.Bool

	// mu keeps the timers from the ResponseWriter once the handler has returned, when net/http would panic.
	mu       sync.Mutex
	finished bool
}

func serveStream(next http.Handler, w http.ResponseWriter, r *http.Request, limit time.Duration) {
	if c, ok := r.Context().Value(connKey{}).(*conn); ok {
		c.multiplexed.Do(func() { keepLittleUnsent(c.tcp) })
	}
	s := &stream{ResponseWriter: w, ctx: r.Context(), limit: limit}
	defer s.finish()
	r = r.WithContext(context.WithValue(r.Context(), streamKey{}, s))
	if r.ContentLength != 0 {
		r.Body = &streamBody{ReadCloser: r.Body, stream: s}
	}
	next.ServeHTTP(s, r)
	if s.writing != nil && r.Method != http.MethodHead {
		// net/http would wait with no limit to send the last bytes.
		s.Flush()
	}
	if s.wasCut.Load() {
		panic(http.ErrAbortHandler) // Returning could end the response as if it were whole.
	}
}

func (s *stream) finish() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.finished = true
}

func (s *stream) Write(p []byte) (sent int, _ error) {
	for {
		if err := s.beginWrite(); err != nil {
			return sent, err
		}
		n, err := s.ResponseWriter.Write(p[sent:min(sent+pieceBytes, len(p))])
		s.writing.Stop()
		sent += n
		if err != nil || sent == len(p) {
			return sent, err
		}
	}
}

func (s *stream) FlushError() error {
	if err := s.beginWrite(); err != nil {
		return err
	}
	defer s.writing.Stop()
	return http.NewResponseController(s.ResponseWriter).Flush()
}

func (s *stream) Flush() {
	_ = s.FlushError() // The next write fails too.
}

func (s *stream) beginWrite() error {
	switch {
	case s.wasCut.Load():
		return errCut
	case s.writing == nil:
		s.writing = time.AfterFunc(s.limit, s.cut)
	default:
		s.writing.Reset(s.limit)
	}
	return nil
}

func (s *stream) cut() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.finished || s.wasCut.Load() {
		return
	}
	s.wasCut.Store(true)
	// With a deadline in the past, net/http sends a reset ahead of all the data that it has queued.
	_ = http.NewResponseController(s.ResponseWriter).SetWriteDeadline(longAgo)
	time.AfterFunc(resetWait, func() {
		if s.ctx.Err() == nil {
			resetConnection(s.ctx)
		}
	})
}

func (s *stream) failRead() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.finished {
		_ = http.NewResponseController(s.ResponseWriter).SetReadDeadline(longAgo)
	}
}

type streamBody struct {
	io.ReadCloser
	stream  *stream
	reading *time.Timer
}

func (b *streamBody) Read(p []byte) (int, error) {
	if b.reading == nil {
		b.reading = time.AfterFunc(b.stream.limit, b.stream.failRead)
	} else {
		b.reading.Reset(b.stream.limit)
	}
	n, err := b.ReadCloser.Read(p)
	b.reading.Stop()
	if errors.Is(err, os.ErrDeadlineExceeded) {
		err = stalledBody(b.stream.limit)
	}
	return n, err
}
