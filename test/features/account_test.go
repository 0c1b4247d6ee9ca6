package features_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const (
	signIn        = `signIn(login: %q, password: %q) { token }`
	resetPassword = `resetPassword(token: %q, newPassword: %q) { token }`
	newPassword   = "a different long password"
)

func (c caller) apiToken(terms string) (program caller, id string) {
	c.t.Helper()
	made := c.change(`createApiToken(name: "backup" %s) { token apiToken { id } }`, terms)
	return c.bearing(made.Get("token").String()), made.Get("apiToken.id").String()
}

func TestChangeNameAndEmail(t *testing.T) {
	w := start(t)
	const change = `changeEmail(email: %q, currentPassword: %q) { email }`
	w.bob.cannot("FORBIDDEN", `renameEntity(entity: "alice", name: "Mallory") { id }`)
	w.alice.cannot("INVALID_INPUT", `renameEntity(entity: "alice", name: "two\nlines") { id }`)
	w.alice.change(`renameEntity(entity: "alice", name: "Alice A.") { id }`)
	w.alice.cannot("FORBIDDEN", change, "new@example.com", "wrong")
	w.alice.cannot("NAME_TAKEN", change, "BOB@example.com", servertest.Password)
	w.alice.cannot("INVALID_INPUT", change, "nonsense", servertest.Password)
	require.Equal(t, "new@example.com",
		w.alice.change(change, "New@example.com", servertest.Password).Get("email").String())
	w.guest.cannot("UNAUTHENTICATED", signIn, "alice@example.com", servertest.Password)
	w.guest.change(signIn, "new@example.com", servertest.Password)
	require.JSONEq(t, `{"name":"Alice A.","email":null}`,
		w.bob.ask(`entity(id: "alice") { name ... on User { email } }`).Raw)
}

func TestChangingThePasswordSignsOtherDevicesOut(t *testing.T) {
	w := start(t)
	const change = `changePassword(currentPassword: %q, newPassword: %q)`
	phone := w.guest.SignIn("alice", servertest.Password)
	program, _ := w.alice.apiToken("")
	w.alice.cannot("FORBIDDEN", change, "wrong", newPassword)
	w.alice.cannot("INVALID_INPUT", change, servertest.Password, "short")
	require.Equal(t, plan, phone.Get(plan).Body)
	w.alice.change(change, servertest.Password, newPassword)
	refused(t, "UNAUTHENTICATED", phone.Get(plan))
	require.Equal(t, plan, w.alice.read(plan))
	require.Equal(t, plan, program.read(plan))
	w.guest.cannot("UNAUTHENTICATED", signIn, "alice", servertest.Password)
	w.guest.change(signIn, "alice", newPassword)
}

func TestResetByMail(t *testing.T) {
	box := servertest.StartMailbox(t, "", "")
	w := start(t, mailingTo(box, ""))
	request := func(login string) string {
		require.True(t, w.guest.change(`requestPasswordReset(login: %q)`, login).Bool())
		mail := box.Next()
		require.Equal(t, []string{"alice@example.com"}, mail.To)
		return w.secretIn(mail)
	}
	require.True(t, w.guest.change(`requestPasswordReset(login: "nobody")`).Bool())
	w.Accounts.Wait()
	require.Zero(t, box.Unread())
	stale := request("alice")
	w.Advance(time.Hour)
	w.guest.cannot("NOT_FOUND", resetPassword, stale, newPassword)

	token, spare := request("ALICE@example.com"), request("alice")
	refused(t, "UNAUTHENTICATED", w.guest.bearing(token).Get(plan))
	w.guest.cannot("INVALID_INPUT", resetPassword, token, "short")
	fresh := w.guest.bearing(w.guest.change(resetPassword, token, newPassword).Get("token").String())
	require.Equal(t, plan, fresh.read(plan))
	refused(t, "UNAUTHENTICATED", w.alice.Get(plan))
	w.guest.cannot("NOT_FOUND", resetPassword, token, newPassword)
	w.guest.cannot("NOT_FOUND", resetPassword, spare, newPassword)

	token = request("alice")
	fresh.change(`changeEmail(email: "new@example.com", currentPassword: %q) { id }`, newPassword)
	w.guest.cannot("NOT_FOUND", resetPassword, token, newPassword)
}

func TestResetNeedsMail(t *testing.T) {
	start(t).guest.cannot("INVALID_INPUT", `requestPasswordReset(login: "alice")`)
}

