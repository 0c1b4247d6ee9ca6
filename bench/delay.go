package main

import (
	"bytes"
	"context"
	"net"
	"sync/atomic"
	"time"
)

// delayLink forwards connections on loopback, and makes each round trip take longer.
type delayLink struct {
	listener net.Listener
	// roundTrips counts the times that a client has sent something after it was answered.
	roundTrips atomic.Int64
}

func startDelayLink(ctx context.Context, target string, delay time.Duration) (*delayLink, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	l := &delayLink{listener: listener}
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go l.forward(ctx, client, target, delay)
		}
	}()
	return l, nil
}

func (l *delayLink) address() string { return l.listener.Addr().String() }
func (l *delayLink) close()          { _ = l.listener.Close() }

// forward puts the whole delay on the way out. What is sent together arrives together, as on a real network.
func (l *delayLink) forward(ctx context.Context, client net.Conn, target string, delay time.Duration) {
	defer client.Close() //nolint:errcheck // The server sees that it has ended.
	server, err := new(net.Dialer).DialContext(ctx, "tcp", target)
	if err != nil {
		return
	}
	type packet struct {
		data []byte
		due  time.Time
	}
	var answered atomic.Bool
	underWay := make(chan packet, 1024)
	go func() {
		defer server.Close() //nolint:errcheck // The same.
		for p := range underWay {
			time.Sleep(time.Until(p.due))
			_, _ = server.Write(p.data) // Reading fails too.
		}
	}()
	go func() {
		defer close(underWay)
		eachRead(client, func(data []byte) {
			if answered.Swap(false) {
				l.roundTrips.Add(1)
			}
			underWay <- packet{bytes.Clone(data), time.Now().Add(delay)}
		})
	}()
	eachRead(server, func(data []byte) {
		answered.Store(true)
		_, _ = client.Write(data) // Reading fails too.
	})
}

func eachRead(from net.Conn, got func([]byte)) {
	buffer := make([]byte, 64<<10)
	for {
		n, err := from.Read(buffer)
		if err != nil {
			return
		}
		got(buffer[:n])
	}
}
