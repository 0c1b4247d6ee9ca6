package cli

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/certificate"
)

type listenFlags struct {
	DisableHTTP2   bool `name:"disable-http2" env:"SHARETREE_DISABLE_HTTP2" help:"Offer only HTTP/1.1 with --tls-cert."`
	MaxConnections int  `placeholder:"N" help:"Most connections to have open (default: 50000, or fewer if the limit on open files is low)."`
	RateLimit      int  `placeholder:"N" help:"Requests a minute that one user, or one address that is signed out, may make (default: no limit)."`
}

func (f listenFlags) validate() error {
	if f.MaxConnections < 0 {
		return errors.New("--max-connections cannot be negative")
	}
	if f.RateLimit < 0 {
		return errors.New("--rate-limit cannot be negative")
	}
	return nil
}

// tlsConfig returns nil for plain HTTP.
func (c *serveCommand) tlsConfig(log *slog.Logger) (config *tls.Config, _ error) {
	if c.TLSCert == "" {
		return config, nil
	}
	files, err := certificate.Open(c.TLSCert, c.TLSKey, log)
	if err != nil {
		return nil, err
	}
	protocols := []string{"h2", "http/1.1"}
	if c.Listen.DisableHTTP2 {
		protocols = []string{"http/1.1"}
	}
	return &tls.Config{GetCertificate: files.Get, MinVersion: tls.VersionTLS12, NextProtos: protocols}, nil
}

// serveMetrics listens at --metrics-addr, if that is set, until stop is called.
func (c *serveCommand) serveMetrics(
	ctx context.Context, s *server.Server, config server.Config,
) (stop func(), _ error) {
	if config.Metrics == nil {
		return func() {}, nil
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", c.MetricsAddr)
	if err != nil {
		return nil, fmt.Errorf("%w; choose another address with --metrics-addr", err)
	}
	httpServer, listener := s.HTTP(config.Metrics.Handler(), listener, nil)
	go func() { _ = httpServer.Serve(listener) }() // It ends when it is closed.
	config.Log.Info("metrics are on", "url", "http://"+reachable(listener.Addr())+"/metrics")
	return func() { _ = httpServer.Close() }, nil
}
