package database

import (
	"context"
	"database/sql"
	"errors"
	"sync"

	entsql "entgo.io/ent/dialect/sql"
)

// connection is one database's side of an open transaction.
type connection interface {
	exec(ctx context.Context, query string, args []any) (sql.Result, error)
	query(ctx context.Context, query string, args []any) (entsql.ColumnScanner, error)
	// queue runs a statement before any later one, and no later than flush or commit.
	queue(ctx context.Context, s statement) error
	flush(ctx context.Context) error
	commit() error
	rollback()
}

// statement is SQL, and what to do with its rows. row is nil if it has none.
type statement struct {
	query      string
	args, dest []any
	row        func() bool
}

// read scans each row into dest and calls row, until that returns false. It closes the rows.
func (s statement) read(rows entsql.ColumnScanner) (err error) {
	defer func() {
		if closeErr := rows.Close(); !errors.Is(err, closeErr) {
			err = errors.Join(err, closeErr)
		}
	}()
	for rows.Next() {
		if err := rows.Scan(s.dest...); err != nil {
			return err
		}
		if !s.row() {
			break
		}
	}
	return rows.Err()
}

// Tx is one transaction, and an ent driver for it. Goroutines that share it take turns.
type Tx struct {
	db *DB
	// mu is held from the start of a statement until its rows are closed.
	mu sync.Mutex
	// conn is nil once the transaction has ended.
	conn       connection
	concurrent bool
}

func (db *DB) newTx(conn connection, err error) (*Tx, error) {
	if err != nil {
		return nil, err
	}
	return &Tx{db: db, conn: conn}, nil
}

// Concurrent reports whether other changes can commit between this transaction's statements, and be seen by them.
func (tx *Tx) Concurrent() bool { return tx.concurrent }

// QueueCommitLock makes the rest of the transaction wait for any other that has come as far, until that has ended.
// Rows that are numbered after it are therefore committed in the order of their numbers.
// Everything after it should be queued, so that the lock is not held across a round trip.
func (tx *Tx) QueueCommitLock(ctx context.Context) error {
	if !tx.concurrent {
		return nil
	}
	return tx.Queue(ctx, "SELECT pg_advisory_xact_lock("+commitLock+")")
}

// Commit ends the transaction and keeps its changes. If it cannot tell whether it did, it returns ErrOutcomeUnknown.
func (tx *Tx) Commit() error {
	conn := tx.end()
	if conn == nil {
		return sql.ErrTxDone
	}
	return conn.commit()
}

// Rollback ends the transaction and drops its changes. After Commit it does nothing.
func (tx *Tx) Rollback() {
	if conn := tx.end(); conn != nil {
		conn.rollback()
	}
}

// end takes the connection away from any later statement.
func (tx *Tx) end() connection {
	tx.mu.Lock()
	defer tx.mu.Unlock()
	conn := tx.conn
	tx.conn = nil
	return conn
}

// lock locks the transaction, if it can go on. After an error it is not locked.
func (tx *Tx) lock(ctx context.Context) error {
	tx.mu.Lock()
	err := ctx.Err()
	if tx.conn == nil {
		err = sql.ErrTxDone
	}
	if err != nil {
		tx.mu.Unlock()
	}
	return err
}

// Run executes a statement that returns no rows.
func (tx *Tx) Run(ctx context.Context, query string, args ...any) (sql.Result, error) {
	if err := tx.lock(ctx); err != nil {
		return nil, err
	}
	defer tx.mu.Unlock()
	tx.db.Statements.Add(1)
	return tx.conn.exec(ctx, query, args)
}

// Queue is Run for a statement whose result nobody waits for. It runs before any later one.
// On PostgreSQL it travels with the next, which saves a round trip, and which then reports its failure.
func (tx *Tx) Queue(ctx context.Context, query string, args ...any) error {
	return tx.queue(ctx, statement{query: query, args: args})
}

// QueueEach is Queue for Each. Its rows have been read once Flush, Commit or a statement that is not queued returns.
func (tx *Tx) QueueEach(ctx context.Context, query string, args, dest []any, row func()) error {
	return tx.queue(ctx, statement{query, args, dest, always(row)})
}

func (tx *Tx) queue(ctx context.Context, s statement) error {
	if err := tx.lock(ctx); err != nil {
		return err
	}
	defer tx.mu.Unlock()
	tx.db.Statements.Add(1)
	return tx.conn.queue(ctx, s)
}

// Flush runs what has been queued.
func (tx *Tx) Flush(ctx context.Context) error {
	if err := tx.lock(ctx); err != nil {
		return err
	}
	defer tx.mu.Unlock()
	return tx.conn.flush(ctx)
}

// Each runs a query, scans each row into dest and calls row.
func (tx *Tx) Each(ctx context.Context, query string, args, dest []any, row func()) error {
	return tx.While(ctx, query, args, dest, always(row))
}

func always(row func()) func() bool {
	return func() bool {
		row()
		return true
	}
}

// While is Each, which stops when row returns false.
func (tx *Tx) While(ctx context.Context, query string, args, dest []any, row func() bool) error {
	rows, err := tx.open(ctx, query, args)
	if err != nil {
		return err
	}
	return statement{dest: dest, row: row}.read(rows)
}

func (tx *Tx) open(ctx context.Context, query string, args []any) (*lockedRows, error) {
	if err := tx.lock(ctx); err != nil {
		return nil, err
	}
	tx.db.Statements.Add(1)
	rows, err := tx.conn.query(ctx, query, args)
	if err != nil {
		tx.mu.Unlock()
		return nil, err
	}
	return &lockedRows{ColumnScanner: rows, tx: tx}, nil
}

// lockedRows unlocks the transaction when it is closed.
type lockedRows struct {
	entsql.ColumnScanner
	tx *Tx
}

func (r *lockedRows) Close() error {
	if r.tx == nil {
		return nil
	}
	defer r.tx.mu.Unlock()
	r.tx = nil
	return r.ColumnScanner.Close()
}
