// Package database opens SQLite or PostgreSQL, and runs transactions on either in the same way.
package database

import (
	"context"
	"database/sql"
	"errors"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/mattn/go-sqlite3"

	"github.com/sharetree/sharetree/migrations"
)

const maxReaders = 16

// DB is a migrated database.
type DB struct {
	Dialect string
	// Writer is one connection that may write, for migrations and tools. On SQLite every change uses it.
	Writer *sql.DB
	// One of these is set.
	sqliteReaders *sql.DB
	postgres      *postgres

	// Statements counts the SQL statements run, not counting those that begin and end a transaction.
	Statements atomic.Int64
	// RoundTrips counts the times that statements were sent to PostgreSQL.
	RoundTrips atomic.Int64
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

// BeginRead starts a transaction that sees the database as it stood at its first statement.
func (db *DB) BeginRead(ctx context.Context) (*Tx, error) {
	if db.postgres != nil {
		return db.newTx(db.postgres.beginRead(ctx))
	}
	return db.newTx(beginSQLite(ctx, db.sqliteReaders, "BEGIN"))
}

// BeginWrite starts a transaction that has the whole store to itself, so no other change can outdate its checks.
// Its first statement waits until every other change has ended, in any process.
func (db *DB) BeginWrite(ctx context.Context) (*Tx, error) {
	if db.postgres != nil {
		return db.newTx(db.postgres.beginWrite(ctx, wholeStore))
	}
	return db.newTx(beginSQLite(ctx, db.Writer, "BEGIN IMMEDIATE"))
}

// BeginWriteInHome starts a transaction that has one home to itself, while others may change other homes.
// Nothing outside the homes changes meanwhile. It is for PostgreSQL alone.
func (db *DB) BeginWriteInHome(ctx context.Context, home int64) (*Tx, error) {
	tx, err := db.newTx(db.postgres.beginWrite(ctx, home))
	if err == nil {
		tx.concurrent = true
	}
	return tx, err
}

// Row runs a query for one row, outside any transaction.
func (db *DB) Row(ctx context.Context, query string, args, dest []any) error {
	db.Statements.Add(1)
	if db.postgres != nil {
		return db.postgres.row(ctx, query, args, dest)
	}
	return db.sqliteReaders.QueryRowContext(context.WithoutCancel(ctx), query, args...).Scan(dest...)
}

// IsFull reports whether a statement failed for want of disk space.
func IsFull(err error) bool {
	onSQLite, _ := errors.AsType[sqlite3.Error](err)
	onPostgres, isPostgres := errors.AsType[*pgconn.PgError](err)
	return onSQLite.Code == sqlite3.ErrFull || onSQLite.SystemErrno == syscall.ENOSPC ||
		isPostgres && onPostgres.Code == "53100"
}

// Close ends every connection.
func (db *DB) Close() error {
	if db.postgres != nil {
		db.postgres.close()
		return db.Writer.Close()
	}
	return errors.Join(db.sqliteReaders.Close(), db.Writer.Close())
}
