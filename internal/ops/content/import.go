package content

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/ent/version"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/ops/lookup"
	"github.com/sharetree/sharetree/internal/ops/quota"
	"github.com/sharetree/sharetree/internal/ops/tree"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/blob"
)

// Place is a name in a directory.
type Place struct {
	Dir  access.ResourceID
	Name string
}

// ImportItem is a new file or directory that keeps the modification time which it had elsewhere.
type ImportItem struct {
	Place
	Modified time.Time
	// Upload is nil for a directory.
	Upload *Upload

	// Import sets one of these two.
	ID      access.ResourceID
	Refusal error
}

// receiversAtOnce overlaps the waits for content to become durable, which are most of a small file's time.
const receiversAtOnce = 16

// Import creates up to store.BatchSize files and directories in one transaction.
// One that is refused does not stop the others.
// Those of one directory should be next to each other, and must have names that do not clash.
func (f *Files) Import(ctx context.Context, arrivals []*ImportItem) error {
	defer func() {
		for _, a := range arrivals {
			if a.Upload != nil {
				f.Finish(ctx, a.Upload)
			}
		}
	}()
	if err := f.receiveAll(ctx, arrivals); err != nil {
		return err
	}
	err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		for _, siblings := range byDirectoryRuns(arrivals) {
			if err := f.createAllowed(ctx, tx, siblings); err != nil {
				return err
			}
		}
		return nil
	})
	for _, a := range arrivals {
		if a.Upload != nil && a.Refusal == nil {
			f.NoteOutcome(ctx, a.Upload, err)
		}
	}
	return err
}

func byDirectoryRuns(arrivals []*ImportItem) (runs [][]*ImportItem) {
	for i, a := range arrivals {
		if i == 0 || a.Dir != arrivals[i-1].Dir {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], a)
	}
	return runs
}

// IsRefusal tells what is wrong with one file from a failure of the store, which the next file would meet too.
func IsRefusal(err error) bool {
	return err != nil && !fault.Is(err, fault.Internal) && !errors.Is(err, fault.ErrStorageFull)
}

// roomIn returns a directory that the caller may add to, and how many bytes still fit there.
func (f *Files) roomIn(ctx context.Context, view *store.View, id access.ResourceID) (*access.Verdict, int64, error) {
	dir := view.At(id)
	if err := access.FirstRefusal(view.RequireWritable(), dir.Check(access.AddChildren)); err != nil {
		return nil, 0, err
	}
	room, err := f.Quotas.Room(ctx, view, dir)
	return dir, room, err
}

func (f *Files) receiveAll(ctx context.Context, arrivals []*ImportItem) error {
	readCtx, view, err := store.Read(ctx)
	if err != nil {
		return err
	}
	rooms := map[access.ResourceID]int64{}
	for _, siblings := range byDirectoryRuns(arrivals) {
		_, rooms[siblings[0].Dir], err = f.roomIn(readCtx, view, siblings[0].Dir)
		for _, a := range siblings {
			a.Refusal = err
		}
	}
	var receivers sync.WaitGroup
	slots := make(chan struct{}, receiversAtOnce)
	for _, a := range arrivals {
		if a.Upload != nil && a.Refusal == nil && ctx.Err() == nil {
			slots <- struct{}{}
			receivers.Go(func() {
				a.Refusal = f.Receive(ctx, a.Upload, rooms[a.Dir])
				<-slots
			})
		}
	}
	receivers.Wait()
	for _, a := range arrivals {
		if a.Refusal != nil && !IsRefusal(a.Refusal) {
			return a.Refusal
		}
	}
	return ctx.Err()
}

