// Package lease lets the processes of one store agree on who does what, through rows that lapse if their holder dies.
package lease

import (
	"context"
	"crypto/rand"
	"errors"
	"time"

	entlease "github.com/sharetree/sharetree/ent/lease"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

// Acquire reports whether the caller is the first, on any server, to ask for a name within a period.
func Acquire(ctx context.Context, name string, period time.Duration) (won bool, err error) {
	err = store.WriteAnonymously(ctx, func(ctx context.Context, tx *store.Tx) error {
		held, err := privileged.Leased(ctx, tx.View, entlease.Name(name))
		if err != nil || held {
			return err
		}
		won = true
		return privileged.SetLease(ctx, tx, name, access.At(tx.Viewer.Now.Time().Add(period)))
	})
	return won && err == nil, err
}

const (
	holdPrefix = "content hold "
	holdTerm   = 10 * time.Minute
	holdRenew  = time.Minute
)

// Hold keeps every process from deleting content.
// It is for work that reads content by keys from an earlier state of the store.
type Hold struct {
	name string
	stop func()
}

// HoldContent starts a hold, which covers whatever is referred to by a transaction that begins after it.
// Call End when the work is done.
func HoldContent(ctx context.Context) (*Hold, error) {
	h := &Hold{name: holdPrefix + rand.Text()}
	if _, err := Acquire(ctx, h.name, holdTerm); err != nil {
		return nil, err
	}
	ctx, leave := store.Fork(context.WithoutCancel(ctx))
	stop := make(chan struct{})
	stopped := make(chan struct{})
	h.stop = func() {
		close(stop)
		<-stopped
	}
	go func() {
		defer close(stopped)
		defer leave()
		for {
			// If a write fails, the hold lapses by itself, and Check says so.
			select {
			case <-time.After(holdRenew):
				_ = h.extend(ctx, holdTerm)
			case <-stop:
				_ = h.extend(ctx, 0)
				return
			}
		}
	}()
	return h, nil
}

func (h *Hold) extend(ctx context.Context, term time.Duration) error {
	return store.WriteAnonymously(ctx, func(ctx context.Context, tx *store.Tx) error {
		if err := h.Check(ctx, tx.View); err != nil {
			return err
		}
		return privileged.SetLease(ctx, tx, h.name, access.At(tx.Viewer.Now.Time().Add(term)))
	})
}

// Check fails if the hold has lapsed, as it does when its process stands still for minutes.
func (h *Hold) Check(ctx context.Context, view *store.View) error {
	held, err := privileged.Leased(ctx, view, entlease.Name(h.name))
	if err == nil && !held {
		return errors.New("the hold on content lapsed")
	}
	return err
}

// End ends the hold.
func (h *Hold) End() { h.stop() }

// ContentHeld reports whether any process has a hold.
func ContentHeld(ctx context.Context, view *store.View) (bool, error) {
	return privileged.Leased(ctx, view, entlease.NameHasPrefix(holdPrefix))
}
