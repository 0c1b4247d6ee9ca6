package features_test

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/ops/account"
)

func (w *world) importUsers(status int, text string, flags ...string) (secrets []string, log string) {
	w.t.Helper()
	file := plant(w.t, w.t.TempDir(), map[string]string{"people.csv": text}) + "/people.csv"
	out, log := w.run(status, append([]string{"user", "import", file}, flags...)...)
	return regexp.MustCompile(`str_[\w-]+`).FindAllString(out, -1), log
}

func TestUsersFromASpreadsheet(t *testing.T) {
	w := start(t)
	const people = "Staff\n\nUser Name;E-Mail;First name;Last " +
		"name;GROUPS;Admin\nZoe;Zoe@example.com;Zoë;Müller;design:write, staff;\nyu;yu@example.com;;;staff;yes\n"
	const reset = `resetPassword(token: %q, newPassword: "a new password") { user { name } }`
	before := w.root.ask(`auditLog { totalCount }`).Raw
	secrets, log := w.importUsers(0, people, "--group-owner", "yu", "--dry-run")
	require.Contains(t, log, "would create 2 users, 2 groups and 2 memberships")
	require.Empty(t, secrets)
	require.Equal(t, before, w.root.ask(`auditLog { totalCount }`).Raw)

	first, _ := w.importUsers(0, people, "--group-owner", "yu")
	require.Len(t, first, 2)
	w.guest.cannot("UNAUTHENTICATED", `signIn(login: "zoe", password: "") { token }`)
	require.Equal(t, "Zoë Müller", w.guest.change(reset, first[0]).Get("user.name").String())
	zoe := caller{w.guest.SignIn("zoe", "a new password"), t}
	require.Equal(t, []string{"WRITE", "READ"}, []string{zoe.level("/storage/design/"), zoe.level("/storage/staff/")})

	w.root.change(`removeGroupMember(group: "design", member: "zoe", revokePermissions: true) { __typename }`)
	more, log := w.importUsers(0, people+"xi;xi@example.com\nbob;bob@example.com;;;staff;yes\n")
	require.Contains(t, log, "Created 1 user, 0 groups and 1 membership.")
	require.Equal(t, []string{"HIDDEN", "READ"},
		[]string{zoe.level("/storage/design/"), w.bob.level("/storage/staff/")})

	renewed, _ := w.importUsers(0, people, "--renew-links")
	require.Len(t, renewed, 1)
	w.guest.cannot("NOT_FOUND", reset, first[1])
	w.guest.change(reset, renewed[0])
	w.Advance(account.PasswordLinkLifetime)
	w.guest.cannot("NOT_FOUND", reset, more[0])
}

func TestEveryErrorInASpreadsheetIsNamed(t *testing.T) {
	w := start(t)
	_, log := w.importUsers(1, `sep=,
handle,email,name,groups
good,good@example.com,"Two
lines",

not good,nowhere
bob,other@example.com
thief,alice@example.com
good,again@example.com
twin,good@example.com
lost,lost@example.com,,nosuch;alice;x:BOSS
wide,wide@example.com,Doe,,John
`+"nul,nul@example.com,Nul\x00l\nmixed,mixed@example.com,Zoë M\xfcller\n")
	for _, line := range []string{
		`Row 4: the handle "not good"`, `Row 4: the email "nowhere"`, "Row 5: the user bob exists",
		"Row 6: another account has", "Row 7: good is on row 2",
		"Row 8: the address good@example.com", "Row 9: there is no group nosuch", "Row 9: alice is not a group",
		`Row 9: the role "BOSS"`,
		`Row 10: "John" is past`, "Row 11: the name", "Row 12: \"Zoë M", "12 errors, so nothing was changed",
	} {
		require.Contains(t, log, line)
	}
	require.Equal(t, int64(4), w.root.ask(`users { totalCount }`).Get("totalCount").Int())
}
