package stall

import (
	"bytes"
	"crypto/rand"
	"io"
	"net"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// pair returns both ends of a connection whose buffers are small.
func pair(t *testing.T, limit time.Duration) (server *conn, client net.Conn) {
	t.Helper()
	inner, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	defer inner.Close()
	client, err = new(net.Dialer).DialContext(t.Context(), "tcp", inner.Addr().String())
	require.NoError(t, err)
	accepted, err := Listener(inner, limit).Accept()
	require.NoError(t, err)
	t.Cleanup(func() { _, _ = client.Close(), accepted.Close() })
	server = accepted.(*conn)
	require.NoError(t, server.tcp.SetWriteBuffer(64<<10))
	require.NoError(t, client.(*net.TCPConn).SetReadBuffer(128<<10))
	return server, client
}

// senders returns the ways to send some bytes.
func senders(t *testing.T) (content []byte, ways map[string]func(*conn) (int64, error)) {
	t.Helper()
	whole := make([]byte, 6<<20)
	rand.Read(whole)
	path := filepath.Join(t.TempDir(), "file")
	require.NoError(t, os.WriteFile(path, whole, 0o600))
	file, err := os.Open(path)
	require.NoError(t, err)
	t.Cleanup(func() { _ = file.Close() })
	_, err = file.Seek(100, io.SeekStart)
	require.NoError(t, err)
	content = whole[100 : len(whole)-100]
	return content, map[string]func(*conn) (int64, error){
		"one write": func(c *conn) (int64, error) {
			n, err := c.Write(content)
			return int64(n), err
		},
		"part of a file": func(c *conn) (int64, error) { return io.CopyN(c, file, int64(len(content))) },
		"another reader": func(c *conn) (int64, error) {
			return io.CopyN(c, bytes.NewReader(content), int64(len(content)))
		},
	}
}

func TestAReaderThatStopsIsDropped(t *testing.T) {
	t.Parallel()
	content, ways := senders(t)
	for name, send := range ways {
		server, client := pair(t, 50*time.Millisecond)
		sent, err := send(server)
		require.ErrorIs(t, err, os.ErrDeadlineExceeded, name)
		require.Less(t, sent, int64(len(content)), name)
		_, err = io.Copy(io.Discard, client)
		require.Error(t, err, "%s: the client could take it for the end", name)
	}
}

func TestASlowReaderGetsEveryByte(t *testing.T) {
	t.Parallel()
	const limit = 2 * time.Second
	content, ways := senders(t)
	type outcome struct {
		name string
		got  []byte
		err  error
	}
	outcomes := make(chan outcome, len(ways))
	for name, send := range ways {
		server, client := pair(t, limit)
		failure := make(chan error, 1)
		go func() {
			_, err := send(server)
			_ = server.Close()
			failure <- err
		}()
		go func() {
			// Each pause outlasts an attempt, and together they outlast the limit.
			var got bytes.Buffer
			for range 8 {
				time.Sleep(limit / 7)
				_, _ = io.CopyN(&got, client, 512<<10)
			}
			_, _ = io.Copy(&got, client)
			outcomes <- outcome{name, got.Bytes(), <-failure}
		}()
	}
	for range ways {
		o := <-outcomes
		require.NoError(t, o.err, o.name)
		require.True(t, bytes.Equal(content, o.got), o.name)
	}
}

func TestADeadlineOfTheCallersOwnHolds(t *testing.T) {
	t.Parallel()
	server, _ := pair(t, time.Hour)
	require.NoError(t, server.SetDeadline(time.Now().Add(10*time.Millisecond)))
	_, err := server.Write(make([]byte, 6<<20))
	require.ErrorIs(t, err, os.ErrDeadlineExceeded)
}
