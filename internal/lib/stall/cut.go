package stall

import (
	"context"
	"net"
)

type connKey struct{}

// Remember is an http.Server's ConnContext. It lets Cut find a request's connection.
func Remember(ctx context.Context, c net.Conn) context.Context {
	for {
		wrapper, wraps := c.(interface{ NetConn() net.Conn })
		if !wraps {
			return context.WithValue(ctx, connKey{}, c)
		}
		c = wrapper.NetConn()
	}
}

// Cut resets a request's connection or, in HTTP/2, its stream. That ends a write which is waiting for a slow client.
// A connection's reset also drops what the kernel has yet to send.
func Cut(ctx context.Context) {
	if s, ok := ctx.Value(streamKey{}).(*stream); ok {
		s.cut()
	} else {
		resetConnection(ctx)
	}
}

func resetConnection(ctx context.Context) {
	if c, ok := ctx.Value(connKey{}).(*conn); ok {
		_ = c.tcp.SetLinger(0)
		_ = c.Close() // It fails only if it is closed already.
	}
}
