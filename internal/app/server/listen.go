package server

import (
	"cmp"
	"crypto/tls"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/sharetree/sharetree/internal/lib/stall"
)

// Timeouts is how long a client may keep the server waiting. Each has a default, which docs/limits.md states.
type Timeouts struct {
	// Headers is for the TLS handshake and for a request's headers, Idle for the next request,
	// and Stall for a pause in a transfer.
	Headers, Idle, Stall time.Duration
}

// HTTP returns a server for a handler, and the listener to serve it on. secure is nil for plain HTTP.
// It speaks HTTP/1.1 alone: a stream of HTTP/2 can stall while its connection moves, and uploads on it are slower.
func (s *Server) HTTP(handler http.Handler, listener net.Listener, secure *tls.Config) (*http.Server, net.Listener) {
	timeouts := s.config.Timeouts
	pause := cmp.Or(timeouts.Stall, stall.Limit)
	listener = stall.Listener(listener, pause)
	if secure != nil {
		listener = tls.NewListener(listener, secure)
	}
	return &http.Server{
		Handler:           stall.Bodies(handler, pause),
		ConnContext:       stall.Remember,
		ReadHeaderTimeout: cmp.Or(timeouts.Headers, 10*time.Second),
		IdleTimeout:       cmp.Or(timeouts.Idle, 2*time.Minute),
		MaxHeaderBytes:    256 << 10,
		// net/http's own answer to OPTIONS * would wait for a body with no limit.
		DisableGeneralOptionsHandler: true,
		ErrorLog:                     slog.NewLogLogger(s.config.Log.Handler(), slog.LevelWarn),
	}, listener
}
