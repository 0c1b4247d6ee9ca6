package store

import (
	"context"
	"errors"

	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/index"
)

// groupCommit lets changes that wait for SQLite's one writer share a transaction, and so its sync to disk.
//
// Each change runs in its turn, under a savepoint, and then queues again. The first whose turn comes a second time
// commits for all. So a change that comes alone commits at once, and nobody waits for more than one round.
type groupCommit struct {
	// turn is full while someone has the turn. Go serves those who wait to send in order.
	turn chan struct{}
	// open is the group that the next change joins, or nil. Only the holder of the turn may use it.
	open *group
}

// group is one transaction and the changes in it.
type group struct {
	tx *database.Tx
	// snapshot is the index with the changes so far.
	snapshot *index.Snapshot
	// ended is closed once the transaction has ended. err is then set if it was not committed.
	ended chan struct{}
	err   error
}

var errGroupFailed = errors.New("a change that shared the transaction could not be undone")

// write returns only once the transaction has ended. Even a refusal waits, since it may rest on an earlier change.
func (c *groupCommit) write(ctx context.Context, s *Store, job job) (err error) {
	select {
	case c.turn <- struct{}{}:
	case <-ctx.Done():
		return ctx.Err()
	}
	if c.open == nil {
		tx, err := s.DB.BeginWrite(ctx)
		if err != nil {
			<-c.turn
			return err
		}
		c.open = &group{tx: tx, snapshot: s.snapshots.latest.Load(), ended: make(chan struct{})}
	}
	g := c.open
	// This is deferred so that a panic, too, undoes the change and lets the others commit.
	succeeded := false
	defer func() {
		c.endStep(g, succeeded, err)
		<-c.turn
		if failure := c.await(s, g); failure != nil {
			err = failure
		}
	}()
	if _, err := g.tx.Run(context.WithoutCancel(ctx), "SAVEPOINT step"); err != nil {
		return err
	}
	tx, err := s.run(ctx, g.tx, g.snapshot, job)
	if err == nil && !tx.DryRun {
		succeeded = true
		g.snapshot = tx.current
	}
	return err
}

// endStep keeps or undoes one change. After some failures, such as a full disk, SQLite has rolled back the whole
// transaction. Then every change in it fails, with that cause.
func (c *groupCommit) endStep(g *group, keep bool, cause error) {
	var err error
	if !keep {
		_, err = g.tx.Run(context.Background(), "ROLLBACK TO step")
	}
	if err == nil {
		_, err = g.tx.Run(context.Background(), "RELEASE step")
	}
	if err == nil {
		return
	}
	g.tx.Rollback()
	if database.IsFull(cause) {
		err = cause
	}
	c.end(g, errors.Join(errGroupFailed, err))
}

// await waits for a group's transaction to end, and commits it if the turn comes first.
func (c *groupCommit) await(s *Store, g *group) error {
	select {
	case <-g.ended:
	case c.turn <- struct{}{}:
		if c.open == g {
			c.end(g, s.commit(g.tx, g.snapshot))
		}
		<-c.turn
	}
	return g.err
}

func (c *groupCommit) end(g *group, err error) {
	c.open = nil
	g.err = err
	close(g.ended)
}
