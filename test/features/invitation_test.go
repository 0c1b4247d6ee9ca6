package features_test

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const (
	inviteDana = `invite(path: %q, email: "Dana@example.com", permission: %s) { mailed url token invitation { id } }`
	accept     = `acceptInvitation(token: %q) { __typename }`
	signUpDana = `signUp(handle: "dana", email: %q, password: "` + servertest.Password + `", invitation: %q) { token }`
)

func mailingTo(box *servertest.Mailbox, login string) func(*server.Config) {
	return func(c *server.Config) { c.SMTPURL, c.MailFrom = "smtp://"+login+box.Address, "files@example.com" }
}

// secretIn returns the token in the one address that a mail gives.
func (w *world) secretIn(mail servertest.Mail) string {
	w.t.Helper()
	found := regexp.MustCompile(regexp.QuoteMeta(w.URL) + `/\w+#(\S+)`).FindStringSubmatch(mail.Body)
	require.NotNil(w.t, found, mail.Body)
	return found[1]
}

func (c caller) invite(path, level string) (token string) {
	c.t.Helper()
	return c.change(inviteDana, path, level).Get("token").String()
}

func TestInvitationIsMailed(t *testing.T) {
	for name, login := range map[string][3]string{
		"open server": {}, "with authentication": {"files", "p@ss", "files:p%40ss@"},
	} {
		t.Run(name, func(t *testing.T) {
			box := servertest.StartMailbox(t, login[0], login[1])
			w := start(t, mailingTo(box, login[2]))
			invited := w.alice.change(inviteDana, docs, "WRITE")
			require.Equal(t, `[true,null,null]`, invited.Get("[mailed,url,token]").Raw, w.Log.String())
			mail := box.Next()
			require.Equal(t, []string{"dana@example.com"}, mail.To)
			token := w.secretIn(mail)
			require.NotContains(t, w.Log.String(), token)
			require.JSONEq(t, `{"resourceName":"docs","permission":"WRITE"}`,
				w.guest.ask(`invitationOffer(token: %q) { resourceName permission }`, token).Raw)
			w.guest.cannot("INVALID_INPUT", signUpDana, "other@example.com", token)
			dana := w.guest.bearing(w.guest.change(signUpDana, "dana@example.com", token).Get("token").String())
			require.Equal(t, "WRITE", dana.level(plan))
			w.bob.cannot("NOT_FOUND", accept, token)
		})
	}
}

func TestInvitationIsHandedOverWhenItCannotBeMailed(t *testing.T) {
	box := servertest.StartMailbox(t, "files", "right")
	for name, configure := range map[string]func(*server.Config){
		"no SMTP": func(*server.Config) {}, "refused": mailingTo(box, "files:wrong@"),
	} {
		t.Run(name, func(t *testing.T) {
			w := start(t, configure)
			invited := w.alice.change(inviteDana, docs, "COMMENT")
			token := invited.Get("token").String()
			require.False(t, invited.Get("mailed").Bool())
			require.Equal(t, w.URL+"/invite#"+token, invited.Get("url").String())
			w.guest.cannot("UNAUTHENTICATED", accept, token)
			w.bob.change(`acceptInvitation(token: %q, dryRun: true) { __typename }`, token)
			require.Equal(t, "HIDDEN", w.bob.level(plan))
			w.bob.change(accept, token)
			require.Equal(t, "COMMENT", w.bob.level(plan))
			w.carol.cannot("NOT_FOUND", accept, token)
			require.Empty(t, each(w.alice.field(docs, `invitations { nodes { id } }`), "id"))
		})
	}
}

func TestInvitationDies(t *testing.T) {
	for name, end := range map[string]func(w *world, id string){
		"after a week":           func(w *world, _ string) { w.Advance(7 * 24 * time.Hour) },
		"when withdrawn":         func(w *world, id string) { w.alice.change(`cancelInvitation(id: %q) { id }`, id) },
		"when made again":        func(w *world, _ string) { w.bob.invite(docs, "READ") },
		"with its maker's right": func(w *world, _ string) { w.alice.grant(docs, "bob", "WRITE") },
		"with its maker": func(w *world, _ string) {
			w.root.change(`setUserDisabled(user: "bob", disabled: true) { __typename }`)
		},
		"in the trash": func(w *world, _ string) { w.alice.trash(docs) },
	} {
		t.Run(name, func(t *testing.T) {
			w := start(t)
			w.alice.grant(docs, "bob", "ADMIN")
			invited := w.bob.change(inviteDana, docs, "READ")
			token := invited.Get("token").String()
			w.guest.ask(`invitationOffer(token: %q) { email }`, token)
			end(w, invited.Get("invitation.id").String())
			w.guest.cannotAsk("NOT_FOUND", `invitationOffer(token: %q) { email }`, token)
			w.carol.cannot("NOT_FOUND", accept, token)
			w.guest.cannot("NOT_FOUND", signUpDana, "dana@example.com", token)
			w.root.cannotAsk("NOT_FOUND", `entity(id: "dana") { id }`)
		})
	}
}

