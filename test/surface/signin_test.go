package surface_test

import (
	"fmt"
	"net/http"
	"net/netip"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/ops/account"
	"github.com/sharetree/sharetree/internal/store/throttle"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func signIn(c *client, login, password string) response {
	return c.Do(`mutation($l: String!, $p: String!) { signIn(login: $l, password: $p) { token } }`,
		vars{"l": login, "p": password})
}

// whoIs returns the caller's handle, "" if they are signed out, or the code that they are refused with.
func whoIs(c *client) string {
	r := c.Do(`{ me { handle } }`)
	return r.Code() + r.JSON("data.me.handle").String()
}

func withCookie(s *servertest.Server, token string) *client {
	return s.Anonymous().With("Cookie", "sharetree_session="+token)
}

func TestSignInEndsBySignOutOrByTime(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	other := s.Anonymous().SignIn(" Alice@Example.com", servertest.Password)
	other.Must(`mutation { signOut }`)
	require.Equal(t, "UNAUTHENTICATED", whoIs(other))
	require.Equal(t, "alice", whoIs(other.SignIn("ALICE", servertest.Password)),
		"a dead token does not stand in the way of a new one")
	s.Advance(account.SessionLifetime - time.Hour)
	require.Equal(t, "alice", whoIs(alice))
	s.Advance(time.Hour)
	require.Equal(t, "UNAUTHENTICATED", whoIs(alice))
	require.Empty(t, whoIs(withCookie(s, tokenOf(alice))), "a browser with a dead cookie is merely signed out")
	require.Equal(t, `Bearer realm="Sharetree"`, alice.Get(home).Header.Get("WWW-Authenticate"))
}

func TestCookie(t *testing.T) {
	t.Parallel()
	for baseURL, secure := range map[string]string{"": "", "https://files.example.com": " Secure;"} {
		s, _, bob := start(t, func(c *server.Config) { c.BaseURL = baseURL })
		r := signIn(s.Anonymous(), "alice", servertest.Password)
		token := r.JSON("data.signIn.token").String()
		require.Equal(t, "sharetree_session="+token+"; Path=/; Max-Age=2592000; HttpOnly;"+secure+" SameSite=Lax",
			r.Header.Get("Set-Cookie"))
		require.Equal(t, "no-store", r.Header.Get("Cache-Control"))
		browser := withCookie(s, token)
		require.Equal(t, "alice", whoIs(browser))
		require.Equal(t, "bob", whoIs(browser.WithToken(tokenOf(bob))))
		require.Contains(t, browser.Do(`mutation { signOut }`).Header.Get("Set-Cookie"),
			"sharetree_session=; Path=/; Max-Age=0")
		require.Empty(t, whoIs(browser))
	}
}

func TestOtherSitesCannotUseOrSetTheCookie(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t, func(c *server.Config) { c.CORSOrigins = []string{"*"} })
	alice.Create(notes)
	browser := withCookie(s, tokenOf(alice))
	for _, from := range [][2]string{
		{"Sec-Fetch-Site", "cross-site"}, {"Sec-Fetch-Site", "same-site"}, {"Origin", "https://other.example"},
		{"Origin", "null"},
	} {
		before, forged := stateOf(t, s), browser.With(from[0], from[1])
		for _, r := range []response{
			forged.Do(`mutation { signOut }`), upload(forged, writeTwo, twoPlaces, first, second),
			postForm(forged, notes, first), forged.Put(notes, "x"), forged.Send(http.MethodDelete, notes, nil),
		} {
			requireRefusal(t, r, 403, "FORBIDDEN")
		}
		require.Equal(t, before, stateOf(t, s))

		r := signIn(s.Anonymous().With(from[0], from[1]), "alice", servertest.Password)
		require.Empty(t, r.Header.Get("Set-Cookie"))
		require.Equal(t, "alice", whoIs(forged.WithToken(r.JSON("data.signIn.token").String())))
	}
	require.Equal(t, "alice", whoIs(browser.With("Sec-Fetch-Site", "same-origin")))
	require.Equal(t, "alice", whoIs(browser.With("Origin", s.URL)))
}

