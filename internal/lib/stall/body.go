package stall

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"time"

	"github.com/sharetree/sharetree/internal/lib/fault"
)

// Requests fails the read of a request's body when no byte of it has come for the limit.
// In HTTP/2 it also resets a stream whose response has not moved for that long.
func Requests(next http.Handler, limit time.Duration) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.ProtoMajor == 2 && r.TLS != nil {
			serveStream(next, w, r, limit)
			return
		}
		if r.ContentLength != 0 {
			watched := &body{ReadCloser: r.Body, connection: *http.NewResponseController(w), limit: limit}
			// This is for a body that the handler leaves unread, and that net/http then waits for.
			watched.setDeadline(time.Now().Add(limit))
			// net/http looks at the type of the original's body.
			r = r.WithContext(r.Context())
			r.Body = watched
		}
		next.ServeHTTP(w, r)
	})
}

func stalledBody(limit time.Duration) error {
	message := fmt.Sprintf("the request's body stalled for %v seconds", limit.Seconds())
	return &fault.Error{Code: fault.LimitExceeded, Message: message, Cause: os.ErrDeadlineExceeded}
}

type body struct {
	io.ReadCloser
	connection http.ResponseController
	limit      time.Duration
	ended      error
}

func (b *body) setDeadline(t time.Time) {
	_ = b.connection.SetReadDeadline(t) // On a closed connection the read fails too.
}

func (b *body) Read(p []byte) (int, error) {
	if b.ended != nil {
		return 0, b.ended
	}
	b.setDeadline(time.Now().Add(b.limit))
	n, err := b.ReadCloser.Read(p)
	switch {
	case errors.Is(err, os.ErrDeadlineExceeded):
		err = stalledBody(b.limit)
	case errors.Is(err, io.EOF) || errors.Is(err, http.ErrBodyReadAfterClose):
		// From here on net/http reads only to see the client leave, and would take a timeout for that.
		b.setDeadline(time.Time{})
	}
	b.ended = err
	return n, err
}
