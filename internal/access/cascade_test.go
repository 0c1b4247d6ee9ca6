package access_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/sharetree/sharetree/internal/access"
)

// revokeBob runs the asker's cascade through bob, whose own access the set-up has ended already.
// The further words name whose grants are adopted.
func revokeBob(q question, reach access.Reach) (deleted, remade []access.Grant) {
	return access.Cascade{
		Through: q.id("bob"),
		Reach:   reach,
		Caller:  q.v.Viewer.Subject,
		Rights:  func(id access.ResourceID) *access.Verdict { return q.Verdict(q.v.Viewer.ID, id) },
		Adopts:  func(g access.Grant) bool { return slices.Contains(q.args, handle(g.Terms().Holder)) },
	}.Run(q.World, q.Grants())
}

func (q question) showCascade(deleted, remade []access.Grant) string {
	return inOrder(slices.Concat(
		slices.Sorted(slices.Values(shown(deleted, func(g access.Grant) string { return "-" + q.showGrant(g) }))),
		slices.Sorted(slices.Values(shown(remade, q.showGrantAndOrigin))),
	), strings.TrimSpace)
}

// In these tables a grant after a minus is deleted, one with an origin is put back, and all others stay as they are.

func TestCascadeOnAResource(t *testing.T) {
	check(t, func(q question) any { return q.showCascade(revokeBob(q, access.Reach{Resource: q.v.Node.ID})) }, []row{
		{"what he granted goes, of every kind",
			"/alice/dir/ carol=READ(by:bob) link=READ(by:bob) invite=READ(by:bob)",
			"alice /alice/dir/", "-/alice/dir/ carol=READ; -/alice/dir/ invite=READ; -/alice/dir/ link=READ"},
		{"what his helpers granted goes",
			"/alice/dir/ carol=ADMIN(by:bob); /alice/dir/file dave=READ(by:carol,via:bob)",
			"alice /alice/dir/", "-/alice/dir/ carol=ADMIN; -/alice/dir/file dave=READ"},
		{"what did not come through him stays",
			"/alice/dir/ carol=READ(by:dave)", "alice /alice/dir/", ""},
		{"what he hid stays hidden",
			"/alice/dir/ carol=HIDDEN(by:bob)", "alice /alice/dir/", ""},
		{"the trash and locks shelter nothing",
			"/alice/dir/file trashed password carol=READ(by:bob)", "alice /alice/dir/", "-/alice/dir/file carol=READ"},
		{"grants above, elsewhere and in groups are out of reach",
			"/alice/ carol=READ(by:bob); /alice/other/ carol=READ(by:bob); @team carol=READ(by:bob)",
			"alice /alice/dir/", ""},
		{"what the caller does not administer is out of reach",
			"/alice/dir/ erin=ADMIN; /alice/dir/file erin=WRITE carol=READ(by:bob)", "erin /alice/dir/", ""},
		{"an admin does not reach an OWNER entry",
			"/alice/dir/ erin=ADMIN; /alice/dir/file carol=OWNER(by:bob)", "erin /alice/dir/", ""},
		{"owning something further down does not change that",
			"/alice/dir/ erin=ADMIN; /alice/dir/sub/ erin=OWNER; /alice/dir/sub/x carol=OWNER(by:bob)",
			"erin /alice/dir/", ""},
		{"a keeper does reach it",
			"/alice/dir/file carol=OWNER(by:bob)", "alice /alice/dir/", "-/alice/dir/file carol=OWNER"},
		{"what an independent admin gave is put back",
			"/alice/dir/ carol=ADMIN dave=READ(by:carol,via:bob)",
			"alice /alice/dir/", "/alice/dir/ dave=READ by carol, chain alice carol"},
		{"what is put back can put back more",
			"/alice/ erin=ADMIN; /alice/dir/ dave=ADMIN(by:erin,via:bob) carol=READ(by:dave,via:bob)",
			"alice /alice/dir/",
			"/alice/dir/ carol=READ by dave, chain alice dave erin; /alice/dir/ dave=ADMIN by erin, chain alice erin"},
		{"so can a group's entry that is put back",
			"@team carol=READ; /alice/dir/ team=ADMIN(via:bob) dave=READ(by:carol,via:bob)",
			"alice /alice/dir/",
			"/alice/dir/ dave=READ by carol, chain alice carol team tom; /alice/dir/ team=ADMIN by alice, chain alice"},
		{"so can a public entry that is put back",
			"/alice/dir/ writersCanShare:on anonymous=WRITE(via:bob) dave=READ(by:carol,via:bob)",
			"alice /alice/dir/",
			"/alice/dir/ anonymous=WRITE by alice, chain alice; /alice/dir/ dave=READ by carol, chain alice carol"},
		{"a ring of helpers goes",
			"/alice/dir/ carol=ADMIN(by:dave,via:bob) dave=ADMIN(by:carol,via:bob)",
			"alice /alice/dir/", "-/alice/dir/ carol=ADMIN; -/alice/dir/ dave=ADMIN"},
		{"what he made goes even if he could make it again",
			"/alice/ bob=ADMIN; /alice/dir/ carol=READ(by:bob)", "alice /alice/dir/", "-/alice/dir/ carol=READ"},
		{"an adopted grant stays, with what its holder gave",
			"/alice/dir/ carol=ADMIN(by:bob) dave=READ(by:carol,via:bob)",
			"alice /alice/dir/ carol",
			"/alice/dir/ carol=ADMIN by alice, chain alice; /alice/dir/ dave=READ by carol, chain alice carol"},
		{"adoption comes before the old maker",
			"/alice/dir/ carol=ADMIN dave=READ(by:carol,via:bob)",
			"alice /alice/dir/ dave", "/alice/dir/ dave=READ by alice, chain alice"},
		{"the caller's own grant stays as it is",
			"/alice/dir/ erin=ADMIN(by:bob)", "erin /alice/dir/", ""},
		{"so does that of the caller's group",
			"@team erin=READ; /alice/dir/ team=ADMIN(by:bob)", "erin /alice/dir/", ""},
		{"putting a keeper in a group does not shield its grant",
			"@team alice=READ; /alice/dir/ team=READ(by:bob)", "alice /alice/dir/", "-/alice/dir/ team=READ"},
		{"a group that the keeper made is spared",
			"@team owner:alice; /alice/dir/ team=READ(by:bob)", "alice /alice/dir/", ""},
	})
}

