package access_test

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func checkGrant(q question) any { return outcome(q.v.CheckGrant(q.offered(0).Entry)) }

func TestWhatAnAdminMayGrant(t *testing.T) {
	check(t, checkGrant, []row{
		{"an admin may give ADMIN",
			"/alice/dir/ bob=ADMIN", "bob /alice/dir/ carol=ADMIN", "ok"},
		{"an admin may replace an entry with HIDDEN",
			"/alice/dir/ bob=ADMIN carol=READ", "bob /alice/dir/ carol=HIDDEN", "ok"},
		{"OWNER is not granted",
			"", "alice /alice/dir/ bob=OWNER", "INVALID_INPUT"},
		{"system gets no entry",
			"", "alice /alice/dir/ system=READ", "INVALID_INPUT"},
		{"the public may get WRITE",
			"", "alice /alice/dir/ anonymous=WRITE(noComments)", "ok"},
		{"anonymous gets no more",
			"", "alice /alice/dir/ anonymous=ADMIN", "INVALID_INPUT"},
		{"authenticated gets no more",
			"", "alice /alice/dir/ authenticated=ADMIN", "INVALID_INPUT"},
		{"only a public entry leaves comments out",
			"", "alice /alice/dir/ bob=READ(noComments)", "INVALID_INPUT"},
		{"an OWNER entry is not replaced",
			"/alice/dir/ team=OWNER", "alice /alice/dir/ team=READ", "INVALID_INPUT"},
		{"a home's built-in entry is not replaced",
			"", "admin /team/ team=READ", "INVALID_INPUT"},
		{"a group may get another entry inside its home",
			"", "tom /team/dir/ team=READ", "ok"},
		{"a site admin may change the root's entry",
			"", "admin / anonymous=READ", "ok"},
		{"a hidden resource is absent, whatever the input",
			"", "bob /alice/dir/ carol=OWNER", "NOT_FOUND"},
		{"a writer may not grant by default",
			"/alice/dir/ bob=WRITE", "bob /alice/dir/ carol=READ", "FORBIDDEN"},
	})
}

func TestWhatAWriterWhoSharesMayGrant(t *testing.T) {
	const shares = "/alice/ bob=WRITE writersCanShare:on; "
	check(t, checkGrant, []row{
		{"they may give READ to a user", shares, "bob /alice/dir/ carol=READ", "ok"},
		{"they may give WRITE to a group", shares, "bob /alice/dir/ team=WRITE", "ok"},
		{"they may not give ADMIN", shares, "bob /alice/dir/ carol=ADMIN", "FORBIDDEN"},
		{"they may not hide", shares, "bob /alice/dir/ carol=HIDDEN", "FORBIDDEN"},
		{"they may not give filesOnly", shares, "bob /alice/dir/ carol=READ(filesOnly)", "FORBIDDEN"},
		{"they give nothing to the public", shares, "bob /alice/dir/ authenticated=READ", "FORBIDDEN"},
		{"they give nothing to their own group", shares + "@team bob=READ", "bob /alice/dir/ team=READ", "FORBIDDEN"},
		{"they do not override an entry above",
			shares + "/alice/ carol=HIDDEN", "bob /alice/dir/ carol=READ", "FORBIDDEN"},
		{"an expired entry is no bar", shares + "/alice/ carol=HIDDEN(expired)", "bob /alice/dir/ carol=READ", "ok"},
	})
}

func TestEntryGivesMoreThan(t *testing.T) {
	// The further words are the old entry and the new one.
	check(t, func(q question) any { return q.offered(1).Entry.GivesMoreThan(q.offered(0).Entry) }, []row{
		{"the same entry gives no more",
			"", "alice / bob=READ(until:5) bob=READ(until:5)", "false"},
		{"a higher level gives more",
			"", "alice / bob=READ bob=COMMENT", "true"},
		{"a lower level does not",
			"", "alice / bob=WRITE bob=READ", "false"},
		{"a later expiry gives more, even at a lower level",
			"", "alice / bob=WRITE(until:5) bob=READ(until:6)", "true"},
		{"dropping the expiry gives more",
			"", "alice / bob=READ(until:5) bob=READ", "true"},
		{"adding an expiry does not",
			"", "alice / bob=READ bob=READ(until:5)", "false"},
		{"dropping filesOnly gives more",
			"", "alice / bob=READ(filesOnly) bob=READ", "true"},
		{"adding filesOnly does not",
			"", "alice / bob=READ bob=READ(filesOnly)", "false"},
		{"showing comments gives more",
			"", "alice / anonymous=READ(noComments) anonymous=READ", "true"},
		{"a full level gives more than each member's role",
			"", "alice / team=ADMIN(byRole) team=WRITE", "true"},
	})
}

