package store

import (
	"context"
	"sync"
	"sync/atomic"
)

// commits wakes those who wait for a change.
type commits struct {
	// next is closed and replaced at each commit.
	next atomic.Pointer[chan struct{}]
	// watching starts the database listener at the first NextCommit. After Close it starts none.
	watching sync.Once
	stop     func()
}

// NextCommit returns a channel that is closed at the next change by this process or, on PostgreSQL, by any.
// It may also be closed when nothing has changed.
func (s *Store) NextCommit() <-chan struct{} {
	next := *s.commits.next.Load()
	s.commits.watching.Do(func() {
		ctx, cancel := context.WithCancel(context.Background())
		var watcher sync.WaitGroup
		watcher.Go(func() { s.DB.WatchCommits(ctx, s.commits.wakeWaiters) })
		s.commits.stop = func() {
			cancel()
			watcher.Wait()
		}
	})
	return next
}

func (c *commits) wakeWaiters() {
	next := make(chan struct{})
	previous := c.next.Swap(&next)
	if previous != nil {
		close(*previous)
	}
}

func (c *commits) close() {
	c.watching.Do(func() { c.stop = func() {} })
	c.stop()
}
