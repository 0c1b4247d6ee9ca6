package store_test

import (
	"fmt"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
	"github.com/sharetree/sharetree/internal/testkit/seeds"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// changes draws mutations on a small tree, so that they often collide.
// Many are refused, which must leave no trace either.
var changes = rapid.Custom(func(t *rapid.T) string {
	pick := func(from ...string) string { return rapid.SampledFrom(from).Draw(t, "") }
	path := func() string {
		return `"/storage/` + pick("ann", "team") + pick("/a", "/b", "/a/b", "/b/a", "/f", "/a/f", "/b/f") + `"`
	}
	user, entity := `"`+pick("ann", "ben")+`"`, `"`+pick("ben", "team", "crew", "anonymous")+`"`
	return "mutation { " + pick(
		"createDirectory(path: "+path()+")",
		"createDirectory(path: "+path()+")",
		"writeFile(path: "+path()+`, text: "x")`,
		"renameResource(path: "+path()+`, name: "`+pick("a", "b", "F")+`")`,
		"moveResource(path: "+path()+", into: "+path()+")",
		"copyResource(path: "+path()+", into: "+path()+")",
		"deleteResource(path: "+path()+")",
		"setPermission(path: "+path()+", entity: "+entity+", permission: "+pick("HIDDEN", "READ", "WRITE")+
			", dryRun: "+pick("false", "false", "true")+")",
		"removePermission(path: "+path()+", entity: "+entity+", recursive: true, revokeGranted: true)",
		"setInheritance(path: "+path()+", inherit: "+pick("true", "false")+")",
		"setRestriction(path: "+path()+", user: "+user+`, reason: "r")`,
		"transferOwnership(path: "+path()+", to: "+entity+")",
		"updateDirectorySettings(path: "+path()+", settings: {creatorOwns: true})",
		"createShareLink(path: "+path()+")",
		`addGroupMember(group: "`+pick("team", "crew")+`", member: `+entity+")",
		`removeGroupMember(group: "`+pick("team", "crew")+`", member: `+entity+
			", revokePermissions: "+pick("true", "false")+")",
	) + " { __typename } }"
})

// contents spells out all that a snapshot can be asked.
func contents(s *index.Snapshot) (lines []string) {
	for n := range s.Subtree(access.Root) {
		lines = append(lines, fmt.Sprintf("%+v %v", *n, s.Node(n.ID) == n))
	}
	for e := range s.Entities() {
		subject := *s.Subject(e.ID)
		for _, m := range subject.Memberships {
			lines = append(lines, fmt.Sprintf("%+v", *m))
		}
		subject.Memberships = nil
		lines = append(lines, fmt.Sprintf("%+v %+v", *e, subject), fmt.Sprint(s.Users(e.ID), s.Counts(e.ID), s.Items()))
		for entry := range s.Entries(e.ID) {
			lines = append(lines, fmt.Sprintf("%+v", *entry))
		}
	}
	return lines
}

func TestIndexEqualsTheDatabaseUnderConcurrentChanges(t *testing.T) {
	for seed := range seeds.Few() {
		t.Run(fmt.Sprint(seed), func(t *testing.T) { compareIndexWithDatabase(t, seed) })
	}
}

func compareIndexWithDatabase(t *testing.T, seed int) {
	one := servertest.Start(t)
	one.Users("ann", "ben")
	one.As("ann").Must(`mutation { a: createGroup(handle: "team") { id } b: createGroup(handle: "crew") { id } }`)
	servers := []*servertest.Server{one, one.Sibling()}

	var writers, checkers sync.WaitGroup
	done := make(chan struct{})
	revisions := make([][]int64, len(servers))
	for i, s := range servers {
		root := s.As("root")
		for writer, emptyTrash := range []string{"restoreResource", "purgeResource"} {
			writers.Go(func() {
				for _, change := range rapid.SliceOfN(changes, 150, 150).Example(100*seed + 10*i + writer) {
					assert.NotEqual(t, "INTERNAL", root.Do(change).Code(), change)
					trashed := root.Do(`{ trash(first: 1) { nodes { id } } }`).JSON("data.trash.nodes.#.id")
					for _, id := range trashed.Array() {
						root.Do(fmt.Sprintf(`mutation { %s(id: %q) { id } }`, emptyTrash, id.String()))
					}
				}
			})
		}
		checkers.Go(func() {
			for last := false; !last; {
				select {
				case <-done:
					last = true
				case <-servers[1-i].Store.NextCommit():
				}
				ctx, leave := s.Store.Enter(t.Context(), store.Caller{})
				ctx, view, err := store.Read(ctx)
				if assert.NoError(t, err) {
					truth, err := view.Reloaded(ctx)
					last = !assert.NoError(t, err) || !assert.Equal(t, contents(truth), contents(view.Index)) || last
					revisions[i] = append(revisions[i], view.Index.Revision.Number)
				}
				leave()
			}
		})
	}
	writers.Wait()
	close(done)
	checkers.Wait()
	for _, seen := range revisions {
		require.True(t, slices.IsSorted(seen), "a server never goes back")
		require.Greater(t, seen[len(seen)-1], int64(50), "too few changes went through to show anything")
	}
}
