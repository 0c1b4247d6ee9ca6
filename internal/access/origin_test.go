package access_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/access"
)

func TestAChainIsASet(t *testing.T) {
	chain := access.ChainOf(17, 4, 17)
	assert.Equal(t, access.Chain(",4,17,"), chain, "it is stored in order, with no repeats")
	assert.Equal(t, []access.EntityID{4, 17}, chain.Entities())
	assert.True(t, chain.Has(17))
	assert.False(t, chain.Has(7) || chain.Has(1), "part of an id is not that id")
	assert.Equal(t, access.ChainOf(4, 9, 17), chain.With(access.ChainOf(9, 4)))
}

func TestSharingOrigin(t *testing.T) {
	check(t, func(q question) any { return showOrigin(q.v.SharingOrigin()) }, []row{
		{"a user at home owes their right to nobody",
			"", "alice /alice/dir/", "by alice, chain alice"},
		{"a site admin owes it to nobody",
			"", "admin /alice/dir/", "by admin, chain admin"},
		{"an admin adds the chain of their entry",
			"/alice/dir/ bob=ADMIN(by:carol,via:alice)", "bob /alice/dir/", "by bob, chain alice bob carol"},
		{"a right by a group adds the group and the membership's chain",
			"@team bob=READ; /alice/dir/ team=ADMIN", "bob /alice/dir/", "by bob, chain alice bob team tom"},
		{"every group on the way is added",
			"@team club=ADMIN; @club bob=READ", "bob /team/dir/", "by bob, chain bob cleo club team tom"},
		{"of two rights, both count",
			"@team bob=READ; /alice/dir/ team=ADMIN bob=ADMIN(by:carol)",
			"bob /alice/dir/", "by bob, chain alice bob carol team tom"},
		{"an entry too low to give the right does not count",
			"@team bob=READ; /alice/dir/ team=WRITE bob=ADMIN", "bob /alice/dir/", "by bob, chain alice bob"},
		{"a role too low to give the right does not count",
			"@team bob=ADMIN club=READ; @club bob=READ", "bob /team/dir/", "by bob, chain bob team tom"},
		{"an overridden entry does not count",
			"/alice/ bob=ADMIN(by:carol); /alice/dir/ bob=ADMIN", "bob /alice/dir/", "by bob, chain alice bob"},
		{"ownership counts past inheritance off",
			"/alice/dir/ bob=OWNER; /alice/dir/sub/ noInherit", "bob /alice/dir/sub/", "by bob, chain alice bob"},
		{"a sharing writer adds the chain of their WRITE",
			"/alice/dir/ bob=WRITE writersCanShare:on", "bob /alice/dir/", "by bob, chain alice bob"},
	})
}

func TestOriginAt(t *testing.T) {
	check(t, func(q question) any { return showOrigin(q.v.OriginAt(q.level(q.args[0]))) }, []row{
		{"a link that gives the level adds its chain",
			"/alice/dir/ link=WRITE", "bob+link /alice/dir/ WRITE", "by bob, chain alice bob"},
		{"a lower link does not",
			"/alice/dir/ link=READ bob=WRITE(by:carol)", "bob+link /alice/dir/ WRITE", "by bob, chain bob carol"},
	})
}

func TestOriginOfARewrite(t *testing.T) {
	const given = "/alice/dir/ bob=ADMIN dave=COMMENT(by:carol,until:5)"
	const kept, anew = "by carol, chain carol", "by bob, chain alice bob"
	check(t, func(q question) any { return showOrigin(q.v.OriginOf(q.offered(0).Entry)) }, []row{
		{"a new entry comes through its writer", given, "bob /alice/dir/ erin=READ", anew},
		{"a raised entry is made anew", given, "bob /alice/dir/ dave=WRITE(until:5)", anew},
		{"a prolonged entry is made anew", given, "bob /alice/dir/ dave=COMMENT(until:6)", anew},
		{"a lowered entry keeps its origin", given, "bob /alice/dir/ dave=READ(until:5)", kept},
		{"HIDDEN is no grant, and comes through nobody", given, "bob /alice/dir/ dave=HIDDEN", "by bob, chain bob"},
	})
}

func TestOriginOfAMembership(t *testing.T) {
	check(t, func(q question) any { return showOrigin(q.v.Viewer.OriginIn(q.id("team"))) }, []row{
		{"a site admin outside the group owes it nothing",
			"", "admin /team/", "by admin, chain admin"},
		{"a manager adds the group and their membership's chain",
			"@team bob=ADMIN(by:carol)", "bob /team/", "by bob, chain bob carol team"},
		{"a manager by an inner group adds that too",
			"@team club=ADMIN; @club bob=READ", "bob /team/", "by bob, chain bob cleo club team tom"},
		{"a lower role does not count",
			"@team bob=ADMIN club=WRITE; @club bob=READ", "bob /team/", "by bob, chain bob team tom"},
	})
}