func TestCascadeOnRemovalFromAGroup(t *testing.T) {
	check(t, func(q question) any { return q.showCascade(revokeBob(q, access.Reach{Group: q.id("team")})) }, []row{
		{"the members that he added go, with what they gave",
			"@team carol=ADMIN(by:bob); /team/dir/ dave=READ(by:carol,via:bob+team)",
			"tom /team/", "-/team/dir/ dave=READ; -@team carol=ADMIN"},
		{"it reaches all that the group keeps, seen or not",
			"/alice/dir/ team=OWNER; /alice/dir/file carol=READ(by:bob) erin=HIDDEN; @team erin=ADMIN",
			"erin /team/", "-/alice/dir/file carol=READ"},
		{"it reaches what he gave elsewhere by way of the group",
			"/alice/dir/ team=ADMIN carol=READ(by:bob,via:team)", "tom /team/", "-/alice/dir/ carol=READ"},
		{"that is put back if he has another right there",
			"/alice/dir/ bob=ADMIN carol=READ(by:bob,via:team)",
			"tom /team/", "/alice/dir/ carol=READ by bob, chain alice bob"},
		{"what he gave by other rights is out of reach",
			"/alice/dir/ carol=READ(by:bob); @club carol=READ(by:bob)", "tom /team/", ""},
		{"the membership of the caller's group stays",
			"@team club=ADMIN(by:bob); @club erin=READ", "erin /team/", ""},
		{"putting the owner in a group does not shield it",
			"@team club=ADMIN(by:bob); @club tom=READ", "tom /team/", "-@team club=ADMIN"},
		{"nor does putting a site admin in it",
			"@team club=ADMIN(by:bob); @club admin=READ", "admin /team/", "-@team club=ADMIN"},
	})
}

func TestCascadeOnTheWholeStore(t *testing.T) {
	check(t, func(q question) any { return q.showCascade(revokeBob(q, access.Reach{})) }, []row{
		{"it reaches every group and every home, his own too",
			"@bob disabled; /bob/ carol=READ; /alice/ carol=READ(by:bob); @club dave=READ(by:bob)",
			"admin /", "-/alice/ carol=READ; -/bob/ carol=READ; -@club dave=READ"},
	})
}
