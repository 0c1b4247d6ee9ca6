package access_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
)

func TestGrants(t *testing.T) {
	check(t, func(q question) any { return sorted(slices.Collect(q.v.Node.Grants(now)), q.showGrant) }, []row{
		{"entries, links and invitations are grants",
			"/alice/dir/ bob=OWNER invite=READ link=WRITE",
			"alice /alice/dir/", "/alice/dir/ bob=OWNER; /alice/dir/ invite=READ; /alice/dir/ link=WRITE"},
		{"a HIDDEN entry is none",
			"/alice/dir/ bob=HIDDEN", "alice /alice/dir/", ""},
		{"a built-in entry is none",
			"", "alice /alice/", ""},
		{"an expired entry or invitation is none",
			"/alice/dir/ bob=READ(expired) invite=READ(expired)", "alice /alice/dir/", ""},
		{"an expired link is one, since it can be renewed",
			"/alice/dir/ link=READ(expired)", "alice /alice/dir/", "/alice/dir/ link=READ"},
	})
}

func TestFromLeavesTheOriginalAlone(t *testing.T) {
	w := build(t, "/alice/dir/ bob=READ link=READ invite=READ; @team bob=READ")
	origin := access.MadeBy(w.id("erin"))
	grants := slices.Collect(w.Grants())
	require.Len(t, grants, 6, "four from the set-up, and the owners of two groups")
	for _, g := range grants {
		before, want := g.Terms(), g.Terms()
		want.Origin = origin
		assert.Equal(t, want, g.From(origin).Terms())
		assert.Equal(t, before, g.Terms())
	}
}

func TestRemake(t *testing.T) {
	// The asker remakes the set-up's one grant that erin made or holds, in a world without it.
	check(t, func(q question) any {
		grants := slices.DeleteFunc(slices.Collect(q.Grants()), func(g access.Grant) bool {
			return g.Terms().Maker != q.id("erin") && g.Terms().Holder != q.id("erin")
		})
		require.Len(q.t, grants, 1)
		if g, allowed := access.Remake(q.Without(grants), grants[0], q.v.Viewer.ID); allowed {
			return q.showGrantAndOrigin(g)
		}
		return "refused"
	}, []row{
		{"an admin remakes an entry as their own",
			"/alice/dir/ bob=ADMIN erin=ADMIN", "bob /", "/alice/dir/ erin=ADMIN by bob, chain alice bob"},
		{"it lasts no longer than their right",
			"/alice/dir/ bob=ADMIN(until:5) erin=READ",
			"bob /", "/alice/dir/ erin=READ(until:5) by bob, chain alice bob"},
		{"the trash and passwords are no bar",
			"/alice/dir/ trashed password erin=READ", "alice /", "/alice/dir/ erin=READ by alice, chain alice"},
		{"a writer remakes nothing",
			"/alice/dir/ bob=WRITE erin=READ", "bob /", "refused"},
		{"a sharing writer remakes an invitation",
			"/alice/dir/ bob=WRITE writersCanShare:on invite=WRITE(by:erin)",
			"bob /", "/alice/dir/ invite=WRITE by bob, chain alice bob"},
		{"a sharing writer does not remake one for ADMIN",
			"/alice/dir/ bob=WRITE writersCanShare:on invite=ADMIN(by:erin)", "bob /", "refused"},
		{"a sharing writer does not remake a link",
			"/alice/dir/ bob=WRITE writersCanShare:on link=READ(by:erin)", "bob /", "refused"},
		{"an admin remakes a link",
			"/alice/dir/ bob=ADMIN link=READ(by:erin)", "bob /", "/alice/dir/ link=READ by bob, chain alice bob"},
		{"an admin does not remake an OWNER entry",
			"/alice/dir/ bob=ADMIN erin=OWNER", "bob /", "refused"},
		{"the owner remakes an OWNER entry",
			"/alice/dir/ erin=OWNER", "alice /", "/alice/dir/ erin=OWNER by alice, chain alice"},
		{"a creator who can still write remakes their OWNER entry",
			"/alice/ authenticated=WRITE(until:5) creatorOwns:on; /alice/dir/ erin=OWNER creator:erin",
			"erin /", "/alice/dir/ erin=OWNER by erin, chain alice erin"},
		{"a creator does not once creatorOwns is off",
			"/alice/ authenticated=WRITE; /alice/dir/ erin=OWNER creator:erin", "erin /", "refused"},
		{"a creator does not without WRITE",
			"/alice/ authenticated=COMMENT creatorOwns:on; /alice/dir/ erin=OWNER creator:erin", "erin /", "refused"},
		{"creatorOwns does nothing for who did not create it",
			"/alice/ authenticated=WRITE creatorOwns:on; /alice/dir/ erin=OWNER creator:bob", "erin /", "refused"},
		{"a manager remakes a membership",
			"@team bob=ADMIN erin=READ", "bob /", "@team erin=READ by bob, chain bob team tom"},
		{"another member does not",
			"@team bob=WRITE erin=READ", "bob /", "refused"},
		{"a disabled manager does not",
			"@team bob=ADMIN erin=READ; @bob disabled", "bob /", "refused"},
	})
}

func TestInferChains(t *testing.T) {
	// The answer is the origin that is inferred for the asker's entry.
	check(t, func(q question) any {
		inferred := q.With(access.InferChains(q.World, slices.Collect(q.Grants())))
		return showOrigin(inferred.Verdict(q.v.Viewer.ID, q.v.Node.ID).Node.Entry(q.v.Viewer.ID, now).Origin)
	}, []row{
		{"a chain follows the makers back, however far",
			"/alice/dir/ erin=ADMIN dave=ADMIN(by:erin) carol=ADMIN(by:dave) bob=READ(by:carol)",
			"bob /alice/dir/", "by carol, chain alice carol dave erin"},
		{"it goes through groups",
			"@team carol=ADMIN; /team/dir/ bob=READ(by:carol)", "bob /team/dir/", "by carol, chain carol team tom"},
		{"a maker with no right left stands alone",
			"/alice/dir/ bob=READ(by:carol)", "bob /alice/dir/", "by carol, chain carol"},
		{"a ring comes to an end",
			"/alice/dir/ bob=ADMIN(by:carol) carol=ADMIN(by:bob)", "bob /alice/dir/", "by carol, chain bob carol"},
	})
}
