package store_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const (
	file   = "/storage/alice/docs/f"
	share  = `mutation { setPermission(path: "/storage/alice/docs/", entity: "bob") { __typename } }`
	revoke = `mutation { removePermission(path: "/storage/alice/docs/", entity: "bob") { __typename } }`
)

func sharedWithBob(t *testing.T) *servertest.Server {
	s := servertest.Start(t)
	s.Users("alice", "bob")
	s.As("alice").Create("/storage/alice/docs/", file)
	s.As("alice").Must(share)
	require.Empty(t, s.As("bob").Get(file).Code())
	return s
}

func enter(t *testing.T, s *servertest.Server, who string) context.Context {
	ctx, leave := s.Store.Enter(t.Context(),
		store.Caller{Token: strings.TrimPrefix(s.As(who).Header.Get("Authorization"), "Bearer ")})
	t.Cleanup(leave)
	return ctx
}

func TestAServerThatFellBehindCatchesUp(t *testing.T) {
	for name, statement := range map[string]string{
		"by the log":         "",
		"past the log's end": "DELETE FROM revisions WHERE id < (SELECT MAX(id) FROM revisions)",
	} {
		t.Run(name, func(t *testing.T) {
			s := sharedWithBob(t)
			bob := s.Sibling().As("bob")
			require.Empty(t, bob.Get(file).Code())
			s.As("alice").Must(revoke)
			s.As("alice").Create("/storage/alice/later/")
			if statement != "" {
				_, err := s.Store.DB.Writer.ExecContext(t.Context(), statement)
				require.NoError(t, err)
			}
			require.Equal(t, "NOT_FOUND", bob.Get(file).Code())
		})
	}
}

func TestARequestReadsOneStateUntilItLetsGo(t *testing.T) {
	s := sharedWithBob(t)
	ctx := enter(t, s, "bob")
	open := func() error {
		ctx, view, err := store.Read(ctx)
		require.NoError(t, err)
		_, err = lookup.Authorize(ctx, view, file, access.Open)
		return err
	}
	require.NoError(t, open())
	s.As("alice").Must(revoke)
	require.NoError(t, open())
	store.EndRead(ctx)
	require.ErrorIs(t, open(), fault.ErrNotFound)
}

func TestAFailedChangeReachesNeitherTheDatabaseNorTheIndex(t *testing.T) {
	s := sharedWithBob(t)
	errLate := errors.New("failed at the last step")
	require.ErrorIs(t, store.Write(enter(t, s, "alice"), func(ctx context.Context, tx *store.Tx) error {
		v, err := lookup.Authorize(ctx, tx.View, "/storage/alice/docs/", access.ManageAccess)
		require.NoError(t, err)
		require.NoError(t, tx.DeleteEntries(ctx, access.PlacedEntry{Entry: &v.Node.Entries[0], At: v}))
		_, after, err := tx.After(ctx)
		require.NoError(t, err)
		require.Empty(t, after.Index.Node(v.Node.ID).Entries)
		return errLate
	}), errLate)
	require.Empty(t, s.As("bob").Get(file).Code())
	require.Empty(t, s.Sibling().As("bob").Get(file).Code())
}
