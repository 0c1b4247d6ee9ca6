package surface_test

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// socket is a WebSocket that reads only when it is told to.
type socket struct {
	*websocket.Conn
	t *testing.T
}

func dialSocket(t *testing.T, s *servertest.Server, c *client) (socket, *http.Response, error) {
	options := &websocket.DialOptions{HTTPHeader: c.Header, Subprotocols: []string{"graphql-transport-ws"}}
	conn, answer, err := websocket.Dial(t.Context(), s.URL+"/graphql", options)
	if err == nil {
		t.Cleanup(func() { _ = conn.CloseNow() })
	}
	return socket{conn, t}, answer, err
}

func openSocket(t *testing.T, s *servertest.Server, c *client) socket {
	t.Helper()
	opened, _, err := dialSocket(t, s, c) //nolint:bodyclose // The socket owns it.
	require.NoError(t, err)
	opened.send(vars{"type": "connection_init"})
	opened.await("connection_ack")
	return opened
}

func (s socket) send(message vars) {
	require.NoError(s.t, wsjson.Write(s.t.Context(), s.Conn, message))
}

func (s socket) subscribe(id int, document string) {
	s.send(vars{"type": "subscribe", "id": fmt.Sprint(id), "payload": vars{"query": document}})
}

// await returns the payload of the next message of a type.
func (s socket) await(kind string) gjson.Result {
	s.t.Helper()
	ctx, cancel := context.WithTimeout(s.t.Context(), time.Minute)
	defer cancel()
	for {
		_, message, err := s.Read(ctx)
		require.NoError(s.t, err)
		if gjson.GetBytes(message, "type").String() == kind {
			return gjson.GetBytes(message, "payload")
		}
	}
}

func requireOverLimit(t *testing.T, result gjson.Result, says string) {
	t.Helper()
	require.Equal(t, "LIMIT_EXCEEDED", result.Get("errors.0.extensions.code").String(), result.Raw)
	require.Contains(t, result.Get("errors.0.message").String(), says)
}

func TestSubscriptionsAreLimitedUntilSomeEnd(t *testing.T) {
	t.Parallel()
	s, alice, bob := start(t, withMetrics)
	share(alice, home, "anonymous", "READ")
	const document = `subscription { directoryChanged(path: "` + home + `") { kind } }`
	var sockets []socket
	for i := range 5 {
		sockets = append(sockets, openSocket(t, s, alice))
		for id := range 100 {
			sockets[i].subscribe(id, document)
		}
	}
	awaitMetric(t, s, "sharetree_subscriptions 500")
	sockets[0].subscribe(100, `{ me { id } }`)
	requireOverLimit(t, sockets[0].await("next"), "100 operations running on one WebSocket")
	otherDevice := s.Anonymous().SignIn("alice", servertest.Password)
	requireOverLimit(t, otherDevice.OverWebSocket(document).Next(), "500 subscriptions of one user")
	requireOverLimit(t, otherDevice.OverSSE(document).Next(), "500 subscriptions of one user")
	require.Equal(t, "alice", otherDevice.OverWebSocket(`{ me { handle } }`).Next().Get("data.me.handle").String())

	bob.OverSSE(document)
	s.Anonymous().OverSSE(document)
	awaitMetric(t, s, "sharetree_subscriptions 502")
	for _, open := range sockets[1:] {
		require.NoError(t, open.CloseNow())
	}
	sockets[0].send(vars{"type": "complete", "id": "0"})
	awaitMetric(t, s, "sharetree_subscriptions 101")
	otherDevice.OverSSE(document)
	sockets[0].subscribe(101, document)
	awaitMetric(t, s, "sharetree_subscriptions 103")
}

func TestALargeMessageClosesItsSocket(t *testing.T) {
	t.Parallel()
	s := servertest.StartEmpty(t)
	opened := openSocket(t, s, s.Anonymous())
	opened.subscribe(1, "{ __typename }"+strings.Repeat(" ", 1<<20))
	_, _, err := opened.Read(t.Context())
	require.Equal(t, websocket.StatusMessageTooBig, websocket.CloseStatus(err))
}

func TestAnOfferOfAnotherProtocolIsIgnored(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	require.Equal(t, "alice",
		alice.With("Connection", "Upgrade").With("Upgrade", "h2c").Must(`{ me { handle } }`).Get("me.handle").String())
}

func TestLargeBodiesGiveTheirRoomBack(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	// A body of unknown length takes half of all the room.
	for range 3 {
		body := io.MultiReader(strings.NewReader(`{"query": "{ me { handle } }"` + strings.Repeat(" ", 100<<10) + "}"))
		require.Equal(t, "alice", alice.With("Content-Type", "application/json").
			Send(http.MethodPost, "/graphql", body).JSON("data.me.handle").String())
	}
}

