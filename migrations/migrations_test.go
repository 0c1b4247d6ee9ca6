package migrations_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
	"github.com/sharetree/sharetree/migrations"
)

func open(t *testing.T, location string) *database.DB {
	t.Helper()
	db, err := database.Open(t.Context(), location)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, db.Close()) })
	return db
}

func drift(t *testing.T, db *database.DB) string {
	t.Helper()
	var statements strings.Builder
	require.NoError(t, migrations.Drift(t.Context(), db.Writer, db.Dialect, &statements))
	return statements.String()
}

func TestMigrationsAddUpToTheSchema(t *testing.T) {
	db := open(t, dbtest.New(t))
	require.Empty(t, drift(t, db), "ent/schema has changed: write a migration with go run ./migrations/diff")

	_, err := db.Writer.ExecContext(t.Context(), "DROP INDEX version_blob_key")
	require.NoError(t, err)
	require.Contains(t, drift(t, db), "version_blob_key", "the drift check must notice a difference")
}

func TestStoreFromNewerReleaseIsRefused(t *testing.T) {
	location := dbtest.New(t)
	_, err := open(t, location).
		Writer.ExecContext(t.Context(), "INSERT INTO goose_db_version (version_id, is_applied) VALUES (99999, true)")
	require.NoError(t, err)

	_, err = database.Open(t.Context(), location)
	require.ErrorContains(t, err, "written by a newer release")
}

// A SQLite table rebuild drops triggers, and the drift check does not see them.
func TestAuditLogIsAppendOnly(t *testing.T) {
	db := open(t, dbtest.New(t))
	_, err := db.Writer.ExecContext(t.Context(), `INSERT INTO events
		(actor_id, action, audience, resource_id, parent_id, former_parent_id, path,
				entity_id, group_id, "before", "after")
		VALUES (1, 'CREATED', 1, 0, 0, 0, '', 0, 0, '', '')`)
	require.NoError(t, err)
	for _, statement := range []string{"UPDATE events SET actor_id = 2", "DELETE FROM events"} {
		_, err := db.Writer.ExecContext(t.Context(), statement)
		require.ErrorContains(t, err, "append-only", statement)
	}
}

func TestProcessesThatStartTogetherAllOpenTheStore(t *testing.T) {
	location := dbtest.New(t)
	failures := make(chan error)
	for range 4 {
		go func() {
			db, err := database.Open(t.Context(), location)
			if err == nil {
				err = db.Close()
			}
			failures <- err
		}()
	}
	for range 4 {
		require.NoError(t, <-failures)
	}
}
