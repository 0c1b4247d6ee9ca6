package surface_test

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/metrics"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// impatient returns a second server on a store, so that the test's own set-up cannot be taken for a slow client.
func impatient(s *servertest.Server, timeouts server.Timeouts) *servertest.Server {
	s.Config.Timeouts, s.Config.Metrics = timeouts, metrics.New("test")
	return s.Sibling()
}

// say connects and sends some text.
func say(t *testing.T, s *servertest.Server, text string) net.Conn {
	t.Helper()
	conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(s.URL, "http://"))
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	require.NoError(t, conn.SetDeadline(time.Now().Add(time.Minute)))
	_, err = io.WriteString(conn, text)
	require.NoError(t, err)
	return conn
}

func requestHead(c *client, line, contentType string, length int) string {
	return fmt.Sprintf("%s HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer %s\r\nContent-Type: "+
		"%s\r\nContent-Length: %d\r\n\r\n",
		line, tokenOf(c), contentType, length)
}

// untilClosed returns all that the server says before it hangs up.
func untilClosed(t *testing.T, conn net.Conn) string {
	t.Helper()
	said, err := io.ReadAll(conn)
	require.NoError(t, err, "after %q", said)
	return string(said)
}

func TestSilentConnectionsAreClosed(t *testing.T) {
	t.Parallel()
	s := servertest.StartEmpty(t)
	hasty := impatient(s, server.Timeouts{Headers: 50 * time.Millisecond})
	require.Empty(t, untilClosed(t, say(t, hasty, "")))
	require.NotContains(t, untilClosed(t, say(t, hasty, "GET /healthz HTTP/1.1\r\nHost: test\r\n")), "200 OK")
	idle := impatient(s, server.Timeouts{Idle: 50 * time.Millisecond})
	require.Contains(t, untilClosed(t, say(t, idle, "GET /healthz HTTP/1.1\r\nHost: test\r\n\r\n")), "200 OK")
	require.Equal(t, http.StatusRequestHeaderFieldsTooLarge,
		s.Anonymous().With("Padding", strings.Repeat("x", 270<<10)).Get("/healthz").Status)
}

func TestAStalledBodyIsRefusedAndLeavesNothing(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	before := stateOf(t, s)
	hasty := impatient(s, server.Timeouts{Stall: 500 * time.Millisecond})
	form, file := encodeForm(part{"file", "x", strings.Repeat("x", 100)})
	upload, operations := encodeForm(
		part{
			"operations", "", `{"query": "mutation($f: Upload) { writeFile(path: \"` + notes +
				`\", file: $f) { id } }", "variables": {"f": null}}`,
		},
		part{"map", "", `{"0": ["variables.f"]}`}, part{"0", "x", strings.Repeat("x", 100)})
	const refused = `(?s)^HTTP/1.1 408 .*stalled.*`
	cases := []struct{ line, contentType, sent, answer string }{
		{"PUT " + notes, "text/plain", "half", refused},
		{"PUT " + home + "directory/", "text/plain", "", refused},
		{"POST " + notes, form, "", refused},
		{"POST " + notes, form, string(file[:len(file)-100]), refused},
		{"POST /graphql", "application/json", `{"query": `, refused},
		{"POST /graphql", upload, "", refused},
		{"POST /graphql", upload, string(operations[:len(operations)-100]), `stalled.*LIMIT_EXCEEDED`},
		// Nothing reads these bodies.
		{"PUT /storage/bob/notes", "text/plain", "half", `^HTTP/1.1 404 `},
		{"OPTIONS *", "text/plain", "half", `^HTTP/1.1 400 `},
	}
	var conns []net.Conn
	for _, c := range cases {
		conns = append(conns, say(t, hasty, requestHead(alice, c.line, c.contentType, 5000)+c.sent))
	}
	for i, c := range cases {
		answer := untilClosed(t, conns[i])
		require.Regexp(t, c.answer, answer, c.line)
		require.Equal(t, strings.Contains(answer, "stalled"), strings.Contains(answer, "LIMIT_EXCEEDED"), answer)
	}
	require.Equal(t, before, stateOf(t, s))
}

func TestASlowUploadAndAQuietSubscriptionOutlastTheLimit(t *testing.T) {
	t.Parallel()
	const limit = 2 * time.Second
	s, alice, _ := start(t)
	hasty := impatient(s, server.Timeouts{Stall: limit})
	follower := hasty.Anonymous().WithToken(tokenOf(alice)).
		OverSSE(`subscription { directoryChanged(path: "` + home + `") { resource { size } } }`)
	conn := say(t, hasty, requestHead(alice, "PUT "+notes, "text/plain", 22))
	for range 22 {
		time.Sleep(limit / 20)
		_, err := io.WriteString(conn, "x")
		require.NoError(t, err)
	}
	status, err := bufio.NewReader(conn).ReadString('\n')
	require.NoError(t, err)
	require.Contains(t, status, "201")
	require.EqualValues(t, 22, follower.Next().Get("data.directoryChanged.resource.size").Int())
}

func TestADownloadThatIsNotReadIsDropped(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	const size = 16 << 20
	require.Equal(t, http.StatusCreated, alice.Put(home+"large.zip", strings.Repeat("x", size)).Status)
	hasty := impatient(s, server.Timeouts{Stall: 100 * time.Millisecond})
	for i, target := range []string{home + "large.zip", home + "?archive=zip"} {
		conn := say(t, hasty, requestHead(alice, "GET "+target, "text/plain", 0))
		awaitMetric(
			t, hasty, fmt.Sprintf(`sharetree_http_requests_total{method="GET",route="/storage/",status="200"} %d`, i+1))
		got, err := io.Copy(io.Discard, conn)
		require.Error(t, err)
		require.Less(t, got, int64(size))
	}
}

func TestASubscriberThatDoesNotReadIsDropped(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	hasty := impatient(s, server.Timeouts{Stall: 500 * time.Millisecond})
	// Each message is half a megabyte, so that a few fill the buffers on the way.
	document := `subscription { directoryChanged(path: "` + home + `") { resource {` + numbered(1900, "a%[1]d: path ") +
		`} } }`
	body := fmt.Sprintf(`{"query": %q}`, document)
	say(t, hasty, strings.Replace(requestHead(alice, "POST /graphql", "application/json", len(body)), "Host:",
		"Accept: text/event-stream\r\nHost:", 1)+body)
	openSocket(t, hasty, alice).subscribe(1, document)
	awaitMetric(t, hasty, "sharetree_subscriptions 2")
	alice.Must("mutation {" +
		numbered(40, `a%[1]d: createDirectory(path: "`+home+strings.Repeat("x", 250)+`%[1]d") { id }`) + "}")
	awaitMetric(t, hasty, "sharetree_subscriptions 0")
}
