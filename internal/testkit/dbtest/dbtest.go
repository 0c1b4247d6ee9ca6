// Package dbtest gives each test an empty database of its own.
package dbtest

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	_ "github.com/jackc/pgx/v5/stdlib" // Registers the driver.
	"github.com/stretchr/testify/require"
)

// PostgresVariable names the environment variable that moves the tests from SQLite to a PostgreSQL server.
// Its URL must allow creating databases.
const PostgresVariable = "SHARETREE_TEST_POSTGRES"

// T is what *testing.T, *testing.B and *rapid.T have in common.
type T interface {
	require.TestingT
	Helper()
	Cleanup(func())
}

// OnPostgres reports whether the tests run on PostgreSQL.
func OnPostgres() bool { return os.Getenv(PostgresVariable) != "" }

// Dir returns a directory that is removed when the test ends.
func Dir(t T) string {
	t.Helper()
	dir, err := os.MkdirTemp("", "sharetree-test")
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, os.RemoveAll(dir)) })
	return dir
}

// New returns the location of an empty database, as --database takes it.
func New(t T) string {
	t.Helper()
	if !OnPostgres() {
		return filepath.Join(Dir(t), "sharetree.db")
	}
	return createOnPostgres(t, "")
}

func createOnPostgres(t T, options string) string {
	admin, err := sql.Open("pgx", os.Getenv(PostgresVariable))
	require.NoError(t, err)
	name := "sharetree_test_" + strings.ToLower(rand.Text())
	_, err = admin.ExecContext(context.Background(), "CREATE DATABASE "+name+options)
	require.NoError(t, err)
	t.Cleanup(func() {
		_, err := admin.ExecContext(context.Background(), "DROP DATABASE "+name+" WITH (FORCE)")
		require.NoError(t, errors.Join(err, admin.Close()))
	})
	return postgresURL(t, name)
}

func postgresURL(t T, name string) string {
	location, err := url.Parse(os.Getenv(PostgresVariable))
	require.NoError(t, err)
	location.Path = "/" + name
	return location.String()
}
