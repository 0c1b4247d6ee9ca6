package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"entgo.io/ent/dialect"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"

	"github.com/sharetree/sharetree/internal/lib/turns"
)

const maxWriters = 12

// The advisory locks. A change to one home shares storeLock and holds that home's lock; any other holds storeLock.
const (
	// storeLock is "shretree" in ASCII.
	storeLock = "8315141229706962277"
	// commitLock puts the commits of changes to different homes in one order.
	commitLock = "8315141229706962278"
	// homeLocks is the first half of the key of each home's lock.
	homeLocks = "1936224869"
	// wholeStore stands in for a home where a change needs storeLock to itself.
	wholeStore = 0
)

// postgres is the connections to a PostgreSQL database.
type postgres struct {
	config *pgx.ConnConfig
	// Writers have their own pool, so that changes which wait for a lock never hold up a read.
	readers, writers *pgxpool.Pool
	// homes lets only one change for each lock take a connection, so that one busy home cannot take them all.
	homes        turns.ByKey[int64]
	behindPooler bool
	roundTrips   *atomic.Int64
	// commitTimeout bounds the wait for the answer to COMMIT.
	commitTimeout time.Duration
}

func openPostgres(ctx context.Context, location string) (*DB, error) {
	config, err := pgxpool.ParseConfig(location)
	if err != nil {
		return nil, fmt.Errorf("read the database URL: %w", err)
	}
	p := &postgres{config: config.ConnConfig, commitTimeout: 30 * time.Second}
	if p.config.ConnectTimeout == 0 {
		p.config.ConnectTimeout = 10 * time.Second
	}
	// Of several hosts, this picks the primary.
	p.config.ValidateConnect = pgconn.ValidateConnectTargetSessionAttrsPrimary
	if p.behindPooler, err = isBehindPooler(ctx, p.config); err != nil {
		return nil, fmt.Errorf("open PostgreSQL: %w", err)
	}
	if p.behindPooler && !strings.Contains(location, "default_query_exec_mode=") {
		// A pooler may give each transaction another connection, which would not have the prepared statements.
		p.config.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	if p.readers, err = newPool(ctx, config, maxReaders); err != nil {
		return nil, err
	}
	if p.writers, err = newPool(ctx, config, maxWriters); err != nil {
		return nil, err
	}
	db := &DB{Dialect: dialect.Postgres, Writer: stdlib.OpenDB(*p.config), postgres: p}
	p.roundTrips = &db.RoundTrips
	if err := migrate(ctx, db.Writer, db.Dialect); err != nil {
		return nil, errors.Join(fmt.Errorf("open PostgreSQL: %w", err), db.Close())
	}
	// A running server uses the pools alone.
	db.Writer.SetConnMaxIdleTime(5 * time.Second)
	return db, nil
}

// isBehindPooler goes by the process id that a connection is told at its start. A pooler makes one up.
func isBehindPooler(ctx context.Context, config *pgx.ConnConfig) (bool, error) {
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return false, err
	}
	defer conn.Close(ctx) //nolint:errcheck // It has only been read.
	var pid uint32
	err = conn.QueryRow(ctx, "SELECT pg_backend_pid()", pgx.QueryExecModeSimpleProtocol).Scan(&pid)
	return pid != conn.PgConn().PID(), err
}

func newPool(ctx context.Context, config *pgxpool.Config, size int32) (*pgxpool.Pool, error) {
	config = config.Copy()
	config.MaxConns = size
	config.MaxConnIdleTime = 5 * time.Minute
	// A ping would cost a round trip. A transaction that starts on a dead connection takes another instead.
	config.ShouldPing = func(context.Context, pgxpool.ShouldPingParams) bool { return false }
	return pgxpool.NewWithConfig(context.WithoutCancel(ctx), config)
}

func (p *postgres) close() {
	p.readers.Close()
	p.writers.Close()
}

func (p *postgres) beginRead(ctx context.Context) (connection, error) {
	return p.connect(ctx, p.readers, statement{query: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"})
}

// writeSettings starts the statement that takes a change's lock.
//
// The timeout keeps a server that has frozen, or been cut off, from holding up every other for good.
// A change finds its rows by index. But a connection keeps a plan that it made while a table was small, until the table
// is next analyzed, so filling a new store would take quadratic time. Ruling out scans makes the few that remain look
// costly enough to compile, so that is off too.
const writeSettings = `SELECT set_config('idle_in_transaction_session_timeout', '1min', true),
	set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true), `

func (p *postgres) beginWrite(ctx context.Context, home int64) (connection, error) {
	opening := []statement{{query: "BEGIN ISOLATION LEVEL READ COMMITTED"}}
	if home == wholeStore {
		opening = append(opening, statement{query: writeSettings + "pg_advisory_xact_lock(" + storeLock + ")"})
	} else {
		// Two homes whose ids agree in the lower 31 bits merely share a lock.
		opening = append(opening,
			statement{query: writeSettings + "pg_advisory_xact_lock_shared(" + storeLock + ")"},
			statement{query: "SELECT pg_advisory_xact_lock(" + homeLocks + ", $1)", args: []any{home % (1 << 31)}})
	}
	endTurn, err := p.homes.Take(ctx, home)
	if err != nil {
		return nil, err
	}
	c, err := p.connect(ctx, p.writers, opening...)
	if err != nil {
		endTurn()
		return nil, err
	}
	c.released = endTurn
	return c, nil
}

func (p *postgres) row(ctx context.Context, query string, args, dest []any) error {
	c, err := p.connect(ctx, p.readers)
	if err != nil {
		return err
	}
	defer c.release()
	found := false
	c.queued = append(c.queued, statement{query, args, dest, func() bool {
		found = true
		return false
	}})
	if err := c.flush(ctx); err != nil || found {
		return err
	}
	return sql.ErrNoRows
}

// SetCommitTimeout changes how long a commit on PostgreSQL may take. Call it before any change runs.
func (db *DB) SetCommitTimeout(timeout time.Duration) { db.postgres.commitTimeout = timeout }
