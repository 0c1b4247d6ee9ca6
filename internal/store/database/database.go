// Package database opens SQLite or PostgreSQL, and runs transactions on either in the same way.
package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	"entgo.io/ent/dialect"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/mattn/go-sqlite3"

	"github.com/sharetree/sharetree/migrations"
)

const maxReaders = 16

// DB is a migrated database.
type DB struct {
	Dialect string
	// Writer has one connection, so this process's changes queue for it and never wait behind readers.
	Writer  *sql.DB
	readers *sql.DB
	// postgres is nil on SQLite.
	postgres *pgx.ConnConfig
	// Statements counts the SQL statements run, not counting those that begin and end a transaction.
	Statements atomic.Int64
}

// IsPostgres tells a PostgreSQL URL from the path of a SQLite file.
func IsPostgres(location string) bool {
	return strings.HasPrefix(location, "postgres://") || strings.HasPrefix(location, "postgresql://")
}

// Open connects to a PostgreSQL URL or opens a SQLite file, and applies the migrations.
func Open(ctx context.Context, location string) (*DB, error) {
	open := openSQLite
	if IsPostgres(location) {
		open = openPostgres
	} else if strings.Contains(location, "://") {
		return nil, errors.New("the database must be a postgres:// URL or the path of a SQLite file")
	}
	db, err := open(ctx, location)
	if err != nil {
		return nil, err
	}
	db.Writer.SetMaxOpenConns(1)
	db.readers.SetMaxOpenConns(maxReaders)
	db.readers.SetMaxIdleConns(maxReaders)
	return db, nil
}

func openSQLite(ctx context.Context, path string) (*DB, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	// FULL makes a commit durable before it is acknowledged.
	common := "file:" + (&url.URL{Path: filepath.ToSlash(path)}).EscapedPath() +
		"?_journal_mode=WAL&_synchronous=FULL&_busy_timeout=60000&_stmt_cache_size=128&_txlock=immediate"
	var pools [3]*sql.DB
	for i, options := range []string{"&_foreign_keys=off", "&_foreign_keys=on", "&_query_only=on"} {
		if pools[i], err = sql.Open("sqlite3", common+options); err != nil {
			return nil, err
		}
	}
	db := &DB{Dialect: dialect.SQLite, Writer: pools[1], readers: pools[2]}
	err = migrate(ctx, pools[0], db.Dialect)
	if err := errors.Join(err, pools[0].Close()); err != nil {
		return nil, errors.Join(fmt.Errorf("open %s: %w", path, err), db.Close())
	}
	return db, nil
}

func openPostgres(ctx context.Context, location string) (*DB, error) {
	config, err := pgx.ParseConfig(location)
	if err != nil {
		return nil, fmt.Errorf("read the database URL: %w", err)
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = 10 * time.Second
	}
	db := &DB{
		Dialect: dialect.Postgres, Writer: stdlib.OpenDB(*config), readers: stdlib.OpenDB(*config), postgres: config,
	}
	err = db.Writer.PingContext(ctx)
	if err == nil {
		err = migrate(ctx, db.Writer, db.Dialect)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("open PostgreSQL: %w", err), db.Close())
	}
	return db, nil
}

// migrate tries again after a failure, because processes that start together race to create the version table.
func migrate(ctx context.Context, db *sql.DB, dialectName string) (err error) {
	for attempt := range 3 {
		time.Sleep(time.Duration(attempt) * 200 * time.Millisecond)
		err = migrations.Apply(ctx, db, dialectName)
		if err == nil {
			break
		}
	}
	return err
}

// IsFull reports whether a statement failed for want of disk space.
func IsFull(err error) bool {
	onSQLite, _ := errors.AsType[sqlite3.Error](err)
	onPostgres, isPostgres := errors.AsType[*pgconn.PgError](err)
	return onSQLite.Code == sqlite3.ErrFull || onSQLite.SystemErrno == syscall.ENOSPC ||
		isPostgres && onPostgres.Code == "53100"
}

// Close ends every connection.
func (db *DB) Close() error { return errors.Join(db.readers.Close(), db.Writer.Close()) }
