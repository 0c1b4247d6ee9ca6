package features_test

import (
	"context"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/oauth2-proxy/mockoidc"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/api/oidc"
	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/ops/account"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// person is someone at the provider: the claims of their token, and those that only its userinfo has.
type person struct{ token, userinfo map[string]any }

func personOf(subject, email string, more ...any) person {
	p := person{map[string]any{"sub": subject, "email": email}, map[string]any{"sub": subject}}
	for i := 0; i < len(more); i += 2 {
		p.token[more[i].(string)] = more[i+1]
	}
	return p
}

func (p person) ID() string                        { return p.token["sub"].(string) }
func (p person) Userinfo([]string) ([]byte, error) { return json.Marshal(p.userinfo) }

func (p person) Claims(_ []string, base *mockoidc.IDTokenClaims) (jwt.Claims, error) {
	all := jwt.MapClaims{
		"iss": base.Issuer, "aud": base.Audience, "exp": base.ExpiresAt.Add(72 * time.Hour).Unix(), "nonce": base.Nonce,
	}
	maps.Copy(all, p.token)
	return all, nil
}

type ssoWorld struct {
	*world
	provider *mockoidc.MockOIDC
}

func startWithProvider(t *testing.T, configure ...func(*server.Config)) ssoWorld {
	t.Helper()
	provider, err := mockoidc.Run()
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, provider.Server.Close()) })
	withProvider := func(c *server.Config) {
		c.OIDC = oidc.Config{
			Issuer: provider.Issuer(), ClientID: provider.ClientID, ClientSecret: provider.ClientSecret,
			SingleSignOn: account.SingleSignOn{
				Name: "Acme", OpenSignUp: true, SessionLifetime: time.Hour, GroupsClaim: "groups",
			},
		}
	}
	return ssoWorld{start(t, append([]func(*server.Config){withProvider}, configure...)...), provider}
}

// browser keeps cookies, and follows a redirection only when told to.
type browser struct {
	caller
	w    ssoWorld
	http *http.Client
}

func (w ssoWorld) browser() browser {
	jar, err := cookiejar.New(nil)
	require.NoError(w.t, err)
	client := &http.Client{Jar: jar, CheckRedirect: func(*http.Request, []*http.Request) error {
		return http.ErrUseLastResponse
	}}
	return browser{caller{servertest.NewClient(w.t, w.URL, client), w.t}, w, client}
}

// visit returns where an address leads, and what the server said was wrong.
func (b browser) visit(address string) (next, problem string) {
	b.t.Helper()
	response := servertest.NewClient(b.t, "", b.http).Send(http.MethodGet, address, nil)
	for _, cookie := range (&http.Response{Header: response.Header}).Cookies() {
		if cookie.Name == "sharetree_problem" {
			problem, _ = url.PathUnescape(cookie.Value)
		}
	}
	return response.Header.Get("Location"), problem
}

// reachCallback goes as far as the provider's answer.
func (b browser) reachCallback(from string, who person) string {
	b.t.Helper()
	atProvider, problem := b.visit(b.w.URL + from)
	require.Empty(b.t, problem)
	b.w.provider.QueueUser(who)
	callback, _ := b.visit(atProvider)
	return callback
}

func (b browser) finish(callback string) (problem string) {
	b.t.Helper()
	next, problem := b.visit(callback)
	require.Equal(b.t, "/signin?returned", next)
	return problem
}

func (b browser) me() string { return b.ask("me { handle }").Get("handle").String() }

func (w ssoWorld) signIn(who person) browser {
	w.t.Helper()
	b := w.browser()
	require.Empty(w.t, b.finish(b.reachCallback("/oidc/login", who)))
	return b
}

func (w ssoWorld) refuses(who person, problem string) {
	w.t.Helper()
	b := w.browser()
	require.Contains(w.t, b.finish(b.reachCallback("/oidc/login", who)), problem)
	require.Empty(w.t, b.me())
}

func (w ssoWorld) withPassword(handle string) (_ browser, connectAt string) {
	b := w.browser()
	b.change(`signIn(login: %q, password: %q) { token }`, handle, servertest.Password)
	return b, b.change(`connectSingleSignOn(currentPassword: %q)`, servertest.Password).String()
}

