package surface_test

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// takeAllTurns starts more reads than a caller has turns, and keeps them open until giveBack or the test's end.
func takeAllTurns(t *testing.T, s *servertest.Server, caller store.Caller) (giveBack func()) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	const readers = 12
	opened, left := make(chan struct{}, readers), make(chan struct{})
	for range readers {
		go func() {
			ctx, leave := s.Admission.Enter(ctx, caller)
			if _, _, err := store.Read(ctx); err == nil {
				opened <- struct{}{}
			}
			<-ctx.Done()
			leave()
			left <- struct{}{}
		}()
	}
	t.Cleanup(func() {
		for range readers {
			<-left
		}
	})
	<-opened
	time.Sleep(100 * time.Millisecond) // For the others to join the queue.
	return cancel
}

// waits reports whether a read gets no turn for a moment. It must then give up with its context.
func waits(t *testing.T, s *servertest.Server, caller store.Caller) bool {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
	defer cancel()
	turn, err := s.Admission.Wait(ctx, caller)
	if err == nil {
		turn.Cancel()
		return false
	}
	require.ErrorIs(t, err, context.DeadlineExceeded)
	return true
}

func TestAUsersTokensShareTheirTurns(t *testing.T) {
	t.Parallel()
	s, alice, bob := start(t)
	again := s.Anonymous().SignIn("alice", servertest.Password)
	giveBack := takeAllTurns(t, s, store.Caller{Token: tokenOf(alice), Address: "127.0.0.1"})
	elsewhere := store.Caller{Token: tokenOf(again), Address: "192.0.2.1"}
	require.Eventually(t, func() bool { return waits(t, s, elsewhere) }, time.Minute, time.Millisecond)
	require.Equal(t, http.StatusOK, bob.Get("/storage/bob/").Status)
	require.Equal(t, http.StatusNotFound, s.Anonymous().Get(home).Status)

	// Each surface waits, and is answered once there is a turn.
	answers := make(chan int)
	requests := []func() response{
		func() response { return again.Get(home) },
		func() response { return again.Do(`{ resource(path: "` + home + `") { id } }`) },
		func() response { return again.With("Depth", "0").Send("PROPFIND", "/dav/", nil) },
	}
	for _, request := range requests {
		go func() { answers <- request().Status }()
	}
	select {
	case status := <-answers:
		require.FailNow(t, "a request went out of turn", status)
	case <-time.After(100 * time.Millisecond):
	}
	giveBack()
	for range requests {
		require.Less(t, <-answers, http.StatusMultipleChoices)
	}
}

func TestSignedOutCallersShareTurnsByAddress(t *testing.T) {
	t.Parallel()
	s := servertest.StartEmpty(t)
	takeAllTurns(t, s, store.Caller{Address: "192.0.2.1"})
	madeUp := store.Caller{Address: "192.0.2.1", Token: "made up", FromCookie: true}
	require.Eventually(t, func() bool { return waits(t, s, madeUp) }, time.Minute, time.Millisecond)
	require.False(t, waits(t, s, store.Caller{Address: "192.0.2.2"}))
}

func TestAFullQueueDoesNotPutOffTheChecksOfARunningDownload(t *testing.T) {
	t.Parallel()
	s := servertest.StartEmpty(t)
	caller := store.Caller{Address: "192.0.2.1"}
	takeAllTurns(t, s, caller)
	require.Eventually(t, func() bool { return waits(t, s, caller) }, time.Minute, time.Millisecond)
	ctx, leave := s.Admission.Enter(t.Context(), caller)
	defer leave()
	checked := make(chan error)
	defer store.Watch(ctx, func(ctx context.Context) error {
		_, _, err := store.Read(ctx)
		checked <- err
		return io.EOF
	}, func() {})()
	require.NoError(t, <-checked)
}

