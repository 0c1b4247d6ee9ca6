package access_test

import (
	"fmt"
	"testing"

	"github.com/sharetree/sharetree/internal/access"
)

func (w *world) showWay(way access.WayIn) string {
	text := fmt.Sprintf("%s at %s", way.Kind, w.path(way.At))
	switch {
	case way.Above != 0:
		return text + " from " + w.path(way.Above)
	case way.Group != 0:
		return text + " by " + handle(way.Group)
	case way.Grant != access.Grant{}:
		return text + " by " + w.showGrant(way.Grant)
	}
	return text
}

// waysIn takes the asker to have seen every link that is not marked "unseen".
func waysIn(q question) any {
	return sorted(q.v.WaysIn(access.Knowledge{
		Email:      handle(q.v.Viewer.ID) + "@example.com",
		MaySeeLink: func(link *access.ShareLink) bool { return link.Secret != "unseen" },
	}), q.showWay)
}

func TestWaysInByEntries(t *testing.T) {
	check(t, waysIn, []row{
		{"other people's entries are no way in",
			"/alice/dir/ carol=ADMIN team=READ", "bob /alice/dir/", ""},
		{"an entry above is one, and is listed once",
			"/alice/ bob=READ; /alice/dir/file bob=READ(expired)",
			"bob /alice/dir/", "ENTRY at /alice/dir/ by /alice/ bob=READ"},
		{"so is an entry of their group",
			"@team bob=READ; /alice/dir/ team=READ",
			"bob /alice/dir/", "ENTRY at /alice/dir/ by /alice/dir/ team=READ"},
		{"so is an entry beneath, even in the trash",
			"/alice/dir/ bob=HIDDEN; /alice/dir/file bob=READ trashed",
			"bob /alice/dir/", "ENTRY at /alice/dir/file by /alice/dir/file bob=READ"},
		{"so is a filesOnly entry",
			"/alice/dir/ bob=READ(filesOnly)",
			"bob /alice/dir/", "ENTRY at /alice/dir/ by /alice/dir/ bob=READ(filesOnly)"},
		{"an entry on what is purged is none",
			"/alice/dir/file bob=READ purged", "bob /alice/dir/", ""},
		{"a lasting HIDDEN entry closes the way",
			"/alice/ bob=READ; /alice/dir/ bob=HIDDEN", "bob /alice/dir/", ""},
		{"a restriction to HIDDEN closes it",
			"/alice/dir/ bob<=HIDDEN; /alice/dir/file bob=READ", "bob /alice/dir/", ""},
		{"a disabled user's entries are none",
			"@bob disabled; /alice/dir/ bob=OWNER", "bob /alice/dir/", ""},
		{"a HIDDEN entry that will expire is one",
			"/alice/ bob=READ; /alice/dir/ bob=HIDDEN(until:5)",
			"bob /alice/dir/", "HIDDEN_EXPIRES at /alice/dir/ by /alice/dir/ bob=HIDDEN(until:5)"},
		{"it is none if what it hides expires first",
			"/alice/ bob=READ(until:4); /alice/dir/ bob=HIDDEN(until:5)", "bob /alice/dir/", ""},
		{"anonymous is one, since anyone can sign out",
			"/alice/ anonymous=READ; /alice/dir/ bob=HIDDEN",
			"bob /alice/dir/", "PUBLIC at /alice/dir/ by /alice/ anonymous=READ"},
		{"authenticated is one, by another account",
			"/alice/dir/ authenticated=READ bob<=HIDDEN",
			"bob /alice/dir/", "PUBLIC at /alice/dir/ by /alice/dir/ authenticated=READ"},
		{"authenticated is none for anonymous",
			"/alice/dir/ authenticated=READ", "anonymous /alice/dir/", ""},
		{"a site admin is always in",
			"", "admin /alice/dir/", "KEEPER at /alice/dir/"},
		{"a home's user is always in",
			"",
			"alice /alice/dir/",
			"KEEPER at /alice/dir/ by /alice/ alice=ADMIN; SHARES_ABOVE at /alice/dir/ from /alice/"},
		{"so is the owner of something beneath",
			"/alice/dir/file bob=OWNER", "bob /alice/dir/", "KEEPER at /alice/dir/file by /alice/dir/file bob=OWNER"},
	})
}

