//go:build !linux

package stall

import "net"

// keepLittleUnsent leaves the kernel's queue as it is on other systems than Linux.
func keepLittleUnsent(*net.TCPConn) {}
