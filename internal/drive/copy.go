package drive

import (
	"context"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/page"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
)

// Copy copies names and current content: what the caller can reach by listing and is not locked.
// The bytes themselves are shared, since stored content never changes.
func (d *Drive) Copy(ctx context.Context, ref, into string, newName *string) (*Item, error) {
	return Change(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
		v, dir, err := authorizeBoth(ctx, tx.View, ref, access.Open, into)
		if err != nil {
			return 0, err
		}
		if err := v.CheckDestination(dir); err != nil {
			return 0, err
		}
		name, err := freeNameFor(ctx, tx, v, dir, newName, 0)
		if err != nil {
			return 0, err
		}
		source, err := itemOf(ctx, tx.View, v)
		if err != nil {
			return 0, err
		}
		source.Row.Name = name
		c := copier{tx: tx, settings: dir.Settings}
		rows, bytes, err := c.copy(ctx, []*Item{source}, dir.Node.ID, dir.Depth())
		if err != nil {
			return 0, err
		}
		tx.Record(store.Event{Action: store.Copied, On: verdictOnNew(dir, rows[0]), Before: v.Path(), After: name})
		return rows[0].ID, d.charge(ctx, tx, dir, bytes)
	})
}

// copier holds one page of each directory on the way down, whatever the size of the tree.
type copier struct {
	tx       *store.Tx
	settings access.Settings
}

// copy copies items into a directory at the given depth, and returns the copies and all the bytes beneath them.
func (c copier) copy(ctx context.Context, items []*Item, into access.ResourceID, depth int) (rows []*ent.Resource, bytes int64, err error) {
	prepared := make([]*ent.ResourceCreate, len(items))
	for i, item := range items {
		if item.Node.Dir {
			prepared[i] = newRow(c.tx, into, item.Row.Name, nil)
		} else {
			prepared[i] = newRow(c.tx, into, item.Row.Name, new(contentOf(item.Row)))
		}
	}
	if rows, err = createAll(ctx, c.tx, c.settings, prepared...); err != nil {
		return nil, 0, err
	}
	for i, item := range items {
		used := item.Row.Size
		if item.Node.Dir {
			if used, err = c.fill(ctx, item.Node.ID, rows[i].ID, depth+1); err != nil {
				return nil, 0, err
			}
		}
		bytes += used
	}
	return rows, bytes, nil
}

func (c copier) fill(ctx context.Context, from, into access.ResourceID, depth int) (bytes int64, err error) {
	if depth > names.MaxDepth {
		return 0, names.ErrTooDeep
	}
	for request, more := (page.Request{First: store.BatchSize}), true; more; {
		children, err := OpenChildren(ctx, from, request)
		if err != nil {
			return 0, err
		}
		_, used, err := c.copy(ctx, children.Items, into, depth)
		if err != nil {
			return 0, err
		}
		bytes += used
		request, more = children.Next()
	}
	return bytes, privileged.AddUsage(ctx, c.tx, bytes, into)
}
