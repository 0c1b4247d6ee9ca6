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
	// watching is spent by the first who waits, or by Close. Until then no connection is kept for listening.
	watching sync.Once
	stop     func()
}

// NextCommit returns a channel that is closed at the next change by this process or, on PostgreSQL, by any.
// It may also be closed for none.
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
	if waited := c.next.Swap(new(make(chan struct{}))); waited != nil {
		close(*waited)
	}
}

func (c *commits) close() {
	c.watching.Do(func() { c.stop = func() {} })
	c.stop()
}
