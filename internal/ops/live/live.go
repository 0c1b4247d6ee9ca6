// Package live follows the store for subscribers. Every message is judged as it is delivered.
package live

import (
	"context"
	"log/slog"
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store"
)

const (
	// pollInterval is how often the store is read when no commit was announced. That finds entries that have expired
	// and, on SQLite, the changes of other processes.
	pollInterval = time.Second
	// debounceDelay is the wait after a commit, so that one refresh covers a burst of changes.
	debounceDelay = 50 * time.Millisecond
)

// follower finds out what to tell one subscriber.
type follower[Message any] interface {
	// refresh compares the store with its state at the last refresh. A refusal ends the subscription.
	refresh(ctx context.Context, view *store.View) error
	// next returns the first message that is waiting, as it may be told in this view, or nil.
	next(ctx context.Context, view *store.View) (*Message, error)
	// sent drops the message that next returned.
	sent()
}

// follow runs a follower until the subscriber leaves, is signed out or loses access.
// Then it closes the channel without sending an error.
func follow[Message, Out any](
	ctx context.Context, log *slog.Logger, user access.EntityID, f follower[Message], convert func(*Message) Out,
) <-chan Out {
	out := make(chan Out)
	ctx, leave := store.Fork(ctx)
	go func() {
		defer close(out)
		defer leave()
		ticker := time.NewTicker(pollInterval)
		defer ticker.Stop()
		for stale, failing := true, false; ; {
			committed := store.Of(ctx).NextCommit()
			message, err := nextMessage(ctx, user, f, stale)
			// An internal error does not end the subscription, or the subscriber would think that they had lost access.
			if err != nil && (!fault.Is(err, fault.Internal) || ctx.Err() != nil) {
				return
			} else if err != nil && !failing {
				log.ErrorContext(ctx, "a subscription is waiting for the database", "error", err)
			}
			failing = err != nil
			var (
				send      chan Out
				converted Out
			)
			if message != nil {
				send = out
				converted = convert(message)
			}
			// A message that waits for a slow subscriber is judged again after every change.
			select {
			case send <- converted:
				f.sent()
				stale = isClosed(committed)
			case <-committed:
				time.Sleep(debounceDelay)
				stale = true
			case <-ticker.C:
				stale = true
			case <-ctx.Done():
				return
			}
		}
	}()
	return out
}

// nextMessage returns the message to send next, or nil. If stale is set, it first refreshes the follower.
func nextMessage[Message any](
	ctx context.Context, user access.EntityID, f follower[Message], stale bool,
) (*Message, error) {
	defer store.EndRead(ctx)
	ctx, view, err := store.Read(ctx)
	switch {
	case err != nil:
		return nil, err
	case view.Viewer.ID != user:
		return nil, fault.ErrSignedOut
	case stale:
		if err := f.refresh(ctx, view); err != nil {
			return nil, err
		}
	}
	return f.next(ctx, view)
}

func isClosed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

// unchanged reports whether a refresh can be skipped: the index is the same, and expiries were judged a moment ago.
func unchanged(last, now *store.AccessState) bool {
	return last.Index == now.Index && now.Viewer.Now.Time().Sub(last.Viewer.Now.Time()) < 5*time.Second
}
