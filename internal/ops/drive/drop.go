package drive

import (
	"context"
	"fmt"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/privileged"
)

// Drop adds a file through the request's upload-only link. A taken name gets a number, and the sender is not told.
func (d *Drive) Drop(ctx context.Context, name string, upload *Upload) error {
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	dir, err := dropDirectory(readCtx, view)
	if err != nil {
		return err
	}
	if name, err = names.Clean(name); err != nil {
		return err
	}
	room, err := d.Room(readCtx, view, dir)
	if err != nil {
		return err
	}
	if upload, err = d.receiveForOneWrite(ctx, upload, room); err != nil {
		return err
	}
	err = store.WriteAsGuest(ctx, func(ctx context.Context, tx *store.Tx) error {
		dir, err := dropDirectory(ctx, tx.View)
		if err != nil {
			return err
		}
		name, err := FreeName(ctx, tx.View, dir, name)
		if err != nil {
			return err
		}
		content, err := upload.Stored(ctx, tx)
		if err != nil {
			return err
		}
		row, err := privileged.CreateDroppedFile(ctx, NewRow(tx, dir.Node.ID, name, content), func(row *ent.Resource) *ent.VersionCreate {
			return NewVersionRow(tx, row.ID, *content)
		})
		if err != nil {
			return fmt.Errorf("add a dropped file: %w", err)
		}
		return d.countNewFile(ctx, tx, dir, row)
	})
	d.NoteOutcome(ctx, upload, err)
	return err
}

func dropDirectory(ctx context.Context, view *store.View) (*access.Verdict, error) {
	dir, err := LinkRoot(ctx, view)
	switch {
	case err != nil:
		return nil, err
	case view.Link.Locked || dir.Locked:
		return nil, fault.ErrLocked
	case !view.Link.UploadOnly:
		return nil, fault.Denied("this is not an upload-only link")
	case dir.LinkCeiling() < access.Write:
		return nil, fault.Denied("a restriction keeps you from adding files here")
	case view.Token.ReadOnly:
		return nil, view.RequireWritable()
	}
	return dir, nil
}

// LinkRoot returns the caller's verdict on the resource of the request's link, if that link is in force.
func LinkRoot(ctx context.Context, view *store.View) (*access.Verdict, error) {
	if view.Link == nil {
		return nil, fault.ErrNotFound
	}
	root, err := view.Guard.Verdict(ctx, view.Link.Resource)
	if err == nil && (root == nil || root.LinkCeiling() == access.Hidden || !root.For(view.ViewerFor(view.Link.Maker)).UpholdsLinks()) {
		return nil, fault.ErrNotFound
	}
	return root, err
}
