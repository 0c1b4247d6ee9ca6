package surface_test

import (
	"bytes"
	"context"
	"crypto/tls"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// secured is a server under TLS, and a transport that speaks HTTP/2 to it.
type secured struct {
	tb        testing.TB
	url       string
	transport *http.Transport
	dials     atomic.Int64
	// reading stops the transport from reading its sockets while it is locked.
	reading sync.RWMutex
}

type pausable struct {
	net.Conn
	reading *sync.RWMutex
}

func (p pausable) Read(b []byte) (int, error) {
	p.reading.RLock()
	p.reading.RUnlock() //nolint:staticcheck // It only waits.
	return p.Conn.Read(b)
}

func secure(tb testing.TB, s *servertest.Server) *secured {
	tb.Helper()
	// httptest has a certificate for loopback, and a client that trusts it.
	lender := httptest.NewUnstartedServer(nil)
	lender.EnableHTTP2 = true
	lender.StartTLS()
	lender.Close()
	handler, err := s.Handler(tb.Context())
	require.NoError(tb, err)
	listener, err := new(net.ListenConfig).Listen(tb.Context(), "tcp", "127.0.0.1:0")
	require.NoError(tb, err)
	httpServer, listener := s.HTTP(handler, listener,
		&tls.Config{Certificates: lender.TLS.Certificates, NextProtos: []string{"h2", "http/1.1"}})
	go func() { _ = httpServer.Serve(listener) }()
	h := &secured{tb: tb, url: "https://" + listener.Addr().String()}
	h.transport = lender.Client().Transport.(*http.Transport)
	h.transport.DialContext = func(ctx context.Context, network, address string) (net.Conn, error) {
		h.dials.Add(1)
		conn, err := new(net.Dialer).DialContext(ctx, network, address)
		return pausable{conn, &h.reading}, err
	}
	tb.Cleanup(func() {
		_ = httpServer.Close()
		require.NotContains(tb, s.Log.String(), "panic")
	})
	return h
}

func (h *secured) as(c *client) *client {
	return servertest.NewClient(h.tb, h.url, &http.Client{Transport: h.transport}).WithToken(tokenOf(c))
}

// begin returns a response whose body has not been read.
func (h *secured) begin(c *client, method, target string, body io.Reader) *http.Response {
	h.tb.Helper()
	request, err := http.NewRequestWithContext(h.tb.Context(), method, h.url+target, body)
	require.NoError(h.tb, err)
	request.Header = c.Header
	response, err := h.transport.RoundTrip(request)
	require.NoError(h.tb, err)
	h.tb.Cleanup(func() { _ = response.Body.Close() })
	return response
}

//nolint:bodyclose // begin closes it.
func (h *secured) download(c *client, target string) io.Reader {
	h.tb.Helper()
	response := h.begin(c, http.MethodGet, target, nil)
	require.Equal(h.tb, "HTTP/2.0 200 OK", response.Proto+" "+response.Status)
	return response.Body
}

// streamWindow is how much of a response a narrowed transport takes before it is read.
const streamWindow = 64 << 10

func (h *secured) narrowed() *secured {
	h.transport.HTTP2 = &http.HTTP2Config{MaxReceiveBufferPerStream: streamWindow}
	return h
}

func awaitDownloadsEnded(t *testing.T, s *servertest.Server, count int) {
	t.Helper()
	awaitMetric(t, s,
		fmt.Sprintf(`sharetree_http_requests_total{method="GET",route="/storage/",status="200"} %d`, count))
}

func TestHTTP2CarriesEverySurface(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	h := secure(t, s)
	alice = h.as(alice)
	const follow = `subscription { directoryChanged(path: "` + home + `") { resource { name } } }`
	events := alice.OverSSE(follow)
	large := strings.Repeat("0123456789abcdef", 400<<10) // It is more than any window.
	require.Equal(t, http.StatusCreated, alice.Put(notes, large).Status)
	require.Contains(t, events.Next().Raw, "notes")
	require.True(t, alice.Get(notes).Body == large)
	require.Equal(t, "234", alice.With("Range", "bytes=2-4").Get(notes).Body)
	require.Equal(t, fmt.Sprint(len(large)), alice.Send(http.MethodHead, notes, nil).Header.Get("Content-Length"))
	require.Contains(t, alice.With("Depth", "1").Send("PROPFIND", "/dav/", nil).Body, "</D:multistatus>")
	alice.BeginUpload(home + "resumed")
	requireRefusal(t, alice.Put("/storage/bob/notes", large), http.StatusNotFound, "NOT_FOUND")
	require.EqualValues(t, 1, h.dials.Load())

	// Like a browser, the client opens a connection in HTTP/1.1 for a WebSocket.
	alice.OverWebSocket(follow).Await(func(marker string) { alice.Create(home + marker) })
	require.EqualValues(t, 2, h.dials.Load())
}

func TestARevocationResetsItsStreamsAndNoOther(t *testing.T) {
	t.Parallel()
	s, alice, bob := start(t, withMetrics)
	const size = 1 << 20
	alice.Put(home+"film.mp4", strings.Repeat("x", size))
	share(alice, home, "bob", "READ")
	h := secure(t, s).narrowed()
	revoked := []io.Reader{h.download(bob, home+"film.mp4"), h.download(bob, home+"?archive=zip")}
	allowed := h.download(alice, home+"film.mp4")
	share(alice, home, "bob", "HIDDEN")
	awaitDownloadsEnded(t, s, len(revoked))
	for _, body := range revoked {
		got, err := io.Copy(io.Discard, body)
		require.ErrorContains(t, err, "stream error")
		require.LessOrEqual(t, got, int64(streamWindow))
	}
	got, err := io.Copy(io.Discard, allowed)
	require.NoError(t, err)
	require.EqualValues(t, size, got)
}

func TestARevocationResetsAConnectionThatTakesNoReset(t *testing.T) {
	t.Parallel()
	s, alice, bob := start(t, withMetrics)
	alice.Put(home+"film.mp4", strings.Repeat("x", 16<<20))
	share(alice, home, "bob", "READ")
	h := secure(t, s)
	h.transport.HTTP2 = &http.HTTP2Config{MaxReceiveBufferPerStream: 12 << 20}
	body := h.download(bob, home+"film.mp4")
	h.reading.Lock()
	share(alice, home, "bob", "HIDDEN")
	awaitDownloadsEnded(t, s, 1)
	h.reading.Unlock()
	_, err := io.Copy(io.Discard, body)
	require.Error(t, err)
}

func TestAStalledStreamIsDroppedWhileItsConnectionGoesOn(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	alice.Put(home+"large.zip", strings.Repeat("x", 1<<20))
	// Its last byte is still in net/http's buffer when the handler has written all.
	alice.Put(home+"nearly.zip", strings.Repeat("x", streamWindow+1))
	before := stateOf(t, s)
	hasty := impatient(s, server.Timeouts{Stall: time.Second})
	h := secure(t, hasty).narrowed()
	quiet := h.as(alice).OverSSE(`subscription { directoryChanged(path: "` + home + `") { resource { name } } }`)
	unread := []io.Reader{h.download(alice, home+"large.zip"), h.download(alice, home+"?archive=zip")}
	nearly := h.download(alice, home+"nearly.zip")

	stalled, never := io.Pipe()
	defer never.Close()
	refusal := h.as(alice).Send(http.MethodPut, notes, struct {
		io.Reader
		io.Closer
	}{io.MultiReader(strings.NewReader("half"), stalled), stalled})
	requireRefusal(t, refusal, http.StatusRequestTimeout, "LIMIT_EXCEEDED")
	require.Equal(t, before, stateOf(t, s))

	awaitDownloadsEnded(t, hasty, 3)
	time.Sleep(time.Second)
	for _, body := range append(unread, nearly) {
		_, err := io.Copy(io.Discard, body)
		require.ErrorContains(t, err, "stream error")
	}
	h.as(alice).Create(notes)
	require.Contains(t, quiet.Next().Raw, "notes")
	require.EqualValues(t, 1, h.dials.Load())
}

func TestSlowStreamsOutlastTheLimit(t *testing.T) {
	t.Parallel()
	const limit, steps = 2 * time.Second, 22
	s, alice, _ := start(t)
	alice.Put(home+"large.zip", strings.Repeat("x", 2*steps*streamWindow))
	h := secure(t, impatient(s, server.Timeouts{Stall: limit})).narrowed()
	download := h.download(alice, home+"large.zip")
	upload, sender := io.Pipe()
	go func() {
		var err error
		for i := 0; i < steps && err == nil; i++ {
			time.Sleep(limit / 20)
			_, err = io.CopyN(sender, download, streamWindow)
		}
		sender.CloseWithError(err)
	}()
	require.EqualValues(t, steps*streamWindow, h.as(alice).Send(http.MethodPut, notes, upload).JSON("size").Int())
	rest, err := io.Copy(io.Discard, download)
	require.NoError(t, err)
	require.EqualValues(t, steps*streamWindow, rest)
}

// BenchmarkTransfersUnderTLS compares the two versions of HTTP on one large file.
func BenchmarkTransfersUnderTLS(b *testing.B) {
	s := servertest.Start(b, func(c *server.Config) { c.KeepVersions = 1 })
	const path = "/storage/root/large.zip"
	content := make([]byte, 256<<20)
	for _, version := range []string{"HTTP1", "HTTP2"} {
		h := secure(b, s)
		if version == "HTTP1" {
			h.transport.ForceAttemptHTTP2, h.transport.TLSNextProto = false, nil
			h.transport.TLSClientConfig.NextProtos = nil
		}
		for _, method := range []string{http.MethodPut, http.MethodGet} {
			b.Run(version+"/"+method, func(b *testing.B) {
				b.SetBytes(int64(len(content)))
				for b.Loop() {
					var body io.Reader
					if method == http.MethodPut {
						body = bytes.NewReader(content)
					}
					response := h.begin(s.As("root"), method, path, body) //nolint:bodyclose // begin closes it.
					_, err := io.Copy(io.Discard, response.Body)
					require.NoError(b, err)
					require.Less(b, response.StatusCode, http.StatusMultipleChoices)
					require.Equal(b, version, fmt.Sprint("HTTP", response.ProtoMajor))
				}
			})
		}
	}
}
