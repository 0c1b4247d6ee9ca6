// Package turns makes goroutines take turns, in the order in which they came. Unlike a mutex, it lets them give up.
package turns

import (
	"context"
	"sync"
)

// ByKey has one queue for each key. Its zero value is ready for use.
type ByKey[Key comparable] struct {
	mu     sync.Mutex
	queues map[Key]*queue
}

type queue struct {
	// turn is full while someone has the turn.
	turn    chan struct{}
	members int
}

// Take waits for a key's turn. end passes it on, and must be called once unless there is an error.
func (b *ByKey[Key]) Take(ctx context.Context, key Key) (end func(), _ error) {
	q := b.join(key)
	select {
	case q.turn <- struct{}{}:
		return func() {
			<-q.turn
			b.leave(key, q)
		}, nil
	case <-ctx.Done():
		b.leave(key, q)
		return nil, ctx.Err()
	}
}

func (b *ByKey[Key]) join(key Key) *queue {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.queues == nil {
		b.queues = map[Key]*queue{}
	}
	if b.queues[key] == nil {
		b.queues[key] = &queue{turn: make(chan struct{}, 1)}
	}
	b.queues[key].members++
	return b.queues[key]
}

func (b *ByKey[Key]) leave(key Key, q *queue) {
	b.mu.Lock()
	defer b.mu.Unlock()
	q.members--
	if q.members == 0 {
		delete(b.queues, key)
	}
}
