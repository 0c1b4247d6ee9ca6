package cli

import (
	"context"
	"crypto/tls"
	"fmt"
	"log/slog"
	"net"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/certificate"
)

// tlsConfig returns nil for plain HTTP.
func (c *serveCommand) tlsConfig(log *slog.Logger) (config *tls.Config, _ error) {
	if c.TLSCert == "" {
		return config, nil
	}
	files, err := certificate.Open(c.TLSCert, c.TLSKey, log)
	if err != nil {
		return nil, err
	}
	return &tls.Config{GetCertificate: files.Get, MinVersion: tls.VersionTLS12, NextProtos: []string{"http/1.1"}}, nil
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