func TestWaysInByHelpers(t *testing.T) {
	const above = "SHARES_ABOVE at /alice/dir/ from /alice/"
	check(t, waysIn, []row{
		{"an admin above can let a helper in",
			"/alice/ bob=ADMIN; /alice/dir/ bob=HIDDEN", "bob /alice/dir/", above},
		{"so can a writer who may share above",
			"/alice/ bob=WRITE writersCanShare:on; /alice/dir/ bob=HIDDEN", "bob /alice/dir/", above},
		{"so can an admin whose HIDDEN entry will expire",
			"/ bob=ADMIN; /alice/ bob=HIDDEN(until:5); /alice/dir/ bob=HIDDEN", "bob /alice/dir/", above},
		{"so can anyone, where the public may share",
			"/alice/ authenticated=WRITE writersCanShare:on bob=HIDDEN; /alice/dir/ authenticated=HIDDEN",
			"bob /alice/dir/", above},
		{"another writer cannot",
			"/alice/ bob=WRITE; /alice/dir/ bob=HIDDEN", "bob /alice/dir/", ""},
		{"inheritance off closes the way from above",
			"/alice/ bob=ADMIN; /alice/dir/ noInherit", "bob /alice/dir/", ""},
		{"a manager can add a helper to a group with access",
			"@team bob=ADMIN; /alice/dir/ team=READ bob=HIDDEN",
			"bob /alice/dir/", "MANAGES_GROUP at /alice/dir/ by team"},
		{"or to a group inside one with access",
			"@team club=READ; @club bob=ADMIN; /alice/dir/ team=READ bob=HIDDEN",
			"bob /alice/dir/", "MANAGES_GROUP at /alice/dir/ by club"},
		{"or to a group that may share above",
			"@team bob=ADMIN; /alice/ team=ADMIN bob=HIDDEN; /alice/dir/ team=HIDDEN", "bob /alice/dir/", above},
		{"another member cannot",
			"@team bob=WRITE; /alice/dir/ team=READ bob=HIDDEN", "bob /alice/dir/", ""},
		{"one entry can be a way for them and for helpers",
			"@team bob=ADMIN; /alice/dir/ team=READ",
			"bob /alice/dir/", "ENTRY at /alice/dir/ by /alice/dir/ team=READ; MANAGES_GROUP at /alice/dir/ by team"},
	})
}

