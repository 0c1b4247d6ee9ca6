package stall

import (
	"net"

	"golang.org/x/sys/unix"
)

// keepLittleUnsent keeps the kernel from queueing megabytes for a slow client. A stream's reset cannot take them back,
// and would wait behind them, as would the answers on other streams.
func keepLittleUnsent(c *net.TCPConn) {
	raw, err := c.SyscallConn()
	if err != nil {
		return
	}
	// These fail only on a connection that has closed.
	_ = raw.Control(func(fd uintptr) {
		_ = unix.SetsockoptInt(int(fd), unix.IPPROTO_TCP, unix.TCP_NOTSENT_LOWAT, 128<<10)
	})
}
