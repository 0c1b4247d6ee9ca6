// Package live follows the store for subscribers. Every message is judged as it is delivered.
package live

import (
	"context"
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/store"
)

// follower finds out what to tell one subscriber.
type follower[Message any] interface {
	// refresh compares the store with its state at the last refresh. A refusal ends the subscription.
	// No event up to eventsAfter is news to it.
	refresh(ctx context.Context, view *store.View, eventsAfter int64) error
	// interest returns what its messages depend on, in the state of the last refresh.
	interest(state *store.AccessState) interest
	// next returns the first message that is waiting, as it may be told in this view, or nil.
	next(ctx context.Context, view *store.View) (*Message, error)
	// sent drops the message that next returned.
	sent()
}

// subscription is a follower that has joined the hub.
type subscription[Message any] struct {
	follower[Message]
	hub        *Hub
	subscriber *subscriber
	user       access.EntityID
	// stale is set while a refresh is due.
	stale bool
}

// follow runs a follower until the subscriber leaves, is signed out or loses access.
// Then it closes the channel without sending an error.
func follow[Message, Out any](
	ctx context.Context, hub *Hub, state *store.AccessState, f follower[Message], convert func(*Message) Out,
) <-chan Out {
	out := make(chan Out)
	ctx, leave := store.Fork(ctx)
	s := &subscription[Message]{f, hub, hub.join(f.interest(state)), state.Viewer.ID, true}
	go func() {
		defer close(out)
		defer leave()
		defer hub.leave(s.subscriber)
		for failing := false; ; {
			committed := hub.store.NextCommit()
			message, err := s.prepare(ctx)
			// To end while the database is away would tell the subscriber that they have lost access.
			if err != nil && (!fault.Is(err, fault.Internal) || ctx.Err() != nil) {
				return
			} else if err != nil && !failing {
				hub.log.ErrorContext(ctx, "a subscription is waiting for the database", "error", err)
			}
			failing = err != nil
			if s.stale && !failing {
				continue
			}
			var (
				send      chan Out
				converted Out
				retry     <-chan time.Time
			)
			if message != nil {
				send = out
				converted = convert(message)
			} else {
				committed = nil
			}
			if message != nil || failing {
				retry = time.After(pollInterval)
			}
			// A message that waits for a slow subscriber is judged again after every change, whatever it concerns.
			select {
			case send <- converted:
				f.sent()
			case <-s.subscriber.wake:
				s.stale = true
			case <-committed:
				time.Sleep(debounceDelay)
			case <-retry:
			case <-ctx.Done():
				return
			}
		}
	}()
	return out
}

// prepare refreshes the follower if that is due, and returns its next message.
// It runs on a goroutine of its own, so that the stack that it needs is not kept while the subscription waits.
func (s *subscription[Message]) prepare(ctx context.Context) (message *Message, err error) {
	if err := s.hub.refreshing.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer s.hub.refreshing.Release(1)
	done := make(chan struct{})
	go func() {
		defer close(done)
		message, err = s.read(ctx)
	}()
	<-done
	if err != nil {
		s.hub.returnEvents(s.subscriber)
		s.stale = true
	}
	return message, err
}

func (s *subscription[Message]) read(ctx context.Context) (*Message, error) {
	select {
	case <-s.subscriber.wake:
		s.stale = true
	default:
	}
	var eventsAfter int64
	if s.stale {
		eventsAfter = s.hub.takeEvents(s.subscriber)
	}
	defer store.EndRead(ctx)
	ctx, view, err := store.Read(ctx)
	switch {
	case err != nil:
		return nil, err
	case view.Viewer.ID != s.user:
		return nil, fault.ErrSignedOut
	case s.stale:
		if err := s.refresh(ctx, view, eventsAfter); err != nil {
			return nil, err
		}
		s.stale = s.hub.setInterest(s.subscriber, s.interest(&view.AccessState))
	}
	return s.next(ctx, view)
}
