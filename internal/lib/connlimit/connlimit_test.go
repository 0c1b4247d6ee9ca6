package connlimit

import (
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"testing"

	"github.com/stretchr/testify/require"
)

// peer is a connection from any address, with no socket.
type peer struct {
	tcpConn
	address netip.Addr
	closed  bool
}

func (p *peer) RemoteAddr() net.Addr {
	return net.TCPAddrFromAddrPort(netip.AddrPortFrom(p.address, 1))
}

func (p *peer) Close() error {
	p.closed = true
	return nil
}

// arrivals accepts the one connection that it has been given.
type arrivals struct {
	net.Listener
	next net.Conn
}

func (a *arrivals) Accept() (next net.Conn, _ error) {
	if next, a.next = a.next, nil; next == nil {
		return nil, net.ErrClosed
	}
	return next, nil
}

func limited(limit int, proxies ...netip.Prefix) *Listener {
	return New(&arrivals{}, limit, proxies, slog.New(slog.DiscardHandler))
}

// connect tries some times from an address, and returns the connections that were accepted.
func connect(t *testing.T, l *Listener, address string, times int) (accepted []net.Conn) {
	t.Helper()
	for range times {
		p := &peer{address: netip.MustParseAddr(address)}
		l.Listener.(*arrivals).next = p
		c, err := l.Accept()
		require.Equal(t, err != nil, p.closed)
		if err == nil {
			accepted = append(accepted, c)
		}
	}
	return accepted
}

func isClosed(c net.Conn) bool { return c.(*conn).tcpConn.(*peer).closed }

func TestOneAddressCannotTakeAllTheRoom(t *testing.T) {
	l := limited(1000, netip.MustParsePrefix("192.0.2.128/25"))
	all := connect(t, l, "2001:db8::1", 1000)
	require.Len(t, all, 800)
	require.Empty(t, connect(t, l, "2001:db8::2", 1), "it is the same /64")
	all = append(all, connect(t, l, "192.0.2.1", 10)...)
	require.Len(t, all, 802)
	all = append(all, connect(t, l, "192.0.2.129", 1000)...)
	require.Len(t, all, 1000, "a proxy may have the rest")
	require.Empty(t, connect(t, l, "192.0.2.2", 1))

	for _, c := range append(all, all...) {
		require.NoError(t, c.Close())
		l.ConnState(c, http.StateIdle)
	}
	require.Zero(t, l.open+len(l.byAddress)+l.idle.Len())
}

func TestTheLongestIdleGivesWay(t *testing.T) {
	l := limited(5)
	held := connect(t, l, "192.0.2.1", 4)
	for _, i := range []int{0, 2, 1} {
		l.ConnState(held[i], http.StateIdle)
	}
	l.ConnState(held[0], http.StateActive)
	require.Len(t, connect(t, l, "192.0.2.1", 1), 1)
	require.True(t, isClosed(held[2]))
	require.False(t, isClosed(held[0]) || isClosed(held[1]) || isClosed(held[3]))
	require.Len(t, connect(t, l, "192.0.2.1", 5), 1)

	other := connect(t, l, "192.0.2.2", 1)[0]
	l.ConnState(other, http.StateIdle)
	require.Empty(t, connect(t, l, "192.0.2.1", 1), "the room that is kept cannot be won from an idle connection")
	require.False(t, isClosed(other))
}
