// Package connlimit bounds how many connections an HTTP server has open.
//
// It has no fixed limit for an address, since a whole office can be behind one. Instead the last fifth of the room
// is kept for addresses that have few connections. Idle connections give way to new ones.
package connlimit

import (
	"container/list"
	"crypto/tls"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"slices"
	"sync"
	"time"
)

// Listener closes at once each connection for which there is no room.
type Listener struct {
	net.Listener
	limit   int
	proxies []netip.Prefix
	log     *slog.Logger

	mu        sync.Mutex
	open      int
	byAddress map[netip.Prefix]int
	// idle holds the connections that are between requests, the longest idle first.
	idle     list.List
	warnedAt time.Time
}

// New limits a listener of TCP connections. A proxy carries many clients, so it may use all of the room.
// The server's ConnState must be the listener's.
func New(inner net.Listener, limit int, proxies []netip.Prefix, log *slog.Logger) *Listener {
	return &Listener{Listener: inner, limit: limit, proxies: proxies, log: log, byAddress: map[netip.Prefix]int{}}
}

// tcpConn has what net/http looks for in a connection, to send files and to finish refusals.
type tcpConn interface {
	net.Conn
	io.ReaderFrom
	CloseWrite() error
}

type conn struct {
	tcpConn
	listener *Listener
	address  netip.Prefix
	// The listener's lock guards these.
	idle     *list.Element
	released bool
}

// Accept returns the next connection for which there is room.
func (l *Listener) Accept() (net.Conn, error) {
	for {
		accepted, err := l.Listener.Accept()
		tcp, isTCP := accepted.(tcpConn)
		if !isTCP {
			return accepted, err
		}
		c := &conn{tcpConn: tcp, listener: l}
		admitted, displaced := l.admit(c)
		for _, idle := range displaced {
			_ = idle.Close() // It fails only if it is closed already.
		}
		if admitted {
			return c, nil
		}
		_ = tcp.Close()
	}
}

// admit counts a connection if there is room, or would be without some idle ones, which the caller must close.
func (l *Listener) admit(c *conn) (admitted bool, displaced []*conn) {
	peer, _ := netip.ParseAddrPort(c.RemoteAddr().String())
	client := peer.Addr().Unmap().WithZone("")
	// An IPv6 client can pick any address in its /64.
	c.address = netip.PrefixFrom(client, min(client.BitLen(), 64)).Masked()
	isProxy := slices.ContainsFunc(l.proxies, func(proxy netip.Prefix) bool { return proxy.Contains(client) })

	l.mu.Lock()
	defer l.mu.Unlock()
	room := l.limit
	if few := max(l.limit/500, 1); l.byAddress[c.address] >= few && !isProxy {
		room -= l.limit / 5
	}
	if l.open-l.idle.Len() >= room {
		l.warn(c)
		return false, nil
	}
	for l.open >= room {
		longestIdle, _ := l.idle.Front().Value.(*conn)
		l.release(longestIdle)
		displaced = append(displaced, longestIdle)
	}
	l.open++
	l.byAddress[c.address]++
	return true, displaced
}

func (l *Listener) warn(refused *conn) {
	if time.Since(l.warnedAt) >= time.Minute {
		l.warnedAt = time.Now()
		l.log.Warn("refusing connections", "open", l.open, "limit", l.limit, "client", refused.address,
			"client_open", l.byAddress[refused.address])
	}
}

func (l *Listener) release(c *conn) {
	if c.released {
		return
	}
	c.released = true
	l.markBusy(c)
	l.open--
	l.byAddress[c.address]--
	if l.byAddress[c.address] == 0 {
		delete(l.byAddress, c.address)
	}
}

func (l *Listener) markBusy(c *conn) {
	if c.idle != nil {
		l.idle.Remove(c.idle)
		c.idle = nil
	}
}

// ConnState is an http.Server's ConnState. It keeps track of which connections are idle.
func (l *Listener) ConnState(changed net.Conn, state http.ConnState) {
	if secure, ok := changed.(*tls.Conn); ok {
		changed = secure.NetConn()
	}
	c, counted := changed.(*conn)
	if !counted {
		return
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.markBusy(c)
	if state == http.StateIdle && !c.released {
		c.idle = l.idle.PushBack(c)
	}
}

func (c *conn) Close() error {
	c.listener.mu.Lock()
	c.listener.release(c)
	c.listener.mu.Unlock()
	return c.tcpConn.Close()
}

// NetConn returns the connection beneath, as a tls.Conn does.
func (c *conn) NetConn() net.Conn { return c.tcpConn }
