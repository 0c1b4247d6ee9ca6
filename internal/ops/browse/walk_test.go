package browse_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/ops/browse"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const top = "/storage/alice/"

// shareTree has alice make some paths in her home, which bob may read.
func shareTree(t *testing.T, paths string) *servertest.Server {
	t.Helper()
	s := servertest.Start(t)
	s.Users("alice", "bob")
	for path := range strings.FieldsSeq(paths) {
		s.As("alice").Create(top + path)
	}
	setForBob(s, "", "READ")
	return s
}

func setForBob(s *servertest.Server, path, level string) {
	s.As("alice").Must(fmt.Sprintf(`mutation { setPermission(path: %q, entity: "bob", permission: %s) { __typename } }`,
		top+path, level))
}

// walkAsBob returns the paths that bob's walk visits. It calls then after each visit.
func walkAsBob(t *testing.T, s *servertest.Server, dirs, items, rows int, then func(path string)) string {
	t.Helper()
	ctx, leave := s.Store.Enter(t.Context(),
		store.Caller{Token: strings.TrimPrefix(s.As("bob").Header.Get("Authorization"), "Bearer ")})
	defer leave()
	dir, err := lookup.Find(ctx, top, access.Open)
	require.NoError(t, err)
	var paths []string
	require.NoError(t, browse.WalkInStrides(ctx, dirs, items, rows, dir, func(path []string, _ *lookup.Item) error {
		paths = append(paths, strings.Join(path, "/"))
		then(paths[len(paths)-1])
		return nil
	}))
	return strings.Join(paths, " ")
}

func TestAWalkIsTheSameWhereverItsReadsEnd(t *testing.T) {
	t.Parallel()
	s := shareTree(t, "a/ b/ c/ d/ e/ f a/1 a/2 a/3 a/4 a/5 a/z/ a/z/1 c/1 c/2 c/3 c/4 d/1 e/1 e/2")
	for _, hidden := range []string{"c/1", "c/2", "c/3", "d/"} {
		setForBob(s, hidden, "HIDDEN")
	}
	setForBob(s, "d/1", "READ") // No listing leads to it.
	for _, dirs := range []int{1, 2, 100} {
		for _, items := range []int{1, 2, 3, 6, 100} {
			for _, rows := range []int{items, 1000} {
				require.Equal(t, "a b c e f a/z a/1 a/2 a/3 a/4 a/5 c/4 e/1 e/2 a/z/1",
					walkAsBob(t, s, dirs, items, rows, func(string) {}),
					"%d dirs, %d items, %d rows", dirs, items, rows)
			}
		}
	}
}

func TestASlowWalkLeavesOutWhatWasRevokedAfterItWasListed(t *testing.T) {
	t.Parallel()
	s := shareTree(t, "a/ b/ a/1 a/2 a/3 a/4 a/5 a/6 a/7 b/sub/ b/1 b/sub/1")
	setForBob(s, "b/sub/", "READ")
	other := s.Sibling()
	visited := walkAsBob(t, s, 100, 100, 1000, func(path string) {
		switch path {
		case "a/1":
			setForBob(other, "a/2", "HIDDEN")
			setForBob(other, "b/", "HIDDEN")
			other.As("alice").Must(`mutation { deleteResource(path: "` + top + `a/6") { id } }`)
			s.Advance(store.RecheckEvery)
		case "a/4":
			setForBob(other, "a/5", "HIDDEN")
			s.Advance(store.RecheckEvery)
		}
	})
	require.Equal(t, "a b a/1 a/3 a/4 a/7", visited)
}
