package cli

import (
	"context"
	"database/sql"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/dbtest"
	"github.com/sharetree/sharetree/internal/testkit/s3test"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

func await(t *testing.T, done func() bool) {
	t.Helper()
	for began := time.Now(); !done(); time.Sleep(20 * time.Millisecond) {
		require.Less(t, time.Since(began), time.Minute)
	}
}

// serveLogging runs a server until the test ends, and keeps its log apart from its output.
func serveLogging(t *testing.T, args ...string) (log, out *servertest.Log) {
	t.Helper()
	log, out = &servertest.Log{}, &servertest.Log{}
	ctx, cancel := context.WithCancel(t.Context())
	status := make(chan int, 1)
	go func() { status <- run(ctx, args, terminal{strings.NewReader(""), out, log}) }()
	t.Cleanup(func() {
		cancel()
		require.Zero(t, <-status, log.String())
	})
	await(t, func() bool { return len(status) > 0 || strings.Contains(log.String(), "msg=serving") })
	require.Empty(t, status, log.String())
	return log, out
}

func TestABucketsSecretReachesNoLog(t *testing.T) {
	isolate(t)
	bucket := s3test.Start(t)
	log, _ := serveLogging(t, "--log-level", "debug", "--blobs", bucket.Location, "--s3-endpoint",
		bucket.Options.Endpoint,
		"--s3-access-key-id", bucket.Options.AccessKeyID, "--s3-secret-access-key", bucket.Options.SecretAccessKey)
	bucket.Intercept(func(w http.ResponseWriter, r *http.Request, _ http.Handler) {
		s3test.Refuse(w, r, http.StatusForbidden, "SignatureDoesNotMatch")
	})
	guest := servertest.NewClient(t, servingAt(log.String()),
		&http.Client{Transport: &http.Transport{DisableKeepAlives: true}})
	require.Equal(t, http.StatusServiceUnavailable, guest.Get("/readyz").Status)
	require.Contains(t, log.String(), "SignatureDoesNotMatch")
	require.NotContains(t, log.String(), bucket.Options.SecretAccessKey)
}

func TestNoSecretReachesTheLog(t *testing.T) {
	data := isolate(t)
	// Every password here holds the first, and each token is added as it is made.
	secrets := []string{"hunter2", "argon2id"}
	keep := func(secret string) string {
		require.Greater(t, len(secret), 20)
		secrets = append(secrets, secret)
		return secret
	}
	inAddress := func(text string) string { return keep(regexp.MustCompile(`/\w+#(\S+)`).FindStringSubmatch(text)[1]) }
	driver, location := "sqlite3", dbtest.New(t)
	if dbtest.OnPostgres() {
		parsed, err := url.Parse(location)
		require.NoError(t, err)
		if _, given := parsed.User.Password(); !given {
			parsed.User = url.UserPassword(parsed.User.Username(), "hunter2-database")
		}
		driver, location = "pgx", parsed.String()
	}
	box := servertest.StartMailbox(t, "files", "hunter2-mail")
	flags := []string{
		"--log-level", "debug", "--database", location, "--mail-from", "files@example.com", "--base-url",
		"https://files.example.com",
	}
	log, out := serveLogging(t, append(flags, "--smtp-url", "smtp://files:hunter2-mail@"+box.Address)...)
	client := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	guest := servertest.NewClient(t, servingAt(log.String()), client)

	// Each change that succeeds is made again at the end, when it fails.
	var again []func()
	change := func(c *servertest.Client, format string, args ...any) string {
		document := "mutation { done: " + fmt.Sprintf(format, args...) + " }"
		again = append(again, func() { c.Do(document) })
		return c.Must(document).Get("done.token").String()
	}
	const file, signUp = "/storage/ada/file",
		`signUp(handle: %q, email: "%[1]s@example.com", password: "hunter2-first", invitation: %q) { token }`
	session := keep(change(guest, signUp, "ada", inAddress(out.String())))
	ada := guest.WithToken(session)
	ada.Create(file)
	id := ada.Get("/storage/ada/").JSON("children.0.id").String()
	change(ada, `changePassword(currentPassword: "hunter2-first", newPassword: "hunter2-second")`)
	api := keep(change(ada, `createApiToken(name: "script") { token }`))
	change(ada, `invite(path: %q, email: "bea@example.com") { mailed }`, file)
	invitation := inAddress(box.Next().Body)
	keep(change(guest, signUp, "bea", invitation))
	change(guest, `requestPasswordReset(login: "bea")`)
	reset := inAddress(box.Next().Body)
	keep(change(guest, `resetPassword(token: %q, newPassword: "hunter2-third") { token }`, reset))
	keep(change(guest, `signIn(login: "bea", password: "hunter2-third") { token }`))
	link := keep(change(ada, `createShareLink(path: %q, password: "hunter2-link") { token }`, file))
	linkUnlock := keep(guest.With("Asset-Password", "hunter2-link").Send(http.MethodPost, "/s/"+link, nil).
		JSON("token").String())
	require.Equal(t, file, guest.Send(http.MethodGet, "/s/"+link+"?asset-file-token="+linkUnlock, nil).Body)
	change(ada, `setResourcePassword(path: %q, password: "hunter2-file") { id }`, file)
	unlock := keep(ada.With("Asset-Password", "hunter2-file").Get("/assets/" + id + "/login").JSON("token").String())
	require.Equal(t, "ada", guest.WithToken(api).OverWebSocket(`{ me { handle } }`).Next().Get("data.me.handle").
		String())

	// The mail server refuses this one's password.
	otherLog, _ := serveLogging(t, append(flags, "--smtp-url", "smtp://files:hunter2-wrong@"+box.Address)...)
	other := servertest.NewClient(t, servingAt(otherLog.String()), client).WithToken(session)
	keep(change(other.With("Asset-File-Token", unlock), `invite(path: %q, email: "cy@example.com") { token }`, file))
	change(other, `requestPasswordReset(login: "ada")`)
	await(t, func() bool { return strings.Contains(otherLog.String(), "a password reset was not mailed") })

	visit := func() {
		for _, target := range []string{
			file + "?asset-file-token=" + unlock,
			"/s/" + link + "/file?download&asset-file-token=" + unlock + "," + linkUnlock, "/s/" + link + "/%2F",
			"/invite/" + invitation, "/reset?token=" + reset, "/storage/ada/?archive=zip&asset-file-token=" + unlock,
			"/graphql?query=" + url.QueryEscape(`{ invitationOffer(token: "`+invitation+`") { email } }`),
		} {
			request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, servingAt(log.String())+target, nil)
			require.NoError(t, err)
			request.Header = guest.With("Cookie", "sharetree_session="+session).
				With("Referer", "https://files.example.com/s/"+link).Header
			// An archive that fails breaks its connection.
			if r, err := client.Do(request); err == nil {
				require.NoError(t, r.Body.Close())
			}
		}
		guest.With("Upgrade", "websocket").With("Share-Link-Token", link).WithToken(api).Get("/graphql")
		guest.Do(`mutation { signIn(login: "hunter2-misplaced", password: "hunter2-wrong") { token } }`)
		guest.Do(`mutation { signIn(login: "ada", password: "hunter2-unfinished`)
		guest.With("Content-Type", "application/json").
			Send(http.MethodPost, "/graphql", strings.NewReader(`{"password": "hunter2-json`))
	}
	visit()
	require.NoError(t, os.RemoveAll(filepath.Join(data, "blobs")))
	visit()
	db, err := sql.Open(driver, location)
	require.NoError(t, err)
	defer db.Close()
	for _, table := range []string{"links", "invitations", "accounts"} {
		_, err = db.ExecContext(t.Context(), "ALTER TABLE "+table+" RENAME TO broken_"+table)
		require.NoError(t, err)
	}
	visit()
	for _, try := range again {
		try()
	}

	logged := log.String() + otherLog.String()
	for _, line := range []string{
		"route=/s/{link}", "a request failed", "a GraphQL field failed", "an invitation was not mailed",
		"an archive was cut short",
	} {
		assert.True(t, strings.Contains(logged, line), "the log lacks %q", line)
	}
	for _, secret := range secrets {
		assert.NotContains(t, logged, secret)
	}
}
