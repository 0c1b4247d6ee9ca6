package model_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// One check by id, asked by itself, takes a path of its own through the store.
func TestALoneCheckTakesOneStatementAndIsNeverStale(t *testing.T) {
	t.Parallel()
	s := servertest.Start(t)
	other := s.Sibling()
	s.Users("alice", "bob")
	alice, bob := s.As("alice"), other.As("bob")
	alice.Create("/storage/alice/open/", "/storage/alice/closed/")
	file := servertest.Vars{"id": alice.Put("/storage/alice/open/plain", "x").JSON("id").String()}
	const alone = `query($id: String!) { checkAccess(checks: [{path: $id}]) }`

	for _, step := range []struct{ change, want string }{
		{`setPermission(path: "/storage/alice/open", entity: "bob", permission: WRITE)`, "WRITE"},
		{`moveResource(path: $id, into: "/storage/alice/closed")`, "HIDDEN"},
		{`moveResource(path: $id, into: "/storage/alice/open")`, "WRITE"},
		{`setPermission(path: $id, entity: "bob", permission: COMMENT)`, "COMMENT"},
		{`removePermission(path: $id, entity: "bob")`, "WRITE"},
		{`deleteResource(path: $id)`, "HIDDEN"},
	} {
		alice.Must(`mutation { ` + strings.ReplaceAll(step.change, "$id", fmt.Sprintf("%q", file["id"])) +
			` { __typename } }`)
		require.Equal(t, step.want, bob.Must(alone, file).Get("checkAccess.0").String(), step.change)
		before := other.Store.DB.Statements.Load()
		require.Equal(t, step.want, bob.Must(alone, file).Get("checkAccess.0").String(), step.change)
		require.EqualValues(t, 1, other.Store.DB.Statements.Load()-before)
	}
	require.Equal(t, "HIDDEN", bob.Must(alone, servertest.Vars{"id": "never-was"}).Get("checkAccess.0").String())
	bob.Must(`mutation { signOut }`)
	require.Equal(t, "UNAUTHENTICATED", bob.Do(alone, file).Code())
}