func TestDepthOfDirectoriesIsLimited(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	var steps strings.Builder
	for depth := 2; depth <= 128; depth++ {
		fmt.Fprintf(&steps, `a%d: createDirectory(path: %q) { id }`, depth, home+strings.Repeat("d/", depth-1))
	}
	alice.Must("mutation {" + steps.String() + "}")
	deepest := home + strings.Repeat("d/", 127)
	alice.Create(deepest+"file", home+"other/")
	requireRefusal(t, alice.Put(deepest+"d/", ""), 413, "LIMIT_EXCEEDED")
	for _, verb := range []string{"move", "copy"} {
		r := alice.Do(fmt.Sprintf(`mutation { %sResource(path: %q, into: %q) { __typename } }`, verb, home+"d",
			home+"other"))
		requireOverLimit(t, gjson.Parse(r.Body), "128 deep")
	}
}

func TestDepthOfGroupsIsLimited(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	alice.Must("mutation {" + numbered(33, `a%[1]d: createGroup(handle: "g%[1]d") { id }`) +
		numbered(31, `b%[1]d: addGroupMember(group: "g%[1]d", member: "g%[2]d") { __typename }`) + "}")
	for _, ends := range []string{`group: "g31", member: "g32"`, `group: "g32", member: "g0"`} {
		requireOverLimit(t, gjson.Parse(alice.Do(`mutation { addGroupMember(`+ends+`) { __typename } }`).Body),
			"32 deep")
	}
}

func TestArgumentsAreLimited(t *testing.T) {
	t.Parallel()
	_, alice, _ := start(t)
	long := strings.Repeat("x", 1025)
	var files []string
	for i := range 1001 {
		files = append(files, fmt.Sprintf(`"%d": []`, i))
	}
	requireRefusal(t, postForm(alice, notes, slices.Repeat([]part{{"field", "", ""}}, 101)...), 413, "LIMIT_EXCEEDED")
	for says, r := range map[string]response{
		"1000 checks": alice.Do("{ checkAccess(checks: [" + strings.Repeat(`{path: "x"}`, 1001) + "]) }"),
		"250 parts": alice.Do("{ trash(where: {OR: [" + strings.Repeat("{kind: FILE}", 250) +
			"]}) { totalCount } }"),
		"look for":  alice.Do(`{ search(text: "` + long + `") { totalCount } }`),
		"255 bytes": alice.Do(`mutation { createGroup(handle: "g", name: "` + long[:256] + `") { id } }`),
		"1000 bytes": alice.Do(`mutation { setRestriction(path: "` + home + `", user: "bob", reason: "` +
			long[:1001] + `") { __typename } }`),
		"50000 JSON values": alice.Do(`{ me { id } }`, vars{"unused": make([]int, 50_000)}),
		"1000 files":        upload(alice, `{ me { id } }`, "{"+strings.Join(files, ",")+"}"),
	} {
		requireOverLimit(t, gjson.Parse(r.Body), says)
	}
}

func TestAnAnswerThatGrowsTooLargeIsStopped(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t, withMetrics)
	alice.Create(notes)
	alice.Must("mutation($b: String!) {"+numbered(2, `a%[1]d: addComment(path: "`+notes+`", body: $b) { id }`)+"}",
		vars{"b": strings.Repeat("x", 20_000)})
	bodies := func(aliases int) string { return "comments { nodes {" + numbered(aliases, "a%[1]d: body ") + "} }" }
	require.Len(t, alice.Must(`{ resource(path: "`+notes+`") {`+bodies(50)+`} }`).Get("resource.comments.nodes.1.a49").
		String(), 20_000)
	requireStopped := func(answer gjson.Result) {
		t.Helper()
		requireOverLimit(t, answer, "32 MiB")
		require.Equal(t, `[1,null]`, answer.Get("[errors.#,data]").Raw)
	}
	requireStopped(gjson.Parse(alice.Do(`{ resource(path: "` + notes + `") {` + bodies(900) + `} }`).Body))

	follower := alice.OverSSE(`subscription { directoryChanged(path: "` + home + `") { resource { name ` + bodies(900) +
		`} } }`)
	awaitMetric(t, s, "sharetree_subscriptions 1")
	requireStopped(gjson.Parse(alice.Do(`mutation { writeFile(path: "` + notes + `", text: "new") {` + bodies(900) + `}
		deleteResource(path: "` + notes + `") { id } }`).Body))
	require.Equal(t, "new", alice.Get(notes).Body)
	requireStopped(follower.Next())
	alice.Create(home + "small")
	require.Equal(t, "small", follower.Next().Get("data.directoryChanged.resource.name").String())
}
