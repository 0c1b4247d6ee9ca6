package stall

import (
	"context"
	"crypto/tls"
	"net"
)

type connKey struct{}

// Remember is an http.Server's ConnContext. It lets Cut find a request's connection.
func Remember(ctx context.Context, c net.Conn) context.Context {
	if secure, ok := c.(*tls.Conn); ok {
		c = secure.NetConn()
	}
	return context.WithValue(ctx, connKey{}, c)
}

// Cut resets a request's connection. That ends a write which is waiting for a slow client,
// and drops what the kernel has yet to send.
func Cut(ctx context.Context) {
	if c, ok := ctx.Value(connKey{}).(*conn); ok {
		_ = c.tcp.SetLinger(0)
		_ = c.Close() // It fails only if it is closed already.
	}
}