// createAllowed creates those of one directory's arrivals that the rules allow.
func (f *Files) createAllowed(ctx context.Context, tx *store.Tx, siblings []*ImportItem) error {
	dir, room, dirErr := f.roomIn(ctx, tx.View, siblings[0].Dir)
	var (
		admitted []*ImportItem
		prepared []*ent.ResourceCreate
		bytes    int64
	)
	for _, a := range siblings {
		var row *ent.ResourceCreate
		if a.Refusal == nil {
			a.Refusal = dirErr
			if dirErr == nil {
				row, a.Refusal = a.prepare(ctx, tx, dir, room-bytes)
			}
		}
		if IsRefusal(a.Refusal) {
			continue
		} else if a.Refusal != nil {
			return a.Refusal
		}
		admitted = append(admitted, a)
		prepared = append(prepared, row)
		if a.Upload != nil {
			bytes += a.Upload.content.Size
		}
	}
	if len(admitted) == 0 {
		return nil
	}
	rows, err := tree.CreateAll(ctx, tx, dir, prepared...)
	if err != nil {
		return err
	}
	for i, row := range rows {
		admitted[i].ID = row.ID
		tx.Record(store.Event{Action: store.Created, On: tree.VerdictOnNew(dir, row), After: row.Name})
	}
	return f.Quotas.Charge(ctx, tx, dir, bytes)
}

func (a *ImportItem) prepare(
	ctx context.Context, tx *store.Tx, dir *access.Verdict, room int64,
) (*ent.ResourceCreate, error) {
	name, err := names.Clean(a.Name)
	if err == nil {
		err = tree.CheckNameFree(ctx, tx.View, dir, name, 0)
	}
	if err != nil {
		return nil, err
	}
	var content *blob.Content
	if a.Upload != nil {
		content, err = a.Upload.Stored(ctx, tx)
		if err == nil && content.Size > room {
			err = quota.ErrExceeded
		}
	} else if dir.Depth() >= names.MaxDepth {
		err = names.ErrTooDeep
	}
	return tree.NewRow(tx, dir.Node.ID, name, content).SetUpdatedAt(modifiedAt(tx, a.Modified)), err
}

// modifiedAt is now in place of a time that is unknown, or that RFC 3339 cannot spell.
func modifiedAt(tx *store.Tx, t time.Time) access.Instant {
	if year := t.UTC().Year(); year <= 1 || year > 9999 {
		return tx.Viewer.Now
	}
	return access.At(t)
}

// LastWrittenByCaller returns the hash of the newest version of a file that the caller wrote, or "" if none is kept.
func LastWrittenByCaller(ctx context.Context, file *lookup.Item) (sha256 string, _ error) {
	ctx, view, err := store.Read(ctx)
	if err != nil {
		return "", err
	}
	row, err := view.DB.Version.Query().Where(version.ResourceID(file.Node.ID), version.CreatedBy(view.Viewer.ID)).
		Order(ent.Desc(version.FieldID)).First(rule.About(ctx, file.Node.ID))
	if err != nil {
		return "", ent.MaskNotFound(err)
	}
	return row.Sha256, nil
}

// MovedOrDeleted returns what the caller created and someone then renamed, moved or deleted,
// by the place where it was created.
func MovedOrDeleted(ctx context.Context) (map[Place]access.ResourceID, error) {
	ctx, view, err := store.Read(ctx)
	if err == nil {
		err = view.RequireSiteAdmin("read the audit log")
	}
	if err != nil {
		return nil, err
	}
	rows, err := view.DB.Event.Query().
		Where(event.ActorID(view.Viewer.ID), event.Action(string(store.Created)), func(s *sql.Selector) {
			later := sql.Table(event.Table).As("later")
			s.Where(sql.In(s.C(event.FieldResourceID),
				sql.Dialect(s.Dialect()).Select(later.C(event.FieldResourceID)).From(later).
					Where(sql.In(later.C(event.FieldAction), string(store.Renamed), string(store.Moved),
						string(store.Trashed)))))
		}).Select(event.FieldResourceID, event.FieldParentID, event.FieldAfter).Order(event.ByID()).All(ctx)
	if err != nil {
		return nil, fmt.Errorf("read what became of earlier imports: %w", err)
	}
	departed := make(map[Place]access.ResourceID, len(rows))
	for _, row := range rows {
		departed[Place{row.ParentID, row.After}] = row.ResourceID
	}
	return departed, nil
}
