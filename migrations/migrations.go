// Package migrations embeds the versioned SQL for each database and applies it.
// Migrations only go forward, and a released one is never edited.
package migrations

import (
	"context"
	"database/sql"
	"embed"
	"fmt"
	"io/fs"

	"entgo.io/ent/dialect"
	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"
)

//go:embed sqlite/*.sql postgres/*.sql
var files embed.FS

// Dir returns the directory that holds a dialect's migrations.
func Dir(dialectName string) string {
	if dialectName == dialect.SQLite {
		return "sqlite"
	}
	return "postgres"
}

// Apply brings a database up to date, and refuses one that a newer release has written.
// On SQLite, db must have foreign keys off: rebuilding a table would otherwise delete the rows that refer to it.
func Apply(ctx context.Context, db *sql.DB, dialectName string) error {
	provider, err := newProvider(db, dialectName)
	if err != nil {
		return fmt.Errorf("read the migrations: %w", err)
	}
	stored, known, err := provider.GetVersions(ctx)
	switch {
	case err != nil:
		return fmt.Errorf("read the store's version: %w", err)
	case stored > known:
		return fmt.Errorf("this store was written by a newer release of Sharetree "+
			"(format %d; this release knows up to %d): "+
			"run the newer release, or restore a backup made before the upgrade", stored, known)
	case stored == known:
		return nil
	}
	if _, err := provider.Up(ctx); err != nil {
		return fmt.Errorf("migrate the store: %w", err)
	}
	return nil
}

func newProvider(db *sql.DB, dialectName string) (*goose.Provider, error) {
	dir, err := fs.Sub(files, Dir(dialectName))
	if err != nil {
		return nil, err
	}
	if dialectName == dialect.SQLite {
		return goose.NewProvider(goose.DialectSQLite3, db, dir)
	}
	// Servers that start together take turns, asking every second for up to an hour.
	locker, err := lock.NewPostgresSessionLocker(lock.WithLockTimeout(1, 3600))
	if err != nil {
		return nil, err
	}
	return goose.NewProvider(goose.DialectPostgres, db, dir, goose.WithSessionLocker(locker))
}
