package drive

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/lease"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

// RowsPerTransaction is how many rows long work writes before it lets other changes in.
const RowsPerTransaction = 1000

// DeleteMarkedLater deletes the rows and the content of a subtree that is marked for deletion, once the mark is
// committed. Nobody can see any of it by then, so a failure only wastes space until DeleteDue.
func (d *Drive) DeleteMarkedLater(ctx context.Context, root access.ResourceID) {
	store.AfterTransaction(ctx, func(ctx context.Context, committed bool) {
		if !committed || root == 0 {
			return
		}
		if err := d.deleteMarked(context.WithoutCancel(ctx), root); err != nil {
			d.Log.WarnContext(ctx, "what was deleted stays behind for now", "error", err)
		}
	})
}

// DeleteDue finishes the purges, and undoes the copies, that a crash left half done.
func (d *Drive) DeleteDue(ctx context.Context) error {
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	roots, err := privileged.DueForDeletion(readCtx, view)
	for _, root := range roots {
		err = errors.Join(err, d.deleteMarked(ctx, root))
	}
	return err
}

func (d *Drive) deleteMarked(ctx context.Context, root access.ResourceID) error {
	_, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	if n := view.Index.Node(root); n == nil || !n.MarkedForDeletion {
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
	for dirs := range slices.Chunk(doomed, RowsPerTransaction/10) {
		for more := true; more; {
			var keys []string
			err := store.WriteAnonymously(ctx, func(ctx context.Context, tx *store.Tx) error {
				ids, err := privileged.FilesIn(ctx, tx, dirs, RowsPerTransaction)
				if err != nil {
					return err
				}
				if more = len(ids) == RowsPerTransaction; !more {
					ids = append(ids, dirs...)
				}
				keys, err = privileged.Clear(ctx, tx, ids)
				return err
			})
			if err != nil {
				return err
			}
			d.DeleteUnusedLater(ctx, keys)
		}
	}
	return nil
}

// DeleteUnusedLater is Collect after a change that has succeeded. A failure only wastes space until the next collection.
func (d *Drive) DeleteUnusedLater(ctx context.Context, keys []string) {
	store.AfterTransaction(ctx, func(ctx context.Context, _ bool) {
		if _, err := d.DeleteUnused(context.WithoutCancel(ctx), keys); err != nil && !errors.Is(err, ErrContentHeld) {
			d.Log.WarnContext(ctx, "unused content stays behind for now", "error", err)
		}
	})
}

// ErrContentHeld puts off deleting content.
var ErrContentHeld = errors.New("a backup, a check or a large copy is running, so no content can be deleted now")

// DeleteUnused deletes the content under those keys that no version refers to, and returns the keys that it deleted.
// A key cannot come back into use: new references are copied from existing ones, or under a hold.
func (d *Drive) DeleteUnused(ctx context.Context, keys []string) (deleted []string, err error) {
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
