package drive

import (
	"context"
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/fault"
	"github.com/sharetree/sharetree/internal/store"
)

// freshFor is how long a file that its creator has not touched again may be one step of a program's way of saving.
const freshFor = time.Hour

// isScratch reports whether the caller made a file a moment ago, and has written it only once.
func (i *Item) isScratch() bool {
	age := i.Viewer.Now.Time().Sub(i.Row.CreatedAt.Time())
	return i.Row.CreatedBy == i.Viewer.ID && i.Row.CreatedAt == i.Row.UpdatedAt && age < freshFor
}

// Replace gives one file the content of another as a new version, so it keeps its id, its entries and its history.
// With move, the other goes: to the trash or, if it was only the scratch file of a save, for good.
func (d *Drive) Replace(ctx context.Context, ref, with string, move bool) error {
	var (
		released  []string
		destroyed access.ResourceID
	)
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		taking := access.Open
		if move {
			taking = access.Trash
		}
		source, sourceErr := Find(ctx, with, taking)
		file, err := Find(ctx, ref, access.Edit)
		if err := access.FirstRefusal(sourceErr, err); err != nil {
			return err
		}
		if source.Node.Dir || file.Node.Dir || source.Node.ID == file.Node.ID {
			return fault.Invalid("only a file can replace another file")
		}
		switch {
		case move && source.isScratch() && source.Node.Parent == file.Node.Parent:
			destroyed, err = source.Node.ID, Destroy(ctx, tx, source.Verdict)
		case move:
			err = TrashIn(ctx, tx, source.Verdict)
		}
		if err == nil {
			released, err = d.addVersion(ctx, tx, file, contentOf(source.Row), store.Written, d.KeepVersions)
		}
		return err
	})
	if err == nil {
		d.Clear(ctx, destroyed)
		d.Release(ctx, released)
	}
	return err
}
