package access_test

import (
	"slices"
	"testing"

	"github.com/sharetree/sharetree/internal/access"
)

func TestLevelByALink(t *testing.T) {
	check(t, levelOf, []row{
		{"a link gives its level on its resource and beneath",
			"/alice/dir/ link=WRITE", "bob+link /alice/dir/sub/", "WRITE"},
		{"it gives nothing to those who do not carry it",
			"/alice/dir/ link=WRITE", "bob /alice/dir/", "HIDDEN"},
		{"it gives nothing above",
			"/alice/dir/ link=WRITE", "bob+link /alice/", "HIDDEN"},
		{"signed out, it gives READ at most",
			"/alice/dir/ link=WRITE", "anonymous+link /alice/dir/", "READ"},
		{"it lowers nobody",
			"/alice/dir/ link=READ bob=ADMIN", "bob+link /alice/dir/", "ADMIN"},
		{"it works only while its maker is an admin",
			"/alice/dir/ carol=WRITE link=READ(by:carol)", "bob+link /alice/dir/", "HIDDEN"},
		{"it does not work in the trash",
			"/alice/dir/ link=READ trashed", "bob+link /alice/dir/", "HIDDEN"},
		{"beneath, it gives no more than its maker has",
			"/alice/dir/ carol=ADMIN link=WRITE(by:carol); /alice/dir/file carol=READ",
			"bob+link /alice/dir/file", "READ"},
		{"it stops at what is hidden from its maker",
			"/alice/ carol=ADMIN link=READ(by:carol); /alice/dir/ carol=HIDDEN; /alice/dir/file carol=READ",
			"bob+link /alice/dir/file", "HIDDEN"},
		{"it stops at what is private",
			"/alice/ link=READ; /alice/dir/ anonymous=HIDDEN authenticated=HIDDEN",
			"bob+link /alice/dir/file", "HIDDEN"},
		{"it stops where inheritance is off",
			"/alice/ link=READ; /alice/dir/ noInherit", "bob+link /alice/dir/file", "HIDDEN"},
		{"neither closes a link on the resource itself",
			"/alice/dir/ link=READ noInherit anonymous=HIDDEN authenticated=HIDDEN", "bob+link /alice/dir/", "READ"},
		{"it does not lift a restriction",
			"/alice/ bob<=READ; /alice/dir/ link=WRITE", "bob+link /alice/dir/", "READ"},
		{"it does not lift the holder's HIDDEN on its resource",
			"/alice/dir/ link=READ bob=HIDDEN", "bob+link /alice/dir/", "HIDDEN"},
		{"it does not lift the holder's HIDDEN beneath",
			"/alice/ link=READ; /alice/dir/ bob=HIDDEN", "bob+link /alice/dir/file", "HIDDEN"},
		{"the holder's HIDDEN above does not close it",
			"/alice/ bob=HIDDEN; /alice/dir/ link=READ", "bob+link /alice/dir/", "READ"},
	})
}

func TestByLink(t *testing.T) {
	check(t, func(q question) any { return q.v.ByLink() }, []row{
		{"a holder with nothing else sees by the link",
			"/alice/dir/ link=READ", "bob+link /alice/dir/", "true"},
		{"one with an entry does not, even a lower one",
			"/alice/dir/ link=WRITE bob=READ", "bob+link /alice/dir/", "false"},
		{"one who sees nothing does not",
			"/alice/dir/ link=READ", "bob+link /alice/other/", "false"},
	})
}

func TestLinkLevel(t *testing.T) {
	check(t, func(q question) any { return q.v.LinkLevel() }, []row{
		{"it is what the link alone gives",
			"/alice/dir/ link=COMMENT bob=ADMIN", "bob+link /alice/dir/", "COMMENT"},
		{"a link does not open the side file of what it stops at",
			"/alice/dir/ link=READ; /alice/dir/file noInherit; /alice/dir/file~",
			"bob+link /alice/dir/file~", "HIDDEN"},
	})
}

func TestLinkCeiling(t *testing.T) {
	check(t, func(q question) any { return q.v.LinkCeiling() }, []row{
		{"nothing caps a stranger",
			"", "bob /alice/dir/", "OWNER"},
		{"a restriction caps its user",
			"/alice/ bob<=READ", "bob /alice/dir/", "READ"},
		{"the holder's own HIDDEN leaves nothing",
			"/alice/dir/ bob=HIDDEN bob<=READ", "bob /alice/dir/", "HIDDEN"},
		{"nothing caps a keeper",
			"/alice/ bob<=READ; /alice/dir/ bob=OWNER", "bob /alice/dir/", "OWNER"},
	})
}

func TestLinksAbove(t *testing.T) {
	check(t, func(q question) any {
		return inOrder(slices.Collect(q.v.LinksAbove()), func(l *access.ShareLink) string { return q.path(l.Resource) })
	}, []row{
		{"links come nearest first, whether or not they reach",
			"/alice/ link=READ; /alice/dir/ noInherit link=READ; /alice/dir/file link=READ",
			"alice /alice/dir/", "/alice/dir/; /alice/"},
	})
}

func TestLinkGivesMoreThan(t *testing.T) {
	// The further words are the old link and the new one.
	check(t, func(q question) any { return q.offered(1).Link.GivesMoreThan(q.offered(0).Link) }, []row{
		{"the same link gives no more",
			"", "alice / link=READ(password) link=READ(password)", "false"},
		{"a narrower one gives no more",
			"", "alice / link=WRITE link=READ(until:5,password,noComments)", "false"},
		{"a higher level gives more",
			"", "alice / link=READ link=COMMENT", "true"},
		{"a later expiry gives more",
			"", "alice / link=READ(until:5) link=READ(until:6)", "true"},
		{"showing comments gives more",
			"", "alice / link=READ(noComments) link=READ", "true"},
		{"dropping the password gives more",
			"", "alice / link=READ(password) link=READ", "true"},
	})
}
