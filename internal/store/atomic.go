package store

import (
	"cmp"
	"context"
	"errors"

	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/index"
)

// atomicTx is one transaction that several changes share.
type atomicTx struct {
	tx *database.Tx
	// start is the index when the transaction began. snapshot is the index with the changes so far,
	// which no other request may see before the commit.
	start, snapshot *index.Snapshot
	dryRun          bool
	// broken is set once a step could not be undone.
	broken    error
	callbacks []func(ctx context.Context, committed bool)
}

// Atomically runs work in a single transaction. Each Write in it is one step, and each Read sees the steps so far.
// With dryRun, or after an error, nothing is kept. Every other change waits meanwhile, so work must be quick.
func Atomically(ctx context.Context, dryRun bool, work func(context.Context) error) error {
	a := &atomicTx{dryRun: dryRun}
	err := a.run(ctx, work)
	// If the commit may yet take effect, nothing that it refers to may be deleted. The next collection tidies up.
	if !errors.Is(err, database.ErrOutcomeUnknown) {
		for _, callback := range a.callbacks {
			callback(ctx, err == nil && !dryRun)
		}
	}
	return forCaller(err)
}

func (a *atomicTx) run(ctx context.Context, work func(context.Context) error) error {
	s := Of(ctx)
	caller := CallerOf(ctx)
	EndRead(ctx)
	var err error
	if a.tx, err = s.DB.BeginWrite(ctx); err != nil {
		return err
	}
	defer a.tx.Rollback()
	view, err := s.openView(ctx, a.tx, s.snapshots.latest.Load(), caller)
	if err != nil {
		return err
	}
	a.start, a.snapshot = view.Index, view.Index
	err = work(context.WithValue(ctx, sessionKey{}, &session{store: s, caller: caller, atomic: a}))
	err = cmp.Or(err, a.broken)
	if err != nil || a.dryRun {
		return err
	}
	return s.commit(a.tx, a.snapshot)
}

// step makes one change. If that fails or is a dry run, it is undone and the earlier ones stay.
func (a *atomicTx) step(ctx context.Context, s *Store, job job) error {
	if err := a.tx.Queue(ctx, "SAVEPOINT step"); err != nil {
		return err
	}
	tx, err := s.run(ctx, a.tx, a.snapshot, job)
	if err != nil || tx.DryRun {
		_, undoErr := a.tx.Run(context.WithoutCancel(ctx), "ROLLBACK TO step")
		a.broken = cmp.Or(a.broken, undoErr)
		return err
	}
	a.snapshot = tx.current
	return nil
}

// IsAtomic reports whether the request is inside Atomically.
func IsAtomic(ctx context.Context) bool { return sessionOf(ctx).atomic != nil }

// IsAtomicDryRun reports whether the request is inside Atomically, and nothing will be kept.
func IsAtomicDryRun(ctx context.Context) bool { return IsAtomic(ctx) && sessionOf(ctx).atomic.dryRun }

// BeforeAtomic returns the index as it was when Atomically began, or nil outside it.
func BeforeAtomic(ctx context.Context) *index.Snapshot {
	if a := sessionOf(ctx).atomic; a != nil {
		return a.start
	}
	return nil
}

// AfterTransaction runs work that cannot be rolled back, once the changes so far are committed or rolled back.
// Outside Atomically that is at once, since each change has been committed by the time it returns.
func AfterTransaction(ctx context.Context, callback func(ctx context.Context, committed bool)) {
	if a := sessionOf(ctx).atomic; a != nil {
		a.callbacks = append(a.callbacks, callback)
	} else {
		callback(ctx, true)
	}
}
