package store

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"github.com/sharetree/sharetree/internal/store/index"
)

const (
	// keptSnapshots is how many snapshots are kept for transactions that began just before a commit.
	keptSnapshots = 32
	// awaitCommitFor is how long to wait for a snapshot that is on its way, before reading the database for it.
	awaitCommitFor = 50 * time.Millisecond
)

// snapshots holds the newest snapshots that this process has seen committed.
type snapshots struct {
	latest atomic.Pointer[index.Snapshot]

	mu     sync.Mutex
	recent [keptSnapshots]*index.Snapshot
	// coming has a channel for each commit of this process that is under way, by the stamp of its revision.
	coming sync.Map
}

// publish keeps a snapshot, and makes it the latest unless that is at least as new.
func (s *snapshots) publish(snapshot *index.Snapshot) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.recent[snapshot.Revision.Number%keptSnapshots] = snapshot
	if s.latest.Load().Revision.Number < snapshot.Revision.Number {
		s.latest.Store(snapshot)
	}
}

// rewind makes a snapshot the latest in place of one whose revision the database has lost. It reports whether it did.
func (s *snapshots) rewind(lost, snapshot *index.Snapshot) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.latest.CompareAndSwap(lost, snapshot)
}

// expect announces a commit. Call done once its snapshot is published, or will not be.
func (s *snapshots) expect(stamp int64) (done func()) {
	published := make(chan struct{})
	s.coming.Store(stamp, published)
	return func() {
		s.coming.Delete(stamp)
		close(published)
	}
}

// at returns the snapshot at exactly this revision, or nil.
// A transaction can see a commit before the goroutine that made it has heard back, so this waits a moment for that.
func (s *snapshots) at(ctx context.Context, revision index.Revision) *index.Snapshot {
	if latest := s.latest.Load(); latest.Revision == revision {
		return latest
	}
	coming, _ := s.coming.Load(revision.Stamp)
	if published, isComing := coming.(chan struct{}); isComing {
		select {
		case <-published:
		case <-time.After(awaitCommitFor):
		case <-ctx.Done():
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if kept := s.recent[revision.Number%keptSnapshots]; kept != nil && kept.Revision == revision {
		return kept
	}
	return nil
}
