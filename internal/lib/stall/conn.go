// Package stall disconnects clients that have stopped sending or receiving.
// It bounds pauses and not whole transfers, so a slow client may take its time.
package stall

import (
	"errors"
	"io"
	"net"
	"os"
	"sync"
	"sync/atomic"
	"time"
)

// Limit is how long a client may neither send what it has begun nor take what it is sent.
const Limit = time.Minute

// Listener drops a connection that accepts no byte of a write for the limit.
// That covers responses, events and WebSockets alike.
func Listener(inner net.Listener, limit time.Duration) net.Listener { return listener{inner, limit} }

type listener struct {
	net.Listener
	limit time.Duration
}

func (l listener) Accept() (net.Conn, error) {
	accepted, err := l.Listener.Accept()
	if tcp, ok := accepted.(*net.TCPConn); ok {
		return &conn{Conn: tcp, tcp: tcp, limit: l.limit}, nil
	}
	return accepted, err
}

type conn struct {
	net.Conn
	tcp   *net.TCPConn
	limit time.Duration
	// deadline is the one that the connection's user set for writes, in Unix nanoseconds, or zero.
	deadline atomic.Int64
	// multiplexed prepares the connection for HTTP/2, at its first stream.
	multiplexed sync.Once
}

func (c *conn) SetDeadline(t time.Time) error {
	return errors.Join(c.SetReadDeadline(t), c.SetWriteDeadline(t))
}

func (c *conn) SetWriteDeadline(t time.Time) error {
	if t.IsZero() {
		c.deadline.Store(0)
		return nil
	}
	c.deadline.Store(t.UnixNano())
	return c.tcp.SetWriteDeadline(t)
}

// CloseWrite lets net/http finish a refusal while the client is still sending.
func (c *conn) CloseWrite() error { return c.tcp.CloseWrite() }

func (c *conn) Write(p []byte) (int, error) {
	sent, err := c.sendUntilStalled(func(sent int64) (int64, error) {
		n, err := c.tcp.Write(p[sent:])
		return int64(n), err
	})
	return int(sent), err
}

// ReadFrom keeps the kernel sending files without a copy.
func (c *conn) ReadFrom(r io.Reader) (int64, error) {
	if part, ok := r.(*io.LimitedReader); ok {
		if file, ok := part.R.(*os.File); ok {
			if start, err := file.Seek(0, io.SeekCurrent); err == nil {
				sent, err := c.sendFile(file, start, part.N)
				part.N -= sent
				return sent, err
			}
		}
	}
	return io.Copy(struct{ io.Writer }{c}, r)
}

func (c *conn) sendFile(file *os.File, start, length int64) (int64, error) {
	return c.sendUntilStalled(func(sent int64) (int64, error) {
		// Where the system has no sendfile, an attempt that timed out has read more than it sent.
		if _, err := file.Seek(start+sent, io.SeekStart); err != nil {
			return 0, err
		}
		return c.tcp.ReadFrom(io.LimitReader(file, length-sent))
	})
}

// sendUntilStalled sends in short attempts.
// One long wait would not do: the kernel wakes a writer only when much of its buffer is free,
// so a slow reader would look like one that has stopped.
func (c *conn) sendUntilStalled(attempt func(sent int64) (int64, error)) (sent int64, _ error) {
	now := time.Now()
	for lastProgress := now; ; {
		until := now.Add(c.limit / 8)
		last := false
		if own := c.deadline.Load(); own != 0 && own < until.UnixNano() {
			until = time.Unix(0, own)
			last = true
		}
		if err := c.tcp.SetWriteDeadline(until); err != nil {
			return sent, err
		}
		n, err := attempt(sent)
		sent += n
		if last || !errors.Is(err, os.ErrDeadlineExceeded) {
			return sent, err
		}
		now = time.Now()
		if n > 0 {
			lastProgress = now
		} else if now.Sub(lastProgress) >= c.limit {
			// With no linger time, the kernel also drops what it holds for this client.
			lingerErr := c.tcp.SetLinger(0)
			closeErr := c.Close()
			return sent, errors.Join(err, lingerErr, closeErr)
		}
	}
}
