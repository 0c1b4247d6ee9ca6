package database

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"sync"
	"syscall"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5/pgconn"
)

// writeLock is the key of the PostgreSQL advisory lock that every change holds: "shretree" in ASCII.
const writeLock = "8315141229706962277"

// Tx is one transaction, and an ent driver for it. Goroutines that share it take turns.
type Tx struct {
	db   *DB
	conn *sql.Conn
	// mu is held from the start of a statement until its rows are closed.
	mu sync.Mutex
}

// BeginRead starts a transaction that sees the database as it stood at its first statement.
func (db *DB) BeginRead(ctx context.Context) (*Tx, error) {
	if db.Dialect == dialect.SQLite {
		return db.begin(ctx, db.readers, "BEGIN")
	}
	return db.begin(ctx, db.readers, "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
}

// BeginWrite starts a transaction once every other change has ended, in any process.
// Changes therefore have one serial order, and no check made in one can be outdated by another.
func (db *DB) BeginWrite(ctx context.Context) (*Tx, error) {
	if db.Dialect == dialect.SQLite {
		return db.begin(ctx, db.Writer, "BEGIN IMMEDIATE")
	}
	// The timeout keeps a server that has frozen, or been cut off, from holding up every other for good.
	const statement = "BEGIN ISOLATION LEVEL READ COMMITTED; " +
		"SET LOCAL idle_in_transaction_session_timeout = '1min'; " +
		"SELECT pg_advisory_xact_lock(" + writeLock + ")"
	return db.begin(ctx, db.Writer, statement)
}

// begin skips pooled connections that have died, as all do when PostgreSQL restarts.
func (db *DB) begin(ctx context.Context, pool *sql.DB, statement string) (*Tx, error) {
	for attempt := 0; ; attempt++ {
		conn, err := pool.Conn(ctx)
		if err != nil {
			return nil, fmt.Errorf("connect to the database: %w", err)
		}
		tx := &Tx{db: db, conn: conn}
		_, err = conn.ExecContext(tx.db.statementContext(ctx), statement)
		if err == nil {
			return tx, nil
		}
		discard(conn)
		if attempt == maxReaders || db.Dialect == dialect.SQLite || ctx.Err() != nil {
			return nil, fmt.Errorf("begin a transaction: %w", err)
		}
	}
}

// Row runs a query for one row, outside any transaction. Like begin, it skips dead connections.
func (db *DB) Row(ctx context.Context, query string, args, dest []any) error {
	db.Statements.Add(1)
	for attempt := 0; ; attempt++ {
		err := db.readers.QueryRowContext(db.statementContext(ctx), query, args...).Scan(dest...)
		if db.postgres == nil || attempt == maxReaders || !isConnectionClosed(err) {
			return err
		}
	}
}

// isConnectionClosed reports whether PostgreSQL had closed the connection.
func isConnectionClosed(err error) bool {
	refusal, refused := errors.AsType[*pgconn.PgError](err)
	return refused && refusal.Code == "57P01" || errors.Is(err, io.ErrUnexpectedEOF) ||
		errors.Is(err, syscall.ECONNRESET) || errors.Is(err, syscall.EPIPE)
}

// discard closes a connection in an unknown state instead of returning it to its pool.
func discard(conn *sql.Conn) {
	_ = conn.Raw(func(any) error { return driver.ErrBadConn })
}

// statementContext drops cancellation on SQLite, where watching for it costs a goroutine for each statement.
func (db *DB) statementContext(ctx context.Context) context.Context {
	if db.Dialect == dialect.SQLite {
		return context.WithoutCancel(ctx)
	}
	return ctx
}

// Commit ends the transaction and keeps its changes.
func (tx *Tx) Commit() error {
	if tx.db.postgres != nil {
		return tx.end("NOTIFY " + commitChannel + "; COMMIT")
	}
	return tx.end("COMMIT")
}

// Rollback ends the transaction and drops its changes. After Commit it does nothing.
func (tx *Tx) Rollback() {
	_ = tx.end("ROLLBACK") // A failure discards the connection, which rolls back too.
}

func (tx *Tx) end(statement string) error {
	tx.mu.Lock()
	defer tx.mu.Unlock()
	conn := tx.conn
	if conn == nil {
		return sql.ErrTxDone
	}
	tx.conn = nil
	if _, err := conn.ExecContext(context.Background(), statement); err != nil {
		discard(conn)
		return fmt.Errorf("end a transaction: %w", err)
	}
	return conn.Close()
}

// lockForStatement locks the transaction for one statement. After an error it is not locked.
func (tx *Tx) lockForStatement(ctx context.Context) error {
	tx.mu.Lock()
	err := ctx.Err()
	if tx.conn == nil {
		err = sql.ErrTxDone
	}
	if err != nil {
		tx.mu.Unlock()
		return err
	}
	tx.db.Statements.Add(1)
	return nil
}

// Run executes a statement that returns no rows.
func (tx *Tx) Run(ctx context.Context, query string, args ...any) (sql.Result, error) {
	if err := tx.lockForStatement(ctx); err != nil {
		return nil, err
	}
	defer tx.mu.Unlock()
	return tx.conn.ExecContext(tx.db.statementContext(ctx), query, args...)
}

// Each runs a query, scans each row into dest and calls row.
func (tx *Tx) Each(ctx context.Context, query string, args, dest []any, row func()) error {
	return tx.While(ctx, query, args, dest, func() bool {
		row()
		return true
	})
}

// While is Each, which stops when row returns false.
func (tx *Tx) While(ctx context.Context, query string, args, dest []any, row func() bool) (err error) {
	rows, err := tx.open(ctx, query, args)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	for rows.Next() {
		if err := rows.Scan(dest...); err != nil {
			return err
		}
		if !row() {
			break
		}
	}
	return rows.Err()
}

func (tx *Tx) open(ctx context.Context, query string, args []any) (*lockedRows, error) {
	if err := tx.lockForStatement(ctx); err != nil {
		return nil, err
	}
	//nolint:rowserrcheck // The caller reads them.
	rows, err := tx.conn.QueryContext(tx.db.statementContext(ctx), query, args...)
	if err != nil {
		tx.mu.Unlock()
		return nil, err
	}
	return &lockedRows{Rows: rows, tx: tx}, nil
}

// lockedRows unlocks the transaction when it is closed.
type lockedRows struct {
	*sql.Rows
	tx *Tx
}

func (r *lockedRows) Close() error {
	if r.tx != nil {
		defer r.tx.mu.Unlock()
		r.tx = nil
	}
	return r.Rows.Close()
}

// Exec implements dialect.Driver.
func (tx *Tx) Exec(ctx context.Context, query string, args, v any) error {
	values, _ := args.([]any)
	result, err := tx.Run(ctx, query, values...)
	if out, wanted := v.(*sql.Result); wanted {
		*out = result
	}
	return err
}

// Query implements dialect.Driver.
func (tx *Tx) Query(ctx context.Context, query string, args, v any) error {
	out, ok := v.(*entsql.Rows)
	if !ok {
		return fmt.Errorf("cannot put rows in a %T", v)
	}
	values, _ := args.([]any)
	rows, err := tx.open(ctx, query, values)
	if err == nil {
		*out = entsql.Rows{ColumnScanner: rows}
	}
	return err
}

// Tx implements dialect.Driver. ent's own transactions become part of this one.
func (tx *Tx) Tx(context.Context) (dialect.Tx, error) { return dialect.NopTx(tx), nil }

// Dialect implements dialect.Driver.
func (tx *Tx) Dialect() string { return tx.db.Dialect }

// Close implements dialect.Driver. Only Commit and Rollback end the transaction.
func (tx *Tx) Close() error { return nil }
