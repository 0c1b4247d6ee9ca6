package maintenance

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/lib/progress"
	"github.com/sharetree/sharetree/internal/ops/activity"
	"github.com/sharetree/sharetree/internal/ops/content"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/lease"
)

// DeleteUnusedContent deletes the content that nothing refers to, unless it is so young that an upload still might,
// and returns how much that was.
// It stops with cleanup.ErrContentHeld if it meets a backup, a check or a large copy.
func DeleteUnusedContent(
	ctx context.Context, s *server.Server, meter *progress.Meter,
) (freed progress.Amount, err error) {
	// The database may have been swapped, or a restore begun, since the store was opened.
	if err := s.VerifyContentOwner(ctx); err != nil {
		return freed, err
	}
	ctx, leave := s.Store.Enter(ctx, store.Caller{Operator: true})
	defer leave()
	meter.Step("Looking for unused content", progress.Amount{})
	cutoff := s.Store.Now().Add(-2 * content.MaxUploadTime)
	sizes := map[string]int64{}
	collect := func() error {
		deleted, err := s.Cleaner.DeleteUnused(ctx, slices.Collect(maps.Keys(sizes)))
		for _, key := range deleted {
			freed.Count++
			freed.Bytes += sizes[key]
		}
		clear(sizes)
		return err
	}
	for listed, err := range s.Blobs.List(ctx) {
		if err == nil && listed.Modified.Before(cutoff) {
			sizes[listed.Key] = listed.Size
			if len(sizes) == store.BatchSize {
				err = collect()
			}
		}
		if err != nil {
			return freed, err
		}
		meter.Add(progress.Amount{Count: 1, Bytes: listed.Size})
	}
	if err := collect(); err != nil {
		return freed, err
	}
	aborted, err := s.Blobs.AbortPuts(ctx, cutoff)
	if aborted > 0 {
		s.Cleaner.Log.InfoContext(ctx, "aborted unfinished uploads", "count", aborted)
	}
	return freed, err
}

const (
	firstUpkeep  = 10 * time.Second
	upkeepPeriod = time.Hour
	sweepPeriod  = 24 * time.Hour
)

// StartUpkeep calls Upkeep soon and then hourly. stop returns once it has ended.
func StartUpkeep(ctx context.Context, s *server.Server) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		for wait := firstUpkeep; ; wait = upkeepPeriod {
			select {
			case <-ctx.Done():
				return
			case <-time.After(wait):
			}
			if err := Upkeep(ctx, s); err != nil && ctx.Err() == nil {
				s.Cleaner.Log.WarnContext(ctx, "unused data stays behind for now", "error", err)
			}
		}
	}()
	return func() {
		cancel()
		<-stopped
	}
}

// Upkeep finishes interrupted purges, and deletes abandoned uploads and events that are past their time.
// It also deletes unused content, if no server has done so for a day.
func Upkeep(ctx context.Context, s *server.Server) error {
	purgeErr := s.AsOperator(ctx, s.Cleaner.DeleteDue)
	uploadsErr := s.AsOperator(ctx, s.Uploads.DeleteAbandoned)
	eventsErr := s.AsOperator(ctx, func(ctx context.Context) error { return activity.DeleteOld(ctx, s.KeepEvents()) })
	var due bool
	err := s.AsOperator(ctx, func(ctx context.Context) error {
		readCtx, view, err := store.Read(ctx)
		if err != nil {
			return err
		}
		// Do not take the day's lease while a hold, such as a backup's, would stop the deletion.
		if held, err := lease.ContentHeld(readCtx, view); err != nil || held {
			return err
		}
		due, err = lease.Acquire(ctx, "content sweep", sweepPeriod)
		return err
	})
	if due {
		var freed progress.Amount
		freed, err = DeleteUnusedContent(ctx, s, nil)
		if freed.Count > 0 {
			s.Cleaner.Log.InfoContext(ctx, "deleted unused content", "count", freed.Count, "bytes", freed.Bytes)
		}
	}
	return errors.Join(purgeErr, uploadsErr, eventsErr, err)
}