func TestAnAccountFollowsItsSubject(t *testing.T) {
	w := startWithProvider(t)
	require.JSONEq(t, `{"name": "Acme", "url": "/oidc/login"}`,
		w.guest.ask("site { singleSignOn { name url } }").Get("singleSignOn").Raw)
	const me = "me { handle name email usesSingleSignOn siteAdmin }"
	zoe := w.signIn(personOf("1", "Zoe@example.com", "preferred_username", "Zoë O'Neil", "name", "Zoë"))
	require.JSONEq(t, `{"handle": "zoeoneil", "name": "Zoë", "email": "zoe@example.com", "usesSingleSignOn": true, `+
		`"siteAdmin": false}`, zoe.ask(me).Raw)
	require.Equal(t, "null", w.bob.ask(`entity(id: "zoeoneil") { ... on User { usesSingleSignOn } }`).
		Get("usesSingleSignOn").Raw)

	require.Equal(t, "new@example.com",
		w.signIn(personOf("1", "new@example.com", "preferred_username", "other")).ask(me).Get("email").String())
	require.Equal(t, "zoeoneil", w.signIn(personOf("1", "alice@example.com")).me())
	require.Equal(t, "new@example.com", zoe.ask(me).Get("email").String())

	for subject, want := range map[string][2]string{
		"2": {"alice", "alice2"}, "3": {"system@corp", "system2"}, "4": {"日本", "user"}, "5": {"", "e5"},
	} {
		require.Equal(t, want[1],
			w.signIn(personOf(subject, "e"+subject+"@example.com", "preferred_username", want[0])).me())
	}

	w.Advance(61 * time.Minute)
	require.Empty(t, zoe.me())
	w.root.change(`setUserDisabled(user: "zoeoneil", disabled: true) { __typename }`)
	w.refuses(personOf("1", "new@example.com"), "disabled")
}

func TestAnAddressTakesNoAccountOver(t *testing.T) {
	box := servertest.StartMailbox(t, "", "")
	w := startWithProvider(t, mailingTo(box, ""))
	w.refuses(personOf("1", "ALICE@example.com", "email_verified", true, "preferred_username", "alice"),
		"is here already")
	w.refuses(personOf("1", "zoe@example.com", "email_verified", false), "none that it has verified")
	w.refuses(personOf("1", ""), "needs an email address")
	zoe := w.signIn(personOf("1", "zoe@example.com"))
	w.refuses(personOf("2", "zoe@example.com"), "is here already")

	// Nor does a mailed link, or an empty password, lead around the provider.
	w.guest.change(`requestPasswordReset(login: "zoe")`)
	w.Accounts.Wait()
	require.Zero(t, box.Unread())
	w.guest.cannot("UNAUTHENTICATED", `signIn(login: "zoe", password: "") { token }`)
	zoe.cannot("FORBIDDEN", `changePassword(currentPassword: "", newPassword: "long enough")`)

	links, _ := w.importUsers(0, "handle,email\nzoe,zoe@example.com\n", "--renew-links")
	require.Empty(t, links)

	// The same subject at another issuer is someone else.
	other := startProviderBeside(w)
	other.refuses(personOf("1", "zoe@example.com"), "is here already")
}

// startProviderBeside runs another server on the same store, with a provider of its own.
func startProviderBeside(w ssoWorld) ssoWorld {
	provider, err := mockoidc.Run()
	require.NoError(w.t, err)
	w.t.Cleanup(func() { require.NoError(w.t, provider.Server.Close()) })
	config := &w.Config.OIDC
	config.Issuer, config.ClientID, config.ClientSecret, w.Config.BaseURL = provider.Issuer(), provider.ClientID,
		provider.ClientSecret, ""
	return ssoWorld{&world{Server: w.Sibling(), t: w.t}, provider}
}

func TestConnectingAnAccountTradesItsPassword(t *testing.T) {
	w := startWithProvider(t, func(c *server.Config) { c.OIDC.OpenSignUp = false })
	identity := personOf("1", "alice@example.com")
	w.refuses(identity, "makes no new accounts")
	w.alice.cannot("FORBIDDEN", `connectSingleSignOn(currentPassword: "a wrong one")`)
	alice, connectAt := w.withPassword("alice")
	bob, bobsOwn := w.withPassword("bob")
	for _, stranger := range []browser{bob, w.browser()} {
		require.Contains(t, stranger.finish(w.URL+connectAt), "another sign-in")
	}

	w.logs("system ENTITY_CHANGED alice: > signs in as 1 at "+w.provider.Issuer(), func() {
		require.Empty(t, alice.finish(alice.reachCallback(connectAt, identity)))
	})
	require.Equal(t, "alice", alice.me())
	require.Equal(t, "alice", w.signIn(identity).me())
	w.alice.cannotAsk("UNAUTHENTICATED", "me { id }")
	w.guest.cannot("UNAUTHENTICATED", `signIn(login: "alice", password: %q) { token }`, servertest.Password)

	require.Contains(t, bob.finish(bob.reachCallback(bobsOwn, identity)), "already connected")
	require.Equal(t, "bob", bob.me())

	require.NoError(t, w.AsOperator(t.Context(), func(ctx context.Context) error {
		return w.Accounts.SetPassword(ctx, "alice", servertest.Password)
	}))
	w.refuses(identity, "makes no new accounts")
	w.Anonymous().SignIn("alice", servertest.Password)
}