func TestAPITokens(t *testing.T) {
	w := start(t)
	full, id := w.alice.apiToken("")
	reader, _ := w.alice.apiToken(`readOnly: true, expiresAt: "` + w.in(time.Hour) + `"`)
	w.alice.cannot("INVALID_INPUT", `createApiToken(name: "old", expiresAt: %q) { token }`, w.in(-time.Hour))
	require.Equal(t, []string{"true", "false"}, each(w.alice.ask(`apiTokens { nodes { readOnly } }`), "readOnly"))
	full.write(docs+"new", "x")
	full.cannot("FORBIDDEN", `createApiToken(name: "child") { token }`)

	require.Equal(t, plan, reader.read(plan))
	require.False(t, reader.field(plan, `capabilities { canEdit }`).Get("canEdit").Bool())
	refused(t, "FORBIDDEN", reader.Put(plan, "x"))
	refused(t, "FORBIDDEN", reader.Put(w.alice.link(docs, "uploadOnly: true").address+"x", "x"))
	reader.cannot("FORBIDDEN", `revokeApiToken(id: %q) { id }`, id)
	reader.cannot("FORBIDDEN", `changePassword(currentPassword: %q, newPassword: %q)`, servertest.Password, newPassword)
	w.Advance(time.Hour)
	refused(t, "UNAUTHENTICATED", reader.Get(plan))

	for _, other := range []caller{w.bob, w.root} {
		require.Empty(t, each(other.ask(`apiTokens { nodes { id } }`), "id"))
		other.cannot("NOT_FOUND", `revokeApiToken(id: %q) { id }`, id)
	}
	w.alice.change(`revokeApiToken(id: %q) { id }`, id)
	refused(t, "UNAUTHENTICATED", full.Get(plan))
}

func TestDisablingTakesEffectAtOnceAndKeepsFiles(t *testing.T) {
	w := start(t)
	const disable = `setUserDisabled(user: "alice", disabled: %t) { __typename }`
	w.alice.grant(docs, "bob", "READ")
	program, _ := w.alice.apiToken("")
	afar := w.Sibling().As("alice")
	w.bob.cannot("FORBIDDEN", disable, true)
	w.root.change(disable, true)
	for _, c := range []*servertest.Client{w.alice.Client, program.Client, afar} {
		refused(t, "UNAUTHENTICATED", c.Get(plan))
	}
	w.guest.cannot("UNAUTHENTICATED", signIn, "alice", servertest.Password)
	require.Equal(t, plan, w.bob.read(plan))
	w.root.change(disable, false)
	refused(t, "UNAUTHENTICATED", program.Get(plan))
	require.Equal(t, plan, w.guest.SignIn("alice", servertest.Password).Get(plan).Body)
}

func TestLastSiteAdminStays(t *testing.T) {
	removals := map[string]string{
		"demoted":  `setSiteAdmin(user: "root", siteAdmin: false) { changes { totalCount } }`,
		"disabled": `setUserDisabled(user: "root", disabled: true) { changes { totalCount } }`,
		"deleted":  `deleteUser(user: "root", purge: true) { changes { totalCount } }`,
	}
	for name, removal := range removals {
		t.Run(name, func(t *testing.T) {
			w := start(t)
			w.root.change(`setSiteAdmin(user: "bob", siteAdmin: true) { __typename }`)
			w.root.change(`setUserDisabled(user: "bob", disabled: true) { __typename }`)
			w.root.cannot("CONFLICT", "%s", removal)
			w.root.change(`setSiteAdmin(user: "carol", siteAdmin: true) { __typename }`)
			w.root.change("%s", removal)
			require.NotEqual(t, plan, w.root.Get(plan).Body)
			w.carol.cannot("CONFLICT", `setSiteAdmin(user: "carol", siteAdmin: false) { __typename }`)
		})
	}
}

func TestLeavingAShareNeverRaisesTheLevel(t *testing.T) {
	w := start(t)
	const leave = `leaveShare(path: %q) { __typename }`
	w.alice.grant(docs, "carol", "WRITE")
	w.carol.change(leave, docs)
	require.Equal(t, "HIDDEN", w.carol.level(plan))
	w.alice.grant(docs, "bob", "WRITE")
	w.alice.grant(plan, "bob", "READ")
	w.bob.change(leave, plan)
	require.Contains(t, []string{"HIDDEN", "READ"}, w.bob.level(plan))
	require.Equal(t, []string{docs}, each(w.bob.ask(`sharedWithMe { nodes { path } }`), "path"))
}
