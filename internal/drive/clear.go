package drive

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lease"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
)

// rowsPerTurn is how many rows long work writes before it lets other changes in.
const rowsPerTurn = 1000

// Clear deletes the rows and the content of a void subtree, a few at a time. Nobody can see any of it by then,
// so a failure only wastes space until ClearDue.
func (d *Drive) Clear(ctx context.Context, root access.ResourceID) {
	store.Afterwards(ctx, func(ctx context.Context, committed bool) {
		if !committed || root == 0 {
			return
		}
		if err := d.clear(context.WithoutCancel(ctx), root); err != nil {
			d.Log.WarnContext(ctx, "what was deleted stays behind for now", "error", err)
		}
	})
}

// ClearDue finishes the purges, and undoes the copies, that a crash left half done.
func (d *Drive) ClearDue(ctx context.Context) error {
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	roots, err := privileged.DueToClear(readCtx, view)
	for _, root := range roots {
		err = errors.Join(err, d.clear(ctx, root))
	}
	return err
}

func (d *Drive) clear(ctx context.Context, root access.ResourceID) error {
	_, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	if n := view.Index.Node(root); n == nil || !n.Void {
		return nil
	}
	var doomed []access.ResourceID
	for n := range view.Index.Subtree(root) {
		if n.Dir || n.ID == root {
			doomed = append(doomed, n.ID)
		}
	}
	// Children go before their parents.
	slices.Reverse(doomed)
	for dirs := range slices.Chunk(doomed, rowsPerTurn/10) {
		for more := true; more; {
			var keys []string
			err := store.WriteAnonymously(ctx, func(ctx context.Context, tx *store.Tx) error {
				ids, err := privileged.FilesIn(ctx, tx, dirs, rowsPerTurn)
				if err != nil {
					return err
				}
				if more = len(ids) == rowsPerTurn; !more {
					ids = append(ids, dirs...)
				}
				keys, err = privileged.Clear(ctx, tx, ids)
				return err
			})
			if err != nil {
				return err
			}
			d.Release(ctx, keys)
		}
	}
	return nil
}

// Release is Collect after a change that has succeeded. A failure only wastes space until the next collection.
func (d *Drive) Release(ctx context.Context, keys []string) {
	store.Afterwards(ctx, func(ctx context.Context, _ bool) {
		if _, err := d.Collect(context.WithoutCancel(ctx), keys); err != nil && !errors.Is(err, ErrContentHeld) {
			d.Log.WarnContext(ctx, "unused content stays behind for now", "error", err)
		}
	})
}

// ErrContentHeld puts off deleting content.
var ErrContentHeld = errors.New("a backup, a check or a large copy is running, so no content can be deleted now")

// Collect deletes the content under those keys that no version refers to, and returns the keys that it deleted.
// A key cannot come back into use: new references are copied from existing ones, or under a hold.
func (d *Drive) Collect(ctx context.Context, keys []string) (deleted []string, err error) {
	for batch := range slices.Chunk(keys, store.BatchSize) {
		unused, err := unreferenced(ctx, batch)
		if err != nil {
			return deleted, err
		}
		for _, key := range unused {
			if err := d.Blobs.Delete(ctx, key); err != nil {
				return deleted, fmt.Errorf("collect content: %w", err)
			}
			deleted = append(deleted, key)
		}
	}
	return deleted, nil
}

func unreferenced(ctx context.Context, keys []string) ([]string, error) {
	store.Release(ctx)
	defer store.Release(ctx)
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return nil, err
	}
	if held, err := lease.ContentHeld(ctx, view); err != nil || held {
		return nil, cmp.Or(err, ErrContentHeld)
	}
	return privileged.Unreferenced(ctx, view, keys)
}
