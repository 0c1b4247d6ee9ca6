package dbtest

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"fmt"
	"io/fs"
	"os"
	"sync"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/migrations"
)

var (
	templateOnce sync.Once
	// sqliteTemplate is the bytes of a migrated file, and postgresTemplate the options that copy a database.
	sqliteTemplate   []byte
	postgresTemplate string
)

// Migrated is New for a database that has its tables already. Copying one is much quicker than migrating.
func Migrated(t T) string {
	t.Helper()
	if OnPostgres() {
		templateOnce.Do(func() { postgresTemplate = makePostgresTemplate(t) })
		return createOnPostgres(t, postgresTemplate)
	}
	templateOnce.Do(func() {
		path := New(t)
		migrate(t, path)
		var err error
		sqliteTemplate, err = os.ReadFile(path) //nolint:gosec // It is ours.
		require.NoError(t, err)
	})
	path := New(t)
	require.NoError(t, os.WriteFile(path, sqliteTemplate, 0o600))
	return path
}

func migrate(t T, location string) {
	db, err := database.Open(context.Background(), location)
	require.NoError(t, err)
	require.NoError(t, db.Close())
}

// makePostgresTemplate names the template after the migrations, so that later runs can use it too. It is not dropped.
func makePostgresTemplate(t T) string {
	paths, err := fs.Glob(migrations.Files, "postgres/*")
	require.NoError(t, err)
	hash := sha256.New()
	for _, path := range paths {
		content, err := migrations.Files.ReadFile(path)
		require.NoError(t, err)
		hash.Write(content)
	}
	name := fmt.Sprintf("sharetree_template_%.8x", hash.Sum(nil))

	ctx := context.Background()
	admin, err := sql.Open("pgx", os.Getenv(PostgresVariable))
	require.NoError(t, err)
	defer admin.Close() //nolint:errcheck // Nothing is left to send.
	// The tests of several packages start at once, so they take turns.
	turn, err := admin.BeginTx(ctx, nil)
	require.NoError(t, err)
	defer turn.Rollback() //nolint:errcheck // It has changed nothing.
	_, err = turn.ExecContext(ctx, "SELECT pg_advisory_xact_lock(1)")
	require.NoError(t, err)
	var made, hasStrategies bool
	const query = `SELECT EXISTS (SELECT 1 FROM pg_database WHERE datname = $1),
		current_setting('server_version_num')::int >= 150000`
	row := turn.QueryRowContext(ctx, query, pgx.QueryExecModeSimpleProtocol, name)
	require.NoError(t, row.Scan(&made, &hasStrategies))
	if !made {
		migrated := createOnPostgres(t, "")
		migrate(t, migrated)
		config, err := pgx.ParseConfig(migrated)
		require.NoError(t, err)
		_, err = admin.ExecContext(ctx, "CREATE DATABASE "+name+" TEMPLATE "+config.Database)
		require.NoError(t, err)
	}
	if hasStrategies {
		return " TEMPLATE " + name + " STRATEGY file_copy"
	}
	return " TEMPLATE " + name
}