func TestShareUntil(t *testing.T) {
	check(t, func(q question) any { return showExpiry(q.v.ShareUntil()) }, []row{
		{"a keeper's right does not end",
			"", "alice /alice/dir/", "never"},
		{"an admin's right ends with their entry",
			"/alice/ bob=ADMIN(until:5)", "bob /alice/dir/", "5"},
		{"the longer of two rights counts",
			"@team bob=READ; /alice/ bob=ADMIN(until:5) team=ADMIN(until:7)", "bob /alice/dir/", "7"},
		{"the right ends at its first gap",
			"/alice/ bob=ADMIN; /alice/dir/ bob=READ(until:7); /alice/dir/file bob=ADMIN(until:5)",
			"bob /alice/dir/file", "5"},
		{"a later expiry nearer by does not prolong it",
			"@team bob=READ; /alice/ bob=ADMIN(until:5); /alice/dir/ team=READ(until:7)", "bob /alice/dir/", "5"},
		{"it goes on if an entry above takes over",
			"/alice/ bob=ADMIN; /alice/dir/ bob=ADMIN(until:5)", "bob /alice/dir/", "never"},
		{"a writer's right to share does not prolong an admin's",
			"/alice/ bob=WRITE writersCanShare:on; /alice/dir/ bob=ADMIN(until:5)", "bob /alice/dir/", "5"},
		{"a sharing writer's right ends with their WRITE",
			"/alice/ bob=WRITE(until:7) writersCanShare:on; /alice/dir/ bob=WRITE(until:5)", "bob /alice/dir/", "7"},
	})
}

func TestMasksStronger(t *testing.T) {
	check(t, func(q question) any {
		own, applies := q.v.Applying(q.v.Viewer.ID)
		require.True(q.t, applies)
		return own.MasksStronger()
	}, []row{
		{"a lone entry masks nothing",
			"/alice/dir/ bob=READ", "bob /alice/dir/", "false"},
		{"an entry masks a higher one above",
			"/alice/ bob=WRITE; /alice/dir/ bob=READ", "bob /alice/dir/", "true"},
		{"an equal one is not stronger",
			"/alice/ bob=READ; /alice/dir/ bob=READ", "bob /alice/dir/", "false"},
		{"an entry that lists is stronger than filesOnly",
			"/alice/ bob=READ; /alice/dir/ bob=WRITE(filesOnly)", "bob /alice/dir/", "true"},
		{"HIDDEN is not stronger than filesOnly",
			"/alice/ bob=HIDDEN; /alice/dir/ bob=READ(filesOnly)", "bob /alice/dir/", "false"},
		{"a higher one counts behind an entry that will expire",
			"/alice/ bob=WRITE; /alice/dir/ bob=READ(until:5); /alice/dir/file bob=READ",
			"bob /alice/dir/file", "true"},
		{"it does not count behind one that lasts",
			"/alice/ bob=WRITE; /alice/dir/ bob=READ; /alice/dir/file bob=READ", "bob /alice/dir/file", "false"},
		{"it does not count where inheritance is off",
			"/alice/ bob=WRITE; /alice/dir/ bob=READ noInherit", "bob /alice/dir/", "false"},
	})
}

func TestCheckLeave(t *testing.T) {
	check(t, func(q question) any { return outcome(q.v.CheckLeave()) }, []row{
		{"a user may give up their entry, even under a lock",
			"/alice/dir/ bob=READ password", "bob /alice/dir/", "ok"},
		{"an inherited entry is not left from beneath",
			"/alice/ bob=READ", "bob /alice/dir/", "INVALID_INPUT"},
		{"a group's entry is not theirs to leave",
			"@team bob=READ; /alice/dir/ team=READ", "bob /alice/dir/", "INVALID_INPUT"},
		{"a HIDDEN entry is not left",
			"/alice/dir/ admin=HIDDEN", "admin /alice/dir/", "INVALID_INPUT"},
		{"ownership is not left",
			"/alice/dir/ bob=OWNER", "bob /alice/dir/", "INVALID_INPUT"},
		{"what is hidden is absent",
			"/alice/dir/ bob=HIDDEN", "bob /alice/dir/", "NOT_FOUND"},
	})
}
