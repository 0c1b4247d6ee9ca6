package database

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

const (
	commitChannel = "sharetree_commit"
	// idleTimeout is how long a connection may be silent before it is asked whether it is still there.
	idleTimeout = 30 * time.Second
	retryAfter  = time.Second
)

// HearsCommits reports whether the database tells of other processes' commits.
// SQLite does not, and a pooler may not keep the connection that would listen.
func (db *DB) HearsCommits() bool { return db.postgres != nil && !db.postgres.behindPooler }

// WatchCommits calls changed after each commit of any process, and whenever it may have missed one, until ctx ends.
// It returns at once unless HearsCommits.
func (db *DB) WatchCommits(ctx context.Context, changed func()) {
	for db.HearsCommits() && ctx.Err() == nil {
		db.listen(ctx, changed)
		select {
		case <-time.After(retryAfter):
		case <-ctx.Done():
		}
	}
}

// listen returns when its connection fails.
// It does not report the error: requests fail with the same cause, and subscribers also poll.
func (db *DB) listen(ctx context.Context, changed func()) {
	conn, err := pgx.ConnectConfig(ctx, db.postgres.config)
	if err != nil {
		return
	}
	defer conn.Close(ctx) //nolint:errcheck // It has usually failed already.
	for {
		// Listening again does no harm, and shows that the connection works.
		listenCtx, cancel := context.WithTimeout(ctx, idleTimeout)
		_, err := conn.Exec(listenCtx, "LISTEN "+commitChannel)
		cancel()
		if err != nil {
			return
		}
		for err == nil {
			changed()
			waitCtx, cancel := context.WithTimeout(ctx, idleTimeout)
			_, err = conn.WaitForNotification(waitCtx)
			cancel()
		}
	}
}
