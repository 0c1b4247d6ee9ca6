package access_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/sharetree/sharetree/internal/access"
)

func TestAnExpiryPassesAtItsInstant(t *testing.T) {
	at := time.Date(2030, 1, 31, 9, 0, 0, 0, time.UTC)
	expiry := access.At(at)
	assert.False(t, expiry.Passed(access.At(at.Add(-time.Microsecond))))
	assert.True(t, expiry.Passed(access.At(at)))
	assert.False(t, access.Never.Passed(access.At(at)))
	assert.Equal(t, at, expiry.Time())
}

func TestSooner(t *testing.T) {
	for _, c := range [][3]access.Instant{{1, 2, 1}, {1, access.Never, 1}, {access.Never, access.Never, access.Never}} {
		assert.Equal(t, c[2], c[0].Sooner(c[1]))
		assert.Equal(t, c[2], c[1].Sooner(c[0]))
	}
}

func TestSwitchesKeepTheirStoredNumbers(t *testing.T) {
	assert.Equal(t, "[inherit off on]", fmt.Sprint([]access.Switch{0, 1, 2}))
}

func TestVisibility(t *testing.T) {
	check(t, func(q question) any { return q.v.Node.Visibility(now) }, []row{
		{"an entry that lets anonymous in is PUBLIC",
			"/alice/dir/ anonymous=READ", "alice /alice/dir/", "PUBLIC"},
		{"one that lets only users in is PROTECTED",
			"/alice/dir/ anonymous=HIDDEN authenticated=READ", "alice /alice/dir/", "PROTECTED"},
		{"HIDDEN for both is PRIVATE",
			"/alice/dir/ anonymous=HIDDEN authenticated=HIDDEN", "alice /alice/dir/", "PRIVATE"},
		{"HIDDEN for one is not",
			"/alice/dir/ anonymous=HIDDEN", "alice /alice/dir/", "UNSET"},
		{"inherited and expired entries set nothing",
			"/alice/ anonymous=READ; /alice/dir/ anonymous=READ(expired)", "alice /alice/dir/", "UNSET"},
	})
}

func TestNarrows(t *testing.T) {
	check(t, func(q question) any { return q.v.Node.Narrows() }, []row{
		{"plain grants keep nobody out",
			"/alice/dir/ bob=READ link=READ", "alice /alice/dir/", "false"},
		{"a HIDDEN entry can",
			"/alice/dir/ bob=HIDDEN", "alice /alice/dir/", "true"},
		{"a filesOnly entry can",
			"/alice/dir/ bob=READ(filesOnly)", "alice /alice/dir/", "true"},
		{"a group's OWNER entry can, by a role of HIDDEN",
			"/alice/dir/ team=OWNER", "alice /alice/dir/", "true"},
		{"a restriction can",
			"/alice/dir/ bob<=READ", "alice /alice/dir/", "true"},
		{"inheritance off can",
			"/alice/dir/ noInherit", "alice /alice/dir/", "true"},
		{"a password can",
			"/alice/dir/ password", "alice /alice/dir/", "true"},
	})
}

func TestWithEntries(t *testing.T) {
	check(t, func(q question) any {
		return showRules(q.v.Node.WithEntries(*q.offered(0).Entry)) + ", was " + showRules(q.v.Node)
	}, []row{
		{"an entry is added in the order of entities",
			"/alice/dir/ carol=READ", "alice /alice/dir/ bob=WRITE", "bob=WRITE carol=READ, was carol=READ"},
		{"an entity has one entry at most",
			"/alice/dir/ bob=WRITE", "alice /alice/dir/ bob=READ", "bob=READ, was bob=WRITE"},
	})
}

func TestLinksAndInvitationsAreFoundByID(t *testing.T) {
	n := &access.Node{Links: []access.ShareLink{{ID: 1}, {ID: 3}}, Invitations: []access.Invitation{{ID: 2}, {ID: 4}}}
	assert.Same(t, &n.Links[1], n.Link(3))
	assert.Same(t, &n.Invitations[1], n.Invitation(4))
	assert.Nil(t, n.Link(2))
	assert.Nil(t, n.Invitation(3))
}
