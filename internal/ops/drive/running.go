package drive

import (
	"context"
	"sync/atomic"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

// AccessWasLost reports whether the caller's level on a resource has fallen since an earlier state,
// or the resource has gone or been locked. Long answers ask before each row, since a slow client can take
// any time over a page. It costs nothing while that state is fresh.
func AccessWasLost(ctx context.Context, since *store.AccessState, was *access.Verdict) (bool, error) {
	if store.Of(ctx).Now().Sub(since.Viewer.Now.Time()) < store.RecheckEvery {
		return false, nil
	}
	defer store.EndRead(ctx)
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return false, err
	}
	now, err := view.Guard.Verdict(ctx, was.Node.ID)
	if err != nil || now == nil {
		return true, err
	}
	closed := now.InTrash && !was.InTrash || now.Locked && !was.Locked || now.BehindLock != nil || was.ByName() && !now.ByName()
	return now.Level < was.Level || closed, nil
}

// RunningDownload is what a download or an archive is giving out. It is safe for use by several goroutines.
type RunningDownload struct {
	// Top is the file, or the directory of an archive, and Action what the caller must be allowed there.
	Top    *Item
	Action access.Action
	// inside is the file of an archive that is being sent, or zero.
	inside atomic.Int64
}

// Check fails once the caller may no longer have what is being sent.
func (s *RunningDownload) Check(ctx context.Context) error {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	inside := access.ResourceID(s.inside.Load())
	verdicts, err := view.Guard.Verdicts(ctx, []access.ResourceID{s.Top.Node.ID, inside})
	if err != nil {
		return err
	}
	if err := verdicts[0].Check(s.Action); err != nil || inside == 0 {
		return err
	}
	return verdicts[1].Check(access.Open)
}
