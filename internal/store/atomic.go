package store

import (
	"cmp"
	"context"

	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store/database"
	"github.com/sharetree/sharetree/internal/store/index"
)

// atomicTx is one transaction that several changes share.
type atomicTx struct {
	tx *database.Tx
	// start is the index at the start, and snapshot has the changes so far.
	// No other request may see that before the commit.
	start, snapshot *index.Snapshot
	dryRun          bool
	// broken is set once a step could not be undone.
	broken     error
	afterwards []func(ctx context.Context, committed bool)
}

// Atomically runs work in which every Write is one step of a single transaction, and every Read sees the steps so far.
// All of it is kept, or with dryRun or an error none. Every other change waits meanwhile, so work must be quick.
func Atomically(ctx context.Context, dryRun bool, work func(context.Context) error) error {
	b := &atomicTx{dryRun: dryRun}
	err := b.run(ctx, work)
	for _, then := range b.afterwards {
		then(ctx, err == nil && !dryRun)
	}
	if database.IsFull(err) {
		return fault.ErrStorageFull
	}
	return err
}

func (b *atomicTx) run(ctx context.Context, work func(context.Context) error) error {
	s := Of(ctx)
	caller := CallerOf(ctx)
	EndRead(ctx)
	var err error
	if b.tx, err = s.DB.BeginWrite(ctx); err != nil {
		return err
	}
	defer b.tx.Rollback()
	view, err := s.openView(ctx, b.tx, s.latest.Load(), caller)
	if err != nil {
		return err
	}
	b.start, b.snapshot = view.Index, view.Index
	err = work(context.WithValue(ctx, sessionKey{}, &session{store: s, caller: caller, atomic: b}))
	err = cmp.Or(err, b.broken)
	if err != nil || b.dryRun {
		return err
	}
	return s.commit(b.tx, b.snapshot)
}

// step makes one change. If that fails or is a dry run, it is undone and the earlier ones stay.
func (b *atomicTx) step(ctx context.Context, s *Store, caller Caller, change TxFunc) error {
	if _, err := b.tx.Run(ctx, "SAVEPOINT step"); err != nil {
		return err
	}
	tx, err := s.run(ctx, b.tx, b.snapshot, caller, change)
	if err != nil || tx.DryRun {
		_, undoErr := b.tx.Run(context.WithoutCancel(ctx), "ROLLBACK TO step")
		b.broken = cmp.Or(b.broken, undoErr)
		return err
	}
	b.snapshot = tx.current
	return nil
}

// IsAtomic reports whether the request is inside Atomically.
func IsAtomic(ctx context.Context) bool { return sessionOf(ctx).atomic != nil }

// IsAtomicDryRun reports whether the request is inside Atomically, and nothing will be kept.
func IsAtomicDryRun(ctx context.Context) bool { return IsAtomic(ctx) && sessionOf(ctx).atomic.dryRun }

// BeforeAtomic returns the index as it was when Atomically began, or nil outside it.
func BeforeAtomic(ctx context.Context) *index.Snapshot {
	if b := sessionOf(ctx).atomic; b != nil {
		return b.start
	}
	return nil
}

// AfterTransaction runs what cannot be rolled back, once the fate of the changes so far is known.
// Outside Atomically that is at once, since each change has been committed by the time it returns.
func AfterTransaction(ctx context.Context, then func(ctx context.Context, committed bool)) {
	if b := sessionOf(ctx).atomic; b != nil {
		b.afterwards = append(b.afterwards, then)
	} else {
		then(ctx, true)
	}
}
