package server

import (
	"cmp"
	"crypto/tls"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/sharetree/sharetree/internal/lib/connlimit"
	"github.com/sharetree/sharetree/internal/lib/stall"
)

// defaultMaxConnections leaves room for 10,000 tabs at one address, each with a WebSocket and three requests running.
const defaultMaxConnections = 50_000

// Timeouts is how long a client may keep the server waiting. Each has a default, which docs/limits.md states.
type Timeouts struct {
	// Headers is for the TLS handshake and for a request's headers, Idle for the next request,
	// and Stall for a pause in a transfer.
	Headers, Idle, Stall time.Duration
}

// HTTP returns a server for a handler, and the listener to serve it on. secure is nil for plain HTTP.
// It speaks HTTP/2 if secure offers that. WebSockets stay on HTTP/1.1, for which a browser opens another connection.
func (s *Server) HTTP(handler http.Handler, listener net.Listener, secure *tls.Config) (*http.Server, net.Listener) {
	timeouts := s.config.Timeouts
	pause := cmp.Or(timeouts.Stall, stall.Limit)
	listener = stall.Listener(listener, pause)
	limited := connlimit.New(listener, s.maxConnections(), s.config.TrustedProxies, s.config.Log)
	listener = limited
	if secure != nil {
		listener = tls.NewListener(listener, secure)
	}
	return &http.Server{
		Handler:           stall.Requests(handler, pause),
		ConnContext:       stall.Remember,
		ConnState:         limited.ConnState,
		ReadHeaderTimeout: cmp.Or(timeouts.Headers, 10*time.Second),
		IdleTimeout:       cmp.Or(timeouts.Idle, 2*time.Minute),
		MaxHeaderBytes:    256 << 10,
		HTTP2: &http.HTTP2Config{
			MaxConcurrentStreams: 250,
			// An upload moves one buffer in each round trip. One that is not being read leaves half for the others.
			MaxReceiveBufferPerStream: 2 << 20, MaxReceiveBufferPerConnection: 4<<20 - 1,
		},
		// net/http's own answer to OPTIONS * would wait for a body with no limit.
		DisableGeneralOptionsHandler: true,
		ErrorLog:                     slog.NewLogLogger(s.config.Log.Handler(), slog.LevelWarn),
	}, listener
}

// maxConnections stays within the limit on open files, past which the database and the content would fail too.
func (s *Server) maxConnections() int {
	possible := connlimit.Possible()
	if s.config.MaxConnections > possible {
		s.config.Log.Warn("the limit on open files allows fewer connections than were asked for", "allowed", possible)
	}
	return min(cmp.Or(s.config.MaxConnections, defaultMaxConnections), possible)
}