func TestWaysInByLiftingARestriction(t *testing.T) {
	const above = "SHARES_ABOVE at /alice/dir/ from /alice/"
	check(t, waysIn, []row{
		{"an admin above can free someone who has an entry",
			"/alice/ bob=ADMIN carol<=HIDDEN; /alice/dir/ noInherit carol=READ", "bob /alice/dir/", above},
		{"freeing someone with no entry opens nothing",
			"/alice/ bob=ADMIN carol<=HIDDEN; /alice/dir/ noInherit", "bob /alice/dir/", ""},
		{"someone who is in already is not let in",
			"/alice/ bob=ADMIN carol<=READ; /alice/dir/ noInherit carol=WRITE", "bob /alice/dir/", ""},
		{"whoever is freed may share further down",
			"/alice/ bob=ADMIN carol<=READ; /alice/dir/ noInherit carol=ADMIN",
			"bob /alice/dir/file", "SHARES_ABOVE at /alice/dir/file from /alice/dir/"},
		{"whoever is freed can free the next",
			"/alice/ bob=ADMIN carol<=READ; /alice/dir/ noInherit carol=ADMIN dave<=HIDDEN; " +
				"/alice/dir/file noInherit dave=READ",
			"bob /alice/dir/file", "SHARES_ABOVE at /alice/dir/file from /alice/dir/"},
		{"freeing a link's maker revives the link",
			"/alice/ bob=ADMIN carol<=READ; /alice/dir/ noInherit carol=ADMIN link=READ(by:carol)",
			"bob /alice/dir/", "LINK at /alice/dir/ by /alice/dir/ link=READ"},
		{"a writer frees nobody",
			"/alice/ bob=WRITE carol<=HIDDEN; /alice/dir/ noInherit carol=READ", "bob /alice/dir/", ""},
		{"a helper in their group can free them",
			"@team bob=ADMIN; /alice/ team=ADMIN bob<=HIDDEN; /alice/dir/ noInherit bob=READ",
			"bob /alice/dir/", "ENTRY at /alice/dir/ by /alice/dir/ bob=READ"},
		{"so can whoever takes their invitation to be an admin",
			"/alice/ invite=ADMIN(to:bob) bob<=HIDDEN; /alice/dir/ noInherit bob=READ",
			"bob /alice/dir/", "ENTRY at /alice/dir/ by /alice/dir/ bob=READ"},
		{"an invitation to write frees nobody",
			"/alice/ invite=WRITE(to:bob) bob<=HIDDEN; /alice/dir/ noInherit bob=READ", "bob /alice/dir/", ""},
	})
}

func TestWaysInByInvitations(t *testing.T) {
	check(t, waysIn, []row{
		{"one to their address is a way in",
			"/alice/ invite=READ(to:bob)", "bob /alice/dir/", "INVITATION at /alice/dir/ by /alice/ invite=READ"},
		{"so is one to an address that they had",
			"/alice/dir/ invite=READ(toOldAddressOf:bob)",
			"bob /alice/dir/", "INVITATION at /alice/dir/ by /alice/dir/ invite=READ"},
		{"so is one that they made",
			"/alice/dir/file invite=READ(by:bob)",
			"bob /alice/dir/", "INVITATION at /alice/dir/file by /alice/dir/file invite=READ"},
		{"someone else's is none",
			"/alice/dir/ invite=READ(to:carol)", "bob /alice/dir/", ""},
		{"an expired one is none",
			"/alice/dir/ invite=READ(to:bob,expired)", "bob /alice/dir/", ""},
		{"one above inheritance off is none",
			"/alice/ invite=READ(to:bob); /alice/dir/ noInherit", "bob /alice/dir/", ""},
	})
}

func TestWaysInByLinks(t *testing.T) {
	check(t, waysIn, []row{
		{"a link above is a way in, since they can sign out",
			"/alice/ link=READ; /alice/dir/ bob=HIDDEN", "bob /alice/dir/", "LINK at /alice/dir/ by /alice/ link=READ"},
		{"so is a link beneath, even in the trash",
			"/alice/dir/file link=READ trashed",
			"bob /alice/dir/", "LINK at /alice/dir/file by /alice/dir/file link=READ"},
		{"one that they cannot have seen is none",
			"/alice/dir/ link=READ(unseen)", "bob /alice/dir/", ""},
		{"an expired one is none",
			"/alice/dir/ link=READ(expired)", "bob /alice/dir/", ""},
		{"an upload-only one is none",
			"/alice/dir/ link=HIDDEN(uploadOnly)", "bob /alice/dir/", ""},
		{"one whose maker is no admin is none",
			"/alice/dir/ carol=WRITE link=READ(by:carol)", "bob /alice/dir/", ""},
		{"one that stops at what is private is none",
			"/alice/ link=READ; /alice/dir/ anonymous=HIDDEN authenticated=HIDDEN", "bob /alice/dir/", ""},
		{"it is one if the privacy will expire",
			"/alice/ link=READ; /alice/dir/ anonymous=HIDDEN authenticated=HIDDEN(until:5)",
			"bob /alice/dir/", "LINK at /alice/dir/ by /alice/ link=READ"},
	})
}
