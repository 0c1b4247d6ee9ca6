package cleanup

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/lease"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

// DeleteUnusedLater is DeleteUnused after a change that has succeeded.
// A failure only wastes space until the next collection.
func (c *Cleaner) DeleteUnusedLater(ctx context.Context, keys []string) {
	store.AfterTransaction(ctx, func(ctx context.Context, _ bool) {
		_, err := c.DeleteUnused(context.WithoutCancel(ctx), keys)
		if err != nil && !errors.Is(err, ErrContentHeld) {
			c.Log.WarnContext(ctx, "unused content stays behind for now", "error", err)
		}
	})
}

// ErrContentHeld means that content cannot be deleted now, because some process has a lease.Hold on it.
var ErrContentHeld = errors.New("a backup, a check or a large copy is running, so no content can be deleted now")

// DeleteUnused deletes the content under those keys that no version refers to, and returns the keys that it deleted.
// A key cannot come back into use: new references are copied from existing ones, or under a hold.
func (c *Cleaner) DeleteUnused(ctx context.Context, keys []string) (deleted []string, err error) {
	for batch := range slices.Chunk(keys, store.BatchSize) {
		unused, err := unusedAmong(ctx, batch)
		if err != nil {
			return deleted, err
		}
		for _, key := range unused {
			if err := c.Blobs.Delete(ctx, key); err != nil {
				return deleted, fmt.Errorf("collect content: %w", err)
			}
			deleted = append(deleted, key)
		}
	}
	return deleted, nil
}

func unusedAmong(ctx context.Context, keys []string) ([]string, error) {
	store.EndRead(ctx)
	defer store.EndRead(ctx)
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return nil, err
	}
	if held, err := lease.ContentHeld(ctx, view); err != nil || held {
		return nil, cmp.Or(err, ErrContentHeld)
	}
	return privileged.UnusedContent(ctx, view, keys)
}