func TestCORS(t *testing.T) {
	t.Parallel()
	const app, other = "https://app.example", "https://other.example"
	for _, c := range []struct {
		allowed      []string
		origin       string
		read, cookie bool
	}{
		{nil, app, false, false},
		{[]string{app}, app, true, true},
		{[]string{app}, other, false, false},
		{[]string{"*"}, other, true, false},
		{[]string{"*", app}, app, true, true},
		{[]string{"*", app}, other, true, false},
	} {
		t.Run(fmt.Sprint(c.allowed, c.origin), func(t *testing.T) {
			t.Parallel()
			s, alice, _ := start(t, func(config *server.Config) { config.CORSOrigins = c.allowed })
			page := withCookie(s, tokenOf(alice)).With("Origin", c.origin).With("Sec-Fetch-Site", "cross-site")
			preflight := s.Anonymous().With("Origin", c.origin).With("Access-Control-Request-Method", "PUT").
				With("Access-Control-Request-Headers", "authorization").Send(http.MethodOptions, notes, nil)
			for _, r := range []response{preflight, page.Get(home), page.Get(notes)} {
				require.Equal(t, c.read, r.Header.Get("Access-Control-Allow-Origin") == c.origin)
				require.Equal(t, c.cookie, r.Header.Get("Access-Control-Allow-Credentials") == "true")
			}
			require.Equal(t, c.read, preflight.Header.Get("Access-Control-Allow-Headers") == "authorization")
			require.Equal(t, c.cookie, whoIs(page) == "alice")
		})
	}
}

func TestFailedSignInsTellNothingAndRunOut(t *testing.T) {
	t.Parallel()
	s, _, _ := start(t)
	s.As("root").Must(`mutation { setUserDisabled(user: "bob", disabled: true) { __typename } }`)
	guest := s.Anonymous()
	for range throttle.PerTargetAndAddress {
		known := answer(signIn(guest, "alice", "wrong"))
		require.Equal(t, "UNAUTHENTICATED", known.Code())
		require.Equal(t, known, answer(signIn(guest, "nobody", "wrong")))
		require.Equal(t, known, answer(signIn(guest, "no\x00body@example.com", "wrong")))
		require.Equal(t, known, answer(signIn(guest, "bob", servertest.Password)))
	}
	for _, login := range []string{"alice", " ALICE", "nobody", "bob"} {
		r := signIn(guest.With("X-Forwarded-For", "192.0.2.1"), login, servertest.Password)
		require.Equal(t, "LIMIT_EXCEEDED", r.Code(), login)
		require.Positive(t, r.JSON("errors.0.extensions.retryAfter").Int())
	}
	require.Equal(t, "LIMIT_EXCEEDED", signIn(s.Sibling().Anonymous(), "alice", servertest.Password).Code())
	s.Advance(throttle.Window)
	for range throttle.PerTargetAndAddress + 1 {
		guest.SignIn("alice", servertest.Password)
	}
}

func TestParallelGuessesDoNotSlipUnderTheLimit(t *testing.T) {
	t.Parallel()
	s, _, _ := start(t)
	codes := make([]string, 40)
	var guesses sync.WaitGroup
	for i := range codes {
		guesses.Go(func() { codes[i] = signIn(s.Anonymous(), "alice", fmt.Sprint("guess ", i)).Code() })
	}
	guesses.Wait()
	require.ElementsMatch(t, strings.Fields(strings.Repeat("UNAUTHENTICATED ", 10)+strings.Repeat("LIMIT_EXCEEDED ",
		30)), codes)
}