func TestSigningUpWithTheAddressClaimsNothing(t *testing.T) {
	w := start(t, func(c *server.Config) { c.OpenSignUp = true })
	token := w.alice.invite(docs, "READ")
	dana := w.guest.bearing(w.guest.change(signUpDana, "dana@example.com", "").Get("token").String())
	require.Equal(t, "HIDDEN", dana.level(docs))
	dana.change(accept, token)
	require.Equal(t, "READ", dana.level(docs))
}

func TestOperatorForbidsInvitedAccounts(t *testing.T) {
	w := start(t, func(c *server.Config) { c.InvitedSignUp = false })
	token := w.alice.invite(docs, "READ")
	w.guest.cannot("FORBIDDEN", signUpDana, "dana@example.com", token)
	w.bob.change(accept, token)
	require.Equal(t, "READ", w.bob.level(docs))
}

func TestInvitationNeverLowersOrUndoesARevocation(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "bob", "WRITE")
	w.bob.change(accept, w.alice.invite(plan, "READ"))
	require.Equal(t, "WRITE", w.bob.level(plan))
	w.alice.change(accept, w.alice.invite(plan, "READ"))
	require.Equal(t, "OWNER", w.alice.level(plan))

	token := w.alice.invite(plan, "WRITE")
	w.alice.grant(docs, "carol", "HIDDEN")
	w.carol.cannot("FORBIDDEN", accept, token)
	require.Equal(t, "HIDDEN", w.carol.level(plan))
}

func TestInvitedEntryExpires(t *testing.T) {
	w := start(t)
	token := w.alice.change(`invite(path: %q, email: "dana@example.com", expiresAt: %q) { token }`, docs,
		w.in(time.Hour)).Get("token").String()
	w.bob.change(accept, token)
	require.Equal(t, "READ", w.bob.level(plan))
	w.Advance(time.Hour)
	require.Equal(t, "HIDDEN", w.bob.level(plan))
}

func TestWritersInviteWithinTheirRight(t *testing.T) {
	w := start(t)
	w.alice.grant(docs, "authenticated", "WRITE")
	w.bob.cannot("FORBIDDEN", inviteDana, docs, "READ")
	w.alice.change(`updateDirectorySettings(path: %q, settings: {writersCanShare: true}) { id }`, docs)
	w.bob.cannot("FORBIDDEN", inviteDana, docs, "ADMIN")
	w.alice.cannot("INVALID_INPUT", inviteDana, docs, "HIDDEN")
	w.alice.cannot("INVALID_INPUT", inviteDana, docs, "OWNER")
	invited := w.bob.change(inviteDana, docs, "WRITE")
	w.bob.cannot("FORBIDDEN", accept, invited.Get("token").String())
	w.carol.cannot("FORBIDDEN", `cancelInvitation(id: %q) { id }`, invited.Get("invitation.id").String())
	w.bob.change(`cancelInvitation(id: %q) { id }`, invited.Get("invitation.id").String())
}

func TestOddNamesStayTextInMail(t *testing.T) {
	box := servertest.StartMailbox(t, "", "")
	w := start(t, mailingTo(box, ""))
	for _, name := range []string{
		"Bcc: eve@example.com", "résumé 日本語", "a =?utf-8?q?=0D=0Aother?= b", strings.Repeat("é =?x ", 30) + ".",
	} {
		w.alice.Create(docs + name)
		w.alice.change(inviteDana, docs+name, "READ")
		mail := box.Next()
		require.Equal(t, `alice shared "`+name+`" with you`, mail.Subject)
		require.Equal(t, []string{"dana@example.com"}, mail.To)
		require.Empty(t, mail.Header.Get("Bcc"))
	}
	for _, address := range []string{
		"dana@example.com\r\nBcc: eve@example.com", "dana@example.com, eve@example.com", "Dana <dana@example.com>", "",
	} {
		w.alice.cannot("INVALID_INPUT", `invite(path: %q, email: %q) { mailed }`, docs, address)
	}
	require.Zero(t, box.Unread())
}
