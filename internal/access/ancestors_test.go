package access_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
)

func TestWhereAResourceIs(t *testing.T) {
	check(t, func(q question) any {
		home := "no home"
		if n := q.v.Home(); n != nil {
			home = n.Name
		}
		return fmt.Sprintf("%s, depth %d, in %s", q.v.Path(), q.v.Depth(), home)
	}, []row{
		{"the root is in no home",
			"", "bob /", "/storage/, depth 0, in no home"},
		{"a home is in itself, and its path ends with a slash",
			"", "bob /alice/", "/storage/alice/, depth 1, in alice"},
		{"a file's path has no slash at the end",
			"", "bob /team/dir/file", "/storage/team/dir/file, depth 3, in team"},
	})
}

func TestWithin(t *testing.T) {
	check(t, func(q question) any { return q.v.Within(q.otherPath().Node.ID) }, []row{
		{"a resource is within itself",
			"", "bob /alice/dir/ /alice/dir/", "true"},
		{"it is within each directory above",
			"", "bob /alice/dir/file /alice/", "true"},
		{"it is not within its child",
			"", "bob /alice/dir/ /alice/dir/sub/", "false"},
	})
}

func TestKeepers(t *testing.T) {
	check(t, func(q question) any { return handles(q.v.Keepers()) }, []row{
		{"the root has no keeper",
			"", "bob /", ""},
		{"a home's entity keeps it",
			"", "bob /team/", "team"},
		{"every owner on the way down is a keeper, and no admin is",
			"/alice/dir/ bob=OWNER dave=ADMIN; /alice/dir/file carol=OWNER", "bob /alice/dir/file", "alice bob carol"},
		{"the owner of something beneath is none",
			"/alice/dir/file carol=OWNER", "bob /alice/dir/", "alice"},
	})
}

func TestJudgingForSomeoneElse(t *testing.T) {
	check(t, func(q question) any {
		other := q.viewer(q.args[0])
		assert.Equal(q.t, q.v.For(other).Level, q.v.LevelFor(other))
		return q.v.LevelFor(other)
	}, []row{
		{"the asker's own level plays no part",
			"", "alice /alice/dir/file bob", "HIDDEN"},
		{"the other's entries count all the way down",
			"/alice/ bob=WRITE; /alice/dir/ bob=READ", "carol /alice/dir/sub/ bob", "READ"},
		{"so does their link",
			"/alice/ link=COMMENT", "carol /alice/dir/file bob+link", "COMMENT"},
		{"a side file is hidden from them as well",
			"/alice/ bob=READ; /alice/f bob=HIDDEN; /alice/f~", "alice /alice/f~ bob", "HIDDEN"},
	})
}

func TestEntries(t *testing.T) {
	check(t, func(q question) any { return inOrder(q.v.Entries(), q.showPlaced) }, []row{
		{"the built-in entries apply everywhere",
			"", "alice /alice/dir/", "/alice/ alice=ADMIN; / anonymous=HIDDEN"},
		{"each entity has its nearest, and nearer ones come first",
			"/alice/dir/ noInherit bob=WRITE carol=WRITE; /alice/dir/file carol=READ",
			"alice /alice/dir/file", "/alice/dir/file carol=READ; /alice/dir/ bob=WRITE"},
		{"an expired entry gives way",
			"/alice/dir/ noInherit bob=WRITE; /alice/dir/file bob=READ(expired)",
			"alice /alice/dir/file", "/alice/dir/ bob=WRITE"},
	})
}

func TestOverrides(t *testing.T) {
	check(t, func(q question) any {
		nearest, applies := q.v.Applying(q.v.Viewer.ID)
		require.True(q.t, applies)
		if above, found := nearest.Overrides(); found {
			return q.showPlaced(above)
		}
		return "nothing"
	}, []row{
		{"an entry overrides its entity's next one above",
			"/alice/ bob=WRITE; /alice/dir/file bob=READ", "bob /alice/dir/file", "/alice/ bob=WRITE"},
		{"it overrides nothing past inheritance off",
			"/alice/ bob=WRITE; /alice/dir/ noInherit; /alice/dir/file bob=READ", "bob /alice/dir/file", "nothing"},
		{"the root's entry overrides nothing",
			"", "anonymous /alice/", "nothing"},
	})
}

func TestSubtree(t *testing.T) {
	check(t, func(q question) any {
		return inOrder(slices.Collect(q.v.Subtree()), func(v *access.Verdict) string { return q.showNode(v.Node) })
	}, []row{
		{"parents come first, and the hidden and the trashed are there",
			"/alice/dir/file trashed", "bob /alice/dir/", "/alice/dir/; /alice/dir/file; /alice/dir/sub/"},
		{"what is purged is not",
			"/alice/dir/ purged", "alice /alice/", "/alice/; /alice/other/"},
	})
}
