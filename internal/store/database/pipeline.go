package database

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"

	entsql "entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
)

// ErrOutcomeUnknown means that COMMIT was sent and not answered, so the change may or may not have been made.
var ErrOutcomeUnknown = errors.New("the database did not answer COMMIT")

var errStandby = errors.New("PostgreSQL is a standby, whose rows may be out of date; connect to the primary")

// pipeline is a transaction on PostgreSQL.
// It holds queued statements back, BEGIN among them, and sends them in one round trip with the next whose result
// is needed.
type pipeline struct {
	*postgres
	pool   *pgxpool.Pool
	conn   *pgxpool.Conn
	queued []statement
	// started is set once anything has been sent.
	started bool
	// failure is set once a queued statement has failed. Nothing may run after that: it could have been BEGIN.
	failure error
	// released is called once the connection is back in its pool. It may be nil.
	released func()
}

func (p *postgres) connect(ctx context.Context, pool *pgxpool.Pool, opening ...statement) (*pipeline, error) {
	c := &pipeline{postgres: p, pool: pool}
	if err := c.acquire(ctx); err != nil {
		return nil, err
	}
	// Behind a pooler, the server can change under a connection that stays open. So every transaction asks.
	refuseStandby := statement{query: "SELECT 1 WHERE pg_is_in_recovery()", dest: []any{new(int)}, row: func() bool {
		c.failure = errStandby
		return false
	}}
	c.queued = append(c.queued, opening...)
	c.queued = append(c.queued, refuseStandby)
	return c, nil
}

func (c *pipeline) acquire(ctx context.Context) (err error) {
	if c.conn, err = c.pool.Acquire(ctx); err != nil {
		return fmt.Errorf("connect to the database: %w", err)
	}
	return nil
}

// release returns the connection. The pool closes one that is still in a transaction.
func (c *pipeline) release() {
	if c.conn != nil {
		c.conn.Release()
	}
	if c.released != nil {
		c.released()
	}
}

// send sends the queue and then some statements, and reads the queue's results. The caller reads the rest, and closes.
func (c *pipeline) send(ctx context.Context, then ...statement) (pgx.BatchResults, error) {
	if c.failure != nil {
		return nil, c.failure
	}
	first := !c.started
	c.started = true
	results := c.sendOnce(ctx, then)
	if first && c.failure != nil && ctx.Err() == nil {
		// Pooled connections die together when PostgreSQL restarts, and become useless together when it is demoted.
		if c.conn.Conn().IsClosed() || errors.Is(c.failure, errStandby) {
			c.pool.Reset()
			c.conn.Release()
			if c.failure = c.acquire(ctx); c.failure == nil {
				results = c.sendOnce(ctx, then)
			}
		}
	}
	c.queued = nil
	return results, c.failure
}

func (c *pipeline) sendOnce(ctx context.Context, then []statement) pgx.BatchResults {
	batch := &pgx.Batch{}
	for _, list := range [][]statement{c.queued, then} {
		for _, s := range list {
			batch.Queue(s.query, s.args...)
		}
	}
	c.roundTrips.Add(1)
	results := c.conn.SendBatch(ctx, batch)
	for _, s := range c.queued {
		if err := readResult(results, s); err != nil {
			c.failure = err
		}
		if c.failure != nil {
			_ = results.Close() // It has the same cause.
			return nil
		}
	}
	return results
}

func readResult(results pgx.BatchResults, s statement) error {
	if s.row == nil {
		_, err := results.Exec()
		return err
	}
	rows, err := results.Query()
	if err != nil {
		return err
	}
	return s.read(&postgresRows{Rows: rows})
}

func (c *pipeline) exec(ctx context.Context, query string, args []any) (sql.Result, error) {
	results, err := c.send(ctx, statement{query: query, args: args})
	if err != nil {
		return nil, err
	}
	tag, err := results.Exec()
	if closeErr := results.Close(); err == nil {
		err = closeErr
	}
	return driver.RowsAffected(tag.RowsAffected()), err
}

func (c *pipeline) query(ctx context.Context, query string, args []any) (entsql.ColumnScanner, error) {
	results, err := c.send(ctx, statement{query: query, args: args})
	if err != nil {
		return nil, err
	}
	rows, err := results.Query()
	if err != nil {
		_ = results.Close() // It has the same cause.
		return nil, err
	}
	return &postgresRows{Rows: rows, results: results}, nil
}

func (c *pipeline) queue(_ context.Context, s statement) error {
	c.queued = append(c.queued, s)
	return c.failure
}

func (c *pipeline) flush(ctx context.Context) error {
	if len(c.queued) == 0 {
		return c.failure
	}
	results, err := c.send(ctx)
	if err != nil {
		return err
	}
	c.failure = results.Close()
	return c.failure
}

func (c *pipeline) commit() error {
	defer c.release()
	if c.failure != nil {
		return c.failure
	}
	ctx, cancel := context.WithTimeout(context.Background(), c.commitTimeout)
	defer cancel()
	// A commit must never be sent twice.
	c.started = true
	c.queued = append(c.queued, statement{query: "NOTIFY " + commitChannel}, statement{query: "COMMIT"})
	err := c.flush(ctx)
	// An ERROR has rolled the transaction back. A FATAL, like silence, can come after the commit.
	if refusal, refused := errors.AsType[*pgconn.PgError](err); err == nil ||
		refused && refusal.SeverityUnlocalized == "ERROR" {
		return err
	}
	return fmt.Errorf("%w: %w", ErrOutcomeUnknown, err)
}

func (c *pipeline) rollback() {
	defer c.release()
	if !c.started || c.conn == nil {
		return
	}
	ctx, cancel := context.WithTimeout(context.Background(), c.commitTimeout)
	defer cancel()
	c.roundTrips.Add(1)
	_, _ = c.conn.Exec(ctx, "ROLLBACK") // After a failure the pool closes the connection, which rolls back too.
}

// postgresRows gives pgx's rows the methods that ent expects.
type postgresRows struct {
	pgx.Rows
	// results, unless it is nil, is closed with the rows.
	results pgx.BatchResults
}

func (r *postgresRows) Close() error {
	r.Rows.Close()
	if r.results == nil {
		return r.Err()
	}
	return r.results.Close()
}

func (r *postgresRows) Columns() ([]string, error) {
	var names []string
	for _, field := range r.FieldDescriptions() {
		names = append(names, field.Name)
	}
	return names, r.Err()
}

// ColumnTypes is needed only for a column that the schema does not have.
func (*postgresRows) ColumnTypes() ([]*sql.ColumnType, error) { return nil, errors.ErrUnsupported }

func (*postgresRows) NextResultSet() bool { return false }
