package surface_test

import (
	"crypto/tls"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestIdleConnectionsGiveWayAndBusyOnesDoNot(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	s.Config.MaxConnections = 2
	s = s.Sibling()
	const health = "GET /healthz HTTP/1.1\r\nHost: test\r\n\r\n"
	answered := func() bool {
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(s.URL, "http://"))
		if err != nil {
			return false
		}
		t.Cleanup(func() { _ = conn.Close() })
		_, _ = io.WriteString(conn, health) // If it is refused, the read fails too.
		_, err = conn.Read(make([]byte, 1000))
		return err == nil
	}
	first := openSocket(t, s, alice)
	for range 3 { // Each stays open, and the next takes its place.
		require.Eventually(t, answered, time.Minute, time.Millisecond)
	}
	var second socket
	require.Eventually(t, func() bool {
		var err error
		second, _, err = dialSocket(t, s, alice) //nolint:bodyclose // The socket owns it.
		return err == nil
	}, time.Minute, time.Millisecond)
	require.False(t, answered())
	require.Contains(t, s.Log.String(), "refusing connections")
	first.subscribe(1, `{ __typename }`)
	first.await("next")
	require.NoError(t, second.CloseNow())
	require.Eventually(t, answered, time.Minute, time.Millisecond)
}

func TestAnIdleConnectionInHTTP2GivesWay(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	s.Config.MaxConnections = 1
	h := secure(t, s.Sibling())
	h.as(alice).Must(`{ __typename }`)
	newcomer := &http.Client{Transport: &http.Transport{TLSClientConfig: &tls.Config{
		RootCAs: h.transport.TLSClientConfig.RootCAs,
	}}}
	require.Eventually(t, func() bool {
		response, err := newcomer.Get(h.url + "/healthz")
		return err == nil && response.Body.Close() == nil
	}, time.Minute, time.Millisecond)
}