func TestSlowClientsAndSubscriptionsHoldNoTurn(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	alice.Put(home+"large.zip", strings.Repeat("x", 1<<20))
	link := "/s/" + linkTo(alice, home)
	h := secure(t, s).narrowed()
	const follow = `subscription { directoryChanged(path: "` + home + `") { resource { name } } }`
	const mine = "/dav/My%20files/"
	// Of each kind there are more than a user has turns.
	for range 10 {
		h.download(alice, home+"large.zip")
		h.download(alice, home+"?archive=zip")
		h.download(alice, link+"/large.zip")
		h.as(alice).OverSSE(follow)
		for _, line := range []string{
			"PUT " + notes, "POST " + notes, "POST /graphql", "PUT " + mine + "notes", "PROPFIND " + mine,
			"PROPPATCH " + mine, "LOCK " + mine,
		} {
			mediaType := map[string]string{"POST " + notes: "multipart/form-data; boundary=x"}[line]
			if mediaType == "" {
				mediaType = "application/json"
			}
			head := strings.Replace(requestHead(alice, line, mediaType, 100), "Host:",
				"Expect: 100-continue\r\nDepth: 0\r\nHost:", 1)
			status, err := bufio.NewReader(say(t, s, head)).ReadString('\n')
			require.NoError(t, err)
			require.Contains(t, status, "100 Continue", line)
		}
	}
	require.Equal(t, http.StatusOK, alice.Get(home).Status)
}

// limitedTo returns a second server with a rate limit, so that the test's own set-up does not count.
func limitedTo(s *servertest.Server, perMinute int) *servertest.Server {
	s.Config.RateLimit = perMinute
	return s.Sibling()
}

// useUp makes requests until one is refused, and returns how many were not.
func useUp(t *testing.T, c *client) int {
	t.Helper()
	for allowed := range 20 {
		if c.Get(home).Status == http.StatusTooManyRequests {
			return allowed
		}
	}
	require.FailNow(t, "there is no limit")
	return 0
}

func TestTheRateLimitHoldsOnEverySurface(t *testing.T) {
	t.Parallel()
	s, alice, bob := start(t)
	again := s.Anonymous().SignIn("alice", servertest.Password)
	before := stateOf(t, s)
	limited := limitedTo(s, 1)
	as := func(c *client) *client { return limited.Anonymous().WithToken(tokenOf(c)) }
	require.Equal(t, 1, useUp(t, as(alice)))
	const change = `mutation { createDirectory(path: "` + home + `new") { id } }`
	for surface, refused := range map[string]response{
		"GraphQL": as(again).Do(change),
		"events":  as(again).With("Accept", "text/event-stream").Do(change),
		"HTTP":    as(again).Put(notes, "text"),
		"WebDAV":  as(again).Send("PROPFIND", "/dav/", nil),
		"tus":     as(again).With("Tus-Resumable", "1.0.0").With("Upload-Length", "1").Send("POST", "/uploads", nil),
	} {
		require.Equal(t, http.StatusTooManyRequests, refused.Status, surface)
		require.Equal(t, "LIMIT_EXCEEDED", refused.Code(), surface)
		require.Contains(t, refused.Body, "requests a minute", surface)
		seconds, err := strconv.Atoi(refused.Header.Get("Retry-After"))
		require.NoError(t, err, surface)
		require.True(t, 1 <= seconds && seconds <= 60, surface)
	}
	onSocket := as(again).OverWebSocket(change).Next().Get("errors.0.extensions")
	require.Equal(t, "LIMIT_EXCEEDED", onSocket.Get("code").String())
	require.Positive(t, onSocket.Get("retryAfter").Int())
	require.Equal(t, before, stateOf(t, s))

	require.Equal(t, http.StatusOK, as(alice).Get("/healthz").Status)
	require.Equal(t, 1, useUp(t, as(bob)))
	require.Equal(t, 1, useUp(t, limited.Anonymous()))
	require.Zero(t, useUp(t, limited.Anonymous().WithToken("made up")), "it counts against its address")
	s.Advance(time.Minute)
	require.False(t, as(again).OverWebSocket(change).Next().Get("errors").Exists())
	require.Zero(t, useUp(t, as(alice)))
}

func TestARevokedTokenCannotUseUpItsUsersRequests(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	stolen := s.Anonymous().SignIn("alice", servertest.Password)
	limited := limitedTo(s, 1)
	useUp(t, limited.Anonymous().WithToken(tokenOf(stolen)))
	stolen.Must(`mutation { signOut }`)
	s.Advance(time.Minute)
	useUp(t, limited.Anonymous().WithToken(tokenOf(stolen)))
	require.Equal(t, 1, useUp(t, limited.Anonymous().WithToken(tokenOf(alice))))
}
