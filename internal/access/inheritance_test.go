package access_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/access"
)

func TestWithInheritedEntries(t *testing.T) {
	check(t, func(q question) any { return showRules(q.v.WithInheritedEntries()) }, []row{
		{"a keeper needs no copy, nor does the root's HIDDEN",
			"/alice/dir/ bob=OWNER", "alice /alice/dir/file", "noInherit"},
		{"entries are copied with their terms",
			"/alice/ bob=WRITE(until:5) carol=READ(filesOnly) team=HIDDEN",
			"alice /alice/dir/", "bob=WRITE(until:5) carol=READ(filesOnly) team=HIDDEN noInherit"},
		{"an opened root's entry is copied",
			"/ anonymous=READ", "alice /alice/dir/", "anonymous=READ noInherit"},
		{"only each entity's nearest entry is copied",
			"/alice/ bob=WRITE carol=WRITE; /alice/dir/ bob=READ; /alice/dir/file carol=READ",
			"alice /alice/dir/file", "bob=READ carol=READ noInherit"},
		{"what did not apply is not copied",
			"/alice/ bob=WRITE; /alice/dir/ noInherit carol=READ(expired)", "alice /alice/dir/file", "noInherit"},
		{"a group's built-in entry still counts by role",
			"", "tom /team/dir/", "team=ADMIN(byRole) noInherit"},
		{"so does a group's OWNER entry",
			"/alice/dir/ team=OWNER", "alice /alice/dir/file", "team=ADMIN(byRole) noInherit"},
		{"a user's HIDDEN that beat their group's entry is copied",
			"@team bob=READ; /alice/ team=WRITE; /alice/dir/ bob=HIDDEN",
			"alice /alice/dir/file", "bob=HIDDEN team=WRITE noInherit"},
		{"one that their group's entry beat is left out",
			"@team bob=READ; /alice/ bob=HIDDEN; /alice/dir/ team=WRITE",
			"alice /alice/dir/file", "team=WRITE noInherit"},
		{"one between two entries becomes a restriction",
			"@team bob=READ; /alice/ team=WRITE bob=HIDDEN; /alice/dir/ bob=READ",
			"alice /alice/dir/file", "bob=READ team=WRITE bob<=READ noInherit"},
		{"the restriction is used even if it takes something beneath",
			"@team bob=READ; /alice/ team=WRITE bob=HIDDEN; /alice/dir/ bob=READ; /alice/dir/file bob=ADMIN",
			"alice /alice/dir/", "bob=READ team=WRITE bob<=READ noInherit"},
		{"a restriction is preferred to hiding what they could see",
			"@team bob=READ; @club bob=READ; /alice/ team=WRITE bob=HIDDEN; /alice/dir/ club=READ; " +
				"/alice/dir/file bob=ADMIN",
			"alice /alice/dir/", "team=WRITE club=READ bob<=READ noInherit"},
		{"a gain on the files alone calls for a restriction too",
			"@team bob=READ; /alice/ team=WRITE(filesOnly) bob=HIDDEN; /alice/other/ bob=READ",
			"alice /alice/other/", "bob=READ team=WRITE(filesOnly) bob<=READ noInherit"},
		{"if a restriction would give more beneath, the user is hidden",
			"@team bob=READ; /alice/ team=WRITE bob=HIDDEN; /alice/dir/ club=READ; @club bob=READ; " +
				"/alice/dir/file club=HIDDEN",
			"alice /alice/dir/", "bob=HIDDEN team=WRITE club=READ noInherit"},
		{"so they are if it would give more later",
			"@team bob=READ; /alice/ team=WRITE bob=HIDDEN; /alice/dir/ bob=READ(until:5)",
			"alice /alice/dir/", "bob=HIDDEN team=WRITE noInherit"},
	})
}

func TestLevelAfterKeepingEntries(t *testing.T) {
	check(t, func(q question) any {
		after := q.v.Parent.Child(q.verdict(q.viewer("admin"), q.path(q.v.Node.ID)).WithInheritedEntries())
		return fmt.Sprintf("%s, then %s", q.v.Level, after.Level)
	}, []row{
		{"a member keeps their role, and gains nothing",
			"@team bob=COMMENT", "bob /team/dir/", "COMMENT, then COMMENT"},
		{"a member whose role is HIDDEN stays out",
			"@team bob=HIDDEN", "bob /team/dir/", "HIDDEN, then HIDDEN"},
		{"the owner stays the owner",
			"/alice/dir/ bob=OWNER", "bob /alice/dir/file", "OWNER, then OWNER"},
	})
}

func TestACopiedEntryKeepsItsOrigin(t *testing.T) {
	w := build(t, "/alice/ dave=READ(by:carol,via:bob)")
	dir := w.verdict(w.viewer("alice"), "/alice/dir/")
	assert.Equal(t, []access.Entry{{
		Resource: dir.Node.ID, Entity: w.id("dave"), Level: access.Read, GrantedBy: w.id("alice"),
		Origin: access.Origin{Maker: w.id("carol"), Chain: access.ChainOf(w.id("bob"), w.id("carol"))},
	}}, dir.WithInheritedEntries().Entries)
}