func TestClientsOfATrustedProxyAreCountedApart(t *testing.T) {
	t.Parallel()
	s, _, _ := start(t, func(c *server.Config) {
		c.TrustedProxies = []netip.Prefix{netip.MustParsePrefix("127.0.0.0/8"), netip.MustParsePrefix("::1/128")}
	})
	from := func(hops string) *client { return s.Anonymous().With("X-Forwarded-For", hops) }
	for i := range throttle.PerTargetAndAddress {
		signIn(from(fmt.Sprintf("198.51.100.%d, 192.0.2.1", i)), "alice", "wrong")
	}
	require.Equal(t, "LIMIT_EXCEEDED", signIn(from("192.0.2.1"), "alice", servertest.Password).Code())
	require.Empty(t, signIn(from("192.0.2.2"), "alice", servertest.Password).Code())

	for i := range throttle.PerTarget - throttle.PerTargetAndAddress {
		require.Equal(t, "UNAUTHENTICATED", signIn(from(fmt.Sprint("203.0.113.", i)), "alice", "wrong").Code())
	}
	require.Equal(t, "LIMIT_EXCEEDED", signIn(from("192.0.2.3"), "alice", "wrong").Code(),
		"many addresses share one allowance")
}

func TestSignUpClosedAndOpen(t *testing.T) {
	t.Parallel()
	const signUp = `mutation($i: String) {
		signUp(handle: "carol", email: "carol@example.com", password: "long enough", invitation: $i) { token user {
			siteAdmin } } }`
	closed, open := servertest.Start(t), servertest.Start(t, func(c *server.Config) { c.OpenSignUp = true })
	require.Equal(t, "FORBIDDEN", closed.Anonymous().Do(signUp).Code())
	for _, s := range []*servertest.Server{closed, open} {
		for _, madeUp := range []string{"sta_AAAA", "anything"} {
			require.Equal(t, "NOT_FOUND", s.Anonymous().Do(signUp, vars{"i": madeUp}).Code())
		}
	}
	made := open.Anonymous().Must(signUp)
	require.Equal(t, "false", made.Get("signUp.user.siteAdmin").Raw)
	require.Equal(t, "carol", whoIs(open.Anonymous().WithToken(made.Get("signUp.token").String())))
	require.Equal(t, "NAME_TAKEN", open.Anonymous().Do(signUp).Code())
}

func TestSecretsAreNeitherLoggedNorStored(t *testing.T) {
	t.Parallel()
	s, alice, _ := start(t)
	alice.Create(notes)
	made := alice.Must(`mutation($p: String!) { createApiToken(name: "n") { token } createShareLink(path: $p) { token }
		invite(path: $p, email: "guest@example.com") { token } }`, vars{"p": notes})
	link, id := made.Get("createShareLink.token").String(), idOf(alice, notes)
	lock(alice, notes, "open sesame")
	unlock := alice.With("Asset-Password", "open sesame").Get("/assets/" + id + "/login").JSON("token").String()
	require.Equal(t, notes, s.Anonymous().Send(http.MethodGet, "/s/"+link+"/notes.txt?asset-file-token="+unlock, nil).
		Body)
	s.Anonymous().Get("/s/" + link + "//notes.txt")
	s.Anonymous().Get("/unknown/" + link)
	signIn(s.Anonymous(), "password typed as login", "a near miss")
	alice.With("Content-Type", "application/json").
		Send(http.MethodPost, "/graphql", strings.NewReader(`{"password": "a near miss`))
	alice.Do(`mutation { signIn(login: "alice", password: "a near miss"`)

	log, stored := s.Log.String(), fmt.Sprint(stateOf(t, s).Tables, selectRows(t, s, "SELECT * FROM attempts"))
	require.Contains(t, log, "route=/s/{link}/{path...}")
	require.Contains(t, stored, "$argon2id$")
	require.NotContains(t, log, link)
	for _, secret := range []string{
		servertest.Password, "open sesame", "a near miss", "password typed as login",
		tokenOf(alice), unlock, made.Get("createApiToken.token").String(), made.Get("invite.token").String(),
	} {
		assert.NotContains(t, log, secret)
		assert.NotContains(t, stored, secret)
	}
}
