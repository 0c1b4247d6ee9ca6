package drive

import (
	"context"
	"fmt"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/names"
	"github.com/sharetree/sharetree/internal/store"
)

// Rename gives a resource another name in its directory.
func Rename(ctx context.Context, ref, name string) (*Item, error) {
	return Change(ctx, func(ctx context.Context, tx *store.Tx) (access.ResourceID, error) {
		v, err := Authorize(ctx, tx.View, ref, access.Rename)
		if err != nil {
			return 0, err
		}
		update, name, err := named(ctx, tx, v, v.Parent, &name)
		if err != nil || name == v.Node.Name {
			return v.Node.ID, err
		}
		tx.Record(store.Event{Action: store.Renamed, On: Placed(v, v.Parent, name), Before: v.Node.Name, After: name})
		return v.Node.ID, update.Exec(ctx)
	})
}

// Move puts a resource in another directory, under a new name if one is given, as part of a change.
func (d *Drive) Move(ctx context.Context, tx *store.Tx, ref, into string, newName *string) (*access.Verdict, error) {
	v, dir, err := authorizeBoth(ctx, tx.View, ref, access.Move, into)
	if err != nil {
		return nil, err
	}
	if err := v.CheckMove(dir); err != nil {
		return nil, err
	}
	update, name, err := named(ctx, tx, v, dir, newName)
	if err != nil {
		return nil, err
	}
	moved := Placed(v, dir, name)
	switch {
	case dir.Node.ID != v.Node.Parent:
		if err := d.Rehome(ctx, tx, v, dir); err != nil {
			return nil, err
		}
		update.SetParentID(dir.Node.ID)
		tx.Record(store.Event{Action: store.Moved, On: moved, From: v.Node.Parent, Before: v.Path(), After: moved.Path()})
	case name != v.Node.Name:
		tx.Record(store.Event{Action: store.Renamed, On: moved, Before: v.Node.Name, After: name})
	default:
		return v, nil
	}
	if err := update.Exec(ctx); err != nil {
		return nil, fmt.Errorf("move: %w", err)
	}
	return v, nil
}

// freeNameFor returns the name that a resource would have in a directory, if no other child has it.
func freeNameFor(ctx context.Context, tx *store.Tx, v, dir *access.Verdict, newName *string, self access.ResourceID) (name string, err error) {
	if name = v.Node.Name; newName != nil {
		if name, err = names.Clean(*newName); err != nil {
			return "", err
		}
	}
	return name, checkNameFree(ctx, tx.View, dir, name, self)
}

// named starts the update that gives a resource its name in a directory.
func named(ctx context.Context, tx *store.Tx, v, dir *access.Verdict, newName *string) (*ent.ResourceUpdate, string, error) {
	name, err := freeNameFor(ctx, tx, v, dir, newName, v.Node.ID)
	update := tx.DB.Resource.Update().Where(resource.ID(v.Node.ID))
	if name != v.Node.Name {
		update.SetName(name).SetNameKey(names.Key(name)).SetSearchKey(names.SearchKey(name))
		if !v.Node.Dir {
			update.SetMediaType(names.MediaType(name))
		}
	}
	return update, name, err
}

// Placed returns the verdict on a resource as it will be in a directory, for the audit log.
func Placed(v, dir *access.Verdict, name string) *access.Verdict {
	n := *v.Node
	n.Parent, n.Name = dir.Node.ID, name
	return dir.Child(&n)
}