func TestAnAttemptIsBoundToItsBrowser(t *testing.T) {
	w := startWithProvider(t)
	zoe, one, other := personOf("1", "zoe@example.com"), w.browser(), w.browser()
	callback, othersCallback := one.reachCallback("/oidc/login", zoe), other.reachCallback("/oidc/login", zoe)
	require.Contains(t, other.finish(callback), "not begun in this browser")

	// With its own state, a code that was given to another fails by PKCE.
	stolen, _ := url.Parse(othersCallback)
	own, _ := url.Parse(one.reachCallback("/oidc/login", zoe))
	require.Contains(t, one.finish(w.URL+"/oidc/callback?state="+own.Query().Get("state")+"&code="+stolen.Query().
		Get("code")), "did not confirm")
	require.Len(t, w.Log.Errors(), 1)
	require.Empty(t, one.me()+other.me())

	// Any server finishes it, once.
	arrived, _ := url.Parse(callback)
	require.Empty(t, one.finish(w.Sibling().URL+arrived.RequestURI()))
	require.Equal(t, "zoe", one.me())
	require.Contains(t, one.finish(callback), "not begun in this browser")

	callback = other.reachCallback("/oidc/login", zoe)
	w.Advance(11 * time.Minute)
	require.Contains(t, other.finish(callback), "took too long")
	require.Contains(t, other.finish(other.reachCallback("/oidc/login", zoe)+"&error=access_denied"), "access_denied")
	require.Empty(t, other.me())
}

func TestATokenThatIsNotForThisAttemptIsRefused(t *testing.T) {
	w := startWithProvider(t)
	for claim, value := range map[string]any{
		"nonce": "another", "aud": "another", "azp": "another", "iss": "https://other.example", "exp": 1, "sub": "",
	} {
		w.refuses(personOf("1", "zoe@example.com", claim, value), "not valid")
		require.Len(t, w.Log.Errors(), 1, claim)
	}
	impostor := personOf("1", "zoe@example.com")
	impostor.userinfo["sub"] = "2"
	w.refuses(impostor, "did not say who you are")
	require.Len(t, w.Log.Errors(), 1)
}

func TestAProvidersFailureIsToldWithoutItsSecrets(t *testing.T) {
	w := startWithProvider(t, func(c *server.Config) { c.OIDC.ClientSecret = "a-mistyped-secret" })
	w.provider.QueueError(&mockoidc.ServerError{Code: http.StatusServiceUnavailable})
	require.Contains(t, w.browser().finish(w.URL+"/oidc/login"), "cannot be reached")
	w.refuses(personOf("1", "zoe@example.com"), "did not confirm")
	require.NotContains(t, w.Log.String(), "a-mistyped-secret")
	require.Contains(t, w.Log.Errors()[1], "invalid_client")
}

func TestGroupsFollowTheirClaims(t *testing.T) {
	w := startWithProvider(t)
	for _, group := range []string{"eng", "ops", "finance", "club"} {
		w.alice.change(`createGroup(handle: %q) { id }`, group)
	}
	w.alice.cannot("FORBIDDEN", `setGroupClaim(group: "finance", value: "finance") { id }`)
	w.root.cannot("INVALID_INPUT", `setGroupClaim(group: "eng", value: "x", role: OWNER) { id }`)
	w.root.change(`setGroupClaim(group: "ops", value: "/Ops") { id }`)
	require.JSONEq(t, `{"value": "/Engineering", "role": "ADMIN"}`,
		w.root.change(`setGroupClaim(group: "eng", value: "/Engineering", role: ADMIN) { claim { value role } }`).
			Get("claim").Raw)
	require.Equal(t, "null", w.bob.ask(`entity(id: "eng") { ... on Group { claim { value } } }`).Get("claim").Raw)
	with := func(groups any) person { return personOf("1", "zoe@example.com", "groups", groups) }
	levels := func(c caller) []string {
		return []string{
			c.level("/storage/eng/"), c.level("/storage/ops/"), c.level("/storage/finance/"), c.level("/storage/club/"),
		}
	}

	zoe := w.signIn(with([]string{"/Engineering", "/Ops", "finance"})).caller
	require.Equal(t, []string{"ADMIN", "READ", "HIDDEN", "HIDDEN"}, levels(zoe))
	zoe.Create("/storage/eng/planted/")
	zoe.grant("/storage/eng/planted/", "zoe", "ADMIN")
	w.alice.change(`addGroupMember(group: "club", member: "zoe") { __typename }`)
	w.alice.change(`addGroupMember(group: "ops", member: "zoe", role: WRITE) { __typename }`)

	tooMany := personOf("1", "zoe@example.com", "_claim_names", map[string]string{"groups": "more"},
		"_claim_sources", map[string]any{"more": map[string]string{"endpoint": w.provider.Addr()}})
	for _, unclear := range []person{with(42), tooMany} {
		w.refuses(unclear, "did not list your groups")
		require.Len(t, w.Log.Errors(), 1)
	}
	w.signIn(with("/Ops"))
	require.Equal(t, []string{"HIDDEN", "WRITE", "HIDDEN", "READ"}, levels(zoe))
	require.Equal(t, "HIDDEN", zoe.level("/storage/eng/planted/"))

	terse := personOf("1", "zoe@example.com")
	w.signIn(terse)
	require.Equal(t, []string{"HIDDEN", "HIDDEN", "HIDDEN", "READ"}, levels(zoe))
	terse.userinfo["groups"] = []string{"/Ops"}
	w.signIn(terse)
	require.Equal(t, "READ", zoe.level("/storage/ops/"))

	w.root.change(`setGroupClaim(group: "ops", value: null) { id }`)
	w.signIn(with([]string{}))
	require.Equal(t, "READ", zoe.level("/storage/ops/"))
}
