package access_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
)

func TestViewersAreAlikeOnlyWhereNoRuleCanTellThemApart(t *testing.T) {
	const members = "@team bob=READ carol=READ; "
	for _, c := range []struct {
		name, setUp, path string
		alike             bool
	}{
		{"neither is named", "/alice/ authenticated=READ dave=WRITE", "/alice/dir/", true},
		{"both are in a group", members + "/alice/ team=WRITE", "/alice/dir/file", true},
		{"one is named elsewhere", members + "/alice/ team=WRITE; /alice/other/ bob=ADMIN", "/alice/dir/", true},
		{"one is named above", "/alice/ bob=READ", "/alice/dir/file", false},
		{"one is in a group", "@team bob=READ; /alice/ team=WRITE", "/alice/dir/", false},
		{"their roles differ", "@team bob=READ carol=WRITE", "/team/dir/", false},
		{"one owns the group", "@team owner:bob carol=ADMIN", "/team/dir/", false},
		{"one is restricted", members + "/alice/ team=WRITE bob<=READ", "/alice/dir/", false},
		{"one is disabled", "@bob disabled; /alice/ authenticated=READ", "/alice/dir/", false},
		{
			"an original is hidden from one", members + "/alice/ team=READ; /alice/dir/file bob=HIDDEN",
			"/alice/dir/file~", false,
		},
	} {
		w := build(t, c.setUp+";"+c.path)
		sweep := access.NewSweep()
		bob, carol := w.Verdict(w.id("bob"), w.nodes[c.path].ID), w.Verdict(w.id("carol"), w.nodes[c.path].ID)
		stop := sweep.Add(bob)
		sweep.TurnTo(bob.Viewer)
		his := sweep.Likeness(stop)
		sweep.TurnTo(carol.Viewer)
		require.Equal(t, c.alike, his != access.Unlike && his == sweep.Likeness(stop), c.name)
		require.Equal(t, c.alike, bob.Level == carol.Level, c.name)
	}
}
