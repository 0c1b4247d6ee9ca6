package drive

import (
	"context"
	"fmt"

	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/privileged"
	"github.com/sharetree/sharetree/internal/store"
)

// Trash moves a resource, with all beneath it, to the trash. It returns the resource's id.
func Trash(ctx context.Context, ref string, conditions Conditions) (id string, err error) {
	err = store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		v, err := Authorize(ctx, tx.View, ref, access.Trash)
		if err != nil {
			return err
		}
		if conditions != (Conditions{}) {
			item, err := itemOf(ctx, tx.View, v)
			if err == nil {
				err = conditions.Check(item.ETag())
			}
			if err != nil {
				return err
			}
		}
		id = tx.ResourceID(v.Node.ID)
		return TrashIn(ctx, tx, v)
	})
	return id, err
}

// TrashIn moves a resource to the trash as part of a change.
func TrashIn(ctx context.Context, tx *store.Tx, v *access.Verdict) error {
	tx.Record(store.Event{Action: store.Trashed, On: v, Before: v.Node.Name})
	return tx.DB.Resource.Update().Where(resource.ID(v.Node.ID)).SetTrashedAt(tx.Viewer.Now).Exec(ctx)
}

// Trashed lists what the caller may restore, the latest first.
func Trashed(ctx context.Context, q Query) (Page, error) {
	scope := rule.Scope{Trash: true, Only: func(v *access.Verdict) bool { return v.Node.Trashed }}
	return listing{scope: scope, order: latestTrashedFirst}.page(ctx, q)
}

// Restore takes a resource out of the trash, under a new name if one is given. It never overwrites.
func Restore(ctx context.Context, id string, newName *string) (*Item, error) {
	return Change(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
		v, err := Authorize(ctx, tx.View, id, access.Restore)
		if err != nil {
			return 0, err
		}
		if v.Parent.InTrash {
			return 0, fault.New(fault.Conflict, "its directory is in the trash; restore that first")
		}
		update, name, err := named(ctx, tx, v, v.Parent, newName)
		if err != nil {
			return 0, err
		}
		tx.Record(store.Event{Action: store.Restored, On: Placed(v, v.Parent, name), Before: v.Node.Name, After: name})
		return v.Node.ID, update.SetTrashedAt(access.Never).Exec(ctx)
	})
}

// Purge deletes a trashed resource for good, with all beneath it and every version.
func (d *Drive) Purge(ctx context.Context, id string) error {
	var v *access.Verdict
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) (err error) {
		if v, err = Authorize(ctx, tx.View, id, access.Purge); err != nil {
			return err
		}
		return Destroy(ctx, tx, v)
	})
	if err == nil {
		d.Clear(ctx, v.Node.ID)
	}
	return err
}

// Destroy makes a subtree void, as part of a change that has checked the right to. Call Clear once that is committed.
func Destroy(ctx context.Context, tx *store.Tx, v *access.Verdict) error {
	used, _, err := privileged.Usage(ctx, tx.View, v.Node.ID)
	if err == nil {
		err = addUsage(ctx, tx, v.Parent, -used)
	}
	if err != nil {
		return err
	}
	tx.Record(store.Event{Action: store.Purged, On: v, Before: fmt.Sprint(used, " bytes")})
	return privileged.Void(ctx, tx, v.Node.ID, tx.Viewer.Now)
}
