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
	// poll finds entries that have expired, and the changes of other processes where the database does not
	// tell of them.
	poll = time.Second
	// breather gathers a burst of changes into one look.
	breather = 50 * time.Millisecond
)

// follower finds out what to tell one subscriber.
type follower[Message any] interface {
	// refresh compares the store with the last look. A refusal ends the subscription.
	refresh(ctx context.Context, view *store.View) error
	// next returns the first message that is waiting, as it may be told in this view, or nil.
	next(ctx context.Context, view *store.View) (*Message, error)
	// sent drops the message that next returned.
	sent()
}

// follow runs a follower until the subscriber leaves, is signed out or loses access.
// Then it closes the channel, with no last word.
func follow[Message, Out any](
	ctx context.Context, log *slog.Logger, user access.EntityID, f follower[Message], as func(*Message) Out,
) <-chan Out {
	out := make(chan Out)
	ctx, leave := store.Fork(ctx)
	go func() {
		defer close(out)
		defer leave()
		ticker := time.NewTicker(poll)
		defer ticker.Stop()
		for stale, failing := true, false; ; {
			committed := store.Of(ctx).NextCommit()
			message, err := prepare(ctx, user, f, stale)
			// To end while the database is away would tell the subscriber that they have lost access.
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
				converted = as(message)
			}
			// A message that waits for a slow subscriber is judged again after every change.
			select {
			case send <- converted:
				f.sent()
				stale = isClosed(committed)
			case <-committed:
				time.Sleep(breather)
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

func prepare[Message any](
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

// unchanged reports whether a look can be skipped: the index is the same, and expiries were judged a moment ago.
func unchanged(last, now *store.AccessState) bool {
	return last.Index == now.Index && now.Viewer.Now.Time().Sub(last.Viewer.Now.Time()) < 5*time.Second
}
